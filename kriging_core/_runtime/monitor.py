"""Progress, log lines, warnings and cancellation, all through one object."""

from __future__ import annotations

import warnings
from dataclasses import dataclass, replace
from typing import Callable, Optional, Union

from .errors import Cancelled, KrigingWarning
from .messages import as_message


class Detail(str):
    """A log line about the solver, which a host may keep for its debug log.

    Examples
    --------
    >>> log = []
    >>> _ = krige(wells, progress=lambda done, line: log.append(line))
    >>> [line for line in log if line and not isinstance(line, Detail)]
    ['Fitting the variogram.', 'The variogram is ...']
    """


@dataclass(frozen=True)
class Monitor:
    """The stretch from ``start`` to ``stop`` of a progress bar. Every ``progress`` argument takes one.

    ``callback`` gets the fraction done and a log line, which is mostly empty, and returns True to cancel.
    ``on_warning`` gets the warnings that arise while a surface is used. Without it they are Python's warnings.

    Examples
    --------
    >>> Monitor(lambda done, line: print(done, line)).part(0.5, 1.0).report(0.5, "Solving.")
    0.75 Solving.
    """

    callback: Callable[[float, str], bool | None] | None = None
    start: float = 0.0
    stop: float = 1.0
    on_warning: Callable[[str], None] | None = None

    def part(self, start: float, stop: float) -> Monitor:
        """Return a monitor for a stretch of this one, given as fractions of it."""
        return Monitor(self.callback, self._place(start), self._place(stop), self.on_warning)

    def split(self, count: int) -> list[Monitor]:
        """Return monitors for ``count`` equal stretches of this one."""
        return [self.part(index / count, (index + 1) / count) for index in range(count)]

    def quiet(self) -> Monitor:
        """Return this monitor without its log lines. Warnings still get through."""
        callback = self.callback
        return replace(self, callback=callback and (lambda fraction, _: callback(fraction, "")))

    def report(self, fraction: float = 0.0, message: str = "") -> None:
        """Report progress and perhaps a log line, and raise `Cancelled` if the caller wants to stop."""
        if self(fraction, message):
            raise Cancelled("Kriging was cancelled.")

    def detail(self, fraction: float, message: str) -> None:
        """Report a `Detail`."""
        self.report(fraction, Detail(message))

    def warn(self, *messages: str) -> None:
        """Pass on warnings."""
        for message in map(as_message, messages):
            if self.on_warning:
                self.on_warning(message)
            else:
                warnings.warn(message, KrigingWarning, stacklevel=2)

    def __call__(self, fraction: float, message: str = "") -> bool:
        """Report as a callback does: return whether the caller wants to stop."""
        return self.callback is not None and bool(self.callback(self._place(fraction), message))

    def _place(self, fraction: float) -> float:
        return self.start + (self.stop - self.start) * min(max(fraction, 0.0), 1.0)


Progress = Union[Monitor, Callable[[float, str], Optional[bool]], None]
SILENT = Monitor()


def monitor_of(progress: Progress) -> Monitor:
    """Return the monitor of a public call's argument."""
    return progress if isinstance(progress, Monitor) else Monitor(progress)
