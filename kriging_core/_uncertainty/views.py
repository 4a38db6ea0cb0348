"""What the compiled conditioning works on: a model, and a view of observations with their covariances."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._compiled.jit import LANES, helper, inner, large_helper
from .._compiled.lanes import repeated, store
from .._compiled.lookup import Covariance, correlations, covariances
from .._runtime.arrays import Floats, Integers
from .support import MOST_NODES, Support

VARIABLE, SHARE, SHARE_WITH_TARGET = range(3)  # the rows of `View.labels`


class Model(NamedTuple):
    """The ``covariance``, the targets' ``support``, and the ``prior`` variance and the ``nugget`` of one of them.

    With several variables, ``sills`` has each term's matrix in place of the covariance's own sill. ``nuggets`` has what
    two different variables share at places within ``reach`` of each other. The targets are of the first variable.
    """

    covariance: Covariance
    support: Support
    prior: float
    nugget: float
    sills: Floats
    nuggets: Floats
    reach: float


class View(NamedTuple):
    """A column for each observation, of its ``coordinates``, its ``labels`` and its ``drift``; and its ``noise``.

    The labels are its variable, and its shares of the nugget that it has in common with other variables and a target.
    """

    coordinates: Floats
    labels: Floats
    drift: Floats
    noise: Floats


@inner
def taken(view: View, places: Integers, rows: Integers) -> View:
    """Return the observations in some ``rows``, each with the coordinates and the drift of one of the ``places``."""
    noise = np.empty(len(rows))
    for i in range(len(rows)):
        noise[i] = view.noise[rows[i]]
    return View(_columns(view.coordinates, places), _columns(view.labels, rows), _columns(view.drift, places), noise)


@inner
def _columns(table: Floats, columns: Integers) -> Floats:
    out = np.empty((len(table), len(columns)))
    for k in range(len(table)):
        for i in range(len(columns)):
            out[k, i] = table[k, columns[i]]
    return out


@inner
def workspace(view: View) -> Floats:
    """Return the scratch rows that `fill_observations` and `fill_targets` need."""
    return np.empty((4, max(len(view.noise), MOST_NODES)))


@helper
def fill_observations(model: Model, view: View, first: int, work: Floats, block: Floats) -> None:
    """Set the block's lanes to the covariances of the observations from ``first`` on, with all up to the last lane."""
    count, place = min(first + LANES, len(view.noise)), work[3, : len(view.coordinates)]
    _pad(block, count, count - first)
    for i in range(first, count):
        for axis in range(len(place)):
            place[axis] = view.coordinates[axis, i]
        _towards_point(model, view, count, place, int(view.labels[VARIABLE, i]), work[0], work[1])
        _add_nugget(model, view, count, place, int(view.labels[VARIABLE, i]), view.labels[SHARE, i], SHARE, work[0])
        for j in range(count):
            block[j, i - first] = work[0, j]


@large_helper
def fill_targets(model: Model, view: View, targets: Floats, work: Floats, block: Floats) -> None:
    """Set the block's lanes to the covariances of at most so many targets with all the observations."""
    count = len(view.noise)
    _pad(block, count, len(targets))
    for lane in range(len(targets)):
        if model.support.near:
            _towards_cell(model, view, targets[lane], work)
        else:
            _towards_point(model, view, count, targets[lane], 0, work[0], work[1])
            _add_nugget(model, view, count, targets[lane], 0, 1.0, SHARE_WITH_TARGET, work[0])
        for j in range(count):
            block[j, lane] = work[0, j]


@helper
def _pad(block: Floats, count: int, lanes: int) -> None:
    """Put zeros where so many rows and lanes end."""
    for i in range(0 if lanes < LANES else count, min(count + LANES, len(block))):
        store(block, i, repeated(0.0))


@large_helper
def _towards_point(
    model: Model, view: View, count: int, place: Floats, variable: int, out: Floats, scratch: Floats
) -> None:
    if len(model.nuggets) == 1:
        covariances(model.covariance, view.coordinates, count, place, out, scratch)
        return
    for term in range(len(model.sills)):
        correlations(model.covariance, term, view.coordinates, count, place, scratch)
        sills = model.sills[term, variable]
        for j in range(count):
            out[j] = sills[np.uint64(view.labels[VARIABLE, j])] * scratch[j] + (out[j] if term else 0.0)


@helper
def _add_nugget(
    model: Model, view: View, count: int, place: Floats, variable: int, share: float, label: int, out: Floats
) -> None:
    for j in range(count if len(model.nuggets) > 1 else 0):
        if abs(view.coordinates[0, j] - place[0]) <= model.reach:
            squared = 0.0
            for axis in range(len(place)):
                squared += (view.coordinates[axis, j] - place[axis]) ** 2
            if squared <= model.reach**2:
                out[j] += min(share, view.labels[label, j]) * model.nuggets[variable, int(view.labels[VARIABLE, j])]


@helper
def _towards_cell(model: Model, view: View, centre: Floats, work: Floats) -> None:
    """Set the first row of ``work`` to the covariances with a cell's mean."""
    support, count, axes = model.support, len(view.noise), len(centre)
    out, found, place = work[0], work[1], work[3, :axes]
    for node in range(support.coarse.shape[1]):
        for axis in range(axes):
            place[axis] = centre[axis] + support.coarse[axis, node]
        _towards_point(model, view, count, place, 0, found, work[2])
        for j in range(count):
            out[j] = support.coarse[axes, node] * found[j] + (out[j] if node else 0.0)
    for j in range(count):
        squared = 0.0
        for axis in range(axes):
            place[axis] = view.coordinates[axis, j] - centre[axis]
            squared += place[axis] ** 2
        if squared < support.near:
            rule, total = support.fine if squared < support.close else support.middling, 0.0
            for term in range(len(model.sills)):
                correlations(model.covariance, term, rule, rule.shape[1], place, found)
                sill = model.sills[term, 0, int(view.labels[VARIABLE, j])]
                for node in range(rule.shape[1]):
                    total += sill * rule[axes, node] * found[node]
            out[j] = total
