"""The step that merges the measurements into distinct sites, and finds the stations of any lines."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from .._data.channel import Channel
from .._data.measurements import Data
from .._data.problem import Problem
from .._data.sites import OnLines, Sites, merge_sites
from .._data.transforms import Transform
from .._geometry.barriers.walls import Walls
from .._geometry.frames import Embedding, Frame
from .._geometry.globe import Globe
from .._geometry.regions import Region
from .._geometry.rivers.reach import ELONGATION
from .._geometry.spacing import Spacing
from .._methods.table import check_machine
from .._runtime.arrays import Flags, Integers, as_numbers
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .model import Model, transform_of
from .step import Draft

_STRIDE = 6.0  # median distances from a cell to a site. Closer stations would make the ground seem smooth.
_FLAT = 2.0  # degrees from the centre; the tangent plane then shortens distances by under 0.1%
_CHANNEL = (
    "The points lie on {sections:,} cross-sections, which are about {width:.3g} long. Distances were measured along "
    "and across the channel, and the bed was taken to change {times:g} times as fast across as along."
)
_FEWEST_POINTS = 20  # that can be fitted without the lines
_FAR = 0.25  # of the diagonal of the points' box
_REPEATS = "{count:,} measurements lie at {sites:,} sites. Repeats are averaged."


def locate(draft: Draft, monitor: Monitor) -> Draft:
    """Find the sites, with their values on the scale of any transform that is given."""
    transform = transform_of(draft.model)
    sites, embedding = sites_of(draft.kriged, transform, draft.solver.tolerance, draft.model.channel)
    check_machine(draft.solver.method, len(sites.values))
    draft = replace(draft, sites=sites, embedding=embedding, transform=transform)
    if channel := draft.model.channel:
        message = Message(_CHANNEL, sections=channel.sections, width=channel.width, times=ELONGATION)
        draft = draft.warning("channel", *channel.warnings).noting("channel", "sections", message)
    if draft.kriged.lines is None and len(sites.values) < len(sites.site_of):
        return draft.noting("sites", "averaged", Message(_REPEATS, count=len(sites.site_of), sites=len(sites.values)))
    return draft


def sites_of(
    data: Data, transform: Transform, tolerance: float, channel: Channel | None = None
) -> tuple[Sites, Embedding]:
    """Return the sites of complete measurements, and what their coordinates mean."""
    space = data.space
    outline = None if space.outline is None else as_numbers(space.outline, "outline")
    globe = Globe.around(space.ellipsoid, data.points, outline, tolerance) if space.ellipsoid and not channel else None
    embedding = Embedding(globe, space.last_axis, channel._reach if channel else None)
    values = transform.forward(transform.observed(data.values))
    sites = merge_sites(embedding.cartesian(data.points), values, data.covariates)
    if data.lines is not None:
        sites = replace(sites, on_lines=_on_lines(sites, data.lines, embedding)).pooled(values)
    return replace(sites, is_on_globe=bool(globe) and (data.points.shape[1], len(sites.origin)) == (2, 3)), embedding


def _on_lines(sites: Sites, lines: Integers, embedding: Embedding) -> OnLines:
    """Cut each line into stretches, whose middle samples are their stations. The rows run along the lines."""
    rows = np.flatnonzero(lines >= 0)
    own = sites.site_of[rows]
    line = np.unique(lines[rows], return_inverse=True)[1]
    steps = np.linalg.norm(np.diff(sites.points[own], axis=0), axis=1)[np.diff(line) == 0]
    is_near = _are_near(sites, lines)
    stride = _STRIDE * Spacing(sites.points[is_near], embedding.centre(sites.origin)).gap
    counts = np.bincount(line)
    stretches = np.clip(np.round(counts * (np.median(steps) if len(steps) else 0.0) / (stride or 1.0)), 1, counts)
    firsts = (np.cumsum(counts) - counts)[line]
    lengths = (counts / stretches)[line]
    middles = firsts + ((np.arange(len(rows)) - firsts) // lengths + 0.5) * lengths
    numbers = np.full(len(sites.values), -1)
    stations = np.arange(len(sites.values))
    middles = own[np.minimum(middles.astype(np.int64), firsts + counts[line] - 1)]
    numbers[own], stations[own] = lines[rows], middles
    stations[middles] = middles  # where lines meet, they share a site
    if not is_near.all():
        kept = np.unique(stations[is_near & (numbers >= 0)] if (is_near & (numbers >= 0)).any() else own[:1])
        is_left = ~np.isin(stations, kept) & (numbers >= 0)
        stations[is_left] = kept[cKDTree(sites.points[kept]).query(sites.points[is_left])[1]]
    return OnLines(numbers, stations)


def _are_near(sites: Sites, lines: Integers) -> Flags:
    """Return which sites have a say in the model. A shore has none where it runs far beyond the points."""
    points = sites.points[sites.site_of[lines < 0]]
    samples = sites.site_of[lines >= 0]
    is_shore = not (np.ptp(lines[lines >= 0]) and np.ptp(sites.values[samples]))
    if len(points) < _FEWEST_POINTS or not is_shore:
        return np.ones(len(sites.values), bool)
    box = Region.around(points)
    beyond = sites.points - np.clip(sites.points, box.low, box.high)
    return np.asarray(np.linalg.norm(beyond, axis=1) <= _FAR * box.diagonal)


def pool(sites: Sites, data: Data, transform: Transform, nugget: float | None) -> Sites:
    """Return the sites with their measurements' values and errors. An unknown nugget counts as a typical error."""
    observed = transform.observed(data.values)
    if data.errors is None:
        return sites.pooled(transform.forward(observed))
    variances = (data.errors * transform.slope(observed)) ** 2
    typical = float(np.median(variances)) if nugget is None else nugget
    return sites.pooled(transform.forward(observed), variances, typical)


def walls_of(model: Model, sites: Sites, embedding: Embedding) -> Walls | None:
    """Return the model's barriers, if it has any lines."""
    if not (model.barriers and model.barriers.lines):
        return None
    return Walls.of(model.barriers, Frame(embedding, sites.origin, sites.stretch))


def on_a_plane(sites: Sites, embedding: Embedding, model: Model) -> tuple[Sites, Embedding]:
    """Return a small survey on the globe without its heights, for the automatic choices.

    Whether it is solved on a plane depends on the targets, and the choices must not.
    """
    globe = embedding.globe
    if not (globe and sites.is_on_globe and globe.radius < _FLAT and model.barriers is None):
        return sites, embedding
    flat = replace(
        sites, points=sites.points[:, :2].copy(), origin=sites.origin[:2], stretch=np.ones(2), is_on_globe=False
    )
    return flat, replace(embedding, globe=replace(globe, axes=globe.axes[:2]))


def revalued(problem: Problem, data: Data) -> Problem:
    """Return the problem with other measurements at the same places."""
    sites = pool(problem.sites, data, problem.transform, problem.variogram.nugget)
    if problem.drift.monomials:
        return replace(problem, sites=sites, drift=replace(problem.drift, level=sites.mean))
    return replace(problem, sites=about_mean(sites, problem.drift.level))


def about_mean(sites: Sites, mean: float | None) -> Sites:
    """Return the sites for any known mean. Where the values are one constant, its distance is their only scale."""
    return sites if mean is None or sites.spread else replace(sites, spread=abs(sites.mean - mean))
