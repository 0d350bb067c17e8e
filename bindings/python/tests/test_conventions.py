"""Each method means what NumPy's of that name means."""

import inspect

import lanerng
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

CALLS = {
    "beta": (2, 5), "binomial": (20, 0.3), "chisquare": (3,), "exponential": (2.5,), "f": (4, 10), "gamma": (2.5, 3),
    "geometric": (0.2,), "gumbel": (1, 2), "hypergeometric": (60, 430, 70), "integers": (-3, 9), "laplace": (1, 2),
    "logistic": (1, 2), "lognormal": (1, 0.5), "negative_binomial": (2.5, 0.3), "normal": (1, 2), "pareto": (3,),
    "poisson": (4,), "random": (), "rayleigh": (2,), "standard_cauchy": (), "standard_exponential": (),
    "standard_gamma": (0.5,), "standard_normal": (), "standard_t": (5,), "triangular": (0, 1, 4), "uniform": (-1, 3),
    "vonmises": (2, 4), "wald": (2, 3), "weibull": (1.5,), "choice": (7,),
}  # fmt: skip
SHARED = [name for name in dir(np.random.Generator) if name[0] != "_" and callable(getattr(lanerng.Generator, name, None))]
SIZE, LEVEL = 40_000, 1e-5


def agreement(ours, theirs):
    return stats.ks_2samp(ours, theirs, method="asymp").pvalue


@pytest.mark.parametrize("name", CALLS)
@pytest.mark.parametrize("make", [lanerng.default_rng, lanerng.Key])
def test_the_distribution_is_numpys(make, name):
    theirs = getattr(np.random.default_rng(1), name)(*CALLS[name], size=SIZE)
    ours = getattr(make(2), name)(*CALLS[name], size=SIZE)
    assert ours.dtype == theirs.dtype
    assert agreement(ours, theirs) > LEVEL
    assert type(getattr(make(2), name)(*CALLS[name])) is type(getattr(np.random.default_rng(1), name)(*CALLS[name]))


def test_the_librarys_own_conventions_would_fail(rng):
    numpy = np.random.default_rng(1)
    assert agreement(rng.classical_pareto(3, size=SIZE), numpy.pareto(3, SIZE)) < LEVEL
    assert agreement(rng.geometric(0.2, SIZE) - 1, numpy.geometric(0.2, SIZE)) < LEVEL
    assert agreement(rng.exponential(1 / 1.1, SIZE), numpy.exponential(1.1, SIZE)) < LEVEL


@pytest.mark.parametrize("name", SHARED)
def test_numpys_arguments_come_first_with_its_defaults(name):
    theirs = inspect.signature(getattr(np.random.default_rng(1), name)).parameters.values()
    ours = inspect.signature(getattr(lanerng.default_rng(1), name)).parameters.values()
    expected = [(one.name, one.default, one.kind) for one in theirs]
    assert [(one.name, one.default, one.kind) for one in ours][: len(theirs)] == expected


def test_every_method_has_a_docstring_and_every_distribution_is_keyed():
    methods = {name for name in dir(lanerng.Generator) if name[0] != "_"}
    assert all(getattr(lanerng.Generator, name).__doc__ for name in methods)
    of_streams = {"bit_generator", "bytes", "checkpoint", "from_checkpoint", "seek", "spawn"}
    assert methods - set(dir(lanerng.Key)) == of_streams | {"permutation", "permuted", "shuffle"}


@pytest.mark.parametrize(
    ("name", "degenerate", "stand_in", "constant"),
    [("exponential", (0,), (1,), 0), ("gamma", (0, 2), (1, 2), 0), ("gamma", (2, 0), (2, 1), 0), ("rayleigh", (0,), (1,), 0),
     ("weibull", (0,), (1,), 0), ("laplace", (3, 0), (3, 1), 3), ("gumbel", (3, 0), (3, 1), 3), ("uniform", (3, 3), (0, 1), 3)],
)  # fmt: skip
@pytest.mark.parametrize("make", [lanerng.default_rng, lanerng.Key])
@pytest.mark.parametrize("dtype", ["f8", "f4"])
def test_a_degenerate_element_is_constant_and_disturbs_no_other(make, dtype, name, degenerate, stand_in, constant):
    assert getattr(np.random.default_rng(1), name)(*degenerate) == constant
    expected = getattr(make(1), name)(*stand_in, size=3, dtype=dtype)
    expected[1] = constant
    assert_array_equal(getattr(make(1), name)(*np.transpose([stand_in, degenerate, stand_in]), dtype=dtype), expected)
    assert getattr(make(1), name)(*degenerate, size=2, dtype=dtype).tolist() == [constant] * 2


