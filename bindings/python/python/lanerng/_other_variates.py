"""The distributions of `Generator` that are not generated from the tables."""

# A call with plain numbers and no size gives a number. It also fits the overloads for arrays, which come later.
# mypy: disable-error-code="overload-overlap"

from __future__ import annotations

from typing import Any, Literal, SupportsIndex, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from . import _vectors
from ._arguments import as_list
from ._covariances import DEFAULT_TOL, CheckValid, Method
from ._native import Law, State
from ._types import Doubles, Float64, Indices, Out, Reals, Size

RANDOM, STANDARD_EXPONENTIAL = Law("random"), Law("exponential")

ExponentialMethod: TypeAlias = Literal["zig", "inv"]


class OtherVariates:
    _state: State

    @overload
    def random(self, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def random(self, size: Size = None, dtype: Float64 = np.float64, out: Out = None) -> Doubles: ...
    @overload
    def random(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def random(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Uniform on [0, 1).

        Parameters
        ----------
        size : int or tuple of ints, optional
            The shape of the draws.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size`.

        Notes
        -----
        In C: `lanerng_f64` and `lanerng_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.random((2, 3)).shape
        (2, 3)
        """
        return self._state.draw(RANDOM, (), size, dtype, out)

    @overload
    def standard_exponential(
        self, size: None = None, dtype: DTypeLike = np.float64, method: ExponentialMethod = "zig", out: None = None
    ) -> float: ...
    @overload
    def standard_exponential(
        self, size: Size = None, dtype: Float64 = np.float64, method: ExponentialMethod = "zig", out: Out = None
    ) -> Doubles: ...
    @overload
    def standard_exponential(
        self, size: Size = None, dtype: DTypeLike = np.float64, method: ExponentialMethod = "zig", out: Out = None
    ) -> Reals: ...
    def standard_exponential(
        self, size: Size = None, dtype: DTypeLike = np.float64, method: ExponentialMethod = "zig", out: Out = None
    ) -> Any:
        """`exponential` with a scale of 1.

        Parameters
        ----------
        size : int or tuple of ints, optional
            The shape of the draws.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        method : {'zig', 'inv'}, optional
            It is NumPy's. Both give the same values, by inversion.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.standard_exponential(5).shape
        (5,)
        """
        if method not in ("zig", "inv"):
            raise ValueError("method must be 'zig' or 'inv'")
        return self._state.draw(STANDARD_EXPONENTIAL, (1.0,), size, dtype, out)

    def multivariate_normal(
        self,
        mean: ArrayLike,
        cov: ArrayLike,
        size: Size = None,
        check_valid: CheckValid = "warn",
        tol: float = DEFAULT_TOL,
        *,
        method: Method = "svd",
        out: Out = None,
    ) -> Doubles:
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

        Returns
        -------
        ndarray
            The components lie along the last axis.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.multivariate_normal([0, 0], [[1, 0.5], [0.5, 2]], size=5).shape
        (5, 2)
        """
        return _vectors.multivariate_normal(self._state, as_list(mean, "mean"), cov, (check_valid, tol, method), size, out)

    def dirichlet(self, alpha: ArrayLike, size: Size = None, out: Out = None) -> Doubles:
        """Shares that sum to 1, with a density in proportion to `prod(x ** (alpha - 1))`.

        Parameters
        ----------
        alpha : array_like of floats
            A shape for each share. One of 0 gets no share.
        size : int or tuple of ints, optional
            The shape of the draws.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        ndarray
            The components lie along the last axis.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.dirichlet([0.5, 2, 7], size=5).shape
        (5, 3)
        """
        return _vectors.dirichlet(self._state, as_list(alpha, "alpha"), size, out)

    def weighted_sample(self, weights: ArrayLike, k: SupportsIndex, size: Size = None, out: Out = None) -> Indices:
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

        Returns
        -------
        ndarray
            A sample lies along the last axis.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> sorted(rng.weighted_sample([3, 0, 1], 2).tolist())
        [0, 2]
        """
        return _vectors.weighted_sample(self._state, weights, k, size, out)

    def piecewise_constant(self, edges: ArrayLike, weights: ArrayLike, size: Size = None, out: Out = None) -> Any:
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

        Returns
        -------
        float or ndarray
            A number, if there is no `size`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.piecewise_constant([0, 1, 10], [3, 1], size=5).shape
        (5,)
        """
        return _vectors.piecewise_constant(self._state, edges, weights, size, out)

    def piecewise_linear(self, edges: ArrayLike, densities: ArrayLike, size: Size = None, out: Out = None) -> Any:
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

        Returns
        -------
        float or ndarray
            A number, if there is no `size`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.piecewise_linear([0, 1, 10], [0, 2, 1], size=5).shape
        (5,)
        """
        return _vectors.piecewise_linear(self._state, edges, densities, size, out)
