"""The polygons of MASK, and the cells that they cover."""

from __future__ import annotations

from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsWkbTypes,
)

from ...kriging_core import KrigingError
from ...kriging_core._arrays import Flags
from .base import Run
from .crs import differs, name_of
from .grid import Grid

_VERTICES_PER_OUTLINE = 400  # before a transformation, so that long straight edges bend as they should
_PLANE = 'LOCAL_CS["grid"]'  # given to both the polygons and the cells, so that GDAL neither reprojects nor warns


class Mask:
    """Polygons in the working CRS, with their ``extent``."""

    def __init__(self, run: Run, crs: QgsCoordinateReferenceSystem) -> None:
        source = run.read("Source", "MASK")
        if source is None:
            raise KrigingError(run.algorithm.invalidSourceError(run.parameters, "MASK"))
        self._store = (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")
        self._layer = self._store.CreateLayer("mask", osr.SpatialReference(_PLANE))
        transform = QgsCoordinateTransform(source.sourceCrs(), crs, run.context.transformContext())
        extents = []
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        for feature in source.getFeatures(QgsFeatureRequest().setNoAttributes(), unchecked):
            outline = feature.geometry()
            if outline.isEmpty() or outline.type() != QgsWkbTypes.GeometryType.PolygonGeometry:
                continue
            outline.convertToStraightSegment()
            if differs(source.sourceCrs(), crs):
                outline = outline.densifyByDistance(outline.constGet().perimeter() / _VERTICES_PER_OUTLINE or 1.0)
                try:
                    outline.transform(transform)
                except QgsCsException:
                    raise KrigingError(f"MASK cannot be transformed to {name_of(crs)}. Check its CRS.") from None
            extents.append(outline.boundingBox())
            copy = ogr.Feature(self._layer.GetLayerDefn())
            copy.SetGeometry(ogr.CreateGeometryFromWkb(bytes(outline.asWkb())))
            self._layer.CreateFeature(copy)
        if not extents:
            raise KrigingError("MASK has no polygons. Choose a polygon layer, or leave it blank.")
        self.extent = QgsRectangle(extents[0])
        for extent in extents:
            self.extent.combineExtentWith(extent)

    def covers(self, grid: Grid, rows: slice, columns: slice) -> Flags:
        """Return which cells of a tile have their centre in a polygon."""
        tile = gdal.GetDriverByName("MEM").Create("", columns.stop - columns.start, rows.stop - rows.start)
        tile.SetGeoTransform(grid.geotransform(rows.start, columns.start))
        tile.SetProjection(_PLANE)
        gdal.RasterizeLayer(tile, [1], self._layer, burn_values=[1])
        covered: Flags = tile.ReadAsArray() > 0
        return covered
