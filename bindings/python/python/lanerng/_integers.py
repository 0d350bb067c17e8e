"""Uniform integers of any of NumPy's types."""

import functools
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._arguments import as_integers, within
from ._native import Law
from ._types import Origin, Out, Size

BETWEEN, BELOW_HIGH = Law("between"), Law("integers")
SCALARS = (int, np.integer)


class IntegerType(NamedTuple):
    least: int
    most: int
    # The library has no integers below 32 bits, so narrower ones are drawn as those.
    drawn_as: np.dtype[Any]


TYPES: dict[np.dtype[Any], IntegerType] = {
    np.dtype(code): IntegerType(np.iinfo(code).min, np.iinfo(code).max, np.dtype(code if code[1] in "48" else "i4"))
    for code in ("i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8")
} | {np.dtype(bool): IntegerType(0, 1, np.dtype("i4"))}


def _empty_range(endpoint: bool, has_low: bool) -> ValueError:
    if has_low:
        return ValueError(f"the range is empty: {'low > high' if endpoint else 'low >= high'}")
    return ValueError(f"the range is empty: {'high < 0' if endpoint else 'high <= 0'}")


def _ends(low: Any, high: Any, dtype: np.dtype[Any], endpoint: bool) -> tuple[Any, Any]:
    """The first and the last integer of each range."""
    least, most, drawn_as = TYPES[dtype]
    has_low, beyond = high is not None, 0 if endpoint else 1
    if not has_low:
        low, high = 0, low
    if isinstance(low, SCALARS) and isinstance(high, SCALARS) and least <= int(low) <= (last := int(high) - beyond) <= most:
        return low, last
    lows, highs = as_integers(low, "low"), as_integers(high, "high")
    if not within(lows, least, 2**64):
        raise ValueError(f"low is out of bounds for {dtype}")
    if not within(highs, -(2**64), most + beyond):
        raise ValueError(f"high is out of bounds for {dtype}")
    if not within(lows, least, most) or not within(highs, least + beyond, most + beyond):
        raise _empty_range(endpoint, has_low)
    # In unsigned or exact arithmetic, because an open end may be one past the type.
    wide = np.uint64 if highs.dtype.kind == "u" else object if highs.dtype.kind == "O" else np.int64
    if wide is np.uint64 and not within(highs, beyond, 2**64):
        wide = object
    lasts = np.asarray(highs.astype(wide) - beyond, dtype=wide).astype(drawn_as)
    firsts = lows.astype(drawn_as)
    if np.any(firsts > lasts):
        raise _empty_range(endpoint, has_low)
    return firsts, lasts


@functools.cache
def _checked_type(dtype: Any) -> np.dtype[Any]:
    checked: np.dtype[Any] = np.dtype(dtype)
    if not checked.isnative:
        raise ValueError("the dtype of integers must have the machine's byte order")
    if checked not in TYPES:
        raise TypeError(f"the dtype of integers must be an integer type or bool, not {checked}")
    return checked


def _check_narrow_output(out: NDArray[Any], dtype: np.dtype[Any]) -> None:
    if not isinstance(out, np.ndarray) or out.dtype != dtype:
        raise TypeError(f"out must be a NumPy array of {dtype}")
    if not out.flags.writeable:
        raise ValueError("out is read-only")


def integers(origin: Origin, low: Any, high: Any, size: Size, dtype: Any, endpoint: bool, out: Out) -> Any:
    if dtype is np.int64:
        # The usual call needs none of the conversions below. They also explain why a call is refused.
        try:
            drawn = origin.draw(BETWEEN if endpoint else BELOW_HIGH, (0, low) if high is None else (low, high), size, dtype, out)
            return np.int64(drawn) if type(drawn) is int else drawn
        except ValueError:
            pass
    checked = _checked_type(dtype)
    drawn_as = TYPES[checked].drawn_as
    try:
        ends = _ends(low, high, checked, endpoint)
    except ValueError:
        # As in NumPy, no integers can be drawn from any range.
        if size is None or 0 not in np.atleast_1d(np.asarray(size)):
            raise
        ends = 0, 0
    if out is not None and drawn_as != checked:
        _check_narrow_output(out, checked)
        out[...] = origin.draw(BETWEEN, ends, size, drawn_as, np.empty(out.shape, drawn_as))
        return out
    values = origin.draw(BETWEEN, ends, size, drawn_as, out)
    if type(values) is not int:
        return values if drawn_as == checked else values.astype(checked)
    # As in NumPy, Python's own types give Python's own values.
    if dtype is bool:
        return bool(values)
    return values if dtype is int else checked.type(values)
