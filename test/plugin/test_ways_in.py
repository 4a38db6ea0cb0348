"""Every algorithm gives the same result from its dialog, a batch and the modeller as from a script."""

import json
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRectangle,
    QgsVectorLayer,
)
from survey import CORNER, MODEL, POINTS, QUICK, VALUES, table

from scripts.layers import Raster, write_points
from scripts.private_qgis import PrivateQgis

AUTOMATIC = {"TRANSFORM": "auto", "ERROR_MODEL": "local", "COVARIATE_MODEL": "auto"}


def algorithms_of(qgis_app):
    """Those that have something to fill in. The example models are made of them."""
    listed = qgis_app.processingRegistry().providerById("fastkriging").algorithms()
    return {one.name(): one for one in listed if one.parameterDefinition("OUTPUT")}


def jobs_for(toolbox):
    """Return the least that each algorithm needs. A new algorithm gets a row here."""
    soils, years = np.where(VALUES > 10, "clay", "sand").tolist(), np.arange(150.0) % 2
    cheap = VALUES + np.random.default_rng(0).normal(0, 0.3, 150)
    layer = toolbox.layer(POINTS, VALUES, t=years, soil=soils, cheap=cheap)
    points = {"INPUT": layer, "FIELD": "z"}
    mapped = {**points, "PIXEL_SIZE": 100}
    cells = np.add.outer(np.arange(12.0), np.sin(np.arange(12.0)))
    cells[4:6, 4:6] = np.nan
    raster = {"INPUT": toolbox.raster(cells, (CORNER[0], 50, 0, CORNER[1] + 600, 0, -50), 32633)}
    sections = np.array([(x, y) for x in range(0, 300, 50) for y in range(0, 41, 2)], float)
    text = toolbox.path(".csv")
    np.savetxt(text, np.column_stack([POINTS, VALUES]), "%.4f", ",", header="x,y,value", comments="")
    return {
        **dict.fromkeys(("autokriging", "ordinarykriging", "universalkriging", "spline"), mapped),
        **dict.fromkeys(("krigeareas", "fitvariogram", "crossvalidate", "cleanyield", "comparemethods"), points),
        **dict.fromkeys(("fillgaps", "managementzones", "contours"), raster),
        "terrain": mapped,
        "riverbed": {
            "INPUT": toolbox.layer(CORNER + sections, np.cos(sections / [90, 7]).sum(axis=1)),
            "FIELD": "z",
            "PIXEL_SIZE": 10,
        },
        "volumes": {**points, "BASE_LEVEL": 10},
        "simplekriging": {**mapped, "MEAN": 10},
        "indicatorkriging": {**mapped, "THRESHOLD": 10},
        "cokriging": {**mapped, "SECONDARY_FIELDS": ["cheap"]},
        "classkriging": {**mapped, "FIELD": "soil"},
        "krigeseries": {**mapped, "GROUP_FIELD": "t"},
        "simulate": {**mapped, "REALISATIONS": 2},
        "spacetimekriging": {**mapped, "TIME_FIELD": "t"},
        "kriging3d": {**mapped, "Z_FIELD": "t", "Z_STEP": 1},
        "krigetopoints": {**points, "TARGETS": layer},
        "plansamples": {**points, "COUNT": 2},
        "importpoints": {"INPUT": str(text), "CRS": "EPSG:32633"},
    }


def contents(path):
    if str(path).endswith(".tif"):
        return Raster(path).file.ReadAsArray()
    rows = [row.attributes() for row in QgsVectorLayer(str(path)).getFeatures()]
    return np.array([cell for row in rows for cell in row if isinstance(cell, float)])


def in_desktop(folder, way, jobs):
    (folder / "jobs.json").write_text(json.dumps([way, jobs]))
    seen = PrivateQgis(folder).in_desktop(Path(__file__).with_name("desktop_ways_in.py"), folder)
    assert isinstance(seen, dict), seen
    return seen


