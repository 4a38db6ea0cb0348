"""Z_TO_FIELD, LENGTH_FIELD and SURFACE: samples that have a length, under a ground that is not level."""

from __future__ import annotations

import itertools
import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingFeatureSource

from ...kriging_core import Data, KrigingError, Monitor, Space, composite
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .._spatial.polygons import named_features
from .._text.numbers import readings_of
from .measurements import Measurements
from .other_columns import sampled_columns
from .points import fields_of, numeric_columns, read_places

_SAMPLE = 1000  # rows
_CHAINED = 0.5  # of the rows begin where the one before them ends
_UNEQUAL = 2.0  # the longer tenth over the shorter tenth
_RELIEF = 0.15  # of the span of the levels
_LENGTH = re.compile(r"(sample_?)?(length|len|thickness|interval|comprimento|largo|longitud)(_?m|_?ft)?", re.IGNORECASE)


def with_lengths(
    run: Run, source: QgsProcessingFeatureSource, read: Measurements, crs: QgsCoordinateReferenceSystem, space: Space
) -> Measurements:
    """Return the samples at their middles, each counting by its length. Warn if the table has what was not given."""
    if not run.given("SURFACE") and _has_relief(read.points):
        run.warn(
            "The holes begin at different levels. If those are heights, give a raster of the ground as SURFACE, or "
            "some blocks will lie in the air."
        )
    names = [name for name in ("Z_TO_FIELD", "LENGTH_FIELD") if run.given(name)]
    if not names:
        _warn_of_intervals(run, source, read)
        return read
    fields = [field for name in names for field in fields_of(run, source, name)]
    cells = read_places(run, "INPUT", source, crs, fields, Monitor())[1]
    columns = dict(zip(names, numeric_columns(run, source, fields, cells, len(read.kept))[read.kept].T))
    starts = read.points[:, 2]
    ends = columns.get("Z_TO_FIELD", starts)
    lengths = columns.get("LENGTH_FIELD", np.abs(ends - starts))
    is_whole = np.isfinite(ends) & (lengths > 0.0)
    if not is_whole.any():
        raise KrigingError("No sample has a length above zero. Check Z_FIELD, Z_TO_FIELD and LENGTH_FIELD.")
    if not is_whole.all() and read.ids is not None:
        features = named_features(read.ids[~is_whole].tolist())
        run.warn(tr("Skipped {features}: no length above zero.", features=features))
    middles = np.column_stack([read.points[:, :2], 0.5 * (starts + ends)])[is_whole]
    read = read.only(is_whole)
    data, rows = composite(Data(middles, read.values, None, read.errors, space, read.censored), lengths[is_whole])
    if len(rows) != len(middles):
        template = "The {count:,} samples differ in length, so they were made into {total:,} composites."
        run.advise(tr(template, count=len(middles), total=len(rows)))
    kept = np.arange(len(rows) + np.sum(~read.kept)) < len(rows)
    return Measurements(
        data.points, data.values, kept, read.ids if read.ids is None else read.ids[rows], data.censored, data.errors
    )


def _has_relief(points: Floats) -> bool:
    """Return whether the holes' highest levels differ, unless they are depths, which all begin near zero."""
    holes, hole_of = np.unique(points[:, :2], axis=0, return_inverse=True)
    if not 2 < len(holes) <= len(points) / 3:
        return False
    tops, bottoms = np.full((2, len(holes)), [[-np.inf], [np.inf]])
    np.maximum.at(tops, hole_of.ravel(), points[:, 2])
    np.minimum.at(bottoms, hole_of.ravel(), points[:, 2])
    slack = _RELIEF * np.ptp(points[:, 2])
    are_depths = min(np.quantile(np.abs(ends), 0.9) for ends in (tops, bottoms)) < 2.0 * slack
    return bool(np.ptp(np.quantile(tops, [0.1, 0.9])) > slack and not are_depths)


def _warn_of_intervals(run: Run, source: QgsProcessingFeatureSource, read: Measurements) -> None:
    """Two columns are the ends of the samples if each row's first is mostly the second of the row before."""
    columns = {}
    for name, cells in sampled_columns(source, [] if read.ids is None else read.ids[:_SAMPLE].tolist()).items():
        numbers = [readings_of(cell)[0] for cell in cells]
        if None not in numbers and name != "fid":
            columns[name] = np.array(numbers)
    lengths = {name: column for name, column in columns.items() if _LENGTH.fullmatch(name)}
    for name, column in lengths.items():
        if _are_unequal(column):
            template = "The samples differ in {name!r}, and all counted alike. To weigh them, give it as LENGTH_FIELD."
            run.warn(tr(template, name=name))
            return
    for (first, starts), (second, ends) in itertools.permutations(columns.items(), 2):
        is_chain = len(starts) > 2 and np.mean((starts[1:] == ends[:-1]) & (starts[1:] != ends[1:])) >= _CHAINED
        if is_chain and (run.text("Z_FIELD") in (first, second) or _are_unequal(np.abs(ends - starts))):
            template = (
                "Each sample seems to reach from {first!r} to {second!r}, and was taken as a point. To use its middle "
                "and its length, give the two ends as Z_FIELD and Z_TO_FIELD, or its length as LENGTH_FIELD."
            )
            run.warn(tr(template, first=first, second=second))
            return


def _are_unequal(lengths: Floats) -> bool:
    short, long = np.quantile(lengths, [0.1, 0.9])
    return bool(long > _UNEQUAL * short)
