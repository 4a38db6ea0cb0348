"""The thin-plate spline."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .._data.measurements import Data
from .._data.screening import Finding
from .._geometry.grid import Grid
from .._methods.solver import DEFAULT_TOLERANCE, Solver
from .._runtime.errors import KrigingError
from .._runtime.monitor import Progress, monitor_of
from .._steps.model import Model
from .._steps.screening import usable
from .._steps.step import Draft
from .._workflows import spline as workflow
from .._workflows.validation import Validation
from .surface import Surface


class Spline(Surface):
    """The surface that `spline` returns. Its `variogram` is a name only, which no `Model` accepts."""

    def __init__(self, draft: Draft, grid: Grid | None) -> None:
        super().__init__(draft)
        self._grid = grid

    @property
    def smoothing(self) -> float:
        """The smoothing that was used. It is more than was asked for where points are too close for that."""
        return self._fitted.problem.variogram.nugget

    @property
    def method(self) -> str:
        """The route that was taken: "dual", "multigrid", or with barriers "lattice"."""
        method = self.record.choice("solve")
        return method if method in ("lattice", "multigrid") else "dual"

    def with_values(self, values: ArrayLike, *, progress: Progress = None) -> Spline:
        """Do as `Surface.with_values`."""
        data = self._other(values)
        model = self._model
        tolerance = self.solver.tolerance
        if model.outliers != "keep" or model.contours or not np.array_equal(usable(data, model)[0], self._used):
            return spline(
                data,
                self.smoothing,
                self.method.replace("lattice", "auto"),
                self._grid,
                tolerance=tolerance,
                model=model,
                progress=progress,
            )
        return Spline(workflow.with_values(self._draft, data, monitor_of(progress)), self._grid)

    def cross_validate(
        self,
        folds: int | None = None,
        blocks: bool = False,
        *,
        map_distances: bool = False,
        trials: int = 3000,
        progress: Progress = None,
    ) -> Validation:
        """Do as `Surface.cross_validate`, for the dual route."""
        if self.method == "multigrid":
            raise KrigingError("METHOD=multigrid cannot be cross-validated. Use METHOD=dual.")
        return super().cross_validate(folds, blocks, map_distances=map_distances, trials=trials, progress=progress)

    def diagnose(
        self, validation: Validation | None = None, span: tuple[float, float] | None = None
    ) -> tuple[Finding, ...]:
        """Do as `Surface.diagnose`. Skew and trend do a spline no harm."""
        return tuple(found for found in super().diagnose(validation, span) if found.kind not in ("skew", "trend"))


def spline(
    data: Data,
    smoothing: float = 0.0,
    method: str = "auto",
    grid: Grid | None = None,
    *,
    tolerance: float = DEFAULT_TOLERANCE,
    model: Model | None = None,
    progress: Progress = None,
) -> Spline:
    """Return the surface that bends least. Up to five places that lie very far from the rest are skipped.

    Parameters
    ----------
    data : Data
        With two coordinates.
    smoothing : float
        0 passes through every point. It is an area, and equals that of SciPy's ``RBFInterpolator``.
    method : {"auto", "dual", "multigrid"}
        "dual", which "auto" takes, is exact within the tolerance. "multigrid" solves on the cells of ``grid``, and
        gives predictions there and nothing else.
    model : Model, optional
        Its ``non_detects``, ``outliers``, ``minimum``, ``maximum``, ``barriers`` and ``contours`` are used.
    tolerance, progress
        As for `Solver` and `krige`.

    Examples
    --------
    >>> plane = Data([[0, 0], [1, 0], [0, 1], [1, 1]], [0.0, 1.0, 2.0, 3.0])
    >>> spline(plane).predict([[2, 2]]).round(6).tolist()
    [6.0]
    """
    if not 0.0 <= smoothing <= 1e100:
        raise KrigingError("SMOOTHING={smoothing:g} must be zero or more, up to 1e100.", smoothing=smoothing)
    if method not in ("auto", "dual", "multigrid"):
        raise KrigingError("METHOD={method!r} is not known. Choose one of auto, dual, multigrid.", method=method)
    if method == "multigrid" and (grid is None or not len(grid.x) * len(grid.y)):
        raise KrigingError("METHOD=multigrid needs a grid to solve on. Give one, or use METHOD=dual.")
    if method == "dual" and model and model.barriers and model.barriers.lines:
        raise KrigingError("METHOD={method} cannot go around BARRIERS. Use METHOD=auto.", method=method)
    if model and model.period is not None:
        raise KrigingError("PERIOD cannot be combined with a spline. Use kriging.")
    cells = grid if method == "multigrid" else None
    given = model or Model()
    model = Model(
        non_detects=given.non_detects,
        outliers=given.outliers,
        minimum=given.minimum,
        maximum=given.maximum,
        barriers=given.barriers,
        contours=given.contours,
    )
    draft = Draft(data, model, Solver(tolerance=tolerance))
    return Spline(workflow.spline(draft, smoothing, cells, monitor_of(progress)), grid)
