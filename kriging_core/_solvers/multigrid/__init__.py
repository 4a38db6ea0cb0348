"""The thin-plate spline, as a radial basis function and as the solution of the biharmonic equation."""
