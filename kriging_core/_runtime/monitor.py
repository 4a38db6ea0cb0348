"""Progress, log lines and cancellation, all through the caller's one callback."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, Optional

from .errors import Cancelled

Progress = Callable[[float, str], Optional[bool]]


@dataclass(frozen=True)
class Monitor:
    """The stretch from ``start`` to ``stop`` of the caller's progress bar."""

    callback: Progress | None = None
    start: float = 0.0
    stop: float = 1.0

    def part(self, start: float, stop: float) -> Monitor:
        """Return a monitor for a stretch of this one, given as fractions of it."""
        return Monitor(self.callback, self._place(start), self._place(stop))

    def split(self, count: int) -> list[Monitor]:
        """Return monitors for ``count`` equal stretches of this one."""
        return [self.part(index / count, (index + 1) / count) for index in range(count)]

    def quiet(self) -> Monitor:
        """Return this monitor without its log lines."""
        return Monitor(lambda fraction, _: self.relay(fraction))

    def report(self, fraction: float = 0.0, message: str = "") -> None:
        """Report progress and perhaps a log line, and raise `Cancelled` if the caller wants to stop."""
        if self.relay(fraction, message):
            raise Cancelled("Kriging was cancelled.")

    def relay(self, fraction: float, message: str = "") -> bool:
        """Report as a callback does: return whether the caller wants to stop."""
        return self.callback is not None and bool(self.callback(self._place(fraction), message))

    def _place(self, fraction: float) -> float:
        return self.start + (self.stop - self.start) * min(max(fraction, 0.0), 1.0)


SILENT = Monitor()
