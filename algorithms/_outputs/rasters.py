"""Rasters, written tile by tile."""

from __future__ import annotations

import contextlib
import glob
import math
import shutil
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal

from ...kriging_core import Grid as Targets
from ...kriging_core import KrigingError, Monitor
from ...kriging_core.machine import cores
from .._framework.arrays import Floats
from .._framework.formats import (
    MANY_BANDS,
    check_tiles,
    convert,
    driver_for,
    gdal_errors,
    holds,
    holds_others,
    raster_drivers,
)
from .._framework.run import Run
from .._framework.staging import hidden_folder, replacing_others
from .._inputs.last_axis import Levels
from .._spatial.grid import MOST_CELLS, Grid
from .legend import class_colour

# With the floating-point predictor, higher levels save 2% of the size for twice the time.
_GEOTIFF = ["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1", "BIGTIFF=IF_SAFER", "INTERLEAVE=BAND"]
TILE = Targets.TILE
_TRIED = 4  # cells on a side
_SAMPLED = 100_000  # cells, about
_LEAST_BYTES_PER_CELL = 0.5  # no map that varies packs smaller


@dataclass(frozen=True)
class Bands:
    """A band for each of the ``names``, at each of any ``levels``.

    A stored number times ``scale``, plus ``offset``, is the value. A band of codes has the names of its ``classes``,
    and is stored as whole numbers if it ``has_palette``.
    """

    levels: Levels | None = None
    scale: float = 1.0
    offset: float = 0.0
    names: tuple[str, ...] = ("",)
    classes: dict[int, str] = field(default_factory=dict)
    has_palette: bool = False

    @property
    def no_data(self) -> float:
        """The value of an empty cell."""
        return math.nan if not self.has_palette else 255.0 if max(self.classes) < 255 else 65535.0

    @property
    def count(self) -> int:
        """The number of bands."""
        return len(self.names) * (len(self.levels.values) if self.levels else 1)

    def describe(self, index: int, band: Any) -> None:
        """Set the properties of one of GDAL's bands."""
        band.SetNoDataValue(self.no_data)
        if self.has_palette:
            table = gdal.ColorTable()
            for index_of, code in enumerate(self.classes):
                table.SetColorEntry(code, class_colour(index_of))
            band.SetColorTable(table)
        if self.classes:
            band.SetCategoryNames([self.classes.get(code, "") for code in range(max(self.classes) + 1)])
        if (self.scale, self.offset) != (1.0, 0.0):
            band.SetScale(self.scale)
            band.SetOffset(self.offset)
        level = index // len(self.names)
        name = self.names[index % len(self.names)]
        band.SetDescription(", ".join(filter(None, [self.levels.labels[level] if self.levels else "", name])))
        if self.levels:
            band.SetMetadataItem(self.levels.name, self.levels.labels[level])


