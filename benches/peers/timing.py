"""Loads the cases and times them. Contestants take turns, in runs of a few milliseconds, and each keeps its best time."""

import ctypes
import functools
import time
from collections.abc import Callable
from pathlib import Path

BUILT = Path(__file__).resolve().parents[2] / "target" / "bench"
ROUNDS, RUN_SECONDS = 60, 0.001
BACKENDS = ("avx512", "avx2", "neon", "scalar")
DEFAULT = "xoshiro256pp-x8"
FILL_BYTES = 16384
# The engine, the work, and the bytes in a value.
HEADLINE = [
    (DEFAULT, "u64", 8), (DEFAULT, "f64", 8), ("mt19937", "u32", 4), ("mt19937-64", "u64", 8),
    ("philox4x32-10", "u32", 4), ("philox4x64-10", "u64", 8), ("mrg32k3a", "f64", 8), (DEFAULT, "normal", 8),
    (DEFAULT, "exponential", 8), (DEFAULT, "below", 4),
]  # fmt: skip

Run = Callable[[int], object]


@functools.cache
def library(name: str) -> ctypes.CDLL:
    return ctypes.CDLL(str(BUILT / name))


def prepare(file: str, case: str, n: int) -> int:
    """The index of the case that makes `n` values per repeat; negative if this CPU cannot run it."""
    return int(library(file).prepare(case.encode(), ctypes.c_size_t(n)))


def native(file: str, case: str, n: int) -> Run | None:
    index = prepare(file, case, n)
    return None if index < 0 else lambda repeats: library(file).run(index, ctypes.c_size_t(repeats))


def case(file: str, name: str, n: int) -> Run:
    run = native(file, name, n)
    assert run is not None
    return run


def ours(name: str, n: int) -> Run:
    return case("lanerng.so", name, n)


def available_backends() -> list[str]:
    return [backend for backend in BACKENDS if native("lanerng.so", f"{DEFAULT} u64 {backend}", 1)]


def seconds(run: Run, repeats: int) -> float:
    start = time.perf_counter()
    run(repeats)
    return time.perf_counter() - start


def best_nanoseconds(runs: list[Run], rounds: int = ROUNDS) -> list[float]:
    """The time of one repeat of each."""
    repeats = [1] * len(runs)
    for index, run in enumerate(runs):
        while min(seconds(run, repeats[index]) for _ in range(2)) < RUN_SECONDS:
            repeats[index] *= 2
    times = [[seconds(run, count) / count for run, count in zip(runs, repeats, strict=True)] for _ in range(rounds)]
    return [min(own) * 1e9 for own in zip(*times, strict=True)]


def figure(value: float) -> str:
    return f"{value:.3g}" if value < 1000 else f"{value:.0f}"
