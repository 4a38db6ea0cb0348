"""The measurements that an algorithm's parameters describe, and the surface through them."""

from __future__ import annotations

import contextlib
import functools
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, cast

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...kriging_core import (
    Channel,
    Data,
    Indicator,
    KrigingError,
    Monitor,
    Record,
    SampledArea,
    Solver,
    Space,
    Surface,
    VariogramFit,
    as_rates,
    cokrige,
    fit_variogram,
    krige,
    machine,
    screen,
)
from .._framework.arrays import Flags, Floats
from .._framework.language import tr
from .._framework.run import Run
from .._spatial.crs import working_crs
from .._spatial.degrees import ellipsoid_of
from .._spatial.polygons import named_features
from .barriers import read_barriers
from .boreholes import with_lengths
from .covariates import Covariates
from .last_axis import LastAxis
from .lines import KnownLines, line_source, read_lines
from .measurements import Measurements
from .other_columns import warn_of_other_columns
from .points import point_source, read_measurements
from .secondaries import read_secondaries
from .settings import model_of, solver_of

_OF_LINES = ("LINES_FIELD", "LINES_VALUE", "CONTOURS")


class Survey:
    """Measurements of a ``subject`` in the working ``crs``, with the ``model`` and the ``solver`` that they get.

    After `take` it has ``points``, with any last ``axis``, and their ``values``. ``kept`` marks the layer's points that
    are among them, ``ids`` has their features' if they have any, and ``findings`` what looks wrong in them. Those
    that ``are_points`` come first, and are followed by the samples of any ``lines``.
    """

    def __init__(
        self, run: Run, layer_crs: QgsCoordinateReferenceSystem, subject: str, solver: Solver | None = None
    ) -> None:
        self.run = run
        self.subject = run.text("TITLE") or subject
        self.model = model_of(run)
        self.solver = solver or solver_of(run)
        self.name = ""  # of the layer
        self.crs = working_crs(run, layer_crs)
        self.model = replace(self.model, barriers=read_barriers(run, self.crs))
        self.ellipsoid, self.covariates = ellipsoid_of(self.crs), Covariates(run, self.crs)
        machine.lend_proj_data(*osr.GetPROJSearchPaths())
        names = [name for name in ("TIME", "Z") if run.algorithm.parameterDefinition(f"{name}_FIELD")]
        self.axis = LastAxis(run, names[0]) if names else None
        self.space = Space(self.ellipsoid, self.axis.name.lower() if self.axis else "space")
        self.secondaries: dict[str, Data] = {}
        self.lines: list[KnownLines] = []
        self.records: list[Record] = []  # of each surface that was made
        self.client: Any = None  # of any Dask cluster
        self._used_by_fit: Flags | bool = True
        self._samples = 0  # of the lines
        self.targets: Floats = np.zeros((0, 2))  # the outermost, to be set before the fit

    @property
    def threshold(self) -> float | None:
        """The value whose probability is mapped, if one is."""
        return self.model.transform.threshold if isinstance(self.model.transform, Indicator) else None

    def titled(self, what: str) -> str:
        """Return the title of a result."""
        return f"{self.name}: {what}" if self.name and not self.run.given("TITLE") else what

    def take(self, read: Measurements, monitor: Monitor) -> None:
        """Take the measurements. The core skips those that lack a covariate, if the map uses it."""
        read = self._as_rates(read)
        self.origins = read.origins
        self.shapes = read.shapes
        self._at_points = self.covariates.learn(read.points[:, :2], read.covariates, monitor)
        self.points = read.points
        self.values = read.values
        self.kept = read.kept
        vars(self).pop("data", None)  # a series takes one map's points after another's
        self.ids = read.ids
        self._censored = read.censored
        self._errors = read.errors
        self.line_numbers = read.lines
        self.are_points = np.ones(len(self.values), bool) if read.lines is None else read.lines < 0
        if self._censored is not None and self.model.non_detects != "skip":
            template = "{count:,} values lie beyond a limit, as <0.5 does. Each was set by its limit."
            if self.model.non_detects == "censored":
                template = (
                    "{count:,} values lie beyond a limit, as <0.5 does. Each was estimated from its limit and its "
                    "neighbours."
                )
            self.run.warn(tr(template, count=np.count_nonzero(self._censored)))
        data = Data(self.points, self.values, self._at_points, None, self.space, self._censored, self.line_numbers)
        self.findings = screen(data, self.model)
        if self.threshold is not None and np.ptp(above := self.model.observed(self.values)) == 0.0:
            self.run.warn(
                "Every value is above THRESHOLD, so the map is flat."
                if above[0]
                else "No value is above THRESHOLD, so the map is flat."
            )

    def _as_rates(self, read: Measurements) -> Measurements:
        if read.sizes is None:
            return read
        ids = np.asarray(read.ids)
        rates = as_rates(
            Data(read.points, read.values, censored=read.censored),
            tested=read.sizes if self.run.given("TESTED_FIELD") else None,
            exposure=None if self.run.given("TESTED_FIELD") else read.sizes,
            named=lambda rows: named_features(ids[rows].tolist()),
        )
        return replace(read, values=rates.values, errors=rates.errors, sizes=None)

    @property
    def have_covariates(self) -> Flags:
        """Which points have all their covariates."""
        return np.asarray(np.isfinite(self._at_points).all(axis=1))

    @functools.cached_property
    def data(self) -> Data:
        """The measurements for the core. Cell means need the whole globe, so they name no outline."""
        space = replace(self.space, outline=None if self.run.is_on("BLOCK") else self.targets)
        return Data(self.points, self.values, self._at_points, self._errors, space, self._censored, self.line_numbers)

    @property
    def wants_sampled_area(self) -> bool:
        """Whether AREA=sampled is asked for, and does not give way."""
        run = self.run
        is_asked = run.given("AREA") and run.read("EnumString", "AREA") == "sampled"
        return is_asked and not any(map(run.given, ("MASK", "EXTENT", "TEMPLATE")))

    def area_around(self, places: Floats) -> SampledArea | Channel:
        """Return the sampled area of some points."""
        return SampledArea(Data(places, np.zeros(len(places)), space=self.space))

    def fit(self, monitor: Monitor, variogram: str | None = None, solver: Solver | None = None) -> Surface:
        """Return the surface, with another variogram or solver if one is given."""
        model = replace(self.model, variogram=variogram or self.model.variogram)
        with self._naming_covariates():
            if self.secondaries:
                surface: Surface = cokrige(self.data, self.secondaries, model, solver or self.solver, progress=monitor)
            else:
                surface = krige(self.data, model, solver or self.solver, progress=monitor)
        self.run.warn(*map(self.with_names, surface.warnings))
        self.records.append(surface.record)
        self._advise_of_given_drift(surface)
        return surface

    def _advise_of_given_drift(self, surface: Surface) -> None:
        entry = surface.record.entry("covariates")
        if entry and (entry.choice, entry.kind) == ("linear", "setting") and self.model.covariate_model == "auto":
            self.run.advise(
                "The covariates enter as a linear drift, because VARIOGRAM is the text of one. To have their effects "
                "learnt, leave it blank."
            )

    def fit_variogram(self, monitor: Monitor) -> VariogramFit:
        """Return the variogram, without solving."""
        with self._naming_covariates():
            fit = fit_variogram(self.data, self.model, progress=monitor)
        self.run.warn(*map(self.with_names, fit.warnings))
        self._used_by_fit = fit.used
        return fit

    @contextlib.contextmanager
    def _naming_covariates(self) -> Iterator[None]:
        try:
            yield
        except KrigingError as error:
            raise KrigingError(self.with_names(error.message)) from None

    def with_names(self, text: str) -> str:
        """Return one of the core's texts with a covariate's name after its number."""
        names = self.covariates.names

        def named(found: re.Match[str]) -> str:
            return f"{found[0]} ({names[int(found[1]) - 1]})" if 0 < int(found[1]) <= len(names) else found[0]

        words = re.escape(tr("covariate {number}", number="").strip())
        return re.sub(rf"\b(?:covariate|{words}) (\d+)\b", named, tr(text), flags=re.IGNORECASE)

    def counts(self, surface: Surface | None = None) -> dict[str, int]:
        """Return the outputs that count the points. A surface may have skipped more."""
        used = int(np.sum(self.are_points & (surface.used if surface else self._used_by_fit)))
        return {"POINTS_USED": used, "POINTS_SKIPPED": len(self.kept) - self._samples - used}

    def outputs(self, surface: Surface) -> dict[str, Any]:
        """Return the outputs that say what a run did, and log a drift's coefficients."""
        if len(surface.coefficients) > 1:
            self.run.log(tr("The drift's coefficients: {coefficients}", coefficients=self.coefficients(surface)))
        return {
            "FITTED_VARIOGRAM": surface.variogram,
            "METHOD_USED": surface.method,
            "RESIDUAL": surface.residual,
            "COEFFICIENTS": self.coefficients(surface),
            **self.counts(surface),
        }

    def coefficients(self, surface: Surface) -> str:
        """Return the drift as text, with all the digits that a trend in map coordinates needs."""
        return "; ".join(f"{self.with_names(name)} = {value:.15g}" for name, value in surface.coefficients.items())


