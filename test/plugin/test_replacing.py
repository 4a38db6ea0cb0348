"""Running again onto earlier outputs. Windows' refusal to move an open file is emulated."""

import os
import stat
import time
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException
from survey import MODEL, POINTS, QUICK, VALUES

JOBS = {
    "ordinarykriging": {"OUTPUT": "map.tif", "OUTPUT_ERROR": "error.asc", "OUTPUT_REPORT": "report.html"},
    "crossvalidate": {"OUTPUT": "points.shp", "OUTPUT_REPORT": "report.html"},
}


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("opened", [pytest.param("before the run", marks=pytest.mark.slow), "during the run"])
@pytest.mark.parametrize(
    ("algorithm", "held"),
    [*(("ordinarykriging", name) for name in JOBS["ordinarykriging"].values()), ("crossvalidate", "points.dbf")],
)
def test_with_one_output_open_none_is_replaced(toolbox, monkeypatch, algorithm, held, opened):
    (folder := toolbox.folder / "out").mkdir()
    job = {
        "FIELD": "z",
        "VARIOGRAM": MODEL,
        "PIXEL_SIZE": 100,
        **{key: str(folder / name) for key, name in JOBS[algorithm].items()},
    }
    toolbox.run(algorithm, INPUT=toolbox.layer(POINTS, VALUES), **job)
    from toolbox import Log

    before, layer, log = contents(folder), toolbox.layer(POINTS[9:], VALUES[9:]), Log()

    def refusing(real):
        def call(*paths, **options):
            if folder / held in map(Path, paths) and (opened == "before the run" or log.lines):
                raise PermissionError(13, "The process cannot access the file")
            return real(*paths, **options)

        return call

    with monkeypatch.context() as patch:
        for name in ("replace", "rename", "unlink"):
            patch.setattr(os, name, refusing(getattr(os, name)))
        with pytest.raises(QgsProcessingException, match="open"):
            toolbox.run(algorithm, log, INPUT=layer, **job)
    assert contents(folder) == before
    assert bool(log.lines) == (opened == "during the run")
    toolbox.run(algorithm, INPUT=layer, **job)
    after = contents(folder)
    assert after.keys() == before.keys() and after[held] != before[held]


def test_the_hidden_folder_has_the_rights_of_any_other(toolbox):
    """On Windows, files keep the access list of the folder that they were made in."""
    from toolbox import Log

    modes, log = set(), Log()
    log.progressChanged.connect(
        lambda _: modes.update(path.stat().st_mode for path in toolbox.folder.glob(".kriging-*"))
    )
    toolbox.krige(toolbox.layer(POINTS, VALUES), log=log, **QUICK)
    (toolbox.folder / "plain").mkdir()
    assert set(map(stat.S_IMODE, modes)) == {stat.S_IMODE((toolbox.folder / "plain").stat().st_mode)}


def test_only_abandoned_folders_are_cleared_and_what_was_set_aside_comes_back(toolbox):
    from fast_kriging.algorithms._framework.staging import hidden_folder

    old, young = toolbox.folder / ".kriging-old", toolbox.folder / ".kriging-young"
    with hidden_folder(toolbox.folder) as live:
        (old / ".earlier").mkdir(parents=True)
        young.mkdir()
        (old / "map.tif").write_text("new")
        (old / ".earlier" / "map.tif").write_text("earlier")
        for path in (*old.iterdir(), old, *live.iterdir(), live):
            os.utime(path, (time.time() - 1e5,) * 2)
        toolbox.krige(toolbox.layer(POINTS, VALUES), VARIOGRAM=MODEL, PIXEL_SIZE=100)
        assert set(toolbox.folder.glob(".kriging-*")) == {live, young}
    assert (toolbox.folder / "map.tif").read_text() == "earlier"


@pytest.mark.usefixtures("qgis_app")
@pytest.mark.parametrize(
    ("word", "quoted"),
    [
        ("OUTPUT=C:\\maps\\a.tif", "OUTPUT=C:\\maps\\a.tif"),
        ("INPUT=a.gpkg|layername=b", '"INPUT=a.gpkg|layername=b"'),
        ("FIELD=a&b^(c)<d>", '"FIELD=a&b^(c)<d>"'),
        ("FIELD=%PATH%", '"FIELD="^%"PATH"^%'),
        ('FIELD=5" & x', '"FIELD=5"\\^"" & x"'),
        ("A=my maps\\", '"A=my maps\\\\"'),
    ],
)
def test_the_reports_command_is_quoted_for_cmd(word, quoted):
    from fast_kriging.algorithms._report.command import _for_cmd

    assert _for_cmd(word) == quoted
