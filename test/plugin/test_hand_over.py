"""Contour maps, styles that last, reports for a client, and prescriptions."""

import html
import re

import numpy as np
import pytest
from qgis.core import (
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingException,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from scipy import ndimage
from survey import CORNER, POINTS, QUICK, VALUES, box, memory_layer

from scripts.layers import Raster

RADII = np.hypot(*(np.indices((100, 100)) - 49.5)) * 10
CENTRE = CORNER + 500


def raster(toolbox, values, size=10):
    return toolbox.raster(values, (CORNER[0], size, 0, CORNER[1] + size * len(values), 0, -size), 32633)


def rows(path):
    return list(QgsVectorLayer(path).getFeatures())


def drawn_share(layer):
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setExtent(layer.extent())
    settings.setOutputSize(QSize(120, 120))
    settings.setFlag(QgsMapSettings.Flag.DrawLabeling, False)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return np.mean([image.pixel(x, y) != 0xFFFFFFFF for x in range(120) for y in range(120)])


def vertices(geometry):
    return np.array([(vertex.x(), vertex.y()) for vertex in geometry.vertices()])


def contours(toolbox, path, **parameters):
    paths = {name: str(toolbox.path(".gpkg")) for name in ("OUTPUT", "OUTPUT_BANDS", "OUTPUT_ARROWS")}
    assert toolbox.run("contours", INPUT=path, **paths, **parameters) == paths
    return map(rows, paths.values())


def test_a_cone_has_circles_rings_and_arrows_outward(toolbox):
    lines, bands, arrows = contours(
        toolbox, raster(toolbox, np.where(RADII < 480, 100 - RADII / 10, np.nan)), INTERVAL=10
    )
    assert sorted((line["level"], line["is_index"], line["is_certain"]) for line in lines) == [
        (level, 0, 1) for level in (60, 70, 80, 90)
    ]
    for line in lines:
        x, y = (vertices(line.geometry()) - CENTRE).T
        np.testing.assert_allclose(np.hypot(x, y), 1000 - 10 * line["level"], atol=0.5)
        assert np.sum(x[:-1] * y[1:] - x[1:] * y[:-1]) > 0  # uphill is on the left
        beside = [band for band in bands if line["level"] in (band["low"], band["high"])]
        assert all(
            set(map(tuple, vertices(line.geometry()))) <= set(map(tuple, vertices(one.geometry()))) for one in beside
        )
    outer = np.array([480, 400, 300, 200, 100, 0.0])
    np.testing.assert_allclose(
        [band["hectares"] for band in bands], -np.diff(np.pi * outer**2) / 1e4 / 0.9996**2, rtol=0.01
    )
    rim = QgsGeometry.unaryUnion([band.geometry() for band in bands])
    assert rim.constGet().perimeter() < 1.01 * 2 * np.pi * 480  # steps would make it 1.27 times as long
    for arrow in arrows:
        x, y = vertices(arrow.geometry())[0] - CENTRE
        if np.hypot(x, y) > 60:
            assert abs((arrow["azimuth"] - np.degrees(np.arctan2(x, y)) + 180) % 360 - 180) < 2
            assert arrow["gradient"] == pytest.approx(0.1, rel=0.03)


def test_lines_are_dashed_where_the_error_passes_half_the_interval(toolbox):
    errors = raster(toolbox, np.tile([1.0, 9.0], (2, 1)), 500)
    lines, _, _ = contours(toolbox, raster(toolbox, RADII / 10), LEVELS="10; 20; 30", ERROR=errors)
    for line in lines:
        east = vertices(line.geometry())[:, 0] - CENTRE[0]
        assert east.max() < 15 if line["is_certain"] else east.min() > -15
    assert sum(line.geometry().length() for line in lines) == pytest.approx(2 * np.pi * 600, rel=0.01)


@pytest.mark.parametrize("scale", [1e-9, 1.0])
def test_skewed_values_get_1_2_5_and_no_crumbs(toolbox, scale):
    values = 300 * np.exp(-np.hypot(*(np.indices((600, 600)) - 300)) / 60)
    values[50, 50] = 4
    lines, bands, _ = contours(toolbox, raster(toolbox, scale * values))
    assert [line["level"] / scale for line in sorted(lines, key=lambda line: line["level"])][-7:] == pytest.approx(
        [2, 5, 10, 20, 50, 100, 200]
    )
    assert min(line.geometry().length() for line in lines) > 150
    assert sum(band["hectares"] for band in bands) == pytest.approx(3600 / 0.9996**2, rel=1e-3)


def test_a_flat_map_has_one_band_and_a_warning(toolbox):
    lines, bands, arrows = contours(toolbox, raster(toolbox, np.ones((3, 3))))
    assert (len(lines), len(bands), len(arrows)) == (0, 1, 0) and toolbox.warned("no contours")


def test_automatic_kriging_makes_the_same_lines(toolbox):
    paths = {"OUTPUT_ERROR": str(toolbox.path(".tif")), "OUTPUT_CONTOURS": str(toolbox.path(".gpkg"))}
    toolbox.krige(toolbox.layer(POINTS, VALUES), "autokriging", **QUICK, **paths)
    lines, _, _ = contours(toolbox, toolbox.results["OUTPUT"], ERROR=paths["OUTPUT_ERROR"])
    ours, again = (
        [(one["level"], one["is_certain"], round(one.geometry().length())) for one in own]
        for own in (rows(paths["OUTPUT_CONTOURS"]), lines)
    )
    assert ours == again and len(ours) > 5


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_files_open_with_their_look(toolbox, suffix):
    layer, paths = toolbox.layer(POINTS, VALUES), [str(toolbox.path(end)) for end in (".tif", suffix, suffix)]
    for _ in range(2):
        toolbox.krige(
            layer, "autokriging", **QUICK, OUTPUT=paths[0], OUTPUT_CONTOURS=paths[1], UNIT="mg/kg", TITLE="Lead"
        )
    toolbox.run("krigeareas", INPUT=layer, FIELD="z", THRESHOLD=10, OUTPUT=paths[2])
    prediction, lines, zones = QgsRasterLayer(paths[0]), QgsVectorLayer(paths[1]), QgsVectorLayer(paths[2])
    assert prediction.renderer().type() == "singlebandpseudocolor"
    assert all(label.endswith(" mg/kg") for label, _ in prediction.renderer().legendSymbologyItems())
    band = Raster(paths[0]).file
    assert (band.GetRasterBand(1).GetUnitType(), band.GetRasterBand(1).GetDescription()) == ("mg/kg", "Lead")
    assert lines.renderer().type() == "categorizedSymbol" and lines.labelsEnabled()
    assert drawn_share(lines) > 0.02 and drawn_share(zones) > 0.5
    assert zones.renderer().type() == "graduatedSymbol"
    assert {"area_above_p5", "area_above_p95"} <= {field.displayName() for field in zones.fields()}
    assert len(list(toolbox.folder.glob("*.qml"))) == (1 if suffix == ".gpkg" else 3)


def test_a_shared_qml_goes_to_the_raster_and_never_replaces_the_user_s(toolbox):
    layer, stem = toolbox.layer(POINTS, VALUES, ".shp"), toolbox.folder / "map"
    toolbox.krige(layer, "autokriging", **QUICK, OUTPUT=f"{stem}.tif", OUTPUT_CONTOURS=f"{stem}.shp")
    assert "rasterrenderer" in stem.with_suffix(".qml").read_text()
    assert any("'map.shp' has no style of its own" in line for line in toolbox.log.lines)
    (own := (toolbox.folder / layer).with_suffix(".qml")).write_text("<qgis/>")
    toolbox.krige(layer, **QUICK, OUTPUT=str(own.with_suffix(".tif")))
    assert own.read_text() == "<qgis/>"


def words_of(page):
    return html.unescape(re.sub(r"<pre>.*?</pre>|<style>.*?</style>|<[^>]*>", " ", page.read_text(), flags=re.S))


def test_a_report_speaks_to_a_client(toolbox):
    values = np.append(VALUES[:-1], 100)
    job = {
        "INPUT": toolbox.layer(POINTS, values),
        "FIELD": "z",
        "OUTPUT": "memory:",
        "OUTPUT_REPORT": str(page := toolbox.path(".html")),
    }
    toolbox.run("krigeareas", **job, UNIT="mg/kg", TITLE="Lead <b>", AUTHOR="Survey office")
    text = words_of(page)
    assert "Lead <b>" in text and "Observed (mg/kg)" in text and "total" not in text.lower()
    assert "“Outliers” = Downweight them" in text and not re.search(r"OUTLIERS|[A-Z]{3}_[A-Z]|fastkriging:", text)
    zones = toolbox.run("krigeareas", **job, UNIT="t/ha")["OUTPUT"]
    total = re.search(r"The total is ([\d,.]+) \(.*?\) t\.", words_of(page))[1]
    assert float(total.replace(",", "")) == pytest.approx(next(zones.getFeatures())["total"] / 1e4, rel=0.02)
    assert "Author: Survey office." in words_of(page)


def yields(seed, mean=8.0):
    noise = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=(150, 200)), 4)
    return mean * (1 + 0.15 * noise / noise.std())


