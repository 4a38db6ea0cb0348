"""What is each station's own in a record: its offset from the others, and the readings that it would not give."""

from __future__ import annotations

import numpy as np

from .._runtime.arrays import Flags, Floats

_ROUNDS = 20
_CLIPPED = 4.0  # robust standard deviations, beyond which a reading moves its station's offset no further
_NORMAL = 1.4826  # standard deviations in the median absolute value of normal numbers
_SURPRISE = 6.0  # robust standard deviations of both the date's and the station's misses
_RARE, _BEYOND_RARE = 0.98, 3.0  # and so many times this quantile of all, as the misses of rain have a long tail
_STUCK, _STUCK_MISS = 5, 2.0  # equal readings in a row, and their median miss in robust standard deviations


def offsets_of(readings: Floats) -> Floats:
    """Return, for a table of dates by stations, each station's mean residual on the other dates.

    The residuals are those of reading = date + station, which is fitted by alternating means.
    """
    is_known = np.isfinite(readings)
    stations = np.zeros(readings.shape[1])
    for _ in range(_ROUNDS):
        dates = _means(readings - stations, is_known, 1)
        stations = _means(readings - dates[:, None], is_known, 0)
    residuals = readings - dates[:, None]
    middles = _medians(residuals, 0)
    reach = _CLIPPED * _NORMAL * _medians(np.abs(residuals - middles), 0)
    residuals = np.nan_to_num(np.clip(residuals, middles - reach, middles + reach))
    return np.asarray((residuals.sum(axis=0) - residuals) / np.maximum(is_known.sum(axis=0) - is_known, 1))


def surprises_of(misses: Floats) -> Floats:
    """Return how unusual each miss is for its date, its station and the whole record. Above 1 it is suspect."""
    sizes = np.abs(misses)
    usual = _NORMAL * np.maximum(_medians(sizes, 1)[:, None], _medians(sizes, 0))
    rare = np.quantile(sizes[np.isfinite(sizes)], _RARE) if np.isfinite(sizes).any() else 0.0
    return np.asarray(np.nan_to_num(sizes) / np.maximum(_SURPRISE * usual, _BEYOND_RARE * rare or np.inf))


def are_stuck(readings: Floats, misses: Floats) -> Flags:
    """Return the runs of equal readings that the neighbours contradict. The least reading may last, as no rain does."""
    usual = _NORMAL * _medians(np.abs(misses), 1)
    stuck = np.zeros(readings.shape, bool)
    least = np.nanmin(readings)
    for station, column in enumerate(readings.T):
        dates = np.flatnonzero(np.isfinite(column))
        for run in np.split(dates, np.flatnonzero(np.diff(column[dates])) + 1):
            if len(run) >= _STUCK and column[run[0]] > least:
                stuck[run, station] = np.median(np.abs(misses[run, station]) - _STUCK_MISS * usual[run]) > 0.0
    return stuck


def _means(table: Floats, is_known: Flags, axis: int) -> Floats:
    return np.asarray(np.where(is_known, table, 0.0).sum(axis=axis) / np.maximum(is_known.sum(axis=axis), 1))


def _medians(table: Floats, axis: int) -> Floats:
    """Return those of the known entries, or zero where there is none."""
    return np.asarray(np.ma.median(np.ma.masked_invalid(table), axis=axis).filled(0.0))
