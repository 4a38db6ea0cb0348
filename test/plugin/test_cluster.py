"""A real Dask cluster of worker processes, on loopback."""

import os
import signal
import socket

import numpy as np
import oracle
import pytest
from every import large_survey
from survey import MODEL, POINTS, VALUES, memory_layer, to_degrees

import kriging_core
from scripts.layers import Raster


@pytest.fixture
def client():
    """A new cluster for each test, as Dask does not always replace a worker that was killed."""
    from distributed import Client, LocalCluster

    settings = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with LocalCluster(**settings) as cluster, Client(cluster, set_as_default=False) as client:
        yield client


def test_the_rasters_are_the_same_and_the_surface_travels_once(toolbox, client):
    mask = memory_layer("Polygon?crs=EPSG:32633", [("POLYGON((5e5 52e5,501e3 52e5,5e5 5201e3,5e5 52e5))", 0)])
    jobs = [
        (
            large_survey(toolbox, 5000)[0],
            {"VARIOGRAM": MODEL, "MASK": mask, "PIXEL_SIZE": 4, "algorithm": "universalkriging"},
        ),
        (toolbox.layer(to_degrees(POINTS), VALUES, epsg=4326), {"PIXEL_SIZE": 1e-4, "TRANSFORM": "log"}),
        (toolbox.layer(POINTS, np.exp(2 * VALUES) * (VALUES > 9.5)), {"PIXEL_SIZE": 10, "algorithm": "autokriging"}),
        (
            toolbox.layer(POINTS, VALUES, b=VALUES**2 % 97),
            {"PIXEL_SIZE": 20, "algorithm": "cokriging", "SECONDARY_FIELDS": "b"},
        ),
        (toolbox.layer(POINTS, VALUES), {"PIXEL_SIZE": 10, "METHOD": "nearest", "BLOCK": True}),
        (
            toolbox.layer(POINTS, VALUES, t=np.arange(150) % 3),
            {"PIXEL_SIZE": 20, "algorithm": "kriging3d", "Z_FIELD": "t"},
        ),
    ]
    for layer, settings in jobs:
        found = []
        for address in (None, client.scheduler.address):
            error = str(toolbox.path(".tif"))
            raster = toolbox.krige(layer, OUTPUT_ERROR=error, SCHEDULER=address, **settings)
            found.append([raster.file.ReadAsArray(), Raster(error).file.ReadAsArray()])
        np.testing.assert_allclose(*found, rtol=1e-6)
        assert any("cluster's 2 threads" in line for line in toolbox.log.lines)
    drawn = [
        toolbox.krige(jobs[2][0], "simulate", VARIOGRAM=MODEL, PIXEL_SIZE=50, SCHEDULER=address).file.ReadAsArray()
        for address in (None, client.scheduler.address)
    ]
    np.testing.assert_allclose(*drawn, rtol=1e-6)
    logs = client.run(lambda dask_worker: [key for entry in dask_worker.transfer_incoming_log for key in entry["keys"]])
    for keys in logs.values():
        assert len(keys) == len(set(keys))
    assert any("kriging-surface" in key for keys in logs.values() for key in keys)


@pytest.mark.parametrize("dying", [1, pytest.param(2, marks=pytest.mark.slow)])
def test_the_grid_is_the_same_when_workers_die_half_way(client, dying):
    rng, axis = np.random.default_rng(0), np.linspace(0, 1000, 2000)
    points = rng.uniform(0, 1000, (3000, 2))
    surface = kriging_core.fit(points, oracle.landscape(points, rng), variogram=MODEL)
    client.wait_for_workers(2, 60)
    doomed = list(client.run(os.getpid).values())[:dying]

    def progress(fraction, _):
        while fraction > 0.4 and doomed:
            os.kill(doomed.pop(), signal.SIGKILL)

    found = surface.predict_grid(axis, axis, client=client, progress=progress)
    assert not doomed
    np.testing.assert_array_equal(found, surface.predict_grid(axis, axis))


def test_a_scheduler_that_is_not_there_is_named_before_the_work(toolbox):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{closed.getsockname()[1]}"
        assert f"No Dask scheduler answers at {address!r}" in toolbox.refusal(
            toolbox.layer(POINTS, VALUES), SCHEDULER=address
        )
    assert toolbox.log.lines == []


def test_a_cluster_without_workers_is_named(toolbox):
    from distributed import LocalCluster

    with LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address="127.0.0.1:0") as cluster:
        assert "no workers" in toolbox.refusal(toolbox.layer(POINTS, VALUES), SCHEDULER=cluster.scheduler_address)


