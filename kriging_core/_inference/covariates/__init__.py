"""COVARIATE_MODEL=auto: a trend that is learnt from the covariates."""