def test_a_prescription_that_a_machine_can_drive(toolbox):
    mask = memory_layer("Polygon?crs=EPSG:32633", [(box(20, 20, 580, 430), 1)])
    job = {
        "INPUT": raster(toolbox, yields(0), 3),
        "MASK": mask,
        "MIN_WIDTH": 24,
        "OUTPUT_PRESCRIPTION": str(toolbox.path(".shp")),
    }
    with pytest.raises(QgsProcessingException, match="RATES must be 3 numbers"):
        toolbox.run("managementzones", **job, RATES="120,150", OUTPUT=str(toolbox.path(".gpkg")))
    zones = rows(
        toolbox.run("managementzones", **job, RATES="120,150,180", OUTPUT=str(toolbox.path(".gpkg")))["OUTPUT"]
    )
    shapes = [zone.geometry() for zone in zones]
    assert all(shape.isGeosValid() for shape in shapes) and sum(len(vertices(shape)) for shape in shapes) < 2000
    assert sum(shape.area() for shape in shapes) == pytest.approx(560 * 410)
    assert QgsGeometry.unaryUnion(shapes).symDifference(QgsGeometry.fromWkt(box(20, 20, 580, 430))).area() < 1e-3
    assert sum(shape.buffer(-11.5, 8).buffer(11.5, 8).area() for shape in shapes) > 0.97 * 560 * 410
    assert [zone["rate"] for zone in zones] == [120, 150, 180] and (np.diff([zone["mean"] for zone in zones]) > 0).all()
    assert any(
        f"{sum(zone['rate'] * zone['hectares'] for zone in zones):,.1f} units" in line for line in toolbox.log.lines
    )
    driven = QgsVectorLayer(job["OUTPUT_PRESCRIPTION"])
    assert driven.crs().authid() == "EPSG:4326" and driven.fields().field("rate").isNumeric()
    assert 14.9 < driven.extent().xMinimum() < 15.1 and set(driven.uniqueValues(1)) == {120, 150, 180}


@pytest.mark.parametrize("bands", [[2, 3], "2,3"])
def test_years_count_alike_whatever_their_mean(toolbox, bands):
    from osgeo import gdal

    years = [raster(toolbox, values, 3) for values in (yields(0), yields(1, 2.0), yields(2, 200.0))]
    gdal.Translate(stack := str(toolbox.path(".tif")), gdal.BuildVRT("", years, separate=True))
    toolbox.run("managementzones", INPUT=stack, OUTPUT=str(toolbox.path(".gpkg")))
    assert toolbox.warned("3 bands", "BANDS")
    found, wanted = (
        [
            zone["hectares"]
            for zone in rows(toolbox.run("managementzones", **job, OUTPUT=str(toolbox.path(".gpkg")))["OUTPUT"])
        ]
        for job in (
            {"INPUT": stack, "BANDS": bands},
            {"INPUT": raster(toolbox, sum(one / one.mean() for one in (yields(1), yields(2))), 3)},
        )
    )
    assert found == pytest.approx(wanted, rel=1e-3)
