"""GDAL's formats: which can hold a result, the way from a GeoTIFF to them, and how their failures show."""

from __future__ import annotations

import contextlib
import functools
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
_READ_ONLY = {"sg-grd-z"}
# Vector formats that have no room for new fields, or need a schema from elsewhere.
NO_FREE_FIELDS = {"000", "dgn", "dxf", "gpx", "gxt", "ili", "itf", "txt", "xtf"}
MANY_BANDS = ("GTiff", "COG", "HFA", "ENVI", "EHdr", "netCDF", "RRASTER", "PCIDSK", "ERS")
_WITH_CODES = (*MANY_BANDS, "AAIGrid")
_ENDINGS = {".geojson": b"]}", ".json": b"]}", ".kml": b"</kml>", ".gml": b"Collection>", ".gpx": b"</gpx>"}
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


def layers_in(geopackage: Path) -> tuple[int, int]:
    """Return how many vector layers and how many rasters a file holds, if it exists. Stored styles do not count."""
    with contextlib.suppress(RuntimeError):
        if geopackage.is_file() and (file := gdal.OpenEx(str(geopackage))) is not None:
            vectors = sum(file.GetLayer(index).GetName() != "layer_styles" for index in range(file.GetLayerCount()))
            return vectors, len(file.GetSubDatasets()) or min(file.RasterCount, 1)
    return 0, 0


def check_ending(path: Path) -> None:
    """Raise OSError for a vector file in text that is cut short. GDAL does not notice a full disk under those."""
    if ending := _ENDINGS.get(path.suffix.lower()):
        with path.open("rb") as file:
            file.seek(max(path.stat().st_size - 64, 0))
            if not b"".join(file.read().split()).endswith(ending):
                raise OSError("the file was cut short")


def convert(geotiff: Path, path: Path, driver: str, monitor: Monitor) -> bool:
    """Copy a raster to another format, and return whether its middle row then reads back the same.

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
        gdal.PushErrorHandler("CPLQuietErrorHandler")  # a file that cannot be read back is no fault of the disk
        try:
            result = gdal.Open(str(path))
        except RuntimeError:
            result = None
        finally:
            gdal.PopErrorHandler()
        if result is None or (result.RasterXSize, result.RasterYSize) != (source.RasterXSize, source.RasterYSize):
            return False
        if driver == "XYZ":  # which cannot record its NoData, so that goes into a file beside it
            result.GetRasterBand(1).SetNoDataValue(_NO_DATA_WITHOUT_NAN[driver])
        bands, row = range(1, source.RasterCount + 1), (0, source.RasterYSize // 2, source.RasterXSize, 1)
        if result.RasterCount < len(bands):
            return False
        expected, found = (
            np.array([one.GetRasterBand(k).ReadAsArray(*row) for k in bands]) for one in (source, result)
        )
    return bool(np.allclose(found[~np.isnan(expected)], expected[~np.isnan(expected)], rtol=2e-7, atol=0.0))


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
