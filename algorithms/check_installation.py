"""Checking that the plugin computes rightly on this machine."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputString

from ._framework import topics
from ._framework.algorithm import Algorithm
from ._framework.run import Run


class CheckInstallation(Algorithm):
    """Its text is what a bug report needs."""

    ID = "checkinstallation"
    TITLE = "Check this installation"
    GROUP = topics.INSTALLATION
    TAGS = ("versions", "test", "diagnose", "bug report", "setup", "numba")
    PAGE = "installing"
    HELP = (
        "Use this after installing, or when something goes wrong. It lists the versions of all that Fast Kriging "
        "stands on, and compares each way of solving with a plain dense solve.\n"
        "If something goes wrong, paste the text from the log into your bug report. It holds none of your data. With "
        "the accelerator, the first check takes a minute or two, as it compiles every method."
    )

    def declare(self) -> None:
        self.add(QgsProcessingOutputBoolean("PASSED", "Every check passed"))
        self.add(QgsProcessingOutputString("TEXT", "Text for a bug report"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ._pipelines.check_installation import check_installation

        return check_installation(run)
