"""The parameters that algorithms share, with their help."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

# The core has these lists too, but is slow to import. A test keeps them equal.
MODELS = ("auto", "exponential", "spherical", "gaussian", "matern", "linear", "power")
TRENDS = ("none", "linear", "quadratic")
METHODS = (
    "auto",
    "direct",
    "fast",
    "matrix_free",
    "ifgt",
    "ann",
    "gpu",
    "tapered",
    "projected",
    "nearest",
    "radius",
    "distributed",
)
TAPERS = ("wendland1", "wendland2", "spherical", "tophat")
TRANSFORMS = ("none", "log", "auto")
ERROR_MODELS = ("stationary", "local")
COVARIATE_MODELS = ("linear", "auto")
NON_DETECTS = ("censored", "half", "skip")
OUTLIERS = ("keep", "downweight")
# What Automatic kriging takes in place of the first of these choices, which is the textbook's.
AUTOMATIC_MODEL = {"TRANSFORM": "auto", "ERROR_MODEL": "local", "COVARIATE_MODEL": "auto"}

_DECIMALS = 10  # the dialog's default of 6 would round small nuggets to zero


def described(parameter: Parameter, help_text: str, advanced: bool = False) -> Parameter:
    """Return the parameter with its help, and in the dialog's advanced part if asked."""
    parameter.setHelp(help_text)
    set_advanced(parameter, advanced)
    return parameter


def set_advanced(parameter: Parameter, advanced: bool) -> None:
    """Put a parameter into the dialog's advanced part, or take it out."""
    flags = parameter.flags() | Parameter.Flag.FlagAdvanced
    parameter.setFlags(flags if advanced else flags ^ Parameter.Flag.FlagAdvanced)


def number(name: str, title: str, help_text: str, advanced: bool = True, **settings: Any) -> Parameter:
    """Return a number, which is real and may be left blank unless ``settings`` say otherwise."""
    settings = {"optional": True, "type": QgsProcessingParameterNumber.Type.Double, **settings}
    parameter = QgsProcessingParameterNumber(name, title, **settings)
    parameter.setMetadata({"widget_wrapper": {"decimals": _DECIMALS}})
    return described(parameter, help_text, advanced)


def added(parameter: Parameter) -> Parameter:
    """Return a parameter as optional. The modeller calls a saved model invalid if it lacks one that is not."""
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return parameter


def choice(name: str, title: str, options: tuple[str, ...], help_text: str, advanced: bool = True) -> Parameter:
    """Return a choice by name, whose default is the first."""
    parameter = QgsProcessingParameterEnum(name, title, list(options), defaultValue=options[0], usesStaticStrings=True)
    return described(parameter, help_text, advanced)


def switch(name: str, title: str, help_text: str, advanced: bool = True) -> Parameter:
    """Return a check box that is off."""
    return described(QgsProcessingParameterBoolean(name, title, False), help_text, advanced)


def point_layer(name: str, title: str, help_text: str) -> Parameter:
    """Return a source of points."""
    return described(
        QgsProcessingParameterFeatureSource(name, title, [QgsProcessing.SourceType.TypeVectorPoint]), help_text
    )


def target_crs() -> Parameter:
    """Return TARGET_CRS."""
    help_text = "The CRS in which distances are measured, and that of a raster. Blank: the layer's."
    return described(QgsProcessingParameterCrs("TARGET_CRS", "Target CRS", optional=True), help_text, advanced=True)


def points() -> list[Parameter]:
    """Return INPUT and FIELD."""
    return [
        point_layer(
            "INPUT",
            "Points",
            "A point layer with the measurements. Selections, filters, joins and unsaved edits are honoured.",
        ),
        field(
            "FIELD",
            "Value field",
            "The field to map. Points without a number in it are skipped. Blank: the geometry's Z.",
        ),
    ]


