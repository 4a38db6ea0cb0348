"""The measurements that an algorithm's parameters describe, and the surface through them."""

from __future__ import annotations

import functools
from dataclasses import fields, replace
from typing import Any

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...kriging_core import KrigingError, Surface
from ...kriging_core._data.sites import Sites
from ...kriging_core._geometry.frames import Space
from ...kriging_core._geometry.globe import Globe, prepare_pyproj
from ...kriging_core._inference.search import Given
from ...kriging_core._methods.table import Method
from ...kriging_core._runtime.arrays import Flags, Floats
from ...kriging_core._runtime.monitor import Monitor
from ...kriging_core._workflows.kriging import Problem, Settings, krige, model_of, pose, usable_sites
from .._framework.base import Run
from .._spatial.crs import working_crs
from .._spatial.degrees import ellipsoid_of
from .covariates import Covariates
from .last_axis import LastAxis
from .points import Measurements, point_source, read_measurements
from .suspects import suspects


def settings_of(run: Run) -> Settings:
    """Return the core's settings from the parameters that the algorithm has."""

    def given(kind: str, *names: str) -> dict[str, Any]:
        return {name: run.read(kind, name.upper()) for name in names if run.given(name.upper())}

    name, text = given("EnumString", "method").get("method", "auto"), given("String", "variogram").get("variogram")
    numbers = given("Double", *(field.name for field in fields(Given) if field.name != "model"))
    return Settings(
        model_of(text, name, given("EnumString", "model").get("model", "auto"), **numbers),
        Method(
            name,
            **given("EnumString", "taper"),
            **given("Double", "taper_range", "radius"),
            **given("Int", "neighbours"),
        ),
        **given("Double", "mean", "tolerance"),
        **given("EnumString", "trend", "transform"),
        **given("Boolean", "exact"),
    )


class Survey:
    """Measurements of a ``subject`` in the working ``crs``, and how they are to be kriged.

    After `take` it has ``points``, with any last ``axis``, their ``values``, and ``at_points``, their covariates.
    ``kept`` marks the layer's points that are among them. With a THRESHOLD, the values are 1 above it and else 0.
    """

    def __init__(
        self, run: Run, layer_crs: QgsCoordinateReferenceSystem, subject: str, settings: Settings | None = None
    ) -> None:
        self.run, self.subject, self.settings = run, subject, settings or settings_of(run)
        self.crs = working_crs(run, layer_crs)
        self.ellipsoid = ellipsoid_of(self.crs)
        if self.ellipsoid:
            prepare_pyproj(*osr.GetPROJSearchPaths())
        self.covariates, self.threshold = Covariates(run, self.crs), run.number("THRESHOLD")
        names = [name for name in ("TIME", "Z") if run.algorithm.parameterDefinition(f"{name}_FIELD")]
        self.axis = LastAxis(run, names[0]) if names else None
        self.targets: Floats = np.zeros((0, 2))  # the outermost, to be set before the fit

    def take(self, data: Measurements, monitor: Monitor) -> None:
        """Take the measurements that have their covariates."""
        self.run.warn(*suspects(data.points[:, :2], data.values, self.ellipsoid))
        self.points, self.values, self.kept = data.points, data.values, data.kept
        self.at_points = self.covariates.at(data.points[:, :2], monitor)
        covered = np.isfinite(self.at_points).all(axis=1)
        if not covered.any():
            raise KrigingError("No point has a value in all the COVARIATES. Check their extents and their CRS.")
        self.keep(covered, "a covariate has no value there")
        if self.threshold is not None:
            self.values = 1.0 * (self.values > self.threshold)
            if self.values.min() == self.values.max():
                self.run.warn(f"{'Every' if self.values[0] else 'No'} value is above THRESHOLD, so the map is flat.")

    def keep(self, wanted: Flags, reason: str) -> None:
        """Skip the other points, and say why."""
        if not wanted.all():
            self.run.warn(f"Skipped {(~wanted).sum():,} of {len(wanted):,} points: {reason}.")
            self.kept[self.kept] = wanted
            self.points, self.values, self.at_points = (a[wanted] for a in (self.points, self.values, self.at_points))

    @functools.cached_property
    def space(self) -> Space:
        """What the coordinates mean. Cell means need the way back from the globe, which its plane does not have."""
        tolerance = 0.0 if self.run.is_on("BLOCK") else self.settings.tolerance
        globe = Globe.around(self.ellipsoid, self.points, self.targets, tolerance) if self.ellipsoid else None
        return Space(globe, self.axis.name.lower() if self.axis else "space")

    def sites(self, monitor: Monitor) -> Sites:
        """Return the measurements, merged into sites."""
        return usable_sites(self.points, self.values, self.at_points, self.space, self.settings.log, monitor)[0]

    def fit(self, monitor: Monitor, **changes: Any) -> Surface:
        """Return the surface, with any changes to the settings."""
        try:
            fitted = krige(
                self.points, self.values, self.at_points, self.space, replace(self.settings, **changes), monitor
            )
        except KrigingError as error:
            raise KrigingError(self.with_names(str(error))) from None
        self.run.warn(*(warning for warning in fitted.warnings if warning not in self.run.warnings))
        return Surface(fitted)

    def pose(self, monitor: Monitor) -> Problem:
        """Return the sites with their drift and their variogram, without solving."""
        try:
            problem = pose(self.sites(monitor), self.space, self.settings, monitor)
        except KrigingError as error:
            raise KrigingError(self.with_names(str(error))) from None
        self.run.warn(*problem.warnings)
        return problem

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


class PointSurvey(Survey):
    """The survey of the layer INPUT, which is its ``source``."""

    def __init__(self, run: Run, settings: Settings | None = None) -> None:
        self.source = point_source(run, "INPUT")
        subject = str(run.read("String", "FIELD")) if run.given("FIELD") else "Z"
        super().__init__(run, self.source.sourceCrs(), subject, settings)

    def read(self, monitor: Monitor) -> None:
        """Read the layer."""
        self.take(read_measurements(self.run, self.source, self.crs, self.axis, monitor), monitor.part(1.0, 1.0))
