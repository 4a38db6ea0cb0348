"""What the window's pictures share: a frame with round ticks, in the colours of the theme."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPalette, QPen, QTextOption
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ..algorithms._framework.arrays import Floats
from ..algorithms._framework.language import tr
from ..algorithms._outputs.legend import RAMPS, round_numbers

BLUE, ORANGE, RED = QColor("#3d8fd1"), QColor("#f08c1e"), QColor("#ff3b30")  # they show on light and on dark
GRIP = 7.0  # pixels
CENTRED = Qt.AlignmentFlag.AlignCenter


class Chart(QWidget):
    """A picture of a ``span``, from left and bottom to right and top, under a ``title``.

    Subclasses `draw`. Without a span, the ``excuse`` stands in its place.
    """

    has_axes = True
    x_label = y_label = ""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.title = title
        self.excuse = ""
        self.span: tuple[float, float, float, float] | None = None
        self.setMinimumSize(190, 160)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    @property
    def ink(self) -> QColor:
        """The colour of text. QGIS's dark themes set the palette's background, but not its text."""
        return QColor("#d0d0d0" if self.palette().color(QPalette.ColorRole.Window).lightness() < 128 else "#202020")

    def frame(self) -> QRectF:
        """Return where the data are drawn. Without axes, it has the shape of the span."""
        line = self.fontMetrics().height()
        if self.has_axes:
            return QRectF(self.rect()).adjusted(4.2 * line, 1.6 * line, -1.4 * line, -2.5 * line)
        room = QRectF(self.rect()).adjusted(8, 1.6 * line, -8, -1.5 * line)
        (left, bottom, right, top) = self.span or (0, 0, 1, 1)
        scale = min(room.width() / (right - left), room.height() / (top - bottom))
        frame = QRectF(0.0, 0.0, scale * (right - left), scale * (top - bottom))
        frame.moveCenter(room.center())
        return frame

    def pixel(self, x: float, y: float) -> QPointF:
        """Return where a place is drawn."""
        frame = self.frame()
        (left, bottom, right, top) = self.span or (0, 0, 1, 1)
        across, up = (x - left) / (right - left), (y - bottom) / (top - bottom)
        return QPointF(frame.left() + across * frame.width(), frame.bottom() - up * frame.height())

    def place(self, event: Any) -> tuple[float, float]:
        """Return the place under the mouse, within the frame."""
        frame = self.frame()
        (left, bottom, right, top) = self.span or (0, 0, 1, 1)
        shares = (event.pos().x() - frame.left()) / frame.width(), (frame.bottom() - event.pos().y()) / frame.height()
        across, up = np.clip(shares, 0.0, 1.0).tolist()
        return left + across * (right - left), bottom + up * (top - bottom)

    def under(self, event: Any, places: dict[Any, QPointF]) -> Any:
        """Return the key of the nearest of some pixels that the mouse is on, or None."""
        gaps = {key: (point - QPointF(event.pos())).manhattanLength() for key, point in places.items()}
        return min((key for key in gaps if gaps[key] <= 2.0 * GRIP), key=gaps.__getitem__, default=None)

    def draw(self, painter: QPainter) -> None:
        """Draw the data."""
        raise NotImplementedError

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        line = self.fontMetrics().height()
        try:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(self.ink)
            painter.drawText(QRectF(0, 0, self.width(), 1.4 * line), CENTRED, tr(self.title))
            faint = self.ink
            faint.setAlpha(45)
            painter.setPen(faint)
            painter.drawRect(self.frame())
            if self.span is not None:
                if self.has_axes:
                    self._draw_axes(painter, faint, self.span)
                self.draw(painter)
            else:
                painter.setPen(self.ink)
                painter.drawText(self.frame().adjusted(20, 0, -20, 0), self.excuse, QTextOption(CENTRED))
        finally:
            painter.end()

    def draw_cells(self, painter: QPainter, cells: Floats, ends: Sequence[float]) -> None:
        """Fill the frame with cells, whose colours run between two ends, and put a legend under it."""
        picture = _coloured((cells - ends[0]) / (ends[-1] - ends[0]))
        frame = self.frame()
        line = self.fontMetrics().height()
        painter.drawImage(frame, picture)
        bar = QRectF(frame.center().x() - 35, frame.bottom() + 0.5 * line, 70, 0.6 * line)
        painter.drawImage(bar, _coloured(np.linspace(0.0, 1.0, 64)[None]))
        painter.setPen(self.ink)
        for number, shift, side in (
            (ends[0], -104, Qt.AlignmentFlag.AlignRight),
            (ends[-1], 74, Qt.AlignmentFlag.AlignLeft),
        ):
            painter.drawText(QRectF(bar.left() + shift, bar.top() - 0.25 * line, 100, line), side, f"{number:.6g}")

    def draw_grip(self, painter: QPainter, point: QPointF) -> None:
        """Draw something that can be dragged."""
        painter.setPen(QPen(self.ink, 1.5))
        painter.setBrush(ORANGE)
        painter.drawRect(QRectF(point.x() - 0.8 * GRIP, point.y() - 0.8 * GRIP, 1.6 * GRIP, 1.6 * GRIP))

    def _draw_axes(self, painter: QPainter, faint: QColor, span: tuple[float, float, float, float]) -> None:
        frame = self.frame()
        line = self.fontMetrics().height()
        (left, bottom, right, top) = span
        painter.setPen(self.ink)
        painter.drawText(QRectF(0, self.height() - 1.2 * line, 2 * frame.center().x(), line), CENTRED, tr(self.x_label))
        painter.save()
        painter.rotate(-90.0)
        painter.drawText(QRectF(-2 * frame.center().y(), 0, 2 * frame.center().y(), line), CENTRED, tr(self.y_label))
        painter.restore()
        for x in (x for x in round_numbers(left, right, max(int(frame.width() / 70), 2)) if left <= x <= right):
            painter.setPen(self.ink)
            painter.drawText(QRectF(self.pixel(x, 0).x() - 50, frame.bottom() + 3, 100, line), CENTRED, f"{x:.7g}")
        for y in (y for y in round_numbers(bottom, top, 5) if bottom <= y <= top):
            height = self.pixel(0, y).y()
            painter.setPen(faint)
            painter.drawLine(QPointF(frame.left(), height), QPointF(frame.right(), height))
            painter.setPen(self.ink)
            painter.drawText(
                QRectF(0, height - 0.5 * line, frame.left() - 9, line), Qt.AlignmentFlag.AlignRight, f"{y:.5g}"
            )


def _coloured(shares: Floats) -> QImage:
    stops = np.array([QColor(name).getRgb()[:3] for name in RAMPS["values"]])
    channels = [np.interp(np.nan_to_num(shares), np.linspace(0.0, 1.0, len(stops)), one) for one in stops.T]
    pixels = np.dstack([*channels, 255 * np.isfinite(shares)]).astype(np.uint8).tobytes()
    return QImage(pixels, shares.shape[1], len(shares), 4 * shares.shape[1], QImage.Format.Format_RGBA8888).copy()
