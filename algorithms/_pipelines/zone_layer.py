"""From the zones' answers to their warnings and their layer, for every algorithm that has zones."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from qgis.core import QgsGeometry, QgsVectorLayer

from ...kriging_core import Monitor, Volumes, ZoneEstimates
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.survey import Survey
from .._maps.zones import Zones
from .._outputs.styling import present
from .._outputs.temporal import play_features
from .._outputs.vectors import LayerOutput
from .._outputs.zones import MOSTLY, names_in, show_volumes, show_zones


def warn_of_zones(run: Run, zones: Zones, found: ZoneEstimates | Volumes) -> None:
    """Name the zones whose answers are missing, or rest on little."""
    is_empty = np.array([not parts for parts in zones.parts])
    for rows, words in (
        (is_empty, "There is no polygon in {zones}, so its answers are NULL."),
        (
            found.sampled_share < MOSTLY,
            "Most of {zones} lies outside the sampled area, so its answers are an extrapolation. See sampled_share.",
        ),
        (
            ~is_empty & (found.mapped_share < 0.99) & (found.area > 0.0),
            "The map has no value in part or all of {zones}: a covariate is missing, or barriers cut it off. Any "
            "answers take that part to be like the rest.",
        ),
    ):
        if rows.any():
            run.warn(tr(words, zones=zones.named(rows)))


def write_zones(
    layer: LayerOutput, survey: Survey, zones: Zones, columns: Mapping[str, Floats], title: str, monitor: Monitor
) -> str:
    """Write the zones once for each map that the columns have, and return the output."""
    maps = len(columns["area"]) // len(zones.parts)
    if zones.polygons:
        output = layer.write_features(zones.polygons.source, zones.polygons.features * maps, columns, monitor)
    else:
        outline = zones.parts[0][0] if len(zones.parts[0]) == 1 else QgsGeometry.collectGeometry(zones.parts[0])
        output = layer.write_shapes([outline] * maps, survey.crs, columns, monitor)
    unit = survey.run.text("UNIT")

    def show(loaded: QgsVectorLayer) -> None:
        if "net" in columns:
            show_volumes(loaded, columns)
        else:
            show_zones(loaded, columns, unit)
        if "time" in columns:
            days = np.unique(columns["time"]).astype("datetime64[ms]").astype(np.int64) / 86_400_000.0
            play_features(loaded, names_in(loaded, columns)["time"].strip('"'), days)

    present(survey.run, layer.name, output, survey.titled(title), show)
    return output
