"""Usage: median.py OUT RUN... Writes to OUT, for each row of several files of results, that of the run with the median ratio."""

import sys
from pathlib import Path

import results


def median(runs: tuple[results.Result, ...]) -> results.Result:
    if len({(run.group, run.work, run.backend) for run in runs}) != 1:
        sys.exit("median.py needs runs with the same rows")
    return sorted(runs, key=lambda run: float(run.ratio or run.lanerng_ns))[len(runs) // 2]


def main() -> None:
    if len(sys.argv) % 2 == 0 or len(sys.argv) < 3:
        sys.exit("median.py needs an output and an odd number of runs, so that each median is a measured row")
    out, *runs = map(Path, sys.argv[1:])
    rows = [median(row) for row in zip(*map(results.read, runs), strict=True)]
    out.unlink(missing_ok=True)
    results.append(out, rows)


if __name__ == "__main__":
    main()
