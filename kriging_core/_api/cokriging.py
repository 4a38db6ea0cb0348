"""Cokriging."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple, cast

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree
from scipy.spatial.distance import pdist

from .._data.measurements import Data
from .._data.sites import extent
from .._geometry.crowding import nearest
from .._methods.coregional import CoMethod, Secondaries
from .._methods.solver import Solver
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor, Progress, monitor_of
from .._workflows import cokriging
from .._workflows.model import Model
from .surface import Surface

_PAIRED, _BINS = 1500, 15


class CrossVariogram(NamedTuple):
    """Half the mean product of the primary's and a secondary's differences, by distance, beside the ``model``'s."""

    distance: Floats
    semivariance: Floats
    model: Floats


class CoSurface(Surface):
    """The surface that `cokrige` returns. Its validation hides a secondary that was measured only with the primary."""

    def __init__(
        self, data: Data, secondaries: Mapping[str, Data], model: Model, solver: Solver, monitor: Monitor
    ) -> None:
        fitted, used, kriged, self._text = cokriging.cokrige(data, secondaries, model, solver, monitor)
        super().__init__(fitted, used, kriged, data, model)
        self._secondaries = dict(secondaries)

    @property
    def variogram(self) -> str:
        """The model of coregionalisation that was used, as text that `Model` accepts."""
        return self._text

    def with_values(self, values: ArrayLike, *, progress: Progress = None) -> CoSurface:
        """Return the surface of other values of the primary, with the same secondaries and model."""
        return cokrige(self._other(values), self._secondaries, self.model, self.solver, progress=progress)

    def cross_variograms(self) -> dict[str, CrossVariogram]:
        """Return one for each secondary. Where that was not measured with the primary, its nearest value stands in.

        Examples
        --------
        >>> opposite = Data(wells.points + 1, -wells.values)
        >>> bool((cokrige(wells, {"dry": opposite}).cross_variograms()["dry"].semivariance < 0).all())
        True
        """
        sites, others = self._fitted.problem.sites, cast("Secondaries", cast("CoMethod", self._fitted.method).others)
        rows, found = np.random.default_rng(0).permutation(len(sites.values))[:_PAIRED], {}
        first, second = (rows[index] for index in np.triu_indices(len(rows), 1))
        distances = pdist(sites.points[rows])
        first, second, distances = (
            column[distances < extent(sites.points) / 3.0] for column in (first, second, distances)
        )
        bins, lags = (
            (distances * (3.0 * _BINS / extent(sites.points))).astype(np.int64),
            sites.points[first] - sites.points[second],
        )
        for index, name in enumerate(self._secondaries):
            variable, values = others.variables[index], np.zeros(len(sites.values))
            values[rows] = variable.values[
                nearest(cKDTree(variable.points, balanced_tree=False), sites.points[rows], 1)[1][:, 0]
            ]
            halves = 0.5 * (sites.values[first] - sites.values[second]) * (values[first] - values[second])
            model, origin = others.model, np.zeros((1, lags.shape[1]))
            rises = sum(
                sills[0, index + 1] * (1.0 - term.covariance(origin, lags)[0])
                for term, sills in zip(model.terms, model.sills)
            )
            pairs, columns = np.bincount(bins), (distances, halves, model.nugget[0, index + 1] + rises)
            found[name] = CrossVariogram(
                *(np.bincount(bins, column)[pairs > 0] / pairs[pairs > 0] for column in columns)
            )
        return found


def cokrige(
    data: Data,
    secondaries: Mapping[str, Data],
    model: Model | None = None,
    solver: Solver | None = None,
    *,
    progress: Progress = None,
) -> CoSurface:
    """Do as `krige`, with the help of up to seven other variables, each by its name and with its own unknown mean.

    A given variogram has a matrix for each sill, with the primary first and the others in their order. A target that
    lies where only secondaries were measured shares their nugget.

    Examples
    --------
    >>> few = Data(wells.points[:12], wells.values[:12])
    >>> helped = cokrige(few, {"cheap": Data(wells.points, 3 * wells.values + 7)})
    >>> bool(np.abs(helped.predict(wells.points) - wells.values).max() < 0.3)
    True
    """
    return CoSurface(data, secondaries, model or Model(), solver or Solver(), monitor_of(progress))
