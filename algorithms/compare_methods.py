"""Kriging beside the other interpolators, on the user's own data."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputString

from ._framework import outputs, parameters, topics
from ._framework.algorithm import Algorithm
from ._framework.language import tr
from ._framework.run import Run


class CompareMethods(Algorithm):
    """Scores each method on the same hidden points."""

    ID = "comparemethods"
    TITLE = "Compare interpolation methods"
    GROUP = topics.CHECKING
    TAGS = ("idw", "inverse distance", "tin", "triangles", "nearest neighbour", "spline", "rmse", "validation")
    PAGE = "errors"
    HELP = (
        "Use this to see whether kriging maps your points better than inverse distance weighting (IDW), triangles "
        "(TIN), a spline or the nearest point. Each method predicts the same hidden points.\n"
        "The table ranks the methods by their RMSE, and says which are worse than the best by more than chance. IDW "
        "gets the power that suits your data best. The report shows all the maps on one colour scale."
    )

    def declare(self) -> None:
        self.add(*parameters.points(), parameters.mask("Polygons. The report's maps show the ground inside them."))
        self.add(*parameters.drift()[1:3], parameters.covariate_fields(), parameters.target_crs())
        self.add(*parameters.treatment(bounds=False))
        fields = "A row for each method, the best first, with its rmse, mae, mean_error and is_clearly_worse."
        self.add(outputs.layer_output("Scores of the methods", fields, table=True), outputs.report_output())
        self.add(QgsProcessingOutputString("BEST", "The method with the least RMSE"))
        self.declared["OUTPUT_REPORT"].setCreateByDefault(True)

    def execute(self, run: Run) -> dict[str, Any]:
        from dataclasses import replace

        import numpy as np

        from ..kriging_core import MethodScore, compare_methods
        from ._inputs.survey import PointSurvey
        from ._outputs.styling import present
        from ._outputs.vectors import layer_output
        from ._report.comparison_page import summary, write_comparison
        from ._report.html import report_file
        from ._report.suspects import warn_of_suspects

        survey = PointSurvey(run)
        survey.model = replace(survey.model, transform="auto", error_model="local", covariate_model="auto")
        with layer_output(run) as table, report_file(run) as page:
            survey.read(run.monitor(0.0, 0.05))
            warn_of_suspects(survey)
            surface = survey.fit(run.monitor(0.05, 0.35))
            comparison = compare_methods(surface, progress=run.monitor(0.35, 0.8))
            run.log(" ".join(summary(comparison)))
            if page:
                write_comparison(page, survey, comparison, run.monitor(0.8, 1.0))
            columns = dict(zip(MethodScore._fields, map(np.array, zip(*comparison.scores))))
            output = table.write_table(columns, run.monitor(1.0, 1.0))
        present(run, "OUTPUT", output, survey.titled(tr("{subject}, methods", subject=survey.subject)))
        return {"OUTPUT": output, **run.destinations, "BEST": comparison.scores[0].method}
