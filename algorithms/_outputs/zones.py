"""A layer of zones with their answers: its fields, its colours and its labels."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ...kriging_core import Volumes, ZoneEstimates
from .._framework.arrays import Floats
from .._framework.language import tr
from .._inputs.chances import percentile_names
from .._spatial.areas import SQUARE_METRES_PER_HECTARE
from .legend import round_numbers
from .styling import colour_ramp

MOSTLY = 0.5  # a zone with less than this share in the sampled area is said to be unsampled


def zone_columns(found: ZoneEstimates, percentiles: Sequence[float]) -> dict[str, Floats]:
    """Return the fields of the answers."""

    def by_percentile(name: str, rows: Floats) -> dict[str, Floats]:
        return {f"{name}_{ending}": row for ending, row in zip(percentile_names(percentiles), rows)}

    columns = {"area": found.area, "hectares": found.area / SQUARE_METRES_PER_HECTARE}
    for name, factor in (("mean", 1.0), ("total", found.area)):
        columns.update({name: factor * found.mean, f"{name}_error": factor * found.mean_error})
        columns.update(by_percentile(name, factor * found.mean_percentiles))
    if found.probability is not None and found.area_above is not None and found.area_above_percentiles is not None:
        columns.update(probability=found.probability, area_above=found.area_above)
        columns.update(by_percentile("area_above", found.area_above_percentiles))
        columns.update(hectares_above=found.area_above / SQUARE_METRES_PER_HECTARE)
    return {**columns, "points": found.points, "sampled_share": found.sampled_share}


def volume_columns(found: Volumes, metres: float) -> dict[str, Floats]:
    """Return the fields of the volumes in cubic metres, given the length of a unit of height."""
    columns = {"area": found.area, "hectares": found.area / SQUARE_METRES_PER_HECTARE}
    for name, volume in (("above", found.above), ("below", found.below), ("net", found.net)):
        columns[name] = metres * volume.value
        columns[f"{name}_error"] = metres * volume.error
        columns.update({f"{name}_p{percent}": metres * volume.percentile(percent) for percent in (5, 95)})
    return {**columns, "points": found.points, "sampled_share": found.sampled_share}


def decimals_for(errors: Floats) -> int:
    """Return the number of decimals that shows two digits of the usual error."""
    known = errors[np.isfinite(errors) & (errors > 0.0)]
    return 1 - math.floor(math.log10(np.median(known))) if len(known) else 2


def show_zones(layer: QgsVectorLayer, columns: Mapping[str, Floats], unit: str) -> None:
    """Colour the zones by their mean, and label each with its answer."""
    field = names_in(layer, columns)
    if len(means := columns["mean"][np.isfinite(columns["mean"])]):
        margin = 0.0 if np.ptp(means) else 10.0 ** (1 - decimals_for(columns["mean_error"]))
        limits = round_numbers(float(means.min()) - margin, float(means.max()) + margin, 1 if margin else 5)
        ramp = colour_ramp("values")
        ranges = []
        for index, (low, high) in enumerate(zip(limits, limits[1:])):
            symbol = QgsFillSymbol.createSimple({"outline_color": "white"})
            symbol.setColor(ramp.color((index + 0.5) / (len(limits) - 1)))
            ranges.append(QgsRendererRange(low, high, symbol, span_in_words(low, high, unit)))
        layer.setRenderer(QgsGraduatedSymbolRenderer(field["mean"], ranges))
    places = decimals_for(columns["mean_error"])
    label = f"round({field['mean']}, {places}) || ' ± ' || round({field['mean_error']}, {places})"
    label += f" || {QgsExpression.quotedString(f' {unit}')}" if unit else ""
    if "hectares_above" in field:
        places = decimals_for(0.1 * columns["hectares"]) - 1
        words = QgsExpression.quotedString(" " + tr("ha above the threshold"))
        label += f" || '\\n' || round({field['hectares_above']}, {max(places, 0)}) || {words}"
    words = QgsExpression.quotedString("\n" + tr("mostly unsampled"))
    label_with(layer, f"{label} || if({field['sampled_share']} < {MOSTLY}, {words}, '')")


def show_volumes(layer: QgsVectorLayer, columns: Mapping[str, Floats]) -> None:
    """Outline the zones, and label each with its net volume."""
    field = names_in(layer, columns)
    symbol = QgsFillSymbol.createSimple({"style": "no", "outline_color": "black", "outline_width": "0.5"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    places = decimals_for(columns["net_error"])
    label_with(layer, f"round({field['net']}, {places}) || ' ± ' || round({field['net_error']}, {places}) || ' m³'")


def span_in_words(low: float, high: float, unit: str) -> str:
    """Return a class of a legend."""
    return f"{tr('{low:.12g} to {high:.12g}', low=low, high=high)} {unit}".strip()


def categorise(layer: QgsVectorLayer, expression: str, categories: Sequence[tuple[int, Any, str]]) -> None:
    """Give each whole number that an expression comes to its symbol and its label.

    They are compared as text. QGIS 3.22 reads a saved number back as text, which a GeoPackage would not find equal.
    """
    listed = [QgsRendererCategory(str(number), symbol, label) for number, symbol, label in categories]
    layer.setRenderer(QgsCategorizedSymbolRenderer(f"to_string(to_int({expression}))", listed))


def names_in(layer: QgsVectorLayer, columns: Mapping[str, Floats]) -> dict[str, str]:
    """Return each new column as an expression names it. They are the last fields, and may have been renamed."""
    return dict(zip(columns, map(QgsExpression.quotedColumnRef, layer.fields().names()[-len(columns) :])))


def label_with(layer: QgsVectorLayer, expression: str, settings: QgsPalLayerSettings | None = None) -> None:
    """Label a layer's features, legibly on any colour."""
    settings = settings or QgsPalLayerSettings()
    halo = QgsTextBufferSettings()
    text = QgsTextFormat()
    halo.setEnabled(True)
    text.setBuffer(halo)
    settings.setFormat(text)
    settings.fieldName = expression
    settings.isExpression = True
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
