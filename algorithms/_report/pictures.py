"""What the report's pictures share. They are drawn without pyplot, which is not safe on a worker thread."""

from __future__ import annotations

import base64
import io
from typing import Any

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure


def new_figure(height: float, panels: int = 2, rows: int = 1, title: str = "") -> tuple[Figure, Any]:
    """Return a figure as wide as the page, and its axes."""
    figure = Figure(figsize=(10.0, height + 0.3 * bool(title)), dpi=110, constrained_layout=True)
    if title:
        figure.suptitle(literal(title))
    return figure, figure.subplots(rows, panels)


def as_address(figure: Figure) -> str:
    """Return the picture as the address of an image, which holds it whole."""
    picture = io.BytesIO()
    FigureCanvasAgg(figure).print_png(picture, pil_kwargs={"compress_level": 3})  # savefig would draw it twice
    return "data:image/png;base64," + base64.b64encode(picture.getvalue()).decode()


def literal(text: str) -> str:
    """Return a user's text for a picture. matplotlib would read dollar signs in it as mathematics."""
    return text[:70].replace("\\", "/").replace("$", r"\$")


def axis_label(words: str, unit: str) -> str:
    """Return the label of an axis, with any unit."""
    return literal(f"{words} ({unit})" if unit else words)
