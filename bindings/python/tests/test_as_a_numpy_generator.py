"""`Generator` wherever NumPy's is wanted, and the seeds and states that programs for NumPy use."""

import json
import pickle
from concurrent.futures import ThreadPoolExecutor

import lanerng
import numpy as np
import pytest
from numpy.testing import assert_array_equal

METHODS = [name for name in dir(np.random.Generator) if not name.startswith("_")]
NUMPYS = [np.random.PCG64, np.random.PCG64DXSM, np.random.SFC64, np.random.Philox, np.random.MT19937]


def test_every_method_is_our_own(rng):
    assert isinstance(rng, np.random.Generator) and np.random.default_rng(rng) is rng
    assert len(METHODS) > 40
    assert not [name for name in METHODS if getattr(lanerng.Generator, name) is getattr(np.random.Generator, name)]


def test_numpys_methods_share_the_position_and_the_lock(rng):
    def draw(worker):
        method = np.random.Generator.random if worker % 2 else lanerng.Generator.random
        return np.concatenate([method(rng, size) for size in [1, 3000] * 50])

    with ThreadPoolExecutor(4) as pool:
        drawn = np.concatenate(list(pool.map(draw, range(4))))
    assert_array_equal(np.sort(drawn), np.sort(lanerng.default_rng(42).random(drawn.size)))


@pytest.mark.parametrize("kind", NUMPYS)
def test_numpys_bit_generators_are_seeds(kind):
    expected = np.random.Generator(kind(5).jumped() if hasattr(kind, "jumped") else kind(5)).random(9)
    for make in lanerng.default_rng, lanerng.Generator:
        given = kind(5).jumped() if hasattr(kind, "jumped") else kind(5)
        assert_array_equal(make(given).random(9), expected)
        later = [*make(given).random(9), *np.random.Generator(given).random(9)]
        assert len({*expected, *later}) == 27


def test_other_generators_as_seeds():
    numpys = np.random.default_rng(1)
    assert lanerng.default_rng(numpys) is numpys
    assert lanerng.default_rng(np.random.RandomState(1)).random() == np.random.RandomState(1).random()

    class Other(np.random.BitGenerator):
        pass

    with pytest.raises(TypeError, match="no engine for Other"):
        lanerng.default_rng(Other(1))


def test_nested_seeds_are_flattened():
    flat = lanerng.default_rng([1, 2, 3, 4]).random()
    assert lanerng.default_rng([1, (2, [3]), 4]).random() == lanerng.default_rng(np.array([[1, 2], [3, 4]])).random() == flat
    endless = [1]
    endless.append(endless)
    with pytest.raises(ValueError, match="nested more than 32"):
        lanerng.default_rng(endless)


def test_entropy_repeats_an_unseeded_run():
    rng = lanerng.default_rng()
    entropy = int(str(pickle.loads(pickle.dumps(rng)).bit_generator.seed_seq.entropy))
    assert lanerng.default_rng(entropy).random() == lanerng.default_rng(np.random.SeedSequence(entropy)).random() == rng.random()
    assert lanerng.default_rng().bit_generator.seed_seq.entropy != entropy
    children = np.random.SeedSequence(entropy).spawn(2)
    assert len({lanerng.default_rng(seed).random() for seed in (entropy, *children)}) == 3
    assert [lanerng.default_rng(seed).bit_generator.seed_seq.entropy for seed in (7, np.random.SeedSequence(8))] == [7, 8]


@pytest.mark.parametrize("options", [{}, {"engine": "mt19937", "seeding": "numpy"}])
def test_a_state_passes_through_json(options):
    rng, later, as_bytes = (lanerng.default_rng(seed, **options) for seed in range(3))
    rng.normal(size=3), rng.spawn(2)
    later.bit_generator.state = json.loads(json.dumps(rng.bit_generator.state))
    as_bytes.bit_generator.state = {**rng.bit_generator.state, "checkpoint": rng.checkpoint()}
    assert later.normal() == as_bytes.normal() == rng.normal()
    assert later.spawn(1)[0].random() == rng.spawn(1)[0].random()
    with pytest.raises(ValueError, match="truncated"):
        later.bit_generator.state = {**rng.bit_generator.state, "checkpoint": rng.bit_generator.state["checkpoint"][:100]}
