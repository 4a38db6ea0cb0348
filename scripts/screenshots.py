"""Make the pictures of the README and the tutorial, from the sample data in the real desktop."""

from __future__ import annotations

import base64
import importlib
import re
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

_PICTURES = ("window", "dialog", "desktop", "report", "variogram", "contours")
_LANGUAGES = ("en", "pt_BR", "es")


def draw_variogram(path: Path) -> None:
    """Draw what nugget, sill and range mean, and what each does to the ground."""
    import numpy as np
    from matplotlib.figure import Figure

    figure = Figure(figsize=(10.0, 6.2), layout="constrained")
    grid, distances = figure.add_gridspec(2, 3, height_ratios=(1.15, 1)), np.linspace(0.0, 150.0, 200)
    axes, shares = figure.add_subplot(grid[0, :]), np.minimum(distances / 100.0, 1.0)
    axes.plot(distances, 0.25 + 0.75 * (1.5 * shares - 0.5 * shares**3), color="#f08c1e", linewidth=3)
    for start, end, words, place in (
        ((3, 0), (3, 0.25), "nugget: the noise in a measurement", (6, 0.1)),
        ((110, 0.25), (110, 1), "sill: how much the\nground itself varies", (113, 0.55)),
        ((0, 1.1), (100, 1.1), "range: beyond it, a point tells nothing of another", (15, 1.15)),
    ):
        axes.annotate("", start, end, arrowprops={"arrowstyle": "<->"})
        axes.text(*place, words, fontsize=11)
    axes.axhline(0.25, color="grey", linestyle=":")
    axes.set(xlim=(0, 150), ylim=(0, 1.3), xlabel="distance between two points", ylabel="how much their values differ")
    cells = np.indices((48, 48)).reshape(2, -1).T
    apart, noise = np.linalg.norm(cells[:, None] - cells, axis=2), np.random.default_rng(1).normal(size=48 * 48)
    for column, (title, nugget, reach) in enumerate(
        (("a long range", 0.0, 30), ("a short range", 0.0, 6), ("a large nugget", 0.5, 30))
    ):
        lags = np.minimum(apart / reach, 1.0)
        ground = np.linalg.cholesky(1.0 - 1.5 * lags + 0.5 * lags**3 + nugget * np.eye(len(cells))) @ noise
        panel = figure.add_subplot(grid[1, column], title=f"Ground with {title}", xticks=[], yticks=[])
        panel.imshow(ground.reshape(48, 48))
    figure.savefig(path, dpi=90)


def main(desktop: Any) -> bool:
    """Do as the tutorial says, inside QGIS."""
    import processing
    from processing.core.ProcessingResults import resultsList
    from qgis.core import QgsProject
    from qgis.PyQt.QtWidgets import QDockWidget

    actions, project, main_window = desktop.start_plugin().actions, QgsProject.instance(), desktop.iface.mainWindow()
    main_window.resize(1150, 720)
    actions.open_window()
    actions.load_sample()
    desktop.wait(lambda: not actions.window.worker.is_busy)
    desktop.shoot(actions.window, "window")
    actions.window.close()
    dialog = processing.createAlgorithmDialog("fastkriging:autokriging")
    dialog.resize(950, 760)
    dialog.show()
    desktop.shoot(dialog, "dialog")
    dialog.runButton().click()
    desktop.wait(lambda: len(project.mapLayers()) == 3)
    dialog.close()
    for dock in main_window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    desktop.iface.messageBar().clearWidgets()
    desktop.iface.zoomFull()
    desktop.wait(2.0)
    desktop.shoot(main_window, "desktop")
    page = Path(resultsList.getResults()[-1].filename).read_text(encoding="utf-8")
    (desktop.folder / "report.png").write_bytes(base64.b64decode(re.findall(r'base64,([^"]+)', page)[0]))
    draw_water_table(desktop)
    return True


def draw_water_table(desktop: Any) -> None:
    """Draw the files of the guide to a water table, as they look when they are opened."""
    import processing
    from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsVectorLayer
    from qgis.PyQt.QtCore import QSize
    from qgis.PyQt.QtGui import QColor

    wells = str(importlib.import_module("fast_kriging.gui.sample_data").sample_file("wells.gpkg", desktop.folder))
    head, error = (str(desktop.folder / f"{name}.tif") for name in ("head", "error"))
    files = {name: str(desktop.folder / f"{name}.gpkg") for name in ("OUTPUT_ARROWS", "OUTPUT", "OUTPUT_BANDS")}
    job = {"INPUT": wells, "FIELD": "head", "PIXEL_SIZE": 10, "OUTPUT": head, "OUTPUT_ERROR": error}
    processing.run("fastkriging:autokriging", job)
    processing.run("fastkriging:contours", {"INPUT": head, "ERROR": error, "INTERVAL": 1, **files})
    layers = [QgsVectorLayer(path) for path in (wells, *files.values())]
    layers[0].renderer().symbol().setColor(QColor("white"))
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setExtent(layers[-1].extent())
    settings.setOutputSize(QSize(840, 560))
    rendering = QgsMapRendererSequentialJob(settings)
    rendering.start()
    rendering.waitForFinished()
    rendering.renderedImage().save(str(desktop.folder / "contours.png"))


if __name__ == "__main__":
    from .private_qgis import CHECKOUT, PrivateQgis

    for language in sys.argv[1:] or _LANGUAGES:
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            qgis = PrivateQgis(folder)
            qgis.speak(language)
            if (seen := qgis.in_desktop(Path(__file__), folder)) is not True:
                raise SystemExit(seen)
            draw_variogram(folder / "variogram.png")
            for picture in _PICTURES if language == "en" else _PICTURES[:2]:
                ending = "" if language == "en" else f"-{language}"
                shutil.copy(folder / f"{picture}.png", CHECKOUT / "docs" / "images" / f"{picture}{ending}.png")
