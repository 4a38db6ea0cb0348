import numpy as np
import pytest
from survey import MODEL, POINTS, QUICK, VALUES, assert_exact, memory_layer, point_rows

from scripts.layers import write_points

UTM = "?crs=EPSG:32633"


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_file_formats_give_the_same_map(toolbox, suffix):
    assert_exact(toolbox.krige(toolbox.layer(POINTS, VALUES, suffix), **QUICK))


def test_delimited_text_gives_the_same_map(toolbox):
    path = toolbox.path(".csv")
    np.savetxt(path, np.column_stack([POINTS, VALUES]), "%.4f", ",", header="x,y,z", comments="")
    assert_exact(toolbox.krige(f"delimitedtext://{path.as_uri()}?xField=x&yField=y&crs=EPSG:32633", **QUICK))


def test_odd_paths_and_field_names_work(toolbox):
    name, folder = 'Глубина "é" <b>\' --', toolbox.folder / "mes données <é> '水'"
    folder.mkdir()
    layer = write_points(folder / "a b.gpkg", POINTS, **{name: VALUES})
    assert_exact(toolbox.krige(str(layer), FIELD=name, OUTPUT=str(folder / "carte é 水.tif"), **QUICK))


def test_empty_values_and_geometries_are_skipped_and_counted(toolbox):
    somewhere = point_rows()[0][0]
    extra = [(somewhere, None), (somewhere, np.nan), (somewhere, np.inf), (None, 3.0), ("POINT EMPTY", 3.0)]
    assert_exact(toolbox.krige(memory_layer("Point" + UTM, point_rows() + extra), **QUICK))
    assert (toolbox.results["POINTS_USED"], toolbox.results["POINTS_SKIPPED"]) == (150, 5)
    assert toolbox.warned("Skipped 3", "empty")
    assert toolbox.warned("Skipped 2", "no geometry")


def test_repeated_sites_count_as_measurements(toolbox):
    points, values = np.vstack([POINTS, POINTS[:20]]), np.append(VALUES, VALUES[:20] + 1)
    assert_exact(toolbox.krige(toolbox.layer(points, values), **QUICK), points, values)
    assert toolbox.results["POINTS_USED"] == 170


def test_every_part_of_a_multipoint_is_used_and_a_blank_field_means_z(toolbox):
    parts = [f"({x} {y} {z} 0)" for (x, y), z in zip(POINTS.tolist(), VALUES.tolist())]
    layer = memory_layer("MultiPointZM" + UTM, [(f"MULTIPOINT ZM({','.join(parts[i::50])})", i) for i in range(50)])
    assert_exact(toolbox.krige(layer, FIELD=None, **QUICK))
    assert_exact(toolbox.krige(layer, **QUICK), values=np.arange(150.0) % 50)
    assert toolbox.results["POINTS_USED"] == 150


def test_filters_selections_and_unsaved_edits_are_honoured(toolbox):
    from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(toolbox.layer(POINTS, VALUES)))
    layer.setSubsetString("fid <= 100")
    assert_exact(toolbox.krige(layer, **QUICK), POINTS[:100], VALUES[:100])
    layer.selectByIds(list(range(1, 41)))
    layer.startEditing()
    layer.changeAttributeValue(1, layer.fields().lookupField("z"), 14.0)
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), selectedFeaturesOnly=True)
    assert_exact(toolbox.krige(selected, **QUICK), POINTS[:40], np.append(14.0, VALUES[1:40]))
    layer.rollBack()
    QgsProject.instance().clear()


@pytest.mark.parametrize(
    "spell",
    [
        lambda number: f"{number:.2f}",
        lambda number: f" {number:,.2f} ",
        lambda number: f"{number:,.2f}".replace(",", "\u00a0").replace(".", ","),
        lambda number: f"{number:,.2f}".translate(str.maketrans(",.", ".,")),
        lambda number: f"{number:e}",
    ],
)
def test_numbers_in_a_text_field_are_read(toolbox, spell):
    values = (100 * VALUES).round(2)
    layer = toolbox.layer(np.vstack([POINTS, POINTS[:3]]), [*map(spell, values), "n/a", "lost", ""])
    assert_exact(toolbox.krige(layer, **QUICK), values=values)
    assert toolbox.results["POINTS_SKIPPED"] == 3
    assert toolbox.warned("'n/a'")


def test_a_column_that_can_be_read_in_two_ways_is_not_guessed(toolbox):
    texts = [f"{value:.3f}".replace(".", ",") for value in VALUES]
    assert "two ways" in toolbox.refusal(toolbox.layer(POINTS, texts))
    assert_exact(
        toolbox.krige(toolbox.layer(POINTS, ["9,5", *texts[1:]]), **QUICK), values=np.append(9.5, VALUES[1:].round(3))
    )


