"""Runs inside the QGIS desktop: gives jobs to the real dialogs, batch table and modeller, as a user would.

The file jobs.json names the way in and the jobs. Each job is an algorithm's name with the cells that are filled in.
"""

import json
import re

import processing
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from processing.tools import dataobjects
from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
)
from qgis.PyQt.QtWidgets import QTextEdit


def algorithm_of(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"fastkriging:{name}")


def by_dialog(desktop, name, cells):
    from fast_kriging.algorithms._framework.dialog import _wrappers_of

    dialog, finished = processing.createAlgorithmDialog(f"fastkriging:{name}"), []
    wrappers, context = _wrappers_of(dialog.mainWidget()), dataobjects.createContext()
    for key in wrappers:  # the dialog has chosen what it could, and the layer must come before its fields
        if key in cells or key == "OUTPUT_REPORT":
            wrappers[key].setParameterValue(cells.get(key), context)
    dialog.show()
    dialog.algorithmFinished.connect(lambda is_done, _: finished.append(is_done))
    dialog.runButton().click()
    desktop.wait(lambda: finished and dialog.runButton().isEnabled())
    QgsProject.instance().removeAllMapLayers()
    dialog.hide()
    return "" if finished[0] else log_of(dialog)


def log_of(dialog):
    return dialog.findChild(QTextEdit, "txtLog").toPlainText()


def batch(name, rows):
    """Return the dialog, with a row for each job. The cells that a job does not name stay as the table has them."""
    dialog, context = BatchAlgorithmDialog(algorithm_of(name)), dataobjects.createContext()
    panel = dialog.mainWidget()
    panel.addRow(len(rows) - 1)
    for row, cells in enumerate(rows):
        for key, value in cells.items():
            column = panel.parameter_to_column[key]
            if panel.alg.parameterDefinition(key).isDestination():
                panel.tblParameters.cellWidget(row + 1, column).setValue(value)
            else:
                panel.wrappers[row][column].setParameterValue(value, context)
    return dialog


def run_batch(desktop, dialog):
    """Return the log. Newer QGIS runs the rows in the background, and deletes a hidden dialog afterwards."""
    dialog.show()
    dialog.runButton().click()
    while not dialog.runButton().isEnabled():
        before = log_of(dialog)
        desktop.wait(lambda before=before: dialog.runButton().isEnabled() or log_of(dialog) != before)
    dialog.hide()
    return log_of(dialog)


def by_batch(desktop, name, cells):
    log = run_batch(desktop, batch(name, [cells]))
    return "" if "correctly executed" in log else log or "The row was refused."


def add_step(model, name, cells):
    """A cell that is a dictionary takes the output of an earlier step."""
    dialog = ModelerParametersDialog(algorithm_of(name), model)
    wrappers, sources = dialog.widget.widget.wrappers, QgsProcessingModelChildParameterSource
    for key, value in cells.items():
        if dialog.algorithm().parameterDefinition(key).isDestination():
            wrappers[key].setToModelOutput(value)
        elif isinstance(value, dict):
            wrappers[key].setWidgetValue(sources.fromChildOutput(value["step"], value["output"]))
        else:
            wrappers[key].setWidgetValue(sources.fromStaticValue(value))
    return model.addChildAlgorithm(dialog.createAlgorithm())


def reopened(model, path):
    model.updateDestinationParameters()
    assert model.toFile(str(path))
    again = QgsProcessingModelAlgorithm()
    assert again.fromFile(str(path))
    assert again.validate() == (True, [])
    return again


def output_named(model, name):
    return next(one.name() for one in model.destinationParameterDefinitions() if one.description() == name)


def by_modeller(desktop, name, cells):
    model, errors = QgsProcessingModelAlgorithm("One step"), []
    add_step(model, name, {**cells, "OUTPUT": "result"})
    model = reopened(model, desktop.folder / f"{name}.model3")

    class Feedback(QgsProcessingFeedback):
        def reportError(self, error, fatalError=False):
            errors.append(error)

    try:
        processing.run(model, {output_named(model, "result"): cells["OUTPUT"]}, feedback=Feedback())
    except QgsProcessingException as error:
        return f"{error} {errors}"
    return ""


def long_batch(desktop, rows):
    """The outputs are filled in by the table's own "Calculate by Expression", or rather by what that calls."""
    dialog = batch("autokriging", rows)
    panel = dialog.mainWidget()
    filler = panel.tblParameters.cellWidget(0, panel.parameter_to_column["OUTPUT"])
    for row in range(len(rows)):
        filler.setRowValue(row, str(desktop.folder / f"map{row}.tif"), dataobjects.createContext())
    return re.split(r"Processing algorithm \d+/\d+", run_batch(desktop, dialog))[1:]


def chain(desktop, job):
    model = QgsProcessingModelAlgorithm("Table to areas")
    imported = add_step(model, "importpoints", job["importpoints"])
    points = {"INPUT": {"step": imported, "output": "OUTPUT"}, "FIELD": job["field"]}
    kriged = add_step(model, "autokriging", {**points, "PIXEL_SIZE": job["pixel"], "OUTPUT": "map"})
    variogram = {"step": kriged, "output": "FITTED_VARIOGRAM"}
    add_step(model, "krigeareas", {**points, "VARIOGRAM": variogram, "OUTPUT": "zones"})
    model = reopened(model, desktop.folder / "chain.model3")
    names = {name: output_named(model, name) for name in ("map", "zones")}
    paths = {names["map"]: str(desktop.folder / "map.tif"), names["zones"]: str(desktop.folder / "zones.gpkg")}
    processing.run(model, paths)
    return names


def main(desktop):
    desktop.start_plugin()
    way, jobs = json.loads((desktop.folder / "jobs.json").read_text())
    if way in ("long_batch", "chain"):
        return {"result": globals()[way](desktop, jobs)}
    return {name: globals()[f"by_{way}"](desktop, name, cells) for name, cells in jobs.items()}
