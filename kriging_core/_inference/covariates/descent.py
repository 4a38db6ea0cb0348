"""The way down a forest's trees, for many places."""

from __future__ import annotations

import numpy as np

from ..._compiled.jit import kernel_or
from ..._runtime.arrays import Floats, Integers

_TOGETHER = 32  # places go down a tree in step, so that none waits for the memory


def _in_numpy(
    covariates: Floats,
    roots: Integers,
    splits: Integers,
    thresholds: Floats,
    children: Integers,
    values: Floats,
    depth: int,
) -> Floats:
    out = np.zeros(len(covariates))
    starts = covariates.shape[1] * np.arange(len(covariates))
    for root in roots:
        nodes = np.full(len(covariates), root)
        for _ in range(depth):
            nodes = children.take(nodes) + (covariates.take(starts + splits.take(nodes)) > thresholds.take(nodes))
        out += values.take(nodes)
    return out


@kernel_or(_in_numpy)
def sum_of_leaves(
    covariates: Floats,
    roots: Integers,
    splits: Integers,
    thresholds: Floats,
    children: Integers,
    values: Floats,
    depth: int,
) -> Floats:
    """Return for each row of covariates the sum of the values of the leaves that it reaches."""
    out = np.zeros(len(covariates))
    nodes = np.empty(_TOGETHER, np.uint64)
    for root in roots:
        for first in range(0, len(covariates), _TOGETHER):
            rows = covariates[first : first + _TOGETHER]
            nodes[:] = root
            for _ in range(depth):
                moved = np.uint64(0)
                for row in range(len(rows)):
                    node = nodes[row]
                    nodes[row] = children[node] + (rows[row, np.uint64(splits[node])] > thresholds[node])
                    moved |= node ^ nodes[row]
                if not moved:
                    break
            for row in range(len(rows)):
                out[first + row] += values[nodes[row]]
    return out
