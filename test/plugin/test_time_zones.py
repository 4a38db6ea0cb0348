"""An animation shows each day's map on that day, wherever the computer is."""

import os
import time

import numpy as np
import pytest
from qgis.core import QgsDateTimeRange, QgsRasterLayer, QgsVectorLayer, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QDate, QDateTime, QTime, QTimeZone
from survey import MODEL, POINTS, VALUES

DAYS = np.array([19_844.0, 19_845.0, 19_846.0])  # 1 to 3 May 2024


@pytest.fixture(params=["Europe/Berlin", "America/Denver"], autouse=True)
def zone(request, qgis_app):
    before, os.environ["TZ"] = os.environ.get("TZ"), request.param
    time.tzset()
    assert QDateTime(QDate(2024, 5, 1), QTime(0, 0)).offsetFromUtc() != 0
    yield
    os.environ.pop("TZ") if before is None else os.environ.update(TZ=before)
    time.tzset()


def frame(day):
    """Return one day of May as the temporal controller has it."""
    start = QDateTime(QDate(2024, 5, day), QTime(0, 0), QTimeZone.utc())
    return QgsDateTimeRange(start, start.addDays(1), True, False)


def test_a_band_begins_at_midnight_in_utc(toolbox):
    from fast_kriging.algorithms._outputs.temporal import as_moment, can_play_bands, play_bands

    assert [as_moment(day) for day in DAYS] == [frame(day).begin() for day in (1, 2, 3)]
    if can_play_bands():
        layer = toolbox.layer(POINTS, VALUES, day=[f"2024-05-0{1 + k % 3}" for k in range(150)])
        raster = QgsRasterLayer(
            toolbox.krige(layer, "krigeseries", GROUP_FIELD="day", PIXEL_SIZE=200).file.GetDescription()
        )
        play_bands(raster, DAYS)
        assert [raster.temporalProperties().bandForTemporalRange(raster, frame(day)) for day in (1, 2, 3)] == [1, 2, 3]


@pytest.mark.parametrize("output", ["memory:", ".gpkg"])
def test_a_zone_is_shown_on_its_own_day(toolbox, output):
    from fast_kriging.algorithms._outputs.temporal import play_features
    from qgis.core import QgsFeatureRequest

    layer = toolbox.layer(POINTS, VALUES, day=[f"2024-05-0{1 + k % 3}" for k in range(150)])
    output = output if output == "memory:" else str(toolbox.path(output))
    zones = toolbox.run("krigeareas", INPUT=layer, FIELD="z", GROUP_FIELD="day", VARIOGRAM=MODEL, OUTPUT=output)[
        "OUTPUT"
    ]
    zones = QgsVectorLayer(zones) if isinstance(zones, str) else zones
    play_features(zones, "time", DAYS)
    context = QgsVectorLayerTemporalContext()
    context.setLayer(zones)
    for day in (1, 2, 3):
        request = QgsFeatureRequest().setFilterExpression(
            zones.temporalProperties().createFilterString(context, frame(day))
        )
        assert [row["map"] for row in zones.getFeatures(request)] == [f"2024-05-0{day}"]
