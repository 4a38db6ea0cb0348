"""The few calls of CuPy that the product makes, with the real CUDA source compiled for the CPU behind them."""

import ctypes
import functools
import subprocess
import sys
import tempfile
import weakref
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest


class DeviceArray:
    """Offers no arithmetic and no conversion, so that the host code cannot take it for a numpy array."""

    def __init__(self, data):
        self.data = data

    def __len__(self):
        return len(self.data)

    def __getitem__(self, rows):
        return DeviceArray(self.data[rows])


@functools.cache
def compile_for_cpu(source):
    if sys.platform == "win32":
        pytest.skip("the stand-in for CuPy is built with g++")
    with tempfile.TemporaryDirectory() as folder:
        header, library = Path(__file__).with_name("cuda_on_cpu.h"), f"{folder}/kernel.so"
        command = ["g++", "-O1", "-shared", "-fPIC", "-pthread", "-include", header, "-x", "c++", "-", "-o", library]
        subprocess.run(command, input=source, text=True, check=True)
        return ctypes.CDLL(library)


class CupyOnCpu:
    """Counts the bytes that are sent and held, and runs out of memory as a device does."""

    def __init__(self, memory=10**9, devices=1):
        self.memory, self.held, self.sent, self.launches = memory, 0, [], 0
        self.cuda = SimpleNamespace(
            runtime=SimpleNamespace(
                getDeviceCount=lambda: devices,
                memGetInfo=lambda: (memory - self.held, memory),
                deviceSynchronize=lambda: None,
            )
        )

    def _allocate(self, data):
        if self.held + data.nbytes > self.memory:
            raise MemoryError("out of device memory")
        self.held += data.nbytes
        weakref.finalize(data, self._release, data.nbytes)
        return DeviceArray(data)

    def _release(self, size):
        self.held -= size

    def asarray(self, array):
        if isinstance(array, DeviceArray):
            return array
        self.sent.append(array.shape)
        return self._allocate(np.array(array))

    def zeros(self, shape, dtype):
        return self._allocate(np.zeros(shape, dtype))

    def asnumpy(self, array):
        return array.data.copy()

    def RawKernel(self, source, name):
        library = compile_for_cpu(source)
        assert hasattr(library, name)

        def launch(grid, block, arguments):
            self.launches += 1
            library.launch(*grid, *block, *map(as_c, arguments))

        return launch


def as_c(argument):
    if isinstance(argument, np.int64):
        return ctypes.c_longlong(int(argument))
    assert isinstance(argument, DeviceArray)
    assert argument.data.dtype == np.float64
    assert argument.data.flags.c_contiguous
    return ctypes.c_void_p(argument.data.ctypes.data)
