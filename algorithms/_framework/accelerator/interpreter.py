"""The Python that QGIS runs on, as a program. Inside QGIS, ``sys.executable`` may be QGIS itself."""

from __future__ import annotations

import contextlib
import os
import queue
import shutil
import subprocess  # nosec B404: it starts only Python, and never through a shell
import sys
import sysconfig
import threading
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ....kriging_core import KrigingError, Monitor

_IDENTITY = "import sys, sysconfig; print(sys.implementation.cache_tag, sysconfig.get_platform())"
_PATIENCE = 0.1  # seconds between looks at Cancel


class Outcome(NamedTuple):
    """Whether a program ended well, and what it printed."""

    succeeded: bool
    lines: list[str]


def find_python(monitor: Monitor) -> Path:
    """Return an interpreter of the same version and build as the one inside QGIS."""
    for candidate in dict.fromkeys(_candidates()):
        if candidate.is_file() and candidate.name.lower().startswith("python"):
            answer = call([candidate, "-c", _IDENTITY], monitor.quiet()).lines
            if f"{sys.implementation.cache_tag} {sysconfig.get_platform()}" in answer:
                return candidate
    raise KrigingError(
        "The Python program of this QGIS (version {version}) cannot be found. Install numba with the package manager "
        "that installed QGIS.",
        version=sysconfig.get_python_version(),
    )


def _candidates() -> Iterator[Path]:
    names = f"python{sysconfig.get_python_version()}", "python3", "python", "python.exe", "python3.exe"
    program = Path(sys.executable or "")
    yield program
    # OSGeo4W and Linux; then the bundles of macOS, and their wrapper.
    for folder in (Path(sys.exec_prefix), program.parent):
        yield from (folder / part / name for part in ("", "bin") for name in names)
    yield from (Path(found) for found in map(shutil.which, names) if found)


def call(
    command: Sequence[object], monitor: Monitor, path: Sequence[object] = (), scratch: Path | None = None
) -> Outcome:
    """Run a program with folders put on Python's ``path``, and log each line. Cancel ends it."""
    environment = {**os.environ, "PYTHONUNBUFFERED": "1", "PYTHONIOENCODING": "utf-8"}
    environment.update({"PYTHONPATH": os.pathsep.join(map(str, path))} if path else {})
    environment.update({"TMPDIR": str(scratch)} if scratch else {})
    try:
        process = subprocess.Popen(  # nosec B603
            list(map(str, command)),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            env=environment,
            encoding="utf-8",
            errors="replace",
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except OSError as error:
        return Outcome(False, [str(error)])
    waiting: queue.Queue[str | None] = queue.Queue()

    def listen() -> None:
        with process:
            for line in process.stdout or ():
                waiting.put(line.strip())
        waiting.put(None)

    threading.Thread(target=listen, daemon=True).start()
    lines: list[str] = []
    try:
        while True:
            line: str | None = ""
            with contextlib.suppress(queue.Empty):
                line = waiting.get(timeout=_PATIENCE)
            if line is None:
                return Outcome(process.returncode == 0, lines)
            lines += [line] if line else []
            monitor.report(len(lines) / (len(lines) + 6.0), line)
    finally:
        process.kill()
        process.wait()
