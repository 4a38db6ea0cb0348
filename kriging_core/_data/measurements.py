"""The measurements as the caller gives them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .._geometry.globe import Ellipsoid
from .._runtime.arrays import Flags, Floats, Integers, as_numbers
from .._runtime.errors import KrigingError

MOST_COVARIATES = 500
_LAST_AXES = ("space", "z", "time")


@dataclass(frozen=True, eq=False)
class Space:
    """What the coordinates mean. By default they are Cartesian, east before north.

    Parameters
    ----------
    ellipsoid : Ellipsoid, optional
        With one, the first two coordinates are longitude and latitude, and distances and ranges are in metres.
    last_axis : {"space", "z", "time"}
        With "z" or "time", the last coordinate has a range of its own.
    outline : array, shape (m, 2), optional
        On the globe, places around all the targets to come. If those and the points lie close enough together for the
        tolerance, they are solved on a plane, which is several times as quick. Leave it out for cell means.

    Examples
    --------
    >>> across = Data([[179.9, 0], [-179.9, 0]], [1.0, 3.0], space=Space(Ellipsoid()))
    >>> krige(across, Model("spherical(1, 50000)")).predict([[180, 0]]).round(6).tolist()
    [2.0]
    """

    ellipsoid: Ellipsoid | None = None
    last_axis: str = "space"
    outline: ArrayLike | None = None

    def __post_init__(self) -> None:
        if self.last_axis not in _LAST_AXES:
            raise KrigingError(
                "last_axis={last_axis!r} is not known. Choose one of {names}.",
                last_axis=self.last_axis,
                names=", ".join(_LAST_AXES),
            )
        if self.outline is not None and as_numbers(self.outline, "outline's places").shape[1:] != (2,):
            raise KrigingError("The outline must have a row of longitude and latitude for each place.")


@dataclass(frozen=True, init=False, eq=False)
class Data:
    """Measurements. A row that lacks a number is skipped, with a warning in the result.

    Parameters
    ----------
    points : array, shape (n, d)
        Measurements at one place are averaged. The array is not copied, so leave it as it is.
    values : array, shape (n,)
    covariates : array, shape (n,) or (n, k), optional
        Up to 500 variables that the mean depends on. Every target then needs them too.
    errors : array, shape (n,), optional
        Each measurement's own standard deviation, on top of the nugget. It is no part of a target's error.
    space : Space, optional
    censored : array, shape (n,), optional
        -1 where the truth is known only to lie below the value, as a non-detect does, 1 where above, and else 0.
    lines : array, shape (n,), optional
        The number of the line that each row samples, or -1 for a point. `Lines.as_data` fills it in.

    Examples
    --------
    Of two measurements at one place, the precise one counts for more.

    >>> data = Data([[0, 0], [0, 0]], [1.0, 11.0], errors=[1, 3])
    >>> krige(data, Model("exponential(1, 10)")).predict([[0, 0]]).round(6).tolist()
    [2.0]
    """

    points: Floats
    values: Floats
    covariates: Floats
    errors: Floats | None
    space: Space
    censored: Floats | None
    lines: Integers | None

    def __init__(
        self,
        points: ArrayLike,
        values: ArrayLike,
        covariates: ArrayLike | None = None,
        errors: ArrayLike | None = None,
        space: Space | None = None,
        censored: ArrayLike | None = None,
        lines: ArrayLike | None = None,
    ) -> None:
        points = as_numbers(points, "points")
        values = as_numbers(values, "values").copy()
        space = space or Space()
        if points.ndim != 2 or points.shape[1] == 0 or values.shape != points.shape[:1]:
            raise KrigingError(
                "The points have shape {shape} and the values {other_shape}. Give one row of coordinates, (n, d), for "
                "each of n values.",
                shape=points.shape,
                other_shape=values.shape,
            )
        _check_coordinates(points, space)
        errors = None if errors is None else as_numbers(errors, "errors").copy()
        if errors is not None and (errors.shape != values.shape or ((errors < 0.0) | (errors > 1e30)).any()):
            raise KrigingError(
                "The errors must be {count:,} standard deviations, each from 0 to 1e30.", count=len(values)
            )
        censored = None if censored is None else as_numbers(censored, "marks of censoring").copy()
        if censored is not None and (censored.shape != values.shape or not np.isin(censored, (-1, 0, 1)).all()):
            raise KrigingError("censored must have -1, 0 or 1 for each of the {count:,} values.", count=len(values))
        lines = None if lines is None else as_numbers(lines, "numbers of the lines").astype(np.int64)
        if lines is not None and lines.shape != values.shape:
            raise KrigingError("lines must have a number for each of the {count:,} values.", count=len(values))
        covariates = as_covariates(covariates, values.shape)
        if covariates.shape[1] > MOST_COVARIATES:
            raise KrigingError(
                "There are {shape:,} covariates, and the limit is {most_covariates}. Give fewer.",
                shape=covariates.shape[1],
                most_covariates=MOST_COVARIATES,
            )
        vars(self).update(
            points=points, values=values, covariates=covariates, errors=errors, space=space, censored=censored
        )
        vars(self).update(lines=lines if lines is not None and (lines >= 0).any() else None)


def as_covariates(given: ArrayLike | None, shape: tuple[int, ...], count: int | None = None) -> Floats:
    """Return covariates with one more axis than ``shape``, along which there are ``count`` if that is known."""
    array = np.zeros((*shape, 0)) if given is None else as_numbers(given, "covariates")
    array = array[..., None] if array.shape == shape else array
    if array.shape[:-1] != shape or count not in (None, array.shape[-1]):
        wanted = ", ".join(map(str, (*shape, "k" if count is None else count)))
        raise KrigingError(
            "The covariates have shape {shape}. Give them as ({wanted}).", shape=array.shape, wanted=wanted
        )
    return np.where(np.isfinite(array), array, np.nan)


def complete_rows(data: Data) -> Flags:
    """Return which measurements have all their numbers."""
    good: Flags = np.isfinite(data.values)
    for column in (*data.points.T, *data.covariates.T, *(() if data.errors is None else [data.errors])):
        good &= np.isfinite(column)
    if not good.any():
        raise KrigingError("No point has a value, a place and all its covariates. Give at least one.")
    return good


def rows_of(data: Data, kept: Flags) -> Data:
    """Return some of the measurements."""
    if kept.all():
        return data
    errors, censored, lines = (None if own is None else own[kept] for own in (data.errors, data.censored, data.lines))
    return Data(data.points[kept], data.values[kept], data.covariates[kept], errors, data.space, censored, lines)


def _check_coordinates(points: Floats, space: Space) -> None:
    if space.last_axis != "space" and points.shape[1] < 3:
        raise KrigingError(
            "With last_axis={last_axis!r}, the points need at least three coordinates.", last_axis=space.last_axis
        )
    if space.ellipsoid and (
        points.shape[1] < 2 or (np.isfinite(points).all(axis=1) & ~space.ellipsoid.holds(points)).any()
    ):
        raise KrigingError("On the globe, each point must begin with a longitude and then a latitude. Check them.")
