"""METHOD=gpu: the exact product on a CUDA device, through CuPy."""
