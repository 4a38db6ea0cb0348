"""Running the algorithms through processing.run, and keeping what they logged."""

import itertools

import numpy as np
import processing
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProcessingFeedback

from scripts.layers import Raster, write_points


class Log(QgsProcessingFeedback):
    def __init__(self, cancel_at=None):
        super().__init__()
        self.lines, self.details, self.warnings, self.percentages = [], [], [], []
        self._cancel_at = cancel_at
        self.progressChanged.connect(self._moved)

    def _moved(self, percentage):
        self.percentages.append(percentage)
        if self._cancel_at is not None and percentage >= self._cancel_at:
            self.cancel()

    def pushInfo(self, text):
        self.lines.append(text)

    def pushDebugInfo(self, text):
        self.details.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


class Toolbox:
    def __init__(self, folder):
        self.folder = folder
        self._numbers = itertools.count()

    def path(self, suffix):
        return self.folder / f"file{next(self._numbers)}{suffix}"

    def layer(self, points, values, suffix=".gpkg", epsg=32633, **fields):
        return str(write_points(self.path(suffix), points, epsg, z=values, **fields))

    def raster(self, values, geotransform, epsg):
        path = str(self.path(".tif"))
        file = gdal.GetDriverByName("GTiff").Create(path, values.shape[1], values.shape[0], 1, gdal.GDT_Float64)
        file.SetGeoTransform(geotransform)
        file.SetProjection(f"EPSG:{epsg}")
        file.GetRasterBand(1).SetNoDataValue(-9999)
        file.GetRasterBand(1).WriteArray(np.nan_to_num(values, nan=-9999))
        return path

    def run(self, algorithm, log=None, **parameters):
        self.log = log or Log()
        self.results = processing.run(f"fastkriging:{algorithm}", parameters, feedback=self.log)
        return self.results

    def krige(self, layer, algorithm="ordinarykriging", **parameters):
        parameters = {"INPUT": layer, "FIELD": "z", "OUTPUT": str(self.path(".tif")), **parameters}
        return Raster(self.run(algorithm, **parameters)["OUTPUT"])

    def refusal(self, layer, **parameters):
        """Return the message of a run that must fail, and must leave nothing behind."""
        before = set(self.folder.iterdir())
        with pytest.raises(QgsProcessingException) as caught:
            self.krige(layer, **parameters)
        assert {
            path for path in set(self.folder.iterdir()) - before if not path.name.endswith(("-wal", "-shm"))
        } == set()
        assert "Traceback" not in str(caught.value)
        return str(caught.value)

    def warned(self, *words):
        return any(all(word in warning for word in words) for warning in self.log.warnings)
