"""The steps from a survey, or from a mask alone, to a sampling plan."""

from __future__ import annotations

import functools
import math
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ... import kriging_core
from ...kriging_core import KrigingError, SamplePlan, Space
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.chances import Chances
from .._inputs.constraints import Constraints
from .._inputs.survey import PointSurvey
from .._maps.zones import Zones
from .._outputs.plans import write_plan
from .._outputs.vectors import LayerOutput, layer_output
from .._report.findings import log_findings
from .._report.html import report_file
from .._report.plan_page import write_first_survey, write_plan_report
from .._report.suspects import report_suspects
from .._spatial.areas import SQUARE_METRES_PER_HECTARE, area_scale
from .._spatial.crs import working_crs
from .._spatial.degrees import ellipsoid_of


def plan_samples(run: Run) -> dict[str, Any]:
    """Read, plan and write, and return the outputs."""
    threshold = Chances.of_points(run).threshold
    if run.read("EnumString", "GOAL") != "limit":
        if threshold is not None:
            run.warn("THRESHOLD is not used, because the goal is the best map. To plan for it, set GOAL=limit.")
        threshold = None
    elif threshold is None or not run.given("INPUT"):
        raise KrigingError("GOAL=limit needs a THRESHOLD, and the samples that you have as INPUT. Give both.")
    with layer_output(run) as layer, report_file(run) as page:
        outputs = _next(run, threshold, layer, page) if run.given("INPUT") else _first(run, layer, page)
    return {**run.destinations, **outputs}


def _next(run: Run, threshold: float | None, layer: LayerOutput, page: Path | None) -> dict[str, Any]:
    survey = PointSurvey(run)
    monitor = run.monitor(0.0, 0.8 if page else 1.0)
    constraints = Constraints(run, survey.crs)
    survey.read(monitor.part(0.0, 0.05))
    report_suspects(survey, monitor.part(0.05, 0.05))
    survey.targets = constraints.outermost(survey.points)
    surface = survey.fit(monitor.part(0.05, 0.5))
    plan = kriging_core.plan_samples(
        surface,
        constraints.count,
        threshold=threshold,
        mask=constraints.mask,
        candidates=constraints.candidates,
        min_distance=constraints.min_distance(survey.targets),
        covariates=functools.partial(survey.covariates.at, monitor=monitor.part(0.5, 0.5)),
        area_scale=functools.partial(area_scale, survey.crs),
        progress=monitor.part(0.5, 0.98),
    )
    if threshold is not None:
        plan = _in_unit(plan, 1.0 / SQUARE_METRES_PER_HECTARE)
    log_findings(survey, surface)
    title = survey.titled(tr("{subject}, sampling plan", subject=survey.subject))
    output = write_plan(layer, constraints, plan, plan.errors_after, title, monitor.part(0.98, 1.0))
    if page:
        ground = Zones([constraints.parts]) if constraints.parts else Zones.sampled(survey, survey.points)
        write_plan_report(page, survey, surface, ground, plan, threshold, run.monitor(0.8, 1.0))
    before, after = (float(one) if math.isfinite(one) else None for one in (plan.error_before, plan.errors_after[-1]))
    return {"OUTPUT": output, "ERROR_BEFORE": before, "ERROR_AFTER": after, **survey.outputs(surface)}


def _first(run: Run, layer: LayerOutput, page: Path | None) -> dict[str, Any]:
    if not run.given("MASK"):
        raise KrigingError("Give the samples that you have as INPUT, or for a first survey the ground as MASK.")
    if (mask := run.read("Source", "MASK")) is None:
        raise KrigingError(run.algorithm.invalidSourceError(run.parameters, "MASK"))
    constraints = Constraints(run, working_crs(run, mask.sourceCrs()))
    corners = Zones([constraints.parts]).corners()
    plan = kriging_core.plan_survey(
        constraints.mask,
        constraints.count,
        candidates=constraints.candidates,
        min_distance=constraints.min_distance(corners),
        space=Space(ellipsoid_of(constraints.crs)),
        progress=run.monitor(0.0, 0.9),
    )
    unknown = np.full(len(plan.points), math.nan)  # there is no variogram yet
    output = write_plan(layer, constraints, plan, unknown, tr("First survey"), run.monitor(0.9, 0.95))
    if page:
        write_first_survey(page, run, constraints, _in_unit(plan, constraints.metres_per_unit(corners)))
    return {"OUTPUT": output, "ERROR_BEFORE": None, "ERROR_AFTER": None}


def _in_unit(plan: SamplePlan, factor: float) -> SamplePlan:
    return replace(plan, error_before=factor * plan.error_before, errors_after=factor * plan.errors_after)
