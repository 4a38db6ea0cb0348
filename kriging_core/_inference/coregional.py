"""The fit of a model of coregionalisation. Each matrix is fitted through its Cholesky factor, so it is always valid.

The likelihood is a product over blocks: some compact, for the short scales, and some spread over the whole area.
"""

from __future__ import annotations

import itertools
import math
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from .._data.stack import Stack
from .._geometry.crowding import nearest
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all
from .._variogram.coregional import Coregionalisation
from .._variogram.model import Term, Variogram
from .batches import innovations
from .fisher_scoring import Innovations, minimise
from .fixed import Fixed
from .search import like

_BLOCK, _COMPACT, _SPREAD = 260, 14, 2  # rows of a block, about; and the most blocks of each kind
_DENSE, _AROUND = 4, 3  # a secondary with so many times the primary's sites lends so many to each of those
_FLOOR = 1e-5  # of a variance, on the nugget's diagonal
_SHRINKAGE = 4.0  # a weak prior on the factors below their diagonal
_EVIDENCE = 6.0  # the deviance that each of a secondary's cross-sills with the primary must gain
_DIGITS = 6


def fit_coregionalisation(stack: Stack, own: Variogram, given: Fixed, monitor: Monitor) -> Coregionalisation:
    """Return the model of standardised values, on the terms of the primary's ``own`` variogram and a shorter one.

    The primary keeps a nugget or a sill that was ``given``. Each is the square of its factor's first entry.
    """
    count = int(stack.variable.max()) + 1
    primary = stack.points[stack.variable == 0]
    terms = [replace(term, sill=1.0) for term in own.terms]
    if len(terms) == 1:
        spacing = float(np.median(nearest(cKDTree(primary), primary[:: len(primary) // 2000 + 1], 2)[0][:, -1]))
        terms.append(like(terms[0], 1.0, float(f"{min(0.25 * terms[0].range, 4.0 * spacing):.3g}")))
    blocks = [_Block(stack.take(rows), terms) for rows in _blocks(stack, count)]
    lower = np.tril(np.ones((len(terms) + 1, count, count), bool))
    is_cross = lower & ~np.eye(count, dtype=bool)
    alone = np.array([own.nugget, *(term.sill for term in own.terms), 0.0][: len(lower)])
    is_held = np.array([given.nugget is not None, *[given.sill is not None] * len(terms)])
    start = np.sqrt(np.maximum(alone, 0.05))[:, None, None] * np.linalg.cholesky(_correlations(stack, count))
    start[is_held, 0, 0] = np.sqrt(alone[is_held])
    is_free = lower.copy()
    is_free[is_held, 0, 0] = False
    steps = itertools.count(1)

    def matrices_of(x: Floats) -> tuple[Floats, Floats]:
        """Return the matrices, and the deviates of the prior."""
        factors = start.copy()
        factors[is_free] = x
        matrices = np.einsum("tik,tjk->tij", factors, factors)
        matrices[0] += _FLOOR * np.eye(count)
        return matrices, math.sqrt(_SHRINKAGE) * factors[is_cross]

    def evaluate(points: list[Floats]) -> list[Innovations | None]:
        done = 1.0 - 8.0 / (next(steps) + 8.0)
        return run_all(lambda x: _judged(blocks, *matrices_of(x)), points, monitor.part(done, done))

    unbounded = np.full(is_free.sum(), np.inf)
    matrices = _without_idle(
        matrices_of(minimise(evaluate, start[is_free], -unbounded, unbounded, math.inf))[0], blocks
    )
    is_held |= not matrices[:, 0, 1:].any()  # if nothing helps, the primary keeps the model that it has alone
    matrices[is_held, 0, 0] = alone[is_held]
    return Coregionalisation(matrices[0], tuple(terms), matrices[1:])


def rounded(model: Coregionalisation, given: Fixed) -> Coregionalisation:
    """Return the model with few digits, and what was given. The cross-sills shrink by more than rounding adds."""
    matrices = np.array([model.nugget, *model.sills])
    matrices = matrices * np.where(np.eye(len(model.nugget)), 1.0, 1.0 - 10.0 ** (2 - _DIGITS))
    matrices = np.reshape(
        [float(f"{number:.{_DIGITS}g}") for number in (0.5 * (matrices + matrices.swapaxes(1, 2))).ravel()],
        matrices.shape,
    )
    for index, number in enumerate((given.nugget, given.sill)):
        if number is not None:
            matrices[index, 0, 0] = number
    return replace(model, nugget=matrices[0], sills=matrices[1:])


class _Block:
    """Some rows, of which each variable has a mean of its own."""

    def __init__(self, rows: Stack, terms: list[Term]) -> None:
        self._values = rows.values[None, None]
        spare = (0, 2)
        parts = [rows.shared(rows), *(term.covariance(rows.points, rows.points) for term in terms)]
        self._parts = [np.pad(part, spare) for part in parts]
        self._fixed = np.pad(np.diag(rows.errors) + (rows.variable[:, None] == rows.variable), spare)
        variable = np.pad(rows.variable, spare)
        self._pairs = variable[:, None] * (rows.variable.max() + 1) + variable

    def innovations(self, matrices: Floats) -> tuple[Floats, Floats]:
        """Return those under the nugget's and the terms' matrices."""
        total = sum((part * sills.take(self._pairs) for part, sills in zip(self._parts, matrices)), self._fixed)
        return innovations(total[None], self._values)


def _judged(blocks: list[_Block], matrices: Floats, priors: Floats) -> Innovations | None:
    try:
        errors, variances = zip(*(block.innovations(matrices) for block in blocks))
    except np.linalg.LinAlgError:
        return None
    return Innovations(np.concatenate(errors, axis=None), np.concatenate(variances, axis=None), priors)


def _blocks(stack: Stack, count: int) -> list[Integers]:
    """Return the rows of each block: some of the primary's, and those of each secondary that are nearest to them."""
    groups = [stack.rows_of(variable) for variable in range(count)]
    lent = [
        _AROUND if len(rows) > _DENSE * len(groups[0]) else 1 + (len(rows) > 1.3 * len(groups[0]))
        for rows in groups[1:]
    ]
    trees = [cKDTree(stack.points[rows], balanced_tree=False) for rows in groups[1:]]
    rng = np.random.default_rng(0)
    parts = np.array_split(cKDTree(stack.points[groups[0]]).indices, -(-len(groups[0]) * (1 + sum(lent)) // _BLOCK))
    chosen = [parts[index] for index in rng.permutation(len(parts))[:_COMPACT]]
    chosen += [rng.permutation(len(groups[0]))[: len(parts[0])] for _ in range(min(len(parts) - 1, _SPREAD))]
    return [
        np.concatenate(
            [
                own,
                *(
                    rows[np.unique(nearest(tree, stack.points[own], most)[1])]
                    for rows, tree, most in zip(groups[1:], trees, lent)
                ),
            ]
        )
        for own in chosen
    ]


def _correlations(stack: Stack, count: int) -> Floats:
    """Return those of the primary's values and the nearest of each secondary's, as a start that is near the end."""
    own = stack.rows_of(0)
    places = stack.points[own[:: len(own) // 2000 + 1]]
    groups = map(stack.rows_of, range(count))
    beside = np.array(
        [
            stack.values[rows[nearest(cKDTree(stack.points[rows], balanced_tree=False), places, 1)[1][:, 0]]]
            for rows in groups
        ]
    )
    beside -= beside.mean(axis=1, keepdims=True)
    beside /= np.maximum(np.linalg.norm(beside, axis=1, keepdims=True), 1e-300)
    return 0.98 * np.einsum("ik,jk->ij", beside, beside) + 0.02 * np.eye(count)


def _without_idle(matrices: Floats, blocks: list[_Block]) -> Floats:
    """Cut off each secondary that is not clearly tied to the other variables."""
    for variable in range(1, matrices.shape[1]):
        is_own = np.arange(matrices.shape[1]) == variable
        cut = matrices * (is_own[:, None] == is_own)
        with_ties, without = (_judged(blocks, one, np.zeros(0)) for one in (matrices, cut))
        if not (with_ties and without) or without.deviance - with_ties.deviance < _EVIDENCE * len(matrices):
            matrices = cut
    return matrices
