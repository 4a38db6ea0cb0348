"""The other variables of cokriging: from fields, from another layer, and from a raster."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...kriging_core import Data, KrigingError, Monitor, Space
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .._spatial.crs import transformer
from .band import Band
from .codes import without_codes
from .columns import Cells, as_measurements
from .points import field_index, fields_of, is_code, point_source, read_places

_AT_ONCE = 20_000  # cells that are transformed


def read_secondaries(run: Run, crs: QgsCoordinateReferenceSystem, space: Space, monitor: Monitor) -> dict[str, Data]:
    """Return those that the parameters name, in their order, each by a name of its own."""
    found: dict[str, Data] = {}

    def keep(name: str, points: Floats, cells: Cells) -> None:
        values, _, censored = as_measurements(run, cells, tr("The secondary {name!r}", name=name))
        if (code := run.number("NODATA")) is not None:
            values = np.where(is_code(values, code), np.nan, values)
        values = without_codes(run, values, repr(name))
        if space.ellipsoid:
            points = np.where(space.ellipsoid.holds(points)[:, None], points, np.nan)
        found[name if name not in found else f"{name} ({len(found) + 1})"] = Data(
            points, values, space=space, censored=censored
        )

    if run.given("SECONDARY_FIELDS"):
        fields = fields_of(run, source := point_source(run, "INPUT"), "SECONDARY_FIELDS")
        points, columns = read_places(run, "INPUT", source, crs, fields, monitor)
        for name, cells in zip(run.names("SECONDARY_FIELDS"), columns):
            keep(name, points, cells)
    if run.given("SECONDARY"):
        field = field_index(run, source := point_source(run, "SECONDARY"), "SECONDARY_FIELD")
        points, (cells,) = read_places(run, "SECONDARY", source, crs, [field], monitor)
        keep(f"{source.sourceName()}: {'Z' if field is None else source.fields().at(field).name()}", points, cells)
    elif run.given("SECONDARY_FIELD"):
        raise KrigingError(
            "SECONDARY_FIELD is a field of another layer. Give that as SECONDARY, or use SECONDARY_FIELDS."
        )
    if run.given("SECONDARY_RASTER"):
        band = Band(run, "SECONDARY_RASTER")
        stored, known, _ = band.read(monitor)
        points = band.grid(band.layer.crs()).centres_of(known)
        transform = transformer(run, band.layer.crs(), crs)
        for first in range(0, len(points), _AT_ONCE):
            monitor.report(1.0)
            points[first : first + _AT_ONCE] = transform(points[first : first + _AT_ONCE])
        keep(str(band.layer.name()), points, stored[known].astype(np.float64) * band.scale + band.offset)
    return found
