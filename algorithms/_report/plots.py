"""The report's charts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.dates import ConciseDateFormatter

from ...kriging_core import EmpiricalVariogram, Validation
from .._framework.arrays import Floats
from .._framework.language import tr
from .._outputs.legend import stretch
from .captions import Captions
from .pictures import as_address, axis_label, literal, new_figure

_MOST_DOTS = 5000


def variograms(empirical: EmpiricalVariogram, title: str) -> str:
    """Return the empirical variogram with its model, over all directions and along some."""
    figure, (overall, by_direction) = new_figure(3.8, title=title)
    distances = np.linspace(1e-6, 1.0, 200) * empirical.cutoff
    bins = empirical.bins()
    directions = empirical.directions
    overall.scatter(
        bins.distance, bins.semivariance, s=10 + 50 * bins.pairs / bins.pairs.max(initial=1), label=tr("data")
    )
    overall.errorbar(
        bins.distance,
        bins.semivariance,
        empirical.standard_errors(),
        fmt="none",
        alpha=0.5,
        label=tr("± 1 standard error"),
    )
    overall.plot(distances, empirical.model(distances), "k", label=tr("model"))
    for index, name in enumerate(directions):
        bins = empirical.bins(name)
        by_direction.plot(bins.distance, bins.semivariance, "o", color=f"C{index}", markersize=3.5, label=tr(name))
        by_direction.plot(distances, empirical.model(distances, name), color=f"C{index}", linewidth=1.2)
    by_direction.set_visible(bool(directions))
    for axes, own in ((overall, tr("All directions")), (by_direction, tr("By direction")))[: 1 + bool(directions)]:
        axes.set(title=own, xlabel=tr("distance"), ylabel=tr("semivariance"), xlim=(0.0, None), ylim=(0.0, None))
        axes.legend(loc="lower right", fontsize=9)
    return as_address(figure)


def realisations(layers: list[Floats], aspect: float) -> str:
    """Return the kriged map, and then some realisations in the same colours."""
    figure, panels = new_figure(min(max(2.3 * aspect * len(layers[0]) / layers[0].shape[1] + 0.5, 1.6), 4.5), 4)
    ends = stretch(layers[-1]) or [0.0, 1.0]
    for number, axes in enumerate(panels):
        axes.set_axis_off()
        for cells in layers[number : number + 1]:
            picture = axes.imshow(cells, vmin=ends[0], vmax=ends[-1], aspect=aspect)
            axes.set_title(tr("Realisation {number}", number=number) if number else tr("Kriged"))
    figure.colorbar(picture, ax=panels, shrink=0.8)
    return as_address(figure)


def likeness(values: Floats, drawn: list[Floats], bins: Any, drawn_bins: list[Any]) -> str:
    """Return the histograms and the variograms of the data and of some realisations."""
    figure, (histogram, variogram) = new_figure(3.6)
    edges = np.histogram_bin_edges(np.concatenate([values, np.quantile(drawn, [0.002, 0.998])]), 25)
    histogram.hist(values, edges, density=True, color="#b8c7d6", label=tr("data"))
    variogram.plot(bins.distance, bins.semivariance, "ko", label=tr("data"))
    for number, (one, own) in enumerate(zip(drawn, drawn_bins), 1):
        histogram.hist(
            one,
            edges,
            density=True,
            histtype="step",
            color=f"C{number}",
            label=tr("Realisation {number}", number=number),
        )
        variogram.plot(own.distance, own.semivariance, color=f"C{number}")
    histogram.set(xlabel=tr("value"), yticks=[])
    histogram.legend(fontsize=9)
    variogram.set(xlabel=tr("distance"), ylabel=tr("semivariance"), xlim=(0.0, None), ylim=(0.0, None))
    return as_address(figure)


def cross_variograms(crosses: list[Any]) -> str:
    """Return each secondary's cross-variogram with its model."""
    figure, panels = new_figure(2.9, max(len(crosses), 3))
    for number, axes in enumerate(panels, 1):
        axes.set_visible(number <= len(crosses))
        for cross in crosses[number - 1 : number]:
            axes.plot(cross.distance, cross.semivariance, "o", cross.distance, cross.model, "k", markersize=4)
            axes.axhline(0.0, color="grey", linewidth=0.6)
            axes.set(title=tr("Secondary {number}", number=number), xlabel=tr("distance"), xlim=(0.0, None))
    return as_address(figure)


