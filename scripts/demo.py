"""Krige a generated survey of 100,000 points through qgis_process, and draw the result."""

from __future__ import annotations

import time
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray

from .layers import Raster, write_points
from .private_qgis import CHECKOUT, PrivateQgis

_CORNER = np.array([500_000.0, 5_200_000.0])
_SIDE = 10_000.0


def survey(count: int) -> tuple[NDArray[Any], NDArray[Any]]:
    """Return noisy heights of made-up hills, along winding tracks and at a few spots between them."""
    rng = np.random.default_rng(7)
    tracks = 50
    headings = rng.uniform(0.0, 7.0, (tracks, 1)) + np.cumsum(rng.normal(0.0, 0.03, (tracks, count // tracks)), axis=1)
    steps = 5.0 * np.stack([np.cos(headings), np.sin(headings)], axis=-1)
    points = (rng.uniform(0.0, _SIDE, (tracks, 1, 2)) + np.cumsum(steps, axis=1)).reshape(-1, 2) % _SIDE
    points[::50] = rng.uniform(0.0, _SIDE, (len(points[::50]), 2))
    waves = rng.normal(size=(200, 2)) / 1200.0 / np.sqrt(rng.chisquare(2, size=(200, 1)) / 2.0)
    heights = 400.0 + 6.0 * sum(np.cos(points @ wave + rng.uniform(0.0, 7.0)) for wave in waves)
    return points + _CORNER, heights + rng.normal(0.0, 3.0, len(points))


def draw(points: NDArray[Any], heights: NDArray[Any], raster: Raster, path: Path) -> None:
    """Draw the points beside the raster."""
    figure = Figure(figsize=(9.0, 4.2), layout="constrained")
    before, after = figure.subplots(1, 2, sharex=True, sharey=True)
    colours: dict[str, Any] = {"cmap": "viridis", "vmin": heights.min(), "vmax": heights.max()}
    before.scatter(points[:, 0], points[:, 1], c=heights, s=1.5, linewidths=0, **colours)
    image = after.imshow(raster.values, extent=(raster.x[0], raster.x[-1], raster.y[-1], raster.y[0]), **colours)
    after.contour(raster.x, raster.y, raster.values, levels=10, colors="white", linewidths=0.3)
    before.set(title=f"{len(points):,} measurements", aspect="equal", xticks=[], yticks=[])
    after.set(title="Ordinary kriging, no settings")
    figure.colorbar(image, ax=after, label="height (m)")
    figure.savefig(path, dpi=100)


def main() -> None:
    """Run the demo in build/demo."""
    folder = CHECKOUT / "build" / "demo"
    folder.mkdir(parents=True, exist_ok=True)
    points, heights = survey(100_000)
    layer = write_points(folder / "points.gpkg", points, height=heights)
    print("Kriging 100,000 points. The first run also compiles the kernels.", flush=True)
    qgis = PrivateQgis(CHECKOUT / "build" / ".qgis").enable()
    start = time.perf_counter()
    results = qgis.run("fastkriging:ordinarykriging", INPUT=layer, FIELD="height", OUTPUT=folder / "map.tif")
    print(f"Done in {time.perf_counter() - start:.1f} s, with {results['FITTED_VARIOGRAM']}")
    draw(points, heights, Raster(results["OUTPUT"]), folder / "map.png")
    print(f"The raster is {results['OUTPUT']}\nA picture of it is {folder / 'map.png'}")


if __name__ == "__main__":
    main()
