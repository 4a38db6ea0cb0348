"""The names, the colours and the order with which results appear in the desktop."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

import numpy as np
import qgis.utils
from qgis.core import (
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsMapLayer,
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


def name_on_load(run: Run, destination: str, title: str, act: Callable[[Any], None] | None = None) -> None:
    """Name an output after its data, if QGIS is going to load it, and then ``act`` on its layer."""
    if run.context.willLoadLayerOnCompletion(destination):
        details = run.context.layerToLoadOnCompletionDetails(destination)
        details.name, details.forceName = title, True
        if act:
            _waiting.append(_OnLoad(act))
            details.setPostProcessor(_waiting[-1])


def style_on_load(run: Run, rasters: Sequence[tuple[RasterFile, str, str]]) -> None:
    """Name and colour rasters, given their titles and ramps, and put the first above the others."""
    loaded: dict[int, str] = {}
    for index, (file, title, ramp) in enumerate(rasters):
        numbers = round_numbers(0.0, 1.0, 4) if ramp == "probability" else stretch(np.concatenate([[], *file.sample]))

        def act(layer: QgsRasterLayer, index: int = index, ramp: str = ramp, numbers: list[float] = numbers) -> None:
            if numbers:
                _colour(layer, RAMPS[ramp], numbers)
            loaded[index] = layer.id()
            QTimer.singleShot(0, lambda: _raise_first(loaded))

        name_on_load(run, run.destinations[file.name], title, act)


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


def _raise_first(loaded: dict[int, str]) -> None:
    root = QgsProject.instance().layerTreeRoot()
    if 0 not in loaded or (first := root.findLayer(loaded[0])) is None:
        return
    group = first.parent()
    ids = [getattr(node, "layerId", str)() for node in group.children()]
    if (top := min(ids.index(one) for one in loaded.values() if one in ids)) < ids.index(loaded[0]):
        group.insertChildNode(top, moved := first.clone())
        group.removeChildNode(first)
        moved.setExpanded(False)
        moved.setExpanded(True)  # only a change reaches the panel
    if qgis.utils.iface is not None:  # QGIS puts the next run's layers above the active one
        qgis.utils.iface.setActiveLayer(QgsProject.instance().mapLayer(loaded[0]))
