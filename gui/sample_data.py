"""The sample data's files in the profile, and their layers in the project."""

from __future__ import annotations

import csv
from pathlib import Path

from osgeo import ogr, osr
from qgis.core import QgsProject, QgsVectorLayer

from ..algorithms._framework.guessing import remember_field
from ..algorithms._framework.language import tr
from ..algorithms._framework.manual import own_folder
from . import sample_surveys
from .sample_surveys import EPSG, Table

_TITLES = {
    "parcels.gpkg": "Sample parcels",
    "catchments.gpkg": "Sample catchments",
    "lake.gpkg": "Sample lake",
    "soundings.gpkg": "Sample soundings",
    "gauges.gpkg": "Sample rain gauges",
    "boreholes.gpkg": "Sample boreholes",
    "pile.gpkg": "Sample pile",
    "breaklines.gpkg": "Sample breaklines",
    "yard.gpkg": "Sample spot heights",
    "sections.gpkg": "Sample cross-sections",
    "wells.gpkg": "Sample wells",
    "villages.gpkg": "Sample villages",
    "stations.gpkg": "Sample weather stations",
    "soil.gpkg": "Sample soil survey",
}
_FIELDS = {"soil.gpkg": "lead", "gauges.gpkg": "rain", "boreholes.gpkg": "copper", "soundings.gpkg": "depth"}
FILES = (*_TITLES, "harvest.csv")


def sample_folder() -> Path:
    """Return where the profile keeps the files."""
    return own_folder() / "samples"


def sample_file(name: str, folder: Path) -> Path:
    """Return one of FILES, which is written the first time."""
    path = folder / name
    if not path.exists():
        folder.mkdir(parents=True, exist_ok=True)
        part = path.with_suffix(f".part{path.suffix}")
        part.unlink(missing_ok=True)
        write = _write_text if path.suffix == ".csv" else _write_layer
        write(part, getattr(sample_surveys, path.stem)())
        part.replace(path)
    return path


def load_sample() -> QgsVectorLayer:
    """Return the soil survey as a layer of the project."""
    return _loaded("soil.gpkg")


def load_guide_data() -> None:
    """Add every layer that the guides use, and write the yield file beside them."""
    sample_file("harvest.csv", sample_folder())
    for name in _TITLES:
        _loaded(name)


def _loaded(name: str) -> QgsVectorLayer:
    path = str(sample_file(name, sample_folder()))
    project = QgsProject.instance()
    loaded = [layer for layer in project.mapLayersByName(tr(_TITLES[name])) if layer.source() == path]
    layer = loaded[0] if loaded else QgsVectorLayer(path, tr(_TITLES[name]), "ogr")
    remember_field(layer, _FIELDS.get(name, ""))
    project.addMapLayer(layer)
    return layer


def _write_text(path: Path, table: Table) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([list(table), *zip(*table.values())])


def _write_layer(path: Path, table: Table) -> None:
    if (file := ogr.GetDriverByName("GPKG").CreateDataSource(str(path))) is None:
        raise OSError(str(path.parent))
    shapes = list(map(ogr.CreateGeometryFromWkt, table.pop("WKT")))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(EPSG)
    layer = file.CreateLayer(path.name.split(".")[0], crs, shapes[0].GetGeometryType())
    for name, column in table.items():
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTString if isinstance(column[0], str) else ogr.OFTReal))
    layer.StartTransaction()
    for shape, *cells in zip(shapes, *table.values()):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(shape)
        for index, cell in enumerate(cells):
            feature.SetField(index, cell)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
