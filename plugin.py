"""Registration with QGIS."""

from __future__ import annotations

from qgis.core import QgsApplication

from .algorithms.provider import FastKrigingProvider


class FastKrigingPlugin:
    """Adds the provider to Processing, and takes it away again."""

    def __init__(self) -> None:
        self._provider: FastKrigingProvider | None = None

    def initProcessing(self) -> None:
        """Register the algorithms. This is all that qgis_process calls."""
        if self._provider is None:
            self._provider = FastKrigingProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        """Start in the desktop."""
        self.initProcessing()

    def unload(self) -> None:
        """Remove the algorithms."""
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(FastKrigingProvider.ID)
            self._provider = None
