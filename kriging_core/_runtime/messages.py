"""Sentences for users, which keep their template so that a host can translate them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any


class Message(str):
    """English text, with the ``template`` and the ``values`` that `str.format` made it from.

    Every warning of the core is one, and so is the ``message`` of every `KrigingError`.

    Examples
    --------
    >>> (warning,) = krige(Data([[0, 0], [1, 1]], [1.0, np.nan]), Model("spherical(1, 9)")).warnings
    >>> warning.template[:22], warning.values
    ('{count:,} points lack ', {'count': 1})
    """

    template: str
    values: Mapping[str, Any]

    def __new__(cls, template: str, /, **values: Any) -> Message:
        """Fill in the template. One without values is taken as it stands, whatever braces it holds."""
        message = super().__new__(cls, template.format(**values) if values else template)
        message.template = template
        message.values = values
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), dict(self.values)


def as_message(text: str) -> Message:
    """Return a message as it is, and a sentence without values as its own template."""
    return text if isinstance(text, Message) else Message(text)
