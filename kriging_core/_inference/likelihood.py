"""Vecchia's approximation to the restricted likelihood, on a sample that gives every scale a like say.

The full likelihood is ruled by the closest pairs, because they are the most. A map also needs the model to hold across
gaps, so each halving of the sites contributes as many terms as any other, where it has them.

M. L. Stein, Z. Chi and L. J. Welty, "Approximating likelihoods for large spatial data sets", Journal of the Royal
Statistical Society B 66 (2004), 275-296.
"""

from __future__ import annotations

from typing import Callable, TypeVar

import numpy as np

from .._runtime.arrays import Floats, Integers
from .._runtime.threads import run_all
from .._variogram.model import Term, Variogram
from .batches import LocalSystems
from .sample import Sample

_Model = TypeVar("_Model")
_Result = TypeVar("_Result")

_EXACT = 500  # up to this many sites, the exact likelihood takes no longer than its approximation
_KNOWN, _NEW = 20, 12  # each block kriges a few new sites from their nearest earlier ones
_BLOCKS = 256
_FIRST = 48


class Likelihood:
    """Judges models by how well they predict sites from earlier ones.

    Where the covariance is no function of the lag, as around barriers, ``correlations`` returns a term's matrix.
    """

    def __init__(self, sample: Sample, correlations: Callable[[Term], Floats] | None = None) -> None:
        self.sample = sample
        self._is_threaded = len(sample) > _EXACT and correlations is None
        self.is_exact = len(sample) <= _EXACT
        lengths = [len(sample)] if self.is_exact else sample.levels(_FIRST)
        self._parts = [(LocalSystems(sample, np.arange(lengths[0])[None], correlations), 1)]
        blocks: list[Integers] = []
        for level, (earlier, later) in enumerate(zip(lengths, lengths[1:])):
            blocks.append(
                _blocks(sample, earlier, later, (_BLOCKS - sum(map(len, blocks))) // (len(lengths) - 1 - level))
            )
        if blocks:
            self._parts.append((LocalSystems(sample, np.concatenate(blocks), correlations), _KNOWN))

    def innovations(self, variogram: Variogram) -> tuple[Floats, Floats]:
        """Return the error and the variance of each prediction."""
        parts = [systems.innovations(variogram, known) for systems, known in self._parts]
        errors, variances = (np.concatenate([array.ravel() for array in arrays]) for arrays in zip(*parts))
        return errors, variances

    def each(self, evaluate: Callable[[_Model], _Result], models: list[_Model]) -> list[_Result]:
        """Evaluate several models. LAPACK has its own threads for one large matrix, and ours would hinder them."""
        return run_all(evaluate, models) if self._is_threaded else list(map(evaluate, models))


def _blocks(sample: Sample, earlier: int, later: int, most: int) -> Integers:
    """Return rows of earlier sites and then new ones, for groups of new sites that are spread over the area."""
    order = earlier + np.argsort(sample.spacing.ranks[earlier:later])
    groups = order[: len(order) // _NEW * _NEW].reshape(-1, _NEW)
    groups = groups[np.linspace(0, len(groups) - 1, min(most, len(groups))).astype(np.int64)]
    # Each new site's nearest, then each one's second nearest, and so on.
    found = sample.tree(earlier).query(sample.points[groups], k=_KNOWN)[1].swapaxes(1, 2)
    known = [list(dict.fromkeys(row.ravel().tolist()))[:_KNOWN] for row in found]
    return np.hstack([np.array(known, np.int64).reshape(-1, _KNOWN), groups])
