"""The names and the colours with which results appear in the desktop."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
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

from ...kriging_core import KrigingError
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .legend import RAMPS, class_colour, round_numbers, stretch
from .rasters import RasterFile
from .stacking import stack
from .style_files import save_style
from .temporal import can_play_bands, play_bands


class _OnLoad(QgsProcessingLayerPostProcessorInterface):
    """QGIS calls this on the main thread, once the layer is loaded."""

    def __init__(self, act: Callable[[Any, dict[str, str]], None]) -> None:
        super().__init__()
        self._act = act

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        _waiting.remove(self)
        # The steps of a model share their context, so their results are stacked together.
        self._act(layer, vars(context).setdefault("fast_kriging_results", {}))


_waiting: list[_OnLoad] = []  # QGIS does not keep the Python side of these alive


def present(run: Run, name: str, destination: str, title: str, act: Callable[[Any], None] | None = None) -> None:
    """Give the output ``name`` the style that ``act`` sets, and a title and a place if QGIS will load it.

    ``act`` must not use the run, whose algorithm QGIS has deleted by the time that it loads the layer.
    """
    if name in run.destinations:
        try:
            save_style(run, name, act)
        except OSError as error:
            raise KrigingError(
                "The style of {name} cannot be written: {cause}. Check the disk.", name=name, cause=str(error)
            ) from None
    if not run.context.willLoadLayerOnCompletion(destination):
        return
    is_source = run.algorithm.parameterDefinition("INPUT").type() == "source"
    points = run.read("VectorLayer", "INPUT") if run.given("INPUT") and is_source else None
    points_id = points and points.id()

    def finish(layer: QgsMapLayer, loaded: dict[str, str]) -> None:
        if act:
            act(layer)
        loaded[layer.id()] = name
        QTimer.singleShot(0, functools.partial(arrange, layer.id(), loaded))

    def arrange(layer_id: str, loaded: dict[str, str]) -> None:
        """Newer QGIS gives a layer its node in the tree only after the post-processor."""
        if isinstance(layer := QgsProject.instance().mapLayer(layer_id), QgsRasterLayer):
            _head_legend(layer)
        stack(loaded, points_id)

    details = run.context.layerToLoadOnCompletionDetails(destination)
    details.name = title
    details.forceName = True
    _waiting.append(_OnLoad(finish))
    details.setPostProcessor(_waiting[-1])


def present_rasters(
    run: Run,
    rasters: Sequence[tuple[RasterFile, str, str]],
    level: tuple[int, int] = (0, 1),
    days: Floats | None = None,
) -> None:
    """Name and colour rasters, given their titles and ramps. They play if their levels are ``days``.

    ``level`` has the number of the one that they open on, and how many there are.
    """
    for file, title, ramp in rasters:
        numbers = round_numbers(0.0, 1.0, 4) if ramp == "probability" else stretch(np.concatenate([[], *file.sample]))
        if ramp == "change" and numbers:
            numbers = round_numbers(-(most := max(map(abs, numbers))), most, 8)
        if ramp == "values" and (period := run.number("PERIOD")):
            ramp = "angles"
            numbers = np.linspace(0.0, period, len(RAMPS["angles"])).tolist()
        is_loaded = run.context.willLoadLayerOnCompletion(run.destinations[file.name])
        if is_loaded and days is not None and not can_play_bands():
            run.advise(
                "To play the bands in the temporal controller, QGIS 3.38 or later is needed. Here, choose a band in "
                "the layer's symbology."
            )

        unit = "" if ramp == "probability" else run.text("UNIT")

        def show(layer: QgsRasterLayer, ramp: str = ramp, numbers: list[float] = numbers, unit: str = unit) -> None:
            if numbers:
                _colour(layer, 1 + level[0] * (layer.bandCount() // level[1]), ramp, numbers, unit)
            if days is not None and len(days) == layer.bandCount() > 1 and can_play_bands():
                play_bands(layer, days)

        present(run, file.name, run.destinations[file.name], title, show)


def colour_ramp(name: str) -> QgsGradientColorRamp:
    """Return one of the legend's ramps."""
    colours = list(map(QColor, RAMPS[name]))
    stops = [QgsGradientStop(index / (len(colours) - 1), colour) for index, colour in enumerate(colours)]
    return QgsGradientColorRamp(colours[0], colours[-1], False, stops[1:-1])


def show_classes(layer: QgsRasterLayer, names: dict[int, str]) -> None:
    """Show a raster of codes with its classes alone. QGIS would list every entry of the file's palette."""
    classes = [
        QgsPalettedRasterRenderer.Class(code, QColor(*class_colour(index)), name)
        for index, (code, name) in enumerate(names.items())
    ]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))


def _colour(layer: QgsRasterLayer, band: int, name: str, numbers: list[float], unit: str) -> None:
    ramp = colour_ramp(name)
    low = numbers[0]
    high = numbers[-1]
    function = QgsColorRampShader(low, high, ramp.clone())
    function.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(x, ramp.color((x - low) / (high - low)), f"{x:.12g} {unit}".strip())
            for x in numbers
        ]
    )
    legend = QgsColorRampLegendNodeSettings()
    legend.setSuffix(f" {unit}" if unit else "")
    function.setLegendSettings(legend)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(function)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)


def _head_legend(layer: QgsRasterLayer) -> None:
    """QGIS heads the legend with the likes of "Band 1: zinc (Gray)". Another band may be shown later, so name none."""
    if node := QgsProject.instance().layerTreeRoot().findLayer(layer.id()):
        name = layer.bandName(1).partition(": ")[2] if layer.bandCount() == 1 else ""
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, name or tr("Value"))
        layer.legend().itemsChanged.emit()
