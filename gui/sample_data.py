"""A made-up soil survey to practise on."""

from __future__ import annotations

import numpy as np
from osgeo import ogr, osr
from qgis.core import QgsProject, QgsVectorLayer

from ..algorithms._framework.arrays import Floats
from ..algorithms._framework.guessing import remember_field
from ..algorithms._framework.manual import own_folder

_NAME, _COUNT = "Sample soil survey", 260
_CORNER, _EPSG = (500_000.0, 5_200_000.0), 32633


def survey() -> tuple[Floats, dict[str, Floats]]:
    """Return points along a valley, with a skewed field, a plain one, and one that holds a typing error."""
    rng = np.random.default_rng(5)
    along = rng.uniform(0.0, 3000.0, _COUNT)
    points = np.column_stack([along, 0.5 * along + 300.0 * np.sin(along / 500.0) + rng.uniform(0.0, 1100.0, _COUNT)])

    def field(scale: float) -> Floats:
        waves = rng.normal(size=(300, 2)) / scale / np.sqrt(rng.chisquare(3, size=(300, 1)) / 3.0)
        return np.cos(points @ waves.T + rng.uniform(0.0, 7.0, 300)).sum(axis=1) / 150.0**0.5

    lead = 45.0 * np.exp(0.85 * field(300.0) + rng.normal(0.0, 0.2, _COUNT))
    acidity, clay = (
        mean + spread * (field(450.0) + rng.normal(0.0, 0.25, _COUNT)) for mean, spread in ((6.4, 0.5), (22.0, 4.0))
    )
    clay[17] *= 10.0
    return points + _CORNER, {"lead": lead.round(1), "pH": acidity.round(2), "clay": clay.round(1)}


def load_sample() -> QgsVectorLayer:
    """Return the survey as a layer of the project. Its file is written into the profile the first time."""
    path, project = own_folder() / "sample_soil_survey.gpkg", QgsProject.instance()
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        (points, fields), crs, part = survey(), osr.SpatialReference(), path.with_suffix(".part.gpkg")
        crs.ImportFromEPSG(_EPSG)
        part.unlink(missing_ok=True)
        if (file := ogr.GetDriverByName("GPKG").CreateDataSource(str(part))) is None:
            raise OSError(str(path.parent))
        table = file.CreateLayer("soil", crs, ogr.wkbPoint)
        table.CreateFields([ogr.FieldDefn(name, ogr.OFTReal) for name in fields])
        table.StartTransaction()
        for row, (x, y) in enumerate(points.round(1).tolist()):
            feature = ogr.Feature(table.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT ({x} {y})"))
            for name, column in fields.items():
                feature.SetField(name, float(column[row]))
            table.CreateFeature(feature)
        table.CommitTransaction()
        table = file = None
        part.replace(path)
    loaded = [layer for layer in project.mapLayersByName(_NAME) if layer.source() == str(path)]
    layer = loaded[0] if loaded else QgsVectorLayer(str(path), _NAME, "ogr")
    remember_field(layer, "lead")
    project.addMapLayer(layer)
    return layer
