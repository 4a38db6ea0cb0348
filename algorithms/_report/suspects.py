"""The measurements that are probably mistakes: their warnings, and OUTPUT_SUSPECTS."""

from __future__ import annotations

import numpy as np

from ...kriging_core import Finding, Monitor
from .._inputs.survey import Survey
from .._outputs.styling import name_on_load
from .._outputs.vectors import layer_output

_NAMED, _COMPARED = 5, 100
# Saved filters depend on these words.
_REASONS = {"no_data_code": "no-data code", "strays": "stray point", "wild_values": "wild value"}
_WORDS = {
    "no_data_code": "{count:,} points have the value {value:.10g}, which looks like a no-data code. It was used as a "
    "measurement. If it is none, set NODATA={value:.10g}.",
    "strays": "Stray points: {count:,} far from all the rest, the farthest at {x:.10g}, {y:.10g}. If they are "
    "mistakes, filter them out; or set EXTENT, so that they do not stretch the raster.",
    "wild_values": "Outliers: {count:,} far from all their neighbours: {named}. {treated}",
    "few_negative": "{count:,} values are below zero, down to {least:.4g}, and the others pile up against zero. "
    "If they cannot be negative, set MINIMUM=0, which skips them.",
    "class_codes": "The values are {classes} distinct whole numbers. If they are codes of classes, a value between two "
    "means nothing: use 'Class kriging' (fastkriging:classkriging).",
    "angles": "The values seem to be angles that wrap around at {period:g}. If so, set PERIOD={period:g}.",
    "class_covariate": "Covariate {covariate} has {classes} distinct whole numbers. If they are codes of classes, give "
    "the raster as CLASS_COVARIATES instead.",
}
_TREATED = {
    "keep": "They were kept, as they may be real. If they are mistakes, mend them or set OUTLIERS=downweight.",
    "downweight": "They were downweighted. If they are real hot spots, set OUTLIERS=keep.",
}


def warn_of_suspects(survey: Survey) -> None:
    """Warn of what looks wrong in a survey that has been read."""
    for finding in survey.findings:
        if finding.kind in _WORDS:
            survey.run.warn(survey.with_names(_worded(finding, survey)))
        else:
            _warn_of_lines(finding, survey)


def _warn_of_lines(finding: Finding, survey: Survey) -> None:
    numbers, ids, pairs = survey.line_numbers, survey.ids, finding.rows.reshape(-1, 2)
    if numbers is None or ids is None or survey.lines is None:
        return
    if finding.kind == "crossing_lines":  # the core has compared only chords
        pairs, shapes = pairs[np.unique(numbers[pairs], axis=0, return_index=True)[1][:_COMPARED]], survey.lines.shapes
        said = [
            f"features {ids[one]} and {ids[other]} near {survey.points[one, 0]:.10g}, {survey.points[one, 1]:.10g}"
            for one, other in pairs
            if shapes[numbers[one]].intersects(shapes[numbers[other]])
        ]
        words = "LINES with different values cross: {}. The map is a compromise there. Mend the lines."
    else:
        said = [
            f"feature {ids[point]} of INPUT ({survey.values[point]:.6g}) and feature {ids[line]} of LINES "
            f"({survey.values[line]:.6g})"
            for point, line in pairs[: _NAMED + 1]
        ]
        words = "A line contradicts a point: {}. Check their values, and that both have the same datum and unit."
    if said:
        survey.run.warn(words.format("; ".join(said[:_NAMED]) + "; and more" * (len(said) > _NAMED)))


def report_suspects(survey: Survey, monitor: Monitor) -> None:
    """Do as `warn_of_suspects`, and write any layer of them."""
    run = survey.run
    warn_of_suspects(survey)
    if not run.given("OUTPUT_SUSPECTS"):
        return
    reasons = {
        int(row): _REASONS[one.kind] for one in reversed(survey.findings) if one.kind in _REASONS for row in one.rows
    }
    rows = np.array(list(reasons), np.int64)
    columns = {} if survey.ids is None else {"feature_id": survey.ids[rows]}
    columns.update(value=survey.values[rows], reason=np.array(list(reasons.values()), str))
    with layer_output(run, "OUTPUT_SUSPECTS") as layer:
        run.outputs["OUTPUT_SUSPECTS"] = layer.write_places(survey.points[rows, :2], survey.crs, columns, monitor)
    name_on_load(
        run, "OUTPUT_SUSPECTS", run.outputs["OUTPUT_SUSPECTS"], survey.titled(f"{survey.subject}, suspect points")
    )


def _worded(finding: Finding, survey: Survey) -> str:
    def named(row: int) -> str:
        x, y = survey.points[row, :2]
        where = f"at {x:.10g}, {y:.10g}" if survey.ids is None else f"feature {survey.ids[row]}"
        return f"{where} ({survey.values[row]:.6g})"

    rows = finding.rows
    x, y = survey.points[rows[0] if len(rows) else 0, :2]
    listed = ", ".join(map(named, rows[:_NAMED])) + ", and more in OUTPUT_SUSPECTS" * (len(rows) > _NAMED)
    treated = _TREATED[survey.model.outliers]
    return _WORDS[finding.kind].format(**finding.numbers, count=len(rows), x=x, y=y, named=listed, treated=treated)
