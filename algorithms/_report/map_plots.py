"""The report's maps."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D
from matplotlib.patheffects import withStroke

from .._framework.arrays import Floats
from .._framework.language import tr
from .._outputs.legend import round_numbers, stretch
from .._spatial.areas import area_scale
from .._spatial.crs import known
from .._spatial.degrees import ellipsoid_of
from .._spatial.grid import Grid
from .captions import Captions
from .pictures import as_address, literal, new_figure

_MOST_DOTS, _MOST_NUMBERED = 1500, 60
_ACROSS = 4  # small multiples in a row


class Overlay(NamedTuple):
    """What is drawn on a map: the measured ``points``, any ``barriers``, and the ``outlines`` of any zones."""

    points: Floats
    barriers: Sequence[Floats] = ()
    outlines: Sequence[Floats] = ()


class Shading(NamedTuple):
    """A map's ``values``, their ``label``, their colour ``ramp``, and its ``ends`` unless those follow the values."""

    values: Floats
    label: str
    ramp: str
    ends: Sequence[float] = ()


def side_by_side(grid: Grid, layers: Sequence[Shading], overlay: Overlay, title: str) -> str:
    """Return two maps of one ground."""
    figure, panels = new_figure(min(max(4.2 * _height_over_width(grid) + 0.6, 2.2), 5.5), title=title)
    for axes, (values, label, ramp, ends) in zip(panels, layers):
        figure.colorbar(draw_map(axes, grid, values, ramp, ends or stretch(values), overlay), ax=axes, shrink=0.8)
        axes.set_title(literal(label))
    return as_address(figure)


def probability_map(
    grid: Grid, probability: Floats, prediction: Floats, threshold: float, overlay: Overlay, captions: Captions
) -> str:
    """Return the probability of exceeding a threshold, under the contour at which the prediction equals that."""
    figure, axes = new_figure(min(max(8.4 * _height_over_width(grid) + 0.6, 3.0), 5.6), 1, title=captions.title)
    level = literal(f"{threshold:g} {captions.unit}".strip())
    picture = draw_map(axes, grid, probability, "RdBu_r", [0.0, 1.0], overlay)
    _draw_colour_bar(axes, picture, tr("Probability of exceeding {threshold}", threshold=level))
    if min(prediction.shape) > 1 and (prediction > threshold).any() and (prediction < threshold).any():
        axes.contour(
            *grid.centres(),
            np.ma.masked_invalid(prediction),
            [threshold],
            colors="black",
            linewidths=1.2,
            linestyles="solid",
        )
        figure.legend([Line2D([], [], color="black")], [f"{tr('Prediction')} = {level}"], loc="lower right", fontsize=9)
    return as_address(figure)


def plan_map(grid: Grid, shading: Shading, overlay: Overlay, planned: Floats) -> str:
    """Return new samples on a map, numbered by their rank."""
    figure, axes = new_figure(min(max(8.4 * _height_over_width(grid) + 0.6, 3.0), 6.5), 1)
    picture = draw_map(axes, grid, shading.values, shading.ramp, shading.ends or stretch(shading.values), overlay)
    if shading.label:
        _draw_colour_bar(axes, picture, literal(shading.label))
    x = grid.nearest_turn(planned[:, 0])
    y = planned[:, 1]
    size = 40 if len(planned) <= _MOST_NUMBERED else 12
    axes.scatter(x, y, s=size, marker="D", c="#00c8ff", edgecolors="black", linewidths=0.6)
    halo = [withStroke(linewidth=3, foreground="white")]
    for rank, place in enumerate(zip(x[:_MOST_NUMBERED], y), 1):
        axes.annotate(str(rank), place, (5, 4), textcoords="offset points", fontsize=9, path_effects=halo)
    return as_address(figure)


def small_multiples(
    grid: Grid, layers: Mapping[str, Floats], period: float | None, captions: Captions, outlines: Sequence[Floats] = ()
) -> str:
    """Return some maps under their names, in the same colours."""
    across = min(len(layers), _ACROSS)
    rows = math.ceil(len(layers) / across)
    figure, panels = new_figure(
        rows * min(max(9.0 / across * _height_over_width(grid) + 0.4, 1.2), 3.6), across, rows, captions.title
    )
    panels = np.ravel(panels)
    (ramp, ends) = colours_of(np.concatenate(list(layers.values())), period)
    for axes in panels:
        axes.set_axis_off()
    for number, (axes, (name, values)) in enumerate(zip(panels, layers.items())):
        picture = draw_map(
            axes, grid, values, ramp, ends, Overlay(np.zeros((0, 2)), (), outlines), has_scale=not number
        )
        axes.set_title(literal(name), fontsize=10)
    figure.colorbar(picture, ax=panels, shrink=0.6, label=literal(captions.unit))
    return as_address(figure)


