"""The surface of angles.

Each angle is a unit vector. Its components along and across an axis of the data are kriged with one variogram, and the
result is the direction of the kriged vector. So turning all the angles only turns the map.
"""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Generator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._data.angles import Angle, angular_variance
from .._data.distribution import Distribution, check_request
from .._data.measurements import Data
from .._data.screening import Finding
from .._geometry.grid import Grid
from .._methods.solver import Solver
from .._prediction.predictor import Wanted
from .._prediction.tiles import Tile
from .._runtime.arrays import Floats
from .._runtime.messages import Message
from .._runtime.monitor import Monitor, Progress, monitor_of
from .._steps.model import Model, variogram_of
from .._steps.step import Draft
from .._workflows import combinations, recipes
from .._workflows.validation import Validation
from .surface import Surface

# If the other component varies by over this share as much, one's errors depend on the direction and not on the ground.
_ALL_AROUND = 0.7
_ANGLES = "The values are angles with a period of {period:g}, and were kriged as unit vectors."


def components(data: Data, model: Model, solver: Solver) -> tuple[Data, Data, Model]:
    """Return the data along their axis and across it, and the model of either."""
    combinations.check(combinations.options_in(data, model, variogram_of(model), solver))
    angle = Angle(model.period or 360.0)
    turned = angle.radians * (data.values - angle.axis(data.values))
    errors = None if data.errors is None else angle.radians * data.errors
    along, across = (replace(data, values=part(turned).round(12), errors=errors) for part in (np.cos, np.sin))
    return along, across, replace(model, period=None, transform="none")


class AngleSurface(Surface):
    """What `krige` returns for a model with a period. Its variogram is that of the component that varies more."""

    def __init__(self, data: Data, model: Model, solver: Solver, monitor: Monitor) -> None:
        along, across, plain = components(data, model, solver)
        self._ratio = min(float(np.nanstd(along.values) / (np.nanstd(across.values) or 1.0)), 1.0)
        if self._ratio > _ALL_AROUND:
            plain = replace(plain, error_model="stationary")
        draft = recipes.krige(Draft(across, plain, solver), monitor.part(0.0, 0.7))
        self._across = Surface(draft)
        self._angle = Angle(model.period or 360.0)
        self._centre = self._angle.axis(data.values)
        message = Message(_ANGLES, period=model.period)
        super().__init__(replace(draft, data=data, model=model).noting("transform", "angles", message, "setting"))
        plain = replace(plain, variogram=self.variogram, error_model="stationary")
        self._along = Surface(recipes.krige(Draft(along, plain, solver), monitor.part(0.7, 1.0).quiet()))

    def tiles(
        self,
        grid: Grid,
        *,
        error: bool = False,
        percentiles: Sequence[float] = (),
        threshold: float | None = None,
        client: Any = None,
        progress: Progress = None,
    ) -> Generator[Tile, None, None]:
        """Do as `Surface.tiles`."""
        wanted = Wanted(bool(error), tuple(map(float, percentiles)))
        check_request(self._angle, wanted.percentiles, threshold)
        across = self._across.tiles(grid, error=wanted.count > 1, client=client, progress=progress)
        with contextlib.closing(across), contextlib.closing(self._along.tiles(grid, client=client)) as along:
            for tile, other in zip(across, along):
                errors = None if tile.error is None else tile.error.ravel()
                found = self._direction(other.prediction.ravel(), tile.prediction.ravel(), errors)
                layers = wanted.of(found).reshape(-1, *tile.prediction.shape)
                yield tile._replace(
                    prediction=layers[0],
                    error=layers[1] if error else None,
                    percentiles=layers[1 + wanted.error :] if wanted.percentiles else None,
                )

    def with_values(self, values: ArrayLike, *, progress: Progress = None) -> AngleSurface:
        """Do as `Surface.with_values`."""
        return AngleSurface(self._other(values), self.model, self.solver, monitor_of(progress))

    def cross_validate(
        self,
        folds: int | None = None,
        blocks: bool = False,
        *,
        map_distances: bool = False,
        trials: int = 3000,
        progress: Progress = None,
    ) -> Validation:
        """Do as `Surface.cross_validate`. A residual is the shorter way round."""
        along, across = (
            one.cross_validate(folds, blocks, map_distances=map_distances, trials=trials, progress=part)
            for one, part in zip((self._along, self._across), monitor_of(progress).split(2))
        )
        return replace(
            across,
            observed=np.where(self._used, self._angle.inverse(self._data.values), np.nan),
            distribution=self._direction(along.prediction, across.prediction, across.standard_error),
            own_error=across.own_error / self._angle.radians,
            _is_textbook=True,
            _variance_of_cells=functools.cache(self._variance_of_cells) if map_distances else None,
        )

    def diagnose(
        self, validation: Validation | None = None, span: tuple[float, float] | None = None
    ) -> tuple[Finding, ...]:
        """Do as `Surface.diagnose`. Angles have no skew, and cannot overshoot."""
        return tuple(found for found in super().diagnose(validation) if found.kind not in ("skew", "trend"))

    def _at(self, targets: ArrayLike, covariates: ArrayLike | None, error: bool, progress: Progress) -> Distribution:
        monitor = monitor_of(progress)
        along = self._along.predict(targets, covariates=covariates, progress=monitor.part(0.0, 0.3))
        across = self._across._at(targets, covariates, error, monitor.part(0.3, 1.0))
        return self._direction(along, across.mean, across.standard_error if error else None)

    def _direction(self, along: Floats, across: Floats, errors: Floats | None) -> Distribution:
        """The errors are those across the axis. Those along it are smaller, as its values vary less."""
        turned = np.arctan2(across, along)
        means = self._centre + turned / self._angle.radians
        if errors is None:
            return Distribution(means[None], self._angle)
        variances = (
            angular_variance(np.hypot(along, across), errors**2 * (1.0 + self._ratio**2)) / self._angle.radians**2
        )
        return Distribution(np.array([means, variances, 0.0 * errors, 0.0 * errors]), self._angle)
