"""TOTAL: the maps of a series as parts of a whole."""

from __future__ import annotations

import contextlib
from collections.abc import Generator, Sequence

import numpy as np

from ...kriging_core import KrigingError, Monitor, Tile, add_up
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.chances import Chances
from .._inputs.series import Series
from .._maps.kriged import KrigedMap
from .._report.scores import Score
from .._spatial.polygons import named_features

_FAR = 0.05  # of the total


def total_of(run: Run) -> float | None:
    """Return TOTAL, if it is given."""
    if (total := run.number("TOTAL")) is None:
        return None
    if len(run.names("FIELDS")) < 2 or not 0.0 < total < 1e30:
        raise KrigingError("TOTAL must be above zero, and needs two or more FIELDS that are its parts.")
    for name in ("PERIOD", "MINIMUM", "MAXIMUM"):
        if run.given(name) and (name, run.number(name)) not in (("MINIMUM", 0.0), ("MAXIMUM", total)):
            raise KrigingError(
                "TOTAL cannot be combined with {name}. Parts lie between zero and their total.", name=name
            )
    return total


def check_sums(run: Run, series: Series, total: float) -> list[float]:
    """Name the features whose parts are far from the total, and return the mean of each part."""
    parts = [member.read() for member in series.members]
    is_whole = np.all([part.kept for part in parts], axis=0)
    sums = np.sum([part.values[is_whole[part.kept]] for part in parts], axis=0)
    is_far = np.abs(sums - total) > _FAR * total
    if is_far.sum() > 0.5 * len(sums):
        raise KrigingError(
            "The FIELDS typically add up to {sums:.4g}, not to TOTAL={total:g}. Check both.",
            sums=np.median(sums),
            total=total,
        )
    if is_far.any() and parts[0].ids is not None:
        named = named_features(parts[0].ids[is_whole[parts[0].kept]][is_far].tolist())
        run.warn(
            tr(
                "The parts of {named} are far from TOTAL. The first adds up to {sums:.4g}. Check them.",
                named=named,
                sums=sums[is_far][0],
            )
        )
    return [float(np.abs(part.values).mean()) for part in parts]


def tiles_of_parts(
    maps: Sequence[KrigedMap],
    scores: Sequence[Score],
    means: Sequence[float],
    total: float,
    chances: Chances,
    monitor: Monitor,
) -> Generator[list[Tile], None, None]:
    """Yield each tile of all the maps together. A part that validates worse takes more of the correction."""
    if failed := [score for score in scores if score.problem]:
        raise KrigingError(
            "The parts cannot add up to TOTAL without {map!r}. {problem}", map=failed[0].map, problem=failed[0].problem
        )
    doubts = np.array([score.rmse for score in scores]) ** 2 / np.maximum(means, 1e-9 * total)
    monitors = [monitor, *[Monitor(on_warning=monitor.on_warning)] * len(maps)]
    with contextlib.ExitStack() as stack:
        each = [stack.enter_context(contextlib.closing(one.tiles(chances, own))) for one, own in zip(maps, monitors)]
        for tiles in zip(*each):
            layers = add_up([tile.prediction for tile in tiles], total, doubts if np.isfinite(doubts).all() else None)
            yield [tile._replace(prediction=layer) for tile, layer in zip(tiles, layers)]