def draw_map(
    axes: Any, grid: Grid, values: Floats, ramp: str, ends: Sequence[float], overlay: Overlay, has_scale: bool = True
) -> Any:
    """Draw one map, and return its image."""
    box = grid.left, grid.left + grid.columns * grid.width, grid.top - grid.rows * grid.height, grid.top
    low, *_, high = ends or (0.0, 1.0)
    picture = axes.imshow(
        values, extent=box, cmap=ramp, vmin=low, vmax=high, aspect=1.0 / _narrowing(grid), interpolation="nearest"
    )
    if len(overlay.points) <= _MOST_DOTS:
        x, y = overlay.points[:, :2].T
        axes.scatter(grid.nearest_turn(x), y, s=6, c="white", edgecolors="black", linewidths=0.4)
    for lines, colour, width in ((overlay.barriers, "#e8112d", 1.0), (overlay.outlines, "#333333", 0.6)):
        if len(lines):
            axes.add_collection(LineCollection([_on(grid, line) for line in lines], colors=colour, linewidths=width))
    axes.set(xlim=box[:2], ylim=box[2:])
    axes.ticklabel_format(style="plain", useOffset=False)
    axes.locator_params(nbins=4)
    axes.tick_params(labelsize=8)
    if has_scale:
        _draw_scale_bar(axes, grid, box)
    return picture


def _draw_colour_bar(axes: Any, picture: Any, label: str) -> None:
    """Draw a single map's colour bar, so that the two stay in the middle of the page."""
    axes.figure.colorbar(picture, cax=axes.inset_axes([1.03, 0.1, 0.03, 0.8]), label=label)


def colours_of(values: Floats, period: float | None) -> tuple[str, Sequence[float]]:
    """Return the ramp of a map's values, and its ends."""
    return ("viridis", stretch(values)) if period is None else ("twilight", (0.0, period))


def _narrowing(grid: Grid) -> float:
    """Return the length of a unit of x over that of y, in the middle of the map."""
    if (ellipsoid := ellipsoid_of(grid.crs)) is None:
        return 1.0
    return max(math.cos((grid.top - 0.5 * grid.rows * grid.height) * 2.0 * math.pi / ellipsoid.turn), 0.2)


def _height_over_width(grid: Grid) -> float:
    return grid.rows * grid.height / (grid.columns * grid.width * _narrowing(grid))


def _draw_scale_bar(axes: Any, grid: Grid, box: tuple[float, ...]) -> None:
    """It is true in the middle of the map."""
    middle = np.array([[0.5 * (box[0] + box[1]), 0.5 * (box[2] + box[3])]])
    metres = (box[1] - box[0]) * math.sqrt(area_scale(grid.crs, middle)[0] * _narrowing(grid))
    length = round_numbers(0.0, 0.15 * metres, 1)[-1]
    words = f"{length / 1000.0:,g} km" if length >= 1000.0 else f"{length:g} m"
    style = {
        "transform": axes.transAxes,
        "color": "black",
        "path_effects": [withStroke(linewidth=4, foreground="white")],
    }
    axes.plot([0.04, 0.04 + length / metres], [0.04, 0.04], linewidth=2, solid_capstyle="butt", **style)
    axes.annotate(
        words if known(grid.crs) else tr("{length:,g} units", length=length),
        (0.04, 0.04),
        (0, 4),
        xycoords="axes fraction",
        textcoords="offset points",
        fontsize=8,
        path_effects=style["path_effects"],
    )


def _on(grid: Grid, line: Floats) -> Floats:
    """Return a line on the map's side of the antimeridian, with a break where it goes round the back."""
    east = np.array(grid.nearest_turn(line[:, 0]))
    east[1:][np.abs(np.diff(east)) > np.abs(np.diff(line[:, 0])) + 1e-6] = np.nan
    return np.column_stack([east, line[:, 1]])
