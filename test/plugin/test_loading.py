import configparser
import json
import shutil

import pytest

from scripts.private_qgis import CHECKOUT, QGIS_PROCESS, PrivateQgis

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
with open(os.environ["REPORT"], "w") as report:
    json.dump(seen, report)
os._exit(0)
"""


def test_qgis_process_lists_the_algorithm(command_line):
    listing = json.loads(command_line.call([QGIS_PROCESS, "list", "--json"]).stdout)
    assert "fastkriging:ordinarykriging" in listing["providers"]["fastkriging"]["algorithms"]


def test_the_desktop_loads_and_unloads_the_plugin(tmp_path):
    qgis = PrivateQgis(tmp_path)
    qgis.environment.update(QT_QPA_PLATFORM="xcb", REPORT=str(tmp_path / "report.json"))
    (tmp_path / "script.py").write_text(DESKTOP_SCRIPT)
    desktop = [
        shutil.which("qgis.bin") or "qgis",
        "--nologo",
        "--noversioncheck",
        "--code",
        str(tmp_path / "script.py"),
    ]
    finished = qgis.call(["xvfb-run", "-a", "timeout", "120", *desktop])
    assert (tmp_path / "report.json").exists(), finished.stderr
    assert json.loads((tmp_path / "report.json").read_text()) == {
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
    from fast_kriging.algorithms._shared import parameters

    from kriging_core._methods import METHODS
    from kriging_core._variogram.shapes import MODELS, TAPERS

    offered = parameters.METHODS, parameters.MODELS, parameters.TAPERS
    assert offered == (METHODS, ("auto", *MODELS), (*TAPERS,))
