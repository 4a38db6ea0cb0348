"""A surface beside other methods of interpolation, on the same hidden sites."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .._data.measurements import rows_of
from .._geometry.holding_out import at_map_distances
from .._runtime.arrays import Flags, Floats, as_numbers
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor, Progress, monitor_of
from .._steps.covariates import can_be_judged
from .._steps.model import Model
from .._workflows.simple_methods import SimpleMethods
from .._workflows.validation import Validation
from .kriging import krige
from .spline import spline
from .surface import TRIALS, Surface

METHODS = ("ordinary", "drift", "spline", "idw", "tin", "nearest")
_SIMPLE = METHODS[3:]
_CLEARLY = 2.0  # standard errors of a paired difference, which chance passes about once in forty times


class MethodScore(NamedTuple):
    """A ``method`` in cross-validation. It ``is_clearly_worse`` if its RMSE exceeds the best by more than chance.

    The ``mean_error`` is of observed less predicted. ``crps`` and ``coverage_95`` are NaN if it has no intervals.

    Examples
    --------
    >>> [score.method for score in compare_methods(krige(wells), ["nearest"]).scores]
    ['automatic', 'nearest']
    """

    method: str
    rmse: float
    mae: float
    mean_error: float
    is_clearly_worse: bool
    crps: float = math.nan
    coverage_95: float = math.nan


class Comparison:
    """What `compare_methods` returns.

    Attributes
    ----------
    scores
        A `MethodScore` for each method, the least RMSE first. The given surface is "automatic".
    count
        The number of measurements that were scored.
    idw_power, idw_neighbours
        The settings with which inverse distance weighting did best.

    Examples
    --------
    >>> found = compare_methods(krige(wells, Model.automatic()), ["idw"])
    >>> found.predict("idw", wells.points[:1]).round(6) == wells.values[:1].round(6)
    array([ True])
    """

    def __init__(self, surface: Surface, methods: Collection[str], monitor: Monitor) -> None:
        self._surfaces = {"automatic": surface}
        kriged = [method for method in METHODS[:3] if method in methods]
        parts = monitor.quiet().split(len(kriged) + 2)
        validations = {"automatic": surface.cross_validate(map_distances=True, progress=parts[0])}
        for method, part in zip(kriged, parts[1:]):
            if rival := _rival(surface, method, part.part(0.0, 0.7)):
                self._surfaces[method] = rival
                validations[method] = rival.cross_validate(map_distances=True, progress=part.part(0.7, 1.0))
        residuals = {method: validation.residual for method, validation in validations.items()}

        stations = surface._fitted.problem.by_station()
        observed = validations["automatic"].observed
        station_of = np.full(len(observed), -1)
        station_of[surface.used] = stations.sites.site_of
        trials = at_map_distances(stations.spacing, TRIALS)
        values = stations.sites.pooled(observed[surface.used]).values
        self._simple = SimpleMethods(stations.sites.points, values, trials)
        for method in (method for method in _SIMPLE if method in methods):
            predictions = np.full(len(values) + 1, np.nan)
            predictions[trials.sites] = self._simple.held_out(method, parts[-1])
            residuals[method] = observed - predictions[station_of]

        is_scored = np.isfinite(list(residuals.values())).all(axis=0)
        if not is_scored.any():
            raise KrigingError("No point could be predicted by every method. Give more points.")
        self.count = int(is_scored.sum())
        self.idw_power = self._simple.power
        self.idw_neighbours = self._simple.neighbours
        self.scores = _scores(residuals, validations, is_scored, station_of[is_scored])

    def predict(self, method: str, targets: ArrayLike, *, covariates: ArrayLike | None = None) -> Floats:
        """Return a method's map at some points. Arguments are as for `Surface.predict`."""
        if method not in (score.method for score in self.scores):
            raise KrigingError("The method {method!r} was not compared. Choose one of the scores.", method=method)
        if method in self._surfaces:
            has_covariates = method in ("automatic", "drift")
            return self._surfaces[method].predict(targets, covariates=covariates if has_covariates else None)
        places = as_numbers(targets, "targets")
        is_finite = np.isfinite(places).all(axis=1)
        found = np.full(len(places), np.nan)
        if is_finite.any():
            found[is_finite] = self._simple.predict(
                method, self._surfaces["automatic"]._fitted.place(places[is_finite])
            )
        return found


def compare_methods(surface: Surface, methods: Collection[str] = METHODS, *, progress: Progress = None) -> Comparison:
    """Score a surface and other methods on the hidden sites of ``cross_validate(map_distances=True)``.

    Parameters
    ----------
    surface : Surface
        Of plain numbers at points with two coordinates.
    methods : collection of str
        Any of "ordinary" and "drift", which are the textbook's kriging without and with the covariates; "spline"; and
        "idw", "tin" and "nearest". "drift" is left out if there are no covariates, or too many to judge.
    progress : callable, optional
        As for `krige`.

    Examples
    --------
    >>> worst = compare_methods(krige(wells, Model.automatic())).scores[-1]
    >>> worst.method, worst.is_clearly_worse
    ('nearest', True)
    """
    if unknown := set(methods) - set(METHODS):
        raise KrigingError(
            "The method {method!r} is not known. Choose among {names}.", method=min(unknown), names=", ".join(METHODS)
        )
    data = surface._data
    if (
        data.points.shape[1] != 2
        or data.lines is not None
        or surface.record.choice("transform") in ("angles", "indicator")
    ):
        raise KrigingError("Methods are compared on plain numbers at points with two coordinates. Give such data.")
    return Comparison(surface, methods, monitor_of(progress))


def _rival(surface: Surface, method: str, monitor: Monitor) -> Surface | None:
    """Return a textbook method's surface of the same measurements."""
    given = surface._model
    model = Model(non_detects=given.non_detects, outliers=given.outliers)
    data = replace(surface._data, values=np.where(surface.used, surface._data.values, np.nan))
    bare = replace(data, covariates=data.covariates[:, :0])
    if method == "ordinary":
        return krige(bare, model, progress=monitor)
    if method == "spline":
        return spline(replace(bare, errors=None), model=model, progress=monitor)
    complete = rows_of(data, surface.used & np.isfinite(data.covariates).all(axis=1)).covariates
    return krige(data, model, progress=monitor) if complete.size and can_be_judged(complete) else None


def _scores(
    residuals: dict[str, Floats], validations: dict[str, Validation], is_scored: Flags, stations: Floats
) -> list[MethodScore]:
    """The repeats of a station are one piece of evidence."""
    squares = {method: own[is_scored] ** 2 for method, own in residuals.items()}
    # To six digits, methods that differ only by rounding tie, and keep their order.
    ranked = sorted(squares, key=lambda method: float(f"{squares[method].mean():.6g}"))
    scores = []
    for method in ranked:
        excesses = squares[method] - squares[ranked[0]]
        error = np.linalg.norm(np.bincount(stations, excesses - excesses.mean()))
        own = residuals[method][is_scored]
        score = MethodScore(
            method,
            float(np.sqrt(squares[method].mean())),
            float(np.abs(own).mean()),
            float(own.mean()),
            bool(excesses.sum() > _CLEARLY * error),
        )
        if method in validations:
            validation = replace(validations[method], _is_scored=is_scored)
            score = score._replace(crps=validation.crps, coverage_95=validation.coverage)
        scores.append(score)
    return scores
