"""Keyed draws. The methods of most distributions are generated, in the base classes of `Key`."""

from collections.abc import Iterable
from typing import Any, Self, SupportsIndex, Unpack

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from . import _covariances, _sequences, _vectors
from ._arguments import whole
from ._batch import BatchOptions
from ._generator import RANDOM, STANDARD_EXPONENTIAL
from ._integers import integers
from ._keyed_variates import KeyedVariates
from ._native import Purpose, key_child
from ._seeds import WORDS
from ._types import Indices, Out, Reals, Size
from ._vector_variates import KeyedVectorVariates


class Key(KeyedVariates, KeyedVectorVariates):
    """Values that depend only on a key and an id, whatever the order, the other ids, the threads or the processes.

    A key holds no position, so the same call gives the same values again, and two calls with one id give related ones.
    Give each step and each purpose a `child` of its own. Once a `Key` object or the one that it was copied from has
    served a method, it refuses every other method with `ValueError`.

    The methods are those of `Generator`, with three more keywords:

    ids
        A range or an array of integers, to whose shape the parameters must broadcast. Without it, the elements have
        the ids 0, 1, ... in C's order.
    width
        The number of values for each id, up to 65,536, along a new axis after those of the ids.
    threads
        The most threads to use. No value depends on it.

    Examples
    --------
    >>> import lanerng
    >>> key = lanerng.Key(42).child(1000)
    >>> kicks = key.normal(0.0, [0.5, 1.0, 0.25], ids=[17, 4, 9], width=3)
    >>> bool((kicks[1] == key.normal(ids=4, width=3)).all())
    True
    """

    def __init__(self, seed: SupportsIndex) -> None:
        high, low = divmod(whole(seed, "seed"), 2**32)
        self._words, self._purpose = (low, high, 0), Purpose()

    @classmethod
    def from_words(cls, words: Iterable[SupportsIndex]) -> Self:
        """The key with these three 32-bit words, as in C's `lanerng_key`."""
        checked = [whole(word, "a word of a key", most=2**32 - 1) for word in words]
        if len(checked) != 3:
            raise ValueError(f"a key has 3 words, not {len(checked)}")
        return cls._of((checked[0], checked[1], checked[2]))

    @classmethod
    def _of(cls, words: tuple[int, int, int]) -> Self:
        key = cls.__new__(cls)
        key._words, key._purpose = words, Purpose()
        return key

    @property
    def words(self) -> tuple[int, int, int]:
        return self._words

    def child(self, n: SupportsIndex) -> Self:
        """The key for step, purpose or replica number `n`."""
        return self._of(key_child(self._words, whole(n, "n")))

    def __eq__(self, other: object) -> bool:
        return self._words == other._words if isinstance(other, Key) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._words)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self).from_words, (self._words,), self._purpose.method()

    def __setstate__(self, method: str) -> None:
        self._purpose = Purpose(method)

    def __repr__(self) -> str:
        return f"Key.from_words({self._words})"

    def random(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions]) -> Any:
        """Uniform on [0, 1), as `float64` or `float32`."""
        return self._batch("random", **options).draw(RANDOM, (), size, dtype, out)

    def bits(self, size: Size = None, dtype: DTypeLike = np.uint64, out: Out = None, **options: Unpack[BatchOptions]) -> Any:
        """Each id's own words, as `uint64` or `uint32`."""
        return self._batch("bits", **options).draw(WORDS, (), size, dtype, out)

    def standard_exponential(
        self, size: Size = None, dtype: DTypeLike = np.float64, *, out: Out = None, **options: Unpack[BatchOptions]
    ) -> Any:
        """`exponential` with a scale of 1."""
        return self._batch("standard_exponential", **options).draw(STANDARD_EXPONENTIAL, (1.0,), size, dtype, out)

    def integers(
        self,
        low: ArrayLike,
        high: ArrayLike | None = None,
        size: Size = None,
        dtype: DTypeLike = np.int64,
        endpoint: bool = False,
        out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Unbiased integers from `low` up to `high`, which is included only with `endpoint`. One bound alone is `high`."""
        return integers(self._batch("integers", **options), low, high, size, dtype, endpoint, out)

    def choice(
        self, a: ArrayLike, size: Size = None, *, p: ArrayLike | None = None, axis: int = 0, **options: Unpack[BatchOptions]
    ) -> Any:
        """An item of `a` along `axis`, or an integer below `a`, for each id. For different items, use `weighted_sample`."""
        population = _sequences.Population(a, axis)
        return population.take(_sequences.indices_with_replacement(self._batch("choice", **options), population, size, p))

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
        **options: Unpack[BatchOptions],
    ) -> Reals:
        """Normal vectors along a last axis. Each id may have a row of `mean`. All share `cov`, which is as in `Generator`."""
        check = check_valid, tol, method
        return _vectors.multivariate_normal(self._batch("multivariate_normal", **options), mean, cov, check, size, out)

    def dirichlet(self, alpha: ArrayLike, size: Size = None, out: Out = None, **options: Unpack[BatchOptions]) -> Reals:
        """Shares that sum to 1, along a last axis. Each id may have a row of `alpha`, which must then be positive."""
        return _vectors.dirichlet(self._batch("dirichlet", **options), alpha, size, out)

    def weighted_sample(
        self, weights: ArrayLike, k: SupportsIndex, size: Size = None, out: Out = None, **options: Unpack[BatchOptions]
    ) -> Indices:
        """`k` different indices, each drawn in turn by its weight, along a last axis. Each id may have a row of weights."""
        return _vectors.weighted_sample(self._batch("weighted_sample", **options), weights, k, size, out)

    def piecewise_constant(
        self, edges: ArrayLike, weights: ArrayLike, size: Size = None, out: Out = None, **options: Unpack[BatchOptions]
    ) -> Any:
        """Uniform in one of the intervals between increasing `edges`, which is chosen by its weight."""
        return _vectors.piecewise_constant(self._batch("piecewise_constant", **options), edges, weights, size, out)

    def piecewise_linear(
        self, edges: ArrayLike, densities: ArrayLike, size: Size = None, out: Out = None, **options: Unpack[BatchOptions]
    ) -> Any:
        """With a density in proportion to the straight lines through the `densities` at increasing `edges`."""
        return _vectors.piecewise_linear(self._batch("piecewise_linear", **options), edges, densities, size, out)
