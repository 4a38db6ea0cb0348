"""Cross-validation."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterNumber

from ._framework import outputs, parameters, topics
from ._framework.algorithm import Algorithm
from ._framework.language import tr
from ._framework.run import Run

_SCORES = {
    "RMSE": "Root mean square error",
    "MAE": "Mean absolute error",
    "MEAN_ERROR": "Mean of observed less predicted",
    "COVERAGE_95": "Share of points inside their 95% intervals",
    "CRPS": "Continuous ranked probability score",
}


class CrossValidate(Algorithm):
    """Predicts each point without itself."""

    ID = "crossvalidate"
    TITLE = "Cross-validate"
    GROUP = topics.CHECKING
    TAGS = ("validation", "leave one out", "folds", "rmse", "accuracy", "outliers")
    PAGE = "errors"
    HELP = (
        "Use this to learn how good a map will be, or to find mistakes in the data. It predicts each point as if it "
        "had not been measured.\n"
        "RMSE is the typical error, and lower is better. COVERAGE_95 should be near 0.95, or the standard errors "
        "cannot be trusted. CRPS scores both at once, and lower is better. In the result, a z_score beyond 4 or -4 "
        "marks a point to check for a mistake.\n"
        "If the points lie in tracks or clusters, their close neighbours flatter the map. Tick the map's distances "
        "to see how it does between them, or give folds and spatial blocks for wider gaps."
    )

    def declare(self) -> None:
        folds = parameters.number(
            "FOLDS",
            "Number of folds",
            "The points are split into so many parts, from 2 to 100, and each is predicted from the others. "
            "Blank: leave one out.",
            advanced=False,
            type=QgsProcessingParameterNumber.Type.Integer,
            minValue=2,
        )
        help_text = "Make the folds of compact areas, not of scattered points. It needs a number of folds."
        blocks = parameters.switch("SPATIAL_BLOCKS", "Folds are spatial blocks", help_text, advanced=False)
        help_text = (
            "Hide each point's closest neighbours too, so that it is as far from the others as a map's cells are. Of "
            "more than 3,000 sites, so many are predicted. It takes no folds."
        )
        matched = parameters.switch("MAP_DISTANCES", "Predict at the map's distances", help_text, advanced=False)
        self.add(*parameters.points(), parameters.automatic(), *parameters.model())
        self.add(parameters.added(matched), folds, blocks, parameters.target_crs())
        self.add(*parameters.drift(), parameters.transform(), *parameters.solving())
        self.add(parameters.covariate_fields(), parameters.error_model(), *parameters.error_fields())
        self.add(*parameters.secondaries(), parameters.barriers(), parameters.period())
        self.add_lines()
        self.add(*parameters.chances(), *parameters.treatment())
        fields = "The points with observed, prediction, standard_error, residual and z_score."
        self.add(
            outputs.layer_output("Validated points", fields),
            outputs.report_output(),
            outputs.suspects_output(),
        )
        self.add(*(QgsProcessingOutputNumber(name, title) for name, title in _SCORES.items()), *outputs.fit_outputs())
        self.add(QgsProcessingOutputNumber("LINES_RMSE", "Root mean square error of lines that are held out whole"))

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ..kriging_core import KrigingError
        from ._inputs.chances import Chances
        from ._inputs.survey import PointSurvey
        from ._outputs.styling import present
        from ._outputs.vectors import layer_output
        from ._report.findings import log_findings
        from ._report.html import report_file
        from ._report.page import write_report
        from ._report.suspects import report_suspects

        survey = PointSurvey(run)
        folds = run.number("FOLDS")
        in_blocks = run.read("Boolean", "SPATIAL_BLOCKS")
        if in_blocks and folds is None:
            raise KrigingError("SPATIAL_BLOCKS needs FOLDS. Give a number of folds, such as 10.")
        chances = Chances.of_points(run)
        with layer_output(run) as layer, report_file(run) as page:
            survey.read(run.monitor(0.0, 0.1))
            report_suspects(survey, run.monitor(0.1, 0.1))
            surface = survey.fit(run.monitor(0.1, 0.4))
            validation = surface.cross_validate(
                None if folds is None else int(folds),
                in_blocks,
                map_distances=run.is_on("MAP_DISTANCES"),
                progress=run.monitor(0.4, 0.85),
            )
            scores = dict(
                zip(
                    _SCORES,
                    (validation.rmse, validation.mae, validation.mean_error, validation.coverage, validation.crps),
                )
            )
            if of_lines := validation.of_lines:
                scores["LINES_RMSE"] = of_lines.rmse
            run.log(", ".join(f"{name} {value:.4g}" for name, value in scores.items()))
            log_findings(survey, surface, validation)
            if page:
                write_report(page, survey, surface, None, run.monitor(0.85, 0.95), validation)
            names = "observed", "prediction", "standard_error", "residual", "z_score"
            columns = {name: getattr(validation, name) for name in names}
            columns.update(chances.columns(validation.distribution))
            rows = survey.are_points if survey.has_points else np.isfinite(validation.prediction)
            rows = rows & (surface.used | survey.have_covariates)
            columns = {name: column[rows] for name, column in columns.items()}
            if survey.has_points:
                kept = np.flatnonzero(survey.kept)[rows]
                output = layer.write_points(survey.source, kept, columns, run.monitor(0.95, 1.0))
            else:
                columns["feature_id"] = np.asarray(survey.ids)[rows]
                output = layer.write_places(survey.points[rows], survey.crs, columns, run.monitor(0.95, 1.0))
        present(run, "OUTPUT", output, survey.titled(tr("{subject}, validated", subject=survey.subject)))
        return {"OUTPUT": output, **run.destinations, **scores, **survey.outputs(surface)}
