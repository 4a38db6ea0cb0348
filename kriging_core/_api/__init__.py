"""The public calls, and the surface that they return."""
