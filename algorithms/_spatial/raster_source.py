"""A raster layer's file, read as QGIS shows it."""

from __future__ import annotations

import contextlib
import copy
import math
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsProviderRegistry, QgsRasterLayer

from ...kriging_core import KrigingError
from .._framework.arrays import Flags, Floats
from .._framework.formats import gdal_errors

Window = tuple[int, int, int, int]
_UNPLACED = (0.0, 1.0, 0.0, 0.0, 0.0, -1.0)  # where QGIS puts a raster that has no place of its own


class RasterSource:
    """A band of ``columns`` by ``rows`` cells, placed by GDAL's ``affine``, with the layer's options and NoData.

    A stored number times ``scale``, plus ``offset``, is its value. A raster that control points bend is warped
    from the ``original``.
    """

    def __init__(self, layer: QgsRasterLayer | None, subject: str, number: int = 1) -> None:
        self._subject = subject
        self._footprint = None
        self.original = self._file = open_file(layer)
        if layer is None or self._file is None:
            raise KrigingError("{subject} is not a raster file. Export it as a GeoTIFF first.", subject=subject)
        if not 1 <= number <= self._file.RasterCount:
            raise KrigingError(
                "BAND={number} does not exist. Choose one from 1 to {rastercount}.",
                number=number,
                rastercount=self._file.RasterCount,
            )
        self.choose(layer, number)
        affine = affine_of(self._file)
        if affine is None:
            with gdal_errors():
                self._footprint = gdal.Warp("", self._file, format="VRT", dstAlpha=True, srcNodata="None")
                self._file = gdal.Warp("", self._file, format="VRT")
            affine = self._file.GetGeoTransform()
        self.affine, self.columns, self.rows = tuple(affine), self._file.RasterXSize, self._file.RasterYSize

    def band(self, layer: QgsRasterLayer, number: int) -> RasterSource:
        """Return another band of the same layer, which shares the open file."""
        other = copy.copy(self)
        other.choose(layer, number)
        return other

    def choose(self, layer: QgsRasterLayer, number: int) -> None:
        """Read this band from now on."""
        self._number = number
        band = self.original.GetRasterBand(number)
        provider = layer.dataProvider()
        if gdal.DataTypeIsComplex(band.DataType):
            raise KrigingError(
                "{subject} holds complex numbers. Save its real and imaginary parts separately.", subject=self._subject
            )
        self.scale, self.offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
        self.unit = str(band.GetUnitType() or "")
        self._hidden = [(span.min(), span.max()) for span in provider.userNoDataValues(number)]
        self._is_unmasked = band.GetMaskFlags() == gdal.GMF_NODATA and not provider.useSourceNoDataValue(number)
        # A NoData value that the user has switched off in QGIS is a real value, however much it looks like a code.
        self.vouched = band.GetNoDataValue() if self._is_unmasked else None

    def read(self, window: Window) -> tuple[Floats, Flags, Flags]:
        """Return a window's stored numbers in their own type, which are known, and which lie on the raster at all."""
        band = self._file.GetRasterBand(self._number)
        try:
            with gdal_errors():
                stored = band.ReadAsArray(*window)
                valid = band.GetMaskBand().ReadAsArray(*window)
                inside = np.ones(window[:1:-1], bool)
                if self._footprint is not None:
                    inside = self._footprint.GetRasterBand(self._footprint.RasterCount).ReadAsArray(*window) > 0
        except OSError:
            raise KrigingError(
                "{subject} cannot be read to its end. It is damaged; get a new copy.", subject=self._subject
            ) from None
        known = inside & ((valid > 0) | self._is_unmasked) & np.isfinite(stored)
        for low, high in self._hidden:
            values = stored.astype(np.float64) * self.scale + self.offset
            slack = np.finfo(np.float32).eps * np.abs(values) * (stored.dtype == np.float32)
            known &= (values + slack < (-math.inf if math.isnan(low) else low)) | (values - slack > high)
        return stored, known, inside


def open_file(layer: QgsRasterLayer | None) -> Any:
    """Return GDAL's dataset of a layer, or None if it has none."""
    if layer is None or layer.providerType() != "gdal":
        return None
    registry = QgsProviderRegistry.instance()
    parts = registry.decodeUri("gdal", layer.source())
    options = parts.pop("openOptions", None) or []
    with contextlib.suppress(OSError), gdal_errors():
        return gdal.OpenEx(registry.encodeUri("gdal", parts), gdal.OF_RASTER, open_options=options)
    return None


def affine_of(file: Any) -> tuple[float, ...] | None:
    """Return the six numbers that place a dataset's cells, or None if no six can."""
    if affine := file.GetGeoTransform(can_return_null=True):
        return tuple(affine)
    if file.GetGCPCount():
        return gdal.GCPsToGeoTransform(file.GetGCPs(), 0)  # if they fit within a quarter of a cell
    return None if file.GetMetadata("RPC") else _UNPLACED
