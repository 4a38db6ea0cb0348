"""Made-up surveys to practise on. Each is a table, whose column WKT has the geometry in the CRS of EPSG."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..algorithms._framework.arrays import Floats

Table = dict[str, list[Any]]
EPSG = 32633
_CORNER = np.array([500_000.0, 5_200_000.0])
_YARD, _PILE = np.array([-500.0, 0.0]), np.array([40.0, 22.0])  # its corner, and the half axes of the toe


def soil() -> Table:
    """Return points along a valley, with a skewed field, a plain one, and one that holds a typing error."""
    rng = np.random.default_rng(5)
    count = 260
    along = rng.uniform(0.0, 3000.0, count)
    points = np.column_stack([along, _valley_side(along) + rng.uniform(0.0, 1100.0, count)])
    lead = 45.0 * np.exp(0.85 * _field(points, 300.0, rng) + rng.normal(0.0, 0.2, count))
    acidity = 6.4 + 0.5 * (_field(points, 450.0, rng) + rng.normal(0.0, 0.25, count))
    clay = 22.0 + 4.0 * (_field(points, 450.0, rng) + rng.normal(0.0, 0.25, count))
    clay[17] *= 10.0
    return _table(_points(points), lead=lead.round(1), pH=acidity.round(2), clay=clay.round(1))


def parcels() -> Table:
    """Return four parcels that fill the valley of `soil`."""
    rings = []
    for start in (0.0, 750.0, 1500.0, 2250.0):
        along = np.linspace(start, start + 750.0, 12)
        side = np.column_stack([along, _valley_side(along)])
        rings.append(np.vstack([side, side[::-1] + np.array([0.0, 1100.0])]))
    return _table(list(map(_polygon, rings)), name=["West", "Mill", "Church", "East"])


def gauges() -> Table:
    """Return a week of rain in millimetres. It has dry ground, and a fifth of the readings are missing."""
    rng = np.random.default_rng(1)
    sites = rng.uniform(0.0, 40_000.0, (90, 2))
    rain = np.concatenate([np.maximum(6.0 * _field(sites, 9000.0, rng) + wet, 0.0) for wet in (2, 9, 14, 6, 0, 3, 8)])
    dates = np.repeat(np.arange("2025-05-01", "2025-05-08", dtype="datetime64[D]").astype(str), len(sites))
    is_read = rng.uniform(size=len(rain)) < 0.8
    return _table(_points(np.tile(sites, (7, 1))[is_read]), date=dates[is_read], rain=rain[is_read].round(1))


def catchments() -> Table:
    """Return three catchments amid the `gauges`."""
    rings = (
        [(4, 5), (19, 3), (21, 19), (12, 24), (3, 18)],
        [(19, 3), (36, 7), (37, 25), (21, 19)],
        [(12, 24), (21, 19), (37, 25), (31, 37), (10, 35)],
    )
    return _table([_polygon(1000.0 * np.array(ring)) for ring in rings], name=["Alder", "Birch", "Cedar"])


def harvest() -> Table:
    """Return a harvester's log in tonnes per hectare, in the order of driving, with stops and spikes."""
    rng = np.random.default_rng(2)
    track = np.array(
        [(x if lane % 2 else 600.0 - x, 10.0 * lane) for lane in range(40) for x in np.arange(3.0, 600.0, 6.0)]
    )
    yields = 8.0 + 1.2 * _field(track, 130.0, rng) + rng.normal(0.0, 0.4, len(track))
    yields[rng.choice(len(track), 40, replace=False)] *= rng.uniform(2.0, 8.0, 40)
    rows = np.sort(np.append(np.arange(len(track)), np.repeat(rng.choice(len(track), 15), 6)))
    is_stop = np.append(False, np.diff(rows) == 0)
    yields = np.where(is_stop, rng.uniform(0.0, 60.0, len(rows)), yields[rows])
    east, north = (track[rows] + _CORNER).T
    return {"Easting": east.tolist(), "Northing": north.tolist(), "Yield": yields.round(2).tolist()}


