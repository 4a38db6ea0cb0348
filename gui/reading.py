"""A layer's points for the window, read on another thread from a copy that outlives the layer."""

from __future__ import annotations

from array import array
from typing import NamedTuple

import numpy as np
from osgeo import osr
from qgis.core import QgsFeatureRequest, QgsUnitTypes, QgsVectorLayer, QgsVectorLayerFeatureSource

from ..algorithms._framework.arrays import Floats
from ..algorithms._framework.language import tr
from ..algorithms._inputs.columns import as_measurements
from ..algorithms._spatial.crs import known
from ..algorithms._spatial.degrees import ellipsoid_of
from ..algorithms._spatial.no_fix import without_fix
from ..kriging_core import Data, KrigingError, Monitor, Space, machine

_FEATURES_PER_REPORT = 2000


class Points(NamedTuple):
    """The measurements, the ``ids`` of their features, ``notes`` on reading them, and the ``unit`` of distance."""

    data: Data
    ids: Floats
    notes: list[str]
    unit: str


class Reader:
    """It is made on the window's thread."""

    def __init__(self, layer: QgsVectorLayer, field: str) -> None:
        self._source = QgsVectorLayerFeatureSource(layer)
        self._count = max(layer.featureCount(), 1)
        self._field = field
        self._index = layer.fields().lookupField(field)
        self._ellipsoid = ellipsoid_of(layer.crs())
        self._notes: list[str] = []
        unit = "m" if self._ellipsoid else QgsUnitTypes.toAbbreviatedString(layer.crs().mapUnits())
        self._unit = f" ({unit})" if known(layer.crs()) and unit else ""
        machine.lend_proj_data(*osr.GetPROJSearchPaths())

    def warn(self, *messages: str) -> None:
        """Keep notes."""
        self._notes += messages

    def read(self, monitor: Monitor) -> Points:
        """Return the points that have a place and a number."""
        rows = array("d")
        cells = []
        for done, feature in enumerate(
            self._source.getFeatures(QgsFeatureRequest().setSubsetOfAttributes([self._index]))
        ):
            if done % _FEATURES_PER_REPORT == 0:
                monitor.report(done / self._count)
            for vertex in feature.geometry().vertices():
                rows.extend((vertex.x(), vertex.y(), feature.id()))
                cells.append(feature[self._index])
        if not cells:
            raise KrigingError("The layer has no points. Check its filter, or choose another layer.")
        table = np.array(rows).reshape(-1, 3)
        (values, texts, censored) = as_measurements(self, cells, tr("Field {name!r}", name=self._field))
        kept = np.isfinite(values) & np.isfinite(table).all(axis=1)
        kept &= ~without_fix(table[:, :2], self._ellipsoid is not None)
        if not kept.any():
            example = tr(" (first value: {text!r})", text=texts[0][:40]) if texts else ""
            raise KrigingError(
                "Field {field!r} has no numbers{example}. Choose another field.", field=self._field, example=example
            )
        self._notes += [tr("{count:,} points have no number or no place, and are skipped.", count=(~kept).sum())] * (
            not kept.all()
        )
        signs = None if censored is None else censored[kept]
        data = Data(table[kept, :2], values[kept], space=Space(self._ellipsoid), censored=signs)
        return Points(data, table[kept, 2].astype(np.int64), self._notes, self._unit)
