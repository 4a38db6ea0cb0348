"""The CRS of a LAS file, from its WKT or from its GeoTIFF keys. laspy would need pyproj for that."""

from __future__ import annotations

import contextlib
import struct
import uuid
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from .._framework.formats import gdal_errors

_WKT = 2112
_KEYS = {34735: (3, 2), 34736: (12, 8), 34737: (2, 1)}  # each record's type in TIFF, and the bytes of an item
# A grey image of one pixel, which is the ninth byte of its file
_IMAGE = {256: 1, 257: 1, 258: 8, 259: 1, 262: 1, 273: 8, 277: 1, 278: 1, 279: 1}


def crs_of(header: Any) -> QgsCoordinateReferenceSystem:
    """Return it from laspy's header. It is not valid if the file names none."""
    records = {
        record.record_id: bytes(record.record_data_bytes())
        for record in (*header.vlrs, *(header.evlrs or ()))
        if record.user_id == "LASF_Projection"
    }
    crs = QgsCoordinateReferenceSystem.fromWkt(records.get(_WKT, b"").decode("utf-8", "replace").strip("\0"))
    return (
        crs if crs.isValid() or min(_KEYS) not in records else QgsCoordinateReferenceSystem.fromWkt(_of_keys(records))
    )


def _of_keys(records: dict[int, bytes]) -> str:
    """GDAL knows every key, so it is given a tiny GeoTIFF that has these."""
    entries = [struct.pack("<HHII", tag, 3, 1, value) for tag, value in _IMAGE.items()]
    data = b"\0\0"
    for tag, (kind, size) in _KEYS.items():
        if len(record := records.get(tag, b"")) > 4:
            entries.append(struct.pack("<HHII", tag, kind, len(record) // size, 8 + len(data)))
            data += record + b"\0" * (len(record) % 2)
    directory = struct.pack("<H", len(entries)) + b"".join(entries) + b"\0" * 4
    address = f"/vsimem/{uuid.uuid4().hex}.tif"
    gdal.FileFromMemBuffer(address, b"II*\0" + struct.pack("<I", 8 + len(data)) + data + directory)
    gdal.SetThreadLocalConfigOption("GTIFF_REPORT_COMPD_CS", "YES")
    try:
        with contextlib.suppress(OSError), gdal_errors():
            file = gdal.Open(address)
            return str(file.GetProjection()) if file else ""
        return ""
    finally:
        gdal.SetThreadLocalConfigOption("GTIFF_REPORT_COMPD_CS", None)
        gdal.Unlink(address)
