"""Sobol' points, with the interface of SciPy's engines."""

from __future__ import annotations

import functools
import sys
import threading
import warnings
from typing import Any, Literal, Self, SupportsIndex, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._arguments import as_integers, output, whole, within
from ._generator import default_rng
from ._key import Key
from ._native import SobolTable
from ._seeds import Seed
from ._types import Out, Reals

Scrambler: TypeAlias = Seed | Key | np.random.Generator | np.random.BitGenerator | np.random.RandomState
BITS = 32
UNBALANCED = "The balance properties of Sobol' points require n to be a power of 2."


def _key_of(rng: Scrambler) -> Key:
    if isinstance(rng, Key):
        return rng
    if isinstance(rng, int | np.integer) and 0 <= int(rng) < 2**64:
        return Key(rng)
    if isinstance(rng, np.random.BitGenerator):
        rng = np.random.Generator(rng)
    source = rng if isinstance(rng, np.random.Generator | np.random.RandomState) else default_rng(rng)
    return Key.from_words(np.frombuffer(source.bytes(12), "<u4"))


class Sobol:
    """Scrambled Sobol' points, for integrals that converge faster than with random numbers.

    It stands in for `scipy.stats.qmc.Sobol`, also as the engine of SciPy's functions. Take the first 2**m points. Later
    blocks are not independent of them: for an error bar, make replicates with the children of a key. Threads may share
    an engine, and each call is one unbroken piece of its sequence.

    Parameters
    ----------
    d : int
        The dimension, from 1 to 21,201.
    scramble : bool, optional
        Without a scramble the points are SciPy's, and point 0 is all zeros. With one, no coordinate is 0 or 1.
    rng : int, Key, generator or any seed, optional
        An integer below 2**64 stands for `Key(rng)`. A generator gives its next 12 bytes as the key.
    bits : int, optional
        The sequence ends after 2**bits points, and after 2**32 at most. Coordinates always have 32 bits.
    optimization : "random-cd" or "lloyd", optional
        Has SciPy rework each sample of `random`.
    seed : optional
        SciPy's older name for `rng`.

    Attributes
    ----------
    key : Key or None
        What repeats the scramble, in any language.
    num_generated : int
        The index of the next point.

    Examples
    --------
    >>> key = lanerng.Key(42)
    >>> means = [lanerng.Sobol(3, rng=key.child(i)).random_base2(10).prod(axis=1).mean() for i in range(16)]
    >>> print(f"{np.mean(means):.3f}")
    0.125
    """

    MAXDIM = 21201

    def __init__(
        self,
        d: SupportsIndex,
        scramble: bool = True,
        rng: Scrambler = None,
        *,
        bits: SupportsIndex | None = None,
        optimization: Literal["random-cd", "lloyd"] | None = None,
        seed: Scrambler = None,
    ) -> None:
        if rng is not None and seed is not None:
            raise TypeError("give rng or seed, not both")
        self.d, self.scramble = whole(d, "d", 1, self.MAXDIM), bool(scramble)
        self.bits = BITS if bits is None else min(whole(bits, "bits", most=64), BITS)
        self.maxn: int = 2**self.bits
        if optimization is not None and str(optimization).lower() not in ("random-cd", "lloyd"):
            raise ValueError(f"optimization must be 'random-cd', 'lloyd' or None, not {optimization!r}")
        self._optimization = optimization
        self._key = _key_of(seed if rng is None else rng) if self.scramble or optimization else Key(0)
        self._key._purpose.claim("Sobol")
        self.num_generated = 0
        self._make_table()

    def _make_table(self) -> None:
        self._table, self._lock = SobolTable(self.d, self._key.words if self.scramble else None), threading.Lock()

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name not in ("_table", "_lock")}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._make_table()

    def __repr__(self) -> str:
        return f"Sobol({self.d}, rng={self._key})" if self.scramble else f"Sobol({self.d}, scramble=False)"

    @property
    def key(self) -> Key | None:
        return self._key if self.scramble else None

    def _end_after(self, count: int) -> int:
        if self.num_generated + count > self.maxn:
            raise ValueError(
                f"At most 2**{self.bits}={self.maxn} distinct points can be generated, and {self.num_generated} have been. "
                f"For {count} more, take another replicate."
            )
        return self.num_generated + count

    def _next(self, n: SupportsIndex, are_normal: bool, dtype: DTypeLike | None, out: Out) -> Reals:
        count = whole(n, "n")
        with self._lock:
            first, end = self.num_generated, self._end_after(count)
            points = output(out, (count, self.d), dtype)
            if first == 0 and count & (count - 1):
                warnings.warn(UNBALANCED, stacklevel=3)
            self._table.write(first, are_normal, points.itemsize == 4, points)
            self.num_generated = end
        return points

    def random(self, n: SupportsIndex = 1, *, workers: int = 1, dtype: DTypeLike | None = None, out: Out = None) -> Reals:
        """The next points, in the unit cube.

        Parameters
        ----------
        n : int, optional
            How many. A first call warns unless it is a power of 2.
        workers : int, optional
            Ignored, as in SciPy.
        dtype : dtype, optional
            float64 or float32. The default is that of `out`, or else float64.
        out : ndarray, optional
            An array in C's order to fill, in place of a new one.

        Returns
        -------
        ndarray
            Of shape `(n, d)`.

        Examples
        --------
        >>> lanerng.Sobol(2, scramble=False).random(4).tolist()
        [[0.0, 0.0], [0.5, 0.5], [0.75, 0.25], [0.25, 0.75]]
        """
        points = self._next(n, False, dtype, out)
        if self._optimization is not None:
            points[...] = self._optimized(points)
        return points

    def normal(self, n: SupportsIndex = 1, *, dtype: DTypeLike | None = None, out: Out = None) -> Reals:
        """The next points, as standard normals: the quantiles of the middles of their cells, which are finite.

        Parameters
        ----------
        n : int, optional
            How many.
        dtype : dtype, optional
            As for `random`.
        out : ndarray, optional
            As for `random`.

        Returns
        -------
        ndarray
            Of shape `(n, d)`.

        Examples
        --------
        >>> print(f"{lanerng.Sobol(5, rng=42).normal(4096).std():.2f}")
        1.00
        """
        return self._next(n, True, dtype, out)

    def random_base2(self, m: SupportsIndex) -> Reals:
        """The next 2**m points, if the number drawn is then a power of 2.

        Parameters
        ----------
        m : int
            The logarithm of their number.

        Returns
        -------
        ndarray
            Of shape `(2**m, d)`.

        Examples
        --------
        >>> lanerng.Sobol(3, rng=42).random_base2(4).shape
        (16, 3)
        """
        count = 2 ** whole(m, "m", most=BITS)
        if (self.num_generated + count).bit_count() != 1:
            raise ValueError(f"{UNBALANCED} {self.num_generated} have been generated. To add {count} all the same, call random.")
        return self.random(count)

    def integers(
        self,
        l_bounds: ArrayLike,
        *,
        u_bounds: ArrayLike | None = None,
        n: SupportsIndex = 1,
        endpoint: bool = False,
        workers: int = 1,
    ) -> NDArray[np.int64]:
        """The next points, scaled to ranges of integers. A coordinate takes at most 2**32 different values.

        Parameters
        ----------
        l_bounds : int or array of d ints
            The lowest values. Without `u_bounds` they are the upper bounds, and the lowest are 0.
        u_bounds : int or array of d ints, optional
            One above the highest values.
        n : int, optional
            How many.
        endpoint : bool, optional
            Whether the upper bounds are included.
        workers : int, optional
            Ignored, as in SciPy.

        Returns
        -------
        ndarray
            Of shape `(n, d)`.

        Examples
        --------
        >>> sorted(lanerng.Sobol(1, rng=42).integers(4, n=4).ravel().tolist())
        [0, 1, 2, 3]
        """
        bounds = (0, l_bounds) if u_bounds is None else (l_bounds, u_bounds)
        low, high = (as_integers(bound, "a bound") for bound in bounds)
        if not all(within(bound, -(2**63), 2**63 - 1) and bound.shape in ((), (1,), (self.d,)) for bound in (low, high)):
            raise ValueError(f"a bound must be one integer of 64 bits, or {self.d} of them")
        sizes = np.atleast_1d(high).astype(object) - low.astype(object) + bool(endpoint)
        if np.any(sizes < 1):
            raise ValueError("the lower bounds must be below the upper bounds")
        offsets = (self.random(n) * sizes.astype(np.float64)).astype(np.uint64)
        drawn: NDArray[np.int64] = np.minimum(offsets, (sizes - 1).astype(np.uint64)).view(np.int64) + low.astype(np.int64)
        return drawn

    def fast_forward(self, n: SupportsIndex) -> Self:
        """Skips points, in constant time.

        Parameters
        ----------
        n : int
            How many.

        Returns
        -------
        Sobol
            This engine.

        Examples
        --------
        >>> lanerng.Sobol(2, scramble=False).fast_forward(2).random().tolist()
        [[0.75, 0.25]]
        """
        with self._lock:
            self.num_generated = self._end_after(whole(n, "n"))
        return self

    def reset(self) -> Self:
        """Goes back to point 0, with the same scramble.

        Returns
        -------
        Sobol
            This engine.

        Examples
        --------
        >>> engine = lanerng.Sobol(2)
        >>> bool((engine.random(4) == engine.reset().random(4)).all())
        True
        """
        with self._lock:
            self.num_generated = 0
            vars(self).pop("rng", None)
        return self

    # What follows serves SciPy's functions, which make replicates of an engine.

    @property  # type: ignore[misc]
    def __class__(self) -> type[Self]:
        """`isinstance` asks for this. So the class passes for a `QMCEngine` once SciPy is loaded, and need not load it."""
        if engine := getattr(sys.modules.get("scipy.stats.qmc"), "QMCEngine", None):
            engine.register(Sobol)
        return type(self)

    @functools.cached_property
    def rng(self) -> np.random.Generator:
        return np.random.default_rng(self._key.words)

    @property
    def _init_quad(self) -> dict[str, Any]:
        return {"d": self.d, "bits": self.bits, "optimization": self._optimization}

    def _optimized(self, points: Reals) -> Any:
        from scipy.stats import qmc

        class Given(qmc.QMCEngine):  # type: ignore[misc, unused-ignore]
            def __init__(self, **options: Any) -> None:
                super().__init__(points.shape[1], **options)

            def _random(self, n: int = 1, *, workers: int = 1) -> Reals:
                return points.astype(np.float64)

        return Given(optimization=self._optimization, seed=self.rng).random(len(points))
