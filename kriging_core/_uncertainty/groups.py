"""Targets in groups that share one view of the sites, and so one factor."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._compiled.jit import kernel
from .._compiled.tree import Tree
from .._runtime.arrays import Floats, Integers
from .lumps import Resolution, stand, view

MOST = 3000  # observations in one view
_LARGEST = 4096  # targets in a group
# So many targets on a level interpolate their far covariances. That costs as much as some targets, and leaves each a
# share of its work.
FEWEST_IN_A_PATCH, _PATCH_NODES, _PATCH_SHARE = 64, 32.0, 0.08
_COVARIANCE = 25.0  # the work of one covariance, in multiplications
_PAST_BEST = 1.1  # once the work has risen so far, smaller nodes are not tried
OVERHEAD = {True: 1e5, False: 3e7}  # the work of a group, likewise, with the kernels and without
ROOM = 200_000  # rows of views that are listed at a time


class Groups(NamedTuple):
    """Group k has the targets from ``firsts[k]``, and sees the ``rows`` from ``starts[k]``, each up to the next.

    ``places`` has for each of those rows the one at which it stands.
    """

    firsts: Integers
    starts: Integers
    rows: Integers
    places: Integers


@kernel
def divide(
    sites: Tree,
    targets: Tree,
    remote: Floats,
    steps: Integers,
    ladder: Floats,
    overhead: float,
    has_patches: bool,
    out: Groups,
    trial: Integers,
) -> tuple[int, bool]:
    """List groups from the target ``out.firsts[0]`` on, until ``out`` is full. Return their number.

    ``remote`` has each target's distance to a site, and ``steps`` its row of the ``ladder`` of resolutions. A group is
    the node of the targets' tree with the least work for each target, or one target. ``overhead`` is the work of a
    group whatever its size. The flag that is returned says whether some target had to see more coarsely than it should.
    """
    count, is_coarse, whole = 0, False, int(np.int64(-1))  # a literal would be compiled apart
    while out.firsts[count] < len(remote) and out.starts[count] + len(trial) <= len(out.rows):
        first, node, least, coarsening = out.firsts[count], 0, np.inf, 1.0
        while True:
            last, low, high = first + 1, targets.points[first], targets.points[first]
            if node >= 0:
                last, low, high = targets.stop[node], targets.low[node], targets.high[node]
            if node < 0 or (targets.start[node] == first and last - first <= _LARGEST):
                if overhead > 0.3 * least * (last - first):
                    break
                farthest, step = remote[first:last].max(), steps[first:last].max()
                resolution = Resolution(
                    coarsening * ladder[step, 0], coarsening * ladder[step, 1], coarsening * ladder[step, 2]
                )
                size = view(sites, low, high, farthest, resolution, whole, trial)
                each = (size + 2.0 * _COVARIANCE) * size
                work = (overhead + (size / 3.0 + _COVARIANCE) * size * size) / (last - first)
                is_patch = has_patches and last - first >= FEWEST_IN_A_PATCH
                work += each * (_PATCH_SHARE + _PATCH_NODES / (last - first) if is_patch else 1.0)
                if size < len(trial) and work < least:
                    least, out.firsts[count + 1], out.starts[count + 1] = work, last, out.starts[count] + size
                    for row in range(size):
                        out.rows[out.starts[count] + row] = trial[row]
                    stand(sites, low, high, farthest, trial[:size], out.places[out.starts[count] :][:size])
                elif work > _PAST_BEST * least:
                    break
            if node >= 0:
                node = targets.child[node] + (first >= targets.stop[targets.child[node]]) if targets.child[node] else -1
            elif least < np.inf:
                break
            else:
                is_coarse, coarsening = True, 1.2 * coarsening
        count += 1
    return count, is_coarse
