"""The fit with the barriers in place. They supply the correlations of the sites, on a rough mesh."""

from __future__ import annotations

import functools
from dataclasses import replace

import numpy as np
from scipy import sparse

from ..._data.sites import Sites
from ..._geometry.barriers.walls import Walls
from ..._geometry.frames import Embedding
from ..._geometry.spacing import Spacing
from ..._inference.candidates import FEWEST_SITES
from ..._inference.fixed import Fixed, fixed_numbers
from ..._inference.likelihood import Likelihood
from ..._inference.sample import Sample
from ..._inference.selection import Selection, in_units, select_variogram, standardised
from ..._inference.single_term import ISOTROPIC, TWO_MORE, one_term, single_terms
from ..._runtime.arrays import Floats
from ..._runtime.monitor import Monitor
from ..._solvers.barriers.dissection import Factor
from ..._solvers.barriers.field import MATERN, ROUGH, Field
from ..._variogram.model import Term

_MOST_SITES = 500
_FEWEST_THINNED = 30
_APART = 1.5  # the map's median distances. Crowds are thinned to that, or their closest pairs would rule the fit.


def fit_with_barriers(sites: Sites, walls: Walls, given: Fixed, embedding: Embedding, monitor: Monitor) -> Selection:
    """Do as `select_variogram`.

    Each direction needs a mesh of its own. So the one that is found without the barriers is tried with them.
    """
    fixed = standardised(fixed_numbers(given), sites)
    is_given = {"nugget", "sill", "range"} <= fixed.keys()
    if is_given or given.sill == 0.0 or not sites.spread or len(sites.values) < FEWEST_SITES:
        given = replace(given, model="exponential", azimuth=given.azimuth or 0.0, ratio=given.ratio or 1.0)
        plain = select_variogram(sites, given, embedding, monitor)
        terms = tuple(replace(term, shape=MATERN) for term in plain.variogram.terms)
        return plain._replace(variogram=replace(plain.variogram, terms=terms))
    monitor.report(0.0, "Fitting the variogram, with the barriers in place.")
    sample = _sample(sites, embedding.centre(sites.origin))
    likelihood = Likelihood(sample, _Correlations(sample.points, walls, monitor.part(0.0, 0.0)))
    (term,) = single_terms(Likelihood(sample), [MATERN], fixed, None, monitor.part(0.0, 0.1))[0].terms
    directed = {**fixed, "azimuth": term.azimuth, "ratio": term.ratio}
    best = one_term(likelihood, MATERN, directed, None, monitor.part(0.1, 0.6))
    if term.ratio < 1.0 and "ratio" not in fixed:
        plain_fit = one_term(likelihood, MATERN, {**fixed, **ISOTROPIC}, best.variogram, monitor.part(0.6, 1.0))
        best = best if plain_fit.deviance - best.deviance > TWO_MORE * plain_fit.dispersion else plain_fit
    return Selection(in_units(best.variogram.times(sites.spread**2), sites, fixed_numbers(given)), "likelihood")


def _sample(sites: Sites, centre: Floats | None) -> Sample:
    spacing = Spacing(sites.points, centre)
    kept = np.ones(len(sites.values), bool)
    if spacing.is_crowded and (thinned := spacing.thinned(_FEWEST_THINNED, _APART * spacing.gap)).sum() >= FEWEST_SITES:
        kept = thinned if np.ptp(sites.values[thinned]) else kept
    kept[np.random.default_rng(0).permutation(np.flatnonzero(kept))[_MOST_SITES:]] = False
    return Sample(sites.take(kept), None, centre)


class _Correlations:
    """With Q the nodes' precision and A the sites' loadings on them, the matrix is A Q⁻¹ Aᵀ, with a unit diagonal."""

    def __init__(self, points: Floats, walls: Walls, monitor: Monitor) -> None:
        self._monitor = monitor

        @functools.cache
        def field_for(azimuth: float, ratio: float) -> Field:
            return Field(walls, points, Term(MATERN, 1.0, 1.0, azimuth, ratio), ROUGH, monitor)

        self._field_for = field_for
        self._matrix = functools.lru_cache(8)(self._matrix_of)

    def __call__(self, term: Term) -> Floats:
        return self._matrix(replace(term, sill=1.0))

    def _matrix_of(self, term: Term) -> Floats:
        field = self._field_for(term.azimuth, term.ratio)
        prior = field.prior(field.bounded(term), self._monitor)
        matrix = Factor(field.dissection, prior.entries, self._monitor).gram(field.weights @ sparse.diags(prior.scale))
        deviations = np.sqrt(np.maximum(matrix.diagonal() + field.weights @ prior.inside, 1e-300))
        return np.asarray(matrix / np.outer(deviations, deviations))
