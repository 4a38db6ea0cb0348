"""Where things are: the CRS, the raster's grid and the mask."""
