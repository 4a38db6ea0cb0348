"""The core, installed by pip into an empty environment, which gets the newest numpy, SciPy and numba."""

import shutil
import subprocess
import sys

import numpy as np
import oracle
import pytest

from scripts.package import write_wheel
from scripts.private_qgis import CHECKOUT

MODEL = "nugget(0.05) + exponential(1, 200)"
JOB = """
import pathlib, sys, numpy, kriging_core
table, axis = numpy.load("table.npy"), numpy.arange(0, 1000.0, 25)
print(*pathlib.Path(kriging_core.__file__).parent.rglob("*.cu"))
log = lambda _, line: print(line)
surface = kriging_core.fit(table[:, :2], table[:, 2], variogram=sys.argv[1], method=sys.argv[2], progress=log)
numpy.save("grid.npy", surface.predict_grid(axis, axis))
"""


def git_address(folder):
    """The files as they are now, committed or not."""
    shutil.copytree(CHECKOUT, folder, ignore=shutil.ignore_patterns(".*", "build", "dist", "__pycache__"))
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], [*identity, "commit", "-m", "All"]):
        subprocess.run(["git", *command], cwd=folder, check=True, capture_output=True)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize(
    ("source", "method"), [("wheel", "direct"), pytest.param("git", "fast", marks=pytest.mark.slow)]
)
def test_the_installed_core_runs_the_main_job(tmp_path, source, method):
    rng, python = np.random.default_rng(0), tmp_path / "empty" / "bin" / "python"
    points = rng.uniform(0, 1000, (700, 2))
    values = oracle.landscape(points, rng)
    np.save(tmp_path / "table.npy", np.column_stack([points, values]))
    package = write_wheel(tmp_path) if source == "wheel" else git_address(tmp_path / "repository")
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "empty"], check=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", "--no-compile", package], check=True)
    printed = subprocess.check_output([python, "-I", "-c", JOB, MODEL, method], cwd=tmp_path, text=True)
    assert printed.startswith(str(tmp_path / "empty"))
    assert printed.count("Compiling the fast code") == (method == "fast")
    targets = np.stack(np.meshgrid(*[np.arange(0, 1000.0, 25)] * 2), axis=-1).reshape(-1, 2)
    wanted = oracle.krige(MODEL, points, values, targets)
    np.testing.assert_allclose(np.load(tmp_path / "grid.npy").ravel(), wanted, atol=1e-3 * values.std())
    shutil.rmtree(tmp_path / "empty")
