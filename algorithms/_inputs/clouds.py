"""POINT_CLOUD: the ground points of LAS, LAZ and COPC files."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...kriging_core import Cancelled, KrigingError, Monitor
from ...kriging_core.machine import require_memory
from .._framework.accelerator.cloud_readers import load_laspy
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .._spatial.crs import known, transformer
from .cloud_crs import crs_of

_GROUND = 2
_NOISE = (7, 18)
_POINTS_AT_ONCE = 500_000
_BYTES_PER_POINT = 90.0  # of those that are kept, while they are pooled


class Cloud:
    """Some files, with their ``name`` and the ``crs`` of the first that has one."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._classes = _classes_of(run)
        self._paths = list(dict.fromkeys(map(Path, run.files("POINT_CLOUD"))))
        for path in self._paths:
            if not path.is_file():
                raise KrigingError("There is no file {path!r}. Choose LAS or LAZ files as POINT_CLOUD.", path=str(path))
        self._laspy = load_laspy(run.monitor(0.0, 0.0))
        self._systems = []
        for path in self._paths:
            with self._opened(path) as reader:
                self._systems.append(crs_of(reader.header))
        self.crs = next(filter(known, self._systems), QgsCoordinateReferenceSystem())
        self.name = self._paths[0].name.partition(".")[0]

    def read(self, crs: QgsCoordinateReferenceSystem, monitor: Monitor) -> tuple[Floats, Floats]:
        """Return the places in a CRS and the heights of the wanted classes. Withheld points and noise are left out."""
        places, heights = [], []
        counts = np.zeros(256, np.int64)
        for path, own, part in zip(self._paths, self._systems, monitor.split(len(self._paths))):
            transform = transformer(self._run, own if known(own) else self.crs, crs)
            for chunk in self._chunks(path, part):
                classes = np.asarray(chunk.classification)
                is_usable = (np.asarray(chunk.withheld) == 0) & ~np.isin(classes, _NOISE)
                counts += np.bincount(classes[is_usable], minlength=len(counts))
                if (is_kept := is_usable & np.isin(classes, self._classes)).any():
                    x, y, z = (np.asarray(axis)[is_kept] for axis in (chunk.x, chunk.y, chunk.z))
                    places.append(transform(np.column_stack([x, y])))
                    heights.append(z)
                kept = int(counts[self._classes].sum())
                job = tr("Reading {count:,} points", count=kept)
                require_memory(_BYTES_PER_POINT * kept, job, "Give fewer tiles at a time.")
        if not places:
            raise KrigingError(
                "POINT_CLOUD has no points of the classes {wanted}. It has the classes {found}. Classify its ground "
                "first, or name the classes to use in CLASSES.",
                wanted=", ".join(map(str, self._classes)),
                found=", ".join(f"{one} ({counts[one]:,})" for one in np.flatnonzero(counts)) or "-",
            )
        return np.vstack(places), np.concatenate(heights)

    def _chunks(self, path: Path, monitor: Monitor) -> Iterator[Any]:
        with self._opened(path) as reader:
            done, total = 0, reader.header.point_count
            for chunk in reader.chunk_iterator(_POINTS_AT_ONCE):
                monitor.report(done / total)
                done += len(chunk)
                yield chunk
            if done < total:
                raise EOFError

    @contextlib.contextmanager
    def _opened(self, path: Path) -> Iterator[Any]:
        try:
            with self._laspy.open(path) as reader:
                yield reader
        except (Cancelled, KrigingError, MemoryError):
            raise
        except Exception:  # laspy and lazrs raise errors of many kinds for a damaged file
            raise KrigingError(
                "{path!r} cannot be read to its end. It is cut off or damaged, or is no LAS or LAZ file. Get a new "
                "copy.",
                path=str(path),
            ) from None


def _classes_of(run: Run) -> list[int]:
    words = re.findall(r"[^,;\s]+", run.text("CLASSES")) or [str(_GROUND)]
    if not all(re.fullmatch("[0-9]{1,3}", word) and int(word) < 256 for word in words):
        raise KrigingError("CLASSES must be numbers from 0 to 255, such as 2,9.")
    classes = sorted(set(map(int, words)))
    if set(classes) & set(_NOISE):
        run.warn("The classes 7 and 18 are noise, and are never used.")
    return classes
