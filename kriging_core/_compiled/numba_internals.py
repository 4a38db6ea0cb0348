"""All that we use of numba beyond its documented interface, each with a way to do without it."""

from __future__ import annotations

import contextlib
import importlib
from pathlib import Path
from typing import Any

# They spare a helper its wrappers and its reference counting. It is slower without them, and gives the same results.
_HELPER_OPTIONS = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "forceinline": True, "_nrt": False}


def helper_options() -> dict[str, bool]:
    """Return those of the private options for a helper that this numba knows."""
    with contextlib.suppress(ImportError, AttributeError):
        known = importlib.import_module("numba.core.cpu").CPUTargetOptions
        return {name: value for name, value in _HELPER_OPTIONS.items() if hasattr(known, name)}
    return {}


def is_on_disk(dispatcher: Any) -> bool:
    """Return whether a kernel has been cached. Where that cannot be told, it counts as cached, and is used."""
    try:
        folder = dispatcher.stats.cache_path
    except AttributeError:
        return True
    return bool(folder) and any(Path(folder).glob(f"*{dispatcher.py_func.__qualname__}*.nbi"))
