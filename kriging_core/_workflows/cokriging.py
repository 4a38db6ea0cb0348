"""The steps from measurements of several variables to a solved system."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, replace

import numpy as np
from scipy.spatial import cKDTree

from .._data.box_cox import BoxCox, candidates
from .._data.measurements import Data, complete_rows, rows_of
from .._data.problem import Problem
from .._data.sites import extent, merge_sites
from .._data.stack import Stack, Variable
from .._data.transforms import TRANSFORMS, Transform
from .._geometry.crowding import nearest
from .._inference.coregional import fit_coregionalisation, rounded
from .._inference.fixed import Fixed
from .._inference.scales import FEWEST_SITES
from .._methods.coregional import CoMethod, Secondaries
from .._methods.solver import Solver
from .._methods.table import check_machine
from .._prediction.predictor import Fitted
from .._runtime.arrays import Flags, Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._runtime.resources import require_memory
from .._solutions.coregional import MOST_DENSE
from .._variogram.coregional import MOST_VARIABLES, format_coregionalisation, has_matrices, parse_coregionalisation
from .._variogram.text import parse_text
from . import automatic, kriging, treatment
from .model import Indicator, Model, text_of, variogram_of

_ONE_PLACE = 1e-9  # of the extent
_COPY = 1e-8  # the share of the primary's variance that a copy leaves
_BYTES_PER_ROW = 2000.0


def cokrige(
    data: Data, secondaries: Mapping[str, Data], model: Model, solver: Solver, monitor: Monitor
) -> tuple[Fitted, Flags, Data, str]:
    """Do as `kriging.krige`, and return the model's text too."""
    _check(secondaries, model, solver)
    is_fitted = not has_matrices(model.variogram)
    problem, used, plain = kriging.prepare(data, model, solver, monitor.part(0.0, 0.3 * is_fitted))
    others = {name: _complete(name, one, data) for name, one in secondaries.items()}
    text = _fitted_text(problem, others, model, monitor.part(0.3, 0.6)) if is_fitted else str(model.variogram)
    joint, numbers = parse_coregionalisation(text)
    if len(numbers) != 1 + len(others):
        raise KrigingError(
            f"VARIOGRAM has {len(numbers)} variables, and the run has {1 + len(others)}. Give it a row for each."
        )
    if is_fitted:  # from the text, so that the same text gives the same sums
        problem = kriging.prepare(data, replace(model, variogram=text), solver, monitor.part(0.6, 0.6).quiet())[0]
    variables = [
        _variable(name, one, _transform(one, model, named), problem)
        for (name, one), named in zip(others.items(), numbers[1:])
    ]
    for name, total in zip(("the primary", *map(repr, others)), np.diag(joint.sills.sum(axis=0))):
        if not total:
            raise KrigingError(f"VARIOGRAM gives {name} no sill. Give it one, or leave VARIOGRAM blank.")
    rows = len(problem.values) + sum(len(one.values) for one in variables)
    name = solver.method if solver.method != "auto" else "direct" if rows <= MOST_DENSE else "fast"
    check_machine(name, rows)
    require_memory(
        rows * (4.0 * rows if name == "direct" else _BYTES_PER_ROW),
        f"Cokriging of {rows:,} measurements",
        "Thin the secondaries.",
    )
    helpers = Secondaries(
        tuple(variables), joint.stretched(problem.sites.stretch), problem.sites.spread, _reach(problem)
    )
    monitor.detail(0.6 * is_fitted, f"Solving for {rows:,} measurements by the {name} method: {text}")
    fitted = kriging.solve_problem(
        problem, CoMethod(replace(solver, method=name), False, helpers), monitor.part(0.6 * is_fitted, 0.95)
    )
    return automatic.with_error_model(fitted, model, monitor.part(0.95, 1.0)), used, plain, text


def _check(secondaries: Mapping[str, Data], model: Model, solver: Solver) -> None:
    given = variogram_of(model)
    for is_wrong, message in (
        (
            model.barriers is not None,
            "Cokriging cannot go around BARRIERS. Leave them out, or give the others as covariates.",
        ),
        (
            not 0 < len(secondaries) < MOST_VARIABLES,
            f"Cokriging takes 1 to {MOST_VARIABLES - 1} secondaries, and there are {len(secondaries)}.",
        ),
        (solver.method not in ("auto", "direct", "fast"), f"METHOD={solver.method} cannot cokrige. Use METHOD=auto."),
        (
            model.mean is not None or isinstance(model.transform, Indicator),
            "Cokriging takes no known MEAN, and no indicator.",
        ),
        (
            isinstance(given, Fixed) and given.model in ("linear", "power"),
            "Cokriging needs a MODEL with a sill. Set MODEL=auto.",
        ),
        (
            not (isinstance(given, Fixed) or has_matrices(model.variogram)),
            "For cokriging, each sill of VARIOGRAM is a matrix. Leave it blank to see one.",
        ),
    ):
        if is_wrong:
            raise KrigingError(message)


