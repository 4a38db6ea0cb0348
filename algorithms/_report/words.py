"""The standard names of what a model holds."""

from __future__ import annotations

import re

_POWERS = {0.5: "square root", 0.25: "fourth root", 0.0: "logarithm", -0.5: "reciprocal square root"}


def transform_name(variogram: str) -> str | None:
    """Return the name of the transform that a variogram's text holds, if it holds one."""
    found = re.search(r" of boxcox\(power=([^,]+)", variogram)
    return found and _POWERS.get(float(found[1]), f"Box-Cox power {float(found[1]):g}")


def covariate_use(variogram: str) -> str:
    """Return how a variogram's text uses any covariates: "linear", "learnt" or "unused"."""
    if variogram.endswith("without covariates"):
        return "unused"
    return "learnt" if variogram.endswith("learnt covariates") else "linear"
