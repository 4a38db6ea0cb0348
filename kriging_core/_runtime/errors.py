"""The errors that the core raises, worded for a map maker."""

from typing import Any

from .messages import Message, as_message


class KrigingError(ValueError):
    """The input or a setting cannot be used. The ``message``, a `Message`, names the cause and the cure."""

    def __init__(self, template: str = "", /, *more: object, **values: Any) -> None:
        self.message = Message(template, **values) if values else as_message(template)
        super().__init__(self.message, *more)


class Cancelled(Exception):
    """The progress callback asked for the work to stop."""


class KrigingWarning(UserWarning):
    """A result is less sure than was promised. It is issued unless a `Monitor` takes the warnings."""


class UnstableSystem(Exception):
    """Rounding would spoil the solution, and a larger nugget would cure it. Never leaves the core."""


def indefinite_taper() -> KrigingError:
    """Return the error for a tapered system that is no covariance."""
    return KrigingError(
        "The top hat taper has made the system indefinite, so it has no kriging solution. "
        "Choose another TAPER, or a larger nugget."
    )
