"""The steps of a run: read, call the core, write."""
