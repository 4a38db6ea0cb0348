"""From a surface to the places at which more samples help most."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..._data.area import SampledArea
from ..._data.measurements import Data
from ..._data.transforms import Moments
from ..._prediction.points import at_places
from ..._prediction.predictor import Fitted
from ..._runtime.arrays import Flags, Floats, Integers
from ..._runtime.errors import KrigingError
from ..._runtime.monitor import Monitor
from ..._runtime.threads import run_all
from ..._uncertainty.error_model import Stationary
from .focus import Focus, focus_on, spread_seeds
from .goals import Goal, LeastMisjudged, LeastVariance
from .ground import Brief, Nodes, distances_to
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
    brief: Brief,
    threshold: float | None,
    covariates: Callable[[Floats], Floats],
    monitor: Monitor,
) -> SamplePlan:
    """Return the plan for the best map, or with a threshold for the least ground on its wrong side."""

    def described(places: Floats, part: Monitor) -> _Places:
        return _described(fitted, brief.cartesian(places), fitted.place(places), covariates(places), part)

    searched = max(_SEARCHED, _SEARCHED_PER_SAMPLE * brief.count)
    inside = brief.holds(data.points).mean() * len(fitted.solution.system)
    nodes = brief.nodes(int(np.clip(_NODES_PER_SAMPLE * (inside + brief.count), searched, _MOST_NODES)), data)
    _warn_if_elsewhere(nodes, data, monitor)
    ground = described(nodes.places, monitor.part(0.0, 0.4))
    mapped = np.flatnonzero(np.isfinite(ground.estimates[:, 0]))
    if not len(mapped):
        raise KrigingError("The map has no value in the MASK. Check its place, the covariates and the barriers.")
    nodes, ground = Nodes(*(column[mapped] for column in nodes)), ground.take(mapped)
    found = fitted.distribution(ground.estimates.T)
    goal: Goal = (
        LeastVariance(found, nodes.areas) if threshold is None else LeastMisjudged(found, nodes.areas, threshold)
    )

    sites = cKDTree(brief.cartesian(data.points), balanced_tree=False)
    places, rows = brief.choices(nodes, sites, monitor.part(0.4, 0.4))
    usable, choices = len(rows), brief.cartesian(places[rows])
    focus, groups = Focus(*[np.arange(len(mapped))] * 3), None
    if len(mapped) > _SPARE * searched:
        nearest = rows if brief.candidates is None else cKDTree(ground.cartesian).query(choices)[1]
        signal_shares = 1.0 - fitted.solution.system.variogram.nugget / ground.variances
        promises = (goal.stakes / nodes.areas * signal_shares**2)[nearest]
        gaps = sites.query(choices, list(range(1, min(_NEIGHBOURS, sites.n) + 1)))[0].mean(axis=1)
        seeds = spread_seeds(choices, promises, gaps, brief, monitor.part(0.4, 0.5))
        focus = focus_on(seeds, ground.cartesian, searched)
        groups = seeds if fitted.problem.measurements > _CONDITIONED_TOGETHER else None

    # The search runs over the kept nodes, and then any candidates. `origins` has the row of each that may be sampled.
    searching = ground.take(focus.kept)
    origins = np.where(np.isin(focus.kept, rows), focus.kept, -1)
    if brief.candidates is not None:
        rows = rows[_nearest_to(searching.cartesian, choices, max(_MOST_CANDIDATES, 2 * brief.count))]
        others = described(places[rows], monitor.part(0.5, 0.55))
        known = np.flatnonzero(np.isfinite(others.estimates[:, 0]))
        usable -= len(rows) - len(known)
        searching = _Places(*map(np.concatenate, zip(searching, others.take(known))))
        origins = np.append(np.full(len(focus.kept), -1), rows[known])
    if (origins < 0).all():
        raise KrigingError("The map has no value where samples may be taken. Check CANDIDATES and MIN_DISTANCE.")
    labels = np.zeros(len(origins), np.int64)
    if groups:
        labels = groups.groups()[cKDTree(groups.places).query(searching.cartesian)[1]]
    covariance = _covariance(fitted, searching, labels, monitor.part(0.55, 0.7))
    chosen, errors = _search(fitted, searching, covariance, origins >= 0, focus, goal, brief, monitor.part(0.7, 1.0))
    brief.warn_if_short(len(chosen), usable, monitor)
    rows = origins[chosen]
    return SamplePlan(places[rows], None if brief.candidates is None else rows, errors[0], np.array(errors[1:]))


def _described(fitted: Fitted, cartesian: Floats, places: Floats, covariates: Floats, monitor: Monitor) -> _Places:
    plain = replace(fitted, errors=Stationary(), balance=0.0)
    mean, *moments = at_places(plain, places, covariates, True, monitor)
    variances = np.maximum(moments[0] / (fitted.solution.system.scale or 1.0), 1e-14)
    estimates = fitted.calibrated(places, mean, Moments(*moments))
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


def _covariance(fitted: Fitted, places: _Places, labels: Integers, monitor: Monitor) -> Floats:
    """Return that of the errors, within each group of places. Its diagonal is that of the map."""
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
    brief: Brief,
    monitor: Monitor,
) -> tuple[list[int], list[float]]:
    """Return the chosen places by rank, and the goal's measure before them and after each."""
    nugget = fitted.solution.system.variogram.nugget
    weights = np.bincount(focus.owners, goal.stakes[focus.rows], len(is_allowed)) / places.variances

    def blocked_by(site: int) -> Flags:
        return brief.are_too_close(distances_to(places.cartesian[site], places.cartesian))

    sites = best_sites(Design(covariance, weights, nugget, brief.count), is_allowed, blocked_by, monitor.part(0.0, 0.8))
    losses = goal.losses(np.arange(len(goal.stakes)), np.zeros(len(goal.stakes)))
    elsewhere = losses.sum() - losses[focus.rows].sum()
    design = Design(covariance, weights, nugget, len(sites))
    ranked, errors = list[int](), [goal.measure(losses.sum())]
    for site in by_rank(design, sites):
        monitor.report(0.8 + 0.2 * len(ranked) / len(sites))
        shares = (covariance.diagonal() - design.variances) / places.variances
        ranked.append(site)
        errors.append(goal.measure(elsewhere + goal.losses(focus.rows, shares[focus.owners]).sum()))
    return ranked, errors
