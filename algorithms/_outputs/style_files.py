"""The style that a file carries: a .qml beside it, or the default style inside a GeoPackage.

A style is made on a stand-in of the layer, so that QGIS never holds the staged file open.
"""

from __future__ import annotations

import glob
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal, ogr
from qgis.core import QgsMapLayer, QgsRasterLayer, QgsReadWriteContext, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtXml import QDomDocument

from .._framework.formats import gdal_errors, layers_of
from .._framework.input_files import input_files
from .._framework.language import tr
from .._framework.run import Run
from .fields import new_field

_TEXTS = ("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName", "styleQML", "styleSLD")


def save_style(run: Run, name: str, act: Callable[[Any], None] | None) -> None:
    """Stage the style that a function gives to an output's layer."""
    stage = run.staging.stage_of(name)
    is_raster = _is_raster(run, name)
    is_inside = _holds_its_style(run, name)
    if not (is_inside or _may_have_qml(run, name)):
        return
    with gdal_errors():
        file = gdal.OpenEx(str(stage), gdal.OF_RASTER if is_raster else gdal.OF_VECTOR | gdal.OF_UPDATE * is_inside)
        stored = layers_of(file) if file else []
        if file is None or not (file.RasterCount or stored):
            return
        layer = _raster_like(file.RasterCount) if is_raster else _vector_like(stored[0], *run.schemas[name])
        if act:
            act(layer)
        kinds = QgsMapLayer.StyleCategory
        style = QDomDocument()
        layer.exportNamedStyle(
            style, QgsReadWriteContext(), kinds.Symbology | kinds.Labeling | kinds.Fields | kinds.Temporal
        )
        if is_inside:
            _store_inside(file, style.toString())
        else:
            stage.with_suffix(".qml").write_text(style.toString(), encoding="utf-8")
        del file


def _is_raster(run: Run, name: str) -> bool:
    return bool(run.algorithm.parameterDefinition(name).type() == "rasterDestination")


def _holds_its_style(run: Run, name: str) -> bool:
    return name in run.schemas and run.destinations[name].lower().endswith(".gpkg")


def _may_have_qml(run: Run, name: str) -> bool:
    """Files that differ only in their extension share one .qml. A raster comes first, and the user's own before all."""
    destination = Path(run.destinations[name]).absolute()
    style = destination.with_suffix(".qml")
    sharing = [
        other
        for other, path in run.destinations.items()
        if Path(path).absolute().with_suffix(".qml") == style
        and other != "OUTPUT_REPORT"
        and not _holds_its_style(run, other)
    ]
    owner = Path(run.destinations[min(sharing, key=lambda other: not _is_raster(run, other))]).absolute()
    inputs = [path for path in input_files(run) if path.absolute().with_suffix(".qml") == style]
    if style.exists() and (inputs or not destination.exists()):
        others = (path for path in style.parent.glob(f"{glob.escape(style.stem)}.*") if path != style)
        owner = next(iter(inputs), None) or next(others, owner)
    elif any(path.suffix.lower() not in (".gpkg", ".las", ".laz") for path in inputs) and not _is_raster(run, name):
        owner = inputs[0] if run.algorithm.parameterDefinition("INPUT").type() != "file" else owner
    if owner != destination:
        template = "{file!r} has no style of its own, because {style!r} is that of {owner!r}. Give it another name."
        run.log(tr(template, file=destination.name, style=style.name, owner=owner.name))
    return owner == destination


def _raster_like(bands: int) -> QgsRasterLayer:
    listed = "".join(f'<VRTRasterBand dataType="Float32" band="{band + 1}"/>' for band in range(bands))
    listed += "<GeoTransform>0, 2, 0, 2, 0, -2</GeoTransform>"
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsRasterLayer(f'<VRTDataset rasterXSize="1" rasterYSize="1">{listed}</VRTDataset>', "", "gdal", options)


def _vector_like(stored: Any, names: list[str], geometry: Any) -> QgsVectorLayer:
    """A field whose name the format has cut short gets its whole name as an alias."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(QgsWkbTypes.displayString(geometry).replace("NoGeometry", "None"), "", "memory", options)
    found = [field.GetName() for field in stored.schema]
    is_cut = len(found) == len(names) and not set(names) <= set(found)
    kept = found if is_cut else names
    layer.dataProvider().addAttributes([new_field(name, "Double") for name in kept])
    layer.updateFields()
    for index, (short, whole) in enumerate(zip(kept, names)):
        if short != whole:
            layer.setFieldAlias(index, whole)
    return layer


def _store_inside(file: Any, style: str) -> None:
    """Write the table that QGIS itself would."""
    styled = file.GetLayer(0)
    table = file.CreateLayer("layer_styles", None, ogr.wkbNone, ["FID=id"])
    for name in (*_TEXTS, "useAsDefault", "description", "owner", "ui", "update_time"):
        field = ogr.FieldDefn(
            name, {"useAsDefault": ogr.OFTInteger, "update_time": ogr.OFTDateTime}.get(name, ogr.OFTString)
        )
        if name == "useAsDefault":
            field.SetSubType(ogr.OFSTBoolean)
        table.CreateField(field)
    row = ogr.Feature(table.GetLayerDefn())
    for name, text in zip(_TEXTS, ("", "", styled.GetName(), styled.GetGeometryColumn(), "default", style, "")):
        row.SetField(name, text)
    row.SetField("useAsDefault", 1)
    table.CreateFeature(row)
