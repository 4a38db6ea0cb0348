"""What every algorithm does alike: its entry in the toolbox, its arguments, its log and its errors."""

from __future__ import annotations

import ctypes
import threading
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    NULL,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterDefinition,
    QgsProperty,
)
from qgis.PyQt.QtGui import QIcon

if TYPE_CHECKING:
    from ...kriging_core._runtime.monitor import Monitor

ICON = str(Path(__file__).parents[2] / "icons" / "kriging.svg")
# Reading a parameter may open a layer, and QGIS 3.22 deadlocks if two threads open one GeoPackage at once.
_OPENING = threading.RLock()


@dataclass(frozen=True)
class Run:
    """One run of an algorithm, with the ``warnings`` that it has given and the files that are its ``destinations``."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    warnings: list[str] = field(default_factory=list)
    destinations: dict[str, str] = field(default_factory=dict)

    def given(self, name: str) -> bool:
        """Return whether a parameter has a value. QGIS's own getters read a blank number as zero."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return False
        value = self.parameters.get(name, definition.defaultValue())
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        if isinstance(value, (str, list)):
            return bool(value.strip() if isinstance(value, str) else value)
        return value is not None and not (isinstance(value, type(NULL)) and value == NULL)

    def read(self, kind: str, name: str, *more: Any) -> Any:
        """Return a parameter through QGIS's ``parameterAs`` getter of that kind."""
        with _OPENING:
            return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context, *more)

    def number(self, name: str) -> float | None:
        """Return a number, or None if it was left blank."""
        return float(self.read("Double", name)) if self.given(name) else None

    def is_on(self, name: str) -> bool:
        """Return whether the algorithm has a check box of this name, and it is ticked."""
        return self.given(name) and bool(self.read("Boolean", name))

    def destination(self, kind: str, name: str) -> Path:
        """Return the file of an output, which may not be that of another."""
        from ...kriging_core import KrigingError

        path = str(self.read(kind, name))
        if any(Path(path).resolve() == Path(other).resolve() for other in self.destinations.values()):
            raise KrigingError(f"{name} names the same file as another output. Give it a file of its own.")
        self.destinations[name] = path
        return Path(path)

    def monitor(self, start: float, stop: float) -> Monitor:
        """Return a stretch of the progress bar, for the core to report to."""
        from ...kriging_core._runtime.monitor import Monitor

        return Monitor(self._progress, start, stop)

    def _progress(self, fraction: float, message: str) -> bool:
        self.feedback.setProgress(100.0 * fraction)
        if message:
            self.feedback.pushInfo(message)
        return bool(self.feedback.isCanceled())

    def warn(self, *messages: str) -> None:
        """Log warnings."""
        for message in messages:
            self.feedback.pushWarning(message)
            self.warnings.append(message)


def _keep_thread_state() -> None:
    """Keep Python's state of this thread for good. On one of Qt's, it would be freed after each run.

    SciPy and matplotlib, through pybind11, remember the state of the thread that imported them. A later run on the
    same thread would use the freed one, and crash QGIS.
    """
    ctypes.pythonapi.PyGILState_Ensure()


class Algorithm(QgsProcessingAlgorithm):
    """A toolbox entry. Subclasses set the class attributes, `declare` their parameters and `execute`."""

    ID: str
    TITLE: str
    HELP: str
    GROUP = "Interpolate"
    TAGS: tuple[str, ...] = ()

    def declare(self) -> None:
        """Add the parameters and outputs."""
        raise NotImplementedError

    def execute(self, run: Run) -> dict[str, Any]:
        """Do the work, and return the outputs."""
        raise NotImplementedError

    def add(self, *definitions: QgsProcessingParameterDefinition | QgsProcessingOutputDefinition) -> None:
        """Add parameters and outputs, in the order of the dialog."""
        for definition in definitions:
            is_output = isinstance(definition, QgsProcessingOutputDefinition)
            (self.addOutput if is_output else self.addParameter)(definition)

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return self.TITLE

    def group(self) -> str:
        return self.GROUP

    def groupId(self) -> str:
        return self.GROUP.lower().replace(" ", "")

    def tags(self) -> list[str]:
        return ["kriging", "krige", "geostatistics", "interpolation", "variogram", *self.TAGS]

    def shortHelpString(self) -> str:
        return self.HELP

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.declare()

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """Add the cure to QGIS's message, which only names the parameter."""
        accepted, message = super().checkParameterValues(parameters, context)
        for definition in () if accepted else self.parameterDefinitions():
            if not definition.checkValueIsAcceptable(parameters.get(definition.name()), context):
                choices = f" Choices: {', '.join(definition.options())}." if definition.type() == "enum" else ""
                return False, f"{message}. {definition.help()}{choices}"
        return accepted, message

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        _keep_thread_state()
        try:
            from ...kriging_core import Cancelled, KrigingError
            from .accelerator.location import activate
        except ImportError as error:
            raise QgsProcessingException(
                f"Fast Kriging needs numpy and SciPy in QGIS's Python ({error}). On Debian, install python3-scipy."
            ) from None

        activate()
        try:
            return self.execute(Run(self, parameters, context, feedback or QgsProcessingFeedback()))
        except Cancelled:
            return {}
        except KrigingError as error:
            raise QgsProcessingException(str(error)) from None
        except MemoryError:
            raise QgsProcessingException(
                "The machine ran out of memory. Close other programs, or use fewer points."
            ) from None
