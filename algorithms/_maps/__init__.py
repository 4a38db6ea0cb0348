"""What is solved for a raster, and what is recorded with it."""
