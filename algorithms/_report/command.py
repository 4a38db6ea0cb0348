"""A run's settings as a qgis_process command."""

from __future__ import annotations

import re
import shlex
import sys
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsDataSourceUri, QgsFields, QgsProcessingUtils

from .._framework.language import tr
from .._framework.run import LAYER_TYPES, Run

_REPLACED_BY_VARIOGRAM = ("MODEL", "NUGGET", "SILL", "RANGE", "AZIMUTH", "RATIO", "Z_RANGE", "TIME_RANGE", "VARIOGRAM")


def command_line(run: Run, variogram: str | None = None) -> str:
    """Return the run's command, quoted for this system's shell. Any ``variogram`` replaces the model's parameters."""
    words = [program(sys.platform, Path(QgsApplication.prefixPath())), "run", run.algorithm.id(), "--"]
    replaced = _REPLACED_BY_VARIOGRAM if variogram else ()
    for definition in run.algorithm.parameterDefinitions():
        name = definition.name()
        if name not in replaced and _is_changed(run, definition):
            words += [f"{name}={value}" for value in _as_text(run, definition)]
    words += [f"VARIOGRAM={variogram}"] if variogram else []
    return " ".join(map(_for_cmd, words)) if sys.platform == "win32" else shlex.join(words)


def program(platform: str, prefix: Path) -> str:
    """Return how a shell calls qgis_process, given the folder of QGIS. Only Linux has a command of that name."""
    if platform == "win32":  # the prefix is such as C:/OSGeo4W/apps/qgis-ltr
        places = [root / "bin" / f"qgis_process-{prefix.name}.bat" for root in list(prefix.parents)[1:2]]
    elif platform == "darwin":
        bundles = [folder for folder in (prefix, *prefix.parents) if folder.suffix == ".app"]
        places = [app / "Contents" / "MacOS" / end for app in bundles for end in ("qgis_process", "bin/qgis_process")]
    else:
        places = []
    return next((str(place) for place in places if place.is_file()), "qgis_process")


def obstacle(run: Run) -> str | None:
    """Return why no command can repeat the run, if none can, and the cure."""
    for definition in run.algorithm.parameterDefinitions():
        name = definition.name()
        for layer in run.layers(name):
            if reason := _unrepeatable(layer, run.parameters.get(name)):
                return tr(
                    "No command can repeat this run, because {name!r} {reason}. Save it to a file with Export, and "
                    "run again on that.",
                    name=layer.name(),
                    reason=reason,
                )
    return None


def _unrepeatable(layer: Any, given: Any) -> str | None:
    fields = layer.fields() if hasattr(layer, "fields") else QgsFields()
    is_temporary = Path(QgsProcessingUtils.tempFolder()) in Path(layer.source().split("|")[0]).parents
    is_limited = getattr(given, "selectedFeaturesOnly", False) or getattr(given, "featureLimit", -1) >= 0
    origins = map(fields.fieldOrigin, range(len(fields)))
    reasons = (
        ("is a temporary layer", is_temporary or layer.providerType() == "memory"),
        ("was limited to some of its features", is_limited or getattr(given, "filterExpression", "")),
        ("has unsaved edits", len(fields) and layer.isModified()),
        ("has joined or virtual fields", any(origin != QgsFields.FieldOrigin.OriginProvider for origin in origins)),
        ("has a CRS that was set in the project", layer.crs().isValid() and layer.crs() != layer.dataProvider().crs()),
    )
    return next((reason for reason, holds in reasons if holds), None)


def _for_cmd(word: str) -> str:
    """Quote a word for cmd.exe and for the program behind it.

    Between quotation marks cmd.exe takes all as text but those and percent signs, which are escaped outside them.
    """
    if re.fullmatch(r"[\w.:/\\=+-]+", word):
        return word
    escapes = {'"': '\\^"', "%": "^%"}
    parts = re.split(r'(["%])', re.sub(r"[\r\n]+", " ", word))
    return "".join(escapes.get(part) or '"' + re.sub(r"(\\+)$", r"\1\1", part) + '"' for part in parts if part)


def _is_changed(run: Run, definition: Any) -> bool:
    default = definition.defaultValue()
    given = run.parameters.get(definition.name(), default)
    return given is not None and (not isinstance(given, (str, float, int)) or bool(given != default))


def _as_text(run: Run, definition: Any) -> list[str]:
    name, kind = definition.name(), definition.type()
    given = run.parameters[name]
    if definition.isDestination():
        path = run.destinations.get(name) or (given if isinstance(given, str) else "memory:")
        is_lost = (
            path.startswith(("memory:", "TEMPORARY_OUTPUT"))
            or Path(QgsProcessingUtils.tempFolder()) in Path(path).parents
        )
        return [f"{name.lower()}.{definition.defaultFileExtension()}" if is_lost else path]
    if kind in LAYER_TYPES:
        return run.files(name) or list(map(_address, run.layers(name)))
    if kind == "band" and isinstance(given, list):
        return [",".join(map(str, given))]
    if kind == "field":
        return [";".join(run.names(name))]
    if kind == "crs":
        return [run.read("Crs", name).authid() or run.read("Crs", name).toWkt()]
    if kind == "extent" and not isinstance(given, str):
        box = run.read("Extent", name)
        crs = getattr(given, "crs", lambda: None)()
        corners = f"{box.xMinimum()!r},{box.xMaximum()!r},{box.yMinimum()!r},{box.yMaximum()!r}"
        return [f"{corners} [{crs.authid()}]" if crs and crs.authid() else corners]
    return [str(run.read("Boolean", name)).lower() if kind == "boolean" else run.read("String", name)]


def _address(layer: Any) -> str:
    """A report is handed on, so it must not hold a database's password."""
    source = str(QgsDataSourceUri.removePassword(layer.source()))
    return source if layer.providerType() in ("ogr", "gdal") else f"{layer.providerType()}://{source}"
