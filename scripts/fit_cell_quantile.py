#!/usr/bin/env python3
"""Prints the constants of src/quasi/quantile.rs. Needs mpmath.

The committed values define the normals of Sobol' points. A rerun that differs in a last digit must not replace them.
"""

from typing import Any

import mpmath as mp
from fit_coefficients import fit

mp.mp.dps = 100


def excess(t: Any) -> Any:
    """(z / q - sqrt(2 pi)) / q^2, where z is the normal quantile of 1/2 + q, and t = 1/4 - q^2."""
    q = mp.sqrt(mp.mpf(0.25) - t)
    return (mp.sqrt(2) * mp.erfinv(2 * q) / q - mp.sqrt(2 * mp.pi)) / q**2


def share(t: Any) -> Any:
    """The part of z that comes from `excess`."""
    part = excess(t) * (mp.mpf(0.25) - t)
    return part / (part + mp.sqrt(2 * mp.pi))


def adapted(polynomial: list[Any]) -> str:
    """Knuth and Eve's form of a polynomial of odd degree: a cubic, and then steps of `sum (t^2 + a) + b`."""
    even, odd = polynomial[::2][::-1], polynomial[1::2][::-1]
    steps = []
    # The smallest root goes first. The largest stays in the cubic, because its step would cancel two digits.
    for root in sorted(mp.polyroots(odd, maxsteps=500, extraprec=500), key=abs)[:-1]:
        for part in even, odd:
            for at in range(1, len(part)):
                part[at] += root * part[at - 1]
        odd.pop()
        steps.append([float(-root), float(even.pop())])
    cubic = [float(c) for c in (even[1], odd[1], even[0], odd[0])]
    return f"Adapted {{ cubic: {cubic}, steps: {steps[::-1]} }}"


def emit(suffix: str, least_log2: float, degree: int) -> None:
    over, under, error = fit(excess, least_log2, -2, degree + 1, degree, share, lambda x: 2**x)
    parts = [[c / under[-1] for c in part] for part in (over, under)]
    print(f"const LEAST_{suffix}: f64 = {2.0**least_log2};\n/// Relative error {mp.nstr(error, 2)}.")
    if suffix == "64":
        print(f"const EXCESS_64: [Adapted; 2] = [{', '.join(map(adapted, parts))}];")
    else:
        print(f"const EXCESS_32: [[f64; {degree + 1}]; 2] = {[[float(c) for c in part] for part in parts]};")


if __name__ == "__main__":
    emit("64", -9.25, 11)
    emit("32", -12, 7)
