"""Bad input names its cause, and draws and writes nothing. Awkward arrays work."""

import ctypes
import ctypes.util
import platform
from fractions import Fraction

import lanerng
import numpy as np
import pytest
from numpy.testing import assert_array_equal


def read_only(array):
    array.flags.writeable = False
    return array


def misaligned(length):
    return np.zeros(8 * length + 1, "u1")[1:].view("f8")


REFUSED = [
    (lambda rng: rng.normal(0, -1), ValueError, r"normal: the standard deviation .* \(loc=0.0, scale=-1.0\)"),
    (lambda rng: rng.normal(np.nan), ValueError, "mean must be finite"),
    (lambda rng: rng.gamma([[1, 2], [0, -3]]), ValueError, r"shape=-3.0, scale=1.0, at index \(1, 1\)"),
    (lambda rng: rng.exponential([1, -2]), ValueError, "scale must not be negative or NaN .scale=-2.0, at index 1"),
    (lambda rng: rng.exponential(np.nan), ValueError, "scale must not be negative or NaN"),
    (lambda rng: rng.laplace(np.nan, 0), ValueError, "location"),
    (lambda rng: rng.uniform(2, 1), ValueError, "high not below low"),
    (lambda rng: rng.poisson([1.0] * 5000 + [-1]), ValueError, "lam=-1.0, at index 5000"),
    (lambda rng: rng.uniform(0, 1e300, dtype="f4"), OverflowError, "must be finite"),
    (lambda rng: rng.uniform(0, [1e300], dtype="f4"), ValueError, "must be finite"),
    (lambda rng: rng.normal(10**400), ValueError, "loc is too large"),
    (lambda rng: rng.normal("1"), TypeError, "loc must hold real numbers"),
    (lambda rng: rng.normal(None), TypeError, "loc must hold real numbers, not NoneType"),
    (lambda rng: rng.normal(0, [1j]), TypeError, "scale must not be complex"),
    (lambda rng: rng.normal([[1], [1, 2]]), ValueError, "loc is not an array of one shape"),
    (lambda rng: rng.normal([1, 2], [1, 2, 3]), ValueError, r"shape of scale, \(3,\), does not broadcast"),
    (lambda rng: rng.normal([1, 2], size=(2, 1)), ValueError, "shape of loc"),
    (lambda rng: rng.binomial(-1, 0.5), ValueError, "n must be from 0"),
    (lambda rng: rng.binomial([2**63], 0.5), ValueError, "n must be from 0"),
    (lambda rng: rng.binomial(2.5, 0.5), ValueError, "n must be a whole number"),
    (lambda rng: rng.binomial([np.inf], 0.5), ValueError, "n must be finite"),
    (lambda rng: rng.random(-1), ValueError, "size must not be negative"),
    (lambda rng: rng.random(2.0), TypeError, "size must be an integer"),
    (lambda rng: rng.random("ab"), TypeError, "size must be an integer"),
    (lambda rng: rng.random(2**70), ValueError, "size is beyond"),
    (lambda rng: rng.random((2**40, 2**40)), ValueError, "too big"),
    (lambda rng: rng.random(range(10**9)), ValueError, "more than 64"),
    (lambda rng: rng.random(2**56), MemoryError, "allocate"),
    (lambda rng: rng.random(dtype="i8"), TypeError, "must be float64 or float32, not int64"),
    (lambda rng: rng.beta(1, 1, dtype="f4"), TypeError, "must be float64, not float32"),
    (lambda rng: rng.random(out=[0.0]), TypeError, "out must be a NumPy array"),
    (lambda rng: rng.random(out=np.zeros(3, "f4")), TypeError, "out holds float32"),
    (lambda rng: rng.random(out=np.zeros(3, np.dtype("f8").newbyteorder())), TypeError, "out holds"),
    (lambda rng: rng.random(out=np.zeros(6)[::2]), ValueError, "contiguous"),
    (lambda rng: rng.random(out=misaligned(3)), ValueError, "aligned"),
    (lambda rng: rng.random(out=read_only(np.zeros(3))), ValueError, "read-only"),
    (lambda rng: rng.random(4, out=np.zeros(3)), ValueError, r"out has the shape \(3,\)"),
    (lambda rng: rng.normal([1, 2], out=np.zeros((2, 2), order="F")), ValueError, "C's order"),
    (lambda rng: rng.integers(5, 5), ValueError, "low >= high"),
    (lambda rng: rng.integers([0, 9], 5), ValueError, "low >= high"),
    (lambda rng: rng.integers(300, dtype="u1"), ValueError, "high is out of bounds for uint8"),
    (lambda rng: rng.integers(3, dtype="f8"), TypeError, "integer type"),
    (lambda rng: rng.integers(3, dtype="u1", out=read_only(np.zeros(2, "u1"))), ValueError, "read-only"),
    (lambda rng: rng.sphere(0), ValueError, "dimension must be from 1"),
    (lambda rng: rng.sphere(3, out=np.zeros(4)), ValueError, "out has the shape"),
    (lambda rng: rng.sphere(3, out=np.zeros(())), ValueError, "out has the shape"),
    (lambda rng: rng.multivariate_normal([0, 0], [[1, 2], [2, 1]], None, "raise"), ValueError, "positive semi-definite"),
    (lambda rng: rng.multivariate_normal([0, 0], np.eye(3)), ValueError, "cov must have the shape"),
    (lambda rng: rng.dirichlet([0, -1]), ValueError, "shape must be positive"),
    (lambda rng: rng.dirichlet([0, 1], out=np.zeros(3)), ValueError, "last axis"),
    (lambda rng: rng.multinomial([1, 2], [[0.5, 0.5], [2, 0]]), ValueError, "from 0 to 1 .n=2, at index 1"),
    (lambda rng: rng.multinomial(1, []), ValueError, "dimension"),
    (lambda rng: rng.weighted_sample([1, 0], 2), ValueError, "positive weights"),
    (lambda rng: rng.piecewise_linear([1, 0], [1, 1]), ValueError, "edges"),
    (lambda rng: rng.piecewise_constant([], []), ValueError, "edges"),
    (lambda rng: rng.choice(3, p=[0.5, 0.5, 0.5]), ValueError, "sum to 1"),
    (lambda rng: rng.choice([1, 2], axis=1), ValueError, "axis"),
]
STREAM_ONLY = [
    (lambda rng: rng.choice(3, 4, replace=False), ValueError, "larger than its population"),
    (lambda rng: rng.shuffle((1, 2)), TypeError, "mutable sequence"),
    (lambda rng: rng.shuffle(read_only(np.zeros(3))), ValueError, "read-only"),
    (lambda rng: rng.permuted(np.zeros(3), axis=1), ValueError, "axis"),
    (lambda rng: rng.bytes(-1), ValueError, "length"),
    (lambda rng: rng.seek(-1), ValueError, "stream must be from 0"),
    (lambda rng: rng.seek(0, 2**63), ValueError, "substream"),
    (lambda rng: rng.spawn(1.5), TypeError, "n_children must be an integer"),
]
KEYED_ONLY = [
    (lambda key: key.random(ids=[-1]), ValueError, "ids must be from 0"),
    (lambda key: key.random(ids=[2**64]), ValueError, "ids must be from 0"),
    (lambda key: key.random(ids=[0.5]), ValueError, "ids must be a whole"),
    (lambda key: key.random(ids=np.array([True, False])), TypeError, "mask"),
    (lambda key: key.random(ids=range(2**64 - 1, 2**64 + 1)), ValueError, "runs past"),
    (lambda key: key.random(ids=range(-1, 1)), ValueError, "first id"),
    (lambda key: key.random((2, 3), ids=[1, 2]), ValueError, "give a width"),
    # One id for several elements would give them the same words.
    (lambda key: key.normal(np.zeros((2, 3)), ids=[[1], [2]]), ValueError, "Output size"),
    (lambda key: key.random(width=0), ValueError, "width must be from 1 to 65536"),
    (lambda key: key.random(threads=0), ValueError, "threads must be from 1"),
    (lambda key: key.random(thread=2), TypeError, "thread"),
    (lambda key: key.random(out=np.zeros((2, 2), order="F")), ValueError, "C's order"),
    (lambda key: key.child(-1), ValueError, "n must be from 0"),
    (lambda key: key.from_words([1, 2]), ValueError, "3 words"),
]


