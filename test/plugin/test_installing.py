"""The zip in a new profile, on the system's Python: first without numba, and then with the accelerator."""

import configparser
import json
import os
import subprocess
import sys
import zipfile

import every
import numpy as np
import pytest
from every import in_qgis, large_survey
from survey import MODEL

from scripts.layers import Raster
from scripts.package import write_wheel, write_zip
from scripts.private_qgis import SYSTEM_PYTHON, PrivateQgis, command_for

INSTALL, KRIGE = "fastkriging:installaccelerator", "fastkriging:ordinarykriging"


@pytest.fixture
def bare(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    qgis = PrivateQgis(tmp_path / "far away", write_zip(tmp_path))
    if qgis.call([str(SYSTEM_PYTHON), "-c", "import numba"]).returncode == 0:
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
    command = [sys.executable, "-m", "detect_secrets", "scan", "--all-files", "--no-verify", "fast_kriging"]
    assert json.loads(subprocess.check_output(command, cwd=tmp_path))["results"] == {}


def test_the_plugin_and_the_wheel_have_one_version_above_the_releases(tmp_path):
    version = write_zip(tmp_path).stem.split("-")[1]
    assert write_wheel(tmp_path).name.split("-")[1] == version
    assert tuple(map(int, version.split("."))) >= (0, 4, 0)


@pytest.mark.slow
def test_without_numba_every_algorithm_gives_the_same_results(bare, toolbox):
    (layer, values), steps = large_survey(toolbox, 5100), []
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
    assert (results[0]["METHOD_USED"], results[-1]["POINTS_USED"]) == ("fast", 1)
    for name, (algorithm, parameters), result in zip([*every.ALGORITHMS, "ordinarykriging"], steps, results):
        found = every.numbers_in(name, result["OUTPUT"])
        every.assert_close(name, found, every.numbers_in(name, toolbox.run(algorithm, **parameters)["OUTPUT"]), values)


@pytest.mark.slow
def test_without_numba_15_000_points_get_their_map_and_their_error(bare, toolbox):
    layer, values = large_survey(toolbox, 15_000)
    settings = {"FIELD": "z", "PIXEL_SIZE": 4, "OUTPUT_ERROR": str(toolbox.path(".tif"))}
    results = bare.run(KRIGE, INPUT=layer, OUTPUT=toolbox.path(".tif"), **settings)
    error = Raster(results["OUTPUT_ERROR"]).values
    wanted = toolbox.krige(layer, **settings)
    assert (results["METHOD_USED"], toolbox.results["METHOD_USED"]) == ("fast", "fast")
    np.testing.assert_allclose(Raster(results["OUTPUT"]).values, wanted.values, atol=1e-3 * values.std())
    np.testing.assert_allclose(error, Raster(settings["OUTPUT_ERROR"]).values, rtol=1e-3)


def test_the_accelerator_is_installed_only_when_asked_and_whole(bare, toolbox):
    layer, values = large_survey(toolbox, 13_000)
    home = bare.profile / "fast_kriging"
    job = {"INPUT": layer, "FIELD": "z", "VARIOGRAM": MODEL, "PIXEL_SIZE": 10, "OUTPUT": str(toolbox.path(".tif"))}
    assert any(f"qgis_process run {INSTALL}" in line for line in in_qgis(bare, [["ordinarykriging", job]])[0]["log"])
    assert not home.exists()

    online = dict(bare.environment)
    bare.environment.update(PIP_NO_INDEX="1", PIP_FIND_LINKS=str(toolbox.folder), PIP_CONFIG_FILE="/dev/null")
    with pytest.raises(RuntimeError, match="pip could not install numba"):
        bare.run(INSTALL)
    bare.environment = online
    assert in_qgis(bare, [["installaccelerator", {}, "Collecting"]])[0].keys() == {"log"}
    assert list(home.iterdir()) == []

    refused, installed, kriged = in_qgis(
        bare, [["ordinarykriging", {**job, "METHOD": "ann"}], ["installaccelerator", {}], ["ordinarykriging", job]]
    )
    assert "installaccelerator" in refused["error"] and "by these estimates" in " ".join(kriged["log"])
    assert any("Successfully installed" in line for line in installed["log"])
    assert [path.name for path in home.glob("*/num*") if path.suffix != ".dist-info" and path.is_dir()] == ["numba"]
    compiled = {path: path.stat().st_mtime for path in bare.plugins.rglob("*.nbc")}
    assert len(compiled) > 10 and bare.run(KRIGE, **job)["METHOD_USED"] == "fast"
    assert {path: path.stat().st_mtime for path in bare.plugins.rglob("*.nbc")} == compiled
    found = Raster(job["OUTPUT"]).values
    np.testing.assert_allclose(found, toolbox.krige(layer, **job).values, atol=1e-3 * values.std())


def test_the_zip_takes_its_contacts_from_the_caller(tmp_path):
    contacts = {"email": "a@example.org", "tracker": "https://example.org/a%20b", "repository": "https://example.org"}
    contacts["homepage"] = "https://example.org/home"
    for given in ({}, contacts):
        metadata = configparser.ConfigParser()
        with zipfile.ZipFile(write_zip(tmp_path, given)) as archive:
            metadata.read_string(archive.read("fast_kriging/metadata.txt").decode())
        assert {name: value for name, value in metadata["general"].items() if name in contacts} == given
    with pytest.raises(SystemExit, match="not an email address"):
        write_zip(tmp_path, {"email": "a@example.org\nname=other"})


@pytest.mark.usefixtures("qgis_app")
@pytest.mark.parametrize("version", ["1.26.4", "2.2.6"])
def test_pips_copy_of_numpy_for_windows_is_removed(tmp_path, version):
    from fast_kriging.algorithms._framework.accelerator.installing import remove_numpy

    options = ["--platform=win_amd64", "--python-version=3.12", "--only-binary=:all:", "--no-compile", "--quiet"]
    subprocess.run(
        [sys.executable, "-m", "pip", "install", *options, "--target", tmp_path, f"numpy=={version}"], check=True
    )
    assert any(path.is_file() for path in tmp_path.glob("numpy*"))
    remove_numpy(tmp_path)
    assert list(tmp_path.glob("numpy*")) == []


@pytest.mark.parametrize(
    "source",
    ["import ctypes; ctypes.string_at(0)", pytest.param("import os\ndef njit(_): os.abort()", marks=pytest.mark.slow)],
)
def test_a_numba_that_crashes_does_not_take_qgis_with_it(bare, toolbox, source):
    (broken := toolbox.folder / "broken").mkdir()
    (broken / "numba.py").write_text(f"__version__ = '0.60.0'\n{source}")
    bare.environment["PYTHONPATH"] = os.pathsep.join([str(broken), bare.environment["PYTHONPATH"]])
    job = {"INPUT": large_survey(toolbox, 1000)[0], "FIELD": "z", "VARIOGRAM": MODEL, "OUTPUT": toolbox.path(".tif")}
    for _ in ("tried", "remembered"):
        finished = bare.call(command_for(KRIGE, PIXEL_SIZE=5, **job))
        assert finished.returncode == 0 and "failed a trial run" in json.dumps(json.loads(finished.stdout)["log"])


def test_a_bundle_whose_python_needs_its_wrapper_and_cannot_load_numba(qgis_app, tmp_path, monkeypatch):
    """As QGIS 3.44 for macOS: only a fork of QGIS can say whether numba runs."""
    from fast_kriging.algorithms._framework.accelerator import installing, interpreter
    from fast_kriging.kriging_core import KrigingError, Monitor

    (refusing := tmp_path / "refusing").mkdir()
    (refusing / "numba.py").write_text("raise OSError('code signature not valid for use in process')")
    scripts = {"python": f'PYTHONPATH={refusing} exec {sys.executable} "$@"', "python3": "exit 1", "QGIS": "exit 1"}
    for name, script in scripts.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(tmp_path / "QGIS"))
    monkeypatch.setattr(sys, "exec_prefix", str(tmp_path / "Frameworks"))
    monkeypatch.setenv("PATH", "")
    python, log = interpreter.find_python(Monitor()), []
    assert python == tmp_path / "python"
    installing._compile(python, [], Monitor(lambda _, line: log.append(line)))
    assert "numba works inside QGIS" in log[-1]
    with pytest.raises(KrigingError, match="code signature"):
        installing._compile(python, [refusing], Monitor())


def test_the_installation_is_checked_with_numba_and_without(bare, toolbox, monkeypatch):
    found = toolbox.run("checkinstallation")
    assert found["PASSED"] and f"numpy {np.__version__}" in found["TEXT"]
    assert all(f"{way}: passed" in found["TEXT"] for way in ("direct", "with numba", "without numba", "ann", "globe"))
    found = bare.run("fastkriging:checkinstallation")
    assert found["PASSED"] and "numba absent" in found["TEXT"] and "without numba: passed" in found["TEXT"]

    from fast_kriging.algorithms._pipelines import self_test
    from fast_kriging.kriging_core._solvers.cholesky import Cholesky

    monkeypatch.setattr(Cholesky, "backward", lambda _, columns: columns)
    assert "direct: FAILED" in next(self_test.results(self_test.Monitor()))
