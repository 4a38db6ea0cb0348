"""The one judge of a fit's candidates: how well each predicts sites that are held out at the map's distances."""

from __future__ import annotations

import math

import numpy as np

from .._geometry.holding_out import Trials, at_map_distances, off_their_lines
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .._solvers.system import System
from .._uncertainty.held_out import Neighbours
from .._variogram.model import Variogram
from .sample import Sample

_TRIALS = 800
_MEMBERS = np.r_[:20, 24:60:3]  # of a trial's: the nearest, and a third of those that stand for the rest
# To displace the first candidate, another must cut the squared error by this share plus so many standard errors.
_MATERIAL, _CLEARLY = 0.02, 1.5


def best_of(sample: Sample, candidates: list[Variogram], monitor: Monitor) -> Variogram:
    """Return the first candidate, unless another clearly predicts better. On tracks, each is hidden with its track."""
    candidates, spacing = list(dict.fromkeys(candidates)), sample.spacing
    if len(candidates) == 1:
        return candidates[0]
    trials = off_their_lines(spacing, _TRIALS, 0.5 * spacing.gap) if spacing.is_on_lines else None
    trials = trials if trials and len(trials.sites) > _TRIALS // 8 else at_map_distances(spacing, _TRIALS)
    if len(trials.sites) < 2:
        return candidates[0]
    trials = trials._replace(
        members=trials.members[:, _MEMBERS] if trials.members.shape[1] > _MEMBERS[-1] else trials.members
    )
    errors = [_squares(sample, trials, one, part) for one, part in zip(candidates, monitor.split(len(candidates)))]
    gains = [(1.0 - _MATERIAL) * errors[0] - error for error in errors]
    margins = [gain.mean() - _CLEARLY * gain.std() / math.sqrt(len(gain)) for gain in gains[1:]]
    return candidates[int(np.argmax([0.0, *margins]))]


def _squares(sample: Sample, trials: Trials, variogram: Variogram, monitor: Monitor) -> Floats:
    sites, scale = sample.sites, variogram.nugget + variogram.sill
    noise = sites.noise(variogram.nugget, sites.spread**2) / scale
    system = System(sites.points, noise, np.ones((len(noise), 1)), np.arange(len(noise)), variogram.normalised())
    try:
        return Neighbours(system, sites.standardised).held_out(trials, monitor).residuals(sites.standardised) ** 2
    except np.linalg.LinAlgError:
        return np.full(len(trials.sites), 1e30)