@pytest.mark.parametrize(("call", "kind", "cause"), REFUSED + STREAM_ONLY)
def test_a_generator_refuses_and_draws_nothing(rng, call, kind, cause):
    before = rng.bit_generator.state
    with pytest.raises(kind, match=cause):
        call(rng)
    assert rng.bit_generator.state == before


@pytest.mark.parametrize(("call", "kind", "cause"), REFUSED + KEYED_ONLY)
def test_a_key_refuses(call, kind, cause):
    with pytest.raises(kind, match=cause):
        call(lanerng.Key(1))


@pytest.mark.parametrize("make", [lanerng.default_rng, lanerng.Key])
@pytest.mark.parametrize(("name", "dtype"), [("gamma", "f8"), ("geometric", "i8"), ("bernoulli", "?")])
def test_a_refused_call_writes_nothing(make, name, dtype):
    out = np.ones(10_000, dtype)
    with pytest.raises(ValueError, match="at index 9999"):
        getattr(make(1), name)([0.5] * 9999 + [-1], out=out)
    assert (out == 1).all()


def awkward_forms(plain):
    unaligned = misaligned(plain.size).reshape(plain.shape)
    unaligned[...] = plain
    yield from (plain.tolist(), read_only(plain.copy()), np.asfortranarray(plain), unaligned, np.repeat(plain, 2, 1)[:, ::2])
    yield from (plain[::-1].copy()[::-1], np.ma.array(plain), [[Fraction(int(item)) for item in row] for row in plain])
    yield from (plain.astype(dtype) for dtype in ("f2", "f4", "i1", "u8", np.dtype("f8").newbyteorder(), ">i4", object))


