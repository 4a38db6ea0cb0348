"""The split product: smooth parts on lattices by FFT, and the rest as a sparse matrix. See docs/how-it-is-solved.md.

The lattices are those of U. Essmann and others, "A smooth particle mesh Ewald method", Journal of Chemical Physics 103
(1995), 8577-8593.
"""
