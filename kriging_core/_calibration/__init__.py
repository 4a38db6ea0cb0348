"""From the residuals of cross-validation to the distribution that a map states."""
