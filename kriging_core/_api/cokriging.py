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
from .._data.stack import Secondaries
from .._geometry.crowding import nearest
from .._methods.solver import Solver
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor, Progress, monitor_of
from .._steps.model import Model
from .._steps.step import Draft
from .._variogram.coregional import MOST_VARIABLES
from .._workflows import recipes
from .surface import Surface

_PAIRED, _BINS = 1500, 15


class CrossVariogram(NamedTuple):
    """Half the mean product of the primary's and a secondary's differences, by distance, beside the ``model``'s."""

    distance: Floats
    semivariance: Floats
    model: Floats


class CoSurface(Surface):
    """The surface that `cokrige` returns. Its validation hides what was measured together with a hidden site."""

    def __init__(
        self, data: Data, secondaries: Mapping[str, Data], model: Model, solver: Solver, monitor: Monitor
    ) -> None:
        if not 0 < len(secondaries) < MOST_VARIABLES:
            raise KrigingError(
                "Cokriging takes 1 to {most_variables} secondaries, and there are {count}.",
                most_variables=MOST_VARIABLES - 1,
                count=len(secondaries),
            )
        super().__init__(recipes.krige(Draft(data, model, solver, secondaries), monitor))
        self._secondaries = dict(secondaries)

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
        sites = self._fitted.problem.sites
        others = cast("Secondaries", self._fitted.problem.secondaries)
        model = others.model.stretched(sites.stretch)
        rows = np.random.default_rng(0).permutation(len(sites.values))[:_PAIRED]
        pairs = np.array(np.triu_indices(len(rows), 1))[:, pdist(sites.points[rows]) < extent(sites.points) / 3.0]
        lags = np.subtract(*sites.points[rows][pairs])
        distances = np.linalg.norm(lags, axis=1)
        bins = np.unique(distances * (3.0 * _BINS / extent(sites.points)) // 1.0, return_inverse=True)[1]
        rises = [1.0 - term.covariance(np.zeros((1, lags.shape[1])), lags)[0] for term in model.terms]
        found = {}
        for index, (name, variable) in enumerate(zip(self._secondaries, others.variables), 1):
            beside = nearest(cKDTree(variable.points, balanced_tree=False), sites.points[rows], 1)[1][:, 0]
            halves = 0.5 * np.subtract(*sites.values[rows][pairs]) * np.subtract(*variable.values[beside][pairs])
            columns = distances, halves, model.nugget[0, index] + model.sills[:, 0, index] @ rises
            found[name] = CrossVariogram(*(np.bincount(bins, column) / np.bincount(bins) for column in columns))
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
