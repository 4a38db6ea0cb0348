"""The typical error that a map states, over its true RMSE, for surveys that are cut from known grounds."""

from __future__ import annotations

import warnings
from collections.abc import Iterator

import numpy as np
from scipy.spatial import cKDTree

from kriging_core import Data, Model, SampledArea, krige

from .harness import DATA, Array, print_table
from .held_out import columns_of

_DRAWS = 3


def grounds() -> Iterator[tuple[str, Array]]:
    """Yield each ground's rows of x, y and the value."""
    heights = np.loadtxt(DATA / "volcano.txt")
    yield "Volcano", np.column_stack([10.0 * np.indices(heights.shape).reshape(2, -1).T, heights.ravel()])
    yield "Lidar ground", columns_of("lidar_ground.csv", "x", "y", "z")
    yield "Walker Lake", columns_of("walker_lake.csv", "X", "Y", "V")


def layouts(rng: np.random.Generator) -> Iterator[tuple[str, Array]]:
    """Yield places in the unit square."""
    sections = np.column_stack([rng.random(800), (rng.random() + rng.integers(8, size=800)) / 8.0])
    yield "Random", rng.random((300, 2))
    yield "Clusters", rng.random((30, 2))[rng.integers(30, size=400)] + rng.normal(0.0, 0.02, (400, 2))
    yield "Sections", sections
    yield "Crossing lines", np.vstack([sections[:400], sections[400:, ::-1]])
    yield "Lopsided", rng.random((400, 2)) ** [3.0, 1.0]


def ratios(ground: Array, places: Array, rng: np.random.Generator) -> tuple[float, float]:
    """Return `map_rmse` and `rmse`, each over the true RMSE in the sampled area."""
    wanted = ground[:, :2].min(axis=0) + places * np.ptp(ground[:, :2], axis=0)
    rows = np.unique(cKDTree(ground[:, :2]).query(wanted)[1])
    data = Data(ground[rows, :2], ground[rows, 2])
    others = rng.permutation(np.delete(ground, rows, axis=0))[:4000]
    others = others[SampledArea(data).covers(others[:, :2])]
    surface = krige(data, Model.automatic())
    true = np.sqrt(np.mean((surface.predict(others[:, :2]) - others[:, 2]) ** 2))
    validation = surface.cross_validate(map_distances=True)
    return validation.map_rmse / true, validation.rmse / true


def main() -> None:
    """Print the least and the greatest ratio of each layout."""
    found: dict[str, list[tuple[float, float]]] = {}
    for _, ground in grounds():
        for rng in map(np.random.default_rng, range(_DRAWS)):
            for name, places in layouts(rng):
                found.setdefault(name, []).append(ratios(ground, places, rng))
    rows = [
        [name, *(f"{one.min():.2f} to {one.max():.2f}" for one in np.transpose(own))] for name, own in found.items()
    ]
    print_table(["Layout", "`map_rmse`", "`rmse`"], rows)


if __name__ == "__main__" and DATA.is_dir():
    warnings.simplefilter("ignore")
    main()
