"""Kriging, and the steps before it: screening the data and fitting the variogram."""

from __future__ import annotations

import itertools
from collections.abc import Collection
from dataclasses import replace
from typing import Any

import numpy as np

from .._data.channel import looks_like_sections
from .._data.conflicts import contradictions, crossings, wrong_levels
from .._data.measurements import Data, rows_of
from .._data.pieces import Pieces, whole_of
from .._data.screening import Finding, suspicious
from .._geometry.spacing import Spacing
from .._inference.empirical import EmpiricalVariogram
from .._inference.refit import refit
from .._methods.costs import fast_bytes
from .._methods.solver import Solver
from .._methods.table import TOO_MANY
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._runtime.monitor import Progress, monitor_of
from .._runtime.resources import require_memory
from .._steps import screening
from .._steps.model import Model, stored_in, text_of
from .._steps.step import Draft
from .._workflows import distributed, recipes
from .angles import AngleSurface, components
from .distributed import DistributedSurface
from .surface import Surface

_MOST_SOUNDINGS = 30_000  # that are searched for cross-sections unasked


def krige(
    data: Data | Pieces,
    model: Model | None = None,
    solver: Solver | None = None,
    *,
    progress: Progress = None,
    client: Any = None,
) -> Surface:
    """Fit what the model leaves open, solve the kriging system, and return its surface.

    Parameters
    ----------
    data : Data or Pieces
    model : Model, optional
        By default, ordinary kriging with a fitted variogram.
    solver : Solver, optional
        By default, the quickest exact method.
    progress : callable or Monitor, optional
        Called with the fraction done and a log line, which is mostly empty. Return True from it to cancel.
    client : distributed.Client, optional
        The Dask cluster of the method "distributed", which "auto" takes if the job does not fit this machine.

    Raises
    ------
    KrigingError
        If the input cannot be used.
    Cancelled
        If ``progress`` asked for it.

    Examples
    --------
    >>> surface = krige(Data([[0, 0], [10, 0]], [1.0, 3.0]), Model("spherical(1, 20)"))
    >>> surface.predict([[0, 0], [5, 0]]).round(6).tolist()
    [1.0, 2.0]
    """
    model = model or Model()
    if stored_in(model).joint:
        raise KrigingError("VARIOGRAM has matrices, as for cokriging. Give the secondaries too, or plain sills.")
    solver = solver or Solver()
    monitor = monitor_of(progress)
    if distributed.is_wanted(data.count if isinstance(data, Pieces) else len(data.values), model, solver, client):
        return DistributedSurface(data, model, solver, client, monitor)
    if isinstance(data, Pieces):
        require_memory(fast_bytes(data.count, 1), Message("Kriging {count:,} points", count=data.count), TOO_MANY)
        data = whole_of(data)
    if model.period is not None:
        return AngleSurface(data, model, solver, monitor)
    return Surface(recipes.krige(Draft(data, model, solver), monitor))


class VariogramFit:
    """What `fit_variogram` returns: the ``variogram`` as text, and ``used``, ``record`` and ``warnings``."""

    def __init__(self, draft: Draft) -> None:
        self._problem = draft.problem
        self.variogram = text_of(draft.problem)
        self.used = draft.used
        self.record = draft.record
        self.warnings = draft.record.warnings

    def empirical_variogram(self, cutoff: float | None = None, lag: float | None = None) -> EmpiricalVariogram:
        """Do as `Surface.empirical_variogram`."""
        return EmpiricalVariogram(self._problem, cutoff, lag)


def fit_variogram(
    data: Data, model: Model | None = None, *, locked: Collection[str] | None = None, progress: Progress = None
) -> VariogramFit:
    """Fit the variogram as `krige` would, without solving. The same data always give the same variogram.

    With ``locked``, the model's text is fitted again from where it stands, but for the numbers that are named:
    "nugget", or "sill", "range", "azimuth" or "ratio" with the number of a term, as in "range 1".

    Examples
    --------
    >>> fit_variogram(wells).variogram == krige(wells).variogram
    True
    >>> start = Model("nugget(0.1) + gaussian(1, 40)")
    >>> fit_variogram(wells, start, locked=["range 1", "azimuth 1", "ratio 1"]).variogram
    'nugget(...) + gaussian(..., 40)'
    """
    if model and model.period is not None:
        data, model = components(data, model, Solver())[1:3]
    draft = recipes.pose(Draft(data, model or Model(), Solver()), monitor_of(progress))
    problem = draft.problem
    if locked is not None:
        sites = problem.drift.residuals(problem.sites)
        problem = replace(
            problem, variogram=refit(sites, problem.variogram, locked, problem.embedding, monitor_of(progress))
        )
    return VariogramFit(replace(draft, problem=problem))


def screen(data: Data, model: Model | None = None) -> tuple[Finding, ...]:
    """Return what looks wrong in the measurements that a model would use.

    ================  ==============================================================================
    Kind              What it is
    ================  ==============================================================================
    no_data_code      Rows with a ``value`` such as -9999
    strays            Rows that lie far from all the rest
    wild_values       Rows that differ from their neighbours far more than those do from each other
    few_negative      The rows below zero, down to ``least``, where the others pile up against it
    class_codes       Values that are a few whole numbers, so many ``classes``
    crossing_lines    Rows in pairs, near which two lines of different values seem to cross
    contradictions    Likewise a point, and the sample of a line that disagrees with it
    wrong_levels      A row of each contour whose level does not fit between those of its neighbours
    cross_sections    The points lie on cross-sections of something long and narrow, such as a river
    angles            Values that wrap around at a ``period``, as directions do
    class_covariate   A ``covariate``, counted from 1, that is a few whole numbers
    ================  ==============================================================================

    Examples
    --------
    >>> (found,) = screen(Data(wells.points, wells.values + 50 * (np.arange(80) == 7)))
    >>> found.kind, found.rows.tolist()
    ('wild_values', [7])
    """
    model = replace(model or Model(), outliers="keep")
    used = screening.usable(data, model)[0]
    plain = screening.substituted(rows_of(data, used), model)
    found = suspicious(plain, screening.scale_of_wildness(plain.values, model), model.period)
    if plain.lines is not None:
        pairs = {
            "crossing_lines": crossings(plain, plain.lines),
            "contradictions": contradictions(plain, plain.lines, model.contours is not None),
            "wrong_levels": wrong_levels(plain, plain.lines, model.contours is not None),
        }
        found = itertools.chain(found, (Finding(kind, rows=rows.ravel()) for kind, rows in pairs.items() if len(rows)))
    elif model.channel is None and _may_be_sections(plain):
        found = itertools.chain(found, [Finding("cross_sections")])
    if model.period is not None:
        found = (one for one in found if one.kind in ("no_data_code", "strays", "class_covariate"))
    return tuple(replace(finding, rows=np.flatnonzero(used)[finding.rows]) for finding in found)


def _may_be_sections(data: Data) -> bool:
    is_small_map = data.points.shape[1] == 2 and len(data.values) <= _MOST_SOUNDINGS
    return is_small_map and Spacing(np.unique(data.points, axis=0)).is_on_lines and looks_like_sections(data)
