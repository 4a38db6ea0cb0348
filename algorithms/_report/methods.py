"""A report's paragraph on its methods, written from the run, with the references that it needs."""

from __future__ import annotations

import re

import numpy as np

from ...kriging_core import Record, Spline, Surface
from .._framework.labels import in_dialog_words
from .._framework.language import tr
from .._inputs.survey import Survey
from . import html

_REFERENCES = {
    "Box and Cox 1964": "Box, G. E. P. and Cox, D. R. (1964). An analysis of transformations. Journal of the Royal "
    "Statistical Society B 26, 211-252.",
    "Breiman et al. 1984": "Breiman, L., Friedman, J. H., Olshen, R. A. and Stone, C. J. (1984). Classification and "
    "Regression Trees. Wadsworth.",
    "Cressie 2006": "Cressie, N. (2006). Block kriging for lognormal spatial processes. Mathematical Geology 38, "
    "413-443.",
    "De Oliveira et al. 1997": "De Oliveira, V., Kedem, B. and Short, D. A. (1997). Bayesian prediction of transformed "
    "Gaussian random fields. Journal of the American Statistical Association 92, 1422-1433.",
    "Fedorov 1972": "Fedorov, V. V. (1972). Theory of Optimal Experiments. Academic Press.",
    "Geurts et al. 2006": "Geurts, P., Ernst, D. and Wehenkel, L. (2006). Extremely randomized trees. Machine "
    "Learning 63, 3-42.",
    "Gneiting and Raftery 2007": "Gneiting, T. and Raftery, A. E. (2007). Strictly proper scoring rules, prediction, "
    "and estimation. Journal of the American Statistical Association 102, 359-378.",
    "Journel and Huijbregts 1978": "Journel, A. G. and Huijbregts, C. J. (1978). Mining Geostatistics. Academic Press.",
    "Lark and Marchant 2018": "Lark, R. M. and Marchant, B. P. (2018). How should a spatial-coverage sample design for "
    "a geostatistical soil survey be supplemented to support estimation of spatial covariance parameters? Geoderma "
    "319, 89-99.",
    "Milà et al. 2022": "Milà, C., Mateu, J., Pebesma, E. and Meyer, H. (2022). Nearest neighbour distance matching "
    "leave-one-out cross-validation for map validation. Methods in Ecology and Evolution 13, 1304-1316.",
    "Minka 2001": "Minka, T. P. (2001). Expectation propagation for approximate Bayesian inference. Uncertainty in "
    "Artificial Intelligence 17, 362-369.",
    "Vecchia 1988": "Vecchia, A. V. (1988). Estimation and model identification for continuous spatial processes. "
    "Journal of the Royal Statistical Society B 50, 297-312.",
    "Wackernagel 2003": "Wackernagel, H. (2003). Multivariate Geostatistics. Springer.",
    "Walvoort et al. 2010": "Walvoort, D. J. J., Brus, D. J. and de Gruijter, J. J. (2010). An R package for spatial "
    "coverage sampling and random sampling from compact geographical strata by k-means. Computers & Geosciences 36, "
    "1261-1267.",
}
_MOST_LISTED = 8
VALIDATION = (
    "In cross-validation, each point was predicted without itself and its closest neighbours, so that it lay as far "
    "from the other points as the map's cells do (Milà et al. 2022). The scores are the RMSE, the coverage of the 95% "
    "intervals and the CRPS (Gneiting and Raftery 2007)."
)
OF_SECTIONS = "In cross-validation, each sounding was predicted without all of its cross-section."
OF_ZONES = (
    "The mean of a zone is that of block kriging where the model is linear. Otherwise its interval comes from "
    "conditional simulation, as does that of an area above a threshold (Journel and Huijbregts 1978). Areas are "
    "measured on the ellipsoid."
)
# The sources of the record's choices. Every other choice is said without one.
_SOURCES = {
    ("transform", "boxcox"): "Box and Cox 1964",
    ("transform", "log"): "Cressie 2006",
    ("fit", "likelihood"): "Vecchia 1988",
    ("fit", "posterior"): "De Oliveira et al. 1997",
    ("censoring", "limits"): "Minka 2001",
    ("contest", None): "Breiman et al. 1984",
}
_MORE = {
    ("covariates", "learnt"): "The drift was a blend of ridge regression, stepwise regression and extremely randomised "
    "trees (Geurts et al. 2006) on the covariates. In cross-validation it was learnt again without the hidden points.",
    ("errors", "local"): "The kriging variance was scaled locally, by a regression on the leave-one-out residuals.",
}


