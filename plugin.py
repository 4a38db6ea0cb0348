"""Registration with QGIS."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from .algorithms.provider import FastKrigingProvider

if TYPE_CHECKING:
    from .gui.actions import Actions


class FastKrigingPlugin:
    """Adds the provider to Processing and the actions to the desktop, and takes them away again."""

    def __init__(self, iface: Any = None) -> None:
        self._iface = iface
        self._provider: FastKrigingProvider | None = None
        self.actions: Actions | None = None

    def initProcessing(self) -> None:
        """Register the algorithms, and then the models that use them. This is all that qgis_process calls."""
        if self._provider is None:
            self._provider = FastKrigingProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.refreshAlgorithms()
            QgsApplication.processingRegistry().providerAdded.connect(self._reload_models)

    def _reload_models(self, provider_id: str) -> None:
        """A model that was loaded before the provider of one of its steps lacks the outputs of that step."""
        if self._provider is not None and provider_id in ("gdal", "native"):
            self._provider.refreshAlgorithms()

    def initGui(self) -> None:
        """Start in the desktop."""
        from .gui.actions import Actions

        self.initProcessing()
        self.actions = Actions(self._iface)

    def unload(self) -> None:
        """Remove all that was added."""
        if self.actions is not None:
            self.actions.remove()
            self.actions = None
        if self._provider is not None:
            QgsApplication.processingRegistry().providerAdded.disconnect(self._reload_models)
            QgsApplication.processingRegistry().removeProvider(FastKrigingProvider.ID)
            self._provider = None
