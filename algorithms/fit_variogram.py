"""The variogram by itself."""

from __future__ import annotations

from typing import Any

from ._framework import outputs, parameters, topics
from ._framework.algorithm import Algorithm
from ._framework.language import tr
from ._framework.run import Run


class FitVariogram(Algorithm):
    """Fits a model once, for any number of maps."""

    ID = "fitvariogram"
    TITLE = "Fit variogram"
    GROUP = topics.CHECKING
    TAGS = ("semivariogram", "nugget", "sill", "range", "anisotropy", "autocorrelation")
    PAGE = "variograms"
    HELP = (
        "Use this to look at the variogram, or to fit one model for many maps. It returns the model as text, which "
        "any kriging algorithm takes as its variogram.\n"
        "The nugget is the noise in a measurement. The range is the distance beyond which points tell nothing about "
        "each other. The sill is how much the values vary apart from the noise.\n"
        "The table holds the empirical variogram, for plotting. The model is fitted to the points themselves, so the "
        "cut-off and the lag do not change it. The report draws both."
    )

    def declare(self) -> None:
        self.add(*parameters.points(), *parameters.model())
        for name, title, help_text in (
            ("CUTOFF", "Cut-off", "The longest distance in the table: above zero. Blank: a third of the diagonal."),
            ("LAG", "Lag", "The width of the table's bins: above zero. Blank: a fifteenth of the cut-off."),
        ):
            self.add(parameters.number(name, title, help_text, advanced=False, minValue=0.0))
        self.add(parameters.target_crs(), *parameters.drift(), parameters.transform())
        self.add(parameters.error_model(), *parameters.error_fields(), *parameters.treatment())
        self.add(
            outputs.layer_output("Empirical variogram", "A table of distance, semivariance and pairs.", table=True)
        )
        self.add(outputs.report_output(), outputs.suspects_output(), *outputs.fit_outputs(solved=False))

    def execute(self, run: Run) -> dict[str, Any]:
        from ._inputs.survey import PointSurvey
        from ._outputs.styling import present
        from ._outputs.vectors import layer_output
        from ._report.html import report_file
        from ._report.page import write_report
        from ._report.suspects import report_suspects

        survey = PointSurvey(run)
        with layer_output(run) as layer, report_file(run) as page:
            survey.read(run.monitor(0.0, 0.2))
            report_suspects(survey, run.monitor(0.2, 0.2))
            fit = survey.fit_variogram(run.monitor(0.2, 0.7))
            empirical = fit.empirical_variogram(run.number("CUTOFF"), run.number("LAG"))
            if empirical.sample:
                run.log(tr("The table has the pairs of a random sample of {sample:,} sites.", sample=empirical.sample))
            if page:
                write_report(
                    page, survey, survey.fit(run.monitor(0.7, 0.8), fit.variogram), None, run.monitor(0.8, 1.0)
                )
            output = layer.write_table(empirical.bins()._asdict(), run.monitor(1.0, 1.0))
        run.log(tr("The variogram is {variogram}", variogram=fit.variogram))
        present(run, "OUTPUT", output, survey.titled(tr("{subject}, variogram", subject=survey.subject)))
        return {"OUTPUT": output, **run.destinations, "FITTED_VARIOGRAM": fit.variogram, **survey.counts()}
