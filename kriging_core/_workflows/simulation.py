"""Realisations one after another, made here or on a cluster."""

from __future__ import annotations

from collections.abc import Generator, Iterator
from typing import Any

import numpy as np

from .._prediction.cluster.client import on_cluster
from .._prediction.predictor import Fitted
from .._prediction.realisations import Ensemble, Simulator
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .._runtime.resources import require_memory
from .._runtime.threads import in_order


def simulate(
    fitted: Fitted, targets: Floats, covariates: Floats, count: int, seed: int, client: Any, monitor: Monitor
) -> Generator[Floats, None, None]:
    """Check the request, and return its realisations, with NaN for a target that lacks a number."""
    if not (count % 1 == 0 and count >= 1 and seed % 1 == 0 and seed >= 0):
        raise KrigingError("REALISATIONS must be a whole number from 1, and SEED one from 0.")
    good = np.isfinite(targets).all(axis=1) & np.isfinite(covariates).all(axis=1)
    from .._uncertainty.sequential import bytes_per_place

    needed = (good.sum() + fitted.problem.measurements) * (
        150.0 + sum(map(bytes_per_place, fitted.problem.variogram.terms))
    )
    require_memory(
        needed, Message("Simulating {count:,} cells", count=int(good.sum())), "Raise PIXEL_SIZE, or give a MASK."
    )

    def each() -> Generator[Floats, None, None]:
        batches: Iterator[Floats] = iter([np.zeros((int(count), 0))])
        if good.any():
            batches = _batches(
                fitted, Ensemble(fitted.place(targets[good]), covariates[good], int(seed)), int(count), client, monitor
            )
        for batch in batches:
            for values in batch:
                whole = np.full(len(good), np.nan)
                whole[good] = values
                yield whole

    return each()


def _batches(fitted: Fitted, ensemble: Ensemble, count: int, client: Any, monitor: Monitor) -> Iterator[Floats]:
    size = ensemble.batch(fitted.problem.measurements)
    if client is None:
        simulator = Simulator(fitted, ensemble, monitor.part(0.0, 0.3))
        firsts = range(0, count, size)
        for first, part in zip(firsts, monitor.part(0.3, 1.0).split(len(firsts))):
            yield simulator.realisations(first, min(size, count - first), part)
        return
    with on_cluster(client, "realisations", (fitted, ensemble), monitor.part(0.0, 0.0)) as workers:
        firsts = range(0, count, size := min(size, -(-count // workers.threads)))
        futures = (workers.submit((first, min(size, count - first))) for first in firsts)
        for answer in in_order(futures, len(firsts), 2 * workers.threads, monitor):
            yield workers.result(answer).layers
