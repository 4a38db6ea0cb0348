"""What every algorithm does alike: its entry in the toolbox, and its errors."""

from __future__ import annotations

import ctypes
from pathlib import Path
from types import MappingProxyType
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from . import parameters as shared
from .dialog import Guesses, helpful_dialog
from .guessing import likeliest_field, likeliest_time_field
from .labels import with_labels
from .language import tr
from .manual import page_address
from .run import Run
from .topics import MAPS, place_of
from .values import evaluated, first_misread, plain_values, with_temporary_outputs

ICON = str(Path(__file__).parents[2] / "icons" / "kriging.svg")
AUTOMATIC = {**shared.AUTOMATIC_MODEL, "AREA": "sampled"}
# To ignore one of these would give a wrong result.
_NEVER_IGNORED = {
    "LINES": "Use Automatic kriging, ordinary kriging or the spline.",
    "PERIOD": "It needs plain numbers. For a map of angles, use Automatic kriging.",
    "TOTAL": "Use 'Krige a series' (fastkriging:krigeseries).",
}
_A_CLOUD = "INPUT is a point cloud. Give it as POINT_CLOUD to 'Terrain model' (fastkriging:terrain)."


def _keep_thread_state() -> None:
    """Keep Python's state of this thread for good. On one of Qt's, it would be freed after each run.

    SciPy and matplotlib, through pybind11, remember the state of the thread that imported them. A later run on the
    same thread would use the freed one, and crash QGIS.
    """
    ctypes.pythonapi.PyGILState_Ensure()


