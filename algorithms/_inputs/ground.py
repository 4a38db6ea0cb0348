"""The surveys of heights: of a terrain, and of a river's bed."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry

from ...kriging_core import Channel, Data, KrigingError, Monitor, Surface, pool_points
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .._spatial.crs import differs, transformer
from .._spatial.grid import given_grid, grid_around
from .._spatial.lines import straight_parts, vertices_of
from .._spatial.polygons import as_geojson, polygons_in, read_polygons
from .clouds import Cloud
from .lines import line_source, read_lines
from .measurements import Measurements
from .points import point_source
from .survey import PointSurvey, Survey, check_lines

_MANY = 500_000  # points; fewer are quick enough as they are
_DENSE = 1.5  # points in a cell that has any


class TerrainSurvey(PointSurvey):
    """Any mix of spot heights, a point cloud, breaklines and contours. ``own_crs`` is that of the first of them."""

    def __init__(self, run: Run) -> None:
        check_lines(run)
        if not any(map(run.given, ("INPUT", "POINT_CLOUD", "BREAKLINES", "LINES"))):
            raise KrigingError("There are no heights. Give INPUT, POINT_CLOUD, BREAKLINES or LINES.")
        self._cloud = Cloud(run) if run.given("POINT_CLOUD") else None
        self._pooled = 0  # points that their cell's mean stands for, beyond one for each cell
        self.has_points = run.given("INPUT") or self._cloud is not None
        if self._cloud and not run.given("INPUT"):
            self.own_crs, name = self._cloud.crs, self._cloud.name
        else:
            lines = "LINES" if run.given("LINES") else "BREAKLINES"
            self.source = point_source(run, "INPUT") if run.given("INPUT") else line_source(run, lines)
            self.own_crs, name = self.source.sourceCrs(), str(self.source.sourceName())
        Survey.__init__(self, run, self.own_crs, run.text("FIELD") or "Z")
        self.name = name
        self.model = replace(self.model, error_model="local")

    def read(self, monitor: Monitor) -> None:
        if self.run.given("BREAKLINES"):
            self.lines.append(read_lines(self.run, self.crs, monitor.part(0.0, 0.0), "BREAKLINES"))
            self.model = replace(self.model, breaklines=self.lines[0].lines)
        super().read(monitor)

    def counts(self, surface: Surface | None = None) -> dict[str, int]:
        counts = super().counts(surface)
        return {**counts, "POINTS_USED": counts["POINTS_USED"] + self._pooled}

    def _read_points(self, monitor: Monitor) -> Measurements:
        spots = (
            super()._read_points(monitor.part(0.0, 0.0 if self._cloud else 1.0)) if self.run.given("INPUT") else None
        )
        if spots and not self._cloud:
            return self._pooled_if_dense(spots)
        places, heights = (self._cloud or Cloud(self.run)).read(self.crs, monitor)
        monitor.report(1.0, tr("Read {count:,} points.", count=len(heights)))
        cloud = self._pooled_if_dense(Measurements(places, heights, np.ones(len(heights), bool)))
        if spots is None:
            return cloud
        ids = np.append(np.asarray(spots.ids), np.full(len(cloud.values), -1))
        points = np.vstack([spots.points, cloud.points])
        return Measurements(points, np.append(spots.values, cloud.values), np.append(spots.kept, cloud.kept), ids)

    def _pooled_if_dense(self, read: Measurements) -> Measurements:
        if len(read.values) < _MANY:
            return read
        grid = given_grid(self.run, self.crs, None) or grid_around(self.run, read.points, self.crs)
        pooled = pool_points(Data(read.points, read.values, space=self.space), min(grid.width, grid.height))
        count = len(pooled.values)
        if len(read.values) < _DENSE * count:
            return read
        self._pooled = len(read.values) - count
        template = (
            "The {total:,} points are denser than the cells, so those in each of {count:,} cells were averaged. The "
            "standard error is that of such a mean."
        )
        self.run.advise(tr(template, total=len(read.values), count=count))
        return Measurements(pooled.points, pooled.values, np.arange(count + np.sum(~read.kept)) < count)


class RiverSurvey(PointSurvey):
    """Soundings on cross-sections, with any CENTRELINE and BANKS."""

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self.own_crs = self.source.sourceCrs()

    def take(self, read: Measurements, monitor: Monitor) -> None:
        banks = None
        if self.run.given("BANKS"):
            parts = [part for own in read_polygons(self.run, self.crs, "BANKS").parts for part in own]
            banks = as_geojson(polygons_in(QgsGeometry.unaryUnion(parts)))
        self._channel = Channel(Data(read.points, read.values, space=self.space), self._centreline(), banks)
        self.model = replace(self.model, channel=self._channel)
        super().take(read, monitor)

    @property
    def wants_sampled_area(self) -> bool:
        """Beside the channel the map means nothing, whatever its extent."""
        return self.run.read("EnumString", "AREA") == "sampled" and not any(map(self.run.given, ("MASK", "BANKS")))

    def area_around(self, places: Floats) -> Channel:
        return self._channel

    def _centreline(self) -> Floats | None:
        if not self.run.given("CENTRELINE"):
            return None
        source = line_source(self.run, "CENTRELINE")
        features = source.getFeatures(QgsFeatureRequest().setNoAttributes())
        parts = [part for feature in features for part in straight_parts(QgsGeometry(feature.geometry()))]
        whole = list(straight_parts(QgsGeometry.collectGeometry(parts).mergeLines())) if len(parts) > 1 else parts
        if not whole:
            raise KrigingError("CENTRELINE must be one line with two or more vertices.")
        transform = transformer(self.run, source.sourceCrs(), self.crs)
        lines = [transform(line) for part in whole for line in vertices_of(part, differs(source.sourceCrs(), self.crs))]
        if len(lines) > 1:
            x, y = min(lines, key=len)[0]
            raise KrigingError(
                "CENTRELINE branches or is broken near {x:.10g}, {y:.10g}. Give one line, and map one channel at a "
                "time.",
                x=x,
                y=y,
            )
        return lines[0]
