"""The kriging variance, which the dual weights cannot give."""
