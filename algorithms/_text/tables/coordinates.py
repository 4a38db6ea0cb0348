"""Which columns hold the coordinates."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

from ....kriging_core import KrigingError, Message
from ..numbers import readings_of

# The words for x and for y, in English and in the other common languages of survey files.
_KINDS = {
    "degrees": (
        {"lon", "long", "lng", "longitude", "longitud", "longitudine", "lange", "laenge", "langengrad", "долгота"},
        {"lat", "latitude", "latitud", "latitudine", "breite", "breitengrad", "широта"},
    ),
    "grid": (
        {
            "easting",
            "eastings",
            "east",
            "este",
            "est",
            "rechtswert",
            "ostwert",
            "utme",
            "utmx",
            "ecollar",
            "collare",
            "collareast",
        },
        {
            "northing",
            "northings",
            "north",
            "norte",
            "nord",
            "hochwert",
            "nordwert",
            "utmn",
            "utmy",
            "ncollar",
            "collarn",
            "collarnorth",
        },
    ),
    "plain": (
        {
            "x",
            "xcoord",
            "coordx",
            "xcoordinate",
            "xloc",
            "xlocation",
            "xcollar",
            "collarx",
            "xcol",
            "xutm",
            "midx",
            "xpt",
        },
        {
            "y",
            "ycoord",
            "coordy",
            "ycoordinate",
            "yloc",
            "ylocation",
            "ycollar",
            "collary",
            "ycol",
            "yutm",
            "midy",
            "ypt",
        },
    ),
    "initials": ({"e"}, {"n"}),
}
_OF_A_PLACE = {
    *("pos", "position", "coord", "coords", "coordinate", "coordenada", "loc", "location", "point", "pt", "ponto"),
    *("punto", "map", "world", "grid", "local", "gps", "gnss", "utm", "wgs", "etrs", "proj", "collar", "mid", "centre"),
    *("center", "centroid", "site", "station", "well", "m", "ft", "km"),
}
_ON_A_GRID = 1000.0  # few maps lie so close to the origin of their CRS
_HEMISPHERES = {word: word[0].upper() for name in ("north", "south", "east", "west") for word in (name, name[0])}
_MINUTES = {"m", "min", "mins", "minute", "minutes", "minuten", "minutos", "mm"}
_SECONDS = {"s", "sec", "secs", "second", "seconds", "sek", "sekunden", "seg", "segundos", "ss"}


@dataclass(frozen=True)
class Pair:
    """Two columns, and the kind of their names."""

    x: int
    y: int
    kind: str = "plain"


def plain(name: str) -> str:
    """Return a name without case, accents or outer spaces."""
    return "".join(c for c in unicodedata.normalize("NFKD", name.strip()) if not unicodedata.combining(c)).casefold()


def named_pairs(names: list[str]) -> list[Pair]:
    """Return the columns whose names differ only in a word for x and its partner, such as GPS_Lon and GPS_Lat."""
    words = [_words(name) for name in names[:2000]]
    pairs = []
    for kind, axes in _KINDS.items():
        ignored = _HEMISPHERES if kind == "degrees" else ()
        xs, ys = (
            {
                tuple(word for word in own if word not in axis and word not in ignored): index
                for index, own in reversed(list(enumerate(words)))
                if axis & set(own)
            }
            for axis in axes
        )
        pairs += [Pair(x, ys[rest], kind) for rest, x in xs.items() if ys.get(rest, x) != x]
    return list({(pair.x, pair.y): pair for pair in reversed(pairs)}.values())[::-1]


def choose_pair(names: list[str], rows: list[list[str]], in_degrees: bool | None) -> tuple[Pair | None, list[str]]:
    """Return the pair that suits a CRS, which may be unknown, and a warning if another might be meant."""
    pairs = named_pairs(names)
    if any(pair.kind == "degrees" and not part_of_degree(names[pair.x]) for pair in pairs):
        pairs = [pair for pair in pairs if pair.kind != "degrees" or not part_of_degree(names[pair.x])]
    order = (
        ["grid", "plain", "initials", "degrees"] if in_degrees is False else ["degrees", "plain", "grid", "initials"]
    )
    pairs.sort(
        key=lambda pair: (-_evidence(pair, names, rows, in_degrees), order.index(pair.kind), len(_words(names[pair.x])))
    )
    if len(pairs) == 1 and _evidence(pairs[0], names, rows, in_degrees) < 0:
        template = "The coordinates were taken from {x!r} and {y!r}. If those are no places, set X_FIELD and Y_FIELD."
        return pairs[0], [Message(template, x=names[pairs[0].x], y=names[pairs[0].y])]
    rivals = [
        pair
        for pair in pairs[1:]
        if in_degrees is None or "degrees" not in (pair.kind, pairs[0].kind) or pair.kind == pairs[0].kind
    ]
    if not rivals:
        return (pairs[0] if pairs else None), []
    x, y, other_x, other_y = (names[index] for pair in (pairs[0], rivals[0]) for index in (pair.x, pair.y))
    template = (
        "The coordinates were taken from {x!r} and {y!r}. To use {other_x!r} and {other_y!r}, set X_FIELD and Y_FIELD."
    )
    return pairs[0], [Message(template, x=x, y=y, other_x=other_x, other_y=other_y)]


def _evidence(pair: Pair, names: list[str], rows: list[list[str]], in_degrees: bool | None) -> int:
    """Return 0 for columns that are likely to be places, and less for each thing that tells against them.

    TILT_X and VEL_EAST name something else, and their numbers are too small for a map grid.
    """
    known = {word for axes in _KINDS.values() for axis in axes for word in axis} | _OF_A_PLACE
    if pair.kind == "degrees" or all(word in known or word.isdigit() for word in _words(names[pair.x])):
        return 0
    numbers = (readings_of(row[pair.x]) for row in rows if len(row) > pair.x)
    sizes = [abs(point or comma or 0.0) for point, comma in numbers if (point, comma) != (None, None)]
    return -1 if not in_degrees and min(sizes, default=0.0) < _ON_A_GRID else 0


def degree_axis_of(name: str) -> int | None:
    """Return 0 if a name has a word for the longitude, and 1 if it has one for the latitude."""
    return next((axis for axis, words in enumerate(_KINDS["degrees"]) if words & set(_words(name))), None)


def hemisphere_in(name: str) -> str | None:
    """Return the letter of the hemisphere in a name such as Longitude (°W) or Lat_south."""
    words = [word.removeprefix("degrees").removeprefix("deg") for word in _words(re.sub(r"[(\[º]", " ", name))]
    if {"m", "s"} <= set(words) or len(letters := {_HEMISPHERES[w] for w in words if w in _HEMISPHERES}) != 1:
        return None  # as in "Lat (d m s)" or "Lon (E/W)"
    return letters.pop()


def part_of_degree(name: str) -> int:
    """Return 1 if a name such as Lat_min or Lat (') is one of minutes, 2 if it is one of seconds, and else 0."""
    words = set(_words(re.sub(r"[(\[]", " ", name)))
    if words & _MINUTES:
        return 1
    if re.search(r"[\"″”]|''", name):
        return 2
    return 1 if re.search("['′’]", name) else 2 * bool(words & _SECONDS)


def column_named(names: list[str], given: str, parameter: str) -> int:
    """Return the column with this name in any case, or with this number, counted from 1."""
    for candidates, wanted in ((names, given), ([plain(name) for name in names], plain(given))):
        if wanted in candidates:
            return candidates.index(wanted)
    if (number := re.fullmatch(r"(?:field_)?([0-9]{1,5})", plain(given))) and 1 <= int(number[1]) <= len(names):
        return int(number[1]) - 1
    raise KrigingError(
        "The table has no column {given!r}. Choose one as {parameter}: {names}.",
        given=given[:40],
        parameter=parameter,
        names=listed(names),
    )


def listed(names: list[str]) -> str:
    """Return names for a message."""
    return ", ".join(repr(name[:40]) for name in names[:30])


def _words(name: str) -> list[str]:
    """A unit in brackets does not count, and a capital inside a name begins a word."""
    name = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z]|[XYNSEWDM]$)", " ", re.sub(r"[(\[].*", "", name[:80]))
    name = re.sub(r"^(lat|long?)(?=(?:deg|min|sec|d|m|s)$)", r"\1 ", plain(name))
    name = re.sub(rf"^({'|'.join(sorted(_OF_A_PLACE))})([xy])$|^([xy])(pos|map|world)$", r"\1\3 \2\4", name)
    return re.findall(r"[^\W\d_]+|\d+", name)
