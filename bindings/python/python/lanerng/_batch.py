"""The ids, the width and the threads of a keyed draw."""

from typing import SupportsIndex, TypedDict

import numpy as np

from ._arguments import LARGEST_LENGTH, LARGEST_WORD, as_integers, whole, within
from ._native import KeyedIds, Purpose
from ._types import Ids

LARGEST_WIDTH = 2**16


class BatchOptions(TypedDict, total=False):
    """The keywords that every method of a `Key` takes."""

    ids: Ids
    width: SupportsIndex | None
    threads: SupportsIndex


class Batches:
    """The part of a `Key` that all its methods draw through."""

    _words: tuple[int, int, int]
    _purpose: Purpose

    def _batch(
        self, method: str, /, ids: Ids = None, width: SupportsIndex | None = None, threads: SupportsIndex = 1
    ) -> KeyedIds:
        request = self._words, self._purpose, method
        width = None if width is None else whole(width, "width", 1, LARGEST_WIDTH)
        threads = whole(threads, "threads", 1, LARGEST_LENGTH)
        if ids is None:
            return KeyedIds(request, 0, None, None, width, threads)
        if isinstance(ids, range):
            count = whole(max(0, -((ids.start - ids.stop) // ids.step)), "the number of ids", most=LARGEST_LENGTH)
            if ids.step == 1:
                return KeyedIds(request, whole(ids.start, "the first id"), count, None, width, threads)
        if getattr(ids, "dtype", None) == np.bool:
            raise TypeError("ids must be integers, not a mask: see numpy.flatnonzero")
        listed = as_integers(ids, "ids")
        if not within(listed, 0, LARGEST_WORD):
            raise ValueError("ids must be from 0 to 2**64 - 1")
        is_narrow = listed.dtype.kind != "O" and listed.itemsize <= 4
        unsigned = np.dtype(np.uint32 if is_narrow else np.uint64)
        has_same_bits = listed.dtype.kind != "O" and listed.dtype.isnative and listed.itemsize == unsigned.itemsize
        return KeyedIds(request, 0, None, listed.view(unsigned) if has_same_bits else listed.astype(unsigned), width, threads)
