"""What a report opens with: the numbers that its reader came for."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...kriging_core import ZoneEstimates
from .._framework.arrays import Floats
from .._framework.language import grouped, tr
from .._framework.run import Run
from .._inputs.chances import Chances
from .._inputs.survey import Survey
from .._maps.zones import Zones
from .._outputs.zones import MOSTLY
from .._spatial.areas import SQUARE_METRES_PER_HECTARE, cell_areas
from . import html
from .preview import Preview
from .totals import total_of

MOST_ROWS = 300


@dataclass(frozen=True)
class Answers:
    """What was ``found`` for some ``zones``, at the percentiles and any threshold of ``chances``."""

    zones: Zones
    found: ZoneEstimates
    chances: Chances

    @property
    def brackets(self) -> str:
        """The sentence that names the span between the outermost percentiles."""
        low, high = min(self.chances.percentiles), max(self.chances.percentiles)
        if math.isclose(low + high, 100.0) and low < high:
            return tr("In brackets is the {width:g}% interval.", width=high - low)
        return tr("In brackets are the percentiles {low:g} and {high:g}.", low=low, high=high)

    def titles(self, run: Run) -> dict[str, str]:
        """Return the title of each of the `cells`."""
        titles = {"hectares": tr("Hectares"), "points": tr("Points"), "mean": html.with_unit(run, tr("Mean"))}
        if total := total_of(run.text("UNIT")):
            titles["total"] = f"{tr('Total')} ({total.unit})"
        if self.chances.threshold is not None:
            titles["above"] = tr("Hectares above {threshold}", threshold=in_unit(run, f"{self.chances.threshold:g}"))
        return titles

    def cells(self, run: Run, zone: int) -> dict[str, str]:
        """Return a zone's answers, each with its interval."""
        found = self.found
        hectares = found.area[zone] / SQUARE_METRES_PER_HECTARE
        cells = {"hectares": _rounded(hectares, 1e-2 * hectares), "points": f"{found.points[zone]:,}"}
        if found.sampled_share[zone] < MOSTLY:
            cells["points"] += ", " + tr("mostly unsampled")
        cells["mean"] = with_interval(found.mean[zone], found.mean_percentiles[:, zone])
        if total := total_of(run.text("UNIT")):
            factor = total.factor * found.area[zone]
            cells["total"] = with_interval(factor * found.mean[zone], factor * found.mean_percentiles[:, zone])
        if found.area_above is not None and found.area_above_percentiles is not None:
            above = np.append(found.area_above[zone], found.area_above_percentiles[:, zone]) / SQUARE_METRES_PER_HECTARE
            cells["above"] = with_interval(above[0], above[1:], 1e-3 * hectares)
        return cells


def in_unit(run: Run, number: str) -> str:
    """Return a number with any UNIT."""
    return f"{number} {run.text('UNIT')}".strip()


def with_interval(value: float, percentiles: Sequence[float] | Floats, least_width: float = 0.0) -> str:
    """Return a number and its interval, with the digits that the interval's width bears."""
    if not math.isfinite(value):
        return tr("no answer")
    low, high = min(percentiles), max(percentiles)
    step = 0.25 * max(high - low, least_width) or 1e-3 * abs(value)
    return tr(
        "{value} ({low} to {high})", value=_rounded(value, step), low=_rounded(low, step), high=_rounded(high, step)
    )


def _rounded(value: float, step: float) -> str:
    decimals = -math.floor(math.log10(step)) if step > 0.0 else 0
    rounded = round(float(value), decimals) + 0.0
    return grouped(f"{rounded:,.{max(decimals, 0)}f}") if abs(decimals) < 9 else f"{rounded:.6g}"


def answer_section(survey: Survey, answers: Answers) -> str:
    """Return the answers of one zone in sentences, or those of several in a table."""
    run = survey.run
    names = answers.zones.names()
    heading = html.tag("h2", tr("Answer"))
    if len(names) > 1:
        said = [tr("The table gives {subject} in each zone.", subject=survey.subject), answers.brackets]
        if len(names) > MOST_ROWS:
            said.append(tr("The layer has the other {count:,} zones.", count=len(names) - MOST_ROWS))
        rows = ([name, *answers.cells(run, zone).values()] for zone, name in enumerate(names[:MOST_ROWS]))
        return (
            heading
            + html.tag("p", " ".join(said), "answer")
            + html.table([tr("Zone"), *answers.titles(run).values()], rows)
        )
    cells = answers.cells(run, 0)
    said = []
    if "above" in cells:
        threshold = in_unit(run, f"{answers.chances.threshold:g}")
        said.append(
            tr("Of {hectares} hectares, {above} are above the threshold of {threshold}.", threshold=threshold, **cells)
        )
    template = "The mean of {subject} over {hectares} hectares is {mean}."
    said.append(tr(template, subject=survey.subject, hectares=cells["hectares"], mean=in_unit(run, cells["mean"])))
    if total := total_of(run.text("UNIT")):
        said.append(tr("The total is {total} {unit}.", total=cells["total"], unit=total.unit))
    return heading + html.tag("p", " ".join(said), "answer") + html.note(answers.brackets)


def map_summary(survey: Survey, preview: Preview) -> str:
    """Return what a map covers and shows, where no zone was asked about."""
    is_mapped = np.isfinite(preview.prediction)
    if not is_mapped.any() or preview.layout.levels or survey.threshold is not None or survey.model.period:
        return ""
    values = preview.prediction[is_mapped]
    areas = cell_areas(preview.layout.grid, np.flatnonzero(is_mapped))
    hectares = areas.sum() / SQUARE_METRES_PER_HECTARE
    low, high = np.percentile(values, [5, 95])
    step = 0.05 * (high - low) or 1e-3 * abs(high)
    numbers = np.average(values, weights=areas), low, high
    mean, least, most = (in_unit(survey.run, _rounded(number, step)) for number in numbers)
    template = (
        "The map covers about {hectares} hectares, over which the mean of {subject} is {mean}. In nine tenths of it, "
        "the prediction lies between {least} and {most}."
    )
    said = tr(
        template,
        hectares=_rounded(hectares, 0.05 * hectares),
        subject=survey.subject,
        mean=mean,
        least=least,
        most=most,
    )
    return html.tag("h2", tr("Answer")) + html.tag("p", said, "answer")
