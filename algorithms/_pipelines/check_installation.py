"""The steps of "Check this installation"."""

from __future__ import annotations

import configparser
import importlib.metadata
import importlib.util
import platform
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import Qgis
from qgis.PyQt.QtCore import QT_VERSION_STR

from ...kriging_core import KrigingError, Monitor, machine
from .._framework.accelerator.interpreter import call, find_python
from .._framework.run import Run
from . import self_test

_PLUGIN = Path(__file__).parents[2]
_PACKAGES = ("numpy", "scipy", "pyproj", "matplotlib", "numba", "llvmlite", "cupy", "distributed")
_WITHOUT_NUMBA = """
import importlib, sys
sys.modules["numba"] = None
test = importlib.import_module(sys.argv[1])
print(*test.results(test.Monitor(), ("fast",)))
"""


def check_installation(run: Run) -> dict[str, Any]:
    """Log the text, and return the outputs."""
    lines = []
    monitor = run.monitor(0.0, 1.0)
    for part in (_versions(), self_test.results(monitor.part(0.0, 0.8)), _in_child(monitor.part(0.8, 1.0))):
        for line in part:
            run.feedback.pushInfo(line)
            lines.append(line)
    passed = not any(self_test.FAILED in line for line in lines)
    if passed:
        run.log("Every check passed.")
    else:
        run.warn("A check failed. Please paste the lines above into a bug report.")
    return {"PASSED": passed, "TEXT": "\n".join(lines)}


def _versions() -> Iterator[str]:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(_PLUGIN / "metadata.txt", encoding="utf-8")
    yield f"Fast Kriging {metadata['general']['version']}"
    yield f"QGIS {Qgis.version()}, Qt {QT_VERSION_STR}, GDAL {gdal.__version__}, Python {platform.python_version()}"
    yield f"{platform.platform()}, {machine.cores()} cores"
    yield ", ".join(f"{name} {_version_of(name)}" for name in _PACKAGES)
    yield f"numba is {'in use' if machine.has_numba() else 'not in use'}."


def _version_of(name: str) -> str:
    """A package is not imported for this, as a broken one might crash."""
    if version := getattr(sys.modules.get(name), "__version__", None):
        return str(version)
    try:
        return importlib.metadata.version(name)
    except importlib.metadata.PackageNotFoundError:
        return "absent" if importlib.util.find_spec(name) is None else "of unknown version"


def _in_child(monitor: Monitor) -> Iterator[str]:
    """With numba loaded, the way without it can run only in another process."""
    if not machine.has_numba():
        return
    try:
        command = [find_python(monitor.part(0.0, 0.0)), "-c", _WITHOUT_NUMBA, self_test.__name__]
    except KrigingError:
        yield "fast, without numba: not run, as QGIS's Python program cannot be found"
        return
    outcome = call(command, monitor.quiet(), [*sys.path, _PLUGIN.parent])
    last = " ".join(outcome.lines[-1:])
    yield last if outcome.succeeded else f"fast, without numba: not run, as it needs a second process ({last})"
