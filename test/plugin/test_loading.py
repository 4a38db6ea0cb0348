import configparser
import json
import shutil
from pathlib import Path

import pytest
from survey import POINTS, VALUES

from scripts.layers import write_points
from scripts.private_qgis import CHECKOUT, QGIS_PROCESS, SYSTEM_PYTHON, PrivateQgis

DESKTOP_SCRIPT = """
import json, os, sys, traceback
import qgis.utils
from qgis.core import QgsApplication

def listed():
    return QgsApplication.processingRegistry().algorithmById("fastkriging:ordinarykriging") is not None

try:
    seen = {"before": listed()}
    for turn in ("first", "second"):
        qgis.utils.loadPlugin("fast_kriging")
        qgis.utils.startPlugin("fast_kriging")
        seen[turn] = listed()
        seen["heavy"] = [name for name in ("numba", "scipy.fft", "fast_kriging.kriging_core") if name in sys.modules]
        seen[turn + " unloaded"] = qgis.utils.unloadPlugin("fast_kriging") and not listed()
except Exception:
    seen = traceback.format_exc()
with open(os.environ["FOLDER"] + "/seen.json", "w") as report:
    json.dump(seen, report)
os._exit(0)
"""


def test_qgis_process_lists_the_algorithm(command_line):
    listing = json.loads(command_line.call([QGIS_PROCESS, "list", "--json"]).stdout)
    assert "fastkriging:ordinarykriging" in listing["providers"]["fastkriging"]["algorithms"]


def in_the_desktop(folder, script):
    qgis = PrivateQgis(folder)
    qgis.environment.update(QT_QPA_PLATFORM="xcb", FOLDER=str(folder))
    desktop = [
        shutil.which("qgis.bin", path=SYSTEM_PYTHON.parent) or "qgis",
        "--nologo",
        "--noversioncheck",
        "--code",
        str(script),
    ]
    finished = qgis.call(["xvfb-run", "-a", "-s", "-screen 0 1400x900x24", "timeout", "200", *desktop])
    assert (folder / "seen.json").exists(), finished.stderr
    return json.loads((folder / "seen.json").read_text())


def test_the_dialog_runs_twice_and_loads_named_and_coloured_results(tmp_path):
    write_points(tmp_path / "points.gpkg", POINTS, z=VALUES)
    seen = in_the_desktop(tmp_path, Path(__file__).with_name("desktop_dialog.py"))
    assert seen == [[name, "singlebandpseudocolor"] for name in ("z, kriged", "z, standard error") for _ in range(2)]
    assert "The map is" in (tmp_path / "report.html").read_text()


def test_the_desktop_loads_and_unloads_the_plugin(tmp_path):
    (tmp_path / "script.py").write_text(DESKTOP_SCRIPT)
    assert in_the_desktop(tmp_path, tmp_path / "script.py") == {
        "before": False,
        "first": True,
        "first unloaded": True,
        "second": True,
        "second unloaded": True,
        "heavy": [],
    }


def test_the_metadata_agrees_with_the_project():
    metadata = configparser.ConfigParser()
    metadata.read(CHECKOUT / "metadata.txt")
    assert (CHECKOUT / metadata["general"]["icon"]).is_file()
    assert f'version = "{metadata["general"]["version"]}"' in (CHECKOUT / "pyproject.toml").read_text()


def test_every_parameter_has_help(qgis_app):
    for algorithm in qgis_app.processingRegistry().providerById("fastkriging").algorithms():
        assert algorithm.shortHelpString()
        assert [parameter.name() for parameter in algorithm.parameterDefinitions() if not parameter.help()] == []


@pytest.mark.usefixtures("qgis_app")
def test_the_dialog_offers_the_choices_of_the_core():
    from fast_kriging.algorithms._framework import parameters

    from kriging_core._data.drift import TRENDS
    from kriging_core._methods.solver import METHODS
    from kriging_core._variogram.shapes import MODELS, TAPERS

    offered = parameters.METHODS, parameters.MODELS, parameters.TAPERS
    assert parameters.TRENDS == TRENDS
    assert offered == (METHODS, ("auto", *MODELS), (*TAPERS,))


def test_the_command_line_needs_no_parameter_that_has_a_default(qgis_app):
    for algorithm in qgis_app.processingRegistry().providerById("fastkriging").algorithms():
        for parameter in algorithm.parameterDefinitions():
            assert parameter.defaultValue() is None or parameter.checkValueIsAcceptable(None), parameter.name()
