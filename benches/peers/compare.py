"""Times lanerng and its peers in one run. The environment's ONLY is a regex that picks among the rows."""

import functools
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import calls
import keyed_draws
import models
import numpy as np
import randompack
from results import is_wanted, race
from timing import BACKENDS, DEFAULT, FILL_BYTES, HEADLINE, Run, available_backends, native, ours

# Variates come in fills long enough for a Python call to cost a peer under 1%.
VARIATES = 1 << 15
HUGE_BYTES = 1 << 28
# One engine of each kind that has streams.
SEEKING = [
    DEFAULT, "xoshiro256pp", "xoshiro128pp", "mt19937", "mt19937-64", "well512a", "well1024a", "well19937a", "twister",
    "philox4x32-10", "ars5", "philox4x64-10", "chacha8", "mrg32k3a", "mrg31k3p", "lfsr113", "lfsr258", "pcg64", "splitmix64",
]  # fmt: skip


@dataclass
class Peer:
    label: str
    prepare: Callable[[int], Run | None]
    compiled: bool = True


def cpp(label: str, case: str) -> Peer:
    return Peer(label, functools.partial(native, "peers.so", case))


def standard(case: str) -> list[Peer]:
    """Boost's and libstdc++'s engine."""
    return [cpp("Boost", f"boost-{case}"), cpp("libstdc++", case)]


def libraries(case: str) -> list[Peer]:
    """Their distribution, on xoshiro256++."""
    return [Peer(label, functools.partial(native, "call_peers.so", f"{name} {case}")) for name, label in calls.LIBRARIES.items()]


def mkl(case: str) -> Peer:
    return Peer("oneMKL", functools.partial(native, "mkl.so", case))


def rust(case: str, label: str = "rand_distr") -> Peer:
    return Peer(label, functools.partial(native, "rust/release/librust_peers.so", case))


def python(label: str, dtype: type, fill: Callable[[np.ndarray], object]) -> Peer:
    def prepare(n: int) -> Run:
        out: np.ndarray = np.empty(n, dtype)
        return lambda repeats: [fill(out) is None for _ in range(repeats)]

    return Peer(label, prepare, compiled=False)


@dataclass
class Row:
    group: str
    title: str
    ours: str
    n: int
    peers: list[Peer]


def engines() -> Iterator[Row]:
    def row(title: str, n: int, *peers: Peer) -> Row:
        return Row("engine", title, title.replace("default", DEFAULT), n, list(peers))

    xoshiro = cpp("scalar xoshiro256++", "xoshiro"), rust("u64", "rand_xoshiro")
    yield row("default u64", 2048, *xoshiro)
    yield row("default f64", 2048, cpp("dSFMT", "dsfmt"))
    yield row("xoshiro256pp u64", 2048, *xoshiro)
    yield row("mt19937 u32", 4096, *standard("mt19937"), mkl("mt19937"))
    yield row("mt19937-64 u64", 2048, *standard("mt19937-64"))
    yield row("philox4x32-10 u32", 4096, cpp("Random123", "philox4x32"), mkl("philox4x32-10"))
    yield row("philox4x64-10 u64", 2048, cpp("Random123", "philox4x64"))
    yield row("threefry4x64-20 u64", 2048, cpp("Random123", "threefry4x64"))
    yield row("ars5 u32", 4096, cpp("Random123", "ars5"), mkl("ars5"))
    yield row("ars7 u32", 4096, cpp("Random123", "ars7"))
    yield row("aes128-ctr u32", 4096, cpp("Random123", "aes128"))
    yield row("mrg32k3a f64", 2048, cpp("scalar 64-bit integers", "mrg32k3a"), mkl("mrg32k3a"))


