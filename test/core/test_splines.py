import numpy as np
import pytest
from scipy.interpolate import BSpline

from kriging_core._solvers.multigrid.knots import Knots
from kriging_core._variogram.model import Term
from kriging_core._variogram.shapes import THIN_PLATE


@pytest.mark.parametrize("dimensions", [2, 3])
@pytest.mark.parametrize("shape", ["ball", "sphere"])
def test_the_thin_plate_kernel_is_a_covariance_within_its_diameter(dimensions, shape):
    rng = np.random.default_rng(0)
    points = rng.normal(size=(400, dimensions))
    points *= (
        0.5 * (rng.random((400, 1)) ** 0.3 if shape == "ball" else 1) / np.linalg.norm(points, axis=1, keepdims=True)
    )
    assert np.linalg.eigvalsh(Term(THIN_PLATE, 1.0, 1.0).bounded(1.0).covariance(points, points))[0] > -1e-12


def test_the_graded_splines_are_scipys_and_refine_exactly():
    coarse, fine = Knots.of(37, 1, 4), Knots.of(37, 0, 4)
    rng = np.random.default_rng(0)
    coefficients, places = rng.normal(size=coarse.size), rng.uniform(coarse.edges[0], coarse.edges[-1], 500)
    expected = BSpline(np.pad(coarse.edges, 3, mode="edge"), coefficients, 3)(places)
    np.testing.assert_allclose(coarse.basis(places) @ coefficients, expected, atol=1e-12)
    np.testing.assert_allclose(fine.basis(places) @ (coarse.refinement(fine) @ coefficients), expected, atol=1e-12)