@pytest.mark.parametrize("make", [lanerng.default_rng, lanerng.Key])
def test_any_layout_and_type_of_a_parameter(make):
    plain = np.arange(1.0, 7.0).reshape(2, 3)
    for form in awkward_forms(plain):
        assert_array_equal(make(1).gamma(form), make(1).gamma(plain), strict=True)
        assert_array_equal(make(1).binomial(form, 0.5), make(1).binomial(plain.astype(int), 0.5), strict=True)
        assert_array_equal(make(1).integers(form), make(1).integers(plain.astype(int)), strict=True)


def test_any_layout_and_type_of_the_ids():
    key, plain = lanerng.Key(1), np.arange(6.0).reshape(2, 3)
    for form in awkward_forms(plain):
        assert_array_equal(key.random(ids=form), key.random((2, 3)), strict=True)


@pytest.mark.parametrize("make", [lanerng.default_rng, lanerng.Key])
@pytest.mark.parametrize("shift", [0, 1, 100])
def test_out_may_overlap_a_parameter(make, shift):
    memory = np.linspace(1, 2, 1100)
    expected = make(1).gamma(memory[:1000].copy())
    assert_array_equal(make(1).gamma(memory[:1000], out=memory[shift:][:1000]), expected)


def test_out_may_overlap_the_ids():
    key, memory = lanerng.Key(1), np.arange(1100)
    assert_array_equal(key.poisson(4, ids=memory[:1000], out=memory[100:]), key.poisson(4, 1000))


@pytest.mark.parametrize("make", [lanerng.default_rng, lanerng.Key])
def test_empty_and_zero_dimensional_shapes(make):
    assert make(1).normal([], 1).shape == make(1).gamma(0, size=0).shape == make(1).integers([], []).shape == (0,)
    assert make(1).multinomial([], [0.5, 0.5]).shape == make(1).sphere(2, 0).shape == (0, 2)
    assert make(1).weighted_sample([1, 2], 0, 3).shape == (3, 0)
    assert make(1).normal(size=()).shape == make(1).normal(out=np.zeros(())).shape == ()
    assert make(1).normal(np.array(1.0)) == make(1).normal(np.float32(1)) == make(1).normal(True)


def test_integers_at_the_ends_of_their_types(rng):
    assert rng.integers([2**64 - 1, 0], [2**64, 1], dtype="u8").tolist() == [2**64 - 1, 0]
    assert rng.integers([-1, 2**63 - 1], [0, 2**63]).tolist() == [-1, 2**63 - 1]
    assert rng.integers(-1, np.zeros(1, "u8")).tolist() == [-1]
    assert rng.integers(-129, np.array([-128], "i1")).tolist() == [-129]


@pytest.mark.skipif(platform.machine() != "x86_64" or not ctypes.util.find_library("m"), reason="it needs x86-64's FE_UPWARD")
def test_the_rounding_mode_changes_no_value():
    libm, scales = ctypes.CDLL(ctypes.util.find_library("m")), np.linspace(1, 2, 100)

    def values():
        rng = lanerng.default_rng(1)
        return [rng.exponential(scales), rng.pareto(0.01, 100), rng.normal(size=100), lanerng.Key(1).exponential(scales)]

    expected = values()
    assert libm.fesetround(0x800) == 0
    try:
        upwards = values()
    finally:
        libm.fesetround(0)
    assert_array_equal(upwards, expected)


@pytest.mark.parametrize("has_out", [False, True])
def test_a_bad_parameter_far_into_a_long_array_draws_nothing(rng, has_out):
    scales, out = np.ones(10_000), np.zeros(10_000) if has_out else None
    scales[-1] = -1
    rng.normal()
    rng.bit_generator.backend = "scalar"
    before = rng.checkpoint()
    with pytest.raises(ValueError, match="at index 9999"):
        rng.normal(0, scales, out=out)
    assert (rng.checkpoint(), rng.bit_generator.backend) == (before, "scalar")
    assert out is None or not out.any()
