"""What a run did: an entry for each thing that a step chose, or warns of."""

from __future__ import annotations

from dataclasses import dataclass

from .messages import Message


@dataclass(frozen=True)
class Entry:
    """One line of a `Record`.

    Attributes
    ----------
    step, choice : str
        Words for programs, such as "transform" and "boxcox". The manual's page on Python lists them.
    message : Message
        What was done and why, for people.
    kind : {"choice", "setting", "warning"}
        A choice was made from the data, and is logged. A setting was given, or is the textbook's.
    shift : float or None
        By how much the step moved the mean of the map or of the values, in their unit.
    gain : float or None
        The share by which it lowered the CRPS in cross-validation.

    Examples
    --------
    >>> entry = krige(wells, Model("spherical(1, 30)")).record.entry("fit")
    >>> entry.choice, entry.kind, entry.message
    ('given', 'setting', 'The variogram was given.')
    """

    step: str
    choice: str
    message: Message
    kind: str = "choice"
    shift: float | None = None
    gain: float | None = None


class Record(tuple[Entry, ...]):
    """The entries of a run's steps, in their order. It is a tuple, which `Surface.record` returns.

    Examples
    --------
    >>> skewed = Data(wells.points, np.random.default_rng(0).lognormal(wells.values, 0.3))
    >>> record = krige(skewed, Model.automatic()).record
    >>> record.choice("transform"), record.choice("bounds"), record.choice("covariates")
    ('boxcox', 'implied', None)
    """

    def entry(self, step: str) -> Entry | None:
        """Return a step's last entry that is no warning, if it has one."""
        return next((entry for entry in reversed(self) if entry.step == step and entry.kind != "warning"), None)

    def choice(self, step: str) -> str | None:
        """Return the choice of that entry."""
        entry = self.entry(step)
        return entry.choice if entry else None

    @property
    def warnings(self) -> tuple[Message, ...]:
        """The messages of the warnings."""
        return tuple(entry.message for entry in self if entry.kind == "warning")
