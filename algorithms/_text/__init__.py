"""Numbers, dates and tables that were stored as text. Nothing here needs QGIS."""
