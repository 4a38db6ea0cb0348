"""The fitted surface."""

from __future__ import annotations

import contextlib
import functools
import math
from collections.abc import Generator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from .._data.area import places_in_area
from .._data.bounds import Bounded
from .._data.box_cox import BoxCox
from .._data.distribution import Distribution, check_request
from .._data.measurements import Data, as_covariates, rows_of
from .._data.screening import Finding
from .._data.student import NORMAL
from .._geometry.grid import Grid, lines_of
from .._inference.empirical import EmpiricalVariogram
from .._methods.solver import Solver
from .._prediction.points import at_points
from .._prediction.predictor import Wanted
from .._prediction.tiles import Tile, in_tiles
from .._runtime.arrays import Flags, Floats, as_numbers
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._runtime.monitor import Monitor, Progress, monitor_of
from .._runtime.record import Record
from .._runtime.resources import require_memory
from .._solvers.operator import Statistics
from .._steps.censoring import are_limits
from .._steps.model import Model, text_of
from .._steps.step import Draft
from .._workflows import combinations, diagnosis, other_values, simulation
from .._workflows.effects import CovariateEffect, ranked_effects
from .._workflows.validation import (
    Validation,
    held_out_rows,
    roughness,
)

TRIALS = 3000
_CELLS = 1000  # places that stand for a map. Their mean variance is then within a few percent of that of all.


class Estimate(NamedTuple):
    """Predictions, with the standard error of a new measurement at each."""

    prediction: Floats
    standard_error: Floats


