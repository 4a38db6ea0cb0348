"""The coarse-to-fine order of observations on which the preconditioner is built.

Items 0 to n - 1 are the sites, and item n + k is node k of the tree. The leaves and every second level above them
are groups. A group's members are its sites, or the groups below it, and its own value is a combination of theirs.
Groups are opened from the largest to the smallest. The items that are visible when a group's turn comes hold
all that the larger groups have told.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..._compiled.jit import helper, kernel_or
from ..._compiled.lookup import Covariance, covariance_matrices, covariance_matrix
from ..._compiled.tree import LEAF, Tree, children
from ..._runtime.arrays import Flags, Floats, Integers
from ..._runtime.threads import run_all, spans

# A group is averaged while its mismatch, the variance of treating its mean as one point, is at most so many times its
# noise. A smooth model's mismatches are alike among neighbours, and add up. These limits gave the fewest iterations.
_ROUGH_LIMIT, _SMOOTH_LIMIT = 2.0, 0.25
_GROUPS_PER_TASK = 10_000
_LEAST_NOISE = 0.1  # a mean varies less than a point, so its mismatch is taken off its noise, down to this share


class Hierarchy(NamedTuple):
    """Group g is node ``groups[g]``, and has ``counts[g]`` of ``members[g]``, of which the first has most weight.

    ``place``, ``noise`` and ``share`` are by item: where it is observed, with what error variance, and its weight in
    its group's value.
    """

    is_group: Flags
    groups: Integers
    counts: Integers
    members: Integers
    place: Floats
    noise: Floats
    share: Floats

    def take(self, kept: Flags) -> Hierarchy:
        """Return the hierarchy with only some of its groups listed."""
        return self._replace(groups=self.groups[kept], counts=self.counts[kept], members=self.members[kept])


def build_hierarchy(tree: Tree, points: Floats, noise: Floats, covariance: Covariance, smooth: bool) -> Hierarchy:
    """Return the hierarchy of sites that are given in the tree's order."""
    nodes = len(tree.child)
    is_group = tree.child == 0
    levels = []  # of the groups that are no leaves, from the root
    level = np.zeros(1, np.int64)
    while len(level := level[tree.child[level] > 0]):
        is_group[level] = True
        levels.append(level)
        level = children(tree, children(tree, level))
    groups = np.flatnonzero(is_group)
    hierarchy = Hierarchy(
        is_group,
        groups,
        np.zeros(len(groups), np.int64),
        np.zeros((len(groups), LEAF), np.int32),
        np.concatenate([points, np.zeros((nodes, points.shape[1]))]),
        np.concatenate([noise, np.zeros(nodes)]),
        np.zeros(len(points) + nodes),
    )
    mismatch = np.zeros(len(hierarchy.noise))
    limit = _SMOOTH_LIMIT if smooth else _ROUGH_LIMIT
    leaves = np.flatnonzero(tree.child[groups] == 0)
    for level in (leaves, *(groups.searchsorted(np.sort(own)) for own in reversed(levels))):
        tasks = [level[span] for span in spans(len(level), _GROUPS_PER_TASK, 1000)]
        run_all(lambda some: _summarise_all(tree, hierarchy, covariance, limit, mismatch, some), tasks)
    np.maximum(hierarchy.noise - mismatch, _LEAST_NOISE * hierarchy.noise, out=hierarchy.noise)
    return hierarchy


def levels_of(hierarchy: Hierarchy) -> list[tuple[Integers, Flags]]:
    """Return the groups level by level from the root, each with which of its slots hold a member."""
    sites = len(hierarchy.share) - len(hierarchy.is_group)
    group_of = np.cumsum(hierarchy.is_group) - 1
    levels = []
    level = np.zeros(1, np.int64)
    while len(level):
        levels.append((level, np.arange(LEAF) < hierarchy.counts[level, None]))
        members = hierarchy.members[level]
        level = group_of[members[members >= sites] - sites]
    return levels


