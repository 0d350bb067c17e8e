"""Races, and the file of their results: a row for each piece of work and backend."""

import csv
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from timing import BUILT, ROUNDS, Run, best_nanoseconds, figure

LATEST = BUILT / "results.tsv"


class Result(NamedTuple):
    """Times are nanoseconds for each value. Without a peer, its time and the ratio are empty."""

    group: str
    work: str
    backend: str
    peer: str
    peer_ns: str
    lanerng_ns: str
    ratio: str


def read(path: Path) -> list[Result]:
    with path.open(newline="", encoding="utf-8") as file:
        return [Result(**row) for row in csv.DictReader(file, delimiter="\t")]


def append(path: Path, results: Iterable[Result]) -> None:
    with path.open("a", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, delimiter="\t", lineterminator="\n")
        writer.writerows([Result._fields, *results] if file.tell() == 0 else results)


def is_wanted(group: str, work: str) -> bool:
    return re.search(os.environ.get("ONLY", ""), f"{group}: {work}") is not None


def race(
    group: str, work: str, n: int, peers: Sequence[tuple[str, Run | None]], ours: Mapping[str, Run], rounds: int = ROUNDS
) -> list[Result]:
    """Times our run for each backend against the fastest of the peers that can run. A repeat of each makes `n` values."""
    present = [(label, run) for label, run in peers if run]
    times = [nanoseconds / n for nanoseconds in best_nanoseconds([*(run for _, run in present), *ours.values()], rounds)]
    best, label = min(zip(times, (label for label, _ in present), strict=False), default=(0.0, ""))
    results = [
        Result(group, work, backend, label, figure(best) if best else "", figure(own), f"{best / own:.2f}" if best else "")
        for backend, own in zip(ours, times[len(present) :], strict=True)
    ]
    against = f"{label} {figure(best)}" if best else ""
    cells = (f"{result.backend} {result.lanerng_ns}" + (f" ({result.ratio}x)" if best else "") for result in results)
    print(f"{group + ': ' + work:<66}{against:<30}" + "".join(f"{cell:<26}" for cell in cells).rstrip(), flush=True)
    append(LATEST, results)
    return results
