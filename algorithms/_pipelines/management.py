"""The steps from a map to the polygons of its management zones."""

from __future__ import annotations

import functools
import math
import re
from collections.abc import Mapping
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFillSymbol,
    QgsGeometry,
    QgsRendererCategory,
    QgsVectorLayer,
)

from ...kriging_core import KrigingError, Monitor, classify_map
from .._framework.arrays import Floats, Integers
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.band import Band, FileGrid
from .._outputs.styling import colour_ramp, present
from .._outputs.vectors import LayerOutput, layer_output, optional_output
from .._spatial.areas import SQUARE_METRES_PER_HECTARE, cell_areas
from .._spatial.crs import known
from .._spatial.degrees import ellipsoid_of
from .._spatial.mask import Mask
from .._spatial.polygons import polygons_in
from .._spatial.tracing import hectares_of, placed, smooth_outline, valid
from .._spatial.zoning import zone_outlines

_BYTES_PER_CELL = 120.0
_LEAST_SHARE = 0.01  # of the map, unless MIN_HECTARES is given
_CELLS_IN_A_WIDTH, _FEWEST_ALONG, _MOST_CELLS = 6.0, 150, 4_000_000  # a coarser map is refined
_ROUNDING = 1.5  # cells


def management_zones(run: Run) -> dict[str, Any]:
    """Read, classify and write, and return the outputs."""
    count = int(run.read("Int", "COUNT"))
    rates = _rates(run, count)
    with layer_output(run) as layer, optional_output(run, "OUTPUT_PRESCRIPTION") as prescription:
        grid, values = _combined(run, run.monitor(0.0, 0.1))
        if prescription and not known(grid.crs):
            raise KrigingError("OUTPUT_PRESCRIPTION needs longitude and latitude. Set the CRS of INPUT.")
        grid, values = _refined(grid, values, run.number("MIN_WIDTH"))
        field, values = _field_of(run, grid, values)
        codes = _classified(run, grid, values, count, run.monitor(0.1, 0.6))
        rounding = max(_ROUNDING, 0.1 * _in_cells(grid, run.number("MIN_WIDTH")))
        outlines = zone_outlines(codes, field, rounding, run.monitor(0.6, 0.9))
        if len(outlines) < count:
            template = "The map has room for only {count} of the {total} zones. Lower MIN_HECTARES, MIN_WIDTH or COUNT."
            run.warn(tr(template, count=len(outlines), total=count))
        shapes = [placed(shape, grid) for shape in outlines.values()]
        columns = {
            "zone": np.arange(1, len(outlines) + 1),
            "hectares": np.array([hectares_of(shape, grid) for shape in shapes]),
            "mean": np.array([values[codes == code].mean() for code in outlines]),
        }
        if rates:
            columns["rate"] = np.array([rates[code - 1] for code in outlines])
            template = "The rates need {total:,.1f} units of product for the {hectares:,.2f} hectares."
            run.log(tr(template, total=columns["rate"] @ columns["hectares"], hectares=columns["hectares"].sum()))
        output = layer.write_shapes(shapes, grid.crs, columns, run.monitor(0.9, 1.0))
        if prescription:
            _write_prescription(prescription, shapes, grid, columns)
    present(run, "OUTPUT", output, tr("Management zones"), functools.partial(_show, columns=columns))
    return {"OUTPUT": output}


def _rates(run: Run, count: int) -> list[float]:
    """With semicolons between the rates, a comma is a decimal mark."""
    text = run.text("RATES")
    words = re.findall(r"[^;\s]+", text.replace(",", "." if ";" in text else " "))
    are_sound = len(words) == count and all(re.fullmatch(r"[0-9]{1,12}\.?[0-9]*", word) for word in words)
    if (words or run.given("OUTPUT_PRESCRIPTION")) and not are_sound:
        raise KrigingError("RATES must be {count} numbers, one for each zone, such as 120,150,180.", count=count)
    return list(map(float, words))


def _combined(run: Run, monitor: Monitor) -> tuple[FileGrid, Floats]:
    """Return the mean of the bands, each over its own mean, in the unit of their overall mean."""
    numbers = list(dict.fromkeys(run.parameters.get("BANDS") or [1]))
    bands = [Band(run, bytes_per_cell=_BYTES_PER_CELL, number=number) for number in numbers]
    layer = bands[0].layer
    if layer.bandCount() > 1 and not run.given("BANDS"):
        run.warn(
            tr(
                "INPUT has {count} bands, and only the first was used. To combine some, set BANDS.",
                count=layer.bandCount(),
            )
        )
    maps = np.ma.masked_invalid([band.values(part) for band, part in zip(bands, monitor.split(len(bands)))])
    means = maps.mean(axis=(1, 2))
    if np.ma.is_masked(means):
        raise KrigingError("The map has no values. Give a raster with some cells that are not empty.")
    if len(bands) > 1 and means.min() <= 0.0:
        raise KrigingError("Each of the BANDS is scaled by its own mean, so that must be above zero. Choose one band.")
    combined = maps[0] if len(bands) == 1 else (maps / means[:, None, None]).mean(axis=0) * means.mean()
    return bands[0].grid(layer.crs()), combined.filled(np.nan)


