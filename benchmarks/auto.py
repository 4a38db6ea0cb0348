"""How close METHOD=auto comes to the quickest global method, over sizes, models and ranges."""

from __future__ import annotations

import functools
import itertools
import sys

import numpy as np

import kriging_core
from kriging_core._methods.auto import estimates
from kriging_core._variogram.text import parse_variogram

from .harness import Array, machine, standard_case, timed

_HOPELESS = 6.0  # a method is not run if its estimate is so many times the least
_PATIENCE = 0.3


def _krige(points: Array, values: Array, text: str, method: str) -> str:
    axis = np.linspace(0.0, 1000.0, int((10 * len(values)) ** 0.5))
    surface = kriging_core.fit(points, values, variogram=text, method=method)
    surface.predict_grid(axis, axis)
    return surface.method


def main(sizes: list[int]) -> None:
    """Print each method's seconds for a solve and ten cells a site, with its estimate in brackets."""
    print(f"On {machine()}.")
    for method in ("direct", "fast", "matrix_free", "ifgt", "ann"):
        _krige(*standard_case(3000), "nugget(0.05) + gaussian(1, 50)", method)
    ratios = []
    for size in sizes:
        points, values = standard_case(size)
        for model, reach in itertools.product(("exponential", "spherical", "gaussian", "matern"), (5, 50, 500)):
            text = f"nugget(0.05) + {model}(1, {reach})"
            costs = {name: cost.seconds for name, cost in estimates(points, parse_variogram(text)).items()}
            names = [name for name in costs if name != "gpu" and costs[name] < _HOPELESS * min(costs.values())]
            runs = {
                name: timed(functools.partial(_krige, points, values, text, name), _PATIENCE)
                for name in ["auto", *names]
            }
            seconds, chosen = runs.pop("auto")
            ratios.append(seconds / min(run[0] for run in runs.values()))
            others = ", ".join(f"{name} {run[0]:.3f} ({costs[name]:.3f})" for name, run in runs.items())
            print(f"{size} {model} {reach}: x{ratios[-1]:.2f}, auto ({chosen}) {seconds:.3f}; {others}", flush=True)
    print(
        f"Over {len(ratios)} cases, auto took {np.median(ratios):.2f} times the best, and at worst {max(ratios):.2f}."
    )


if __name__ == "__main__":
    main([int(size) for size in sys.argv[1:]] or [1000, 3000, 10_000, 50_000, 200_000])
