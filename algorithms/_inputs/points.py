"""From a point layer to arrays."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsPoint,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...kriging_core import KrigingError, Monitor
from .._framework.arrays import Flags, Floats
from .._framework.language import tr
from .._framework.run import Run
from .._spatial.crs import differs, name_of, transformer
from .._spatial.degrees import ellipsoid_of
from .._spatial.no_fix import without_fix
from .._text.compass import bearing_of
from .bulk import FEATURE_ID, read_in_bulk
from .codes import without_codes
from .columns import Cells, as_measurements, as_numbers, listed_texts
from .last_axis import LastAxis
from .measurements import Measurements
from .negative_limits import with_negative_limits

_FEATURES_PER_REPORT = 2000
_NO_NUMBERS = "{subject} has no numbers{example}. Choose a numeric field as {name}."
_NO_TIMES = "{subject} has no dates and no numbers{example}. Choose a numeric field as {name}."


def is_code(values: Floats, code: float) -> Flags:
    """Return which values are a no-data code, which a file may have kept in single precision."""
    return np.abs(values - code) <= (0.0 if abs(code) < 2**24 and code % 1.0 == 0.0 else 1e-7 * abs(code))


def point_source(run: Run, name: str) -> QgsProcessingFeatureSource:
    """Return a parameter's features, which must be points."""
    source = run.read("Source", name)
    if source is None:
        raise KrigingError(run.algorithm.invalidSourceError(run.parameters, name))
    kind = QgsWkbTypes.geometryType(source.wkbType())
    if kind == QgsWkbTypes.GeometryType.NullGeometry:
        raise KrigingError(
            "{name} is a table without geometry. Make a point layer of it with 'Import points' "
            "(fastkriging:importpoints).",
            name=name,
        )
    if kind not in (QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.UnknownGeometry):
        raise KrigingError(
            "{name} holds {kind} features, not points. Make points from them first, with 'Centroids' or 'Extract "
            "vertices'.",
            name=name,
            kind=QgsWkbTypes.displayString(source.wkbType()),
        )
    return source


def read_measurements(
    run: Run,
    source: QgsProcessingFeatureSource,
    crs: QgsCoordinateReferenceSystem,
    axis: LastAxis | None,
    monitor: Monitor,
) -> Measurements:
    """Return the source's points in the CRS, with the values of FIELD. The log says what was skipped, and why."""
    names = ["FIELD", *([f"{axis.name}_FIELD"] if axis else [])]
    fields = [field_index(run, source, name) for name in names]
    if fields == [None, None]:
        raise KrigingError("FIELD and Z_FIELD are both blank, and the geometry's Z cannot be both. Choose a FIELD.")
    precision = [name for name in ("ERROR_FIELD", "TESTED_FIELD", "EXPOSURE_FIELD") if run.given(name)]
    if len(precision) > 1:
        raise KrigingError(
            "{one} cannot be combined with {other}. Give one or the other.", one=precision[0], other=precision[1]
        )
    extras = [field for name in (*precision, "COVARIATE_FIELDS") for field in fields_of(run, source, name)]
    points, (*columns, ids) = read_places(run, "INPUT", source, crs, [*fields, *extras, FEATURE_ID], monitor)
    if not len(points):
        raise KrigingError("INPUT has no points. Check its filter and its selection, or choose another layer.")
    kept = placed_points(run, points, source.sourceCrs(), crs)
    numbers = []
    censored = None
    for name, field, cells in zip(names, fields, columns):
        subject = (
            tr("The geometry's Z") if field is None else tr("Field {name!r}", name=source.fields().at(field).name())
        )
        if axis and name != "FIELD":
            values, texts = axis.numbers(cells, subject)
            values = values if axis.name == "TIME" else without_codes(run, values, subject)
        else:
            values, texts, censored = as_measurements(run, cells, subject, run.number("PERIOD"))
        _check_numbers(run, name, subject, cells, values[kept], texts)
        kept &= np.isfinite(values)
        numbers.append(values)
    if fields[0] is None and not numbers[0][kept].any():
        raise KrigingError(
            "FIELD is blank, and every point's Z is 0. Choose a field of the layer: {names}.", names=_names(source)
        )
    if (code := run.number("NODATA")) is not None and (coded := kept & is_code(numbers[0], code)).any():
        run.warn(
            tr("Skipped {count:,} of {total:,} points: their value is NODATA.", count=coded.sum(), total=len(kept))
        )
        if not (kept := kept & ~coded).any():
            raise KrigingError("Every value is NODATA={code:g}. Choose another FIELD.", code=code)
    features = np.asarray(ids, np.int64)
    more = numeric_columns(run, source, extras, columns[len(fields) :], len(kept))
    places = np.column_stack([points, *numbers[1:]])
    measurements = Measurements(
        places, numbers[0], np.ones(len(kept), bool), features, censored, None, more[:, len(precision) :]
    )
    if precision == ["ERROR_FIELD"]:
        _check_errors(more[kept, 0], features[kept], run.text("ERROR_FIELD"))
        measurements = replace(measurements, errors=more[:, 0])
    elif precision:
        if count := int(np.sum(is_empty := kept & ~(np.abs(more[:, 0]) > 0.0))):
            template = "Skipped {count:,} of {total:,} points: {name} is zero or empty."
            run.warn(tr(template, count=count, total=len(kept), name=precision[0]))
        kept &= ~is_empty
        if not kept.any():
            raise KrigingError("No sample has a size above zero. Check TESTED_FIELD or EXPOSURE_FIELD.")
        measurements = replace(measurements, sizes=more[:, 0])
    measurements = measurements.only(kept)
    monitor.report(1.0, tr("Read {count:,} points.", count=len(measurements.values)))
    return with_negative_limits(run, measurements)


