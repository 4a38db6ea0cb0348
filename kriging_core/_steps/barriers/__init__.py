"""What BARRIERS add to a job: checks of the lines and of the points beside them, and a fit of their own."""
