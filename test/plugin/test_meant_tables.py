"""Tables that read without complaint, and mean something else."""

import datetime
import shutil
import subprocess

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.comments import Comment
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from qgis.core import QgsProcessingException, QgsVectorLayer
from survey import CORNER, POINTS, QUICK, VALUES, text_layer, transform

from scripts.layers import Raster


@pytest.fixture
def case(shared):
    return lambda name: text_layer(shared / "cases" / f"{name}.csv", "EPSG:32633")


def imported(toolbox, path, **parameters):
    layer = toolbox.run("importpoints", INPUT=str(path), OUTPUT="memory:", **parameters)["OUTPUT"]
    return [(*row.geometry().asPoint(), *row.attributes()) for row in layer.getFeatures()]


def written(toolbox, text):
    (path := toolbox.path(".csv")).write_text(text, encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("name", "more", "words"),
    [
        ("two_machines", {}, ["'machine'", "MACHINE_FIELD"]),
        ("long_table", {}, ["'analyte'", "GROUP_FIELD"]),
        ("unit_column", {}, ["'unit'"]),
        ("calms", {"PERIOD": 360}, ["'speed'", "calms"]),
        ("angle_codes", {"PERIOD": 360}, ["NODATA=990"]),
        ("compass", {"PERIOD": 360}, ["Skipped 1 of 90", "'VRB' (1)"]),
        ("compass", {}, ["'SSW' (", "'VRB' (1)", "compass"]),
        ("trace", {}, ["Skipped 1 of 110", "'M' (1)"]),
    ],
)
def test_the_shared_tables_are_named(toolbox, case, name, more, words):
    toolbox.run("fitvariogram" if not more else "crossvalidate", INPUT=case(name), FIELD="z", OUTPUT="memory:", **more)
    assert toolbox.warned(*words), toolbox.log.warnings


def test_another_column_is_named_only_if_it_explains_the_differences(toolbox):
    crews = np.arange(150) % 2
    for offset in (0, 6):
        toolbox.krige(toolbox.layer(POINTS, VALUES + offset * crews, crew=["AB"[crew] for crew in crews]), **QUICK)
        assert toolbox.warned("'crew'", "'A', 'B'") == bool(offset)


def test_a_trace_is_dry_ground(toolbox):
    rain = 25 * np.exp(-np.sum((POINTS - CORNER - 300) ** 2, axis=1) / 250**2)
    layer = toolbox.layer(POINTS, ["T" if one < 0.25 else f"{one:.2f}" for one in rain])
    raster = toolbox.krige(layer, "autokriging", PIXEL_SIZE=50)
    assert np.nanmean(raster.values[:4, -4:]) < 0.25 and toolbox.warned("'T'", "below its least")


def test_codes_are_found_in_every_field_and_raster(toolbox, shared, case):
    dem = str(shared / "cases" / "voids_dem.tif")
    raster = toolbox.krige(case("voids"), "autokriging", COVARIATES=[dem], TEMPLATE=dem)
    assert toolbox.warned("-32768") and (np.isnan(raster.values) == (Raster(dem).values == -32768)).all()
    zones = toolbox.run(
        "managementzones", INPUT=str(shared / "cases" / "zones_nodata.tif"), OUTPUT=str(toolbox.path(".gpkg"))
    )
    hectares = sum(zone["hectares"] for zone in QgsVectorLayer(zones["OUTPUT"]).getFeatures())
    assert toolbox.warned("-9999") and hectares == pytest.approx(17.2, rel=0.02)
    values = np.where(np.arange(150) < 3, -9999, np.where(VALUES < 9.5, -9.5, VALUES))
    assert toolbox.krige(toolbox.layer(POINTS, values), **QUICK, NEGATIVE_LIMITS=True).values.max() < 14
    assert toolbox.warned("-9999") and toolbox.results["POINTS_SKIPPED"] == 3


def test_points_outside_their_crs_are_named(toolbox):
    imported(toolbox, written(toolbox, "Nr,X,Y\n1,340130.8,846235.9\n2,340019.1,846285.3\n"), CRS="EPSG:2180")
    assert toolbox.warned("northing", "23.92°E, 50.82°N")
    path = written(toolbox, "1,5000352.1,500264.6,121.5,GND\n2,5000334.7,500189.9,120.5,TOE\n")
    imported(toolbox, path, CRS="EPSG:32633", X_FIELD="2", Y_FIELD="3")
    assert toolbox.warned("area of use", "swap")
    imported(toolbox, path, CRS="EPSG:32633", X_FIELD="3", Y_FIELD="2")
    assert not toolbox.log.warnings


