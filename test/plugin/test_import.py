import contextlib
import datetime

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from survey import POINTS, QUICK, VALUES, assert_exact, places, table

ROWS = [
    [f"{x:.3f}", f"{y:.3f}", f"{z:.4f}", f"{k % 28 + 1:02}/03/2024", f"Bühl {k}"]
    for k, ((x, y), z) in enumerate(zip(POINTS, VALUES))
]


def saved(delimiter=",", comma=False, header=("x", "y", "z", "day", "site"), title=(), end="\n", every=""):
    def cell(text):
        text = text.replace(".", ",") if comma else text
        return f'"{text}"' if delimiter[0] in text or (not delimiter.strip() and " " in text) else text

    lines = [delimiter.join(map(cell, row)) + every for row in [*([header] if header else []), *ROWS]]
    return end.join([*title, *lines]) + end


def imported(toolbox, text, encoding="utf-8", **parameters):
    from qgis.core import QgsVectorLayer

    path = toolbox.path(".csv")
    path.write_bytes(text.encode(encoding) if isinstance(text, str) else text)
    parameters = {"INPUT": str(path), "CRS": "EPSG:32633", "OUTPUT": str(toolbox.path(".gpkg")), **parameters}
    return QgsVectorLayer(toolbox.run("importpoints", **parameters)["OUTPUT"])


def refusal(toolbox, text, **parameters):
    from qgis.core import QgsProcessingException

    with pytest.raises(QgsProcessingException) as caught:
        imported(toolbox, text, **parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


def column(layer, name):
    return [row[name] for row in layer.getFeatures()]


def xy(layer):
    return [[row.geometry().asPoint().x(), row.geometry().asPoint().y()] for row in layer.getFeatures()]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (saved(), "utf-8"),
        (saved(end="\r\n"), "utf-8-sig"),
        (saved("\t", end="\r\n"), "utf-16"),
        (saved(";"), "utf-16-be"),
        (saved(";", comma=True, end="\r\n"), "cp1252"),
        (saved(",", comma=True, end="\r"), "utf-8"),
        (saved("   ", comma=True), "utf-8"),
        (saved(", "), "utf-8"),
        (saved("|", title=["sep=|"]), "utf-8"),
        (saved(";", title=["Survey 2024; 150; 3;;", ";;;;"], every=";") + ";;;;\nTotal;;150\n", "utf-8"),
        (saved(title=["Heights by x, y", ""], end="\n\n"), "utf-8"),
        (saved(" ", header=("#", "X", "Y", "Z", "DAY", "SITE")), "utf-8"),
        (saved("\t", header=("Easting (m)", "NORTHING (m)", " z ", "Day", "Site")), "utf-8"),
        (saved(header=("POINT_X", "POINT_Y", "z", "day", "site")), "utf-8"),
    ],
    ids=lambda value: value[:12].encode("ascii", "replace").decode(),
)
def test_tables_as_people_save_them_give_the_clean_map(toolbox, text, encoding):
    layer = imported(toolbox, text, encoding)
    assert column(layer, "site")[3] == "Bühl 3"
    assert column(layer, "day")[3].toPyDate() == datetime.date(2024, 3, 4)
    assert toolbox.warned("ENCODING") == (encoding == "cp1252")
    assert_exact(toolbox.krige(layer, **QUICK))


def test_a_table_without_a_header_says_how_it_was_read(toolbox):
    layer = imported(toolbox, saved(" ", header=(), title=["# made on 5 March 2024"]))
    assert toolbox.warned("no header", "X_FIELD")
    assert_exact(toolbox.krige(layer, FIELD="field_3", **QUICK))
    numbered = "1,20.5,30.5,7\n2,21.5,31.5,8\n"
    assert "X_FIELD" in refusal(toolbox, numbered)
    assert xy(imported(toolbox, numbered, X_FIELD="3", Y_FIELD="field_2")) == [[30.5, 20.5], [31.5, 21.5]]


def test_what_can_be_read_in_two_ways_is_settled_by_a_parameter(toolbox):
    text = "x;y;z;day\n10;20;1,234;05/03/2024\n11;21;2,500;06/03/2024\n"
    assert "DECIMAL_MARK" in refusal(toolbox, text)
    layer = imported(toolbox, text, DECIMAL_MARK="comma")
    assert (column(layer, "z"), column(layer, "day")[0]) == ([1.234, 2.5], "05/03/2024")
    assert toolbox.warned("two ways", "DATE_ORDER")
    layer = imported(toolbox, text, DECIMAL_MARK="point", DATE_ORDER="month_first")
    assert (column(layer, "z"), column(layer, "day")[0].month()) == ([1234, 2500], 5)
    assert xy(imported(toolbox, "x;y;z\n181.072;333.611;6,9\n")) == [[181072, 333611]]
    assert toolbox.warned("'181.072' was read as 181072", "DECIMAL_MARK")
    assert column(imported(toolbox, "x,y,Глубина\n1,2,3\n", "cp1251", ENCODING="cp1251"), "Глубина") == [3]
    assert xy(imported(toolbox, "x,y,easting,northing\n1,2,3,4\n")) == [[3, 4]] and toolbox.warned("To use 'x' and 'y'")


