"""Usage: limits.py [REGEX]. Sets the cycles that each headline fill takes against the least that Zen 4 or Zen 5 needs.

The fill is single-stepped through the shipped library, so every instruction that it executes counts.
"""

import ctypes
import functools
import itertools
import re
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

import zen4
import zen5
from timing import BUILT, FILL_BYTES, HEADLINE, Run, available_backends, figure, library, ours, prepare, seconds

TRACED_FILLS = 2
SAMPLES, SAMPLE_SECONDS = 1000, 1e-4


@functools.cache
def listing() -> dict[int, str]:
    """The instructions of the library, by their addresses in this process."""
    file = str((BUILT / "lanerng.so").resolve())
    maps = Path("/proc/self/maps").read_text().splitlines()
    base = next(int(row.split("-")[0], 16) for row in maps if row.endswith(file))
    text = subprocess.check_output(["objdump", "-d", "-Mintel", "--no-show-raw-insn", file], text=True)
    rows = re.findall(r"^ +([0-9a-f]+):\t(.*)", text, re.MULTILINE)
    return {base + int(address, 16): " ".join(instruction.split()) for address, instruction in rows}


def traced(case: str, n: int) -> list[str]:
    index, run = prepare("lanerng.so", case, n), library("lanerng.so").run
    run(index, ctypes.c_size_t(1))
    addresses = (ctypes.c_uint64 * (1 << 20))()
    count = library("trace.so").trace(run, index, ctypes.c_size_t(TRACED_FILLS), addresses, ctypes.c_size_t(len(addresses)))
    return [listing()[address] for address in addresses[:count] if address in listing()]


def measured_cycles(run: Run) -> float:
    """The clock changes, so it is read before and after each sample, and a sample counts only if the two agree."""

    def cycle_seconds() -> float:
        return seconds(lambda length: library("trace.so").multiply_chain(ctypes.c_size_t(length)), 100_000) / 300_000

    repeats = max(1, round(SAMPLE_SECONDS * 100 / seconds(run, 100)))
    samples = ((cycle_seconds(), seconds(run, repeats), cycle_seconds()) for _ in range(SAMPLES))
    cycles = sorted(taken / repeats / before for before, taken, after in samples if abs(before / after - 1) < 0.01)
    return cycles[len(cycles) // 20]


def models() -> dict[str, Callable[[list[str]], float]]:
    cpu = Path("/proc/cpuinfo").read_text()
    # Zen 3 is of the same family, without AVX-512.
    if re.search(r"cpu family\s*: 25", cpu) and "avx512f" in cpu:
        return {"limit": zen4.throughput_limit}
    if not re.search(r"cpu family\s*: 26", cpu):
        print("This CPU is no Zen 4 or 5: the measured cycles are its own, but the limits are Zen 5's.\n")
    return {"limit": zen5.throughput_limit, "schedule": zen5.scheduled_cycles}


def line(*cells: str) -> None:
    print(f"{cells[0]:<30}" + "".join(f"{cell:>19}" for cell in cells[1:]), flush=True)


def main() -> None:
    modelled = models()
    backends = [backend for backend in available_backends() if backend.startswith("avx")]
    line("Fill", "Backend", "Instructions", *map(str.title, modelled), "Measured", *(f"Over the {name}" for name in modelled))
    for (engine, work, size), backend in itertools.product(HEADLINE, backends):
        case, n = f"{engine} {work} {backend}", FILL_BYTES // size
        if re.search(sys.argv[1] if len(sys.argv) > 1 else "", case):
            executed, measured = traced(case, n), measured_cycles(ours(case, n)) / n
            count, *costs = (cost(executed) / TRACED_FILLS / n for cost in (len, *modelled.values()))
            excesses = (f"{measured / cost - 1:.0%}" for cost in costs)
            line(f"{engine} {work}", backend, *map(figure, (count, *costs, measured)), *excesses)


if __name__ == "__main__":
    main()