def lines() -> list[Parameter]:
    """Return the parameters that give lines as data."""
    kinds = [QgsProcessing.SourceType.TypeVectorLine, QgsProcessing.SourceType.TypeVectorPolygon]
    source = QgsProcessingParameterFeatureSource("LINES", "Lines with a value", kinds, optional=True)
    levels = QgsProcessingParameterField("LINES_FIELD", "Value field of the lines", None, "LINES", optional=True)
    complete = "Each cell then stays between the levels around it."
    return [
        described(source, "Contours, shores or breaklines, or outlines of polygons. Points may then be blank.", True),
        described(levels, "Blank: the one value below, or else the lines' Z.", advanced=True),
        number("LINES_VALUE", "Or one value for all the lines", "Such as 0 for the depth at a shore."),
        added(switch("CONTOURS", "The lines are a complete set of contours", complete)),
    ]


def period() -> Parameter:
    """Return PERIOD."""
    help_text = "For angles: 360 for a wind or an aspect, or 180 for a strike. Blank: plain numbers."
    return number("PERIOD", "Period of angles", help_text, minValue=0.0)


def model() -> list[Parameter]:
    """Return the parameters that describe the variogram."""
    return [
        choice(
            "MODEL",
            "Variogram model",
            MODELS,
            "The shape of the variogram. Exponential and spherical suit rough surfaces, Gaussian very smooth ones, "
            "and Matérn those between. The automatic choice is the one that predicts best. Linear and "
            "power never level off.",
        ),
        number(
            "NUGGET",
            "Nugget",
            "The variance of measurement noise: zero or more. Blank: fitted to the data.",
            minValue=0.0,
        ),
        number(
            "SILL",
            "Partial sill",
            "The variance without the nugget: zero or more. Blank: fitted to the data.",
            minValue=0.0,
        ),
        number(
            "RANGE",
            "Range",
            "The distance at which values are as good as unrelated, in the target CRS's unit, or in metres if "
            "that is degrees: above zero. Blank: fitted to the data.",
            minValue=0.0,
        ),
        number(
            "AZIMUTH",
            "Azimuth of the longest range",
            "In degrees clockwise from north. Blank: fitted to the data.",
            minValue=-360.0,
            maxValue=360.0,
        ),
        number(
            "RATIO",
            "Anisotropy ratio (shortest range over longest)",
            "Above 0 and at most 1, which makes all directions alike. Blank: fitted to the data.",
            minValue=0.0,
            maxValue=1.0,
        ),
        text(
            "VARIOGRAM",
            "Whole variogram as text",
            "Replaces the model and its five numbers. For example: "
            "nugget(0.05) + spherical(0.59, 900, azimuth=45, ratio=0.5). The plain numbers are the partial sill and "
            "the range. Every run returns its variogram in this form.",
            advanced=True,
        ),
    ]


def solving() -> list[Parameter]:
    """Return the parameters that say what is solved, and how."""
    return [
        choice(
            "METHOD",
            "Method",
            METHODS,
            "How the equations are solved. Those up to gpu all give the exact global map, and auto takes the quickest. "
            "The next four give other maps, and are for matching older work. distributed solves the exact map on the "
            "cluster of SCHEDULER.",
        ),
        tolerance(),
        choice("TAPER", "Taper", TAPERS, "For tapered and projected: the function that takes the covariance to zero."),
        number(
            "TAPER_RANGE",
            "Taper range",
            "For tapered and projected: where the taper is zero. Above zero. Blank: where the covariance falls below "
            "a millionth of the sill.",
            minValue=0.0,
        ),
        number(
            "NEIGHBOURS",
            "Number of neighbours",
            "For nearest: how many points each cell uses, from 1 to 1,500.",
            type=QgsProcessingParameterNumber.Type.Integer,
            defaultValue=32,
            minValue=1,
        ),
        number(
            "RADIUS",
            "Search radius",
            "For radius: each cell uses the points within it. Above zero. Blank: where the covariance falls below a "
            "millionth of the sill.",
            minValue=0.0,
        ),
    ]


