"""The report's pictures of a simulation."""

from __future__ import annotations

import numpy as np

from ...kriging_core import Data, Model, Monitor, Surface, fit_variogram
from .._framework.arrays import Floats
from .._inputs.survey import Survey
from .._spatial.grid import Grid

SHOWN = 3
_PREVIEW, _PAIRED = 250, 1500  # cells along a picture's side; and in a realisation's variogram


def realisation_figures(
    survey: Survey, surface: Surface, grid: Grid, cells: tuple[Floats, Floats], shown: list[Floats], monitor: Monitor
) -> list[tuple[str, str, str]]:
    """Return the title, the picture and the note of each figure, given the places and the covariates of all cells."""
    from . import plots

    step = max(grid.rows, grid.columns) // _PREVIEW + 1
    (places, covariates) = cells
    some = np.arange(len(places)).reshape(grid.rows, grid.columns)[::step, ::step]
    kriged = surface.predict(places[some.ravel()], covariates=covariates[some.ravel()], progress=monitor.quiet())
    maps = plots.realisations(
        [kriged.reshape(some.shape), *(values[some] for values in shown)], grid.height / grid.width
    )
    figures = [
        (
            "Realisations",
            maps,
            "Each agrees with the points, and is as rough as the ground. Their mean is the kriged map.",
        )
    ]
    rows = np.random.default_rng(0).permutation(np.flatnonzero(np.isfinite(shown[0])))[:_PAIRED]
    if len(rows) > 20 and np.ptp(survey.values):
        data = surface.empirical_variogram()
        model = Model(surface.variogram, transform=survey.model.transform, non_detects="half")
        drawn = (Data(places[rows], values[rows], space=survey.data.space) for values in shown)
        bins = [fit_variogram(one, model).empirical_variogram(data.cutoff).bins() for one in drawn]
        picture = plots.likeness(survey.values[surface.used], [values[rows] for values in shown], data.bins(), bins)
        note = "They should be like the data's, but for any trend, and unless the points favour high or low ground."
        figures.append(("Their histograms and variograms", picture, note))
    return figures
