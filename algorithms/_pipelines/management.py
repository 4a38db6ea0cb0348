"""The steps from a map to the polygons of its management zones."""

from __future__ import annotations

import functools
from collections.abc import Mapping
from typing import Any

import numpy as np
from qgis.core import QgsCategorizedSymbolRenderer, QgsFillSymbol, QgsGeometry, QgsRendererCategory, QgsVectorLayer

from ...kriging_core import classify_map
from .._framework.arrays import Floats
from .._framework.run import Run
from .._inputs.band import Band
from .._outputs.styling import colour_ramp, name_on_load
from .._outputs.vectors import layer_output
from .._spatial.areas import SQUARE_METRES_PER_HECTARE, cell_areas
from .._spatial.polygons import outlines_of

_BYTES_PER_CELL = 120.0
_LEAST_SHARE = 0.01  # of the map, unless MIN_HECTARES is given


def management_zones(run: Run) -> dict[str, Any]:
    """Read, classify and write, and return the outputs."""
    band, count = Band(run, bytes_per_cell=_BYTES_PER_CELL), int(run.read("Int", "COUNT"))
    grid = band.grid(band.layer.crs())
    with layer_output(run) as layer:
        stored, known, _ = band.read(run.monitor(0.0, 0.1))
        values = np.where(known, stored.astype(np.float64) * band.scale + band.offset, np.nan)
        hectares = cell_areas(grid, np.flatnonzero(known)) / SQUARE_METRES_PER_HECTARE
        least = run.number("MIN_HECTARES")
        share = _LEAST_SHARE if least is None else least / max(hectares.sum(), 1e-300)
        codes = classify_map(values, count, share * len(hectares), progress=run.monitor(0.1, 0.8))
        outlines = outlines_of(grid, codes)
        if len(outlines) < count:
            run.warn(f"The map has room for only {len(outlines)} of the {count} zones. Lower MIN_HECTARES or COUNT.")
        areas, totals = (np.bincount(codes[known], own)[list(outlines)] for own in (hectares, hectares * values[known]))
        columns = {"zone": np.arange(1, len(outlines) + 1), "hectares": areas, "mean": totals / areas}
        shapes = list(map(QgsGeometry.collectGeometry, outlines.values()))
        output = layer.write_shapes(shapes, grid.crs, columns, run.monitor(0.9, 1.0))
    name_on_load(run, "OUTPUT", output, "Management zones", functools.partial(_show, columns=columns))
    return {"OUTPUT": output}


def _show(layer: QgsVectorLayer, columns: Mapping[str, Floats]) -> None:
    ramp, categories = colour_ramp("values"), []
    for zone, hectares, mean in zip(*(column.tolist() for column in columns.values())):
        symbol = QgsFillSymbol.createSimple({"outline_color": "white"})
        symbol.setColor(ramp.color((zone - 0.5) / len(columns["zone"])))
        categories.append(QgsRendererCategory(zone, symbol, f"Zone {zone}: {hectares:,.1f} ha, mean {mean:.4g}"))
    layer.setRenderer(QgsCategorizedSymbolRenderer("zone", categories))
