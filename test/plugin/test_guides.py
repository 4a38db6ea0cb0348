"""The manual's guides, run as they are printed, on the sample data."""

import re
import shlex
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsPointXY, QgsVectorLayer
from scipy.spatial import cKDTree

from scripts.layers import Raster
from scripts.private_qgis import CHECKOUT, QGIS_PROCESS, PrivateQgis


@pytest.fixture
def follow(qgis_app, command_line, tmp_path, monkeypatch):
    from fast_kriging.gui.sample_data import FILES, sample_file

    def follow(page):
        for name in FILES:
            sample_file(name, tmp_path)
        monkeypatch.chdir(tmp_path)
        text = (CHECKOUT / "docs" / f"{page}.md").read_text(encoding="utf-8")
        for command in re.findall(r"^    qgis_process (.*)", text.replace("\\\n", ""), re.M):
            done = command_line.call([QGIS_PROCESS, *shlex.split(command)])
            assert done.returncode == 0, done.stderr
        return text

    return follow


def rows_of(path):
    return list(QgsVectorLayer(path).getFeatures())


def test_hectares_above_a_threshold(follow):
    text = follow("guide-threshold")
    zones = rows_of("answers.gpkg")
    stated = re.findall(r"^\| (\w+) \| (\d+) \| (\d+) \| (\d+) to (\d+) \|", text, re.M)
    assert [row[0] for row in stated] == [zone["name"] for zone in zones]
    for (_, *numbers), zone in zip(stated, zones):
        found = [zone[name] / 1e4 for name in ("area", "area_above", "area_above_p5", "area_above_p95")]
        assert list(map(float, numbers)) == pytest.approx(found, abs=1.0)


def test_daily_rain(follow):
    follow("guide-rain")
    rows, bands = rows_of("catchment_rain.gpkg"), Raster("rain.tif").bands()
    assert len(rows) == 21 and list(bands) == [row["map"] for row in rows[::3]]
    assert len({np.isnan(band).tobytes() for band in bands.values()}) == 1
    assert min(np.nanmin(band) for band in bands.values()) >= 0
    raster, outline = Raster("rain.tif"), rows[0].geometry()
    inside = [outline.contains(QgsPointXY(x, y)) for x, y in raster.centres().tolist()]
    for row, band in zip(rows[::3], bands.values()):
        assert row["mean"] == pytest.approx(np.nanmean(band.ravel()[inside]), abs=0.25 * row["mean_error"] + 0.01)


def test_a_yield_file_to_zones(follow):
    follow("guide-yield")
    zones, cells = rows_of("zones.gpkg"), Raster("yield.tif").values
    assert [zone["zone"] for zone in zones] == [1, 2, 3, 4] and (np.diff([zone["mean"] for zone in zones]) > 0).all()
    assert 23.1 < sum(zone["hectares"] for zone in zones) < 26 and 4 < np.nanmin(cells) < np.nanmax(cells) < 14
    patches = [part.area() for zone in zones for part in zone.geometry().asGeometryCollection()]
    assert min(patches) > 0.499e4
    prescription = QgsVectorLayer("prescription.shp")
    assert prescription.crs().authid() == "EPSG:4326" and prescription.uniqueValues(1) == {120, 150, 180}


def test_a_block_model(follow):
    follow("guide-ore")
    blocks, raster = rows_of("blocks.gpkg"), Raster("copper.tif")
    cells = np.array(list(raster.bands().values()))
    assert len(blocks) == np.isfinite(cells).sum() and {round(block["volume"]) for block in blocks} == {4003}
    assert sum(block["prediction"] for block in blocks) == pytest.approx(np.nansum(cells), rel=1e-5)
    assert all(block.geometry().constGet().z() == block["z"] and block["standard_error"] > 0 for block in blocks)
    samples = [(*row.geometry().asPoint(), row["level"]) for row in rows_of("boreholes.gpkg")]
    places = np.array([(block["x"], block["y"], block["z"]) for block in blocks])
    assert cKDTree(samples).query(places)[0].max() < 90
    assert not ((places[:, 0] > 500_330) & (places[:, 2] < -55)).any() and places[:, 2].min() == -115


