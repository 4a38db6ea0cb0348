import configparser
import json

import pytest

from scripts.private_qgis import CHECKOUT, QGIS_PROCESS


def test_qgis_process_lists_the_algorithm(command_line):
    listing = json.loads(command_line.call([QGIS_PROCESS, "list", "--json"]).stdout)
    assert "fastkriging:ordinarykriging" in listing["providers"]["fastkriging"]["algorithms"]


def test_the_metadata_agrees_with_the_project():
    metadata = configparser.ConfigParser()
    metadata.read(CHECKOUT / "metadata.txt")
    assert (CHECKOUT / metadata["general"]["icon"]).is_file()
    assert f'version = "{metadata["general"]["version"]}"' in (CHECKOUT / "pyproject.toml").read_text()


def test_every_parameter_has_help(qgis_app):
    for algorithm in qgis_app.processingRegistry().providerById("fastkriging").algorithms():
        assert algorithm.shortHelpString()
        assert [
            parameter.name()
            for parameter in algorithm.parameterDefinitions()
            if not parameter.help() and ":" not in parameter.name()
        ] == []


@pytest.mark.usefixtures("qgis_app")
def test_the_dialog_offers_the_choices_of_the_core():
    from fast_kriging.algorithms._framework import parameters

    from kriging_core._data.drift import TRENDS
    from kriging_core._methods.solver import METHODS
    from kriging_core._variogram.shapes import MODELS, TAPERS

    offered = parameters.METHODS, parameters.MODELS, parameters.TAPERS
    assert parameters.TRENDS == TRENDS
    assert offered == (METHODS, ("auto", *MODELS), (*TAPERS,))


def test_the_command_line_needs_no_parameter_that_has_a_default(qgis_app):
    for algorithm in qgis_app.processingRegistry().providerById("fastkriging").algorithms():
        for parameter in algorithm.parameterDefinitions():
            assert parameter.defaultValue() is None or parameter.checkValueIsAcceptable(None), parameter.name()
