"""The steps that turn the covariates into columns of the drift: none, each as it is, or one trend learnt from all."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._data.drift import Drift, independent_columns
from .._data.effects import Linear
from .._data.sites import Sites
from .._inference.covariates.learning import FEWEST_SITES, Learnt, learn
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .model import covariate_use
from .sites import on_a_plane, pool
from .step import Draft

_SITES_PER_COVARIATE = 10  # with fewer, estimating the slopes adds over a tenth to the variance
_MOST_JUDGED = 20  # slopes that a trial of cross-validation can estimate from its 60 neighbours
_MOST_NAMED = 20
_UNUSED = "The covariates do not predict better than the points alone, so the map does without them."
_DROPPED = "Dropped what is constant at the points, or repeats the trend or others: {names}."
_MANY_DROPPED = "Dropped what is constant at the points, or repeats the trend or others: {names} and {more:,} more."
_TOO_MANY = (
    "{count:,} covariates are too many for a linear drift on {sites:,} sites, and may make the map worse than none. "
    "Set COVARIATE_MODEL=auto, and leave VARIOGRAM blank."
)


def ignore_covariates(draft: Draft, monitor: Monitor) -> Draft:
    """Do without the covariates. It comes before the screening, so that no point is skipped for lack of one."""
    count = draft.data.covariates.shape[1]
    return replace(draft, effects=Linear(count, (), "unused")).noting("covariates", "unused", _UNUSED)


def select_covariates(draft: Draft, monitor: Monitor) -> Draft:
    """Keep the covariates that can be told apart, each as a column of a linear drift."""
    sites = draft.sites
    size, count = sites.covariates.shape
    if not count:
        if covariate_use(draft.model) == "learnt":
            raise KrigingError("VARIOGRAM was fitted with covariates. Give the same COVARIATES, or leave it blank.")
        return draft
    kept = np.flatnonzero(np.ptp(sites.covariates, axis=0) > 0.0)
    trend = Drift.of(without_covariates(sites), draft.embedding, trend=draft.model.trend)
    if size > trend.width + len(kept):  # with fewer sites, some would repeat the others by chance
        varying = sites.covariates[:, kept]
        scores = (varying - varying.mean(axis=0)) / varying.std(axis=0)
        columns = np.hstack([trend.columns(sites.points, varying[:, :0]), scores])
        kept = kept[independent_columns(columns)[trend.width :]]
    if len(dropped := np.setdiff1d(np.arange(count), kept)):
        names = ", ".join(f"covariate {index + 1}" for index in dropped[:_MOST_NAMED])
        more = len(dropped) - _MOST_NAMED
        draft = draft.warning("covariates", Message(_MANY_DROPPED if more > 0 else _DROPPED, names=names, more=more))
    if covariate_use(draft.model) == "linear" and _are_too_many(len(kept), size):
        draft = draft.warning("covariates", Message(_TOO_MANY, count=len(kept), sites=size))
    effects = Linear(count, tuple(kept.tolist()))
    return _with_columns(replace(draft, effects=effects), effects.columns(sites.covariates, monitor))


def keep_linear(draft: Draft, monitor: Monitor) -> Draft:
    """Record that the covariates stay as they were selected."""
    if draft.effects.use != "linear" or not draft.effects.count:
        return draft
    kind = "choice" if covariate_use(draft.model) == "auto" else "setting"
    return draft.noting("covariates", "linear", "The covariates enter as a linear drift.", kind)


def learn_trend(draft: Draft, monitor: Monitor) -> Draft:
    """Replace the covariates by a trend that is learnt from them, or by nothing if they show none."""
    effects = draft.effects
    sites = replace(without_covariates(draft.sites), raw_covariates=draft.sites.covariates)
    pooled = pool(sites, draft.kriged, draft.transform, None)
    if effects.kept and len(sites.values) >= FEWEST_SITES and np.ptp(pooled.values):
        monitor.report(0.0, Message("Learning the effects of {count:,} covariates.", count=len(effects.kept)))
        pilot = pooled.evened() if draft.embedding.last_range else pooled
        pilot, plane = on_a_plane(pilot, draft.embedding, draft.model)
        found = learn(pilot, np.zeros(len(sites.values), bool), plane.centre(pilot.origin), monitor)
        column = found.column[:, None]
        drift = Drift.of(pooled, draft.embedding, trend=draft.model.trend).columns(sites.points, column[:, :0])
        is_distinct = np.ptp(column) and independent_columns(np.hstack([drift, column - column.mean()]))[-1]
        if is_distinct and (found.is_useful or covariate_use(draft.model) == "learnt"):
            learnt = Learnt(effects.count, effects.kept, found.trend, draft.embedding.centre(sites.origin))
            draft = _with_columns(replace(draft, sites=sites, effects=learnt), column)
            return draft.noting("covariates", "learnt", "A trend was learnt from the covariates.")
    return _with_columns(ignore_covariates(draft, monitor), sites.covariates)


def can_be_judged(covariates: Floats) -> bool:
    """Return whether the sites' covariates are few enough for cross-validation to judge a linear drift on them."""
    size, count = covariates.shape
    return count <= min(_MOST_JUDGED, (size - 2) / 2)


def without_covariates(sites: Sites) -> Sites:
    """Return the sites with no columns for the drift."""
    return replace(sites, covariates=sites.covariates[:, :0])


def _are_too_many(count: int, sites: int) -> bool:
    return count > max(2, sites / _SITES_PER_COVARIATE)


def _with_columns(draft: Draft, columns: Floats) -> Draft:
    kriged = replace(draft.kriged, covariates=columns[draft.sites.site_of])
    return replace(draft, sites=replace(draft.sites, covariates=columns), kriged=kriged)
