"""When the kernels are compiled, and what we take from numba beyond its documented interface."""

import os
import subprocess
import sys

import numpy as np
import pytest

from kriging_core import machine
from kriging_core._compiled import jit, numba_internals, tree
from scripts.private_qgis import CHECKOUT

pytestmark = pytest.mark.skipif(not machine.has_numba(), reason="the kernels need numba")
START = """
import numpy as np
from kriging_core import *
rng = np.random.default_rng(0)
def survey(count, axes=2, **settings):
    points = rng.uniform(0, 10, (count, axes))
    return Data(points, np.sin(points).sum(axis=1) + 0.1 * rng.normal(size=count), **settings)
def mapped(surface, side=300):
    axis = np.linspace(0, 10, side)
    list(surface.tiles(Grid(axis, axis), error=True))
    return surface
"""


def compiled_by(code, cache):
    environment = {**os.environ, "NUMBA_CACHE_DIR": str(cache)}
    subprocess.run([sys.executable, "-c", START + code], cwd=CHECKOUT, env=environment, check=True)
    return {path.name for path in cache.rglob("*.nbc")}


def test_small_jobs_do_not_compile_until_they_have_lost_as_long(tmp_path):
    small = "mapped(krige(survey(2000))); krige(survey(6000), Model('nugget(0.01) + exponential(1, 5)'))"
    assert not compiled_by(small, tmp_path)
    assert not compiled_by("mapped(krige(survey(100_000), Model('nugget(0.01) + exponential(1, 5)')))", tmp_path)
    again = "from kriging_core._compiled import tree\nfor _ in range(3): tree.take_up_kernels(15.0, Monitor())\n"
    assert compiled_by(again + "tree.build_tree([[0.0]])", tmp_path)


@pytest.mark.slow
def test_nothing_is_left_to_compile_after_warming_up(tmp_path):
    jobs = """
mapped(krige(survey(30_000), Model.automatic())).cross_validate()
mapped(krige(survey(9000, space=Space(Ellipsoid())), Model(trend="linear"))).predict_grid([1, 2], [1, 2], block=True)
mapped(krige(survey(9000), Model("nugget(1e-6) + gaussian(1, 3)")))
krige(survey(6000, 3, space=Space(Ellipsoid(), "time"))).estimate(survey(5000, 3).points)
mapped(cokrige(survey(500), {"other": survey(9000)}))
list(krige(survey(2000)).simulate(survey(20_000).points, 3))
mapped(spline(survey(6000)))
for count in (500, 50_000):
    spline(survey(count), 0.1, "multigrid", Grid(np.linspace(0, 10, 500), np.linspace(0, 10, 500)))
mapped(krige(survey(6000), solver=Solver("nearest")), 50)
"""
    assert compiled_by("machine.warm_up()", tmp_path) == compiled_by(jobs, tmp_path)


def test_this_numba_has_the_private_features():
    assert len(numba_internals.helper_options()) == 4
    tree.build_tree(np.zeros((1, 2)))
    assert numba_internals.is_on_disk(tree._split_all.compiled)


def test_a_numba_without_them_still_serves(monkeypatch):
    monkeypatch.delattr("numba.core.cpu.CPUTargetOptions")
    assert numba_internals.helper_options() == {} and numba_internals.is_on_disk(object())
    low, high = np.empty((2, 2))
    assert jit.helper(tree.fit_box.py_func)(np.array([[0.0, 1.0], [2.0, 9.0]]), low, high) == 1
    assert (low.tolist(), high.tolist()) == ([0, 1], [2, 9])
