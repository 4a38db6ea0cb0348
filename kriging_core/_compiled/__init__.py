"""numba kernels and structures that the products and the solvers share. Importing any of them looks for numba."""
