"""The CUDA kernel: compiled for a device, and run with the real host code on the CPU and on any device."""

import ctypes
import sys
import sysconfig
from pathlib import Path

import numpy as np
import oracle
import pytest
from cupy_on_cpu import CupyOnCpu

from kriging_core import Cancelled, KrigingError, fit
from kriging_core._geometry.regions import Blocks
from kriging_core._products.gpu.device import install_command, load_cupy
from kriging_core._products.gpu.product import gpu_product, kernel_source
from kriging_core._runtime.monitor import SILENT
from kriging_core._variogram.shapes import MODELS
from kriging_core._variogram.text import parse_variogram

RNG = np.random.default_rng(0)
POINTS, TARGETS = RNG.uniform(0, 1000, (2, 300, 2))
VALUES = oracle.landscape(POINTS, RNG)
MODEL = "nugget(0.1) + exponential(1, 300)"


@pytest.fixture(params=["cpu", "device"])
def cuda(request, monkeypatch):
    if request.param == "cpu":
        monkeypatch.setitem(sys.modules, "cupy", CupyOnCpu())
    else:
        try:
            load_cupy()
        except KrigingError:
            pytest.skip("there is no CUDA device")


@pytest.mark.parametrize("dimensions", [2, 3])
@pytest.mark.parametrize("model", MODELS)
def test_the_kernel_compiles_for_cuda(model, dimensions):
    """NVRTC is the compiler that CuPy calls, and it needs no device."""
    folder = Path(sysconfig.get_path("purelib")) / "nvidia" / "cuda_nvrtc" / "lib"
    ctypes.CDLL(str(next(folder.glob("libnvrtc-builtins.so*"))))
    nvrtc, program, size = ctypes.CDLL(str(folder / "libnvrtc.so.12")), ctypes.c_void_p(), ctypes.c_size_t()
    source = kernel_source(model, dimensions).encode()
    assert nvrtc.nvrtcCreateProgram(ctypes.byref(program), source, b"sums.cu", 0, None, None) == 0
    assert nvrtc.nvrtcCompileProgram(program, 1, (ctypes.c_char_p * 1)(b"--gpu-architecture=sm_75")) == 0
    nvrtc.nvrtcGetPTXSize(program, ctypes.byref(size))
    assembly = ctypes.create_string_buffer(size.value)
    nvrtc.nvrtcGetPTX(program, assembly)
    assert all(word in assembly.value for word in (b".entry add_sums", b"ld.shared", b"bar.sync"))


@pytest.mark.usefixtures("cuda")
@pytest.mark.parametrize(
    ("text", "dimensions"),
    [
        ("exponential(2, 300, azimuth=30, ratio=0.5) + spherical(1, 200)", 2),
        ("gaussian(1, 200) + matern(0.5, 500, smoothness=0.8)", 2),
        ("exponential(1, 500)", 3),
    ],
)
def test_the_product_equals_the_dense_one(text, dimensions):
    points, weights = RNG.uniform(0, 1000, (333, dimensions)), RNG.normal(size=333)
    sums = gpu_product(points, parse_variogram(text)).on_sites(weights, 0.0, SILENT)(weights, SILENT)
    np.testing.assert_allclose(sums, oracle.sums(text, points, weights, points), rtol=0, atol=1e-10)


@pytest.mark.usefixtures("cuda")
@pytest.mark.parametrize("model", MODELS)
def test_the_surface_equals_a_dense_solve(model):
    text = "nugget(0.1) + " + {"linear": "linear(0.01)", "power": "power(0.001, 1.4)"}.get(model, f"{model}(1, 300)")
    surface = fit(POINTS, VALUES, variogram=text, method="gpu")
    assert surface.method == "gpu"
    assert np.abs(surface.predict(TARGETS) - oracle.krige(text, POINTS, VALUES, TARGETS)).max() <= 1e-3 * VALUES.std()


@pytest.mark.usefixtures("cuda")
def test_it_can_be_cancelled():
    with pytest.raises(Cancelled):
        fit(POINTS, VALUES, variogram=MODEL, method="gpu", progress=lambda done, _: 0.4 < done < 0.9)


def test_the_points_are_sent_once_and_the_raster_is_made_on_the_device(monkeypatch):
    monkeypatch.setitem(sys.modules, "cupy", cupy := CupyOnCpu())
    surface = fit(POINTS, VALUES, variogram=MODEL, method="gpu")
    assert cupy.sent.count((300, 2)) == 1
    assert cupy.launches == cupy.sent.count((300,)) > 2
    cupy.sent.clear()
    surface.predict_grid(np.arange(10), np.arange(9))
    assert (90, 2) in cupy.sent


def test_work_is_cut_to_fit_a_small_device(monkeypatch):
    variogram = parse_variogram(MODEL)
    monkeypatch.setitem(sys.modules, "cupy", cupy := CupyOnCpu(2 * variogram.terms[0].shape.table.nbytes + 20_000))
    sums = gpu_product(POINTS, variogram).on_sites(VALUES, 0.0, SILENT)(VALUES, SILENT)
    np.testing.assert_allclose(sums, oracle.sums(MODEL, POINTS, VALUES, POINTS), rtol=0, atol=1e-10)
    assert cupy.launches == 9


@pytest.mark.parametrize(
    ("cupy", "words"),
    [
        (None, "needs the package CuPy.*pip install"),
        (CupyOnCpu(devices=0), "CuPy finds no"),
        (CupyOnCpu(9), "CuPy could not"),
    ],
)
def test_what_is_missing_is_named_and_all_else_works(monkeypatch, cupy, words):
    monkeypatch.setitem(sys.modules, "cupy", cupy)
    with pytest.raises(KrigingError, match=f"(?s){words}.*METHOD=fast"):
        fit(POINTS, VALUES, variogram=MODEL, method="gpu")
    assert fit(POINTS, VALUES, variogram=MODEL).method == "direct"


def test_a_launch_fills_a_device_however_many_sources_there_are(monkeypatch):
    monkeypatch.setitem(sys.modules, "cupy", cupy := CupyOnCpu())
    launches = []
    monkeypatch.setattr(
        cupy, "RawKernel", lambda *_: lambda grid, _, given: launches.append((grid[0], given[2] * given[5]))
    )
    points, targets = RNG.uniform(0, 1000, (1_000_000, 2)), RNG.uniform(0, 1000, (131_072, 2))
    evaluator = gpu_product(points, parse_variogram(MODEL)).on_targets(np.ones(len(points)), None, 0.0, SILENT)
    evaluator.run(Blocks.singly(targets), SILENT)
    blocks, pairs = np.array(launches).T
    assert blocks.min() >= 512 and pairs.max() <= 5e8


@pytest.mark.parametrize(("numpy", "cupy"), [("1.26.4", "cupy-cuda12x<14"), ("2.2.6", "cupy-cuda12x[ctk]")])
def test_the_advised_cupy_suits_the_numpy(numpy, cupy):
    assert install_command(numpy) == f'pip install "{cupy}" numpy=={numpy}'
