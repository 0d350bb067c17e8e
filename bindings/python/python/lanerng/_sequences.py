"""Choices, shuffles and permutations."""

import operator
from collections.abc import MutableSequence
from typing import Any

import numpy as np
from numpy.lib.array_utils import normalize_axis_index
from numpy.typing import ArrayLike, NDArray

from ._arguments import as_list
from ._integers import BETWEEN
from ._native import Law, State
from ._types import Counts, Origin, Out, Size
from ._vectors import WEIGHTED_SAMPLE

WEIGHTED = Law("weighted")


class Population:
    """What `choice` chooses from: the integers below a number, or the slices of an array along an axis."""

    def __init__(self, a: ArrayLike, axis: int) -> None:
        self.items: NDArray[Any] | None = None
        array = None if type(a) is int else np.asarray(a)
        if array is not None and array.ndim > 0:
            self.items, self.axis = array, normalize_axis_index(axis, array.ndim)
            self.count: int = array.shape[self.axis]
            return
        try:
            self.count = operator.index(a if array is None else array.item())
        except TypeError:
            raise ValueError(f"a must be a sequence or an integer, not {type(a).__name__}") from None
        if not 0 <= self.count <= 2**63:
            raise ValueError("a must be from 0 to 2**63")

    def probabilities(self, p: ArrayLike) -> NDArray[np.float64]:
        given = np.asarray(p)
        # None is a missing value, as it is to NumPy.
        probabilities = as_list(np.where(given == None, np.nan, given) if given.dtype.kind == "O" else given, "p")  # noqa: E711
        if probabilities.size != self.count:
            raise ValueError(f"p has {probabilities.size} probabilities, but a has {self.count} items")
        if self.count > 0 and not probabilities.min() >= 0:
            raise ValueError("p must hold no negative number and no NaN")
        precision = max(np.finfo(np.float64).eps, np.finfo(given.dtype).eps if given.dtype.kind == "f" else 0)
        if self.count > 0 and not abs(probabilities.sum() - 1) <= precision**0.5:
            raise ValueError("the probabilities p do not sum to 1")
        return probabilities

    def take(self, indices: Any) -> Any:
        if self.items is None:
            return indices
        if isinstance(indices, np.ndarray) and indices.ndim == 0 and self.items.ndim == 1:
            return self.items.take(indices.reshape(1)).reshape(())
        return self.items.take(indices, axis=self.axis)


def indices_with_replacement(origin: Origin, population: Population, size: Size, p: ArrayLike | None) -> Any:
    probabilities = None if p is None else population.probabilities(p)
    if population.count == 0:
        if size is None or np.empty(size, bool).size > 0:
            raise ValueError("a must not be empty, unless no samples are taken")
        return np.empty(size, np.int64)
    if probabilities is None:
        return origin.draw(BETWEEN, (0, population.count - 1), size, np.int64, None)
    return origin.draw(WEIGHTED, (probabilities,), size, None, None)


def indices_without_replacement(state: State, population: Population, size: Size, p: ArrayLike | None, shuffle: bool) -> Any:
    probabilities = None if p is None else population.probabilities(p)
    indices = np.empty(() if size is None else size, np.int64)
    in_turn = indices.reshape(-1)
    if in_turn.size > population.count:
        raise ValueError("the sample is larger than its population, and replace is False")
    if probabilities is None:
        state.sample_distinct(population.count, in_turn)
        if not shuffle:
            in_turn.sort()
    elif in_turn.size > 0:
        in_turn[:] = state.draw(WEIGHTED_SAMPLE, (probabilities, in_turn.size), None, None, None, in_turn.size)
    return int(indices) if size is None else indices


def order(state: State, length: int) -> Counts:
    """Where each item of a shuffle comes from."""
    indices = np.arange(length, dtype=np.int64)
    state.shuffle_slices(indices, 0)
    return indices


def _shuffle_array(state: State, x: NDArray[Any], axis: int) -> None:
    axis = normalize_axis_index(axis, x.ndim)
    if type(x).__setitem__ is np.ndarray.__setitem__:
        return state.shuffle_slices(x, axis)
    # A subclass such as a masked array keeps more than its memory.
    if not x.flags.writeable:
        raise ValueError("the array is read-only")
    x[...] = x.take(order(state, x.shape[axis]), axis=axis)


def shuffle(state: State, x: Any, axis: int) -> None:
    axis = operator.index(axis)
    # As in NumPy, an array without axes is a TypeError.
    len(x)
    if isinstance(x, np.ndarray):
        return _shuffle_array(state, x, axis)
    if axis != 0:
        raise NotImplementedError("only a NumPy array can be shuffled along another axis than 0")
    if type(x) is list:
        return state.shuffle_list(x)
    # The items of other containers may be views of one another, or have labels for indices.
    if not isinstance(x, MutableSequence):
        raise TypeError(f"shuffle needs a NumPy array or a mutable sequence, not {type(x).__name__}: use permutation")
    items = list(x)
    state.shuffle_list(items)
    for place, item in enumerate(items):
        x[place] = item


def permutation(state: State, x: ArrayLike, axis: int) -> NDArray[Any]:
    if isinstance(x, (int, np.integer)):
        if x < 0:
            raise ValueError("the length of a permutation must not be negative")
        return order(state, int(x))
    array = np.asarray(x)
    axis = normalize_axis_index(axis, array.ndim)
    if array.ndim > 1:
        return array.take(order(state, array.shape[axis]), axis=axis)
    shuffled = array.copy()
    state.shuffle_slices(shuffled, 0)
    return shuffled


def permuted(state: State, x: ArrayLike, axis: int | None, out: Out) -> NDArray[Any]:
    array = np.asarray(x)
    axis = None if axis is None else normalize_axis_index(axis, array.ndim)
    if out is None:
        out = array.copy(order="K")
    elif not isinstance(out, np.ndarray):
        raise TypeError(f"out must be a NumPy array, not {type(out).__name__}")
    elif not out.flags.writeable:
        raise ValueError("out is read-only")
    elif out.shape != array.shape:
        raise ValueError("out must have the same shape as x")
    elif not np.can_cast(array.dtype, out.dtype):
        raise TypeError(f"Cannot cast x from {array.dtype} to the type of out, {out.dtype}")
    else:
        out[...] = array
    state.shuffle_lines(out, axis)
    return out
