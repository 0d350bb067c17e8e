"""Sobol' points against SciPy and the C library, and the bridge."""

import copy
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import lanerng
import numpy as np
import pytest
from conftest import ROOT, CKey
from numpy.testing import assert_allclose, assert_array_equal
from scipy import integrate, special, stats
from scipy.stats import qmc, sampling


@pytest.mark.parametrize(("d", "skipped", "n"), [(1, 0, 1024), (21201, 0, 64), (21201, 1001, 9), (7, 2**22 + 3, 100)])
def test_plain_points_are_scipys(d, skipped, n):
    ours, theirs = lanerng.Sobol(d, scramble=False), qmc.Sobol(d, scramble=False, bits=32)
    if skipped:
        ours.fast_forward(skipped), theirs.fast_forward(skipped)
    assert_array_equal(ours.random(n), theirs.random(n))


def test_normals_are_scipys_quantiles():
    engine = lanerng.Sobol(16, rng=1)
    expected, found = special.ndtri(engine.random(2**16)), engine.reset().normal(2**16)
    assert np.all(abs(found - expected) < 1e-12 * np.minimum(1, abs(expected)))


@pytest.mark.parametrize(("method", "name"), [("random", "uniform"), ("normal", "normal")])
@pytest.mark.parametrize("bits", [32, 64])
def test_values_are_those_of_c(c, method, name, bits):
    key, expected = lanerng.Key(42).child(3), np.empty((50, 5), f"float{bits}")
    c.call(f"sobol_{name}_f{bits}", c.made("sobol_new", 5, CKey(key.words)), 2**31, expected, 50)
    draw = getattr(lanerng.Sobol(np.int8(5), rng=key).fast_forward(np.uint32(2**31)), method)
    out = np.empty((30, 5), expected.dtype)
    assert_array_equal(draw(np.int64(20), dtype=expected.dtype), expected[:20], strict=True)
    assert draw(30, out=out) is out
    assert_array_equal(out, expected[20:])


SEEDS = [int, np.uint64, lambda n: 2**80 + n, lambda n: [n, 2], lanerng.Key, lanerng.default_rng, lanerng.BitGenerator]
SEEDS += [np.random.default_rng, np.random.RandomState, np.random.SeedSequence, np.random.PCG64]


@pytest.mark.parametrize("seed", SEEDS)
def test_every_kind_of_seed_repeats(seed):
    first, again, other = lanerng.Sobol(2, rng=seed(1)), lanerng.Sobol(2, seed=seed(1)), lanerng.Sobol(2, rng=seed(2))
    assert first.key == again.key != other.key
    assert_array_equal(first.random(4), lanerng.Sobol(2, rng=first.key).random(4))


def test_keys_of_seeds_and_generators(rng):
    assert lanerng.Sobol(1, rng=7).key == lanerng.Key(7)
    assert lanerng.Sobol(1, rng=rng).key != lanerng.Sobol(1, rng=rng).key
    assert lanerng.Sobol(1).key != lanerng.Sobol(1).key
    used = lanerng.Key(1)
    used.normal(size=3)
    with pytest.raises(ValueError, match="related values"):
        lanerng.Sobol(1, rng=used)


@pytest.mark.parametrize("copied", [copy.copy, copy.deepcopy, lambda original: pickle.loads(pickle.dumps(original))])
def test_copies_go_on_alike(copied):
    engine, bridge = lanerng.Sobol(4).fast_forward(5), lanerng.BrownianBridge([1, 3], 2)
    assert_array_equal(copied(bridge).paths(copied(engine).normal(3)), bridge.paths(engine.normal(3)))


def test_a_stored_pickle_loads():
    engine, bridge = pickle.loads((ROOT / "bindings/python/tests/fixtures/sobol-and-bridge-1.pickle").read_bytes())
    expected = lanerng.BrownianBridge([1, 3], 2).paths(lanerng.Sobol(4, rng=42).fast_forward(5).normal(3))
    assert_array_equal(bridge.paths(engine.normal(3)), expected)


def test_threads_share_out_the_points():
    engine = lanerng.Sobol(8, rng=1)
    with ThreadPoolExecutor(4) as pool:
        pieces = list(pool.map(engine.random, [2048] * 32))
    assert_array_equal(np.sort(np.concatenate(pieces), axis=0), np.sort(engine.reset().random(2**16), axis=0))


