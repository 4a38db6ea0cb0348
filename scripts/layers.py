"""Arrays to GIS files and back, for the demo, the tests and the benchmarks."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from osgeo import gdal, ogr, osr

_DRIVERS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON"}


def write_points(
    path: Path, points: NDArray[Any], epsg: int | None = 32633, **fields: Sequence[Any] | NDArray[Any]
) -> Path:
    """Write points with real or text fields, in which None is NULL."""
    crs = None
    if epsg:
        crs = osr.SpatialReference()
        crs.ImportFromEPSG(epsg)
    path.unlink(missing_ok=True)
    file = ogr.GetDriverByName(_DRIVERS[path.suffix]).CreateDataSource(str(path))
    layer = file.CreateLayer("points", crs, ogr.wkbPoint)
    for name, column in fields.items():
        is_text = any(isinstance(cell, str) for cell in column)
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTString if is_text else ogr.OFTReal))
    layer.StartTransaction()
    for (x, y), *cells in zip(points.tolist(), *fields.values()):
        feature, geometry = ogr.Feature(layer.GetLayerDefn()), ogr.Geometry(ogr.wkbPoint)
        geometry.AddPoint_2D(x, y)
        feature.SetGeometry(geometry)
        for index, cell in enumerate(cells):
            if cell is not None:
                feature.SetField(index, cell if isinstance(cell, str) else float(cell))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def write_lines(
    path: Path, lines: Sequence[Any], epsg: int = 32633, as_polygon: bool = False, levels: Sequence[float] = ()
) -> Path:
    """Write lines, with any levels in the field level, or one polygon that has them as its rings."""
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    path.unlink(missing_ok=True)
    file = ogr.GetDriverByName(_DRIVERS[path.suffix]).CreateDataSource(str(path))
    layer = file.CreateLayer("lines", crs, ogr.wkbPolygon if as_polygon else ogr.wkbLineString)
    texts = ["(" + ", ".join(f"{x!r} {y!r}" for x, y in np.asarray(line).tolist()) + ")" for line in lines]
    if len(levels):
        layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    shapes = [f"POLYGON ({', '.join(texts)})"] if as_polygon else [f"LINESTRING {text}" for text in texts]
    layer.StartTransaction()
    for index, text in enumerate(shapes):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(text))
        if len(levels):
            feature.SetField(0, float(levels[index]))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


class Raster:
    """A raster's first band as ``values``, with the ``x`` and ``y`` of its cell centres."""

    def __init__(self, path: Path | str) -> None:
        self.file = gdal.Open(str(path))
        self.values = self.file.GetRasterBand(1).ReadAsArray()
        self.transform = left, width, _, top, _, height = self.file.GetGeoTransform()
        self.x = left + width * (np.arange(self.file.RasterXSize) + 0.5)
        self.y = top + height * (np.arange(self.file.RasterYSize) + 0.5)

    def bands(self) -> dict[str, NDArray[Any]]:
        """Return every band by its label."""
        bands = map(self.file.GetRasterBand, range(1, self.file.RasterCount + 1))
        return {band.GetDescription(): band.ReadAsArray() for band in bands}

    def centres(self) -> NDArray[Any]:
        """Return every cell's centre, in row order."""
        return np.stack(np.meshgrid(self.x, self.y), axis=-1).reshape(-1, 2)

    def at(self, points: NDArray[Any]) -> NDArray[Any]:
        """Return the values of the cells that hold some points."""
        left, width, _, top, _, height = self.transform
        rows, columns = np.floor([(points[:, 1] - top) / height, (points[:, 0] - left) / width]).astype(int)
        return np.asarray(self.values[rows, columns], dtype=np.float64)
