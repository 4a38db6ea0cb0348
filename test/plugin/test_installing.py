"""The zip in a new profile, on the system's Python: first without numba, and then with the accelerator."""

import subprocess
import sys
import zipfile

import every
import numpy as np
import pytest
from every import in_qgis, large_survey
from survey import MODEL

from scripts.layers import Raster
from scripts.package import write_zip
from scripts.private_qgis import PrivateQgis

INSTALL, KRIGE = "fastkriging:installaccelerator", "fastkriging:ordinarykriging"


@pytest.fixture
def bare(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    qgis = PrivateQgis(tmp_path / "far away", write_zip(tmp_path))
    if qgis.call(["/usr/bin/python3", "-c", "import numba"]).returncode == 0:
        pytest.skip("the system's Python has numba")
    return qgis.enable()


def test_the_zip_meets_the_repositorys_rules(tmp_path):
    path = write_zip(tmp_path)
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        archive.extractall(tmp_path)
    assert path.stat().st_size < 25e6 and all(name.startswith("fast_kriging/") for name in names)
    assert {"fast_kriging/LICENSE", "fast_kriging/metadata.txt"} <= set(names)
    assert [name for name in names if "/test/" in name or "/." in name or name.endswith((".pyc", ".nbc", ".so"))] == []
    scan = subprocess.run([sys.executable, "-m", "bandit", "-qr", tmp_path], capture_output=True, text=True)
    assert scan.returncode == 0, scan.stdout


def test_without_numba_every_algorithm_gives_the_same_results(bare, toolbox):
    (layer, values), steps = large_survey(toolbox, 4100), []
    for name in every.ALGORITHMS:
        algorithm, parameters = every.job(name, layer, values)
        parameters["OUTPUT"] = str(toolbox.path(".tif" if name in every.RASTERS else ".gpkg"))
        steps.append(
            [
                algorithm,
                {**parameters, **({"TARGETS": large_survey(toolbox, 40)[0]} if "TARGETS" in parameters else {})},
            ]
        )
    cells = np.where(np.arange(3600) % 97 < 9, np.nan, values[:3600]).reshape(60, 60)
    holed, text = toolbox.raster(cells, (5e5, 9, 0, 5e6, 0, -9), 32633), toolbox.path(".csv")
    text.write_text("x;y\n1,5;2\n")
    steps.append(["fillgaps", {"INPUT": holed, "VARIOGRAM": MODEL, "OUTPUT": str(toolbox.path(".tif"))}])
    steps.append(["importpoints", {"INPUT": str(text), "OUTPUT": str(toolbox.path(".gpkg"))}])

    results = in_qgis(bare, steps)
    assert (results[0]["METHOD_USED"], results[-1]["POINTS_USED"]) == ("direct", 1)
    for name, (algorithm, parameters), result in zip([*every.ALGORITHMS, "ordinarykriging"], steps, results):
        found = every.numbers_in(name, result["OUTPUT"])
        every.assert_close(name, found, every.numbers_in(name, toolbox.run(algorithm, **parameters)["OUTPUT"]), values)


@pytest.mark.slow
def test_without_numba_10_000_points_get_their_map_and_their_error(bare, toolbox):
    layer, values = large_survey(toolbox, 10_000)
    settings = {"FIELD": "z", "PIXEL_SIZE": 4, "OUTPUT_ERROR": str(toolbox.path(".tif"))}
    results = bare.run(KRIGE, INPUT=layer, OUTPUT=toolbox.path(".tif"), **settings)
    error = Raster(results["OUTPUT_ERROR"]).values
    wanted = toolbox.krige(layer, **settings)
    assert (results["METHOD_USED"], toolbox.results["METHOD_USED"]) == ("direct", "fast")
    np.testing.assert_allclose(Raster(results["OUTPUT"]).values, wanted.values, atol=1e-3 * values.std())
    np.testing.assert_allclose(error, Raster(settings["OUTPUT_ERROR"]).values, rtol=1e-3)


def test_the_accelerator_is_installed_only_when_asked_and_whole(bare, toolbox):
    layer, values = large_survey(toolbox, 13_000)
    home = bare.profile / "fast_kriging"
    job = {"INPUT": layer, "FIELD": "z", "VARIOGRAM": MODEL, "PIXEL_SIZE": 10, "OUTPUT": str(toolbox.path(".tif"))}
    with pytest.raises(RuntimeError, match=f"qgis_process run {INSTALL}"):
        bare.run(KRIGE, **job)
    assert not home.exists()

    online = dict(bare.environment)
    bare.environment.update(PIP_NO_INDEX="1", PIP_FIND_LINKS=str(toolbox.folder), PIP_CONFIG_FILE="/dev/null")
    with pytest.raises(RuntimeError, match="pip could not install numba"):
        bare.run(INSTALL)
    bare.environment = online
    assert in_qgis(bare, [["installaccelerator", {}, "Collecting"]])[0].keys() == {"log"}
    assert list(home.iterdir()) == []

    refused, installed, kriged = in_qgis(
        bare, [["ordinarykriging", job], ["installaccelerator", {}], ["ordinarykriging", job]]
    )
    assert "installaccelerator" in refused["error"] and kriged["METHOD_USED"] == "fast"
    assert any("Successfully installed" in line for line in installed["log"])
    assert [path.name for path in home.glob("*/num*") if path.suffix != ".dist-info" and path.is_dir()] == ["numba"]
    compiled = {path: path.stat().st_mtime for path in bare.plugins.rglob("*.nbc")}
    assert len(compiled) > 10 and bare.run(KRIGE, **job)["METHOD_USED"] == "fast"
    assert {path: path.stat().st_mtime for path in bare.plugins.rglob("*.nbc")} == compiled
    found = Raster(job["OUTPUT"]).values
    np.testing.assert_allclose(found, toolbox.krige(layer, **job).values, atol=1e-3 * values.std())
