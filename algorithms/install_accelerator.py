"""Installing numba, when the user asks for it."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputFolder, QgsProcessingOutputString

from ._framework import topics
from ._framework.algorithm import Algorithm
from ._framework.run import Run


class InstallAccelerator(Algorithm):
    """It downloads numba into the profile."""

    ID = "installaccelerator"
    TITLE = "Install the accelerator"
    GROUP = topics.INSTALLATION
    TAGS = ("numba", "install", "pip", "speed", "large", "setup")
    PAGE = "installing"
    HELP = (
        "Use this once if you map large layers, which are several times as quick with the Python package numba. It "
        "downloads about 80 MB with pip, and takes a minute or two.\n"
        "It goes into your QGIS profile, so it needs no administrator's rights and changes nothing in QGIS itself. "
        "If it fails or is cancelled, all stays as it was. Run it again after an upgrade of QGIS."
    )

    def declare(self) -> None:
        self.add(QgsProcessingOutputString("NUMBA_VERSION", "Version of numba"))
        self.add(QgsProcessingOutputFolder("FOLDER", "Where numba is"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ._framework.accelerator.installing import install

        return install(run)
