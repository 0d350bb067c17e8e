"""Keyed draws, through the C++ batches and the header for one element."""

import re

from calls import LIBRARIES, Call, case, ratio_table
from timing import best_nanoseconds, figure, heading, line

RANDOM123 = {"random123": "Random123"}
CELLS, DAYS = 10**6, 30

CALLS = [
    Call("three `f32` uniforms", "uniform-f32", "2.5x", peers=RANDOM123),
    Call("three `f32` normals", "normal-f32", "8x", peers=RANDOM123),
    Call("three `f64` normals", "normal-f64", "8x", peers=RANDOM123),
    Call("Poisson, a mean for each id", "poisson", "4x"),
    Call("binomial(500, p), a p for each id", "binomial", "4x"),
    Call("gamma, a shape for each id", "gamma", "4x"),
    Call("header: three `f32` uniforms", "inline-uniform-f32", "1x", "uniform-f32", RANDOM123),
    Call("header: three `f32` normals", "inline-normal-f32", "1x", "normal-f32", RANDOM123),
    Call("header: three `f64` normals", "inline-normal-f64", "1x", "normal-f64", RANDOM123),
    Call("example: Langevin, a particle and step", "langevin", "3x", peers=LIBRARIES | RANDOM123, n=1 << 16),
    Call("example: Langevin, against a keyed peer", "langevin", "", peers=RANDOM123, n=1 << 16),
    Call("example: epidemic, a cell and day", "epidemic", "3x", n=CELLS * DAYS, rounds=2),
]


def scaling_table(backend: str) -> None:
    print(f"\nKeyed Poisson with a mean for each id, by the number of ids, on {backend}:\n")
    heading("Ids", "One thread: ns", "`threads(2)`: ns (ratio)", "Two pinned threads: ns (ratio)")
    names = f"long-range {backend} 1", f"long-range {backend} 2", f"pinned-halves {backend}"
    for power, rounds in (5, 60), (6, 30), (7, 8), (8, 2):
        runs = [case("keyed_members.so", name, 10**power) for name in names]
        one, *others = (nanoseconds / 10**power for nanoseconds in best_nanoseconds(runs, rounds))
        line(f"10^{power}", figure(one), *(f"{figure(two)} ({one / two:.2f}x)" for two in others))


def keyed_tables(backends: list[str], only: str) -> None:
    chosen = [call for call in CALLS if re.search(only, f"keyed: {call.title}")]
    ratio_table("Keyed draws, in ns for each id", chosen, "keyed", backends)
    if re.search(only, "keyed: scaling"):
        scaling_table(backends[0])