def _complete(name: str, given: Data, primary: Data) -> Data:
    if given.points.shape[1] != primary.points.shape[1]:
        raise KrigingError(f"The secondary {name!r} has other coordinates than the primary. Give both the same.")
    if not (np.isfinite(given.values) & np.isfinite(given.points).all(axis=1)).any():
        raise KrigingError(f"The secondary {name!r} has no values. Leave it out.")
    data = treatment.substituted(rows_of(given, complete_rows(given)), Model())
    if not np.ptp(data.values):
        raise KrigingError(f"The secondary {name!r} is constant, so it tells nothing. Leave it out.")
    return data


def _transform(data: Data, model: Model, named: dict[str, float] | None) -> Transform:
    if named:
        return BoxCox(**named)
    return TRANSFORMS["log"] if model.transform == "log" and data.values.min() > 0.0 else Transform()


def _reach(problem: Problem) -> float:
    return _ONE_PLACE * (extent(problem.sites.points) or 1.0)


def _variable(name: str, data: Data, transform: Transform, problem: Problem) -> Variable:
    """Return a secondary's centred sites, in the primary's coordinates."""
    sites = merge_sites(problem.frame.place(data.points), transform.forward(data.values))
    sites, points = kriging.pool(sites, data, transform, None), sites.points + sites.origin
    distances, found = (
        column[:, 0] for column in nearest(problem.spacing.tree, points[:: len(points) // 20_000 + 1], 1)
    )
    if distances.min() > 2.0 * extent(problem.sites.points) > 0.0:
        raise KrigingError(
            f"The secondary {name!r} lies far from every point of the primary. Check its extent and its CRS."
        )
    is_shared = distances <= _reach(problem)
    if is_shared.all() and len(is_shared) >= FEWEST_SITES:
        own = data.values[np.unique(sites.site_of, return_index=True)[1]][:: len(points) // 20_000 + 1][is_shared]
        primary = problem.transform.inverse(problem.sites.values[found[is_shared]])
        if np.ptp(own) and np.ptp(primary) and 1.0 - np.corrcoef(own, primary)[0, 1] ** 2 < _COPY:
            raise KrigingError(f"The secondary {name!r} is a copy of the primary, so it adds nothing. Leave it out.")
    return Variable(points, sites.values - sites.mean, sites.shares, sites.errors, bool(is_shared.all()))


def _fitted_text(problem: Problem, others: Mapping[str, Data], model: Model, monitor: Monitor) -> str:
    monitor.report(0.0, "Fitting the model of coregionalisation.")
    sites = problem.drift.residuals(problem.sites)
    if len(sites.values) < FEWEST_SITES or not (sites.spread and problem.variogram.terms):
        raise KrigingError(
            f"To fit the model, the primary needs {FEWEST_SITES} sites whose values differ. Give VARIOGRAM."
        )
    transforms = [
        _closest(one, problem, sites.standardised) if model.transform == "auto" else _transform(one, model, None)
        for one in others.values()
    ]
    variables = [Variable(sites.points, sites.values - sites.mean, sites.shares, sites.errors)]
    variables += [
        _variable(name, one, transform, problem) for (name, one), transform in zip(others.items(), transforms)
    ]
    spreads = np.array([one.values.std() or 1.0 for one in variables])
    standard = [
        replace(one, values=one.values / spread, errors=one.errors / spread**2)
        for one, spread in zip(variables, spreads)
    ]
    own = problem.variogram.stretched(sites.stretch).times(spreads[0] ** -2.0)
    joint = (
        fit_coregionalisation(Stack.of(standard, _reach(problem)), own, monitor)
        .times(spreads)
        .stretched(1.0 / sites.stretch)
    )
    numbers = [asdict(transform) if isinstance(transform, BoxCox) else None for transform in transforms]
    return format_coregionalisation(rounded(joint), [parse_text(text_of(problem))[1], *numbers])


def _closest(data: Data, problem: Problem, primary: Floats) -> Transform:
    """Return the transform under which a secondary follows the primary most closely, or else is least skewed."""
    finder, step = cKDTree(problem.frame.place(data.points), balanced_tree=False), len(primary) // 5000 + 1
    beside, among = data.values[nearest(finder, problem.sites.points[::step], 1)[1][:, 0]], candidates(data.values)
    if not np.ptp(beside):
        return among[0]
    closeness = [abs(np.corrcoef(transform.forward(beside), primary[::step])[0, 1]) for transform in among]
    return among[int(np.argmax(closeness))] if max(closeness) > closeness[0] + 0.01 else among[0]
