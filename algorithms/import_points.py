"""A table to a point layer."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterCrs, QgsProcessingParameterFile

from ._framework import outputs, parameters, topics
from ._framework.algorithm import Algorithm
from ._framework.run import Run


class ImportPoints(Algorithm):
    """Finds out how the table was saved, and says where that is not certain."""

    ID = "importpoints"
    TITLE = "Import points"
    GROUP = topics.PREPARING
    TAGS = ("csv", "xyz", "txt", "text", "table", "delimited", "import", "excel", "xlsx", "ods", "coordinates")
    PAGE = "input"
    HELP = (
        "Use this when your measurements are in a table and not yet in a layer. It makes points from a CSV file, an "
        "XYZ file from an instrument, or an XLSX or ODS workbook.\n"
        "The encoding, the delimiter, the decimal mark, the dates, any title and the coordinate columns are "
        "recognised. Where the file can be read in two ways, the log says so and names the setting that settles it.\n"
        "The columns of a table without a header are named field_1, field_2 and so on."
    )

    def declare(self) -> None:
        table = QgsProcessingParameterFile("INPUT", "Table")
        self.add(parameters.described(table, "A text file or a workbook, with a row for each point."))
        help_text = "The name of a workbook's sheet, or its number from 1. Blank: the first with coordinates."
        self.add(parameters.text("SHEET", "Sheet", help_text))
        self.add(
            parameters.text(
                "X_FIELD",
                "X column",
                "The name of the column with the longitude or easting, or its number from 1. Blank: recognised.",
            ),
            parameters.text(
                "Y_FIELD",
                "Y column",
                "The name of the column with the latitude or northing, or its number from 1. Blank: recognised.",
            ),
        )
        crs = QgsProcessingParameterCrs("CRS", "CRS of the coordinates", optional=True)
        self.add(parameters.described(crs, "Blank: WGS 84 for columns named as longitude and latitude, and else none."))
        self.add(
            parameters.text("ENCODING", "Encoding", "Such as cp1250. Blank: UTF-8, UTF-16 or cp1252.", advanced=True),
            parameters.choice(
                "DELIMITER",
                "Delimiter",
                ("auto", "tab", "semicolon", "bar", "comma", "space"),
                "What parts the cells. space stands for any run of spaces and tabs.",
            ),
            parameters.choice(
                "DECIMAL_MARK",
                "Decimal mark",
                ("auto", "point", "comma"),
                "How to read the likes of 1,234. auto tells from the other numbers, and says if they leave it open.",
            ),
            parameters.date_order(),
            outputs.layer_output("Points", "The rows that have both coordinates, with all their columns."),
            QgsProcessingOutputNumber("POINTS_USED", "Points imported"),
            QgsProcessingOutputNumber("POINTS_SKIPPED", "Rows skipped"),
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ._pipelines.import_table import import_points

        return import_points(run)
