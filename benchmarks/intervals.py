"""Automatic kriging beside the release, gstat and gstlearn: CRPS, RMSE, and how often the 95% intervals hold."""

from __future__ import annotations

import shutil
import sys
from pathlib import Path

import numpy as np
from scipy import stats
from scipy.spatial import cKDTree

import kriging_core

from .harness import DATA, FOLDER, Array, measure, print_table
from .real_splits import Case, gaussian_cases, real_cases

RELEASE = "4e40176"
SPLITS = FOLDER / "intervals"
_LARGE = 2500  # scored points, from which the fifths by roughness are shown


def automatic(case: Case, known: Array, held: Array) -> Array:
    """Return the CRPS, the squared error and whether the interval holds, for each scored point."""
    survey = case.survey
    on_globe = survey.points.shape[1] == 3 and survey.last_axis == "space"
    data = kriging_core.Data(
        survey.points[known], survey.values[known], space=kriging_core.Space(None, survey.last_axis)
    )
    model = kriging_core.Model.automatic(variogram=kriging_core.Fixed(ratio=1.0) if on_globe else None)
    found, observed = kriging_core.krige(data, model).distribution(survey.points[held]), survey.values[held]
    inside = (found.percentile(2.5) <= observed) & (observed <= found.percentile(97.5))
    return np.array([found.crps(observed), (found.mean - observed) ** 2, inside])


def normal_scores(observed: Array, mean: Array, error: Array) -> Array:
    """Do as `automatic`, for a peer's normal distribution."""
    z = (observed - mean) / np.maximum(error, 1e-30)
    crps = np.maximum(error, 1e-30) * (z * (2.0 * stats.norm.cdf(z) - 1.0) + 2.0 * stats.norm.pdf(z) - np.pi**-0.5)
    return np.array([crps, (observed - mean) ** 2, np.abs(z) <= 1.96])


def write_splits(cases: list[Case]) -> None:
    """Write each split for the peers: the value, whether it is known, and the coordinates."""
    shutil.rmtree(SPLITS, ignore_errors=True)
    SPLITS.mkdir(parents=True)
    for case in cases:
        for index, (known, held) in enumerate(case.splits):
            rows = np.append(known, held)
            table = [case.survey.values[rows], np.arange(len(rows)) < len(known), case.survey.points[rows]]
            np.savetxt(_file(case, index), np.column_stack(table), delimiter=",")


def run_peer(name: str) -> None:
    """Have a peer write its means and standard errors beside the splits."""
    if name == "gstat":
        measure(["Rscript", "benchmarks/gstat_intervals.R", SPLITS])
        return
    (FOLDER / RELEASE).mkdir(exist_ok=True)
    measure(["git", "archive", "-o", FOLDER / "release.tar", RELEASE, "kriging_core"])
    shutil.unpack_archive(FOLDER / "release.tar", FOLDER / RELEASE)
    measure([sys.executable, "benchmarks/interval_peers.py", name, SPLITS, FOLDER / RELEASE])


def peer(name: str, case: Case) -> Array:
    """Return a peer's scores over all the splits of a case, with NaN where it failed."""
    parts = []
    for index, (_, held) in enumerate(case.splits):
        file = _file(case, index).with_suffix(f".{name}")
        found = np.genfromtxt(file, delimiter=",").T if file.exists() else np.full((2, len(held)), np.nan)
        parts.append(normal_scores(case.survey.values[held], *found))
    return np.hstack(parts)


def by_roughness(case: Case, inside: Array) -> list[float]:
    """Return the coverage in each fifth of the scored points, by the spread of their eight nearest known values."""
    points, values = case.survey.points, case.survey.values
    spreads = [
        values[known][cKDTree(points[known]).query(points[held], 8)[1]].std(axis=1) for known, held in case.splits
    ]
    return [float(fifth.mean()) for fifth in np.array_split(inside[np.argsort(np.concatenate(spreads))], 5)]


def compare(case: Case) -> tuple[list[float], str]:
    """Return the CRPS and the RMSE over the release's and the coverage, for us and then for each peer."""
    ours = np.hstack([automatic(case, *split) for split in case.splits])
    release, numbers = peer("release", case).mean(axis=1), []
    for scores in (ours, peer("gstat", case), peer("gstlearn", case)):
        crps, square, coverage = scores.mean(axis=1)
        numbers += [crps / release[0], (square / release[1]) ** 0.5, 100.0 * coverage if np.isfinite(crps) else np.nan]
    fifths = by_roughness(case, ours[2])
    return [*numbers, 100.0 * release[2]], f"{100 * min(fifths):.1f} to {100 * max(fifths):.1f}" * (
        ours.shape[1] >= _LARGE
    )


def _file(case: Case, index: int) -> Path:
    name = "".join(letter for letter in case.survey.name if letter.isascii() and letter.isalnum())
    return SPLITS / f"{name}-{index}-{case.survey.last_axis}.csv"


def main() -> None:
    """Print a table of the real sets, and one of the simulated."""
    groups = list(real_cases()), list(gaussian_cases())
    write_splits([*groups[0], *groups[1]])
    for name in ("release", "gstat", "gstlearn"):
        run_peer(name)
    header = [f"{who} {what}" for who in ("Our", "gstat's", "gstlearn's") for what in ("CRPS", "RMSE", "%")]
    for cases in groups:
        numbers, fifths = zip(*map(compare, cases))
        rows = [
            [case.survey.name, *(f"{x:.3g}" for x in row), spread] for case, row, spread in zip(cases, numbers, fifths)
        ]
        means = (f"{np.nanmean(column):.3g} ± {np.nanstd(column):.2g}" for column in np.transpose(numbers))
        print_table(["Data", *header, "The release's %", "Our % by roughness"], [*rows, ["Mean", *means, ""]])


if __name__ == "__main__" and DATA.is_dir():
    main()
