"""The experiments of the tapering, fast-product and GPU papers, at their sizes. See docs/performance.md."""

from __future__ import annotations

import functools
import re
from typing import Any

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

import kriging_core
from kriging_core._products.ann import radius_product
from kriging_core._products.ifgt.product import ifgt_product
from kriging_core._products.matrix_free import PlainProduct
from kriging_core._runtime.monitor import SILENT
from kriging_core._variogram.text import parse_variogram

from .harness import DATA, Array, machine, print_table, timed

_PATIENCE = 0.15


class Survey:
    """Nodes of a grid, 95% uniform and 5% in Gaussian clusters, and 100 other nodes of each kind to predict.

    The papers do not give the clusters' width.
    """

    def __init__(self, grid: Array, count: int, clusters: int) -> None:
        rng, size = np.random.default_rng(count), np.array(grid.shape)
        centres = rng.uniform(0.1, 0.9, (clusters, 2)) * size
        bunched = centres[rng.integers(clusters, size=count)] + rng.normal(0.0, 0.025 * size[0], (count, 2))
        nodes = np.ravel_multi_index(tuple(bunched.astype(int).T), grid.shape, mode="clip").tolist()
        near = list(dict.fromkeys(nodes))[: count // 20 + 100]
        rest = rng.permutation(np.setdiff1d(np.arange(grid.size), near))[: count + 200 - len(near)]
        queries, sample = np.append(near[:100], rest[:100]), np.append(near[100:], rest[100:])
        self.points, self.targets = (
            np.column_stack(np.unravel_index(at, grid.shape)) * 1.0 for at in (sample, queries)
        )
        self.values, self.truth = grid.ravel()[sample], grid.ravel()[queries]

    def run(self, variogram: str, **settings: Any) -> tuple[float, float, float, str]:
        """Return the mean absolute error, the seconds to solve, the seconds for each query, and the log."""
        log: list[str] = []
        fit = functools.partial(kriging_core.fit, self.points, self.values, variogram=variogram, **settings)
        solving, surface = timed(lambda: fit(progress=lambda _, line: log.append(line)), _PATIENCE)
        predicting, found = timed(lambda: surface.predict(self.targets), _PATIENCE)
        return float(np.nanmean(np.abs(found - self.truth))), solving, predicting / len(found), " ".join(log)


def gaussian_field(reach: float) -> Array:
    """Return 1,000 by 1,000 values with a Gaussian covariance of this range: white noise, blurred."""
    noise = np.fft.rfft2(np.random.default_rng(0).normal(size=(2000, 2000)))
    field = np.fft.irfft2(ndimage.fourier_gaussian(noise, reach / 12**0.5, n=2000))
    return field[:1000, :1000] / field.std()


def _tapering_row(survey: Survey, variogram: str, reach: float, taper: str, scale: float = 1.0) -> list[str]:
    most = int(cKDTree(survey.points).query_ball_point(survey.points, reach, return_length=True).max())
    runs = [
        survey.run(variogram, method="nearest", neighbours=most),
        survey.run(variogram, method="radius"),
        survey.run(variogram, method="tapered", taper=taper),
        survey.run(variogram, method="projected", taper=taper),
    ]
    errors = " / ".join(f"{run[0] / scale:.3f}" for run in runs)
    queries = " / ".join(f"{1e3 * run[2]:.2g}" for run in runs)
    return [
        errors,
        queries,
        f"{runs[2][1]:.2f}",
        f"{runs[2][1] / runs[3][2]:,.0f}",
        re.findall(r"[\d.]+%", runs[2][3])[0],
    ]


def tapering() -> None:
    """Errors, times and storage, for nearest / radius / tapered / projected."""
    grid, text, reach = gaussian_field(12.0), "gaussian(1, 12)", 12.0 * (np.log(1e6) / 3.0) ** 0.5
    surveys = [Survey(grid, count, 10) for count in (9951, 19_757, 29_487, 39_109, 48_513)]
    rows = [[f"{len(survey.values):,}", *_tapering_row(survey, text, reach, "wendland1")] for survey in surveys]
    if (path := DATA / "walker_lake.csv").exists():
        table = np.loadtxt(path, delimiter=",", skiprows=1)
        for column, (name, count) in enumerate((("U", 3720), ("V", 3675))):
            survey = Survey(table[:, column].reshape(300, 260), count, 5)
            # The paper gives no range. This one stores the share of entries that it reports.
            row = _tapering_row(survey, "spherical(1, 84)", 84.0, "spherical", survey.values.std())
            rows.append([f"Walker Lake {name}", *row])
    print_table(["Points", "Error", "ms a query", "Tapered solve, s", "Solve over projected query", "Stored"], rows)
    tapers = ("tophat", "spherical", "wendland1", "wendland2")
    runs = {
        taper: [surveys[-1].run(text, method=name, taper=taper) for name in ("tapered", "projected")]
        for taper in tapers
    }
    rows = [[taper, f"{one[0]:.3f}", f"{other[0]:.3f}", f"{one[1]:.2f}"] for taper, (one, other) in runs.items()]
    print_table(["Taper, at 48,513 points", "Error, tapered", "Error, projected", "Tapered solve, s"], rows)


def products() -> None:
    """One product at the paper's ε = 1e-4, and a whole solve, for GT / IFGT / GTANN."""
    rows, weights = [], np.random.default_rng(0).normal(size=5000)
    for reach in (12, 25, 100, 250, 500):
        survey, text = Survey(gaussian_field(reach), 5000, 10), f"nugget(0.01) + gaussian(1, {reach})"
        once = []
        for make in (PlainProduct, ifgt_product, radius_product):
            multiply = make(survey.points, parse_variogram(text)).on_sites(
                weights, 1e-4 * np.abs(weights).sum(), SILENT
            )
            multiply(weights, SILENT)  # which may compile
            once.append(timed(functools.partial(multiply, weights, SILENT), _PATIENCE)[0])
        runs = [survey.run(text, method=name) for name in ("matrix_free", "ifgt", "ann")]
        gains = [f"{times[0] / times[1]:.1f} / {times[0] / times[2]:.1f}" for times in (once, [run[1] for run in runs])]
        errors = " / ".join(f"{run[0]:.4f}" for run in runs)
        rows.append([reach, f"{1e3 * once[0]:.0f}", gains[0], f"{runs[0][1]:.2f}", gains[1], errors])
    print_table(["Range", "GT product, ms", "IFGT / GTANN gain", "GT solve, s", "IFGT / GTANN gain", "Error"], rows)


def sakata() -> None:
    """sin(0.4 x) + cos(0.2 y + 0.2) on a 10 by 10 square, to 100 by 100 cells."""
    rng, axis, rows = np.random.default_rng(0), np.linspace(0.0, 10.0, 100), []
    truth = np.sin(0.4 * axis) + np.cos(0.2 * axis + 0.2)[:, None]

    def krige(points: Array, method: str) -> Array:
        values = np.sin(0.4 * points[:, 0]) + np.cos(0.2 * points[:, 1] + 0.2)
        surface = kriging_core.fit(points, values, variogram="nugget(1e-4) + gaussian(1, 10)", method=method)
        return surface.predict_grid(axis, axis)

    methods = ("direct", "matrix_free", "ifgt", "fast")
    for count in (100, 1000, 5000):
        points = rng.uniform(0.0, 10.0, (count, 2))
        runs = [timed(functools.partial(krige, points, method), _PATIENCE) for method in methods]
        rows.append([count, *(f"{took:.2f} s, {np.sqrt(np.mean((grid - truth) ** 2)):.1e}" for took, grid in runs)])
    print_table(["Points", *methods], rows)


if __name__ == "__main__":
    print(f"On {machine()}.")
    for experiment in (tapering, products, sakata):
        print(f"\n{experiment.__doc__}")
        experiment()
