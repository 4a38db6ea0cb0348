"""Runs inside the QGIS desktop: opens the real dialog, runs it twice, and records what was loaded."""

import json
import os
import time
import traceback
from pathlib import Path

import processing
import qgis.utils
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QCheckBox

FOLDER = Path(os.environ["FOLDER"])


def wait_until(done, seconds=90):
    deadline = time.monotonic() + seconds
    while not done() and time.monotonic() < deadline:
        QgsApplication.processEvents()
        time.sleep(0.01)


def use_the_dialog():
    qgis.utils.loadPlugin("fast_kriging")
    qgis.utils.startPlugin("fast_kriging")
    project, window = QgsProject.instance(), qgis.utils.iface.mainWindow()
    points = project.addMapLayer(QgsVectorLayer(str(FOLDER / "points.gpkg"), "samples"))
    settings = {
        "INPUT": points,
        "FIELD": "z",
        "OUTPUT_ERROR": "TEMPORARY_OUTPUT",
        "OUTPUT_REPORT": str(FOLDER / "report.html"),
    }
    dialog = processing.createAlgorithmDialog("fastkriging:ordinarykriging", settings)
    dialog.resize(980, 800)
    dialog.show()
    wait_until(lambda: False, 0.5)
    dialog.grab().save(str(FOLDER / "dialog.png"))
    for box in dialog.findChildren(QCheckBox):
        if "Open output" in box.text() and box.isEnabled():
            box.setChecked(True)
    for layers in (3, 5):
        dialog.runButton().click()
        wait_until(lambda layers=layers: len(project.mapLayers()) == layers and dialog.runButton().isEnabled())
    dialog.close()
    window.resize(1280, 800)
    qgis.utils.iface.zoomFull()
    wait_until(lambda: False, 1.5)
    window.grab().save(str(FOLDER / "desktop.png"))
    return sorted([layer.name(), layer.renderer().type()] for layer in project.mapLayers().values() if layer != points)


def main():
    try:
        seen = use_the_dialog()
    except Exception:
        seen = traceback.format_exc()
    (FOLDER / "seen.json").write_text(json.dumps(seen))
    os._exit(0)


QTimer.singleShot(0, main)
