"""How well the automatic fit predicts: on small surveys beside gstat's fit, and on the satellite data."""

from __future__ import annotations

import shutil
from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from scipy import stats

import kriging_core
from kriging_core._variogram.text import parse_variogram

from .harness import DATA, FOLDER, Array, measure, print_table

_SEEDS = range(100, 106)  # the fit's handicaps were chosen on other seeds
_SIZES = (100, 200, 500)
_FIELDS = (
    "nugget(0.1) + exponential(1, 300)",
    "nugget(0.1) + spherical(1, 300)",
    "nugget(0.05) + gaussian(1, 250)",
    "nugget(1) + exponential(1, 400)",
    "nugget(0.05) + spherical(1, 500, azimuth=40, ratio=0.4)",
)


def _table(name: str) -> Array:
    return np.genfromtxt(DATA / name, delimiter=",", skip_header=1)


def _surveys() -> Iterator[tuple[str, Array, int]]:
    """Yield a kind of survey, rows of x, y and z, and how many of the first are known."""
    walker, meuse = (_table("walker_lake.csv"), _table("meuse.csv")) if DATA.is_dir() else (None, None)
    for rng in map(np.random.default_rng, _SEEDS):
        for size in _SIZES:
            for model in map(parse_variogram, _FIELDS):
                points = rng.uniform(0.0, 1000.0, (size + 500, 2))
                factor = np.linalg.cholesky(model.covariance(points, points) + model.nugget * np.eye(len(points)))
                yield f"Simulated, {size}", np.column_stack([points, factor @ rng.normal(size=len(points))]), size
            if walker is not None:
                for column in (0, 1):
                    yield (
                        f"Walker Lake, {size}",
                        rng.choice(walker, size + 1000, replace=False)[:, [2, 3, column]],
                        size,
                    )
        if meuse is not None:
            for column in (2, 3, 5):
                yield "Meuse, 115", rng.permutation(meuse[np.isfinite(meuse[:, column])])[:, [0, 1, column]], 115


def small_surveys() -> None:
    """Print our held-out RMSE over gstat's, and the coverage of our 95% intervals."""
    folder, surveys = FOLDER / "surveys", list(_surveys())
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for index, (_, rows, known) in enumerate(surveys):
        marked = np.column_stack([rows, np.arange(len(rows)) < known])
        np.savetxt(folder / f"{index}.csv", marked, delimiter=",", header="x,y,z,known", comments="")
    lines = measure(["Rscript", "benchmarks/gstat_fit.R", folder]).printed.replace("NA", "nan").splitlines()
    theirs = {line.split()[1]: float(line.split()[2]) for line in lines if line.startswith("RMSE")}

    results = defaultdict(list)
    for index, (kind, rows, known) in enumerate(surveys):
        surface, held = kriging_core.fit(rows[:known, :2], rows[:known, 2]), rows[known:]
        misses = surface.predict(held[:, :2]) - held[:, 2]
        covered = np.mean(np.abs(misses) <= 1.96 * surface.standard_error(held[:, :2]))
        results[kind].append((np.sqrt(np.mean(misses**2)) / theirs[f"{index}.csv"], covered))
    results["All"] = [pair for pairs in results.values() for pair in pairs]
    table = []
    for kind, (ratios, coverage) in ((kind, np.transpose(pairs)) for kind, pairs in results.items()):
        spread = f"{np.nanmean(ratios):.3f}", f"{np.nanmedian(ratios):.3f}", f"{np.nanmax(ratios):.3f}"
        table.append([kind, np.isfinite(ratios).sum(), *spread, (ratios > 1.05).sum(), f"{coverage.mean():.1%}"])
    print_table(["Points", "Surveys", "Mean ratio", "Median", "Worst", "Over 1.05", "Coverage"], table)


def satellite() -> None:
    """Print the scores of Heaton et al. (2019) on their held-out cells, from six random 99% of the known ones."""
    known, held, scores = _table("satellite_train.csv"), _table("satellite_test.csv"), []
    for rng in map(np.random.default_rng, _SEEDS):
        rows = known[rng.random(len(known)) < 0.99]
        prediction, error = kriging_core.fit(rows[:, :2], rows[:, 2]).estimate(held[:, :2])
        misses = prediction - held[:, 2]
        z = misses / error
        crps = np.mean(error * (z * (2.0 * stats.norm.cdf(z) - 1.0) + 2.0 * stats.norm.pdf(z) - np.pi**-0.5))
        scores.append([np.sqrt(np.mean(misses**2)), crps, np.mean(np.abs(z) <= 1.96)])
    table = [
        [name, *(f"{number:.3f}" for number in (column.mean(), column.std(ddof=1), column.min(), column.max()))]
        for name, column in zip(("RMSE", "CRPS", "Coverage"), np.transpose(scores))
    ]
    print_table(["Score", "Mean", "Standard deviation", "Least", "Greatest"], table)


if __name__ == "__main__":
    if DATA.is_dir():
        satellite()
    small_surveys()
