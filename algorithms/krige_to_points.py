"""Kriging at the points of another layer."""

from __future__ import annotations

import math
from typing import Any

from ._framework import outputs, parameters
from ._framework.algorithm import Algorithm
from ._framework.language import tr
from ._framework.run import Run


class KrigeToPoints(Algorithm):
    """Adds a prediction and its standard error to target points."""

    ID = "krigetopoints"
    TITLE = "Krige to points"
    TAGS = ("predict", "sample", "locations", "targets")
    HELP = (
        "Use this to predict the value at the points of another layer, such as planned wells. It makes no raster.\n"
        "The result is that layer with two more fields: prediction, and standard_error, which says how far off it "
        "may be. A new measurement there would fall within two standard errors about 95 times in 100.\n"
        "With the settings of Automatic kriging ticked, the results are those of its map."
    )

    def declare(self) -> None:
        targets = parameters.point_layer("TARGETS", "Points to predict at", "A point layer, in any CRS.")
        self.add(*parameters.points(), targets, parameters.automatic(), *parameters.model(), parameters.target_crs())
        self.add(*parameters.drift(), parameters.transform(), parameters.exact(), *parameters.solving())
        self.add(
            parameters.covariate_fields("Numeric fields of both layers that the mean follows."),
            parameters.error_model(),
            *parameters.error_fields(),
        )
        self.add(*parameters.secondaries(), parameters.barriers(), parameters.period())
        self.add_lines()
        self.add(*parameters.chances(), parameters.area(), *parameters.treatment())
        self.add(outputs.layer_output("Predictions", "The targets with their own fields and the new ones."))
        self.add(outputs.report_output(), outputs.suspects_output(), *outputs.fit_outputs())

    def execute(self, run: Run) -> dict[str, Any]:
        from ._inputs.chances import Chances
        from ._inputs.points import fields_of, numeric_columns, point_source, read_places
        from ._inputs.survey import PointSurvey
        from ._outputs.styling import present
        from ._outputs.vectors import layer_output
        from ._report.findings import log_findings, span_of
        from ._report.html import report_file
        from ._report.page import write_report
        from ._report.suspects import report_suspects

        survey = PointSurvey(run)
        targets = point_source(run, "TARGETS")
        chances = Chances.of_points(run)
        fields = fields_of(run, targets, "COVARIATE_FIELDS", "TARGETS")
        with layer_output(run) as layer, report_file(run) as page:
            survey.read(run.monitor(0.0, 0.1))
            report_suspects(survey, run.monitor(0.1, 0.1))
            places, cells = read_places(run, "TARGETS", targets, survey.crs, fields, run.monitor(0.1, 0.15))
            known = numeric_columns(run, targets, fields, cells, len(places))
            if survey.ellipsoid:
                placed = survey.ellipsoid.holds(places)
                survey.targets, places[~placed] = places[placed], math.nan
            if survey.wants_sampled_area:
                places[~survey.area_around(survey.points).covers(places)] = math.nan
            surface = survey.fit(run.monitor(0.15, 0.55))
            covariates = survey.covariates.at(places, run.monitor(0.55, 0.55), known)
            found = surface.distribution(places, covariates=covariates, progress=run.monitor(0.55, 0.8))
            log_findings(survey, surface, span=span_of(found.mean))
            if page:
                write_report(page, survey, surface, None, run.monitor(0.8, 0.95))
            columns = {"prediction": found.mean, "standard_error": found.standard_error, **chances.columns(found)}
            output = layer.write_points(targets, None, columns, run.monitor(0.95, 1.0))
        present(run, "OUTPUT", output, survey.titled(tr("{subject}, predicted", subject=survey.subject)))
        return {"OUTPUT": output, **run.destinations, **survey.outputs(surface)}
