"""Finding CuPy and a device."""

from __future__ import annotations

import importlib
from typing import Any

import numpy as np

from ..._runtime.errors import KrigingError

_OTHERWISE = "Or use METHOD=fast, which gives the same map without a GPU."


def load_cupy() -> Any:
    """Return the module, or raise an error that says what is missing."""
    try:
        cupy = importlib.import_module("cupy")
    except Exception as error:  # a broken CUDA install raises all sorts
        raise KrigingError(
            "METHOD=gpu needs the package CuPy, which could not be imported ({error}). Install it with: {version}. "
            "For a driver of CUDA 13, write cuda13x. {cure}",
            error=str(error).strip()[:100],
            version=install_command(np.__version__),
            cure=_OTHERWISE,
        ) from None
    try:
        devices = cupy.cuda.runtime.getDeviceCount()
        reason = "none is installed"
    except RuntimeError as error:
        devices = 0
        reason = str(error)
    if not devices:
        raise KrigingError(
            "CuPy finds no CUDA device ({reason}). Check the NVIDIA driver. {cure}", reason=reason, cure=_OTHERWISE
        )
    return cupy


def install_command(numpy_version: str) -> str:
    """Return the command that installs CuPy, and leaves this numpy as it is.

    CuPy 14 needs numpy 2, and its extra "ctk" brings CUDA's libraries. CuPy 13 needs the CUDA Toolkit on the machine.
    """
    cupy = "cupy-cuda12x<14" if numpy_version.startswith("1.") else "cupy-cuda12x[ctk]"
    return f'pip install "{cupy}" numpy=={numpy_version}'


def device_failure(error: Exception) -> KrigingError:
    """Return the error for a device that was found but did not do the work."""
    return KrigingError(
        "CuPy could not run on the CUDA device ({error}). Check that CuPy matches the installed CUDA and that the "
        "device has free memory. {cure}",
        error=str(error).strip()[:300],
        cure=_OTHERWISE,
    )
