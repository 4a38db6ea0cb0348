"""What secondaries add to a problem: their checks, their transforms, and the model of coregionalisation."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from .._data.box_cox import candidates
from .._data.measurements import Data, complete_rows, rows_of
from .._data.problem import Problem
from .._data.sites import extent, merge_sites
from .._data.stack import Secondaries, Stack, Tie, Variable
from .._data.transforms import TRANSFORMS, Transform
from .._geometry.crowding import nearest
from .._geometry.spacing import Spacing
from .._inference.candidates import FEWEST_SITES
from .._inference.coregional import fit_coregionalisation, rounded
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._variogram.coregional import Coregionalisation
from .._variogram.model import Variogram
from . import treatment
from .model import Model, stored_in
from .posing import pool

_ONE_PLACE = 1e-9  # of the extent
_COPY = 1e-8  # the share of the primary's variance that a copy leaves


def complete(secondaries: Mapping[str, Data], primary: Data, model: Model) -> dict[str, Data]:
    """Return the secondaries' complete measurements, having refused those that cannot serve."""
    stored = stored_in(model)
    if stored.joint is None and isinstance(stored.variogram, Variogram):
        raise KrigingError("For cokriging, each sill of VARIOGRAM is a matrix. Leave it blank to see one.")
    if stored.joint and len(stored.transforms) != 1 + len(secondaries):
        raise KrigingError(
            f"VARIOGRAM has {len(stored.transforms)} variables, and the run has {1 + len(secondaries)}. "
            "Give it a row for each."
        )
    others = {}
    for name, given in secondaries.items():
        if given.points.shape[1] != primary.points.shape[1]:
            raise KrigingError(f"The secondary {name!r} has other coordinates than the primary. Give both the same.")
        if not (np.isfinite(given.values) & np.isfinite(given.points).all(axis=1)).any():
            raise KrigingError(f"The secondary {name!r} has no values. Leave it out.")
        others[name] = treatment.substituted(rows_of(given, complete_rows(given)), Model())
        if not np.ptp(others[name].values):
            raise KrigingError(f"The secondary {name!r} is constant, so it tells nothing. Leave it out.")
    return others


def with_secondaries(
    alone: Problem,
    others: Mapping[str, Data],
    model: Model,
    posed: Callable[[Variogram, Monitor], Problem],
    monitor: Monitor,
) -> Problem:
    """Return the primary's problem with the others. ``posed`` returns that of the primary for another variogram."""
    stored = stored_in(model)
    if stored.joint:
        joint, problem = stored.joint, alone
        transforms = [named or _plain(one, model) for one, named in zip(others.values(), stored.transforms[1:])]
    else:
        monitor.report(0.0, "Fitting the model of coregionalisation.")
        choose = model.transform == "auto"
        transforms = [_closest(one, alone) if choose else _plain(one, model) for one in others.values()]
        joint = _fitted(alone, _variables(alone, others, transforms), monitor)
        problem = posed(joint.own(0), monitor)
    for name, total in zip(("the primary", *map(repr, others)), np.diag(joint.sills.sum(axis=0))):
        if not total:
            raise KrigingError(f"VARIOGRAM gives {name} no sill. Give it one, or leave VARIOGRAM blank.")
    variables = tuple(_tied(one, problem) for one in _variables(problem, others, transforms))
    return replace(problem, secondaries=Secondaries(variables, tuple(transforms), joint, _reach(problem)))


def _plain(data: Data, model: Model) -> Transform:
    return TRANSFORMS["log"] if model.transform == "log" and data.values.min() > 0.0 else Transform()


def _closest(data: Data, problem: Problem) -> Transform:
    """Return the transform under which a secondary follows the primary most closely, or else is least skewed."""
    some = slice(None, None, len(problem.values) // 5000 + 1)
    primary = problem.drift.residuals(problem.sites).values[some]
    tree = cKDTree(problem.frame.place(data.points), balanced_tree=False)
    beside = data.values[nearest(tree, problem.sites.points[some], 1)[1][:, 0]]
    among = candidates(data.values)
    if not (np.ptp(beside) and np.ptp(primary)):
        return among[0]
    closeness = [abs(np.corrcoef(transform.forward(beside), primary)[0, 1]) for transform in among]
    return among[int(np.argmax(closeness))] if max(closeness) > closeness[0] + 0.01 else among[0]


def _reach(problem: Problem) -> float:
    return _ONE_PLACE * (extent(problem.sites.points) or 1.0)


def _variables(problem: Problem, others: Mapping[str, Data], transforms: Sequence[Transform]) -> list[Variable]:
    """Return the secondaries' centred sites, in the primary's coordinates."""
    variables = []
    for (name, data), transform in zip(others.items(), transforms):
        sites = pool(merge_sites(problem.frame.place(data.points), data.values), data, transform, None)
        points = sites.points + sites.origin
        some = slice(None, None, len(points) // 20_000 + 1)
        distances, found = (column[:, 0] for column in nearest(problem.spacing.tree, points[some], 1))
        if distances.min() > 2.0 * extent(problem.sites.points) > 0.0:
            raise KrigingError(
                f"The secondary {name!r} lies far from every point of the primary. Check its extent and its CRS."
            )
        if distances.max() <= _reach(problem) and len(distances) >= FEWEST_SITES:
            pairs = np.array(
                [transform.inverse(sites.values[some]), problem.transform.inverse(problem.sites.values[found])]
            )
            if np.ptp(pairs, axis=1).all() and 1.0 - np.corrcoef(pairs)[0, 1] ** 2 < _COPY:
                raise KrigingError(
                    f"The secondary {name!r} is a copy of the primary, so it adds nothing. Leave it out."
                )
        variables.append(Variable(points, sites.values - sites.mean, sites.shares, sites.errors))
    return variables


def _tied(secondary: Variable, problem: Problem) -> Variable:
    """Return a secondary that knows which of its rows were measured together with a site of the primary."""
    spacing = Spacing(secondary.points, problem.embedding.centre(problem.sites.origin))
    reach = max(spacing.visit_reach(problem.sites.points[problem.spacing.measured]), _reach(problem))
    are_tied = nearest(problem.spacing.tree, secondary.points, 1, reach)[0][:, 0] < reach
    closeness = min(spacing.gap / (problem.spacing.gap or 1.0), 1.0)
    return replace(secondary, tie=Tie(reach, closeness), are_tied=are_tied)


def _fitted(problem: Problem, secondaries: list[Variable], monitor: Monitor) -> Coregionalisation:
    """Return the likeliest model of all the variables, in their own units."""
    sites = problem.drift.residuals(problem.sites)
    if len(sites.values) < FEWEST_SITES or not (sites.spread and problem.variogram.terms):
        raise KrigingError(
            f"To fit the model, the primary needs {FEWEST_SITES} sites whose values differ. Give VARIOGRAM."
        )
    variables = [Variable(sites.points, sites.values - sites.mean, sites.shares, sites.errors), *secondaries]
    spreads = np.array([one.values.std() or 1.0 for one in variables])
    standard = [
        replace(one, values=one.values / spread, errors=one.errors / spread**2)
        for one, spread in zip(variables, spreads)
    ]
    own = problem.variogram.stretched(sites.stretch).times(spreads[0] ** -2.0)
    joint = fit_coregionalisation(Stack.of(standard, _reach(problem)), own, monitor)
    return rounded(joint.times(spreads).stretched(1.0 / sites.stretch))
