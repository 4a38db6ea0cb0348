"""The fit of a model of coregionalisation. Each matrix is fitted through its Cholesky factor, so it is always valid.

The likelihood is a product over blocks: some compact, for the short scales, and some spread over the whole area.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import optimize
from scipy.linalg import lapack
from scipy.spatial import cKDTree

from .._data.stack import Stack
from .._geometry.crowding import nearest
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._variogram.coregional import Coregionalisation
from .._variogram.model import Term, Variogram
from .search import like

_BLOCK, _COMPACT, _SPREAD = 260, 14, 2  # rows of a block, about; and the most blocks of each kind
_DENSE, _AROUND = 4, 3  # a secondary with so many times the primary's sites lends so many to each of those
_FLOOR = 1e-5  # of a variance, on the nugget's diagonal
_SHRINKAGE = 4.0  # a weak prior on the factors below their diagonal
_EVIDENCE = 6.0  # the deviance that each of a secondary's cross-sills with the primary must gain
_STEPS, _DIGITS = 80, 6


def fit_coregionalisation(stack: Stack, own: Variogram, monitor: Monitor) -> Coregionalisation:
    """Return the model of standardised values, on the terms of the primary's ``own`` variogram and a shorter one."""
    count, primary = int(stack.variable.max()) + 1, stack.points[stack.variable == 0]
    terms = [replace(term, sill=1.0) for term in own.terms]
    if len(terms) == 1:
        spacing = float(np.median(nearest(cKDTree(primary), primary[:: len(primary) // 2000 + 1], 2)[0][:, -1]))
        terms.append(like(terms[0], 1.0, float(f"{min(0.25 * terms[0].range, 4.0 * spacing):.3g}")))
    blocks = [_Block(stack.take(rows), terms) for rows in _blocks(stack, count)]
    lower, steps = np.tril(np.ones((len(terms) + 1, count, count), bool)), 0
    is_cross = lower & ~np.eye(count, dtype=bool)

    def factors_of(x: Floats) -> Floats:
        factors = np.zeros(lower.shape)
        factors[lower] = x
        return factors

    def matrices_of(factors: Floats) -> Floats:
        matrices = np.einsum("tik,tjk->tij", factors, factors)
        matrices[0] += _FLOOR * np.eye(count)
        return matrices

    def objective(x: Floats) -> tuple[float, Floats]:
        nonlocal steps
        monitor.report((steps := steps + 1) / (1.3 * _STEPS))
        factors = factors_of(x)
        deviances, slopes = zip(*(block.deviance(matrices_of(factors)) for block in blocks))
        gradient = (
            2.0 * np.einsum("tij,tjk->tik", np.sum(slopes, axis=0), factors) + 2.0 * _SHRINKAGE * is_cross * factors
        )
        return sum(deviances) + _SHRINKAGE * float((factors[is_cross] ** 2).sum()), gradient[lower]

    shares = np.maximum([own.nugget, *(term.sill for term in own.terms), 0.0][: len(lower)], 0.05)
    start = np.sqrt(shares)[:, None, None] * np.linalg.cholesky(_correlations(stack, count))
    found = optimize.minimize(
        objective, start[lower], jac=True, method="L-BFGS-B", options={"maxiter": _STEPS, "ftol": 1e-6}
    )
    matrices = _without_idle(matrices_of(factors_of(found.x)), blocks)
    if not matrices[:, 0, 1:].any():  # nothing helps, so the primary keeps the model that it has alone
        matrices[:, 0, 0] = [own.nugget, *(term.sill for term in own.terms), 0.0][: len(lower)]
    return Coregionalisation(matrices[0], tuple(terms), matrices[1:])


def rounded(model: Coregionalisation) -> Coregionalisation:
    """Return the model with few digits. The cross-sills shrink by more than rounding could add."""
    matrices = np.array([model.nugget, *model.sills])
    matrices = matrices * np.where(np.eye(len(model.nugget)), 1.0, 1.0 - 10.0 ** (2 - _DIGITS))
    matrices = np.reshape(
        [float(f"{number:.{_DIGITS}g}") for number in (0.5 * (matrices + matrices.swapaxes(1, 2))).ravel()],
        matrices.shape,
    )
    return replace(model, nugget=matrices[0], sills=matrices[1:])


class _Block:
    def __init__(self, rows: Stack, terms: list[Term]) -> None:
        self._rows = rows
        self._parts = [rows.shared(rows), *(term.covariance(rows.points, rows.points) for term in terms)]
        self._fixed = np.diag(rows.errors) + (rows.variable[:, None] == rows.variable)  # each has a mean of its own
        self._starts = np.flatnonzero(np.diff(rows.variable, prepend=-1))

    def deviance(self, matrices: Floats) -> tuple[float, Floats]:
        """Return it, with its derivatives by the matrices' entries."""
        rows, starts = self._rows, self._starts
        total = sum(
            (part * sills[rows.variable][:, rows.variable] for part, sills in zip(self._parts, matrices)), self._fixed
        )
        factor, failed = lapack.dpotrf(total, lower=True)
        if failed:
            return 1e12, np.zeros(matrices.shape)
        weights, inverse = lapack.dpotrs(factor, rows.values, lower=True)[0], lapack.dpotri(factor, lower=True)[0]
        excess = inverse + np.tril(inverse, -1).T - np.outer(weights, weights)
        slopes = [np.add.reduceat(np.add.reduceat(excess * part, starts, 1), starts) for part in self._parts]
        return float(2.0 * np.log(np.diag(factor)).sum() + rows.values @ weights), np.array(slopes)


def _blocks(stack: Stack, count: int) -> list[Integers]:
    """Return the rows of each block: some of the primary's, and those of each secondary that are nearest to them."""
    groups = [stack.rows_of(variable) for variable in range(count)]
    lent = [
        _AROUND if len(rows) > _DENSE * len(groups[0]) else 1 + (len(rows) > 1.3 * len(groups[0]))
        for rows in groups[1:]
    ]
    trees, rng = [cKDTree(stack.points[rows], balanced_tree=False) for rows in groups[1:]], np.random.default_rng(0)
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
    places, groups = stack.points[own[:: len(own) // 2000 + 1]], map(stack.rows_of, range(count))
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
        if sum(block.deviance(cut)[0] - block.deviance(matrices)[0] for block in blocks) < _EVIDENCE * len(matrices):
            matrices = cut
    return matrices
