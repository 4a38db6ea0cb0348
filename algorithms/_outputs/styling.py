"""The name and the colours with which a raster appears in the desktop."""

from __future__ import annotations

import math

from qgis.core import (
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from .._framework.run import Run
from .rasters import RasterFile

# Stops of viridis and magma, which stay legible in grey and for colour-blind readers, and a diverging ramp.
_RAMPS = {
    "values": ("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"),
    "error": ("#fcfdbf", "#fc8961", "#b73779", "#51127c", "#000004"),
    "probability": ("#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b"),
}


class _Colours(QgsProcessingLayerPostProcessorInterface):
    """QGIS calls this on the main thread, once the layer is loaded."""

    def __init__(self, colours: tuple[str, ...], low: float, high: float) -> None:
        super().__init__()
        self._colours, self._low, self._high = colours, low, high

    def postProcessLayer(
        self, layer: QgsRasterLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        _waiting.remove(self)
        colours = [QColor(colour) for colour in self._colours]
        stops = [QgsGradientStop(index / (len(colours) - 1), colour) for index, colour in enumerate(colours)]
        function = QgsColorRampShader(
            self._low, self._high, QgsGradientColorRamp(colours[0], colours[-1], False, stops[1:-1])
        )
        values = [self._low + stop.offset * (self._high - self._low) for stop in stops]
        function.setColorRampItemList(
            [QgsColorRampShader.ColorRampItem(v, c, f"{v:.4g}") for v, c in zip(values, colours)]
        )
        shader = QgsRasterShader(self._low, self._high)
        shader.setRasterShaderFunction(function)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(self._low)
        renderer.setClassificationMax(self._high)
        layer.setRenderer(renderer)


_waiting: list[_Colours] = []  # QGIS does not keep the Python side of these alive


def style_on_load(run: Run, file: RasterFile, title: str, ramp: str) -> None:
    """Name and colour a raster, if QGIS is going to load it."""
    path = run.destinations[file.name]
    if not run.context.willLoadLayerOnCompletion(path):
        return
    details = run.context.layerToLoadOnCompletionDetails(path)
    details.name, details.forceName = title, True
    low, high = (0.0, 1.0) if ramp == "probability" else file.span
    if math.isfinite(high - low):
        _waiting.append(_Colours(_RAMPS[ramp], low, high if high > low else low + max(abs(low), 1.0) * 1e-6))
        details.setPostProcessor(_waiting[-1])
