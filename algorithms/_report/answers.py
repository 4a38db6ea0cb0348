"""What a report opens with: the numbers that its reader came for."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...kriging_core import ZoneEstimates
from .._framework.arrays import Floats
from .._inputs.chances import Chances
from .._inputs.columns import as_text
from .._inputs.survey import Survey
from .._maps.zones import Zones
from .._outputs.zones import MOSTLY
from .._spatial.areas import SQUARE_METRES_PER_HECTARE, cell_areas
from . import html
from .preview import Preview

MOST_ROWS = 300


@dataclass(frozen=True)
class Answers:
    """What was ``found`` for some ``zones``, at the percentiles and any threshold of ``chances``."""

    zones: Zones
    found: ZoneEstimates
    chances: Chances

    @property
    def interval(self) -> str:
        """The name of the span between the outermost percentiles."""
        low, high = min(self.chances.percentiles), max(self.chances.percentiles)
        if math.isclose(low + high, 100.0) and low < high:
            return f"{high - low:g}% interval"
        return f"percentiles {low:g} to {high:g}"

    def names(self) -> list[str]:
        """Return each zone's name: the first text that tells the zones apart, or else its feature's id."""
        if self.zones.polygons is None:
            return ["The area"]
        features = self.zones.polygons.features
        for cells in zip(*(feature.attributes() for feature in features)):
            if all(isinstance(cell, str) and cell for cell in cells) and len(set(cells)) == len(cells):
                return [as_text(cell)[:60] for cell in cells]
        return [f"Feature {feature.id()}" for feature in features]

    def header(self) -> list[str]:
        """Return the titles of the columns of `cells`."""
        above = [] if self.chances.threshold is None else [f"Hectares above {self.chances.threshold:g}"]
        return ["Hectares", "Points", "Mean", "Total (mean × m²)", *above]

    def cells(self, zone: int) -> list[str]:
        """Return a zone's answers, each with its interval."""
        found, area = self.found, self.found.area[zone]
        cells = [f"{_rounded(area / SQUARE_METRES_PER_HECTARE, 1e-2 * area / SQUARE_METRES_PER_HECTARE)}"]
        cells.append(f"{found.points[zone]:,}" + ", mostly unsampled" * bool(found.sampled_share[zone] < MOSTLY))
        cells += [
            with_interval(scale * found.mean[zone], scale * found.mean_percentiles[:, zone]) for scale in (1, area)
        ]
        if found.area_above is not None and found.area_above_percentiles is not None:
            above = np.append(found.area_above[zone], found.area_above_percentiles[:, zone]) / SQUARE_METRES_PER_HECTARE
            cells.append(with_interval(above[0], above[1:], 1e-3 * area / SQUARE_METRES_PER_HECTARE))
        return cells


def with_interval(value: float, percentiles: Sequence[float] | Floats, least_width: float = 0.0) -> str:
    """Return a number and its interval, with the digits that the interval's width bears."""
    if not math.isfinite(value):
        return "no answer"
    low, high = min(percentiles), max(percentiles)
    step = 0.25 * max(high - low, least_width) or 1e-3 * abs(value)
    return f"{_rounded(value, step)} ({_rounded(low, step)} to {_rounded(high, step)})"


def _rounded(value: float, step: float) -> str:
    decimals = -math.floor(math.log10(step)) if step > 0.0 else 0
    rounded = round(float(value), decimals) + 0.0
    return f"{rounded:,.{max(decimals, 0)}f}" if abs(decimals) < 9 else f"{rounded:.6g}"


def answer_section(survey: Survey, answers: Answers) -> str:
    """Return the answers of one zone in sentences, or those of several in a table."""
    names, threshold = answers.names(), answers.chances.threshold
    brackets = f"In brackets is the {answers.interval}."
    if len(names) > 1:
        rows = ([name, *answers.cells(zone)] for zone, name in enumerate(names[:MOST_ROWS]))
        rest = f" The layer has the other {len(names) - MOST_ROWS:,} zones." * (len(names) > MOST_ROWS)
        opening = html.tag("p", f"The table gives {survey.subject} in each zone. {brackets}{rest}", "answer")
        return html.tag("h2", "Answer") + opening + html.table(["Zone", *answers.header()], rows)
    hectares, _, mean, total, *above = answers.cells(0)
    said = [f"Of {hectares} hectares, {one} are above the threshold of {threshold:g}." for one in above]
    said.append(f"The mean of {survey.subject} over {'all of them' if above else f'{hectares} hectares'} is {mean}.")
    more = f"{brackets} The total, which is the mean times the square metres, is {total}."
    return html.tag("h2", "Answer") + html.tag("p", " ".join(said), "answer") + html.note(more)


def map_summary(survey: Survey, preview: Preview) -> str:
    """Return what a map covers and shows, where no zone was asked about."""
    is_mapped = np.isfinite(preview.prediction)
    if not is_mapped.any() or preview.layout.levels or survey.threshold is not None or survey.model.period:
        return ""
    values, areas = preview.prediction[is_mapped], cell_areas(preview.layout.grid, np.flatnonzero(is_mapped))
    hectares = areas.sum() / SQUARE_METRES_PER_HECTARE
    low, high = np.percentile(values, [5, 95])
    step = 0.05 * (high - low) or 1e-3 * abs(high)
    mean, least, most = (_rounded(value, step) for value in (np.average(values, weights=areas), low, high))
    return html.tag("h2", "Answer") + html.tag(
        "p",
        f"The map covers about {_rounded(hectares, 0.05 * hectares)} hectares, over which the mean of "
        f"{survey.subject} is {mean}. In nine tenths of it, the prediction lies between {least} and {most}.",
        "answer",
    )
