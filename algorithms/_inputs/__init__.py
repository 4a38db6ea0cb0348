"""From layers and parameters to the core's `Data`, `Model` and `Solver`."""