def test_each_column_is_weighed(toolbox):
    path = written(
        toolbox, "LINE,TILT_X,TILT_Y,POSX,POSY\n1,1.5,0.8,500002.6,5000002.6\n1,-2.5,0.1,500032.5,5000001.2\n"
    )
    assert imported(toolbox, path, CRS="EPSG:32633")[0][:2] == (500002.6, 5000002.6) and toolbox.warned("TILT_X")
    path = written(
        toolbox, "Station,Latitude,Longitude,z\n,°N,°W,mg/l\nS1,44.6023,62.6091,4.1\nS2,44.3372,63.1642,7.2\n"
    )
    assert imported(toolbox, path, CRS="EPSG:4326")[0][:2] == (-62.6091, 44.6023)
    path = written(toolbox, "zone,easting,northing\n32,700068.1,5204440.7\n33,301738.4,5248423.8\n")
    first, second = imported(toolbox, path, CRS="EPSG:32633")
    np.testing.assert_allclose([first[:2]], transform(np.array([first[3:]]), 32632, 32633), rtol=0, atol=1e-3)
    assert second[:2] == second[3:] and toolbox.warned("'zone'")


@pytest.mark.parametrize(
    "labels",
    [["Jan", "Feb", "Mar", "Apr"], ["dez 2023", "janeiro 2024", "fev 2024"], ["week 2", "week 10"], ["Ago", "Dic"]],
)
def test_labels_come_in_their_natural_order(qgis_app, labels):
    from fast_kriging.algorithms._text.order import in_natural_order

    assert in_natural_order(labels) == labels
    assert in_natural_order(sorted(labels)) == labels


def test_machines_are_levelled(toolbox, case):
    job = {"INPUT": case("two_machines"), "FIELD": "z", "OUTPUT": "memory:"}
    toolbox.run("cleanyield", **job)
    assert toolbox.warned("MACHINE_FIELD")
    layer = toolbox.run("cleanyield", **job, MACHINE_FIELD="machine")["OUTPUT"]
    x, y, raw, found = np.array([(row["x"], row["y"], row["raw_z"], row["z"]) for row in layer.getFeatures()]).T
    misses = found - 9 - 1.2 * np.sin((x - 5e5) / 60) * np.cos((y - 5e6) / 80)
    assert np.std(misses) < 0.5 * np.std(raw - found) and not toolbox.log.warnings


def test_boreholes(toolbox, shared, case):
    def blocks(name, **more):
        settings = {"TRANSFORM": "auto", "ERROR_MODEL": "local", "PIXEL_SIZE": 20, "AREA": "sampled"}
        return toolbox.krige(case(name), "kriging3d", **settings, **more)

    blocks("assay_lengths", Z_FIELD="level")
    assert toolbox.warned("'length'", "LENGTH_FIELD")
    assert np.nanmean(
        blocks("assay_lengths", Z_FIELD="level", LENGTH_FIELD="length").file.ReadAsArray()
    ) == pytest.approx(0.84, rel=0.2)
    levels = {"Z_FIELD": "top", "Z_START": 5, "Z_END": 25, "Z_STEP": 10}
    blocks("depth_intervals", **levels)
    assert toolbox.warned("'bottom'", "Z_TO_FIELD")
    means = np.nanmean(blocks("depth_intervals", **levels, Z_TO_FIELD="bottom").file.ReadAsArray(), axis=(1, 2))
    np.testing.assert_allclose(means, 5 * np.exp(-np.array([5, 15, 25]) / 20), rtol=0.1)
    blocks("air_blocks", Z_FIELD="level", Z_STEP=5)
    assert toolbox.warned("SURFACE")
    ground = Raster(path := shared / "cases" / "air_blocks_ground.tif")
    raster = blocks("air_blocks", Z_FIELD="level", Z_STEP=5, SURFACE=str(path), TEMPLATE=str(path))
    assert all(not np.isfinite(cells[float(level) > ground.values]).any() for level, cells in raster.bands().items())
    assert np.isfinite(raster.file.ReadAsArray()).mean() > 0.3 and not toolbox.warned("SURFACE")


def test_counts_give_a_district_s_rate(toolbox):
    rng = np.random.default_rng(0)
    tested = np.append(0, rng.integers(1, 60, 149)).astype(float)
    cases = 1.0 * rng.binomial(tested.astype(int), 0.3)
    job = {"INPUT": toolbox.layer(POINTS, cases, n=tested), "FIELD": "z", "OUTPUT": "memory:"}
    for name in ("TESTED_FIELD", "EXPOSURE_FIELD"):
        (zone,) = toolbox.run("krigeareas", **job, **{name: "n"})["OUTPUT"].getFeatures()
        assert zone["mean_p5"] < cases.sum() / tested.sum() < zone["mean_p95"] < zone["mean_p5"] + 0.04
        assert toolbox.results["POINTS_SKIPPED"] == 1 and toolbox.warned("Skipped 1 of 150", name)
    cases[6] = 99
    with pytest.raises(QgsProcessingException, match="more cases than were tested in feature 7"):
        toolbox.krige(toolbox.layer(POINTS, cases, n=tested), TESTED_FIELD="n")


