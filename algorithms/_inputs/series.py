"""The maps of a series: one for each of FIELDS, or for each value of GROUP_FIELD."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np

from ...kriging_core import KrigingError, Monitor
from .._framework.arrays import Floats
from .._framework.language import tr
from .labels import as_labels, days_of_labels
from .last_axis import MOST_BANDS
from .measurements import Measurements
from .points import fields_of, read_measurements, read_places
from .survey import PointSurvey


class Member(NamedTuple):
    """A map's ``label``, the way to its measurements, and its ``day`` since 1970 if it has a date."""

    label: str
    read: Callable[[], Measurements]
    day: float = math.nan


class Series(NamedTuple):
    """The ``members``, the ``places`` of all their points, and what they are a series of."""

    members: list[Member]
    places: Floats
    subject: str

    @property
    def days(self) -> Floats | None:
        """Those of the members, if they are dates."""
        days = np.array([member.day for member in self.members])
        return days if np.isfinite(days).all() else None

    @property
    def stations(self) -> Floats:
        """The distinct places."""
        return np.unique(self.places, axis=0)

    def columns(self, count: int) -> dict[str, Floats]:
        """Return the fields map and any time, for a layer that has so many features for each member."""
        columns = {"map": np.repeat([member.label for member in self.members], count)}
        if self.days is not None:
            columns["time"] = np.repeat(np.round(86_400_000.0 * self.days).astype("datetime64[ms]"), count)
        return columns


def read_series(survey: PointSurvey, monitor: Monitor) -> Series:
    """Return the maps to make."""
    run, source = survey.run, survey.source
    if run.given("FIELDS") == run.given("GROUP_FIELD"):
        raise KrigingError("Give either FIELDS, for a map of each, or FIELD with GROUP_FIELD, for a map of each group.")
    fields = fields_of(run, source, "FIELDS" if run.given("FIELDS") else "GROUP_FIELD")
    places, columns = read_places(run, "INPUT", source, survey.crs, fields[: run.given("GROUP_FIELD")], monitor)
    places = places[survey.ellipsoid.holds(places) if survey.ellipsoid else np.isfinite(places).all(axis=1)]
    if not len(places):
        raise KrigingError("No point of INPUT has a place. Check its filter, its coordinates and its CRS.")
    if run.given("FIELDS"):

        def of_field(name: str) -> Member:
            own = replace(run, parameters={**run.parameters, "FIELD": name}, prefix=f"{name}: ")
            still = Monitor(lambda *_: run.feedback.isCanceled())
            return Member(name, lambda: read_measurements(own, source, survey.crs, None, still))

        return Series(list(map(of_field, run.names("FIELDS"))), places, run.text("TITLE") or tr("series"))
    whole = read_measurements(run, source, survey.crs, None, monitor.part(1.0, 1.0))
    name = run.read("String", "GROUP_FIELD")
    labels, numbers = as_labels(run, columns[0], tr("Field {name!r}", name=name))
    if not 0 < len(labels) <= MOST_BANDS:
        raise KrigingError(
            "GROUP_FIELD {name!r} has {count:,} values, and the limit is 1 to {most_bands:,}. Choose another.",
            name=name,
            count=len(labels),
            most_bands=MOST_BANDS,
        )
    if (numbers := numbers[whole.kept]).min() < 0:
        run.warn(
            tr(
                "Skipped {count:,} of {total:,} points: GROUP_FIELD is empty.",
                count=(numbers < 0).sum(),
                total=len(numbers),
            )
        )
    days = days_of_labels(run, labels, tr("Field {name!r}", name=name))

    def of_group(number: int) -> Member:
        def read() -> Measurements:
            if not (rows := numbers == number).any():
                raise KrigingError("None of its points has a value.")
            return whole.only(rows)

        return Member(labels[number], read, days.get(labels[number], math.nan))

    subject = run.text("TITLE") or tr("{subject} by {field}", subject=survey.subject, field=name)
    return Series(list(map(of_group, range(len(labels)))), places, subject)
