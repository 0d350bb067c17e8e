"""Parameters at the limits of a domain, which NumPy takes and the C library does not."""

from decimal import Decimal

import lanerng
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

INF = np.inf
# At each, NumPy's variates are all alike, but for their signs.
LIMITS = [
    ("exponential", INF), ("normal", 1, INF), ("normal", -INF, 1), ("laplace", 0, INF), ("gumbel", INF, 2), ("logistic", 3, 0),
    ("lognormal", -INF, 1), ("lognormal", INF, 1), ("gamma", 2, INF), ("gamma", INF, 1), ("gamma", 0, 1), ("gamma", 1e308, 1),
    ("standard_gamma", INF), ("chisquare", INF), ("rayleigh", INF), ("weibull", INF), ("pareto", INF), ("power", INF),
    ("vonmises", 0, INF), ("vonmises", 2, INF), ("beta", 1, INF), ("noncentral_chisquare", 3, INF), ("zipf", INF),
    ("geometric", 1e-300), ("logseries", 0), ("noncentral_f", 3, 3, INF), ("dirichlet", [0, 0]), ("dirichlet", []),
]  # fmt: skip


@pytest.mark.parametrize("call", LIMITS, ids=str)
def test_they_give_what_numpy_gives(rng, call):
    method, *parameters = call
    expected = getattr(np.random.default_rng(1), method)(*parameters, size=50)
    for found in getattr(rng, method)(*parameters, size=50), getattr(lanerng.Key(1), method)(*parameters, size=50):
        assert_allclose(np.sort(abs(found)), np.sort(abs(expected)), rtol=1e-14, atol=1e-100)
        assert set(np.sign(found).flat) >= set(np.sign(expected).flat) - {0}


@pytest.mark.parametrize("method", ["exponential", "rayleigh", "chisquare", "standard_gamma", "weibull", "pareto", "power"])
def test_the_other_elements_keep_their_values(method):
    with_limit, plain = (getattr(lanerng.Key(1), method)([2.0, middle, 3.0]) for middle in (INF, 1.0))
    assert_array_equal(with_limit[::2], plain[::2])


def test_huge_scales_multiply_the_standard_variates():
    with np.errstate(over="ignore"):
        for method, *others in ("exponential",), ("normal", 0), ("gamma", 2):
            huge, standard = (getattr(lanerng.default_rng(1), method)(*others, scale, 99) for scale in (1e308, 1))
            assert_array_equal(huge, standard * 1e308)


def test_infinite_degrees_of_freedom_give_the_limiting_law(rng):
    assert stats.kstest(rng.standard_t(INF, 20_000), "norm").pvalue > 1e-3
    assert stats.kstest(rng.f(4, INF, 20_000), stats.gamma(2, scale=0.5).cdf).pvalue > 1e-3
    assert stats.kstest(rng.standard_t(5, 20_000), "norm").pvalue < 1e-3


def test_a_tiny_geometric_probability(rng):
    assert np.mean(rng.geometric(1e-18, 40_000) < 1e18) == pytest.approx(1 - np.exp(-1), abs=0.01)


def test_a_truncated_normal_without_a_spread_is_a_point(rng):
    values = rng.truncated_normal([0.5, 0.5, 7, 0.5], [1, 0, 0, 1], [0, 0, 0, 2], [1, 1, 1, 2])
    assert values.tolist() == [lanerng.default_rng(42).truncated_normal(0.5, 1, 0, 1), 0.5, 1, 2]


@pytest.mark.parametrize(
    "call",
    [("normal", 0, -INF), ("normal", np.nan, INF), ("exponential", -INF), ("gamma", INF, -1), ("gamma", 0, np.nan),
     ("chisquare", -INF), ("vonmises", np.nan, INF), ("truncated_normal", 0, 0, 1, 0), ("truncated_normal", 0, 1, INF, INF),
     ("geometric", 0), ("zipf", 1), ("logseries", 1), ("noncentral_chisquare", 0, INF), ("noncentral_f", 1, INF, -1)],
    ids=str,
)  # fmt: skip
def test_a_limit_excuses_no_other_mistake(rng, call):
    with pytest.raises(ValueError):
        getattr(rng, call[0])(*call[1:])
    assert rng.random() == lanerng.default_rng(42).random()


def test_other_forms_of_a_number():
    counts = [lanerng.default_rng(1).binomial(n, 0.3) for n in (100, 100.0, np.float32(100), np.uint8(100), Decimal(100))]
    assert len(set(counts)) == 1
    assert lanerng.default_rng(1).bytes(3.0) == lanerng.default_rng(1).bytes(3)
    bounds = 1000, 1e3, np.int16(1000), np.array(1000), [1000]
    assert len({lanerng.default_rng(1).integers(bound).item() for bound in bounds}) == 1
    with pytest.raises(ValueError, match="n must be from 0"):
        lanerng.default_rng(1).binomial(np.array([5, -1]), 0.3)
    with pytest.raises(ValueError, match="empty"):
        lanerng.default_rng(1).integers(np.array([0, -(2**63)]), np.array([5, -(2**63)]))
