"""What loggers, laboratories and spreadsheets write is read rightly, or gets a message."""

import datetime
import zipfile

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import ogr
from survey import CORNER, POINTS, QUICK, VALUES, memory_layer, to_degrees
from test_import import column, imported, refusal, xy

WEST = [[-63.003, 44.1713], [-64.9469, 44.4736]]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Latitude (°N),Longitude (°W),z\n44.1713,63.003,1\n44.4736,64.9469,2", WEST),
        ("Lat_N,Lon_W,z\n44.1713,63.003,1\n44.4736,64.9469,2", WEST),
        ("LatN,LongW,z\n44.1713,63.003,1\n44.4736,64.9469,2", WEST),
        ("Lat [degN],Lon [degW],z\n44.1713,-63.003,1\n44.4736,-64.9469,2", WEST),
        ("Latitude South,Longitude East\n34.5,138.25", [[138.25, -34.5]]),
        ("Lat (N/S),Lon (E/W)\n34.5,138.25", [[138.25, 34.5]]),
        ("Lat_deg,Lat_min,Lon_deg,Lon_min,z\n44,30,8,15,1\n-0,30,-9,45,2", [[8.25, 44.5], [-9.75, -0.5]]),
        ("LatD,LatM,LatS,NS,LonD,LonM,LonS,EW\n44,30,36,S,8,15,18,W", [[-8.255, -44.51]]),
        ("Lat (°),Lat ('),Lat (″),Lon (°W),Lon ('),Lon (″)\n44,30,36,8,15,18", [[-8.255, 44.51]]),
        ("Lat;Min;Lon;Min\n44;30,6;8;15,3", [[8.255, 44.51]]),
        ("latdeg,latmin,londeg,lonmin\n44,30.6,8,15.3", [[8.255, 44.51]]),
        ("Lon_min,Lon_deg,Lat_min,Lat_deg\n15.3',8,30.6',44", [[8.255, 44.51]]),
        (
            "n,Lat_deg,Lat_min,Lon_deg,Lon_min\na,44,45,8,45\nb,44,30,9,30\nTotal,88,75,17,75",
            [[8.75, 44.75], [9.5, 44.5]],
        ),
        ("EW,Lon,NS,Lat\nW,8.25,N,44.5", [[-8.25, 44.5]]),
        ("Lat,Lon,Min,Max\n44.5,8.25,3,9", [[8.25, 44.5]]),
        ("Lat,Lon,z\n4430.6000,00815.3000,1\n4400.0,900.0,2", [[8.255, 44.51], [9, 44]]),
        ("Lat,NS,Lon,EW\n4430.6000,S,00815.3000,W", [[-8.255, -44.51]]),
        ("Lat,Lon,z\n4430.6000N,00815.3000W,1", [[-8.255, 44.51]]),
    ],
)
def test_degrees_as_people_write_them(toolbox, text, expected):
    layer = imported(toolbox, text, CRS=None)
    np.testing.assert_allclose(xy(layer), expected, atol=1e-9)
    assert layer.crs().authid() == "EPSG:4326"


@settings(max_examples=15)
@given(st.floats(-179, 179), st.floats(-89, -1))
def test_any_place_survives_columns_of_minutes_and_seconds(qgis_app, longitude, latitude):
    from fast_kriging.algorithms._text.tables.points import Hints, read_points
    from fast_kriging.kriging_core import Monitor

    def parts(angle):
        minutes, seconds = divmod(abs(angle) * 3600, 60)
        return f"{'-' * (angle < 0)}{minutes // 60:.0f},{minutes % 60:.0f},{seconds:.5f}"

    text = f"lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\n{parts(latitude)},{parts(longitude)}\n"
    np.testing.assert_allclose(read_points(text, Hints(), Monitor()).points, [[longitude, latitude]], atol=1e-8)


def test_minutes_that_are_no_number_are_refused(toolbox):
    assert "'n/a'" in refusal(toolbox, "Lat_deg,Lat_min,Lon_deg,Lon_min\n44,30,8,15\n44,n/a,9,45", CRS=None)


def test_a_map_grid_under_the_names_of_degrees_is_not_unpacked(toolbox):
    assert xy(imported(toolbox, "Lon,Lat,z\n815.3,4430.6,1\n870.0,4400.0,2", CRS=None))[0] == [815.3, 4430.6]
    assert xy(imported(toolbox, "Lon,Lat,z\n815.3,4430.6,1", CRS="EPSG:32633"))[0] == [815.3, 4430.6]


