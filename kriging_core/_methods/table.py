"""The choices of METHOD: what each needs, how it solves, and which one ``auto`` takes."""

from __future__ import annotations

import contextlib
import importlib
import math
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Callable

import numpy as np

from .._geometry.crowding import neighbour_counts
from .._products.base import Product
from .._products.gpu.device import load_cupy
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._runtime.resources import has_numba, require_memory
from .._solvers.direct import solve_direct
from .._solvers.neighbourhood.limits import MOST_NEIGHBOURS
from .._solvers.system import Solution, System
from .._variogram.model import Term, Variogram
from .._variogram.shapes import TAPERS, Shape
from . import costs as _costs

if TYPE_CHECKING:
    from .._solutions.local import LocalSolution

# For each method that solves the global system: its cost, and where its product is. Products import numba, so they
# are named here and loaded when they are used.
_GLOBAL: dict[str, tuple[Callable[[Floats, Variogram], _costs.Cost], str]] = {
    "direct": (_costs.direct, ""),
    "fast": (_costs.fast, "fast.product:fast_product"),
    "matrix_free": (_costs.matrix_free, "matrix_free:PlainProduct"),
    "ifgt": (_costs.ifgt, "ifgt.product:ifgt_product"),
    "ann": (_costs.ann, "ann:radius_product"),
    "gpu": (_costs.gpu, "gpu.product:gpu_product"),
}
METHODS = ("auto", *_GLOBAL, "tapered", "projected", "nearest", "radius")

_MOST_DIRECT = 40_000  # sites; the factor then takes 6 GB and minutes
_MOST_WITHOUT_NUMBA = 12_000
_NEGLIGIBLE = 1e-6  # of the sill: where the default taper and radius end
_INSTALL_NUMBA = (
    "In QGIS, run 'Install the accelerator' from the toolbox, or: qgis_process run fastkriging:installaccelerator\n"
    f"Outside QGIS: python -m pip install numba numpy=={np.__version__}"
)
_USE_FAST = "Use METHOD=fast, which gives the same map."


@dataclass(frozen=True)
class Method:
    """A method and its settings."""

    name: str = "auto"
    taper: str = "wendland1"
    taper_range: float | None = None
    neighbours: int = 32
    radius: float | None = None

    def __post_init__(self) -> None:
        for parameter, value, known in (("METHOD", self.name, METHODS), ("TAPER", self.taper, TAPERS)):
            if value not in known:
                raise KrigingError(f"{parameter}={value!r} is not known. Choose one of {', '.join(known)}.")
        for parameter, distance in (("TAPER_RANGE", self.taper_range), ("RADIUS", self.radius)):
            if distance is not None and not 1e-30 <= distance <= 1e30:
                raise KrigingError(f"{parameter}={distance:g} must be above zero. Leave it blank to have it chosen.")
        if not (1 <= self.neighbours <= MOST_NEIGHBOURS and self.neighbours % 1 == 0):
            raise KrigingError(f"NEIGHBOURS={self.neighbours} must be a whole number from 1 to {MOST_NEIGHBOURS:,}.")

    @property
    def is_tapered(self) -> bool:
        """Whether the covariance is multiplied by the taper."""
        return self.name in ("tapered", "projected")

    @property
    def is_local(self) -> bool:
        """Whether each target has a system of its own."""
        return self.name in ("projected", "nearest", "radius")

    def check_machine(self, sites: int) -> None:
        """Refuse what cannot run here whatever the model, so that no time goes on fitting one."""
        if self.name == "gpu":
            load_cupy()
        if self.name == "direct":
            if sites > _MOST_DIRECT:
                raise KrigingError(
                    f"METHOD=direct takes at most {_MOST_DIRECT:,} sites, and there are {sites:,}. {_USE_FAST}"
                )
        elif self.name != "auto" and not has_numba():
            raise KrigingError(
                f"METHOD={self.name} needs the package numba, and METHOD=auto does not. {_INSTALL_NUMBA}"
            )
        if sites > _MOST_WITHOUT_NUMBA and self.name != "direct" and not has_numba():
            raise KrigingError(
                f"{sites:,} sites need the package numba; without it the limit is {_MOST_WITHOUT_NUMBA:,}. "
                + _INSTALL_NUMBA
            )

    def settled(self, points: Floats, variogram: Variogram, monitor: Monitor) -> Method:
        """Return the method with ``auto`` and its blanks filled in, having refused one that cannot serve the job."""
        if variogram.sill == 0.0:  # every covariance is zero, and any short reach will do
            variogram = Variogram(0.0, (Term(Shape("gaussian"), 1.0, 1.0),))
        variogram = variogram.normalised()
        if self.name == "auto":
            return replace(self, name=_quickest(points, variogram, monitor))
        if self.name in _GLOBAL:
            _check(self.name, points, variogram)
        if self.name in _GLOBAL or self.name == "nearest":
            return self
        if not variogram.decays and (self.is_tapered or self.radius is None):
            cure = "Use METHOD=fast." if self.is_tapered else "Give RADIUS, or use METHOD=fast."
            raise KrigingError(f"METHOD={self.name} needs a model with a sill. {cure}")
        parameter = "TAPER_RANGE" if self.is_tapered else "RADIUS"
        reach = (self.taper_range if self.is_tapered else self.radius) or variogram.reach(_NEGLIGIBLE)
        cure = f"Shorten {parameter}, which is {reach:.4g}, or use METHOD=fast."
        method = replace(self, taper_range=reach) if self.is_tapered else replace(self, radius=reach)
        if self.is_tapered:
            reach = method.applied_to(variogram).support
            # A matrix may take 0.3 of the memory, and projecting it briefly takes as much again.
            needed = 2.5 * _costs.tapered_memory(points, reach)
            require_memory(needed, f"METHOD={self.name} on {len(points):,} sites", cure)
        if self.is_local and (most := np.quantile(neighbour_counts(points, reach), 0.9)) > MOST_NEIGHBOURS:
            raise KrigingError(
                f"METHOD={self.name} would give cells about {most:,.0f} neighbours, and the limit is "
                f"{MOST_NEIGHBOURS:,}. {cure}"
            )
        return method

    def applied_to(self, variogram: Variogram) -> Variogram:
        """Return the model that a settled method solves."""
        if not self.is_tapered or self.taper_range is None:
            return variogram
        return replace(variogram, taper=Term(Shape(self.taper), 1.0, self.taper_range))

    def doubts(self, variogram: Variogram, dimensions: int) -> list[str]:
        """Return warnings about a taper that does not suit the model."""
        doubts = []
        smoothness = min((term.shape.differentiability for term in variogram.terms if term.sill), default=0.0)
        if self.is_tapered and TAPERS[self.taper] < smoothness:
            doubts.append(
                f"The {self.taper} taper is less smooth than the model, so the map does not approach the untapered one "
                "as the points get denser. Choose a smoother TAPER if there is one, or METHOD=fast."
            )
        if self.is_tapered and self.taper == "tophat" and dimensions > 1:
            doubts.append("The top hat taper is positive definite only in one dimension. TAPER=spherical is safe here.")
        return doubts

    def settings(self) -> dict[str, str]:
        """Return the settings that a settled method uses, by their parameters' names."""
        if self.is_tapered:
            return {"TAPER": self.taper, "TAPER_RANGE": repr(self.taper_range)}
        used = {"nearest": {"NEIGHBOURS": str(self.neighbours)}, "radius": {"RADIUS": repr(self.radius)}}
        return used.get(self.name, {})

    def solve(self, system: System, allowed: float, monitor: Monitor) -> Solution | LocalSolution:
        """Solve by a settled method, with a residual of at most ``allowed`` if that can be reached."""
        if self.name == "direct":
            return solve_direct(system, monitor)
        from .._compiled.tree import announce_compiling

        announce_compiling(monitor)
        if self.is_local:
            from .._solutions import local as kriging

            if self.name == "nearest":
                return kriging.solve_nearest(int(self.neighbours), system, monitor)
            if self.name == "radius":
                return kriging.solve_in_radius(self.radius or math.inf, system, monitor)
            return kriging.solve_projected(system, monitor)
        from .._solvers.iterative import solve_iteratively

        return solve_iteratively(self.product_maker(), system, allowed, monitor)

    def product_maker(self) -> Callable[[Floats, Variogram], Product]:
        """Return what makes the product of a method that iterates."""
        module, name = ("tapered:TaperedProduct" if self.is_tapered else _GLOBAL[self.name][1]).split(":")
        return getattr(importlib.import_module(f".._products.{module}", __package__), name)


