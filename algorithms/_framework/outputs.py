"""The outputs that algorithms share, with their help."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from .parameters import described


def raster_outputs(title: str) -> list[Parameter]:
    """Return OUTPUT and OUTPUT_ERROR."""
    return [
        described(
            QgsProcessingParameterRasterDestination("OUTPUT", title),
            "A compressed GeoTIFF, or the GDAL format that the extension names.",
        ),
        optional_raster(
            "OUTPUT_ERROR",
            "Standard error",
            "How far a new measurement may lie from each cell: within twice this, about 95 times in 100.",
        ),
    ]


def chance_outputs() -> list[Parameter]:
    """Return OUTPUT_PERCENTILES and OUTPUT_PROBABILITY."""
    return [
        optional_raster(
            "OUTPUT_PERCENTILES", "Percentiles", "A band for each percentile: 2.5, 50 and 97.5 unless others are given."
        ),
        optional_raster(
            "OUTPUT_PROBABILITY", "Probability of exceeding the threshold", "From 0 to 1. It needs the threshold."
        ),
    ]


def optional_raster(name: str, title: str, help_text: str) -> Parameter:
    """Return a raster that is made only if it is asked for."""
    return described(
        QgsProcessingParameterRasterDestination(name, title, optional=True, createByDefault=False), help_text
    )


def layer_output(title: str, help_text: str, table: bool = False) -> Parameter:
    """Return OUTPUT as points or as a table."""
    kind = QgsProcessing.SourceType.TypeVector if table else QgsProcessing.SourceType.TypeVectorPoint
    return described(QgsProcessingParameterFeatureSink("OUTPUT", title, kind), help_text)


def report_output() -> Parameter:
    """Return OUTPUT_REPORT."""
    page = QgsProcessingParameterFileDestination("OUTPUT_REPORT", "Report", "HTML files (*.html)", None, True, False)
    return described(
        page, "One page that says how good the map is and what looks wrong, with the maps and the variogram."
    )


def suspects_output() -> Parameter:
    """Return OUTPUT_SUSPECTS."""
    kind = QgsProcessing.SourceType.TypeVectorPoint
    sink = QgsProcessingParameterFeatureSink("OUTPUT_SUSPECTS", "Suspect points", kind, None, True, False)
    return described(sink, "The outliers, no-data codes and stray points, with feature_id, value and reason.")


def fit_outputs(solved: bool = True) -> list[QgsProcessingOutputDefinition]:
    """Return the outputs that say what a run did."""
    of_a_solve = [
        QgsProcessingOutputString("METHOD_USED", "Method used"),
        QgsProcessingOutputNumber("RESIDUAL", "Largest misfit of the kriging equations"),
        QgsProcessingOutputString("COEFFICIENTS", "Coefficients of the drift"),
    ]
    return [
        QgsProcessingOutputString("FITTED_VARIOGRAM", "Variogram used"),
        *(of_a_solve if solved else []),
        QgsProcessingOutputNumber("POINTS_USED", "Points used"),
        QgsProcessingOutputNumber("POINTS_SKIPPED", "Points skipped"),
    ]


def map_rmse() -> QgsProcessingOutputDefinition:
    """Return MAP_RMSE."""
    return QgsProcessingOutputNumber("MAP_RMSE", "Typical error of the map's cells")


def optional_layer(name: str, title: str, help_text: str, kind: QgsProcessing.SourceType) -> Parameter:
    """Return a vector layer that is made only if it is asked for."""
    return described(QgsProcessingParameterFeatureSink(name, title, kind, None, True, False), help_text)


def contours_output() -> Parameter:
    """Return OUTPUT_CONTOURS."""
    help_text = "Lines at round levels, which are dashed where the data do not fix them."
    return optional_layer("OUTPUT_CONTOURS", "Contours", help_text, QgsProcessing.SourceType.TypeVectorLine)


def map_outputs(title: str) -> list[Parameter | QgsProcessingOutputDefinition]:
    """Return all the outputs of an automatic map. Its error and its report are made unless they are skipped."""
    prediction, error = raster_outputs(title)
    report = report_output()
    error.setCreateByDefault(True)
    report.setCreateByDefault(True)
    layers = prediction, error, *chance_outputs(), contours_output(), report, suspects_output()
    return [*layers, *fit_outputs(), map_rmse()]
