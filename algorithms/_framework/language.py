"""Text in the language of QGIS. The English text, with its named placeholders, is the key of its translation."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QCoreApplication

CONTEXT = "FastKriging"


def tr(template: str, /, **values: Any) -> str:
    """Return a sentence in the user's language, with its values filled in. The core's messages bring their own."""
    values = dict(getattr(template, "values", values))
    english = getattr(template, "template", template)
    translated = str(QCoreApplication.translate(CONTEXT, english))
    if not values:
        return translated
    return translated.format(**{name: tr(one) if hasattr(one, "template") else one for name, one in values.items()})


def language() -> str:
    """Return the tag of the language that `tr` gives, such as pt-BR."""
    return tr("en")
