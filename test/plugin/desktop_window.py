"""Runs inside the QGIS desktop: works the variogram window with real events, and saves a picture of every state."""

import threading

import qgis.utils
from qgis.core import QgsApplication, QgsFeature, QgsGeometry, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QEvent, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class User:
    def __init__(self, desktop):
        self.desktop, self.project, self.plugin = desktop, QgsProject.instance(), desktop.start_plugin()
        toolbar = desktop.iface.pluginToolBar()
        (self.action,) = [action for action in toolbar.actions() if "Variogram" in action.text()]
        QTest.mouseClick(toolbar.widgetForAction(self.action), LEFT)
        self.window = self.plugin.actions.window

    def settle(self):
        self.desktop.wait(lambda: not self.window.worker.is_busy)

    def shoot(self, state):
        self.desktop.shoot(self.window, state)

    def click(self, button):
        QTest.mouseClick(button, LEFT)
        self.settle()

    def pick(self, box, text):
        for _ in range(box.count()):
            if box.currentText() != text:
                QTest.keyClick(box, Qt.Key.Key_Down if box.findText(text) > box.currentIndex() else Qt.Key.Key_Up)
        assert box.currentText() == text

    def type(self, name, text):
        (box := self.window.editor.boxes[name]).selectAll()
        QTest.keyClicks(box, text)
        QTest.keyClick(box, Qt.Key.Key_Return)
        self.settle()

    def drag(self, chart, grip, to):
        start = chart.grips()[grip]
        QTest.mousePress(chart, LEFT, PLAIN, start.toPoint())
        for share in (0.3, 0.7, 1.0):
            move = QMouseEvent(
                QEvent.Type.MouseMove, QPointF(start + share * (to - start)), Qt.MouseButton.NoButton, LEFT, PLAIN
            )
            QgsApplication.sendEvent(chart, move)
        QTest.mouseRelease(chart, LEFT, PLAIN, to.toPoint())
        self.settle()

    def start_a_long_fit(self):
        layer = self.project.addMapLayer(QgsVectorLayer(str(self.desktop.folder / "many.gpkg"), "many <b>"))
        self.window.layers.setLayer(layer)
        self.desktop.wait(lambda: self.window.progress.value() > 35)
        assert self.window.worker.is_busy
        return layer

    def wait_for_no_work(self):
        self.desktop.wait(lambda: all(thread.name != "kriging-window" for thread in threading.enumerate()))


def edit_a_model(user):
    window = user.window
    assert "sample data" in window.status.text()
    assert not window.make.isEnabled()
    user.shoot("empty")
    user.click(window.sample)
    assert (window.fields.currentField(), bool(window.model.transform)) == ("lead", True)
    automatic, score = window.model, window.scores.text()
    assert score.splitlines()[1].split(": ")[1] == score.splitlines()[2].split(": ")[1]
    user.shoot("automatic")

    user.drag(window.chart, -1, window.chart.pixel(0, 0.2))
    user.drag(window.chart, 0, window.chart.pixel(300, 0.5))
    (term,) = window.model.terms
    assert (
        abs(window.model.nugget - 0.2) < 0.01
        and abs(term.sill - 0.3 / 0.95) < 0.01
        and abs(term.range * term.ratio**0.5 - 300) < 8
    )
    user.drag(window.lag_map, "azimuth", window.lag_map.pixel(0.6, 0.6))
    user.drag(window.lag_map, "ratio", window.lag_map.pixel(0.28, -0.28))
    assert abs(window.model.terms[0].azimuth - 45) < 3 and abs(window.model.terms[0].ratio - 0.5) < 0.05
    assert window.scores.text() != score
    user.type("range 1", "1234,5")
    user.type("ratio 1", "7")
    assert "must be from 0.0001 to 1" in window.status.text()
    user.pick(window.directions, "east")
    user.click(window.editor.locks["range 1"])
    user.shoot("refused")
    user.click(window.add)
    user.click(window.refit)
    assert (len(window.model.terms), window.model.terms[0].range) == (2, 1234.5) and window.model.nugget < 0.15
    user.shoot("two terms")
    user.click(window.editor.removers[1])
    user.pick(window.transforms, "none")
    user.settle()
    assert not window.model.transform and window.model.terms[0].sill > 100
    user.click(window.reset)
    assert window.model == automatic


def meet_bad_values(user):
    window = user.window
    user.pick(window.fields, "clay")
    user.settle()
    QTest.mouseClick(window.preview, LEFT, PLAIN, window.preview.rings()[17].toPoint())
    assert window.layers.currentLayer().selectedFeatureIds() == [18]
    user.shoot("suspect")
    layer = user.start_a_long_fit()
    user.shoot("fitting")
    user.settle()
    assert "sample of 1,000 of the 6,000" in window.preview.title
    user.shoot("sample")
    user.pick(window.transforms, "logarithm")
    user.settle()
    assert "above zero" in window.status.text() and window.transforms.currentText() == "automatic: none"
    user.pick(window.fields, "words")
    user.settle()
    assert "'words' has no numbers" in window.status.text() and not window.make.isEnabled()
    user.shoot("no numbers")
    user.project.removeMapLayer(layer)
    user.settle()


def make_the_map(user):
    user.type("nugget", "0.05")
    text = user.window.model.text
    plot = QgsVectorLayer("Polygon?crs=EPSG:32633", "plot", "memory")
    (feature := QgsFeature()).setGeometry(QgsGeometry.fromRect(QgsRectangle(501e3, 5201e3, 502e3, 5202e3)))
    plot.dataProvider().addFeatures([feature])
    user.project.addMapLayer(plot)
    assert user.window.masks.currentLayer() is None
    user.window.masks.setLayer(plot)
    user.window.pixel_size.setValue(20)
    user.click(user.window.make)
    user.desktop.wait(lambda: len(user.project.mapLayers()) == 4)
    (raster,) = user.project.mapLayersByName("Sample soil survey: lead, kriged")
    assert (raster.width(), raster.height()) == (50, 50)
    assert f"VARIOGRAM={text}" in raster.htmlMetadata().replace("&#61;", "=")
    for dialog in user.desktop.iface.mainWindow().findChildren(QgsProcessingAlgorithmDialogBase):
        dialog.close()
    return text


def interrupt(user):
    user.project.removeMapLayer(user.start_a_long_fit())
    user.settle()
    assert user.window.fields.currentField() == "lead" and user.window.make.isEnabled()
    layer = user.start_a_long_fit()
    user.window.close()
    user.wait_for_no_work()
    user.project.removeMapLayer(layer)
    user.action.trigger()
    user.start_a_long_fit()
    assert qgis.utils.unloadPlugin("fast_kriging")
    user.wait_for_no_work()
    user.desktop.wait(0.2)
    assert not [
        action for action in user.desktop.iface.mainWindow().findChildren(QAction) if "Variogram" in action.text()
    ]


def main(desktop):
    if (desktop.folder / "dark").exists():
        QgsApplication.setUITheme("Night Mapping")
    user = User(desktop)
    edit_a_model(user)
    meet_bad_values(user)
    text = make_the_map(user)
    interrupt(user)
    return {"made with": text}
