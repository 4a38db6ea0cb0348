"""METHOD=auto: the global method that is estimated to be the quickest."""

from __future__ import annotations

import contextlib

from .._products.base import FEW_SITES, MOST_AXES
from .._runtime.accelerator import has_numba, uses_kernels
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._runtime.monitor import SILENT, Monitor
from .._variogram.model import Variogram
from .costs import Cost
from .table import GLOBAL, INSTALL_NUMBA, check_machine, checked_cost

_DIRECT_WITHOUT_NUMBA = 5000  # sites; about here, the two take as long with a raster
_MISSED = "numba is not in use, and would make this several times as quick. {cure}"


def estimates(points: Floats, variogram: Variogram) -> dict[str, Cost]:
    """Return the cost of each global method that serves the model and fits in memory."""
    costs = {}
    for name in GLOBAL:
        with contextlib.suppress(KrigingError):
            costs[name] = checked_cost(name, points, variogram)
    return costs


def quickest(points: Floats, variogram: Variogram, monitor: Monitor) -> str:
    """Return the method's name, and log why."""
    if len(points) <= FEW_SITES or not _has_kernels():
        is_large = len(points) > _DIRECT_WITHOUT_NUMBA and points.shape[1] <= MOST_AXES
        if len(points) <= _DIRECT_WITHOUT_NUMBA or is_large or not has_numba():
            name = "fast" if is_large else "direct"
            is_missed = is_large and not has_numba()
            reason = (
                "there are so few sites"
                if len(points) <= FEW_SITES
                else "the fast code is not compiled"
                if has_numba()
                else "numba is not in use"
            )
            monitor.detail(0.0, f"METHOD=auto chose {name}, because {reason}.")
            if is_missed:
                monitor.report(0.0, Message(_MISSED, cure=INSTALL_NUMBA))
            checked_cost(name, points, variogram)
            return name
    costs = estimates(points, variogram)
    for name in sorted(costs, key=lambda name: costs[name].seconds):
        try:
            check_machine(name, len(points))
        except KrigingError:
            del costs[name]
            continue
        listed = ", ".join(
            f"{other} {cost.seconds:.2g} s in {cost.memory / 1e9:.2g} GB" for other, cost in costs.items()
        )
        monitor.detail(0.0, f"METHOD=auto chose {name}, the quickest by these estimates: {listed}.")
        return name
    checked_cost("fast", points, variogram)  # raises, as nothing fits
    return "fast"


def _has_kernels() -> bool:
    """Return whether the kernels are there without a wait."""
    if not has_numba():
        return False
    from .._compiled.tree import take_up_kernels

    take_up_kernels(0.0, SILENT)
    return uses_kernels()
