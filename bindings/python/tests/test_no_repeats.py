"""No stream, child or keyed word is used twice by accident, and all that is stored knows what was used."""

import copy
import pickle
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import lanerng
import numpy as np
import pytest
from numpy.testing import assert_array_equal

FIXTURES = Path(__file__).parent / "fixtures"
STARTS = [{}, {"engine": "philox4x32-10"}, {"engine": "mrg32k3a"}, {"engine": "pcg64", "seeding": "numpy"},
          {"engine": "pcg64", "seeding": "numpy", "stream": 1}]  # fmt: skip
COPIES = [copy.copy, copy.deepcopy, lambda item: pickle.loads(pickle.dumps(item))]


def starts_of(bit_generators):
    return [tuple(copy.deepcopy(bits).random_raw(4)) for bits in bit_generators]


def assert_distinct(bit_generators):
    assert len(set(starts_of(bit_generators))) == len(bit_generators)


@pytest.mark.parametrize("engine", ["xoshiro256pp-x8", "pcg64", "mrg32k3a", "philox4x32-10"])
def test_a_jump_keeps_the_substream_and_the_position(engine):
    for jumps, drawn in (0, 0), (0, 5), (1, 0), (2, 301):
        bits, ahead = (lanerng.BitGenerator(1, engine=engine, stream=3 + more, substream=2) for more in (0, jumps))
        bits.random_raw(drawn)
        assert_array_equal(bits.jumped(jumps).random_raw(9), ahead.random_raw(drawn + 9)[drawn:])


def test_a_jump_from_the_start_has_the_children_of_its_stream():
    assert starts_of(lanerng.BitGenerator(1).jumped(2).spawn(2)) == starts_of(lanerng.BitGenerator(1, stream=2).spawn(2))


@pytest.mark.parametrize("start", STARTS)
def test_jumps_from_different_positions_have_different_children(start):
    bits = lanerng.BitGenerator(1, **start)
    children = bits.spawn(2) + bits.jumped(0).spawn(2)
    for _ in range(3):
        bits.random_raw(10)
        ahead = bits.jumped()
        children += ahead.spawn(2) + ahead.jumped(0).spawn(1) + bits.jumped(2).spawn(1)
    assert_distinct(children)


def test_a_jump_is_mirrored_with_its_parent():
    for start in {}, {"engine": "mt19937", "seeding": "numpy"}:
        plain, mirrored = (lanerng.BitGenerator(1, **start) for _ in range(2))
        mirrored.antithetic = True
        for bits in plain, mirrored:
            bits.random_raw(3)
        uniforms = [np.random.Generator(bits.jumped()).random(5) for bits in (plain, mirrored)]
        assert sum(uniforms) == pytest.approx(1)


@pytest.mark.parametrize("start", STARTS)
@pytest.mark.parametrize("has_jumped", [False, True])
def test_a_restart_goes_on_with_the_same_children(start, has_jumped):
    bits = lanerng.BitGenerator(1, **start)
    bits.random_raw(3)
    bits = bits.jumped() if has_jumped else bits
    bits.spawn(2)
    assigned = lanerng.BitGenerator(9)
    assigned.state = bits.state
    restarts = [assigned, lanerng.BitGenerator.from_checkpoint(bits.checkpoint()), copy.deepcopy(bits)]
    restarts.append(type(bits)(copy.deepcopy(bits.seed_seq)))
    expected = starts_of(bits.spawn(2))
    assert [starts_of(restart.spawn(2)) for restart in restarts] == [expected] * len(restarts)


@pytest.mark.parametrize("start", STARTS)
def test_an_earlier_state_does_not_take_children_back(start):
    bits = lanerng.BitGenerator(1, **start)
    state, children = bits.state, bits.spawn(2)
    for leave in lambda: None, lambda: bits.seek(7), bits.rewind_substream:
        leave()
        bits.state = state
        children += bits.spawn(2)
    assert_distinct(children)


def test_the_state_of_another_generator_brings_its_own_count():
    used, other = lanerng.BitGenerator(1), lanerng.BitGenerator(2)
    used.spawn(5)
    used.state = other.state
    assert starts_of(used.spawn(2)) == starts_of(other.spawn(2))


def test_numbered_streams_with_numpys_seeding_have_children_of_their_own():
    parents = [lanerng.BitGenerator(1, engine="pcg64", seeding="numpy", stream=stream) for stream in range(3)]
    assert_distinct([bits.spawn(1)[0] for bits in parents] + [type(bits)(bits.seed_seq.spawn(1)[0]) for bits in parents])


def test_a_supplement_is_checked_and_c_ignores_it(c, rng):
    portable = rng.checkpoint()
    rng.spawn(3)
    whole = rng.checkpoint()
    assert c.checkpoint(c.made("load", whole, len(whole))) == portable
    for stored in portable, whole:
        assert lanerng.Generator.from_checkpoint(stored + portable).checkpoint() == stored
    for at in range(len(portable), len(whole)):
        with pytest.raises(ValueError, match="damaged|truncated"):
            lanerng.Generator.from_checkpoint(whole[:at] + bytes([whole[at] ^ 4]) + whole[at + 1 :])
        if at > len(portable):
            with pytest.raises(ValueError, match="truncated"):
                lanerng.Generator.from_checkpoint(whole[:at])


def test_states_and_sequences_of_the_first_release_go_on_as_they_did():
    stored = pickle.loads((FIXTURES / "state-and-sequence-1.pickle").read_bytes())
    numpy, bits = stored["numpy_seeded"], lanerng.BitGenerator(0)
    bits.state = stored["state"]
    assert [numpy.random(), numpy.spawn(1)[0].random()] == stored["next"]["numpy_seeded"]
    assert [bits.random_raw(), bits.spawn(1)[0].random_raw()] == stored["next"]["state"]
    assert lanerng.BitGenerator(stored["seed_seq"].spawn(1)[0]).random_raw() == stored["next"]["state"][1]


