"""From a solution to values at points and on grids, here or on a cluster."""
