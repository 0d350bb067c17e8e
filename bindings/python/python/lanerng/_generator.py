"""The generator, with NumPy's methods. Those of most distributions are generated, in its base classes."""

# A call with plain numbers and no size gives a number. It also fits the overload for arrays, which comes second.
# mypy: disable-error-code="overload-overlap"

import builtins
from collections.abc import MutableSequence
from typing import Any, Literal, Self, SupportsIndex, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from . import _covariances, _sequences, _vectors
from ._arguments import LARGEST_LENGTH, as_list, whole
from ._bit_generator import BitGenerator
from ._integers import integers
from ._native import Law
from ._seeds import Seed
from ._types import Indices, Out, Reals, Size
from ._variates import Variates
from ._vector_variates import VectorVariates

RANDOM, STANDARD_EXPONENTIAL = Law("random"), Law("exponential")


class Generator(Variates, VectorVariates):
    """Draws from one stream, with the methods of `numpy.random.Generator` and the values of lanerng's C library.

    Make one with `lanerng.default_rng`. Parameters broadcast as in NumPy, and arrays of them give what a loop of single
    draws gives, in C's order. A call that raises has drawn nothing. Threads may share a generator: each call is one
    unbroken piece of its stream.
    """

    def __init__(self, bit_generator: BitGenerator) -> None:
        if not isinstance(bit_generator, BitGenerator):
            raise TypeError(f"a lanerng.Generator needs a lanerng.BitGenerator, not {type(bit_generator).__name__}")
        self._bit_generator = bit_generator
        self._state = bit_generator._state

    @classmethod
    def from_checkpoint(cls, checkpoint: bytes | bytearray | memoryview) -> Self:
        """Goes on from a checkpoint that was saved in any language."""
        return cls(BitGenerator.from_checkpoint(checkpoint))

    def checkpoint(self) -> builtins.bytes:
        """All that later draws and children depend on. It loads in every language, platform and later release."""
        return self._bit_generator.checkpoint()

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._bit_generator,)

    def __repr__(self) -> str:
        return f"Generator({self._bit_generator.engine})"

    @property
    def bit_generator(self) -> BitGenerator:
        """The engine and its position. Give it to `numpy.random.Generator` for SciPy, pandas and Numba."""
        return self._bit_generator

    def seek(self, stream: SupportsIndex, substream: SupportsIndex = 0) -> None:
        """Goes to the start of a stream and substream. Number streams by the task, not by the worker."""
        self._bit_generator.seek(stream, substream)

    def spawn(self, n_children: SupportsIndex) -> list[Self]:
        """The next children of the current substream: numbers 0, 1, ... of C's `lanerng_spawn`. It draws nothing."""
        return [type(self)(child) for child in self._bit_generator._substream_children(n_children)]

    @overload
    def random(self, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def random(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def random(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Uniform on [0, 1), as `float64` or `float32`. In C: `lanerng_f64` and `lanerng_f32`."""
        return self._state.draw(RANDOM, (), size, dtype, out)

    @overload
    def standard_exponential(
        self, size: None = None, dtype: DTypeLike = np.float64, method: Literal["zig", "inv"] = "zig", out: None = None
    ) -> float: ...
    @overload
    def standard_exponential(
        self, size: Size = None, dtype: DTypeLike = np.float64, method: Literal["zig", "inv"] = "zig", out: Out = None
    ) -> Reals: ...
    def standard_exponential(
        self, size: Size = None, dtype: DTypeLike = np.float64, method: Literal["zig", "inv"] = "zig", out: Out = None
    ) -> Any:
        """`exponential` with a scale of 1. Both methods give the same values, by inversion."""
        if method not in ("zig", "inv"):
            raise ValueError("method must be 'zig' or 'inv'")
        return self._state.draw(STANDARD_EXPONENTIAL, (1.0,), size, dtype, out)

    def integers(
        self,
        low: ArrayLike,
        high: ArrayLike | None = None,
        size: Size = None,
        dtype: DTypeLike = np.int64,
        endpoint: bool = False,
        out: Out = None,
    ) -> Any:
        """Unbiased integers from `low` up to `high`, which is included only with `endpoint`. One bound alone is `high`.

        In C: `lanerng_between_i64`, or that of `dtype`. Types below 32 bits take the values of `int32`.
        """
        return integers(self._state, low, high, size, dtype, endpoint, out)

    def bytes(self, length: SupportsIndex) -> builtins.bytes:
        """The next bytes of the stream."""
        return self._state.random_bytes(whole(length, "length", most=LARGEST_LENGTH // 2))

    def choice(
        self,
        a: ArrayLike,
        size: Size = None,
        replace: bool = True,
        p: ArrayLike | None = None,
        axis: int = 0,
        shuffle: bool = True,
    ) -> Any:
        """A sample of the items of `a` along `axis`, or of the integers below `a`, with the probabilities `p` or equal ones.

        In C the indices are those of `lanerng_below_u64`, or with `p` of `lanerng_weighted`. Without replacement they are
        those of `lanerng_sample_distinct`, sorted unless `shuffle`, or with `p` of `lanerng_weighted_sample`.
        """
        population = _sequences.Population(a, axis)
        if replace:
            return population.take(_sequences.indices_with_replacement(self._state, population, size, p))
        return population.take(_sequences.indices_without_replacement(self._state, population, size, p, shuffle))

    def shuffle(self, x: NDArray[Any] | MutableSequence[Any], axis: int = 0) -> None:
        """Puts a list, or the slices of an array along `axis`, in a uniformly random order. In C: `lanerng_shuffle`."""
        _sequences.shuffle(self._state, x, axis)

    def permutation(self, x: ArrayLike, axis: int = 0) -> NDArray[Any]:
        """A shuffled copy of `x`, or of the integers below `x`."""
        return _sequences.permutation(self._state, x, axis)

    def permuted(self, x: ArrayLike, *, axis: int | None = None, out: Out = None) -> NDArray[Any]:
        """A copy of `x` in which each line along `axis` has a shuffle of its own. Without an axis, all is shuffled as one."""
        return _sequences.permuted(self._state, x, axis, out)

    def multivariate_normal(
        self,
        mean: ArrayLike,
        cov: ArrayLike,
        size: Size = None,
        check_valid: _covariances.CheckValid = "warn",
        tol: float = _covariances.DEFAULT_TOL,
        *,
        method: _covariances.Method = "svd",
        out: Out = None,
    ) -> Reals:
        """Normal vectors with this mean and covariance, along a new last axis.

        The covariance may be singular. If it misses being symmetric and positive semi-definite by more than `tol`, then
        `check_valid` says whether to warn, to raise `ValueError` or to go on. The factor is that of
        `lanerng.factor_covariance` for every `method`, but "eigh" and "cholesky" read only the lower triangle, and
        "cholesky" always refuses an indefinite matrix.
        """
        check = check_valid, tol, method
        return _vectors.multivariate_normal(self._state, as_list(mean, "mean"), cov, check, size, out)

    def dirichlet(self, alpha: ArrayLike, size: Size = None, out: Out = None) -> Reals:
        """Shares that sum to 1, along a new last axis, with a density in proportion to `prod(x ** (alpha - 1))`."""
        return _vectors.dirichlet(self._state, as_list(alpha, "alpha"), size, out)

    def weighted_sample(self, weights: ArrayLike, k: SupportsIndex, size: Size = None, out: Out = None) -> Indices:
        """`k` different indices, each drawn in turn by its weight, along a last axis. The weights need not sum to 1."""
        return _vectors.weighted_sample(self._state, weights, k, size, out)

    def piecewise_constant(self, edges: ArrayLike, weights: ArrayLike, size: Size = None, out: Out = None) -> Any:
        """Uniform in one of the intervals between increasing `edges`, which is chosen by its weight."""
        return _vectors.piecewise_constant(self._state, edges, weights, size, out)

    def piecewise_linear(self, edges: ArrayLike, densities: ArrayLike, size: Size = None, out: Out = None) -> Any:
        """With a density in proportion to the straight lines through the `densities` at increasing `edges`."""
        return _vectors.piecewise_linear(self._state, edges, densities, size, out)


def default_rng(
    seed: Seed | BitGenerator | Generator = None,
    *,
    engine: str | None = None,
    stream: SupportsIndex = 0,
    substream: SupportsIndex = 0,
    seeding: str | None = None,
) -> Generator:
    """A generator. The arguments are those of `BitGenerator`; a `BitGenerator` is wrapped, and a `Generator` returned.

    >>> import lanerng
    >>> lanerng.default_rng(42, engine="mt19937", seeding="python").random()
    0.6394267984578837
    """
    if not isinstance(seed, BitGenerator | Generator):
        return Generator(BitGenerator(seed, engine=engine, stream=stream, substream=substream, seeding=seeding))
    if (engine, stream, substream, seeding) != (None, 0, 0, None):
        raise ValueError("a generator already has its engine, its stream and its seeding")
    return seed if isinstance(seed, Generator) else Generator(seed)
