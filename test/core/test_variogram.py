import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kriging_core import KrigingError
from kriging_core._variogram.model import Term, Variogram
from kriging_core._variogram.shapes import Shape
from kriging_core._variogram.table import look_up
from kriging_core._variogram.text import format_variogram, parse_variogram

shapes = st.one_of(
    st.sampled_from(["exponential", "spherical", "gaussian"]).map(Shape),
    st.builds(Shape, st.just("matern"), st.floats(0.1, 10)),
)
terms = st.builds(Term, shapes, st.floats(0, 1e30), st.floats(1e-20, 1e20), st.floats(-360, 360), st.floats(1e-4, 1))


@given(st.builds(Variogram, st.floats(0, 1e30), st.lists(terms, max_size=4).map(tuple)))
def test_text_gives_the_same_model_back(variogram):
    assert parse_variogram(format_variogram(variogram)) == variogram


def test_text_may_vary_in_case_spacing_and_names():
    loose = " Nugget( .05 )+SPHERICAL(sill=5.9e-1,900 , ratio = 0.5, azimuth=45) +\nMatérn(1,300) "
    tidy = "nugget(0.05) + spherical(0.59, 900, azimuth=45, ratio=0.5) + matern(1, 300, smoothness=1.5)"
    assert format_variogram(parse_variogram(loose)) == tidy


@pytest.mark.parametrize(
    ("text", "place", "problem"),
    [
        ("nugget(1) + sphercal(1, 2)", "character 13", "expected one of"),
        ("spherical(-1, 2)", "character 11", "sill must be zero or more"),
        ("spherical(1, 0)", "character 14", "range must be above zero"),
        ("spherical(1, 2, ratio=2)", "character 23", "shortest range over the longest"),
        ("spherical(1)", "character 12", "the range"),
        ("spherical(0,5, 900)", "character 16", "decimal mark"),
        ("spherical(1, 2", "its end", "expected ')'"),
        ("spherical(1, 2) gaussian(1, 2)", "character 17", "expected '+'"),
        ("gaussian(1, 2, smoothness=1)", "character 16", "one of sill, range"),
        ("nugget(1e999)", "character 8", "up to 1e100"),
        ("__import__('os').getcwd()", "character 1", "expected one of"),
        ("+".join(["nugget(1)"] * 40), "character 161", "at most 16 terms"),
    ],
)
def test_a_mistake_is_pointed_at(text, place, problem):
    with pytest.raises(KrigingError) as caught:
        parse_variogram(text)
    assert place in str(caught.value)
    assert problem in str(caught.value)


@settings(max_examples=400)
@given(st.text() | st.lists(st.sampled_from([*"()+,= -.e", "nugget", "matern", "ratio", "1", "0.5"])).map("".join))
def test_any_text_gives_a_model_or_our_error(text):
    try:
        variogram = parse_variogram(text)
    except KrigingError as error:
        assert "VARIOGRAM" in str(error)
    else:
        assert parse_variogram(format_variogram(variogram)) == variogram


@given(st.integers(0, 10**6))
def test_covariance_follows_the_definitions(seed):
    rng = np.random.default_rng(seed)
    text, points = oracle.random_variogram(rng), rng.uniform(0, 1000, (40, 2))
    expected = oracle.covariance(text, points, points)
    np.testing.assert_allclose(parse_variogram(text).covariance(points, points), expected, rtol=0, atol=1e-11)


def test_azimuth_is_clockwise_from_north():
    variogram = parse_variogram("exponential(1, 100, azimuth=60, ratio=0.25)")
    along, across = 100 * np.array([3**0.5 / 2, 0.5]), 25 * np.array([-0.5, 3**0.5 / 2])
    np.testing.assert_allclose(variogram.covariance(np.array([along, across]), np.zeros((1, 2))), np.exp(-3))


@pytest.mark.parametrize("shape", [Shape("exponential"), Shape("spherical"), Shape("gaussian"), Shape("matern", 0.3)])
def test_tables_are_exact_to_rounding_at_every_scale(shape):
    distances = np.append(0, np.geomspace(1e-14, 1e7, 50_000))
    text = f"{shape.model}(1, 1, smoothness={shape.smoothness})"
    expected = oracle.covariance(text, distances[:, None], np.zeros((1, 1)))[:, 0]
    np.testing.assert_allclose(look_up(shape.table, distances**2), expected, rtol=0, atol=3e-13)
