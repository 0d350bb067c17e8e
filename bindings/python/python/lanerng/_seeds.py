"""From a seed to a state, and from a state to its children."""

import secrets
from collections.abc import Sequence
from typing import Any, Self, SupportsIndex, TypeAlias

import numpy as np
from numpy.random.bit_generator import ISeedSequence, ISpawnableSeedSequence
from numpy.typing import DTypeLike, NDArray

from ._arguments import digits, whole
from ._native import Law, State

DEFAULT_ENGINE = "xoshiro256pp-x8"
WORDS = Law("words")

DEEPEST_NESTING = 32
# Fresh entropy has these bits above its 128 random ones.
FRESH_MARK = int.from_bytes(b"lanerng!")

Seed: TypeAlias = SupportsIndex | Sequence[Any] | NDArray[np.integer[Any]] | bytes | ISeedSequence | None


class Lineage(ISpawnableSeedSequence):
    """A generator in the part of a seed sequence. SciPy and Dask spawn through one, and so get the generator's children."""

    def __init__(self, state: State, entropy: Any = None) -> None:
        self._state = state
        # As a seed, it repeats the run. A child has none, nor has a generator that was loaded from a checkpoint.
        self.entropy = entropy

    def __reduce__(self) -> tuple[Any, ...]:
        return _restored_lineage, self._state.saved(), {"entropy": self.entropy}

    def start(self) -> State:
        """A new state at the start of the substream, whose children go on from those already made."""
        checkpoint, spawned, branch = self._state.saved()
        state = State.from_checkpoint(checkpoint)
        state.rewind_substream()
        state.restore(state.saved()[0], spawned, branch)
        return state

    def spawn(self, n_children: int) -> list[Self]:
        return [type(self)(child) for child in children(self._state, n_children)]

    def generate_state(self, n_words: int, dtype: DTypeLike = np.uint32) -> NDArray[Any]:
        words: NDArray[Any] = self._state.last_child().draw(WORDS, (), n_words, dtype, None)
        return words


def _restored_lineage(checkpoint: bytes, spawned: int, branch: int = 0) -> Lineage:
    state = State.from_checkpoint(checkpoint)
    state.restore(checkpoint, spawned, branch)
    return Lineage(state)


def children(state: State, n_children: SupportsIndex) -> list[State]:
    count = whole(n_children, "n_children", most=2**32)
    with state.lock:
        return [state.next_child() for _ in range(count)]


def _natural(number: Any) -> int:
    if not isinstance(number, int | np.integer):
        raise TypeError(f"a seed must be an integer or a sequence of them, not {type(number).__name__}")
    if number < 0:
        raise ValueError("a seed must not be negative")
    return int(number)


def _is_list(seed: Any) -> bool:
    return isinstance(seed, list | tuple | range) or (isinstance(seed, np.ndarray) and seed.ndim > 0)


def _naturals(seed: Any, depth: int = 0) -> list[int]:
    if not _is_list(seed):
        return [_natural(seed[()] if isinstance(seed, np.ndarray) else seed)]
    if depth == DEEPEST_NESTING:
        raise ValueError(f"a seed must not be nested more than {DEEPEST_NESTING} deep")
    return [number for item in seed for number in _naturals(item, depth + 1)]


def fresh_entropy() -> int:
    return FRESH_MARK << 128 | secrets.randbits(128)


def _wraps_fresh_entropy(sequence: np.random.SeedSequence) -> bool:
    """NumPy repeats a run from its entropy with or without a `SeedSequence` around it. To us those are otherwise two seeds."""
    return isinstance(sequence.entropy, int) and sequence.entropy >> 128 == FRESH_MARK and not sequence.spawn_key


def seeded(seed: Seed, engine: str | None, seeding: str | None) -> State:
    if isinstance(seed, Lineage):
        state = seed.start()
        if seeding is not None or engine not in (None, state.engine()):
            raise ValueError("the seed sequence of a lanerng generator fixes the engine and the seeding")
        return state
    engine = DEFAULT_ENGINE if engine is None else engine
    if seeding is not None:
        least = -(2**63) if seeding == "r" else 0
        return State.from_foreign(engine, seeding, whole(seed, "seed", least) % 2**64)
    if isinstance(seed, bytes):
        return State.from_material(engine, seed)
    if isinstance(seed, np.random.SeedSequence) and _wraps_fresh_entropy(seed):
        seed = seed.entropy
    elif isinstance(seed, ISeedSequence):
        seed = seed.generate_state(4, np.uint64)
    words = [digit for number in _naturals(seed) for digit in digits(number, 64)]
    if len(words) == 1 and not _is_list(seed):
        return State(engine, words[0])
    return State.from_material(engine, np.array(words, "<u8").tobytes())
