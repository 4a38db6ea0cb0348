"""Whether a table's points lie where their CRS can be, and what would cure it if they do not."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .crs import name_of, transformer

_NEAR, _FAR = 0.5, 10.0  # degrees outside the area of use. A country often uses one UTM zone well beyond its edges.
_ZONE = re.compile(r"(utm[ _]?)?(zone?|zona|fuso|huso|fuseau)([ _]?utm)?", re.IGNORECASE)

_OUTSIDE = "The points lie near {here}, which is outside the area of use of {crs}. Check CRS, X_FIELD and Y_FIELD."
_SWAPPED = (
    "The points lie near {here}, which is outside the area of use of {crs}. With the northing and the easting swapped, "
    "they would lie inside it, near {there}. If so, swap X_FIELD and Y_FIELD."
)
_NORTH_FIRST = (
    "In {crs}, X is often the northing. Here {x!r} was taken as the easting, which puts the points near {here}. If "
    "they belong near {there}, swap the two: set X_FIELD to {y!r} and Y_FIELD to {x!r}."
)


def warn_of_places(
    run: Run, crs: QgsCoordinateReferenceSystem, points: Floats, x: str, y: str, are_plain: bool
) -> None:
    """Check the area of use and the order of the axes. Columns that ``are_plain`` are named only X and Y."""
    box = crs.bounds()
    if crs.isGeographic() or box.isEmpty():
        return
    middle = np.median(points, axis=0)
    places = transformer(run, crs, QgsCoordinateReferenceSystem("EPSG:4326"))(np.array([middle, middle[::-1]]))
    width = (box.xMaximum() - box.xMinimum()) % 360.0 or 360.0
    across = np.abs((places[:, 0] - box.xMinimum() - 0.5 * width + 180.0) % 360.0 - 180.0) - 0.5 * width
    outside, if_swapped = np.nan_to_num(
        np.maximum(across, np.abs(places[:, 1] - box.center().y()) - 0.5 * box.height()), nan=180.0
    )
    here, there = (_in_words(*place) for place in places)
    system = osr.SpatialReference(crs.toWkt(type(crs).WktVariant.WKT_PREFERRED_GDAL))
    template = ""
    if outside > _NEAR and if_swapped <= 0.0:
        template = _SWAPPED
    elif outside > _FAR:
        template = _OUTSIDE
    elif are_plain and if_swapped <= 0.0 and system.GetAxisOrientation(None, 0) == osr.OAO_North:
        template = _NORTH_FIRST
    if template:
        run.warn(tr(template, crs=name_of(crs), here=here, there=there, x=x, y=y))


def _in_words(longitude: float, latitude: float) -> str:
    return (
        f"{abs(longitude):.2f}°{'W' if longitude < 0.0 else 'E'}, {abs(latitude):.2f}°{'S' if latitude < 0.0 else 'N'}"
    )


def in_one_zone(run: Run, crs: QgsCoordinateReferenceSystem, points: Floats, name: str, cells: Sequence[str]) -> Floats:
    """Return the points in the CRS's own UTM zone, if a column puts some in the zones beside it."""
    own = re.search(r"\+proj=utm \+zone=([0-9]+)", crs.toProj()) if _ZONE.fullmatch(name) else None
    written = {cell: re.fullmatch(r"([0-9]{1,2}) ?[A-Za-z]?", cell) for cell in set(cells)} if own else {}
    zones = {cell: int(found[1]) for cell, found in written.items() if found}
    if not own or len(zones) < len(written) or any(abs(zone - int(own[1])) > 3 for zone in zones.values()):
        return points
    points = points.copy()
    numbers = np.array([zones[cell] for cell in cells])
    target = QgsCoordinateReferenceSystem.fromProj(crs.toProj())
    for zone in sorted(set(zones.values()) - {int(own[1])}):
        other = QgsCoordinateReferenceSystem.fromProj(crs.toProj().replace(own[0], f"+proj=utm +zone={zone}"))
        points[numbers == zone] = transformer(run, other, target)(points[numbers == zone])
        template = (
            "The column {name!r} puts {count:,} rows in UTM zone {zone}, so they were transformed to {crs}. If it is "
            "no UTM zone, rename it."
        )
        run.warn(tr(template, name=name, count=int(np.sum(numbers == zone)), zone=zone, crs=name_of(crs)))
    return points
