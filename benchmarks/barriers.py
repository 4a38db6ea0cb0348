"""Kriging around barriers: its accuracy beside plain kriging and mgcv's soap film, and its speed beside SAGA."""

from __future__ import annotations

import sys

import numpy as np
from scipy.spatial.distance import cdist
from scipy.special import k1

from kriging_core import Barriers, Data, Model, krige
from scripts.layers import write_lines

from .contenders import Contenders
from .harness import DATA, FOLDER, Array, machine, measure, print_table

_BLOCKS, _DRAWS, _FOLDS = (15e3, 25e3, 40e3), 2, 5


def _table(name: str) -> Array:
    return np.loadtxt(DATA / name, delimiter=",", skiprows=1)


def _ring(name: str) -> Array:
    return np.vstack([line := _table(name)[:, :2], line[:1]])


def _spread(numbers: Array, digits: int) -> str:
    return f"{numbers.mean():.{digits}f} ± {numbers.std():.{digits}f}"


def horseshoe() -> None:
    """Print the scores over the 30 splits of Jin et al. (2024)."""
    cells, splits, rows = _table("horseshoe.csv"), _table("horseshoe_splits.csv").astype(int), []
    for name, model in (("With", Model(barriers=Barriers([_ring("horseshoe_boundary.csv")]))), ("Without", Model())):
        scores = []
        for split in np.unique(splits[:, 1]):
            known = np.isin(np.arange(len(cells)), splits[splits[:, 1] == split, 2])
            found, error = krige(Data(cells[known, :2], cells[known, 3]), model).estimate(cells[~known, :2])
            misses = np.abs(found - cells[~known, 3])
            scores.append([np.sqrt(np.mean(misses**2)), 100.0 * np.mean(misses <= 1.96 * error)])
        rows.append([f"{name} the barrier", *map(_spread, np.transpose(scores), (4, 1))])
    print_table(["Horseshoe", "RMSE", "% inside"], rows)


def aral() -> None:
    """Print the RMSE on held-out squares of several sizes."""
    table, shore, scores = _table("aral.csv"), _ring("aral_boundary.csv"), []
    points, values, files = table[:, :2], table[:, 4], [FOLDER / f"aral_{part}.csv" for part in ("in", "shore", "out")]
    np.savetxt(files[1], shore / 1e3, delimiter=",")
    for seed, side in enumerate(_BLOCKS * _DRAWS):
        rng, found = np.random.default_rng(seed), np.zeros((3, len(values)))
        blocks = np.unique((points + rng.uniform(0.0, side, 2)) // side, axis=0, return_inverse=True)[1].ravel()
        folds = rng.permutation(blocks.max() + 1)[blocks] % _FOLDS
        for held in (folds == fold for fold in range(_FOLDS)):
            for row, model in enumerate((Model(barriers=Barriers([shore])), Model())):
                found[row, held] = krige(Data(points[~held], values[~held]), model).predict(points[held])
        np.savetxt(files[0], np.column_stack([points / 1e3, values, folds]), delimiter=",")
        measure(["Rscript", "benchmarks/soap_film.R", *files])
        found[2] = np.genfromtxt(files[2])
        scores.append(np.sqrt(np.mean((found - values)[:, np.isfinite(found[2])] ** 2, axis=1)))
        print(side, scores[-1], file=sys.stderr, flush=True)
    print_table(["Aral, with the shore", "Without", "Soap film"], [[_spread(one, 3) for one in np.transpose(scores)]])


def far_off() -> None:
    """Print the largest difference from plain kriging on simulated fields, in standard deviations."""
    wall, rows = Barriers([[[-3000.0, -500.0], [-3000.0, 1500.0]]]), []
    for count, nugget, reach in (
        (100, 0.05, 600),
        (300, 0.05, 300),
        (300, 0.001, 300),
        (300, 0.0, 300),
        (3000, 0.05, 150),
    ):
        text, gaps = f"nugget({nugget}) + matern(1, {reach}, smoothness=1)", []
        for rng in map(np.random.default_rng, range(4)):
            points, targets = rng.uniform(0.0, 1000.0, (count, 2)), rng.uniform(0.0, 1000.0, (3000, 2))
            lags = 4.0 * np.maximum(cdist(points, points), 1e-9) / reach
            values = np.linalg.cholesky(lags * k1(lags) + (nugget + 1e-10) * np.eye(count)) @ rng.normal(size=count)
            ours, plain = (
                np.array(krige(Data(points, values), Model(text, barriers=one)).estimate(targets))
                for one in (wall, None)
            )
            gaps.append(np.abs(ours - plain).max(axis=1) / values.std())
        rows.append([count, f"`{text}`", *(_spread(one, 3) for one in np.transpose(gaps))])
    print_table(["Points", "Model", "Prediction", "Standard error"], rows)


def shore() -> None:
    """Print whole runs on 10,000 points, with a ragged island and a ragged shore of 100,000 vertices in all."""
    case, turns = Contenders(10_000), np.linspace(0.0, 2.0 * np.pi, 50_000)
    phases = np.random.default_rng(0).uniform(0.0, 7.0, 12)
    ragged = 1.0 + sum(
        0.1 * 0.56**octave * np.sin(3 * 2**octave * turns + phase) for octave, phase in enumerate(phases)
    )
    ring = np.column_stack([np.cos(turns), np.sin(turns)]) * np.reshape(ragged, (-1, 1))
    ring[-1] = ring[0]
    lines = write_lines(FOLDER / "shore.gpkg", [500.0 + radius * ring for radius in (150.0, 480.0)])
    job = {"BARRIERS": lines, "VARIOGRAM": "", "OUTPUT_ERROR": FOLDER / "error.tif"}
    runs = {
        "SAGA, nearest 32, without barriers or an error map": case.saga()[0],
        "Ours, with the fit and the error map": measure(case.command(**job), case.qgis.environment),
        "The same to four million cells": measure(case.command(**job, PIXEL_SIZE=0.5), case.qgis.environment),
    }
    print_table(
        ["Run", "Seconds", "GB"], [[name, f"{one.seconds:.1f}", f"{one.gigabytes:.2f}"] for name, one in runs.items()]
    )


if __name__ == "__main__":
    FOLDER.mkdir(parents=True, exist_ok=True)
    print(f"On {machine()}.")
    for part in (*[horseshoe, aral] * DATA.is_dir(), far_off, shore):
        if part.__name__ in (sys.argv[1:] or [part.__name__]):
            part()
