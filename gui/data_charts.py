"""The histogram, and the preview with its suspect points."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QPainter, QPen

from ..algorithms._framework.arrays import Floats
from ..algorithms._framework.language import tr
from ..algorithms._outputs.legend import stretch
from .chart import BLUE, GRIP, RED, Chart
from .study import SAMPLE, Preview, Scale, Study


class Histogram(Chart):
    """The values, on the scale that is kriged."""

    y_label = "Points"

    def __init__(self) -> None:
        super().__init__("Histogram")
        self._counts, self._edges = np.zeros(0), np.zeros(0)

    def present(self, scale: Scale | None) -> None:
        """Show the values of a scale."""
        self.span = None
        is_transformed = scale and (scale.transform == "log" or scale.fitted.transform)
        self.x_label = "Transformed value" if is_transformed else "Value"
        if scale:
            self._counts, self._edges = np.histogram(scale.values, min(int(len(scale.values) ** 0.5) + 4, 40))
            self.span = float(self._edges[0]), 0.0, float(self._edges[-1]), 1.1 * float(self._counts.max())
        self.update()

    def draw(self, painter: QPainter) -> None:
        for count, left, right in zip(self._counts, self._edges, self._edges[1:]):
            bar = QRectF(self.pixel(left, count), self.pixel(right, 0.0))
            painter.fillRect(bar.adjusted(0.3, -1.0 if count else 0.0, -0.3, 0.0), BLUE)


class PreviewMap(Chart):
    """The map, with a ring round each suspect point. It says which row was ``clicked``."""

    has_axes = False
    clicked = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__("Preview")
        self._cells: Floats = np.zeros((0, 0))
        self._ends: list[float] = []
        self._suspects: dict[int, Floats] = {}

    def present(self, study: Study | None, preview: Preview | None = None) -> None:
        """Show a preview, in the colours of the automatic model's so that a change can be seen."""
        self.span = None
        self.title = "Preview"
        if study and preview:
            (left, bottom), (width, height) = (pair.tolist() for pair in study.box)
            self.span = (left, bottom, left + width, bottom + height)
            self._cells = preview.cells
            self._ends = stretch(study.score.cells) or [0.0, 1.0]
            rows = list(study.suspects)
            self._suspects = dict(
                zip(rows, np.clip(study.placed(study.data.points[rows]), self.span[:2], self.span[2:]))
            )
            if (count := len(study.data.values)) > SAMPLE:
                self.title = tr(
                    "Preview, from a sample of {sample:,} of the {count:,} points", sample=SAMPLE, count=count
                )
        self.update()

    def rings(self) -> dict[int, QPointF]:
        """Return where each suspect point is drawn."""
        return {row: self.pixel(*place) for row, place in self._suspects.items()} if self.span else {}

    def draw(self, painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        self.draw_cells(painter, self._cells, self._ends)
        painter.setPen(QPen(RED, 2.0))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for point in self.rings().values():
            painter.drawEllipse(point, GRIP, GRIP)

    def mousePressEvent(self, event: Any) -> None:
        if (row := self.under(event, self.rings())) is not None:
            self.clicked.emit(row)