def checks(values: Floats, validation: Validation | None, captions: Captions) -> str:
    """Return the histogram, and observed against predicted."""
    figure, (histogram, scatter) = new_figure(3.8, title=captions.title)
    pad = 0.02 * (np.ptp(values) or abs(values[0]) or 1.0)
    histogram.hist(
        values, min(int(len(values) ** 0.5) + 4, 60), range=(values.min() - pad, values.max() + pad), edgecolor="white"
    )
    histogram.set(title=tr("The measurements"), xlabel=axis_label(tr("value"), captions.unit), ylabel=tr("points"))
    scatter.set(
        title=tr("Each point predicted from the others"),
        xlabel=axis_label(tr("predicted"), captions.unit),
        ylabel=axis_label(tr("observed"), captions.unit),
    )
    if validation is not None:
        shown = np.flatnonzero(np.isfinite(validation.prediction))
        shown = shown[:: len(shown) // _MOST_DOTS + 1]
        scatter.scatter(validation.prediction[shown], validation.observed[shown], s=10, alpha=0.6, linewidths=0)
        scatter.plot([values.min(), values.max()], [values.min(), values.max()], "k", linewidth=1)
    return as_address(figure)


def intervals(shares: dict[str, list[float]], slack: float, title: str) -> str:
    """Return how often the intervals hold, from smooth ground to rough."""
    figure, axes = new_figure(2.4, 1, title=title)
    axes.axhspan(95.0 - 100.0 * slack, min(95.0 + 100.0 * slack, 100.0), color="#e6eaee")
    axes.axhline(95.0, color="k", linewidth=1)
    for (name, parts), colour in zip(shares.items(), ("C0", "#999999")):
        axes.plot(np.linspace(0.0, 1.0, len(parts)), 100.0 * np.array(parts), "o-", color=colour, label=name)
    axes.set(xticks=[0.0, 1.0], xticklabels=[tr("smoothest"), tr("roughest")], ylabel=tr("% inside"))
    axes.legend(loc="lower left", fontsize=9)
    return as_address(figure)


def through_time(days: Floats, curves: Mapping[str, Floats], captions: Captions) -> str:
    """Return a panel for each name, from rows of its values and then of their percentiles."""
    across = min(len(curves), 2)
    rows = -(-len(curves) // across)
    figure, panels = new_figure(0.4 + 1.5 * rows, across, rows, captions.title)
    moments = np.round(86_400.0 * days).astype("datetime64[s]")
    for axes in np.ravel(panels)[len(curves) :]:
        axes.set_axis_off()
    for axes, (name, (values, *percentiles)) in zip(np.ravel(panels), curves.items()):
        axes.vlines(moments, np.min(percentiles, axis=0), np.max(percentiles, axis=0), color="#7fa8c9")
        axes.plot(moments, values, "o", markersize=2.5)
        axes.xaxis.set_major_formatter(ConciseDateFormatter(axes.xaxis.get_major_locator()))
        axes.set_title(literal(name), fontsize=10)
        axes.set_ylabel(literal(captions.unit))
        axes.tick_params(labelsize=8)
    return as_address(figure)


def against_count(measures: Floats, label: str) -> str:
    """Return a plan's measure with no new sample, with one, and so on."""
    figure, axes = new_figure(3.6, 1)
    axes.plot(measures, marker="o" if len(measures) <= 60 else "", markersize=4)
    axes.set(xlabel=tr("new samples"), title=literal(label))
    axes.xaxis.get_major_locator().set_params(integer=True)
    axes.grid(alpha=0.3)
    return as_address(figure)


def effects(curves: Sequence[tuple[str, Floats, Floats]]) -> str:
    """Return the effect of each of some covariates, given its name, some of its levels and the effects there."""
    figure, panels = new_figure(3.0, len(curves))
    spread = np.concatenate([effect for _, _, effect in curves])
    margin = 0.05 * np.ptp(spread) or 1.0
    for axes, (name, levels, effect) in zip(np.ravel(panels), curves):
        axes.plot(levels, effect, marker="o", markersize=3)
        axes.set(xlabel=literal(name), ylim=(spread.min() - margin, spread.max() + margin))
        axes.locator_params(nbins=4)
    np.ravel(panels)[0].set_ylabel(tr("effect"))
    return as_address(figure)
