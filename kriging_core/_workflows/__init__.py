"""Whole jobs: kriging, splines, cross-validation and diagnosis."""
