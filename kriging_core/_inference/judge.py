"""The one judge of a fit's candidates: how well each predicts the ground, and whether its map stays near the data."""

from __future__ import annotations

import numpy as np

from .._geometry.holding_out import Trials, around_places, at_map_distances, off_their_lines
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .._solvers.system import System
from .._uncertainty.held_out import Neighbours
from .._variogram.model import Variogram
from .sample import Sample

_TRIALS, _PLACES = 600, 150
_NEAREST = 20  # members of a trial that are all used. Of the others, every third is.
# To displace the first candidate, another must cut the squared error by this share plus so many standard errors.
_MATERIAL, _CLEARLY = 0.03, 2.0
_SWING = 0.15  # of the values' span: a map that leaves them by more between the points is absurd


def best_of(sample: Sample, candidates: list[Variogram], monitor: Monitor) -> Variogram:
    """Return the first candidate whose map is sound, unless another sound one clearly predicts better.

    Each held-out site counts by the ground that it stands for, so a dense shore cannot outvote the lake.
    """
    candidates = list(dict.fromkeys(candidates))
    if len(candidates) == 1:
        return candidates[0]
    # Each track has errors of its own, so a site on one is hidden with it, as no cell of a map has a track.
    spacing = sample.spacing
    trials = (
        off_their_lines(spacing, _TRIALS, 0.5 * spacing.gap)
        if sample.is_on_tracks
        else at_map_distances(spacing, _TRIALS)
    )
    if len(trials.sites) < 2:
        return candidates[0]
    # The places of a map's cells are predicted as further sites, which are no member of any trial.
    count = len(sample)
    places = Trials(count + np.arange(_PLACES), around_places(sample.spacing, _PLACES), np.zeros(_PLACES))
    everything = Trials(*map(np.concatenate, zip(trials, places)))
    kept = np.r_[:_NEAREST, _NEAREST : everything.members.shape[1] : 3]
    everything = everything._replace(members=everything.members[:, kept[kept < everything.members.shape[1]]])
    means = np.array([_means(sample, everything, *pair) for pair in zip(candidates, monitor.split(len(candidates)))])

    values = sample.sites.standardised
    swings = np.abs(means[:, -_PLACES:] - 0.5 * (values.max() + values.min())).max(axis=1) / np.ptp(values) - 0.5
    sound = np.flatnonzero(swings <= max(_SWING, swings.min()))
    squares = (means[sound, :-_PLACES] - values[trials.sites]) ** 2
    own_errors = sample.sites.errors[trials.sites] / sample.sites.spread**2  # an uncertain value can judge little
    areas = spacing.areas(trials.sites) / (1.0 + own_errors / (np.median(squares[0]) or 1.0))
    areas /= areas.sum()
    gains = (1.0 - _MATERIAL) * squares[0] - squares[1:]
    margins = gains @ areas - _CLEARLY * np.linalg.norm(areas * (gains - (gains @ areas)[:, None]), axis=1)
    if sample.is_on_tracks:
        # The likelihood is ruled by pairs on one track, so its choice gets no benefit of the doubt. But
        # a rival must help a typical site too, or those across the widest gaps would blur tracks that agree.
        typical = ((squares[0] - squares[1:]) / (squares[0] + squares[1:] + 1e-300)).mean(axis=1)
        margins = np.where(typical > 0.0, gains @ areas, -np.inf)
    if margins.max(initial=0.0) <= 0.0:
        return candidates[sound[0]]
    return candidates[sound[1 + np.argmax(margins >= 0.7 * margins.max())]]  # the first that has most of the gain


def _means(sample: Sample, trials: Trials, variogram: Variogram, monitor: Monitor) -> Floats:
    sites = sample.sites
    points = np.vstack([sites.points, sample.spacing.places[:_PLACES]])
    noise = np.pad(sites.noise(variogram.nugget, sites.spread**2), (0, _PLACES)) / (variogram.nugget + variogram.sill)
    system = System(points, noise, np.ones((len(points), 1)), np.arange(len(points)), variogram.normalised())
    values = np.pad(sites.standardised, (0, _PLACES))
    try:
        return Neighbours(system, values).held_out(trials, monitor).means(values)
    except np.linalg.LinAlgError:
        return np.full(len(trials.sites), 1e30)
