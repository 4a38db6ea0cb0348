"""Variances on large data: each group of targets is conditioned on all the sites, lumped by their distance.

Places amid the sites need few lumps, and those in gaps or beyond the edge many. So the resolution is refined at test
places until the standard error stops changing, and each group gets the finest that a place like it needed. It rests
on the screening effect: M. L. Stein, "The screening effect in kriging", Annals of Statistics 30 (2002), 298-323.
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
from .._compiled.tree import Tree, build_tree, cut, unsorted
from .._geometry.crowding import nearest
from .._geometry.rectangular_cells import AnyCell
from .._geometry.regions import Blocks
from .._products.base import Evaluator
from .._runtime.accelerator import has_numba, uses_kernels
from .._runtime.arrays import Floats, Integers
from .._runtime.errors import KrigingError, UnstableSystem
from .._runtime.monitor import SILENT, Monitor
from .._runtime.threads import run_all
from .._solvers.cholesky import Cholesky
from .._solvers.system import System
from .conditioning import Conditioner
from .groups import MOST, OVERHEAD, ROOM, Groups, divide
from .lumps import Resolution, stand, summarise, view

if has_numba():
    from .kernels import MOST_COMPILED, cross_covariance, explain, explain_groups

_ANGLES = 0.7 ** np.arange(-2, 14)
_FIRST_TRUSTED = 3  # of those. Coarser ones can agree with each other by chance.
_SETTLED = 0.007  # the relative change of the standard error, from one angle to the next but one, that is small enough
_AROUND = 12  # a place's exposure is its distance to the nearest site, over that to the last of so many
_SPEAKS_FOR = 0.8, 0.3  # a test place stands for targets down to these shares of its exposure and its remoteness
_ALIKE = 16  # targets that share one look at the sites around
_LEFT_OUT, _LEFT_OUT_STEP = 48, 2  # sites to leave out that share a system, at most, and their coarsest angle
_JITTER = 1e-12
_CURE = "It may be off by more than the usual 3%. A larger nugget, or METHOD=direct, cures that."
_COARSE = f"In places the standard error was computed more coarsely than it needs. {_CURE}"
_TRIAL = MOST  # the room for a view that is tried for a group
_BATCH = 65_536


class Multiscale:
    """The sites of a system, ready to be seen from anywhere. Any thread may call ``warn``, and more than once."""

    def __init__(self, system: System, warn: Callable[[str], None]) -> None:
        self._warn = warn
        self._metric = system.metric()
        self._tree = build_tree(self._metric.in_ranges(system.points))
        self.finder = cKDTree(self._tree.points, balanced_tree=False)
        self._summary, self._sites = (
            summarise(self._tree, system.take(self._tree.order)),
            system.sites[self._tree.order],
        )
        self._covariance = Covariance.of(system.variogram, system.points.shape[1])
        self._smooth = any(term.shape.is_smooth for term in system.variogram.terms)
        self._screens = system.variogram.nugget < system.variogram.sill  # or no one site hides the others of a lump
        self._needs: list[tuple[int, float, float]] = []  # a step, from an exposure and a remoteness on
        self._table: Floats = np.ones((1, 3))

    def refine(
        self, probes: Floats, cell: AnyCell | None, error: Callable[[Floats, Floats], Floats], monitor: Monitor
    ) -> float:
        """Choose the resolutions, given the standard errors that results at some places mean.

        Return by how much finer ones change those of the probes.
        """
        places, self._table = self._metric.in_ranges(probes), np.array([self._resolution_for(a, cell) for a in _ANGLES])
        remote, found = self.finder.query(places)[0], np.full((len(_ANGLES), len(probes)), np.nan)
        steps, changes, is_open = (
            np.zeros(len(probes), np.int64),
            np.full(len(probes), math.inf),
            np.ones(len(probes), bool),
        )

        def explained(step: int, probe: int) -> Floats | None:
            rows = self._view(places[probe], places[probe], remote[probe], Resolution(*self._table[step].tolist()))
            stand(self._tree, places[probe], places[probe], remote[probe], rows, standing := np.empty_like(rows))
            return (
                self._explained(self._seen(rows, standing if self._screens else rows), probes[probe, None], cell)
                if len(rows) < MOST
                else None
            )

        for step in range(len(_ANGLES)):
            waiting, done = np.flatnonzero(is_open).tolist(), step / (step + 3.0)
            for probe, result in zip(
                waiting, run_all(functools.partial(explained, step), waiting, monitor.part(done, done))
            ):
                is_open[probe] = result is not None
                if result is not None:
                    found[step, probe], steps[probe] = error(probes[probe, None], result)[0], step
            if step >= _FIRST_TRUSTED:
                scale = np.maximum(found[step], 0.02 * np.nanmean(found[0]))
                changes[is_open] = (np.abs(found[step - 2] - found[step]) / scale)[is_open]
                is_settled = is_open & (changes < _SETTLED)
                # The coarsest that was good enough. Smooth models converge unevenly, so they get one more.
                is_good = np.logical_and.accumulate(np.abs(found[step - 2 :: -1] - found[step]) < _SETTLED * scale)
                steps[is_settled] = (step - 1 - is_good.sum(axis=0) + self._smooth)[is_settled]
                is_open &= ~is_settled
        if self._smooth or steps.max() > 1:  # the coarsest serves only where the sites lie evenly
            steps = np.maximum(steps, 1 + self._smooth)
        exposures = remote / np.maximum(self._around(places), 1e-300)
        self._needs, change = [], float(changes.max())
        for probe in np.lexsort((remote, -steps)):
            step, exposure, remoteness = (
                int(steps[probe]),
                _SPEAKS_FOR[0] * exposures[probe],
                _SPEAKS_FOR[1] * remote[probe],
            )
            if not any(exposure >= other[1] and remoteness >= other[2] for other in self._needs):
                self._needs.append((step, exposure, remoteness))
        self._needs.append((int(steps.min()), 0.0, 0.0))
        if change >= 2.0 * _SETTLED:
            last = (
                f"the last step still changed it by {100.0 * change:.1f}%" if change < math.inf else "it was cut short"
            )
            self._warn(f"The standard error did not settle as it was refined: {last}. {_CURE}")
        return change

    def evaluator(self, cell: AnyCell | None) -> Evaluator:
        """Return the evaluator of `Conditioner.explained`."""

        def evaluate(targets: Blocks) -> Floats:
            tree = build_tree(self._metric.in_ranges(targets.points))
            out, points = (
                np.full((len(tree.points), 1 + self._summary.drift.shape[1]), np.nan),
                targets.points[tree.order],
            )
            for groups in self._groups(tree):
                if uses_kernels() and not cell:
                    summary = self._summary
                    explain_groups(self._covariance, summary.points, summary.noise, summary.drift, groups, points, out)
                for group in np.flatnonzero(np.isnan(out[groups.firsts[:-1], 0])):
                    own, seen = (slice(*edges[group : group + 2]) for edges in groups[:2])
                    out[own] = self._by_lapack(self._seen(groups.rows[seen], groups.places[seen]), points[own], cell)
            return unsorted(tree, out)

        return Evaluator(
            evaluate, int(np.clip(_BATCH * 0.5 ** (max([0, *(need[0] for need in self._needs)]) - 2.0), 256, _BATCH))
        )

    def precisions(self, monitor: Monitor) -> Floats:
        """Return `Conditioner.precisions` for every site. A miss is divided by these, so they get a finer view."""
        tree, parts = self._tree, []
        remote, around = nearest(self.finder, tree.points, _AROUND + 1)[0][:, [1, -1]].T
        steps = np.maximum(self._steps_for(remote, around), _LEFT_OUT_STEP)
        for node in cut(tree, _LEFT_OUT):
            monitor.report(tree.start[node] / len(tree.points))
            own = np.arange(tree.start[node], tree.stop[node])
            resolution = Resolution(*self._table[steps[own].max()].tolist())
            view_at = functools.partial(self._view, tree.low[node], tree.high[node], remote[own].max(), hidden=node)
            parts.append(
                self._conditioner(self._summary.take(np.append(own, self._whole(view_at, resolution)))).precisions(
                    len(own), SILENT
                )
            )
        return unsorted(tree, np.concatenate(parts))

    def seen_from(self, targets: Floats, angle: float) -> System:
        """Return the sites as some targets see them, at one resolution. A lump has -1 in ``sites``."""
        places = self._metric.in_ranges(targets)
        remote = self.finder.query(places[:: len(places) // 32 + 1])[0].max()
        rows = self._view(places.min(axis=0), places.max(axis=0), remote, self._resolution_for(angle, None))
        sites = np.where(rows < len(self._sites), self._sites.take(rows, mode="clip"), -1)
        return replace(self._summary.take(rows), sites=sites)

    def _around(self, places: Floats) -> Floats:
        return np.asarray(self.finder.query(places, [min(_AROUND, self.finder.n)])[0][:, 0])

    def _steps_for(self, remote: Floats, around: Floats) -> Integers:
        steps = np.zeros(len(remote), np.int64)
        for step, exposure, remoteness in reversed(self._needs):
            steps[(remote >= exposure * around) & (remote >= remoteness)] = step
        return steps

    def _groups(self, targets: Tree) -> Iterator[Groups]:
        remote, done = self.finder.query(targets.points)[0], 0
        nodes, around = cut(targets, _ALIKE), np.full(len(remote), 1e300)
        sizes, least = (targets.stop - targets.start)[nodes], min(self._needs)[0]
        # Where no finer step can apply, the sites around need not be looked at.
        is_doubted = remote >= min((need[2] for need in self._needs if need[0] > least), default=math.inf)
        if is_doubted.any():
            around = np.repeat(self._around(targets.points[targets.start[nodes]]), sizes)
            is_wide = is_doubted & (np.repeat(targets.size[nodes], sizes) > 2.0 * around)
            around[is_wide] = self._around(targets.points[is_wide])
        steps = self._steps_for(remote, around)
        while done < len(remote):
            out = Groups(
                np.full(len(remote) + 1, done), np.zeros(len(remote) + 1, np.int64), *np.empty((2, ROOM), np.int64)
            )
            count, is_coarse = divide(
                self._tree,
                targets,
                remote,
                steps,
                self._table,
                OVERHEAD[uses_kernels()],
                out,
                np.empty(_TRIAL, np.int64),
            )
            if is_coarse:
                self._warn(_COARSE)
            done = out.firsts[count]
            yield Groups(
                out.firsts[: count + 1], out.starts[: count + 1], out.rows, out.places if self._screens else out.rows
            )

    def _whole(self, view_at: Callable[[Resolution], Integers], resolution: Resolution) -> Integers:
        """Return a view, coarsened until it fits."""
        while len(rows := view_at(resolution)) == MOST:
            self._warn(_COARSE)
            resolution = Resolution(*(1.2 * number for number in resolution))
        return rows

    def _view(self, low: Floats, high: Floats, remote: float, resolution: Resolution, hidden: int = -1) -> Integers:
        rows = np.empty(MOST, np.int64)
        return rows[: view(self._tree, low, high, float(remote), resolution, int(hidden), rows)]

    def _resolution_for(self, angle: float, cell: AnyCell | None) -> Resolution:
        """Sites are also lumped where the signal varies little between them beside the nugget."""
        sizes, model = np.geomspace(1e-9, 1.0, 200), self._summary.variogram
        lags = sizes[:, None] * np.linalg.inv(self._covariance.scalings[model.terms.index(self._metric)])[0]
        rises = model.sill - model.covariance(np.zeros((1, lags.shape[1])), lags)[0]
        small = sizes[rises <= (0.02 if cell else 0.1) * min(angle, 1.0) ** 2 * model.nugget]
        floor = float(min(small.max(), 0.2 * angle)) if len(small) else 0.0
        return Resolution(float(angle), floor, 0.3 * float(min(angle, 1.0)) if self._smooth else 1.0)

    def _seen(self, rows: Integers, places: Integers) -> System:
        return replace(self._summary.take(places), noise=self._summary.noise[rows])

    def _conditioner(self, local: System) -> Conditioner:
        for jitter in (_JITTER, 1e2 * _JITTER, 1e4 * _JITTER):
            try:
                jittered = replace(local, noise=np.maximum(local.noise, jitter))
                return Conditioner(Cholesky(jittered, SILENT, self._cross), local.drift)
            except UnstableSystem:
                continue
        raise KrigingError("The standard error cannot be computed for so smooth a model. Give it a larger nugget.")

    def _explained(self, seen: System, targets: Floats, cell: AnyCell | None) -> Floats:
        out, is_compiled = np.empty((len(targets), 1 + seen.drift.shape[1])), not cell and uses_kernels()
        if (
            is_compiled
            and len(seen) <= MOST_COMPILED
            and explain(self._covariance, seen.points, seen.noise, seen.drift, targets, out)
        ):
            return out
        return self._by_lapack(seen, targets, cell)

    def _by_lapack(self, seen: System, targets: Floats, cell: AnyCell | None) -> Floats:
        towards = cell.covariance(seen.points, targets) if cell else self._cross(targets, seen.points).T
        return self._conditioner(seen).explained(towards)

    def _cross(self, rows: Floats, columns: Floats) -> Floats:
        if not uses_kernels():
            return self._summary.variogram.covariance(rows, columns)
        return cross_covariance(self._covariance, rows, columns)
