#!/usr/bin/env python3
"""Races the sieve against SmallCrush, PractRand and SmokeRand, and prints the tables of docs/sieve.md.

Usage: batteries.py LANERNG [speed] [failures]
PractRand and SmokeRand are skipped unless RNG_test and smokerand are on the PATH.
"""

import os
import re
import resource
import shlex
import shutil
import signal
import subprocess
import sys
import time
from collections.abc import Callable

LIMIT_SECONDS = 20
GIB = 1 << 30
DEFAULT_ENGINE = ["xoshiro256pp-x8", "--seed", "1"]
# Each with the bits in its words.
FLAWED = [
    ("vax-69069", 32),
    ("xoroshiro128p", 64),
    ("xorwow", 32),
    ("mt19937", 32),
    ("lcg:2^64,6364136223846793005,1 --view high32", 32),
    ("haskell-legacy --view filled", 32),
    ("lfib:64,9689,4187,add", 64),
    ("'discard(swb:2^24,24,10,97,24)' --view filled", 32),
    ("splitmix32", 32),
    ("matlab5 --view filled", 64),
    ("xorshift128p --view high32", 32),
]

Process = subprocess.Popen[str]


def start(command: list[str], source: Process | None = None) -> Process:
    def limit() -> None:
        resource.setrlimit(resource.RLIMIT_CPU, (LIMIT_SECONDS, LIMIT_SECONDS))

    words = source.stdout if source else subprocess.DEVNULL
    process = subprocess.Popen(
        command, stdin=words, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, preexec_fn=limit
    )
    if source and source.stdout:
        source.stdout.close()
    return process


def watch(processes: list[Process], is_failure: Callable[[str], object]) -> tuple[bool, float]:
    """Reads the last process up to its first failure. Returns whether there was one, and the CPU time of all."""
    assert processes[-1].stdout
    has_failed = any(map(is_failure, processes[-1].stdout))
    seconds = 0.0
    for process in reversed(processes):
        os.kill(process.pid, signal.SIGINT)
        usage = os.wait4(process.pid, 0)[2]
        seconds += usage.ru_utime + usage.ru_stime
    return has_failed, seconds


def in_lab(lanerng: str, source: list[str], battery: str) -> tuple[bool, float]:
    test = start([lanerng, "test", *source, "--jobs", "1", "--battery", battery])
    return watch([test], re.compile(r"^\[.*: fail").match)


def piped(lanerng: str, source: list[str], command: list[str]) -> list[Process]:
    words = start([lanerng, "gen", *source, "--format", "raw"])
    return [words, start(["stdbuf", "-oL", *command], words)]


def practrand(lanerng: str, source: list[str], bits: int) -> tuple[bool, float]:
    command = ["RNG_test", f"stdin{bits}", "-tlmin", "1MB"]
    return watch(piped(lanerng, source, command), re.compile("FAIL").search)


def smokerand(lanerng: str, source: list[str], bits: int) -> tuple[bool, float]:
    def is_failure(line: str) -> bool:
        found = re.search(r"\bp = ([-+.e0-9]+)\s*$", line)
        return (found is not None and float(found[1]) < 1e-10) or line.rstrip().endswith("FAIL")

    total = 0.0
    for battery in ["express", "brief"]:
        has_failed, seconds = watch(piped(lanerng, source, ["smokerand", battery, f"stdin{bits}"]), is_failure)
        total += seconds
        if has_failed:
            break
    return has_failed, total


def cell(result: tuple[bool, float] | None) -> str:
    if result is None:
        return "skipped"
    has_failed, seconds = result
    return f"{seconds:.2g}" if has_failed and seconds < LIMIT_SECONDS else "-"


def print_failures(lanerng: str) -> None:
    print("| Source | Sieve | SmallCrush | PractRand | SmokeRand |\n|---|---|---|---|---|")
    for name, bits in FLAWED:
        source = [*shlex.split(name), "--seed", "1"]
        results = [
            in_lab(lanerng, source, "sieve:1TiB"),
            in_lab(lanerng, source, "smallcrush"),
            practrand(lanerng, source, bits) if shutil.which("RNG_test") else None,
            smokerand(lanerng, source, bits) if shutil.which("smokerand") else None,
        ]
        print(f"| `{name}` | {' | '.join(map(cell, results))} |", flush=True)


def print_speeds(lanerng: str) -> None:
    def seconds(command: str) -> float:
        began = time.perf_counter()
        subprocess.run(command, shell=True, check=True, capture_output=True)
        return time.perf_counter() - began

    def sieve(gibibytes: int, *options: str) -> float:
        return seconds(shlex.join([lanerng, "test", *DEFAULT_ENGINE, f"--battery=sieve:{gibibytes}GiB", *options]))

    def row(name: str, gibibytes: int, seconds: float) -> None:
        print(f"| {name} | {gibibytes * GIB / seconds / 1e9:.2f} |", flush=True)

    print("| Run | GB/s |\n|---|---|")
    for name, backend in [("", []), (", on AVX2", ["--backend=avx2"])]:
        whole, skimmed = (sieve(size, "--jobs=1", *backend) for size in [4, 36])
        row(f"The first 4 GiB{name}", 4, whole)
        row(f"The next 32 GiB{name}", 32, skimmed - whole)
    row("The first 4 GiB, on two cores", 4, sieve(4, "--jobs=2"))
    if shutil.which("RNG_test"):
        words = shlex.join([lanerng, "gen", *DEFAULT_ENGINE, "--format=raw"])
        row("PractRand, 2 GiB", 2, seconds(f"{words} | RNG_test stdin64 -tlmin 2GB -tlmax 2GB"))
    else:
        print("skipped: PractRand, because RNG_test is not on the PATH")


def main() -> None:
    tables = {"speed": print_speeds, "failures": print_failures}
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(tables):
        sys.exit(__doc__)
    for name in sys.argv[2:] or tables:
        tables[name](sys.argv[1])
        print()


if __name__ == "__main__":
    main()
