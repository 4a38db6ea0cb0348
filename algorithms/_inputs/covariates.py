"""The covariates of a run, as the columns that the core takes."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ...kriging_core import Classes, KrigingError, Monitor
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .._spatial.sampling import bands_of, read_bands
from .codes import without_codes

_STACKS = ("COVARIATES", "CLASS_COVARIATES")
_MOST_COVARIATES = 500  # as in the core, which would refuse more only after they were read
_USUAL = 1000
_MOST_NAMED = 10  # classes without a point


class Covariates:
    """The fields of COVARIATE_FIELDS, and every band of COVARIATES and CLASS_COVARIATES, in that order."""

    def __init__(self, run: Run, crs: QgsCoordinateReferenceSystem) -> None:
        self._run = run
        self._fields = run.names("COVARIATE_FIELDS")
        self._classes = list[Classes]()
        stacks: list[list[QgsRasterLayer]] = [
            run.read("LayerList", name) if run.given(name) else [] for name in _STACKS
        ]
        numeric, coded = stacks
        if (count := len(self._fields) + sum(layer.bandCount() for layer in (*numeric, *coded))) > _MOST_COVARIATES:
            raise KrigingError(
                "There are {count:,} covariates, counting each band, and the limit is {most_covariates}. Give fewer.",
                count=count,
                most_covariates=_MOST_COVARIATES,
            )
        self._numeric, self._coded = bands_of(run, numeric, crs), bands_of(run, coded, crs)
        self._unknown: list[set[float]] = [set() for _ in self._coded]  # the codes that were warned of
        self._usual = np.zeros((0, 0))  # of the values at the points
        self._ranges = np.zeros((2, 0))
        self._beyond = 0
        self._counted = 0

    @property
    def names(self) -> list[str]:
        """The name of each column."""
        coded = zip(self._coded, self._classes)
        classes = [f"{band.name} = {code:.10g}" for band, known in coded for code in known.codes[1:]]
        return [*self._fields, *(band.name for band in self._numeric), *classes]

    @property
    def share_beyond(self) -> float | None:
        """The share of the targets so far that have a covariate outside its range at the points."""
        return self._beyond / self._counted if self._counted and self._ranges.size else None

    @property
    def can_be_mapped(self) -> bool:
        """Whether they are known everywhere, as fields are not."""
        return not self._fields

    def learn(self, points: Floats, fields: Floats | None, monitor: Monitor) -> Floats:
        """Find the classes of the points that have all their covariates, and return the columns of all the points."""
        table = self._read(points, fields, monitor)
        covered = np.isfinite(table).all(axis=1)
        self._classes = []
        if not covered.any():
            raise KrigingError("No point has a value in all the COVARIATES. Check their extents and their CRS.")
        for raster, codes in zip(self._coded, table[covered, table.shape[1] - len(self._coded) :].T):
            try:
                self._classes.append(Classes(codes))
            except KrigingError as error:
                raise KrigingError(
                    "{name!r} cannot serve among CLASS_COVARIATES. {cause}", name=raster.name, cause=error.message
                ) from None
            if len(self._classes[-1].codes) == 1:
                self._run.warn(
                    tr(
                        "Every point lies in class {codes:.10g} of {name!r}, so that tells nothing.",
                        codes=codes[0],
                        name=raster.name,
                    )
                )
        numeric = table[covered, : table.shape[1] - len(self._coded)]
        self._ranges = np.array([numeric.min(axis=0, initial=np.inf), numeric.max(axis=0, initial=-np.inf)])
        self._beyond = self._counted = 0
        return self._columns(table)

    def at(self, points: Floats, monitor: Monitor, fields: Floats | None = None) -> Floats:
        """Return the columns, with NaN for NoData, outside a raster, and in a class that no point lies in."""
        table = self._read(points, fields, monitor)
        (low, high) = self._ranges
        numeric = table[:, : self._ranges.shape[1]]
        is_known = np.isfinite(table).all(axis=1)
        self._beyond += int(np.sum(is_known & (((numeric < low) | (numeric > high)) & (low < high)).any(axis=1)))
        self._counted += int(is_known.sum())
        return self._columns(table)

    def _read(self, points: Floats, fields: Floats | None, monitor: Monitor) -> Floats:
        table = read_bands([*self._numeric, *self._coded], points, monitor)
        for column, band in enumerate(self._numeric):
            usual = self._usual[:, column] if len(self._usual) else None
            table[:, column] = without_codes(self._run, table[:, column], repr(band.name), usual, band.source.vouched)
        if not len(self._usual):
            self._usual = table[:: len(table) // _USUAL + 1]
        return table if fields is None else np.hstack([fields, table])

    def _columns(self, table: Floats) -> Floats:
        if not self._coded:
            return table
        parts = [table[:, : table.shape[1] - len(self._coded)]]
        for raster, classes, unknown, codes in zip(
            self._coded, self._classes, self._unknown, table[:, parts[0].shape[1] :].T
        ):
            if len(classes.codes) == 1:
                continue
            parts.append(classes.columns(codes))
            for code in np.setdiff1d(codes[np.isfinite(codes)], classes.codes):
                if len(unknown) < _MOST_NAMED and code not in unknown:
                    unknown.add(code)
                    self._run.warn(
                        tr(
                            "No point lies in class {code:.10g} of {name!r}, so its mean is unknown and it is left "
                            "empty. Merge it with a class that is like it.",
                            code=code,
                            name=raster.name,
                        )
                    )
        return np.hstack(parts)
