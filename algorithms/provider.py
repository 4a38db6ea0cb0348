"""The Processing provider."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import qgis.core
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingProvider,
)
from qgis.PyQt.QtGui import QIcon

from ._framework.algorithm import ICON
from ._framework.language import language, tr
from ._framework.topics import EXAMPLES
from .automatic_kriging import AutomaticKriging
from .check_installation import CheckInstallation
from .class_kriging import ClassKriging
from .clean_yield import CleanYield
from .cokriging import Cokriging
from .compare_methods import CompareMethods
from .contour_map import ContourMap
from .cross_validate import CrossValidate
from .fill_gaps import FillGaps
from .fit_variogram import FitVariogram
from .import_points import ImportPoints
from .indicator_kriging import IndicatorKriging
from .install_accelerator import InstallAccelerator
from .krige_areas import KrigeAreas
from .krige_series import KrigeSeries
from .krige_to_points import KrigeToPoints
from .kriging_3d import Kriging3D
from .management_zones import ManagementZones
from .ordinary_kriging import OrdinaryKriging
from .plan_samples import PlanSamples
from .river_bed import RiverBed
from .simple_kriging import SimpleKriging
from .simulate import Simulate
from .space_time_kriging import SpaceTimeKriging
from .spline import Spline
from .terrain_model import TerrainModel
from .universal_kriging import UniversalKriging
from .volumes import Volumes

_MODELS = Path(__file__).parents[1] / "models"
_ALGORITHMS = (
    AutomaticKriging,
    ContourMap,
    TerrainModel,
    RiverBed,
    Volumes,
    KrigeAreas,
    PlanSamples,
    KrigeSeries,
    CleanYield,
    ManagementZones,
    OrdinaryKriging,
    SimpleKriging,
    UniversalKriging,
    IndicatorKriging,
    Cokriging,
    ClassKriging,
    Simulate,
    KrigeToPoints,
    SpaceTimeKriging,
    Kriging3D,
    Spline,
    FillGaps,
    FitVariogram,
    CrossValidate,
    CompareMethods,
    ImportPoints,
    InstallAccelerator,
    CheckInstallation,
)


class FastKrigingProvider(QgsProcessingProvider):
    """Lists the algorithms in the toolbox."""

    ID = "fastkriging"

    def id(self) -> str:
        return self.ID

    def name(self) -> str:
        return "Fast Kriging"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        language.cache_clear()
        for algorithm in _ALGORITHMS:
            self.addAlgorithm(algorithm())
        # A model looks its steps up in the registry, so it waits until this provider is there.
        for path in (
            sorted(_MODELS.glob("*.model3")) if QgsApplication.processingRegistry().providerById(self.ID) else ()
        ):
            model = QgsProcessingModelAlgorithm()
            if model.fromFile(str(path)):
                model.setGroup(tr(EXAMPLES))
                self.addAlgorithm(model)

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        from ._framework.formats import UNSUITABLE_VECTORS

        return [end for end in super().supportedOutputVectorLayerExtensions() if end not in UNSUITABLE_VECTORS]

    def isSupportedOutputValue(self, value: Any, parameter: Any, context: Any) -> tuple[bool, str]:
        """QGIS asks only the provider, although a parameter may take more formats."""
        path = value.sink.staticValue() if isinstance(value, QgsProcessingOutputLayerDefinition) else value
        own = parameter.supportedOutputVectorLayerExtensions() if parameter.type() == "sink" else []
        if isinstance(path, str) and Path(path).suffix[1:].lower() in own:
            return True, ""
        accepted, message = super().isSupportedOutputValue(value, parameter, context)
        return accepted, message

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        """QGIS's own list lacks the formats that GDAL can only copy to, such as .asc."""
        from ._framework.formats import raster_drivers

        return sorted(raster_drivers(), key=lambda extension: (extension != "tif", extension))

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[Any]:
        """QGIS 4 asks this in place of the extensions, as tuples at first and then as a class of their own."""
        from ._framework.formats import raster_drivers

        pair = getattr(qgis.core, "QgsProcessingFormatExtensionPair", lambda *both: both)
        extensions = FastKrigingProvider.supportedOutputRasterLayerExtensions(self)
        return [pair(raster_drivers()[extension], extension) for extension in extensions]
