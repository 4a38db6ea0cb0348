"""What each release promised still holds: its names, defaults, signatures and results.

To record a release, run this file in its checkout with RECORD set to the file to write.
"""

import inspect
import json
import os
from pathlib import Path

import every
import numpy as np
import pytest
from survey import POINTS, VALUES

import kriging_core
from scripts.layers import Raster

RECORDS = sorted(Path(__file__).parents[1].glob("released/*.json"))


def toolbox_entries(app):
    def parameter(definition):
        is_optional = bool(definition.flags() & type(definition).Flag.FlagOptional)
        choices = definition.options() if definition.type() == "enum" else []
        return {
            "type": definition.type(),
            "default": definition.defaultValue(),
            "optional": is_optional,
            "choices": choices,
        }

    return {
        algorithm.name(): {
            "parameters": {one.name(): parameter(one) for one in algorithm.parameterDefinitions()},
            "outputs": {one.name(): one.type() for one in algorithm.outputDefinitions()},
        }
        for algorithm in app.processingRegistry().providerById("fastkriging").algorithms()
    }


def python_names():
    def signature(thing):
        if not inspect.isfunction(thing):
            return []
        return [[one.name, one.kind.name, repr(one.default)] for one in inspect.signature(thing).parameters.values()]

    names = {}
    for name in kriging_core.__all__:
        names[name] = signature(thing := getattr(kriging_core, name))
        members = inspect.getmembers(thing) if inspect.isclass(thing) and not issubclass(thing, Exception) else ()
        names.update({f"{name}.{member}": signature(value) for member, value in members if member[0] != "_"})
    return names


def results(toolbox):
    layer, found = toolbox.layer(POINTS, VALUES, t=every.times_for(len(VALUES))), {}
    jobs = [(name, {}) for name in every.ALGORITHMS]
    others = {"TRANSFORM": "log"}, {"BLOCK": True}, {"METHOD": "fast"}, {"METHOD": "nearest"}, {"METHOD": "radius"}
    for name, changes in [*jobs, *(("ordinarykriging", changes) for changes in others)]:
        numbers = every.run(toolbox, name, layer, VALUES, **changes)[:6].tolist()
        has_metadata = name in every.RASTERS and name != "multigrid"
        metadata = Raster(toolbox.results["OUTPUT"]).file.GetMetadata() if has_metadata else {}
        found[f"{name} {changes}"] = {"numbers": numbers, "metadata": metadata}
    return found


@pytest.fixture(params=RECORDS, ids=lambda path: path.stem)
def release(request):
    return json.loads(request.param.read_text())


def test_the_toolbox_keeps_its_ids_parameters_and_outputs(qgis_app, release):
    today = toolbox_entries(qgis_app)
    for name, was in release["algorithms"].items():
        assert was["outputs"].items() <= today[name]["outputs"].items()
        for key, now in today[name]["parameters"].items():
            before = was["parameters"].get(key)
            if before is None:
                assert now["optional"], key
            else:
                # It may gain choices, and may become optional.
                now["optional"] &= before["optional"]
                assert {**now, "choices": now["choices"][: len(before["choices"])]} == before, key
        assert was["parameters"].keys() <= today[name]["parameters"].keys()


def test_python_keeps_its_signatures(release):
    today = python_names()
    assert {name: today[name][: len(was)] for name, was in release["python"].items()} == release["python"]
    assert today["fit"] == release["python"]["fit"]
    assert issubclass(kriging_core.KrigingError, ValueError)


def test_results_and_metadata_are_unchanged(toolbox, release):
    today = results(toolbox)
    for job, was in release["results"].items():
        np.testing.assert_allclose(today[job]["numbers"], was["numbers"], atol=1e-4 * VALUES.std(), err_msg=job)
        for key, text in was["metadata"].items():
            now = today[job]["metadata"][key]
            assert now == text or float(now) == pytest.approx(float(text)), job


if "RECORD" in os.environ:

    def test_record(qgis_app, toolbox):
        record = {"algorithms": toolbox_entries(qgis_app), "python": python_names(), "results": results(toolbox)}
        assert set(record["algorithms"])
        parts = (
            f'"{part}": {{\n' + ",\n".join(f"{json.dumps(k)}: {json.dumps(v)}" for k, v in rows.items()) + "\n}"
            for part, rows in record.items()
        )
        Path(os.environ["RECORD"]).write_text("{\n" + ",\n".join(parts) + "\n}\n")
