"""What the readers of workbooks share: a sheet, and the XML inside an archive."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from typing import Any, Callable, NamedTuple
from xml.etree import ElementTree  # nosec B405: a part that declares entities is refused

MOST_COLUMNS = 16_384
Rows = Iterator[tuple[int, list[str]]]


class Sheet(NamedTuple):
    """Its ``name``, whether it ``is_hidden``, and a function that yields the number and the cells of its ``rows``."""

    name: str
    is_hidden: bool
    rows: Callable[[], Rows]


def elements(archive: zipfile.ZipFile, part: str, *tags: str) -> Iterator[Any]:
    """Yield the elements with some tags as each ends, and then forget what is in it. Names lose their namespaces."""
    with archive.open(part) as file:
        if b"<!DOCTYPE" in file.read(4096).replace(b"\0", b""):
            raise ValueError
    with archive.open(part) as file:
        for _, element in ElementTree.iterparse(file):  # nosec B314
            element.tag = element.tag.rpartition("}")[2]
            if any("}" in name for name in element.attrib):
                element.attrib = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}
            if element.tag in tags:
                yield element
                element.clear()
