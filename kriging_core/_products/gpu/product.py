"""The host's side: what lives on the device, and how the work is cut to fit it."""

from __future__ import annotations

import contextlib
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ..._compiled import lookup
from ..._geometry.regions import Blocks, Region
from ..._runtime.arrays import Floats
from ..._runtime.errors import Cancelled
from ..._runtime.monitor import Monitor
from ..._runtime.threads import spans
from ..._variogram import table
from ..._variogram.model import Term, Variogram
from ..base import Evaluator, Multiply, Product
from ..terms import SumOfTerms
from .device import device_failure, load_cupy

THREADS = 128
_PAIRS_PER_LAUNCH = 500_000_000  # well under the two seconds after which a desktop's driver resets the device
_MOST_TARGETS = 65_536  # in one launch; enough to fill a large device
_MEMORY_SHARE = 0.5


def gpu_product(points: Floats, variogram: Variogram) -> Product:
    """Return the product of METHOD=gpu."""
    cupy = load_cupy()
    with _device_errors():
        room = _MEMORY_SHARE * cupy.cuda.runtime.memGetInfo()[0] / len(variogram.terms)
        return SumOfTerms([_TermProduct(cupy, points, term, room) for term in variogram.terms])


def kernel_source(model: str, dimensions: int) -> str:
    """Return the CUDA source for one model."""
    constants = {
        "DIMENSIONS": dimensions,
        "THREADS": THREADS,
        "KIND": lookup.KINDS.get(model, lookup.TABLE),
        **{name.upper(): kind for name, kind in lookup.KINDS.items()},
        **{f"TABLE_{name}": getattr(table, name) for name in ("SHIFT", "FIRST", "ROWS", "TERMS")},
    }
    header = "".join(f"#define {name} {value}\n" for name, value in constants.items())
    return header + Path(__file__).with_name("sums.cu").read_text(encoding="utf-8")


class _TermProduct:
    """Sources that fit in ``room`` bytes stay on the device. Otherwise each chunk is sent when its turn comes."""

    def __init__(self, cupy: Any, points: Floats, term: Term, room: float) -> None:
        self._cupy = cupy
        self._term = term
        self._kernel = cupy.RawKernel(kernel_source(term.shape.model, points.shape[1]), "add_sums")
        self._table = cupy.asarray(term.shape.table)
        self._lock = threading.Lock()  # so that the threads of a raster do not multiply the memory
        # A quarter each for the targets, the sources, and the chunks that take their places.
        fitting = max(int((room - term.shape.table.nbytes) / 4 / (8 * (points.shape[1] + 1))), 1)
        self._resident = len(points) <= fitting
        self._points = self._keep(term.in_ranges(points))
        self._most_targets = min(_MOST_TARGETS, fitting)
        self._chunks = spans(len(points), min(fitting, _PAIRS_PER_LAUNCH // self._most_targets), len(points))

    def on_sites(self, weights: Floats, accuracy: float, monitor: Monitor) -> Multiply:
        return lambda vector, monitor: self._sums(self._keep(self._term.sill * vector), self._points, monitor)

    def on_targets(self, weights: Floats, region: Region, accuracy: float, monitor: Monitor) -> Evaluator:
        kept = self._keep(self._term.sill * weights)
        # A batch fills the device, so with many sources it takes seconds, and must look for Cancel itself.
        waiting = monitor.part(1.0, 1.0)

        def evaluate(targets: Blocks) -> Floats:
            return self._sums(kept, self._term.in_ranges(targets.points), waiting)

        return Evaluator(evaluate, self._most_targets, False)

    def _keep(self, array: Floats) -> Any:
        with _device_errors():
            return self._cupy.asarray(np.ascontiguousarray(array)) if self._resident else np.ascontiguousarray(array)

    def _sums(self, weights: Any, targets: Any, monitor: Monitor) -> Floats:
        """Arrays may be on the host or on the device, and `asarray` copies only the first kind."""
        cupy = self._cupy
        out = np.empty(len(targets))
        batches = spans(len(targets), self._most_targets, len(targets))
        with self._lock, _device_errors():
            for batch, part in zip(batches, monitor.split(len(batches))):
                count = batch.stop - batch.start
                places = cupy.asarray(targets[batch])
                totals = cupy.zeros(count, np.float64)
                for index, chunk in enumerate(self._chunks):
                    part.report(index / len(self._chunks))
                    sources = cupy.asarray(self._points[chunk]), cupy.asarray(weights[chunk])
                    arguments = *sources, np.int64(len(sources[1])), places, totals, np.int64(count), self._table
                    self._kernel((-(-count // THREADS),), (THREADS,), arguments)
                    cupy.cuda.runtime.deviceSynchronize()  # or progress would run ahead, and Cancel come too late
                out[batch] = cupy.asnumpy(totals)
        return out


@contextlib.contextmanager
def _device_errors() -> Iterator[None]:
    try:
        yield
    except Cancelled:
        raise
    except Exception as error:  # CuPy's errors for the compiler, the driver and memory share no base
        raise device_failure(error) from error
