"""Kriging each target from sites of its own: the moving neighbourhoods, and the projected solve."""