def _summarise_with_numpy(
    tree: Tree, hierarchy: Hierarchy, covariance: Covariance, limit: float, mismatches: Floats, level: Integers
) -> None:
    sites = len(tree.points)
    _, groups, counts, members, place, noise, share = hierarchy
    nodes = groups[level, None]
    halves = np.minimum(tree.child[nodes] + np.arange(2), len(tree.child) - 1)
    is_leaf = tree.child[nodes] == 0
    quarters = np.where(tree.child[halves, None], tree.child[halves, None] + np.arange(2), halves[..., None] * [1, 0])
    quarters = np.pad(quarters.reshape(-1, 4), ((0, 0), (0, LEAF - 4)))
    listed = np.where(is_leaf, tree.start[nodes] + np.arange(LEAF), sites + quarters)
    exists = np.where(is_leaf, listed < tree.stop[nodes], quarters > 0)
    counts[level] = exists.sum(axis=1)
    held = np.arange(LEAF) < counts[level, None]
    own = members[level]
    own[held] = listed[exists]
    members[level] = own
    items = sites + groups[level]
    rows = np.arange(len(level))
    shares = held / (noise[own] + 1e-100)
    precision = shares.sum(axis=1)
    shares /= precision[:, None]
    points = np.concatenate([place[own], np.einsum("ij,ijk->ik", shares, place[own])[:, None]], axis=1)
    matrices = covariance_matrices(covariance, points)
    contrast = np.column_stack([shares, -np.ones(len(rows))])
    mismatch = np.einsum("ij,ijk,ik->i", contrast, matrices, contrast)
    is_mean = np.maximum(mismatch, 1e-15) * precision <= limit
    chief = np.argmax(np.where(held, 2.0 * matrices[:, -1, :-1] - noise[own], -np.inf), axis=1)
    chief = np.where(is_mean & (shares.max(axis=1) > shares[rows, chief]), np.argmax(shares, axis=1), chief)
    first = own[rows, chief]
    share[own[held]] = np.where(is_mean[:, None], shares, np.arange(LEAF) == chief[:, None])[held]
    place[items] = points[rows, np.where(is_mean, LEAF, chief)]
    noise[items], mismatches[items] = np.where(is_mean, [1.0 / precision, mismatch], [noise[first], mismatches[first]])
    members[level, chief], members[level, 0] = own[:, 0], first


@kernel_or(_summarise_with_numpy)
def _summarise_all(
    tree: Tree, hierarchy: Hierarchy, covariance: Covariance, limit: float, mismatches: Floats, level: Integers
) -> None:
    """Give some groups their members and their values. The groups below them must have theirs.

    Where noise dominates, one member says little, so the value is the members' mean and is treated as an observation
    at their centre. Elsewhere that would be a poor model, and the value is that of one member.
    """
    sites, dimensions = tree.points.shape
    _, groups, counts, members, place, noise, share = hierarchy
    points = np.empty((LEAF + 1, dimensions))
    matrix = np.empty((LEAF + 1, LEAF + 1))
    work = np.empty((dimensions + 1, LEAF + 1))
    contrast = np.empty(LEAF + 1)
    for group in level:
        own = members[group]
        item = sites + groups[group]
        count = counts[group] = _list_members(tree, groups[group], own)
        precision = 0.0
        for a in range(count):
            contrast[a] = 1.0 / (noise[own[a]] + 1e-100)
            precision += contrast[a]
        for a in range(count):
            contrast[a] /= precision
            for axis in range(dimensions):
                points[a, axis] = place[own[a], axis]
                place[item, axis] += contrast[a] * points[a, axis]
        contrast[count] = -1.0
        for axis in range(dimensions):
            points[count, axis] = place[item, axis]
        covariance_matrix(covariance, points, count + 1, matrix, work)

        mismatch, chief = 0.0, 0
        for a in range(count + 1):
            for b in range(a + 1):
                mismatch += (1.0 if a == b else 2.0) * contrast[a] * contrast[b] * matrix[a, b]
        for a in range(count):
            if 2.0 * matrix[count, a] - noise[own[a]] > 2.0 * matrix[count, chief] - noise[own[chief]]:
                chief = a
        if max(mismatch, 1e-15) * precision <= limit:
            noise[item], mismatches[item] = 1.0 / precision, mismatch
            for a in range(count):
                share[own[a]] = contrast[a]
                chief = a if contrast[a] > contrast[chief] else chief
        else:
            noise[item], share[own[chief]] = noise[own[chief]], 1.0
            mismatches[item] = mismatches[own[chief]]
            for axis in range(dimensions):
                place[item, axis] = points[chief, axis]
        own[0], own[chief] = own[chief], own[0]


@helper
def _list_members(tree: Tree, node: int, out: Integers) -> int:
    count = 0
    if tree.child[node] == 0:
        for site in range(tree.start[node], tree.stop[node]):
            out[count] = site
            count += 1
        return count
    for half in range(tree.child[node], tree.child[node] + 2):
        for quarter in range(2 if tree.child[half] else 1):
            out[count] = len(tree.points) + (tree.child[half] + quarter if tree.child[half] else half)
            count += 1
    return count
