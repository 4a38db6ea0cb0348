"""QGIS with a profile of its own and this checkout as its plugin, for the demo, the tests and the benchmarks."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import Any

CHECKOUT = Path(__file__).resolve().parents[1]
SYSTEM_PYTHON = Path(sys.base_prefix, "bin", "python3")  # QGIS's own, without what the virtual environment adds
# conda-forge keeps QGIS's Python packages apart from the others.
_BINDINGS = [str(path.parent) for path in Path(sys.base_prefix).glob("share/qgis/python/qgis")]
# Debian's wrapper script passes an option that the program does not know.
QGIS_PROCESS = shutil.which("qgis_process.bin", path=SYSTEM_PYTHON.parent) or "qgis_process"


class PrivateQgis:
    """Keeps all that QGIS writes in ``folder``, and lends it this Python's packages.

    With an ``archive``, that is unpacked into the profile as a user would have it, and nothing is lent.
    """

    def __init__(self, folder: Path, archive: Path | None = None) -> None:
        self.profile = folder / "profile" / "profiles" / "default"
        self.plugins = self.profile / "python" / "plugins" if archive else folder / "plugins"
        for part in (self.plugins, folder / "home", folder / "runtime"):
            part.mkdir(mode=0o700, parents=True, exist_ok=True)
        if archive:
            shutil.unpack_archive(archive, self.plugins)
        elif not (self.plugins / "fast_kriging").exists():
            (self.plugins / "fast_kriging").symlink_to(CHECKOUT)
        inherited = {key: value for key, value in os.environ.items() if not key.startswith(("XDG_", "QGIS_"))}
        inherited.update({"QGIS_PREFIX_PATH": sys.base_prefix} if _BINDINGS else {})
        self.environment = {
            **inherited,
            "HOME": str(folder / "home"),
            "XDG_RUNTIME_DIR": str(folder / "runtime"),
            "QGIS_CUSTOM_CONFIG_PATH": str(folder / "profile"),
            "QGIS_PLUGINPATH": str(self.plugins),
            "QT_QPA_PLATFORM": "offscreen",
            # QGIS finds its Python, and the processing scripts theirs, on the path.
            "PATH": f"{SYSTEM_PYTHON.parent}{os.pathsep}{os.environ.get('PATH', '')}",
            "PYTHONPATH": os.pathsep.join([*([] if archive else [sysconfig.get_path("purelib")]), *_BINDINGS]),
        }
        if archive:
            del self.environment["QGIS_PLUGINPATH"]

    def enable(self) -> PrivateQgis:
        """Switch the plugin on for qgis_process."""
        for plugin in ("fast_kriging", "processing"):
            self.call([QGIS_PROCESS, "plugins", "enable", plugin])  # fails if it is on already
        return self

    def speak(self, locale: str) -> None:
        """Choose QGIS's language and its format of numbers, as its options do."""
        settings = self.profile / "QGIS" / "QGIS3.ini"
        settings.parent.mkdir(parents=True, exist_ok=True)
        with settings.open("a", encoding="utf-8") as file:
            file.write(f"\n[locale]\noverrideFlag=true\nuserLocale={locale}\nglobalLocale={locale}\n")

    def call(self, command: list[str]) -> subprocess.CompletedProcess[str]:
        """Run a command in this profile."""
        return subprocess.run(command, env=self.environment, capture_output=True, text=True, check=False)

    def in_desktop(self, script: Path, folder: Path) -> Any:
        """Run a script in the desktop, under Xvfb. Return what it leaves in seen.json, in the folder FOLDER."""
        self.environment.update(QT_QPA_PLATFORM="xcb", FOLDER=str(folder), SCRIPT=str(script))
        desktop = [shutil.which("qgis.bin", path=SYSTEM_PYTHON.parent) or "qgis", "--nologo", "--noversioncheck"]
        screen = ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24", "timeout", "240"]
        finished = self.call([*screen, *desktop, "--code", str(CHECKOUT / "scripts" / "desktop.py")])
        if not (folder / "seen.json").exists():
            raise RuntimeError(f"The desktop failed:\n{finished.stderr[-3000:]}")
        return json.loads((folder / "seen.json").read_text())

    def run(self, algorithm: str, **parameters: object) -> dict[str, Any]:
        """Run an algorithm or a model through qgis_process, and return its results."""
        finished = self.call(command_for(algorithm, **parameters))
        if finished.returncode:
            raise RuntimeError(f"qgis_process failed:\n{finished.stderr}\n{finished.stdout[-3000:]}")
        return dict(json.loads(finished.stdout)["results"])


def command_for(algorithm: str, **parameters: object) -> list[str]:
    """Return the qgis_process command line."""
    return [QGIS_PROCESS, "run", algorithm, "--json", "--", *(f"{key}={value}" for key, value in parameters.items())]
