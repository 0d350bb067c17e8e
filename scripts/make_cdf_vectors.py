#!/usr/bin/env python3
"""Prints lab/tests/vectors/cdf.tsv: CDFs, means and variances from SciPy and mpmath."""

from collections.abc import Callable, Iterator
from typing import Any

import mpmath as mp
import numpy as np
from exact_laws import TruncatedNormal, hypergeometric_moments
from scipy import stats

mp.mp.dps = 50
TAILS = [1e-5, 1e-4, 1e-3, 1e-2]
LEVELS = TAILS + [step / 20 for step in range(1, 20)] + [1 - tail for tail in reversed(TAILS)]
Row = tuple[str, float, float, dict[Any, float]]


def from_scipy(name: str, law: Any, moments: bool = True) -> Row:
    whole = hasattr(law, "pmf")
    edges = {int(edge) if whole else float(edge) for edge in law.ppf(LEVELS)}
    # Where the variates saturate at the ends of the floats, the mass counts in the outer bins.
    usable = [edge for edge in edges if whole or (1e-300 < abs(edge) < 1e300 and abs(edge - 1) > 1e-12)]
    cdf = {edge: float(law.cdf(edge)) for edge in usable if law.sf(edge) > 1e-6}
    mean, variance = (float(law.mean()), float(law.var())) if moments else (mp.nan, mp.nan)
    return name, mean, variance, cdf


def nearly_normal(name: str, mean: Any, variance: Any, third: Any, whole: bool) -> Row:
    """Edgeworth's expansion, whose error is of the order of 1 / variance."""
    sd, cdf = mp.sqrt(variance), {}
    for level in LEVELS:
        point = mean + sd * stats.norm.ppf(level)
        edge = int(point) if whole else float(point)
        z = (mp.mpf(edge) + (0.5 if whole else 0) - mean) / sd
        cdf[edge] = float(mp.ncdf(z) - mp.npdf(z) * third / sd**3 * (z * z - 1) / 6)
    return name, float(mean), float(variance), cdf


def from_functions(name: str, edges: Any, cdf: Callable[[Any], Any]) -> Row:
    return name, mp.nan, mp.nan, {float(edge): float(cdf(float(edge))) for edge in edges}


def von_mises(mean: float, kappa: float) -> Row:
    """By quadrature, because SciPy takes a normal for a large kappa."""
    centre, reach = mp.mpf(mean) - 2 * mp.pi * mp.nint(mean / (2 * mp.pi)), 40 / mp.sqrt(kappa + mp.mpf(1e-9))
    low, high = (centre - reach, centre + reach) if abs(centre) + reach < mp.pi else (-mp.pi, mp.pi)

    def mass_below(x: Any) -> Any:
        return mp.quad(lambda t: mp.exp(-2 * kappa * mp.sin((t - centre) / 2) ** 2), mp.linspace(low, x, 9))

    angles = stats.vonmises(kappa).ppf(LEVELS) if 0 < kappa < 1e3 else stats.norm.ppf(LEVELS) / np.sqrt(max(kappa, 2))
    edges, total = [(float(centre) + angle + np.pi) % (2 * np.pi) - np.pi for angle in angles], mass_below(high)
    return from_functions(f"von-mises:{mean},{kappa}", edges, lambda x: mass_below(x) / total)


def piecewise(name: str, edges: list[float], weights: list[float], is_linear: bool) -> Row:
    def density(x: Any) -> Any:
        piece = int(np.searchsorted(edges, float(x), side="right")) - 1
        return np.interp(float(x), edges, weights) if is_linear else weights[piece] / (edges[piece + 1] - edges[piece])

    def mass_below(x: float) -> Any:
        return mp.quad(density, [edge for edge in edges if edge < x] + [x], method="gauss-legendre", maxdegree=2)

    points = [low + (high - low) * share for low, high in zip(edges, edges[1:], strict=False) for share in (0.02, 0.3, 0.6, 0.98)]
    return from_functions(name, points, lambda x: mass_below(x) / mass_below(edges[-1]))


