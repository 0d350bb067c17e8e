#!/usr/bin/env python3
"""Writes tests/vectors/sobol.tsv from SciPy, and tests/vectors/sobol_normals.tsv from mpmath."""

import random
from pathlib import Path

import mpmath as mp
import numpy as np
from scipy.stats import qmc

VECTORS = Path(__file__).resolve().parents[1] / "tests/vectors"


def checksum(point: list[int]) -> int:
    total = 0
    for coordinate in point:
        total = (total * 1_000_003 + coordinate) % 2**64
    return total


def points() -> list[str]:
    rows = ["dimension\tindex\tchecksum"]
    for dimension, index in [(1, 0), (2, 1), (21201, 0), (21201, 1000), (257, 1_234_567), (3, 2**31 + 12345)]:
        engine = qmc.Sobol(dimension, scramble=False, bits=32)
        point = (engine.fast_forward(index) if index else engine).random()[0]
        rows.append(f"{dimension}\t{index}\t{checksum([int(value * 2**32) for value in point])}")
    # SciPy would take days to step to these in every dimension. Point 2^(k+1) - 1 is direction number k.
    numbers = qmc.Sobol(21201, scramble=False, bits=32)._sv
    return rows + [f"21201\t{2 ** (k + 1) - 1}\t{checksum(numbers[:, k].tolist())}" for k in range(32)]


def normals() -> list[str]:
    mp.mp.dps = 50
    chance = random.Random(1)
    lower = {int(cell) for cell in np.geomspace(1, 2**31, 120)} | {chance.randrange(2**31) for _ in range(40)}
    cells = sorted(cell for low in lower | {2**31} for cell in (low - 1, 2**32 - low))
    quantiles = (mp.sqrt(2) * mp.erfinv(mp.mpf(2 * cell + 1) / 2**32 - 1) for cell in cells)
    return ["cell\tquantile", *(f"{cell}\t{mp.nstr(z, 18)}" for cell, z in zip(cells, quantiles, strict=True))]


if __name__ == "__main__":
    (VECTORS / "sobol.tsv").write_text("\n".join(points()) + "\n")
    (VECTORS / "sobol_normals.tsv").write_text("\n".join(normals()) + "\n")
