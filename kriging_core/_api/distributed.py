"""The surface of METHOD=distributed."""

from __future__ import annotations

from collections.abc import Generator
from typing import Any, NoReturn

import numpy as np

from .._data.measurements import Data
from .._data.pieces import Pieces, pieces_of
from .._data.screening import Finding
from .._geometry.grid import Grid
from .._methods.solver import Solver
from .._prediction.tiles import Tile
from .._runtime.arrays import Flags
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._steps.model import Model
from .._steps.screening import usable
from .._workflows import distributed
from .._workflows.validation import Validation
from .surface import Surface


class DistributedSurface(Surface):
    """A surface whose weights stay on the cluster for as long as it lives. It needs its client to stay open."""

    def __init__(self, data: Data | Pieces, model: Model, solver: Solver, client: Any, monitor: Monitor) -> None:
        self._whole = data if isinstance(data, Data) else None
        distributed.check(self._whole or Data(np.zeros((1, 2)), [0.0]), model)
        pieces = pieces_of(data) if isinstance(data, Data) else data
        draft, self._job = distributed.krige(pieces, model, solver, client, monitor)
        self._sites = sum(self._job.sites) or self._job.counts[2]
        super().__init__(draft)

    @property
    def sites(self) -> int:
        """The number of distinct places among all the measurements."""
        return self._sites

    @property
    def used(self) -> Flags:
        """Which rows of the data were used. Pieces are never held together, so they have no such list."""
        if self._whole is None:
            raise KrigingError("Measurements that came in pieces have no list of those that were used. See warnings.")
        return usable(self._whole, self._model)[0]

    def tiles(self, grid: Grid, **settings: Any) -> Generator[Tile, None, None]:
        """Do as `Surface.tiles`, on the cluster that solved it."""
        settings.pop("client", None)
        return super().tiles(grid, **settings)

    def diagnose(
        self, validation: Validation | None = None, span: tuple[float, float] | None = None
    ) -> tuple[Finding, ...]:
        """Do as `Surface.diagnose`, but for what rests on the spacing, which a sample does not have."""
        return tuple(one for one in super().diagnose(validation, span) if one.kind not in ("flat", "streaks"))

    def _refuse(self, *_: Any, **__: Any) -> NoReturn:
        raise KrigingError(
            "METHOD=distributed cannot be combined with cross-validation, simulation or other values. Use a part of "
            "the survey for those, with METHOD=auto."
        )

    cross_validate = simulate = with_values = _refuse
