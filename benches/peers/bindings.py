"""Times the Python package beside NumPy, and the Fortran module beside `random_number`."""

import functools
import timeit
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import lanerng
import numpy as np
from results import is_wanted, race
from timing import BUILT, Run, library

VALUES = 65536
BACKEND = lanerng.BitGenerator(1).backend


@dataclass
class Statement:
    """Python that draws `values` values from `rng`. NumPy runs `theirs`, if ours draws from `key`."""

    ours: str
    theirs: str = ""
    values: int = 1


def statements() -> Iterator[Statement]:
    array_calls = (
        "standard_normal(out=out)", "random(out=out)",
        "normal(means, means)", "lognormal(chances, chances)", "exponential(means)",
        "uniform(chances, means)", "weibull(means)", "laplace(means, means)", "gumbel(means, means)",
        "logistic(means, means)", "rayleigh(means)", "pareto(means)", "geometric(chances)",
        "gamma(means)", "gamma(large)", "beta(means, 5)", "beta(large, 5)",
        "poisson(means)", "poisson(chances)", "poisson(large)", "poisson(sparse)",
        "binomial(500, chances)", "binomial(1, chances)", "binomial(infected, 0.1)",
        "standard_t(means)", "negative_binomial(means, 0.5)",
    )  # fmt: skip
    for call in array_calls:
        yield Statement(f"rng.{call}", values=VALUES)
    for call in "poisson(means)", "binomial(500, chances)", "gamma(means)":
        yield Statement(f"key.{call}", f"rng.{call}", VALUES)
    scalar_calls = (
        "random()", "standard_normal()", "normal(1.0, 2.0)", "exponential(2.0)", "gamma(2.5, 2.0)", "poisson(4.0)",
        "binomial(500, 0.3)", "integers(1000)", "choice(1000)", "choice(shares)", "choice(3, p=shares)",
        "dirichlet(shares)", "multinomial(20, shares)",
    )  # fmt: skip
    for call in scalar_calls:
        yield Statement(f"rng.{call}")


@functools.cache
def arrays() -> dict[str, Any]:
    """`means` is log-uniform from 0.05 to 200. In `sparse` and `infected`, 19 of 20 are zeros."""
    rng = np.random.default_rng(1)
    means = np.exp(rng.uniform(np.log(0.05), np.log(200), VALUES))
    sparse = np.where(rng.random(VALUES) < 0.05, means, 0)
    return {
        "means": means, "chances": means / 500, "large": means + 10, "sparse": sparse, "infected": sparse.astype(np.int64),
        "out": np.empty(VALUES), "shares": np.array([0.2, 0.3, 0.5]),
    }  # fmt: skip


def runner(statement: str, rng: Any) -> Run:
    return timeit.Timer(statement, globals=arrays() | {"rng": rng, "key": lanerng.Key(1)}).timeit


def race_python() -> None:
    for statement in statements():
        if is_wanted("Python", statement.ours):
            theirs = runner(statement.theirs or statement.ours, np.random.default_rng(1))
            ours = {BACKEND: runner(statement.ours, lanerng.default_rng(1))}
            race("Python", statement.ours, statement.values, [("NumPy", theirs)], ours)


def race_fortran() -> None:
    if not (BUILT / "fortran.so").exists():
        print("Skipped, without gfortran: Fortran")
        return
    cases = library("fortran.so")
    cases.start()
    rows = [("4096 of real64", "doubles", 4096), ("4096 of real32", "singles", 4096), ("16 of real64", "doubles", 16),
            ("one real64", "scalars", 1), ("4096 normals, real64", "normals", 4096)]  # fmt: skip
    for title, work, length in rows:
        if is_wanted("Fortran", title):
            own, peer = (functools.partial(getattr(cases, f"{side}_{work}"), length) for side in ("own", "peer"))
            race("Fortran", title, length, [("random_number", peer)], {BACKEND: own})


if __name__ == "__main__":
    race_python()
    race_fortran()