def test_nothing_is_lost(toolbox):
    text = 'x,y,fid,code,z,z,note\n1,2,a,007,<0.5,NA,"two\nlines"\n3,4,b,010,1.250,2,\n5,6,c,011,3.5\n,,d\n'
    layer = imported(toolbox, text)
    assert layer.fields().names()[1:] == ["x", "y", "fid_2", "code", "z", "z_2", "note"]
    assert next(layer.getFeatures()).attributes()[3:] == ["a", "007", "<0.5", None, "two\nlines"]
    assert (toolbox.results["POINTS_USED"], toolbox.results["POINTS_SKIPPED"]) == (3, 1) and toolbox.warned("line 6")


@pytest.mark.parametrize(
    ("text", "parameters", "words"),
    [
        ("", {}, "no rows"),
        ("x,y,z\n", {}, "no rows"),
        (b"PK\x03\x04\x14\x00", {}, "as CSV"),
        ("a,b,c\n1,2,3\n", {}, "'a', 'b', 'c'"),
        ("x,y,z\n1,2,3\n", {"X_FIELD": "east", "Y_FIELD": "y"}, "no column 'east'"),
        ("x,y,z\n1,2,3\n4,5,6,5\n", {}, "Line 3 has 4 cells"),
        ('x,y,z\n1,2,"3\n4,5,6\n', {}, "Line 2 opens a quotation mark"),
        ("lon;lat;z;n\n34°29'S;138°49'E;3;4\n", {}, "Set CRS"),
        ("lon,lat,z\n15.1,47.2,3\n", {}, "are degrees"),
        ("x,y,z\n500000,5200000,3\n", {"CRS": "EPSG:4326"}, "no longitude"),
        ("x,y,z\n1,2,3\n", {"ENCODING": "klingon"}, "not known"),
        ("x,y,z\n1,2,3\n", {"INPUT": "/no/such/file.csv"}, "no file"),
    ],
)
def test_what_cannot_be_read_names_the_cause(toolbox, text, parameters, words):
    assert words in refusal(toolbox, text, **parameters)


@pytest.mark.slow
def test_the_yield_monitor_and_the_soundings(toolbox, shared):
    path = shared / "data" / "yield_monitor.csv"
    layer = imported(toolbox, path.read_bytes(), CRS=None)
    assert (layer.crs().authid(), xy(layer)) == ("EPSG:4326", places(table(path), "Lon", "Lat").tolist())
    assert column(layer, "DateStamp")[0].toPyDate() == datetime.date(2024, 3, 5)
    assert (
        xy(imported(toolbox, path.read_bytes(), CRS="EPSG:32754"))
        == places(table(path), "Easting", "Northing").tolist()
    )
    path = shared / "data" / "ship_soundings.xyz"
    layer = imported(toolbox, path.read_bytes(), CRS="EPSG:4326", OUTPUT=str(toolbox.path(".shp")))
    np.testing.assert_array_equal(np.column_stack([xy(layer), column(layer, "field_3")]), np.loadtxt(path))


PIECES = [
    "x",
    "Y",
    "lon",
    "lat",
    "1",
    "2.5",
    "3,5",
    "1e999",
    "-",
    "5/3/24",
    "0001-01-01",
    '"',
    "#",
    "é",
    "²",
    "sep=",
    "\0",
]
SOUP = st.lists(st.sampled_from([*PIECES, *",;\t \n\r|" * 2, "x,y\n", "1,2\n"]), max_size=40).map("".join)


@settings(max_examples=1500)
@given(
    st.one_of(
        SOUP.map(str.encode), SOUP.map(lambda text: text.encode("utf-16")), st.binary(), st.text().map(str.encode)
    )
)
def test_any_bytes_give_points_or_our_error(qgis_app, data):
    from fast_kriging.algorithms._text.tables.decoding import decode
    from fast_kriging.algorithms._text.tables.points import Hints, Monitor, read_points
    from fast_kriging.kriging_core import KrigingError

    with contextlib.suppress(KrigingError):
        found = read_points(decode(data, None)[0], Hints(), Monitor())
        assert np.isfinite(found.points).all() and {len(cells) for cells in found.cells} == {len(found.points)}


