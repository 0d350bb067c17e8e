"""Seeds, engines, streams, children, pickles and threads."""

import copy
import pickle
import random
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import lanerng
import numpy as np
import pytest
from numpy.testing import assert_array_equal


@pytest.mark.parametrize("engine", lanerng.engines(historic=True))
def test_every_engine_starts_as_in_c(c, engine):
    rng, twin = lanerng.default_rng(2**40 + 1, engine=engine), c.new(2**40 + 1, engine)
    assert_array_equal(rng.random(300), c.fill("f64", twin, shape=300))
    assert rng.checkpoint() == c.checkpoint(twin)


def test_long_seeds_are_hashed_as_in_c(c):
    twin, material = c.new(0), np.array([5, 1], "<u8")
    c.call("reset_sequence", twin, material, 16)
    for seed in 2**64 + 5, [5, 1], (5, 1), material, material.tobytes():
        assert lanerng.default_rng(seed).checkpoint() == c.checkpoint(twin)
    sequence = np.random.SeedSequence(3)
    assert lanerng.default_rng(sequence).random() == lanerng.default_rng(sequence.generate_state(4, np.uint64)).random()
    for seven in np.array(7), np.uint8(7):
        assert lanerng.default_rng(seven).random() == lanerng.default_rng(7).random()
    assert lanerng.default_rng().random() != lanerng.default_rng().random()


@pytest.mark.parametrize("seed", [42, 2**100 + 3, [1, 2**40], np.random.SeedSequence(5).spawn(3)[2]])
def test_numpys_seeding(seed):
    ours = lanerng.default_rng(seed, engine="pcg64", seeding="numpy")
    assert_array_equal(ours.random(9), np.random.default_rng(seed).random(9))


def test_pythons_seeding():
    assert lanerng.default_rng(7, engine="mt19937", seeding="python").random() == random.Random(7).random()


@pytest.mark.parametrize(
    ("arguments", "kind", "cause"),
    [({"seed": -1}, ValueError, "negative"), ({"seed": 1.5}, TypeError, "not float"), ({"seed": "42"}, TypeError, "not str"),
     ({"seed": [1, [2.5]]}, TypeError, "not float"), ({"seed": np.random.PCG64(1), "engine": "sfc64"}, ValueError, "already has"),
     ({"engine": "mt"}, ValueError, "no engine is called"), ({"engine": "sfc64", "stream": 1}, ValueError, "no streams"),
     ({"seed": 1, "seeding": "r"}, ValueError, "lacks this engine"), ({"seed": 1, "seeding": "x"}, ValueError, "unknown seeding"),
     ({"seed": lanerng.BitGenerator(1), "stream": 1}, ValueError, "already has")],
)  # fmt: skip
def test_bad_seeds(arguments, kind, cause):
    with pytest.raises(kind, match=cause):
        lanerng.default_rng(**arguments)


def test_positions_are_those_of_c(c):
    bits, twin = lanerng.BitGenerator(42, stream=7, substream=2), c.new(42)
    c.call("seek", twin, 7, 2)
    assert (bits.checkpoint(), bits.stream, bits.substream) == (c.checkpoint(twin), 7, 2)
    steps = [(lambda: bits.advance(2**70 + 3), ("skip_wide", np.array([3, 64], "u8"), 2)),
             (bits.rewind_substream, ("rewind_substream",)), (bits.next_substream, ("next_substream",)),
             (lambda: setattr(bits, "antithetic", True), ("set_antithetic", 1))]  # fmt: skip
    for ours, (name, *arguments) in steps:
        ours()
        c.call(name, twin, *arguments)
        assert bits.checkpoint() == c.checkpoint(twin)
    assert bits.split().checkpoint() == c.checkpoint(c.made("split", twin))
    c.call("skip_streams", twin, 2, 0)
    assert bits.jumped(2).checkpoint().startswith(c.checkpoint(twin))


def test_children_are_those_of_c_and_are_never_repeated(c, rng):
    twin, before = c.new(42), rng.checkpoint()
    children = rng.spawn(2) + pickle.loads(pickle.dumps(rng)).spawn(1)
    assert [child.checkpoint() for child in children] == [c.checkpoint(c.made("spawn", twin, index)) for index in range(3)]
    assert rng.checkpoint().startswith(before)
    rng.seek(5)
    c.call("seek", twin, 5, 0)
    assert rng.spawn(1)[0].checkpoint() == c.checkpoint(c.made("spawn", twin, 0))


def test_every_backend_gives_the_same(rng):
    scalar = lanerng.default_rng(42)
    scalar.bit_generator.backend = "scalar"
    assert_array_equal(scalar.gamma(2.5, size=1000), rng.gamma(2.5, size=1000))
    assert scalar.bit_generator.backend == "scalar"
    with pytest.raises(ValueError, match="unknown backend"):
        scalar.bit_generator.backend = "sse"


