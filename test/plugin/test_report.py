import html
import re
import shlex
from pathlib import Path

import numpy as np
import oracle
import pytest
from survey import CORNER, POINTS, QUICK, VALUES, memory_layer, point_rows

from scripts.layers import Raster, write_points
from scripts.private_qgis import QGIS_PROCESS

RNG = np.random.default_rng(0)
GOOD = 10 + oracle.simulate("nugget(0.02) + spherical(1, 250)", POINTS - CORNER, RNG)


def report(toolbox, layer, algorithm="ordinarykriging", **settings):
    settings = {"INPUT": layer, "FIELD": "z", "OUTPUT": "TEMPORARY_OUTPUT", **settings}
    page = toolbox.run(algorithm, OUTPUT_REPORT=str(toolbox.path(".html")), **settings)["OUTPUT_REPORT"]
    return Path(page).read_text(encoding="utf-8")


def test_the_page_stands_alone_keeps_text_as_text_and_its_command_repeats_the_run(toolbox, command_line):
    name, output = "<script>$x$ 'é'", toolbox.folder / "a map $(id).tif"
    values = np.append(GOOD[:-1], 20)
    layer = str(write_points(toolbox.folder / "it's here.gpkg", POINTS, **{name: values}))
    page = report(toolbox, layer, FIELD=name, PIXEL_SIZE=20, OUTPUT=str(output))
    assert "<script" not in page
    assert html.escape(name) in page
    assert [address[:22] for address in re.findall(r'(?:src|href)="([^"]*)"', page)] == ["data:image/png;base64,"] * 4
    assert re.search(r"fit worst.*?<td>(.*?)</td>", page)[1] == "150"

    first = Raster(output).values
    output.unlink()
    command = shlex.split(html.unescape(re.search("<pre>(.*)</pre>", page)[1]))
    assert command_line.call([QGIS_PROCESS, *command[1:]]).returncode == 0
    np.testing.assert_array_equal(Raster(output).values, first)


@pytest.mark.parametrize(
    ("values", "settings", "words"),
    [
        (GOOD, {}, "Nothing looks wrong"),
        (np.exp(1.5 * GOOD), {}, "Try “Transform” = Automatic"),
        (GOOD + (POINTS[:, 0] - CORNER[0]) / 100, {}, "There is a trend"),
        (RNG.normal(size=150), {}, "no spatial structure"),
        (GOOD, {"VARIOGRAM": "nugget(0.002) + spherical(0.1, 250)"}, "too small"),
        (GOOD, {"VARIOGRAM": "nugget(0.2) + spherical(10, 250)"}, "too large"),
        (np.ones(150), {}, "same value"),
    ],
)
def test_the_opening_says_what_looks_wrong(toolbox, values, settings, words):
    assert words in report(toolbox, toolbox.layer(POINTS, values), PIXEL_SIZE=40, **settings).split("</div>")[0]


@pytest.mark.parametrize(
    ("algorithm", "settings"),
    [
        ("ordinarykriging", {"METHOD": "nearest", "PIXEL_SIZE": 40}),
        ("indicatorkriging", {"THRESHOLD": 10, "PIXEL_SIZE": 40}),
        ("crossvalidate", {"FOLDS": 3}),
        ("fitvariogram", {"MODEL": "power"}),
        ("krigetopoints", {}),
    ],
)
def test_every_algorithm_has_a_report(toolbox, algorithm, settings):
    layer = toolbox.layer(POINTS, VALUES)
    page = report(toolbox, layer, algorithm, **settings, **({"TARGETS": layer} if algorithm == "krigetopoints" else {}))
    assert "The map is" in page
    assert f"fastkriging:{algorithm}" in page


def test_a_temporary_layer_has_no_command_and_the_worst_point_has_its_id(toolbox):
    rows = point_rows(POINTS, VALUES + 9 * (np.arange(150) == 41))
    page = report(toolbox, memory_layer("Point?crs=EPSG:32633", rows), **QUICK)
    assert "is a temporary layer" in page
    assert "<pre>" not in page
    assert "</th></tr></thead><tr><td>42</td>" in page.split("Feature id")[1][:400]


def test_the_verdict_names_the_points_that_its_table_says_to_check(toolbox):
    values, page = np.append(VALUES[0] + 3.0, VALUES[1:]), toolbox.path(".html")
    toolbox.krige(toolbox.layer(POINTS, values), **QUICK, OUTPUT_REPORT=str(page))
    text = page.read_text(encoding="utf-8")
    assert "One point is more than 4 standard errors" in text and "Nothing looks wrong" not in text


def test_the_command_is_given_as_typed_and_with_the_model_frozen(toolbox):
    page = report(toolbox, toolbox.layer(POINTS, VALUES), MODEL="spherical", NUGGET=0.1, PIXEL_SIZE=40)
    typed, frozen = (shlex.split(html.unescape(text)) for text in re.findall("<pre>(.*)</pre>", page))
    assert {"MODEL=spherical", "NUGGET=0.1"} <= set(typed) and not any("VARIOGRAM" in word for word in typed)
    assert set(frozen) - set(typed) == {f"VARIOGRAM={toolbox.results['FITTED_VARIOGRAM']}"}
    assert report(toolbox, toolbox.layer(POINTS, VALUES), **QUICK).count("<pre>") == 1
