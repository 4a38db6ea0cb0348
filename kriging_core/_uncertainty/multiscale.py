"""Variances on large data: each group of targets is conditioned on all the sites, lumped by their distance.

Places amid the sites need few lumps, and those in gaps or beyond the edge many. So the resolution is refined at test
places until the standard error stops changing, and each group gets the finest that a place like it needed. It rests
on the screening effect: M. L. Stein, "The screening effect in kriging", Annals of Statistics 30 (2002), 298-323.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from .._compiled.tree import Tree, build_tree, cut, unsorted
from .._geometry.crowding import nearest
from .._geometry.rectangular_cells import AnyCell
from .._geometry.regions import Blocks
from .._products.base import Evaluator
from .._runtime.accelerator import has_numba, uses_kernels
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import SILENT, Monitor
from .._runtime.threads import run_all
from .groups import MOST, OVERHEAD, ROOM, Groups, divide
from .interpolation import Smoothness
from .lumped import Lumped
from .lumps import Resolution, stand, view
from .support import Support

if has_numba():
    from .kernels import explain_groups
    from .views import Model, View

_ANGLES = 0.7 ** np.arange(-2, 14)
_FIRST_TRUSTED = 3  # of those. Coarser ones can agree with each other by chance.
# The relative change of the standard error, from one angle to the next but one, that is small enough. It falls most
# unevenly with a spherical or a nested model, and most steadily where the nugget is larger than the sill.
_SETTLED, _SETTLED_IF_UNEVEN, _SETTLED_IF_NOISY = 0.007, 0.004, 0.01
_UNSETTLED = 0.014  # a last change that is warned of
_NOISY_REMOTENESS = 0.6  # there a gap counts as this much narrower, as its rim hides less of what lies behind
_AROUND = 12  # a place's exposure is its distance to the nearest site, over that to the last of so many
_SPEAKS_FOR = 0.8, 0.3  # a test place stands for targets down to these shares of its exposure and its remoteness
_ALIKE = 16  # targets that share one look at the sites around
_LEFT_OUT, _LEFT_OUT_STEP = 48, 2  # sites to leave out that share a system, at most, and their coarsest angle
_INTERPOLATED = 0.004  # the relative error that interpolation may add
_HALVINGS = 1  # of a square, with patches
_AS_GOOD = 0.003  # the relative difference within which the compiled rules for a cell may stand for its own
_CURE = "It may be off by more than the usual 3%. A larger nugget, or METHOD=direct, cures that."
_COARSE = f"In places the standard error was computed more coarsely than it needs. {_CURE}"
_TRIAL = MOST  # the room for a view that is tried for a group
_BATCH, _LEAST_BATCH, _LEAST_COMPILED_BATCH = 65_536, 256, 8192  # targets between looks at Cancel


class Multiscale:
    """Chooses the view of each group of targets, and conditions on it. Any thread may call ``warn``, and repeatedly."""

    def __init__(self, lumped: Lumped, cell: AnyCell | None, warn: Callable[[str], None]) -> None:
        self._lumped = lumped
        self._cell = cell
        self._warn = warn
        self._tree = lumped.tree
        self._metric = lumped.metric
        self._finder = cKDTree(self._tree.points, balanced_tree=False)
        self._smooth = any(term.shape.is_smooth for one in lumped.variograms for term in one.terms)
        self._screens = all(one.nugget < one.sill for one in lumped.variograms)  # or no site hides others of its lump
        self._remoteness = 1.0 if self._screens else _NOISY_REMOTENESS
        self._needs: list[tuple[int, float, float]] = []  # a step, from an exposure and a remoteness on
        self._table = np.array([self._resolution_for(angle) for angle in _ANGLES])
        self._is_compiled = uses_kernels() and (cell is None or cell.is_flat)

    def refine(self, probes: Floats, error: Callable[[Floats, Floats], Floats], monitor: Monitor) -> float:
        """Choose the resolutions, given the standard errors that results at some places mean.

        Return by how much finer ones change those of the probes.
        """
        if self._cell and self._is_compiled:
            self._is_compiled = self._serves_cell(error)
        places = self._metric.in_ranges(probes)
        remote, found = self._finder.query(places)[0], np.full((len(_ANGLES), len(probes)), np.nan)
        steps, changes = np.zeros(len(probes), np.int64), np.full(len(probes), math.inf)
        is_open = np.ones(len(probes), bool)
        terms = self._lumped.variograms[0].terms
        is_uneven = len(terms) > 1 or terms[0].shape.compact
        settled = _SETTLED_IF_UNEVEN if is_uneven else _SETTLED if self._screens else _SETTLED_IF_NOISY
        finest = min(self._lumped.finest + self._smooth, len(_ANGLES) - 1)

        def explained(step: int, probe: int) -> Floats | None:
            alone = self._alone(places[probe], remote[probe], step)
            return self._explained(alone, probes[probe, None]) if len(alone.rows) < MOST else None

        for step in range(min(finest + 4, len(_ANGLES))):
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
                is_settled = is_open & (changes < settled)
                # The coarsest that was good enough. Smooth models converge unevenly, so they get one more.
                is_good = np.logical_and.accumulate(np.abs(found[step - 2 :: -1] - found[step]) < settled * scale)
                steps[is_settled] = (step - 1 - is_good.sum(axis=0) + self._smooth)[is_settled]
                is_open &= ~is_settled
            if step >= finest + 2:  # beyond the finest, only what would be warned of goes one step further
                steps[is_open] = step - 2
                is_open &= changes >= _UNSETTLED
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
        if change >= _UNSETTLED:
            last = (
                f"the last step still changed it by {100.0 * change:.1f}%" if change < math.inf else "it was cut short"
            )
            self._warn(f"The standard error did not settle as it was refined: {last}. {_CURE}")
        return change

    def evaluator(self) -> Evaluator:
        """Return the evaluator of `Conditioner.explained`."""

        def evaluate(targets: Blocks) -> Floats:
            tree = build_tree(self._metric.in_ranges(targets.points))
            points = targets.points[tree.order]
            has_patches = self._is_compiled and not np.ptp(points[:, 2:], axis=0).any()
            parts = [self._explained(groups, points) for groups in self._groups(tree, has_patches)]
            return unsorted(tree, np.concatenate(parts))

        finest = max([0, *(need[0] for need in self._needs)])
        least = _LEAST_COMPILED_BATCH if self._is_compiled else _LEAST_BATCH
        return Evaluator(evaluate, int(np.clip(_BATCH * 0.5 ** (finest - 2.0), least, _BATCH)))

    def smoothness(self, error: Callable[[Floats, Floats], Floats]) -> Smoothness:
        """Return how a raster may be interpolated. With patches, a small square gains nothing by it."""
        smoothness = Smoothness(self._metric, self._finder, error, _INTERPOLATED)
        return smoothness._replace(halvings=_HALVINGS) if self._is_compiled else smoothness

    def precisions(self, monitor: Monitor) -> Floats:
        """Return `Conditioner.precisions` for every site. A miss is divided by these, so they get a finer view."""
        tree, parts = self._tree, []
        remote, around = nearest(self._finder, tree.points, _AROUND + 1)[0][:, [1, -1]].T
        steps = np.maximum(self._steps_for(remote, around), _LEFT_OUT_STEP)
        for node in cut(tree, _LEFT_OUT):
            monitor.report(tree.start[node] / len(tree.points))
            own = np.arange(tree.start[node], tree.stop[node])
            resolution = Resolution(*self._table[steps[own].max()].tolist())
            view_at = functools.partial(self._view, tree.low[node], tree.high[node], remote[own].max(), hidden=node)
            rows = np.append(own, self._whole(view_at, resolution))
            parts.append(self._lumped.conditioner(rows, rows).precisions(len(own), SILENT))
        return unsorted(tree, np.concatenate(parts))

    def _around(self, places: Floats) -> Floats:
        return np.asarray(self._finder.query(places, [min(_AROUND, self._finder.n)])[0][:, 0])

    def _steps_for(self, remote: Floats, around: Floats) -> Integers:
        steps = np.zeros(len(remote), np.int64)
        for step, exposure, remoteness in reversed(self._needs):
            steps[(remote >= exposure * around) & (remote >= remoteness)] = step
        return steps

    def _groups(self, targets: Tree, has_patches: bool) -> Iterator[Groups]:
        remote, done = self._finder.query(targets.points)[0], 0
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
                remote * self._remoteness,
                steps,
                self._table,
                OVERHEAD[self._is_compiled],
                bool(has_patches),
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
        return rows[: view(self._tree, low, high, float(remote) * self._remoteness, resolution, int(hidden), rows)]

    def _alone(self, place: Floats, remote: float, step: int) -> Groups:
        """Return the group of one target, at a place in ranges."""
        rows = self._view(place, place, remote, Resolution(*self._table[step].tolist()))
        standing = rows.copy()
        if self._screens:
            stand(self._tree, place, place, remote, rows, standing)
        return Groups(np.arange(2), np.array([0, len(rows)]), rows, standing)

    def _resolution_for(self, angle: float) -> Resolution:
        """Sites are also lumped where the signal varies little between them beside the nugget."""
        sizes, axes = np.geomspace(1e-9, 1.0, 200), self._tree.points.shape[1]
        lags = sizes[:, None] * np.linalg.inv(self._metric.in_ranges(np.eye(axes)))[0]
        share = (0.02 if self._cell else 0.1) * min(angle, 1.0) ** 2
        is_small = [one.semivariance(lags) - one.nugget <= share * one.nugget for one in self._lumped.variograms]
        floor = min(sizes[np.all(is_small, axis=0)].max(initial=0.0), 0.2 * angle)
        return Resolution(float(angle), float(floor), 0.3 * float(min(angle, 1.0)) if self._smooth else 1.0)

    def _serves_cell(self, error: Callable[[Floats, Floats], Floats]) -> bool:
        """Return whether the compiled rules give the cell's own errors at some sites, where that is hardest."""
        for site in np.random.default_rng(0).integers(len(self._tree.points), size=8):
            alone, target = self._alone(self._tree.points[site], 0.0, 0), self._lumped.summary.points[site, None]
            wanted = error(target, self._lumped.explained(alone.rows, alone.places, target, self._cell))
            if not abs(error(target, self._explained(alone, target)) - wanted) <= _AS_GOOD * wanted:
                return False
        return True

    @functools.cached_property
    def _for_kernels(self) -> tuple[Model, View]:
        lumped, summary, primary = self._lumped, self._lumped.summary, self._lumped.variograms[0]
        support = Support.of(self._cell.sides if self._cell else None, summary.points.shape[1])
        prior = float(self._cell.variance(summary.points[:1])[0]) if self._cell else primary.nugget + primary.sill
        model = Model(lumped.covariance, support, prior, primary.nugget, lumped.sills, lumped.nuggets, lumped.reach)
        return model, View(summary.points.T.copy(), lumped.labels, summary.drift.T.copy(), summary.noise)

    def _explained(self, groups: Groups, targets: Floats) -> Floats:
        """Return the results of the groups' targets. LAPACK takes those that the kernels leave."""
        targets, firsts = targets[groups.firsts[0] : groups.firsts[-1]], groups.firsts - groups.firsts[0]
        out = np.full((len(targets), 1 + self._lumped.summary.drift.shape[1]), np.nan)
        if self._is_compiled:
            explain_groups(*self._for_kernels, groups._replace(firsts=firsts), targets, out)
        for group in np.flatnonzero(np.isnan(out[firsts[:-1], 0])):
            own, seen = slice(*firsts[group : group + 2]), slice(*groups.starts[group : group + 2])
            out[own] = self._lumped.explained(groups.rows[seen], groups.places[seen], targets[own], self._cell)
        return out