def test_a_table_without_a_crs_stays_planar_in_a_temporary_layer(toolbox):
    path, plot = toolbox.path(".csv"), (POINTS - CORNER) * [0.056, 0.078]
    np.savetxt(path, np.column_stack([plot, VALUES]), delimiter=",", header="x,y,z", comments="")
    layer = toolbox.run("importpoints", INPUT=str(path), OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    assert not layer.crs().isValid()
    raster = toolbox.krige(layer, PIXEL_SIZE=2)
    assert toolbox.warned("no CRS") and not raster.file.GetProjection()
    assert not toolbox.run("crossvalidate", INPUT=layer, FIELD="z", OUTPUT="memory:")["OUTPUT"].crs().isValid()


def test_rows_without_a_fix_are_skipped(toolbox):
    places = np.vstack([to_degrees(POINTS), np.zeros((900, 2))])
    values = np.append(VALUES, np.ones(900))
    layer = imported(toolbox, "lon,lat,z\n" + "".join(f"{x},{y},1\n" for x, y in places), CRS=None)
    assert layer.featureCount() == 150 and toolbox.results["POINTS_SKIPPED"] == 900 and toolbox.warned("0, 0")
    job = {**QUICK, "TARGET_CRS": "EPSG:32633"}
    found = toolbox.krige(toolbox.layer(places, values, epsg=4326), **job)
    assert toolbox.results["POINTS_SKIPPED"] == 900 and toolbox.warned("0, 0", "fix")
    np.testing.assert_allclose(
        found.values, toolbox.krige(toolbox.layer(places[:150], VALUES, epsg=4326), **job).values
    )


def test_repeats_at_the_origin_of_a_local_grid_count(toolbox):
    toolbox.krige(toolbox.layer(np.vstack([POINTS - CORNER, np.zeros((3, 2))]), np.append(VALUES, [9, 9, 8])), **QUICK)
    assert toolbox.results["POINTS_SKIPPED"] == 0


LIMIT = 9.5
BELOW = VALUES < LIMIT


def reported(below, measured="{}"):
    return [below if value < LIMIT else measured.format(value) for value in VALUES.tolist()]


@pytest.mark.parametrize(
    ("below", "measured"),
    [("ND<9.5", "{}"), ("9.5 U", "{} J"), ("<9.5 mg/l", "{} mg/L"), ("ND (9.5)", "{}"), ("9.5UJ", "{}*")],
)
def test_a_laboratorys_spellings_give_the_map_of_plain_limits(toolbox, below, measured):
    plain = toolbox.krige(toolbox.layer(POINTS, reported("<9.5")), **QUICK)
    found = toolbox.krige(toolbox.layer(POINTS, reported(below, measured)), **QUICK)
    assert toolbox.results["POINTS_SKIPPED"] == 0
    np.testing.assert_array_equal(found.values, plain.values)


@pytest.mark.parametrize("word", ["ND", "BDL", "<LOD", "n.d.", "< DL"])
def test_a_non_detect_without_a_limit_borrows_one(toolbox, word):
    least = VALUES[~BELOW].min()
    plain = toolbox.krige(toolbox.layer(POINTS, reported(f"<{least}")), **QUICK)
    np.testing.assert_array_equal(toolbox.krige(toolbox.layer(POINTS, reported(word)), **QUICK).values, plain.values)
    assert toolbox.warned(word, f"least measured value, {least:g}")
    toolbox.krige(toolbox.layer(POINTS, ["<8", *reported(word)[1:]]), **QUICK)
    assert toolbox.warned(word, "least limit, 8")


def test_mixed_units_are_refused(toolbox):
    assert "mg/l and ug/l" in toolbox.refusal(toolbox.layer(POINTS, reported("<9.5 µg/l", "{} mg/l")))


def test_negative_limits(toolbox):
    layer = toolbox.layer(POINTS, np.where(BELOW, -LIMIT, VALUES))
    toolbox.krige(layer, **QUICK)
    assert toolbox.warned("NEGATIVE_LIMITS")
    plain = toolbox.krige(toolbox.layer(POINTS, reported("<9.5")), **QUICK)
    np.testing.assert_array_equal(toolbox.krige(layer, NEGATIVE_LIMITS=True, **QUICK).values, plain.values)
    toolbox.krige(toolbox.layer(POINTS, np.round(VALUES - 10)), **QUICK)
    assert not toolbox.warned("NEGATIVE_LIMITS")


def test_class_names_that_differ_in_case_or_spaces_are_one_class(toolbox):
    names = np.where(VALUES > 10, "Sandy loam", "Clay").tolist()
    plain = toolbox.krige(toolbox.layer(POINTS, names), "classkriging", **QUICK)
    names[::5] = [name.upper().replace(" ", "  ") for name in names[::5]]
    found = toolbox.krige(toolbox.layer(POINTS, names), "classkriging", **QUICK)
    assert toolbox.warned("case", "'Clay'") or toolbox.warned("case", "'Sandy loam'")
    np.testing.assert_array_equal(found.values, plain.values)
    assert found.file.GetRasterBand(1).GetCategoryNames() == ["", "Clay", "Sandy loam"]


def boxes(*sides):
    from qgis.core import QgsGeometry, QgsRectangle

    shapes = (QgsGeometry.fromRect(QgsRectangle(*(np.reshape(one, (2, 2)) + CORNER).ravel())) for one in sides)
    return memory_layer("Polygon?crs=EPSG:32633", [(shape.asWkt(), 0) for shape in shapes])


@pytest.mark.parametrize("second", [500, 450, 500.001])
def test_water_in_pieces_is_one_body_and_keeps_its_island(toolbox, second):
    layer, island = toolbox.layer(POINTS, VALUES), (100, 100, 130, 400)
    job = {**QUICK, "VARIOGRAM": "nugget(0.05) + matern(1, 400, smoothness=1)"}
    whole = toolbox.krige(layer, BARRIERS=boxes((-50, -50, 1050, 1050), island), **job)
    pieces = boxes((-50, -50, 500, 1050), (second, -50, 1050, 600), (second, 600, 1050, 1050), island)
    found = toolbox.krige(layer, BARRIERS=pieces, **job)
    assert any("3 polygons" in line for line in toolbox.log.lines)
    np.testing.assert_allclose(found.values, whole.values, atol=0.03 * VALUES.std())


def workbook(toolbox, suffix, **sheets):
    """Write rows whose cells keep their own types, under a title."""
    path = toolbox.path(suffix)
    book = ogr.GetDriverByName(suffix[1:].upper()).CreateDataSource(str(path))
    kinds = {float: ogr.OFTReal, str: ogr.OFTString, datetime.date: ogr.OFTDate, datetime.datetime: ogr.OFTDateTime}
    for name, (header, *rows) in sheets.items():
        sheet = book.CreateLayer(name)
        sheet.CreateFields([ogr.FieldDefn(title, kinds[type(cell)]) for title, cell in zip(header, rows[-1])])
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate(row):
                if cell is not None:
                    feature.SetField(index, str(cell) if isinstance(cell, datetime.date) else cell)
            sheet.CreateFeature(feature)
    return str(path)


@pytest.mark.parametrize("suffix", [".xlsx", ".ods"])
def test_a_workbook(toolbox, suffix):
    day = datetime.date(2024, 3, 5)
    wells = [["x", "y", "pH", "lead", "taken"], [10.5, 20.0, 6.125, "<0,5", day], [30.0, 40.0, 7.25, "3,5", day]]
    titled = [["Survey of 2024", " ", "  "], ["Easting", "Northing", "z"], ["1", "2", "3"]]
    path = workbook(toolbox, suffix, Notes=[["About", "n"], ["Made up", 2.0]], Wells=wells, Later=titled)
    layer = imported(toolbox, "", INPUT=path)
    assert toolbox.warned("'Wells'", "'Later'", "SHEET")
    assert (xy(layer), column(layer, "pH")) == ([[10.5, 20], [30, 40]], [6.125, 7.25])
    assert (column(layer, "lead")[0], column(layer, "taken")[0].toPyDate()) == ("<0,5", day)
    assert xy(imported(toolbox, "", INPUT=path, SHEET="later")) == xy(imported(toolbox, "", INPUT=path, SHEET="3"))
    assert "'Notes', 'Wells', 'Later'" in refusal(toolbox, "", INPUT=path, SHEET="Other")
    assert "In the sheet 'Notes'" in refusal(toolbox, "", INPUT=path, SHEET="Notes")
    (damaged := toolbox.path(suffix)).write_bytes(b"PK\x03\x04 and no more")
    assert "damaged" in refusal(toolbox, "", INPUT=str(damaged))


def test_a_workbook_keeps_the_time_of_day_in_excels_own_format(toolbox):
    moment = datetime.datetime(2024, 3, 5, 8, 30)
    first = workbook(toolbox, ".xlsx", Wells=[["x", "y", "taken"], [1.5, 2.5, moment]])
    with zipfile.ZipFile(first) as source, zipfile.ZipFile(path := toolbox.path(".xlsx"), "w") as target:
        assert b"HH:MM" in source.read("xl/styles.xml")
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"HH:MM", b"h:mm"))
    assert column(imported(toolbox, "", INPUT=str(path)), "taken")[0].toPyDateTime() == moment


def test_only_the_inner_gaps_are_filled(toolbox):
    cells = np.add.outer(np.sin(np.arange(30) / 5), np.cos(np.arange(30) / 7))
    cells[:8, :5] = cells[15:18, 15:18] = np.nan
    raster = toolbox.raster(cells, (500_000, 10, 0, 5_200_300, 0, -10), 32633)
    job = {"algorithm": "fillgaps", "FIELD": None, "VARIOGRAM": "exponential(1, 400)"}
    inner, whole = (toolbox.krige(raster, FILL=fill, **job).values for fill in ("inner", "all"))
    assert np.isnan(inner).sum() == np.isnan(inner[:8, :5]).sum() == 40 and np.isfinite(whole).all()
    np.testing.assert_allclose(inner[15:18, 15:18], whole[15:18, 15:18], atol=1e-3)
