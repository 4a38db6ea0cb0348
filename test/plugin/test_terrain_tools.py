"""The algorithms for terrain, river beds and volumes."""

import laspy
import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from survey import CORNER, box, memory_layer, table

from scripts.layers import Raster

RNG = np.random.default_rng(0)
PLACES = RNG.uniform(0, 100, (3000, 2))


def hill(places):
    return 50 + 8 * np.exp(-np.sum((places - 50) ** 2, axis=1) / 20**2)


def cloud(path, places=PLACES, classes=(2, 2, 2, 5, 7), version="1.2", epsg=32633):
    """Trees, noise and withheld points lie far above the ground."""
    file = laspy.create(file_version=version, point_format=6 if version == "1.4" else 1)
    file.header.offsets, file.header.scales = [*CORNER, 0], [0.001] * 3
    keys = np.array([1, 1, 0, 2, 1024, 0, 1, 1, 3072, 0, 1, epsg], "<u2").tobytes()
    file.vlrs.append(laspy.VLR("LASF_Projection", 34735, "", keys))
    kinds, is_withheld = np.resize(classes, len(places)), np.arange(len(places)) % 7 == 0
    file.x, file.y = (CORNER + places).T
    file.z = hill(places) + 15 * ((kinds != 2) | is_withheld)
    file.classification, file.withheld = kinds, is_withheld
    file.write(path)
    return str(path)


def terrain(toolbox, **parameters):
    return Raster(
        toolbox.run("terrain", **{"PIXEL_SIZE": 2, "OUTPUT": str(toolbox.path(".tif")), **parameters})["OUTPUT"]
    )


def volumes(toolbox, **parameters):
    return list(
        QgsVectorLayer(toolbox.run("volumes", OUTPUT=str(toolbox.path(".gpkg")), **parameters)["OUTPUT"]).getFeatures()
    )


def assert_hill(raster, most=0.05):
    assert np.nanmax(np.abs(raster.values.ravel() - hill(raster.centres() - CORNER))) < most
    assert np.isfinite(raster.values).mean() > 0.9


def test_tiles_give_the_ground_in_their_own_crs(toolbox, command_line):
    is_west = PLACES[:, 0] < 50
    tiles = [
        cloud(toolbox.folder / "öst 1.laz", PLACES[~is_west], version="1.4"),
        cloud(toolbox.path(".las"), PLACES[is_west]),
    ]
    raster = terrain(toolbox, POINT_CLOUD=tiles, OUTPUT_REPORT=str(page := toolbox.path(".html")))
    assert_hill(raster)
    assert raster.file.GetSpatialRef().GetAuthorityCode(None) == "32633" and toolbox.results["MAP_RMSE"] < 0.02
    assert page.read_text().count("POINT_CLOUD=") == 4
    assert_hill(
        Raster(
            command_line.run("fastkriging:terrain", POINT_CLOUD=tiles[1], PIXEL_SIZE=2, OUTPUT=toolbox.path(".tif"))[
                "OUTPUT"
            ]
        )
    )


def test_a_dense_cloud_is_pooled_within_the_stated_tolerance(toolbox, monkeypatch):
    monkeypatch.setattr("fast_kriging.algorithms._inputs.ground._MANY", 1000)
    path = cloud(toolbox.path(".laz"), RNG.uniform(0, 100, (30_000, 2)), (2,))
    assert_hill(
        terrain(toolbox, POINT_CLOUD=[path], EXTENT="500002,500098,5200002,5200098"),
        2 * 2**2 / 24 * 4 * 8 / 20**2 + 0.002,
    )
    assert toolbox.results["POINTS_USED"] == 25_714 and any("were averaged" in line for line in toolbox.log.lines)


@pytest.mark.parametrize("suffix", [".las", ".laz"])
def test_bad_clouds_get_a_message(toolbox, suffix):
    path = cloud(toolbox.path(suffix), classes=(1,))
    with pytest.raises(QgsProcessingException, match=r"has the classes 1 \(2,571\).*CLASSES"):
        terrain(toolbox, POINT_CLOUD=[path])
    assert np.nanmin(terrain(toolbox, POINT_CLOUD=[path], CLASSES="1, 9").values) > 64
    for algorithm in ("autokriging", "importpoints"):
        with pytest.raises(QgsProcessingException, match="fastkriging:terrain"):
            toolbox.run(algorithm, INPUT=path, OUTPUT="TEMPORARY_OUTPUT")
    (cut := toolbox.path(suffix)).write_bytes((toolbox.folder / path).read_bytes()[:-4000])
    with pytest.raises(QgsProcessingException, match="cut off"):
        terrain(toolbox, POINT_CLOUD=[str(cut)])


@pytest.mark.parametrize(
    ("name", "ground", "unit"),
    [("topography.laz", 8159, 1), ("autzen.laz", 26_107, 0.3048), ("new_mexico.copc.laz", 9003, 0.3048006)],
)
def test_real_clouds(toolbox, shared, name, ground, unit):
    raster = terrain(toolbox, POINT_CLOUD=[str(shared / "terrain" / name)], PIXEL_SIZE=10)
    assert toolbox.results["POINTS_USED"] == ground
    assert raster.file.GetSpatialRef().GetLinearUnits() == pytest.approx(unit, rel=1e-7)


