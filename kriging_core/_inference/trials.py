"""Cross-validation across the gaps that the map has to bridge."""

from __future__ import annotations

import numpy as np

from .._geometry.holding_out import off_their_lines
from .._runtime.arrays import Floats, Integers
from .._variogram.model import Variogram
from .batches import LocalSystems
from .sample import Sample

_TRIALS = 1200
_KNOWN, _SEARCHED = 28, 56
_KNOWN_OFF_LINE = 40
_WIDEST = 0.1  # of the extent; places farther than this from any site are outside the survey


class Trials:
    """Sites that are each kriged from the others in their row of ``members``, where they come last."""

    def __init__(self, sample: Sample, members: Integers) -> None:
        self._systems = LocalSystems(sample, members)

    @classmethod
    def across_gaps(cls, sample: Sample) -> Trials:
        """Leave out a disc round each, whose radius is the distance from a random place to the nearest site."""
        rng = np.random.default_rng(1)
        low, high = np.quantile(sample.points[:20_000], [0.005, 0.995], axis=0)
        gaps = sample.spacing.tree.query(rng.uniform(low, high, (4 * _TRIALS, len(low))))[0]
        count = min(_TRIALS, len(sample.values))
        gaps = np.resize(np.append(gaps[gaps < _WIDEST * sample.extent], 0.0), count)
        members = np.full((count, _KNOWN + 1), -1)
        members[:, -1] = np.linspace(0, min(len(sample), 4 * count) - 1, count).astype(np.int64)
        # The densest subsample in which enough of the nearest sites lie outside the disc.
        for length in reversed(sample.levels(_SEARCHED)):
            trials = np.flatnonzero(members[:, 0] < 0)
            if not len(trials):
                break
            distances, found = sample.tree(length).query(sample.points[members[trials, -1]], k=_SEARCHED)
            inside = (distances <= gaps[trials, None]).sum(axis=1)
            enough = inside <= _SEARCHED - _KNOWN
            outside = inside[enough, None] + np.arange(_KNOWN)
            members[trials[enough], :-1] = np.take_along_axis(found[enough], outside, axis=1)
        return cls(sample, members[members[:, 0] >= 0])

    @classmethod
    def between_lines(cls, sample: Sample) -> Trials:
        """Leave out each one's own track, as no cell of a map has one."""
        rows, found, _ = off_their_lines(sample.spacing, _TRIALS, 0.5 * sample.spacing.gap)
        found = np.take_along_axis(found, np.argsort(found < 0, axis=1, kind="stable"), axis=1)[:, :_KNOWN_OFF_LINE]
        members = np.column_stack([found, rows])[found.min(axis=1) >= 0]
        return cls(sample, np.argsort(sample.spacing.order)[members])

    def squared_errors(self, variogram: Variogram) -> Floats:
        """Return each trial's squared error under a model."""
        try:
            return self._systems.last_errors(variogram) ** 2
        except np.linalg.LinAlgError:
            return np.full(self._systems.count, 1e30)
