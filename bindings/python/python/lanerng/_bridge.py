"""The Brownian bridge."""

from __future__ import annotations

from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import FLOAT64, as_list, as_reals, output, whole
from ._native import BridgeTable
from ._types import Doubles, Out, Reals


class BrownianBridge:
    """Turns rows of standard normals into standard Brownian motions from 0 at time 0.

    The first normals of a row give the ends of the paths, the next their values at the middle one of the times, and so
    on by halves. That gives the best coordinates of `Sobol` points to the features that matter most.

    Parameters
    ----------
    times : array of floats
        Finite and increasing, from 0 up. A first time of 0 has the last normals of a row, which it does not use.
    factors : int, optional
        The number of independent motions. With it, results have a last axis of that length.

    Attributes
    ----------
    d : int
        The length of a row of normals: the number of times, times that of the factors.

    Examples
    --------
    >>> bridge = lanerng.BrownianBridge([0.25, 0.5, 1.0], factors=2)
    >>> bridge.paths(lanerng.Sobol(bridge.d, rng=42).normal(1024)).shape
    (1024, 3, 2)
    """

    def __init__(self, times: ArrayLike, factors: SupportsIndex | None = None) -> None:
        self.times: Doubles = as_list(times, "times").copy()
        self.times.flags.writeable = False
        self.factors = None if factors is None else whole(factors, "factors", 1, 2**32 - 1)
        self._table = BridgeTable(self.times, self.factors or 1)
        self.d = len(self.times) * (self.factors or 1)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.times, self.factors)

    def _transform(self, normals: ArrayLike, as_increments: bool, out: Out) -> Reals:
        is_single = getattr(normals, "dtype", None) == np.float32
        rows = as_reals(normals, "normals", np.dtype(np.float32) if is_single else FLOAT64)
        if rows.shape[-1:] != (self.d,):
            raise ValueError(f"normals must have a last axis of length {self.d}, but their shape is {rows.shape}")
        shape = rows.shape if self.factors is None else (*rows.shape[:-1], len(self.times), self.factors)
        result = output(out, shape, rows.dtype)
        self._table.write(rows, as_increments, is_single, result)
        return result

    def paths(self, normals: ArrayLike, *, out: Out = None) -> Reals:
        """The motions at the times.

        Parameters
        ----------
        normals : array of shape (..., d)
            Quasi-random or pseudo-random. The result is float32 if they are, and else float64.
        out : ndarray, optional
            An array in C's order to fill, in place of a new one. It may be `normals`.

        Returns
        -------
        ndarray
            Of shape `(..., len(times))`, or `(..., len(times), factors)`.

        Examples
        --------
        >>> lanerng.BrownianBridge([2.0, 4.0]).paths([1.0, 0.5]).tolist()
        [1.5, 2.0]
        """
        return self._transform(normals, False, out)

    def increments(self, normals: ArrayLike, *, out: Out = None) -> Reals:
        """The change of each motion since the time before.

        Parameters
        ----------
        normals : array of shape (..., d)
            As for `paths`.
        out : ndarray, optional
            As for `paths`.

        Returns
        -------
        ndarray
            Of the shape that `paths` gives.

        Examples
        --------
        >>> lanerng.BrownianBridge([2.0, 4.0]).increments([1.0, 0.5]).tolist()
        [1.5, 0.5]
        """
        return self._transform(normals, True, out)
