"""A river's cross-sections, its centreline, and the coordinates along and across it."""
