#!/usr/bin/env python3
"""Prints lab/tests/vectors/quantiles.tsv: what the samplers that invert one word must give, from mpmath."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import accumulate
from math import comb
from typing import Any

import mpmath as mp
from exact_laws import TruncatedNormal

LOWER_WORDS = [0, 1 << 12, 1 << 24, 1 << 40, 1 << 54, 0x1234_5678_9ABC_DEF0, 1 << 62, (1 << 62) + 12345, (1 << 63) - (1 << 30)]
WORDS = LOWER_WORDS + [2**64 - 1 - word for word in reversed(LOWER_WORDS)]
# The `--dist`, its tolerance relative to the value and then absolute, and the value for each word.
Row = tuple[str, float, float, dict[int, Any]]


def by_all_bits(quantile: Callable[[Any], Any], bits: int = 64) -> dict[int, Any]:
    """An f32 takes the low half of its word, so both halves are the same."""
    tops = [word >> (64 - bits) for word in WORDS]
    return {top * (1 if bits == 64 else 2**32 + 1): quantile((top + mp.mpf(0.5)) / 2**bits) for top in tops}


def by_52_bits(quantile: Callable[[Any], Any]) -> dict[int, Any]:
    return {word: quantile(((word >> 12) + mp.mpf(0.5)) / 2**52) for word in WORDS}


def beside_steps(name: str, masses: list[Any]) -> Row:
    """The words 1e-12 below and above each step of the CDF."""
    values: dict[int, int] = {}
    for count, (mass, below) in enumerate(zip(masses[1:], accumulate(masses), strict=False)):
        if 1e-9 < below < 1 - 1e-9 and mass > 1e-10 and (count < 8 or count % 7 == 0):
            values |= {int((below - mp.mpf(1e-12)) * 2**64): count, int((below + mp.mpf(1e-12)) * 2**64): count + 1}
    return name, 0, 0, values


def truncated_normals() -> Iterator[Row]:
    inf = float("inf")
    intervals = [(-inf, inf), (-1, 2), (0, inf), (-inf, -2), (10, 11), (29.99, inf), (30, inf), (30, 30.01), (-inf, -31)]
    intervals += [(1e3, inf), (0.5, 0.50098), (0.5, 0.50097), (-4e-4, 5e-4), (20, 20.00004), (1e3, 1e3 + 1e-6)]
    for low, high in intervals:
        yield f"truncated-normal:0,1,{low},{high}", 4e-15, 2e-15, by_52_bits(TruncatedNormal(0, 1, low, high).quantile)
    # With a bound at 0, the variates resolve much less than a standard deviation does.
    for mean, high, spread in (-30, inf, 1 / 30), (-1e3, inf, 1e-3), (-1e9, 1e-9, 1e-9), (0, 1e-12, 1e-12), (7, 1e-4, 1e-4):
        law = TruncatedNormal(mean, 1, 0, high)
        yield f"truncated-normal:{mean},1,0,{high}", 2e-13, 2e-15 * spread, by_52_bits(law.quantile)


def rows() -> Iterator[Row]:
    yield from truncated_normals()
    standard: dict[str, Callable[[Any], Any]] = {
        "cauchy": lambda p: -mp.cot(mp.pi * p),
        "gumbel": lambda p: -mp.log(-mp.log(p)),
        "laplace": lambda p: mp.log(2 * p) if p < 0.5 else -mp.log(2 - 2 * p),
        "logistic": lambda p: mp.log(p / (1 - p)),
    }
    for name, quantile in standard.items():
        yield f"{name}:0,1", 2e-15, 1e-15, by_all_bits(quantile)
        yield f"{name}-f32:0,1", 1e-6, 5e-7, by_all_bits(quantile, 32)
    yield "pareto:1.5,2", 1e-14, 0, by_52_bits(lambda p: 2 * (1 - p) ** (-1 / mp.mpf(1.5)))
    yield "rayleigh:3", 1e-15, 0, by_52_bits(lambda p: 3 * mp.sqrt(-2 * mp.log(1 - p)))
    yield "triangular:0,1,4", 1e-15, 0, by_52_bits(lambda p: mp.sqrt(4 * p) if p < 0.25 else 4 - mp.sqrt(12 * (1 - p)))
    for r, p in (2.5, 0.3), (0.3, 1 / 64), (19.99, 0.5), (1e12, 1 - 1e-11):
        masses = [mp.binomial(mp.mpf(r) + k - 1, k) * mp.mpf(p) ** r * (1 - mp.mpf(p)) ** k for k in range(120)]
        yield beside_steps(f"negative-binomial:{r},{p}", masses)
    for good, bad, draws in (6, 43, 6), (15, 20, 17), (16, 20, 17), (48, 48, 48), (2**40, 2**47, 3000), (2**61, 3 * 2**61, 90):
        exact = [Fraction(comb(good, k) * comb(bad, draws - k), comb(good + bad, draws)) for k in range(min(draws, 70) + 1)]
        yield beside_steps(f"hypergeometric:{good},{bad},{draws}", [mp.mpf(mass.numerator) / mass.denominator for mass in exact])


if __name__ == "__main__":
    print("dist\trelative\tabsolute\tvalues")
    for name, relative, absolute, values in rows():
        print(name, relative, f"{absolute:.3g}", " ".join(f"{word:x}={float(values[word])!r}" for word in values), sep="\t")
