"""Solved systems of every kind, behind the one protocol of `base`."""
