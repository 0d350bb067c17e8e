"""With NumPy's seeding, a bit generator stands in for NumPy's own, which gives every expected value here."""

import copy
import pickle
import random

import lanerng
import numpy as np
import pytest
from numpy.testing import assert_equal
from scipy import integrate, stats

CLASSES = {
    "pcg64": np.random.PCG64, "pcg64dxsm": np.random.PCG64DXSM, "sfc64": np.random.SFC64,
    "philox4x64-10": np.random.Philox, "mt19937": np.random.MT19937,
}  # fmt: skip
DRAWS = [
    lambda rng, n: rng.random(n), lambda rng, n: rng.random(n, "f4"), lambda rng, n: rng.integers(10, size=n),
    lambda rng, n: rng.integers(2**50, size=n), lambda rng, n: rng.integers(200, size=n, dtype="u1"),
    lambda rng, n: rng.normal(size=n), lambda rng, n: rng.standard_gamma(2.5, n, "f4"), lambda rng, n: rng.permutation(n),
    lambda rng, n: rng.bytes(n), lambda rng, n: rng.poisson(30, n), lambda rng, n: rng.bit_generator.random_raw(n),
    lambda rng, n: np.random.RandomState(rng.bit_generator).randint(1000, size=n),
]  # fmt: skip

pytestmark = pytest.mark.parametrize("engine", CLASSES)


def ours(engine, seed):
    return lanerng.BitGenerator(seed, engine=engine, seeding="numpy")


def both(engine, seed):
    return ours(engine, copy.deepcopy(seed)), CLASSES[engine](copy.deepcopy(seed))


def mixed_draws(bits):
    rng = np.random.Generator(bits)
    return [draw(rng, 3) for draw in DRAWS]


def back_after_a_draw(bits, n):
    state = bits.state
    np.random.Generator(bits).integers(10, size=n)
    bits.state = state
    return bits


def state_in_another(bits, n):
    other = type(bits)(n)
    other.state = bits.state
    return other


def through_a_checkpoint(bits, _):
    return lanerng.BitGenerator.from_checkpoint(bits.checkpoint()) if isinstance(bits, lanerng.BitGenerator) else bits


def jumped(bits, n):
    # NumPy gives a jumped bit generator fresh entropy for its children, so they are seeded here.
    return state_in_another(bits.jumped(n % 3), n)


def moves(engine):
    yield from (back_after_a_draw, state_in_another, through_a_checkpoint, lambda bits, n: bits.spawn(1 + n % 3)[-1])
    yield from (lambda bits, _: pickle.loads(pickle.dumps(bits)), lambda bits, _: copy.deepcopy(bits))
    yield lambda bits, _: (bits.spawn(2), bits)[1]
    yield lambda bits, _: type(bits)(bits.seed_seq.spawn(1)[0])
    if hasattr(CLASSES[engine], "jumped"):
        yield jumped
    if hasattr(CLASSES[engine], "advance"):
        yield from (lambda bits, n: bits.advance(n), lambda bits, n: bits.advance(-(n**40)))


@pytest.mark.parametrize("seed", range(6))
def test_any_mix_of_calls(engine, seed):
    choices, pair, all_moves = random.Random(seed), both(engine, seed), list(moves(engine))
    for _ in range(80):
        n = choices.choice([0, 1, 1, 2, 3, 5, 127, 311, 312, 624, 1001])
        if choices.random() < 0.4:
            move = choices.choice(all_moves)
            pair = [move(bits, n) for bits in pair]
        else:
            draw = choices.choice(DRAWS)
            assert_equal(*(draw(np.random.Generator(bits), n) for bits in pair))
    assert_equal(*map(mixed_draws, pair))


def test_the_plain_seeding_of_the_same_state_would_fail(engine):
    checkpoint = ours(engine, 1).checkpoint()
    plain = lanerng.BitGenerator.from_checkpoint(checkpoint[: int.from_bytes(checkpoint[12:16], "little")])
    with pytest.raises(AssertionError):
        assert_equal(mixed_draws(plain), mixed_draws(CLASSES[engine](1)))


