#!/usr/bin/env python3
"""Prints src/math/coefficients.rs: near-minimax fits in 60-digit arithmetic. Needs mpmath.

The committed values define the random streams. This script records where they come from; a rerun
that differs in a last digit must not replace them.
"""

from collections.abc import Callable
from typing import Any

import mpmath as mp

mp.mp.dps = 60
Function = Callable[[Any], Any]


def fit(
    f: Function, low: Any, high: Any, terms: int, under: int, weight: Function, place: Function = lambda x: x
) -> tuple[list[Any], list[Any], Any]:
    """P/Q with `terms` and `under` + 1 coefficients, and its worst weighted relative error (Lawson's iteration).

    The nodes are `place` of Chebyshev's points from `low` to `high`.
    """
    count = 12 * (terms + under)
    xs = [place(low + (high - low) * (1 - mp.cospi((k + mp.mpf(0.5)) / count)) / 2) for k in range(count)]
    ys = [f(x) for x in xs]
    weights, qs = [mp.mpf(1)] * count, [mp.mpf(1)] * count
    for turn in range(14):
        scales = [mp.sqrt(w) * weight(x) / (y * q) for w, x, y, q in zip(weights, xs, ys, qs, strict=True)]
        rows = mp.matrix(
            [
                [s * x**k for k in range(terms)] + [-s * y * x**k for k in range(1, under + 1)]
                for x, y, s in zip(xs, ys, scales, strict=True)
            ]
        )
        solution = list(mp.qr_solve(rows, mp.matrix([s * y for s, y in zip(scales, ys, strict=True)]))[0])
        p, q = solution[:terms], [mp.mpf(1), *solution[terms:]]
        qs = [mp.polyval(q[::-1], x) for x in xs]
        errors = [weight(x) * abs(mp.polyval(p[::-1], x) / (d * y) - 1) for x, y, d in zip(xs, ys, qs, strict=True)]
        if turn > 3:
            weights = [w * e / max(errors) for w, e in zip(weights, errors, strict=True)]
    return p, q, max(errors)


def quantile_over_y(w: Any) -> Any:
    """x / y, where x is the normal quantile of p, y = 2p - 1 and w = -ln(4p(1 - p))."""
    y = mp.sqrt(-mp.expm1(-w))
    tail = mp.exp(-w) / (1 + y)
    start = mp.sqrt(2) * mp.erfinv(y) if w < 20 else mp.sqrt(2 * w)
    return mp.findroot(lambda x: mp.log(mp.erfc(x / mp.sqrt(2)) / tail), start) / y


def stirling_error(x: Any) -> Any:
    return mp.loggamma(x + 1) - (x * mp.log(x) - x + mp.log(2 * mp.pi * x) / 2)


def emit(name: str, meaning: str, f: Function, span: tuple[Any, Any], sizes: dict[str, tuple[int, int]]) -> None:
    # The logarithm's series is only s^2 / 3 of the result, and its error counts by as much.
    weight: Function = (lambda z: z / 3) if name == "LN" else (lambda _: 1)
    for suffix, (terms, under) in sizes.items():
        p, q, error = fit(f, mp.mpf(span[0]), mp.mpf(span[1]), terms, under, weight)
        values = [[float(c) for c in part] for part in (p, q)]
        print(f"\n/// {meaning} Relative error {mp.nstr(error, 2)}.")
        if under:
            print(f"pub const {name}{suffix}: [[f64; {terms}]; 2] = {values};")
        else:
            print(f"pub const {name}{suffix}: [f64; {terms}] = {values[0]};")


def main() -> None:
    print("//! Polynomials and rational functions from `scripts/fit_coefficients.py`, lowest power first.")
    print("#![allow(clippy::approx_constant)]")
    root, half_pi = mp.sqrt, mp.pi / 2
    emit("LN", "(2 atanh(s) - 2s) / s^3 in s^2, for |s| < 0.172.",
         lambda z: 2 * (mp.atanh(root(z)) - root(z)) / root(z) ** 3, (0, 0.0295), {"_64": (6, 0), "_32": (3, 0)})  # fmt: skip
    emit("EXP", "(exp(r) - 1 - r) / r^2, for |r| < 0.347.",
         lambda r: (mp.expm1(r) - r) / r**2, (-0.347, 0.347), {"_64": (10, 0), "_32": (5, 0)})  # fmt: skip
    emit("SIN", "sin(pi t / 2) / t in t^2, for |t| < 1/2.",
         lambda z: mp.sin(half_pi * root(z)) / root(z), (0, 0.25), {"_64": (6, 0), "_32": (4, 0)})  # fmt: skip
    emit("COS", "cos(pi t / 2) in t^2, for |t| < 1/2.",
         lambda z: mp.cos(half_pi * root(z)), (0, 0.25), {"_64": (7, 0), "_32": (4, 0)})  # fmt: skip
    emit("QUANTILE_CENTRE", "The normal quantile over 2p - 1, in w = -ln(4p(1 - p)), for w < 6.25.",
         quantile_over_y, (0, 6.25), {"_64": (9, 8), "_32": (5, 4)})  # fmt: skip
    emit("QUANTILE_TAIL", "The same in w - 6.25, for w from 6.25 to 45.65.",
         lambda t: quantile_over_y(t + 6.25), (0, 39.4), {"_64": (12, 11), "_32": (5, 4)})  # fmt: skip
    emit("QUANTILE_FAR", "The same in sqrt(w) - 6.75, for sqrt(w) from 6.75 to 27.3.",
         lambda t: quantile_over_y((t + 6.75) ** 2), (0, 20.55), {"_64": (8, 7)})  # fmt: skip
    emit("STIRLING", "x (ln x! - ln(sqrt(2 pi x) (x/e)^x)) in 1/x, for x >= 1.",
         lambda t: stirling_error(1 / t) / t, (0, 1), {"_64": (7, 6)})  # fmt: skip
    emit("FINE_SIN", "sin(pi t / 2) / t in t^2, for |t| < 1/2.",
         lambda z: mp.sin(half_pi * root(z)) / root(z), (0, 0.25), {"_64": (7, 0)})  # fmt: skip
    emit("ATAN", "atan(t) / t in t^2, for |t| <= 1.",
         lambda z: mp.atan(root(z)) / root(z), (0, 1), {"_64": (7, 6)})  # fmt: skip
    emit("NORMAL_TAIL", "exp(x^2 / 2) P(Z > x) for a standard normal Z, for x from 0 to 36.",
         lambda x: mp.exp(x * x / 2) * mp.ncdf(-x), (0, 36), {"_64": (11, 10)})  # fmt: skip
    emit("ROUGH_LN", "ln(1 + t) / t, for 1 + t from sqrt(1/2) to sqrt(2).",
         lambda t: mp.log1p(t) / t, (-0.293, 0.4143), {"_4": (4, 0), "_7": (7, 0)})  # fmt: skip
    emit("LN_OF_REST", "-ln(1 - p) / p, for p up to 1/2.", lambda p: -mp.log1p(-p) / p, (0, 0.5), {"": (8, 0)})


if __name__ == "__main__":
    main()
