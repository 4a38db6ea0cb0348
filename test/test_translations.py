"""Every text has its translation in each language, with the same placeholders and parameters."""

import ast
import re
import string

import pytest

from scripts.translations import CHECKOUT, FOLDER, texts, translations

LANGUAGES = ("pt_BR", "es")


def placeholders(text):
    return {field[1:] for field in string.Formatter().parse(text) if field[1] is not None}


def parameters(text):
    """Words in capitals, with any choice that they are set to. The pattern of a date is translated."""
    return set(re.findall(r"\b[A-Z][A-Z_]{3,}(?:=\w+)?", text)) - {"YYYYMMDD", "AAAAMMDD"}


@pytest.mark.parametrize("code", LANGUAGES)
def test_no_translation_is_missing_or_stale_or_has_other_placeholders(code):
    known, wanted = translations(FOLDER / f"fast_kriging_{code}.ts"), texts()
    assert len(wanted) > 1500
    assert [text for text in wanted if not known.get(text)] == [], "Run: python -m scripts.translations"
    assert [text for text in known if text not in wanted] == []
    assert [text for text in known if placeholders(text) != placeholders(known[text])] == []
    assert [text for text in known if parameters(text) != parameters(known[text])] == []


@pytest.mark.parametrize("code", LANGUAGES)
@pytest.mark.parametrize("term", ["nugget", "sill", "threshold", "drift", "variogram", "standard error"])
def test_the_glossary_s_terms_are_used(code, term):
    glossary = dict(re.findall(r"^\| (.*) \| (.*) \|$", (FOLDER / f"glossary_{code}.md").read_text("utf-8"), re.M))
    known = translations(FOLDER / f"fast_kriging_{code}.ts")
    using = [text for text in known if re.search(rf"(?<![{{\w])(?<!of ){term}\b(?![(}}])", text)]
    assert using
    assert [text for text in using if glossary[term][:7] not in known[text].lower()] == []


def test_no_message_is_joined_from_pieces():
    speaking = re.compile(r"tr|Message|KrigingError|.*\b(run|log|monitor)\.(log|warn|advise)")
    joined = []
    for folder in ("algorithms", "gui", "kriging_core"):
        for path in (CHECKOUT / folder).rglob("*.py"):
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                if isinstance(node, ast.Call) and node.args and speaking.fullmatch(ast.unparse(node.func)):
                    pieces = node.args[0].values if isinstance(node.args[0], ast.JoinedStr) else []
                    words = [piece.value for piece in pieces if isinstance(piece, ast.Constant)]
                    joined += [(path.name, node.lineno)] if re.search(r"[a-z]{2}", "".join(words)) else []
    assert joined == []
