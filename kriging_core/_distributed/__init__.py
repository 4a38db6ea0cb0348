"""METHOD=distributed: one global solve, shared among the workers of a Dask cluster.

Each worker holds the sites of one region, and runs SYMMLQ in step with the others. The modules in `parts` run there.
The client holds a sample, and passes on the workers' messages.
"""
