"""Rewrites the manual's tables of speeds, and its chart, from the files in docs/results."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import chart
import results

ROOT = Path(__file__).resolve().parents[2]
BACKENDS = {"avx512": "AVX-512", "avx2": "AVX2", "neon": "NEON"}
# These rows are against ourselves or against memset.
GROUPS_WITHOUT_A_PEER = {"threads", "memory"}

Row = tuple[str, str]
Column = dict[Row, results.Result]

HEADLINES: dict[Row, str] = {
    ("engine", "default u64"): "fill, default engine",
    ("engine", "mt19937 u32"): "fill, `mt19937`",
    ("engine", "philox4x32-10 u32"): "fill, `philox4x32-10`",
    ("fill", "uniform f64"): "fill, uniform",
    ("fill", "normal f64"): "fill, normal",
    ("fill", "gamma(2.5)"): "fill, gamma(2.5)",
    ("fill", "Poisson(50)"): "fill, Poisson(50)",
    ("single", "normal, varying sd"): "one normal, a new sd each time",
    ("single", "Poisson, varying mean"): "one Poisson, a new mean each time",
    ("loop", "normal + uniform"): "a loop of one normal and one uniform",
    ("each", "Poisson"): "Poisson, a mean for each element",
    ("keyed", "three f32 normals"): "keyed, three `f32` normals for each id",
    ("Python", "rng.standard_normal(out=out)"): "Python, an array of normals",
    ("Python", "rng.poisson(means)"): "Python, `poisson(means)`",
}


def read_columns() -> dict[str, Column]:
    """The results of each vector backend on each CPU."""
    columns: dict[str, Column] = {}
    for path in sorted((ROOT / "docs/results").glob("*.tsv")):
        for result in results.read(path):
            if result.backend in BACKENDS:
                title = f"{path.stem.replace('-', ' ')}, {BACKENDS[result.backend]}"
                columns.setdefault(title, {})[result.group, result.work] = result
    return columns


def table(heading: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "".join(f"| {' | '.join(cells)} |\n" for cells in [heading, ["---"] * len(heading), *rows])


def ratios(columns: dict[str, Column], titles: dict[Row, str]) -> str:
    def cells(row: Row) -> list[str]:
        peers = dict.fromkeys(column[row].peer for column in columns.values() if row in column)
        return [titles[row], ", ".join(peers), *(f"{column[row].ratio}x" if row in column else "" for column in columns.values())]

    return table(["Work", "Fastest peer", *columns], map(cells, titles))


def losses(columns: dict[str, Column]) -> dict[Row, str]:
    raced = [result for column in columns.values() for result in column.values() if result.ratio]
    lost = [result for result in raced if float(result.ratio) < 1 and result.group not in GROUPS_WITHOUT_A_PEER]
    lost.sort(key=lambda result: (result.group.lower(), float(result.ratio)))
    return {(result.group, result.work): f"{result.group}: {result.work}" for result in lost}


def seeks(columns: dict[str, Column]) -> str:
    def microseconds(column: Column, row: Row) -> str:
        return f"{float(f'{float(column[row].lanerng_ns) / 1000:.2g}'):,g}"

    rows = [row for row in next(iter(columns.values())) if row[0] == "seek"]
    cells = ([f"`{row[1]}`", *(microseconds(column, row) for column in columns.values())] for row in rows)
    return table(["Engine", *(f"Microseconds ({title})" for title in columns)], cells)


def replace(page: str, name: str, text: str) -> None:
    """Puts `text` between the page's comments for `name`."""
    path = ROOT / page
    whole = path.read_text(encoding="utf-8")
    start, end = whole.index("\n", whole.index(f"<!-- BEGIN {name}")), whole.index(f"<!-- END {name}")
    path.write_text(f"{whole[:start]}\n\n{text}\n{whole[end:]}", encoding="utf-8")


def main() -> None:
    columns = read_columns()
    for page in "README.md", "docs/performance.md":
        replace(page, "HEADLINES", ratios(columns, HEADLINES))
    replace("docs/performance.md", "LOSSES", ratios(columns, losses(columns)))
    replace("docs/streams.md", "SEEKS", seeks(columns))
    bars = {title: [float(column[row].ratio) for row in HEADLINES] for title, column in columns.items()}
    chart.draw([title.replace("`", "") for title in HEADLINES.values()], bars, ROOT / "docs/images/speed.svg")


if __name__ == "__main__":
    main()