def grid() -> list[Parameter]:
    """Return the parameters that lay out a raster."""
    return [
        described(
            QgsProcessingParameterExtent("EXTENT", "Extent", optional=True),
            "As xmin,xmax,ymin,ymax. The upper-left corner is kept, and the other edges move outwards to a whole "
            "cell. Blank: the mask's extent, or else one that holds every point.",
            advanced=True,
        ),
        number(
            "PIXEL_SIZE",
            "Pixel size",
            "The side of a cell: above zero. Blank: a round size that gives about 1,000 cells across.",
            advanced=False,
            minValue=0.0,
        ),
        added(
            choice(
                "PIXEL_UNIT",
                "Unit of the pixel size",
                ("map_units", "metres"),
                "Map units are those of the raster's CRS, which may be degrees. In degrees, metres are true at "
                "the middle of the map.",
                advanced=False,
            )
        ),
        target_crs(),
        described(
            QgsProcessingParameterRasterLayer("TEMPLATE", "Copy the grid of a raster", optional=True),
            "A raster whose extent, pixel size and CRS are taken in place of those three settings.",
            advanced=True,
        ),
        mask("Polygons. Cells whose centre is outside them are left empty. Points outside them still count."),
        area(),
    ]


def mask(help_text: str) -> Parameter:
    """Return MASK."""
    polygons = [QgsProcessing.SourceType.TypeVectorPolygon]
    return described(QgsProcessingParameterFeatureSource("MASK", "Mask", polygons, optional=True), help_text)


def barriers() -> Parameter:
    """Return BARRIERS."""
    kinds = [QgsProcessing.SourceType.TypeVectorLine, QgsProcessing.SourceType.TypeVectorPolygon]
    help_text = (
        "Shores, faults or walls: lines, or the outlines of polygons, that the map must go around. A part that they "
        "cut off from every point is left empty."
    )
    return described(QgsProcessingParameterFeatureSource("BARRIERS", "Barriers", kinds, optional=True), help_text, True)


def tolerance() -> Parameter:
    """Return TOLERANCE."""
    help_text = (
        "The largest allowed difference between any cell and the exact solution, as a fraction of the values' "
        "standard deviation: from 1e-10 to 1."
    )
    return number("TOLERANCE", "Tolerance", help_text, defaultValue=0.001, minValue=0.0, maxValue=1.0)


def drift(advanced: bool = True) -> list[Parameter]:
    """Return TREND and the covariates. Where they are not advanced, the trend is linear unless changed."""
    trend = choice("TREND", "Trend", TRENDS, "How the mean changes with the coordinates.", advanced)
    trend.setDefaultValue("none" if advanced else "linear")
    rasters = QgsProcessingParameterMultipleLayers(
        "COVARIATES", "Covariates", QgsProcessing.SourceType.TypeRaster, optional=True
    )
    help_text = "Rasters that the mean follows, in any CRS and resolution. Each band is read at a point's cell."
    classes = QgsProcessingParameterMultipleLayers(
        "CLASS_COVARIATES", "Covariates that are classes", QgsProcessing.SourceType.TypeRaster, optional=True
    )
    codes = "Rasters of codes, such as soil type. Each class gets a mean of its own, so each needs some points."
    uses = (
        "Linear is the textbook's drift, which suits a few covariates. The automatic choice learns linear and curved "
        "effects from many, and does without them if they do not help."
    )
    use = added(choice("COVARIATE_MODEL", "Use of the covariates", COVARIATE_MODELS, uses, advanced))
    return [trend, described(rasters, help_text, advanced), described(classes, codes, advanced), use]


def transform() -> Parameter:
    """Return TRANSFORM."""
    help_text = (
        "For skewed values, such as concentrations or rainfall. The automatic choice is the transform that predicts "
        "best, which may be none. It accepts zeros, and keeps the map at or above zero if the values are. "
        "With any transform, the results are in the values' own unit."
    )
    return choice("TRANSFORM", "Transform", TRANSFORMS, help_text)


def error_model() -> Parameter:
    """Return ERROR_MODEL."""
    help_text = (
        "A stationary error depends only on the distance to the points. A local one is larger where the values are "
        "hard to predict, and smaller where they are easy."
    )
    return added(choice("ERROR_MODEL", "Error model", ERROR_MODELS, help_text))


