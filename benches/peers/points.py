"""Our scrambled Sobol' points against the plain ones of oneMKL, Boost and GSL, and against SciPy's scrambled ones.

Times are for each coordinate, or for each table.
"""

from collections.abc import Callable
from functools import partial
from itertools import product

import lanerng
from results import is_wanted, race
from scipy import special, stats
from timing import BACKENDS, Run, case, native

POINTS, DIMENSIONS, ROUNDS = 1024, (8, 40, 256), 25
WORKS = "uniform-f64", "uniform-f32", "normal-f64", "normal-f32"
Draw = Callable[[int], object]


def repeated(call: Callable[[], object]) -> Run:
    def run(repeats: int) -> None:
        for _ in range(repeats):
            call()

    return run


def drawing(draw: Draw) -> Run:
    return repeated(partial(draw, POINTS))


def against_native_peers(backend: str, dimension: int, work: str) -> None:
    def peer(library: str) -> Run | None:
        return native("points.so", f"{library} {work} {dimension}", POINTS)

    title = f"{work.replace('-', ' ')}, {dimension} dimensions"
    ours = case("points.so", f"lanerng {work} {dimension} {backend}", POINTS)
    if is_wanted("Sobol', oneMKL", title):
        race("Sobol', oneMKL", title, POINTS * dimension, [("oneMKL", peer("onemkl"))], {backend: ours}, ROUNDS)
    if work == "uniform-f64" and is_wanted("Sobol', Boost and GSL", title):
        peers = [("Boost", peer("boost")), ("GSL", peer("gsl"))]
        race("Sobol', Boost and GSL", title, POINTS * dimension, peers, {backend: ours}, ROUNDS)


def against_scipy(backend: str, dimension: int) -> None:
    ours, theirs = lanerng.Sobol(dimension, rng=1), stats.qmc.Sobol(dimension, bits=32, rng=1)
    normals = stats.qmc.MultivariateNormalQMC([0] * dimension, engine=theirs)
    rows: list[tuple[str, Run, str, Draw]] = [
        ("uniform in C", case("points.so", f"lanerng uniform-f64 {dimension} {backend}", POINTS), "SciPy", theirs.random),
        ("uniform in Python", drawing(ours.random), "SciPy", theirs.random),
        ("normal in Python", drawing(ours.normal), "MultivariateNormalQMC", normals.random),
        ("normal in Python, against ndtri", drawing(ours.normal), "SciPy", lambda n: special.ndtri(theirs.random(n))),
    ]
    for work, own, label, peer in rows:
        if is_wanted("Sobol', SciPy", title := f"{work}, {dimension} dimensions"):
            race("Sobol', SciPy", title, POINTS * dimension, [(label, drawing(peer))], {backend: own}, ROUNDS)


def main() -> None:
    # The peers have no backends, so the rows go with this CPU's widest.
    backend = next(name for name in BACKENDS if native("points.so", f"lanerng uniform-f64 1 {name}", 1))
    for work, dimension in product(WORKS, DIMENSIONS):
        against_native_peers(backend, dimension, work)
    for dimension in DIMENSIONS:
        against_scipy(backend, dimension)
    if is_wanted("Sobol', SciPy", title := "a scrambled table, 256 dimensions"):
        theirs, ours = (repeated(partial(kind, 256, bits=32, rng=1)) for kind in (stats.qmc.Sobol, lanerng.Sobol))
        race("Sobol', SciPy", title, 1, [("SciPy", theirs)], {backend: ours}, ROUNDS)


if __name__ == "__main__":
    main()