def test_scipys_functions_take_the_engine():
    def engine(d):
        return lanerng.Sobol(d, rng=1)

    assert_allclose(qmc.MultivariateNormalQMC([1, 2], engine=engine(2)).random(1024).mean(axis=0), [1, 2], atol=0.01)
    assert_array_equal(qmc.MultinomialQMC([0.25, 0.75], 64, engine=engine(1)).random(1), [[16, 48]])
    result = integrate.qmc_quad(lambda x: x[0] * x[1], [0, 0], [1, 1], qrng=engine(2))
    assert 0 < result.standard_error < 1e-4 and abs(result.integral - 0.25) < 1e-4
    assert abs(sampling.NumericalInverseHermite(stats.norm()).qrvs(1024, qmc_engine=engine(1)).mean()) < 0.005
    assert abs(stats.Normal().sample((1024, 2), rng=engine(1)).mean(axis=0)).max() < 0.005
    improved = lanerng.Sobol(3, rng=1, optimization="random-cd").random(16)
    assert qmc.discrepancy(improved) < qmc.discrepancy(engine(3).random(16))


def test_scipy_is_not_needed_and_may_come_later():
    program = """import sys, lanerng
engine = lanerng.Sobol(2)
assert engine.random(4).shape == (4, 2) and not isinstance(engine, int) and "scipy" not in sys.modules
from scipy.stats import qmc
assert isinstance(engine, qmc.QMCEngine)"""
    subprocess.run([sys.executable, "-c", program], check=True)


@pytest.mark.parametrize("options", [{}, {"u_bounds": [9, 1000], "endpoint": True}])
def test_integers_are_scipys(options):
    ours, theirs = (kind(2, scramble=False).integers([3, 7], n=64, **options) for kind in (lanerng.Sobol, qmc.Sobol))
    assert_array_equal(ours, theirs, strict=True)


def test_an_unbalanced_sample_warns():
    with pytest.warns(UserWarning, match="power of 2"):
        lanerng.Sobol(2).random(10)


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda _: lanerng.Sobol(0), ValueError, "from 1 to 21201"),
        (lambda _: lanerng.Sobol(21202), ValueError, "from 1 to 21201"),
        (lambda _: lanerng.Sobol(2.0), TypeError, "integer"),
        (lambda _: lanerng.Sobol(2, rng=-1), ValueError, "negative"),
        (lambda _: lanerng.Sobol(2, rng=1, seed=1), TypeError, "not both"),
        (lambda _: lanerng.Sobol(2, bits=3).random(16), ValueError, r"2\*\*3"),
        (lambda engine: engine.random(-1), ValueError, "n must be"),
        (lambda engine: engine.normal(2**32), ValueError, "another replicate"),
        (lambda engine: engine.fast_forward(2**32), ValueError, "another replicate"),
        (lambda engine: engine.random_base2(1), ValueError, "power of 2"),
        (lambda engine: engine.random(2, dtype=int), TypeError, "float64 or float32"),
        (lambda engine: engine.random(2, out=np.empty((2, 2), order="F")), ValueError, "C's order"),
        (lambda engine: engine.random(2, out=np.frombuffer(bytes(32)).reshape(2, 2)), ValueError, "read-only"),
        (lambda engine: engine.integers(3, u_bounds=3), ValueError, "below the upper"),
        (lambda _: lanerng.BrownianBridge([1, 1]), ValueError, "increasing"),
        (lambda _: lanerng.BrownianBridge([]), ValueError, "at least one"),
        (lambda _: lanerng.BrownianBridge([1], 0), ValueError, "factors"),
        (lambda _: lanerng.BrownianBridge([1, 2]).paths(np.zeros((2, 3))), ValueError, "last axis of length 2"),
    ],
)
def test_refusals_name_the_cause_and_draw_nothing(call, error, cause):
    engine = lanerng.Sobol(2).fast_forward(4)
    with pytest.raises(error, match=cause):
        call(engine)
    assert engine.num_generated == 4


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_a_bridge_of_pseudo_random_normals(rng, dtype):
    times = np.array([0, 0.1, 0.5, 0.6, 1])
    bridge, normals = lanerng.BrownianBridge(times), rng.standard_normal((5, 40000), dtype).T
    paths = bridge.paths(normals)
    assert paths.dtype == dtype
    assert_allclose(np.cov(paths.T), np.minimum.outer(times, times), atol=0.03)
    in_place = normals.copy()
    assert_allclose(bridge.increments(in_place, out=in_place).cumsum(axis=1), paths, atol=1e-5)
