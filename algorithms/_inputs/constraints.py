"""What a sampling plan must keep to."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...kriging_core import KrigingError
from .._framework.arrays import Floats
from .._framework.run import Run
from .._spatial.areas import area_scale
from .._spatial.crs import known
from .._spatial.degrees import ellipsoid_of, metres_per_unit
from .._spatial.polygons import as_geojson, polygons_in, read_polygons
from .points import point_source, read_places

MOST_SAMPLES = 1000  # as in the core, which would refuse more only after the fit
_TRUE_TO_SCALE = 0.005  # in a projection that is, people measure distances on the map


class Constraints:
    """The ``count``, the ``parts`` of any mask, and any ``candidates`` with their ``source``, in a ``crs``."""

    def __init__(self, run: Run, crs: QgsCoordinateReferenceSystem) -> None:
        self._run = run
        self.crs = crs
        self.count = int(run.read("Int", "COUNT"))
        if not 1 <= self.count <= MOST_SAMPLES:
            raise KrigingError(
                "COUNT is {count:,}, and must be from 1 to {most_samples:,}. Plan in stages.",
                count=self.count,
                most_samples=MOST_SAMPLES,
            )
        self.parts: list[QgsGeometry] = []
        if run.given("MASK"):
            features = read_polygons(run, crs, "MASK").parts
            self.parts = polygons_in(QgsGeometry.unaryUnion([part for parts in features for part in parts]))
        self.mask = as_geojson(self.parts) if run.given("MASK") else None
        self.source = point_source(run, "CANDIDATES") if run.given("CANDIDATES") else None
        self.candidates = None
        if self.source is not None:
            self.candidates = read_places(run, "CANDIDATES", self.source, crs, [], run.monitor(0.0, 0.0))[0]
            if not np.isfinite(self.candidates).all(axis=1).any():
                raise KrigingError("CANDIDATES has no point with a place. Check its filter and its CRS.")

    def outermost(self, points: Floats) -> Floats:
        """Return places around some points, the mask and the candidates."""
        rings = [rings[0] for rings in self.mask["coordinates"]] if self.mask else []
        places = np.vstack([points, *rings, *([] if self.candidates is None else [self.candidates])])
        ellipsoid = ellipsoid_of(self.crs)
        places = places[ellipsoid.holds(places) if ellipsoid else np.isfinite(places).all(axis=1)]
        west, east = ellipsoid.span(places[:, 0]) if ellipsoid else (places[:, 0].min(), places[:, 0].max())
        return np.array([(x, y) for x in (west, east) for y in (places[:, 1].min(), places[:, 1].max())])

    def metres_per_unit(self, corners: Floats) -> float:
        """Return the length of the core's unit of distance, where it is shortest among some places."""
        if ellipsoid_of(self.crs) or not known(self.crs):
            return 1.0
        nominal = metres_per_unit(self.crs)
        true = float(np.sqrt(area_scale(self.crs, corners).min()))
        return nominal if abs(true / nominal - 1.0) < _TRUE_TO_SCALE else true

    def min_distance(self, corners: Floats) -> float:
        """Return MIN_DISTANCE in the core's unit."""
        return (self._run.number("MIN_DISTANCE") or 0.0) / self.metres_per_unit(corners)
