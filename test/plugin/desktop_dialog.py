"""Runs inside the QGIS desktop: opens the real dialog, runs it twice, and checks what was loaded."""

import sys
from pathlib import Path

import processing
import qgis.utils
from processing.core.ProcessingResults import resultsList
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl


def main(desktop):
    registry = QgsApplication.processingRegistry()
    for _ in range(2):
        assert registry.algorithmById("fastkriging:autokriging") is None
        desktop.start_plugin()
        assert registry.algorithmById("fastkriging:Yield file to zones").validate() == (True, [])
        assert not {"numba", "scipy.fft", "fast_kriging.kriging_core"} & sys.modules.keys()
        assert qgis.utils.unloadPlugin("fast_kriging")
    desktop.start_plugin()

    page = Path(QUrl(registry.algorithmById("fastkriging:crossvalidate").helpUrl()).toLocalFile())
    assert page.name == "errors.html"
    assert "Cross-validation" in page.read_text(encoding="utf-8")
    assert 'href="variograms.html"' in page.with_name("algorithms.html").read_text(encoding="utf-8")

    project = QgsProject.instance()
    points = project.addMapLayer(QgsVectorLayer(str(desktop.folder / "points.gpkg"), "samples"))
    dialog = processing.createAlgorithmDialog("fastkriging:autokriging", {"PIXEL_SIZE": 10})
    dialog.show()
    assert dialog.createProcessingParameters()["FIELD"] == "z"
    for count in (3, 5):
        dialog.runButton().click()
        desktop.wait(lambda count=count: len(project.mapLayers()) == count and dialog.runButton().isEnabled())
        desktop.wait(0.1)
        names = [layer.name() for layer in project.layerTreeRoot().layerOrder() if layer != points]
        assert names == ["samples: z, kriged", "samples: z, standard error"] * (count // 2), names
    (raster, *_), report = project.mapLayersByName("samples: z, kriged"), resultsList.getResults()[-1]
    assert raster.bandName(1).endswith("z")
    assert (report.name, "The map is" in Path(report.filename).read_text(encoding="utf-8")) == (
        "samples: z, report",
        True,
    )
    return [item.label for item in raster.renderer().shader().rasterShaderFunction().colorRampItemList()]
