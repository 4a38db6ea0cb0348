"""What a Dask cluster costs and saves: the error map on two worker processes, beside two threads."""

from __future__ import annotations

import functools
import pickle

from distributed import Client, LocalCluster

import kriging_core
from kriging_core._prediction.cluster.parcel import pack
from kriging_core._prediction.predictor import Wanted
from kriging_core._prediction.tiles import targets_of
from kriging_core.machine import cores

from .harness import AXIS, MODEL, machine, print_table, standard_case, timed


def main() -> None:
    """Print the seconds of the solve, and of a million cells' standard errors both ways."""
    print(f"On {machine()}.")
    rows, settings = [], {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with LocalCluster(n_workers=cores(), **settings) as cluster, Client(cluster) as client:
        for count in (20_000, 100_000, 1_000_000):
            solving, surface = timed(functools.partial(kriging_core.fit, *standard_case(count), variogram=MODEL))
            errors = functools.partial(surface.standard_error_grid, AXIS, AXIS)
            here, there = (timed(functools.partial(errors, client=where))[0] for where in (None, client))
            size = len(
                pickle.dumps(
                    pack((surface._fitted, targets_of(surface._fitted, kriging_core.Grid(AXIS, AXIS), Wanted(True))))
                )
            )
            rows.append([f"{count:,}", f"{solving:.1f}", f"{here:.1f}", f"{there:.1f}", f"{size / 1e6:.0f}"])
    # The first size only loads the code.
    print_table(["Points", "Solve, s", "Errors on threads, s", "Errors on workers, s", "MB to each worker"], rows[1:])


if __name__ == "__main__":
    main()
