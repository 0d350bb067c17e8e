"""`Generator` and `BitGenerator` in NumPy and in the libraries that take NumPy's generators."""

import gc
import pickle
import subprocess
import sys

import dask.array as da
import joblib
import lanerng
import numba
import numpy as np
import pandas as pd
import pytest
from conftest import ROOT
from numpy.testing import assert_array_equal
from scipy import integrate, stats
from sklearn.ensemble import RandomForestRegressor
from sklearn.model_selection import train_test_split


def as_numpys(seed):
    """A generator with the words of NumPy's own for that seed."""
    return np.random.Generator(lanerng.BitGenerator(seed, engine="pcg64", seeding="numpy"))


def test_numpys_generator_draws_our_words():
    ours, theirs = as_numpys(5), np.random.default_rng(5)
    gc.collect()
    for call in lambda rng: rng.random(9), lambda rng: rng.zipf(2, 9), lambda rng: rng.random(10, "f4"):
        assert_array_equal(call(ours), call(theirs))
    assert_array_equal(ours.bit_generator.random_raw(9), theirs.bit_generator.random_raw(9))


def test_both_generators_share_one_position(rng):
    mixed = [rng.random(), np.random.default_rng(rng.bit_generator).random(), rng.random()]
    assert mixed == lanerng.default_rng(42).random(3).tolist()


def test_numpys_generator_follows_a_new_state():
    numpy, other = np.random.Generator(lanerng.BitGenerator(1)), lanerng.default_rng(2, engine="mt19937")
    numpy.bit_generator.state = other.bit_generator.state
    assert numpy.random() == other.random()
    with pytest.raises(TypeError, match="seeded once"):
        numpy.bit_generator.__init__(3)


def test_numpy_pickles_and_spawns_it():
    numpy, twin = (kind(lanerng.BitGenerator(1, engine="sfc64")) for kind in (np.random.Generator, lanerng.Generator))
    assert pickle.loads(pickle.dumps(numpy)).random() == numpy.random()
    through_the_sequence = lanerng.BitGenerator(pickle.loads(pickle.dumps(numpy.bit_generator.seed_seq.spawn(1)[0])))
    children = [through_the_sequence, numpy.spawn(1)[0].bit_generator]
    assert [child.checkpoint() for child in children] == [child.checkpoint() for child in twin.spawn(2)]
    seeded = [np.random.PCG64(child.seed_seq).random_raw() for child in (*children, children[0])]
    assert seeded[0] == seeded[2] != seeded[1]


def test_scipy():
    expected = stats.skewnorm.rvs(3, size=9, random_state=np.random.default_rng(5))
    assert_array_equal(stats.skewnorm.rvs(3, size=9, random_state=as_numpys(5)), expected)

    def integral(seed):
        # It spawns generators through the seed sequence.
        points = stats.qmc.Sobol(1, rng=np.random.Generator(lanerng.BitGenerator(seed)))
        return integrate.qmc_quad(lambda x: x[0] ** 2, [0], [1], qrng=points).integral

    assert integral(1) == integral(1) != integral(2)
    assert integral(1) == pytest.approx(1 / 3, abs=1e-3)


def test_pandas():
    series = pd.Series(range(100))
    weights = series + 1
    expected = series.sample(9, replace=True, weights=weights, random_state=np.random.default_rng(5))
    assert series.sample(9, replace=True, weights=weights, random_state=as_numpys(5)).equals(expected)
    assert series.sample(9, random_state=lanerng.BitGenerator(5)).equals(series.sample(9, random_state=lanerng.BitGenerator(5)))
    assert_array_equal(lanerng.Key(1).poisson(weights, ids=series.index), lanerng.Key(1).poisson(weights.to_numpy()))


def test_scipy_calls_our_methods(rng):
    twin = lanerng.default_rng(42)
    assert_array_equal(stats.norm.rvs(size=9, random_state=rng), twin.standard_normal(9))
    assert_array_equal(stats.gamma.rvs(2.5, size=9, random_state=rng), twin.standard_gamma(2.5, 9))
    assert_array_equal(stats.ncx2.rvs(3, 2, size=9, random_state=rng), twin.noncentral_chisquare(3, 2, 9))
    assert_array_equal(stats.zipf.rvs(2, size=9, random_state=rng), twin.zipf(2, 9))


def test_scipys_resampling_and_points():
    data = np.arange(30.0)

    def results(seed):
        rng = lanerng.default_rng(seed)
        error = stats.bootstrap([data], np.mean, rng=rng).standard_error
        p = stats.permutation_test([data, data + 3], lambda a, b, axis: np.mean(a - b, axis=axis), rng=rng).pvalue
        samplers = stats.qmc.Sobol, stats.qmc.Halton, stats.qmc.LatinHypercube
        return error, p, *(sampler(2, rng=rng).random(256).mean() for sampler in samplers)

    assert results(1) == results(1) != results(2)
    exact = data.std() / 30**0.5, stats.ttest_ind(data, data + 3).pvalue, 0.5, 0.5, 0.5
    assert results(1) == pytest.approx(exact, rel=0.1)


def test_pandas_calls_our_methods(rng):
    assert_array_equal(pd.Series(range(100)).sample(9, random_state=rng), lanerng.default_rng(42).choice(100, 9, replace=False))


def test_scikit_learn():
    def predictions(seed):
        state = np.random.RandomState(lanerng.default_rng(seed).bit_generator)
        train, test = train_test_split(np.arange(60.0)[:, None], random_state=state)
        return RandomForestRegressor(5, random_state=state).fit(train, train.ravel()).predict(test).tolist()

    assert predictions(1) == predictions(1) != predictions(2)


def test_joblib_and_dask_send_children_to_workers():
    expected = [child.normal() for child in lanerng.default_rng(1).spawn(3)]
    assert joblib.Parallel(2)(joblib.delayed(child.normal)() for child in lanerng.default_rng(1).spawn(3)) == expected
    first, second = (
        da.random.default_rng(lanerng.default_rng(1)).random(40, chunks=10).compute(scheduler=scheduler)
        for scheduler in ("sync", "threads")
    )
    assert_array_equal(first, second)
    assert_array_equal(first, np.concatenate([child.random(10) for child in lanerng.default_rng(1).spawn(4)]))
    normals = da.random.default_rng(lanerng.BitGenerator(1)).normal(size=(5, 4), chunks=(5, 4))
    assert_array_equal(normals, lanerng.default_rng(1).spawn(1)[0].normal(size=(5, 4)))


def test_numba():
    compiled = numba.njit(lambda rng: [rng.standard_normal() for _ in range(9)])
    assert compiled(as_numpys(5)) == np.random.default_rng(5).standard_normal(9).tolist()
    assert compiled(lanerng.default_rng(5)) == np.random.Generator(lanerng.BitGenerator(5)).standard_normal(9).tolist()


def test_the_example_is_the_same_for_any_workers():
    runs = [("serial", 1), ("multiprocessing", 1), ("multiprocessing", 3), ("dask", 2), ("dask", 5)]
    command = [sys.executable, ROOT / "examples/outbreaks.py"]
    lines = {subprocess.run([*command, how, str(workers)], check=True, capture_output=True).stdout for how, workers in runs}
    assert len(lines) == 1 and b"checksum" in lines.pop()
