"""Ways to compute "covariance times vector". `base` says what each must offer."""
