"""What is made of the covariates before the variogram is fitted."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._data.drift import Drift, independent_columns
from .._data.effects import Effects, Linear
from .._data.sites import Sites
from .._geometry.frames import Embedding
from .._inference.covariates.learning import FEWEST_SITES, Learnt, learn
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .model import Model, covariate_use
from .posing import on_a_plane

_SITES_PER_COVARIATE = 10  # with fewer, estimating the slopes adds over a tenth to the variance
_MOST_NAMED = 20


def select(sites: Sites, embedding: Embedding, model: Model) -> tuple[Linear, tuple[str, ...]]:
    """Return the covariates that can be told apart, and any warnings about them."""
    (size, count), use = sites.covariates.shape, covariate_use(model)
    if not count or use == "unused":
        if use == "learnt":
            raise KrigingError("VARIOGRAM was fitted with covariates. Give the same COVARIATES, or leave it blank.")
        return Linear(count, (), "unused" if count else "linear"), ()
    kept = np.flatnonzero(np.ptp(sites.covariates, axis=0) > 0.0)
    trend = Drift.of(replace(sites, covariates=sites.covariates[:, :0]), embedding, trend=model.trend)
    if size > trend.width + len(kept):  # with fewer sites, some would repeat the others by chance
        varying = sites.covariates[:, kept]
        scores = (varying - varying.mean(axis=0)) / varying.std(axis=0)
        columns = np.hstack([trend.columns(sites.points, varying[:, :0]), scores])
        kept = kept[independent_columns(columns)[trend.width :]]
    warnings = []
    if len(dropped := np.setdiff1d(np.arange(count), kept)):
        named = ", ".join(f"covariate {index + 1}" for index in dropped[:_MOST_NAMED])
        more = f" and {len(dropped) - _MOST_NAMED:,} more" * (len(dropped) > _MOST_NAMED)
        warnings.append(f"Dropped what is constant at the points, or repeats the trend or others: {named}{more}.")
    if use == "linear" and len(kept) > max(2, size / _SITES_PER_COVARIATE):
        warnings.append(
            f"{len(kept):,} covariates are too many for a linear drift on {size:,} sites, and may make the map worse "
            "than none. Set COVARIATE_MODEL=auto, and leave VARIOGRAM blank."
        )
    return Linear(count, tuple(kept.tolist())), tuple(warnings)


def learnt(
    sites: Sites, embedding: Embedding, selected: Linear, model: Model, monitor: Monitor
) -> tuple[Floats, Effects]:
    """Return the sites' column of a trend that is learnt from their raw covariates, if that is named or useful."""
    if selected.kept and len(sites.values) >= FEWEST_SITES and np.ptp(sites.values):
        monitor.report(0.0, f"Learning the effects of {len(selected.kept):,} covariates.")
        pilot, plane = on_a_plane(sites.evened() if embedding.last_range else sites, embedding, model)
        lesson = learn(pilot, np.zeros(len(sites.values), bool), plane.centre(pilot.origin), monitor)
        column = lesson.column[:, None]
        drift = Drift.of(sites, embedding, trend=model.trend).columns(sites.points, column[:, :0])
        is_distinct = independent_columns(np.hstack([drift, column - column.mean()]))[-1] and np.ptp(column)
        if is_distinct and (lesson.is_useful or covariate_use(model) == "learnt"):
            effects = Learnt(selected.count, selected.kept, lesson.trend, embedding.centre(sites.origin))
            return column, effects
    monitor.report(1.0, "The covariates do not predict better than the points alone, so the map does without them.")
    return sites.covariates, Linear(selected.count, (), "unused")
