"""The inline block functions against Random123's. Times are for each block."""

from itertools import product

from results import is_wanted, race
from timing import available_backends, case

BLOCKS = 512
SHAPES = [family + size for family in ("threefry", "philox") for size in ("2x32", "4x32", "2x64", "4x64")]
LOOPS = {"counters": "a loop over counters", "chain": "each from the last"}


def main() -> None:
    # The header has no backends. Its rows go with this CPU's widest, for which both sides are compiled.
    backend = available_backends()[0]
    for shape, (loop, title) in product(SHAPES, LOOPS.items()):
        if is_wanted("block", work := f"{shape}, {title}"):
            theirs, ours = (case("blocks.so", f"{library} {shape} {loop}", BLOCKS) for library in ("random123", "lanerng"))
            race("block", work, BLOCKS, [("Random123", theirs)], {backend: ours})


if __name__ == "__main__":
    main()