def _check(name: str, points: Floats, variogram: Variogram) -> _costs.Cost:
    """Return a global method's cost, or refuse it."""
    if name == "ifgt" and any(term.shape.model != "gaussian" for term in variogram.terms):
        raise KrigingError(f"METHOD=ifgt serves Gaussian models only. Set MODEL=gaussian. Or: {_USE_FAST}")
    if name == "ann" and not variogram.decays:
        raise KrigingError(f"METHOD=ann needs a model with a sill. {_USE_FAST}")
    cost = _GLOBAL[name][0](points, variogram)
    if name == "direct":
        Method(name).check_machine(len(points))
    require_memory(
        cost.memory, f"METHOD={name} on {len(points):,} sites", _USE_FAST if name == "direct" else "Use fewer."
    )
    return cost


def estimates(points: Floats, variogram: Variogram) -> dict[str, _costs.Cost]:
    """Return the cost of each global method that serves the model and fits in memory."""
    costs = {}
    for name in _GLOBAL:
        with contextlib.suppress(KrigingError):
            costs[name] = _check(name, points, variogram)
    return costs


def _quickest(points: Floats, variogram: Variogram, monitor: Monitor) -> str:
    if len(points) <= _costs.ALWAYS_DIRECT or not has_numba():
        reason = "there are so few sites" if len(points) <= _costs.ALWAYS_DIRECT else "numba is not installed"
        monitor.report(0.0, f"METHOD=auto chose direct, because {reason}.")
        _check("direct", points, variogram)
        return "direct"
    costs = estimates(points, variogram)
    for name in sorted(costs, key=lambda name: costs[name].seconds):
        try:
            Method(name).check_machine(len(points))
        except KrigingError:
            del costs[name]
            continue
        listed = ", ".join(
            f"{other} {cost.seconds:.2g} s in {cost.memory / 1e9:.2g} GB" for other, cost in costs.items()
        )
        monitor.report(0.0, f"METHOD=auto chose {name}, the quickest by these estimates: {listed}.")
        return name
    _check("fast", points, variogram)  # raises, as nothing fits
    return "fast"
