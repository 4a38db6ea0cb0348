"""What barriers cannot serve, and what is untidy about their lines or about the points beside them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..._data.measurements import Data, rows_of
from ..._data.sites import extent
from ..._geometry.barriers.mesh import Mesh
from ..._geometry.barriers.walls import Barriers, Walls
from ..._geometry.frames import Embedding, Frame
from ..._geometry.globe import Globe
from ..._inference.fixed import Fixed
from ..._runtime.arrays import Flags, Floats, Integers
from ..._runtime.errors import KrigingError
from ..._runtime.messages import Message
from ..._runtime.monitor import Monitor
from ..._solvers.barriers.field import FINE, MATERN
from ..._variogram.model import Variogram

_ON_THE_LINE, _ASHORE = 1e-6, 0.01  # of the points' extent
_RINGS, _RAYS = 9, 12  # of places that are tried round a point, between those two distances
_ROOMY = 100.0  # a part with so many times the area within reach of its points is not what they sample
_NEARLY_CLOSED = 0.05  # of a line's length
_NAMED = 3
_SIDELESS = (
    "{count:,} of {total:,} points lie exactly on a line of BARRIERS, and were skipped. Move each to its side. Look at "
    "{places}."
)
_IN_A_POCKET = (
    "{count:,} of {total:,} points lie in a pocket of BARRIERS too small for the lattice, and were skipped. Simplify "
    "the lines. Look at {places}."
)
_MOVED = (
    "{count:,} of {total:,} points lie on or just beyond a shore of BARRIERS, and were taken to be on the side of the "
    "others. Look at {places}."
)
_OPEN_RING = (
    "A line of BARRIERS is nearly a ring, but is open at {places}. Correlation may pass there, and the map covers both "
    "sides. If it is a shore, close it or give it as a polygon."
)
_NARROW_GAP = (
    "Lines of BARRIERS nearly meet at {places}. So narrow a gap may count as open or as closed. Join the lines, or "
    "widen the gap."
)


def check_model(variogram: Variogram | Fixed) -> None:
    """Refuse a model that the lattice cannot serve."""
    if isinstance(variogram, Fixed) and variogram.model not in ("auto", "matern"):
        raise KrigingError(
            "MODEL={model} cannot go around BARRIERS. Set MODEL=matern or MODEL=auto.", model=variogram.model
        )
    if isinstance(variogram, Variogram) and [term.shape for term in variogram.terms] not in ([], [MATERN]):
        raise KrigingError(
            "With BARRIERS, VARIOGRAM takes a nugget and one Matérn term of smoothness 1, as in "
            "nugget(0.05) + matern(1, 200, smoothness=1). Give such a one, or leave it blank to have it fitted."
        )


def tidied(data: Data, barriers: Barriers, monitor: Monitor) -> tuple[Data, Flags, list[Message]]:
    """Return complete measurements that each have a clear side of the barriers, which they are, and warnings."""
    ellipsoid = data.space.ellipsoid
    kept = np.ones(len(data.values), bool)
    embedding = Embedding(Globe.around(ellipsoid, data.points, None, 1.0) if ellipsoid else None)
    origin = embedding.cartesian(data.points[:1])[0]
    frame = Frame(embedding, origin, np.ones(len(origin)))
    walls = Walls.of(barriers, frame)
    points = walls.flat(frame.place(data.points))
    mesh = walls.mesh(points, FINE.nodes_for(len(points)), FINE.growth, monitor)
    size = extent(points)
    parts = _parts_at(mesh, points, monitor)
    warnings = list(_gaps(barriers, walls, frame, mesh))
    if mesh.is_whole.all():
        warnings.append(Message("No line of BARRIERS comes near the points. If that is a surprise, check its CRS."))

    angles = (np.arange(_RAYS) + 0.37) * 2.0 * np.pi / _RAYS
    offsets = (
        size
        * np.geomspace(_ON_THE_LINE, _ASHORE, _RINGS)[:, None, None]
        * np.column_stack([np.cos(angles), np.sin(angles)])
    )
    is_close = _is_beside(mesh, points, offsets[-1, ::2], monitor)
    close = np.flatnonzero(is_close)
    is_on_line, is_by_line = (
        np.isin(np.arange(len(points)), close[_is_beside(mesh, points[close], offsets[ring], monitor)])
        for ring in (0, _RINGS // 2)
    )
    # The points of a shore fall to either side by rounding, so they do not tell which is sampled.
    is_telling = ~is_by_line | is_by_line.all()
    counts, clear = (np.bincount(parts[rows] + 1, minlength=len(mesh.parts) + 1) for rows in (is_telling, ~is_close))
    areas = np.bincount(mesh.parts + 1, mesh.areas, len(counts))
    is_sampled = (
        (clear > 0)
        | ((counts > 0) & (areas < _ROOMY * counts * (_ASHORE * size) ** 2))
        | (counts > 0.25 * counts.sum())
    )
    is_sampled[0] = False

    doubted = np.flatnonzero(is_on_line | (is_close & ~is_sampled[parts + 1]))
    moved = data.points.copy()
    tried = points[doubted, None] + offsets.reshape(-1, 2)
    is_good = is_sampled[_parts_at(mesh, tried.reshape(-1, 2), monitor) + 1].reshape(tried.shape[:2])
    is_of_line = np.zeros(len(points), bool) if data.lines is None else data.lines >= 0
    has_two_sides = is_good[:, :_RAYS].all(axis=1) & is_on_line[doubted]
    if len(creased := points[doubted[has_two_sides & is_of_line[doubted]]]) > 1:  # a point on such a line is one of it
        tree = cKDTree(creased)
        step = np.median(tree.query(creased, [2])[0])
        is_of_line[doubted] |= has_two_sides & (tree.query(points[doubted])[0] <= step)
    kept[doubted[has_two_sides & ~is_of_line[doubted]]] = False
    # A line that is a barrier too holds on both sides, so its samples go to each in turn.
    is_good[has_two_sides & (doubted % 2 == 1), : _RAYS // 2] = False
    sideless = data.points[~kept]
    rows = np.flatnonzero(is_good.any(axis=1) & kept[doubted])
    moved[doubted[rows]] += _in_users_units(
        offsets.reshape(-1, 2)[is_good[rows].argmax(axis=1)], doubted[rows], data, walls, frame
    )
    is_lost = (parts < 0) & kept & ~np.isin(np.arange(len(points)), doubted[rows])
    ashore = data.points[doubted[rows]][~is_of_line[doubted[rows]]]
    for places, template in ((sideless, _SIDELESS), (data.points[is_lost], _IN_A_POCKET), (ashore, _MOVED)):
        if len(places):
            warnings.append(Message(template, count=len(places), total=len(points), places=_named(places)))
    kept &= ~is_lost
    if not kept.any():
        raise KrigingError("No point is left. {cause}", cause=warnings[-1])
    space = replace(data.space, outline=None)  # barriers that lie far off need the whole globe
    return rows_of(replace(data, points=moved, space=space), kept), kept, warnings


def _parts_at(mesh: Mesh, places: Floats, monitor: Monitor) -> Integers:
    """Return the part that each place lies in, or -1 if it sees no node."""
    weights = mesh.weights(places, monitor=monitor)
    return np.where(np.diff(weights.indptr), mesh.parts[np.append(weights.indices, 0)[weights.indptr[:-1]]], -1)


def _is_beside(mesh: Mesh, points: Floats, offsets: Floats, monitor: Monitor) -> Flags:
    """Return which points have a wall within one of some offsets."""
    is_beside = mesh.index.cuts_box(points - np.abs(offsets).max(), points + np.abs(offsets).max())
    near = points[is_beside]
    is_beside[is_beside] = np.any(
        [mesh.index.blocks(near - offset, near + offset, monitor=monitor) for offset in offsets], axis=0
    )
    return is_beside


def _in_users_units(offsets: Floats, rows: Integers, data: Data, walls: Walls, frame: Frame) -> Floats:
    """Return small offsets on the plane as offsets of some of the users' points."""
    if walls.centre is None or not len(rows):
        return offsets
    here, east, north = (walls.flat(frame.place(data.points[rows] + step)) for step in ([0, 0], [1e-5, 0], [0, -1e-5]))
    return 1e-5 * np.linalg.solve(np.stack([east - here, here - north], axis=2), offsets[..., None])[..., 0]


