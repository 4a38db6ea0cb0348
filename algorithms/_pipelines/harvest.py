"""The steps from a harvester's log to its sound rows."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...kriging_core import Data, KrigingError, Space, level_machines, screen_harvest
from .._framework.arrays import Floats, Integers
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.bulk import FEATURE_ID
from .._inputs.labels import as_labels
from .._inputs.measurements import Measurements
from .._inputs.other_columns import warn_of_other_columns
from .._inputs.points import fields_of, numeric_columns, placed_points, point_source, read_places
from .._outputs.styling import present
from .._outputs.vectors import layer_output
from .._spatial.degrees import ellipsoid_of

_REASONS = {
    "no_yield": "{count:,} of {total:,} points have no yield above zero.",
    "stop": "{count:,} of {total:,} points were logged at a stop.",
    "spike": "{count:,} of {total:,} points are spikes.",
}


def clean_yield(run: Run) -> dict[str, Any]:
    """Read, level, screen and write, and return the outputs."""
    source = point_source(run, "INPUT")
    crs = source.sourceCrs()
    space = Space(ellipsoid_of(crs))
    fields = [*fields_of(run, source, "FIELD"), FEATURE_ID, *fields_of(run, source, "MACHINE_FIELD")]
    with layer_output(run) as layer:
        places, (cells, ids, *machines) = read_places(run, "INPUT", source, crs, fields, run.monitor(0.0, 0.2))
        places[~placed_points(run, places, crs, crs)] = np.nan
        yields = numeric_columns(run, source, fields[:1], [cells], len(places))[:, 0]
        order = np.arange(len(places))
        if machines:
            labels, numbers = as_labels(run, machines[0], "MACHINE_FIELD")
            yields = yields * _factors(run, Data(places, yields, space=space), labels, numbers)
            order = np.argsort(numbers, kind="stable")  # each machine's rows are in its own order of driving
        kept = np.ones(len(places), bool)
        for finding in screen_harvest(Data(places[order], yields[order], space=space), progress=run.monitor(0.2, 0.4)):
            kept[order[finding.rows]] = False
            run.log(tr(_REASONS[finding.kind], count=len(finding.rows), total=len(kept)))
        if not kept.any():
            raise KrigingError("No point has a yield above zero. Choose another FIELD.")
        read = Measurements(places, yields, np.ones(len(kept), bool), np.asarray(ids, np.int64))
        warn_of_other_columns(run, source, read.only(kept), space)
        name = source.fields().at(fields[0]).name()
        columns = {name: yields[kept]} if machines else {}
        renamed = {name: f"raw_{name}"} if machines else {}
        output = layer.write_points(source, np.flatnonzero(kept), columns, run.monitor(0.4, 1.0), renamed)
    present(run, "OUTPUT", output, tr("{subject}, cleaned", subject=source.sourceName()))
    return {"OUTPUT": output, "POINTS_USED": int(kept.sum()), "POINTS_SKIPPED": int((~kept).sum())}


def _factors(run: Run, log: Data, labels: list[str], numbers: Integers) -> Floats:
    factors = level_machines(log, numbers)
    for number, label in enumerate(labels):
        if (factor := factors[np.argmax(numbers == number)]) != 1.0:
            run.log(tr("The yields of machine {label!r} were multiplied by {factor:.3f}.", label=label, factor=factor))
        elif len(labels) > 1:
            run.warn(tr("The passes of machine {label!r} meet no other's, so it was not levelled.", label=label))
    return factors