@pytest.mark.parametrize("way", ["dialog", "batch", "modeller"])
def test_every_algorithm_gives_what_a_script_gets(qgis_app, toolbox, way):
    algorithms, jobs = algorithms_of(qgis_app), jobs_for(toolbox)
    assert jobs.keys() == algorithms.keys()
    for name, algorithm in algorithms.items():
        is_raster = algorithm.parameterDefinition("OUTPUT").type() == "rasterDestination"
        jobs[name] = {**jobs[name], "OUTPUT": str(toolbox.path(".tif" if is_raster else ".gpkg"))}
    assert in_desktop(toolbox.folder, way, jobs) == dict.fromkeys(jobs, "")
    for name, job in jobs.items():
        shown = {one.name(): one.guiDefaultValueOverride() for one in algorithms[name].parameterDefinitions()}
        shown = {key: value for key, value in shown.items() if value}
        path = toolbox.run(name, **{**shown, **job, "OUTPUT": str(toolbox.path(Path(job["OUTPUT"]).suffix))})["OUTPUT"]
        assert contents(path).size, name
        np.testing.assert_allclose(contents(job["OUTPUT"]), contents(path), rtol=1e-5, err_msg=name)


def test_in_a_batch_of_real_surveys_one_bad_row_fails_alone(toolbox, shared):
    kola = table(shared / "data" / "kola_moss.csv")
    elements = {name: kola[name] for name in kola.dtype.names[2:]}
    layer = write_points(
        toolbox.path(".gpkg"), np.column_stack([kola["x"], kola["y"]]), 32635, **elements, note=["a"] * len(kola)
    )
    rows = [{"INPUT": str(layer), "FIELD": name, "PIXEL_SIZE": 10_000} for name in ("note", *elements)]
    surveys = (table(path) for path in sorted((shared / "surveys").glob("[a-z]*.csv")))
    for survey in [one for one in surveys if len(one) < 300][: 20 - len(rows)]:
        layer = toolbox.layer(np.column_stack([survey["x"], survey["y"]]), survey["z"])
        rows.append({"INPUT": layer, "FIELD": "z", "PIXEL_SIZE": float(np.ptp(survey["x"])) / 40})
    logs = in_desktop(toolbox.folder, "long_batch", rows)["result"]
    assert ["correctly executed" in log for log in logs] == [False] + [True] * 19
    assert "'note' has no numbers" in logs[0] and "Traceback" not in logs[0]
    assert sorted(path.name for path in toolbox.folder.glob("*.tif")) == sorted(f"map{k}.tif" for k in range(1, 20))
    alone = toolbox.run("autokriging", **rows[1], OUTPUT=str(toolbox.path(".tif")))["OUTPUT"]
    np.testing.assert_allclose(contents(toolbox.folder / "map1.tif"), contents(alone), rtol=1e-5)


def test_a_saved_model_hands_its_variogram_on_in_the_toolbox_and_on_the_command_line(toolbox, shared, command_line):
    folder, reading = toolbox.folder, {"INPUT": str(shared / "data" / "kola_moss.csv"), "CRS": "EPSG:32635"}
    names = in_desktop(folder, "chain", {"importpoints": reading, "field": "Ni", "pixel": 10_000})["result"]
    again = {names["map"]: folder / "again.tif", names["zones"]: folder / "again.gpkg"}
    command_line.run(str(folder / "chain.model3"), **again)
    job = {"INPUT": toolbox.run("importpoints", **reading, OUTPUT=str(toolbox.path(".gpkg")))["OUTPUT"], "FIELD": "Ni"}
    zones = toolbox.run("krigeareas", **job, OUTPUT=str(toolbox.path(".gpkg")))["OUTPUT"]
    for found in ("zones.gpkg", "again.gpkg"):
        np.testing.assert_allclose(contents(folder / found), contents(zones), rtol=1e-4)
    np.testing.assert_allclose(contents(folder / "again.tif"), contents(folder / "map.tif"), rtol=1e-5)


BLANKS = [None, NULL, "", " ", [], [""], [None], [[]], float("nan")]


