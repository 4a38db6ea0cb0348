"""The manual's pages for a browser, which needs no network to show them."""

from __future__ import annotations

import re
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QTextDocument

_DOCS = Path(__file__).parents[2] / "docs"
_STYLE = """<meta charset="utf-8"><style>
body { font: 16px/1.5 system-ui, sans-serif; color: #1c2733; max-width: 62em; margin: 2em auto; padding: 0 1em }
p { margin: .6em 0 } img { max-width: 100% } pre { background: #f4f6f8; margin: 0; white-space: pre-wrap }
table { border-collapse: collapse } td { padding: 0 .6em; border: 1px solid #d5dbe1; vertical-align: top }
</style>"""


def own_folder() -> Path:
    """Return the plugin's folder in the user's profile."""
    return Path(QgsApplication.qgisSettingsDirPath(), "fast_kriging")


def page_address(name: str) -> str:
    """Return the address of a page. In the desktop the manual is first made into HTML, where it is out of date."""
    source, folder = _DOCS / f"{name}.md", own_folder() / "manual"
    if qgis.utils.iface is None:
        return source.as_uri()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for page in _DOCS.glob("*.md"):
            made = folder / f"{page.stem}.html"
            if not made.exists() or made.stat().st_mtime < max(page.stat().st_mtime, page.stat().st_ctime):
                made.write_text(_as_html(page), encoding="utf-8")
    except OSError:
        return source.as_uri()
    return (folder / f"{name}.html").as_uri()


def _as_html(page: Path) -> str:
    document = QTextDocument()
    document.setMarkdown(page.read_text(encoding="utf-8"))
    body = document.toHtml().split("<body", 1)[1].split(">", 1)[1]
    body = re.sub(r'(<(?:p|pre|td|table|li)\b[^>]*?) style="[^"]*"', r"\1", body)
    body = re.sub(r'href="([\w-]+)\.md(#[^"]*)?"', r'href="\1.html"', body).replace('src="', f'src="{_DOCS.as_uri()}/')
    return f"<!DOCTYPE html><html><head>{_STYLE}<title>Fast Kriging</title></head><body>{body}"
