"""The methods of `Generator` that choose among integers or items."""

# A call with plain numbers and no size gives a number. It also fits the overloads for arrays, which come later.
# mypy: disable-error-code="overload-overlap"

from __future__ import annotations

import builtins
from collections.abc import MutableSequence, Sequence
from typing import Any, SupportsIndex, TypeAlias, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from . import _sequences
from ._arguments import LARGEST_LENGTH, whole
from ._integers import integers
from ._native import State
from ._types import Counts, Out, Size

Int: TypeAlias = int | np.integer[Any]
Shape: TypeAlias = SupportsIndex | Sequence[SupportsIndex]
Whole = TypeVar("Whole", bound=np.integer[Any] | np.bool)
Scalar = TypeVar("Scalar", bound=np.generic)
Item = TypeVar("Item", int, float, str)


class Choices:
    _state: State

    @overload
    def integers(
        self, low: Int, high: Int | None = None, size: None = None, dtype: type[np.int64] = np.int64,
        endpoint: bool = False, out: None = None,
    ) -> np.int64: ...
    @overload
    def integers(
        self, low: ArrayLike, high: ArrayLike | None = None, size: Size = None, dtype: type[np.int64] = np.int64,
        endpoint: bool = False, out: Out = None,
    ) -> Counts: ...
    @overload
    def integers(
        self, low: Int, high: Int | None = None, size: None = None, *, dtype: type[Whole], endpoint: bool = False,
        out: None = None,
    ) -> Whole: ...
    @overload
    def integers(
        self, low: ArrayLike, high: ArrayLike | None = None, size: Size = None, *, dtype: type[Whole],
        endpoint: bool = False, out: Out = None,
    ) -> NDArray[Whole]: ...
    @overload
    def integers(
        self, low: Int, high: Int | None = None, size: None = None, dtype: DTypeLike = np.int64, endpoint: bool = False,
        out: None = None,
    ) -> Int: ...
    @overload
    def integers(
        self, low: ArrayLike, high: ArrayLike | None = None, size: Size = None, dtype: DTypeLike = np.int64,
        endpoint: bool = False, out: Out = None,
    ) -> NDArray[Any]: ...
    def integers(
        self, low: ArrayLike, high: ArrayLike | None = None, size: Size = None, dtype: DTypeLike = np.int64,
        endpoint: bool = False, out: Out = None,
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

        Returns
        -------
        integer or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        In C: `lanerng_between_i64`, or that of `dtype`. Types below 32 bits take the values of `int32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.integers(1, 7, size=10).shape
        (10,)
        """
        return integers(self._state, low, high, size, dtype, endpoint, out)

    def bytes(self, length: SupportsIndex) -> builtins.bytes:
        """The next bytes of the stream.

        Parameters
        ----------
        length : int
            Their number.

        Returns
        -------
        bytes
            That many.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> len(rng.bytes(10))
        10
        """
        count = int(length) if isinstance(length, float) and length.is_integer() else length
        return self._state.random_bytes(whole(count, "length", most=LARGEST_LENGTH // 2))

    @overload
    def choice(
        self, a: Int, size: None = None, replace: bool = True, p: ArrayLike | None = None, axis: int = 0,
        shuffle: bool = True,
    ) -> int: ...
    @overload
    def choice(
        self, a: Int, size: Shape, replace: bool = True, p: ArrayLike | None = None, axis: int = 0, shuffle: bool = True,
    ) -> Counts: ...
    @overload
    def choice(
        self, a: NDArray[Scalar], size: Shape, replace: bool = True, p: ArrayLike | None = None, axis: int = 0,
        shuffle: bool = True,
    ) -> NDArray[Scalar]: ...
    @overload
    def choice(
        self, a: ArrayLike | Sequence[Any], size: Shape, replace: bool = True, p: ArrayLike | None = None, axis: int = 0,
        shuffle: bool = True,
    ) -> NDArray[Any]: ...
    @overload
    def choice(
        self, a: Sequence[Item], size: None = None, replace: bool = True, p: ArrayLike | None = None, axis: int = 0,
        shuffle: bool = True,
    ) -> Item: ...
    @overload
    def choice(
        self, a: ArrayLike | Sequence[Any], size: Size = None, replace: bool = True, p: ArrayLike | None = None,
        axis: int = 0, shuffle: bool = True,
    ) -> Any: ...
    def choice(
        self, a: Any, size: Size = None, replace: bool = True, p: ArrayLike | None = None, axis: int = 0,
        shuffle: bool = True,
    ) -> Any:
        """A sample of the items of an array, or of the integers below a number.

        Parameters
        ----------
        a : int or array_like
            The population.
        size : int or tuple of ints, optional
            The shape of the draws.
        replace : bool, default True
            Whether an item may be drawn again.
        p : 1-D array_like, optional
            The probability of each item. By default they are equal.
        axis : int, default 0
            The axis along which the items lie.
        shuffle : bool, default True
            If false, a sample without replacement and without `p` is in the order of the population.

        Returns
        -------
        item or ndarray
            One item, if there is no `size`.

        Notes
        -----
        In C the indices are those of `lanerng_below_u64`, or with `p` of `lanerng_weighted`. Without replacement they
        are those of `lanerng_sample_distinct`, or with `p` of `lanerng_weighted_sample`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.choice(["heads", "tails"], 3, p=[1.0, 0.0]).tolist()
        ['heads', 'heads', 'heads']
        """
        population = _sequences.Population(a, axis)
        if replace:
            return population.take(_sequences.indices_with_replacement(self._state, population, size, p))
        return population.take(_sequences.indices_without_replacement(self._state, population, size, p, shuffle))

    def shuffle(self, x: NDArray[Any] | MutableSequence[Any], axis: int = 0) -> None:
        """Puts the items of a list or an array in a uniformly random order, in place.

        Parameters
        ----------
        x : ndarray or mutable sequence
            An array takes no other memory, and may be a mapped file.
        axis : int, default 0
            The axis along which the items lie.

        Notes
        -----
        In C: `lanerng_shuffle`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> cards = list(range(52))
        >>> rng.shuffle(cards)
        >>> sorted(cards) == list(range(52)) != cards
        True
        """
        _sequences.shuffle(self._state, x, axis)

    def permutation(self, x: ArrayLike, axis: int = 0) -> NDArray[Any]:
        """A shuffled copy of an array, or of the integers below a number.

        Parameters
        ----------
        x : int or array_like
            The items.
        axis : int, default 0
            The axis along which the items lie.

        Returns
        -------
        ndarray
            A new array.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> sorted(rng.permutation(4).tolist())
        [0, 1, 2, 3]
        """
        return _sequences.permutation(self._state, x, axis)

    def permuted(self, x: ArrayLike, *, axis: int | None = None, out: Out = None) -> NDArray[Any]:
        """An array in which each line along an axis has a shuffle of its own.

        Parameters
        ----------
        x : array_like
            The items.
        axis : int, optional
            Without it, all elements are shuffled as one line.
        out : ndarray, optional
            Where the result goes. If it is `x`, that is shuffled in place.

        Returns
        -------
        ndarray
            A new array, or `out`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.permuted([[1, 2, 3], [4, 5, 6]], axis=1).sum(axis=1).tolist()
        [6, 15]
        """
        return _sequences.permuted(self._state, x, axis, out)
