"""A harvester's log without its stops and spikes."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ._framework import outputs, parameters
from ._framework.algorithm import Algorithm
from ._framework.run import Run

_REASONS = {"no_yield": "have no yield above zero", "stop": "were logged at a stop", "spike": "are spikes"}


class CleanYield(Algorithm):
    """Leaves out the rows that tell about the machine and not about the crop."""

    ID = "cleanyield"
    TITLE = "Clean yield data"
    TAGS = ("harvester", "yield monitor", "combine", "precision agriculture", "outliers", "filter")
    PAGE = "guide-yield"
    HELP = (
        "Removes the errors from a yield monitor's log: yields of zero or less, points where the machine had slowed "
        "or stopped, and spikes that differ greatly from their neighbours.\n"
        "Stops can only be found if the points are in the order in which they were logged."
    )

    def declare(self) -> None:
        self.add(parameters.points()[0], parameters.field("FIELD", "Yield field", "The yield at each point.", False))
        self.add(outputs.layer_output("Clean points", "The points that were kept, with all their fields."))
        self.add(QgsProcessingOutputNumber("POINTS_USED", "Points kept"))
        self.add(QgsProcessingOutputNumber("POINTS_SKIPPED", "Points removed"))

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ..kriging_core import Data, KrigingError, Space, screen_harvest
        from ._inputs.points import fields_of, numeric_columns, placed_points, point_source, read_places
        from ._outputs.styling import name_on_load
        from ._outputs.vectors import layer_output
        from ._spatial.degrees import ellipsoid_of

        source = point_source(run, "INPUT")
        crs, fields = source.sourceCrs(), fields_of(run, source, "FIELD")
        with layer_output(run) as layer:
            places, cells = read_places(run, "INPUT", source, crs, fields, run.monitor(0.0, 0.2))
            places[~placed_points(run, places, crs, crs)] = np.nan
            yields = numeric_columns(run, source, fields, cells, len(places))[:, 0]
            kept, data = np.ones(len(places), bool), Data(places, yields, space=Space(ellipsoid_of(crs)))
            for finding in screen_harvest(data, progress=run.monitor(0.2, 0.4)):
                kept[finding.rows] = False
                run.feedback.pushInfo(f"{len(finding.rows):,} of {len(kept):,} points {_REASONS[finding.kind]}.")
            if not kept.any():
                raise KrigingError("No point has a yield above zero. Choose another FIELD.")
            output = layer.write_points(source, np.flatnonzero(kept), {}, run.monitor(0.4, 1.0))
        name_on_load(run, "OUTPUT", output, f"{source.sourceName()}, cleaned")
        return {"OUTPUT": output, "POINTS_USED": int(kept.sum()), "POINTS_SKIPPED": int((~kept).sum())}
