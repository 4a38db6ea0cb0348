"""Kriging around barriers, as a sparse system on a lattice."""
