"""Measurements, and the way from them to the sites, the drift and the scale that are kriged."""
