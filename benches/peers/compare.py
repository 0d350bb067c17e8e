"""Usage: compare.py DIR [REGEX]. Times lanerng and its peers in one run, and prints Markdown tables.

The contestants of a row take turns, in runs of a few milliseconds, and each keeps its best time.
"""

import ctypes
import functools
import re
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import randompack

ROUNDS, RUN_SECONDS = 40, 0.002
BACKENDS = ("avx512", "avx2", "neon", "scalar")
DEFAULT = "xoshiro256pp-x8"
# Variates come in fills long enough for a Python call to cost a peer under 1%.
VARIATES = 1 << 15

Run = Callable[[int], object]
Peer = tuple[str, Callable[[int], Run | None]]


@functools.cache
def library(name: str) -> ctypes.CDLL:
    return ctypes.CDLL(str(Path(sys.argv[1]) / name))


def native(file: str, case: str, n: int) -> Run | None:
    index = library(file).prepare(case.encode(), ctypes.c_size_t(n))
    return None if index < 0 else lambda repeats: library(file).run(index, ctypes.c_size_t(repeats))


def cpp(label: str, case: str) -> Peer:
    return label, functools.partial(native, "peers.so", case)


def mkl(case: str) -> Peer:
    return "oneMKL", functools.partial(native, "mkl.so", case)


def rust(case: str, label: str = "rand_distr") -> Peer:
    return label, functools.partial(native, "rust/release/librust_peers.so", case)


def python(label: str, dtype: type, fill: Callable[[np.ndarray], object]) -> Peer:
    def prepare(n: int) -> Run:
        out: np.ndarray = np.empty(n, dtype)
        return lambda repeats: [fill(out) is None for _ in range(repeats)]

    return label, prepare


@dataclass
class Row:
    title: str
    ours: str
    n: int
    peers: list[Peer]
    target: str = ""


def rows() -> Iterator[Row]:
    pack, gen = randompack.Rng(), np.random.Generator(np.random.SFC64(1))
    f64, f32 = np.float64, np.float32
    xoshiro = [cpp("scalar xoshiro256++", "xoshiro"), rust("u64", "rand_xoshiro")]
    yield Row("default u64", f"{DEFAULT} u64", 2048, xoshiro, "3x")
    yield Row("default f64", f"{DEFAULT} f64", 2048, [cpp("dSFMT", "dsfmt")], "1.8x")
    yield Row("mt19937 u32", "mt19937 u32", 4096, [cpp("libstdc++", "mt19937")], "7x")
    yield Row("mt19937-64 u64", "mt19937-64 u64", 2048, [cpp("libstdc++", "mt19937-64")], "4x")
    yield Row("philox4x32-10 u32", "philox4x32-10 u32", 4096, [cpp("Random123", "philox4x32")], "2.3x")
    yield Row("philox4x64-10 u64", "philox4x64-10 u64", 2048, [cpp("Random123", "philox4x64")], "1.2x")
    yield Row("threefry4x64-20 u64", "threefry4x64-20 u64", 2048, [cpp("Random123", "threefry4x64")])
    yield Row("mrg32k3a f64", "mrg32k3a f64", 2048, [cpp("scalar 64-bit integers", "mrg32k3a")], "3x")
    yield Row("mrg32k3a f64", "mrg32k3a f64", 2048, [mkl("mrg32k3a")])
    yield Row("xoshiro256pp u64 (one lane)", "xoshiro256pp u64", 2048, xoshiro)

    def variates(title: str, work: str, target: str, *peers: Peer) -> Row:
        return Row(title, f"{DEFAULT} {work}", VARIATES, list(peers), target)

    yield variates("uniform f64", "f64", "", mkl("f64"), python("randompack", f64, lambda out: pack.unif(out=out)))
    for title, work, dtype, target in ("normal f64", "normal", f64, "1.5x"), ("normal f32", "normal-f32", f32, "2.5x"):
        yield variates(
            title, work, target, mkl(f"{work} inverse"), mkl(f"{work} pairs"), rust(work),
            python("randompack", dtype, lambda out: pack.normal(out=out)),
            python("NumPy", dtype, lambda out: gen.standard_normal(out=out, dtype=out.dtype)),
        )  # fmt: skip
    yield variates("normal-inverse f64", "normal-inverse", "", mkl("normal inverse"))
    yield variates(
        "exponential", "exponential", "1.5x", mkl("exponential"), rust("exponential"),
        python("randompack", f64, lambda out: pack.exp(out=out)),
        python("NumPy", f64, lambda out: gen.standard_exponential(out=out)),
    )  # fmt: skip
    yield variates(
        "gamma(2.5)", "gamma", "1.3x", mkl("gamma"), rust("gamma"),
        python("randompack", f64, lambda out: pack.gamma(shape=2.5, out=out)),
        python("NumPy", f64, lambda out: gen.standard_gamma(2.5, out=out)),
    )  # fmt: skip
    yield variates(
        "integers below 1000", "below", "3x", mkl("below"), rust("below"),
        python("randompack", np.int32, lambda out: pack.int(0, 999, out=out)),
        python("NumPy", np.uint32, lambda out: gen.integers(1000, size=out.size, dtype=np.uint32)),
    )  # fmt: skip
    yield variates(
        "Poisson(50)", "poisson", "1x", mkl("poisson rejection"), rust("poisson"),
        python("NumPy", f64, lambda out: gen.poisson(50, out.size)),
    )  # fmt: skip
    yield variates("Poisson(50), against a normal approximation", "poisson", "", mkl("poisson approximate"))
    yield variates(
        "binomial(1000, 0.3)", "binomial", "1x", mkl("binomial"), rust("binomial"),
        python("NumPy", f64, lambda out: gen.binomial(1000, 0.3, out.size)),
    )  # fmt: skip

    for work, target in ("normal", "2x"), ("exponential", ""), ("gamma", ""), ("poisson", ""):
        yield Row(f"single {work}, C call", f"{DEFAULT} single-{work}", 2048, [cpp("libstdc++", work)], target)
    yield Row("single mt19937, inline", "mt19937 inline", 2048, [cpp("libstdc++", "mt19937")], "1.5x")
    yield Row("single default, inline", f"{DEFAULT} inline", 2048, xoshiro[:1], "1x")
    for loop in "ising", "option":
        yield Row(f"{loop} loop, mt19937", f"mt19937 {loop}", 4096, [cpp("libstdc++", f"{loop}-mt19937")], "1.5x")
        yield Row(f"{loop} loop, default", f"{DEFAULT} {loop}", 4096, [cpp(xoshiro[0][0], f"{loop}-xoshiro")], "1x")
    yield Row("default u64, unaligned", f"{DEFAULT} u64-unaligned", 2048, xoshiro)
    for n in 8, 32, 256:
        yield Row(f"default u64, fills of {n}", f"{DEFAULT} u64", n, xoshiro[:1])
    yield Row("default u64, 256 MiB", f"{DEFAULT} u64", 1 << 25, [cpp("memset", "memset")])
    yield Row("mt19937 skip of 2^63.3", "mt19937 skip", 1, [cpp("Boost discard", "discard")], "1x")
    yield Row("default: seed, then stream 10^9", f"{DEFAULT} seed-and-seek", 1, [], "50000 ns")
    yield Row("philox4x32-10: seed, then stream 10^9", "philox4x32-10 seed-and-seek", 1, [], "50 ns")