class Surface:
    """A kriged surface, which `krige` and `fit` return. It does not change, and threads may share it."""

    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._fitted = draft.fitted
        self._used = draft.used
        self._data = draft.data
        self._model = draft.model
        self._validations: dict[int, Validation] = {}  # at the map's distances, by the number of trials

    @property
    def record(self) -> Record:
        """What each step of the run chose, why, and by how much that moved the result."""
        return self._draft.record

    @property
    def variogram(self) -> str:
        """The variogram that was used, with any transform that was chosen, as text that `Model` and `fit` accept."""
        return text_of(self._fitted.problem)

    @functools.cached_property
    def model(self) -> Model:
        """The model that was used, with that variogram."""
        is_creased = self.record.choice("breaklines") == "creases"
        return replace(self._model, variogram=self.variogram, barriers=None if is_creased else self._model.barriers)

    @property
    def has_local_errors(self) -> bool:
        """Whether the errors follow the ground. Where no place is clearly harder, they stay the variogram's."""
        return self.record.choice("errors") == "local"

    @property
    def solver(self) -> Solver:
        """The solver that was used, with its method and its reach filled in."""
        return self._fitted.method.solver

    @property
    def method(self) -> str:
        """The method that was used, which is never ``"auto"``. With barriers it is ``"lattice"``."""
        return self._fitted.method.name

    @property
    def statistics(self) -> Statistics:
        """How the solve went."""
        return self._fitted.solution.statistics

    @property
    def residual(self) -> float:
        """The largest misfit of a sample of the equations, by plain summation, over the values' standard deviation.

        With barriers, it is an estimate of how far the lattice leaves the map from exact.
        """
        return self.statistics.residual

    @property
    def sites(self) -> int:
        """The number of distinct places among the measurements."""
        return len(self._fitted.solution.system)

    @property
    def used(self) -> Flags:
        """Which rows of the data were used."""
        return self._used.copy()

    @property
    def warnings(self) -> tuple[str, ...]:
        """What a user of the map should know, such as that a nugget was added."""
        return self.record.warnings

    @property
    def coefficients(self) -> dict[str, float]:
        """The drift's coefficients by name, such as "constant", "x*y" or "covariate 1". A local method has none."""
        problem, found = self._fitted.problem, self._fitted.solution.coefficients
        return (
            {}
            if found is None
            else problem.drift.in_units(found, problem.sites, problem.embedding, problem.effects.names)
        )

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.variogram} by {self.method}>"

    def predict(self, targets: ArrayLike, *, covariates: ArrayLike | None = None, progress: Progress = None) -> Floats:
        """Return the surface at some points.

        Parameters
        ----------
        targets : array, shape (m, d)
            A target with a coordinate or a covariate that is not finite gets NaN.
        covariates : array, shape (m,) or (m, k)
            Needed if the data had them.
        progress : callable, optional
            As for `krige`.

        Returns
        -------
        array, shape (m,)
        """
        return self._at(targets, covariates, False, progress).mean

    def standard_error(
        self, targets: ArrayLike, *, covariates: ArrayLike | None = None, progress: Progress = None
    ) -> Floats:
        """Return the standard error of a new measurement, which includes the nugget. Arguments are as for `predict`."""
        return self._at(targets, covariates, True, progress).standard_error

    def estimate(
        self, targets: ArrayLike, *, covariates: ArrayLike | None = None, progress: Progress = None
    ) -> Estimate:
        """Return `predict` and `standard_error` in one pass.

        Examples
        --------
        >>> prediction, error = krige(Data([[0, 0]], [3.0]), Model("spherical(2, 10)")).estimate([[0, 0], [50, 0]])
        >>> prediction.tolist(), error.round(6).tolist()
        ([3.0, 3.0], [0.0, 2.0])
        """
        found = self._at(targets, covariates, True, progress)
        return Estimate(found.mean, found.standard_error)

    def distribution(
        self, targets: ArrayLike, *, covariates: ArrayLike | None = None, progress: Progress = None
    ) -> Distribution:
        """Return the whole distribution of a new measurement at some points. Arguments are as for `predict`."""
        return self._at(targets, covariates, True, progress)

    def predict_grid(
        self,
        x: ArrayLike,
        y: ArrayLike,
        *,
        covariates: ArrayLike | None = None,
        block: bool = False,
        client: Any = None,
        progress: Progress = None,
    ) -> Floats:
        """Return the surface on a grid.

        Parameters
        ----------
        x, y : arrays of one dimension
            The coordinates of the columns and of the rows, ascending or descending.
        covariates : array, shape (len(y), len(x)) or (len(y), len(x), k)
            Needed if the data had them.
        block : bool
            Return each cell's mean, not its centre. The axes must then be evenly spaced.
        client : distributed.Client, optional
            A Dask cluster to compute the tiles on. Its workers need this version of the package.
        progress : callable, optional
            As for `krige`.

        Returns
        -------
        array, shape (len(y), len(x))
        """
        return self._on_grid(Grid(x, y, block=block, covariates=covariates), False, client, progress)

    def standard_error_grid(
        self,
        x: ArrayLike,
        y: ArrayLike,
        *,
        covariates: ArrayLike | None = None,
        block: bool = False,
        client: Any = None,
        progress: Progress = None,
    ) -> Floats:
        """Return the standard error of `predict_grid`. That of a cell's mean leaves out the nugget."""
        return self._on_grid(Grid(x, y, block=block, covariates=covariates), True, client, progress)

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
        """Yield a grid's tiles in row order, level by level, so that it is never held whole.

        With ``error``, ``percentiles`` or a ``threshold``, each `Tile` has those layers too. ``client``
        and ``progress`` are as for `predict_grid`.

        Examples
        --------
        >>> tiles = krige(wells).tiles(Grid(np.arange(100), np.arange(40)), error=True)
        >>> sum(tile.error.size for tile in tiles)
        4000
        """
        if len(lines_of(grid)) != self._data.points.shape[1]:
            raise KrigingError("A grid needs points with two coordinates, or with three if it has levels. Use predict.")
        wanted = Wanted(bool(error), tuple(map(float, percentiles)), threshold)
        check_request(self._fitted.problem.transform, wanted.percentiles, threshold)
        return in_tiles(self._fitted, grid, wanted, monitor_of(progress), client)

    def simulate(
        self,
        targets: ArrayLike,
        count: int = 20,
        seed: int = 0,
        *,
        covariates: ArrayLike | None = None,
        client: Any = None,
        progress: Progress = None,
    ) -> Generator[Floats, None, None]:
        """Yield conditional realisations of new measurements at some points, each of shape (m,).

        Their mean and their spread are those of `distribution`, and they vary together as the ground does. The same
        ``seed`` and targets give the same ones. The other arguments are as for `predict` and `predict_grid`.

        Examples
        --------
        >>> first, second = krige(wells).simulate([[0, 0], [50, 50], [99, 99]], 2)
        >>> first.shape, bool((first != second).all())
        ((3,), True)
        """
        variogram = self._fitted.problem.variogram
        combinations.check(combinations.options_in(self._data, self._model, variogram, self.solver, "simulation"))
        return simulation.simulate(
            self._fitted, *self._checked(targets, covariates, progress), count, seed, client, monitor_of(progress)
        )

    def with_values(self, values: ArrayLike, *, progress: Progress = None) -> Surface:
        """Return the surface of other values at the same points, with the same variogram and tolerance.

        What was prepared for this one serves again, unless other rows are missing than were.

        Examples
        --------
        >>> surface = krige(Data([[0, 0], [10, 0]], [1.0, 3.0]), Model("spherical(1, 20)"))
        >>> surface.with_values([10.0, 20.0]).predict([[5, 0]]).round(6).tolist()
        [15.0]
        """
        return Surface(other_values.krige(self._draft, self._other(values), self.model, monitor_of(progress)))

    def cross_validate(
        self,
        folds: int | None = None,
        blocks: bool = False,
        *,
        map_distances: bool = False,
        trials: int = TRIALS,
        progress: Progress = None,
    ) -> Validation:
        """Predict each measurement from the others, with this variogram. Repeats and lines are left out whole.

        Parameters
        ----------
        folds : int, optional
            From 2 to 100. By default one site is left out at a time, which the local methods cannot do.
        blocks : bool
            Make the folds of compact areas, not of scattered sites.
        map_distances : bool
            Hide each site's closest neighbours too, so that it lies as far from the others as a map's cells do. That
            cannot be fooled by tracks and clusters.
        trials : int
            With ``map_distances``, the most sites that are predicted.

        Examples
        --------
        >>> krige(wells).cross_validate().rmse < 0.2 * float(wells.values.std())
        True
        """
        monitor = monitor_of(progress)
        kriged = self._draft.kriged
        if blocks and folds is None:
            raise KrigingError("SPATIAL_BLOCKS needs FOLDS. Give a number of folds, such as 10.")
        if map_distances and folds is not None:
            raise KrigingError("MAP_DISTANCES takes no FOLDS. Choose one or the other.")
        fitted = self._fitted
        most = max(int(trials), 2) if map_distances else None
        if most in self._validations:
            return self._validations[most]
        by_row = np.full((6, len(self._used)), np.nan)
        by_row[0, self._used] = self._model.observed(kriged.values)
        by_row[1, self._used] = 0.0 if kriged.errors is None else kriged.errors
        by_row[2:, self._used] = held_out_rows(fitted, folds, blocks, most, monitor)
        by_row[5] = 0.0  # a point has no variance within it
        is_textbook = fitted.calibration.errors.law == NORMAL and not (
            self.has_local_errors or isinstance(fitted.problem.transform, (Bounded, BoxCox))
        )
        problem = fitted.problem.by_station()
        observed = by_row[0, self._used]
        places = np.cumsum(self._used) - 1
        found = fitted.distribution(by_row[2:])
        limits = self._data if are_limits(self._data, self._model) else None
        is_on_line = None if self._data.lines is None else self._data.lines >= 0
        has_points = is_on_line is not None and np.isfinite(by_row[2, ~is_on_line]).any()
        validation = Validation(
            by_row[0],
            found,
            by_row[1],
            is_textbook,
            lambda rows: roughness(problem, observed, places[rows]),
            ~is_on_line if is_on_line is not None and has_points else True,
            limits,
            is_on_line,
            functools.cache(self._variance_of_cells) if map_distances else None,
        )
        return validation if most is None else self._validations.setdefault(most, validation)

    def empirical_variogram(self, cutoff: float | None = None, lag: float | None = None) -> EmpiricalVariogram:
        """Return the pairs up to ``cutoff``, a third of the diagonal by default, in 15 bins or in those of ``lag``."""
        return EmpiricalVariogram(self._fitted.problem, cutoff, lag)

    def covariate_effects(self, most: int = 10, *, progress: Progress = None) -> list[CovariateEffect]:
        """Return the effects of the covariates that move the map most, the most important first.

        Each has the covariate's ``column`` in the data, its share of the ``importance``, and its ``effects`` on the
        kriged scale at some of its ``levels``.

        Examples
        --------
        >>> rainfall, noise = np.random.default_rng(1).normal(size=(2, 80))
        >>> data = Data(wells.points, wells.values + rainfall, np.column_stack([noise, rainfall]))
        >>> first = krige(data, Model.automatic()).covariate_effects()[0]
        >>> first.column, first.importance > 0.9
        (1, True)
        """
        return ranked_effects(self._fitted, self._data.covariates[self._used], most, monitor_of(progress))

    def diagnose(
        self, validation: Validation | None = None, span: tuple[float, float] | None = None
    ) -> tuple[Finding, ...]:
        """Return what looks wrong in the model, in any ``validation`` of it, and in the ``span`` of any map of it.

        ===================================  ===========================================================
        Kind                                 Numbers
        ===================================  ===========================================================
        flat                                 The ``gap`` from a typical cell to its nearest site
        streaks                              The ``ratio`` of a grain that follows the survey's lines
        no_error                             The number of ``sites``, whose one value gives no variance
        skew                                 ``skewness``, and the ``least`` value
        trend                                The ``share`` of the variance that a plane explains
        own_patterns                         The number of ``times``, of which some vary far more than most
        no_structure                         The share that the validation ``explained``
        errors_too_small, errors_too_large   The ``ratio`` of the real errors to the standard errors
        overshoot                            The map's ``low`` and ``high``; the ``least`` and ``most`` values
        below_zero, above_whole              The same, and the ``whole``: 1 or 100
        held_at_zero                         As for overshoot: a drift has run into an implied minimum
        ===================================  ===========================================================

        Examples
        --------
        >>> surface = krige(wells, Model("nugget(0.5) + exponential(50, 100)"))
        >>> [finding.kind for finding in surface.diagnose(surface.cross_validate())]
        ['errors_too_large']
        """
        observed = self._model.observed(self._draft.kriged.values)
        is_drift_bounded = self.record.choice("bounds") == "implied" and bool(self._draft.effects.kept)
        return (
            *(diagnosis.of_validation(validation) if validation else ()),
            *diagnosis.of_model(self._fitted.problem),
            *diagnosis.of_values(self._fitted.problem, observed, self._model.transform == "auto"),
            *(diagnosis.of_span(observed, *span, is_drift_bounded) if span else ()),
        )

    def _variance_of_cells(self) -> float:
        """Return the mean over the sampled area. Each place takes the covariates of its nearest point."""
        data = rows_of(self._data, self._used)
        places = places_in_area(data, _CELLS, self._model.channel.covers if self._model.channel else None)
        covariates = None
        if data.covariates.shape[1]:
            covariates = data.covariates[cKDTree(data.points, balanced_tree=False).query(places)[1]]
        with contextlib.suppress(KrigingError):  # as beyond the outline that was given for the globe
            errors = self.standard_error(places, covariates=covariates, progress=Monitor(on_warning=lambda _: None))
            if np.isfinite(errors).any():
                return float(np.nanmean(errors**2))
        return math.nan

    def _other(self, values: ArrayLike) -> Data:
        return replace(self._data, values=as_numbers(values, "values"), censored=None)

    def _at(self, targets: ArrayLike, covariates: ArrayLike | None, error: bool, progress: Progress) -> Distribution:
        return at_points(self._fitted, *self._checked(targets, covariates, progress), error, monitor_of(progress))

    def _checked(self, targets: ArrayLike, covariates: ArrayLike | None, progress: Progress) -> tuple[Floats, Floats]:
        places = as_numbers(targets, "targets")
        dimensions = self._data.points.shape[1]
        if places.ndim != 2 or places.shape[1] != dimensions:
            raise KrigingError(
                "The targets have shape {shape}. Give them as (m, {dimensions}).",
                shape=places.shape,
                dimensions=dimensions,
            )
        known = as_covariates(covariates, places.shape[:1], self._data.covariates.shape[1])
        if ellipsoid := self._data.space.ellipsoid:
            places = np.where(ellipsoid.holds(places)[:, None], places, np.nan)
        return places, self._fitted.problem.effects.columns(known, monitor_of(progress).part(0.0, 0.0))

    def _on_grid(self, grid: Grid, error: bool, client: Any, progress: Progress) -> Floats:
        columns, rows = len(grid.x), len(grid.y)
        tiles = self.tiles(grid, error=error, client=client, progress=progress)
        job = Message("A grid of {columns:,} by {rows:,}", columns=columns, rows=rows)
        require_memory(8.0 * columns * rows, job, "Predict it in parts.")
        out = np.empty((rows, columns))
        for tile in tiles:
            out[tile.rows, tile.columns] = tile.error if error else tile.prediction
        return out
