"""A small survey in UTM, and its exact map."""

import numpy as np
import oracle
from osgeo import osr

CORNER = np.array([500_000.0, 5_200_000.0])
MODEL = "nugget(0.05) + exponential(1, 400)"
_RNG = np.random.default_rng(0)
POINTS = CORNER + _RNG.uniform(0, 1000, (150, 2)).round(3)
VALUES = (10 + oracle.landscape(POINTS - CORNER, _RNG)).round(4)
QUICK = {"VARIOGRAM": MODEL, "PIXEL_SIZE": 25}


def assert_exact(raster, points=POINTS, values=VALUES, model=MODEL):
    expected = oracle.krige(model, points, values, raster.centres())
    np.testing.assert_allclose(raster.values.ravel(), expected, rtol=0, atol=1e-3 * values.std())


def transform(points, source, target):
    systems = osr.SpatialReference(), osr.SpatialReference()
    for system, epsg in zip(systems, (source, target)):
        system.ImportFromEPSG(epsg)
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return np.array(osr.CoordinateTransformation(*systems).TransformPoints(points.tolist()))[:, :2]


def to_degrees(points):
    return transform(points, 32633, 4326)


def memory_layer(kind, rows, field="z:double"):
    """Return a memory layer from pairs of WKT and a value."""
    from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

    layer = QgsVectorLayer(f"{kind}&field={field}", "layer", "memory")
    for wkt, value in rows:
        feature = QgsFeature(layer.fields())
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes([value])
        assert layer.dataProvider().addFeatures([feature])[0]
    return layer


def point_rows(points=POINTS, values=VALUES):
    return [(f"POINT({x} {y})", value) for (x, y), value in zip(points.tolist(), values.tolist())]
