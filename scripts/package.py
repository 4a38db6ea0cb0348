"""Write the plugin's zip and the core's wheel."""

from __future__ import annotations

import configparser
import os
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Mapping
from pathlib import Path

from .private_qgis import CHECKOUT

# The plugin repository requires these, and only the publisher knows them.
_CONTACTS = {
    "email": (r"[^\s@]+@[^\s@]+\.[^\s@]+", "an email address"),
    "tracker": (r"https?://\S+", "a web address"),
    "repository": (r"https?://\S+", "a web address"),
    "homepage": (r"https?://\S+", "a web address"),
}
_PLUGIN = (
    "metadata.txt",
    "__init__.py",
    "plugin.py",
    "LICENSE",
    "README.md",
    "algorithms/**/*.py",
    "gui/*.py",
    "kriging_core/**/*.py",
    "kriging_core/**/*.cu",
    "icons/*.svg",
    "i18n/*.ts",
    "models/*.model3",
    "docs/*.md",
    "docs/images/*.png",
)


def write_zip(folder: Path, contacts: Mapping[str, str] | None = None) -> Path:
    """Write the zip for "Install from ZIP", with any contacts in its metadata. The same sources give the same bytes."""
    path = folder / f"fast_kriging-{_metadata()['version']}.zip"
    added = "".join(f"{name}={_checked(name, value)}\n" for name, value in (contacts or {}).items())
    with zipfile.ZipFile(path, "w") as archive:
        for file in sorted(file for pattern in _PLUGIN for file in CHECKOUT.glob(pattern)):
            entry = zipfile.ZipInfo(f"fast_kriging/{file.relative_to(CHECKOUT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            contents = file.read_bytes() + (added.encode() if file.name == "metadata.txt" else b"")
            archive.writestr(entry, contents, zipfile.ZIP_DEFLATED)
    return path


def _metadata() -> Mapping[str, str]:
    metadata = configparser.ConfigParser()
    metadata.read(CHECKOUT / "metadata.txt", encoding="utf-8")
    return metadata["general"]


def _checked(name: str, value: str) -> str:
    pattern, example = _CONTACTS[name]
    if not re.fullmatch(pattern, value):
        raise SystemExit(f"{name.upper()}={value!r} is not {example}.")
    return value.replace("%", "%%")  # QGIS reads the file with interpolation


def write_wheel(folder: Path) -> Path:
    """Write the wheel. It is built from a copy, as setuptools would pack what an earlier build left behind."""
    with tempfile.TemporaryDirectory() as copy:
        shutil.copytree(CHECKOUT / "kriging_core", Path(copy, "kriging_core"), ignore=lambda *_: ["__pycache__"])
        for name in ("pyproject.toml", "setup.py", "metadata.txt", "LICENSE"):
            shutil.copy(CHECKOUT / name, copy)
        subprocess.run([sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "-w", copy, copy], check=True)
        (wheel,) = Path(copy).glob("*.whl")
        return Path(shutil.copy(wheel, folder))


def main() -> None:
    """Write both, with the contacts that the environment or make's command line gives."""
    given = {name: os.environ.get(name.upper()) or os.environ.get(name, "") for name in _CONTACTS}
    (dist := CHECKOUT / "dist").mkdir(exist_ok=True)
    print(f"Wrote {write_zip(dist, {name: value for name, value in given.items() if value})}")
    print(f"Wrote {write_wheel(dist)}")
    if lacking := [name for name, value in given.items() if not value]:
        print(
            f"The zip lacks {', '.join(lacking)}. QGIS installs it, but the plugin repository will refuse it. For "
            "that, run: make package EMAIL=... TRACKER=... REPOSITORY=... HOMEPAGE=..."
        )


if __name__ == "__main__":
    main()
