"""The map of a thin-plate spline, by either route."""

from __future__ import annotations

import contextlib
from collections.abc import Generator
from typing import Any

from ...kriging_core import Monitor, Spline, Tile, spline
from .._inputs.chances import Chances
from .._inputs.survey import Survey
from .layout import Layout


class SplineMap:
    """A `Map`. The multigrid has no variance, so an error map or a report solves the dual system as well."""

    title = "{subject}, spline"

    def __init__(self, survey: Survey, layout: Layout, monitor: Monitor) -> None:
        run, tolerance = survey.run, survey.solver.tolerance
        self._targets = layout.targets(survey)
        self._client = layout.client
        methods = [run.read("EnumString", "METHOD") or "auto"]
        if methods == ["multigrid"] and survey.model.barriers:  # their lattice has a variance
            methods = ["auto"]
        if methods == ["multigrid"] and (run.given("OUTPUT_ERROR") or run.given("OUTPUT_REPORT")):
            methods.insert(0, "dual")
        solved: list[Spline] = []
        for method, part in zip(methods, monitor.split(len(methods))):
            smoothing = solved[0].smoothing if solved else run.number("SMOOTHING") or 0.0
            solved.append(
                spline(
                    survey.data,
                    smoothing,
                    method,
                    self._targets,
                    tolerance=tolerance,
                    model=survey.model,
                    progress=part,
                )
            )
            run.warn(*solved[-1].warnings)
        self.surface, self._mapped = solved[0], solved[-1]
        method, smoothing, residual = self._mapped.method, self._mapped.smoothing, self._mapped.residual
        accuracy = {"TOLERANCE": str(tolerance)} if method == "dual" else {"RESIDUAL": repr(residual)}
        self.metadata = {"METHOD": method, "SMOOTHING": repr(smoothing), **accuracy}
        self.outputs: dict[str, Any] = {"METHOD_USED": method, "SMOOTHING_USED": smoothing, "RESIDUAL": residual}
        self.outputs.update(survey.counts(self.surface))

    def tiles(self, chances: Chances, monitor: Monitor) -> Generator[Tile, None, None]:
        if self._mapped.method != "multigrid":
            yield from self._mapped.tiles(self._targets, error=chances.error, client=self._client, progress=monitor)
        elif chances.error:
            errors = self.surface.tiles(self._targets, error=True, client=self._client, progress=monitor)
            with contextlib.closing(errors), contextlib.closing(self._mapped.tiles(self._targets)) as tiles:
                yield from (tile._replace(error=other.error) for other, tile in zip(errors, tiles))
        else:
            yield from self._mapped.tiles(self._targets, progress=monitor)
