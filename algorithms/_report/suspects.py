"""The measurements that are probably mistakes: their warnings, and OUTPUT_SUSPECTS."""

from __future__ import annotations

import numpy as np

from ...kriging_core import Finding, Monitor
from .._framework.language import tr
from .._inputs.survey import Survey
from .._outputs.styling import present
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
    "cross_sections": "The points seem to lie on a river's cross-sections. If so, 'River bed from cross-sections' "
    "(fastkriging:riverbed) makes a far better map of them.",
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
    ids, origins, shapes = survey.ids, survey.origins, survey.shapes
    if ids is None or origins is None or shapes is None:
        return

    def named(row: int) -> str:
        return tr("feature {id} of {name} ({value:.6g})", id=ids[row], name=origins[row], value=survey.values[row])

    if finding.kind == "wrong_levels":
        said = list(map(named, finding.rows))
        template = "A contour's level does not fit between those of its neighbours: {lines}. Check its label."
    elif finding.kind == "crossing_lines":  # the core has compared only chords
        pairs = finding.rows.reshape(-1, 2)
        pairs = pairs[np.unique(np.asarray(survey.line_numbers)[pairs], axis=0, return_index=True)[1][:_COMPARED]]
        said = [
            tr("features {one} and {other} near {x:.10g}, {y:.10g}", one=ids[one], other=ids[other], x=x, y=y)
            for (one, other), (x, y) in zip(pairs, survey.points[pairs[:, 0]])
            if any(shapes[one + a].intersects(shapes[other + b]) for a in (0, 1) for b in (0, 1))
        ]
        template = "LINES with different values cross: {lines}. The map is a compromise there. Mend the lines."
    else:
        pairs = finding.rows.reshape(-1, 2)[: _NAMED + 1]
        said = [tr("{one} and {other}", one=named(point), other=named(line)) for point, line in pairs]
        template = (
            "A line contradicts a point: {lines}. Check their values, and that both have the same datum and unit."
        )
    if said:
        survey.run.warn(tr(template, lines="; ".join([*said[:_NAMED], *[tr("and more")] * (len(said) > _NAMED)])))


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
    present(
        run,
        "OUTPUT_SUSPECTS",
        run.outputs["OUTPUT_SUSPECTS"],
        survey.titled(tr("{subject}, suspect points", subject=survey.subject)),
    )


def _worded(finding: Finding, survey: Survey) -> str:
    def named(row: int) -> str:
        x, y = survey.points[row, :2]
        if survey.ids is None or survey.ids[row] < 0:
            return tr("at {x:.10g}, {y:.10g} ({value:.6g})", x=x, y=y, value=survey.values[row])
        return tr("feature {id} ({value:.6g})", id=survey.ids[row], value=survey.values[row])

    rows = finding.rows
    x, y = survey.points[rows[0] if len(rows) else 0, :2]
    listed = ", ".join([*map(named, rows[:_NAMED]), *[tr("and more in OUTPUT_SUSPECTS")] * (len(rows) > _NAMED)])
    treated = tr(_TREATED[survey.model.outliers])
    return tr(_WORDS[finding.kind], **finding.numbers, count=len(rows), x=x, y=y, named=listed, treated=treated)