@dataclass(frozen=True)
class RasterFile:
    """Where the parameter ``name`` is written until it is whole, with the ``span`` of its values and a ``sample``.

    Each band gets any ``unit`` and ``title``. A failure to write passes through the block that ``naming`` returns.
    """

    name: str
    path: Path
    driver: str
    unit: str = ""
    title: str = ""
    naming: Callable[[], contextlib.AbstractContextManager[None]] = contextlib.nullcontext
    span: list[float] = field(default_factory=lambda: [math.nan, math.nan])
    sample: list[Floats] = field(default_factory=list)

    def check(self, grid: Grid, data_type: str, bands: int = 1, packed: float = _LEAST_BYTES_PER_CELL) -> None:
        """Refuse what is sure to fail, before the long work. A cell is ``packed`` into at least so many bytes."""
        if not holds(self.driver, data_type):
            raise KrigingError(
                "These values need {data_type}, which {driver} lacks. Give {name} a .tif name.",
                data_type=data_type,
                driver=self.driver,
                name=self.name,
            )
        if bands > 1 and self.driver not in MANY_BANDS:
            raise KrigingError(
                "{driver} cannot hold {bands:,} bands. Give {name} a .tif name.",
                driver=self.driver,
                bands=bands,
                name=self.name,
            )
        if bands * grid.rows * grid.columns > MOST_CELLS:
            raise KrigingError(
                "The raster would have {bands:,} bands of {columns:,} by {rows:,} cells. The limit is {most_cells:,} "
                "cells in all. Raise PIXEL_SIZE, or ask for fewer bands.",
                bands=bands,
                columns=grid.columns,
                rows=grid.rows,
                most_cells=MOST_CELLS,
            )
        needed = packed * bands * grid.rows * grid.columns
        free = shutil.disk_usage(self.path.parent).free
        if needed > free:
            raise KrigingError(
                "The raster needs at least {needed:,.1f} MB, and the disk has {free:,.1f} MB free. Make room, choose "
                "another {name}, or raise PIXEL_SIZE.",
                needed=needed / 1000000.0,
                free=free / 1000000.0,
                name=self.name,
            )
        if self.driver != "GTiff":
            self._try_format(grid, data_type, min(bands, 2))

    def _try_format(self, grid: Grid, data_type: str, bands: int) -> None:
        """Write a corner of the grid. What a driver cannot store differs from one version of GDAL to the next."""
        corner = replace(grid, columns=min(grid.columns, _TRIED), rows=min(grid.rows, _TRIED))
        values = np.arange(float(corner.rows * corner.columns)).reshape(corner.rows, corner.columns)
        with hidden_folder(self.path.parent) as folder:
            trial = RasterFile(self.name, folder / self.path.name, self.driver)
            try:
                with trial.open(corner, data_type, {}, Monitor(), Bands(names=("",) * bands)) as write:
                    for band in range(bands):
                        write(band, slice(0, corner.rows), slice(0, corner.columns), values)
            except OSError as error:
                raise KrigingError(
                    "GDAL cannot write {driver} here ({error}). Check the disk, or give {name} a .tif name.",
                    driver=self.driver,
                    error=error,
                    name=self.name,
                ) from None

    @contextlib.contextmanager
    def open(
        self, grid: Grid, data_type: str, metadata: dict[str, str], monitor: Monitor, bands: Bands | None = None
    ) -> Iterator[Callable[[int, slice, slice, Any], None]]:
        """Yield the function that writes the values of a band's rows and columns."""
        bands = bands or Bands()
        step = (bands.count * grid.rows * grid.columns // _SAMPLED) | 1  # odd, so that it falls in every column
        geotiff = self.path if self.driver == "GTiff" else self.path.with_name(f"tiles of {self.path.name}.tif")
        options = [*_GEOTIFF, f"BLOCKXSIZE={TILE}", f"BLOCKYSIZE={TILE}", f"NUM_THREADS={cores()}"]
        is_real = data_type.startswith("Float") and not bands.classes
        options = [option for option in options if is_real or not option.startswith("PREDICTOR")]
        with self.naming(), gdal_errors():
            kind = gdal.GetDataTypeByName(data_type)
            raster = gdal.GetDriverByName("GTiff").Create(
                str(geotiff), grid.columns, grid.rows, bands.count, kind, options
            )

        def write(level: int, rows: slice, columns: slice, values: Floats) -> None:
            self.span[:] = (
                np.fmin.reduce(values, None, initial=self.span[0]),
                np.fmax.reduce(values, None, initial=self.span[1]),
            )
            self.sample.append(values.ravel()[::step].astype(np.float64) * bands.scale + bands.offset)
            with self.naming(), gdal_errors():
                band = raster.GetRasterBand(level + 1)
                band.WriteArray(values, columns.start, rows.start)
                if max(values.shape) >= TILE or (rows.stop, columns.stop) == (grid.rows, grid.columns):
                    band.FlushCache()  # or GDAL's cache would grow with the raster

        try:
            raster.SetGeoTransform(grid.geotransform())
            if grid.crs.isValid():
                raster.SetProjection(grid.crs.toWkt(type(grid.crs).WktVariant.WKT_PREFERRED_GDAL))
            raster.SetMetadata(metadata)
            for level in range(bands.count):
                bands.describe(level, band := raster.GetRasterBand(level + 1))
                if self.unit:
                    band.SetUnitType(self.unit)
                if self.title:
                    band.SetMetadataItem("TITLE", self.title)
            yield write
        finally:
            with self.naming(), gdal_errors():
                raster = None  # GDAL closes a file with its last reference, and a traceback would keep one
        with self.naming():
            check_tiles(geotiff)
            if geotiff != self.path:
                self._convert_from(geotiff, monitor)

    def _convert_from(self, geotiff: Path, monitor: Monitor) -> None:
        if not convert(geotiff, self.path, self.driver, monitor):
            raise KrigingError(
                "GDAL cannot store this raster faithfully as {driver}. Give {name} a .tif name.",
                driver=self.driver,
                name=self.name,
            )
        for file in self.path.parent.glob(f"{glob.escape(geotiff.name)}*"):
            file.unlink()


@contextlib.contextmanager
def raster_files(run: Run) -> Iterator[list[RasterFile]]:
    """Yield the files of the rasters that are asked for, which reach their destinations when the run ends well."""
    with contextlib.ExitStack() as stack:
        outputs = run.algorithm.destinationParameterDefinitions()
        names = filter(run.given, (one.name() for one in outputs if one.type() == "rasterDestination"))
        yield [stack.enter_context(_raster_file(run, name)) for name in names]


@contextlib.contextmanager
def _raster_file(run: Run, name: str) -> Iterator[RasterFile]:
    destination = run.destination(name, run.read("OutputLayer", name))
    driver = driver_for(destination)
    if hasattr(run.algorithm, "parameterAsOutputRasterFormat"):  # in QGIS 4, an output may name its format
        chosen = run.read("OutputRasterFormat", name)
        driver = chosen if driver and chosen in ("COG", *raster_drivers().values()) else driver
    if driver is None:
        raise KrigingError(
            "{suffix!r} is not a raster format for real numbers. Give {name} a .tif name.",
            suffix=destination.suffix,
            name=name,
        )
    with run.staging.staged(destination, name) as path:
        if holds_others(destination, is_raster=True):
            raise replacing_others(name, destination)
        unit = "" if name == "OUTPUT_PROBABILITY" or run.algorithm.name() == "indicatorkriging" else run.text("UNIT")
        yield RasterFile(name, path, driver, unit, run.text("TITLE"), lambda: run.staging.naming(name))
