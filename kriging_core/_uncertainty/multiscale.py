"""Variances on large data: each group of targets is conditioned on all the sites, lumped by their distance.

The resolution is refined, at some of the targets, until the standard error stops changing. It rests on the screening
effect: M. L. Stein, "The screening effect in kriging", Annals of Statistics 30 (2002), 298-323.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from .._compiled.lookup import Covariance
from .._compiled.tree import build_tree, cut, unsorted
from .._geometry.rectangular_cells import AnyCell
from .._geometry.regions import Blocks
from .._products.base import Evaluator, batch_for
from .._runtime.accelerator import has_numba
from .._runtime.arrays import Floats, Integers
from .._runtime.errors import KrigingError, UnstableSystem
from .._runtime.monitor import SILENT, Monitor
from .._solvers.cholesky import Cholesky
from .._solvers.system import System
from .conditioning import Conditioner
from .lumps import Resolution, summarise, view

if has_numba():
    from .kernels import cross_covariance, explain

_ANGLES = 0.7 ** np.arange(14)
_SETTLED = 0.006  # the relative change of the standard error, from one angle to the next but one, that is small enough
_MOST, _MOST_COMPILED = 3000, 600  # observations in one system, and in one that fits the cache
_GROUP, _LEFT_OUT = 1024, 48  # targets, or sites to leave out, that share a system at most
_JITTER = 1e-12
_CURE = "It may be off by more than the usual 3%. A larger nugget, or METHOD=direct, cures that."


class Multiscale:
    """The sites of a system, ready to be seen from anywhere. Any thread may call ``warn``, and more than once."""

    def __init__(self, system: System, warn: Callable[[str], None]) -> None:
        self._warn = warn
        self._metric = system.metric()
        self._tree = build_tree(self._metric.in_ranges(system.points))
        self._finder = cKDTree(self._tree.points, balanced_tree=False)
        self._summary = summarise(self._tree, system.take(self._tree.order))
        self._covariance = Covariance.of(system.variogram, system.points.shape[1])
        self._smooth = any(term.shape.is_smooth for term in system.variogram.terms)
        self._resolution = Resolution(1.0, 0.0, 1.0)

    def refine(
        self, probes: Floats, cell: AnyCell | None, error: Callable[[Floats], Floats], monitor: Monitor
    ) -> float:
        """Choose the resolution for the probes, given the standard errors that results mean.

        Return by how much a finer one changes those.
        """
        found: list[Floats] = []
        places, change = self._metric.in_ranges(probes), math.inf
        for step, angle in enumerate(_ANGLES):
            views = [self._view_from(place, self._resolution_for(angle, cell)) for place in places]
            if max(map(len, views)) == _MOST:
                break
            parts = []
            for probe, rows in zip(probes, views):
                monitor.report(step / (step + 3.0))
                parts.append(self._explained(rows, probe[None], cell))
            found.append(error(np.concatenate(parts)))
            scale = np.maximum(found[-1], 0.02 * found[-1].mean())
            changes = [float((np.abs(earlier - found[-1]) / scale).max()) for earlier in found[-3:-1]]
            change, self._resolution = min(changes, default=math.inf), self._resolution_for(angle, cell)
            if len(changes) == 2 and (changes[0] < _SETTLED or changes[1] < 0.4 * _SETTLED):
                # The coarsest that was good enough. Smooth models converge slowly and unevenly, so they get one more.
                back = 2 if changes[0] < _SETTLED else 1
                self._resolution = self._resolution_for(_ANGLES[step - back + self._smooth], cell)
                return changes[2 - back]
        if change >= _SETTLED:
            last = f"the last step still changed it by {100.0 * change:.1f}%" if len(found) > 1 else "it was cut short"
            self._warn(f"The standard error did not settle as it was refined: {last}. {_CURE}")
        return change

    def evaluator(self, probes: Floats, cell: AnyCell | None) -> Evaluator:
        """Return the evaluator of `Conditioner.explained`."""
        size = np.mean([len(self._view_from(place, self._resolution)) for place in self._metric.in_ranges(probes)])

        def evaluate(targets: Blocks) -> Floats:
            out = np.empty((len(targets.points), 1 + self._summary.drift.shape[1]))
            for members, rows in self._groups(targets.points):
                out[members] = self._explained(rows, targets.points[members], cell)
            return out

        return Evaluator(evaluate, max(batch_for(0.1 * float(size) ** 2), 256))

    def precisions(self, monitor: Monitor) -> Floats:
        """Return `Conditioner.precisions` for every site."""
        tree, parts = self._tree, []
        for node in cut(tree, _LEFT_OUT):
            monitor.report(tree.start[node] / len(tree.points))
            own = np.arange(tree.start[node], tree.stop[node])
            remote = self._finder.query(tree.points[own], k=[2])[0].max()
            others = self._whole(functools.partial(self._view, tree.low[node], tree.high[node], remote, hidden=node))
            parts.append(self._conditioner(np.append(own, others)).precisions(len(own), SILENT))
        return unsorted(tree, np.concatenate(parts))

    def _groups(self, targets: Floats) -> Iterator[tuple[Integers, Integers]]:
        """Yield targets and their view, in groups as large as add little to the view of one target."""
        columns = np.ascontiguousarray(self._metric.in_ranges(targets).T)
        waiting = [np.arange(len(targets))]
        while waiting:
            members = waiting.pop()
            places = columns.take(members, axis=1)
            low, high = places.min(axis=1), places.max(axis=1)
            axis = np.argmax(high - low)
            below = places[axis] <= 0.5 * (low[axis] + high[axis])
            if below.all():  # they are at one place
                yield members, self._whole(functools.partial(self._view_from, low))
            elif len(members) <= _GROUP and (rows := self._shared_view(places.T, low, high)) is not None:
                yield members, rows
            else:
                waiting += [members[below], members[~below]]

    def _shared_view(self, places: Floats, low: Floats, high: Floats) -> Integers | None:
        remote = self._finder.query(places[np.linspace(0, len(places) - 1, min(len(places), 48)).astype(int)])[0]
        rows, first = self._view(low, high, remote.max(), self._resolution), places[0].copy()
        alone = self._view(first, first, remote[0], self._resolution)
        return rows if len(rows) < min(1.6 * len(alone) + 100, _MOST) else None

    def _whole(self, view_at: Callable[[Resolution], Integers]) -> Integers:
        """Return a view, coarsened until it fits."""
        resolution = self._resolution
        while len(rows := view_at(resolution)) == _MOST:
            self._warn(f"In places the standard error was computed more coarsely than it needs. {_CURE}")
            resolution = Resolution(*(1.2 * number for number in resolution))
        return rows

    def _view_from(self, place: Floats, resolution: Resolution) -> Integers:
        return self._view(place, place, self._finder.query(place)[0], resolution)

    def _view(self, low: Floats, high: Floats, remote: float, resolution: Resolution, hidden: int = -1) -> Integers:
        rows = np.empty(_MOST, np.int64)
        return rows[: view(self._tree, low, high, float(remote), resolution, int(hidden), rows)]

    def _resolution_for(self, angle: float, cell: AnyCell | None) -> Resolution:
        """Sites are also lumped where the signal varies little between them beside the nugget."""
        sizes, model = np.geomspace(1e-9, 1.0, 200), self._summary.variogram
        lags = sizes[:, None] * np.linalg.inv(self._covariance.scalings[model.terms.index(self._metric)])[0]
        rises = model.sill - model.covariance(np.zeros((1, lags.shape[1])), lags)[0]
        small = sizes[rises <= (0.02 if cell else 0.1) * angle**2 * model.nugget]
        floor = float(min(small.max(), 0.2 * angle)) if len(small) else 0.0
        return Resolution(float(angle), floor, 0.3 * float(angle) if self._smooth else 1.0)

    def _conditioner(self, rows: Integers) -> Conditioner:
        local = self._summary.take(rows)
        for jitter in (_JITTER, 1e2 * _JITTER, 1e4 * _JITTER):
            try:
                jittered = replace(local, noise=np.maximum(local.noise, jitter))
                return Conditioner(Cholesky(jittered, SILENT, self._cross), local.drift)
            except UnstableSystem:
                continue
        raise KrigingError("The standard error cannot be computed for so smooth a model. Give it a larger nugget.")

    def _explained(self, rows: Integers, targets: Floats, cell: AnyCell | None) -> Floats:
        points, noise, drift = self._summary.points[rows], self._summary.noise[rows], self._summary.drift[rows]
        out = np.empty((len(targets), 1 + drift.shape[1]))
        if (
            not cell
            and has_numba()
            and len(rows) <= _MOST_COMPILED
            and explain(self._covariance, points, noise, drift, targets, out)
        ):
            return out
        return self._conditioner(rows).explained(
            cell.covariance(points, targets) if cell else self._cross(targets, points).T
        )

    def _cross(self, rows: Floats, columns: Floats) -> Floats:
        if not has_numba():
            return self._summary.variogram.covariance(rows, columns)
        return cross_covariance(self._covariance, rows, columns)
