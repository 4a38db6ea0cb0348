"""GDAL's formats: which can hold a result, the way from a GeoTIFF to them, and how their failures show."""

from __future__ import annotations

import contextlib
import functools
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from osgeo import gdal

if TYPE_CHECKING:
    from ...kriging_core import Monitor

# VRT only points to other files, COG shares GeoTIFF's extension, KML holds pictures, and the others need settings of
# their own.
_UNSUITABLE = {
    "VRT",
    "COG",
    "KMLSUPEROVERLAY",
    "MEM",
    "PDS4",
    "ISIS2",
    "NTv2",
    "GTX",
    "MRF",
    "Zarr",
    "NWT_GRD",
    "GSAG",
    "GSBG",
}
if int(gdal.VersionInfo()) >= 3_130_000:  # its copies to this format lack their header
    _UNSUITABLE.add("ERS")
_READ_ONLY = {"sg-grd-z"}
# Vector formats that have no room for new fields, or need a schema from elsewhere, and one that QGIS lists although
# its sinks read only the last part of an extension.
UNSUITABLE_VECTORS = {"000", "dgn", "dxf", "gpx", "gxt", "ili", "itf", "txt", "xtf", "gpkg.zip"}
MANY_BANDS = ("GTiff", "COG", "HFA", "ENVI", "EHdr", "netCDF", "RRASTER", "PCIDSK", "ERS")
_WITH_CODES = (*MANY_BANDS, "AAIGrid")
_ENDINGS = {
    ".geojson": (b"]\n}", b"]}"),
    ".json": (b"]\n}", b"]}"),
    ".kml": (b"</kml>",),
    ".gml": (b"Collection>",),
    ".gpx": (b"</gpx>",),
    ".sql": (b"COMMIT;", b"END;"),
}
_IN_LINES = (".csv", ".tsv", ".geojsonl", ".geojsons", ".gmt")
_NO_DATA_WITHOUT_NAN = {
    "GPKG": float(np.finfo(np.float32).min),
    "SAGA": -99999.0,
    "XYZ": -99999.0,
    "BAG": 1e6,
    "GS7BG": 1.701410009187828e38,
}


@functools.cache
def raster_drivers() -> dict[str, str]:
    """Return the name of GDAL's driver for each extension whose format can be written with real numbers."""
    drivers = {"tif": "GTiff", "tiff": "GTiff"}
    for index in range(gdal.GetDriverCount()):
        driver = gdal.GetDriver(index)
        about = driver.GetMetadata()
        writes = about.get("DCAP_RASTER") and (about.get("DCAP_CREATE") or about.get("DCAP_CREATECOPY"))
        if writes and driver.ShortName not in _UNSUITABLE and holds(driver.ShortName, "Float32"):
            for extension in sorted(set(about.get("DMD_EXTENSIONS", "").lower().split()) - _READ_ONLY):
                drivers.setdefault(extension, driver.ShortName)
    return drivers


def driver_for(path: Path) -> str | None:
    """Return the driver that a file's name asks for. An extension may have two parts, as .gpkg.zip has."""
    return next((driver for end, driver in raster_drivers().items() if path.name.lower().endswith(f".{end}")), None)


def holds(driver: str, data_type: str) -> bool:
    """Return whether a format can store one of GDAL's data types. Text formats state none, and store any."""
    stated = gdal.GetDriverByName(driver).GetMetadataItem("DMD_CREATIONDATATYPES") or ""
    return driver in ("AAIGrid", "XYZ") or data_type in stated.split()


def holds_codes(driver: str, data_type: str) -> bool:
    """Return whether a format keeps whole numbers with a NoData value of our choice. The others get real numbers."""
    return driver in _WITH_CODES and holds(driver, data_type)


def holds_others(path: Path, is_raster: bool) -> bool:
    """Return whether a file holds more than the one layer, sheet or raster that an output would replace."""
    options = ["LIST_ALL_TABLES=YES"] if path.suffix.lower() in (".sqlite", ".db") else []
    with quietly(), contextlib.suppress(RuntimeError):
        if path.is_file() and (file := gdal.OpenEx(str(path), open_options=options)) is not None:
            vectors = len(layers_of(file))
            # netCDF stores each band of one raster as a variable of its own.
            variables = [name for name, _ in file.GetSubDatasets() if not re.search(r":Band\d+$", name)]
            rasters = len(variables) or min(file.RasterCount, 1)
            is_container = file.GetDriver().ShortName == "GPKG"
            return bool(rasters > 1 or (is_container and vectors) if is_raster else vectors + rasters > 1)
    return False


def layers_of(file: Any) -> list[Any]:
    """Return a file's layers, but not a database's own tables, stored styles or the empty layers of a GPX file."""
    is_private = getattr(file, "IsLayerPrivate", lambda _: False)  # from GDAL 3.4 on
    layers = [file.GetLayer(index) for index in range(file.GetLayerCount()) if not is_private(index)]
    for layer in layers:
        # Where SQLite knows Unicode's capitals, GDAL's first look at a table such as "é" reports a false failure.
        with quietly(), contextlib.suppress(RuntimeError):
            layer.GetLayerDefn()
    if file.GetDriver().ShortName == "GPX":
        return [layer for layer in layers if layer.GetFeatureCount()]
    return [layer for layer in layers if layer.GetName() != "layer_styles"]


