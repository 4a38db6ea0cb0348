"""Measurements of speed, memory and accuracy beside peers. Run each as a module from the checkout."""
