"""The warnings about measurements that are probably mistakes."""

from __future__ import annotations

from collections.abc import Iterator

from ...kriging_core import Data, screen


def suspects(data: Data) -> Iterator[str]:
    """Yield a warning for each no-data code, and one for stray points."""
    for found in screen(data):
        if found.kind == "no_data_code":
            yield (
                f"{len(found.rows):,} points have the value {found.numbers['value']:.10g}, which looks like a no-data "
                "code. It was used as a measurement. If it is none, filter those points out."
            )
        elif found.kind == "strays":
            x, y = data.points[found.rows[0], :2]
            yield (
                f"Stray points: {len(found.rows):,} far from all the rest, the farthest at {x:.10g}, {y:.10g}. "
                "If they are mistakes, filter them out; or set EXTENT, so that they do not stretch the raster."
            )
