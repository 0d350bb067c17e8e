"""The generator. Its distributions are in its base classes."""

# Our methods take more arguments than NumPy's, and are typed by other overloads.
# mypy: disable-error-code="misc, override"

from __future__ import annotations

import builtins
from typing import Any, Self, SupportsIndex, TypeVar, overload

import numpy as np

from ._bit_generator import BitGenerator
from ._choices import Choices
from ._errors import BitGeneratorError
from ._other_variates import OtherVariates
from ._seeds import Seed
from ._variates import Variates
from ._vector_variates import VectorVariates

AnyGenerator = TypeVar("AnyGenerator", bound=np.random.Generator)


class Generator(Variates, VectorVariates, OtherVariates, Choices, np.random.Generator):
    """A `numpy.random.Generator` whose methods give the values of lanerng's C library.

    Make one with `lanerng.default_rng`. Parameters broadcast as in NumPy, and arrays of them give what a loop of single
    draws gives, in C's order. A call that raises has drawn nothing. Threads may share a generator: each call is one
    unbroken piece of its stream. Compiled code that takes only the bit generator, as Numba's does, runs NumPy's methods
    on our words.

    Parameters
    ----------
    bit_generator : BitGenerator
        One of NumPy's is taken as a seed: see `default_rng`.

    Examples
    --------
    >>> isinstance(lanerng.Generator(lanerng.BitGenerator(42)), np.random.Generator)
    True
    """

    _bit_generator: BitGenerator

    def __init__(self, bit_generator: np.random.BitGenerator) -> None:
        if not isinstance(bit_generator, np.random.BitGenerator):
            raise BitGeneratorError(f"a lanerng.Generator needs a bit generator, not {type(bit_generator).__name__}")
        own = bit_generator if isinstance(bit_generator, BitGenerator) else BitGenerator._from_numpys(bit_generator)
        super().__init__(own)
        self._state = own._state

    @classmethod
    def from_checkpoint(cls, checkpoint: builtins.bytes | bytearray | memoryview) -> Self:
        """Goes on from a checkpoint.

        Parameters
        ----------
        checkpoint : bytes
            It may have been saved in any language.

        Returns
        -------
        Generator
            One with the same engine and position.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> lanerng.Generator.from_checkpoint(rng.checkpoint()).random() == rng.random()
        True
        """
        return cls(BitGenerator.from_checkpoint(checkpoint))

    def checkpoint(self) -> builtins.bytes:
        """All that later draws and children depend on.

        Returns
        -------
        bytes
            They load in every language, platform and later release.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> lanerng.Generator.from_checkpoint(rng.checkpoint()).random() == rng.random()
        True
        """
        return self._bit_generator.checkpoint()

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._bit_generator,)

    def __repr__(self) -> str:
        return f"Generator({self._bit_generator.engine})"

    __str__ = __repr__

    @property
    def bit_generator(self) -> BitGenerator:
        """The engine and its position."""
        return self._bit_generator

    def seek(self, stream: SupportsIndex, substream: SupportsIndex = 0) -> None:
        """Goes to the start of a stream and substream.

        Parameters
        ----------
        stream : int
            Number streams by the task, not by the worker.
        substream : int, default 0
            A part of that stream.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.seek(7)
        >>> rng.random() == lanerng.default_rng(42, stream=7).random()
        True
        """
        self._bit_generator.seek(stream, substream)

    def spawn(self, n_children: SupportsIndex) -> list[Self]:
        """Independent generators: the next children of the current substream. It draws nothing.

        Parameters
        ----------
        n_children : int
            Their number.

        Returns
        -------
        list of Generator
            Numbers 0, 1, ... of C's `lanerng_spawn`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> len(rng.spawn(3))
        3
        """
        return [type(self)(child) for child in self._bit_generator._substream_children(n_children)]


@overload
def default_rng(
    seed: Seed | np.random.BitGenerator | np.random.RandomState = None,
    *,
    engine: str | None = None,
    stream: SupportsIndex = 0,
    substream: SupportsIndex = 0,
    seeding: str | None = None,
) -> Generator: ...
@overload
def default_rng(seed: AnyGenerator) -> AnyGenerator: ...
@overload
def default_rng(seed: Seed | np.random.BitGenerator | Generator) -> Generator: ...
@overload
def default_rng(seed: Seed | np.random.BitGenerator | np.random.Generator) -> np.random.Generator: ...
def default_rng(
    seed: Any = None,
    *,
    engine: str | None = None,
    stream: SupportsIndex = 0,
    substream: SupportsIndex = 0,
    seeding: str | None = None,
) -> np.random.Generator:
    """Makes a generator.

    Parameters
    ----------
    seed : int, sequence of ints, bytes, SeedSequence, bit generator or generator, optional
        See `BitGenerator`. One of those is wrapped, and a generator is returned as it is, NumPy's too. From one of
        NumPy's bit generators, or a `RandomState`, it takes over the engine and the position. That one is moved
        elsewhere, so that no words are drawn twice.
    engine, stream, substream, seeding : optional
        See `BitGenerator`.

    Returns
    -------
    Generator
        A `numpy.random.Generator`.

    Examples
    --------
    >>> rng = lanerng.default_rng(42, engine="mt19937", seeding="python")
    >>> rng.random()
    0.6394267984578837
    """
    if not isinstance(seed, (np.random.BitGenerator, np.random.Generator, np.random.RandomState)):
        return Generator(BitGenerator(seed, engine=engine, stream=stream, substream=substream, seeding=seeding))
    if (engine, stream, substream, seeding) != (None, 0, 0, None):
        raise ValueError("a generator already has its engine, its stream and its seeding")
    if isinstance(seed, np.random.Generator):
        return seed
    return Generator(seed._bit_generator if isinstance(seed, np.random.RandomState) else seed)
