"""Kriging, and the variogram by itself."""

from __future__ import annotations

from .._data.measurements import Data, rows_of
from .._data.problem import Problem
from .._inference.empirical import EmpiricalVariogram
from .._methods.solver import DEFAULT_TOLERANCE, Solver
from .._runtime.monitor import Progress, monitor_of
from .._variogram.text import format_variogram
from .._workflows import kriging
from .._workflows.model import Model, transform_of
from .surface import Surface


def krige(
    data: Data, model: Model | None = None, solver: Solver | None = None, *, progress: Progress = None
) -> Surface:
    """Fit what the model leaves open, solve the kriging system, and return its surface.

    Parameters
    ----------
    data : Data
    model : Model, optional
        By default, ordinary kriging with a fitted variogram.
    solver : Solver, optional
        By default, the quickest exact method.
    progress : callable or Monitor, optional
        Called with the fraction done and a log line, which is mostly empty. Return True from it to cancel.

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
    return Surface(*kriging.krige(data, model, solver or Solver(), monitor_of(progress)), data, model)


class VariogramFit:
    """What `fit_variogram` returns: the ``variogram`` as text, and any ``warnings`` about it."""

    def __init__(self, problem: Problem, warnings: tuple[str, ...]) -> None:
        self._problem, self.variogram, self.warnings = problem, format_variogram(problem.variogram), warnings

    def empirical_variogram(self, cutoff: float | None = None, lag: float | None = None) -> EmpiricalVariogram:
        """Do as `Surface.empirical_variogram`."""
        return EmpiricalVariogram(self._problem, cutoff, lag)


def fit_variogram(data: Data, model: Model | None = None, *, progress: Progress = None) -> VariogramFit:
    """Fit the variogram as `krige` would, without solving. The same data always give the same variogram.

    Examples
    --------
    >>> fit_variogram(wells).variogram == krige(wells).variogram
    True
    """
    model, monitor, (used, warnings) = model or Model(), monitor_of(progress), kriging.usable(data)
    data = rows_of(data, used)
    sites, embedding = kriging.locate(data, transform_of(model), DEFAULT_TOLERANCE, monitor)
    problem = kriging.pose(data, sites, embedding, model, monitor)
    return VariogramFit(problem, (*warnings, *problem.warnings))
