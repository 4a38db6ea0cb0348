"""What QGIS and GDAL need of every algorithm.

Nothing here imports the core, SciPy or GDAL while the plugin loads: that would add a second to every start of QGIS.
"""
