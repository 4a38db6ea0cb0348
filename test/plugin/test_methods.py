import sys

import numpy as np
import oracle
import pytest
from cupy_on_cpu import CupyOnCpu
from survey import MODEL, POINTS, QUICK, VALUES, assert_exact


@pytest.mark.parametrize("method", ["matrix_free", "ifgt", "ann", "gpu"])
def test_global_methods(toolbox, monkeypatch, method):
    monkeypatch.setitem(sys.modules, "cupy", CupyOnCpu())
    model = "nugget(0.05) + gaussian(1, 300)"
    assert_exact(
        toolbox.krige(toolbox.layer(POINTS, VALUES), METHOD=method, VARIOGRAM=model, PIXEL_SIZE=50), model=model
    )
    assert toolbox.results["METHOD_USED"] == method


def test_tapered(toolbox):
    raster = toolbox.krige(toolbox.layer(POINTS, VALUES), METHOD="tapered", TAPER="tophat", TAPER_RANGE=250, **QUICK)
    expected = oracle.krige(MODEL, POINTS, VALUES, raster.centres(), "tophat", 250)
    np.testing.assert_allclose(raster.values.ravel(), expected, rtol=0, atol=1e-3 * VALUES.std())
    assert raster.file.GetMetadata().items() >= {"METHOD": "tapered", "TAPER": "tophat", "TAPER_RANGE": "250.0"}.items()
    assert toolbox.results["FITTED_VARIOGRAM"] == MODEL
    assert toolbox.warned("top hat")


@pytest.mark.parametrize(
    ("settings", "loop"),
    [
        ({"METHOD": "nearest", "NEIGHBOURS": 5}, [lambda distances, _: np.argsort(distances)[:5]]),
        ({"METHOD": "radius", "RADIUS": 90}, [lambda distances, _: distances <= 90]),
        ({"METHOD": "projected", "TAPER_RANGE": 90}, [lambda _, towards: towards > 0, "wendland1", 90]),
    ],
)
def test_local_methods_leave_cells_without_neighbours_empty_and_count_them(toolbox, settings, loop):
    raster = toolbox.krige(toolbox.layer(POINTS, VALUES), **settings, **QUICK)
    expected = oracle.krige_locally(MODEL, POINTS, VALUES, raster.centres(), *loop)
    np.testing.assert_allclose(raster.values.ravel(), expected, rtol=0, atol=1e-5)
    counted = [line for line in toolbox.log.lines if "no neighbour" in line]
    assert [int(line.split()[0]) for line in counted] == (
        [np.isnan(expected).sum()] if "NEIGHBOURS" not in settings else []
    )


def test_a_method_that_cannot_serve_names_one_that_can(toolbox, monkeypatch):
    monkeypatch.setitem(sys.modules, "cupy", None)
    layer = toolbox.layer(POINTS, VALUES)
    assert "CuPy" in toolbox.refusal(layer, METHOD="gpu")
    assert "METHOD=fast" in toolbox.refusal(layer, METHOD="ifgt", **QUICK)