def _check_numbers(run: Run, name: str, subject: str, cells: Cells, values: Floats, texts: list[str]) -> None:
    """Refuse a column without numbers, and say all that is skipped of another."""
    are_bearings = sum(bearing_of(text) is not None for text in texts) > 2
    cure = " " + tr("To read the points of the compass as angles, set PERIOD=360.") if are_bearings else ""
    if not np.isfinite(values).any():
        template = _NO_TIMES if name == "TIME_FIELD" else _NO_NUMBERS
        example = tr(" (first value: {text!r})", text=texts[0][:40]) if texts else ""
        raise KrigingError(tr(template, subject=subject, example=example, name=name) + cure)
    if count := int(np.sum(~np.isfinite(values))):
        template = "Skipped {count:,} of {total:,} points: {subject} is empty or not finite."
        if texts:
            template = (
                "Skipped {count:,} of {total:,} points: {subject} is empty or not finite, or holds text: {texts}."
            )
        listed = listed_texts(cells, texts) if texts else ""
        run.warn(tr(template, count=count, total=len(cells), subject=subject, texts=listed) + cure)


def _check_errors(errors: Floats, ids: Floats, name: str) -> None:
    missing = (
        "ERROR_FIELD {name!r} is missing at {count:,} points, such as feature {first}. Fill in a typical error there, "
        "or filter those points out."
    )
    negative = (
        "ERROR_FIELD {name!r} is negative at {count:,} points, such as feature {first}. It must hold standard "
        "deviations, which are zero or more."
    )
    for is_bad, template in ((~np.isfinite(errors), missing), (errors < 0.0, negative)):
        if is_bad.any():
            raise KrigingError(template, name=name, count=int(is_bad.sum()), first=ids[is_bad][0])


def fields_of(run: Run, source: QgsProcessingFeatureSource, parameter: str, layer: str = "The layer") -> list[int]:
    """Return the numbers of the fields that a parameter names, if any."""
    return [_lookup(source, name, parameter, layer) for name in run.names(parameter)]


def numeric_columns(
    run: Run, source: QgsProcessingFeatureSource, fields: Sequence[int], columns: Sequence[Cells], count: int
) -> Floats:
    """Return the cells of some fields as a table of numbers, with NaN where there is none."""
    table = np.empty((count, len(fields)))
    for index, (field, cells) in enumerate(zip(fields, columns)):
        table[:, index], texts = as_numbers(
            run, cells, subject := tr("Field {name!r}", name=source.fields().at(field).name())
        )
        if texts and not np.isfinite(table[:, index]).any():
            raise KrigingError(
                "{subject} has no numbers (first value: {texts!r}). Choose a numeric field.",
                subject=subject,
                texts=texts[0][:40],
            )
        table[:, index] = without_codes(run, table[:, index], subject)
    return table


