"""From sites and a model to a solution that meets the tolerance, with a nugget added where none could."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from .._data.drift import Drift
from .._data.sites import Sites
from .._runtime.errors import KrigingError, UnstableSystem, indefinite_taper
from .._runtime.monitor import Monitor
from .._solvers.sensitivity import Probes
from .._solvers.system import RESIDUAL_SHARE, Solution, System
from .._variogram.model import Term, Variogram
from .._variogram.shapes import THIN_PLATE, Shape
from .table import Method

if TYPE_CHECKING:
    from .._solutions.local import LocalSolution

DEFAULT_TOLERANCE = 1e-3
_ADDED_NUGGETS = 10.0 ** np.arange(-12, 0)  # as shares of the sill


def solve(
    sites: Sites, drift: Drift, variogram: Variogram, method: Method, tolerance: float, monitor: Monitor
) -> tuple[Solution | LocalSolution, Variogram]:
    """Return the solution by a settled method, and the model that it is for."""
    if variogram.nugget + variogram.sill == 0.0 and sites.spread > 0.0:
        raise KrigingError("The variogram has no variance, but the values differ. Give it a sill above zero.")
    if variogram.sill == 0.0:
        return _flat(sites, drift, variogram, method, monitor), variogram
    variogram = method.applied_to(variogram)
    first = System.of(sites, drift, variogram)
    probes, sill = Probes(first), first.scale * first.variogram.sill
    for model in _ever_more_stable(variogram, sill):
        system = first if model is variogram else System.of(sites, drift, model)
        monitor.report()
        try:
            allowed = RESIDUAL_SHARE * tolerance / probes.amplification(system, _allowed_swing(model, variogram, sill))
            attempt, monitor = monitor.part(0.0, 0.95), monitor.part(0.95, 1.0)
            solution = method.solve(system, allowed, attempt)
        except UnstableSystem:
            if model.may_be_indefinite:
                raise indefinite_taper() from None
            continue
        if solution.residual <= allowed:
            return solution, model
        reached = tolerance * solution.residual / allowed
        if reached <= DEFAULT_TOLERANCE:  # the model is sound, so it is not ours to change
            raise KrigingError(
                f"TOLERANCE={tolerance:g} is out of reach for this model on these points: the best was "
                f"{reached:.1e}. Raise TOLERANCE or the nugget."
            )
    raise KrigingError(
        "The kriging equations cannot be solved to the tolerance with this model. "
        "Give it a larger nugget or a shorter range, or choose a rougher model, such as exponential."
    )


def _ever_more_stable(variogram: Variogram, sill: float) -> Iterator[Variogram]:
    yield variogram
    for share in _ADDED_NUGGETS:
        if (nugget := float(f"{share * sill:.2g}")) > variogram.nugget:
            yield replace(variogram, nugget=nugget)


def _allowed_swing(model: Variogram, asked: Variogram, sill: float) -> float:
    """Return by how many spans of the values the surface may overshoot them.

    A nugget that was asked for is kept as long as it can be computed, and none is added unless the surface is no map
    without it. Once the nugget is ours to choose, it may as well give a sound one.
    """
    if any(term.shape == THIN_PLATE for term in model.terms):  # who asks for a spline asks for its swings
        return math.inf
    if model == asked:
        return math.inf if model.nugget else 2.0
    return math.inf if model.nugget > 0.05 * sill else 0.25


def _flat(
    sites: Sites, drift: Drift, variogram: Variogram, method: Method, monitor: Monitor
) -> Solution | LocalSolution:
    """With no spatial structure, the surface is the least-squares drift of the measurements that a target gets."""
    if method.is_local:
        vanishing = Variogram(1.0, (Term(Shape("exponential"), 1e-200, 1e30),))  # the kernels need one term
        system = replace(System.of(sites, drift, method.applied_to(vanishing)), scale=variogram.nugget)
        return method.solve(system, math.inf, monitor)
    system = replace(System.of(sites, drift, Variogram(1.0, ())), scale=variogram.nugget)
    weighted, rows = system.drift.T / system.noise, np.arange(len(system.values))
    coefficients = np.linalg.solve(weighted @ system.drift, weighted @ system.values)
    weights = (system.values - system.drift @ coefficients) / system.noise
    residual = system.misfit(rows, np.zeros(len(rows)), weights, coefficients)
    return Solution(system, weights, coefficients, residual, weighted @ system.drift)
