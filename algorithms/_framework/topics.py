"""The order of the toolbox's groups, and of a dialog's advanced parameters."""

from __future__ import annotations

# QGIS sorts the groups by name.
MAPS = "1 Make a map"
TERRAIN = "2 Terrain and volumes"
AREAS = "3 Answers for areas"
CHECKING = "4 Check a map"
PREPARING = "5 Prepare data"
OTHER_MAPS = "6 Other kinds of map"
TEXTBOOK = "7 Textbook kriging"
EXAMPLES = "8 Example models"
INSTALLATION = "9 Installation"

_TOPICS = {
    "The report": "UNIT TITLE AUTHOR THRESHOLD PERCENTILES",
    "Lines as data": "LINES LINES_FIELD LINES_VALUE CONTOURS BREAKLINES BREAKLINES_FIELD",
    "The values": "PERIOD TOTAL NODATA MINIMUM MAXIMUM NON_DETECTS NEGATIVE_LIMITS OUTLIERS ERROR_FIELD TESTED_FIELD "
    "EXPOSURE_FIELD DATE_ORDER",
    "The raster": "PIXEL_SIZE PIXEL_UNIT MASK AREA EXTENT TARGET_CRS TEMPLATE BLOCK EXACT",
    "Other data": "BARRIERS TREND COVARIATES CLASS_COVARIATES COVARIATE_FIELDS COVARIATE_MODEL "
    "SECONDARY_FIELDS SECONDARY SECONDARY_FIELD SECONDARY_RASTER",
    "The model": "TRANSFORM ERROR_MODEL MODEL NUGGET SILL RANGE AZIMUTH RATIO Z_RANGE TIME_RANGE VARIOGRAM",
    "The computation": "METHOD TOLERANCE TAPER TAPER_RANGE NEIGHBOURS RADIUS SEED SCHEDULER",
}
_TOPIC_OF = {name: topic for topic, names in _TOPICS.items() for name in names.split()}
_PLACES = {name: place for place, name in enumerate(_TOPIC_OF)}


def topic_of(name: str) -> str | None:
    """Return the heading over an advanced parameter. One that belongs to a single algorithm may have none."""
    return _TOPIC_OF.get(name)


def place_of(name: str) -> int:
    """Return where an advanced parameter stands. Those without a topic come first."""
    return _PLACES.get(name, -1)
