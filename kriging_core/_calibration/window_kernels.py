"""`windows.window_means` in compiled code. From one cell to the next, the nearest points hardly change their order."""

from __future__ import annotations

import numpy as np

from .._compiled.jit import helper, kernel, large_helper
from .._compiled.tree import STACK, Tree, squared_gap
from .._runtime.arrays import Floats, Integers

_RUN, _ROOM = 16, 3  # places that share their candidates; and those at most, over the points that are wanted


@kernel
def fill_windows(tree: Tree, values: Floats, relevance: Floats, places: Floats, sizes: Integers, out: Floats) -> None:
    """Set the two layers of ``out``. The sizes ascend, and the tree has more points than the last."""
    wanted = sizes[-1] + 1
    stack = np.empty(STACK, np.int64)
    found = np.empty(_ROOM * wanted, np.int64)
    squares = np.empty(_ROOM * wanted)
    centre = np.empty(places.shape[1])
    for first in range(0, len(places), _RUN):
        last = min(first + _RUN, len(places))
        radius = _ball(places[first:last], centre)
        _search(tree, centre, np.inf, stack, found[:wanted], squares[:wanted])
        reach = np.sqrt(squares[wanted - 1]) + 2.001 * radius
        count = _search(tree, centre, reach**2 * (1.0 + 1e-12) + 1e-300, stack, found, squares)
        for place in range(first, last):
            if count == len(found):  # some candidates were left out
                _search(tree, places[place], np.inf, stack, found[:wanted], squares[:wanted])
            else:
                for slot in range(count):
                    _insert(found[slot], _squared(tree.points[found[slot]], places[place]), slot, found, squares)
            for row, size in enumerate(sizes):
                inverse = 1.0 / (1.001**2 * squares[size] + 1e-300)
                total = 0.0
                weights = 0.0
                for slot in range(size):
                    weight = (1.0 - squares[slot] * inverse) ** 2 * relevance[found[slot]]
                    total += weight * values[found[slot]]
                    weights += weight
                out[0, row, place], out[1, row, place] = total / weights, squares[0] * inverse


@helper
def _ball(places: Floats, centre: Floats) -> float:
    """Set the centre of some places, and return the distance to the farthest."""
    for axis in range(len(centre)):
        centre[axis] = 0.5 * (places[0, axis] + places[-1, axis])
    squared = 0.0
    for place in range(len(places)):
        squared = max(squared, _squared(places[place], centre))
    return float(np.sqrt(squared))


@large_helper
def _search(tree: Tree, place: Floats, limit: float, stack: Integers, found: Integers, squares: Floats) -> int:
    """List the nearest points within a squared distance, as many as there is room for. Return their number."""
    stack[0], depth, count = 0, 1, 0
    while depth:
        depth -= 1
        node = stack[depth]
        left = tree.child[stack[depth]]
        if squared_gap(tree, node, place, place) >= limit:
            continue
        if left:
            swap = squared_gap(tree, left, place, place) <= squared_gap(tree, left + 1, place, place)
            stack[depth], stack[depth + 1] = left + swap, left + 1 - swap
            depth += 2
            continue
        for point in range(tree.start[node], tree.stop[node]):
            squared = _squared(tree.points[point], place)
            if squared < limit:
                count = min(count + 1, len(found))
                _insert(point, squared, count - 1, found, squares)
                limit = squares[count - 1] if count == len(found) else limit
    return count


@helper
def _insert(point: int, squared: float, slot: int, found: Integers, squares: Floats) -> None:
    """Put a point in its place among the sorted ones before a slot."""
    while slot and squares[slot - 1] > squared:
        found[slot], squares[slot] = found[slot - 1], squares[slot - 1]
        slot -= 1
    found[slot], squares[slot] = point, squared


@helper
def _squared(point: Floats, other: Floats) -> float:
    total = 0.0
    for axis in range(len(point)):
        total += (point[axis] - other[axis]) ** 2
    return total
