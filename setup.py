"""Gives the core's wheel the version of the plugin. All else about it is in pyproject.toml."""

import configparser
from pathlib import Path

from setuptools import setup

metadata = configparser.ConfigParser()
metadata.read(Path(__file__).with_name("metadata.txt"), encoding="utf-8")
setup(version=metadata["general"]["version"])
