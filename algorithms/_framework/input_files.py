"""Where a run's inputs are stored, so that no output replaces one."""

from __future__ import annotations

import contextlib
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProviderRegistry

from .run import Run


def input_files(run: Run) -> dict[Path, str]:
    """Return every file that the run reads, with the name of the parameter that gives it."""
    files = {}
    for definition in run.algorithm.parameterDefinitions():
        name = definition.name()
        files.update(dict.fromkeys(map(Path, run.files(name)), name))
        for layer in run.layers(name):
            files.update(dict.fromkeys(_files_of(layer), name))
    return files


def input_at(run: Run, sink: str) -> str | None:
    """Return the parameter whose layer is the table that a sink names, in a database or in a file of many layers."""
    target = QgsDataSourceUri(sink.partition(":")[2])
    for definition in run.algorithm.parameterDefinitions():
        for layer in run.layers(definition.name()):
            if sink in (layer.id(), layer.source()) or (target.table() and _is_table(layer, target)):
                return str(definition.name())
    return None


def _is_table(layer: Any, target: QgsDataSourceUri) -> bool:
    if layer.providerType() != "ogr":
        own = QgsDataSourceUri(layer.source())
        names = "host", "service", "database", "schema", "table"
        return all(getattr(own, name)() == getattr(target, name)() for name in names)
    parts = _parts_of(layer)
    if Path(parts.get("path") or "").resolve() != Path(target.database()).resolve():
        return False
    table = parts.get("layerName")
    if not table:
        file = gdal.OpenEx(parts["path"], gdal.OF_VECTOR)
        table = file.GetLayer(int(parts.get("layerId") or 0)).GetName()
    return bool(table.lower() == target.table().lower())


def _parts_of(layer: Any) -> dict[str, Any]:
    return dict(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()))


def _files_of(layer: Any) -> list[Path]:
    """A shapefile has several files, and a virtual raster points to others."""
    path = _parts_of(layer).get("path")
    if not (isinstance(path, str) and Path(path).is_file()):
        return []
    files = [path]
    if layer.providerType() == "gdal" or Path(path).suffix.lower() in (".shp", ".tab", ".vrt"):
        with contextlib.suppress(RuntimeError):
            opened = gdal.OpenEx(path)
            files += (opened and opened.GetFileList()) or []
    return list(map(Path, files))
