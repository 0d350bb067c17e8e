"""Standing in for NumPy's five bit generators: their seeds, states, jumps and skips.

The order in which NumPy's draws take the words is in the native part, in `bit_generator.rs`.
"""

import operator
from collections.abc import Mapping
from typing import Any, SupportsIndex, TypeAlias, TypedDict

import numpy as np
from numpy.random.bit_generator import ISpawnableSeedSequence

from ._arguments import digits
from ._errors import BitGeneratorError
from ._native import State

PHILOX, TWISTER = "philox4x64-10", "mt19937"
CLASS_NAMES = {"pcg64": "PCG64", "pcg64dxsm": "PCG64DXSM", "sfc64": "SFC64", PHILOX: "Philox", TWISTER: "MT19937"}
# The engines that NumPy can advance, and the `delta` of one jump.
ADVANCING = dict.fromkeys(["pcg64", "pcg64dxsm"], 0x9E3779B97F4A7C15F39CC0605CEDC835) | {PHILOX: 2**128}
JUMPING = {*ADVANCING, TWISTER}
BLOCK_WORDS, TABLE_WORDS = 4, 624

Spawnable: TypeAlias = ISpawnableSeedSequence | np.random.SeedSequence


class TablePlace(TypedDict):
    drawn: int
    first_word: int


class Place(TypedDict):
    """The native part's `NumPyPlace`."""

    half: int | None
    table: TablePlace | None


def _words(number: int, count: int) -> list[int]:
    return [number >> 64 * index & 2**64 - 1 for index in range(count)]


def _philox(numpys: Mapping[str, Any]) -> State:
    # NumPy's counter is that of the block in its buffer.
    blocks_drawn, words_drawn = divmod(min(int(numpys["buffer_pos"]), BLOCK_WORDS), BLOCK_WORDS)
    counter = sum(int(word) << 64 * index for index, word in enumerate(numpys["state"]["counter"]))
    state = State.from_words(PHILOX, [*map(int, numpys["state"]["key"]), *_words(counter + blocks_drawn, 4)])
    state.skip([words_drawn])
    return state


def imported(numpys: Mapping[str, Any], engine: str) -> State:
    """From the `state` of NumPy's bit generator."""
    if numpys.get("bit_generator") != CLASS_NAMES[engine]:
        raise ValueError(f"state must come from a lanerng.BitGenerator or from NumPy's {CLASS_NAMES[engine]}")
    fields = numpys["state"]
    if engine == TWISTER:
        table, drawn = np.asarray(fields["key"], np.uint32).tolist(), int(fields["pos"])
        state = State.from_table(engine, table, drawn)
        state.set_numpy_place({"half": None, "table": {"drawn": drawn, "first_word": table[0]}})
        return state
    if engine == PHILOX:
        state = _philox(numpys)
    elif engine == "sfc64":
        state = State.from_words(engine, [int(word) for word in fields["state"]])
    else:
        state = State.from_words(engine, _words(int(fields["state"]), 2) + _words(int(fields["inc"]), 2))
    state.set_numpy_place({"half": int(numpys["uinteger"]) if numpys["has_uint32"] else None, "table": None})
    return state


def seeded(seed: Any, engine: str | None) -> tuple[State, Spawnable | None]:
    """NumPy reads the seed itself, so that every seed means what it means there."""
    if engine not in CLASS_NAMES:
        raise ValueError(f"the seeding 'numpy' lacks this engine: it has {', '.join(CLASS_NAMES)}")
    numpys = getattr(np.random, CLASS_NAMES[engine])(seed[()] if isinstance(seed, np.ndarray) else seed)
    return imported(numpys.state, engine), numpys.seed_seq if isinstance(numpys.seed_seq, ISpawnableSeedSequence) else None


def taken_over(numpys: np.random.BitGenerator) -> tuple[State, Spawnable | None]:
    """Goes on from NumPy's bit generator, and moves that far away.

    NumPy's generators share a bit generator. A mere copy would give the same words to each generator that is made from it.
    """
    engine = next((engine for engine, name in CLASS_NAMES.items() if isinstance(numpys, getattr(np.random, name))), None)
    if engine is None:
        raise BitGeneratorError(f"lanerng has no engine for {type(numpys).__name__}: it has {', '.join(CLASS_NAMES.values())}")
    with numpys.lock:
        state = imported({**numpys.state, "bit_generator": CLASS_NAMES[engine]}, engine)
        elsewhere = getattr(np.random, CLASS_NAMES[engine])(int.from_bytes(state.copy().random_bytes(32)))
        numpys.state = {**elsewhere.state, "bit_generator": numpys.state["bit_generator"]}
    return state, numpys.seed_seq if isinstance(numpys.seed_seq, ISpawnableSeedSequence) else None


def _finish_piece(state: State, piece_bytes: int) -> None:
    """Draws what is left of a word or a block. The buffer ends with a whole one, and a checkpoint says how far off that is."""
    count_at = 58 + len(state.engine())
    unread = int.from_bytes(state.saved()[0][count_at : count_at + 4], "little")
    state.random_bytes(unread % piece_bytes)


def advance(state: State, delta: SupportsIndex) -> None:
    """For an engine of `ADVANCING`."""
    if state.engine() != PHILOX:
        state.skip(digits(operator.index(delta) % 2**128, 64))
        return
    blocks = digits(operator.index(delta) % 2**256, 64)
    _finish_piece(state, 8 * BLOCK_WORDS)
    # One skip of them all might exceed the library's limit.
    for _ in range(BLOCK_WORDS):
        state.skip(blocks)


def _as_numpys_twister(state: State, place: TablePlace) -> np.random.MT19937:
    """It moves `state`, which must not be mirrored."""
    is_first_table = place["drawn"] <= TABLE_WORDS
    position = place["drawn"] if is_first_table else (place["drawn"] - 1) % TABLE_WORDS + 1
    _finish_piece(state, 4)
    state.skip([TABLE_WORDS - position])
    table = np.array(state.table(), np.uint32)
    if is_first_table:
        table[0] = table[0] & 2**31 | place["first_word"] & 2**31 - 1
    twister = np.random.MT19937(0)
    twister.state = {"bit_generator": "MT19937", "state": {"key": table, "pos": position}}
    return twister


def jumped(state: State, sequence: Spawnable | None, jumps: SupportsIndex) -> tuple[State, Spawnable]:
    """For an engine of `JUMPING`. It uses `state` up."""
    is_antithetic, place = state.is_antithetic(), state.numpy_place()
    state.set_antithetic(False)
    if place is not None and place["table"] is not None:
        # NumPy jumps its table as if that were a ring, which is no fixed distance along the stream. So only it can say where to.
        state = imported(_as_numpys_twister(state, place["table"]).jumped(operator.index(jumps)).state, TWISTER)
    else:
        advance(state, ADVANCING[state.engine()] * operator.index(jumps))
    state.branch_off()
    # NumPy gives it fresh entropy. This is as unrelated to any other, and the same in every run.
    next_words = int.from_bytes(state.copy().random_bytes(32), "little")
    entropy = [next_words, *(() if sequence is None else sequence.generate_state(4).tolist())]
    state.set_antithetic(is_antithetic)
    return state, np.random.SeedSequence(entropy)
