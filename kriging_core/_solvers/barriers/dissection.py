"""Cholesky's method for a lattice, by nested dissection, with the entries of the inverse that an error map needs.

SciPy's sparse factorisation gives no such entries, and cannot be cancelled. Here each front goes to LAPACK.

A. George, "Nested dissection of a regular finite element mesh", SIAM Journal on Numerical Analysis 10 (1973), 345-363.
A. M. Erisman and W. F. Tinney, "On computing certain elements of the inverse of a sparse matrix", Communications of the
ACM 18 (1975), 177-179.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.linalg import blas, lapack

from ..._runtime.arrays import Floats, Integers
from ..._runtime.errors import UnstableSystem
from ..._runtime.monitor import SILENT, Monitor

_LEAF = 160  # unknowns; with fewer, Python's overhead outweighs what LAPACK is spared
_REACH = 2  # steps, at most, between two unknowns that share an entry
_FRONTS_PER_REPORT = 16


class _Front(NamedTuple):
    """Unknowns that are eliminated together, and the later ones on their ``rim``.

    The matrix's ``entries`` go to ``slots`` of the front. Each of the ``children`` is a front with the runs of its rim,
    and the runs of this front that those are.
    """

    own: slice
    rim: Integers
    entries: slice
    slots: Integers
    children: list[tuple[int, list[tuple[slice, slice]]]]


class Dissection:
    """The ``fronts`` of the symmetric matrices that have entries within a pattern. ``steps`` places each unknown."""

    def __init__(self, pattern: sparse.spmatrix, steps: Integers, monitor: Monitor) -> None:
        groups: list[tuple[Integers, list[int]]] = []
        _dissect(np.arange(len(steps)), np.ascontiguousarray(steps.T), groups)
        self.order = np.concatenate([own for own, _ in groups])
        self.ranks = np.argsort(self.order)
        self._lower = lower = self._sorted(pattern)
        self._keys = self._keys_of(lower)
        self.fronts: list[_Front] = []
        for own, children in groups:
            if not len(self.fronts) % _FRONTS_PER_REPORT:
                monitor.report(len(self.fronts) / len(groups))
            first = self.fronts[-1].own.stop if self.fronts else 0
            last = first + len(own)
            rims = [self.fronts[child].rim for child in children]
            entries = slice(lower.indptr[first], lower.indptr[last])
            whole = np.unique(np.concatenate([np.arange(first, last), lower.indices[entries], *rims]))
            columns = np.repeat(np.arange(len(own)), np.diff(lower.indptr[first : last + 1]))
            slots = np.searchsorted(whole, lower.indices[entries]) + len(whole) * columns
            runs = [(child, _runs(np.searchsorted(whole, rim))) for child, rim in zip(children, rims) if len(rim)]
            self.fronts.append(_Front(slice(first, last), whole[len(own) :], entries, slots, runs))

    def entries_of(self, matrix: sparse.spmatrix) -> Floats:
        """Return a matrix's entries in the order of the fronts."""
        lower = self._sorted(matrix)
        entries = np.zeros(len(self._keys))
        entries[np.searchsorted(self._keys, self._keys_of(lower))] = lower.data
        return entries

    def matrix_of(self, entries: Floats) -> sparse.csr_matrix:
        """Return a matrix that has the quadratic form of those entries, with each pair on one side of the diagonal."""
        rows, columns = (self.order[index] for index in np.divmod(self._keys, len(self.order)))
        return sparse.csr_matrix((entries * (1 + (rows != columns)), (rows, columns)), self._lower.shape)

    def _sorted(self, matrix: sparse.spmatrix) -> sparse.csc_matrix:
        matrix = matrix.tocoo()
        rows, columns = self.ranks[matrix.row], self.ranks[matrix.col]
        kept = rows >= columns
        return sparse.csc_matrix((matrix.data[kept], (rows[kept], columns[kept])), matrix.shape)

    def _keys_of(self, lower: sparse.csc_matrix) -> Integers:
        columns = np.arange(len(self.order), dtype=np.int64)  # numpy 1 on Windows would take 32 bits
        return np.repeat(columns * len(self.order), np.diff(lower.indptr)) + lower.indices