def boreholes() -> Table:
    """Return copper grades in percent, down holes that are deep in the west and shallow in the east."""
    rng = np.random.default_rng(3)
    collars = 60.0 * np.indices((8, 6)).reshape(2, -1).T + rng.uniform(0.0, 30.0, (48, 2))
    samples = np.array(
        [(x, y, -depth) for x, y in collars for depth in np.arange(2.0, 120.0 if x < 240 else 40.0, 4.0)]
    )
    field = _field(samples * np.array([1.0, 1.0, 4.0]), 90.0, rng)
    copper = 0.3 * np.exp(0.7 * field + rng.normal(0.0, 0.2, len(samples)))
    return _table(_points(samples[:, :2]), level=samples[:, 2], copper=copper.round(3))


def lake() -> Table:
    """Return the polygon of a lake."""
    angles = np.linspace(0.0, 2.0 * np.pi, 120, endpoint=False)
    return _table([_polygon(_in_lake(angles, np.ones(120)))], name=["Long Lake"])


def soundings() -> Table:
    """Return depths in metres in the `lake`. It is 8 (1 - s²) deep at the share s of the way out, so 4 on average."""
    rng = np.random.default_rng(4)
    angles = rng.uniform(0.0, 2.0 * np.pi, 40)
    shares = np.sqrt(rng.uniform(0.0, 0.95, 40))
    return _table(
        _points(_in_lake(angles, shares)), depth=(8.0 * (1.0 - shares**2) + rng.normal(0.0, 0.1, 40)).round(1)
    )


def yard() -> Table:
    """Return spot heights in a yard with a pile of gravel, in metres. They were measured to 2 cm."""
    rng = np.random.default_rng(6)
    points = rng.uniform(0.0, 1.0, (220, 2)) * [120.0, 90.0] + _YARD
    return _table(_points(points), height=(_yard_heights(points) + rng.normal(0.0, 0.02, len(points))).round(2))


def breaklines() -> Table:
    """Return the toe and the crest of the pile in the `yard`, with their heights as Z."""
    rings = [np.column_stack([ring, _yard_heights(ring)]) for ring in map(_round_the_pile, (1.0, 0.5))]
    shapes = [", ".join(f"{x + _CORNER[0]:.2f} {y + _CORNER[1]:.2f} {z:.2f}" for x, y, z in ring) for ring in rings]
    return _table([f"LINESTRING Z ({shape})" for shape in shapes], name=["Toe", "Crest"])


def pile() -> Table:
    """Return the polygon of the pile's toe. Above the yard's floor, the pile holds 8,064 m³."""
    return _table([_polygon(_round_the_pile(1.0)[:-1])], name=["Gravel"])


def sections() -> Table:
    """Return the heights of a winding river's bed, on cross-sections every 60 m. It is deepest outside each bend."""
    rng = np.random.default_rng(7)
    along, across = (axis.ravel() for axis in np.meshgrid(np.arange(0.0, 1300.0, 60.0), np.linspace(-1.0, 1.0, 25)))
    bends = np.sin(along / 130.0)
    headings = np.arctan(110.0 / 130.0 * np.cos(along / 130.0))
    points = np.column_stack(
        [along - 22.0 * across * np.sin(headings), 110.0 * bends + 22.0 * across * np.cos(headings)]
    )
    bed = 96.0 - 0.001 * along - 3.0 * (1.0 - across**2) * (1.0 + 0.7 * across * bends)
    bed += 0.1 * _field(points, 40.0, rng) + rng.normal(0.0, 0.03, len(bed))
    return _table(_points(points - np.array([0.0, 1400.0])), bed=bed.round(2))


