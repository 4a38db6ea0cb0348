"""The errors that the core raises, worded for a map maker."""


class KrigingError(ValueError):
    """The input or a setting cannot be used. The message names the cause and the cure."""


class Cancelled(Exception):
    """The progress callback asked for the work to stop."""


class UnstableSystem(Exception):
    """Rounding would spoil the solution, and a larger nugget would cure it. Never leaves the core."""
