"""The distributions that models need, against the fastest of Boost, libstdc++, GSL and NumPy that has each."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from calls import LIBRARIES
from results import is_wanted, race
from timing import Run, case, native

VALUES = 4096
PEERS = LIBRARIES | {"gsl": "GSL"}
# Of NumPy's generators this is the fastest.
RNG = np.random.Generator(np.random.SFC64(1))


@dataclass
class Model:
    title: str
    work: str
    # NumPy's method, and its arguments in terms of the `x` of models.hpp.
    method: str = ""
    arguments: Callable[[Any], tuple[Any, ...]] = lambda _: ()
    varies: bool = True
    n: int = VALUES


def of_numbers() -> Iterator[Model]:
    yield Model("truncated normal, from 1 up", "tail")
    yield Model("truncated normal, from 1000 up", "far-tail")
    yield Model("Cauchy", "cauchy", "standard_cauchy")
    for name in "Gumbel", "Laplace", "logistic":
        yield Model(name, name.lower(), name.lower(), lambda x: (1, x))
    yield Model("Pareto(5)", "pareto", "pareto", lambda x: (1 + x,))
    yield Model("Rayleigh", "rayleigh", "rayleigh", lambda x: (x,))
    yield Model("triangular", "triangular", "triangular", lambda x: (-1, x / 200, 1))
    yield Model("von Mises, kappa 4", "von-mises", "vonmises", lambda x: (1, x))
    yield Model("inverse Gaussian(2, 4)", "inverse-gaussian", "wald", lambda x: (2, x))
    yield Model("F(6, 10)", "fisher-f", "f", lambda x: (2 + x, 10))
    yield Model("negative binomial, r 3, mean 4", "few-failures", "negative_binomial", lambda x: (3, 3 / (3 + 2 * x**0.5)))
    yield Model("negative binomial, r 5, mean 100", "many-failures", "negative_binomial", lambda x: (5, 5 / (101 + x)))
    for work, good, bad, draws in ("few", 6, 43, 6), ("some", 100, 400, 60), ("many", 7000, 3000, 2000):

        def arguments(x: Any, good: int = good, bad: int = bad, draws: int = draws) -> tuple[Any, ...]:
            return good, bad - 4 + np.int64(x), draws

        yield Model(f"hypergeometric({good}, {bad}, {draws})", f"{work}-draws", "hypergeometric", arguments)


def of_arrays() -> Iterator[Model]:
    def model(title: str, work: str, method: str = "", *arguments: Any, n: int = VALUES) -> Model:
        return Model(title, work, method, lambda _: arguments, varies=False, n=n)

    def rising(count: int) -> Any:
        return np.arange(1.0, count + 1)

    def shares(count: int) -> Any:
        return rising(count) / rising(count).sum()

    yield model("piecewise constant, 16 pieces", "constant/16")
    yield model("piecewise linear, 16 pieces", "linear/16")
    yield model("normal quantile", "quantile")
    for size in 2, 3, 4, 10:
        yield model(f"sphere, {size} dimensions", f"sphere/{size}")
    for size in 3, 10, 100:
        covariance = 0.5 ** abs(rising(size)[:, None] - rising(size))
        title, work = f"multivariate normal, {size} dimensions", f"multivariate-normal/{size}"
        yield model(title, work, "multivariate_normal", rising(size), covariance)
    for size in 3, 10:
        yield model(f"Dirichlet(1, …, {size})", f"dirichlet/{size}", "dirichlet", rising(size))
    yield model("Dirichlet(0.05, …, 0.5)", "sparse-dirichlet/10", "dirichlet", rising(10) * 0.05)
    yield model("multinomial, 20 in 4 categories", "few-trials/4", "multinomial", 20, shares(4))
    yield model("multinomial, 1000 in 10 categories", "many-trials/10", "multinomial", 1000, shares(10))
    yield model("weighted sample, 100 of 10,000", "weighted-sample/100", "choice", 10_000, 100, False, shares(10_000), n=1)


def by_numpy(model: Model, shape: str) -> Run | None:
    """One call for all the values. With arrays of parameters that is a loop over its C function for a single draw."""
    if not model.method:
        return None
    x = 4.0 if shape == "steady" else 0.05 * 4000 ** np.random.default_rng(1).random(model.n)
    method, arguments = getattr(RNG, model.method), model.arguments(x)
    options: dict[str, Any] = {} if model.method == "choice" else {"size": model.n}
    if model.method == "multivariate_normal":
        options["method"] = "cholesky"
    return lambda repeats: [method(*arguments, **options) for _ in range(repeats)]


def race_model(group: str, model: Model, their_shape: str, our_shape: str, backends: list[str]) -> None:
    if is_wanted(group, model.title):
        work = f"{their_shape} {model.work}"
        peers = [(label, native("model_peers.so", f"{name} {work}", model.n)) for name, label in PEERS.items()]
        ours = {backend: case("model_members.so", f"{our_shape} {model.work} {backend}", model.n) for backend in backends}
        race(group, model.title, model.n, [*peers, ("NumPy", by_numpy(model, their_shape))], ours)


def run(backends: list[str]) -> None:
    for model in (*of_numbers(), *of_arrays()):
        race_model("fill", model, "steady", "fill", backends)
        race_model("single", model, "steady", "single", backends)
        if model.varies:
            race_model("single, varying", model, "varying", "varying", backends)
    race_model("keyed", Model("probit Gibbs sampler", "probit"), "steady", "keyed", backends)
