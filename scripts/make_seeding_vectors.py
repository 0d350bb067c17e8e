#!/usr/bin/env python3
"""Prints tests/vectors/seedings.tsv: the first words that NumPy, CPython and R give from their own seeds."""

import random
import subprocess
from collections.abc import Iterable, Iterator

import numpy as np

COUNT = 4
SEEDS = [0, 42, 2**32 - 1, 2**32, 2**64 - 1]
NUMPY = {"pcg64": "PCG64", "pcg64dxsm": "PCG64DXSM", "sfc64": "SFC64", "philox4x64-10": "Philox", "mt19937": "MT19937"}
# R's kind, and the factor that turns its runif back into the word.
R = {"mt19937": ("Mersenne-Twister", 2**32), "mrg32k3a": ("L'Ecuyer-CMRG", 4294967088)}
Row = tuple[str, str, Iterable[int], Iterable[int], Iterable[int]]


def from_numpy() -> Iterator[Row]:
    for engine, name in NUMPY.items():
        make = getattr(np.random, name)
        for seed in SEEDS:
            yield engine, "numpy", [seed], [], make(seed).random_raw(COUNT)
        grandchild = np.random.SeedSequence(42).spawn(4)[3].spawn(2)[1]
        yield engine, "numpy", [42], [3, 1], make(grandchild).random_raw(COUNT)
        many = [1, 2**40, 3, 4, 5]
        yield engine, "numpy", many, [2**33], make(np.random.SeedSequence(many, spawn_key=[2**33])).random_raw(COUNT)
        yield engine, "numpy", [7, 0, 0, 5], [], make(5 * 2**96 + 7).random_raw(COUNT)


def from_python() -> Iterator[Row]:
    for seed in SEEDS:
        generator = random.Random(seed)
        yield "mt19937", "python", [seed], [], [generator.getrandbits(32) for _ in range(COUNT)]


def from_r() -> Iterator[Row]:
    for engine, (kind, factor) in R.items():
        # 2071 makes L'Ecuyer-CMRG redraw a word of its state.
        for seed in 0, 42, 2071, 2**31 - 1, -1, 1 - 2**31:
            script = f'set.seed({seed}, kind = "{kind}"); cat(sprintf("%.0f", runif({COUNT}) * {factor}))'
            words = subprocess.run(["Rscript", "-e", script], check=True, capture_output=True, text=True).stdout
            yield engine, "r", [seed % 2**64], [], map(int, words.split())


if __name__ == "__main__":
    print("engine\tseeding\tseed\tspawn key\twords")
    for engine, seeding, seed, key, words in [*from_numpy(), *from_python(), *from_r()]:
        lists = (",".join(map(str, numbers)) or "-" for numbers in (seed, key))
        print(engine, seeding, *lists, " ".join(f"{word:x}" for word in words), sep="\t")
