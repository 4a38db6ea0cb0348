"""Variogram models and their text form. Needs numpy and SciPy only."""
