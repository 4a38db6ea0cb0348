"""The rows of a plain and of a cokriging system, as `ByConditioning` needs them."""

from __future__ import annotations

import functools
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from .._geometry.regions import Blocks, Region
from .._products.quickest import quickest_covariance
from .._runtime.arrays import Floats, Integers
from .._runtime.errors import KrigingError, UnstableSystem
from .._runtime.monitor import SILENT, Monitor
from .._runtime.threads import run_all, spans
from .._solvers.cholesky import Cholesky
from .._solvers.coregional import CoSystem
from .._solvers.direct import DirectOperator
from .._solvers.system import System
from .._variogram.coregional import root_of
from .._variogram.model import Variogram
from .base import Request
from .sums import Sums

_JITTERS = (1e-12, 1e-10, 1e-8)
_MOST_PAIRED = 8000  # places whose every pair is summed
_BLOCK, _CHECKED = 16, 48


class OneVariable:
    """The `Observations` of a system."""

    def __init__(self, system: System) -> None:
        self._system = system
        self._cross = quickest_covariance(system.variogram, system.points.shape[1])
        self.variables = [(system, np.arange(len(system)))]
        self.drift = system.drift

    def factor(self, rows: Integers) -> Cholesky:
        """Return the factor, with the least noise that makes it stable."""
        local = self._system.take(rows)
        for jitter in _JITTERS:
            try:
                return Cholesky(replace(local, noise=np.maximum(local.noise, jitter)), SILENT, self._cross)
            except UnstableSystem:
                continue
        raise KrigingError("The standard error cannot be computed for so smooth a model. Give it a larger nugget.")

    def towards(self, rows: Integers, places: Floats) -> Floats:
        """Return the covariances."""
        return self._cross(places, self._system.points[rows]).T

    def among(self, places: Floats) -> Floats:
        """Return the covariances."""
        return self._cross(places, places)

    def variance_of(self, places: Floats, weights: Floats, on_rows: Floats, accuracy: float, monitor: Monitor) -> float:
        """Return vᵀ C v + λᵀ N λ, where v has the weights and then -λ."""
        system = self._system
        used = np.flatnonzero(on_rows)
        sources = replace(system, points=np.vstack([places, system.points[used]]))
        signal = _quadratic_form(sources, np.append(weights, -on_rows[used]), accuracy, monitor)
        return signal + float(np.sum(system.noise * on_rows**2))


class SeveralVariables:
    """The `Observations` of a cokriging system, whose first variable has the ``primary`` system."""

    def __init__(self, joint: CoSystem, primary: System) -> None:
        self._joint = joint
        self._primary = primary
        self.drift = joint.drift

    @functools.cached_property
    def variables(self) -> list[tuple[System, Integers]]:
        """Each variable's own system, with its rows."""
        return [(own, own.sites) for own in map(self._joint.own, range(len(self._joint.model.nugget)))]

    def factor(self, rows: Integers) -> Cholesky:
        """Return the factor."""
        return replace(self._joint, rows=self._joint.rows.take(rows), drift=self.drift[rows]).factor(SILENT)

    def towards(self, rows: Integers, places: Floats) -> Floats:
        """Return the covariances."""
        stack = self._joint.rows
        return self._joint.model.signal(stack.points[rows], stack.variable[rows], places, np.zeros(len(places), int))

    def among(self, places: Floats) -> Floats:
        """Return the covariances."""
        primary = np.zeros(len(places), int)
        return self._joint.model.signal(places, primary, places, primary)

    def variance_of(self, places: Floats, weights: Floats, on_rows: Floats, accuracy: float, monitor: Monitor) -> float:
        """With R Rᵀ a term's sills, each column of R loads the weights on a field of that term's correlation."""
        joint = self._joint
        used = np.flatnonzero(on_rows)
        points = np.vstack([places, joint.rows.points[used]])
        variable = np.append(np.zeros(len(places), int), joint.rows.variable[used])
        signed = np.append(weights, -on_rows[used])
        fields = [(term, one) for term, sills in zip(joint.model.terms, joint.model.sills) for one in root_of(sills).T]
        variance = float(np.sum(on_rows * joint.noise_times(on_rows)))
        for (term, loadings), part in zip(fields, monitor.split(len(fields))):
            sources = replace(self._primary, points=points, variogram=Variogram(0.0, (term,)))
            variance += _quadratic_form(sources, signed * loadings[variable], accuracy / len(fields), part)
        return variance


def _quadratic_form(sources: System, weights: Floats, accuracy: float, monitor: Monitor) -> float:
    """Return wᵀ C w, for weights at a system's points."""
    points = sources.points
    if not weights.any():
        return 0.0
    if len(points) <= _MOST_PAIRED:
        cross = quickest_covariance(sources.variogram, points.shape[1])

        def of_rows(part: slice) -> float:
            return float(np.sum(weights[part] * np.einsum("ij,j->i", cross(points[part], points), weights)))

        return sum(run_all(of_rows, spans(len(points), 200_000 // len(points)), monitor))
    order = cKDTree(points, _BLOCK).indices
    points, weights = points[order], weights[order]
    sample = points[:: len(points) // _CHECKED + 1]
    request = Request(Region.around(points), sample, accuracy / np.abs(weights).sum(), False, None)
    sums = Sums(DirectOperator(replace(sources, points=points)), weights, True)
    (evaluator,) = sums.estimator(request, monitor.part(0.0, 0.5)).evaluators
    blocks = Blocks(points, np.append(np.arange(0, len(points), _BLOCK), len(points)))
    return float(np.sum(weights * evaluator.run(blocks, monitor.part(0.5, 1.0))))
