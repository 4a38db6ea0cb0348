"""The zones that a run answers for, and the two ways to their answers: from a surface, and from realisations."""

from __future__ import annotations

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry
from scipy import sparse

from ...kriging_core import Monitor, Surface, ZoneEstimates, estimate_zones
from .._framework.arrays import Flags, Floats
from .._framework.language import tr
from .._inputs.chances import Chances
from .._inputs.survey import Survey
from .._spatial.areas import area_scale, cell_areas
from .._spatial.grid import Grid, grid_around
from .._spatial.mask import Mask, SampledCover
from .._spatial.polygons import Polygons, as_geojson, outlines_of

USUAL_PERCENTILES = (5.0, 50.0, 95.0)


@dataclass(frozen=True)
class Zones:
    """Each zone's ``parts`` in the working CRS. They are the features of ``polygons``, or else one outline."""

    parts: list[list[QgsGeometry]]
    polygons: Polygons | None = None

    @classmethod
    def of_cells(cls, grid: Grid, cells: Flags) -> Zones:
        """Return the one zone of some cells."""
        return cls([outlines_of(grid, cells).get(1, [])])

    @classmethod
    def sampled(cls, survey: Survey, places: Floats) -> Zones:
        """Return the one zone of the sampled area, as a map with the default cells has it."""
        grid = grid_around(survey.run, places, survey.crs)
        cover = SampledCover(survey.area_around(places), places)
        return cls.of_cells(grid, cover.covers(grid, slice(0, grid.rows), slice(0, grid.columns)))

    def corners(self) -> Floats:
        """Return those of every part's box."""
        boxes = [part.boundingBox() for parts in self.parts for part in parts]
        sides = np.array([(box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()) for box in boxes])
        return np.vstack([sides[:, [x, y]] for x in (0, 1) for y in (2, 3)])

    def names(self) -> list[str]:
        """Return each zone's name: the first text that tells the zones apart, or else its feature's id."""
        if self.polygons is None:
            return [tr("The area")]
        features = self.polygons.features
        for cells in zip(*(feature.attributes() for feature in features)):
            if all(isinstance(cell, str) and cell for cell in cells) and len(set(cells)) == len(cells):
                return [cell[:60] for cell in cells]
        return [tr("Feature {id}", id=feature.id()) for feature in features]

    def outlines(self) -> list[Floats]:
        """Return the rings of the zones that were given."""
        polygons = (rings for parts in self.parts for rings in as_geojson(parts)["coordinates"])
        return [ring for rings in polygons for ring in rings] if self.polygons else []

    def named(self, rows: Flags) -> str:
        """Return some of them for a message."""
        if self.polygons is None:
            return tr("the area")
        return tr("{features} of ZONES", features=self.polygons.named(np.flatnonzero(rows)))

    def estimate(self, survey: Survey, surface: Surface, chances: Chances, monitor: Monitor) -> ZoneEstimates:
        """Return the answers of a surface."""
        still = Monitor(lambda *_: survey.run.feedback.isCanceled())
        return estimate_zones(
            surface,
            map(as_geojson, self.parts),
            threshold=chances.threshold,
            percentiles=chances.percentiles or USUAL_PERCENTILES,
            covariates=functools.partial(survey.covariates.at, monitor=still),
            area_scale=functools.partial(area_scale, survey.crs),
            progress=monitor,
        )


class Tally:
    """The answers of realisations on a grid, for zones that are the ``mapped`` cells whose centres they hold."""

    def __init__(self, mask: Mask | None, grid: Grid, mapped: Flags, chances: Chances, monitor: Monitor) -> None:
        self._chances = chances
        zones = [np.flatnonzero(mapped)] if mask is None else []
        for index in range(len(mask.polygons.parts) if mask else 0):
            monitor.report()
            cells = mask.cells_of(grid, index) if mask else zones[0]
            zones.append(cells[mapped[cells]])
        cells = np.concatenate(zones)
        starts = np.append(0, np.cumsum(list(map(len, zones))))
        self._areas = sparse.csr_matrix((cell_areas(grid, cells), cells, starts), (len(zones), len(mapped)))
        self._totals: list[Floats] = []
        self._above: list[Floats] = []

    def add(self, values: Floats) -> None:
        """Gather one realisation."""
        self._totals.append(self._areas @ values)
        if self._chances.threshold is not None:
            self._above.append(self._areas @ (values > self._chances.threshold))

    def estimates(self, points: Floats, is_sampled: Flags) -> ZoneEstimates:
        """Return the answers, given the number of points in each cell and which cells lie in the sampled area."""
        areas = np.asarray(self._areas.sum(axis=1)).ravel()
        known = np.where(areas > 0.0, 1.0, math.nan)
        means = np.array(self._totals) * known / np.maximum(areas, 1e-300)
        percentiles: Sequence[float] = self._chances.percentiles or USUAL_PERCENTILES
        beyond = []
        if self._chances.threshold is not None:
            above = known * np.array(self._above)
            probability = known * np.mean(means > self._chances.threshold, axis=0)
            beyond = [probability, above.mean(axis=0), np.percentile(above, percentiles, axis=0)]
        return ZoneEstimates(
            areas,
            ((self._areas > 0.0) @ points).astype(np.int64),
            known * (self._areas @ is_sampled) / np.maximum(areas, 1e-300),
            np.nan_to_num(known),
            means.mean(axis=0),
            means.std(axis=0),
            np.percentile(means, percentiles, axis=0),
            *beyond,
        )
