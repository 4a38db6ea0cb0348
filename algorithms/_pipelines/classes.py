"""The steps from points with classes to a raster with a palette."""

from __future__ import annotations

import contextlib
from typing import Any

import numpy as np

from ...kriging_core import ClassSurface, KrigingError
from .._framework.formats import holds_codes
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.labels import as_labels
from .._inputs.measurements import Measurements
from .._inputs.points import fields_of, placed_points, read_places
from .._inputs.survey import PointSurvey
from .._maps.layout import lay_out
from .._outputs.rasters import Bands, raster_files
from .._outputs.styling import present, present_rasters, show_classes
from .._spatial.grid import given_grid
from .._spatial.mask import Mask

_MOST_CLASSES, _MOST_CODE = 50, 65_534


def krige_classes(run: Run) -> dict[str, Any]:
    """Read, krige and write, and return the outputs."""
    survey = PointSurvey(run)
    mask = Mask(run, survey.crs) if run.given("MASK") else None
    grid = given_grid(run, survey.crs, mask.extent if mask else None)
    with raster_files(run) as files, contextlib.ExitStack() as writing:
        names = _read(survey)
        layout = lay_out(survey, grid, mask)
        grid = layout.grid
        code_type = "Byte" if max(names) < 255 else "UInt16"
        has_palette = holds_codes(files[0].driver, code_type)
        kinds = code_type if has_palette else "Float32", "Float32"
        bands = (
            Bands(names=(survey.subject,), classes=names, has_palette=has_palette),
            Bands(names=tuple(names.values())),
        )
        for file, kind, own in zip(files, kinds, bands):
            file.check(grid, kind, own.count)
        surface = ClassSurface(survey.data, survey.model, survey.solver, progress=run.monitor(0.1, 0.7))
        metadata = {f"VARIOGRAM_{code}": one.variogram for code, one in zip(names, surface.surfaces)}
        for name, one in zip(names.values(), surface.surfaces):
            run.warn(*(f"{name}: {warning}" for warning in one.warnings))
        copying = run.monitor(1.0, 1.0)
        write, *more = (
            writing.enter_context(file.open(grid, kind, metadata, copying, own))
            for file, kind, own in zip(files, kinds, bands)
        )
        for tile in writing.enter_context(
            contextlib.closing(surface.tiles(layout.targets(survey), progress=run.monitor(0.7, 1.0)))
        ):
            write(0, tile.rows, tile.columns, np.nan_to_num(tile.prediction, nan=bands[0].no_data))
            for write_chance in more:
                for band, chances in enumerate(np.asarray(tile.probability)):
                    write_chance(band, tile.rows, tile.columns, chances)
    present_rasters(
        run,
        [
            (file, survey.titled(tr("{subject}, probabilities", subject=survey.subject)), "probability")
            for file in files[1:]
        ],
    )
    present(
        run,
        "OUTPUT",
        run.destinations["OUTPUT"],
        survey.titled(tr("{subject}, likeliest", subject=survey.subject)),
        lambda layer: show_classes(layer, names),
    )
    return {**run.destinations, **survey.counts()}


def _read(survey: PointSurvey) -> dict[int, str]:
    """Give the survey its points, and return the classes' names by code. Whole numbers that fit are their own codes."""
    run, source = survey.run, survey.source
    points, (cells,) = read_places(
        run, "INPUT", source, survey.crs, fields_of(run, source, "FIELD"), run.monitor(0.0, 0.1)
    )
    if not len(points):
        raise KrigingError("INPUT has no points. Check its filter and its selection, or choose another layer.")
    labels, numbers = as_labels(run, cells, subject := tr("Field {name!r}", name=survey.subject))
    kept = placed_points(run, points, source.sourceCrs(), survey.crs) & (numbers >= 0)
    if (code := run.number("NODATA")) is not None and (text := f"{code:.15g}") in labels:
        kept &= numbers != labels.index(text)
    if not 0 < len(present := np.unique(numbers[kept])) <= _MOST_CLASSES:
        raise KrigingError(
            "{subject} has {count:,} classes, and the limit is 1 to {most_classes}. If it holds measurements, use "
            "Automatic kriging. Otherwise merge the classes that are alike.",
            subject=subject,
            count=len(present),
            most_classes=_MOST_CLASSES,
        )
    if not kept.all():
        run.warn(
            tr(
                "Skipped {count:,} of {total:,} points: they have no class or no place.",
                count=(~kept).sum(),
                total=len(kept),
            )
        )
    names = [labels[number] for number in present]
    are_codes = all(
        name.isascii() and name.isdigit() and str(int(name)) == name and int(name) <= _MOST_CODE for name in names
    )
    codes = np.array(list(map(int, names))) if are_codes else np.arange(1, len(names) + 1)
    values = codes[np.searchsorted(present, numbers[kept])].astype(np.float64)
    survey.take(Measurements(points[kept], values, kept), run.monitor(0.1, 0.1))
    return dict(zip(codes.tolist(), names))
