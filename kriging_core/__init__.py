"""Exact global kriging on millions of points. It imports nothing from QGIS.

The names below are the public interface. Modules whose names begin with an underscore may change in any release.
"""

from ._api.fit import fit
from ._api.surface import Surface
from ._runtime.errors import Cancelled, KrigingError

__all__ = ["Cancelled", "KrigingError", "Surface", "fit"]
