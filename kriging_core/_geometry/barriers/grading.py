"""The lines of a lattice: close where the sites are, and ever wider beyond, until its edge is too far off to matter."""

from __future__ import annotations

import math

import numpy as np

from ..._runtime.arrays import Floats

_KNOTS = 17
_FINEST = 0.25  # of the usual step, where the sites crowd
_RIM, _NARROWEST = 0.05, 0.05  # of the sites' span: where the usual step still holds; the least width of a survey
# In spans: from the first distance on a step grows by so much of itself, and at the second the lattice ends.
_FAR, _FAR_GROWTH, _END = 1.5, 0.5, 40.0
_SHIFT = math.sqrt(2.0) - 1.0  # keeps the nodes off round numbers, where walls are drawn


def graded_lines(points: Floats, nodes: float, growth: float, size: float) -> tuple[Floats, Floats]:
    """Return the lines along each axis, with about so many nodes among the points. One point has the span ``size``."""
    knots = np.quantile(points[:: len(points) // 50_000 + 1], np.linspace(0.0, 1.0, _KNOTS), axis=0)
    knots[0], knots[-1] = points.min(axis=0), points.max(axis=0)
    spans = np.minimum(knots[-1] - knots[0], 1.5 * (knots[-2] - knots[1]))
    longest = float(spans.max() or (knots[-1] - knots[0]).max() or size)
    spans = np.maximum(spans, _NARROWEST * longest)
    step = math.sqrt(float(spans.prod()) / nodes)
    first, second = (_line(along, span, step, growth, longest) for along, span in zip(knots.T, spans))
    return first, second


def _line(knots: Floats, span: float, step: float, growth: float, longest: float) -> Floats:
    widths = np.diff(knots)
    steps = step * np.clip(1.3 * np.sqrt(widths * len(widths) / span), _FINEST, 1.0)
    # Between two knots that lie far apart, as on the way to a stray point, only the ends are fine.
    reach = np.minimum(widths, 0.5 * span)
    lows = np.append(knots[:-1], knots[1:] - reach)
    highs = np.append(knots[:-1] + reach, knots[1:])
    lows = np.append(lows, knots[0] - _RIM * span)
    highs = np.append(highs, knots[0])
    lows = np.append(lows, knots[-1])
    highs = np.append(highs, knots[-1] + _RIM * span)
    steps = np.concatenate([steps, steps, [step, step]])

    def step_at(x: float) -> float:
        gaps = np.maximum(np.maximum(lows - x, x - highs), 0.0)
        return float((steps + growth * gaps + _FAR_GROWTH * np.maximum(gaps - _FAR * longest, 0.0)).min())

    halves = []
    for sign, end in ((-1.0, knots[0] - _END * longest), (1.0, knots[-1] + _END * longest)):
        half = [knots[_KNOTS // 2] + _SHIFT * step]
        while sign * (end - half[-1]) > 0.0:
            half.append(half[-1] + sign * step_at(half[-1] + 0.5 * sign * step_at(half[-1])))
        halves.append(half)
    return np.array(halves[0][:0:-1] + halves[1])
