"""Lines that correlation must go around, and the lattice whose links they cut."""
