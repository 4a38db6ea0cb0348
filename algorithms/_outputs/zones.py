"""OUTPUT_ZONES: each polygon's average, total and area above a limit, gathered over the realisations."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle
from scipy import sparse

from ...kriging_core import Monitor
from .._framework.arrays import Flags, Floats
from .._inputs.chances import Chances
from .._spatial.areas import cell_areas
from .._spatial.grid import Grid
from .._spatial.mask import Mask
from .vectors import LayerOutput


class Zones:
    """The features of a layer, or the whole map, as the ``mapped`` cells whose centres they hold."""

    def __init__(self, polygons: Mask | None, grid: Grid, mapped: Flags, chances: Chances, monitor: Monitor) -> None:
        self._polygons, self._grid, self._chances = polygons, grid, chances
        zones = [np.flatnonzero(mapped)] if polygons is None else []
        for index in range(len(polygons.features) if polygons else 0):
            monitor.report()
            cells = polygons.cells_of(grid, index) if polygons else zones[0]
            zones.append(cells[mapped[cells]])
        cells, starts = np.concatenate(zones), np.append(0, np.cumsum(list(map(len, zones))))
        self._areas = sparse.csr_matrix((cell_areas(grid, cells), cells, starts), (len(zones), len(mapped)))
        self.empty = int((np.diff(starts) == 0).sum())
        self._totals: list[Floats] = []
        self._above: list[Floats] = []

    def add(self, values: Floats) -> None:
        """Gather one realisation."""
        self._totals.append(self._areas @ values)
        if self._chances.threshold is not None:
            self._above.append(self._areas @ (values > self._chances.threshold))

    def write(self, layer: LayerOutput, monitor: Monitor) -> str:
        """Write the zones with the mean and the percentiles of each quantity."""
        areas = np.asarray(self._areas.sum(axis=1)).ravel()
        known, columns = np.where(areas > 0.0, 1.0, math.nan), {"area": areas}
        quantities = {
            "mean": np.array(self._totals) / np.maximum(areas, 1e-300),
            "total": self._totals,
            "area_above": self._above,
        }
        for name, values in quantities.items():
            if len(values):
                columns[name] = known * np.mean(values, axis=0)
                for ending, percent in zip(self._chances.names, self._chances.percentiles):
                    columns[f"{name}_{ending}"] = known * np.percentile(values, percent, axis=0)
        if self._polygons:
            return layer.write_features(self._polygons.source, self._polygons.features, columns, monitor)
        corners = self._grid.outline()
        box = QgsRectangle(*corners.min(axis=0).tolist(), *corners.max(axis=0).tolist())
        return layer.write_outline(QgsGeometry.fromRect(box), self._grid.crs, columns, monitor)
