"""The thin-plate spline as the solution of the biharmonic equation on a lattice."""