def test_no_data_codes_and_stray_points_are_named(toolbox):
    toolbox.krige(
        toolbox.layer(np.vstack([POINTS[1:], [0, 0]]), np.append([-9999, -9999], VALUES[2:])), VARIOGRAM=MODEL
    )
    assert toolbox.warned("2 points", "-9999", "no-data")
    assert toolbox.warned("Stray", "at 0, 0")


def test_one_point_and_a_constant_give_a_constant(toolbox):
    assert set(toolbox.krige(toolbox.layer(POINTS[:1], [4.5])).values.ravel()) == {4.5}
    assert set(toolbox.krige(toolbox.layer(POINTS, [0.1] * 150), PIXEL_SIZE=25).values.ravel()) == {0.1}


def test_unusable_layers_and_fields_are_named(toolbox):
    layer = toolbox.layer(POINTS, VALUES, note=["n/a"] * 150)
    assert "no field 'depth'" in toolbox.refusal(layer, FIELD="depth")
    assert "'note' has no numbers (first value: 'n/a')" in toolbox.refusal(layer, FIELD="note")
    assert "no Z" in toolbox.refusal(layer, FIELD=None)
    assert "no points" in toolbox.refusal(memory_layer("Point" + UTM, []))
    assert "not points" in toolbox.refusal(memory_layer("LineString" + UTM, [("LINESTRING(0 0, 1 1)", 1)]))
    assert "without geometry" in toolbox.refusal(memory_layer("None" + UTM, [(None, 1)]))


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".fgb"])
@pytest.mark.parametrize("kind", ["Point", "PointZM"])
def test_reading_in_bulk_equals_reading_by_feature(toolbox, suffix, kind):
    from fast_kriging.algorithms._framework import run as running
    from fast_kriging.algorithms._inputs import bulk
    from fast_kriging.algorithms._inputs import points as reading
    from fast_kriging.algorithms._inputs.columns import as_numbers
    from qgis.core import QgsApplication, QgsProcessingContext, QgsVectorFileWriter

    rows = [
        (f"{kind}({x} {y}{f' {x / 7} 1' * (kind != 'Point')})", k, x / 3) for k, (x, y) in enumerate(POINTS.tolist())
    ]
    rows += [(rows[0][0], None, None)]
    layer = memory_layer(
        kind + UTM,
        [(wkt, [0.5, "a", *cells]) for wkt, *cells in rows],
        "u:double&field=s:string&field=n:integer&field=z:double(20,9)",
    )
    path = str(toolbox.path(suffix))
    QgsVectorFileWriter.writeAsVectorFormat(
        layer, path, "utf-8", layer.crs(), QgsVectorFileWriter.driverForExtension(suffix)
    )
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("fastkriging:ordinarykriging")
    run = running.Run(algorithm, {"INPUT": path}, QgsProcessingContext(), None, None)
    source = run.read("Source", "INPUT")
    fields = [source.fields().lookupField("z"), source.fields().lookupField("n"), *[None] * (kind != "Point")]
    for wanted in (fields, fields[:1], fields[1:2], fields[2:], []):
        points, columns = bulk.read_in_bulk(run, "INPUT", source, wanted, reading.Monitor())
        slow_points, slow_columns = reading._by_feature(source, wanted, reading.Monitor())
        np.testing.assert_array_equal(points, slow_points)
        np.testing.assert_array_equal(columns, [as_numbers(run, cells, "")[0] for cells in slow_columns])


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_a_files_features_without_geometry_are_skipped(toolbox, suffix):
    from osgeo import ogr

    path = toolbox.layer(POINTS, VALUES, suffix)
    file = ogr.Open(path, 1)
    feature = ogr.Feature(file.GetLayer().GetLayerDefn())
    feature["z"] = 99.0
    file.GetLayer().CreateFeature(feature)
    del file
    assert_exact(toolbox.krige(path, **QUICK))
    assert toolbox.results["POINTS_SKIPPED"] == 1


def test_edits_selections_limits_and_virtual_fields_of_a_file_each_count(toolbox):
    from qgis.core import QgsField, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
    from qgis.PyQt.QtCore import QVariant

    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(toolbox.layer(POINTS, VALUES)))
    layer.selectByIds(list(range(1, 41)))
    for source in (QgsProcessingFeatureSourceDefinition(layer.id(), *how) for how in ([True], [False, 40])):
        assert_exact(toolbox.krige(source, **QUICK), POINTS[:40], VALUES[:40])
    layer.addExpressionField("2 * z", QgsField("twice", QVariant.Double))
    assert_exact(toolbox.krige(layer, FIELD="twice", **QUICK), values=2 * VALUES)
    layer.startEditing()
    layer.changeAttributeValue(1, layer.fields().lookupField("z"), 14.0)
    assert_exact(toolbox.krige(layer, **QUICK), values=np.append(14.0, VALUES[1:]))
    layer.rollBack()
    QgsProject.instance().clear()
