"""The raster formats that can hold a result."""

from __future__ import annotations

import functools

from osgeo import gdal

# VRT only points to other files, COG shares GeoTIFF's extension, and the others need settings of their own.
_UNSUITABLE = {"VRT", "COG", "MEM", "PDS4", "ISIS2", "NTv2", "GTX", "MRF", "Zarr", "NWT_GRD", "GSAG", "GSBG"}


@functools.cache
def raster_drivers() -> dict[str, str]:
    """Return the name of GDAL's driver for each extension whose format can be written with real numbers."""
    drivers = {"tif": "GTiff", "tiff": "GTiff"}
    for index in range(gdal.GetDriverCount()):
        driver = gdal.GetDriver(index)
        about = driver.GetMetadata()
        writes = about.get("DCAP_RASTER") and (about.get("DCAP_CREATE") or about.get("DCAP_CREATECOPY"))
        if writes and driver.ShortName not in _UNSUITABLE and holds(driver.ShortName, "Float32"):
            for extension in about.get("DMD_EXTENSIONS", "").lower().split():
                drivers.setdefault(extension, driver.ShortName)
    return drivers


def holds(driver: str, data_type: str) -> bool:
    """Return whether a format can store one of GDAL's data types. Text formats state none, and store any."""
    stated = gdal.GetDriverByName(driver).GetMetadataItem("DMD_CREATIONDATATYPES") or ""
    return driver in ("AAIGrid", "XYZ") or data_type in stated.split()
