"""The choices of METHOD, and which one ``auto`` takes."""

from __future__ import annotations

from typing import Callable

from ._errors import KrigingError
from ._machine import has_numba, require_memory
from ._monitor import Monitor
from ._solvers.direct import direct_memory, solve_direct
from ._system import Solution, System

METHODS = ("auto", "direct", "fast")

Solver = Callable[[System, float, Monitor], Solution]

_DIRECT_IS_QUICKER = 2000  # sites
_MOST_DIRECT = 40_000  # sites; the factor then takes 6 GB and minutes
_MOST_WITHOUT_NUMBA = 12_000
_FAST_BYTES_PER_SITE = 1300.0
_INSTALL_NUMBA = "Install numba for this Python, as the README describes."


def choose_method(method: str, sites: int) -> str:
    """Return the method to use, having refused one that cannot serve this job on this machine."""
    if method == "auto":
        if sites > _MOST_WITHOUT_NUMBA and not has_numba():
            raise KrigingError(
                f"{sites:,} sites need the package numba; without it the limit is {_MOST_WITHOUT_NUMBA:,}. "
                + _INSTALL_NUMBA
            )
        method = "direct" if sites <= _DIRECT_IS_QUICKER or not has_numba() else "fast"
    if method == "direct":
        cure = "Use METHOD=fast, which gives the same map."
        if sites > _MOST_DIRECT:
            raise KrigingError(f"METHOD=direct takes at most {_MOST_DIRECT:,} sites, and there are {sites:,}. {cure}")
        require_memory(direct_memory(sites), f"METHOD=direct on {sites:,} sites", cure)
    elif not has_numba():
        raise KrigingError(f"METHOD={method} needs the package numba. {_INSTALL_NUMBA} Or use METHOD=direct.")
    else:
        require_memory(_FAST_BYTES_PER_SITE * sites, f"Kriging {sites:,} sites", "Use fewer points.")
    return method


def solver(method: str) -> Solver:
    """Return a method's solver. numba is imported only for those that need it."""
    if method == "direct":
        return solve_direct
    from ._products.fast.product import FastProduct
    from ._solvers.iterative import solve_iteratively

    return lambda system, allowed, monitor: solve_iteratively(FastProduct, system, allowed, monitor)
