"""Tiles on the workers of a Dask cluster. Only `client` needs the package distributed."""