def placed_points(
    run: Run, points: Floats, layer_crs: QgsCoordinateReferenceSystem, crs: QgsCoordinateReferenceSystem
) -> Flags:
    """Return which points have a place in the CRS, and warn of the others."""
    placed: Flags = np.isfinite(points[:, 0]) & np.isfinite(points[:, 1])
    if (ellipsoid := ellipsoid_of(crs)) is not None:
        if 10 * len(odd := points[placed & ~ellipsoid.holds(points)]) > placed.sum():
            raise KrigingError(
                "{crs} is in degrees, but {count:,} points, such as {odd:.10g}, {other_odd:.10g}, are no longitude "
                "and latitude. Set the layer's true CRS, or swap x and y if they are swapped.",
                crs=name_of(crs),
                count=len(odd),
                odd=odd[0, 0],
                other_odd=odd[0, 1],
            )
        placed &= ellipsoid.holds(points)
    if not placed.any():
        if differs(layer_crs, crs):
            raise KrigingError(
                "No point of INPUT can be transformed to {crs}. Check the layer's coordinates and its CRS.",
                crs=name_of(crs),
            )
        raise KrigingError("No point of INPUT has a geometry. Check the layer's coordinates and its CRS.")
    if unplaced := int((~placed).sum()):
        run.warn(
            tr(
                "Skipped {unplaced:,} of {count:,} points: no geometry, or no place in the target CRS.",
                unplaced=unplaced,
                count=len(placed),
            )
        )
    return placed


def _names(source: QgsProcessingFeatureSource) -> str:
    return ", ".join(repr(name) for name in source.fields().names()[:30]) or tr("it has none")


def field_index(run: Run, source: QgsProcessingFeatureSource, parameter: str) -> int | None:
    """Return the number of the field that a parameter names, or None for the geometry's Z."""
    names = _names(source)
    if not run.given(parameter):
        if not QgsWkbTypes.hasZ(source.wkbType()):
            raise KrigingError(
                "{parameter} is blank, and the points have no Z. Choose a field of the layer: {names}.",
                parameter=parameter,
                names=names,
            )
        return None
    return _lookup(source, run.read("String", parameter), parameter, "The layer")


def _lookup(source: QgsProcessingFeatureSource, name: str, parameter: str, layer: str) -> int:
    if (index := int(source.fields().lookupField(name))) < 0:
        raise KrigingError(
            "{layer} has no field {name!r}. Choose one of its fields as {parameter}: {names}.",
            layer=tr(layer),
            name=name,
            parameter=parameter,
            names=_names(source),
        )
    return index


def each_point(
    source: QgsProcessingFeatureSource, request: QgsFeatureRequest, monitor: Monitor
) -> Iterator[tuple[QgsFeature, QgsPoint]]:
    """Yield each part of each feature, which lasts until the next. A feature without points has one, at NaN."""
    nowhere = [QgsPoint(math.nan, math.nan)]
    total = max(source.featureCount(), 1)
    features = source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
    for index, feature in enumerate(features):
        if index % _FEATURES_PER_REPORT == 0:
            monitor.report(index / total)
        geometry = feature.geometry()
        shape = geometry.constGet()
        if isinstance(shape, QgsPoint):
            yield feature, shape
        else:
            for part in [part for part in geometry.constParts() if isinstance(part, QgsPoint)] or nowhere:
                yield feature, part


def read_places(
    run: Run,
    name: str,
    source: QgsProcessingFeatureSource,
    crs: QgsCoordinateReferenceSystem,
    fields: Sequence[int | None],
    monitor: Monitor,
) -> tuple[Floats, Sequence[Cells]]:
    """Return the place in the CRS of `each_point`, and its cell of each field. None stands for the geometry's Z."""
    points, columns = read_in_bulk(run, name, source, fields, monitor) or _by_feature(source, fields, monitor)
    if (lost := without_fix(points, ellipsoid_of(source.sourceCrs()) is not None)).any():
        run.warn(
            tr(
                "{count:,} points of {name} lie at exactly 0, 0, far from the others, as from a GPS without a fix. "
                "They were taken to have no place.",
                count=lost.sum(),
                name=name,
            )
        )
        points[lost] = math.nan
    if differs(source.sourceCrs(), crs):
        transform = transformer(run, source.sourceCrs(), crs)
        placed = np.flatnonzero(np.isfinite(points).all(axis=1))
        for first in range(0, len(placed), _FEATURES_PER_REPORT):
            monitor.report(1.0)
            rows = placed[first : first + _FEATURES_PER_REPORT]
            points[rows] = transform(points[rows])
    return points, columns


def _by_feature(
    source: QgsProcessingFeatureSource, fields: Sequence[int | None], monitor: Monitor
) -> tuple[Floats, Sequence[Cells]]:
    request = QgsFeatureRequest().setSubsetOfAttributes([field for field in fields if field not in (None, FEATURE_ID)])
    places = array("d")
    cells = []
    for feature, part in each_point(source, request, monitor):
        places.extend((part.x(), part.y()))
        for field in fields:
            cells.append(part.z() if field is None else feature.id() if field == FEATURE_ID else feature[field])
    return np.array(places).reshape(-1, 2), [cells[column :: len(fields)] for column in range(len(fields))]
