"""Runs on PyQt6, with stand-ins for the QGIS that has no such build here: works our widgets, and renders the manual."""

import importlib
import sys
from pathlib import Path
from unittest import mock

import numpy as np
from PyQt6 import QtCore, QtGui, QtTest, QtWidgets, sip


class LayerBox(QtWidgets.QComboBox):
    def __getattr__(self, name):
        return mock.Mock()


def stand_in_for_qgis():
    modules = {f"qgis.PyQt.{one.__name__.split('.')[-1]}": one for one in (QtCore, QtGui, QtWidgets, sip)}
    modules.update({name: mock.MagicMock() for name in ("qgis", "qgis.core", "qgis.gui", "qgis.utils", "qgis.PyQt")})
    modules["qgis.PyQt"].QtCore = QtCore
    modules["qgis.gui"].QgsMapLayerComboBox = modules["qgis.gui"].QgsFieldComboBox = LayerBox
    modules["qgis.core"].QgsApplication.getThemeIcon = lambda _: QtGui.QIcon()
    modules["qgis.core"].QgsApplication.instance().translation = lambda: "en"
    sys.modules.update(modules)


def main(plugins, picture):
    errors = []
    sys.excepthook = lambda *error: (errors.append(error), sys.__excepthook__(*error))
    app = QtWidgets.QApplication([])
    stand_in_for_qgis()
    sys.path.append(plugins)
    core, windows, reading, manual = (
        importlib.import_module(f"fast_kriging.{name}")
        for name in ("kriging_core", "gui.window", "gui.reading", "algorithms._framework.manual")
    )
    window = windows.VariogramWindow(mock.Mock(mainWindow=lambda: None), lambda: None)
    window.showEvent = lambda _: None
    window.show()
    soil = importlib.import_module("fast_kriging.gui.sample_surveys").soil()
    points = np.array([text[7:-1].split() for text in soil["WKT"]], float)
    data = core.Data(points, soil["clay"])
    window._take_study(reading.Points(data, np.arange(len(points)), [], " (m)"), windows.Study(data, core.Monitor()))

    def settle():
        while window.worker.is_busy:
            app.processEvents()

    settle()
    left, nugget = QtCore.Qt.MouseButton.LeftButton, window.model.nugget
    QtTest.QTest.mousePress(window.chart, left, pos=window.chart.grips()[-1].toPoint())
    QtTest.QTest.mouseMove(window.chart, window.chart.frame().center().toPoint())
    QtTest.QTest.mouseRelease(window.chart, left)
    settle()
    assert window.model.nugget > nugget
    terms = len(window.model.terms)
    QtTest.QTest.mouseClick(window.add, left)
    settle()
    assert len(window.model.terms) == terms + 1 and "RMSE" in window.scores.text()
    assert window.grab().save(picture)
    assert "<pre>qgis_process run" in manual.as_html(Path(plugins, "fast_kriging", "docs", "algorithms.md"))
    assert not errors


if __name__ == "__main__":
    main(*sys.argv[1:])