def automatic() -> Parameter:
    """Return AUTOMATIC, which is ticked in a dialog. Scripts and saved models keep the textbook's defaults."""
    help_text = (
        "Choose the transform, the error model and the use of covariates as Automatic kriging does, so that the "
        "results are those of its map. A setting that you have changed is kept."
    )
    parameter = added(switch("AUTOMATIC", "Use the settings of Automatic kriging", help_text, advanced=False))
    parameter.setGuiDefaultValueOverride(True)
    return parameter


def error_fields() -> list[Parameter]:
    """Return the fields that tell how precise each measurement is."""
    fields = (
        field(
            "ERROR_FIELD",
            "Field of measurement errors",
            "Each measurement's own standard deviation, so that precise ones count for more. Blank: all are alike.",
        ),
        field(
            "TESTED_FIELD",
            "For counts: the number tested",
            "The value field then counts the cases among so many. The results are shares, from 0 to 1.",
        ),
        field(
            "EXPOSURE_FIELD",
            "For counts: the exposure",
            "The value field then counts the events in so much time, area or population. The results are rates.",
        ),
    )
    return [described(one, one.help(), advanced=True) for one in fields]


def captions() -> list[Parameter]:
    """Return what a report and a legend say of the values."""
    return [
        text("UNIT", "Unit of the values", "Such as mg/kg or m. It goes into the report and the legends.", True),
        text("TITLE", "Title", "What is mapped. Blank: the names of the layer and the field.", True),
        text("AUTHOR", "Author of the report", "Blank: the last one that was given.", True),
    ]


def covariate_fields(help_text: str = "Numeric fields of the layer that the mean follows.") -> Parameter:
    """Return COVARIATE_FIELDS."""
    fields = QgsProcessingParameterField(
        "COVARIATE_FIELDS", "Covariates in fields", None, "INPUT", allowMultiple=True, optional=True
    )
    return described(fields, help_text, advanced=True)


def secondaries(advanced: bool = True) -> list[Parameter]:
    """Return the parameters that give cokriging its other variables."""
    points = [QgsProcessing.SourceType.TypeVectorPoint]
    definitions = {
        QgsProcessingParameterField(
            "SECONDARY_FIELDS", "Secondary fields", None, "INPUT", allowMultiple=True, optional=True
        ): "Other fields of the points. Each may be empty where it was not measured, as the value may.",
        QgsProcessingParameterFeatureSource(
            "SECONDARY", "Secondary points", points, optional=True
        ): "Another point layer, in any CRS.",
        QgsProcessingParameterField(
            "SECONDARY_FIELD", "Field of the secondary points", None, "SECONDARY", optional=True
        ): "Blank: the geometry's Z.",
        QgsProcessingParameterRasterLayer(
            "SECONDARY_RASTER", "Secondary raster", optional=True
        ): "Each cell of its first band counts as a measurement at its centre. It need not cover the map.",
    }
    return [described(definition, help_text, advanced) for definition, help_text in definitions.items()]


def area() -> Parameter:
    """Return AREA."""
    help_text = "The sampled area leaves out the ground far from the points. A mask, extent or template replaces it."
    return added(choice("AREA", "Area to map", ("rectangle", "sampled"), help_text, advanced=False))


def chances() -> list[Parameter]:
    """Return THRESHOLD and PERCENTILES."""
    return [
        number(
            "THRESHOLD",
            "Threshold",
            "A value such as a legal limit, to get the probability that a measurement exceeds it.",
            advanced=False,
        ),
        text(
            "PERCENTILES", "Percentiles", "Such as 2.5,50,97.5. A new measurement is below each with that probability."
        ),
    ]


def zones(help_text: str) -> list[Parameter]:
    """Return ZONES, THRESHOLD and PERCENTILES."""
    kinds = [QgsProcessing.SourceType.TypeVectorPolygon]
    polygons = QgsProcessingParameterFeatureSource("ZONES", "Zones", kinds, optional=True)
    return [
        described(polygons, help_text),
        number("THRESHOLD", "Threshold", "Such as a legal limit. Each zone gets its area above it.", advanced=False),
        text("PERCENTILES", "Percentiles", "Those that each answer gets. Blank: 5,50,95."),
    ]


