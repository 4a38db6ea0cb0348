import doctest
import inspect

import numpy as np
import pytest

import kriging_core

PUBLIC = {name: getattr(kriging_core, name) for name in kriging_core.__all__}
# Errors, and results that another name's example makes.
WITHOUT_EXAMPLES = {
    "Cancelled",
    "KrigingError",
    "KrigingWarning",
    "Finding",
    "Spline",
    "Tile",
    "Validation",
    "VariogramFit",
}


@pytest.fixture(scope="module")
def names():
    """The package's own example makes the survey that the others use."""
    namespace = {"np": np, **PUBLIC}
    test = doctest.DocTestParser().get_doctest(kriging_core.__doc__, namespace, "kriging_core", None, 0)
    assert not doctest.DocTestRunner().run(test, clear_globs=False).failed
    return test.globs


@pytest.mark.parametrize("name", PUBLIC)
def test_every_public_name_is_documented_and_its_examples_run(names, name):
    thing, runner = PUBLIC[name], doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
    for test in doctest.DocTestFinder().find(thing, name, globs=names):
        runner.run(test)
    assert inspect.getdoc(thing)
    assert runner.failures == 0
    assert runner.tries or name in WITHOUT_EXAMPLES
