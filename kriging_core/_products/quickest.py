"""Matrices of covariances, by the quickest way that is at hand."""

from __future__ import annotations

import functools
from typing import Callable

from .._runtime.accelerator import has_kernels_at_hand, uses_kernels
from .._runtime.arrays import Floats
from .._variogram.model import Variogram


def quickest_covariance(variogram: Variogram, dimensions: int) -> Callable[[Floats, Floats], Floats]:
    """Return `Variogram.covariance`, compiled if the kernels are in use."""
    if not (variogram.terms and uses_kernels()):
        return variogram.covariance
    from .._compiled.lookup import Covariance
    from .matrix_free import cross_covariance

    return functools.partial(cross_covariance, Covariance.of(variogram, dimensions))


def covariance_at_hand(variogram: Variogram, dimensions: int) -> Callable[[Floats, Floats], Floats]:
    """Do as `quickest_covariance`, for work that is too small to be worth loading the kernels."""
    return quickest_covariance(variogram, dimensions) if has_kernels_at_hand() else variogram.covariance
