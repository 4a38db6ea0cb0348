"""The measurements that a worker holds before they go to their regions."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..._data.measurements import Data, Space
from ..._data.pieces import as_table
from ..._runtime.arrays import Floats
from ..._runtime.errors import KrigingError
from ..setting import Regions, Scale


class Rows:
    """Numbered pieces, each with a row of coordinates and a value for each usable measurement."""

    def __init__(self) -> None:
        self._pieces: dict[int, Floats] = {}
        self._by_region: dict[int, list[Floats]] = {}

    def hold(self, number: int, bounds: tuple[float, float], space: Space, piece: Any) -> tuple[int, int, int, int]:
        """Keep a piece. Return its numbers of columns, of rows, of whole rows, and of those within the bounds."""
        table = as_table(piece)
        Data(table[:, :-1], table[:, -1], space=space)  # which checks the coordinates
        whole = table[np.isfinite(table).all(axis=1)]
        self._pieces[number] = whole[(bounds[0] <= whole[:, -1]) & (whole[:, -1] <= bounds[1])]
        return table.shape[1], len(table), len(whole), len(self._pieces[number])

    def at_random(self, share: float) -> list[tuple[int, Floats, Floats]]:
        """Return for each piece its number, a share of its rows, and those with the least and the most of a column."""
        return [
            (
                number,
                table[np.random.default_rng(number).random(len(table)) < share],
                table[np.append(table.argmin(axis=0), table.argmax(axis=0))],
            )
            for number, table in self._pieces.items()
            if len(table)
        ]

    def in_windows(self, units: Floats, centres: Floats, radii: Floats) -> list[tuple[int, Floats]]:
        """Return for each piece its number, and its rows within the radius of the nearest of some centres."""
        tree = cKDTree(centres)
        found = []
        for number, table in self._pieces.items():
            distances, nearest = tree.query(table[:, :-1] / units, p=np.inf, distance_upper_bound=radii.max())
            found.append((number, table[distances < np.append(radii, 0.0)[nearest]]))
        return found

    def sort(self, scale: Scale, regions: Regions) -> None:
        """Put the rows in the system's units, and by region."""
        self._by_region = {region: [] for region in range(len(regions))}
        while self._pieces:
            table = self._pieces.pop(min(self._pieces))
            if len(table):
                rows = np.column_stack([scale.frame.place(table[:, :-1]), scale.values(table[:, -1])])
                if not np.isfinite(rows).all():
                    raise KrigingError("Some values or coordinates are too large. Leave those points out.")
                owners = regions.owners(rows[:, :-1])
                for region in np.unique(owners).tolist():
                    self._by_region[region].append(rows[owners == region])

    def give(self, region: int) -> list[Floats]:
        """Return those of a region, and forget them."""
        return self._by_region.pop(region)
