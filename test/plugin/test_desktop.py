"""The dialogs and the variogram window, in the real desktop under Xvfb."""

import importlib.util
import re
import sys
from pathlib import Path

import numpy as np
import oracle
import pytest
from survey import CORNER, POINTS, VALUES, memory_layer

from scripts.layers import write_points
from scripts.private_qgis import CHECKOUT, PrivateQgis


def test_the_dialog_chooses_the_field_and_loads_finished_results(tmp_path):
    write_points(tmp_path / "points.gpkg", POINTS, x=POINTS[:, 0], z=np.append(VALUES[:-1], 900))
    legend = PrivateQgis(tmp_path).in_desktop(Path(__file__).with_name("desktop_dialog.py"), tmp_path)
    assert isinstance(legend, list), legend
    assert all(len(label) <= 4 and float(label) < 100 for label in legend)


@pytest.mark.parametrize("themes", ["light", pytest.param("dark", marks=pytest.mark.slow)])
def test_the_variogram_window(tmp_path, themes):
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (6000, 2))
    write_points(tmp_path / "many.gpkg", CORNER + points, z=oracle.landscape(points, rng), words=["<i>n/a"] * 6000)
    (tmp_path / themes).touch()
    qgis = PrivateQgis(tmp_path)
    seen = qgis.in_desktop(Path(__file__).with_name("desktop_window.py"), tmp_path)
    assert isinstance(seen, dict), seen
    history = [path for pattern in ("processing.log", "user-history.db*") for path in qgis.profile.rglob(pattern)]
    assert any(seen["made with"].encode() in path.read_bytes() for path in history)


def test_a_newcomer_gets_results_from_the_menu_with_every_kind_of_dialog(tmp_path):
    soils = np.where(VALUES > 10, "clay", "sand").tolist()
    fields = {"sample": np.arange(150.0), "pH": VALUES, "zinc": VALUES, "soil": soils, "year": np.arange(150.0) % 3}
    write_points(tmp_path / "soils.gpkg", POINTS, **fields)
    seen = PrivateQgis(tmp_path).in_desktop(Path(__file__).with_name("desktop_newcomer.py"), tmp_path)
    assert isinstance(seen, dict), seen
    first = ["P(lead > 100)", "lead, kriged", "lead, standard error"]
    assert seen["first"] == ["Sample soil survey", *first]
    assert seen["second"] == ["Sample soil survey", "pH, kriged", "pH, standard error", *first]
    assert (seen["plain"], seen["guesses"]) == ("clay, kriged", ["soil", "", "year"])
    assert seen["legend"] == "P(lead > 100)"


@pytest.mark.skipif(not importlib.util.find_spec("PyQt6"), reason="this Python has no PyQt6")
def test_the_window_and_the_manual_work_on_qt_6(tmp_path):
    qgis = PrivateQgis(tmp_path)
    script = Path(__file__).with_name("qt6_window.py")
    finished = qgis.call(["timeout", "200", sys.executable, str(script), str(qgis.plugins), str(tmp_path / "qt6.png")])
    assert finished.returncode == 0, finished.stderr


@pytest.mark.parametrize(
    ("title", "names", "guess"),
    [
        ("harvest", "Lon Lat Moisture Yield TimeStamp Easting Northing", "Yield"),
        ("gauges", "x y elevation prcp", "prcp"),
        ("meuse_zinc", "cadmium copper zinc", "zinc"),
        ("assays", "x y z hole length Cu Ni", ""),
        ("wells", "well_id POINT_X POINT_Y nitrate", "nitrate"),
    ],
)
def test_a_field_is_guessed_only_where_one_stands_out(qgis_app, title, names, guess):
    from fast_kriging.algorithms._framework.guessing import likeliest_field

    layer = memory_layer("Point?crs=EPSG:32633", [], "&field=".join(f"{name}:double" for name in names.split()))
    layer.setName(title)
    assert likeliest_field(layer) == guess


def test_every_page_of_the_manual_is_in_its_contents_and_every_link_arrives(qgis_app):
    from fast_kriging.algorithms._framework.manual import as_html

    pages = {path.stem: as_html(path) for path in (CHECKOUT / "docs").glob("*.md")}
    contents = pages["index"].split("</nav>")[0]
    assert set(re.findall(r'href="([\w-]+)\.html', contents)) == set(pages)
    for name, page in pages.items():
        assert "CODEBLOCK" not in page and "```" not in page, name
        for target, anchor in re.findall(r'href="(?:([\w-]+)\.html)?#([^"]+)"', page):
            assert f'id="{anchor}"' in pages[target or name], (name, target, anchor)
    assert "<pre>qgis_process run" in pages["algorithms"] and "<pre>" in pages["gallery"]