def _in_cells(grid: FileGrid, metres: float | None) -> float:
    """Return a length in the shorter side of a cell."""
    area = cell_areas(grid, np.array([grid.rows // 2 * grid.columns + grid.columns // 2]))[0]
    narrowing = 1.0
    if ellipsoid := ellipsoid_of(grid.crs):
        narrowing = math.cos(grid.outline()[:, 1].mean() * 2.0 * math.pi / ellipsoid.turn)
    shape = narrowing * grid.width / grid.height
    return (metres or 0.0) / math.sqrt(area * min(shape, 1.0 / shape))


def _refined(grid: FileGrid, values: Floats, width: float | None) -> tuple[FileGrid, Floats]:
    parts = max(_FEWEST_ALONG / max(values.shape), _CELLS_IN_A_WIDTH / _in_cells(grid, width) if width else 1.0)
    parts = max(min(math.ceil(parts), math.isqrt(_MOST_CELLS // values.size)), 1)
    left, a, b, top, c, d = grid.affine
    affine = left, a / parts, b / parts, top, c / parts, d / parts
    sides = grid.width / parts, grid.height / parts
    return FileGrid(left, top, *sides, parts * grid.columns, parts * grid.rows, grid.crs, affine), np.kron(
        values, np.ones((parts, parts))
    )


def _field_of(run: Run, grid: FileGrid, values: Floats) -> tuple[QgsGeometry, Floats]:
    """Return the field's boundary in cells, and the values within it."""
    is_known = np.isfinite(values)
    if not run.given("MASK"):
        return smooth_outline(is_known, _ROUNDING, 0.3), values
    mask = Mask(run, grid.crs)
    is_inside = mask.covers(grid, slice(0, grid.rows), slice(0, grid.columns))
    if not (is_inside & is_known).any():
        raise KrigingError("MASK holds no cell of the map. Check both, and their CRS.")
    if (share := float(np.mean(~is_known[is_inside]))) > 0.05:
        run.warn(tr("The map has no value in {share:.0%} of MASK. That ground joins the nearest zone.", share=share))
    boundary = QgsGeometry.unaryUnion([part for parts in mask.polygons.parts for part in parts])
    boundary.get().dropZValue()
    return valid(placed(boundary, grid, is_undone=True)), np.where(is_inside, values, np.nan)


def _classified(run: Run, grid: FileGrid, values: Floats, count: int, monitor: Monitor) -> Integers:
    hectares = cell_areas(grid, np.flatnonzero(np.isfinite(values))) / SQUARE_METRES_PER_HECTARE
    least = run.number("MIN_HECTARES")
    share = _LEAST_SHARE if least is None else least / max(hectares.sum(), 1e-300)
    width = _in_cells(grid, run.number("MIN_WIDTH"))
    if width > min(values.shape):
        raise KrigingError("MIN_WIDTH is wider than the map. Give it in metres, and check the CRS of INPUT.")
    return classify_map(values, count, share * len(hectares), progress=monitor, least_width=width)


def _write_prescription(
    layer: LayerOutput, zones: list[QgsGeometry], grid: FileGrid, columns: Mapping[str, Floats]
) -> None:
    """Terminals read single polygons."""
    run = layer.run
    if layer.stage is None or layer.stage.suffix.lower() != ".shp":
        raise KrigingError("OUTPUT_PRESCRIPTION is a shapefile. Give it a name that ends in .shp.")
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    transform = QgsCoordinateTransform(grid.crs, degrees, run.context.transformContext())
    parts = [(row, part) for row, zone in enumerate(zones) for part in polygons_in(zone)]
    for _, part in parts:
        part.transform(transform)
    rows = [row for row, _ in parts]
    own = {name: columns[name][rows] for name in ("zone", "rate")}
    run.outputs[layer.name] = layer.write_shapes([part for _, part in parts], degrees, own, run.monitor(1.0, 1.0))
    present(run, layer.name, run.outputs[layer.name], tr("Prescription"), functools.partial(_show, columns=columns))


def _show(layer: QgsVectorLayer, columns: Mapping[str, Floats]) -> None:
    ramp = colour_ramp("values")
    categories = []
    for zone, hectares, mean, *rates in zip(*(column.tolist() for column in columns.values())):
        symbol = QgsFillSymbol.createSimple({"outline_color": "white"})
        symbol.setColor(ramp.color((zone - 0.5) / len(columns["zone"])))
        label = tr("Zone {zone}: {hectares:,.1f} ha, mean {mean:.4g}", zone=zone, hectares=hectares, mean=mean)
        categories.append(
            QgsRendererCategory(zone, symbol, ", ".join([label, *(tr("rate {rate:g}", rate=one) for one in rates)]))
        )
    layer.setRenderer(QgsCategorizedSymbolRenderer("zone", categories))
