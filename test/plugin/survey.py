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
    """Return a memory layer from pairs of WKT and a value, or a list of values."""
    from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

    layer = QgsVectorLayer(f"{kind}&field={field}", "layer", "memory")
    for wkt, value in rows:
        feature = QgsFeature(layer.fields())
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes(value if isinstance(value, list) else [value])
        assert layer.dataProvider().addFeatures([feature])[0]
    return layer


def box(west, south, east, north):
    (x, y), (right, top) = CORNER + np.array([[west, south], [east, north]])
    return f"POLYGON(({x} {y},{right} {y},{right} {top},{x} {top},{x} {y}))"


def point_rows(points=POINTS, values=VALUES):
    return [(f"POINT({x} {y})", value) for (x, y), value in zip(points.tolist(), values.tolist())]


MEUSE_GRID = {"EXTENT": "178440,181560,329600,333760", "PIXEL_SIZE": 40}
MEUSE_MODELS = {
    "ordinary": "nugget(0.05) + spherical(0.59, 900)",
    "exponential": "exponential(0.7, 1350)",
    "gaussian": "nugget(0.12) + gaussian(0.5, 700)",
    "nested": "nugget(0.03) + exponential(0.2, 300) + spherical(0.4, 1500, azimuth=30, ratio=0.4)",
}


def table(path):
    return np.genfromtxt(path, delimiter=",", names=True)


def places(rows, x="x", y="y"):
    return np.column_stack([rows[x], rows[y]])


def text_layer(path, crs, x="x", y="y"):
    return f"delimitedtext://{path.as_uri()}?xField={x}&yField={y}&crs={crs}"