class Factor:
    """The factor of the positive definite matrix that has some entries of a dissection."""

    def __init__(self, dissection: Dissection, entries: Floats, monitor: Monitor) -> None:
        self._dissection = dissection
        self._count = len(entries)
        self._blocks = list[tuple[Floats, Floats]]()
        updates: dict[int, Floats] = {}
        for number, (own, rim, given, slots, children) in enumerate(dissection.fronts):
            if not number % _FRONTS_PER_REPORT:
                monitor.report(number / len(dissection.fronts))
            size = own.stop - own.start
            front = np.zeros((size + len(rim),) * 2, order="F")
            front.T.ravel()[slots] = entries[given]
            for child, runs in children:
                update = updates.pop(child)
                for index, (columns, to_columns) in enumerate(runs):
                    for rows, to_rows in runs[index:]:
                        front[to_rows, to_columns] += update[rows, columns]
            head, failed = lapack.dpotrf(front[:size, :size], lower=True)
            if failed:
                raise UnstableSystem
            tail = np.zeros((0, size))
            if len(rim):
                tail = blas.dtrsm(1.0, head, front[size:, :size], side=1, lower=True, trans_a=True)
                updates[number] = blas.dsyrk(-1.0, tail, 1.0, front[size:, size:], lower=True)
            self._blocks.append((head, tail))

    @property
    def log_determinant(self) -> float:
        """That of the matrix."""
        return 2.0 * float(np.log(np.concatenate([head.diagonal() for head, _ in self._blocks])).sum())

    def solve(self, columns: Floats) -> Floats:
        """Return the matrix's inverse times some columns."""
        out = columns[self._dissection.order]
        for front, block in zip(self._dissection.fronts, self._blocks):
            _eliminate(out, front.own, front.rim, *block)
        return self.backward(out)

    def backward(self, columns: Floats, monitor: Monitor = SILENT) -> Floats:
        """Return L⁻ᵀ times columns that are in the order of the fronts, and are spoilt."""
        for front, (head, tail) in zip(reversed(self._dissection.fronts), reversed(self._blocks)):
            monitor.report()
            known = blas.dgemm(1.0, tail, columns[front.rim], trans_a=True) if len(tail) else 0.0
            columns[front.own] = blas.dtrsm(1.0, head, columns[front.own] - known, lower=True, trans_a=True)
        return columns[self._dissection.ranks]

    def quadratic(self, rows: sparse.csr_matrix) -> Floats:
        """Return r A⁻¹ rᵀ = |L⁻¹ rᵀ|² for sparse rows r that lie close together, wherever their entries are."""
        touched = np.unique(rows.indices)
        if not 0 < len(touched) < rows.shape[0]:
            whitened = self._forward(touched, rows[:, touched].T.toarray())
            return np.asarray(np.einsum("ij,ij->j", whitened, whitened))
        among = self.gram(sparse.identity(rows.shape[1], format="csr")[touched])  # quicker than a solve for each row
        return np.asarray(rows[:, touched].multiply(rows[:, touched] @ among).sum(axis=1)).ravel()

    def gram(self, rows: sparse.csr_matrix) -> Floats:
        """Return R A⁻¹ Rᵀ for any sparse rows R. A front works only on the rows that touch it or a front below it."""
        by_unknown = rows.T.tocsr()[self._dissection.order]
        out = np.zeros((rows.shape[0],) * 2)
        passed: dict[int, tuple[Integers, Floats]] = {}
        for number, (front, (head, tail)) in enumerate(zip(self._dissection.fronts, self._blocks)):
            below = [(*passed.pop(child), runs) for child, runs in front.children if child in passed]
            given = by_unknown.indices[by_unknown.indptr[front.own.start] : by_unknown.indptr[front.own.stop]]
            if not (below or len(given)):
                continue
            active = np.unique(np.concatenate([given, *(own for own, _, _ in below)]))
            columns = np.zeros((len(head) + len(tail), len(active)))
            if len(given):
                columns[: len(head)] = by_unknown[front.own][:, active].toarray()
            for own, update, runs in below:
                slots = np.searchsorted(active, own)
                for from_rows, to_rows in runs:
                    columns[to_rows, slots] += update[from_rows]
            whitened = blas.dtrsm(1.0, head, columns[: len(head)], lower=True)
            out[np.ix_(active, active)] += blas.dgemm(1.0, whitened, whitened, trans_a=True)
            if len(tail):
                passed[number] = active, columns[len(head) :] - blas.dgemm(1.0, tail, whitened)
        return out

    def _forward(self, touched: Integers, columns: Floats) -> Floats:
        """Return the rows of L⁻¹ times columns that are not zero, given the columns' entries at some unknowns.

        Only the fronts on the way from those to the root take part.
        """
        is_active = np.zeros(len(self._dissection.ranks), bool)
        is_active[self._dissection.ranks[touched]] = True
        steps = []
        for front, block in zip(self._dissection.fronts, self._blocks):
            if is_active[front.own].any():
                is_active[front.own] = is_active[front.rim] = True
                steps.append((front, block))
        slots = np.cumsum(is_active) - 1
        out = np.zeros((slots[-1] + 1, columns.shape[1]))
        out[slots[self._dissection.ranks[touched]]] = columns
        for front, block in steps if out.size else ():
            _eliminate(out, slice(slots[front.own.start], slots[front.own.stop - 1] + 1), slots[front.rim], *block)
        return out

    def inverse(self, monitor: Monitor) -> sparse.csr_matrix:
        """Return the inverse's entries within the pattern, as `Dissection.matrix_of` does."""
        fronts = self._dissection.fronts
        entries = np.empty(self._count)
        on_rims = dict[int, Floats]()
        for number in reversed(range(len(fronts))):
            if not number % _FRONTS_PER_REPORT:
                monitor.report(1.0 - number / len(fronts))
            (head, tail), (_, rim, wanted, slots, children) = self._blocks[number], fronts[number]
            size = len(head)
            front = np.zeros((len(head) + len(rim),) * 2, order="F")
            root = lapack.dtrtri(head, lower=True)[0]
            block = blas.dsyrk(1.0, root, trans=True, lower=True)
            if len(rim):
                front[size:, size:] = known = on_rims.pop(number)
                weights = blas.dtrmm(-1.0, root, tail, side=1, lower=True)
                front[size:, :size] = beside = blas.dsymm(1.0, known, weights, lower=True)
                block = blas.dgemm(1.0, weights, beside, 1.0, block, trans_a=True, overwrite_c=True)
            front[:size, :size] = block
            entries[wanted] = front.T.ravel()[slots]
            for child, runs in children:
                on_rims[child] = known = np.zeros((len(fronts[child].rim),) * 2, order="F")
                for index, (columns, from_columns) in enumerate(runs):
                    for rows, from_rows in runs[index:]:
                        known[rows, columns] = front[from_rows, from_columns]
        return self._dissection.matrix_of(entries)


