"""The window's widgets, laid out. `window` makes them work."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsMapLayerProxyModel
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDoubleSpinBox,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ..algorithms._framework.language import tr
from .data_charts import Histogram, PreviewMap
from .editor import Editor
from .variogram_charts import VariogramChart, VariogramMap

TRANSFORMS = {"auto": "automatic", "none": "none", "log": "logarithm"}


class Panel(QDialog):
    """The choices above, the variogram on the left, what comes of it on the right, and the way on below."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Variogram — Fast Kriging"))
        self.layers, self.fields, self.transforms, self.directions = (
            QgsMapLayerComboBox(),
            QgsFieldComboBox(),
            QComboBox(),
            QComboBox(),
        )
        filters = getattr(Qgis, "LayerFilter", None) or QgsMapLayerProxyModel.Filter
        self.layers.setFilters(filters.PointLayer)
        self.masks = QgsMapLayerComboBox()
        self.masks.setFilters(filters.PolygonLayer)
        self.masks.setAllowEmptyLayer(True, tr("None: the sampled area"))
        self.masks.setCurrentIndex(0)
        self.masks.setMinimumContentsLength(18)
        self.pixel_size = QDoubleSpinBox()
        self.pixel_size.setRange(0.0, 1e6)
        self.pixel_size.setDecimals(3)
        self.pixel_size.setSuffix(" m")
        self.pixel_size.setSpecialValueText(tr("automatic"))
        self.transforms.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        for name, label in TRANSFORMS.items():
            self.transforms.addItem(tr(label), name)
        self.directions.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.chart, self.lag_map, self.histogram, self.preview = (
            VariogramChart(),
            VariogramMap(),
            Histogram(),
            PreviewMap(),
        )
        self.editor, self.suspects, self.progress = Editor(), QListWidget(), QProgressBar()
        self.scores, self.status = _plain_label(), _plain_label()
        self.suspects.setMaximumHeight(4 * self.fontMetrics().height() + 10)
        self.progress.setMaximumWidth(140)
        titles = "Sample data", "Add a term", "Fit the rest", "Back to automatic", "Help", "Make the map"
        self.sample, self.add, self.refit, self.reset, self.help, self.make = buttons = list(
            map(QPushButton, map(tr, titles))
        )
        for button in buttons:
            button.setAutoDefault(False)  # or Enter in a number would press it
        self.refit.setToolTip(tr("Fit the numbers that are not locked, starting from where they stand"))

        self.model_part = QWidget()
        grid = QGridLayout(self.model_part)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self.chart, 0, 0, 2, 1)
        grid.addWidget(self.histogram, 0, 1)
        grid.addWidget(self.lag_map, 0, 2)
        grid.addWidget(self.preview, 1, 1, 2, 2)
        grid.addLayout(_row("Show", self.directions, None, self.add, self.refit, self.reset), 2, 0)
        grid.addWidget(self.editor, 3, 0, 2, 1, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(self.scores, 3, 1, 1, 2)
        grid.addWidget(self.suspects, 4, 1, 1, 2)
        for index, (across, down) in enumerate(((5, 2), (2, 3), (2, 0))):
            grid.setColumnStretch(index, across)
            grid.setRowStretch(index, down)
        top = _row("Points", self.layers, "Field", self.fields, "Transform", self.transforms, self.sample)
        bottom = _row(
            self.status, self.progress, "Mask", self.masks, "Pixel size", self.pixel_size, self.help, self.make
        )
        for row, index in ((top, 1), (top, 3), (bottom, 0)):
            row.setStretch(index, 1)
        whole = QVBoxLayout(self)
        whole.addLayout(top)
        whole.addWidget(self.model_part, 1)
        whole.addLayout(bottom)
        self.resize(1080, 700)


def _plain_label() -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)  # it shows the user's own text
    label.setWordWrap(True)
    return label


def _row(*parts: Any) -> QHBoxLayout:
    row = QHBoxLayout()
    for part in parts:
        if part is None:
            row.addStretch()
        else:
            row.addWidget(QLabel(tr(part)) if isinstance(part, str) else part)
    return row
