"""The values that a variogram's parameters may take, whether they come as text or one by one."""

from __future__ import annotations

MOST_TERMS = 16  # real models have four at most

# The outer bounds keep every square and ratio inside double precision.
_ALLOWED = {
    "nugget": (0.0, 1e100, "must be zero or more, up to 1e100"),
    "sill": (0.0, 1e100, "must be zero or more, up to 1e100"),
    "range": (1e-30, 1e30, "must be above zero, from 1e-30 to 1e30"),
    "z_range": (1e-30, 1e30, "must be above zero, from 1e-30 to 1e30"),
    "time_range": (1e-30, 1e30, "must be above zero, from 1e-30 to 1e30"),
    "azimuth": (-360.0, 360.0, "must be in degrees, from -360 to 360"),
    "ratio": (1e-4, 1.0, "is the shortest range over the longest, and must be from 0.0001 to 1"),
    "slope": (0.0, 1e100, "must be zero or more, up to 1e100"),
    "scale": (0.0, 1e100, "must be zero or more, up to 1e100"),
    "exponent": (0.1, 1.95, "must be from 0.1 to 1.95"),
    "smoothness": (0.1, 10.0, "must be from 0.1 to 10"),
    "power": (-1.0, 1.0, "must be from -1 to 1"),
    **dict.fromkeys(("low", "high", "shift"), (-1e31, 1e31, "must be within ±1e31")),
}


def complaint(name: str, value: float) -> str | None:
    """Return what is wrong with a parameter's value, as the end of a sentence, if anything is."""
    lowest, highest, wording = _ALLOWED[name]
    return None if lowest <= value <= highest else wording
