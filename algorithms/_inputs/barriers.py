"""BARRIERS: lines, and the outlines of polygons, in the working CRS."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
)

from ...kriging_core import Barriers, KrigingError
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .._spatial.crs import differs, name_of, transformer
from .._spatial.dissolving import dissolved
from .._spatial.lines import straight_parts, vertices_of


def read_barriers(run: Run, crs: QgsCoordinateReferenceSystem) -> Barriers | None:
    """Return the barriers, if the parameter is given. Their geometry need not be valid."""
    if not run.given("BARRIERS"):
        return None
    if (source := run.read("Source", "BARRIERS")) is None:
        raise KrigingError(run.algorithm.invalidSourceError(run.parameters, "BARRIERS"))
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    transform = transformer(run, source.sourceCrs(), crs)
    monitor = run.monitor(0.0, 0.0)
    parts: list[QgsGeometry] = []
    for feature in source.getFeatures(QgsFeatureRequest().setNoAttributes(), unchecked):
        monitor.report()
        parts += straight_parts(QgsGeometry(feature.geometry()))
    parts, pieces = dissolved(parts, monitor)
    if pieces:
        run.advise(
            tr(
                "{pieces:,} polygons of BARRIERS touch or overlap, so they were dissolved. To keep the edges between "
                "them as barriers, convert them with 'Polygons to lines'.",
                pieces=pieces,
            )
        )
    lines: list[Floats] = []
    lost = 0
    for part in parts:
        monitor.report()
        for line in vertices_of(part, differs(source.sourceCrs(), crs)):
            placed = transform(line)
            breaks = np.flatnonzero(~np.isfinite(placed).all(axis=1))
            lines += [part[bool(index) :] for index, part in enumerate(np.split(placed, breaks))]
            lost += len(breaks)
    if lost:
        run.warn(
            tr(
                "{lost:,} vertices of BARRIERS have no place in {crs}, so their lines are open there. Clip it.",
                lost=lost,
                crs=name_of(crs),
            )
        )
    return Barriers(lines)
