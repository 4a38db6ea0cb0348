"""The likeliest class."""

from __future__ import annotations

import contextlib
from collections.abc import Generator
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._data.classes import Classes
from .._data.measurements import Data
from .._geometry.grid import Grid
from .._methods.solver import Solver
from .._prediction.tiles import Tile
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Progress, monitor_of
from .._steps.model import Indicator, Model
from .kriging import krige


class ClassSurface:
    """Indicator kriging of each class of some data, whose values are codes. ``codes`` are in ascending order.

    Each class has its own variogram, in ``surfaces``. Their probabilities are scaled to add up to one.

    Examples
    --------
    >>> soils = ClassSurface(Data(wells.points, 1 + (wells.points[:, 0] > 50)))
    >>> soils.codes[soils.probabilities([[10, 50], [90, 50]]).argmax(axis=0)].tolist()
    [1.0, 2.0]
    """

    def __init__(
        self, data: Data, model: Model | None = None, solver: Solver | None = None, *, progress: Progress = None
    ) -> None:
        self.codes: Floats = np.sort(Classes(data.values).codes)
        if not len(self.codes):
            raise KrigingError("No point has a class. Give at least one.")
        model = replace(model or Model(), transform=Indicator(0.5))
        is_known = np.isfinite(data.values)
        self._shares = np.array([np.mean(data.values[is_known] == code) for code in self.codes])
        self.surfaces = [
            krige(replace(data, values=np.where(is_known, data.values == code, np.nan)), model, solver, progress=part)
            for code, part in zip(self.codes, monitor_of(progress).split(len(self.codes)))
        ]

    def probabilities(
        self, targets: ArrayLike, *, covariates: ArrayLike | None = None, progress: Progress = None
    ) -> Floats:
        """Return a row for each class. Arguments are as for `Surface.predict`."""
        parts = zip(self.surfaces, monitor_of(progress).split(len(self.codes)))
        return self._summing_to_one([one.predict(targets, covariates=covariates, progress=part) for one, part in parts])

    def tiles(self, grid: Grid, *, client: Any = None, progress: Progress = None) -> Generator[Tile, None, None]:
        """Yield tiles whose ``prediction`` is the likeliest code, and whose ``probability`` has a layer for each."""
        monitors = [monitor_of(progress), *[None] * len(self.codes)]
        with contextlib.ExitStack() as stack:
            each = (one.tiles(grid, client=client, progress=monitor) for one, monitor in zip(self.surfaces, monitors))
            for tiles in zip(*(stack.enter_context(contextlib.closing(tiles)) for tiles in each)):
                chances = self._summing_to_one([tile.prediction for tile in tiles])
                likeliest = np.where(np.isnan(chances[0]), np.nan, self.codes[chances.argmax(axis=0)])
                yield tiles[0]._replace(prediction=likeliest, probability=chances)

    def _summing_to_one(self, layers: list[Floats]) -> Floats:
        """Where every class was clipped to nothing, the classes have their shares of the points."""
        chances = np.array([layer + 1e-9 * share for layer, share in zip(layers, self._shares)])
        return chances / chances.sum(axis=0)