def _gaps(barriers: Barriers, walls: Walls, frame: Frame, mesh: Mesh) -> Iterator[Message]:
    """Yield warnings about rings that are not closed, and about ends that nearly meet."""
    lines = [line for line in barriers.lines if (line[0] != line[-1]).any()]
    rings = [
        line[0]
        for line in lines
        if np.linalg.norm(line[0] - line[-1]) < _NEARLY_CLOSED * np.linalg.norm(np.diff(line, axis=0), axis=1).sum()
    ]
    ends, counts = np.unique(np.reshape([line[[0, -1]] for line in lines], (-1, 2)), axis=0, return_counts=True)
    loose = {tuple(end) for end in ends[counts == 1].tolist()}
    if rings := [start for start in rings if tuple(start.tolist()) in loose]:
        yield Message(_OPEN_RING, places=_named(np.array(rings)))
    elif len(ends := ends[counts == 1]) > 1:
        places = walls.flat(frame.place(ends))
        gaps = cKDTree(places).query(places, [2])[0][:, 0]
        cell = min(np.diff(line).min() for line in mesh.lines)
        if (is_narrow := (gaps < 2.0 * cell) & (gaps > 1e-4 * cell)).any():
            yield Message(_NARROW_GAP, places=_named(ends[is_narrow]))


def _named(places: Floats) -> str:
    listed = ", ".join(f"({x:.10g}, {y:.10g})" for x, y in places[:_NAMED])
    return Message("{places} and elsewhere", places=listed) if len(places) > _NAMED else listed