def seconds(run: Run, repeats: int) -> float:
    start = time.perf_counter()
    run(repeats)
    return time.perf_counter() - start


def best_nanoseconds(runs: list[Run], n: int) -> list[float]:
    repeats = [1] * len(runs)
    for index, run in enumerate(runs):
        while min(seconds(run, repeats[index]) for _ in range(2)) < RUN_SECONDS:
            repeats[index] *= 2
    rounds = [[seconds(run, count) / count for run, count in zip(runs, repeats, strict=True)] for _ in range(ROUNDS)]
    return [min(times) / n * 1e9 for times in zip(*rounds, strict=True)]


def figure(value: float) -> str:
    return f"{value:.3g}" if value < 1000 else f"{value:.0f}"


def line(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def ours(case: str, n: int) -> Run:
    run = native("lanerng.so", case, n)
    assert run is not None
    return run


def peer_table(backends: list[str], only: str) -> None:
    line("Work", "Fastest peer", "Its ns", *(f"{backend}: ns (ratio)" for backend in backends), "Target")
    line(*["---"] * (len(backends) + 4))
    for row in rows():
        if re.search(only, row.title):
            peers = [run for _, prepare in row.peers if (run := prepare(row.n))]
            times = best_nanoseconds([*peers, *(ours(f"{row.ours} {backend}", row.n) for backend in backends)], row.n)
            peer, label = min(zip(times, (label for label, _ in row.peers), strict=False), default=(0.0, ""))
            cells = (figure(own) + (f" ({peer / own:.2f}x)" if peer else "") for own in times[len(peers) :])
            line(row.title, label, figure(peer) if peer else "", *cells, row.target)


def fill_table(backend: str) -> None:
    sizes = (1, 2, 3, 4, 6, 8, 12, 16, 64, 256, 1024, 4096)
    print(f"\nA fill's speed over that of as many single C calls, on {backend}:\n")
    line("Values", *map(str, sizes))
    line(*["---"] * (len(sizes) + 1))
    for engine, work in (DEFAULT, "u64"), (DEFAULT, "f64"), ("mt19937", "u32"), (DEFAULT, "normal"):
        pairs = ([ours(f"{engine} {kind}{work} {backend}", n) for kind in ("single-", "")] for n in sizes)
        times = (best_nanoseconds(pair, 1) for pair in pairs)
        line(f"{engine} {work}", *(f"{single / fill:.2f}" for single, fill in times))


def main() -> None:
    only = sys.argv[2] if len(sys.argv) > 2 else ""
    backends = [backend for backend in BACKENDS if native("lanerng.so", f"{DEFAULT} u64 {backend}", 1)]
    print("Skipped, not on this CPU:", ", ".join(sorted(set(BACKENDS) - set(backends))))
    print("Times are per value. oneMKL runs generic code on AMD CPUs, so its times there say little about Intel's.\n")
    peer_table(backends, only)
    if re.search(only, "fill against single draws"):
        fill_table(backends[0])


if __name__ == "__main__":
    main()
