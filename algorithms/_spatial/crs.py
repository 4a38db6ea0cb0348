"""Which CRS a run works in, and the way to others."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsLineString

from ...kriging_core import KrigingError
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run


def known(crs: QgsCoordinateReferenceSystem) -> bool:
    """Return whether this is a real CRS. A GeoPackage without one has a stand-in, which QGIS takes for degrees."""
    return bool(crs.isValid()) and '["Undefined ' not in crs.toWkt()[:40]


def differs(crs: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem) -> bool:
    """Return whether coordinates must be transformed. Those without a CRS are taken as they are."""
    return known(crs) and known(target) and crs != target


def given_crs(run: Run, name: str) -> QgsCoordinateReferenceSystem | None:
    """Return a parameter's CRS, or None if it was left blank."""
    if run.given(name) and (crs := run.read("Crs", name)).isValid():
        return crs
    if isinstance(text := run.parameters.get(name), str) and text.strip():
        raise KrigingError("{name}={text!r} is not a known CRS. Give one such as EPSG:32633.", name=name, text=text)
    return None


def working_crs(run: Run, layer_crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Return the CRS of the result, which is not valid if nothing has one."""
    crs = layer_crs
    if run.given("TEMPLATE"):
        if known(template := run.read("RasterLayer", "TEMPLATE").crs()):
            crs = template
    else:
        crs = given_crs(run, "TARGET_CRS") or crs

    if not known(crs):
        run.warn("The layer has no CRS, so its coordinates are taken as planar. If they are degrees, set its CRS.")
        return QgsCoordinateReferenceSystem()
    if not known(layer_crs):
        run.warn(tr("The layer has no CRS. Its coordinates are taken to be in {crs}.", crs=name_of(crs)))
    return crs


def name_of(crs: QgsCoordinateReferenceSystem) -> str:
    """Return a CRS's name for a message."""
    return str(crs.authid() or crs.description() or tr("a custom CRS"))


def transformer(
    run: Run, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> Callable[[Floats], Floats]:
    """Return the function that takes points from one CRS to another, with NaN for those that have no place there."""
    if not differs(source, target):
        return lambda points: points
    transform = QgsCoordinateTransform(source, target, run.context.transformContext())

    def apply(points: Floats) -> Floats:
        line = QgsLineString(points[:, 0].tolist(), points[:, 1].tolist())  # one call for all the points
        try:
            line.transform(transform)
        except QgsCsException:
            halves = np.array_split(points, 2)
            return np.concatenate([apply(half) for half in halves]) if len(points) > 1 else np.full((1, 2), np.nan)
        return np.frombuffer(bytes(line.asWkb()), np.float64, offset=9).reshape(-1, 2)

    return apply
