"""The few observations of a large view that tell a group of targets all that the view can.

Where the nugget is small, a gap needs a fine view of its rim, and next to nothing of what lies behind that. Each step
takes the observation that lowers the variances at some of the targets the most, given those that are already taken:

    gain(j) = Σₜ Cov(t, j | taken)² / (Var(t | taken) Var(j | taken)).

S. Huan, J. Guinness, M. Katzfuss, H. Owhadi and F. Schäfer, "Sparse Cholesky factorization by greedy conditional
selection", arXiv:2307.11648 (2023).
"""

from __future__ import annotations

import numpy as np

from .._compiled.jit import helper, inner
from .._compiled.lookup import covariances, squared_distances
from .._runtime.arrays import Floats, Integers
from .views import Model, View

_FEWEST = 400  # observations; a smaller view is factored as quickly
_SMALL_NUGGET = 0.02  # of the variance; with more, every observation adds a little
_NARROW = 0.25  # the radius of a group, in ranges, within which its targets can stand for each other
_LEAST_GAIN = 1e-4  # all that are left then add up to a few times this
_MOST_SHARE = 0.4  # of a view; with more, it is quicker to take them all
_SPREAD_OUT, _MOST_TESTS = 8, 160  # targets that stand for the group: taken at even steps, and in all
_LEAST_VARIANCE = 1e-10  # below this, rounding rules the gain


@inner
def may_pay(model: Model, view: View, radii: Floats) -> bool:
    """Return whether to select, for targets within some radii in each term's ranges."""
    is_plain = len(model.nuggets) == 1 and not model.support.near
    is_narrow = True
    for radius in radii:
        is_narrow &= radius < _NARROW
    return is_plain and is_narrow and len(view.noise) >= _FEWEST and model.nugget < _SMALL_NUGGET


@inner
def informative(model: Model, view: View, targets: Floats) -> Integers:
    """Return the observations to keep. The nearest one of each target is always among them."""
    covariance, (axes, size) = model.covariance, view.coordinates.shape
    waiting, tests = _nearest_and_tests(view.coordinates, targets)
    if len(tests) > _MOST_TESTS:
        return np.arange(size)
    width = size + len(tests)  # the tests follow the observations in every row
    places, variances = np.empty((axes, width)), np.empty(width)
    for j in range(width):
        variances[j] = model.prior + (view.noise[j] - model.nugget if j < size else 0.0)
        for axis in range(axes):
            places[axis, j] = view.coordinates[axis, j] if j < size else targets[tests[j - size], axis]
    cross, scratch, place = np.empty((len(tests), size)), np.empty(width), np.empty(axes)
    for test in range(len(tests)):
        covariances(covariance, places, size, targets[tests[test]], cross[test], scratch)

    factor = np.empty((int(_MOST_SHARE * size), width))
    kept, gains = np.empty(len(factor), np.int64), np.zeros(size)
    for step in range(len(factor)):
        kept[step] = waiting[step] if step < len(waiting) else _place_of_most(gains, 1.0)
        if step >= len(waiting) and gains[kept[step]] < _LEAST_GAIN:
            return kept[:step]
        for axis in range(axes):
            place[axis] = places[axis, kept[step]]
        covariances(covariance, places, width, place, factor[step], scratch)
        _add_column(factor, step, kept[step], variances)
        _update_gains(factor[step], variances, cross, gains)
    return np.arange(size)


@inner
def _nearest_and_tests(columns: Floats, targets: Floats) -> tuple[Integers, Integers]:
    """Return which observations are some target's nearest, and which targets stand for the rest.

    Of those that share their nearest observation, the closest and the farthest do.
    """
    size = columns.shape[1]
    squares, least, most = np.empty(size), np.full(size, np.inf), np.full(size, -1.0)
    closest, farthest = np.zeros(size, np.int64), np.zeros(size, np.int64)
    for target in range(len(targets)):
        squared_distances(columns, size, targets[target], squares)
        nearest = _place_of_most(squares, -1.0)
        if squares[nearest] < least[nearest]:
            least[nearest], closest[nearest] = squares[nearest], target
        if squares[nearest] > most[nearest]:
            most[nearest], farthest[nearest] = squares[nearest], target
    is_test = np.zeros(len(targets))
    for target in range(0, len(targets), len(targets) // _SPREAD_OUT + 1):
        is_test[target] = 1.0
    for nearest in range(size):
        is_test[closest[nearest]] = is_test[farthest[nearest]] = 1.0
    return _above(most, -1.0), _above(is_test, 0.0)


@inner
def _above(numbers: Floats, level: float) -> Integers:
    places, count = np.empty(len(numbers), np.int64), 0
    for place, number in enumerate(numbers):
        places[count] = place
        count += number > level
    return places[:count]


@helper
def _place_of_most(numbers: Floats, sign: float) -> int:
    """Do as argmax, or with a negative sign as argmin. numpy's own take long to compile."""
    best = 0
    for place in range(len(numbers)):
        best = place if sign * numbers[place] > sign * numbers[best] else best
    return best


@helper
def _add_column(factor: Floats, step: int, taken: int, variances: Floats) -> None:
    """Turn the covariances with an observation into the next column of Cholesky's factor, and lower the variances."""
    column, whole = factor[step], step - step % 4
    for k in range(0, whole, 4):  # four at a time, so that they share a pass over the column
        a, b, c, d = factor[k, taken], factor[k + 1, taken], factor[k + 2, taken], factor[k + 3, taken]
        for j in range(len(column)):
            column[j] -= a * factor[k, j] + b * factor[k + 1, j] + c * factor[k + 2, j] + d * factor[k + 3, j]
    for k in range(whole, step):
        a = factor[k, taken]
        for j in range(len(column)):
            column[j] -= a * factor[k, j]
    scale = 1.0 / np.sqrt(variances[taken]) if variances[taken] > _LEAST_VARIANCE else 0.0
    for j in range(len(column)):
        column[j] *= scale
        variances[j] -= column[j] ** 2
    variances[taken] = 0.0


@helper
def _update_gains(column: Floats, variances: Floats, cross: Floats, gains: Floats) -> None:
    size = len(gains)
    for j in range(size):
        gains[j] = 0.0
    for test in range(len(cross)):
        own, weight, row = column[size + test], 1.0 / max(variances[size + test], _LEAST_VARIANCE), cross[test]
        for j in range(size):
            row[j] -= own * column[j]
            gains[j] += weight * row[j] ** 2
    for j in range(size):
        gains[j] = gains[j] / variances[j] if variances[j] > _LEAST_VARIANCE else 0.0
