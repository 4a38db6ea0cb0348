"""The step that settles the bounds: those that are given, and a minimum of zero that the values may imply."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import special

from .._data.drift import Drift
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .model import Indicator, Model, stored_in
from .step import Draft


def bound(draft: Draft, monitor: Monitor) -> Draft:
    """Settle the bounds."""
    model = draft.model
    low, high = bounds_of(model, draft.kriged.values)
    if low is None or model.minimum is not None:
        return replace(draft, bounds=(low, high))
    if _may_cross_zero(draft):
        message = "The values follow the covariates and do not level off at zero, so the map may go below zero."
        return replace(draft, bounds=(None, high)).noting("bounds", "open", message)
    message = "No value is negative, so no prediction or interval is."
    return replace(draft, bounds=(low, high)).noting("bounds", "implied", message)


def bounds_of(model: Model, values: Floats) -> tuple[float | None, float | None]:
    """Return the bounds that are given, or that the automatic transform takes from values which are never negative."""
    if isinstance(model.transform, Indicator):
        return None, None
    stored = stored_in(model)
    is_automatic = model.transform == "auto" or stored.transforms[0] or stored.ending.censors_zeros
    if model.minimum is None and is_automatic and values.min() >= 0.0:
        return 0.0, model.maximum
    return model.minimum, model.maximum


def _may_cross_zero(draft: Draft) -> bool:
    """Return whether a drift on covariates explains why no value is negative, as it does for a temperature.

    Without a bound, a drift m with residuals of spread s gives Σ Φ(-mᵢ / s) negative values. If that is under one,
    their absence is no sign of a bound.
    """
    sites = draft.sites
    if not (sites.covariates.shape[1] and draft.transform.is_linear and sites.values.min() > 0.0):
        return False
    residuals = Drift.of(sites, draft.embedding, trend=draft.model.trend).residuals(sites)
    return bool(np.sum(special.ndtr((residuals.values - sites.values) / (residuals.spread or 1e-300))) < 1.0)
