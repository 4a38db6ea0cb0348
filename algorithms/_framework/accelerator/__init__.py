"""numba in the QGIS profile: where it lies, and how it gets there."""
