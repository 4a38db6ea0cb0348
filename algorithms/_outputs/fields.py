"""The fields of a vector output."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import Qgis, QgsField, QgsFields
from qgis.PyQt import QtCore

from .._framework.arrays import Floats


def new_field(name: str, kind: str) -> QgsField:
    """Return a field by Qt's name for its type. From QGIS 3.38 on, QVariant's types give way to QMetaType's."""
    if Qgis.versionInt() >= 33800:
        return QgsField(name, getattr(QtCore.QMetaType.Type, kind))
    return QgsField(name, getattr(QtCore.QVariant, kind.removeprefix("Q")))


def fields_for(columns: Mapping[str, Floats]) -> QgsFields:
    """Return the fields of numbers, texts and times."""
    fields = QgsFields()
    for name, column in columns.items():
        fields.append(
            new_field(name, {"f": "Double", "U": "QString", "M": "QDateTime"}.get(column.dtype.kind, "LongLong"))
        )
    return fields
