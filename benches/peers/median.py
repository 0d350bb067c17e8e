"""Usage: median.py RUN... Prints the output of several runs of `make bench` as one, with the median of each figure."""

import re
import statistics
import sys
from pathlib import Path

# A time or a ratio. Digits inside a name, such as Random123, are not one.
FIGURE = re.compile(r"(?<![\w+.])-?\d+(?:\.\d+)?(?:e[+-]\d+)?")


def median_cell(cells: tuple[str, ...]) -> str:
    """The wording that most runs have, since the fastest peer may vary, with each figure's median over all runs."""
    wording = statistics.mode(FIGURE.sub("#", cell) for cell in cells)
    figures = zip(*(FIGURE.findall(cell) for cell in cells), strict=True)
    medians = (sorted(runs, key=float)[len(runs) // 2] for runs in figures)
    return re.sub("#", lambda _: next(medians), wording)


def table_lines(path: str) -> list[str]:
    """The tables with their captions, which end in a colon, and nothing that the build printed."""
    return [line for line in Path(path).read_text().splitlines() if line.startswith("|") or line.endswith(":")]


def main() -> None:
    if len(sys.argv) % 2:
        sys.exit("median.py needs an odd number of runs, so that each median is a measured figure")
    for lines in zip(*map(table_lines, sys.argv[1:]), strict=True):
        if lines[0].startswith("|"):
            print("|".join(map(median_cell, zip(*(line.split("|") for line in lines), strict=True))))
        else:
            print(f"\n{lines[0]}\n")


if __name__ == "__main__":
    main()
