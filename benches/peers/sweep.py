"""Times every method of NumPy's generator beside ours, by size and by the form of its arguments. It prints the losses."""

import functools
import itertools
import timeit
from collections.abc import Iterator
from typing import Any

import lanerng
import numpy as np
import results
from timing import best_nanoseconds, figure

BACKEND = lanerng.BitGenerator(1).backend
SIZES = None, 10, 1000, 1_000_000
OF_NUMBERS: dict[str, tuple[float, ...]] = {
    "random": (), "standard_normal": (), "standard_exponential": (), "standard_cauchy": (), "integers": (5, 1000),
    "uniform": (1.0, 2.0), "normal": (1.0, 2.0), "lognormal": (0.0, 0.5), "exponential": (2.0,), "gamma": (2.5, 2.0),
    "standard_gamma": (0.5,), "chisquare": (5.0,), "beta": (2.0, 5.0), "f": (6.0, 10.0), "standard_t": (5.0,),
    "weibull": (1.5,), "gumbel": (0.0, 2.0), "laplace": (0.0, 2.0), "logistic": (0.0, 2.0), "pareto": (3.0,),
    "rayleigh": (2.0,), "triangular": (0.0, 1.0, 4.0), "vonmises": (0.0, 4.0), "wald": (1.0, 3.0), "power": (5.0,),
    "noncentral_chisquare": (3.0, 2.0), "noncentral_f": (4.0, 10.0, 2.0), "poisson": (4.0,), "binomial": (100, 0.3),
    "geometric": (0.1,), "negative_binomial": (5.0, 0.3), "hypergeometric": (100, 400, 60), "logseries": (0.6,), "zipf": (2.0,),
}  # fmt: skip
OF_VECTORS: dict[str, tuple[Any, ...]] = {
    "choice": ([3, 5, 8, 13],), "dirichlet": ([0.5, 2.0, 7.0],), "multinomial": (20, [0.2, 0.3, 0.5]),
    "multivariate_normal": ([0.0, 1.0], [[2.0, 0.5], [0.5, 1.0]]), "multivariate_hypergeometric": ([160, 80, 40], 60),
}  # fmt: skip
# Each has `n` items. Without a size, `n` is 3.
OF_ITEMS = (
    "bytes(n)", "permutation(n)", "permutation(array)", "permutation(items)", "permutation(table)", "shuffle(array)",
    "shuffle(narrow)", "shuffle(items)", "shuffle(table)", "shuffle(table, axis=1)", "permuted(array)", "permuted(table)",
    "permuted(table, axis=0)", "permuted(table, axis=1)", "permuted(table, axis=1, out=table)",
    "choice(n)", "choice(array, n)", "choice(items)", "choice(n, p=p)", "choice(n, 5, p=p)", "choice(n, n, p=p)",
    "choice(n, p=next(new_p))", "choice(n, 5, p=next(new_p))", "choice(n, 3, replace=False, p=p)",
    "choice(n, n, replace=False)", "choice(5 * n, n, replace=False)",
    "choice(1000 * n, n, replace=False)", "choice(n, 3, replace=False)",
)  # fmt: skip
OF_OTHER_TYPES = (
    "integers(1000, size=size)", "integers(0, 2**40, size)", "integers(1, 6, size, endpoint=True)",
    "integers(0, 1000, size, np.int32)", "integers(0, 200, size, np.uint8)", "integers(0, 2, size, bool)",
    "random(size, np.float32)", "standard_normal(size, np.float32)", "binomial(100.0, 0.3, size)",
    "noncentral_chisquare(0.5, 2.0, size)", "logseries(0.99, size)", "zipf(1.2, size)",
    "multivariate_hypergeometric([16, 8, 4], 6, size)", "multivariate_hypergeometric([1000, 2000, 7000], 3000, size)",
)  # fmt: skip

Call = tuple[str, str, dict[str, Any]]


def forms(parameters: tuple[Any, ...], size: int | None) -> Iterator[tuple[str, list[Any]]]:
    yield "numbers", list(parameters)
    if parameters:
        yield "NumPy scalars", [np.array(value)[()] for value in parameters]
    if parameters and size:
        yield "arrays", [np.full(size, value) for value in parameters]
    if parameters and size and size < 1_000_000:
        yield "lists", [[value] * size for value in parameters]


def calls_of_size(size: int | None) -> Iterator[Call]:
    for method, parameters in OF_NUMBERS.items():
        for form, values in forms(parameters, size):
            yield f"{method}, {form}", f"{method}(*values, size=size)", {"values": values}
    for method, parameters in OF_VECTORS.items():
        arrays = [np.array(value)[()] for value in parameters]
        for form, values in ("lists", list(parameters)), ("arrays", arrays):
            yield f"{method}, {form}", f"{method}(*values, size=size)", {"values": values}
    n = size or 3
    array, weights = np.arange(n), np.random.default_rng(1).random(n)
    names: dict[str, Any] = {"n": n, "array": array, "narrow": array.astype(np.uint8), "items": list(range(n))}
    names["p"] = weights / weights.sum()
    names["new_p"] = itertools.cycle([names["p"], np.flip(names["p"]).copy()])
    for statement in *OF_ITEMS, *OF_OTHER_TYPES:
        yield statement, statement, names | {"table": np.ones((max(n // 4, 2), 4))}
    for dimension in (30, 300) if size != 1_000_000 else ():
        covariance = 0.5 ** abs(np.subtract.outer(range(dimension), range(dimension)))
        names = {"mean": np.zeros(dimension), "cov": covariance}
        for method in "svd", "cholesky":
            statement = f"multivariate_normal(mean, cov, size, method={method!r})"
            yield f"multivariate_normal, {dimension} by {method}", statement, names


def timer(statement: str, names: dict[str, Any], rng: np.random.Generator) -> Any:
    return timeit.Timer(f"rng.{statement}", globals=names | {"rng": rng, "np": np}).timeit


def race(title: str, statement: str, names: dict[str, Any]) -> results.Result:
    runs = map(functools.partial(timer, statement, names), (np.random.default_rng(1), lanerng.default_rng(1)))
    theirs, ours = best_nanoseconds(list(runs), 3 if names["size"] == SIZES[-1] else 10)
    return results.Result("Python sweep", title, BACKEND, "NumPy", figure(theirs), figure(ours), f"{theirs / ours:.2f}")


def main() -> None:
    methods = {name for name in dir(np.random.Generator) if name[0] != "_"} - {"bit_generator", "spawn"}
    if missing := methods - {*OF_NUMBERS, *OF_VECTORS, *(statement.split("(")[0] for statement in OF_ITEMS)}:
        raise SystemExit(f"the sweep lacks {', '.join(sorted(missing))}")
    calls = ((f"{title}; {size or 'no size'}", statement, names | {"size": size})
             for size in SIZES for title, statement, names in calls_of_size(size))  # fmt: skip
    rows = [race(*call) for call in calls if results.is_wanted("Python sweep", call[0])]
    losses = [row for row in rows if float(row.ratio) < 1]
    for row in losses:
        print(f"Python sweep: {row.work:<76}NumPy {row.peer_ns:<12}lanerng {row.lanerng_ns} ({row.ratio}x)")
    print(f"{len(losses)} of {len(rows)} Python calls are slower than NumPy's. Their times are for a whole call.")
    results.append(results.LATEST, rows)


if __name__ == "__main__":
    main()