def series() -> list[Parameter]:
    """Return GROUP_FIELD and FIELDS."""
    fields = QgsProcessingParameterField(
        "FIELDS", "Or several value fields", None, "INPUT", allowMultiple=True, optional=True
    )
    return [
        field(
            "GROUP_FIELD", "For a series: the field of dates or groups", "Each date, depth or year is kriged by itself."
        ),
        described(fields, "Each is kriged by itself. They take the place of the value field."),
    ]


def treatment(non_detects: bool = True, bounds: bool = True) -> list[Parameter]:
    """Return the parameters for values that cannot be taken as they stand."""
    limits = choice(
        "NON_DETECTS",
        "Non-detects, such as <0.5",
        NON_DETECTS,
        "A censored value is taken to lie below its limit, and is estimated from its neighbours. Skipping non-detects "
        "maps clean ground as polluted. A value such as >100 lies above its limit.",
    )
    outliers = choice(
        "OUTLIERS",
        "Outliers",
        OUTLIERS,
        "What to do with a value that is far from all its neighbours. Keep it if it may be a real hot spot. A "
        "downweighted one is almost ignored. In both cases the log names it.",
    )
    ends = [
        number(
            "MINIMUM",
            "Least possible value",
            "No prediction or percentile lies below this, and measurements that do are skipped. Blank: no bound.",
        ),
        number(
            "MAXIMUM",
            "Greatest possible value",
            "No prediction or percentile lies above this, and measurements that do are skipped. Blank: no bound.",
        ),
    ]
    no_data = number("NODATA", "Value to skip", "A code for a missing value, such as -9999 or 1e31. Blank: none.")
    help_text = "Some databases write -5 for 'below 5'. This reads the negative values of the value field so."
    negative = switch("NEGATIVE_LIMITS", "Negative values are detection limits", help_text)
    return [*[added(limits), added(negative)] * non_detects, no_data, added(outliers), *ends * bounds]


def block() -> Parameter:
    """Return BLOCK."""
    return switch(
        "BLOCK",
        "Block kriging: predict each cell's mean",
        "Otherwise its centre. The mean has a smaller standard error.",
    )


def exact() -> Parameter:
    """Return EXACT."""
    help_text = (
        "Otherwise the nugget is treated as noise and smoothed away. It changes only places that lie on a point."
    )
    return switch("EXACT", "Return the measured value at a measured site", help_text)


def field(name: str, title: str, help_text: str, optional: bool = True) -> Parameter:
    """Return a field of INPUT."""
    return described(QgsProcessingParameterField(name, title, None, "INPUT", optional=optional), help_text)


def text(name: str, title: str, help_text: str, advanced: bool = False) -> Parameter:
    """Return a text that may be left blank."""
    return described(QgsProcessingParameterString(name, title, optional=True), help_text, advanced)


def scheduler() -> Parameter:
    """Return SCHEDULER."""
    help_text = (
        "The address of a Dask cluster that you trust, such as tcp://10.0.0.5:8786, to compute the raster's tiles on. "
        "A layer that is too large for this machine is solved there too. Blank: this machine's cores."
    )
    return text("SCHEDULER", "Dask scheduler", help_text, advanced=True)


def date_order() -> Parameter:
    """Return DATE_ORDER."""
    help_text = "How to read text such as 5/03/2024. auto tells from the other dates, and stops if they leave it open."
    return choice("DATE_ORDER", "Order of day and month", ("auto", "day_first", "month_first"), help_text)


def whole_model() -> list[Parameter]:
    """Return all that describes the model of Automatic kriging, for an algorithm that makes no raster."""
    values = [transform(), error_model(), *error_fields(), *treatment()]
    return [*model(), target_crs(), *drift(), *values, *solving(), barriers(), *secondaries()]
