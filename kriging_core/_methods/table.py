"""The methods that solve the global system: what each costs and needs, and where its product is."""

from __future__ import annotations

import importlib
from typing import Callable, NamedTuple

import numpy as np

from .._products.base import Product
from .._products.gpu.device import load_cupy
from .._runtime.accelerator import has_numba
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._runtime.resources import require_memory
from .._variogram.model import Variogram
from . import costs

_MOST_DIRECT = 40_000  # sites; the factor then takes 6 GB and minutes
INSTALL_NUMBA = Message(
    "In QGIS, run 'Install the accelerator' from the toolbox, or: qgis_process run fastkriging:installaccelerator\n"
    "Outside QGIS: python -m pip install numba numpy=={version}",
    version=np.__version__,
)
TOO_MANY = "Use fewer, or solve on a Dask cluster with METHOD=distributed and SCHEDULER."
_USE_FAST = "Use METHOD=fast, which gives the same map."


class _Row(NamedTuple):
    """Products import numba, so they are named here and loaded when they are used."""

    cost: Callable[[Floats, Variogram], costs.Cost]
    product: str


GLOBAL = {
    "direct": _Row(costs.direct, ""),
    "fast": _Row(costs.fast, "fast.product:fast_product"),
    "matrix_free": _Row(costs.matrix_free, "matrix_free:PlainProduct"),
    "ifgt": _Row(costs.ifgt, "ifgt.product:ifgt_product"),
    "ann": _Row(costs.ann, "ann:radius_product"),
    "gpu": _Row(costs.gpu, "gpu.product:gpu_product"),
}


def product_maker(name: str, is_on_globe: bool = False) -> Callable[[Floats, Variogram], Product]:
    """Return what makes the product of a method that iterates."""
    module, maker = (GLOBAL[name].product if name in GLOBAL else "tapered:TaperedProduct").split(":")
    maker = "globe_product" if is_on_globe and name == "fast" else maker
    return getattr(importlib.import_module(f".._products.{module}", __package__), maker)


def check_machine(name: str, sites: int) -> None:
    """Refuse a method that cannot run here whatever the model, so that no time goes on fitting one."""
    if name == "gpu":
        load_cupy()
    if name == "direct" and sites > _MOST_DIRECT:
        raise KrigingError(
            "METHOD=direct takes at most {most_direct:,} sites, and there are {sites:,}. {cure}",
            most_direct=_MOST_DIRECT,
            sites=sites,
            cure=_USE_FAST,
        )
    if name not in ("auto", "direct", "fast") and not has_numba():
        raise KrigingError(
            "METHOD={name} needs the package numba, and METHOD=auto does not. {cure}", name=name, cure=INSTALL_NUMBA
        )


def checked_cost(name: str, points: Floats, variogram: Variogram) -> costs.Cost:
    """Return a global method's cost, or refuse it."""
    if name == "ifgt" and any(term.shape.model != "gaussian" for term in variogram.terms):
        raise KrigingError("METHOD=ifgt serves Gaussian models only. Set MODEL=gaussian. Or: {cure}", cure=_USE_FAST)
    if name == "ann" and not variogram.decays:
        raise KrigingError("METHOD=ann needs a model with a sill. {cure}", cure=_USE_FAST)
    cost = GLOBAL[name].cost(points, variogram)
    if name == "direct":
        check_machine(name, len(points))
    cure = _USE_FAST if name == "direct" else TOO_MANY
    require_memory(cost.memory, job_of(name, len(points)), cure)
    return cost


def job_of(name: str, sites: int) -> Message:
    """Return the name of a job, for the error that it does not fit in memory."""
    return Message("METHOD={name} on {sites:,} sites", name=name, sites=sites)
