"""The rows of the preconditioner's factor, for as many groups at once as a vector has lanes.

A group's matrix is too small to vectorise well along its rows. So each lane holds another group, and the entry in row
i and column j of them all is row ``i * width + j`` of one block. An empty slot is a variable that touches no other.
"""

from __future__ import annotations

import numpy as np

from ..._compiled.cholesky import LEAST_PIVOT
from ..._compiled.jit import LANES, helper, kernel_or
from ..._compiled.lookup import Covariance, covariances
from ..._compiled.tree import LEAF
from ..._runtime.accelerator import has_numba
from ..._runtime.arrays import Floats, Integers
from . import batched
from .hierarchy import Hierarchy

if has_numba():
    from ..._compiled.lanes import load, plus_product, repeated, store

_BAND = 4  # rows that are worked on together, so that they share their loads
_HELD, _NOISE, _SHARE, _SCALE = range(4)  # what a variable has beside its place; the last is one over its pivot's root


@kernel_or(batched.regress)
def regress(
    hierarchy: Hierarchy,
    covariance: Covariance,
    conditions: Integers,
    first_row: Integers,
    first: int,
    last: int,
    rows: Floats,
) -> int:
    """Fill the groups' rows of B, over the conditions and then the members. Return the number of vanishing pivots."""
    known, dimensions = conditions.shape[1], hierarchy.place.shape[1]
    width = -(-rows.shape[1] // _BAND) * _BAND
    block = np.zeros(((width + _BAND) * width, LANES))
    facts = np.zeros((4, width, LANES))
    entries = block.reshape(width + _BAND, width * LANES)
    origin = np.zeros(dimensions)
    places = np.zeros((dimensions, width * LANES))
    work = np.empty((dimensions + 1, width * LANES))
    groups = np.empty(LANES, np.int64)
    weak = 0
    by_count = np.empty(last - first, np.int64)
    _sort_by_count(hierarchy.counts, first, last, by_count)
    for batch in range(0, len(by_count), LANES):
        for lane in range(LANES):
            groups[lane] = by_count[min(batch + lane, len(by_count) - 1)]
        used = known + hierarchy.counts[groups[LANES - 1]]
        size = -(-used // _BAND) * _BAND
        _collect(hierarchy, conditions, groups, places, facts)
        for i in range(size):
            count = (i // _BAND + 1) * _BAND * LANES
            for axis in range(dimensions):
                here = load(places[axis], i * LANES)
                for j in range(0, count, LANES):
                    store(work[axis], j, plus_product(here, load(places[axis], j), repeated(-1.0)))
            covariances(covariance, work, count, origin, entries[i], work[dimensions])
        _add_noise(block, facts, size)
        _put_value_for_first_member(block, facts[_SHARE], known, used)
        weak += _factor(block, facts[_SCALE], size)
        for top in range(known + 1, used, _BAND):
            _invert(block, facts[_SCALE], top, min(top + _BAND, used))
            for lane in range(LANES):
                group = groups[lane]
                for a in range(top, min(top + _BAND, known + hierarchy.counts[group])):
                    inverse = block[(width + a - top) * width :]
                    _write(inverse, facts[_SHARE], lane, known, a, rows[first_row[group] + a - known - 1])
    return weak


@helper
def _sort_by_count(counts: Integers, first: int, last: int, out: Integers) -> None:
    """List the groups in the order of their counts, so that the lanes of a batch have as much work."""
    filled = 0
    for count in range(LEAF + 1):
        for group in range(first, last):
            if counts[group] == count:
                out[filled] = group
                filled += 1


@helper
def _collect(hierarchy: Hierarchy, conditions: Integers, groups: Integers, places: Floats, facts: Floats) -> None:
    known = conditions.shape[1]
    for lane in range(LANES):
        group = groups[lane]
        item = 0
        for a in range(facts.shape[1]):
            if a >= known:
                item = hierarchy.members[group, a - known] if a - known < hierarchy.counts[group] else -1
            elif item >= 0:
                item = conditions[group, a]
            at = np.uint64(max(item, 0))
            facts[_HELD, a, lane] = item >= 0
            facts[_NOISE, a, lane] = hierarchy.noise[at] if item >= 0 else 1.0
            facts[_SHARE, a, lane] = hierarchy.share[at] if item >= 0 and a >= known else 0.0
            for axis in range(len(places)):
                places[axis, a * LANES + lane] = hierarchy.place[at, axis]


@helper
def _add_noise(block: Floats, facts: Floats, size: int) -> None:
    """Also cut the empty slots off from the rest."""
    held = facts[_HELD]
    width = facts.shape[1]
    zero = repeated(0.0)
    is_whole = True
    for i in range(size):
        for lane in range(LANES):
            is_whole &= held[i, lane] > 0.0
        for j in range(0 if is_whole else i + 1):
            both = plus_product(zero, load(held, i), load(held, j))
            store(block, i * width + j, plus_product(zero, both, load(block, i * width + j)))
        store(block, i * width + i, plus_product(load(block, i * width + i), load(facts[_NOISE], i), repeated(1.0)))


@helper
def _put_value_for_first_member(block: Floats, shares: Floats, known: int, size: int) -> None:
    """Change variable ``known`` of a covariance's lower triangle to the sum of share times variable, from it on."""
    width, variance = len(shares), repeated(0.0)
    for b in range(size):
        total = repeated(0.0)
        for a in range(known, size):
            total = plus_product(total, load(shares, a), load(block, max(a, b) * width + min(a, b)))
        variance = plus_product(variance, load(shares, b), total)
        if b != known:
            store(block, max(known, b) * width + min(known, b), total)
    store(block, known * width + known, variance)


@helper
def _factor(block: Floats, scales: Floats, size: int) -> int:
    """Do Cholesky's method in place, but for the diagonal, whose inverse is ``scales``. Count the vanishing pivots."""
    width = len(scales)
    weak = 0
    for top in range(0, size, _BAND):
        for j in range(top + _BAND):
            _subtract(block, top * width, width, j * width, 1, j, j)
            for lane in range(LANES if j >= top else 0):
                pivot = block[j * width + j, lane]
                weak += pivot < LEAST_PIVOT
                scales[j, lane] = 0.0 if pivot < LEAST_PIVOT else 1.0 / np.sqrt(pivot)
            _scale(block, top * width + j, width, scales, j)
    return weak


@helper
def _invert(block: Floats, scales: Floats, top: int, stop: int) -> None:
    """Set the rows after the factor to those of its inverse from ``top`` to ``stop``."""
    width = len(scales)
    for j in range(stop - 1, -1, -1):
        for row in range(_BAND):
            store(block, (width + row) * width + j, repeated(1.0 if top + row == j else 0.0))
        _subtract(block, width * width + j + 1, width, (j + 1) * width + j, width, stop - j - 1, -1)
        _scale(block, width * width + j, width, scales, j)


@helper
def _subtract(block: Floats, first: int, width: int, other: int, step: int, count: int, column: int) -> None:
    """From a ``column`` of four rows that start at ``first``, take their products with a line from ``other`` on."""
    a = b = c = d = repeated(0.0)
    for k in range(first, first + count):
        x = load(block, other)
        other = other + step
        a = plus_product(a, x, load(block, k))
        b = plus_product(b, x, load(block, k + width))
        c, d = plus_product(c, x, load(block, k + 2 * width)), plus_product(d, x, load(block, k + 3 * width))
    at = first + column
    for total in (a, b, c, d):
        store(block, at, plus_product(load(block, at), total, repeated(-1.0)))
        at += width


@helper
def _scale(block: Floats, first: int, width: int, scales: Floats, j: int) -> None:
    for at in range(first, first + _BAND * width, width):
        store(block, at, plus_product(repeated(0.0), load(block, at), load(scales, j)))


@helper
def _write(inverse: Floats, shares: Floats, lane: int, known: int, own: int, row: Floats) -> None:
    """Set a row of B from one of the inverse, in which the group's value stands for its first member."""
    for b in range(np.uint64(known)):
        row[b] = inverse[b, lane]
    for b in range(known, len(row)):
        row[b] = inverse[known, lane] * shares[b, lane] + (inverse[b, lane] if known < b <= own else 0.0)
