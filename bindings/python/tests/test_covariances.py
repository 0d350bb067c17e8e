"""`multivariate_normal` takes the covariances that NumPy's takes, and treats the others as that does."""

import warnings

import lanerng
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

GRID = np.linspace(0, 5, 30)
INDEFINITE = np.array([[1.1, 2], [2, 1.3]])
origins = pytest.mark.parametrize("make", [lanerng.default_rng, lanerng.Key])


def kernel(a, b):
    return np.exp(-0.5 * np.subtract.outer(a, b) ** 2)


def posterior(seen, noise, at=GRID):
    return kernel(at, at) - kernel(at, seen) @ np.linalg.inv(kernel(seen, seen) + noise * np.eye(seen.size)) @ kernel(seen, at)


def rounded_covariances():
    numpy = np.random.default_rng(1)
    for count, noise in (3, 0), (6, 1e-10), (10, 1e-8), (40, 1e-4), (12, 1e-6):
        yield posterior(np.linspace(0, 5, count), noise)
    yield posterior(GRID[::6], 0, GRID[::6])
    for end in 0.7, 3.3, 41.0:
        times = np.linspace(0, end, 25)
        yield np.minimum.outer(times, times) - np.outer(times / end**0.5, times / end**0.5)
    loadings = numpy.normal(size=(20, 3)) / 10
    yield (loadings @ loadings.T).astype("f4").astype("f8")
    yield loadings @ loadings.T + np.eye(20) + 1e-9 * numpy.normal(size=(20, 20))


def verdict(rng, cov, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            rng.multivariate_normal(np.zeros(len(cov)), cov, **options)
        except ValueError as error:
            return type(error)
    return [(warning.category, warning.filename) for warning in caught if "covariance" in str(warning.message)]


@pytest.mark.parametrize("cov", list(rounded_covariances()))
def test_what_numpy_accepts_is_factored_at_any_scale(cov):
    accepted = [cov * scale for scale in (1e-30, 1e-9, 1, 3e3, 1e7) if verdict(np.random.default_rng(1), cov * scale) == []]
    assert len(accepted) >= 2
    for scaled in accepted:
        factor = lanerng.factor_covariance(scaled)
        _, singular_values, right = np.linalg.svd(scaled)
        numpys_error = abs(right.T * singular_values @ right - scaled).max()
        assert abs(factor @ factor.T - scaled).max() <= 2 * numpys_error + 1e-6 * abs(scaled).max()
        assert verdict(lanerng.default_rng(1), scaled, check_valid="raise") == []


@origins
@pytest.mark.parametrize("method", ["svd", "eigh"])
@pytest.mark.parametrize("check_valid", ["warn", "raise", "ignore"])
def test_the_verdict_is_numpys(make, method, check_valid):
    matrices = [np.array([[1, 1 + excess], [1 + excess, 1]]) for excess in (1e-11, 1e-9, 1e-7, 1e-3, 1)]
    for cov in *matrices, np.array([[1, 0.3], [0.5, 1]]), np.diag([1e12, 1, -1e-3]):
        for tol in 1e-13, 1e-8, 1e-5, 10:
            options = {"method": method, "check_valid": check_valid, "tol": tol}
            assert verdict(make(1), cov, **options) == verdict(np.random.default_rng(1), cov, **options), (cov, tol)


@origins
def test_an_indefinite_matrix_that_is_let_through_has_numpys_law(make):
    points = make(1).multivariate_normal([0, 0], INDEFINITE, 40_000, "ignore")
    theirs = np.random.default_rng(1).multivariate_normal([0, 0], INDEFINITE, 40_000, "ignore")
    assert_allclose(np.cov(points.T), np.cov(theirs.T), atol=0.08)


@origins
def test_no_option_changes_a_value(make):
    cov = posterior(GRID[::6], 0)
    cov = (cov + cov.T) / 2
    expected = make(1).multivariate_normal(GRID, cov)
    for options in {"tol": 1e-3}, {"tol": 0, "check_valid": "ignore"}, {"method": "eigh"}, {"method": "cholesky"}:
        assert_array_equal(make(1).multivariate_normal(GRID, cov, **options), expected)


def test_cholesky_reads_the_lower_triangle_and_always_refuses(rng):
    expected = lanerng.default_rng(42).multivariate_normal([0, 0], [[4, 1], [1, 2]])
    assert_array_equal(rng.multivariate_normal([0, 0], [[4, 0], [1, 2]], method="cholesky"), expected)
    assert verdict(rng, INDEFINITE, method="cholesky", check_valid="ignore") is np.linalg.LinAlgError


def test_small_units_do_not_hide_an_indefinite_matrix(rng):
    assert verdict(rng, 1e-12 * INDEFINITE, check_valid="raise") is ValueError
    with pytest.raises(ValueError, match="not positive semi-definite"):
        lanerng.factor_covariance(1e-12 * INDEFINITE)
