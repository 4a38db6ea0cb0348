"""Where things are: boxes, the globe, the solver's coordinates, and cells."""
