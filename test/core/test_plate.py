import numpy as np
import pytest

from kriging_core._solvers.multigrid.knots import Knots
from kriging_core._solvers.multigrid.plate import Constraints, Plate


# The fewest constraints keep their stencils on every level, and the most are multiplied out on the coarser ones.
@pytest.mark.parametrize("count", [5, 3000, 60_000])
def test_the_product_by_strips_equals_the_sparse_matrix(count):
    rng = np.random.default_rng(count)
    places = rng.uniform(-20.0, [80.0, 620.0], (count, 2))
    places[::3] = places[::3].round()
    constraints = Constraints(places, rng.normal(size=count), rng.uniform(0.1, 1.0, count))
    plate = None
    for level in range(4):
        x, y = (Knots.of(cells, level, 8) for cells in (60, 600))
        constraints = constraints if level else constraints.on(x, y)
        plate = Plate(x, y, constraints, plate)
        coefficients = rng.normal(size=plate.shape)
        expected = plate.matrix() @ coefficients.ravel()
        np.testing.assert_allclose(plate(coefficients).ravel(), expected, atol=1e-12 * np.abs(expected).max())
