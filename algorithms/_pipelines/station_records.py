"""OUTPUT_RECORDS: every station on every date, measured or filled."""

from __future__ import annotations

import functools
from collections.abc import Mapping, Sequence

import numpy as np
from qgis.core import QgsMarkerSymbol, QgsVectorLayer

from ...kriging_core import Data, Monitor, Records, fill_records
from .._framework.arrays import Floats
from .._framework.language import tr
from .._inputs.series import Series
from .._inputs.survey import PointSurvey
from .._outputs.styling import present
from .._outputs.temporal import play_features
from .._outputs.vectors import LayerOutput
from .._outputs.zones import categorise, names_in

_KINDS = (("Measured", "#333333"), ("Filled", "#00a0e0"), ("Suspect", "#e8112d"))


def write_records(
    layer: LayerOutput, survey: PointSurvey, series: Series, dates: Sequence[Data | None], monitor: Monitor
) -> Records:
    """Fill the gaps, write the layer, and return the records. Their stations are the series' distinct places."""
    run, stations = survey.run, series.stations
    monitor.report(0.0, tr("Filling the records of {count:,} stations.", count=len(stations)))
    covariates = survey.covariates.at(stations, monitor.part(0.0, 0.0))
    records = fill_records(
        dates, stations, survey.model, survey.solver, covariates=covariates, progress=monitor.part(0.0, 0.9)
    )
    template = "{filled:,} gaps were filled. The stations' own offsets helped on {count:,} of the {total:,} dates."
    run.advise(tr(template, filled=records.is_filled.sum(), count=records.uses_offsets.sum(), total=len(dates)))
    if count := int(records.is_suspect.sum()):
        template = (
            "{count:,} readings contradict their neighbours and their own history, and filled no gap. They have "
            "is_suspect in OUTPUT_RECORDS. The maps still use them."
        )
        run.warn(tr(template, count=count))
    columns = series.columns(len(stations))
    columns.update(value=records.value.ravel(), standard_error=records.standard_error.ravel())
    columns.update(is_filled=1 * records.is_filled.ravel(), is_suspect=1 * records.is_suspect.ravel())
    output = layer.write_places(np.tile(stations, (len(dates), 1)), survey.crs, columns, monitor.part(0.9, 1.0))
    title = survey.titled(tr("{subject}, records", subject=series.subject))
    present(run, layer.name, output, title, functools.partial(_show, columns=columns, days=series.days))
    run.outputs[layer.name] = output
    return records


def _show(layer: QgsVectorLayer, columns: Mapping[str, Floats], days: Floats | None) -> None:
    field = names_in(layer, columns)
    symbols = [QgsMarkerSymbol.createSimple({"color": colour, "outline_color": "white"}) for _, colour in _KINDS]
    categories = [(number, symbols[number], tr(words)) for number, (words, _) in enumerate(_KINDS)]
    categorise(layer, f"{field['is_filled']} + 2 * {field['is_suspect']}", categories)
    if days is not None:
        play_features(layer, field["time"].strip('"'), days)