@pytest.mark.parametrize("drawn", [0, 1, 2, 35, 36, 625, 626])
def test_jumps_from_the_edges_of_a_block(engine, drawn):
    pair = both(engine, 5)
    if engine == "sfc64":
        with pytest.raises(ValueError, match="no streams"):
            pair[0].jumped()
        return
    for _ in range(3):
        for bits in pair:
            bits.random_raw(drawn)
        pair = [bits.jumped() for bits in pair]
        assert_equal(*(copy.deepcopy(bits).random_raw(700) for bits in pair))


@pytest.mark.parametrize(
    "seed",
    [0, 2**200 + 1, [1, 2**40], [], range(3), np.arange(4, dtype="u4"), [[1, 2], [3, 4]], np.int8(3),
     np.random.SeedSequence(5, pool_size=8), np.random.SeedSequence(5, spawn_key=(2, 2**40), n_children_spawned=7)],
)  # fmt: skip
def test_every_seed_and_its_grandchildren(engine, seed):
    pair = [through_a_checkpoint(bits, 0) for bits in both(engine, seed)]
    assert_equal(*([mixed_draws(bits), mixed_draws(bits.spawn(2)[1].spawn(3)[2])] for bits in pair))


def test_a_seed_sequence_is_shared_and_repeats_an_unseeded_run(engine):
    sequence = np.random.SeedSequence(1)
    ours(engine, sequence).spawn(2)
    copy.copy(ours(engine, sequence)).spawn(1)
    assert sequence.n_children_spawned == 3
    unseeded = ours(engine, None)
    assert_equal(mixed_draws(unseeded), mixed_draws(CLASSES[engine](unseeded.seed_seq.entropy)))


@pytest.mark.parametrize("halves", [0, 1, 3, 8, 1249])
def test_it_takes_numpys_state(engine, halves):
    bits, theirs = ours(engine, 1), CLASSES[engine](2)
    np.random.Generator(theirs).random(halves, "f4")
    bits.state = theirs.state
    assert_equal(mixed_draws(bits), mixed_draws(theirs))
    with pytest.raises(ValueError, match="must come from"):
        bits.state = {"bit_generator": "other"}


def test_a_random_state_is_copied_with_its_spare_normal(engine):
    def run(bits):
        legacy = np.random.RandomState(bits)
        legacy.randn(), legacy.randint(10)
        state = legacy.get_state(legacy=False)
        twins = [copy.deepcopy(legacy), pickle.loads(pickle.dumps(legacy))]
        legacy.randn(3)
        legacy.set_state(state)
        return [(twin.randn(), twin.randint(10), twin.rand()) for twin in (legacy, *twins)]

    assert_equal(*map(run, both(engine, 3)))


def test_the_global_seed(engine, global_bit_generator):
    def run(bits):
        np.random.set_bit_generator(bits)
        np.random.seed(5)
        return np.random.randint(10), np.random.rand(3), np.random.randint(10)

    assert_equal(*map(run, both(engine, 3)))


def test_scipy_spawns_the_same(engine):
    def integral(bits):
        points = stats.qmc.Sobol(1, rng=np.random.Generator(bits))
        return integrate.qmc_quad(lambda x: x[0] ** 2, [0], [1], qrng=points, n_points=16).integral

    assert_equal(*map(integral, both(engine, 3)))


def test_a_rewind_drops_the_waiting_half(engine):
    bits, theirs = both(engine, 3)
    np.random.Generator(bits).integers(10)
    bits.rewind_substream()
    assert_equal(mixed_draws(bits), mixed_draws(theirs))


def test_our_own_generator_keeps_the_values_of_c(c, engine):
    rng, twin = lanerng.default_rng(42, engine=engine, seeding="numpy"), c.new(0, engine)
    c.call("reset_seed_as", twin, b"numpy", 42)
    assert_equal(rng.random(3, "f4"), c.fill("f32", twin, shape=3, dtype="f4"))
    assert_equal(rng.random(3), c.fill("f64", twin, shape=3))
    assert rng.spawn(1)[0].checkpoint() == c.checkpoint(c.made("spawn", twin, 0))
    loaded = c.made("load", rng.checkpoint(), len(rng.checkpoint()))
    assert c.checkpoint(loaded) == c.checkpoint(twin)
