"""The cross-sections among some soundings, and their order along the river."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.spatial import cKDTree

from ..._runtime.arrays import Floats, Integers
from ..crowding import nearest

_NEIGHBOURS = 24
_LINK = 6.0  # usual steps between two soundings of a section. A longer step leads to another section.
_CROOKED = 0.2  # of a track's length from end to end. One that strays farther from that chord is cut there.
_WINDING, _STRIDE = 1.2, 4  # so is one that is so many times as long, in strides of so many soundings
_IN_LINE = 0.06  # of their joint length: two pieces that stay so close to one line are one section
_FEWEST = 3  # soundings of a section


def find_sections(points: Floats) -> Integers:
    """Return the number of each point's section, or -1 for a point that lies on none.

    The points are joined by single linkage. A zigzag track is cut at its turns, and the pieces that an island leaves of
    a section are joined again.
    """
    distinct, point_of = np.unique(points, axis=0, return_inverse=True)
    distances, found = nearest(cKDTree(distinct), distinct, _NEIGHBOURS + 1)
    numbers = np.full(len(distinct), -1)
    if len(distinct) >= 2 * _FEWEST:
        # The third nearest is two steps away, even where the soundings come in close pairs.
        is_link = distances < _LINK * 0.5 * np.quantile(distances[:, 3], 0.75)
        rows = np.nonzero(is_link)[0]
        links = sparse.csr_matrix((distances[is_link], (rows, found[is_link])), (len(distinct),) * 2)
        pieces = [piece for piece in _straight_pieces(distinct, links) if len(piece) >= _FEWEST]
        for number, section in enumerate(_joined(distinct, pieces)):
            numbers[section] = number
    return numbers[point_of.ravel()]


def ends_of(points: Floats) -> Floats:
    """Return the two ends of the straight line that fits some points."""
    centre = points.mean(axis=0)
    direction = np.linalg.eigh(np.cov((points - centre).T))[1][:, -1]
    along = (points - centre) @ direction
    return np.asarray(centre + np.outer([along.min(), along.max()], direction))


def longest_path(links: sparse.csr_matrix, among: Integers) -> Integers:
    """Return the nodes on the way through a tree between the two of some nodes that lie farthest apart."""
    first = among[0]
    for _ in range(2):
        distances, before = csgraph.dijkstra(links, False, first, return_predecessors=True)
        first = among[np.argmax(np.where(np.isfinite(distances[among]), distances[among], -1.0))]
    path = [first]
    while before[path[-1]] >= 0:
        path.append(before[path[-1]])
    return np.array(path)


def in_order(ends: Floats) -> Integers:
    """Return the sections that follow each other along the river, given the two ends of each.

    They are the longest path of their midpoints' minimum spanning tree. A link counts for more the more it runs along
    its sections, so that none cuts across the neck of a bend.
    """
    middles = ends.mean(axis=1)
    directions = ends[:, 1] - ends[:, 0]
    directions /= np.linalg.norm(directions, axis=1, keepdims=True)
    found = nearest(cKDTree(middles), middles, _NEIGHBOURS + 1)[1]
    lags = middles[found] - middles[:, None]
    sideways = np.abs(np.einsum("ijk,ik->ij", lags, directions)) + np.abs(np.sum(lags * directions[found], axis=2))
    costs = np.linalg.norm(lags, axis=2) + sideways
    rows = np.repeat(np.arange(len(middles)), found.shape[1])
    links = sparse.csr_matrix((costs.ravel(), (rows, found.ravel())), (len(middles),) * 2)
    return longest_path(csgraph.minimum_spanning_tree(links), np.arange(len(middles)))


def _straight_pieces(points: Floats, links: sparse.csr_matrix) -> Iterator[Integers]:
    tree = csgraph.minimum_spanning_tree(links)
    labels = csgraph.connected_components(tree, directed=False)[1]
    for rows in np.split(np.argsort(labels, kind="stable"), np.cumsum(np.bincount(labels))[:-1]):
        if len(rows) < _FEWEST:
            continue
        track = points[rows[longest_path(tree[rows][:, rows], np.arange(len(rows)))]]
        legs = np.searchsorted(_turns(track), cKDTree(track).query(points[rows])[1])
        yield from (rows[legs == leg] for leg in np.unique(legs))


def _turns(track: Floats) -> list[int]:
    """Return the vertices at which a track turns, by the method of Douglas and Peucker."""
    turns = []
    spans = [(0, len(track) - 1)]
    while spans:
        first, last = spans.pop()
        to_ends = sum(np.linalg.norm(track[first : last + 1] - track[end], axis=1) for end in (first, last))
        chord = np.linalg.norm(track[last] - track[first])
        # This is the half width of the ellipse through each vertex that has the two ends as its foci.
        strays = 0.5 * np.sqrt(np.maximum(np.square(to_ends) - chord**2, 0.0))
        strides = np.diff(np.vstack([track[first:last:_STRIDE], track[last]]), axis=0)
        is_winding = np.linalg.norm(strides, axis=1).sum() > _WINDING * chord
        if last - first >= 2 * _FEWEST and (strays.max() > _CROOKED * chord or is_winding):
            turn = first + int(np.clip(np.argmax(strays), 1, last - first - 1))
            turns.append(turn)
            spans += [(first, turn), (turn, last)]
    return sorted(turns)


def _joined(points: Floats, pieces: list[Integers]) -> list[Integers]:
    """Join the pieces that lie end to end on one line, with a gap that is no longer than they are."""
    if len(pieces) < 2:
        return pieces
    ends = np.array([ends_of(points[piece]) for piece in pieces])
    lengths = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
    pairs = []
    for one, others in enumerate(nearest(cKDTree(ends.mean(axis=1)), ends.mean(axis=1), _NEIGHBOURS)[1]):
        for other in others[others > one]:
            corners = np.vstack([ends[one], ends[other]])
            start, stop = ends_of(corners)
            length = np.linalg.norm(stop - start)
            aside = np.abs((corners - start) @ ([1.0, -1.0] * (stop - start)[::-1])) / length
            own = lengths[one] + lengths[other]
            if aside.max() < _IN_LINE * min(lengths[one], lengths[other]) and own < length < 2.0 * own:
                pairs.append((one, other))
    links = sparse.coo_matrix((np.ones(len(pairs)), np.reshape(pairs, (-1, 2)).T), (len(pieces),) * 2)
    count, labels = csgraph.connected_components(links, directed=False)
    return [np.concatenate([pieces[k] for k in np.flatnonzero(labels == label)]) for label in range(count)]
