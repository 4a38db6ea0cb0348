"""The parameters of the algorithms for terrain, river beds and volumes."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterMultipleLayers,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from . import parameters
from .parameters import described

_KINDS = QgsProcessing.SourceType


def spot_heights(title: str, help_text: str) -> list[Parameter]:
    """Return INPUT and FIELD, and the settings that any survey of heights has."""
    return [
        parameters.point_layer("INPUT", title, help_text),
        parameters.field("FIELD", "Height field", "Blank: the geometry's Z."),
        parameters.model()[-1],
        parameters.tolerance(),
        *parameters.treatment(non_detects=False, bounds=False),
    ]


def terrain() -> list[Parameter]:
    """Return the point cloud, the breaklines and the contours."""
    clouds = QgsProcessingParameterMultipleLayers("POINT_CLOUD", "Point cloud", _KINDS.TypeFile, optional=True)
    kinds = [_KINDS.TypeVectorLine, _KINDS.TypeVectorPolygon]
    breaklines = QgsProcessingParameterFeatureSource("BREAKLINES", "Breaklines", kinds, optional=True)
    heights = QgsProcessingParameterField("BREAKLINES_FIELD", "Height field of the breaklines", None, "BREAKLINES")
    contours, levels, *others = parameters.lines()
    contours.setDescription("Contours")
    contours.setHelp("Lines whose height is known, and across which the ground is smooth.")
    levels.setDescription("Height field of the contours")
    return [
        described(clouds, "One or more LAS, LAZ or COPC files. The first use downloads the packages that read them."),
        parameters.text("CLASSES", "Classes of the point cloud", "Their numbers, such as 2,9. Blank: ground.", True),
        described(
            breaklines, "Lines along which the height is known and the slope may jump, such as a toe or a crest."
        ),
        described(parameters.added(heights), "Blank: the lines' Z.", advanced=True),
        contours,
        levels,
        *others,
    ]


def river() -> list[Parameter]:
    """Return CENTRELINE and BANKS."""
    line = QgsProcessingParameterFeatureSource("CENTRELINE", "Centreline", [_KINDS.TypeVectorLine], optional=True)
    banks = QgsProcessingParameterFeatureSource("BANKS", "Banks", [_KINDS.TypeVectorPolygon], optional=True)
    return [
        described(line, "The line along the middle of the channel. Blank: found from the banks, or from the sections."),
        described(
            banks, "The channel's polygon, which is also the mask. Blank: the ground between the sections' ends."
        ),
    ]
