"""Installing numba. All is done in a folder of its own, which takes the real one's place only once it has worked."""

from __future__ import annotations

import re
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

from .... import kriging_core
from ....kriging_core import KrigingError, Monitor
from ....kriging_core.machine import find_numba_again, has_numba
from ..run import Run
from .interpreter import call, find_python
from .location import accelerator_folder, activate

# The cache of compiled kernels goes by the name under which the core is imported, so that is passed on.
_REHEARSAL = """
import importlib, sys, numba
importlib.import_module(sys.argv[1]).machine.warm_up(lambda _, line: print(line) if line else None)
print("numba", numba.__version__)
"""
_UNCHANGED = "Nothing was changed, and small layers work without it."


def install(run: Run) -> dict[str, Any]:
    """Install numba unless it works already, compile the kernels, and return the outputs."""
    python, folder = find_python(run.monitor(0.0, 0.02)), accelerator_folder()
    if has_numba():
        run.feedback.pushInfo("numba is installed already.")
        return {"NUMBA_VERSION": _compile(python, [], run.monitor(0.02, 1.0)), "FOLDER": _home_of_numba()}
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".installing-", dir=folder.parent) as scratch:
            packages = _download(python, Path(scratch), run.monitor(0.02, 0.4))
            version = _compile(python, [packages], run.monitor(0.4, 1.0))
            if folder.exists():
                folder.rename(Path(scratch, "earlier"))
            packages.rename(folder)
    except OSError as error:
        raise KrigingError(
            f"{str(folder)!r} cannot be written: {error.strerror or error}. Check that the disk has 300 MB free."
        ) from None
    activate()
    if not find_numba_again():
        run.warn("The accelerator is installed. Restart QGIS to use it.")
    return {"NUMBA_VERSION": version, "FOLDER": str(folder)}


def _home_of_numba() -> str:
    return str(Path(sys.modules["numba"].__file__ or "").parents[1])


def _download(python: Path, scratch: Path, monitor: Monitor) -> Path:
    """The pin makes pip choose a numba that suits QGIS's numpy. pip's own copy of that is then thrown away."""
    packages, path = scratch / "packages", list(sys.path)
    if not call([python, "-m", "pip", "--version"], monitor.part(0.0, 0.0), path).succeeded:
        lender = scratch / "lender"  # Debian's Python has no pip, but can make an environment that has
        if not call([python, "-m", "venv", lender], monitor.part(0.0, 0.1), scratch=scratch).succeeded:
            raise KrigingError(f"QGIS's Python has no pip. Install python3-pip, and try again. {_UNCHANGED}")
        python, path = lender / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python"), []
    options = ["--target", packages, "--only-binary=:all:", "--no-input", "--disable-pip-version-check", "--no-compile"]
    wanted = ["numba", "numpy==" + re.sub(r"\+.*", "", np.__version__)]
    outcome = call([python, "-m", "pip", "install", *options, *wanted], monitor.part(0.1, 1.0), path, scratch)
    if not outcome.succeeded:
        raise KrigingError(
            f"pip could not install numba: {' '.join(outcome.lines[-2:])[:400]}\nCheck the internet connection, and "
            f"set HTTPS_PROXY if there is a proxy. {_UNCHANGED}"
        )
    for copy in packages.glob("numpy*"):
        shutil.rmtree(copy)
    return packages


def _compile(python: Path, first: list[Path], monitor: Monitor) -> str:
    """Return numba's version. In a process of its own, a numba that crashes cannot take QGIS with it."""
    plugins = Path(kriging_core.__file__).parents[kriging_core.__name__.count(".") + 1]
    outcome = call([python, "-c", _REHEARSAL, kriging_core.__name__], monitor, [*first, *sys.path, plugins])
    if not outcome.succeeded:
        raise KrigingError(f"numba does not work with this QGIS: {' '.join(outcome.lines[-1:])[:400]}\n{_UNCHANGED}")
    return next(line for line in reversed(outcome.lines) if line.startswith("numba ")).split()[1]
