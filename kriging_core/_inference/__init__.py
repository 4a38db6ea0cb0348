"""The automatic fit of a variogram. It needs numpy and SciPy only, so it never waits for the compiler."""