@pytest.mark.parametrize(
    ("name", "wanted"), [("dates_1904", "2024, 3, 15"), ("iso_dates", "2024, 3, 15"), ("shown_limits", "'<5'")]
)
def test_the_shared_workbooks(toolbox, shared, name, wanted):
    assert wanted in repr(imported(toolbox, shared / "cases" / f"{name}.xlsx", CRS="EPSG:32633"))


COLUMNS = {
    "General": st.integers(-(10**6), 10**6).map(lambda number: number / 1000),
    "0.000": st.integers(0, 10**5).map(lambda number: number / 1000),
    '"<"0': st.integers(1, 50),
    '[<5]"<"0;0': st.integers(1, 9),
    "0%": st.integers(0, 100).map(lambda number: number / 100),
    "00000": st.integers(0, 999),
    "yyyy-mm-dd": st.dates(datetime.date(1950, 1, 1), datetime.date(2050, 1, 1)),
    "yyyy-mm-dd h:mm": st.integers(1, 10**6).map(
        lambda minutes: datetime.datetime(2020, 1, 1) + datetime.timedelta(minutes=minutes)
    ),
    "@": st.sampled_from(["12.345", "A-1", "B 2", 'say "x", y', "Öl", "C3"]),
}


def workbook(path, columns, is_1904):
    book = openpyxl.Workbook()
    book.epoch = CALENDAR_MAC_1904 if is_1904 else book.epoch
    sheet = book.active
    sheet.append(["x", "y", *(f"c{number}" for number in range(len(columns)))])
    for row, cells in enumerate(zip(*columns.values())):
        sheet.append([500_000.5 + row, 5_000_000.25 + row**2, *cells])
        for column, code in enumerate(columns, 3):
            sheet.cell(row + 2, column).number_format = code
    sheet["C2"].comment = sheet["A1"].comment = Comment("Checked twice", "")
    sheet["B20000"].number_format = "0.0"
    old = book.create_sheet("Old", 0)
    old.append(["x", "y"])
    old.append([1, 2])
    old.sheet_state, book.active = "hidden", 1
    book.save(path)


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is absent")
def test_a_workbook_gives_what_the_csv_saved_from_it_gives(toolbox):
    paths = []

    @given(
        st.fixed_dictionaries({code: st.lists(cells, min_size=4, max_size=4) for code, cells in COLUMNS.items()}),
        st.booleans(),
    )
    @settings(max_examples=8)
    def write(columns, is_1904):
        paths.append(toolbox.path(".xlsx"))
        workbook(paths[-1], columns, is_1904)

    write()
    office = [
        "soffice",
        f"-env:UserInstallation={(toolbox.folder / 'office').as_uri()}",
        "--headless",
        "--outdir",
        "saved",
    ]
    for kind in ("csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true,false,false,2", "ods", "xlsx"):
        subprocess.run(
            [*office[:3], "--convert-to", kind, *office[3:], *paths],
            cwd=toolbox.folder,
            check=True,
            capture_output=True,
        )
    for path in paths:
        saved = toolbox.folder / "saved" / path.name
        wanted = imported(toolbox, saved.with_name(f"{path.stem}-Sheet.csv"), CRS="EPSG:32633")
        assert len(wanted) == 4
        for book in (path, saved, saved.with_suffix(".ods")):
            assert imported(toolbox, book, CRS="EPSG:32633") == wanted, book


def test_typed_numbers_keep_their_meaning_beside_text_with_commas(toolbox):
    book = openpyxl.Workbook()
    for row in (
        ["x", "y", "mass", "sum", "name"],
        [1.125, 2.5, "12.500", 1250, 12.345],
        [3.5, 4.5, "1.020,5", 900, "A"],
    ):
        book.active.append(row)
    book.active["D2"].number_format = '0 "GDD"'
    book.save(path := toolbox.path(".xlsx"))
    assert [row[2:] for row in imported(toolbox, path, DECIMAL_MARK="comma")] == [
        (1.125, 2.5, 12500, 1250, "12.345"),
        (3.5, 4.5, 1020.5, 900, "A"),
    ]
