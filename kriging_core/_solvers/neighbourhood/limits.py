"""The size of a neighbourhood."""

MOST_NEIGHBOURS = 1500  # one such system takes a tenth of a second, and a raster of them would take days
