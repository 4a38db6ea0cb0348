"""The map of every kind of kriging."""

from __future__ import annotations

from collections.abc import Generator

from ...kriging_core import Monitor, Tile
from .._inputs.chances import Chances
from .._inputs.survey import Survey
from .layout import Layout

_SETTINGS_OF_METHODS = {
    "tapered": ("taper", "taper_range"),
    "projected": ("taper", "taper_range"),
    "nearest": ("neighbours",),
    "radius": ("radius",),
}


class KrigedMap:
    """A `Map`."""

    title = "{subject}, kriged"

    def __init__(self, survey: Survey, layout: Layout, monitor: Monitor) -> None:
        self._survey = survey
        self._layout = layout
        self.surface = survey.fit(monitor)
        self.outputs, solver = survey.outputs(self.surface), self.surface.solver
        settings = {
            "variogram": self.surface.variogram,
            **{
                name: getattr(solver, name)
                for name in ("method", "tolerance", *_SETTINGS_OF_METHODS.get(solver.method, ()))
            },
            **{name: getattr(survey.model, name) for name in ("mean", "trend", "minimum", "maximum", "period")},
            "error_model": None if survey.model.error_model == "stationary" else survey.model.error_model,
            "outliers": None if survey.model.outliers == "keep" else survey.model.outliers,
            "non_detects": None if survey.data.censored is None else survey.model.non_detects,
            "transform": survey.model.transform if survey.threshold is None else None,
        }
        chosen = (entry for entry in self.surface.record if entry.kind != "warning" and entry.step != "entrant")
        settings["steps"] = "; ".join(f"{entry.step}={entry.choice}" for entry in chosen)
        if self.surface.method == "lattice":
            settings.update(method="lattice", tolerance=None, residual=self.surface.residual)
        self.metadata = {name.upper(): str(value) for name, value in settings.items() if value not in (None, "none")}

    def tiles(self, chances: Chances, monitor: Monitor) -> Generator[Tile, None, None]:
        return self._layout.tiles(self._survey, self.surface, chances, monitor)