def _eliminate(columns: Floats, own: slice, rim: Integers, head: Floats, tail: Floats) -> None:
    """Take one front's step of the forward substitution."""
    columns[own] = blas.dtrsm(1.0, head, columns[own], lower=True)
    if len(tail):
        columns[rim] -= blas.dgemm(1.0, tail, columns[own])


def _dissect(unknowns: Integers, steps: Integers, groups: list[tuple[Integers, list[int]]]) -> list[int]:
    """Add the groups of some unknowns, each after its children, and return those that have no parent among them."""
    children: list[int] = []
    if len(unknowns) > _LEAF and (spans := np.ptp(own := steps[:, unknowns], axis=1)).max() > 2 * _REACH:
        along, across = own[:: 1 if spans[0] >= spans[1] else -1]
        beyond = along - (int(along.mean() + 0.5) - _REACH // 2)
        children = _dissect(unknowns[beyond < 0], steps, groups) + _dissect(unknowns[beyond >= _REACH], steps, groups)
        between = (beyond >= 0) & (beyond < _REACH)
        unknowns = unknowns[between][np.argsort(across[between], kind="stable")]
    if not len(unknowns):
        return children
    groups.append((unknowns, children))
    return [len(groups) - 1]


def _runs(places: Integers) -> list[tuple[slice, slice]]:
    """Return the runs of consecutive numbers, each as its own slice and as a slice of the numbers."""
    edges = [0, *(np.flatnonzero(places[1:] - places[:-1] > 1) + 1).tolist(), len(places)]
    return [(slice(a, b), slice(int(places[a]), int(places[a]) + b - a)) for a, b in zip(edges, edges[1:])]
