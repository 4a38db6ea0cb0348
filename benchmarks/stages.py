"""Each stage of the core on a million points, beside the floor that memory or arithmetic sets for it."""

from __future__ import annotations

import math
import re
import threading
import time
from collections import defaultdict
from typing import Any, Callable

import numba
import numpy as np
from scipy.linalg import blas

import kriging_core
from kriging_core._compiled import jit, pairs, triangular
from kriging_core._products import matrix_free, sparse
from kriging_core._products.fast import lattice, product, stencils
from kriging_core._runtime.resources import cores
from kriging_core._runtime.threads import run_all
from kriging_core._solvers import iterative
from kriging_core._solvers.preconditioner import regressions, vecchia
from kriging_core._steps import sites

from .harness import AXIS, MODEL, machine, print_table, standard_case, timed

_COVARIANCE = 45  # operations for one value of the exponential model
_LOOK_UP = 16  # for a distance and a value from a table
_STENCIL = 2 * (6 * 6 + 2 * 6 * 5)  # for one point on a lattice of order 6

# The bytes that a call must move and the operations that it must do, from its result and its arguments.
Work = Callable[..., tuple[float, float]]
_spent: dict[str, Any] = defaultdict(lambda: np.zeros(3))


def _watch(stage: str, owner: Any, name: str, work: Work = lambda *_: (0.0, 0.0)) -> None:
    """Add a function's calls to a stage. On a pool's thread, a call takes only one core's share of the time."""
    function = getattr(owner, name)

    def watched(*arguments: Any) -> Any:
        start, result = time.perf_counter(), function(*arguments)
        share = 1 if threading.current_thread() is threading.main_thread() else cores()
        _spent[stage] += (time.perf_counter() - start) / share, *work(result, *arguments)
        return result

    setattr(owner, name, watched)


def _watch_waiting() -> list[float]:
    """Return a list that gets the seconds of each wait of the main thread. Only then do all the cores work."""
    waits: list[float] = []
    wait = threading.Condition.wait

    def watched(*arguments: Any) -> bool:
        start = time.perf_counter()
        result = wait(*arguments)
        if threading.current_thread() is threading.main_thread():
            waits.append(time.perf_counter() - start)
        return result

    threading.Condition.wait = watched  # type: ignore[method-assign, assignment]
    return waits


def _regressions(_: None, factor: Any, *__: Any) -> tuple[float, float]:
    size = factor.conditions.shape[1] + factor.hierarchy.counts
    return factor.rows.nbytes, (size**3 / 3 + (_COVARIANCE / 2 + factor.hierarchy.counts) * size**2).sum()


def _stored(batches: Any, *_: Any) -> tuple[float, float]:
    count = sum(len(piece.values) for batch in batches for piece in batch)
    return 8.0 * count, _LOOK_UP * count


def _transforms(_: None, level: Any, tile: Any, *__: Any) -> tuple[float, float]:
    nodes = math.prod(level._period)
    return 2 * tile.nbytes + 20.0 * nodes, 0.75 * 5.0 * nodes * math.log2(nodes)


def _watch_all() -> None:
    _watch("Sorting and merging sites", sites, "merge_sites", lambda _, points, *__: (64.0 * len(points), 0))
    for owner in (iterative, product):
        _watch("Two k-d trees", owner, "build_tree", lambda tree, _: (2.0 * sum(part.nbytes for part in tree), 0))
    for name in ("build_hierarchy", "conditioning_sets"):
        _watch("Preconditioner: finding neighbours", vecchia, name)
    _watch("Preconditioner: factoring", vecchia._Factor, "__init__", _regressions)
    _watch(
        "Preconditioner: applying",
        vecchia.Vecchia,
        "__call__",
        lambda _, inverse, vector: (sum(f.rows.nbytes + f.conditions.nbytes for f in inverse._factors), 0),
    )
    for planner, name in ((product, "RadialHistogram"), (product, "make_plan"), (lattice.Lattice, "__init__")):
        _watch("Planning and laying out lattices", planner, name)
    _watch("Near field: building", sparse.SparseSums, "stored", _stored)
    _watch("Near field: applying", sparse, "add_product", lambda _, piece, *__: (8.0 * len(piece.values), 0))
    _watch("Near field: finding the cells' pairs", sparse.SparseSums, "evaluate")
    _watch("Spreading", lattice, "spread", lambda *given: (24.0 * len(given[4]), _STENCIL * len(given[4])))
    _watch("FFTs", lattice.Lattice, "_convolve_in_strips", _transforms)
    _watch("Gathering", lattice, "gather", lambda *given: (32.0 * len(given[4]), _STENCIL * len(given[4])))
    _watch("Checks by plain sums", matrix_free, "_sums", lambda out, _, at, *__: (0, _COVARIANCE * len(out) * len(at)))


def _rates() -> tuple[float, float]:
    """Return the bytes and the operations a second of all the cores: copying large arrays, and BLAS's product."""
    arrays, matrix = np.ones((cores(), 2, 30_000_000)), np.ones((2000, 2000), order="F")
    copying = timed(lambda: run_all(lambda pair: np.copyto(*pair), list(arrays)), 1.0)[0]
    return arrays.nbytes / copying, 2.0 * 2000**3 / timed(lambda: blas.dgemm(1.0, matrix, matrix), 2.0)[0]


def _vector_instructions(function: Any) -> list[object]:
    """Compile a kernel afresh, as code from the cache cannot be shown, and count its multiplications."""
    function = function.compiled
    fresh = numba.njit(**jit._OPTIONS)(function.py_func)
    fresh.compile(function.signatures[0])
    found = re.findall(r"\bv(?:fn?m\w+|mul)([ps])[sd]\b", fresh.inspect_asm(fresh.signatures[0]))
    return [f"`{function.py_func.__name__}`", found.count("p"), found.count("s")]


def main() -> None:
    """Print the stages, and how many of each hot kernel's multiplications are on vectors."""
    hot = [regressions.regress, vecchia._pull, pairs._find_pairs, sparse._look_up_all, pairs.add_product]
    hot += [stencils.spread, stencils.gather, matrix_free._sums, triangular.whiten]
    points, values = standard_case(1_000_000)
    kriging_core.fit(points[:20_000], values[:20_000], variogram=MODEL).standard_error_grid(AXIS[:99], AXIS[:99])
    bandwidth, arithmetic = _rates()
    _watch_all()
    waits = _watch_waiting()
    total = timed(lambda: kriging_core.fit(points, values, variogram=MODEL).predict_grid(AXIS, AXIS))[0]
    print(f"On {machine()}: {bandwidth / 1e9:.0f} GB/s and {arithmetic / 1e9:.0f} Gflop/s.")
    rows = []
    for stage, (seconds, moved, operations) in _spent.items():
        floor, limit = max((moved / bandwidth, "memory"), (operations / arithmetic, "arithmetic"))
        rows.append([stage, f"{seconds:.2f}", *([f"{floor:.3f}", limit] if floor else ["", ""])])
    rest = total - sum(spent[0] for spent in _spent.values())
    rows += [["The solver's vectors, and the rest", f"{rest:.2f}", "", ""], ["All", f"{total:.2f}", "", ""]]
    print_table(["Stage", "Seconds", "Floor", "Set by"], rows)
    print(f"\nOne thread works alone for {1.0 - sum(waits) / total:.0%} of the time.")
    print_table(["Kernel", "Vector multiplications", "Scalar"], [_vector_instructions(kernel) for kernel in hot])


if __name__ == "__main__":
    main()
