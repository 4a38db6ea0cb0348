"""Exact global kriging on millions of points. It imports nothing from QGIS.

The names below are the public interface. Modules whose names begin with an underscore may change in any release.

The examples in the docstrings take these names and numpy, as ``np``, for imported, and use this survey:

>>> places = np.random.default_rng(0).uniform(0, 100, (80, 2))
>>> wells = Data(places, np.sin(places[:, 0] / 12) + np.cos(places[:, 1] / 15))
"""

from . import machine
from ._api.change import Change
from ._api.classes import ClassSurface
from ._api.cokriging import CoSurface, cokrige
from ._api.comparison import Comparison, MethodScore, compare_methods
from ._api.fit import fit
from ._api.kriging import VariogramFit, fit_variogram, krige, screen
from ._api.management import classify_map
from ._api.planning import plan_samples, plan_survey
from ._api.records import Records, fill_records
from ._api.spline import Spline, spline
from ._api.surface import Surface
from ._api.variogram import Term, Variogram
from ._api.zones import estimate_zones
from ._data.area import SampledArea
from ._data.channel import Channel
from ._data.classes import Classes
from ._data.composites import composite
from ._data.counts import as_rates
from ._data.distribution import Distribution
from ._data.groups import explained_by
from ._data.harvest import level_machines, screen_harvest
from ._data.lines import Lines
from ._data.measurements import Data, Space
from ._data.parts import add_up
from ._data.pieces import Pieces
from ._data.pooling import pool_points
from ._data.screening import Finding, no_data_codes
from ._data.volume import SampledVolume
from ._geometry.barriers.walls import Barriers
from ._geometry.globe import Ellipsoid
from ._geometry.grid import Grid
from ._inference.empirical import EmpiricalVariogram
from ._inference.fixed import Fixed
from ._methods.solver import Solver
from ._prediction.tiles import Tile
from ._runtime.errors import Cancelled, KrigingError, KrigingWarning
from ._runtime.messages import Message
from ._runtime.monitor import Detail, Monitor
from ._runtime.record import Entry, Record
from ._steps.model import Indicator, Model
from ._workflows.planning.plan import SamplePlan
from ._workflows.validation import Validation
from ._workflows.volumes import Volumes
from ._workflows.zones import ZoneEstimates

__all__ = [
    "Barriers",
    "Cancelled",
    "Change",
    "Channel",
    "ClassSurface",
    "Classes",
    "CoSurface",
    "Comparison",
    "Data",
    "Detail",
    "Distribution",
    "Ellipsoid",
    "EmpiricalVariogram",
    "Entry",
    "Finding",
    "Fixed",
    "Grid",
    "Indicator",
    "KrigingError",
    "KrigingWarning",
    "Lines",
    "Message",
    "MethodScore",
    "Model",
    "Monitor",
    "Pieces",
    "Record",
    "Records",
    "SamplePlan",
    "SampledArea",
    "SampledVolume",
    "Solver",
    "Space",
    "Spline",
    "Surface",
    "Term",
    "Tile",
    "Validation",
    "Variogram",
    "VariogramFit",
    "Volumes",
    "ZoneEstimates",
    "add_up",
    "as_rates",
    "classify_map",
    "cokrige",
    "compare_methods",
    "composite",
    "estimate_zones",
    "explained_by",
    "fill_records",
    "fit",
    "fit_variogram",
    "krige",
    "level_machines",
    "machine",
    "no_data_codes",
    "plan_samples",
    "plan_survey",
    "pool_points",
    "screen",
    "screen_harvest",
    "spline",
]  # fmt: skip
