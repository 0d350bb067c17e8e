"""Python's checkpoints: the library's, and after its end a supplement, which the other languages ignore.

`docs/python.md` specifies the supplement, which every later release must read.
"""

import json
import struct
import zlib
from typing import Any, NamedTuple

import numpy as np

from ._numpy_seeding import Place, Spawnable

MARK = b"\x93lanerng"
WORD = struct.Struct("<I")
# Where the library's checkpoint has its length.
LENGTH_AT = 12
TRUNCATED, DAMAGED = "the checkpoint is truncated", "the checkpoint is damaged"


class Saved(NamedTuple):
    portable: bytes
    spawned: int = 0
    branch: int = 0
    place: Place | None = None
    sequence: Spawnable | None = None


def _as_json(entropy: Any) -> Any:
    """For the arrays, ranges and NumPy integers that a seed may hold."""
    return entropy.tolist() if isinstance(entropy, np.ndarray | np.generic) else list(entropy)


def encoded(saved: Saved) -> bytes:
    sequence = saved.sequence.state if isinstance(saved.sequence, np.random.SeedSequence) else None
    fields = {"spawned": saved.spawned, "branch": saved.branch, "place": saved.place, "sequence": sequence}
    if not any(fields.values()):
        return saved.portable
    text = json.dumps({name: value for name, value in fields.items() if value}, default=_as_json).encode()
    content = MARK + WORD.pack(len(text)) + text
    return saved.portable + content + WORD.pack(zlib.crc32(content))


def _begins_supplement(rest: bytes) -> bool:
    """Other bytes after a checkpoint are ignored, but a mark that is cut short or has one wrong byte must not pass for them."""
    if len(rest) < len(MARK):
        return bool(rest) and MARK.startswith(rest)
    return sum(found != wanted for found, wanted in zip(rest, MARK, strict=False)) <= 1


def _word_at(data: bytes, offset: int) -> int:
    return int.from_bytes(data[offset : offset + WORD.size], "little")


def decoded(checkpoint: object) -> Saved:
    """The portable part is left for the library to check."""
    if not isinstance(checkpoint, bytes | bytearray | memoryview):
        raise TypeError(f"a checkpoint must be bytes, not {type(checkpoint).__name__}")
    portable = bytes(checkpoint)
    rest = portable[_word_at(portable, LENGTH_AT) :]
    if len(portable) < LENGTH_AT + WORD.size or not _begins_supplement(rest):
        return Saved(portable)
    start = len(MARK) + WORD.size
    end = start + _word_at(rest, len(MARK))
    if len(rest) < end + WORD.size:
        raise ValueError(TRUNCATED)
    if _word_at(rest, end) != zlib.crc32(rest[:end]):
        raise ValueError(DAMAGED)
    fields = json.loads(rest[start:end])
    sequence = np.random.SeedSequence(**fields["sequence"]) if "sequence" in fields else None
    return Saved(portable, fields.get("spawned", 0), fields.get("branch", 0), fields.get("place"), sequence)
