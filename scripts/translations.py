"""Gather the English text that users see, and bring the files in i18n up to date for Qt Linguist.

A text is any string in the source that reads as words, but for those that only programs or programmers see. To begin
another language, give its code: python -m scripts.translations de
"""

from __future__ import annotations

import ast
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

CHECKOUT = Path(__file__).resolve().parents[1]
FOLDER = CHECKOUT / "i18n"
_WORDS = re.compile(r"(^|[ (“'])[A-Za-z]?[a-z]+[,.:']? \S|\S [A-Za-z]?[a-z]+([ ,.:…]|$)|^[A-Z][a-zé]+…?$")
_TRANSLATING = ("tr", "Message", "KrigingError")
# The arguments of these are names, patterns, or text for programmers. So are the values of these constants.
_CALLS = re.compile(
    r"re\.\w+|.*\b(read|_given|getattr|hasattr|TypeVar|cast|import_module|startswith|endswith|new_field|createSimple|"
    r"detail|Detail|as_numbers|GetDriverByName|holds|check|open|RuntimeError|TypeError|AssertionError|UnstableSystem|"
    r"Cancelled|logMessage|encode|split|removeprefix|removesuffix)"
)
_CONSTANTS = re.compile(r"TAGS|ID|__all__|_STYLE|_REFERENCES|_SOURCES|_UNSUITABLE|_DRIVERS|_MONTHS|_LOADED|_IDENTITY")
# These speak English to a bug report, are recognised in files, or are written to files as they are.
_FILES = re.compile(
    r"_pipelines/(self_test|check_installation)|sample_surveys|_text/(laboratory|compass|tables/(xlsx|cell_formats))|"
    r"_outputs/fields|_framework/(formats|manual)|_compiled/|warming|machine\.py|/gpu/product"
)
_NAMES = {  # of Qt's, GDAL's, matplotlib's and others' own, and the endings of a variogram's text
    *("Byte", "Double", "Contents", "Greens", "Polygon", "Qbb Qc QJ", "Sending large graph|Large object"),
    *("lower left", "lower right", "offset points", "axes fraction", "Fast Kriging", "wild value"),
    *("Fast &Kriging", "import numba, sys; sys.exit(numba.njit(lambda x: x + 1)(1) != 2)"),
    *(" with censored zeros", " with learnt covariates", " without covariates"),
}
# Single words that are translated where they are shown
_SINGLE = (
    *("automatic", "none", "logarithm", "north", "north-east", "east", "south-east", "outlier", "cells", "targets"),
    *("point", "comma", "semicolon", "tab", "bar", "space", "cokriging", "simulation", "non-detects"),
    *("Cross-validate", "Cross-validation", "Cross-variograms", "Cut-off", "Matrix-free"),
    *("Every check passed.", "A check failed. Please paste the lines above into a bug report."),
)


def texts() -> dict[str, str]:
    """Return each text, with the first file that has it."""
    found = dict.fromkeys(_SINGLE, "")
    for folder in ("algorithms", "gui", "kriging_core"):
        for path in sorted((CHECKOUT / folder).rglob("*.py")):
            name = path.relative_to(CHECKOUT).as_posix()
            for text in () if _FILES.search(name) else _texts_in(ast.parse(path.read_text(encoding="utf-8"))):
                found.setdefault(text, name)
    return {text: name for text, name in found.items() if text not in _NAMES}


def _texts_in(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Constant):
        yield from [node.value] if isinstance(node.value, str) and _WORDS.search(node.value) else ()
        return
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, ast.Call) and ast.unparse(node.func) in _TRANSLATING and node.args:
        first = node.args[0]
        yield from [str(first.value)] if isinstance(first, ast.Constant) else ()
    elif isinstance(node, ast.Call) and _CALLS.fullmatch(ast.unparse(node.func)):
        children = [child for child in children if not isinstance(child, (ast.Constant, ast.BinOp, ast.IfExp))]
    elif isinstance(node, (ast.JoinedStr, ast.Compare, ast.Expr, ast.Subscript)):  # the third is a docstring
        children = [child for child in children if not isinstance(child, ast.Constant)]
    elif isinstance(node, (ast.Assign, ast.AnnAssign)) and _CONSTANTS.fullmatch(
        ast.unparse(node).split()[0].strip(":")
    ):
        children = []
    for child in children:
        yield from _texts_in(child)


def translations(path: Path) -> dict[str, str]:
    """Return the finished translations of a file."""
    messages = ElementTree.parse(path).iter("message") if path.exists() else iter(())
    finished = (one for one in messages if one.find("translation[@type]") is None)
    return {one.findtext("source", ""): one.findtext("translation", "") for one in finished}


def write(code: str, known: dict[str, str]) -> int:
    """Write a language's file with today's texts, and return how many lack their translation."""
    root = ElementTree.Element("TS", version="2.1", language=code, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "FastKriging"
    wanted = texts()
    for text in wanted:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(
            message, "translation", {} if known.get(text) else {"type": "unfinished"}
        ).text = known.get(text)
    ElementTree.indent(root, " ")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    (FOLDER / f"fast_kriging_{code}.ts").write_text(
        head + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8"
    )
    return sum(not known.get(text) for text in wanted)


if __name__ == "__main__":
    for code in sys.argv[1:] or [path.stem.removeprefix("fast_kriging_") for path in sorted(FOLDER.glob("*.ts"))]:
        print(f"{code}: {write(code, translations(FOLDER / f'fast_kriging_{code}.ts'))} texts lack a translation.")
