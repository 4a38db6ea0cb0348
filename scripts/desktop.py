"""Runs inside the QGIS desktop: starts the plugin, calls the ``main`` of the file SCRIPT, and records its result."""

from __future__ import annotations

import json
import os
import runpy
import sys
import time
import traceback
from pathlib import Path
from typing import Any, Callable

import qgis.utils
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QEvent, QTimer


class Desktop:
    """What a script needs. ``errors`` are those that Python raised in an event, where QGIS would only show them."""

    def __init__(self) -> None:
        self.folder, self.iface, self.errors = Path(os.environ["FOLDER"]), qgis.utils.iface, list[str]()
        sys.excepthook = lambda *error: self.errors.append("".join(traceback.format_exception(*error)))

    def start_plugin(self) -> Any:
        """Load and start the plugin, and return it."""
        qgis.utils.loadPlugin("fast_kriging")
        qgis.utils.startPlugin("fast_kriging")
        return qgis.utils.plugins["fast_kriging"]

    def wait(self, done: Callable[[], object] | float) -> None:
        """Handle events until something is done, or for some seconds."""
        deadline = time.monotonic() + (90.0 if callable(done) else done)
        while not (callable(done) and done()) and time.monotonic() < deadline and not self.errors:
            QgsApplication.processEvents()
            QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            time.sleep(0.005)
        if self.errors or (callable(done) and not done()):
            raise RuntimeError("\n".join(self.errors) or "It did not happen in time.")

    def shoot(self, widget: Any, name: str) -> None:
        """Save a picture of a widget."""
        self.wait(0.1)
        widget.grab().save(str(self.folder / f"{name}.png"))


def main() -> None:
    """Run the script, and end QGIS."""
    desktop = Desktop()
    try:
        seen = runpy.run_path(os.environ["SCRIPT"])["main"](desktop)
    except Exception:
        seen = traceback.format_exc()
    (desktop.folder / "seen.json").write_text(json.dumps(seen))
    os._exit(0)


QTimer.singleShot(0, main)