@pytest.mark.parametrize("duplicate", [copy.deepcopy, *(lambda rng, n=n: pickle.loads(pickle.dumps(rng, n)) for n in (0, 2, 5))])
def test_a_copy_goes_on_alike_with_its_spare_normal(duplicate):
    rng = lanerng.default_rng(1, engine="mt19937", stream=3)
    rng.normal()
    assert_array_equal(duplicate(rng).normal(size=5), rng.normal(size=5))
    key = lanerng.Key(1).child(2)
    assert duplicate(key) == key != lanerng.Key(1) and hash(duplicate(key)) == hash(key)


def test_a_checkpoint_from_c_loads(c):
    twin = c.new(3, "philox4x32-10")
    c.fill("u32", twin, shape=5, dtype="u4")
    checkpoint = c.checkpoint(twin)
    assert_array_equal(lanerng.Generator.from_checkpoint(bytearray(checkpoint)).random(9), c.fill("f64", twin, shape=9))
    bits = lanerng.BitGenerator(1)
    before = bits.state
    for damaged, cause in (checkpoint[:-1], "truncated"), (checkpoint[:-1] + b"?", "damaged"), (b"text" * 20, "not a lanerng"):
        with pytest.raises(ValueError, match=cause):
            bits.state = {"bit_generator": "lanerng", "checkpoint": damaged}
    with pytest.raises(ValueError, match="must come from"):
        bits.state = np.random.PCG64(1).state
    assert bits.state == before


def test_a_stored_pickle_opens(c):
    rng, key = pickle.loads((Path(__file__).parent / "fixtures/generator-and-key-1.pickle").read_bytes())
    twin = c.new(42)
    c.fill("normal_f64", twin, np.float64(0), np.float64(1), shape=3)
    assert rng.checkpoint().startswith(c.checkpoint(twin))
    assert rng.spawn(1)[0].checkpoint() == c.checkpoint(c.made("spawn", twin, 2))
    assert key == lanerng.Key(42).child(7)


def test_an_id_draws_what_a_fresh_philox_draws():
    key, id_ = lanerng.Key(2**33 + 1).child(4), 2**40 + 9
    first, second, third = key.words
    fresh = lanerng.Generator(lanerng.BitGenerator.from_words("philox4x32-10", [first, second, 0, third, 9, 2**8]))
    assert_array_equal(key.gamma(0.5, ids=id_, width=5), fresh.gamma(0.5, size=5))
    assert lanerng.Key(2**33 + 1).words == (1, 2, 0)


def test_no_keyed_value_depends_on_the_batch_or_the_threads():
    key, means = lanerng.Key(3), np.geomspace(0.05, 200, 200_000)
    whole = key.poisson(means)
    assert_array_equal(key.poisson(means, threads=3), whole)
    assert_array_equal(key.poisson(means[500:900], ids=range(500, 900)), whole[500:900])
    assert_array_equal(key.poisson(means[900:500:-7], ids=range(900, 500, -7)), whole[900:500:-7])
    assert_array_equal(key.poisson(means.reshape(400, 500)).ravel(), whole)
    assert key.poisson(means[77], ids=77) == whole[77]


def test_threads_share_a_generator_with_each_other_and_with_numpy(rng):
    numpy = np.random.Generator(rng.bit_generator)
    calls = [lambda: rng.random(20_000), lambda: [rng.random()], lambda: rng.random(7), lambda: numpy.random(20_000)] * 60
    with ThreadPoolExecutor(4) as pool:
        pieces = list(pool.map(lambda call: call(), calls))
    stream = lanerng.default_rng(42).random(sum(map(len, pieces)))
    order = np.argsort(stream)
    starts = order[np.searchsorted(stream[order], [piece[0] for piece in pieces])]
    assert_array_equal(np.concatenate([pieces[at] for at in np.argsort(starts)]), stream)


def test_a_short_draw_waits_for_whoever_holds_the_lock(rng):
    lock = rng.bit_generator.lock
    with ThreadPoolExecutor(1) as pool:
        with lock:
            assert not pool.submit(lock.acquire, blocking=False).result()
            later = pool.submit(rng.random)
            with pytest.raises(TimeoutError):
                later.result(timeout=0.05)
            first = rng.random()
        assert [first, later.result()] == lanerng.default_rng(42).random(2).tolist()
    with pytest.raises(RuntimeError):
        lock.release()


@pytest.mark.parametrize("make", [lanerng.default_rng, lanerng.Key])
def test_a_long_call_lets_other_threads_run(make):
    out, seen_half_written, done = np.zeros(4_000_000), [], threading.Event()

    def watch():
        while not done.is_set():
            seen_half_written.append(out[0] != 0 and out[-1] == 0)
            time.sleep(0)

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        for _ in range(20):
            out[0] = out[-1] = 0
            make(1).gamma(2.5, out=out)
            if any(seen_half_written):
                break
    finally:
        done.set()
        watcher.join()
    assert any(seen_half_written)
