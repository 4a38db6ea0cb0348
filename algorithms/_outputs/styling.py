"""The names and the colours with which results appear in the desktop."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPalettedRasterRenderer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QColor

from .._framework.run import Run
from .legend import RAMPS, class_colour, round_numbers, stretch
from .rasters import RasterFile
from .stacking import stack


class _OnLoad(QgsProcessingLayerPostProcessorInterface):
    """QGIS calls this on the main thread, once the layer is loaded."""

    def __init__(self, act: Callable[[Any], None]) -> None:
        super().__init__()
        self._act = act

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        _waiting.remove(self)
        self._act(layer)


_waiting: list[_OnLoad] = []  # QGIS does not keep the Python side of these alive


def name_on_load(run: Run, name: str, destination: str, title: str, act: Callable[[Any], None] | None = None) -> None:
    """Title the output ``name``, if QGIS is going to load it. Then ``act`` on its layer, and give that its place."""
    if not run.context.willLoadLayerOnCompletion(destination):
        return
    points = run.read("VectorLayer", "INPUT") if run.algorithm.parameterDefinition("INPUT").type() == "source" else None
    points_id, loaded = points and points.id(), run.loaded

    def finish(layer: QgsMapLayer) -> None:
        if act:
            act(layer)
        loaded[name] = layer.id()
        QTimer.singleShot(0, lambda: arrange(loaded[name]))

    def arrange(layer_id: str) -> None:
        """Newer QGIS gives a layer its node in the tree only after the post-processor."""
        if isinstance(layer := QgsProject.instance().mapLayer(layer_id), QgsRasterLayer):
            _head_legend(layer)
        stack(loaded, points_id)

    details = run.context.layerToLoadOnCompletionDetails(destination)
    details.name, details.forceName = title, True
    _waiting.append(_OnLoad(finish))
    details.setPostProcessor(_waiting[-1])


def style_on_load(run: Run, rasters: Sequence[tuple[RasterFile, str, str]]) -> None:
    """Name and colour rasters, given their titles and ramps."""
    for file, title, ramp in rasters:
        numbers = round_numbers(0.0, 1.0, 4) if ramp == "probability" else stretch(np.concatenate([[], *file.sample]))
        colour = functools.partial(_colour, names=RAMPS[ramp], numbers=numbers) if numbers else None
        name_on_load(run, file.name, run.destinations[file.name], title, colour)


def palette_on_load(layer: QgsRasterLayer, names: dict[int, str]) -> None:
    """Show a raster of codes with its classes alone. QGIS would list every entry of the file's palette."""
    classes = [
        QgsPalettedRasterRenderer.Class(code, QColor(*class_colour(index)), name)
        for index, (code, name) in enumerate(names.items())
    ]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))


def _colour(layer: QgsRasterLayer, names: Sequence[str], numbers: list[float]) -> None:
    colours, low, high = list(map(QColor, names)), numbers[0], numbers[-1]
    stops = [QgsGradientStop(index / (len(colours) - 1), colour) for index, colour in enumerate(colours)]
    ramp = QgsGradientColorRamp(colours[0], colours[-1], False, stops[1:-1])
    function = QgsColorRampShader(low, high, ramp.clone())
    function.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(x, ramp.color((x - low) / (high - low)), f"{x:.12g}") for x in numbers]
    )
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(function)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)


def _head_legend(layer: QgsRasterLayer) -> None:
    """QGIS heads the legend with the likes of "Band 1: zinc (Gray)". Another band may be shown later, so name none."""
    if node := QgsProject.instance().layerTreeRoot().findLayer(layer.id()):
        name = layer.bandName(1).partition(": ")[2] if layer.bandCount() == 1 else ""
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, name or "Value")
        layer.legend().itemsChanged.emit()
