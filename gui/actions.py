"""The toolbar's button and the menu."""

from __future__ import annotations

import html
from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction

from ..algorithms._framework.algorithm import ICON
from ..algorithms._framework.dialog import open_dialog
from ..algorithms._framework.language import tr
from ..algorithms._framework.manual import page_address

if TYPE_CHECKING:
    from .window import VariogramWindow

_MENU = "Fast &Kriging"


class Actions:
    """They load nothing heavy until they are used. ``window`` is the variogram window, once it has been opened."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.window: VariogramWindow | None = None
        self._actions: list[QAction] = []
        for title, act in (
            ("Automatic kriging…", lambda: open_dialog("fastkriging:autokriging")),
            ("Variogram window…", self.open_window),
            ("Load sample data", self.load_sample),
            ("Load the guides' data", self.load_guide_data),
            ("Help", lambda: QDesktopServices.openUrl(QUrl(page_address("index")))),
        ):
            self._actions.append(
                action := QAction(QIcon(ICON) if title.endswith("…") else QIcon(), tr(title), iface.mainWindow())
            )
            action.triggered.connect(lambda _=False, act=act: self._guarded(act))
            iface.addPluginToMenu(_MENU, action)
        iface.addToolBarIcon(self._actions[1])

    def remove(self) -> None:
        """Stop any work, and take the window and the actions away."""
        if self.window is not None:
            self.window.close()
            self.window.deleteLater()
        self._iface.removeToolBarIcon(self._actions[1])
        for action in self._actions:
            self._iface.removePluginMenu(_MENU, action)
            action.deleteLater()

    def _guarded(self, act: Any) -> None:
        try:
            act()
        except ImportError as error:
            self._iface.messageBar().pushCritical(
                "Fast Kriging", tr("It needs numpy and SciPy in QGIS's Python ({error}).", error=error)
            )
        except OSError as error:
            self._iface.messageBar().pushCritical(
                "Fast Kriging", tr("The profile's folder cannot be written ({error}).", error=error)
            )

    def open_window(self) -> None:
        """Show the variogram window."""
        from .window import VariogramWindow

        self.window = self.window or VariogramWindow(self._iface, lambda: self._guarded(self.load_sample))
        self.window.show()
        self.window.raise_()

    def load_sample(self) -> None:
        """Add the sample data to the project."""
        from .sample_data import load_sample

        layer = load_sample()
        self._iface.setActiveLayer(layer)
        self._iface.zoomToActiveLayer()
        if self.window is not None and self.window.isVisible():
            self.window.layers.setLayer(layer)

    def load_guide_data(self) -> None:
        """Add the layers that the manual's guides use, and say where their files are."""
        from .sample_data import load_guide_data, sample_folder

        load_guide_data()
        self._iface.messageBar().pushInfo(
            "Fast Kriging", html.escape(tr("The guides' files are in {folder}", folder=sample_folder()))
        )
