"""Measurements that are probably mistakes. They are still used: only the user can know."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from .._runtime.arrays import Floats, Integers, order_statistic
from .measurements import Data, complete_rows, rows_of

_NO_DATA_CODE = re.compile(
    r"-?(9{3,}(\.9+)?|9{3,}\.25|1e\+\d\d|3276[78]|65535|214748364[78]|3\.40282\d*e\+38)|-(99(\.9+)?|8{3,}|7{4,})"
)
_FAR = 10.0  # widths of the bulk of the points
_FEWEST = 8


@dataclass(frozen=True, eq=False)
class Finding:
    """What looks wrong: its ``kind``, the ``numbers`` that show it, and any ``rows`` of the data, worst first.

    `screen` and `Surface.diagnose` list the kinds. Later releases may add more.
    """

    kind: str
    numbers: dict[str, float] = field(default_factory=dict)
    rows: Integers = field(default_factory=lambda: np.zeros(0, np.int64))


def screen(data: Data) -> tuple[Finding, ...]:
    """Return what looks wrong in the measurements themselves.

    The kinds are "no_data_code", with its ``value``, and "strays", which are points far from all the rest.

    Examples
    --------
    >>> (found,) = screen(Data([[0, 0], [1, 0], [0, 1], [1, 1]], [2.0, 3.0, -9999, 2.5]))
    >>> found.kind, found.numbers, found.rows.tolist()
    ('no_data_code', {'value': -9999.0}, [2])
    """
    good = complete_rows(data)
    rows, data = np.flatnonzero(good), rows_of(data, good)
    found = [Finding("no_data_code", {"value": code}, rows[data.values == code]) for code in _codes(data.values)]
    remote = remoteness(data)
    if len(strays := np.flatnonzero(remote > _FAR)):
        found.append(Finding("strays", rows=rows[strays[np.argsort(-remote[strays], kind="stable")]]))
    return tuple(found)


def remoteness(data: Data) -> Floats:
    """Return each point's distance from the bulk of the points, in widths of that bulk. A last axis does not count."""
    points = data.points if data.space.last_axis == "space" else data.points[:, :-1]
    cartesian = data.space.ellipsoid.geocentric(points) if data.space.ellipsoid else points
    offsets = cartesian - np.median(cartesian[:: len(points) // 10_000 + 1], axis=0)
    distances = np.sqrt(np.einsum("ij,ij->i", offsets, offsets))
    bulk = 2.0 * order_statistic(distances, 0.95)
    return distances / bulk if bulk and len(points) >= _FEWEST else np.zeros(len(points))


def _codes(values: Floats) -> Iterator[float]:
    """Peel off the extremes that look like codes, and yield those that lie far from the rest."""
    rest, codes = values, list[float]()
    while (
        len(rest)
        and len(codes) < 8
        and (ends := [end for end in (rest.min(), rest.max()) if _NO_DATA_CODE.fullmatch(f"{end:.10g}")])
    ):
        codes.append(float(ends[0]))
        rest = rest[rest != ends[0]]
    return (code for code in codes if len(rest) > 1 and np.abs(rest - code).min() > rest.std() > 0.0)
