"""The errors of a map of a few points beside exact lines, such as soundings within a shore.

The ground often changes faster at a line than elsewhere, as a bank does, which no stationary model knows. The map then
misses to one side, and a volume adds that up. So the held-out points set both the size of the errors and a lift.
"""

from __future__ import annotations

import numpy as np

from .._data.problem import Problem
from .._data.student import NORMAL, Student
from .._geometry.holding_out import among_lines
from .._runtime.monitor import Monitor
from .._uncertainty.held_out import HoldsOut
from .calibration import Calibration
from .error_model import Stationary

_FEWEST, _TRIALS = 8, 1500
_PRIOR = 10.0  # the variogram's own scale counts for so many trials


def errors_beside_lines(
    problem: Problem, predictor: HoldsOut, scale: float, monitor: Monitor
) -> tuple[Calibration, float]:
    """Return the calibration, and the mean that it adds on the kriged scale.

    ``scale`` takes the predictor's variances to the values' units.
    """
    numbers = problem.sites.on_lines.numbers if problem.sites.on_lines else np.zeros(0)
    if np.sum(numbers < 0) < _FEWEST:
        return Calibration(), 0.0
    held = predictor.held_out(among_lines(problem.spacing, numbers, _TRIALS), monitor)
    residuals = problem.sites.spread * held.residuals(problem.values)
    count = len(held.trials.sites)
    variances = np.maximum(scale * held.moments.variance, 1e-300)
    factor = (np.sum(residuals**2 / (variances + problem.sites.errors[held.trials.sites])) + _PRIOR) / (count + _PRIOR)
    # The mean miss is shrunk by its own standard error, as in the estimator of James and Stein.
    miss = float(residuals.mean())
    doubt = float(residuals.var()) / count
    signal = np.sqrt(np.maximum(variances - problem.variogram.nugget, 0.0)).mean()
    lift = (miss - doubt / miss) / signal if miss**2 > doubt and signal else 0.0
    may_be_heavy = problem.transform.has_tame_tail and count < 200
    errors = Stationary(float(factor), Student(0.5 * count) if may_be_heavy else NORMAL)
    lift = float(np.clip(lift, -1.0, 1.0))
    return Calibration(errors, lift), lift * float(signal)
