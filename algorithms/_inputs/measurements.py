"""The measurements that were read from a layer."""

from __future__ import annotations

from dataclasses import dataclass

from .._framework.arrays import Flags, Floats


@dataclass(frozen=True)
class Measurements:
    """The points that have a place, with any last axis, and a value, and which of the layer's points they are.

    ``ids`` are those of their features, and the next four are as the core's `Data` has them. Counts have the
    ``sizes`` of their samples. Beside lines, each row has the parameter that is its ``origin``, and any ``shapes``.
    """

    points: Floats
    values: Floats
    kept: Flags
    ids: Floats | None = None
    censored: Floats | None = None
    errors: Floats | None = None
    covariates: Floats | None = None
    lines: Floats | None = None
    sizes: Floats | None = None
    origins: Floats | None = None
    shapes: Floats | None = None

    def only(self, rows: Flags) -> Measurements:
        """Return some of them."""
        kept = self.kept.copy()
        kept[kept] = rows
        columns = {name: column[rows] for name, column in vars(self).items() if name != "kept" and column is not None}
        return Measurements(kept=kept, **columns)
