"""Keyed draws. The methods of most distributions are generated, in the base classes of `Key`."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Self, SupportsIndex, Unpack

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from . import _covariances, _sequences, _vectors
from ._arguments import whole
from ._batch import BatchOptions
from ._integers import integers
from ._keyed_variates import KeyedVariates
from ._native import Purpose, key_child
from ._other_variates import RANDOM, STANDARD_EXPONENTIAL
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
        """An independent key.

        Parameters
        ----------
        n : int
            The number of a step, a purpose or a replica.

        Returns
        -------
        Key
            The same for the same `n`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> key = lanerng.Key(42)
        >>> key.child(0) == key.child(0) != key.child(1)
        True
        """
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
        """Uniform on [0, 1).

        Parameters
        ----------
        size : int or tuple of ints, optional
            The shape of the draws.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.
        **options
            `ids`, `width` and `threads`: see `Key`.

        Returns
        -------
        float or ndarray
            A number, if there is no `size`.

        Examples
        --------
        >>> key = lanerng.Key(42)
        >>> key.random((2, 3)).shape
        (2, 3)
        """
        return self._batch("random", **options).draw(RANDOM, (), size, dtype, out)

    def bits(self, size: Size = None, dtype: DTypeLike = np.uint64, out: Out = None, **options: Unpack[BatchOptions]) -> Any:
        """Each id's own words.

        Parameters
        ----------
        size : int or tuple of ints, optional
            The shape of the draws.
        dtype : dtype, optional
            uint64 or uint32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.
        **options
            `ids`, `width` and `threads`: see `Key`.

        Returns
        -------
        int or ndarray
            A number, if there is no `size` and no array of ids.

        Examples
        --------
        >>> key = lanerng.Key(42)
        >>> key.bits(ids=[17, 4, 9]).shape
        (3,)
        """
        return self._batch("bits", **options).draw(WORDS, (), size, dtype, out)

    def standard_exponential(
        self, size: Size = None, dtype: DTypeLike = np.float64, *, out: Out = None, **options: Unpack[BatchOptions]
    ) -> Any:
        """`exponential` with a scale of 1.

        Parameters
        ----------
        size : int or tuple of ints, optional
            The shape of the draws.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.
        **options
            `ids`, `width` and `threads`: see `Key`.

        Returns
        -------
        float or ndarray
            A number, if there is no `size`.

        Examples
        --------
        >>> key = lanerng.Key(42)
        >>> key.standard_exponential(5).shape
        (5,)
        """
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
        """Unbiased integers from `low` up to `high`.

        Parameters
        ----------
        low : int or array_like of ints
            The lowest integer. Without `high`, it is `high`, and the lowest is 0.
        high : int or array_like of ints, optional
            One above the highest integer.
        size : int or tuple of ints, optional
            The shape of the draws.
        dtype : dtype, optional
            Any integer type, or bool. The default is int64.
        endpoint : bool, default False
            Whether `high` is included.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.
        **options
            `ids`, `width` and `threads`: see `Key`.

        Returns
        -------
        integer or ndarray
            A number, if there is no `size` and no array.

        Examples
        --------
        >>> key = lanerng.Key(42)
        >>> key.integers(1, 7, size=10).shape
        (10,)
        """
        return integers(self._batch("integers", **options), low, high, size, dtype, endpoint, out)

    def choice(
        self, a: ArrayLike, size: Size = None, *, p: ArrayLike | None = None, axis: int = 0, **options: Unpack[BatchOptions]
    ) -> Any:
        """A sample of the items of an array, or of the integers below a number.

        Parameters
        ----------
        a : int or array_like
            The population.
        size : int or tuple of ints, optional
            The shape of the draws.
        p : 1-D array_like, optional
            The probability of each item. By default they are equal.
        axis : int, default 0
            The axis along which the items lie.
        **options
            `ids`, `width` and `threads`: see `Key`.

        Returns
        -------
        item or ndarray
            One item, if there is no `size`.

        Notes
        -----
        For different items, use `weighted_sample`.

        Examples
        --------
        >>> key = lanerng.Key(42)
        >>> key.choice(["heads", "tails"], 3, p=[1.0, 0.0]).tolist()
        ['heads', 'heads', 'heads']
        """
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
        """Normal vectors with a given mean and covariance.

        Parameters
        ----------
        mean : array_like of floats
            The mean vector.
        cov : 2-D array_like of floats
            The covariance, which may be singular.
        size : int or tuple of ints, optional
            The shape of the draws.
        check_valid : {'warn', 'raise', 'ignore'}, optional
            What to do if `cov` misses being symmetric and positive semi-definite by more than `tol`.
        tol : float, optional
            That tolerance.
        method : {'svd', 'eigh', 'cholesky'}, optional
            The factor is that of `lanerng.factor_covariance` for each. But "eigh" and "cholesky" read only the lower
            triangle, and "cholesky" always refuses an indefinite matrix.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.
        **options
            `ids`, `width` and `threads`: see `Key`.

        Returns
        -------
        ndarray
            The components lie along the last axis.

        Notes
        -----
        Each id may have a row of `mean`. All share `cov`.

        Examples
        --------
        >>> key = lanerng.Key(42)
        >>> key.multivariate_normal([0, 0], [[1, 0.5], [0.5, 2]], size=5).shape
        (5, 2)
        """
        check = check_valid, tol, method
        return _vectors.multivariate_normal(self._batch("multivariate_normal", **options), mean, cov, check, size, out)

    def dirichlet(self, alpha: ArrayLike, size: Size = None, out: Out = None, **options: Unpack[BatchOptions]) -> Reals:
        """Shares that sum to 1, with a density in proportion to `prod(x ** (alpha - 1))`.

        Parameters
        ----------
        alpha : array_like of floats
            A shape for each share. Each id may have a row of them, which must then be positive.
        size : int or tuple of ints, optional
            The shape of the draws.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.
        **options
            `ids`, `width` and `threads`: see `Key`.

        Returns
        -------
        ndarray
            The components lie along the last axis.

        Examples
        --------
        >>> key = lanerng.Key(42)
        >>> key.dirichlet([0.5, 2, 7], size=5).shape
        (5, 3)
        """
        return _vectors.dirichlet(self._batch("dirichlet", **options), alpha, size, out)

    def weighted_sample(
        self, weights: ArrayLike, k: SupportsIndex, size: Size = None, out: Out = None, **options: Unpack[BatchOptions]
    ) -> Indices:
        """Different indices, each drawn in turn by its weight.

        Parameters
        ----------
        weights : array_like of floats
            They need not sum to 1.
        k : int
            The number of indices in a sample.
        size : int or tuple of ints, optional
            The shape of the draws.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.
        **options
            `ids`, `width` and `threads`: see `Key`.

        Returns
        -------
        ndarray
            A sample lies along the last axis.

        Notes
        -----
        Each id may have a row of weights.

        Examples
        --------
        >>> key = lanerng.Key(42)
        >>> sorted(key.weighted_sample([3, 0, 1], 2).tolist())
        [0, 2]
        """
        return _vectors.weighted_sample(self._batch("weighted_sample", **options), weights, k, size, out)

    def piecewise_constant(
        self, edges: ArrayLike, weights: ArrayLike, size: Size = None, out: Out = None, **options: Unpack[BatchOptions]
    ) -> Any:
        """Uniform in one of several intervals, which is chosen by its weight.

        Parameters
        ----------
        edges : 1-D array_like of floats
            The increasing ends of the intervals.
        weights : 1-D array_like of floats
            One for each interval.
        size : int or tuple of ints, optional
            The shape of the draws.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.
        **options
            `ids`, `width` and `threads`: see `Key`.

        Returns
        -------
        float or ndarray
            A number, if there is no `size`.

        Examples
        --------
        >>> key = lanerng.Key(42)
        >>> key.piecewise_constant([0, 1, 10], [3, 1], size=5).shape
        (5,)
        """
        return _vectors.piecewise_constant(self._batch("piecewise_constant", **options), edges, weights, size, out)

    def piecewise_linear(
        self, edges: ArrayLike, densities: ArrayLike, size: Size = None, out: Out = None, **options: Unpack[BatchOptions]
    ) -> Any:
        """With a density in proportion to the straight lines through given points.

        Parameters
        ----------
        edges : 1-D array_like of floats
            Increasing places.
        densities : 1-D array_like of floats
            The height at each.
        size : int or tuple of ints, optional
            The shape of the draws.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.
        **options
            `ids`, `width` and `threads`: see `Key`.

        Returns
        -------
        float or ndarray
            A number, if there is no `size`.

        Examples
        --------
        >>> key = lanerng.Key(42)
        >>> key.piecewise_linear([0, 1, 10], [0, 2, 1], size=5).shape
        (5,)
        """
        return _vectors.piecewise_linear(self._batch("piecewise_linear", **options), edges, densities, size, out)
