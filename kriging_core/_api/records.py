"""The records of some stations on many dates, with their gaps filled and their readings checked."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from .._data.measurements import Data, as_covariates, rows_of
from .._data.offsets import are_stuck, offsets_of, surprises_of
from .._inference.fixed import Fixed
from .._methods.solver import Solver
from .._runtime.arrays import Flags, Floats, Integers, as_numbers
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor, Progress, monitor_of
from .._steps.model import Model, variogram_of
from .._steps.step import Draft
from .._workflows import recipes
from .kriging import krige
from .surface import Surface

MOST_RECORDS = 5_000_000
_FEWEST_DATES = 3  # for a station to have an offset
_ROUNDS = 3  # in each of which a date loses its most suspect reading


@dataclass(frozen=True)
class Records:
    """What `fill_records` returns: tables with a row for each date and a column for each station.

    Attributes
    ----------
    value, standard_error
        The reading, whose error is its own or zero; or where it ``is_filled``, the prediction.
    is_suspect
        The readings that their neighbours and their own history contradict. They keep their value, and fill no gap.
    expected
        What the other stations predict for each reading.
    uses_offsets
        For each date, whether the stations' offsets predicted clearly better than none.

    Examples
    --------
    >>> records = fill_records([Data([[0, 0], [9, 0]], [1.0, 3.0]), Data([[0, 0]], [2.0])], [[0, 0], [9, 0]])
    >>> records.is_filled.tolist()
    [[False, False], [False, True]]
    """

    value: Floats
    standard_error: Floats
    is_filled: Flags
    is_suspect: Flags
    expected: Floats
    uses_offsets: Flags


def fill_records(
    dates: Sequence[Data | None],
    stations: ArrayLike,
    model: Model | None = None,
    solver: Solver | None = None,
    *,
    covariates: ArrayLike | None = None,
    progress: Progress = None,
) -> Records:
    """Return every station's value on every date.

    A station's offset, learnt from its other dates, is offered to each date's contest as a linear covariate. It is
    used where it wins, if it wins on most dates.

    Parameters
    ----------
    dates : sequence of Data or None
        The readings of each date, in their order. Each belongs to the station that is nearest to it.
    stations : array, shape (m, 2)
    model : Model, optional
        By default `Model.automatic`. One with a whole variogram or a period uses no offsets.
    covariates : array, shape (m,) or (m, k), optional
        Those of the stations, if the readings have any.

    Examples
    --------
    >>> own = np.random.default_rng(0).normal(0.0, 3.0, 80)
    >>> days = [Data(wells.points[day:], (wells.values + day + own)[day:]) for day in range(4)]
    >>> records = fill_records(days, wells.points, Model())
    >>> bool(abs(records.value[1, 0] - (wells.values[0] + 1 + own[0])) < 0.5)
    True
    """
    monitor = monitor_of(progress).quiet()
    places = as_numbers(stations, "stations")
    if (count := len(dates) * len(places)) > MOST_RECORDS:
        raise KrigingError(
            "The records would have {count:,} rows, and the limit is {most:,}. Give fewer dates or stations.",
            count=count,
            most=MOST_RECORDS,
        )
    table = _Table(dates, places, as_covariates(covariates, places.shape[:1]), model or Model.automatic(), solver)
    for date, part in enumerate(monitor.part(0.0, 0.85).split(len(dates))):
        table.krige(date, part)
    table.drop_idle_offsets(monitor.part(0.85, 0.85))
    found = are_stuck(table.readings, table.misses)
    for part in monitor.part(0.85, 1.0).split(_ROUNDS):
        # One wrong reading makes its neighbours look wrong too, so each date loses only its worst.
        surprises = surprises_of(table.misses) * ~(table.is_suspect | found)
        found |= (surprises > 1.0) & (surprises == surprises.max(axis=1, keepdims=True))
        table.is_suspect |= found
        changed = np.flatnonzero(found.any(axis=1))
        for date, own in zip(changed, part.split(len(changed))):
            table.krige(int(date), own)
        found[...] = False
    is_known = np.isfinite(table.readings)
    value = np.where(is_known, table.readings, table.expected)
    errors = np.where(is_known, table.own_errors, table.errors)
    return Records(value, errors, np.isfinite(value) & ~is_known, table.is_suspect, table.expected, table.uses_offsets)


class _Table:
    """The ``readings`` by date and station, and what each date's kriging has found."""

    def __init__(
        self, dates: Sequence[Data | None], places: Floats, covariates: Floats, model: Model, solver: Solver | None
    ) -> None:
        self._places = places
        self._covariates = covariates
        self._model = model
        self._solver = solver or Solver()
        tables = np.full((5, len(dates), len(places)), math.nan)
        self.readings, self.own_errors, self.expected, self.errors, self.misses = tables
        self.is_suspect = np.zeros(self.readings.shape, bool)
        self.uses_offsets = np.zeros(len(dates), bool)
        self._dates: dict[int, tuple[Data, Integers]] = {}
        tree = cKDTree(places)
        for date, given in enumerate(dates):
            if given and (is_whole := np.isfinite(given.values) & np.isfinite(given.points).all(axis=1)).any():
                data = rows_of(given, is_whole)
                stations = tree.query(data.points)[1]
                self._dates[date] = data, stations
                counts = np.bincount(stations)[stations]
                self.readings[date, stations] = np.bincount(stations, data.values)[stations] / counts
                self.own_errors[date, stations] = 0.0 if data.errors is None else data.errors / np.sqrt(counts)
        if not self._dates:
            raise KrigingError("No date has a reading. Give at least one.")
        is_open = isinstance(variogram_of(model), Fixed) and model.period is None and model.mean is None
        self._offsets = offsets_of(self.readings) if is_open and len(self._dates) >= _FEWEST_DATES else None

    def krige(self, date: int, monitor: Monitor) -> None:
        """Predict all of a date's stations from the readings that are not suspect. A date that fails stays empty."""
        if date not in self._dates:
            return
        data, stations = self._dates[date]
        is_trusted = ~self.is_suspect[date, stations]
        data = rows_of(data, is_trusted)
        stations = stations[is_trusted]
        with contextlib.suppress(KrigingError):
            surface, covariates = self._surface(date, data, stations, monitor.part(0.0, 0.9))
            rest = monitor.part(0.9, 1.0)
            self.expected[date], self.errors[date] = surface.estimate(
                self._places, covariates=covariates, progress=rest
            )
            validation = surface.cross_validate(progress=rest.part(1.0, 1.0))
            self.expected[date, stations] = validation.prediction
            self.misses[date, stations] = validation.residual

    def drop_idle_offsets(self, monitor: Monitor) -> None:
        """Do without the offsets unless they have won most dates' contests. On a few they win by chance."""
        if 2 * self.uses_offsets.sum() <= len(self._dates):
            self._offsets = None
            for date in np.flatnonzero(self.uses_offsets):
                self.krige(int(date), monitor)
            self.uses_offsets[...] = False

    def _surface(self, date: int, data: Data, stations: Integers, monitor: Monitor) -> tuple[Surface, Floats]:
        if self._offsets is None:
            return krige(data, self._model, self._solver, progress=monitor), self._covariates
        covariates = np.column_stack([self._offsets[date], self._covariates])
        model = replace(self._model, covariate_model="auto")
        draft = recipes.krige(
            Draft(replace(data, covariates=covariates[stations]), model, self._solver), monitor, False
        )
        self.uses_offsets[date] = 0 in draft.effects.kept
        return Surface(draft), covariates
