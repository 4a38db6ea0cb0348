"""What a worker does with its part of the sites. It needs numba."""
