"""A fitted surface as plain data, and back.

The core has one name inside the plugin and another on a worker, so none of its classes can travel as they are.
"""

from __future__ import annotations

import dataclasses
import functools
import importlib
import math
import zlib
from pathlib import Path
from typing import Any

from ..._geometry.globe import prepare_pyproj
from ..._methods.table import Method
from ..._runtime.monitor import SILENT
from ..._solvers.direct import Cholesky
from ..._solvers.system import Solution
from ..predictor import Fitted, Request

CORE = __name__.rsplit(".", 3)[0]


@functools.cache
def fingerprint() -> int:
    """Return a checksum of the core's source, whatever its line ends."""
    sources = sorted(Path(__file__).parents[2].rglob("*.py"), key=Path.as_posix)
    return zlib.crc32("".join(source.read_text(encoding="utf-8") for source in sources).encode())


def pack(fitted: Fitted, request: Request) -> dict[str, Any]:
    """Leave out the trees and factors, which are larger than the sites and quick to make again."""
    solution = fitted.solution
    if isinstance(solution, Solution):
        bare, has_factor = dataclasses.replace(solution, product=None, factor=None), solution.factor is not None
    else:
        bare, has_factor = (
            Solution(solution.system, fitted.sites.values[:0], fitted.sites.values[:0], 0.0, request.sample[:0]),
            False,
        )
    contents = _plain((dataclasses.replace(fitted, solution=bare), request))
    return {"contents": contents, "needs_factor": has_factor and (request.error or fitted.log)}


def unpack(parcel: dict[str, Any]) -> tuple[Fitted, Request]:
    """Undo `pack`."""
    fitted, request = _rebuilt(parcel["contents"])
    solution, method = fitted.solution, Method("fast") if fitted.method.name == "gpu" else fitted.method
    system = solution.system
    if fitted.space.globe:
        prepare_pyproj()
    if method.is_local:
        solution = method.solve(system, math.inf, SILENT)
    elif parcel["needs_factor"]:
        solution = dataclasses.replace(solution, factor=Cholesky(system, SILENT))
    elif method.name != "direct" and system.variogram.terms:
        solution = dataclasses.replace(solution, product=method.product_maker()(system.points, system.variogram))
    return dataclasses.replace(fitted, solution=solution), request


def _plain(thing: Any) -> Any:
    if dataclasses.is_dataclass(thing):
        fields = {field.name: _plain(getattr(thing, field.name)) for field in dataclasses.fields(thing)}
        return {"module": type(thing).__module__.removeprefix(CORE), "name": type(thing).__name__, "fields": fields}
    return tuple(map(_plain, thing)) if isinstance(thing, tuple) else thing


def _rebuilt(thing: Any) -> Any:
    if isinstance(thing, dict):
        kind = getattr(importlib.import_module(CORE + thing["module"]), thing["name"])
        return kind(**{name: _rebuilt(value) for name, value in thing["fields"].items()})
    return tuple(map(_rebuilt, thing)) if isinstance(thing, (tuple, list)) else thing
