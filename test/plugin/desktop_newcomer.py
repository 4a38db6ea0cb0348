"""Runs inside the QGIS desktop: follows the tutorial from the menu, with each kind of dialog that QGIS may build."""

import gc
import sys
import types

from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtWidgets import QAction, QComboBox, QGroupBox, QLabel, QScrollArea


class AlgorithmWidget(AlgorithmDialog):
    """The class of QGIS 4.2, as far as we use it."""

    was_shown = False

    def showWidget(self):
        self.was_shown = True
        self.show()


def from_the_menu(desktop):
    window = desktop.iface.mainWindow()
    (action,) = [action for action in window.findChildren(QAction) if action.text() == "Automatic kriging…"]
    action.trigger()
    gc.collect()
    (dialog,) = [one for one in window.findChildren(QgsProcessingAlgorithmDialogBase) if one.isVisible()]
    return dialog


def run(desktop, dialog, added, **settings):
    project = QgsProject.instance()
    count = len(project.mapLayers()) + added
    dialog.setParameters({"PIXEL_SIZE": 25, **settings})
    dialog.runButton().pressed.emit()
    dialog.runButton().click()
    desktop.wait(lambda: len(project.mapLayers()) == count and dialog.runButton().isEnabled())
    desktop.wait(0.2)
    dialog.close()
    return [layer.name().split(": ")[-1] for layer in project.layerTreeRoot().layerOrder()]


def look_at(desktop, dialog):
    shown = {box.currentText() for box in dialog.findChildren(QComboBox)}
    assert {"Map units", "Automatic"} <= shown and not [text for text in shown if text in ("auto", "map_units")]
    assert dialog.createProcessingParameters()["PIXEL_UNIT"] == "map_units"
    assert "<b>The model</b>" in [label.text() for label in dialog.findChildren(QLabel)]
    dialog.resize(950, 850)
    desktop.shoot(dialog, "dialog")
    for group in dialog.findChildren(QGroupBox):
        group.setProperty("collapsed", False)
    desktop.wait(0.1)
    desktop.shoot(dialog.mainWidget().findChild(QScrollArea).widget(), "advanced")


def guesses(desktop):
    from fast_kriging.algorithms._framework.dialog import open_dialog

    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(desktop.folder / "soils.gpkg"), "soils"))
    desktop.iface.setActiveLayer(layer)
    found = []
    for name, field in (("classkriging", "FIELD"), ("autokriging", "FIELD"), ("spacetimekriging", "TIME_FIELD")):
        dialog = open_dialog(f"fastkriging:{name}")
        found.append(dialog.mainWidget().wrappers[field].parameterValue() or "")
        dialog.close()
    return found


def main(desktop):
    desktop.start_plugin().actions.load_sample()
    from fast_kriging.algorithms._framework import algorithm

    project, seen = QgsProject.instance(), {}
    look_at(desktop, dialog := from_the_menu(desktop))
    seen["first"] = run(desktop, dialog, 3, THRESHOLD=100.0)
    desktop.iface.zoomFull()
    desktop.wait(1.0)
    desktop.shoot(desktop.iface.mainWindow(), "canvas")
    raster = project.layerTreeRoot().layerOrder()[1]
    legend = desktop.iface.layerTreeView().layerTreeModel().layerLegendNodes(project.layerTreeRoot().findLayer(raster))
    seen["legend"] = legend[0].data(0)

    desktop.iface.setActiveLayer(raster)
    sys.modules["processing.gui.algorithm_widget"] = types.SimpleNamespace(AlgorithmWidget=AlgorithmWidget)
    dialog = from_the_menu(desktop)
    assert dialog.was_shown and dialog.createProcessingParameters()["FIELD"] == "lead"
    seen["second"] = run(desktop, dialog, 2, FIELD="pH")
    del sys.modules["processing.gui.algorithm_widget"]

    helpful, algorithm.helpful_dialog = algorithm.helpful_dialog, lambda *_: None
    seen["plain"] = run(desktop, from_the_menu(desktop), 2, FIELD="clay")[1]
    algorithm.helpful_dialog = helpful
    return {**seen, "guesses": guesses(desktop)}
