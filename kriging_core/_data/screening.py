"""Measurements that are probably mistakes. They are still used: only the user can know."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from .._runtime.arrays import Floats, Integers, order_statistic
from .angles import Angle
from .measurements import Data, rows_of
from .sites import extent
from .transforms import IndicatorCoding, Transform
from .wild import wild_values

_NO_DATA_CODE = re.compile(
    r"-?(9{3,}(\.9+)?|9{3,}\.25|1e\+\d\d|3276[78]|65535|214748364[78]|3\.40282\d*e\+38)|-(99(\.9+)?|8{3,}|7{4,})"
)
_FAR = 10.0  # widths of the bulk of the points
_FEWEST = 8
_MOST_CLASSES = 12
_FEW_NEGATIVE, _SLIGHTLY = 0.1, 0.1  # of the values' number, and of the 99th percentile


@dataclass(frozen=True, eq=False)
class Finding:
    """What looks wrong: its ``kind``, the ``numbers`` that show it, and any ``rows`` of the data, worst first.

    `screen` and `Surface.diagnose` list the kinds. Later releases may add more.
    """

    kind: str
    numbers: dict[str, float] = field(default_factory=dict)
    rows: Integers = field(default_factory=lambda: np.zeros(0, np.int64))


def suspicious(data: Data, transform: Transform, period: float | None = None) -> Iterator[Finding]:
    """Yield what looks wrong in complete measurements. Wild values are those on the scale of the transform."""
    values = data.values
    if data.lines is not None:  # a line's samples are alike, and are no measurements
        points = np.flatnonzero(data.lines < 0)
        found = suspicious(rows_of(data, data.lines < 0), transform, period) if len(points) else ()
        yield from (replace(finding, rows=points[finding.rows]) for finding in found)
        return
    for code in no_data_codes(values, period):
        yield Finding("no_data_code", {"value": code}, np.flatnonzero(values == code))
    remote = remoteness(data)
    if len(strays := np.flatnonzero(remote > _FAR)):
        yield Finding("strays", rows=strays[np.argsort(-remote[strays], kind="stable")])
    if len(wild := wild_rows(data, transform)[0]):
        yield Finding("wild_values", rows=wild)
    if _may_be_codes(values) and not isinstance(transform, IndicatorCoding):
        yield Finding("class_codes", {"classes": len(np.unique(values))})
    for number, column in enumerate(data.covariates.T, 1):
        if _may_be_codes(column):
            yield Finding("class_covariate", {"covariate": number, "classes": len(np.unique(column))})
    if period := _period_of(data):
        yield Finding("angles", {"period": period})
    negative = np.flatnonzero(values < 0.0)
    if 0 < len(negative) < _FEW_NEGATIVE * len(values):
        low, middle, high = np.quantile(values, [0.01, 0.5, 0.99])
        if values.min() > -_SLIGHTLY * high and high - middle > 2.0 * (middle - low):  # they pile up against zero
            yield Finding("few_negative", {"least": float(values.min())}, negative[np.argsort(values[negative])])


def wild_rows(data: Data, transform: Transform) -> tuple[Integers, Floats]:
    """Do as `wild_values`, on the scale of a transform. A step has no scale, so there the values stay as they are."""
    points = data.points
    if data.lines is not None:
        rows = np.flatnonzero(data.lines < 0)
        wild, missed = wild_rows(rows_of(data, data.lines < 0), transform) if len(rows) else (rows, np.zeros(0))
        return rows[wild], missed
    if data.space.ellipsoid:
        points = np.column_stack([data.space.ellipsoid.geocentric(points), points[:, 2:]])
    if data.space.last_axis != "space":
        points = points * np.append(
            np.ones(points.shape[1] - 1), extent(points[:, :-1]) / (extent(points[:, -1:]) or 1.0)
        )
    is_valid = data.values.min() > transform.least
    return wild_values(points, transform.forward(data.values) if is_valid else data.values)


def _period_of(data: Data) -> float | None:
    """Return a usual period, if neighbours are far more alike when their values wrap around at it."""
    low, high = data.values.min(), data.values.max()
    for start, period in ((0.0, 180.0), (0.0, 360.0), (-180.0, 360.0)):
        if len(data.values) >= _FEWEST and start <= low and high <= start + period and high - low > 0.9 * period:
            some = slice(None, None, len(data.values) // 5000 + 1)
            points, values = data.points[some], data.values[some]
            differences = values - values[cKDTree(points).query(points, [2])[1][:, 0]]
            wrapped = Angle(period).difference(differences, 0.0 * differences)
            # Values that are evenly spread and have no pattern give 0.5.
            return period if np.sum(wrapped**2) < 0.3 * np.sum(differences**2) else None
    return None


def _may_be_codes(column: Floats) -> bool:
    if (column[:1000] % 1.0).any():
        return False
    distinct = np.unique(column)
    return 3 <= len(distinct) <= min(_MOST_CLASSES, len(column) // 4) and not (distinct % 1.0).any()


def remoteness(data: Data) -> Floats:
    """Return each point's distance from the bulk of the points, in widths of that bulk. A last axis does not count."""
    points = data.points if data.space.last_axis == "space" else data.points[:, :-1]
    cartesian = data.space.ellipsoid.geocentric(points) if data.space.ellipsoid else points
    offsets = cartesian - np.median(cartesian[:: len(points) // 10_000 + 1], axis=0)
    distances = np.sqrt(np.einsum("ij,ij->i", offsets, offsets))
    bulk = 2.0 * order_statistic(distances, 0.95)
    return distances / bulk if bulk and len(points) >= _FEWEST else np.zeros(len(points))


def no_data_codes(values: ArrayLike, period: float | None = None) -> list[float]:
    """Return the extremes of some values that look like codes for a missing value, and lie far from the rest.

    Among angles with a ``period``, so does a number that repeats and lies far beyond it.

    Examples
    --------
    >>> no_data_codes([3.0, 4.5, -9999.0, 4.0]), no_data_codes([10, 350, 990, 20, 990, 30], 360)
    ([-9999.0], [990.0])
    """
    rest = np.ravel(values)
    rest = rest[np.isfinite(rest)]
    is_turned = bool(period) and np.mean(np.abs(rest) <= (period or 0.0)) > 0.5

    def is_like_code(end: float) -> bool:
        is_beyond = is_turned and abs(end) > 2.0 * (period or 0.0) and np.sum(rest == end) > 1
        return bool(is_beyond or _NO_DATA_CODE.fullmatch(f"{end:.10g}"))

    codes: list[float] = []
    while len(rest) and len(codes) < 8 and (ends := list(filter(is_like_code, (rest.min(), rest.max())))):
        codes.append(float(ends[0]))
        rest = rest[rest != ends[0]]
    rest = rest.astype(np.float64) if codes else rest
    return [code for code in codes if len(rest) > 1 and np.abs(rest - code).min() > rest.std() > 0.0]
