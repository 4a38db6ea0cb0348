"""Choosing a method, and keeping the tolerance with it."""
