"""The engines, as NumPy takes them."""

from __future__ import annotations

import base64
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Self, SupportsIndex

import numpy as np
from numpy.random.bit_generator import ISeedSequence

from . import _checkpoints, _numpy_seeding
from ._arguments import digits, whole
from ._kinds import Kinded
from ._native import State
from ._seeds import Lineage, Seed, children, fresh_entropy, seeded
from ._types import Size


class BitGenerator(Kinded):
    """An engine and a position in its stream, for `lanerng.Generator` or `numpy.random.Generator`.

    Parameters
    ----------
    seed
        An integer below 2**64 means what it means in C. A larger one, nested sequences of integers, bytes or a NumPy
        `SeedSequence` is hashed. `None` takes fresh entropy from the system, which `seed_seq.entropy` then holds.
    engine
        One of `lanerng.engines()`. The default is "xoshiro256pp-x8".
    stream, substream
        Where to start. Give each task a stream of its own.
    seeding
        "numpy", "python" or "r", to start the engine as that program does from this seed. With "numpy", stream 0 stands
        in for NumPy's bit generator of that engine: NumPy's draws, `spawn`, `jumped` and `advance` give what they do there.

    Examples
    --------
    >>> import lanerng, numpy as np
    >>> np.random.RandomState(lanerng.BitGenerator(42)).rand(5).shape
    (5,)
    """

    _state: State
    # With NumPy's seeding, the source of the children.
    _numpy_sequence: _numpy_seeding.Spawnable | None

    def __init__(
        self,
        seed: Seed = None,
        *,
        engine: str | None = None,
        stream: SupportsIndex = 0,
        substream: SupportsIndex = 0,
        seeding: str | None = None,
    ) -> None:
        if engine is None and not isinstance(seed, Lineage):
            engine = self._engine
            if seeding is None and (self._seeding == "numpy" or isinstance(seed, int | np.integer)):
                seeding = self._seeding
        if seed is None and seeding is None:
            seed = fresh_entropy()
        if seeding == "numpy" and not isinstance(seed, Lineage):
            state, sequence = _numpy_seeding.seeded(seed, engine)
        else:
            state, sequence = seeded(seed, engine, seeding), None
        place = whole(stream, "stream"), whole(substream, "substream")
        if place != (0, 0):
            state.seek(*place)
        self._adopt(state, seeding, sequence, getattr(seed, "entropy", None) if isinstance(seed, ISeedSequence) else seed)

    def _adopt(self, state: State, seeding: str | None, sequence: _numpy_seeding.Spawnable | None, entropy: Any = None) -> None:
        # NumPy's generators keep the address of the state, so it must never be replaced.
        if hasattr(self, "_state"):
            raise TypeError("a BitGenerator is seeded once: make a new one, or set its state")
        self._state, self._numpy_sequence, self._lineage = state, sequence, Lineage(state, entropy)
        np.random.BitGenerator.__init__(self, self._lineage)  # type: ignore[arg-type]
        state.serve(self.capsule)
        self._take_kind(state.engine(), seeding)

    @classmethod
    def _of(cls, state: State, seeding: str | None = None, sequence: _numpy_seeding.Spawnable | None = None) -> Self:
        bit_generator = cls.__new__(cls)
        bit_generator._adopt(state, seeding, sequence)
        return bit_generator

    @classmethod
    def _from_numpys(cls, numpys: np.random.BitGenerator) -> Self:
        state, sequence = _numpy_seeding.taken_over(numpys)
        return cls._of(state, "numpy", sequence)

    @classmethod
    def from_checkpoint(cls, checkpoint: bytes | bytearray | memoryview) -> Self:
        """Goes on from a checkpoint that was saved in any language."""
        saved = _checkpoints.decoded(checkpoint)
        state = State.from_checkpoint(saved.portable)
        state.restore(saved.portable, saved.spawned, saved.branch, saved.place)
        return cls._of(state, None if saved.place is None else "numpy", saved.sequence)

    @classmethod
    def from_words(cls, engine: str, words: Iterable[SupportsIndex]) -> Self:
        """Starts from the engine's own state words, taken as they are."""
        return cls._of(State.from_words(engine, [whole(word, "a state word") for word in words]))

    def _saved(self) -> _checkpoints.Saved:
        with self.lock:
            return _checkpoints.Saved(*self._state.saved(), self._state.numpy_place(), self._numpy_sequence)

    def checkpoint(self) -> bytes:
        """All that later draws and children depend on. It loads in every language, platform and later release."""
        return _checkpoints.encoded(self._saved())

    def __reduce__(self) -> tuple[Any, ...]:
        # As in NumPy, the sequence goes as an object, so that whatever shared it still does.
        sequence = {} if self._numpy_sequence is None else {"seed_seq": self._numpy_sequence}
        return self._declared_class(), (0,), {**self._state_with(bytes), "entropy": self._lineage.entropy, **sequence}

    def __setstate__(self, state: Mapping[str, Any]) -> None:
        self.state = state
        self._numpy_sequence, self._lineage.entropy = state.get("seed_seq"), state.get("entropy")

    def __repr__(self) -> str:
        return f"<lanerng.BitGenerator {self.engine}, stream {self.stream}, substream {self.substream}>"

    @property
    def lock(self) -> Any:  # type: ignore[override]
        """Held during every draw, by lanerng's generators and by NumPy's."""
        return self._state.lock

    def _state_with(self, form: Callable[[bytes], bytes | str]) -> dict[str, Any]:
        saved = self._saved()
        return {
            "bit_generator": "lanerng",
            "checkpoint": form(_checkpoints.encoded(saved)),
            "spawned": saved.spawned,
            # `RandomState` refuses a dict without this key.
            "state": {"engine": self.engine, "seeding": self._seeding},
        }

    @property
    def state(self) -> Mapping[str, Any]:
        """The checkpoint in Base64, and the number of children spawned. It passes through JSON.

        Assigning it takes the draws back, but not `spawn`. With NumPy's seeding, it also takes the state of NumPy's bit
        generator of that engine.
        """
        return self._state_with(lambda checkpoint: base64.b64encode(checkpoint).decode())

    @state.setter
    def state(self, value: Mapping[str, Any]) -> None:
        if not isinstance(value, Mapping):
            raise TypeError(f"state must be a dict, not {type(value).__name__}")
        if self._seeding == "numpy" and value.get("bit_generator") != "lanerng":
            imported = _numpy_seeding.imported(value, self.engine)
            self._restore(_checkpoints.Saved(*imported.saved(), imported.numpy_place(), None), "numpy")
            return
        if value.get("bit_generator") != "lanerng" or "checkpoint" not in value:
            raise ValueError("state must come from a lanerng.BitGenerator")
        checkpoint = value["checkpoint"]
        saved = _checkpoints.decoded(base64.b64decode(checkpoint) if isinstance(checkpoint, str) else checkpoint)
        named = value.get("state", {}).get("seeding")
        seeding = "numpy" if saved.place is not None else named if named in ("python", "r") else None
        self._restore(saved._replace(spawned=whole(value.get("spawned", saved.spawned), "spawned")), seeding)

    def _restore(self, saved: _checkpoints.Saved, seeding: str | None) -> None:
        with self.lock:
            self._state.restore(saved.portable, saved.spawned, saved.branch, saved.place)
            # In NumPy, a state leaves the seed sequence alone.
            if not self._seeding == seeding == "numpy":
                self._numpy_sequence = saved.sequence
            self._take_kind(self.engine, seeding)

    def _legacy_seeding(self, seed: Any) -> None:
        """What `RandomState.seed` and `numpy.random.seed` call on NumPy's Mersenne Twister."""
        self.state = np.random.RandomState(seed).get_state(legacy=False)

    def _follows_numpy(self) -> bool:
        # NumPy has no numbered streams, so there is nothing to follow in the others.
        return self._seeding == "numpy" and self._state.place() == (0, 0)

    def _followed_sequence(self) -> _numpy_seeding.Spawnable | None:
        return self._numpy_sequence if self._follows_numpy() else None

    @property
    def seed_seq(self) -> Any:
        """The source of the children of `spawn`, through which SciPy and Dask make theirs. Its `entropy` is the seed."""
        return self._followed_sequence() or self._lineage

    _seed_seq = seed_seq

    @property
    def engine(self) -> str:
        return self._state.engine()

    @property
    def backend(self) -> str:
        """The widest instruction set in use: "scalar", "avx2", "avx512" or "neon". Setting it changes no value."""
        return self._state.backend()

    @backend.setter
    def backend(self, name: str) -> None:
        self._state.set_backend(name)

    @property
    def antithetic(self) -> bool:
        """Whether each uniform u is mirrored to 1 - u."""
        return self._state.is_antithetic()

    @antithetic.setter
    def antithetic(self, mirrored: bool) -> None:
        self._state.set_antithetic(mirrored)

    @property
    def stream(self) -> int:
        return self._state.place()[0]

    @property
    def substream(self) -> int:
        return self._state.place()[1]

    def seek(self, stream: SupportsIndex, substream: SupportsIndex = 0) -> None:
        """Goes to the start of a stream and substream."""
        self._state.seek(whole(stream, "stream"), whole(substream, "substream"))

    def next_substream(self) -> None:
        """Goes to the start of the next substream."""
        self._state.next_substream()

    def rewind_substream(self) -> None:
        """Goes back to the start of the current substream."""
        self._state.rewind_substream()

    def advance(self, delta: SupportsIndex) -> Self:
        """Skips up to 2**256 of the engine's native words, and returns this bit generator.

        With NumPy's seeding, `delta` is as in NumPy: it wraps around the period, and Philox counts blocks of four words.
        """
        with self.lock:
            if self._follows_numpy() and self.engine in _numpy_seeding.ADVANCING:
                _numpy_seeding.advance(self._state, delta)
            else:
                self._state.skip(digits(whole(delta, "delta", most=2**256), 64))
        return self

    def jumped(self, jumps: SupportsIndex = 1) -> Self:
        """A new bit generator that is `jumps` streams ahead of this one, at the same position in the same substream.

        With NumPy's seeding, it goes where NumPy's does.
        """
        with self.lock:
            state, follows_numpy, sequence = self._state.copy(), self._follows_numpy(), self._numpy_sequence
        if follows_numpy and state.engine() in _numpy_seeding.JUMPING:
            state, sequence = _numpy_seeding.jumped(state, sequence, jumps)
        else:
            state.skip_streams(whole(jumps, "jumps"))
        return self._of(state, self._seeding, sequence)

    def spawn(self, n_children: SupportsIndex) -> list[Self]:
        """The next children of the current substream: numbers 0, 1, ... of C's `lanerng_spawn`. It draws nothing.

        With NumPy's seeding, they are NumPy's.
        """
        with self.lock:
            if (sequence := self._followed_sequence()) is None:
                return self._substream_children(n_children)
            seeds = sequence.spawn(whole(n_children, "n_children", most=2**32))
        started = (_numpy_seeding.seeded(seed, self.engine) for seed in seeds)
        return [self._of(state, "numpy", sequence) for state, sequence in started]

    def _substream_children(self, n_children: SupportsIndex) -> list[Self]:
        return [self._of(child) for child in children(self._state, n_children)]

    def split(self) -> Self:
        """A child from the next draws, as C's `lanerng_split` makes it."""
        return self._of(self._state.split())

    def random_raw(self, size: Size = None, output: bool = True) -> Any:
        """The engine's native words."""
        with self.lock:
            return super().random_raw(size, output)  # type: ignore[call-overload]