@pytest.mark.parametrize("where", ["run", "run_on_scheduler"])
def test_another_python_is_named_before_any_bytecode_is_sent(client, monkeypatch, where):
    sent, real = [], getattr(client, where)

    def call(function, *arguments, **options):
        sent.append(function)
        answer = real(function, *arguments, **options)
        return dict.fromkeys(answer, "3.7.1") if isinstance(answer, dict) else "3.7.1"

    monkeypatch.setattr(client, where, call)
    with pytest.raises(kriging_core.KrigingError, match=r"runs Python 3\.7\.1, and this is Python"):
        kriging_core.fit(POINTS, VALUES, variogram=MODEL).predict_grid([0, 1], [0, 1], client=client)
    assert [function.__module__ for function in sent] == ["platform"]


def test_a_distributed_solve_sends_another_python_no_bytecode(client, monkeypatch):
    sent = []
    monkeypatch.setattr(client, "run_on_scheduler", lambda function: sent.append(function) or "3.7.1")
    with pytest.raises(kriging_core.KrigingError, match=r"runs Python 3\.7\.1"):
        kriging_core.krige(kriging_core.Data(POINTS, VALUES), None, kriging_core.Solver("distributed"), client=client)
    assert [function.__module__ for function in sent] == ["platform"]


def test_workers_with_another_numpy_are_refused_with_the_cure(toolbox, client):
    other = "2.2.6" if np.__version__.startswith("1.") else "1.26.4"
    client.run(lambda: setattr(__import__("numpy"), "__version__", other))
    message = toolbox.refusal(toolbox.layer(POINTS, VALUES), SCHEDULER=client.scheduler.address, METHOD="distributed")
    assert f"has numpy {other}" in message and f"pip install numpy=={np.__version__}" in message


@pytest.mark.parametrize("kind", ["file", "memory", "degrees"])
def test_a_streamed_layer_gives_the_map_of_one_machine(toolbox, client, kind):
    rng = np.random.default_rng(0)
    points = POINTS.min(axis=0) + rng.uniform(0, 1000, (3000, 2))
    values = np.append([-9999.0, np.nan], np.exp(oracle.landscape(points - POINTS.min(axis=0), rng))[2:])
    settings = {"PIXEL_SIZE": 10, "NODATA": -9999, "VARIOGRAM": MODEL}
    if kind == "memory":
        features = [(f"POINT({x!r} {y!r})", z) for (x, y), z in zip(points.tolist(), values.tolist())]
        layer = memory_layer("Point?crs=EPSG:32633", features)
    elif kind == "degrees":
        layer, settings["TARGET_CRS"] = toolbox.layer(to_degrees(points), values, epsg=4326), "EPSG:32633"
    else:
        layer = toolbox.layer(points, values)
    found = []
    for more in ({}, {"METHOD": "distributed", "SCHEDULER": client.scheduler.address}):
        settings["OUTPUT_ERROR"] = str(toolbox.path(".tif"))
        found.append((toolbox.krige(layer, **settings, **more).values, Raster(settings["OUTPUT_ERROR"]).values))
    (here, here_error), (there, there_error) = found
    assert [toolbox.results[name] for name in ("METHOD_USED", "POINTS_USED", "POINTS_SKIPPED")] == [
        "distributed",
        2998,
        2,
    ]
    np.testing.assert_allclose(there, here, atol=1e-3 * values[2:].std())
    np.testing.assert_allclose(there_error, here_error, rtol=0.03)


def test_auto_takes_the_cluster_only_for_a_layer_that_does_not_fit(toolbox, client, monkeypatch):
    layer = toolbox.layer(POINTS, VALUES)
    job = {"algorithm": "autokriging", "PIXEL_SIZE": 20, "SCHEDULER": client.scheduler.address}
    toolbox.krige(layer, **job)
    assert toolbox.results["METHOD_USED"] == "direct"
    monkeypatch.setattr("fast_kriging.kriging_core._workflows.distributed.fits_in_memory", lambda _: False)
    toolbox.krige(layer, **job)
    assert toolbox.results["METHOD_USED"] == "distributed"
    assert toolbox.warned("the standard errors are the variogram's")


def test_what_the_distributed_method_cannot_serve_is_named(toolbox, monkeypatch):
    layer, job = toolbox.layer(POINTS, VALUES), {"METHOD": "distributed", "SCHEDULER": "tcp://127.0.0.1:1"}
    assert "SCHEDULER" in toolbox.refusal(layer, METHOD="distributed")
    for name, value in {"BLOCK": True, "EXACT": True, "OUTPUT_REPORT": str(toolbox.path(".html"))}.items():
        assert "cannot be combined with" in (message := toolbox.refusal(layer, **job, **{name: value}))
        assert name in message
    monkeypatch.setattr("fast_kriging.kriging_core._runtime.resources._machine_memory", lambda: 1000.0)
    assert "METHOD=distributed" in toolbox.refusal(layer)