def fills() -> Iterator[Row]:
    def row(title: str, work: str, *peers: Peer) -> Row:
        return Row("fill", title, f"{DEFAULT} {work}", VARIATES, list(peers))

    pack, gen = randompack.Rng(), np.random.Generator(np.random.SFC64(1))
    f64, f32 = np.float64, np.float32
    yield row("uniform f64", "f64", mkl("f64"), *libraries("one-f64"), python("randompack", f64, lambda out: pack.unif(out=out)))
    for title, work, dtype in ("normal f64", "normal", f64), ("normal f32", "normal-f32", f32):
        yield row(
            title, work, mkl(f"{work} inverse"), mkl(f"{work} pairs"), rust(work), *libraries(work),
            python("randompack", dtype, lambda out: pack.normal(out=out)),
            python("NumPy", dtype, lambda out: gen.standard_normal(out=out, dtype=out.dtype)),
        )  # fmt: skip
    yield row(
        "exponential", "exponential", mkl("exponential"), rust("exponential"), *libraries("exponential"),
        python("randompack", f64, lambda out: pack.exp(out=out)),
        python("NumPy", f64, lambda out: gen.standard_exponential(out=out)),
    )  # fmt: skip
    yield row(
        "gamma(2.5)", "gamma", mkl("gamma"), rust("gamma"), *libraries("gamma"),
        python("randompack", f64, lambda out: pack.gamma(shape=2.5, out=out)),
        python("NumPy", f64, lambda out: gen.standard_gamma(2.5, out=out)),
    )  # fmt: skip
    yield row(
        "integers below 1000", "below", mkl("below"), rust("below"), *libraries("one-below"),
        python("randompack", np.int32, lambda out: pack.int(0, 999, out=out)),
        python("NumPy", np.uint32, lambda out: gen.integers(1000, size=out.size, dtype=np.uint32)),
    )  # fmt: skip
    yield row(
        "Poisson(50)", "poisson-50", mkl("poisson-50"), rust("poisson"), *libraries("poisson-50"),
        python("NumPy", f64, lambda out: gen.poisson(50, out.size)),
    )  # fmt: skip
    yield row("Poisson(50), against a normal approximation", "poisson-50", mkl("poisson-approximate"))
    yield row(
        "binomial(1000, 0.3)", "binomial-1000", mkl("binomial-1000"), rust("binomial"), *libraries("binomial-1000"),
        python("NumPy", f64, lambda out: gen.binomial(1000, 0.3, out.size)),
    )  # fmt: skip


def other_calls() -> Iterator[Row]:
    for title in "normal", "exponential", "gamma(2.5)", "Poisson(50)":
        work = {"gamma(2.5)": "gamma", "Poisson(50)": "poisson-50"}.get(title, title)
        yield Row("single", f"{title}, by a call from C", f"{DEFAULT} single-{work}", 2048, libraries(work))
    xoshiro = "scalar xoshiro256++"
    yield Row("single", "mt19937 word", "mt19937 inline", 2048, standard("mt19937"))
    yield Row("single", "default word", f"{DEFAULT} inline", 2048, [cpp(xoshiro, "xoshiro")])
    for loop, title in ("ising", "Ising sweep"), ("option", "option price"):
        yield Row("loop", f"{title}, mt19937", f"mt19937 {loop}", 4096, standard(f"{loop}-mt19937"))
        yield Row("loop", f"{title}, default", f"{DEFAULT} {loop}", 4096, [cpp(xoshiro, f"{loop}-xoshiro")])
    yield Row("start", "mt19937 skip of 2^63.3", "mt19937 skip", 1, [cpp("Boost", "discard")])
    yield Row("start", "seed the default engine", f"{DEFAULT} seed", 1, [])


def race_rows(backends: list[str]) -> None:
    for row in (*engines(), *fills(), *other_calls()):
        if is_wanted(row.group, row.title):
            peers = [(peer.label, peer.prepare(row.n)) for peer in row.peers]
            race(row.group, row.title, row.n, peers, {backend: ours(f"{row.ours} {backend}", row.n) for backend in backends})


def race_seeks(backend: str) -> None:
    for engine in SEEKING:
        if is_wanted("seek", engine):
            race("seek", engine, 1, [], {backend: ours(f"{engine} seek {backend}", 1)}, rounds=3)


def race_shapes(backend: str) -> None:
    """Each headline fill against its peers' loops when it is short or unaligned, and against memset when it is huge."""
    for engine, work, size in HEADLINE:
        # A call from Python would swamp a short fill.
        row = next(row for row in (*engines(), *fills()) if row.ours == f"{engine} {work}")
        shapes = {f"{n} values": (n, "") for n in (8, 32, 256)} | {"unaligned": (FILL_BYTES // size, " unaligned")}
        for shape, (n, layout) in shapes.items():
            if is_wanted("shape", title := f"{row.title}, {shape}"):
                peers = [(peer.label, peer.prepare(n)) for peer in row.peers if peer.compiled]
                race("shape", title, n, peers, {backend: ours(f"{row.ours} {backend}{layout}", n)}, rounds=20)
        if is_wanted("memory", title := f"{row.title}, 256 MiB"):
            n, memset = HUGE_BYTES // size, native("peers.so", "memset", HUGE_BYTES // 8)
            race("memory", title, n, [("memset", memset)], {backend: ours(f"{row.ours} {backend}", n)}, rounds=3)


def main() -> None:
    backends = available_backends()
    print("Skipped, not on this CPU:", ", ".join(sorted(set(BACKENDS) - set(backends))))
    print("Nanoseconds for each value: the fastest peer's, then ours and how many times as fast that is.")
    race_rows(backends)
    with_vectors = [backend for backend in backends if backend != "scalar"] or backends
    for module in calls, keyed_draws, models:
        module.run(with_vectors)
    race_seeks(backends[0])
    race_shapes(backends[0])


if __name__ == "__main__":
    main()
