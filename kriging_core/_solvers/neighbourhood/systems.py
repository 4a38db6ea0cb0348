"""The small kriging systems of many targets, with their factorisations shared.

Targets that follow each other have most of their sites in common. Those are eliminated once for the group, and each
target then factors only the few that are its own; targets with the same sites factor nothing more.

With K the covariance of a target's sites, the result is the matrix Bᵀ K⁻¹ B, where B has the given columns (values and
drift) and then the covariances to the target. Every kind of prediction and variance follows from it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..._compiled.cholesky import LEAST_PIVOT, eliminate
from ..._compiled.jit import helper, kernel
from ..._compiled.lookup import Covariance, covariance_matrix
from ..._compiled.pairs import Piece
from ..._runtime.arrays import Floats, Integers

_MOST_SHARING = 4096  # targets in a group


class Observations(NamedTuple):
    """The sites' ``points``, ``noise`` and ``columns``.

    Their covariances are read from ``matrix`` if it has rows, and are otherwise computed.
    """

    points: Floats
    noise: Floats
    columns: Floats
    covariance: Covariance
    matrix: Piece


NO_MATRIX = Piece(0, np.zeros(1, np.int64), np.zeros(0, np.uint32), np.zeros(0))


@kernel
def solve_piece(sites: Observations, piece: Piece, out: Floats) -> int:
    """Set the lower triangle of Bᵀ K⁻¹ B for each row of a piece of covariances. Return the vanishing pivots."""
    rows = len(piece.starts) - 1
    extra = sites.columns.shape[1]
    dimensions = sites.points.shape[1]
    most = 0
    for row in range(rows):
        most = max(most, piece.starts[row + 1] - piece.starts[row])
    room = _room_for(most) + extra
    slot = np.zeros(len(sites.noise), np.int32)
    uses = np.zeros(room + most, np.int64)
    members = np.empty(room + most, np.int64)
    points = np.empty((room, dimensions))
    work = np.empty((dimensions + 1, room))
    own = np.empty(room, np.int64)
    shared = np.empty((room, room))
    single = np.empty((most + extra + 1, most + extra + 1))
    first = weak = 0
    while first < rows:
        last, size, common = _gather_group(piece, first, slot, uses, members)
        _fill(sites, members, size, slot, points, work, shared)
        weak += eliminate(shared, common, size + extra)
        for row in range(first, last):
            weak += _finish(piece, row, slot, shared, (common, size, extra), work[0], own, single, out[row])
        for a in range(size):
            slot[members[a]] = 0
        first = last
    return weak


@helper
def _room_for(sites: int) -> int:
    """A group may have so many sites in all, where its first target has the given number."""
    return sites + sites // 2 + 4


@helper
def _gather_group(piece: Piece, first: int, slot: Integers, uses: Integers, members: Integers) -> tuple[int, int, int]:
    """List a group's sites, those that all its targets use first, and set ``slot`` to one more than their places.

    Return the row after the group, and how many sites it has in all and in common.
    """
    room = _room_for(piece.starts[first + 1] - piece.starts[first])
    size = 0
    last = first
    while last < min(len(piece.starts) - 1, first + _MOST_SHARING):
        sites = piece.columns[piece.starts[last] : piece.starts[last + 1]]
        new = 0
        for site in sites:
            new += slot[site] == 0
        if size + new > room or 2 * len(sites) < size:
            break
        for site in sites:
            if slot[site] == 0:
                members[size], uses[size] = site, 0
                size += 1
                slot[site] = size
            uses[slot[site] - 1] += 1
        last += 1
    common = 0
    for a in range(size):
        if uses[a] == last - first:
            members[a], members[common] = members[common], members[a]
            common += 1
    for a in range(size):
        slot[members[a]] = a + 1
    return last, size, common


@helper
def _fill(
    sites: Observations, members: Integers, size: int, slot: Integers, points: Floats, work: Floats, out: Floats
) -> None:
    """Set the lower triangle of the members' covariance, with their columns as further rows and zeros beside those."""
    matrix = sites.matrix
    if len(matrix.starts) > 1:
        for a in range(size):
            for b in range(size):
                out[a, b] = 0.0
            for k in range(matrix.starts[members[a]], matrix.starts[members[a] + 1]):
                if slot[matrix.columns[k]]:
                    out[a, slot[matrix.columns[k]] - 1] = matrix.values[k]
    else:
        for a in range(size):
            for axis in range(points.shape[1]):
                points[a, axis] = sites.points[members[a], axis]
        covariance_matrix(sites.covariance, points, size, out, work)
    for a in range(size):
        out[a, a] += sites.noise[members[a]]
    for column in range(sites.columns.shape[1]):
        for a in range(size + column + 1):
            out[size + column, a] = sites.columns[members[a], column] if a < size else 0.0


@helper
def _finish(
    piece: Piece,
    row: int,
    slot: Integers,
    shared: Floats,
    counts: tuple[int, int, int],
    towards: Floats,
    own: Integers,
    single: Floats,
    out: Floats,
) -> int:
    """Carry the elimination on through one target's own sites. What is left in the corner is -Bᵀ K⁻¹ B."""
    common, size, extra = counts
    for a in range(size + extra):
        towards[a] = 0.0
    for k in range(piece.starts[row], piece.starts[row + 1]):
        towards[slot[piece.columns[k]] - 1] = piece.values[k]
    count = 0
    for k in range(piece.starts[row], piece.starts[row + 1]):
        own[count] = place = slot[piece.columns[k]] - 1
        count += place >= common
    for column in range(extra):
        own[count + column] = size + column

    corner = 0.0
    last = count + extra
    for a in range(common):
        total = towards[a]
        for b in range(a):
            total -= shared[a, b] * towards[b]
        towards[a] = total / shared[a, a] if shared[a, a] ** 2 > 1.01 * LEAST_PIVOT else 0.0
        corner -= towards[a] ** 2
    for a in range(last):
        place = np.uint64(own[a])
        total = towards[place]
        for b in range(common):
            total -= shared[place, b] * towards[b]
        single[last, a] = total
        for b in range(a + 1):
            other = np.uint64(own[b])
            single[a, b] = shared[max(place, other), min(place, other)]
    single[last, last] = corner
    weak = eliminate(single, count, last + 1)
    for a in range(extra + 1):
        for b in range(a + 1):
            out[a, b] = -single[count + a, count + b]
    return weak
