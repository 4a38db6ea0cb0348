"""The variogram and its map, on which the model's numbers are dragged."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF

from ..algorithms._outputs.legend import stretch
from ..kriging_core import Term, Variogram
from .chart import BLUE, ORANGE, Chart
from .study import Dots, Scale

_LEAST_RATIO = 0.05


class _Draggable(Chart):
    """A chart of a ``scale`` and a ``model``, which says when a drag has ``changed`` that."""

    changed = pyqtSignal(object)

    def __init__(self, title: str) -> None:
        super().__init__(title)
        self.scale: Scale | None = None
        self.model = Variogram(0.0, ())
        self._held = None
        self.setMouseTracking(True)

    def grips(self) -> dict[Any, QPointF]:
        """Return where each thing that can be dragged is drawn."""
        raise NotImplementedError

    def dragged(self, grip: Any, x: float, y: float) -> Variogram:
        """Return the model with a grip at a place."""
        raise NotImplementedError

    def mousePressEvent(self, event: Any) -> None:
        self._held = self.under(event, self.grips()) if self.span else None

    def mouseReleaseEvent(self, event: Any) -> None:
        self._held = None

    def mouseMoveEvent(self, event: Any) -> None:
        if self.span and self._held is not None:
            self.changed.emit(self.dragged(self._held, *self.place(event)))
        is_on_grip = self.span and self.under(event, self.grips()) is not None
        self.setCursor(Qt.CursorShape.SizeAllCursor if is_on_grip else Qt.CursorShape.ArrowCursor)

    def _with(self, index: int, **numbers: Any) -> Variogram:
        terms = list(self.model.terms)
        numbers.update({name: float(f"{number:.4g}") for name, number in numbers.items()})
        terms[index] = replace(terms[index], **numbers)
        return replace(self.model, terms=tuple(terms))


class VariogramChart(_Draggable):
    """The dots and the model's line. One grip is the nugget, and one for each term its range and its sill."""

    x_label, y_label = "Distance", "Semivariance"

    def __init__(self) -> None:
        super().__init__("Variogram: drag the squares to change the model")
        self._dots = Dots(None, *np.zeros((3, 0)))

    def present(self, scale: Scale | None, model: Variogram, direction: str) -> None:
        """Show a model. The axes stay as they are during a drag, so that the grip stays under the mouse."""
        self.scale = scale
        self.model = model
        if scale is None:
            self.span = None
        elif self._held is None:
            self._dots = scale.dots.get(direction) or next(iter(scale.dots.values()))
            reach = max([self._reach(term) for term in model.terms], default=0.0)
            right = min(max(scale.cutoff, 1.15 * reach), 4.0 * scale.cutoff)
            top = max(self._dots.semivariance.max(initial=0.0), model.semivariance([right], self._dots.azimuth)[0])
            self.span = 0.0, 0.0, right, 1.25 * float(top) or 1.0
        self.update()

    def grips(self) -> dict[Any, QPointF]:
        _, _, right, top = self.span or (0, 0, 1, 1)
        reaches = [min(self._reach(term), right) for term in self.model.terms]
        heights = np.minimum(self.model.semivariance(reaches, self._dots.azimuth), top)
        return {-1: self.pixel(0.0, self.model.nugget), **dict(enumerate(map(self.pixel, reaches, heights)))}

    def dragged(self, grip: Any, x: float, y: float) -> Variogram:
        """A term's sill is that which takes the line through the place."""
        if grip < 0:
            return replace(self.model, nugget=float(f"{y:.4g}"))
        term = self.model.terms[grip]
        (_, _, right, top) = self.span or (0, 0, 1, 1)
        reach = (x := max(x, 0.002 * right)) * term.range / self._reach(term)
        low, high = (
            self._with(grip, range=reach, sill=sill).semivariance([x], self._dots.azimuth)[0] for sill in (0.0, top)
        )
        return self._with(grip, range=reach, sill=top * max((y - low) / (high - low), 0.001))

    def draw(self, painter: QPainter) -> None:
        painter.setPen(QPen(BLUE, 1.0))
        painter.setBrush(BLUE)
        top = (self.span or (0, 0, 1, 1))[3]
        for x, y, error in zip(*self._dots[1:]):
            painter.drawLine(self.pixel(x, max(y - error, 0.0)), self.pixel(x, min(y + error, top)))
            painter.drawEllipse(self.pixel(x, y), 4.0, 4.0)
        distances = np.linspace(1e-6, 1.0, 120) * (self.span or (0, 0, 1))[2]
        painter.setPen(QPen(ORANGE, 2.2))
        painter.setClipRect(self.frame())
        painter.drawPolyline(
            QPolygonF(list(map(self.pixel, distances, self.model.semivariance(distances, self._dots.azimuth))))
        )
        painter.setClipping(False)
        for point in self.grips().values():
            self.draw_grip(painter, point)

    def _reach(self, term: Term) -> float:
        """Return the term's range in the direction that is shown, or its geometric mean."""
        if self._dots.azimuth is None:
            return term.range * math.sqrt(term.ratio)
        turn = math.radians(self._dots.azimuth - term.azimuth)
        return term.range / math.hypot(math.cos(turn), math.sin(turn) / term.ratio)


class VariogramMap(_Draggable):
    """The semivariance by lag, under an ellipse of the first term's shape. One grip turns it, and one narrows it."""

    has_axes = False

    def __init__(self) -> None:
        super().__init__("Variogram map")

    def present(self, scale: Scale | None, model: Variogram) -> None:
        """Show a model."""
        self.scale = scale
        self.model = model
        self.span = (-1.0, -1.0, 1.0, 1.0) if scale and scale.by_lag is not None and model.terms else None
        self.title = "Variogram map" if self.span or not scale else "The globe has no one north"
        self.update()

    def grips(self) -> dict[Any, QPointF]:
        return {"azimuth": self._on_ellipse(0.0), "ratio": self._on_ellipse(0.5 * math.pi)}

    def dragged(self, grip: Any, x: float, y: float) -> Variogram:
        if grip == "azimuth":
            return self._with(0, azimuth=round(math.degrees(math.atan2(x, y))) % 180)
        return self._with(0, ratio=min(max(math.hypot(x, y) / 0.8, _LEAST_RATIO), 1.0))

    def draw(self, painter: QPainter) -> None:
        if self.scale and self.scale.by_lag is not None:
            self.draw_cells(painter, self.scale.by_lag, stretch(self.scale.by_lag) or [0.0, 1.0])
        painter.setPen(QPen(QColor("white"), 2.0))
        painter.drawPolyline(QPolygonF(list(map(self._on_ellipse, np.linspace(0.0, 2.0 * math.pi, 60)))))
        for point in self.grips().values():
            self.draw_grip(painter, point)

    def _on_ellipse(self, angle: float) -> QPointF:
        term = self.model.terms[0]
        along = 0.8 * math.cos(angle)
        across = 0.8 * term.ratio * math.sin(angle)
        turn = math.radians(term.azimuth)
        return self.pixel(
            along * math.sin(turn) + across * math.cos(turn), along * math.cos(turn) - across * math.sin(turn)
        )