@settings(max_examples=400)
@given(
    st.lists(st.tuples(*[st.integers(-(10**8), 10**8)] * 3), min_size=1, max_size=6),
    st.sampled_from([",", ";", "\t", " ", "  ", "|", "; "]),
    st.sampled_from(".,"),
    st.integers(0, 4),
    st.sampled_from(["", "x y z", "Title\n\nX Y Z"]),
)
def test_a_table_is_read_rightly_or_with_a_message(qgis_app, rows, delimiter, mark, decimals, header):
    from fast_kriging.algorithms._text.tables.points import Hints, Monitor, read_points
    from fast_kriging.kriging_core import KrigingError

    numbers, quote = np.array(rows) / 10**decimals, '"' * (mark == delimiter)
    lines = [
        delimiter.join(f"{quote}{value:.{decimals}f}{quote}".replace(".", mark) for value in row) for row in numbers
    ]
    try:
        found = read_points("\n".join([header.replace(" ", delimiter), *lines]), Hints(), Monitor())
    except KrigingError as error:
        assert "DECIMAL_MARK" in str(error) and decimals == 3
    else:
        assert found.points.tolist() == numbers[:, :2].tolist()
        assert [found.columns[2].values[text] for text in found.cells[2]] == numbers[:, 2].tolist()


@pytest.mark.parametrize("header", ["name\tx\ty\tz\n", ""])
def test_a_label_with_a_space_and_a_number_stays_whole_between_tabs(toolbox, header):
    path = toolbox.path(".txt")
    path.write_text(header + "".join(f"Well {k}\t{k}.5\t{2 * k}.25\t7\n" for k in range(12)))
    layer = toolbox.run("importpoints", INPUT=str(path), X_FIELD="2", Y_FIELD="3", OUTPUT="memory:")["OUTPUT"]
    assert [row.attributes() for row in layer.getFeatures()] == [
        [f"Well {k}", k + 0.5, 2 * k + 0.25, 7] for k in range(12)
    ]


PLOTS = "plot,x,y,z\n" + "".join(f"P{k},{x},{y},{z}\n" for k, (x, y, z, *_) in enumerate(ROWS[:12]))
MIDDLE, SUMS = POINTS[:12].mean(axis=0), POINTS[:12].sum(axis=0)


@pytest.mark.parametrize(
    "last",
    [
        f"Average,{MIDDLE[0]:.1f},{MIDDLE[1]:.1f},10\n",
        f"\nTotal:,{SUMS[0]},{SUMS[1]},120\nMittelwert,{MIDDLE[0]},{MIDDLE[1]},10\n",
        f",{MIDDLE[0]},{MIDDLE[1]},10\n",
    ],
)
def test_rows_that_sum_up_the_others_are_skipped(toolbox, last):
    assert xy(imported(toolbox, PLOTS + last)) == POINTS[:12].tolist()
    assert toolbox.warned("sum up")


def test_a_plot_at_the_centre_and_a_grade_called_average_are_kept(toolbox):
    assert len(imported(toolbox, PLOTS + f"P12,{MIDDLE[0]},{MIDDLE[1]},10\n")) == 13
    assert len(imported(toolbox, PLOTS.replace("P11,", "average,").replace("P4,", "average,"))) == 12


def test_a_gslib_header_names_the_columns(toolbox):
    rows = "".join(f" {x}  {y} {z}\r\n" for x, y, z, *_ in ROWS)
    layer = imported(toolbox, "Survey 2, of 150 wells\r\n3\r\nXlocation\r\nYlocation\r\nPorosity, %\r\n" + rows)
    assert (xy(layer), column(layer, "Porosity, %")) == (POINTS.tolist(), VALUES.tolist())


@pytest.mark.parametrize(
    ("lat", "lon"),
    [("34.5° S", "138.25° E"), ("S34.5", "E138.25"), ("34°30'S", "138°15′00″E"), ("-34,5°", "138,25°")],
)
def test_degree_signs_and_hemispheres_are_read(toolbox, lat, lon):
    text = f"lat;lon;z\n{lat};{lon};1\n{lat.replace('34', '33')};{lon.replace('138', '139')};2\n"
    assert xy(imported(toolbox, text, CRS="EPSG:4326")) == [[138.25, -34.5], [139.25, -33.5]]


def test_a_wkt_column_gives_the_points_and_other_shapes_are_refused(toolbox):
    text = "WKT,z\n" + "".join(f'"POINT ({x} {y})",{z}\n' for x, y, z, *_ in ROWS)
    assert xy(imported(toolbox, text)) == POINTS.tolist()
    assert "not points" in refusal(toolbox, 'WKT,z\n"LINESTRING (0 0, 1 1)",1\n"LINESTRING (2 0, 1 1)",2\n')


def test_collar_names_and_spreadsheet_date_numbers_are_read(toolbox):
    layer = imported(
        toolbox, "BHID,XCOLLAR,YCOLLAR,ZCOLLAR,Date\nA,500100,5200200,80,45352\nB,500300,5200100,75,45353\n"
    )
    assert xy(layer) == [[500100, 5200200], [500300, 5200100]]
    assert column(layer, "Date")[0].toPyDate() == datetime.date(2024, 3, 1)
    assert toolbox.warned("date numbers", "2024-03-01")
