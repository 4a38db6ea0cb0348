"""Using pyproj safely."""

from __future__ import annotations

import os
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, Callable, TypeVar

from .errors import KrigingError

_Result = TypeVar("_Result")
_folders = [str(Path(sys.base_prefix, "share", "proj"))]


def lend_proj_data(*folders: str) -> None:
    """Name folders with PROJ's data, for a pyproj that finds none, as Debian's does in a virtual environment."""
    _folders[:] = dict.fromkeys([*folders, *_folders])


def on_own_thread(work: Callable[[], _Result]) -> _Result:
    """Return the result of work with pyproj, whose objects crash QGIS if they are made on one of Qt's threads."""
    with ThreadPoolExecutor(1, thread_name_prefix="kriging-pyproj") as thread:
        return thread.submit(work).result()


def load_pyproj() -> Any:
    """Return the package, ready for use. Call this from `on_own_thread`."""
    if "pyproj" not in sys.modules:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # that it finds no data
                import pyproj
        except ImportError as error:
            raise KrigingError(
                "Longitude and latitude need the package pyproj ({error}). Install it, or set a projected TARGET_CRS.",
                error=error,
            ) from None
    import pyproj

    try:
        pyproj.datadir.get_data_dir()
    except pyproj.exceptions.DataDirError:
        pyproj.datadir.set_data_dir(os.pathsep.join(folder for folder in _folders if Path(folder, "proj.db").exists()))
    return pyproj