def test_the_shared_stockpile_with_its_breaklines(toolbox, shared):
    points, lines, truth = (
        table(shared / "terrain" / f"stockpile_{part}.csv") for part in ("points", "lines", "truth")
    )
    rows = [(", ".join(f"{x} {y} {z}" for _, x, y, z in lines[lines["line"] == k].tolist()), 0) for k in range(5)]
    breaklines = memory_layer("LineStringZ?crs=EPSG:32633", [(f"LINESTRING Z ({text})", 0) for text, _ in rows])
    layer = toolbox.layer(np.column_stack([points["x"], points["y"]]), points["z"])
    raster = terrain(toolbox, INPUT=layer, FIELD="z", BREAKLINES=breaklines, PIXEL_SIZE=0.25, EXTENT="0,130,0,130")
    found = raster.values[((130 - truth["y"]) / 0.25).astype(int), (truth["x"] / 0.25).astype(int)]
    assert np.sqrt(np.mean((found - truth["z"]) ** 2)) < 0.05


def test_each_base_gives_the_volume_of_a_hill(toolbox):
    few = PLACES[:500]
    job = {
        "INPUT": toolbox.layer(CORNER + few, hill(few)),
        "FIELD": "z",
        "ZONES": memory_layer("Polygon?crs=EPSG:32633", [(box(3, 3, 97, 97), 1)]),
    }
    design = toolbox.raster(np.full((10, 10), 50.0), (CORNER[0], 10, 0, CORNER[1] + 100, 0, -10), 32633)
    earlier = toolbox.layer(CORNER + PLACES[500:600], 50 + RNG.normal(0, 0.002, 100))
    for base in ({"BASE_LEVEL": 50}, {"BASE_RASTER": design}, {"BASE_POINTS": earlier, "BASE_FIELD": "z"}, {}):
        paths = {name: str(toolbox.path(".tif")) for name in ("OUTPUT_CHANGE", "OUTPUT_ERROR", "OUTPUT_CLEAR_CHANGE")}
        (zone,) = volumes(toolbox, **job, **base, **paths, PIXEL_SIZE=2)
        assert zone["net"] == pytest.approx(np.pi * 8 * 400, rel=0.003 if base else 0.015)
        assert (
            zone["net"] == pytest.approx(zone["above"] - zone["below"])
            and zone["net_p5"] < zone["net"] < zone["net_p95"]
        )
        assert np.nansum(Raster(paths["OUTPUT_CHANGE"]).values) * 4 == pytest.approx(zone["net"], rel=0.005)
        assert np.nanmax(Raster(paths["OUTPUT_CLEAR_CHANGE"]).values) == pytest.approx(8, abs=0.1)
    with pytest.raises(QgsProcessingException, match="BASE_LEVEL cannot be combined with BASE_RASTER"):
        volumes(toolbox, **job, BASE_LEVEL=50, BASE_RASTER=design)


def test_feet_are_explicit(toolbox):
    corner, few = np.array([984_000.0, 200_000.0]), PLACES[:400]
    job = {"INPUT": toolbox.layer(corner + few, hill(few), epsg=2263), "FIELD": "z"}
    (zone,) = volumes(toolbox, **job, BASE_LEVEL=50, OUTPUT_REPORT=str(page := toolbox.path(".html")))
    assert zone["net"] == pytest.approx(np.pi * 8 * 400 * 0.3048**3, rel=0.01)
    assert any("US survey feet" in line for line in toolbox.log.lines)
    text = page.read_text()
    assert text.index("Net (m³)") < text.index("Net (cubic yards)") < text.index("<img")
    assert volumes(toolbox, **job, BASE_LEVEL=50, HEIGHT_UNIT="metres")[0]["net"] == pytest.approx(
        zone["net"] / 0.3048006
    )
    toolbox.run("krigeareas", **job, OUTPUT="memory:")
    assert toolbox.warned("feet", "fastkriging:volumes")


def test_a_river_bed_and_its_volume(toolbox):
    places = np.array([(x, y) for x in range(0, 601, 50) for y in range(41)], float)
    job = {
        "INPUT": toolbox.layer(CORNER + places, np.abs(places[:, 1] - 20) / 10 + RNG.normal(0, 0.01, len(places))),
        "FIELD": "z",
    }
    banks = memory_layer("Polygon?crs=EPSG:32633", [(box(0, 0, 600, 40), 1)])
    halves = [(f"LINESTRING({500_000 + x} 5200020, {500_300 + x} 5200020)", 0) for x in (0, 300)]
    for more in ({}, {"BANKS": banks}, {"CENTRELINE": memory_layer("LineString?crs=EPSG:32633", halves)}):
        raster = toolbox.krige(None, "riverbed", **job, **more, PIXEL_SIZE=2, EXTENT="500000,500600,5199980,5200060")
        across = np.abs(raster.centres()[:, 1] - CORNER[1] - 20)
        assert (np.isfinite(raster.values.ravel()) == (across < 20))[across != 21].all()
        assert np.nanmax(np.abs(raster.values.ravel() - across / 10)) < 0.08
    (zone,) = volumes(toolbox, **job, SECTIONS=True, BANKS=banks, BASE_LEVEL=2)
    assert zone["below"] == pytest.approx(600 * 40, rel=0.02)
    toolbox.krige(None, "autokriging", **job, PIXEL_SIZE=20)
    assert toolbox.warned("fastkriging:riverbed")


def test_a_wrong_contour_is_named(toolbox, shared):
    terrain(
        toolbox, LINES=str(shared / "cases" / "wrong_contour.geojson"), LINES_FIELD="z", CONTOURS=True, PIXEL_SIZE=50
    )
    assert toolbox.warned("feature 5 of LINES (130)")
