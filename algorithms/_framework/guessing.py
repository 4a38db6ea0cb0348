"""Which field a user probably means. A wrong guess would be mapped unnoticed, so in doubt there is none."""

from __future__ import annotations

import re

import qgis.utils
from qgis.core import QgsFeatureRequest, QgsFeatureSource, QgsProject, QgsVectorLayer, QgsWkbTypes

_NO_VALUE = re.compile(
    r"(f|o|g|object|ogc_f|sample|station|site|well|point)?[_ ]?(id|no|nr|num|number)?|.*[_ ]id|cat|hole|plot|pass|"
    r"(point_|utm_?)?[xy]|[xy]_?coord\w*|lon\w*|lng|lat|latitude|(east|north)(ing)?|year|month|day|.*(date|time).*"
)
_USUAL_VALUE = re.compile(r"(dry_?|vr)?y(ie)?ld.*|value|val|result|conc(entration)?|grade|prcp|precip\w*|rain\w*")
_DATE = re.compile(r".*(date|time|datum|day|year).*")
_SAMPLED, _MOST_CLASSES = 300, 50  # features; classes

_chosen: dict[str, str] = {}  # the field that was last mapped, by the id of its layer


def remember_field(layer: QgsVectorLayer, name: str) -> None:
    """Make a field the guess for its layer, until QGIS is closed."""
    _chosen[layer.id()] = name


def likeliest_points() -> QgsVectorLayer | None:
    """Return the active layer if it has points, and else the uppermost one that has."""
    active = qgis.utils.iface.activeLayer() if qgis.utils.iface else None
    for layer in (active, *QgsProject.instance().layerTreeRoot().layerOrder()):
        if isinstance(layer, QgsVectorLayer) and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
            return layer
    return None


def likeliest_field(layer: QgsVectorLayer) -> str:
    """Return the field that was last mapped, or the only one that looks like a measurement, or none."""
    if layer.fields().lookupField(last := _chosen.get(layer.id(), "")) >= 0:
        return last
    numeric = [field.name() for field in layer.fields() if field.isNumeric()]
    names = [name for name in numeric if not _NO_VALUE.fullmatch(name.lower())]
    in_title = [name for name in names if name.lower() in re.findall(r"[^\W_]+", layer.name().lower())]
    usual = [name for name in names if _USUAL_VALUE.fullmatch(name.lower())]
    return next((str(found[0]) for found in (names, in_title, usual) if len(found) == 1), "")


def likeliest_class_field(layer: QgsVectorLayer) -> str:
    """Return the only field of text, or else of whole numbers, that has a few values which repeat; or none."""
    rows = [feature.attributes() for feature in layer.getFeatures(QgsFeatureRequest().setLimit(_SAMPLED))]
    texts, codes = list[str](), list[str]()
    for field, cells in zip(layer.fields(), zip(*rows)):
        is_few = 2 <= len(set(map(str, cells))) <= min(_MOST_CLASSES, len(rows) // 2)
        if is_few and not _NO_VALUE.fullmatch(field.name().lower()):
            texts += [field.name()] * any(isinstance(cell, str) for cell in cells)
            codes += [field.name()] * any(isinstance(cell, int) for cell in cells)
    found = texts or codes
    return found[0] if len(found) == 1 else ""


def likeliest_time_field(layer: QgsFeatureSource) -> str:
    """Return the only field of dates, or the only one that is named so; or none."""
    dates = [field.name() for field in layer.fields() if field.isDateOrTime()]
    named = [name for name in layer.fields().names() if _DATE.fullmatch(name.lower())]
    return next((str(found[0]) for found in (dates, named) if len(found) == 1), "")
