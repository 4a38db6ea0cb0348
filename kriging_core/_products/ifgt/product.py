"""The transform itself: a truncated Taylor series about each cluster's centre.

It follows section 4 of Memarsadeghi, Raykar, Duraiswami and Mount, "Efficient kriging via fast matrix-vector
products". A sum is off by at most ε Σ|w|, and ε is chosen so that this is the accuracy.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..._compiled.jit import helper, kernel
from ..._compiled.lookup import decay
from ..._compiled.pairs import tree_blocks
from ..._compiled.tree import build_tree, fit_box, unsorted
from ..._geometry.regions import Blocks, Region
from ..._runtime.arrays import Floats, Integers
from ..._runtime.messages import Message
from ..._runtime.monitor import Monitor
from ..._runtime.threads import run_all, spans
from ..._variogram.model import Term, Variogram
from ..base import TYPICAL_ITERATIONS, Evaluator, Multiply, Product, batch_for, error_per_weight
from ..terms import SumOfTerms
from .bound import monomials, terms
from .clustering import cluster

_LANES = 48  # points whose monomials are computed side by side
_SOURCES_PER_TASK = 20_000


def ifgt_product(points: Floats, variogram: Variogram) -> Product:
    """Return the product of METHOD=ifgt, for a model whose terms are all Gaussian."""
    return SumOfTerms([_TermProduct(points, term) for term in variogram.terms])


class _Series(NamedTuple):
    """The `monomials`, and for each order its `order_reaches` and its number of terms."""

    centres: Floats
    parents: Integers
    axes: Integers
    reaches: Floats
    lengths: Integers


class _TermProduct:
    def __init__(self, points: Floats, term: Term) -> None:
        self._term = term
        self._tree = build_tree(self._in_bandwidths(points))

    def on_sites(self, weights: Floats, accuracy: float, monitor: Monitor) -> Multiply:
        transform = self._transform(weights, accuracy, len(weights), TYPICAL_ITERATIONS, monitor)
        batches = tree_blocks(self._tree).batches(transform.batch)
        series = transform.series
        size = f"{len(series.centres):,} clusters, the order {len(series.reaches) - 1}"
        monitor.report(
            1.0,
            Message(
                "The IFGT uses {size} and a cut-off of {reaches:.4g}.",
                size=size,
                reaches=series.reaches[0] * self._term.range / 3**0.5,
            ),
        )

        def multiply(vector: Floats, monitor: Monitor) -> Floats:
            coefficients = transform.coefficients(self._term.sill * vector[self._tree.order], monitor.part(0.0, 0.3))
            sums = run_all(lambda batch: _evaluate(series, coefficients, batch), batches, monitor.part(0.3, 1.0))
            return unsorted(self._tree, np.concatenate(sums))

        return multiply

    def on_targets(self, weights: Floats, region: Region, accuracy: float, monitor: Monitor) -> Evaluator:
        transform = self._transform(weights, accuracy, region.count, 1, monitor)
        series = transform.series
        coefficients = transform.coefficients(self._term.sill * weights[self._tree.order], monitor.part(1.0, 1.0))
        return Evaluator(
            lambda at: _evaluate(series, coefficients, Blocks(self._in_bandwidths(at.points), at.starts)),
            transform.batch,
        )

    def _transform(self, weights: Floats, accuracy: float, targets: int, uses: int, monitor: Monitor) -> _Transform:
        return _Transform(
            self._tree.points, error_per_weight(self._term.sill * weights, accuracy), targets, uses, monitor
        )

    def _in_bandwidths(self, points: Floats) -> Floats:
        return self._term.in_ranges(points) * math.sqrt(3.0)


class _Transform:
    def __init__(self, points: Floats, error: float, targets: int, uses: int, monitor: Monitor) -> None:
        clusters = cluster(points, error, targets, uses, monitor)
        dimensions = points.shape[1]
        parents, axes, self._factors = monomials(len(clusters.reaches) - 1, dimensions)
        lengths = np.array([terms(order, dimensions) for order in range(len(clusters.reaches))])
        self.series = _Series(clusters.centres, parents, axes, clusters.reaches, lengths)
        self.batch = batch_for(clusters.nanoseconds_per_target)
        self._order = np.argsort(clusters.labels, kind="stable")
        self._points, self._labels = points[self._order], clusters.labels[self._order]

    def coefficients(self, weights: Floats, monitor: Monitor) -> Floats:
        """Return each cluster's series."""
        weights, batches = weights[self._order], spans(len(weights), _SOURCES_PER_TASK, 2000)
        parts = run_all(
            lambda at: _moments(self.series, self._points[at], self._labels[at], weights[at]), batches, monitor
        )
        total = np.zeros((len(self.series.centres), len(self._factors)))
        for batch, part in zip(batches, parts):
            total[self._labels[batch.start] :][: len(part)] += part
        return total * self._factors


