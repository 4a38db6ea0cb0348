"""The steps from many fields, or one field's groups, to a band for each."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Callable, NamedTuple

import numpy as np

from ...kriging_core import KrigingError, Monitor
from .._framework.run import Run
from .._inputs.chances import Chances
from .._inputs.labels import as_labels
from .._inputs.last_axis import MOST_BANDS
from .._inputs.measurements import Measurements
from .._inputs.points import fields_of, read_measurements, read_places
from .._inputs.survey import PointSurvey
from .._maps.kriged import KrigedMap
from .._maps.layout import lay_out
from .._outputs.rasters import Bands, raster_files
from .._outputs.styling import name_on_load, style_on_load
from .._outputs.vectors import layer_output
from .._report.findings import log_findings
from .._report.suspects import report_suspects
from .._spatial.grid import Grid, given_grid, grid_around
from .._spatial.mask import Mask

_SCORES = {
    "map": "",
    "points": 0,
    "variogram": "",
    **dict.fromkeys(("rmse", "crps", "coverage_95", "explained"), math.nan),
    "problem": "",
}
_TRIALS = 1000


class _Member(NamedTuple):
    """A map's ``label``, and the way to its measurements."""

    label: str
    read: Callable[[], Measurements]


def krige_series(run: Run) -> dict[str, Any]:
    """Read, krige and write each map, and return the outputs. One that fails is left empty."""
    survey = PointSurvey(run)
    mask = Mask(run, survey.crs) if run.given("MASK") else None
    grid = given_grid(run, survey.crs, mask.extent if mask else None)
    scores = layer_output(run, "OUTPUT_SCORES") if run.given("OUTPUT_SCORES") else contextlib.nullcontext()
    with raster_files(run) as files, scores as table, contextlib.ExitStack() as writing:
        members, places = _members(survey, run.monitor(0.0, 0.05))
        grid, bands, rows = (
            grid or grid_around(run, places, survey.crs),
            Bands(names=tuple(one.label for one in members)),
            [],
        )
        data_type = _data_type(survey, members)
        for file in files:
            file.check(grid, data_type, bands.count)
        writers = [
            writing.enter_context(file.open(grid, data_type, {}, run.monitor(1.0, 1.0), bands)) for file in files
        ]
        for band, (member, part) in enumerate(zip(members, run.monitor(0.05, 0.99).split(len(members)))):
            survey.run, survey.subject = replace(run, prefix=f"{member.label}: "), member.label
            part.report(0.0, f"Map {band + 1} of {len(members)}: {member.label}")
            try:
                survey.take(member.read(), part.part(0.0, 0.0))
                rows.append(
                    {
                        **_SCORES,
                        "map": member.label,
                        **_one_map(
                            survey, grid, mask, band, writers, replace(part.quiet(), on_warning=survey.run.warn)
                        ),
                    }
                )
            except KrigingError as error:
                survey.run.warn(f"This map is left empty. {error}")
                rows.append({**_SCORES, "map": member.label, "problem": str(error)})
        if all(row["problem"] for row in rows):
            raise KrigingError(f"No map could be made. For {rows[0]['map']!r}: {rows[0]['problem']}")
        columns = {name: np.array([row[name] for row in rows]) for name in _SCORES}
        results = {"OUTPUT_SCORES": table.write_table(columns, run.monitor(1.0, 1.0))} if table else {}
    style_on_load(run, list(zip(files, map(survey.titled, ("series", "series, standard error")), ("values", "error"))))
    for output in results.values():
        name_on_load(run, "OUTPUT_SCORES", output, survey.titled("scores"))
    return {**run.destinations, **results, "MAPS_FAILED": sum(bool(row["problem"]) for row in rows)}


def _members(survey: PointSurvey, monitor: Monitor) -> tuple[list[_Member], Any]:
    """Return the maps to make, and the places of all the points."""
    run, source = survey.run, survey.source
    if run.given("FIELDS") == run.given("GROUP_FIELD"):
        raise KrigingError("Give either FIELDS, for a map of each, or FIELD with GROUP_FIELD, for a map of each group.")
    fields = fields_of(run, source, "FIELDS" if run.given("FIELDS") else "GROUP_FIELD")
    places, columns = read_places(run, "INPUT", source, survey.crs, fields[: run.given("GROUP_FIELD")], monitor)
    places = places[survey.ellipsoid.holds(places) if survey.ellipsoid else np.isfinite(places).all(axis=1)]
    if not len(places):
        raise KrigingError("No point of INPUT has a place. Check its filter, its coordinates and its CRS.")
    if run.given("FIELDS"):

        def of_field(name: str) -> _Member:
            own = replace(run, parameters={**run.parameters, "FIELD": name}, prefix=f"{name}: ")
            still = Monitor(lambda *_: run.feedback.isCanceled())
            return _Member(name, lambda: read_measurements(own, source, survey.crs, None, still))

        return list(map(of_field, run.names("FIELDS"))), places
    whole, subject = (
        read_measurements(run, source, survey.crs, None, monitor.part(1.0, 1.0)),
        run.read("String", "GROUP_FIELD"),
    )
    labels, numbers = as_labels(run, columns[0], f"Field {subject!r}")
    if not 0 < len(labels) <= MOST_BANDS:
        raise KrigingError(
            f"GROUP_FIELD {subject!r} has {len(labels):,} values, and the limit is 1 to {MOST_BANDS:,}. Choose another."
        )
    if (numbers := numbers[whole.kept]).min() < 0:
        run.warn(f"Skipped {(numbers < 0).sum():,} of {len(numbers):,} points: GROUP_FIELD is empty.")

    def of_group(number: int) -> _Member:
        def read() -> Measurements:
            if not (rows := numbers == number).any():
                raise KrigingError("None of its points has a value.")
            return whole.only(rows)

        return _Member(labels[number], read)

    return list(map(of_group, range(len(labels)))), places


def _data_type(survey: PointSurvey, members: Sequence[_Member]) -> str:
    """Return the type that holds every map to its tolerance."""
    for member in members:
        with contextlib.suppress(KrigingError):
            if survey.solver.precision(member.read().values) == "float64":
                return "Float64"
    return "Float32"


def _one_map(
    survey: PointSurvey, grid: Grid, mask: Mask | None, band: int, writers: list[Any], monitor: Monitor
) -> dict[str, Any]:
    report_suspects(survey, monitor.part(0.0, 0.0))
    result = KrigedMap(survey, lay_out(survey, grid, mask), monitor.part(0.0, 0.6))
    with contextlib.closing(result.tiles(Chances(len(writers) > 1), monitor.part(0.6, 0.9))) as tiles:
        for tile in tiles:
            for write, values in zip(writers, (tile.prediction, tile.error)):
                write(band, tile.rows, tile.columns, values)
    surface = result.surface
    row: dict[str, Any] = {"points": int(surface.used.sum()), "variogram": surface.variogram}
    if survey.run.given("OUTPUT_SCORES") and surface.sites > len(surface.coefficients) + 2:
        check = surface.cross_validate(map_distances=True, trials=_TRIALS, progress=monitor.part(0.9, 1.0))
        row.update(rmse=check.rmse, crps=check.crps, coverage_95=check.coverage, explained=check.explained)
    if np.ptp(survey.values):
        log_findings(survey, surface)
    return row
