"""Usage: onemkl.py BACKEND. Times long fills against oneMKL, with both sides limited to that instruction set."""

import os
import statistics
import sys

from results import is_wanted, race
from timing import DEFAULT, available_backends, native, ours

VALUES, VECTORS = 2048, 256
INSTRUCTIONS = {"avx512": "AVX512_E4", "avx2": "AVX2"}
ENGINES = {"mt19937": "u32", "philox4x32-10": "u32", "ars5": "u32", DEFAULT: "u32", "mrg32k3a": "f64"}
# Of the default engine, against SFMT19937.
FILLS = {
    "uniform f64": "f64", "uniform f32": "f32", "below 1000": "below", "bernoulli(0.3)": "bernoulli",
    "normal f64": "normal", "normal f32": "normal-f32",
    "normal-inverse f64": "normal-inverse", "normal-inverse f32": "normal-inverse-f32",
    "exponential f64": "exponential", "exponential f32": "exponential-f32", "lognormal": "lognormal",
    "gamma(2.5)": "gamma", "gamma(0.5)": "gamma-small", "gamma(2.5) f32": "gamma-f32", "chi-squared(5)": "chi-squared",
    "beta(2, 5)": "beta", "Weibull(1.5)": "weibull", "Cauchy": "cauchy", "Gumbel": "gumbel", "Laplace": "laplace",
    "Rayleigh": "rayleigh", "geometric(0.1)": "geometric",
    "Poisson(4)": "poisson-4", "Poisson(20)": "poisson-20", "Poisson(50)": "poisson-50",
    "binomial(20, 0.3)": "binomial-20", "binomial(1000, 0.3)": "binomial-1000",
    "negative binomial(5, 0.05)": "negative-binomial", "hypergeometric(100, 400, 60)": "hypergeometric",
    "multinomial, 1000 in 10": "multinomial/10",
    **{f"multivariate normal, {size} dimensions": f"multivariate-normal/{size}" for size in (3, 10, 100)},
}  # fmt: skip


def their_cases(work: str) -> list[str]:
    """Normals come by inversion or in pairs, and the faster counts."""
    if work.startswith("normal-inverse"):
        return [work.replace("-inverse", "") + " inverse"]
    return [f"{work} inverse", f"{work} pairs"] if "normal" in work else [work]


def main() -> None:
    backend = sys.argv[1]
    if backend not in available_backends():
        return
    os.environ["MKL_ENABLE_INSTRUCTIONS"] = INSTRUCTIONS[backend]
    rows = [(engine, f"{engine} {work}", ["sfmt19937" if engine == DEFAULT else engine]) for engine, work in ENGINES.items()]
    rows += [(title, f"{DEFAULT} {work}", their_cases(work)) for title, work in FILLS.items()]
    ratios = []
    for title, own, theirs in rows:
        if is_wanted("oneMKL", title):
            n = VECTORS if "/" in own else VALUES
            peers = [("oneMKL", native("mkl.so", name, n)) for name in theirs]
            results = race("oneMKL", title, n, peers, {backend: ours(f"{own} {backend}", n)})
            ratios += [float(result.ratio) for result in results if result.ratio]
    if ratios:
        print(f"The geometric mean of {len(ratios)} rows is {statistics.geometric_mean(ratios):.2f}x.", end=" ")
        print("oneMKL runs its tuned code only on Intel CPUs.")


if __name__ == "__main__":
    main()
