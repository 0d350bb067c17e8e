#!/usr/bin/env python3
"""Prints tests/vectors/cdf.tsv: CDFs, means and variances from SciPy and mpmath."""

from collections.abc import Iterator
from typing import Any

import mpmath as mp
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


if __name__ == "__main__":
    print("dist\tmean\tvariance\tcdf")
    for name, mean, variance, cdf in rows():
        print(name, mean, variance, " ".join(f"{edge!r}={cdf[edge]:.10g}" for edge in sorted(cdf)), sep="\t")
