"""The model's numbers, to type and to lock."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QHBoxLayout, QLabel, QLineEdit, QToolButton, QWidget

from ..algorithms._framework.language import tr
from ..kriging_core import KrigingError, Variogram

MOST_TERMS = 4
_MODELS = ("exponential", "spherical", "gaussian", "matern")
_NUMBERS = {
    "sill": ("Sill", "How much this term adds to the variance"),
    "range": ("Range", "The distance at which this term levels off"),
    "azimuth": ("Direction", "Of the longest range, in degrees clockwise from north"),
    "ratio": ("Ratio", "The shortest range over the longest; 1 makes all directions alike"),
}


class Editor(QWidget):
    """A row for the nugget and one for each term. ``boxes`` and ``locks`` have the names that `fit_variogram` locks."""

    changed = pyqtSignal(object)
    refused = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._model, grid = Variogram(0.0, ()), QGridLayout(self)
        self.boxes: dict[str, QLineEdit] = {}
        self.locks: dict[str, QToolButton] = {}
        self.shapes: list[QComboBox] = []
        self.removers: list[QToolButton] = []
        self._rows: list[list[QWidget]] = []
        grid.setContentsMargins(0, 0, 0, 0)
        for column, (title, _) in enumerate(_NUMBERS.values(), 1):
            grid.addWidget(QLabel(tr(title)), 0, column)
        grid.addWidget(QLabel(tr("Nugget (noise)")), 1, 0)
        grid.addWidget(self._number("nugget", "The variance of the noise in a measurement"), 1, 1)
        for index in range(MOST_TERMS):
            self.shapes.append(shape := QComboBox())
            shape.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
            shape.setMinimumContentsLength(12)
            shape.activated.connect(lambda _, index=index: self._reshape(index))
            self.removers.append(remover := QToolButton())
            remover.setIcon(QgsApplication.getThemeIcon("/symbologyRemove.svg"))
            remover.setToolTip(tr("Remove this term"))
            remover.clicked.connect(lambda _=False, index=index: self._remove(index))
            self._rows.append(
                [shape, *(self._number(f"{name} {index + 1}", tip) for name, (_, tip) in _NUMBERS.items()), remover]
            )
            for column, widget in enumerate(self._rows[-1]):
                grid.addWidget(widget, index + 2, column)
        self.hide()

    def present(self, model: Variogram) -> None:
        """Show a model."""
        self._model = model
        self.setVisible(bool(model.terms))
        self.boxes["nugget"].setText(f"{model.nugget:.6g}" * bool(model.terms))
        for index, row in enumerate(self._rows):
            for widget in row:
                widget.setVisible(index < len(model.terms))
            self.removers[index].setEnabled(len(model.terms) > 1)
        for index, term in enumerate(model.terms[:MOST_TERMS]):
            self.shapes[index].clear()
            for name in _MODELS:
                self.shapes[index].addItem(f"matern {term.smoothness:g}" if name == "matern" else name)
            self.shapes[index].setCurrentIndex(_MODELS.index(term.model))
            for name in _NUMBERS:
                self.boxes[f"{name} {index + 1}"].setText(f"{getattr(term, name):.6g}")

    def locked(self) -> list[str]:
        """Return the names of the numbers that a fit must leave alone."""
        return [name for name, lock in self.locks.items() if lock.isChecked() and not lock.parent().isHidden()]

    def unlock(self) -> None:
        """Open every lock."""
        for lock in self.locks.values():
            lock.setChecked(False)

    def _number(self, name: str, tip: str) -> QWidget:
        pair, box, lock, icon = QWidget(), QLineEdit(), QToolButton(), QIcon()
        for file, state in (("unlocked", QIcon.State.Off), ("locked", QIcon.State.On)):
            icon.addPixmap(QgsApplication.getThemeIcon(f"/{file}.svg").pixmap(32), QIcon.Mode.Normal, state)
        self.boxes[name], self.locks[name] = box, lock
        box.setToolTip(tr(tip))
        box.editingFinished.connect(lambda: self._typed(name))
        lock.setIcon(icon)
        lock.setCheckable(True)
        lock.setAutoRaise(True)
        lock.setToolTip(tr("Keep this number when the rest is fitted"))
        row = QHBoxLayout(pair)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        row.addWidget(box)
        row.addWidget(lock)
        return pair

    def _typed(self, name: str) -> None:
        if not (box := self.boxes[name]).isModified():
            return
        box.setModified(False)
        what, _, number = name.partition(" ")
        try:
            value = float(box.text().replace(",", "."))
            model = self._with(int(number) - 1, **{what: value}) if number else replace(self._model, nugget=value)
            Variogram.of(model.text)
        except ValueError as error:
            reason = tr(error.message.values["problem"]) if isinstance(error, KrigingError) else tr("it is no number")
            self.refused.emit(tr("{text!r} cannot be used: {reason}.", text=box.text()[:20], reason=reason))
            self.present(self._model)
        else:
            self.changed.emit(model)

    def _reshape(self, index: int) -> None:
        self.changed.emit(self._with(index, model=_MODELS[self.shapes[index].currentIndex()]))

    def _remove(self, index: int) -> None:
        self.unlock()
        self.changed.emit(replace(self._model, terms=self._model.terms[:index] + self._model.terms[index + 1 :]))

    def _with(self, index: int, **changes: Any) -> Variogram:
        terms = list(self._model.terms)
        terms[index] = replace(terms[index], **changes)
        return replace(self._model, terms=tuple(terms))