def test_stored_supplements_open():
    stored = pickle.loads((FIXTURES / "supplements-1.pickle").read_bytes())
    for name in "PCG64", "MT19937":
        theirs = np.random.Generator(getattr(np.random, name)(42))
        theirs.integers(10), theirs.spawn(2)
        expected = [theirs.integers(2**30), theirs.bit_generator.jumped().random_raw(), theirs.spawn(1)[0].random()]
        for bits in stored[name], lanerng.BitGenerator.from_checkpoint(stored[f"{name} checkpoint"]):
            rng = np.random.Generator(bits)
            assert [rng.integers(2**30), bits.jumped().random_raw(), rng.spawn(1)[0].random()] == expected
    parent = lanerng.BitGenerator(42)
    parent.random_raw(3)
    assert starts_of(lanerng.BitGenerator.from_checkpoint(stored["branch"]).spawn(1)) == starts_of(parent.jumped().spawn(3)[2:])
    with pytest.raises(ValueError, match="has served poisson"):
        stored["key"].normal()


class Subclass(lanerng.BitGenerator):
    pass


@pytest.mark.parametrize("kind", [lanerng.BitGenerator, Subclass])
@pytest.mark.parametrize("start", [{}, {"engine": "sfc64"}, {"engine": "mt19937"}, {"engine": "mrg32k3a", "seeding": "r"}])
def test_the_global_seed_keeps_the_engine_and_the_seeding(global_bit_generator, kind, start):
    bits = pickle.loads(pickle.dumps(kind(1, **start)))
    np.random.set_bit_generator(bits)
    np.random.seed(5)
    assert_array_equal(np.random.rand(5), lanerng.default_rng(5, **start).random(5))
    for seed in None, [1, 2]:
        np.random.seed(seed)
        assert bits.engine == kind(**{**start, "seeding": None}).engine
    assert isinstance(bits, kind) and pickle.loads(pickle.dumps(type(bits))) is type(bits)


def test_the_type_follows_an_assigned_state():
    bits = lanerng.BitGenerator(1, engine="sfc64")
    bits.state = lanerng.BitGenerator(1, engine="mt19937", seeding="numpy").state
    assert type(bits)(3).random_raw() == np.random.MT19937(3).random_raw()
    bits.state = lanerng.BitGenerator(1).state
    assert type(bits) is lanerng.BitGenerator


@pytest.mark.parametrize("duplicate", COPIES[1:])
def test_a_random_state_can_be_copied(duplicate):
    legacy = np.random.RandomState(lanerng.BitGenerator(1, engine="mrg32k3a"))
    legacy.randn()
    assert_array_equal(duplicate(legacy).randn(5), legacy.randn(5))


KEYED_CALLS = {
    "bits": (), "random": (), "normal": (), "standard_normal": (), "standard_exponential": (), "poisson": (4,),
    "integers": (10,), "choice": (10,), "sphere": (3,), "ball": (3,), "rotation": (), "dirichlet": ([1, 0, 2],),
    "multinomial": (5, [0.5, 0.5]), "multivariate_normal": ([0], [[1]]), "weighted_sample": ([1, 2], 1),
    "piecewise_constant": ([0, 1], [1]), "piecewise_linear": ([0, 1], [1, 1]),
}  # fmt: skip


@pytest.mark.parametrize("first", KEYED_CALLS)
def test_a_key_serves_one_method(first):
    key = lanerng.Key(1)
    values = getattr(key, first)(*KEYED_CALLS[first])
    for second in KEYED_CALLS.keys() - {first}:
        with pytest.raises(ValueError, match=rf"has served {first}, and {second} would .* take a child"):
            getattr(key, second)(*KEYED_CALLS[second])
    assert_array_equal(getattr(key, first)(*KEYED_CALLS[first]), values)


def test_a_key_takes_other_parameters_and_types_and_its_children_are_free():
    key = lanerng.Key(1)
    assert key.normal(1, 2) == 1 + 2 * key.normal()
    assert key.normal(dtype="f4") == lanerng.Key(1).normal(dtype="f4")
    assert key.child(0).poisson(4) == lanerng.Key(1).child(0).poisson(4)
    assert key == lanerng.Key(1) and hash(key) == hash(lanerng.Key(1))


def test_a_refused_call_neither_takes_a_key_nor_frees_it():
    key, out = lanerng.Key(1), np.zeros(3)
    with pytest.raises(ValueError, match="shape must"):
        key.gamma(-1)
    key.poisson(4)
    with pytest.raises(ValueError, match="lam must"):
        key.poisson(-1)
    with pytest.raises(ValueError, match="has served poisson"):
        key.normal(out=out)
    assert not out.any()


@pytest.mark.parametrize("duplicate", COPIES)
def test_a_copy_of_a_key_knows_what_it_has_served(duplicate):
    key = lanerng.Key(1)
    unused = duplicate(key)
    assert key.poisson(4) == duplicate(key).poisson(4)
    assert unused.random() == lanerng.Key(1).random()
    with pytest.raises(ValueError, match="has served poisson"):
        duplicate(key).random()


def test_of_two_threads_with_different_methods_one_is_refused():
    key, barrier = lanerng.Key(1), threading.Barrier(2)

    def draw(method):
        barrier.wait()
        return method(size=100_000)

    with ThreadPoolExecutor(2) as pool:
        calls = [pool.submit(draw, method) for method in (key.normal, key.random)]
    assert sorted(isinstance(call.exception(), ValueError) for call in calls) == [False, True]
