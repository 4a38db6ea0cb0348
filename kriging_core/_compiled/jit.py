"""How kernels are compiled and cached.

Without numba, a kernel that does much work gives way to its twin in numpy, and the others stay plain Python.
"""

from __future__ import annotations

import zlib
from pathlib import Path
from typing import Any, Callable, TypeVar, cast

from .._runtime.accelerator import has_numba

_Function = TypeVar("_Function", bound=Callable[..., Any])

LANES = 8  # numbers in a vector of `lanes`

# Sums may be reordered, so that they vectorise. Infinities and NaN keep their meaning.
_OPTIONS = {"nogil": True, "error_model": "numpy", "fastmath": {"reassoc", "contract", "nsz", "arcp"}}
_SHARED_SOURCES = [
    *sorted(Path(__file__).parent.glob("*.py")),
    *(Path(__file__).parents[1] / name for name in ("_variogram/table.py", "_uncertainty/lumps.py")),
]
_STAMP = zlib.crc32(b"".join(source.read_bytes() for source in _SHARED_SOURCES))


def kernel(function: _Function) -> _Function:
    """Compile a function on first use, to run without the GIL, and keep the result on disk.

    numba names a cache file after the function, and watches only the function's own file. So the name is given the
    module, because the core is imported both alone and inside the plugin, and a stamp of the files that kernels share.
    """
    if not has_numba():
        return function
    import numba

    owner = zlib.crc32(function.__module__.encode(), _STAMP)
    function.__qualname__ = f"{function.__name__}_{owner:08x}"
    try:
        return cast(_Function, numba.njit(cache=True, **_OPTIONS)(function))
    except RuntimeError:  # no folder can be written
        return cast(_Function, numba.njit(**_OPTIONS)(function))


def kernel_or(twin: _Function) -> Callable[[_Function], _Function]:
    """Do as `kernel`, or without numba put a twin in its place. The tests compare the two, through ``twin``."""

    def decorate(function: _Function) -> _Function:
        chosen: Any = kernel(function) if has_numba() else twin
        chosen.twin = twin
        return cast(_Function, chosen)

    return decorate


def is_cold(function: Any) -> bool:
    """Return whether a kernel's first use will have to wait for the compiler."""
    if not has_numba() or function.signatures:
        return False
    return not any(Path(function.stats.cache_path or "").glob(f"*{function.__qualname__}*.nbi"))


def helper(function: _Function) -> _Function:
    """Compile a function that only kernels call. It may not allocate, which spares it all reference counting."""
    if not has_numba():
        return function
    import numba

    options = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "forceinline": True, "_nrt": False}
    return cast(_Function, numba.njit(**options, **_OPTIONS)(function))
