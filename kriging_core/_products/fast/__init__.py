"""The split product: smooth parts on lattices by FFT, and the rest as a sparse matrix. See docs/method.md."""
