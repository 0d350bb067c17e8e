"""The names that the annotations use."""

from collections.abc import Sequence
from typing import Any, SupportsIndex, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._native import KeyedIds, State

Size: TypeAlias = SupportsIndex | Sequence[SupportsIndex] | None
Out: TypeAlias = NDArray[Any] | None
Ids: TypeAlias = ArrayLike | range | None
Reals: TypeAlias = NDArray[np.floating[Any]]
Doubles: TypeAlias = NDArray[np.float64]
Float64: TypeAlias = type[np.float64]
Counts: TypeAlias = NDArray[np.int64]
Indices: TypeAlias = NDArray[np.intp]
Booleans: TypeAlias = NDArray[np.bool]
# Where the words of a draw come from.
Origin: TypeAlias = State | KeyedIds