def test_the_results_load_coloured_labelled_and_ready_to_play(tmp_path):
    seen = PrivateQgis(tmp_path).in_desktop(Path(__file__).with_name("desktop_jobs.py"), tmp_path)
    assert isinstance(seen, dict), seen
    assert re.fullmatch(r"[\d.]+ ± [\d.]+\n\d+ ha above the threshold", seen["parcels"][0])
    assert seen["parcels"][1] == '"mean"' and seen["days"] == ["2025-05-02"] * 3
    assert [re.fullmatch(r"Zone (\d): [\d.]+ ha, mean [\d.]+", label)[1] for label in seen["zones"]] == ["1", "2", "3"]
    assert seen["plan"] == ["1", 1] and seen["level"].endswith(("-20", "-40"))


def test_a_sampling_plan(follow):
    follow("planning")
    assert [row["name"] for row in rows_of("plan.gpx|layername=waypoints")] == list(map(str, range(1, 16)))


def test_a_lake_s_volume(follow):
    follow("guide-lake")
    (lake,), depths = rows_of("volume.gpkg"), Raster("depth.tif").values
    assert lake["mean"] == pytest.approx(4, rel=0.02) and lake["total_p5"] < 4 * lake["area"] < lake["total_p95"]
    assert lake["points"] == 40 and np.nanmin(depths) < 0.2 and 7.5 < np.nanmax(depths) < 8.4
    assert "m³" in Path("volume.html").read_text(encoding="utf-8") and rows_of("contours.gpkg")


def test_a_water_table(follow):
    follow("guide-water-table")
    assert {bool(line["is_certain"]) for line in rows_of("contours.gpkg")} == {True, False}
    eastwards = [np.sin(np.radians(arrow["azimuth"])) for arrow in rows_of("arrows.gpkg")]
    assert np.median(eastwards) > 0.5 and rows_of("bands.gpkg")


def test_a_terrain_model(follow):
    follow("guide-terrain")
    heights = Raster("terrain.tif").values
    assert np.nanmin(heights) == pytest.approx(100, abs=0.15) and np.nanmax(heights) == pytest.approx(105.8, abs=0.15)
    assert rows_of("contours.gpkg") and Path("terrain.qml").exists()


def test_a_river_bed(follow):
    follow("guide-river")
    bed = Raster("bed.tif")
    levelled = bed.values + 0.001 * (bed.centres()[:, 0].reshape(bed.values.shape) - 500_000)
    assert np.nanmin(levelled[:, 30:-30], axis=0).max() < 93.3  # the deep line runs on between the sections


def test_a_stockpile(follow):
    assert "8,064 m³" in follow("guide-volumes")
    (pile,) = rows_of("volume.gpkg")
    assert pile["net"] == pytest.approx(8064, rel=0.005) and 0 < pile["net_error"] < 40


def test_gaps_in_records(follow):
    follow("guide-records")
    rows = rows_of("records.gpkg")
    assert len(rows) == 12 * 45 and sum(not row["is_filled"] for row in rows) == 461
    assert [row["value"] > 100 for row in rows if row["is_suspect"]] == [True]
    assert all(10 < row["value"] < 35 and 0 < row["standard_error"] < 1.5 for row in rows if row["is_filled"])


def test_counts(follow):
    follow("guide-counts")
    villages = rows_of("villages.gpkg")
    for zone in rows_of("rates.gpkg"):
        inside = [village for village in villages if zone.geometry().contains(village.geometry())]
        pooled = sum(village["cases"] for village in inside) / sum(village["tested"] for village in inside)
        assert 0 < zone["mean_p5"] < zone["mean"] < zone["mean_p95"] < 1 and abs(zone["mean"] - pooled) < 0.08
