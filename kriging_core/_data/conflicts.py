"""Lines that contradict each other, or a point."""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay, cKDTree

from .._runtime.arrays import Floats, Integers
from .measurements import Data

_CLEARLY = 4.0  # times the median difference between neighbouring points
_FEWEST = 5
_MUCH, _EVERYWHERE = 0.35, 0.9  # of the links from a line to its neighbours
_MOST_SAMPLES, _MOST_BLAMED = 200_000, 20


def crossings(data: Data, lines: Integers) -> Integers:
    """Return pairs of rows, after which the chords of two lines with different values cross."""
    starts = np.flatnonzero((lines[:-1] >= 0) & (np.diff(lines) == 0))
    if not len(starts) or not np.ptp(data.values[lines >= 0]):
        return np.zeros((0, 2), np.int64)
    places = data.points
    chords = np.diff(data.points, axis=0)
    tree = cKDTree(places[starts] + 0.5 * chords[starts], balanced_tree=False, compact_nodes=False)
    pairs = starts[tree.query_pairs(float(np.linalg.norm(chords[starts], axis=1).max()), output_type="ndarray")]
    rises = np.abs(np.diff(data.values))
    pairs = pairs[np.abs(np.subtract(*data.values[pairs].T)) > 1.001 * rises[pairs].sum(axis=1)]

    def parts(rows: Integers, others: Integers) -> Floats:
        (east, north) = chords[rows].T
        ends = (places[others] - places[rows], places[others + 1] - places[rows])
        return np.not_equal(*(east * end[:, 1] > north * end[:, 0] for end in ends))

    return np.asarray(pairs[parts(*pairs.T) & parts(*pairs.T[::-1])])


def contradictions(data: Data, lines: Integers, are_contours: bool) -> Integers:
    """Return pairs of rows: a point, and the sample of a line beside it whose value is far from its own."""
    points, samples = np.flatnonzero(lines < 0), np.flatnonzero(lines >= 0)
    if not len(points) or len(samples) < 2:
        return np.zeros((0, 2), np.int64)
    places = data.space.ellipsoid.geocentric(data.points) if data.space.ellipsoid else data.points
    distances, found = cKDTree(places[samples], balanced_tree=False).query(places[points])
    misses = np.abs(data.values[points] - data.values[samples[found]])
    usual = 0.5 * data.values.std()
    if len(points) >= _FEWEST:
        nearest = cKDTree(places[points], balanced_tree=False).query(places[points[:5000]], [2])[1][:, 0]
        usual = _CLEARLY * np.median(np.abs(data.values[points[:5000]] - data.values[points[nearest]]))
    step = np.median(np.linalg.norm(np.diff(places[samples], axis=0), axis=1))
    is_wrong = (distances < 0.6 * step) & (misses > max(min(usual, 0.5 * np.ptp(data.values)), 0.1 * data.values.std()))
    if are_contours and len(levels := np.unique(data.values[samples])) > 1:
        is_wrong |= misses > 1.1 * np.diff(levels).max()
    return np.column_stack([points, samples[found]])[is_wrong]


def wrong_levels(data: Data, lines: Integers, are_complete: bool) -> Integers:
    """Return a row of each contour whose level does not fit between those of its neighbours, the worst first.

    Two neighbouring contours differ by at most one interval. A line is blamed if it breaks that rule along much of its
    length, and its neighbours are then cleared of that. Lines that may not be a complete set must break it everywhere.
    """
    rows = np.flatnonzero(lines >= 0)
    numbers = np.unique(lines[rows], return_inverse=True)[1]
    levels, ranks = np.unique(data.values[rows], return_inverse=True)
    are_level = len(np.unique(numbers * len(levels) + ranks)) == numbers.max() + 1
    if not (are_level and len(levels) >= _FEWEST and len(rows) <= _MOST_SAMPLES):
        return rows[:0]
    triangles = Delaunay(data.points[rows] - data.points[rows[0]], qhull_options="QJ").simplices
    pairs = np.vstack([triangles[:, [0, 1]], triangles[:, [1, 2]], triangles[:, [2, 0]]])
    pairs = pairs[numbers[pairs[:, 0]] != numbers[pairs[:, 1]]]
    steps = np.ptp(levels[ranks[pairs]], axis=1)
    is_jump = (np.ptp(ranks[pairs], axis=1) > 1) & (steps > 1.5 * np.median(steps[steps > 0.0]))
    links = np.maximum(np.bincount(numbers[pairs].ravel()), 1)
    blamed: list[int] = []
    while len(blamed) < _MOST_BLAMED:
        jumps = np.bincount(numbers[pairs[is_jump]].ravel(), minlength=len(links))
        scores = np.where(jumps > (_MUCH if are_complete else _EVERYWHERE) * links, jumps**2 / links, 0.0)
        if not scores.any():
            break
        blamed.append(rows[np.argmax(numbers == np.argmax(scores))])
        is_jump &= (numbers[pairs] != np.argmax(scores)).all(axis=1)
    return np.array(blamed, np.int64)
