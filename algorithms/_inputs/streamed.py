"""A layer that goes to a Dask cluster piece by piece, for METHOD=distributed. Only a sample of it is ever held here."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest

from ...kriging_core import KrigingError, Monitor, Pieces, Solver, Surface, krige, machine
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .._spatial.crs import differs, transformer
from .._spatial.degrees import ellipsoid_of
from .._spatial.no_fix import without_fix
from .bulk import NotInBulk, batches_in_bulk
from .measurements import Measurements
from .points import each_point, field_index, is_code
from .survey import PointSurvey

_ROWS, _SAMPLE = 65_536, 100_000  # in a piece that is read feature by feature, and in the sample
_BYTES_PER_POINT = 200.0  # of reading a whole layer
_NOT_SERVED = (
    *("LINES", "BARRIERS", "COVARIATES", "CLASS_COVARIATES", "COVARIATE_FIELDS", "ERROR_FIELD", "PERIOD"),
    *("TESTED_FIELD", "EXPOSURE_FIELD", "OUTPUT_REPORT", "OUTPUT_SUSPECTS"),
)
_SWITCHES_NOT_SERVED = ("BLOCK", "EXACT", "NEGATIVE_LIMITS")


def survey_of(run: Run) -> PointSurvey:
    """Return the survey of a raster algorithm. It is streamed by name, or by METHOD=auto if it is too large to hold."""
    survey = PointSurvey(run)
    count = survey.source.featureCount()
    given = survey.model.variogram
    if survey.solver.method == "auto" and run.given("SCHEDULER"):
        is_streamed = not machine.can_solve(count, given if isinstance(given, str) else None)
    else:
        is_streamed = survey.solver.method == "distributed"
    if is_streamed:
        return StreamedSurvey(run)
    cure = "Use fewer points, or solve on a Dask cluster with METHOD=distributed and SCHEDULER."
    machine.require_memory(_BYTES_PER_POINT * count, tr("Reading {count:,} points", count=count), cure)
    return survey


class StreamedSurvey(PointSurvey):
    """Its ``points`` and ``values`` are a sample, with the outermost points and the extreme values."""

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self.solver = replace(self.solver, method="distributed")
        self._read = 0
        self._used = 0
        if not run.given("SCHEDULER"):
            raise KrigingError("METHOD=distributed needs a Dask cluster. Give its address as SCHEDULER.")
        refused = [name for name in _NOT_SERVED if run.given(name)] + list(filter(run.is_on, _SWITCHES_NOT_SERVED))
        refused += ["time or depth"] * bool(self.axis) + ["cokriging"] * (run.algorithm.name() == "cokriging")
        if refused:
            raise KrigingError(
                "METHOD=distributed cannot be combined with {refused}. That needs all the points on one machine. "
                "Leave it out, or use fewer points with METHOD=auto.",
                refused=refused[0],
            )
        self._field = field_index(run, self.source, "FIELD")
        if self._field is not None and not self.source.fields().at(self._field).isNumeric():
            raise KrigingError(
                "METHOD=distributed needs a numeric FIELD, and {subject!r} is not. Convert it to numbers first.",
                subject=self.subject,
            )

    def read(self, monitor: Monitor) -> None:
        """Pass over the layer once, for the sample."""
        share = _SAMPLE / max(self.source.featureCount(), 1)
        rng = np.random.default_rng(0)
        parts = []
        low = -math.inf if self.model.minimum is None else self.model.minimum
        high = math.inf if self.model.maximum is None else self.model.maximum
        for piece in self._pieces(monitor):
            table = piece[np.isfinite(piece).all(axis=1) & (low <= piece[:, 2]) & (piece[:, 2] <= high)]
            self._read, self._used = self._read + len(piece), self._used + len(table)
            is_kept = rng.random(len(table)) < share
            if len(table):
                is_kept[table.argmin(axis=0)] = is_kept[table.argmax(axis=0)] = True
            parts.append(table[is_kept])
        if not self._used:
            raise KrigingError("No point of INPUT has a place and a value. Check FIELD, the filter and the CRS.")
        sample = np.concatenate(parts)
        monitor.report(1.0, tr("Read {used:,} points.", used=self._used))
        self.take(Measurements(sample[:, :2].copy(), sample[:, 2], np.ones(len(sample), bool)), monitor.part(1.0, 1.0))
        if len(sample) < self._used:  # outliers cannot be told without their neighbours
            self.findings = tuple(one for one in self.findings if one.kind != "wild_values")

    def fit(self, monitor: Monitor, variogram: str | None = None, solver: Solver | None = None) -> Surface:
        """Return the surface, which the cluster solves."""
        watch = Monitor(lambda *_: self.run.feedback.isCanceled())
        pieces = Pieces(lambda: self._pieces(watch), self._read, self.data.space)
        surface = krige(pieces, self.model, self.solver, client=self.client, progress=monitor)
        self.run.warn(*surface.warnings)
        return surface

    def counts(self, surface: Surface | None = None) -> dict[str, int]:
        return {"POINTS_USED": self._used, "POINTS_SKIPPED": self._read - self._used}

    def _pieces(self, monitor: Monitor) -> Iterator[Floats]:
        """Yield rows of x and y in the working CRS and the value, with NaN for what is missing."""
        run = self.run
        layer_crs = self.source.sourceCrs()
        code = self.run.number("NODATA")
        transform = transformer(run, layer_crs, self.crs) if differs(layer_crs, self.crs) else None
        for table in self._tables(monitor):
            table[without_fix(table[:, :2], ellipsoid_of(layer_crs) is not None), :2] = math.nan
            if transform and (is_placed := np.isfinite(table[:, :2]).all(axis=1)).any():
                table[is_placed, :2] = transform(table[is_placed, :2])
            if self.ellipsoid:
                table[~self.ellipsoid.holds(table[:, :2]), :2] = math.nan
            if code is not None:
                table[is_code(table[:, 2], code), 2] = math.nan
            yield table

    def _tables(self, monitor: Monitor) -> Iterator[Floats]:
        """Read in bulk for as long as that is possible, and the rest feature by feature."""
        done = 0
        try:
            for batch in batches_in_bulk(self.run, "INPUT", self.source, [self._field], monitor):
                done += batch.shape[1]
                yield batch.T.copy()
        except NotInBulk:
            request = QgsFeatureRequest().setSubsetOfAttributes([] if self._field is None else [self._field])
            rows = (
                (part.x(), part.y(), part.z() if self._field is None else _as_number(feature[self._field]))
                for feature, part in itertools.islice(each_point(self.source, request, monitor), done, None)
            )
            while piece := list(itertools.islice(rows, _ROWS)):
                yield np.array(piece)


def _as_number(cell: Any) -> float:
    return float(cell) if isinstance(cell, (int, float)) else math.nan
