"""The multiscale standard error against a dense solve, on random models and layouts."""

from __future__ import annotations

import importlib
import sys
import time
import warnings
from unittest import mock

import numpy as np

from kriging_core import Data, KrigingError, Model, Monitor, Solver, krige
from scripts.private_qgis import CHECKOUT

from .harness import machine, print_table

_CASES, _SITES = 200, 2000
_LARGE, _LARGE_SITES = 6, 8000  # further cases, of a spherical model around a void
_ALL = _CASES + _LARGE
_LAYOUTS = ("uniform", "clusters", "tracks", "grid", "hole", "twins", "void")
_AXIS = np.linspace(-100.0, 1100.0, 100)


def one_case(seed: int) -> tuple[float, bool, float, str]:
    """Return the worst relative error of any cell, whether the run warned, its seconds, and the case."""
    sys.path.append(str(CHECKOUT / "test"))
    oracle, rng, layout = importlib.import_module("oracle"), np.random.default_rng(seed), _LAYOUTS[seed % len(_LAYOUTS)]
    layout, count = (layout, _SITES) if seed % _ALL < _CASES else ("void", _LARGE_SITES)
    points = oracle.scatter(layout, count, rng)
    if layout == "void":  # clusters around it
        points = rng.uniform(0.0, 1000.0, (40, 2))[rng.integers(40, size=count)] + 30.0 * rng.normal(size=(count, 2))
        points = points[np.hypot(*(points - 500.0).T) > 220.0]
    text = oracle.random_variogram(rng, nuggets=(0, 1e-4, 0.01, 0.05, 0.1, 0.5, 2))
    text = text if seed % _ALL < _CASES else "nugget(0.05) + spherical(1, 300)"
    data, doubts = Data(points, oracle.landscape(points, rng)), list[str]()
    exact = krige(data, Model(text), Solver("direct"))
    with mock.patch("kriging_core._uncertainty.variance._MOST_EXACT", 0):
        surface, start = krige(data, exact.model), time.perf_counter()
        found = surface.standard_error_grid(_AXIS, _AXIS, progress=Monitor(on_warning=doubts.append)).ravel()
        seconds = time.perf_counter() - start
    wanted = exact.standard_error(np.stack(np.meshgrid(_AXIS, _AXIS), axis=-1).reshape(-1, 2))
    return float(np.abs(found / wanted - 1.0).max()), bool(doubts), seconds, f"{layout}, `{surface.variogram}`"


def main(first: int) -> None:
    """Print the worst cases that did not warn. The constants were chosen on the sets 0 to 3, and not on 4."""
    cases = []
    for seed in range(first, first + _ALL):
        try:
            cases.append(one_case(seed))
        except KrigingError as error:
            print(f"Case {seed} was refused: {error}")
    quiet = sorted((case for case in cases if not case[1]), reverse=True)
    print_table(["Layout and model", "Worst cell"], [[name, f"{error:.1%}"] for error, _, _, name in quiet[:5]])
    print(
        f"\n{len(cases) - len(quiet)} of {len(cases)} runs warned. They all took {sum(one[2] for one in cases):.0f} s."
    )


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    print(f"On {machine()}.")
    for number in map(int, sys.argv[1:] or "04"):
        main(number * _ALL)
