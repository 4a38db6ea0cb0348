"""A report's paragraph on its methods, written from the run, with the references that it needs."""

from __future__ import annotations

import re

import numpy as np

from ...kriging_core import Spline, Surface
from .._inputs.survey import Survey
from . import html
from .words import covariate_use, transform_name

_REFERENCES = {
    "Box and Cox 1964": "Box, G. E. P. and Cox, D. R. (1964). An analysis of transformations. Journal of the Royal "
    "Statistical Society B 26, 211-252.",
    "Cressie 2006": "Cressie, N. (2006). Block kriging for lognormal spatial processes. Mathematical Geology 38, "
    "413-443.",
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
OF_ZONES = (
    "The mean of a zone is that of block kriging where the model is linear. Otherwise its interval comes from "
    "conditional simulation, as does that of an area above a threshold (Journel and Huijbregts 1978). Areas are "
    "measured on the ellipsoid."
)


def methods_section(sentences: list[str]) -> str:
    """Return the paragraph, and the references that it cites."""
    paragraph = " ".join(sentences)
    cited = (html.note(reference) for key, reference in _REFERENCES.items() if key in paragraph)
    return html.tag("h2", "Methods") + html.tag("p", paragraph) + "".join(cited)


def methods_of(survey: Survey, surface: Surface) -> list[str]:
    """Return the sentences on one surface's model."""
    model = survey.model
    count = int(np.sum(surface.used & survey.are_points))
    measured = f"{count:,} measurements of {survey.subject} at {surface.sites:,} sites"
    if survey.lines:
        measured = f"Even samples of {len(survey.lines.ids):,} lines" + f" and {count:,} points" * bool(count)
    said = [f"{measured} were interpolated"]
    if isinstance(surface, Spline):
        return [f"{said[0]} by a thin-plate spline with a smoothing of {surface.smoothing:g}, in {html.software()}."]
    said[0] += f" by {kind_of(survey)}, in {html.software()}."
    if name := transform_name(surface.variogram):
        said.append(f"The values were given a Box-Cox transform ({name}; Box and Cox 1964), and transformed back.")
    elif model.transform == "log":
        said.append("The logarithms were kriged, and transformed back without bias (Cressie 2006).")
    elif model.period:
        said.append(f"The values are angles with a period of {model.period:g}, and were kriged as unit vectors.")
    else:
        said.append("The values were not transformed." if survey.threshold is None else "")
    how = (
        "given"
        if isinstance(model.variogram, str)
        else "fitted"
        if survey.lines
        else "fitted by likelihood (Vecchia 1988)"
    )
    said.append(f"The variogram was {how}: {_rounded(surface.variogram.split(' of ')[0].split(' with')[0])}.")
    said.append("The numbers of a term are its partial sill and its range.")
    if (use := covariate_use(surface.variogram)) == "learnt":
        said.append(
            "The drift was a blend of ridge regression, stepwise regression and extremely randomised trees (Geurts et "
            "al. 2006) on the covariates. In cross-validation it was learnt again without the hidden points."
        )
    elif use == "unused":
        said.append("The covariates did not improve the prediction, and were not used.")
    if model.contours:
        said.append("Each value was held between the levels of the contours around it.")
    if surface.solver.is_local:
        said.append("Each cell used a moving neighbourhood of points.")
    if survey.data.censored is not None and model.non_detects == "censored":
        said.append("Non-detects were treated as censored values, by expectation propagation (Minka 2001).")
    if surface.has_local_errors:
        said.append("The kriging variance was scaled locally, by a regression on the leave-one-out residuals.")
    return list(filter(None, said))


def kind_of(survey: Survey) -> str:
    """Return the name of the kind of kriging, with its source."""
    model, covariates = survey.model, survey.covariates.names
    drift = [f"a {model.trend} trend"] * (model.trend != "none")
    listed = (
        f"the covariates {', '.join(covariates)}"
        if len(covariates) <= _MOST_LISTED
        else f"{len(covariates)} covariates"
    )
    drift += [listed] * bool(covariates)
    if survey.secondaries:
        kind = f"cokriging with {', '.join(survey.secondaries)} (Wackernagel 2003)"
    else:
        name = "simple" if model.mean is not None else "universal" if drift else "ordinary"
        kind = f"{name if survey.threshold is None else 'indicator'} kriging (Journel and Huijbregts 1978)"
    barriers = ", with distances that go around barriers" if model.barriers else ""
    return kind + (f", with {' and '.join(drift)}" if drift else "") + barriers


def _rounded(text: str) -> str:
    return re.sub(r"\d+\.\d{3,}(?:e-?\d+)?", lambda number: f"{float(f'{float(number[0]):.3g}'):g}", text)
