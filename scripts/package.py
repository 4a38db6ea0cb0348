"""Write the plugin's zip and the core's wheel."""

from __future__ import annotations

import configparser
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from .private_qgis import CHECKOUT

_PLUGIN = (
    "metadata.txt",
    "__init__.py",
    "plugin.py",
    "LICENSE",
    "README.md",
    "algorithms/**/*.py",
    "kriging_core/**/*.py",
    "kriging_core/**/*.cu",
    "icons/*.svg",
    "models/*.model3",
    "docs/*.md",
    "docs/images/*.png",
)


def write_zip(folder: Path) -> Path:
    """Write the zip for "Install from ZIP". The same sources give the same bytes."""
    metadata = configparser.ConfigParser()
    metadata.read(CHECKOUT / "metadata.txt", encoding="utf-8")
    path = folder / f"fast_kriging-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for file in sorted(file for pattern in _PLUGIN for file in CHECKOUT.glob(pattern)):
            entry = zipfile.ZipInfo(f"fast_kriging/{file.relative_to(CHECKOUT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
    return path


def write_wheel(folder: Path) -> Path:
    """Write the wheel. It is built from a copy, as setuptools would pack what an earlier build left behind."""
    with tempfile.TemporaryDirectory() as copy:
        shutil.copytree(CHECKOUT / "kriging_core", Path(copy, "kriging_core"), ignore=lambda *_: ["__pycache__"])
        for name in ("pyproject.toml", "LICENSE"):
            shutil.copy(CHECKOUT / name, copy)
        subprocess.run([sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "-w", copy, copy], check=True)
        (wheel,) = Path(copy).glob("*.whl")
        return Path(shutil.copy(wheel, folder))


if __name__ == "__main__":
    (dist := CHECKOUT / "dist").mkdir(exist_ok=True)
    print(f"Wrote {write_zip(dist)}\nWrote {write_wheel(dist)}")
