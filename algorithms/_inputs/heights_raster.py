"""A raster of heights that is read at any places: the ground over a block model, or a design."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...kriging_core import Monitor
from .._framework.arrays import Floats
from .._framework.run import Run
from .._spatial.sampling import bands_of, read_bands
from .codes import without_codes


class HeightsRaster:
    """The first band of a parameter's raster. Some ``usual`` heights help to tell a no-data code."""

    def __init__(self, run: Run, name: str, crs: QgsCoordinateReferenceSystem, usual: Floats) -> None:
        self._run = run
        self._name = name
        self._bands = bands_of(run, [run.read("RasterLayer", name)], crs)[:1]
        self._usual = usual[:: len(usual) // 1000 + 1]

    def __call__(self, places: Floats) -> Floats:
        """Return the height of the cell that holds each place, or NaN."""
        heights = read_bands(self._bands, places, Monitor(lambda *_: self._run.feedback.isCanceled()))[:, 0]
        return without_codes(self._run, heights, self._name, self._usual, self._bands[0].source.vouched)
