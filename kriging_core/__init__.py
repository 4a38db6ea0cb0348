"""Exact global kriging on millions of points. It imports nothing from QGIS.

The names below are the public interface. Modules whose names begin with an underscore may change in any release.
"""

from ._errors import Cancelled, KrigingError
from ._fit import fit
from ._surface import Surface

__all__ = ["Cancelled", "KrigingError", "Surface", "fit"]
