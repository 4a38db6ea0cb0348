"""The manual's pages for a browser, which needs no network to show them."""

from __future__ import annotations

import html
import re
import textwrap
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QTextDocument

from .language import language

_DOCS = Path(__file__).parents[2] / "docs"
_STYLE = """<meta charset="utf-8"><style>
body { font: 16px/1.5 system-ui, sans-serif; color: #1c2733; max-width: 78em; margin: 2em auto; padding: 0 1em }
nav { float: left; width: 14em; font-size: 14px } nav a, nav b { display: block } nav b { margin-top: .8em }
main { margin-left: 15em } p { margin: .6em 0 } img { max-width: 100% }
pre { background: #f4f6f8; padding: .7em; white-space: pre-wrap }
table { border-collapse: collapse } td { padding: 0 .6em; border: 1px solid #d5dbe1; vertical-align: top }
</style>"""
_CODE = re.compile(r"^```\w*\n(.*?)^```$|(?<=\n\n)((?:^    [^\n]*\n)+)", re.MULTILINE | re.DOTALL)


def own_folder() -> Path:
    """Return the plugin's folder in the user's profile."""
    return Path(QgsApplication.qgisSettingsDirPath(), "fast_kriging")


def page_address(name: str) -> str:
    """Return the address of a page, in the user's language if it has been translated.

    In the desktop the manual is first made into HTML, where it is out of date.
    """
    if (_DOCS / f"{name}-{language()}.md").exists():
        name = f"{name}-{language()}"
    source = _DOCS / f"{name}.md"
    folder = own_folder() / "manual"
    if qgis.utils.iface is None:
        return source.as_uri()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        pages = list(_DOCS.glob("*.md"))
        changed = max(max(page.stat().st_mtime, page.stat().st_ctime) for page in pages)
        for page in pages:
            made = folder / f"{page.stem}.html"
            if not made.exists() or made.stat().st_mtime < changed:
                made.write_text(as_html(page), encoding="utf-8")
    except OSError:
        return source.as_uri()
    return (folder / f"{name}.html").as_uri()


def as_html(page: Path) -> str:
    """Return a page beside the manual's contents. Qt 5 marks no code blocks, so they are set aside meanwhile."""
    blocks: list[str] = []

    def set_aside(match: re.Match[str]) -> str:
        blocks.append(f"<pre>{html.escape(textwrap.dedent(match[1] or match[2]))}</pre>")
        return f"CODEBLOCK{len(blocks) - 1}\n"

    text = page.read_text(encoding="utf-8")
    document = QTextDocument()
    document.setMarkdown(_CODE.sub(set_aside, text))
    body = document.toHtml().split("<body", 1)[1].split(">", 1)[1].rsplit("</body>", 1)[0]
    body = re.sub(r'(<(?:p|td|table|li)\b[^>]*?) style="[^"]*"', r"\1", body)
    body = re.sub(r'href="([\w-]+)\.md', r'href="\1.html', body).replace('src="', f'src="{_DOCS.as_uri()}/')
    body = re.sub(r"<(h[1-4])\b[^>]*>(.*?)</\1>", _with_anchor, body)
    body = re.sub(r"<p>CODEBLOCK(\d+)</p>", lambda match: blocks[int(match[1])], body)
    title = html.escape(text.partition("\n")[0].lstrip("# "))
    head = f"<head>{_STYLE}<title>{title} - Fast Kriging</title></head>"
    return f"<!DOCTYPE html><html>{head}<body><nav>{_contents()}</nav><main>{body}</main></body></html>"


def _with_anchor(heading: re.Match[str]) -> str:
    words = html.unescape(re.sub(r"<[^>]*>", "", heading[2])).lower()
    anchor = re.sub(r"[^\w -]", "", words).replace(" ", "-")
    return f'<{heading[1]} id="{anchor}">{heading[2]}</{heading[1]}>'


def _contents() -> str:
    """Return the headings and the links of the index."""
    index = (_DOCS / "index.md").read_text(encoding="utf-8")
    entries = re.findall(r"^## (.*)|^- \[(.*?)\]\(([\w-]+)\.md\)", index, re.MULTILINE)
    links = (f"<b>{part}</b>" if part else f'<a href="{name}.html">{title}</a>' for part, title, name in entries)
    return '<a href="index.html">Fast Kriging: contents</a>' + "".join(links)