def test_a_degenerate_id_is_constant_over_its_width():
    values = lanerng.Key(1).gamma([2, 0], width=3)
    assert values[0].all() and not values[1].any()


def test_the_last_category_takes_the_rest(rng):
    assert abs(rng.multinomial(10**6, [0.2, 0.2])[1] - 800_000) < 5 * 400


def test_a_shape_of_zero_gets_no_share(rng):
    out = np.ones((4, 3))
    assert rng.dirichlet([1, 0, 2], out=out) is out
    assert_array_equal(out[:, ::2], lanerng.default_rng(42).dirichlet([1, 2], 4))
    assert not out[:, 1].any()


def test_a_count_that_does_not_fit_becomes_the_largest():
    # Its first word is 0, so the mirrored one is the farthest in the tail: 53 ln 2 times 2**58 trials.
    bits = lanerng.BitGenerator.from_words("xoshiro256pp", [0, 1, 0, 0])
    bits.antithetic = True
    assert lanerng.Generator(bits).geometric(2.0**-58) == 2**63 - 1


def test_broadcasting_is_in_cs_order(rng):
    loc, scale = np.arange(3.0)[:, None], np.array([1.0, 2.0])
    twin = lanerng.default_rng(42)
    expected = [twin.normal(*pair) for _ in range(2) for pair in np.broadcast(loc, scale)]
    assert rng.normal(loc, scale, (2, 3, 2)).ravel().tolist() == expected


@pytest.mark.parametrize("make", [lanerng.default_rng, lanerng.Key])
@pytest.mark.parametrize("dtype", ["f8", "f4"])
def test_a_pareto_keeps_its_digits_above_a_shape_of_100(make, dtype):
    shapes = np.array([3, 100, 100.5, 1e4, 1e6, 1e17, 1e30], dtype)
    for a in *shapes, np.resize(shapes, 1000), np.resize(shapes[2:], 1000):
        values = make(1).pareto(a, 1000, dtype)
        is_large = np.broadcast_to(a > 100, 1000)
        exact = np.expm1(make(1).standard_exponential(1000, dtype).astype("f8") / a)
        assert_allclose(values[is_large], exact[is_large], rtol=3 * np.finfo(dtype).eps)
        assert_array_equal(values[~is_large], (make(1).classical_pareto(a, size=1000, dtype=dtype) - 1)[~is_large])


def test_a_pareto_of_mixed_shapes_is_a_loop_of_single_draws(rng):
    shapes, twin = [1e9, 2, 1e3], lanerng.default_rng(42)
    assert rng.pareto(shapes).tolist() == [twin.pareto(a) for a in shapes]
    with pytest.raises(ValueError, match="at index 1"):
        rng.pareto([1e9, np.nan])
    assert rng.checkpoint() == twin.checkpoint()
    key = lanerng.Key(1)
    for own in shapes, shapes[::2]:
        assert_array_equal(key.pareto(own, width=2), [key.pareto(a, ids=at, width=2) for at, a in enumerate(own)])


@pytest.mark.parametrize("make", [lanerng.default_rng, lanerng.Key])
@pytest.mark.parametrize("scales", [np.array([1e-310, 2]), np.array([2, 1e-40], "f4")])
def test_an_exponential_scale_may_be_too_small_to_have_a_rate(make, scales):
    standard = make(1).standard_exponential(2, scales.dtype)
    assert_array_equal(make(1).exponential(scales, dtype=scales.dtype), standard * scales)
    assert_array_equal(make(1).exponential(scales.min(), 2, scales.dtype), standard * scales.min())
