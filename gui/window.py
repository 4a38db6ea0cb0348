"""The variogram window: what each choice sets going, and where its results go."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtCore import Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QListWidgetItem

from ..algorithms._framework.dialog import open_dialog
from ..algorithms._framework.guessing import likeliest_field
from ..algorithms._framework.language import tr
from ..algorithms._framework.manual import page_address
from ..kriging_core import Monitor, Variogram
from .editor import MOST_TERMS
from .panel import Panel
from .reading import Points, Reader
from .study import SAMPLE, Preview, Scale, Study, with_term
from .worker import Worker

_NO_MODEL = Variogram(0.0, ())


class VariogramWindow(Panel):
    """It has a ``study`` of the chosen field, on a ``scale``, and the ``model`` that the user has made of it."""

    def __init__(self, iface: Any, load_sample: Callable[[], None]) -> None:
        super().__init__(iface.mainWindow())
        self._iface, self.worker, self.model = iface, Worker(self), _NO_MODEL
        self.study: Study | None = None
        self.scale: Scale | None = None
        self._points: Points | None = None
        self._is_behind = False  # whether the model has changed since the preview was begun
        self.worker.progressed.connect(lambda done: self.progress.setValue(round(100 * done)))
        self.worker.failed.connect(self._failed)
        self.layers.layerChanged.connect(self._choose_field)
        self.fields.activated.connect(self._load)
        self.transforms.activated.connect(self._rescale)
        self.directions.activated.connect(self._draw)
        for part in (self.chart, self.lag_map, self.editor):
            part.changed.connect(self._change)
        self.editor.refused.connect(self.status.setText)
        self.preview.clicked.connect(self._select)
        self.suspects.itemClicked.connect(lambda item: self._select(item.data(Qt.ItemDataRole.UserRole)))
        self.sample.clicked.connect(load_sample)
        self.add.clicked.connect(lambda: self.scale and self._change(with_term(self.model, self.scale.cutoff)))
        self.refit.clicked.connect(self._fit_the_rest)
        self.reset.clicked.connect(lambda: self.study and self._take_scale(self.study.automatic))
        self.help.clicked.connect(lambda: QDesktopServices.openUrl(QUrl(page_address("variograms"))))
        self.make.clicked.connect(self._make_the_map)

    def showEvent(self, event: Any) -> None:
        if not event.spontaneous():
            self.layers.blockSignals(True)
            if (active := self._iface.activeLayer()) and self.layers.findText(active.name()) >= 0:
                self.layers.setLayer(active)
            self.layers.blockSignals(False)
            self._choose_field()

    def hideEvent(self, event: Any) -> None:
        if not event.spontaneous():
            self._forget("")

    def _choose_field(self) -> None:
        layer, before = self.layers.currentLayer(), self.fields.currentField()
        self.fields.setLayer(layer)
        if layer is not None:
            self.fields.setField(before if layer.fields().lookupField(before) >= 0 else likeliest_field(layer))
        if self.isVisible():
            self._load()

    def _forget(self, why: str) -> None:
        self.worker.cancel()
        self.study = self.scale = self._points = None
        self.model = _NO_MODEL
        self.suspects.clear()
        self.suspects.hide()
        self.scores.clear()
        self.transforms.setItemText(0, tr("automatic"))
        self.histogram.present(None)
        self.preview.present(None)
        self._draw()
        self._rest(why)

    def _load(self) -> None:
        layer, field = self.layers.currentLayer(), self.fields.currentField()
        self._forget(
            "Choose the field to map." if layer else "Add a point layer to the project, or try the sample data."
        )
        if layer is not None and field:
            reader = Reader(layer, field)

            def work(monitor: Monitor) -> tuple[Points, Study]:
                points = reader.read(monitor.part(0.0, 0.3))
                return points, Study(points.data, monitor.part(0.3, 1.0))

            self._start("Reading the points and fitting the variogram…", work, lambda found: self._take_study(*found))

    def _take_study(self, points: Points, study: Study) -> None:
        self._points = points
        self.study = study
        self.transforms.setItemText(0, tr("automatic: {name}", name=tr(study.automatic.name)))
        self.chart.x_label = tr("Distance") + points.unit
        for row, reason in study.suspects.items():
            item = QListWidgetItem(
                tr(
                    "Feature {ids}: {values:.6g} ({reason})",
                    ids=points.ids[row],
                    values=study.data.values[row],
                    reason=reason,
                ),
                self.suspects,
            )
            item.setData(Qt.ItemDataRole.UserRole, row)
        self.suspects.setVisible(bool(study.suspects))
        self._take_scale(study.automatic)

    def _rescale(self) -> None:
        transform = self.transforms.currentData()
        if (study := self.study) is not None:
            self._start(
                "Fitting the variogram…",
                lambda monitor: study.automatic if transform == "auto" else study.scale(transform, monitor),
                self._take_scale,
            )

    def _take_scale(self, scale: Scale) -> None:
        self.scale = scale
        self.transforms.setCurrentIndex(self.transforms.findData(scale.transform))
        self.directions.clear()
        for name in scale.dots:
            self.directions.addItem(tr(name), name)
        self.histogram.present(scale)
        self.editor.unlock()
        self._change(scale.fitted)

    def _fit_the_rest(self) -> None:
        if (study := self.study) and (scale := self.scale):
            model = self.model
            locked = self.editor.locked()
            self._start(
                "Fitting the numbers that are not locked…",
                lambda monitor: study.refitted(model, scale.transform, locked, monitor),
                self._change,
            )

    def _change(self, model: Variogram) -> None:
        """During a drag, a preview that has begun is finished, so that the map keeps moving."""
        self.model = model
        self._is_behind = True
        self._draw()
        self._rest("")
        if not self.worker.is_busy:
            self._follow()

    def _follow(self) -> None:
        if (study := self.study) and (scale := self.scale):
            model = self.model
            self._is_behind = False
            self.worker.start(lambda monitor: study.preview(model, scale.transform, monitor), self._take_preview)

    def _take_preview(self, preview: Preview) -> None:
        if self._is_behind:
            self._follow()
        if self.study and self._points:
            self.preview.present(self.study, preview)
            ours, automatic = (
                tr("{rmse:.4g}, and {coverage:.0%} inside the 95% intervals", rmse=one.rmse, coverage=one.coverage)
                for one in (preview, self.study.score)
            )
            template = "The typical error (RMSE); lower is better:\nThis model: {ours}\nAutomatic: {automatic}"
            if len(self.study.data.values) > SAMPLE:
                template = (
                    "The typical error (RMSE) in the sample; lower is better:\n"
                    "This model: {ours}\n"
                    "Automatic: {automatic}"
                )
            self.scores.setText(tr(template, ours=ours, automatic=automatic))
            hint = [tr("Click a suspect point to select it.")] * bool(self.study.suspects)
            self.status.setText(
                " ".join([tr("{count:,} points.", count=len(self.study.data.values)), *self._points.notes, *hint])
            )

    def _draw(self) -> None:
        self.chart.present(self.scale, self.model, self.directions.currentData())
        self.lag_map.present(self.scale, self.model)
        self.editor.present(self.model)

    def _start(self, what: str, work: Callable[[Monitor], Any], then: Callable[[Any], None]) -> None:
        self._say(what)
        self.progress.setValue(0)
        self.progress.show()
        for part in (self.model_part, self.make):
            part.setEnabled(False)
        self.worker.start(work, then)

    def _rest(self, message: str) -> None:
        self._say(message or self.status.text())
        self.progress.hide()
        for part in (self.model_part, self.make, self.transforms):
            part.setEnabled(self.scale is not None)
        self.add.setEnabled(0 < len(self.model.terms) < MOST_TERMS)

    def _say(self, message: str) -> None:
        self.status.setText(tr(message))
        self.chart.excuse = message
        self.chart.update()

    def _failed(self, message: str) -> None:
        if self.scale:
            self.transforms.setCurrentIndex(self.transforms.findData(self.scale.transform))
        self._rest(message)
        if self._is_behind:
            self._follow()

    def _select(self, row: int) -> None:
        if self._points and (layer := self.layers.currentLayer()):
            layer.selectByIds([feature := int(self._points.ids[row])])
            self._iface.mapCanvas().panToSelected(layer)
            self._iface.mapCanvas().flashFeatureIds(layer, [feature])

    def _make_the_map(self) -> None:
        """Run Processing's own dialog, which keeps the history, shows the log and loads the results."""
        if self.scale is None:
            return
        settings = {"INPUT": self.layers.currentLayer(), "FIELD": self.fields.currentField()}
        settings.update(VARIOGRAM=self.model.text, TRANSFORM=self.scale.transform)
        settings.update(MASK=self.masks.currentLayer(), PIXEL_SIZE=self.pixel_size.value() or None, PIXEL_UNIT="metres")
        QTimer.singleShot(0, open_dialog("fastkriging:autokriging", settings).runButton().click)
