"""The parts of a report's page, and its file. Every text is escaped where it enters the page."""

from __future__ import annotations

import configparser
import contextlib
import datetime
import importlib.util
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from pathlib import Path

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsSettings

from ...kriging_core import KrigingError
from .._framework.labels import in_dialog_words
from .._framework.language import grouped, language, tr
from .._framework.run import Run
from .._spatial.crs import known, name_of
from .command import command_line, obstacle

_AUTHOR = "fast_kriging/author"
_STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; color: #1c2733; max-width: 62em; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.7em; margin-bottom: 0 } h2 { margin-top: 1.6em; border-bottom: 1px solid #d5dbe1 }
img { width: 100% } .note { color: #55626f } .answer { font-size: 1.15em }
.verdict { background: #eef5f9; border-left: 4px solid #2d5f8a; padding: .2em 1em }
table { border-collapse: collapse } th, td { padding: .15em .9em; text-align: left; border-bottom: 1px solid #e6eaee }
pre { background: #f4f6f8; padding: 1em; white-space: pre-wrap; overflow-wrap: anywhere; user-select: all }
@page { size: A4; margin: 18mm }
@media print {
  body { font-size: 10pt; margin: 0; padding: 0; max-width: none } th, td { padding: .1em .5em; font-size: 8.5pt }
  h2 { break-after: avoid } section, tr, pre { break-inside: avoid } thead { display: table-header-group }
}
"""


@contextlib.contextmanager
def report_file(run: Run) -> Iterator[Path | None]:
    """Yield where to write OUTPUT_REPORT, if it is wanted. It reaches its destination when the run ends well."""
    if not run.given("OUTPUT_REPORT"):
        yield None
        return
    if importlib.util.find_spec("matplotlib") is None:
        raise KrigingError("OUTPUT_REPORT needs matplotlib. On Debian, install python3-matplotlib.")
    destination = run.destination("OUTPUT_REPORT", run.read("FileOutput", "OUTPUT_REPORT"))
    with run.staging.staged(destination, "OUTPUT_REPORT") as path:
        yield path


def save_page(
    path: Path,
    run: Run,
    crs: QgsCoordinateReferenceSystem,
    title: str,
    sections: Iterable[str],
    variogram: str | None = None,
) -> None:
    """Write the sections under the title, the date and the CRS, and above the command that repeats the run."""
    system = (
        f"{name_of(crs)}, {crs.description()}" if known(crs) else tr("none, so the coordinates are taken as metres")
    )
    today = datetime.date.today().isoformat()
    made = [tr("Made on {date} with {software}. CRS: {crs}.", date=today, software=software(), crs=system)]
    if author := _author(run):
        made.insert(0, tr("Author: {author}.", author=author))
    if run.given("UNIT"):
        made.append(tr("Unit: {unit}.", unit=run.text("UNIT")))
    head = f'<meta charset="utf-8">{tag("title", title)}<style>{_STYLE}</style>'
    body = "\n".join([tag("h1", title), note(" ".join(made)), *sections, *_commands(run, variogram)])
    code = language().replace("_", "-")
    page = f'<!DOCTYPE html>\n<html lang="{code}"><head>{head}</head><body>\n{body}\n</body></html>\n'
    path.write_text(page, encoding="utf-8")


def _author(run: Run) -> str:
    """Return AUTHOR, or else the last one that was given."""
    settings = QgsSettings()
    if run.given("AUTHOR"):
        settings.setValue(_AUTHOR, run.text("AUTHOR"))
        settings.sync()
    return str(settings.value(_AUTHOR, "", str))


def remarks(run: Run) -> list[str]:
    """Return the run's advice and warnings in the words of its dialog."""
    return [in_dialog_words(run.algorithm, remark) for remark in (*run.advice, *run.warnings)]


def with_unit(run: Run, label: str) -> str:
    """Return the label of a figure or a column, with any UNIT."""
    return f"{label} ({run.text('UNIT')})" if run.given("UNIT") else label


def _commands(run: Run, variogram: str | None) -> list[str]:
    """Return the command as it was typed and, if that fits a model, the one that holds the fitted model fixed."""
    if reason := obstacle(run):
        return [tag("p", reason)]
    typed = tag("pre", command_line(run))
    if not variogram or run.given("VARIOGRAM"):
        return [tag("p", "This command repeats the run."), typed]
    return [
        tag("p", "This command repeats the run. It fits the model again, so use it for new data too."),
        typed,
        tag("p", "This command holds the model of this report fixed. Use it only to make the same result again."),
        tag("pre", command_line(run, variogram)),
    ]


def software() -> str:
    """Return the versions of the plugin and of QGIS."""
    metadata = configparser.ConfigParser()
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return tr(
        "Fast Kriging {ours} in QGIS {theirs}", ours=metadata["general"]["version"], theirs=Qgis.version().split("-")[0]
    )


def tag(name: str, text: str, kind: str = "") -> str:
    """Return an element, of any class. A heading or a paragraph is translated."""
    text = tr(text) if name in ("h2", "p", "th") else grouped(text) if name == "td" else text
    return f'<{name} class="{kind}">{escape(text)}</{name}>' if kind else f"<{name}>{escape(text)}</{name}>"


def note(text: str) -> str:
    """Return a paragraph in grey."""
    return tag("p", text, "note")


def verdict_box(paragraphs: Iterable[str]) -> str:
    """Return the box that says how far to trust the results."""
    return f'<div class="verdict">{"".join(tag("p", text) for text in paragraphs)}</div>'


def figure(title: str, address: str, caption: str) -> str:
    """Return a picture that stays on one sheet with its title and its caption."""
    return f'<section>{tag("h2", title)}<img alt="{escape(tr(title))}" src="{address}">{note(caption)}</section>'


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Return a table, whose header is repeated on each sheet."""
    head = "".join(tag("th", cell) for cell in header)
    body = "".join(f"<tr>{''.join(tag('td', cell) for cell in row)}</tr>" for row in rows)
    return f"<table><thead><tr>{head}</tr></thead>{body}</table>"
