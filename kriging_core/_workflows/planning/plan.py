"""From a surface to the places at which more samples help most."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..._data.area import SampledArea
from ..._data.measurements import Data
from ..._geometry.crowding import nearest
from ..._prediction.points import with_and_without_calibration
from ..._prediction.predictor import Fitted
from ..._runtime.arrays import Flags, Floats, Integers
from ..._runtime.errors import KrigingError
from ..._runtime.monitor import Monitor
from ..._runtime.threads import run_all
from .focus import Focus, Seeds, focus_on, spread_seeds
from .goals import Goal, LeastMisjudged, LeastVariance
from .ground import Constraints, Nodes, distances_to
from .search import Design, best_sites, by_rank

# The ground is cut finely enough to show the gaps between the samples, and the search takes a dense matrix of some.
_NODES_PER_SAMPLE, _MOST_NODES = 10, 250_000
_SEARCHED, _SEARCHED_PER_SAMPLE, _MOST_CANDIDATES = 2400, 5, 1500
_SPARE = 1.15  # a polygon's edge cuts more cells than it fills
_NEIGHBOURS = 4  # a gap is the mean distance to so many samples
_CONDITIONED_TOGETHER = 4000  # measurements; with more, each group of seeds has errors of its own


@dataclass(frozen=True)
class SamplePlan:
    """What `plan_samples` and `plan_survey` return.

    Attributes
    ----------
    points
        The new samples, the most useful first.
    rows
        Their rows among the candidates, or None if there were none.
    error_before, errors_after
        The goal's measure now, and after each sample.

    Examples
    --------
    >>> plan = plan_samples(krige(wells), 3, candidates=[[5, 5], [50, 50], [95, 95], [95, 5]])
    >>> len(plan.rows), bool(plan.error_before > plan.errors_after[0] > plan.errors_after[2])
    (3, True)
    """

    points: Floats
    rows: Integers | None
    error_before: float
    errors_after: Floats


class _Places(NamedTuple):
    """Some places in ``cartesian`` and in the ``solver``'s coordinates, with their ``drift``.

    ``variances`` are those of a new measurement by the variogram alone, in the system's units. ``estimates`` has a row
    of the map's distribution for each.
    """

    cartesian: Floats
    solver: Floats
    drift: Floats
    variances: Floats
    estimates: Floats

    def take(self, rows: Integers) -> _Places:
        return _Places(*(column[rows] for column in self))


def plan(
    fitted: Fitted,
    data: Data,
    constraints: Constraints,
    threshold: float | None,
    covariates: Callable[[Floats], Floats],
    monitor: Monitor,
) -> SamplePlan:
    """Return the plan for the best map, or with a threshold for the least ground on its wrong side."""

    def described(places: Floats, part: Monitor) -> _Places:
        return _described(fitted, constraints.cartesian(places), fitted.place(places), covariates(places), part)

    searched = max(_SEARCHED, _SEARCHED_PER_SAMPLE * constraints.count)
    inside = constraints.holds(data.points).mean() * len(fitted.solution.system)
    nodes = constraints.nodes(
        int(np.clip(_NODES_PER_SAMPLE * (inside + constraints.count), searched, _MOST_NODES)), data
    )
    _warn_if_elsewhere(nodes, data, monitor)
    ground = described(nodes.places, monitor.part(0.0, 0.4))
    mapped = np.flatnonzero(np.isfinite(ground.estimates[:, 0]))
    if not len(mapped):
        raise KrigingError("The map has no value in the MASK. Check its place, the covariates and the barriers.")
    nodes = Nodes(*(column[mapped] for column in nodes))
    ground = ground.take(mapped)
    found = fitted.distribution(ground.estimates.T)
    goal: Goal = (
        LeastVariance(found, nodes.areas) if threshold is None else LeastMisjudged(found, nodes.areas, threshold)
    )

    sites = cKDTree(constraints.cartesian(data.points), balanced_tree=False)
    places, rows = constraints.choices(nodes, sites, monitor.part(0.4, 0.4))
    usable = len(rows)
    choices = constraints.cartesian(places[rows])
    focus = Focus(*[np.arange(len(mapped))] * 3)
    groups = None
    if len(mapped) > _SPARE * searched:
        closest = rows if constraints.candidates is None else cKDTree(ground.cartesian).query(choices)[1]
        signal_shares = 1.0 - fitted.solution.system.variogram.nugget / ground.variances
        promises = (goal.sensitivities / nodes.areas * signal_shares**2)[closest]
        gaps = sites.query(choices, list(range(1, min(_NEIGHBOURS, sites.n) + 1)))[0].mean(axis=1)
        seeds = spread_seeds(choices, promises, gaps, constraints, monitor.part(0.4, 0.5))
        focus = focus_on(seeds, ground.cartesian, searched)
        groups = seeds if fitted.problem.measurements > _CONDITIONED_TOGETHER else None

    # The search runs over the kept nodes, and then any candidates. `origins` has the row of each that may be sampled.
    searching = ground.take(focus.kept)
    origins = np.where(np.isin(focus.kept, rows), focus.kept, -1)
    if constraints.candidates is not None:
        rows = rows[_nearest_to(searching.cartesian, choices, max(_MOST_CANDIDATES, 2 * constraints.count))]
        others = described(places[rows], monitor.part(0.5, 0.55))
        known = np.flatnonzero(np.isfinite(others.estimates[:, 0]))
        usable -= len(rows) - len(known)
        searching = _Places(*map(np.concatenate, zip(searching, others.take(known))))
        origins = np.append(np.full(len(focus.kept), -1), rows[known])
    if (origins < 0).all():
        raise KrigingError("The map has no value where samples may be taken. Check CANDIDATES and MIN_DISTANCE.")
    covariance = _covariance(fitted, searching, groups, monitor.part(0.55, 0.65))
    chosen = _search(fitted, searching, covariance, origins >= 0, focus, goal, constraints, monitor.part(0.65, 0.85))
    del covariance

    # A node that is sampled has no error left, but the ground around it has. So the plan is scored at other places.
    scoring = described(_within_cells(nodes.places, focus), monitor.part(0.85, 0.9))
    is_mapped = np.isfinite(scoring.estimates[:, 0])
    for own, of_nodes in zip(scoring, searching):
        own[~is_mapped] = of_nodes[: len(is_mapped)][~is_mapped]
    both = _Places(*map(np.concatenate, zip(scoring, searching.take(np.array(chosen)))))
    errors = _measures(fitted, both, _covariance(fitted, both, groups, monitor.part(0.9, 1.0)), focus, goal)
    constraints.warn_if_short(len(chosen), usable, monitor)
    rows = origins[chosen]
    return SamplePlan(places[rows], None if constraints.candidates is None else rows, errors[0], np.array(errors[1:]))


def _described(fitted: Fitted, cartesian: Floats, places: Floats, covariates: Floats, monitor: Monitor) -> _Places:
    estimates, plain = with_and_without_calibration(fitted, places, covariates, monitor)
    variances = np.maximum(plain[1] / (fitted.solution.system.scale or 1.0), 1e-14)
    return _Places(cartesian, places, fitted.problem.drift.columns(places, covariates), variances, estimates.T)


def _warn_if_elsewhere(nodes: Nodes, data: Data, monitor: Monitor) -> None:
    if not SampledArea(data).covers(nodes.places).any():
        monitor.warn("The MASK lies outside the sampled area, so the points tell little about it. Check its CRS.")


def _nearest_to(nodes: Floats, candidates: Floats, most: int) -> Integers:
    """Return at most so many of the candidates: the nearest of each node, then the second nearest, and so on."""
    if len(candidates) <= most:
        return np.arange(len(candidates))
    shuffled = np.random.default_rng(0).permutation(nodes)
    ranked = np.append(cKDTree(candidates).query(shuffled, 16)[1].T, np.arange(len(candidates)))
    return np.asarray(ranked[np.sort(np.unique(ranked, return_index=True)[1])][:most])


def _within_cells(nodes: Floats, focus: Focus) -> Floats:
    """Return a place at random in the ground that each kept node stands for."""
    rng = np.random.default_rng(0)
    members = np.empty(len(focus.kept), np.int64)
    order = rng.permutation(len(focus.rows))
    members[focus.owners[order]] = focus.rows[order]
    side = np.median(nearest(cKDTree(nodes), nodes[members], 2)[0][:, -1])
    return np.asarray(nodes[members] + side * rng.uniform(-0.5, 0.5, (len(members), 2)))


def _covariance(fitted: Fitted, places: _Places, seeds: Seeds | None, monitor: Monitor) -> Floats:
    """Return that of the errors, within each group of any seeds. Its diagonal is that of the map."""
    labels = np.zeros(len(places.variances), np.int64)
    if seeds:
        labels = seeds.groups()[cKDTree(seeds.places).query(places.cartesian)[1]]
    joint = fitted.solution.joint_errors(len(labels), monitor.part(0.0, 0.3))
    signals = np.maximum(places.variances - fitted.solution.system.variogram.nugget, 0.0)

    def within(rows: Integers) -> Floats:
        piece = joint.piece(places.solver[rows], places.drift[rows], np.ones((len(rows), 1)), True)
        block = np.asfortranarray(piece.covariance)
        factors = np.sqrt(signals[rows] / np.maximum(block.diagonal(), 1e-14))
        block *= factors
        block *= factors[:, None]
        return block

    groups = [np.flatnonzero(labels == label) for label in np.unique(labels)]
    blocks = run_all(within, groups, monitor.part(0.3, 1.0))
    if len(blocks) == 1:
        return blocks[0]
    covariance = np.zeros((len(labels), len(labels)), order="F")
    for rows, block in zip(groups, blocks):
        covariance[np.ix_(rows, rows)] = block
    return covariance


def _search(
    fitted: Fitted,
    places: _Places,
    covariance: Floats,
    is_allowed: Flags,
    focus: Focus,
    goal: Goal,
    constraints: Constraints,
    monitor: Monitor,
) -> list[int]:
    """Return the chosen places by rank."""
    nugget = fitted.solution.system.variogram.nugget
    weights = np.bincount(focus.owners, goal.sensitivities[focus.rows], len(is_allowed)) / places.variances

    def blocked_by(site: int) -> Flags:
        return constraints.are_too_close(distances_to(places.cartesian[site], places.cartesian))

    sites = best_sites(Design(covariance, weights, nugget, constraints.count), is_allowed, blocked_by, monitor)
    return list(by_rank(Design(covariance, weights, nugget, len(sites)), sites))


def _measures(fitted: Fitted, places: _Places, covariance: Floats, focus: Focus, goal: Goal) -> list[float]:
    """Return the goal's measure before the samples, and after each. They follow one place for each kept node."""
    losses = goal.losses(np.arange(len(goal.sensitivities)), np.zeros(len(goal.sensitivities)))
    elsewhere = losses.sum() - losses[focus.rows].sum()
    samples = range(len(focus.kept), len(covariance))
    design = Design(covariance, np.zeros(len(covariance)), fitted.solution.system.variogram.nugget, len(samples))
    measures = [goal.measure(losses.sum())]
    for slot, sample in enumerate(samples):
        design.fill(slot, sample)
        shares = (covariance.diagonal() - design.variances) / places.variances
        measures.append(goal.measure(elsewhere + goal.losses(focus.rows, shares[focus.owners]).sum()))
    return measures
