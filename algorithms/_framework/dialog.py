"""Processing's own dialog, with the layer and the field chosen, its choices in words, and its report named."""

from __future__ import annotations

import importlib
from collections.abc import Mapping
from typing import Any, Callable

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QBoxLayout, QComboBox, QLabel

from .guessing import likeliest_field, likeliest_points, remember_field
from .labels import choice_in_words
from .language import tr
from .topics import topic_of

Guesses = Mapping[str, Callable[[QgsVectorLayer], str]]

# The class has the first name from QGIS 4.2 on.
_CLASSES = (("algorithm_widget", "AlgorithmWidget"), ("AlgorithmDialog", "AlgorithmDialog"))
_RASTER_FOR = {"THRESHOLD": "OUTPUT_PROBABILITY", "PERCENTILES": "OUTPUT_PERCENTILES"}

_alive: list[Any] = []  # a dialog that Python forgets loses its subclass, and then its Run button does nothing


def open_dialog(algorithm_id: str, settings: dict[str, Any] | None = None) -> Any:
    """Show an algorithm's dialog with some settings, and return it."""
    import processing

    dialog = _kept(processing.createAlgorithmDialog(algorithm_id, settings or {}))
    if not (settings or hasattr(dialog, "kriging_helper")) and (layer := likeliest_points()):
        dialog.setParameters({"INPUT": layer.id()})
    getattr(dialog, "showWidget", dialog.show)()  # from QGIS 4.2 on, the dialog is a widget in a window or a dock
    return dialog


def helpful_dialog(algorithm: QgsProcessingAlgorithm, parent: Any, guesses: Guesses) -> Any:
    """Return the dialog, or None where this QGIS builds its dialogs otherwise and will make the plain one."""
    for module, name in _CLASSES:
        try:
            dialog_class = getattr(importlib.import_module(f"processing.gui.{module}"), name)
        except ImportError:
            continue
        dialog = _kept(dialog_class(algorithm.create(), parent=parent))
        dialog.kriging_helper = _Helper(dialog, guesses)
        return dialog
    return None


def _kept(dialog: Any) -> Any:
    _alive[:] = [*(other for other in _alive if other is not dialog and not sip.isdeleted(other)), dialog]
    return dialog


class _Helper:
    """Fills in a dialog, and follows what the user does in it."""

    def __init__(self, dialog: Any, guesses: Guesses) -> None:
        self._algorithm = dialog.algorithm()
        self._wrappers = _wrappers_of(dialog.mainWidget())
        self._guesses = {name: guess for name, guess in guesses.items() if name in self._wrappers}
        self._guessed_for: str | None = None
        self._context = QgsProcessingContext()
        self._context.setProject(QgsProject.instance())
        self._word_choices()
        self._head_topics()
        for setting, output in _RASTER_FOR.items():
            if {setting, output} <= self._wrappers.keys():
                self._wrappers[setting].widgetValueHasChanged.connect(self._ask_for_raster)
        if self._guesses:
            self._choose_layer()
            self._choose_fields()
            self._wrappers["INPUT"].widgetValueHasChanged.connect(self._choose_fields)
            dialog.runButton().pressed.connect(self._note_run)

    def _word_choices(self) -> None:
        """A box keeps each choice's name as its data, so that its text is free."""
        for wrapper in self._wrappers.values():
            if wrapper.parameterDefinition().type() == "enum" and isinstance(box := wrapper.wrappedWidget(), QComboBox):
                for index in range(box.count()):
                    if box.itemData(index) == box.itemText(index):
                        box.setItemText(index, choice_in_words(box.itemData(index)))

    def _head_topics(self) -> None:
        headed = set()
        for definition in self._algorithm.parameterDefinitions():
            topic, wrapper = topic_of(definition.name()), self._wrappers.get(definition.name())
            if not (topic and wrapper and definition.flags() & type(definition).Flag.FlagAdvanced) or topic in headed:
                continue
            first = wrapper.wrappedLabel() or wrapper.wrappedWidget()
            group = first.parentWidget()
            if group and isinstance(layout := group.layout(), QBoxLayout) and layout.indexOf(first) >= 0:
                layout.insertWidget(layout.indexOf(first), heading := QLabel(f"<b>{tr(topic)}</b>", group))
                heading.setContentsMargins(0, 12, 0, 0)
                headed.add(topic)

    def _ask_for_raster(self, setting: Any) -> None:
        output = self._wrappers[_RASTER_FOR[setting.parameterDefinition().name()]]
        value = setting.parameterValue()
        if isinstance(value, (float, str)) and value != "" and not output.parameterValue():
            temporary = QgsProcessingOutputLayerDefinition(QgsProcessing.TEMPORARY_OUTPUT, QgsProject.instance())
            output.setParameterValue(temporary, self._context)

    def _layer(self) -> QgsVectorLayer | None:
        given = self._wrappers["INPUT"].parameterValue()
        text = given.source.staticValue() if hasattr(given, "source") and not callable(given.source) else given
        layer = QgsProcessingUtils.mapLayerFromString(text, self._context, False) if isinstance(text, str) else text
        return layer if isinstance(layer, QgsVectorLayer) else None

    def _choose_layer(self) -> None:
        """QGIS leaves the box empty if it may be blank, or if the active layer is a raster."""
        if not self._layer() and (layer := likeliest_points()):
            self._wrappers["INPUT"].setParameterValue(layer.id(), self._context)

    def _choose_fields(self) -> None:
        """QGIS puts the layer's first field into a box that cannot be left blank, so that is replaced too."""
        if (layer := self._layer()) is None or layer.id() == self._guessed_for:
            return
        self._guessed_for = layer.id()
        for name, guess in self._guesses.items():
            wrapper = self._wrappers[name]
            if layer.fields().lookupField(str(wrapper.parameterValue() or "")) <= 0:
                wrapper.setParameterValue(guess(layer), self._context)

    def _note_run(self) -> None:
        if (layer := self._layer()) is None or "FIELD" not in self._wrappers:
            return
        field = self._wrappers["FIELD"].parameterValue() or ""
        if self._guesses.get("FIELD") is likeliest_field:
            remember_field(layer, field)
        if report := self._algorithm.outputDefinition("OUTPUT_REPORT"):
            report.setDescription(tr("{name}: {field}, report", name=layer.name(), field=field or "Z"))


def _wrappers_of(panel: Any) -> dict[str, Any]:
    """They are a dictionary up to QGIS 4.2, and later a method's list."""
    wrappers = getattr(panel, "wrappers", {})
    wrappers = wrappers() if callable(wrappers) else wrappers
    return wrappers if isinstance(wrappers, dict) else {one.parameterDefinition().name(): one for one in wrappers}