@helper
def _expand(series: _Series, label: int, points: Floats, length: int, offsets: Floats, out: Floats) -> None:
    """Set row t of ``out`` to exp(-|x - c|²) (x - c)^α for the t-th monomial, with a lane for each point x."""
    for lane in range(_LANES):
        out[0, lane] = 0.0
    for axis in range(points.shape[1]):
        for lane in range(len(points)):
            offsets[axis, lane] = points[lane, axis] - series.centres[label, axis]
            out[0, lane] += offsets[axis, lane] ** 2
    for lane in range(_LANES):
        out[0, lane] = decay(out[0, lane])
    for term in range(1, length):
        parent = series.parents[term]
        axis = series.axes[term]
        row = np.uint64(term)
        for lane in range(_LANES):
            out[row, lane] = out[parent, lane] * offsets[axis, lane]


@kernel
def _moments(series: _Series, points: Floats, labels: Integers, weights: Floats) -> Floats:
    """Return Σ w exp(-|x - c|²) (x - c)^α for each cluster from the first label to the last. Labels ascend."""
    length = len(series.parents)
    moments = np.zeros((labels[-1] - labels[0] + 1, length))
    offsets = np.zeros((points.shape[1], _LANES))
    expansion = np.zeros((length, _LANES))
    first = 0
    while first < len(points):
        last = first + 1
        while last < min(first + _LANES, len(points)) and labels[last] == labels[first]:
            last += 1
        _expand(series, labels[first], points[first:last], length, offsets, expansion)
        own = weights[first:last]
        for term in range(length):
            total = 0.0
            for lane in range(len(own)):
                total += own[lane] * expansion[term, lane]
            moments[labels[first] - labels[0], term] += total
        first = last
    return moments


@kernel
def _evaluate(series: _Series, coefficients: Floats, targets: Blocks) -> Floats:
    """Sum the series of the clusters within the cut-off, each to the order that the lanes' nearest target needs."""
    dimensions = targets.points.shape[1]
    out = np.empty(len(targets.points))
    low = np.empty(dimensions)
    high = np.empty(dimensions)
    offsets = np.zeros((dimensions, _LANES))
    expansion = np.zeros((len(series.parents), _LANES))
    sums = np.empty(_LANES)
    for first in range(0, len(targets.points), _LANES):
        points = targets.points[first : first + _LANES]
        fit_box(points, low, high)
        for lane in range(_LANES):
            sums[lane] = 0.0
        for label in range(len(series.centres)):
            squared = 0.0
            for axis in range(dimensions):
                x = series.centres[label, axis]
                squared += max(max(low[axis] - x, x - high[axis]), 0.0) ** 2
            order = 0
            while squared < series.reaches[order] ** 2:
                order += 1
            if order:
                _expand(series, label, points, series.lengths[order], offsets, expansion)
                for term in range(series.lengths[order]):
                    coefficient = coefficients[label, term]
                    for lane in range(_LANES):
                        sums[lane] += coefficient * expansion[term, lane]
        for lane in range(len(points)):
            out[first + lane] = sums[lane]
    return out
