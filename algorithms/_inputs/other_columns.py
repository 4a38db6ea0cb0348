"""What the layer's other columns say of the rows: that they are of several kinds, or of several dates."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource

from ...kriging_core import Data, Space, explained_by
from .._framework.guessing import likeliest_time_field
from .._framework.language import tr
from .._framework.run import Run
from .columns import as_text
from .measurements import Measurements

_SAMPLE = 2000  # features
_MOST_FIELDS, _MOST_CLASSES, _LISTED = 200, 12, 5
_EXPLAINED = 0.6  # no column of the surveys in benchmarks/surveys.py explains any of their differences
_REPEATED, _MOST_COMPARED = 0.67, 200_000  # distinct places over rows, among the first so many

_KINDS = (
    "The field {name!r} explains {share:.0%} of the differences between neighbouring points, so its rows ({labels}) "
    "are not alike. If they are different substances or dates, filter the layer, or give {name!r} as GROUP_FIELD to "
    "'Krige a series'. If they are different units, convert them. If they are machines or crews, level them with "
    "MACHINE_FIELD in 'Clean yield data'."
)
_CALMS = (
    "Where {name!r} is 0, the angles do not fit their neighbours. If those are calms, which have no direction, filter "
    "them out."
)
_DATES = (
    "The same places were measured at several times, and all of them were averaged. For a result for each time, give "
    "{name!r} as GROUP_FIELD to 'Krige a series' or to 'Means and totals for areas'."
)


def sampled_columns(source: QgsProcessingFeatureSource, ids: Sequence[int]) -> dict[str, list[str]]:
    """Return the cells of some features as text, by the name of each field."""
    request = QgsFeatureRequest().setFilterFids(list(ids)).setFlags(QgsFeatureRequest.Flag.NoGeometry)
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    rows = {feature.id(): feature.attributes()[:_MOST_FIELDS] for feature in source.getFeatures(request, unchecked)}
    if not set(ids) <= rows.keys():
        return {}
    return {name: list(map(as_text, cells)) for name, cells in zip(source.fields().names(), zip(*map(rows.get, ids)))}


def warn_of_other_columns(run: Run, source: QgsProcessingFeatureSource, read: Measurements, space: Space) -> None:
    """Name a column that tells apart rows which should not be in one map."""
    if (dates := _repeated_dates(source, read)) and space.last_axis == "space":
        run.warn(tr(_DATES, name=dates))
        return
    parameters = (one.name() for one in run.algorithm.parameterDefinitions() if one.type() == "field")
    used = {name for parameter in parameters for name in run.names(parameter)}
    if read.ids is None or space.last_axis != "space" or set(source.fields().names()) <= {*used, "fid"}:
        return
    # Rows that follow each other often share a place, so the sample is of whole runs of them.
    starts = np.random.default_rng(0).permutation(np.arange(0, len(read.values), 8))[: _SAMPLE // 8]
    rows = np.unique(np.minimum(starts[:, None] + np.arange(8), len(read.values) - 1))
    censored = None if read.censored is None else read.censored[rows]
    data = Data(read.points[rows], read.values[rows], space=space, censored=censored)
    period = run.number("PERIOD")
    found = []
    for name, cells in sampled_columns(source, read.ids[rows].tolist()).items():
        labels = sorted(set(cells))
        if name in used or (len(labels) > _MOST_CLASSES and not period):
            continue
        template = _KINDS if len(labels) <= _MOST_CLASSES else _CALMS
        classes = cells if template is _KINDS else [str(bool(re.fullmatch(r"0\.?0*", cell))) for cell in cells]
        listed = ", ".join(repr(label[:20]) for label in labels[:_LISTED])
        found.append((explained_by(data, classes, period), template, name, listed))
    share, template, name, listed = max(found, default=(0.0, "", "", ""))
    if share > _EXPLAINED:
        run.warn(tr(template, name=name, share=share, labels=listed))


def _repeated_dates(source: QgsProcessingFeatureSource, read: Measurements) -> str:
    """Return the field of dates, if the same stations were measured on several."""
    if not (name := likeliest_time_field(source)):
        return ""
    places = read.points[:_MOST_COMPARED]
    stations = len(np.unique(places[:, 0] + 1j * places[:, 1]))
    dates = source.uniqueValues(source.fields().lookupField(name), 2)
    return name if stations <= _REPEATED * len(places) and len(dates) > 1 else ""
