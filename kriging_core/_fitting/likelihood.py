"""Vecchia's approximation to the restricted likelihood, on a sample that gives every scale a like say.

The full likelihood is ruled by the closest pairs, because they are the most. A map also needs the model to hold across
gaps, so each halving of the sites contributes as many terms as any other, where it has them.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import cKDTree

from .._arrays import Integers
from .._variogram.model import Variogram
from .local import LocalSystems
from .sample import Sample

_EXACT = 320  # up to this many sites, the likelihood is exact
_KNOWN, _NEW = 20, 12  # each block kriges a few new sites from their nearest earlier ones
_BLOCKS = 256
_FIRST = 48


class Likelihood:
    """Judges models by how well they predict sites from earlier ones."""

    def __init__(self, sample: Sample) -> None:
        lengths = [sample.total] if sample.total <= _EXACT else sample.halvings(_FIRST)
        self._parts = [(LocalSystems(sample, np.arange(lengths[0])[None]), 1)]
        blocks, left = [], _BLOCKS
        for level, (earlier, later) in enumerate(zip(lengths, lengths[1:])):
            blocks.append(_blocks(sample, earlier, later, left // (len(lengths) - 1 - level)))
            left -= len(blocks[-1])
        if blocks:
            self._parts.append((LocalSystems(sample, np.concatenate(blocks)), _KNOWN))
        self.terms = sum(systems.count * (systems.size - known) for systems, known in self._parts)

    def deviance(self, variogram: Variogram, rescale: bool) -> tuple[float, float]:
        """Return -2 log likelihood, and the factor on all variances: the best one if ``rescale``, else 1."""
        squares = logarithms = 0.0
        for systems, known in self._parts:
            errors, variances = systems.innovations(variogram, known)
            squares += float((errors**2 / variances).sum())
            logarithms += float(np.log(variances).sum())
        scale = max(squares / self.terms, 1e-30) if rescale else 1.0
        return logarithms + self.terms * math.log(scale) + squares / scale, scale

    def dispersion(self, variogram: Variogram) -> float:
        """Return by how much the errors' heavy tails overstate differences in deviance: 1 for normal errors."""
        pairs = (systems.innovations(variogram, known) for systems, known in self._parts)
        squares = np.concatenate([(errors**2 / variances).ravel() for errors, variances in pairs])
        return max(0.5 * float(squares.var() / (squares.mean() ** 2 or 1.0)), 1.0)


def _blocks(sample: Sample, earlier: int, later: int, most: int) -> Integers:
    """Return rows of earlier sites and then new ones, for groups of new sites that are spread over the area."""
    order = earlier + cKDTree(sample.points[earlier:later], leafsize=_NEW // 2).indices
    groups = order[: len(order) // _NEW * _NEW].reshape(-1, _NEW)
    groups = groups[np.linspace(0, len(groups) - 1, min(most, len(groups))).astype(np.int64)]
    # Each new site's nearest, then each one's second nearest, and so on.
    found = sample.tree(earlier).query(sample.points[groups], k=_KNOWN)[1].swapaxes(1, 2)
    known = [list(dict.fromkeys(row.ravel().tolist()))[:_KNOWN] for row in found]
    return np.hstack([np.array(known, np.int64).reshape(-1, _KNOWN), groups])
