"""The profile's folder for numba."""

from __future__ import annotations

import importlib
import sys
import sysconfig
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication


def accelerator_folder() -> Path:
    """Return the folder for this Python and this numpy. After an upgrade of either, an older one is left unused."""
    name = f"{sys.implementation.cache_tag}-{sysconfig.get_platform()}-numpy{'.'.join(np.__version__.split('.')[:2])}"
    return Path(QgsApplication.qgisSettingsDirPath(), "fast_kriging", name)


def activate() -> None:
    """Let Python find what was installed there. It goes first, in case a broken numba lies elsewhere."""
    if (folder := accelerator_folder()).is_dir() and str(folder) not in sys.path:
        sys.path.insert(0, str(folder))
        importlib.invalidate_caches()
