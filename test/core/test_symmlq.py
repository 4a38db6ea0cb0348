import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kriging_core._solvers.symmlq import symmlq


def symmetric(eigenvalues, rng):
    basis = np.linalg.qr(rng.normal(size=(len(eigenvalues), len(eigenvalues))))[0]
    return basis * eigenvalues @ basis.T


@given(st.integers(0, 10**6), st.integers(2, 80), st.booleans())
def test_solves_indefinite_systems(seed, size, preconditioned):
    rng = np.random.default_rng(seed)
    matrix = symmetric(10 ** rng.uniform(-1, 1, size) * np.resize([1, -1], size), rng)
    rhs = rng.normal(size=size)
    preconditioner = symmetric(rng.uniform(0.3, 3, size), rng).dot if preconditioned else None
    solution, statistics = symmlq(matrix.dot, rhs, 1e-9, most_iterations=2000, preconditioner=preconditioner)
    true_residual = np.abs(matrix @ solution - rhs).max()
    assert true_residual <= 1.1e-9
    assert statistics.converged
    assert statistics.indefinite
    assert statistics.residual == pytest.approx(true_residual, abs=1e-11)


def test_passes_the_step_where_conjugate_gradients_break_down():
    matrix, rhs = np.array([[0.0, 1.0], [1.0, 0.0]]), np.array([1.0, 0.0])
    solution, statistics = symmlq(matrix.dot, rhs, 1e-12, most_iterations=5)
    np.testing.assert_allclose(solution, [0, 1], atol=1e-14)
    assert statistics.iterations == 2


def test_solves_a_saddle_point_system():
    rng = np.random.default_rng(0)
    drift = rng.normal(size=(50, 3))
    matrix = np.block([[symmetric(rng.uniform(0.1, 5, 50), rng), drift], [drift.T, np.zeros((3, 3))]])
    rhs = np.append(rng.normal(size=50), np.zeros(3))
    solution, _ = symmlq(matrix.dot, rhs, 1e-11, most_iterations=500)
    np.testing.assert_allclose(solution, np.linalg.solve(matrix, rhs), atol=1e-9)


def test_an_exact_preconditioner_needs_one_iteration():
    rng = np.random.default_rng(1)
    matrix = symmetric(np.geomspace(1e-3, 1e3, 30), rng)
    _, statistics = symmlq(matrix.dot, np.ones(30), 1e-7, most_iterations=9, preconditioner=np.linalg.inv(matrix).dot)
    assert (statistics.iterations, statistics.indefinite) == (1, False)


def test_says_when_the_iterations_ran_out():
    matrix, seen = np.diag(np.geomspace(1, 1e3, 200)), []
    solution, statistics = symmlq(matrix.dot, np.ones(200), 1e-9, most_iterations=40, callback=seen.append)
    assert not statistics.converged
    assert len(seen) == statistics.iterations == 40
    assert statistics.residual == pytest.approx(np.abs(matrix @ solution - 1).max())


def test_a_zero_right_side_needs_no_iteration():
    solution, statistics = symmlq(np.eye(3).dot, np.zeros(3), 1e-9, most_iterations=5)
    assert (solution.tolist(), statistics.iterations, statistics.converged) == ([0, 0, 0], 0, True)
