"""A sparse approximate inverse of the covariance, which keeps the iterations few."""
