"""A fitted surface as plain data, and back.

The core has one name inside the plugin and another on a worker, so none of its classes can travel as they are.
"""

from __future__ import annotations

import dataclasses
import functools
import importlib
import zlib
from pathlib import Path
from typing import Any

from ..._products.gpu.device import load_cupy
from ..._runtime.errors import KrigingError
from ..._runtime.monitor import Monitor

CORE = __name__.rsplit(".", 3)[0]


@functools.cache
def fingerprint() -> int:
    """Return a checksum of the core's source, whatever its line ends."""
    sources = sorted(Path(__file__).parents[2].rglob("*.py"), key=Path.as_posix)
    return zlib.crc32("".join(source.read_text(encoding="utf-8") for source in sources).encode())


def pack(thing: Any) -> Any:
    """Return dataclasses and the core's functions by name. Trees and factors stay behind, being quick to make again."""
    if isinstance(thing, tuple):
        return tuple(map(pack, thing))
    if isinstance(thing, str):
        return str(thing)
    if callable(thing):
        return {"module": thing.__module__.removeprefix(CORE), "name": thing.__name__}
    if dataclasses.is_dataclass(thing):
        kept = [field.name for field in dataclasses.fields(thing) if field.compare]
        return {**pack(type(thing)), "fields": {name: pack(getattr(thing, name)) for name in kept}}
    return thing


def rebuilt(thing: Any, monitor: Monitor) -> Any:
    """Undo `pack`. A worker that has no CUDA device sums with the fast product, and says so."""
    if not isinstance(thing, dict):
        return tuple(rebuilt(one, monitor) for one in thing) if isinstance(thing, (tuple, list)) else thing
    if thing["name"] == "gpu_product":
        try:
            load_cupy()
        except KrigingError:
            monitor.warn("A worker has no CUDA device or no CuPy, so it used METHOD=fast. The map is the same.")
            thing = {"module": "._products.fast.product", "name": "fast_product"}
    named = getattr(importlib.import_module(CORE + thing["module"]), thing["name"])
    if "fields" not in thing:
        return named
    return named(**{name: rebuilt(value, monitor) for name, value in thing["fields"].items()})
