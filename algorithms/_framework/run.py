"""One run of an algorithm: its arguments, its log and its progress."""

from __future__ import annotations

import threading
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessing, QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from .labels import with_labels
from .language import tr
from .values import is_blank

if TYPE_CHECKING:
    from ...kriging_core import Monitor
    from .staging import Staging

LAYER_TYPES = ("source", "raster", "multilayer")
# Reading a parameter may open a layer, and QGIS 3.22 deadlocks if two threads open one GeoPackage at once.
_OPENING = threading.RLock()


@dataclass(frozen=True)
class Run:
    """One run of an algorithm, with the ``warnings`` and ``advice`` that it has given, and its ``destinations``.

    The ``parameters`` are plain values, none of them blank. ``outputs`` are those that were made along the way. Each
    warning begins with the ``prefix``.
    """

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    staging: Staging
    warnings: list[str] = field(default_factory=list)
    advice: list[str] = field(default_factory=list)
    destinations: dict[str, str] = field(default_factory=dict)
    outputs: dict[str, str] = field(default_factory=dict)
    schemas: dict[str, tuple[list[str], Any]] = field(default_factory=dict)  # each layer's fields and geometry type
    prefix: str = ""

    def given(self, name: str) -> bool:
        """Return whether a parameter has a value. QGIS's own getters read a blank number as zero."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return False
        return name in self.parameters or not is_blank(definition.defaultValue(), self.context)

    def read(self, kind: str, name: str, *more: Any) -> Any:
        """Return a parameter through QGIS's ``parameterAs`` getter of that kind."""
        with _OPENING:
            return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context, *more)

    def layers(self, name: str) -> list[Any]:
        """Return the layers that a parameter gives, if it is one that gives layers."""
        if not self.given(name) or self.algorithm.parameterDefinition(name).type() not in LAYER_TYPES:
            return []
        if self.files(name):
            return []
        layers = self.read("LayerList", name) or [self.read("VectorLayer", name)]
        return [layer for layer in layers if layer is not None]

    def files(self, name: str) -> list[str]:
        """Return the paths that a parameter gives, if it is one that gives plain files."""
        definition = self.algorithm.parameterDefinition(name)
        if self.given(name) and definition.type() == "file":
            return [self.read("File", name)]
        is_list = self.given(name) and definition.type() == "multilayer"
        if is_list and definition.layerType() == QgsProcessing.SourceType.TypeFile:
            paths = self.read("FileList", name)
            return [part for path in paths for part in ([path] if Path(path).exists() else path.split(";")) if part]
        return []

    def number(self, name: str) -> float | None:
        """Return a number, or None if it was left blank."""
        return float(self.read("Double", name)) if self.given(name) else None

    def names(self, name: str) -> list[str]:
        """Return the fields that a parameter names, each once."""
        if not self.given(name):
            return []
        if not self.algorithm.parameterDefinition(name).allowMultiple():
            return [self.read("String", name)]
        names = self.read("Strings" if hasattr(self.algorithm, "parameterAsStrings") else "Fields", name)
        return list(dict.fromkeys(part for text in names for part in text.split(";") if part))

    def text(self, name: str) -> str:
        """Return a text without its outer spaces, which is empty if it was left blank."""
        return str(self.read("String", name)).strip() if self.given(name) else ""

    def is_on(self, name: str) -> bool:
        """Return whether the algorithm has a check box of this name, and it is ticked."""
        return self.given(name) and bool(self.read("Boolean", name))

    def destination(self, name: str, path: str) -> Path:
        """Note the file of an output, which may not be that of another, and return it."""
        from ...kriging_core import KrigingError

        if any(Path(path).resolve() == Path(other).resolve() for other in self.destinations.values()):
            raise KrigingError("{name} names the same file as another output. Give it a file of its own.", name=name)
        self.destinations[name] = path
        return Path(path)

    def monitor(self, start: float, stop: float) -> Monitor:
        """Return a stretch of the progress bar, for the core to report to."""
        from ...kriging_core import Monitor

        return Monitor(self._progress, start, stop, self.warn)

    def _progress(self, fraction: float, message: str) -> bool:
        self.feedback.setProgress(100.0 * fraction)
        if message:
            from ...kriging_core import Detail

            (self.feedback.pushDebugInfo if isinstance(message, Detail) else self.feedback.pushInfo)(tr(message))
        return bool(self.feedback.isCanceled())

    def log(self, message: str) -> None:
        """Log a line."""
        self.feedback.pushInfo(tr(message))

    def advise(self, message: str) -> None:
        """Log advice, once."""
        if (text := tr(message)) not in self.advice:
            self.feedback.pushInfo(with_labels(self.algorithm, text))
            self.advice.append(text)

    def warn(self, *messages: str) -> None:
        """Log warnings, each once."""
        for text in map(tr, messages):
            if self.prefix + text not in self.warnings:
                self.feedback.pushWarning(self.prefix + with_labels(self.algorithm, text))
                self.warnings.append(self.prefix + text)