def test_every_kind_of_blank_is_a_parameter_that_was_left_out(qgis_app, toolbox):
    algorithm = algorithms_of(qgis_app)["autokriging"]
    job = {"INPUT": toolbox.layer(POINTS, VALUES), "FIELD": "z", **QUICK, "OUTPUT": str(toolbox.path(".tif"))}
    wanted = contents(toolbox.run("autokriging", **job)["OUTPUT"])
    blanks = [*BLANKS, QgsProperty.fromExpression("NULL"), QgsProperty.fromValue("")]
    own = {
        "crs": QgsCoordinateReferenceSystem(),
        "extent": QgsRectangle(),
        "source": QgsProcessingFeatureSourceDefinition(""),
        **dict.fromkeys(("sink", "rasterDestination"), QgsProcessingOutputLayerDefinition("")),
    }
    others = [one for one in algorithm.parameterDefinitions() if one.name() not in job]
    choices = {one.name(): st.sampled_from([own.get(one.type()), *blanks]) for one in others}

    @given(st.fixed_dictionaries(choices))
    @settings(max_examples=12)
    def check(empty):
        results = toolbox.run("autokriging", **job, **empty)
        np.testing.assert_array_equal(contents(results["OUTPUT"]), wanted)
        assert [name for name in results if name.startswith("OUTPUT_")] == []

    check()


def test_values_from_expressions_and_lists_are_read(toolbox):
    layer = toolbox.layer(POINTS, VALUES)
    wanted = toolbox.krige(layer, **QUICK, TRANSFORM="log")
    found = toolbox.krige(
        layer,
        FIELD=["z"],
        PIXEL_SIZE=QgsProperty.fromExpression("5 * 5"),
        VARIOGRAM=QgsProperty.fromValue(MODEL),
        TRANSFORM=QgsProperty.fromExpression("'l' || 'og'"),
    )
    np.testing.assert_array_equal(found.values, wanted.values)


@pytest.mark.parametrize(("name", "value"), [("TRANSFORM", "logarithm"), ("TRANSFORM", 1), ("NUGGET", "0,5")])
def test_a_step_of_a_model_refuses_what_qgis_would_read_as_the_default(qgis_app, toolbox, name, value):
    """A model runs its steps without QGIS's check of their parameters."""
    from toolbox import Log

    log, errors = Log(), []
    log.reportError = lambda text, fatalError=False: errors.append(text)
    job = {"INPUT": toolbox.layer(POINTS, VALUES), "FIELD": "z", "OUTPUT": str(toolbox.path(".tif")), name: value}
    assert not algorithms_of(qgis_app)["ordinarykriging"].run(job, QgsProcessingContext(), log)[1]
    assert f"{name} cannot be {value!r}" in errors[0]


@pytest.mark.parametrize("name", ["crossvalidate", "krigetopoints"])
def test_automatic_checks_the_map_of_automatic_kriging(toolbox, name):
    layer = toolbox.layer(POINTS, np.exp(1.5 * (VALUES - 10)))
    raster = toolbox.krige(layer, "autokriging", PIXEL_SIZE=100, AREA="rectangle")
    variogram, job = toolbox.results["FITTED_VARIOGRAM"], {"INPUT": layer, "FIELD": "z", "OUTPUT": "memory:"}
    job.update({"TARGETS": toolbox.layer(raster.centres(), raster.values.ravel())} if name == "krigetopoints" else {})
    assert toolbox.run(name, **job)["FITTED_VARIOGRAM"] != variogram
    assert "boxcox" not in toolbox.run(name, **job, AUTOMATIC=True, TRANSFORM="log")["FITTED_VARIOGRAM"]
    results = toolbox.run(name, **job, AUTOMATIC=True)
    assert results["FITTED_VARIOGRAM"] == variogram
    assert any(all(f"{key}={value}" in line for key, value in AUTOMATIC.items()) for line in toolbox.log.lines)
    if name == "krigetopoints":
        found = [row["prediction"] for row in results["OUTPUT"].getFeatures()]
        np.testing.assert_allclose(found, raster.values.ravel(), rtol=0.01)
