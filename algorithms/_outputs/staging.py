"""Outputs that appear whole or not at all."""

from __future__ import annotations

import contextlib
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from ...kriging_core import KrigingError

# They would describe the earlier file.
_SIDECARS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
_OF_SHAPEFILES = (".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg")


@contextlib.contextmanager
def staged(destination: Path, name: str) -> Iterator[Path]:
    """Yield a path to write in place of a parameter's destination. On success, all files beside it are moved there.

    It lies in a hidden folder on the same disk, so the move is atomic and an earlier output survives any failure.
    """
    folder = destination.absolute().parent
    if not folder.is_dir():
        raise KrigingError(f"The folder {str(folder)!r} does not exist. Create it, or choose another {name}.")
    if destination.is_dir():
        raise KrigingError(f"{str(destination)!r} is a folder. Give {name} the name of a file.")
    try:
        stage = Path(tempfile.mkdtemp(prefix=".kriging-", dir=folder))
        try:
            yield stage / destination.name
            for suffix in _SIDECARS:
                (folder / (destination.name + suffix)).unlink(missing_ok=True)
            for suffix in _OF_SHAPEFILES if destination.suffix.lower() == ".shp" else ():
                destination.with_suffix(suffix).unlink(missing_ok=True)
            for file in sorted(stage.iterdir(), key=lambda file: file.name != destination.name):
                os.replace(file, folder / file.name)
        finally:
            shutil.rmtree(stage, ignore_errors=True)
    except OSError as error:
        raise KrigingError(
            f"{str(destination)!r} cannot be written: {error.strerror or error}. Check that the folder is writable, "
            f"that the disk has room and that the file is not open, or choose another {name}."
        ) from None
