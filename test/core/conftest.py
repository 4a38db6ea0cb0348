import math

import pytest

from kriging_core import KrigingError, machine
from kriging_core._runtime.accelerator import weigh_compiling


@pytest.fixture(scope="session", autouse=True)
def kernels():
    """Whether they are put off would otherwise depend on which tests ran before."""
    weigh_compiling(math.inf, lambda: True)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call():
    """On a stack without numba, the tests of the methods that need it are skipped."""
    try:
        return (yield)
    except (KrigingError, AssertionError) as error:
        if not machine.has_numba() and "needs the package numba" in str(error):
            pytest.skip("this method needs numba")
        raise
