"""The standard case, and the timing of whole processes."""

from __future__ import annotations

import functools
import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, TypeVar

import numpy as np
from numpy.typing import NDArray

from scripts.private_qgis import CHECKOUT, PrivateQgis, command_for

Array = NDArray[Any]
_Result = TypeVar("_Result")

MODEL = "nugget(0.05) + exponential(1, 200)"
AXIS = np.arange(1000) + 0.5
EXACT = 5e-5  # the tolerance of the solution that every timed one is checked against
DATA = CHECKOUT.parent / "shared" / "data"
FOLDER = CHECKOUT / "build" / "benchmarks"


def field(points: Array, waves: int = 300) -> Array:
    """Return one fixed field whose covariance is about the standard model's, without the nugget."""
    rng = np.random.default_rng(0)
    frequencies = rng.normal(size=(waves, 2)) * (3.0 / 200.0) / np.abs(rng.normal(size=(waves, 1)))
    total = np.zeros(len(points))
    for (east, north), phase in zip(frequencies, rng.uniform(0.0, 2.0 * np.pi, waves)):
        total += np.cos((east * points[:, 0] + north * points[:, 1] + phase).astype(np.float32))
    return total * (2.0 / waves) ** 0.5


def standard_case(count: int) -> tuple[Array, Array]:
    """Return uniform points on the square, and their noisy values."""
    rng = np.random.default_rng(1)
    points = rng.uniform(0.0, 1000.0, (count, 2))
    return points, field(points) + 0.05**0.5 * rng.normal(size=count)


def cells() -> Array:
    """Return the centres of the million cells, row by row from the south."""
    return np.stack(np.meshgrid(AXIS, AXIS), axis=-1).reshape(-1, 2)


def checked(name: str, grid: Array, exact: Array, values: Array) -> str:
    """Return a grid's largest difference from the exact one, and stop if that misses the default tolerance."""
    difference = np.abs(grid - exact).max() / values.std()
    if not difference <= 1e-3 - EXACT:
        raise SystemExit(f"{name} missed the tolerance: {difference:.1e}")
    return f"{difference:.1e}"


@dataclass(frozen=True)
class Usage:
    """What a process took and printed."""

    seconds: float
    gigabytes: float
    printed: str


def measure(command: Sequence[object], environment: Mapping[str, str] | None = None) -> Usage:
    """Run a command from the checkout. GNU time measures its memory, as a child of ours would start with our peak."""
    # Users' Python keeps its byte code, so every timed one does.
    environment = {key: value for key, value in (environment or os.environ).items() if key != "PYTHONDONTWRITEBYTECODE"}
    with tempfile.NamedTemporaryFile("r") as memory:
        wrapped = ["/usr/bin/time", "-f", "%M", "-o", memory.name, *map(str, command)]
        start = time.perf_counter()
        finished = subprocess.run(wrapped, env=environment, cwd=CHECKOUT, capture_output=True, text=True, check=False)
        seconds = time.perf_counter() - start
        if finished.returncode:
            raise RuntimeError(f"{command[0]} failed:\n{finished.stderr[-2000:]}\n{finished.stdout[-2000:]}")
        return Usage(seconds, int(memory.read()) * 1024 / 1e9, finished.stdout)


@functools.cache
def warm_qgis() -> PrivateQgis:
    """Return a profile with the plugin, having compiled the kernels for it and for the core alone."""
    qgis = PrivateQgis(CHECKOUT / "build" / ".qgis").enable()
    measure(command_for("fastkriging:installaccelerator"), qgis.environment)
    measure([sys.executable, "-c", "import kriging_core; kriging_core.machine.warm_up()"])
    return qgis


def timed(work: Callable[[], _Result], patience: float = 0.0) -> tuple[float, _Result]:
    """Return the least time of as many runs as begin within ``patience`` seconds, and the result."""
    times: list[float] = []
    while not times or sum(times) < patience:
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def machine() -> str:
    """Return the hardware in a few words."""
    names = [line.split(":")[1] for line in Path("/proc/cpuinfo").read_text().splitlines() if "model name" in line]
    return f"{len(os.sched_getaffinity(0))} cores of {names[0].strip() if names else platform.machine()}"


def print_table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """Print a Markdown table."""
    print()
    for row in (header, ["---"] * len(header), *rows):
        print("| " + " | ".join(map(str, row)) + " |", flush=True)
