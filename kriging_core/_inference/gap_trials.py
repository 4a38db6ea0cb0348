"""Cross-validation across gaps as wide as those that the map has to bridge."""

from __future__ import annotations

import numpy as np

from .._runtime.arrays import Floats
from .._variogram.model import Variogram
from .batches import LocalSystems
from .sample import Sample

_TRIALS = 1200
_KNOWN, _SEARCHED = 28, 56
_WIDEST = 0.1  # of the extent; places farther than this from any site are outside the survey


class GapTrials:
    """Sites that are each kriged with a disc around them left out.

    The discs' radii are the distances from random places among the sites to the nearest site.
    """

    def __init__(self, sample: Sample) -> None:
        rng = np.random.default_rng(1)
        low, high = np.quantile(sample.points[:20_000], [0.005, 0.995], axis=0)
        gaps = sample.tree(len(sample.values)).query(rng.uniform(low, high, (4 * _TRIALS, len(low))))[0]
        count = min(_TRIALS, len(sample.values))
        gaps = np.resize(np.append(gaps[gaps < _WIDEST * sample.extent], 0.0), count)
        members = np.full((count, _KNOWN + 1), -1)
        members[:, -1] = np.arange(count)
        # The densest subsample in which enough of the nearest sites lie outside the disc.
        for length in reversed(sample.halvings(_SEARCHED)):
            trials = np.flatnonzero(members[:, 0] < 0)
            if not len(trials):
                break
            distances, found = sample.tree(length).query(sample.points[trials], k=_SEARCHED)
            inside = (distances <= gaps[trials, None]).sum(axis=1)
            enough = inside <= _SEARCHED - _KNOWN
            outside = inside[enough, None] + np.arange(_KNOWN)
            members[trials[enough], :-1] = np.take_along_axis(found[enough], outside, axis=1)
        members = members[members[:, 0] >= 0]
        self._systems = LocalSystems(sample, members)

    def squared_errors(self, variogram: Variogram) -> Floats:
        """Return each trial's squared error under a model."""
        try:
            return self._systems.last_errors(variogram) ** 2
        except np.linalg.LinAlgError:
            return np.full(self._systems.count, 1e30)
