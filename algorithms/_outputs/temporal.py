"""Results that play in QGIS's temporal controller."""

from __future__ import annotations

import numpy as np
from qgis.core import Qgis, QgsDateTimeRange, QgsRasterLayer, QgsUnitTypes, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, QTime, QTimeZone

from .._framework.arrays import Floats
from .._text.dates import moment_of

_LIKE_A_STEP = 1.15  # of the shortest step; months differ by less


def can_play_bands() -> bool:
    """Return whether this QGIS gives each band of a raster a time, as it does from 3.38 on."""
    return hasattr(getattr(Qgis, "RasterTemporalMode", None), "FixedRangePerBand")


def as_moment(days: float) -> QDateTime:
    """Return days since 1970 as Qt has a time. It is in UTC, in which the temporal controller works."""
    moment = moment_of(days)
    return QDateTime(QDate(moment.date()), QTime(moment.time()), QTimeZone.utc())


def ends_of(days: Floats) -> Floats:
    """Return until when each map is shown: until the next, but not across a gap in the series."""
    steps = np.diff(days)
    shortest = steps[steps > 0.0].min() if steps.any() else 1.0
    return days + np.append(np.where((steps > 0.0) & (steps <= _LIKE_A_STEP * shortest), steps, shortest), shortest)


def play_bands(layer: QgsRasterLayer, days: Floats) -> None:
    """Give each band its time, without either end: QGIS 3.40 would show it in a frame that ends where it begins."""
    spans = enumerate(zip(map(as_moment, days), map(as_moment, ends_of(days))), 1)
    properties = layer.temporalProperties()
    properties.setMode(Qgis.RasterTemporalMode.FixedRangePerBand)
    properties.setFixedRangePerBand({band: QgsDateTimeRange(*span, False, False) for band, span in spans})
    properties.setIsActive(True)


def play_features(layer: QgsVectorLayer, field: str, days: Floats) -> None:
    """Show each feature from the time in a field on, for the shortest step of the series."""
    properties = layer.temporalProperties()
    modes = getattr(Qgis, "VectorTemporalMode", None)
    properties.setMode(
        modes.FeatureDateTimeInstantFromField if modes else properties.ModeFeatureDateTimeInstantFromField
    )
    properties.setStartField(field)
    properties.setDurationUnits(QgsUnitTypes.TemporalUnit.TemporalSeconds)
    properties.setFixedDuration(86_400.0 * float((ends_of(days) - days).min()) - 0.001)
    properties.setIsActive(True)
