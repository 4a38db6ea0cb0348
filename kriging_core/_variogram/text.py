"""The text form of a variogram, both ways. The text is parsed, never evaluated."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import NamedTuple, NoReturn

from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .limits import MOST_TERMS, complaint
from .model import LAST_RANGES, Term, Variogram
from .shapes import MODELS, Shape

_TOKEN = re.compile(
    r"\s*(?:(?P<number>[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|(?P<name>[^\W\d]\w*)|(?P<mark>\S)|(?P<end>\Z))",
)
_EXAMPLE = "nugget(0.05) + spherical(0.59, 900, azimuth=45, ratio=0.5)"
_CENSORED_ZEROS = " with censored zeros"
_COVARIATES = {"linear": "", "learnt": " with learnt covariates", "unused": " without covariates"}
_DEFAULT_SMOOTHNESS = 1.5  # the customary Matérn model; 0.5 has a name of its own
_QUOTED_LENGTH = 30
_BOX_COX = ("power", "low", "high", "shift")
_NAMED = ("azimuth", "ratio", *LAST_RANGES)


def format_variogram(variogram: Variogram) -> str:
    """Return text that `parse_variogram` turns into exactly the same model."""
    parts = [f"nugget({_number(variogram.nugget)})"] if variogram.nugget or not variogram.terms else []
    for term in variogram.terms:
        arguments = [_number(term.sill), _number(term.range)]
        if not term.shape.decays:
            arguments[1:] = [_number(2.0 * term.shape.smoothness)] if term.shape.model == "power" else []
        if term.ratio != 1.0 or term.azimuth != 0.0:
            arguments += [f"azimuth={_number(term.azimuth)}", f"ratio={_number(term.ratio)}"]
        if term.shape.model == "matern":
            arguments.append(f"smoothness={_number(term.shape.smoothness)}")
        arguments += [f"{name}={_number(reach)}" for name, reach in term.last_ranges.items()]
        parts.append(f"{term.shape.model}({', '.join(arguments)})")
    return " + ".join(parts)


def parse_variogram(text: str) -> Variogram:
    """Return the model that ``text`` describes, or raise an error that points at the place."""
    return parse_text(text)[0]


class Ending(NamedTuple):
    """The words that close a text. They say how ``covariates`` are used, and whether the field ``censors_zeros``.

    Such a field is latent, and is at most 0 where the value is 0.
    """

    censors_zeros: bool = False
    covariates: str = "linear"

    @property
    def text(self) -> str:
        """The words."""
        return _CENSORED_ZEROS * self.censors_zeros + _COVARIATES[self.covariates]


def without_ending(text: str) -> tuple[str, Ending]:
    """Return a text without its ending, and that."""
    for ending in (Ending(zeros, use) for zeros in (True, False) for use in reversed(_COVARIATES)):
        closing = ending.text.split()
        words = text.rsplit(maxsplit=len(closing))
        if words[1:] == closing:
            return words[0], ending
    return text, Ending()


def format_transform(numbers: dict[str, float]) -> str:
    """Return what follows a variogram of values that went through a Box-Cox transform."""
    return f" of boxcox({', '.join(f'{name}={_number(numbers[name])}' for name in _BOX_COX)})"


def parse_text(text: str) -> tuple[Variogram, dict[str, float] | None]:
    """Return the model, and the numbers of any transform that follows it."""
    tokens = _Tokens(text)
    nugget = 0.0
    terms = []
    for _ in range(MOST_TERMS):
        model = tokens.text.lower().replace("é", "e")
        if model != "nugget" and model not in MODELS:
            tokens.fail(Message("expected one of nugget, {models}", models=", ".join(MODELS)))
        tokens.advance()
        if model == "nugget":
            nugget += _read_arguments(tokens, ("nugget",), ())["nugget"]
        else:
            terms.append(_read_term(tokens, model))
        if tokens.kind == "end" or tokens.text == "of":
            break
        tokens.expect("+", "between terms")
    else:
        tokens.fail(Message("a variogram has at most {most_terms} terms", most_terms=MOST_TERMS))
    if len({term.time_range is None for term in terms}) > 1:
        tokens.fail("every term needs a time_range if one has it")
    if any(term.z_range for term in terms):
        terms = [replace(term, z_range=term.z_range or term.range) for term in terms]
    return Variogram(nugget, tuple(terms)), None if tokens.kind == "end" else _read_transform(tokens)


def _read_transform(tokens: _Tokens) -> dict[str, float]:
    tokens.advance()
    tokens.expect("boxcox", "after 'of'")
    numbers = _read_arguments(tokens, _BOX_COX, ())
    if not 0.0 < 1e-12 * (numbers["high"] - numbers["low"]) < abs(numbers["shift"]):
        tokens.fail("boxcox needs a low below its high, and a shift that is not zero")
    if tokens.kind != "end":
        tokens.fail("nothing may follow the transform")
    return numbers


def _number(value: float) -> str:
    return repr(float(value)).removesuffix(".0")


def _read_term(tokens: _Tokens, model: str) -> Term:
    if not Shape(model).decays:
        plain = ("slope",) if model == "linear" else ("scale", "exponent")
        given = _read_arguments(tokens, plain, _NAMED)
        return Term(Shape(model, 0.5 * given.pop("exponent", 1.0)), given.pop(plain[0]), 1.0, **given)
    named = (*_NAMED, "smoothness") if model == "matern" else _NAMED
    given = _read_arguments(tokens, ("sill", "range"), named)
    shape = Shape(model, given.pop("smoothness", _DEFAULT_SMOOTHNESS)) if model == "matern" else Shape(model)
    return Term(shape, **given)


def _read_arguments(tokens: _Tokens, plain: tuple[str, ...], named: tuple[str, ...]) -> dict[str, float]:
    given: dict[str, float] = {}
    tokens.expect("(", "after the model's name")
    while True:
        missing = [name for name in plain if name not in given]
        if tokens.kind == "name":
            name = tokens.text.lower()
            if name not in plain + named:
                tokens.fail(Message("expected a number or one of {plain}", plain=", ".join(plain + named)))
            if name in given:
                tokens.fail(Message("{name} is given twice", name=name))
            tokens.advance()
            tokens.expect("=", Message("after {name}", name=name))
        elif missing:
            name = missing[0]
        else:
            tokens.fail(
                Message(
                    "nothing may follow the {plain} without a name, and the decimal mark is a point", plain=plain[-1]
                )
            )
        given[name] = _read_number(tokens, name)
        if tokens.text != ",":
            break
        tokens.advance()
    for name in plain:
        if name not in given:
            tokens.fail(Message("expected ',' and the {name}", name=name))
    tokens.expect(")", "to close the term")
    return given


def _read_number(tokens: _Tokens, name: str) -> float:
    if tokens.kind != "number":
        tokens.fail(Message("expected a number for the {name}", name=name))
    value = float(tokens.text)
    if problem := complaint(name, value):
        tokens.fail(Message("the {name} {problem}", name=name, problem=problem))
    tokens.advance()
    return value


class _Tokens:
    """A cursor over the text, which stands on one token."""

    def __init__(self, source: str) -> None:
        self._source = source
        self._matches = _TOKEN.finditer(source.rstrip())
        self.advance()

    def advance(self) -> None:
        match = next(self._matches)
        self.kind = match.lastgroup or "end"
        self.text = match[self.kind]
        self._place = match.start(self.kind)

    def expect(self, mark: str, purpose: str) -> None:
        if self.text != mark:
            self.fail(Message("expected '{mark}' {purpose}", mark=mark, purpose=purpose))
        self.advance()

    def fail(self, problem: str) -> NoReturn:
        rest = self._source[self._place : self._place + _QUOTED_LENGTH].strip()
        place = Message("at character {place} ({rest!r})", place=self._place + 1, rest=rest) if rest else "at its end"
        raise KrigingError(
            "VARIOGRAM cannot be read {place}: {problem}. An example: {example}",
            place=place,
            problem=problem,
            example=_EXAMPLE,
        )
