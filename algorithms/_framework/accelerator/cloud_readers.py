"""laspy and lazrs, which read point clouds. They are fetched into the profile when they are first needed."""

from __future__ import annotations

import importlib
import importlib.util
import sys
import threading
from typing import Any

from ....kriging_core import KrigingError, Monitor
from ..staging import hidden_folder
from .installing import download
from .interpreter import find_python
from .location import accelerator_folder

_FETCHING = threading.Lock()


def load_laspy(monitor: Monitor) -> Any:
    """Return the module."""
    folder = accelerator_folder().with_name(f"{accelerator_folder().name}-clouds")
    with _FETCHING:
        if not (folder.is_dir() or all(map(importlib.util.find_spec, ("laspy", "lazrs")))):
            monitor.report(0.0, "Downloading laspy and lazrs, which read point clouds. This is done once.")
            try:
                folder.parent.mkdir(parents=True, exist_ok=True)
                with hidden_folder(folder.parent) as scratch:
                    download(find_python(monitor), ["laspy>=2.4", "lazrs>=0.5"], scratch, monitor).rename(folder)
            except OSError as error:
                raise KrigingError(
                    "{folder!r} cannot be written: {cause}. Check that the folder is writable.",
                    folder=str(folder),
                    cause=error.strerror or str(error),
                ) from None
        if folder.is_dir() and str(folder) not in sys.path:
            sys.path.insert(0, str(folder))
            importlib.invalidate_caches()
    return importlib.import_module("laspy")
