import pytest

from kriging_core import KrigingError, machine


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call():
    """On a stack without numba, the tests of the methods that need it are skipped."""
    try:
        return (yield)
    except (KrigingError, AssertionError) as error:
        if not machine.has_numba() and "needs the package numba" in str(error):
            pytest.skip("this method needs numba")
        raise