def zipf(exponent: float, last: int) -> Row:
    """By Hurwitz's zeta function, because SciPy's sums are too slow for a far last value."""

    def sum_to(k: int) -> Any:
        return mp.harmonic(k) if exponent == 1 else mp.zeta(exponent) - mp.zeta(exponent, k + 1)

    end = last or 92 * 10**17
    edges = {*range(1, 9), end - 1} | {int(end ** (step / 24)) for step in range(24)} | {end * step // 10 for step in range(10)}
    cdf = {k: float(sum_to(k) / sum_to(end)) for k in edges if 0 < k < end}
    return f"zipf:{exponent},{last}", mp.nan, mp.nan, {k: level for k, level in cdf.items() if 1e-6 < level < 1 - 1e-6}


def continuous_rows() -> Iterator[Row]:
    # On both sides of each change of method: at 30 standard deviations, and at a width of 1/1024.
    inf = float("inf")
    intervals = [(-inf, inf), (-1, 2), (0, inf), (-inf, -2), (10, 11), (29.9, inf), (30, inf), (-31, -30.95), (1e3, inf)]
    intervals += [(0.5, 0.50098), (0.5, 0.50097), (0, 1e-12), (1e3, 1e3 + 1e-6), (1e3, 1e3 + 9e-7)]
    for parameters in [(0, 1, low, high) for low, high in intervals] + [(5, 3, -inf, 0), (-1e9, 1, 0, inf), (7, 1, 0, 1e-12)]:
        law = TruncatedNormal(*parameters)
        yield from_functions("truncated-normal:" + ",".join(map(str, parameters)), map(law.quantile, LEVELS), law.cdf)
    for suffix in "", "-f32":
        yield from_scipy(f"cauchy{suffix}:2,3", stats.cauchy(2, 3), moments=False)
        yield from_scipy(f"gumbel{suffix}:2,3", stats.gumbel_r(2, 3))
        yield from_scipy(f"laplace{suffix}:2,3", stats.laplace(2, 3))
        yield from_scipy(f"logistic{suffix}:2,3", stats.logistic(2, 3))
        yield from_scipy(f"pareto{suffix}:1.5,2", stats.pareto(1.5, scale=2), moments=False)
        yield from_scipy(f"rayleigh{suffix}:3", stats.rayleigh(scale=3))
        yield from_scipy(f"triangular{suffix}:-1,0,3", stats.triang(0.25, -1, 4))
    yield from_scipy("pareto:0.01,1e-100", stats.pareto(0.01, scale=1e-100), moments=False)
    yield from_scipy("triangular:2,2,3", stats.triang(0, 2, 1))
    yield from_scipy("triangular:2,3,3", stats.triang(1, 2, 1))
    for mean, kappa in (0, 0), (1, 1e-9), (3, 0.5), (-100, 4), (0, 700), (0.5, 1e7), (0, 1e20):
        yield von_mises(mean, kappa)
    for mean, shape in (2, 0.5), (1, 1e-8), (3, 1e8), (1e-100, 1e-99):
        yield from_scipy(f"inverse-gaussian:{mean},{shape}", stats.invgauss(mean / shape, scale=shape), moments=shape > 0.1)
    for m, n in (4, 10), (1, 1), (1.999, 2), (0.05, 0.08), (2000, 2100), (3, 1e9):
        yield from_scipy(f"fisher-f:{m},{n}", stats.f(m, n), moments=n > 20)
    # On both sides of one and of three degrees of freedom.
    pairs: list[tuple[float, float]] = [(k, 2) for k in (0.02, 0.5, 1, 1.001, 2.999, 3, 3000)]
    pairs += [(0.3, size) for size in (1e-4, 60, 1e7)]
    for freedom, noncentrality in pairs:
        yield from_scipy(f"noncentral-chi-squared:{freedom},{noncentrality}", stats.ncx2(freedom, noncentrality), freedom > 0.4)
    yield from_scipy("noncentral-chi-squared:4,1e8", stats.ncx2(4, 1e8))
    for freedom in 0.7, 4:
        yield from_scipy(f"noncentral-chi-squared:{freedom},0", stats.chi2(freedom))
    for m, n, noncentrality in (4, 10, 2), (1, 1, 1), (0.2, 0.3, 1.5), (1.5, 30, 400), (2000, 2100, 50), (0.5, 1e6, 3):
        yield from_scipy(f"noncentral-f:{m},{n},{noncentrality}", stats.ncf(m, n, noncentrality), moments=n > 20)
    yield from_scipy("noncentral-f:4,10,0", stats.f(4, 10), moments=False)
    for shape in 0.005, 0.7, 5, 1e6:
        yield from_scipy(f"power:{shape}", stats.powerlaw(shape), moments=0.1 < shape < 10)
    yield from_scipy("power-f32:5", stats.powerlaw(5))
    yield piecewise("piecewise-constant:-2,3,0,0,0.5,1,10", [-2, 0, 0.5, 10], [3, 0, 1], is_linear=False)
    yield piecewise("piecewise-linear:-2,0,0,4,0.5,4,10,1", [-2, 0, 0.5, 10], [0, 4, 4, 1], is_linear=True)


def count_rows() -> Iterator[Row]:
    # Around a mean of 20 and a p of 1/64, and with Poisson means on both sides of 10.
    for r, p in (2.5, 0.3), (1e-3, 0.5), (19.99, 0.5), (20, 0.5), (0.3, 1 / 64), (0.3, 0.0156), (0.01, 1e-4), (2, 0.08):
        yield from_scipy(f"negative-binomial:{r},{p}", stats.nbinom(r, p), moments=r > 0.1)
    for r, p in (5, 0.05), (1e6, 0.999), (1e12, 1 - 1e-11), (2000, 1e-6):
        yield from_scipy(f"negative-binomial:{r},{p}", stats.nbinom(r, p))
    law = stats.gamma(2.5, scale=1e16)
    yield "negative-binomial:2.5,1e-16", law.mean(), law.var(), dict(zip(map(int, law.ppf(LEVELS)), LEVELS, strict=True))
    # Each symmetry, both ways to P(0), and both sides of a mean of 24.
    sizes = [(6, 43, 6), (43, 6, 40), (15, 20, 17), (16, 20, 17), (48, 48, 48), (49, 49, 49), (100, 400, 120), (100, 400, 121)]
    for good, bad, draws in sizes + [(700, 300, 800), (300, 700, 800), (30_000, 70_000, 20_000)]:
        yield from_scipy(f"hypergeometric:{good},{bad},{draws}", stats.hypergeom(good + bad, good, draws))
    for good, bad, draws in (2**46, 2**47, 2**46), (2**47, 2**47, 2**46), (2**62, 2**62, 2**62), (2**63, 2**63 - 1, 3 * 2**62):
        yield nearly_normal(f"hypergeometric:{good},{bad},{draws}", *hypergeometric_moments(good, bad, draws), whole=True)
    # These differ from their limits by less than 1e-8.
    yield from_scipy(f"hypergeometric:{2**61},{3 * 2**61},10", stats.binom(10, 0.25))
    yield from_scipy(f"hypergeometric:{3 * 2**61},{2**61},1000", stats.binom(1000, 0.75))
    for good in 2**33, 2**36:
        yield from_scipy(f"hypergeometric:{good},{2**63 - good},{2**33}", stats.poisson(good / 2**30))
    for p in 1e-4, 0.6, 0.999:
        yield from_scipy(f"logseries:{p}", stats.logser(p), moments=0.1 < p < 0.9)
    # The sum from k + 1 on is this integral, to within 1e-9.
    ln_p, edges = mp.log1p(-(2.0**-50)), [10**power for power in range(4, 16)]
    tails = {k: mp.e1(-ln_p * (k + 0.5)) / (50 * mp.log(2)) for k in edges}
    yield f"logseries:{1 - 2.0**-50}", mp.nan, mp.nan, {k: float(1 - tail) for k, tail in tails.items()}
    for exponent in 2.5, 4, 13:
        yield from_scipy(f"zipf:{exponent}", stats.zipf(exponent), moments=False)
    for exponent, last in (0.01, 7), (0.99, 1000), (1, 1000), (3, 2):
        yield from_scipy(f"zipf:{exponent},{last}", stats.zipfian(exponent, last))
    for exponent, last in (1.0000001, 0), (1.01, 0), (1.2, 0), (1, 10**12), (0.3, 2**32 + 2**31), (1e-9, 92 * 10**17):
        yield zipf(exponent, last)


def component_rows() -> Iterator[Row]:
    """`DIST#K` is component K of a vector."""
    for name, dimension in [(kind, size) for kind in ("sphere", "ball") for size in (2, 3, 4, 5)] + [("ball", 1), ("sphere", 65)]:
        shape = (dimension + (1 if name == "ball" else -1)) / 2
        for component in {0, dimension - 1} if dimension < 5 else {dimension - 1}:
            yield from_scipy(f"{name}:{dimension}#{component}", stats.beta(shape, shape, -1, 2))
    yield from_scipy("sphere-f32:3#1", stats.uniform(-1, 2))
    yield from_scipy("ball-f32:3#1", stats.beta(2, 2, -1, 2))
    yield from_scipy("rotation#2", stats.beta(1.5, 1.5, -1, 2))
    yield from_scipy("multivariate-normal:1,-1,4,1.2,1.2,1#1", stats.norm(-1, 1))
    yield from_scipy("multivariate-normal:1,-1,4,-6,-6,9#1", stats.norm(-1, 3))
    for shapes in (1, 2, 7), (0.999, 2, 7), (0.02, 0.05, 1e6), (1e-5, 2e-5, 3e-5), (1e9, 3e9):
        name, law = "dirichlet:" + ",".join(map(str, shapes)) + "#0", stats.beta(shapes[0], sum(shapes[1:]))
        tiny = from_functions(name, [1e-300, 1e-100, 1e-10, 0.5, 1 - 1e-10], law.cdf)
        yield tiny if shapes[0] < 1e-3 else from_scipy(name, law, moments=shapes[0] > 0.3)
    # Both methods, and the last trials that are made one by one.
    for trials in 5, 96, 97, 10**9:
        for component, p in (0, 0.1), (2, 0.6):
            yield from_scipy(f"multinomial:{trials},1,0,6,3#{component}", stats.binom(trials, p))
    yield from_scipy(f"multinomial:{2**63},1e-18,1#0", stats.poisson(2**63 * 1e-18))
    # Both sides of a mean of 128, and most of the population.
    colours = [100, 0, 500, 300, 100]
    for draws in 3, 256, 257, 990:
        for component in 0, 3, 4:
            name = f"multivariate-hypergeometric:{draws},{','.join(map(str, colours))}#{component}"
            yield from_scipy(name, stats.hypergeom(1000, colours[component], draws))
    yield from_scipy(f"multivariate-hypergeometric:100,{2**61},{2**62},{2**61}#2", stats.binom(100, 0.25))


def rows() -> Iterator[Row]:
    for suffix in "", "-f32":
        yield from_scipy(f"uniform{suffix}:-3,5", stats.uniform(-3, 8))
        yield from_scipy(f"open-unit{suffix}", stats.uniform())
        yield from_scipy(f"normal{suffix}:2,3", stats.norm(2, 3))
        yield from_scipy(f"normal-inverse{suffix}:2,3", stats.norm(2, 3))
        yield from_scipy(f"lognormal{suffix}:1,0.5", stats.lognorm(0.5, scale=float(mp.e)))
        yield from_scipy(f"exponential{suffix}:4", stats.expon(scale=0.25))
        yield from_scipy(f"chi-squared{suffix}:7", stats.chi2(7))
        yield from_scipy(f"weibull{suffix}:1.5,2", stats.weibull_min(1.5, scale=2))
        for shape in 0.3, 0.999, 1, 2.5, 1000, 1100, 1e6:
            yield from_scipy(f"gamma{suffix}:{shape},2", stats.gamma(shape, scale=2))
    yield from_scipy("gamma:0.001,1", stats.gamma(0.001), moments=False)
    yield nearly_normal("gamma:1e20,1", mp.mpf(10) ** 20, mp.mpf(10) ** 20, 2 * mp.mpf(10) ** 20, whole=False)
    yield from_scipy("weibull:0.02,1e-100", stats.weibull_min(0.02, scale=1e-100), moments=False)
    yield from_scipy("lognormal:0,100", stats.lognorm(100), moments=False)
    yield from_scipy("exponential:1e-200", stats.expon(scale=1e200), moments=False)
    for a, b in (2, 5), (0.5, 0.5), (0.002, 0.003), (0.2, 1e6), (1e7, 3e7):
        yield from_scipy(f"beta:{a},{b}", stats.beta(a, b), moments=a > 0.3)
    for freedom in 0.1, 1, 2.5, 30, 1e12:
        yield from_scipy(f"student-t:{freedom}", stats.t(freedom), moments=freedom > 8)
    for mean in 0.001, 0.7, 9.99, 10, 14.5, 50, 1234.5, 1e7:
        yield from_scipy(f"poisson:{mean}", stats.poisson(mean), moments=mean > 0.1)
    for mean in 1e15, 2.0**63:
        yield nearly_normal(f"poisson:{mean}", mp.mpf(mean), mp.mpf(mean), mp.mpf(mean), whole=True)
    for n, p in (1, 0.5), (19, 0.5), (20, 0.5), (40, 0.26), (1000, 0.3), (1000, 0.995), (10**6, 1e-5), (10**9, 0.75):
        yield from_scipy(f"binomial:{n},{p}", stats.binom(n, p))
    for n, p in (2**63, 0.5), (2**64 - 1, 0.7):
        variance = n * mp.mpf(p) * (1 - mp.mpf(p))
        yield nearly_normal(f"binomial:{n},{p}", n * mp.mpf(p), variance, variance * (1 - 2 * p), whole=True)
    for p in 3e-19, 3e-18:
        yield from_scipy(f"binomial:{2**63},{p}", stats.poisson(2**63 * p))
    for p in 0.9, 0.01, 1e-7, 1e-17:
        rate = -mp.log1p(-mp.mpf(p))
        edges = {int(-mp.log1p(-level) / rate) for level in LEVELS}
        yield f"geometric:{p}", (1 - p) / p, (1 - p) / p**2, {k: float(-mp.expm1(-(k + 1) * rate)) for k in edges}
    yield from_scipy("bernoulli:0.3", stats.bernoulli(0.3))
    yield from_scipy("weighted:1,0,6,3,0.01", stats.rv_discrete(values=(range(5), [w / 10.01 for w in (1, 0, 6, 3, 0.01)])))
    yield from_scipy("between:-5,6", stats.randint(-5, 7))
    for bound in 1000, 3 << 30, 3 << 62:
        cdf = {int(level * bound): (int(level * bound) + 1) / bound for level in LEVELS if level * bound < bound - 1}
        yield f"below:{bound}", (bound - 1) / 2, (bound * bound - 1) / 12, cdf
    yield from continuous_rows()
    yield from count_rows()
    yield from component_rows()


if __name__ == "__main__":
    print("dist\tmean\tvariance\tcdf")
    for name, mean, variance, cdf in rows():
        print(name, mean, variance, " ".join(f"{edge!r}={cdf[edge]:.10g}" for edge in sorted(cdf)), sep="\t")