def wells() -> Table:
    """Return the heads of groundwater in metres. It flows east, and to a pumped well. The east has few wells."""
    rng = np.random.default_rng(8)
    points = rng.uniform(0.0, 1.0, (70, 2)) ** [1.7, 1.0] * [3000.0, 2000.0]
    drawdown = 4.0 * np.exp(-np.sum((points - [900.0, 1100.0]) ** 2, axis=1) / 400.0**2)
    heads = 62.0 - 0.003 * points[:, 0] - drawdown + 0.9 * _field(points, 350.0, rng)
    return _table(_points(points + np.array([4000.0, 0.0])), head=heads.round(2))


def villages() -> Table:
    """Return the cases among those who were tested, in villages amid the `catchments`. Many samples are small."""
    rng = np.random.default_rng(9)
    points = rng.uniform(0.0, 40_000.0, (160, 2))
    tested = np.ceil(rng.lognormal(2.3, 1.0, len(points))).astype(np.int64)
    shares = 1.0 / (1.0 + np.exp(1.2 - _field(points, 9000.0, rng)))
    return _table(_points(points), cases=rng.binomial(tested, shares), tested=tested)


def stations() -> Table:
    """Return twelve days of temperature. Each station has an offset of its own, and one reading lost its point."""
    rng = np.random.default_rng(10)
    sites = rng.uniform(0.0, 40_000.0, (45, 2))
    offsets = rng.normal(0.0, 1.5, len(sites))
    days = np.arange("2025-07-01", "2025-07-13", dtype="datetime64[D]").astype(str)
    readings = np.concatenate([rng.normal(22.0, 2.0) + _field(sites, 20_000.0, rng) + offsets for _ in days])
    readings = (readings + rng.normal(0.0, 0.2, len(readings))).round(1)
    is_read = rng.uniform(size=len(readings)) < 0.85
    readings[np.flatnonzero(is_read)[200]] *= 10.0
    places = np.tile(sites, (len(days), 1))[is_read]
    return _table(_points(places), date=np.repeat(days, len(sites))[is_read], temperature=readings[is_read])


def _round_the_pile(share: float) -> Floats:
    angles = np.linspace(0.0, 2.0 * np.pi, 73) % (2.0 * np.pi)
    return _YARD + [60.0, 45.0] + share * _PILE * np.column_stack([np.cos(angles), np.sin(angles)])


def _yard_heights(points: Floats) -> Floats:
    """The floor is a gentle slope. The pile is a cone with its upper half cut off, 5 m high."""
    shares = np.linalg.norm((points - _YARD - [60.0, 45.0]) / _PILE, axis=1)
    return np.asarray(100.0 + 0.01 * (points - _YARD)[:, 0] + 5.0 * np.clip(2.0 * (1.0 - shares), 0.0, 1.0))


def _in_lake(angles: Floats, shares: Floats) -> Floats:
    radii = 300.0 * shares * (1.0 + 0.3 * np.cos(2.0 * angles) + 0.1 * np.sin(3.0 * angles))
    return np.column_stack([1500.0 + radii * np.cos(angles), radii * np.sin(angles) - 500.0])


def _valley_side(along: Floats) -> Floats:
    return 0.5 * along + 300.0 * np.sin(along / 500.0)


def _field(points: Floats, scale: float, rng: np.random.Generator) -> Floats:
    """Return a Matérn field with a variance of 1, as a sum of waves."""
    waves = rng.normal(size=(300, points.shape[1])) / scale / np.sqrt(rng.chisquare(3, size=(300, 1)) / 3.0)
    return np.asarray(np.cos(points @ waves.T + rng.uniform(0.0, 7.0, 300)).sum(axis=1) / 150.0**0.5)


def _points(points: Floats) -> list[str]:
    return [f"POINT ({x:.1f} {y:.1f})" for x, y in points + _CORNER]


def _polygon(ring: Floats) -> str:
    return f"POLYGON (({', '.join(f'{x:.1f} {y:.1f}' for x, y in np.vstack([ring, ring[:1]]) + _CORNER)}))"


def _table(shapes: list[str], **fields: Any) -> Table:
    return {"WKT": shapes, **{name: np.asarray(column).tolist() for name, column in fields.items()}}