def check_features(path: Path, count: int, has_fields: bool) -> None:
    """Raise OSError unless a vector file, in a folder of its own, reads back whole. Many drivers miss a full disk."""
    suffix = path.suffix.lower()
    if suffix in _ENDINGS:  # text that is whole if its end is there, which is far quicker to see than to read it
        with path.open("rb") as file:
            file.seek(max(path.stat().st_size - 64, 0))
            is_whole = file.read().replace(b"\r", b"").replace(b" ", b"").rstrip(b"\n").endswith(_ENDINGS[suffix])
    else:
        with gdal_errors():
            written = gdal.OpenEx(str(path), gdal.OF_VECTOR)
            layers = layers_of(written) if written else []
            is_whole = not count or any(_reaches(layer, count, has_fields) for layer in layers)
        texts = (one for one in path.parent.rglob("*") if one.suffix.lower() in _IN_LINES)  # PDS4 writes several files
        is_whole &= not count or all(map(_ends_its_line, texts))
    if not is_whole:
        raise OSError("the file was cut short")


def check_tiles(geotiff: Path) -> None:
    """Raise OSError unless all tiles lie within a GeoTIFF. Newer GDAL misses a full disk while it closes the file."""
    ends = []
    with gdal_errors():
        file = gdal.Open(str(geotiff))
        for band in map(file.GetRasterBand, range(1, file.RasterCount + 1)) if file else ():
            width, height = band.GetBlockSize()
            for column, row in np.ndindex(-(-band.XSize // width), -(-band.YSize // height)):
                offset = band.GetMetadataItem(f"BLOCK_OFFSET_{column}_{row}", "TIFF")
                size = band.GetMetadataItem(f"BLOCK_SIZE_{column}_{row}", "TIFF")
                ends.append(int(offset) + int(size) if offset and size else np.inf)
    if max(ends, default=np.inf) > geotiff.stat().st_size:
        raise OSError("the file was cut short")


def _reaches(layer: Any, count: int, has_fields: bool) -> bool:
    """A shapefile whose table was cut short opens with no fields."""
    layer.SetNextByIndex(count - 1)
    last = layer.GetNextFeature()
    return last is not None and (last.GetFieldCount() > 0 or not has_fields)


def _ends_its_line(path: Path) -> bool:
    with path.open("rb") as file:
        file.seek(-1, os.SEEK_END)
        return file.read() == b"\n"


@contextlib.contextmanager
def quietly() -> Iterator[None]:
    """Keep GDAL from printing its complaints about a file that is only tried."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


def convert(geotiff: Path, path: Path, driver: str, monitor: Monitor) -> bool:
    """Copy a raster to another format, and return whether its first, middle and last rows read back the same.

    Some of GDAL's drivers round, resample or fail without a word.
    """
    with gdal_errors():
        source = copied = gdal.Open(str(geotiff))
        if driver in _NO_DATA_WITHOUT_NAN:
            copied = gdal.BuildVRT("", [source], srcNodata="nan", VRTNodata=repr(_NO_DATA_WITHOUT_NAN[driver]))
            copied.SetMetadata(source.GetMetadata())
        if driver == "GS7BG":  # GDAL 3.12 takes the width for the height when it copies to this
            _copy_by_rows(copied, path, driver, monitor)
        else:
            copy = gdal.GetDriverByName(driver).CreateCopy
            copy(str(path), copied, callback=lambda done, *_: int(not monitor(done)))
        monitor.report(1.0)
        result = None
        with quietly(), contextlib.suppress(RuntimeError):  # a file that cannot be read back is no fault of the disk
            result = gdal.Open(str(path))
        if result is None or (result.RasterXSize, result.RasterYSize) != (source.RasterXSize, source.RasterYSize):
            return False
        if driver == "XYZ":  # which cannot record its NoData, so that goes into a file beside it
            result.GetRasterBand(1).SetNoDataValue(_NO_DATA_WITHOUT_NAN[driver])
        if result.RasterCount < source.RasterCount:
            return False
        # A file that was cut short lacks its last row, or its first if it is stored from the south.
        rows = sorted({0, source.RasterYSize // 2, source.RasterYSize - 1})
        return all(_is_same_row(source, result, row) for row in rows)


def _is_same_row(source: Any, result: Any, row: int) -> bool:
    for band in range(1, source.RasterCount + 1):
        expected = source.GetRasterBand(band).ReadAsArray(0, row, source.RasterXSize, 1)
        found = result.GetRasterBand(band).ReadAsArray(0, row, source.RasterXSize, 1)
        is_known = ~np.isnan(expected)
        if found is None or not np.allclose(found[is_known], expected[is_known], rtol=2e-7, atol=0.0):
            return False
    return True


def _copy_by_rows(source: Any, path: Path, driver: str, monitor: Monitor) -> None:
    columns, rows = source.RasterXSize, source.RasterYSize
    target = gdal.GetDriverByName(driver).Create(str(path), columns, rows, 1, gdal.GDT_Float64)
    if target is not None:
        target.SetGeoTransform(source.GetGeoTransform())
        target.SetProjection(source.GetProjection())
        target.SetMetadata(source.GetMetadata())
        for row in range(rows):
            monitor.report(row / rows)
            target.GetRasterBand(1).WriteArray(source.ReadAsArray(0, row, columns, 1), 0, row)


@contextlib.contextmanager
def gdal_errors() -> Iterator[None]:
    """Raise OSError for a failure in GDAL, whether or not another plugin has switched its exceptions on."""
    failures: list[str] = []
    gdal.PushErrorHandler(lambda level, _, message: failures.append(message) if level >= gdal.CE_Failure else None)
    try:
        # An exception on closing a file would be lost. From GDAL 3.7 on, they can be switched off for this thread.
        with getattr(gdal, "ExceptionMgr", lambda **_: contextlib.nullcontext())(useExceptions=False):
            yield
    except RuntimeError as error:
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise OSError(failures[0])
