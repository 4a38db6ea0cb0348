"""The measurements that an algorithm's parameters describe, and the surface through them."""

from __future__ import annotations

from dataclasses import fields
from typing import Any

import numpy as np

from ... import kriging_core
from ...kriging_core import KrigingError, Surface
from ...kriging_core._drift import Drift
from ...kriging_core._fit import usable_sites
from ...kriging_core._fitting.choice import fit_variogram
from ...kriging_core._fitting.parameters import Given
from ...kriging_core._monitor import Monitor
from ...kriging_core._sites import Sites
from ...kriging_core._solve import DEFAULT_TOLERANCE
from ...kriging_core._variogram.text import format_variogram, parse_variogram
from .base import Run
from .covariates import Covariates
from .crs import working_crs
from .reading import point_source, read_measurements

# The core's arguments, by the getter that reads the parameter of the same name.
_SETTINGS = {
    "String": ("variogram",),
    "EnumString": ("model", "method", "taper", "trend", "transform"),
    "Double": ("nugget", "sill", "range", "azimuth", "ratio", "mean", "taper_range", "radius", "tolerance"),
    "Int": ("neighbours",),
    "Boolean": ("exact",),
}


class Survey:
    """INPUT, in the working ``crs``. After `read` it has ``points``, ``values`` and ``at_points``, their covariates.

    ``kept`` marks the layer's points that are among them. With a THRESHOLD, the values are 1 above it and else 0.
    """

    def __init__(self, run: Run) -> None:
        self.run, self.source = run, point_source(run, "INPUT")
        self.crs = working_crs(run, self.source.sourceCrs())
        self.covariates, self.threshold = Covariates(run, self.crs), run.number("THRESHOLD")
        self.settings: dict[str, Any] = {"tolerance": DEFAULT_TOLERANCE}
        for kind, names in _SETTINGS.items():
            self.settings.update((name, run.read(kind, name.upper())) for name in names if run.given(name.upper()))
        self.subject = str(run.read("String", "FIELD")) if run.given("FIELD") else "Z"

    def read(self, monitor: Monitor) -> None:
        """Read the layer."""
        data = read_measurements(self.run, self.source, self.crs, monitor)
        at_points = self.covariates.at(data.points, monitor.part(1.0, 1.0))
        covered = np.isfinite(at_points).all(axis=1)
        if not covered.any():
            raise KrigingError("No point has a value in all the COVARIATES. Check their extents and their CRS.")
        if not covered.all():
            self.run.warn(f"Skipped {(~covered).sum():,} of {len(covered):,} points: a covariate has no value there.")
        self.kept = data.kept
        self.kept[self.kept] = covered
        self.points, self.values, self.at_points = data.points[covered], data.values[covered], at_points[covered]
        if self.threshold is not None:
            self.values = 1.0 * (self.values > self.threshold)
            if self.values.min() == self.values.max():
                self.run.warn(f"{'Every' if self.values[0] else 'No'} value is above THRESHOLD, so the map is flat.")

    def fit(self, monitor: Monitor, **overrides: Any) -> Surface:
        """Return the surface."""
        settings = {**self.settings, "covariates": self.at_points if self.covariates.names else None, **overrides}
        try:
            surface = kriging_core.fit(self.points, self.values, progress=monitor.relay, **settings)
        except KrigingError as error:
            raise KrigingError(self.with_names(str(error))) from None
        self.run.warn(*(warning for warning in surface.warnings if warning not in self.run.warnings))
        return surface

    def fit_variogram(self, monitor: Monitor) -> tuple[Sites, str]:
        """Return the sites with what the drift leaves of their values, and the variogram, without solving."""
        settings = self.settings
        sites, _ = usable_sites(self.points, self.values, self.at_points, settings.get("transform") == "log", monitor)
        residuals = Drift.of(sites, trend=settings.get("trend", "none")).residuals(sites)
        if "variogram" in settings:
            return residuals, format_variogram(parse_variogram(settings["variogram"]))
        given = Given(**{field.name: settings[field.name] for field in fields(Given) if field.name in settings})
        variogram, warnings = fit_variogram(residuals, given, monitor)
        self.run.warn(*warnings)
        return residuals, format_variogram(variogram)

    def with_names(self, text: str) -> str:
        """Return one of the core's texts with a covariate's name after its number."""
        for number, name in enumerate(self.covariates.names, 1):
            if text.lower().startswith(start := f"covariate {number}") and not text[len(start) :][:1].isdigit():
                return f"{text[: len(start)]} ({name}){text[len(start) :]}"
        return text

    def counts(self) -> dict[str, int]:
        """Return the outputs that count the points."""
        return {"POINTS_USED": len(self.values), "POINTS_SKIPPED": len(self.kept) - len(self.values)}

    def outputs(self, surface: Surface) -> dict[str, Any]:
        """Return the outputs that say what a run did, and log a drift's coefficients."""
        if len(surface.coefficients) > 1:
            self.run.feedback.pushInfo(f"The drift's coefficients: {self.coefficients(surface)}")
        return {
            "FITTED_VARIOGRAM": surface.variogram,
            "METHOD_USED": surface.method,
            "RESIDUAL": surface.residual,
            "COEFFICIENTS": self.coefficients(surface),
            **self.counts(),
        }

    def coefficients(self, surface: Surface) -> str:
        """Return the drift as text, with all the digits that a trend in map coordinates needs."""
        return "; ".join(f"{self.with_names(name)} = {value:.15g}" for name, value in surface.coefficients.items())
