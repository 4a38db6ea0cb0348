"""The look of a contour map's three layers."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import (
    Qgis,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from .._framework.arrays import Floats
from .._framework.language import tr
from .styling import colour_ramp
from .zones import categorise, label_with, names_in, span_in_words

_ALL_LABELLED = 16  # levels; of more, only the index contours are
_KINDS = {
    3: "Index contour",
    1: "Contour",
    2: "Index contour, not fixed by the data",
    0: "Contour, not fixed by the data",
}


def show_lines(layer: QgsVectorLayer, columns: Mapping[str, Floats], unit: str) -> None:
    """Draw index contours thick and uncertain ones dashed, with labels that read uphill."""
    field = names_in(layer, columns)
    categories = []
    for kind, words in _KINDS.items():
        if kind in 2 * columns["is_index"] + columns["is_certain"]:
            label = f"{tr(words)} ({unit})" if unit else tr(words)
            categories.append((kind, _line(0.6 if kind > 1 else 0.3, is_dashed=not kind % 2), label))
    categorise(layer, f"2 * {field['is_index']} + {field['is_certain']}", categories)
    settings = QgsPalLayerSettings()
    settings.placement = getattr(Qgis, "LabelPlacement", QgsPalLayerSettings).Line
    upside_down = getattr(Qgis, "UpsideDownLabelHandling", None)
    settings.upsidedownLabels = upside_down.AlwaysAllowUpsideDown if upside_down else QgsPalLayerSettings.ShowAll
    settings.repeatDistance = 120.0  # millimetres
    # QGIS's default puts a label above its line, and turns it to the map's orientation.
    properties = settings.dataDefinedProperties()
    properties.setProperty(QgsPalLayerSettings.Property.LinePlacementOptions, QgsProperty.fromValue("OL,LO"))
    settings.setDataDefinedProperties(properties)
    are_few = len(set(columns["level"].tolist())) <= _ALL_LABELLED
    label_with(layer, field["level"] if are_few else f"if({field['is_index']}, {field['level']}, NULL)", settings)


def _line(width: float, is_dashed: bool) -> QgsLineSymbol:
    """Return a dark line on a pale one, which shows on any colour."""
    dashes = {"use_custom_dash": "1", "customdash": "1.6;1.2"} if is_dashed else {}
    symbol = QgsLineSymbol.createSimple(
        {"color": "255,255,255,70", "width": str(width + 0.35), "capstyle": "flat", **dashes}
    )
    dark = QgsLineSymbol.createSimple({"color": "#1c1c1c", "width": str(width), "capstyle": "flat", **dashes})
    symbol.appendSymbolLayer(dark.symbolLayer(0).clone())
    return symbol


def show_bands(layer: QgsVectorLayer, columns: Mapping[str, Floats], unit: str) -> None:
    """Fill each band, and give its hectares in the legend."""
    ramp = colour_ramp("values")
    categories = []
    rows = list(zip(*(column.tolist() for column in columns.values())))
    for number, (low, high, hectares) in enumerate(rows):
        symbol = QgsFillSymbol.createSimple({"outline_style": "no"})
        symbol.setColor(ramp.color(0.15 + 0.85 * (number + 0.5) / len(rows)))  # dark lines must show on the darkest
        ends = (float(f"{end:.5g}") for end in (low, high))
        categories.append((number, symbol, f"{span_in_words(next(ends), next(ends), unit)}: {hectares:,.1f} ha"))
    middle = "({low} + {high}) / 2".format(**names_in(layer, columns))
    steps = " + ".join(f"({middle} > {low!r})" for low, _, _ in rows[1:])
    categorise(layer, steps or "0", categories)


def show_arrows(layer: QgsVectorLayer, columns: Mapping[str, Floats]) -> None:
    """Turn an arrow to each point's azimuth."""
    symbol = QgsMarkerSymbol.createSimple({"name": "arrow", "color": "#0b4f9e", "outline_color": "white", "size": "5"})
    symbol.setDataDefinedAngle(QgsProperty.fromExpression(names_in(layer, columns)["azimuth"]))
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
