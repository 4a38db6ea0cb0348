"""METHOD=gpu: the exact product on a CUDA device, through CuPy.

As in Srinivasan and Duraiswami's GPUML (2009), each covariance is computed on the device as it is needed.
"""
