"""The mean of each of some zones, and its share above a threshold, with their distributions.

A zone is a weighted sum of nodes. The expected mean and share are the weighted sums of the map's own, with any
`Correction`. Where the model is linear, the mean's error is that of block kriging, and normal. All else is drawn, piece
by piece.

Two things that the pieces' draws get wrong are known exactly for the linear part of a sum, and the draws are stretched
by both: the covariances between pieces, and the variance that a node has beyond that of its cell's mean. The second is
the extension variance 2 γ̄(node, cell) - γ̄(cell, cell) of A. G. Journel and C. J. Huijbregts, "Mining Geostatistics"
(1978).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import special
from scipy.spatial import cKDTree

from .._calibration.exceedance import Correction
from .._data.transforms import Transform
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all
from .._uncertainty.joint import JointErrors, Piece
from .points import at_places, with_and_without_calibration
from .predictor import Fitted
from .sum_draws import Marginals, PieceDraws, white_noise

_LARGEST_PIECE = 512  # nodes
# With these, a 5th percentile is drawn within 0.1 and 0.04 standard errors. The most nodes times realisations.
_FEWEST_DRAWS, _MOST_DRAWS, _DRAWN = 500, 3000, 1e7
_LEAST_KEPT = 0.01  # of a variance, after the extension variance is taken off


class Nodes(NamedTuple):
    """A zone's ``places`` in the solver's coordinates, with their ``covariates``, ``weights`` and ``extensions``.

    ``sites`` shares out among them the number of the sites in the zone.
    """

    places: Floats
    covariates: Floats
    weights: Floats
    extensions: Floats
    sites: Floats


class Quantity(NamedTuple):
    """An ``expected`` value with its standard ``error``, and its ``draws`` unless it is normal."""

    expected: float
    error: float
    draws: Floats | None = None

    def percentiles(self, percents: Sequence[float]) -> Floats:
        """Return the values that it stays below with some probabilities."""
        if self.draws is None:
            return self.expected + self.error * special.ndtri(0.01 * np.array(percents))
        return np.percentile(self.draws, percents)

    def widened(self, other: float) -> Quantity:
        """Return it with another, independent standard error."""
        error = math.hypot(self.error, other)
        if self.draws is None or not self.error:
            return Quantity(self.expected, error)
        return Quantity(self.expected, error, self.expected + (self.draws - self.expected) * error / self.error)

    def probability_above(self, threshold: float) -> float:
        """Return the probability that it is above a threshold."""
        if not self.error:
            return float(self.expected > threshold)
        if self.draws is None:
            return float(special.ndtr((self.expected - threshold) / self.error))
        return float(np.mean(self.draws > threshold))


class Answer(NamedTuple):
    """The ``mean`` and any ``share`` above the threshold, of the part of a zone that is ``mapped``."""

    mapped: float
    mean: Quantity
    share: Quantity | None


@dataclass(frozen=True)
class _Zone:
    """The ``rows`` of a zone's mapped nodes, in ``pieces``, with their ``weights``.

    ``loadings`` has a column for the mean and one for any share: their derivatives by the errors in the system.
    """

    mapped: float
    sites: float
    rows: Integers
    weights: Floats
    loadings: Floats
    pieces: list[slice]
    is_linear: bool


def answer(
    fitted: Fitted, zones: Sequence[Nodes], threshold: float | None, correction: Correction, monitor: Monitor
) -> list[Answer | None]:
    """Return the answer of each zone, or None where the map has no value in it."""
    nodes = Nodes(*map(np.concatenate, zip(*zones)))
    field = _Field(fitted, nodes, threshold, correction, monitor.part(0.0, 0.3))
    ends = np.cumsum([len(zone.weights) for zone in zones])
    laid_out = [field.zone(rows) for rows in np.split(np.arange(ends[-1]), ends[:-1])]
    tasks = [(zone, piece) for zone in laid_out if zone for piece in zone.pieces]
    joint = fitted.solution.joint_errors(len(nodes.weights), monitor.part(0.3, 0.35))
    results = iter(run_all(lambda task: field.work_on(joint, *task), tasks, monitor.part(0.35, 0.9)))
    return [
        field.gather(joint, zone, [next(results) for _ in zone.pieces], part.quiet()) if zone else None
        for zone, part in zip(laid_out, monitor.part(0.9, 1.0).split(len(zones)))
    ]


class _Field:
    """The map's distribution at all the nodes."""

    def __init__(
        self, fitted: Fitted, nodes: Nodes, threshold: float | None, correction: Correction, monitor: Monitor
    ) -> None:
        problem, system = fitted.problem, fitted.solution.system
        self._nodes = nodes
        self._nugget = system.variogram.nugget
        self._drift = problem.drift.columns(nodes.places, nodes.covariates)
        self._white = white_noise(_LARGEST_PIECE, int(np.clip(_DRAWN / len(nodes.places), _FEWEST_DRAWS, _MOST_DRAWS)))
        is_plain = fitted.calibration.is_textbook and not problem.drift.extrapolation_variance(nodes.covariates).any()
        if is_plain and threshold is None and problem.transform == Transform():  # any variance will do, as it cancels
            mean = at_places(fitted, nodes.places, nodes.covariates, False, monitor)[0]
            rows = np.array(np.broadcast_arrays(mean, system.scale, 0.0, 0.0))
            self._deviations = np.ones(len(mean))
        else:
            rows, plain = with_and_without_calibration(fitted, nodes.places, nodes.covariates, monitor)
            self._deviations = np.sqrt(np.maximum(plain[1] / (system.scale or 1.0), 1e-14))
        found = fitted.distribution(rows)
        self._expected = [found.mean]
        self._shift_error = correction.error
        level = None
        if threshold is not None:
            level = -special.ndtri(np.clip(found.probability_above(threshold), 1e-15, 1.0 - 1e-15)) - correction.shift
            self._expected.append(special.ndtr(-level))
        self._marginals = Marginals(rows[0], np.sqrt(rows[1]), level, problem.transform, fitted.calibration.errors.law)

    def zone(self, rows: Integers) -> _Zone | None:
        """Return the zone of some nodes, if the map has a value at any."""
        whole, sites = self._nodes.weights[rows].sum(), self._nodes.sites[rows].sum()
        rows = rows[np.isfinite(self._expected[0][rows])]
        if not len(rows):
            return None
        parts = halved(self._nodes.places, rows)
        rows = np.concatenate(parts)
        ends = np.cumsum([len(part) for part in parts]).tolist()
        weights = self._nodes.weights[rows]
        marginals = self._marginals.take(rows)
        mapped = weights.sum()
        is_linear = marginals.are_linear()
        slopes = [marginals.spread if is_linear else marginals.mean_slopes()]
        if marginals.level is not None:
            slopes.append(np.exp(-0.5 * marginals.level**2) / np.sqrt(2.0 * np.pi))
        loadings = np.column_stack(slopes) * (weights / mapped / self._deviations[rows])[:, None]
        return _Zone(
            mapped / whole, sites, rows, weights / mapped, loadings, list(map(slice, [0, *ends], ends)), is_linear
        )

    def work_on(self, joint: JointErrors, zone: _Zone, part: slice) -> tuple[Piece, list[Floats | None]]:
        """Return a piece, and its draws of each quantity that needs them."""
        rows = zone.rows[part]
        marginals = self._marginals.take(zone.rows[part])
        is_drawn = not zone.is_linear or marginals.level is not None
        piece = joint.piece(self._nodes.places[rows], self._drift[rows], zone.loadings[part], is_drawn)
        if piece.covariance is None:
            return piece, [None]
        draws = PieceDraws(piece.covariance, self._nugget, self._white)
        sums = [None if zone.is_linear else draws.means(marginals, zone.weights[part])]
        if marginals.level is not None:
            sums.append(draws.shares(marginals.level, zone.weights[part]))
        return piece._replace(covariance=None), sums

    def _of_calibration(self, zone: _Zone) -> Floats:
        """Return the variances from what cross-validation estimated, which moves all the nodes of a zone together.

        A spread that rests on ν degrees of freedom and n sites has the relative standard error 1 / √(2 (ν + n)).
        """
        marginals = self._marginals.take(zone.rows)
        spread_error = (2.0 * (marginals.law.freedom + zone.sites)) ** -0.5
        by_spread = 0.0 if zone.is_linear else np.sum(zone.weights * marginals.mean_slopes_by_spread())
        variances = [(spread_error * by_spread) ** 2]
        if marginals.level is not None:
            by_shift = zone.loadings[:, 1] * self._deviations[zone.rows]
            variances.append(
                (spread_error * np.sum(by_shift * marginals.level)) ** 2 + (self._shift_error * by_shift.sum()) ** 2
            )
        return np.array(variances)

    def gather(
        self, joint: JointErrors, zone: _Zone, results: list[tuple[Piece, list[Floats | None]]], monitor: Monitor
    ) -> Answer:
        """Put a zone's pieces together."""
        monitor.report()
        pieces = [piece for piece, _ in results]
        apart = together = np.sum([piece.variances for piece in pieces], axis=0)
        if len(pieces) > 1:
            together = joint.whole(
                self._nodes.places[zone.rows], self._drift[zone.rows], zone.loadings, pieces, monitor
            )
        excess = np.einsum("i,ij->j", self._nodes.extensions[zone.rows], zone.loadings**2)
        variances = np.maximum(together - excess, _LEAST_KEPT * together) + self._of_calibration(zone)
        quantities = []
        for column, expected in enumerate(self._expected):
            value = float(np.sum(zone.weights * expected[zone.rows]))
            draws = [own for _, sums in results if (own := sums[column]) is not None]
            stretch = np.sqrt(variances[column] / apart[column]) if apart[column] > 0.0 else 1.0
            quantities.append(_of_draws(value, draws, stretch) if draws else Quantity(value, variances[column] ** 0.5))
        return Answer(zone.mapped, quantities[0], quantities[1] if len(quantities) > 1 else None)


def _of_draws(expected: float, pieces: list[Floats], stretch: float) -> Quantity:
    """The pieces share their white noise, so each one's draws are shuffled before they are added up."""
    rng = np.random.default_rng(0)
    total = np.sum([rng.permutation(draws) for draws in pieces], axis=0)
    draws = expected + stretch * (total - total.mean())
    return Quantity(expected, float(draws.std()), draws)


def halved(places: Floats, rows: Integers) -> list[Integers]:
    """Return compact pieces. Runs of a balanced tree's order are boxes if their number is a power of two."""
    count = 2 ** max(math.ceil(math.log2(len(rows) / _LARGEST_PIECE)), 0)
    return [rows] if count == 1 else np.array_split(rows[cKDTree(places[rows]).indices], count)