def methods_section(sentences: list[str]) -> str:
    """Return the paragraph, and the references that it cites."""
    paragraph = " ".join(sentences)
    cited = (html.note(reference) for key, reference in _REFERENCES.items() if key in paragraph)
    return html.tag("h2", tr("Methods")) + html.tag("p", paragraph) + "".join(cited)


def methods_of(survey: Survey, surface: Surface) -> list[str]:
    """Return the sentences on one surface's model."""
    count = int(np.sum(surface.used & survey.are_points))
    if survey.lines:
        said = [
            tr(
                "Even samples of {lines:,} lines and {count:,} points are the data.",
                lines=sum(len(one.ids) for one in survey.lines),
                count=count,
            )
        ]
    else:
        template = "The data are {count:,} measurements of {subject} at {sites:,} sites."
        said = [tr(template, count=count, subject=survey.subject, sites=surface.sites)]
    if isinstance(surface, Spline):
        template = "They were interpolated by a thin-plate spline with a smoothing of {smoothing:g}, in {software}."
        return [*said, tr(template, smoothing=surface.smoothing, software=html.software())]
    said += [
        *kind_of(survey, surface.record),
        *(in_dialog_words(survey.run.algorithm, one) for one in steps_of(surface.record)),
    ]
    if survey.run.given("TESTED_FIELD") or survey.run.given("EXPOSURE_FIELD"):
        said.append(tr("Each rate has the sampling error that the pooled rate gives to a sample of its size."))
    template = "The variogram is {variogram}. The numbers of a term are its partial sill and its range."
    said.append(tr(template, variogram=_rounded(surface.variogram)))
    if surface.solver.is_local:
        said.append(tr("Each cell used a moving neighbourhood of points."))
    if survey.run.is_on("BLOCK"):
        said.append(tr("Each cell holds the mean over its area, by block kriging."))
    return said


def steps_of(record: Record) -> list[str]:
    """Return what the steps of a run did, each with its source."""
    said = []
    for entry in record:
        if entry.kind == "warning" or entry.step in ("entrant", "solve", "secondaries"):
            continue
        sentence = tr(_MORE.get((entry.step, entry.choice), entry.message))
        source = _SOURCES.get((entry.step, entry.choice)) or _SOURCES.get((entry.step, None))
        said.append(f"{sentence.removesuffix('.')} ({source})." if source else sentence)
    return said


def kind_of(survey: Survey, record: Record) -> list[str]:
    """Return the sentences on the kind of kriging."""
    model = survey.model
    covariates = survey.covariates.names if record.choice("covariates") in ("linear", "learnt") else []
    if survey.secondaries:
        kind = tr("cokriging with {names} (Wackernagel 2003)", names=", ".join(survey.secondaries))
    elif survey.threshold is not None:
        kind = tr("indicator kriging (Journel and Huijbregts 1978)")
    elif model.mean is not None:
        kind = tr("simple kriging (Journel and Huijbregts 1978)")
    elif covariates or model.trend != "none":
        kind = tr("universal kriging (Journel and Huijbregts 1978)")
    else:
        kind = tr("ordinary kriging (Journel and Huijbregts 1978)")
    said = [tr("They were interpolated by {kind}, in {software}.", kind=kind, software=html.software())]
    if model.trend != "none":
        said.append(
            tr("The mean has a linear trend." if model.trend == "linear" else "The mean has a quadratic trend.")
        )
    if len(covariates) > _MOST_LISTED:
        said.append(tr("The mean follows {count} covariates.", count=len(covariates)))
    elif covariates:
        said.append(tr("The mean follows the covariates {names}.", names=", ".join(covariates)))
    if model.barriers:
        said.append(tr("Distances go around barriers."))
    return said


def _rounded(text: str) -> str:
    return re.sub(r"\d+\.\d{3,}(?:e-?\d+)?", lambda number: f"{float(f'{float(number[0]):.3g}'):g}", text)
