"""HEIGHT_UNIT: how long one unit of the heights is."""

from __future__ import annotations

from typing import NamedTuple

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from .._framework.labels import choice_in_words
from .._framework.language import tr
from .._framework.run import Run
from .._spatial.crs import known

_METRES = {"metres": 1.0, "feet": 0.3048, "us_feet": 1200.0 / 3937.0}


class HeightUnit(NamedTuple):
    """Its length in ``metres``, and the ``sentence`` that says which it is and why."""

    metres: float
    sentence: str

    @property
    def is_foot(self) -> bool:
        """Whether it is either kind of foot."""
        return abs(self.metres / _METRES["feet"] - 1.0) < 1e-3

    @property
    def symbol(self) -> str:
        """How a legend writes it."""
        return "ft" if self.is_foot else "m" if self.metres == 1.0 else f"× {self.metres:g} m"


def height_unit(run: Run, crs: QgsCoordinateReferenceSystem) -> HeightUnit:
    """Return the one that is given, or else the vertical or the horizontal unit of the heights' CRS, or the metre."""
    system = osr.SpatialReference(crs.toWkt(type(crs).WktVariant.WKT_PREFERRED_GDAL)) if known(crs) else None
    if run.given("HEIGHT_UNIT"):
        metres = _METRES[run.read("EnumString", "HEIGHT_UNIT")]
        template = "The unit of the heights was given: {unit}."
    elif system and system.IsCompound():
        metres = system.GetTargetLinearUnits("VERT_CS")
        template = "The heights were taken to be in the vertical unit of the CRS: {unit}. If not, set HEIGHT_UNIT."
    elif system and not system.IsGeographic():
        metres = system.GetLinearUnits()
        template = "The heights were taken to be in the horizontal unit of the CRS: {unit}. If not, set HEIGHT_UNIT."
    else:
        metres = 1.0
        template = "No CRS tells the unit of the heights, so it was taken to be this: {unit}. If not, set HEIGHT_UNIT."
    names = (choice_in_words(name) for name, length in _METRES.items() if abs(length / metres - 1.0) < 1e-7)
    words = next(names, f"{metres:g} m")
    return HeightUnit(float(metres), tr(template, unit=words if words[1].isupper() else words.lower()))
