"""The steps of cokriging: the secondaries' checks, their transforms, and the model of coregionalisation."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import cast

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
from .._inference.fixed import Fixed
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .._variogram.coregional import Coregionalisation
from .._variogram.model import Variogram
from .fit import posed
from .model import Model, stored_in
from .screening import substituted
from .sites import pool
from .step import Draft

_ONE_PLACE = 1e-9  # of the extent
_COPY = 1e-8  # the share of the primary's variance that a copy leaves


def screen_secondaries(draft: Draft, monitor: Monitor) -> Draft:
    """Keep the secondaries' complete measurements, and refuse those that cannot serve."""
    secondaries = draft.secondaries
    stored = stored_in(draft.model)
    if not secondaries:
        return draft
    if stored.joint is None and isinstance(stored.variogram, Variogram):
        raise KrigingError("For cokriging, each sill of VARIOGRAM is a matrix. Leave it blank to see one.")
    if stored.joint and len(stored.transforms) != 1 + len(secondaries):
        raise KrigingError(
            "VARIOGRAM has {count} variables, and the run has {total}. Give it a row for each.",
            count=len(stored.transforms),
            total=1 + len(secondaries),
        )
    others = {}
    for name, given in secondaries.items():
        if given.points.shape[1] != draft.data.points.shape[1]:
            raise KrigingError(
                "The secondary {name!r} has other coordinates than the primary. Give both the same.", name=name
            )
        if not (np.isfinite(given.values) & np.isfinite(given.points).all(axis=1)).any():
            raise KrigingError("The secondary {name!r} has no values. Leave it out.", name=name)
        others[name] = substituted(rows_of(given, complete_rows(given)), Model())
        if not np.ptp(others[name].values):
            raise KrigingError("The secondary {name!r} is constant, so it tells nothing. Leave it out.", name=name)
    return replace(draft, secondaries=others)


def add_secondaries(draft: Draft, monitor: Monitor) -> Draft:
    """Add the secondaries to the primary's problem, and fit the model of all unless it is given."""
    others = draft.secondaries
    model = draft.model
    problem = draft.problem
    stored = stored_in(model)
    if not others:
        return draft
    if stored.joint:
        joint = stored.joint
        transforms = [named or _plain(one, model) for one, named in zip(others.values(), stored.transforms[1:])]
    else:
        monitor.report(0.0, "Fitting the model of coregionalisation.")
        choose = model.transform == "auto"
        transforms = [_closest(one, problem) if choose else _plain(one, model) for one in others.values()]
        joint = _fitted(problem, _variables(problem, others, transforms), cast("Fixed", stored.variogram), monitor)
        problem = posed(draft, joint.own(0), monitor)[0]
    for name, total in zip((Message("the primary"), *map(repr, others)), np.diag(joint.sills.sum(axis=0))):
        if not total:
            raise KrigingError("VARIOGRAM gives {name} no sill. Give it one, or leave VARIOGRAM blank.", name=name)
    variables = tuple(_tied(one, problem) for one in _variables(problem, others, transforms))
    problem = replace(problem, secondaries=Secondaries(variables, tuple(transforms), joint, _reach(problem)))
    message = Message("The map was cokriged with {names}.", names=", ".join(others))
    return replace(draft, problem=problem).noting("secondaries", "cokriging", message)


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
                "The secondary {name!r} lies far from every point of the primary. Check its extent and its CRS.",
                name=name,
            )
        if distances.max() <= _reach(problem) and len(distances) >= FEWEST_SITES:
            pairs = np.array(
                [transform.inverse(sites.values[some]), problem.transform.inverse(problem.sites.values[found])]
            )
            if np.ptp(pairs, axis=1).all() and 1.0 - np.corrcoef(pairs)[0, 1] ** 2 < _COPY:
                raise KrigingError(
                    "The secondary {name!r} is a copy of the primary, so it adds nothing. Leave it out.", name=name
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


def _fitted(problem: Problem, secondaries: list[Variable], given: Fixed, monitor: Monitor) -> Coregionalisation:
    """Return the likeliest model of all the variables, in their own units. What is given is held for the primary."""
    sites = problem.drift.residuals(problem.sites)
    if len(sites.values) < FEWEST_SITES or not (sites.spread and problem.variogram.terms):
        raise KrigingError(
            "To fit the model, the primary needs {fewest_sites} sites whose values differ. Give VARIOGRAM.",
            fewest_sites=FEWEST_SITES,
        )
    variables = [Variable(sites.points, sites.values - sites.mean, sites.shares, sites.errors), *secondaries]
    spreads = np.array([one.values.std() or 1.0 for one in variables])
    standard = [
        replace(one, values=one.values / spread, errors=one.errors / spread**2)
        for one, spread in zip(variables, spreads)
    ]
    own = problem.variogram.stretched(sites.stretch).times(spreads[0] ** -2.0)
    joint = fit_coregionalisation(Stack.of(standard, _reach(problem)), own, given, monitor)
    return rounded(joint.times(spreads).stretched(1.0 / sites.stretch), given)
