import signal
import subprocess
import time

import every
import numpy as np
import oracle
import pytest
from every import in_qgis, large_survey
from survey import MODEL, POINTS, QUICK, VALUES

from scripts.layers import Raster
from scripts.private_qgis import command_for


def test_twenty_runs_in_a_row_and_two_at_once_on_worker_threads(toolbox, command_line):
    rng = np.random.default_rng(0)
    places = rng.uniform([-180, -80], [180, 80], (6000, 2))
    globe = toolbox.layer(places, oracle.landscape(oracle.geocentric(places) / 2e4, rng), epsg=4326)
    jobs = [
        {"INPUT": large_survey(toolbox, 20_000)[0], "VARIOGRAM": MODEL, "PIXEL_SIZE": 2},
        {"INPUT": globe, "VARIOGRAM": "nugget(0.05) + exponential(1, 4e6)", "PIXEL_SIZE": 1},
    ]
    steps = [["ordinarykriging", {**jobs[k % 2], "FIELD": "z", "OUTPUT": str(toolbox.path(".tif"))}] for k in range(26)]
    results = in_qgis(command_line, [*steps[:20], steps[20:22], steps[22:26:2], steps[23:26:2]])
    maps = [Raster(parameters["OUTPUT"]).values for _, parameters in steps]
    for index, values in enumerate(maps):
        np.testing.assert_array_equal(values, maps[index % 2])
    # One run holds some 60 MB, so keeping even a tenth of each would show.
    sizes = [result["megabytes"] for result in results]
    assert min(sizes[16:20]) < max(sizes[2:6]) + 30, sizes


def test_a_refused_run_does_not_spoil_the_next_on_its_thread(toolbox, command_line):
    """The first imports SciPy without using it."""
    job = {"INPUT": toolbox.layer(POINTS, VALUES), "FIELD": "z", "OUTPUT": str(toolbox.path(".tif")), **QUICK}
    steps = [{**job, "VARIOGRAM": "typo"}, *[{**job, "OUTPUT_REPORT": str(toolbox.path(".html"))}] * 3]
    refused, *others = in_qgis(command_line, [["ordinarykriging", step] for step in steps])
    assert "cannot be read" in refused["error"] and [result["POINTS_USED"] for result in others] == [150] * 3


@pytest.mark.parametrize("name", ["ordinarykriging", "crossvalidate"])
def test_a_run_that_is_killed_while_it_writes_leaves_the_earlier_output(toolbox, command_line, name):
    output = toolbox.folder / "out" / ("map.tif" if name in every.RASTERS else "points.gpkg")
    output.parent.mkdir()
    toolbox.run(name, INPUT=toolbox.layer(POINTS, VALUES), FIELD="z", OUTPUT=str(output), **QUICK)
    files = {output, output.with_suffix(".qml")} if name in every.RASTERS else {output}
    before, layer = output.read_bytes(), toolbox.layer(np.tile(POINTS, (300, 1)), np.tile(VALUES, 300))
    settings = {"INPUT": layer, "FIELD": "z", "VARIOGRAM": MODEL, "PIXEL_SIZE": 0.1, "OUTPUT": output}
    command = command_for(f"fastkriging:{name}", **settings)
    with subprocess.Popen(command, env=command_line.environment, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None and not list(output.parent.glob(f".kriging-*/{output.name}")):
            time.sleep(0.01)
        process.kill()
    assert (process.returncode, output.read_bytes()) == (-signal.SIGKILL, before)
    assert len(set(output.parent.iterdir()) - files) == 1
    toolbox.run(name, INPUT=toolbox.layer(POINTS, VALUES), FIELD="z", OUTPUT=str(output), **QUICK)
    assert set(output.parent.iterdir()) == files
