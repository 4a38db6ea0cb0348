"""Installing numba. All is done in a folder of its own, which takes the real one's place only once it has worked."""

from __future__ import annotations

import importlib.metadata
import re
import shutil
import sys
from pathlib import Path
from typing import Any

import numpy as np

from .... import kriging_core
from ....kriging_core import KrigingError, Monitor, machine
from ..run import Run
from ..staging import hidden_folder
from .interpreter import call, find_python
from .location import accelerator_folder, activate
from .trial import complaint, forget_trials, runs_in_fork

_LOADED = "numba is loaded."
# The cache of compiled kernels goes by the name under which the core is imported, so that is passed on.
_REHEARSAL = f"""
import importlib, sys, numba
numba.njit(lambda: 0)()
print({_LOADED!r})
importlib.import_module(sys.argv[1]).machine.warm_up(lambda _, line: print(line) if line else None)
"""
_UNCHANGED = "Nothing was changed, and the plugin works without it."


def install(run: Run) -> dict[str, Any]:
    """Install numba unless it works already, compile the kernels, and return the outputs."""
    forget_trials()
    machine.find_numba(complaint)
    python = find_python(run.monitor(0.0, 0.02))
    folder = accelerator_folder()
    if machine.has_numba():
        run.log("numba is installed already.")
        _compile(python, [], run.monitor(0.02, 1.0))
        numba = sys.modules["numba"]
        return {"NUMBA_VERSION": numba.__version__, "FOLDER": str(Path(numba.__file__ or "").parents[1])}
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with hidden_folder(folder.parent) as scratch:
            packages = download(python, ["numba>=0.56"], scratch, run.monitor(0.02, 0.4))
            _compile(python, [packages], run.monitor(0.4, 1.0))
            version = next(iter(importlib.metadata.distributions(name="numba", path=[str(packages)]))).version
            if folder.exists():
                folder.rename(scratch / "replaced")
            packages.rename(folder)
    except OSError as error:
        raise KrigingError(
            "{path!r} cannot be written: {cause}. Check that the folder is writable, that no other QGIS is open, and "
            "that the disk has 300 MB free.",
            path=str(folder),
            cause=error.strerror or error,
        ) from None
    activate()
    if "numba" in sys.modules or not machine.find_numba(complaint):
        run.warn("The accelerator is installed. Restart QGIS to use it.")
    return {"NUMBA_VERSION": version, "FOLDER": str(folder)}


def download(python: Path, names: list[str], scratch: Path, monitor: Monitor) -> Path:
    """Return a new folder with some packages. A pin makes them suit QGIS's numpy, whose copy is then thrown away."""
    packages = scratch / "packages"
    path = list(sys.path)
    if not call([python, "-m", "pip", "--version"], monitor.part(0.0, 0.0), path).succeeded:
        lender = scratch / "lender"  # Debian's Python has no pip, but can make an environment that has
        if not call([python, "-m", "venv", lender], monitor.part(0.0, 0.1), scratch=scratch).succeeded:
            raise KrigingError(
                "QGIS's Python has no pip. Install python3-pip, and try again. Nothing was changed, and the plugin "
                "works without it."
            )
        python = lender / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
        path = []
    options = ["--target", packages, "--only-binary=:all:", "--no-input", "--disable-pip-version-check", "--no-compile"]
    wanted = [*names, "numpy==" + re.sub(r"\+.*", "", np.__version__)]
    outcome = call([python, "-m", "pip", "install", *options, *wanted], monitor.part(0.1, 1.0), path, scratch)
    if not outcome.succeeded:
        raise KrigingError(
            "pip could not install {names}: {cause}\nCheck the internet connection, and set HTTPS_PROXY if there is a "
            "proxy. Nothing was changed.",
            names=", ".join(name.partition(">")[0] for name in names),
            cause=" ".join(outcome.lines[-2:])[:400],
        )
    remove_numpy(packages)
    return packages


def remove_numpy(packages: Path) -> None:
    """Remove pip's copy of numpy. On Windows, one of its parts is a file."""
    for copy in packages.glob("numpy*"):
        if copy.is_dir():
            shutil.rmtree(copy)
        else:
            copy.unlink()


def _compile(python: Path, first: list[Path], monitor: Monitor) -> None:
    """In a process of its own, a numba that crashes cannot take QGIS with it."""
    plugins = Path(kriging_core.__file__).parents[kriging_core.__name__.count(".") + 1]
    outcome = call([python, "-c", _REHEARSAL, kriging_core.__name__], monitor, [*first, *sys.path, plugins])
    if outcome.succeeded and sys.platform != "darwin":
        return
    # A child that could not even load numba says nothing of QGIS, which has other rights.
    was_loaded = _LOADED in outcome.lines
    if (was_loaded and not outcome.succeeded) or not runs_in_fork(first, monitor.part(1.0, 1.0)):
        cause = "QGIS may not run compiled code" if outcome.succeeded else " ".join(outcome.lines[-1:])[:400]
        raise KrigingError(
            "numba does not work with this QGIS: {cause}\nNothing was changed, and the plugin works without it.",
            cause=cause,
        )
    monitor.report(1.0, "" if outcome.succeeded else "numba works inside QGIS. The first large run will compile.")
