"""Ways to solve the kriging system."""
