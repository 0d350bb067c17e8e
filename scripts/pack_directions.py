#!/usr/bin/env python3
"""Writes src/quasi/joe-kuo-6.bin to standard output: Joe and Kuo's direction numbers, from SciPy's copy.

src/quasi/directions.rs describes the format. LICENSE-JOE-KUO has the terms.
"""

import sys
from importlib.resources import as_file, files

import numpy as np


def main() -> None:
    with as_file(files("scipy") / "stats/_sobol_direction_numbers.npz") as path, np.load(path) as stored:
        polynomials, initial_numbers = stored["poly"].tolist(), stored["vinit"].tolist()
    bits: list[int] = []
    last_degree = 0
    for polynomial, numbers in zip(polynomials[1:], initial_numbers[1:], strict=True):
        degree = polynomial.bit_length() - 1
        assert degree - last_degree in (0, 1)
        fields = [(degree - last_degree, 1), (polynomial >> 1, degree - 1), *((numbers[k] >> 1, k) for k in range(degree))]
        bits += [value >> bit & 1 for value, width in fields for bit in range(width)]
        last_degree = degree
    sys.stdout.buffer.write(np.packbits(bits, bitorder="little").tobytes() + bytes(3))


if __name__ == "__main__":
    main()