def _place_in_dialog(definition: QgsProcessingParameterDefinition) -> tuple[bool, bool, int]:
    is_advanced = bool(definition.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return definition.isDestination(), is_advanced, place_of(definition.name()) if is_advanced else 0


class Algorithm(QgsProcessingAlgorithm):
    """A toolbox entry. Subclasses set the class attributes, `declare` their parameters and `execute`."""

    ID: str
    TITLE: str
    HELP: str
    GROUP = MAPS
    GUESSES: Guesses = MappingProxyType({"FIELD": likeliest_field, "TIME_FIELD": likeliest_time_field})
    PAGE = "algorithms"  # of the manual
    TAGS: tuple[str, ...] = ()
    MAIN: tuple[str, ...] = ()  # the inputs before the advanced ones, in their order, if they are not as declared
    # Parameters of other algorithms that this cannot honour, each with a cure.
    REFUSES: tuple[tuple[str, str], ...] = ()
    declared: dict[str, QgsProcessingParameterDefinition]

    def declare(self) -> None:
        """Add the parameters and outputs."""
        raise NotImplementedError

    def execute(self, run: Run) -> dict[str, Any]:
        """Do the work, and return the outputs."""
        raise NotImplementedError

    def add(self, *definitions: QgsProcessingParameterDefinition | QgsProcessingOutputDefinition) -> None:
        """Add parameters and outputs, in the order of the dialog. The advanced ones are then sorted by topic."""
        for definition in definitions:
            if isinstance(definition, QgsProcessingOutputDefinition):
                definition.setDescription(tr(definition.description()))
                self.addOutput(definition)
            else:
                self.declared[definition.name()] = definition

    def add_lines(self) -> None:
        """Take lines as data, beside the points or in their place."""
        self.add(*shared.lines())
        shared.added(self.declared["INPUT"])

    def adopt_automatic_defaults(self) -> None:
        """Make the best settings that we know the defaults, in place of the textbook's."""
        for name, default in AUTOMATIC.items():
            if name in self.declared:
                self.declared[name].setDefaultValue(default)

    def open_with_automatic_settings(self) -> None:
        """Have the dialog open with them. Scripts and models keep the textbook's defaults."""
        for name, default in AUTOMATIC.items():
            self.declared[name].setGuiDefaultValueOverride(default)

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def group(self) -> str:
        return tr(self.GROUP)

    def groupId(self) -> str:
        return "".join(filter(str.isalpha, self.GROUP.lower()))

    def tags(self) -> list[str]:
        return ["kriging", "krige", "geostatistics", "interpolation", "variogram", *self.TAGS]

    def shortHelpString(self) -> str:
        return tr(self.HELP)

    def helpUrl(self) -> str:
        return page_address(self.PAGE)

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return helpful_dialog(self, parent, self.GUESSES)

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.declared = {}
        self.declare()
        if "OUTPUT_REPORT" in self.declared:
            self.add(*shared.captions())
        definitions = [*map(self.declared.pop, self.MAIN), *self.declared.values()]
        for definition in definitions:
            definition.setDescription(tr(definition.description()))
            definition.setHelp(tr(definition.help()))
            if self.MAIN and not definition.isDestination():
                shared.set_advanced(definition, definition.name() not in self.MAIN)
        for definition in sorted(definitions, key=_place_in_dialog):
            self.addParameter(definition)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """Add the cure to QGIS's message, which only names the parameter."""
        values = plain_values(self, parameters, context)
        given = values.get("INPUT")
        path = evaluated(given.source, context) if isinstance(given, QgsProcessingFeatureSourceDefinition) else given
        if isinstance(path, str) and path.lower().endswith((".las", ".laz")):
            return False, tr(_A_CLOUD)
        accepted, message = super().checkParameterValues(values, context)
        for definition in () if accepted else self.parameterDefinitions():
            if not definition.checkValueIsAcceptable(values.get(definition.name()), context):
                return False, self._with_cure(message, definition)
        return accepted, message

    def _with_cure(self, message: str, definition: QgsProcessingParameterDefinition) -> str:
        choices = (
            " " + tr("Choices: {names}.", names=", ".join(definition.options())) if definition.type() == "enum" else ""
        )
        return with_labels(self, f"{message}. {definition.help()}{choices}")

    def _check_undeclared(self, run: Run) -> None:
        """QGIS passes on any parameter from the command line or a script, and would let it be ignored in silence."""
        from ...kriging_core import KrigingError

        for name, value in run.parameters.items():
            if self.parameterDefinition(name) or str(value).strip().lower() in ("false", "null"):
                continue
            if cure := {**_NEVER_IGNORED, **dict(self.REFUSES)}.get(name):
                raise KrigingError(
                    "{name} cannot be combined with {other}. {cure}", name=name, other=self.ID, cure=cure
                )
            run.warn(tr("The algorithm {id} has no parameter {name}, so that was ignored.", id=self.ID, name=name))

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        _keep_thread_state()
        try:
            from ...kriging_core import Cancelled, KrigingError, machine
            from .accelerator.location import activate
            from .accelerator.trial import complaint
            from .input_files import input_files
            from .staging import Staging
        except ImportError as error:
            raise QgsProcessingException(
                tr(
                    "Fast Kriging needs numpy and SciPy in QGIS's Python ({error}). On Debian, install python3-scipy.",
                    error=error,
                )
            ) from None

        values = with_temporary_outputs(self, plain_values(self, parameters, context))
        if wrong := first_misread(self, values, context):
            raise QgsProcessingException(
                self._with_cure(
                    tr("{name} cannot be {values!r}", name=wrong.name(), values=values[wrong.name()]), wrong
                )
            )
        activate()
        machine.find_numba(complaint)
        try:
            with Staging() as staging:
                run = Run(self, values, context, feedback or QgsProcessingFeedback(), staging)
                self._check_undeclared(run)
                staging.protect(input_files(run))
                results = self.execute(run)
                staging.commit()
                return {**results, **run.outputs}
        except Cancelled:
            return {}
        except KrigingError as error:
            raise QgsProcessingException(with_labels(self, tr(error.message))) from None
        except MemoryError:
            raise QgsProcessingException(
                tr("The machine ran out of memory. Close other programs, or use fewer points.")
            ) from None
