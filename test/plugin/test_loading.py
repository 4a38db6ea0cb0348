import configparser
import itertools
import json
import re
import subprocess
import sys

import pytest
from qgis.gui import QgsProcessingToolboxProxyModel
from qgis.PyQt.QtCore import QModelIndex

from scripts.private_qgis import CHECKOUT, QGIS_PROCESS


def test_qgis_process_lists_the_algorithm(command_line):
    listing = json.loads(command_line.call([QGIS_PROCESS, "list", "--json"]).stdout)
    assert "fastkriging:ordinarykriging" in listing["providers"]["fastkriging"]["algorithms"]


def test_the_metadata_agrees_with_the_project():
    metadata = configparser.ConfigParser()
    metadata.read(CHECKOUT / "metadata.txt")
    assert (CHECKOUT / metadata["general"]["icon"]).is_file()
    asked = [sys.executable, "setup.py", "--version"]
    assert subprocess.check_output(asked, cwd=CHECKOUT, text=True).split()[-1] == metadata["general"]["version"]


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


@pytest.mark.parametrize("name", ["Kriged contours", "Yield file to zones"])
def test_the_help_of_a_bundled_model_has_all_its_outputs(qgis_app, command_line, name):
    model = qgis_app.processingRegistry().algorithmById(f"fastkriging:{name}")
    listed = json.loads(command_line.call([QGIS_PROCESS, "help", model.id(), "--json"]).stdout)["parameters"]
    assert len(outputs := {one.name() for one in model.destinationParameterDefinitions()}) == 2
    assert outputs <= listed.keys()


def test_every_advanced_parameter_that_algorithms_share_has_a_topic(qgis_app):
    from fast_kriging.algorithms._framework.topics import topic_of

    algorithm = qgis_app.processingRegistry().algorithmById("fastkriging:autokriging")
    advanced = [one.name() for one in algorithm.parameterDefinitions() if one.flags() & type(one).Flag.FlagAdvanced]
    topics = [topic for topic, _ in itertools.groupby(map(topic_of, advanced))]
    assert None not in topics and len(topics) == len(set(topics))
    assert not {"THRESHOLD", "PERCENTILES", "MASK"} & set(advanced)


def test_the_report_names_the_program_that_each_system_has(qgis_app, tmp_path):
    from fast_kriging.algorithms._report.command import program

    for platform, prefix, file in (
        ("win32", "QGIS 3.40/apps/qgis-ltr", "QGIS 3.40/bin/qgis_process-qgis-ltr.bat"),
        ("darwin", "QGIS-LTR.app/Contents/MacOS", "QGIS-LTR.app/Contents/MacOS/bin/qgis_process"),
        ("darwin", "QGIS.app", "QGIS.app/Contents/MacOS/qgis_process"),
    ):
        (tmp_path / file).parent.mkdir(parents=True)
        (tmp_path / file).touch()
        assert program(platform, tmp_path / prefix) == str(tmp_path / file)


def tools_of(qgis_app):
    listed = qgis_app.processingRegistry().providerById("fastkriging").algorithms()
    return [one for one in listed if " " not in one.name()]  # the others are the example models


def test_each_dialog_is_short_and_has_a_page(qgis_app):
    for tool in tools_of(qgis_app):
        inputs = [one for one in tool.parameterDefinitions() if not one.isDestination()]
        assert sum(not one.flags() & (one.Flag.FlagAdvanced | one.Flag.FlagHidden) for one in inputs) <= 8, tool.name()
        assert re.fullmatch(r"Use this .*\. [A-Z].*\.", tool.HELP.partition("\n")[0]), tool.name()
        assert (CHECKOUT / "docs" / f"{tool.PAGE}.md").exists(), tool.name()


@pytest.mark.parametrize(
    ("word", "name"),
    [
        ("idw", "comparemethods"),
        ("dem", "terrain"),
        ("lidar", "terrain"),
        ("bathymetry", "riverbed"),
        ("stockpile", "volumes"),
        ("isolines", "contours"),
    ],
)
def test_the_toolbox_s_search_finds_the_tool(qgis_app, word, name):
    toolbox = QgsProcessingToolboxProxyModel(None, qgis_app.processingRegistry())
    toolbox.setFilterString(word)

    def names(parent):
        for row in range(toolbox.rowCount(parent)):
            index = toolbox.index(row, 0, parent)
            tool = toolbox.toolboxModel().algorithmForIndex(toolbox.mapToSource(index))
            yield from [tool.id()] if tool else names(index)

    ours = [one for one in names(QModelIndex()) if one.startswith("fastkriging:")]
    assert f"fastkriging:{name}" in ours and len(ours) <= 5
