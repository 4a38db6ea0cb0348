"""How kernels are compiled and cached.

Without numba, a kernel that does much work gives way to its twin in numpy, and the others stay plain Python. They
do the same while compiling is put off.
"""

from __future__ import annotations

import zlib
from pathlib import Path
from typing import Any, Callable, TypeVar, cast

from .._runtime.accelerator import has_numba, uses_kernels
from .numba_internals import helper_options, is_on_disk

_Function = TypeVar("_Function", bound=Callable[..., Any])

LANES = 8  # numbers in a vector of `lanes`

# Sums may be reordered, so that they vectorise. Infinities and NaN keep their meaning.
_OPTIONS = {"nogil": True, "error_model": "numpy", "fastmath": {"reassoc", "contract", "nsz", "arcp"}}
_SHARED_SOURCES = [
    *sorted(Path(__file__).parent.glob("*.py")),
    Path(__file__).parents[1] / "_variogram" / "table.py",
]
_STAMP = zlib.crc32(b"".join(source.read_bytes() for source in _SHARED_SOURCES))


class _Kernel:
    """A ``compiled`` function, and the ``twin`` that runs while the kernels do not. Other kernels can call it."""

    def __init__(self, compiled: Any, twin: Callable[..., Any]) -> None:
        self.compiled = compiled
        self.twin = twin

    def __call__(self, *arguments: Any) -> Any:
        return (self.compiled if uses_kernels() else self.twin)(*arguments)


def kernel(function: _Function) -> _Function:
    """Compile a function on first use, to run without the GIL, and keep the result on disk."""
    return kernel_or(function)(function)


def kernel_or(twin: _Function) -> Callable[[_Function], _Function]:
    """Do as `kernel`, with a twin in numpy. The tests compare the two, through ``twin``."""
    return lambda function: cast(_Function, _Kernel(_dispatcher(function) if has_numba() else None, twin))


def _dispatcher(function: Callable[..., Any]) -> Any:
    """numba names a cache file after the function, and watches only the function's own file.

    So the name is given the module, because the core is imported both alone and inside the plugin, and a stamp of the
    files that kernels share.
    """
    owner = zlib.crc32(function.__module__.encode(), _STAMP)
    function.__qualname__ = f"{function.__name__}_{owner:08x}"
    try:
        return numba.njit(cache=True, **_OPTIONS)(function)
    except RuntimeError:  # no folder can be written
        return numba.njit(**_OPTIONS)(function)


if has_numba():
    import numba.extending

    numba.extending.typeof_impl.register(_Kernel)(lambda value, _: numba.typeof(value.compiled))


def is_cold(function: Any) -> bool:
    """Return whether a kernel's first use will have to wait for the compiler."""
    return has_numba() and not (function.compiled.signatures or is_on_disk(function.compiled))


def helper(function: _Function) -> _Function:
    """Compile a function that only kernels call. It may not allocate, which spares it all reference counting."""
    return _for_kernels(function)


def large_helper(function: _Function) -> _Function:
    """Do as `helper`, for one that would take long to compile if it were copied into each of its callers."""
    return _for_kernels(function, "forceinline")


def _for_kernels(function: _Function, *without: str) -> _Function:
    if not has_numba():
        return function
    options = {name: value for name, value in helper_options().items() if name not in without}
    return cast(_Function, numba.njit(**options, **_OPTIONS)(function))
