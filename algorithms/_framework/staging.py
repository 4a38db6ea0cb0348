"""A run's outputs, which appear all together and whole, or not at all."""

from __future__ import annotations

import contextlib
import os
import shutil
import time
import uuid
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from qgis.PyQt.QtCore import QLockFile

from ...kriging_core import KrigingError

# They would describe the earlier file.
_SIDECARS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
_OF_SHAPEFILES = (".shx", ".dbf", ".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg")
_PREFIX, _LOCK, _EARLIER = ".kriging-", ".lock", ".earlier"
_UNLOCKED = 3600.0  # seconds without a change, after which a hidden folder that has no lock is nobody's


class _Output(NamedTuple):
    name: str
    destination: Path
    stage: Path


class Staging(contextlib.ExitStack):
    """Outputs are written in hidden folders beside them, which go with the block. `commit` moves them into place."""

    def __init__(self) -> None:
        super().__init__()
        self._outputs: list[_Output] = []
        self._inputs: dict[Path, str] = {}

    def protect(self, inputs: Mapping[Path, str]) -> None:
        """Refuse from now on to replace some files, each of which is given with the parameter that reads it."""
        self._inputs.update(inputs)

    @contextlib.contextmanager
    def staged(self, destination: Path, name: str) -> Iterator[Path]:
        """Yield a path to write in place of a parameter's destination. All files beside it go with it."""
        destination = destination.absolute()
        if not destination.parent.is_dir():
            raise KrigingError(
                "The folder {path!r} does not exist. Create it, or choose another {name}.",
                path=str(destination.parent),
                name=name,
            )
        if destination.is_dir():
            raise KrigingError(
                "{path!r} is a folder. Give {name} the name of a file.", path=str(destination), name=name
            )
        with _naming(destination, name):
            self._check_inputs(_files_of(destination), name)
            stage = self.enter_context(hidden_folder(destination.parent))
            for file in _files_of(destination):
                _check_closed(file, name)
            self._outputs.append(_Output(name, destination, stage))
            yield stage / destination.name

    def stage_of(self, name: str) -> Path:
        """Return where a parameter's file is written until the run ends."""
        return next(output.stage / output.destination.name for output in self._outputs if output.name == name)

    def naming(self, name: str) -> contextlib.AbstractContextManager[None]:
        """Return a block whose OSError is blamed on a parameter's file, and not on the last one that was staged."""
        return _naming(next(output.destination for output in self._outputs if output.name == name), name)

    def commit(self) -> None:
        """Set the earlier files aside and move the new ones in. If one move fails, undo all the others."""
        with contextlib.ExitStack() as undo:
            for name, destination, stage in self._outputs:
                with _naming(destination, name):
                    new = [file for file in stage.iterdir() if not file.name.startswith(_LOCK)]
                    replaced = {*_files_of(destination), *(destination.with_name(file.name) for file in new)}
                    self._check_inputs(replaced, name)  # a format may write more files than the one that is named
                    (stage / _EARLIER).mkdir()
                    moves = [(file, stage / _EARLIER / file.name) for file in sorted(replaced) if file.exists()]
                    for source, target in [*moves, *((file, destination.with_name(file.name)) for file in new)]:
                        os.replace(source, target)
                        undo.callback(os.replace, target, source)
            undo.pop_all()
        for output in self._outputs:
            shutil.rmtree(output.stage / _EARLIER, ignore_errors=True)

    def _check_inputs(self, replaced: Iterable[Path], name: str) -> None:
        """Files are compared by their identity, which holds through links and in any case of the letters."""
        for file in filter(Path.exists, replaced):
            for path, reader in self._inputs.items():
                if path.exists() and file.samefile(path):
                    raise replacing_input(name, reader)


def replacing_others(output: str, destination: Path) -> KrigingError:
    """Return the error for an output whose file holds more than that output."""
    return KrigingError(
        "{path!r} holds other layers or sheets, which would be lost. Choose a new file as {output}.",
        path=str(destination),
        output=output,
    )


def replacing_input(output: str, reader: str) -> KrigingError:
    """Return the error for an output that is also an input."""
    return KrigingError(
        "{output} would replace {reader}, whose data would be lost. Give it a file of its own.",
        output=output,
        reader=reader,
    )


@contextlib.contextmanager
def hidden_folder(parent: Path) -> Iterator[Path]:
    """Yield a folder that goes with the block, and clear those that killed runs left.

    It is not made by ``mkdtemp``, whose files keep an access list for their owner alone on Windows.
    """
    for other in parent.glob(f"{_PREFIX}*"):
        with contextlib.suppress(OSError):
            _clear_if_abandoned(other)
    folder = parent / f"{_PREFIX}{uuid.uuid4().hex[:12]}"
    folder.mkdir()
    lock = _lock_of(folder)
    lock.tryLock(0)
    try:
        yield folder
    finally:
        lock.unlock()
        with contextlib.suppress(OSError):
            _remove(folder)


def _lock_of(folder: Path) -> QLockFile:
    lock = QLockFile(str(folder / _LOCK))
    lock.setStaleLockTime(0)  # it is stale only if its process is gone
    return lock


def _clear_if_abandoned(folder: Path) -> None:
    if (folder / _LOCK).exists():
        if not (lock := _lock_of(folder)).tryLock(0):
            return
        lock.unlock()
    elif time.time() - max(path.stat().st_mtime for path in (folder, *folder.iterdir())) < _UNLOCKED:
        return
    _remove(folder)


def _remove(folder: Path) -> None:
    """An earlier output that was set aside and never replaced goes back first."""
    if any(not file.name.startswith((_LOCK, _EARLIER)) for file in folder.iterdir()):
        for file in folder.glob(f"{_EARLIER}/*"):
            os.replace(file, folder.parent / file.name)
    shutil.rmtree(folder, ignore_errors=True)


def _files_of(destination: Path) -> list[Path]:
    files = [destination, *(destination.with_name(destination.name + suffix) for suffix in _SIDECARS)]
    files += [destination.with_suffix(suffix) for suffix in _OF_SHAPEFILES if destination.suffix.lower() == ".shp"]
    return [file for file in files if file.is_file()]


def _check_closed(file: Path, name: str) -> None:
    """Windows cannot move a file that is open, even onto itself. Elsewhere this does nothing."""
    try:
        os.replace(file, file)
    except PermissionError:
        raise KrigingError(
            "{path!r} is open in QGIS or in another program, so it cannot be replaced. Remove its layer from the "
            "project or close that program, or choose another {name}.",
            path=str(file),
            name=name,
        ) from None


@contextlib.contextmanager
def _naming(destination: Path, name: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise KrigingError(
            "{path!r} cannot be written: {cause}. Check that the folder is writable, that the disk has room and that "
            "the file is not open, or choose another {name}.",
            path=str(destination),
            cause=error.strerror or error,
            name=name,
        ) from None