class PointSurvey(Survey):
    """The survey of the layers INPUT and LINES. Its ``source`` is the first of those that is given."""

    def __init__(self, run: Run, solver: Solver | None = None) -> None:
        self.has_points = run.given("INPUT") or not run.given("LINES")
        if self.has_points and not run.given("INPUT"):
            raise KrigingError("INPUT is blank. Choose a point layer, or give LINES.")
        check_lines(run)
        self.source = point_source(run, "INPUT") if self.has_points else line_source(run)
        field = "FIELD" if self.has_points else "LINES_FIELD"
        super().__init__(run, self.source.sourceCrs(), run.read("String", field) if run.given(field) else "Z", solver)
        self.name = str(self.source.sourceName())

    def read(self, monitor: Monitor) -> None:
        """Read the layers."""
        run = self.run
        read = self._read_points(monitor) if self.has_points else None
        if run.given("LINES"):
            lines = read_lines(run, self.crs, monitor.part(float(self.has_points), 1.0))
            self.model = replace(self.model, contours=lines.lines if run.is_on("CONTOURS") else None)
            self.lines.append(lines)
        for lines in self.lines:
            read = lines.added_to(read, self.space, self.model.period)
            self._samples = 0 if read.lines is None else int(np.sum(read.lines >= 0))
        self.take(cast("Measurements", read), monitor.part(1.0, 1.0))
        self.secondaries = read_secondaries(run, self.crs, self.space, monitor.part(1.0, 1.0))

    def _read_points(self, monitor: Monitor) -> Measurements:
        read = read_measurements(self.run, self.source, self.crs, self.axis, monitor)
        warn_of_other_columns(self.run, self.source, self._as_rates(read), self.space)
        if self.space.last_axis != "z":
            return read
        return with_lengths(self.run, self.source, self._as_rates(read), self.crs, self.space)


def check_lines(run: Run) -> None:
    """Refuse the settings of lines without any, and lines with what they cannot have."""
    for name in _OF_LINES if not run.given("LINES") else ():
        if run.is_on(name) if name == "CONTOURS" else run.given(name):
            raise KrigingError("{name} needs LINES. Choose a line layer, or leave it out.", name=name)
    if run.given("LINES") and run.given("COVARIATE_FIELDS"):
        raise KrigingError("LINES cannot be combined with COVARIATE_FIELDS. Give rasters as COVARIATES.")
