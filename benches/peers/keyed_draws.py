"""Keyed draws, through the C++ batches and the header for one element."""

from calls import LIBRARIES, Call, race_calls
from results import is_wanted, race
from timing import case

RANDOM123 = {"random123": "Random123"}
CELLS, DAYS = 10**6, 30

CALLS = [
    Call("three f32 uniforms", "uniform-f32", peers=RANDOM123),
    Call("three f32 normals", "normal-f32", peers=RANDOM123),
    Call("three f64 normals", "normal-f64", peers=RANDOM123),
    Call("Poisson, a mean for each id", "poisson"),
    Call("binomial(500, p), a p for each id", "binomial"),
    Call("gamma, a shape for each id", "gamma"),
    Call("header: three f32 uniforms", "inline-uniform-f32", "uniform-f32", RANDOM123),
    Call("header: three f32 normals", "inline-normal-f32", "normal-f32", RANDOM123),
    Call("header: three f64 normals", "inline-normal-f64", "normal-f64", RANDOM123),
    Call("example: Langevin, a particle and step", "langevin", peers=LIBRARIES | RANDOM123, n=1 << 16),
    Call("example: Langevin, against a keyed peer", "langevin", peers=RANDOM123, n=1 << 16),
    Call("example: epidemic, a cell and day", "epidemic", n=CELLS * DAYS, rounds=2),
]


def race_threads(backend: str) -> None:
    """Poisson counts with a mean for each id."""
    ways = {"threads(2)": f"long-range {backend} 2", "two pinned threads": f"pinned-halves {backend}"}
    for power, rounds in (5, 60), (6, 30), (7, 8):
        for way, name in ways.items():
            if is_wanted("threads", work := f"10^{power} keyed Poisson counts, {way}"):
                one, two = (case("keyed_members.so", own, 10**power) for own in (f"long-range {backend} 1", name))
                race("threads", work, 10**power, [("our one thread", one)], {backend: two}, rounds)


def run(backends: list[str]) -> None:
    race_calls("keyed", CALLS, "keyed", backends)
    race_threads(backends[0])
