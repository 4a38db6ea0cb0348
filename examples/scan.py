"""Rebuild a 3D scan as the zero level of a kriged field, and draw it.

    python -m examples.scan bunny.obj bunny.png

Each vertex gets the value 0, and points just inside and outside it get -1 and 1.
"""

from __future__ import annotations

import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray
from scipy import ndimage
from scipy.spatial import cKDTree

import kriging_core

Array = NDArray[Any]

_CELLS = 200


def read_mesh(path: Path) -> tuple[Array, Array]:
    """Return the vertices of an OBJ file that belong to a triangle, and their unit normals."""
    rows = [line.split() for line in path.read_text().splitlines()]
    vertices = np.array([row[1:4] for row in rows if row[:1] == ["v"]], float)
    faces = np.array([[int(corner.split("/")[0]) - 1 for corner in row[1:4]] for row in rows if row[:1] == ["f"]])
    a, b, c = vertices[faces.T]
    normals = np.zeros_like(vertices)
    np.add.at(normals, faces, np.cross(b - a, c - a)[:, None])
    lengths = np.linalg.norm(normals, axis=1)
    return vertices[lengths > 0], normals[lengths > 0] / lengths[lengths > 0, None]


def signed_points(vertices: Array, normals: Array) -> tuple[Array, Array]:
    """Return points on and off the surface, with their values. One that comes close to another part is dropped."""
    tree = cKDTree(vertices)
    step = float(np.median(tree.query(vertices, k=[2])[0]))
    points, values = [vertices], [np.zeros(len(vertices))]
    for side in (-1.0, 1.0):
        moved = vertices + side * step * normals
        points.append(moved[tree.query(moved)[0] > 0.9 * step])
        values.append(np.full(len(points[-1]), side))
    return np.concatenate(points), np.concatenate(values)


def shaded(field: Array, cell: Array) -> Array:
    """Return the zero level as it is seen from the far end of the last axis, lit from the upper left."""
    field = field[..., ::-1]
    first = np.maximum(np.argmax(field < 0.0, axis=2), 1)
    across, up = np.indices(first.shape)
    outside, inside = field[across, up, first - 1], field[across, up, first]
    hits = [across, up, first - np.clip(inside / (inside - outside), 0.0, 1.0)]
    normals = np.array([ndimage.map_coordinates(slope, hits, order=1) for slope in np.gradient(field, *cell)])
    light = np.einsum("i,ijk->jk", [-0.4, 0.5, -0.77], normals) / np.linalg.norm(normals, axis=0)
    return np.where(inside < 0.0, np.maximum(light, 0.0), np.nan).T


def main(source: str, picture: str) -> None:
    """Krige, evaluate and draw, and say how long that took."""
    vertices, normals = read_mesh(Path(source))
    points, values = signed_points(vertices, normals)
    margin = 0.04 * np.ptp(points, axis=0)
    axes = np.linspace(points.min(axis=0) - margin, points.max(axis=0) + margin, _CELLS).T
    cells = np.stack(np.meshgrid(*axes, indexing="ij"), axis=-1).reshape(-1, 3)

    start = time.perf_counter()
    surface = kriging_core.fit(points, values, variogram="linear(1)")  # without a sill, the sign holds far away
    solved = time.perf_counter()
    field = surface.predict(cells).reshape((_CELLS,) * 3)
    done = time.perf_counter()
    print(f"Solved for {len(points):,} points in {solved - start:.1f} s, with a residual of {surface.residual:.0e}.")
    print(f"Evaluated {len(cells):,} cells in {done - solved:.1f} s.")

    figure = Figure(figsize=(10.0, 4.0), layout="constrained")
    views = ("Front", field, [0, 1, 2]), ("Side", field[::-1].transpose(2, 1, 0), [2, 1, 0])
    for panel, (title, turned, order) in zip(figure.subplots(1, 2, width_ratios=np.ptp(axes, axis=1)[::2]), views):
        image = shaded(turned, np.diff(axes)[order, 0])
        panel.imshow(image, "copper", origin="lower", extent=axes[order[:2]][:, [0, -1]].ravel(), vmin=-0.15)
        panel.set(title=title, xticks=[], yticks=[])
    figure.savefig(picture, dpi=100)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
