"""Checks and conversions of what users pass."""

import decimal
import math
import numbers
import operator
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ._native import from_floats

LARGEST_WORD = 2**64 - 1
LARGEST_LENGTH = int(np.iinfo(np.intp).max)
FLOAT64 = np.dtype(np.float64)
LIMITS = {code: (np.iinfo(code).min, np.iinfo(code).max) for code in np.typecodes["AllInteger"]}


def whole(value: Any, name: str, least: int = 0, most: int = LARGEST_WORD) -> int:
    """`value` as an `int`, if it is an integer from `least` to `most`."""
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {type(value).__name__}") from None
    if not least <= number <= most:
        raise ValueError(f"{name} must be from {least} to {most}")
    return number


def digits(number: int, bits: int) -> list[int]:
    """Those of a natural number in base `2**bits`, the lowest first. Zero has one."""
    count = max(1, -(-number.bit_length() // bits))
    return list(np.frombuffer(number.to_bytes(count * bits // 8, "little"), f"<u{bits // 8}").tolist())


def _numeric(value: Any, name: str) -> NDArray[Any]:
    if type(value) is not np.ndarray and isinstance(value, np.ndarray) and value.ndim == 0 and value.dtype.kind in "iuf":
        # As in NumPy, a subclass has its say in what number it is. One with a unit may refuse.
        value = float(value) if value.dtype.kind == "f" else int(value)
    try:
        array = np.asarray(value)
    except ValueError as error:
        raise ValueError(f"{name} is not an array of one shape: {error}") from None
    if array.dtype.kind == "c":
        raise TypeError(f"{name} must not be complex")
    if array.dtype.kind == "O":
        for item in array.flat:
            if not isinstance(item, numbers.Real | decimal.Decimal | np.bool):
                raise TypeError(f"{name} must hold real numbers, not {type(item).__name__}")
    elif array.dtype.kind not in "biuf":
        raise TypeError(f"{name} must hold real numbers, not {array.dtype}")
    return array


def as_reals(value: Any, name: str, dtype: np.dtype[Any] = FLOAT64) -> NDArray[Any]:
    if type(value) is np.ndarray and value.dtype is dtype:
        return value
    if type(value) is list and dtype is FLOAT64 and (floats := from_floats(value)) is not None:
        return floats
    array = _numeric(value, name)
    if array.dtype == dtype:
        return array
    try:
        # A number too large for the type becomes infinite, and the distribution then refuses it by name.
        with np.errstate(all="ignore"):
            return array.astype(dtype)
    except OverflowError:
        raise ValueError(f"{name} is too large for a float") from None


def as_integers(value: Any, name: str) -> NDArray[Any]:
    """An array of some integer type, or of Python's `int`s. Whole floats, such as 1e6, count as integers."""
    array = _numeric(value, name)
    if array.dtype.kind in "iu":
        return array
    if array.dtype.kind == "b":
        return array.astype(np.uint8)
    if array.dtype.kind == "f":
        if np.all(abs(array) < np.float64(2**53)) and np.all(array == np.floor(array)):
            return array.astype(np.int64)
        # NumPy makes floats of a list that no one integer type holds, and so rounds it.
        array = np.asarray(value, dtype=object)
    try:
        exact = [int(item) for item in array.flat]
    except (OverflowError, ValueError):
        raise ValueError(f"{name} must be finite") from None
    if exact != list(array.flat):
        raise ValueError(f"{name} must be a whole number")
    return np.array(exact, dtype=object).reshape(array.shape)


def within(array: NDArray[Any], least: int, most: int) -> bool:
    """Whether all of an array from `as_integers` is from `least` to `most`. It reads no more than it must."""
    if array.size == 0:
        return True
    lowest, highest = LIMITS.get(array.dtype.char, (-math.inf, math.inf))
    return (least <= lowest or least <= int(array.min())) and (highest <= most or int(array.max()) <= most)


def as_array(value: Any, name: str, dtype: np.dtype[Any], limits: tuple[int, int] | None, rank: int) -> NDArray[Any]:
    """A parameter as the native part reads it: of `dtype`, within the `limits` of an integer, and of at least `rank` axes."""
    array = as_reals(value, name, dtype) if limits is None else as_integers(value, name)
    if limits is not None and not within(array, *limits):
        raise ValueError(f"{name} must be from {limits[0]} to {limits[1]}")
    if array.ndim < rank:
        raise ValueError(f"{name} must be an array, not a single number")
    return array.astype(dtype, copy=False)


def as_rows(array: NDArray[Any], name: str) -> NDArray[Any]:
    """`array`, if it has a last axis to hold the parameters of one vector."""
    if array.ndim == 0:
        raise ValueError(f"{name} must be an array, not a single number")
    return array


def as_list(value: Any, name: str) -> NDArray[np.float64]:
    """A parameter that must have exactly one axis."""
    array = as_reals(value, name)
    if array.ndim != 1:
        raise ValueError(f"{name} must have one dimension, not {array.ndim}")
    return array


def output(out: Any, shape: tuple[int, ...], dtype: DTypeLike | None) -> NDArray[Any]:
    """The caller's `out`, or else a new array, for rows of floats."""
    if out is not None and not isinstance(out, np.ndarray):
        raise TypeError(f"out must be a NumPy array, not {type(out).__name__}")
    wanted = np.dtype(getattr(out, "dtype", FLOAT64) if dtype is None else dtype)
    if wanted not in (FLOAT64, np.float32):
        raise TypeError(f"the dtype must be float64 or float32, not {wanted}")
    if out is None:
        return np.empty(shape, wanted)
    if out.dtype != wanted:
        raise TypeError(f"out holds {out.dtype}, but the dtype of the result is {wanted}")
    if out.shape != shape or not out.flags.c_contiguous:
        raise ValueError(f"out must have the shape {shape}, and be contiguous in C's order")
    return out
