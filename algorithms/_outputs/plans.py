"""A sampling plan as a numbered layer, or as the waypoints of a GPX file."""

from __future__ import annotations

import functools
from collections.abc import Mapping

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMarkerSymbol,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...kriging_core import KrigingError, Monitor, SamplePlan
from .._framework.arrays import Floats
from .._framework.run import Run
from .._inputs.constraints import Constraints
from .._spatial.crs import known, transformer
from .styling import present
from .vectors import LayerOutput
from .zones import label_with, names_in

_WGS_84 = "EPSG:4326"


def in_degrees(run: Run, crs: QgsCoordinateReferenceSystem, points: Floats) -> Floats:
    """Return the longitude and latitude that a GPS takes, or NaN without a CRS."""
    if not known(crs):
        return np.full(points.shape, np.nan)
    longitudes, latitudes = transformer(run, crs, QgsCoordinateReferenceSystem(_WGS_84))(points).T
    return np.column_stack([longitudes - 360.0 * np.round(longitudes / 360.0), latitudes])


def write_plan(
    layer: LayerOutput, constraints: Constraints, plan: SamplePlan, errors: Floats, title: str, monitor: Monitor
) -> str:
    """Write the points, with their own fields if they are candidates, and return the output."""
    run = layer.run
    degrees = in_degrees(layer.run, constraints.crs, plan.points)
    ranks = np.arange(1, len(degrees) + 1)
    columns = {"rank": ranks, "longitude": degrees[:, 0], "latitude": degrees[:, 1], "error_after": errors}
    if layer.stage and layer.stage.suffix.lower() == ".gpx":
        if not np.isfinite(degrees).all():
            raise KrigingError("A GPX file needs longitude and latitude. Set the layer's CRS, or choose a GeoPackage.")
        columns = {"name": ranks.astype(str)}
        output = layer.write_places(degrees, QgsCoordinateReferenceSystem(_WGS_84), columns, monitor)
    elif constraints.source is not None and plan.rows is not None:
        output = layer.write_points(constraints.source, plan.rows, columns, monitor)
    else:
        output = layer.write_places(plan.points, constraints.crs, columns, monitor)
    present(run, "OUTPUT", output, title, functools.partial(_show, columns=columns))
    return output


def _show(layer: QgsVectorLayer, columns: Mapping[str, Floats]) -> None:
    symbol = QgsMarkerSymbol.createSimple({"name": "diamond", "color": "#00c8ff", "size": "3.5"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    label_with(layer, names_in(layer, columns)["rank"] if "rank" in columns else '"name"')
