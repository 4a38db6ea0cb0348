"""The integrals of a surface's square, of its slope's and of its curvature's, over what walls leave of a mesh."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..._geometry.barriers.mesh import Mesh
from ..._runtime.arrays import Flags, Floats, Integers

# Poisson's ratio of the plate: the share of its bending that is the Laplacian's square. It matters at the walls alone.
# Towards 1 an edge flaps, and towards 0 the surface is slow to turn round a headland.
_POISSON = 0.5


def energies(mesh: Mesh) -> list[sparse.csr_matrix]:
    """Return the matrices of those three, and then one with an entry for each pair of nodes that share a cell."""
    count = len(mesh.places)
    (first, second, conductance) = mesh.links
    slopes = _squares(np.column_stack([first, second]), np.sqrt(conductance)[:, None] * [1.0, -1.0], count)
    cells = np.flatnonzero(mesh.is_whole)
    corners = mesh.members(cells)[1][: 4 * len(cells)].reshape(-1, 4)
    is_held = np.bincount(corners.ravel(), minlength=count) > 0
    areas = np.outer(*map(np.diff, mesh.lines)).ravel()[cells]
    bending = _squares(corners, np.sqrt(2.0 / areas)[:, None] * [1.0, -1.0, -1.0, 1.0], count)
    bending += _curvature(mesh, 0, is_held) + _curvature(mesh, 1, is_held)
    # A node that no whole cell holds, as in a channel, would flap. It follows the mean of its neighbours.
    (across, up) = mesh.is_open
    is_inner = np.zeros(mesh.shape, bool)
    is_inner[1:-1, 1:-1] = across[1:, 1:-1] & across[:-1, 1:-1] & up[1:-1, 1:] & up[1:-1, :-1]
    shares = np.where(is_held, _POISSON * np.pad(is_inner.ravel(), (0, count - is_inner.size)), 1.0)
    bending = (1.0 - _POISSON) * bending + slopes @ sparse.diags(shares / mesh.areas) @ slopes
    which, nodes = mesh.members(np.arange(mesh.is_whole.size))
    cells_of = sparse.csr_matrix((np.ones(len(nodes)), (which, nodes)), (mesh.is_whole.size, count))
    return [sparse.diags(mesh.areas).tocsr(), slopes, bending, (cells_of.T @ cells_of).tocsr()]


def _curvature(mesh: Mesh, axis: int, is_held: Flags) -> sparse.csr_matrix:
    """Return the squares of the second differences along an axis."""
    is_open = np.moveaxis(mesh.is_open[axis], axis, 0)
    lengths = np.diff(mesh.lines[axis])
    before, across = np.nonzero(is_open[:-1] & is_open[1:])
    middles = np.ravel_multi_index((before + 1, across)[:: 1 - 2 * axis], mesh.shape)
    stride = (mesh.shape[1], 1)[axis]
    left = 1.0 / lengths[before]
    right = 1.0 / lengths[before + 1]
    factors = is_held[middles] * np.sqrt(mesh.areas[middles]) / mesh.sides[middles, axis]
    rows = np.column_stack([left, -left - right, right]) * factors[:, None]
    return _squares(middles[:, None] + [-stride, 0, stride], rows, len(mesh.places))


def _squares(nodes: Integers, factors: Floats, count: int) -> sparse.csr_matrix:
    """Return the matrix of the sum of the squares of some rows, each a sum of factors times nodes."""
    starts = np.arange(len(nodes) + 1) * nodes.shape[1]
    rows = sparse.csr_matrix((factors.ravel(), nodes.ravel(), starts), (len(nodes), count))
    return (rows.T @ rows).tocsr()
