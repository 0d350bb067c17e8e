"""Generated from src/distributions/vectors.toml by `make generate`. Do not edit."""

# The native `draw` gives a number or an array, so its type is `Any`. For vectors it is always an array.
# mypy: disable-error-code="no-any-return"

from __future__ import annotations

from typing import SupportsIndex, Unpack

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from ._arguments import LARGEST_LENGTH, as_integers, as_reals, as_rows, whole
from ._batch import Batches, BatchOptions
from ._native import Law, State
from ._types import Counts, Origin, Out, Reals, Size

SPHERE = Law("sphere")
BALL = Law("ball")
ROTATION = Law("rotation")
MULTIVARIATE_NORMAL = Law("multivariate_normal")
DIRICHLET = Law("dirichlet")
MULTINOMIAL = Law("multinomial")
MULTIVARIATE_HYPERGEOMETRIC = Law("multivariate_hypergeometric")


def _sphere(origin: Origin, dimension: SupportsIndex, size: Size, dtype: DTypeLike, out: Out) -> Reals:
    dimension = whole(dimension, "dimension", 1, LARGEST_LENGTH)
    return origin.draw(SPHERE, (dimension,), size, dtype, out, dimension)


def _ball(origin: Origin, dimension: SupportsIndex, size: Size, dtype: DTypeLike, out: Out) -> Reals:
    dimension = whole(dimension, "dimension", 1, LARGEST_LENGTH)
    return origin.draw(BALL, (dimension,), size, dtype, out, dimension)


def _rotation(origin: Origin, size: Size, dtype: DTypeLike, out: Out) -> Reals:
    return origin.draw(ROTATION, (), size, dtype, out, 4)


def _multinomial(origin: Origin, n: ArrayLike, pvals: ArrayLike, size: Size, out: Out) -> Counts:
    pvals = as_rows(as_reals(pvals, "pvals"), "pvals")
    return origin.draw(MULTINOMIAL, (n, pvals), size, None, out, pvals.shape[-1])


def _multivariate_hypergeometric(
    origin: Origin, colors: ArrayLike, nsample: ArrayLike, size: Size, method: str, out: Out,
) -> Counts:
    if method not in ["marginals", "count"]:
        raise ValueError("method must be 'marginals' or 'count'")
    colors = as_rows(as_integers(colors, "colors"), "colors")
    return origin.draw(MULTIVARIATE_HYPERGEOMETRIC, (nsample, colors), size, None, out, colors.shape[-1])


class VectorVariates:
    """The distributions of vectors, for `Generator`."""

    _state: State

    def sphere(self, dimension: SupportsIndex, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals:
        """A uniform point on the unit sphere: dimension 2 gives a circle.

        Parameters
        ----------
        dimension : int
            The number of components.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        ndarray
            The components lie along the last axis.

        Notes
        -----
        Its density is 1 over the area. Domain: dimension ≥ 1. In C: `lanerng_sphere_f64` and `lanerng_sphere_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.sphere(3, size=5).shape
        (5, 3)
        """
        return _sphere(self._state, dimension, size, dtype, out)

    def ball(self, dimension: SupportsIndex, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals:
        """A uniform point in the unit ball: dimension 2 gives a disc.

        Parameters
        ----------
        dimension : int
            The number of components.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        ndarray
            The components lie along the last axis.

        Notes
        -----
        Its density is 1 over the volume. Domain: dimension ≥ 1. In C: `lanerng_ball_f64` and `lanerng_ball_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.ball(3, size=5).shape
        (5, 3)
        """
        return _ball(self._state, dimension, size, dtype, out)

    def rotation(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals:
        """A uniform rotation of space, as the four components of a unit quaternion.

        Parameters
        ----------
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        ndarray
            The components lie along the last axis.

        Notes
        -----
        It is a point on the sphere of dimension 4. In C: `lanerng_rotation_f64` and `lanerng_rotation_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.rotation(size=5).shape
        (5, 4)
        """
        return _rotation(self._state, size, dtype, out)

    def multinomial(self, n: ArrayLike, pvals: ArrayLike, size: Size = None, out: Out = None) -> Counts:
        """A multinomial vector: how many of the trials end in each category.

        Parameters
        ----------
        n : int or array_like of ints
            The number of trials.
        pvals : array_like of floats
            The probability of each category, along the last axis.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        ndarray
            The components lie along the last axis.

        Notes
        -----
        Its probability is `trials!` times the product of `p[i]^x[i] / x[i]!`, where p is `probabilities` over their
        sum. Domain: any 64-bit number of trials; finite probabilities ≥ 0, one positive. Here `trials` is `n`, and
        `probabilities` is `pvals`, of which the last takes what the others leave of 1. In C:
        `lanerng_multinomial_u64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.multinomial(1000, [0.2, 0.3, 0.5], size=5).shape
        (5, 3)
        """
        return _multinomial(self._state, n, pvals, size, out)

    def multivariate_hypergeometric(
        self, colors: ArrayLike, nsample: ArrayLike, size: Size = None, method: str = "marginals", out: Out = None,
    ) -> Counts:
        """A multivariate hypergeometric vector: how many items of each colour are among `draws` that are drawn without
        replacement.

        Parameters
        ----------
        colors : array_like of ints
            The number of items of each colour, along the last axis.
        nsample : int or array_like of ints
            The number of items that are drawn.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        method : {'marginals', 'count'}, optional
            It is NumPy's, and no value depends on it.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        ndarray
            The components lie along the last axis.

        Notes
        -----
        Its probability is the product of `C(colours[i], x[i])`, over `C(sum of colours, draws)`. Domain: draws ≤ the
        sum of the colours < 2^64. Here `draws` is `nsample`, and `colours` is `colors`. In C:
        `lanerng_multivariate_hypergeometric_u64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.multivariate_hypergeometric([16, 8, 4], 6, size=5).shape
        (5, 3)
        """
        return _multivariate_hypergeometric(self._state, colors, nsample, size, method, out)


class KeyedVectorVariates(Batches):
    """The distributions of vectors, for `Key`."""

    def sphere(
        self, dimension: SupportsIndex, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Reals:
        """A uniform point on the unit sphere: dimension 2 gives a circle.

        Parameters
        ----------
        dimension : int
            The number of components.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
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
        Its density is 1 over the area. Domain: dimension ≥ 1. In C: `lanerng_sphere_f64` and `lanerng_sphere_f32`.

        Examples
        --------
        >>> key = lanerng.Key(42)
        >>> key.sphere(3, size=5).shape
        (5, 3)
        """
        batch = self._batch("sphere", **options)
        return _sphere(batch, dimension, size, dtype, out)

    def ball(
        self, dimension: SupportsIndex, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Reals:
        """A uniform point in the unit ball: dimension 2 gives a disc.

        Parameters
        ----------
        dimension : int
            The number of components.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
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
        Its density is 1 over the volume. Domain: dimension ≥ 1. In C: `lanerng_ball_f64` and `lanerng_ball_f32`.

        Examples
        --------
        >>> key = lanerng.Key(42)
        >>> key.ball(3, size=5).shape
        (5, 3)
        """
        batch = self._batch("ball", **options)
        return _ball(batch, dimension, size, dtype, out)

    def rotation(
        self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Reals:
        """A uniform rotation of space, as the four components of a unit quaternion.

        Parameters
        ----------
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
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
        It is a point on the sphere of dimension 4. In C: `lanerng_rotation_f64` and `lanerng_rotation_f32`.

        Examples
        --------
        >>> key = lanerng.Key(42)
        >>> key.rotation(size=5).shape
        (5, 4)
        """
        batch = self._batch("rotation", **options)
        return _rotation(batch, size, dtype, out)

    def multinomial(
        self, n: ArrayLike, pvals: ArrayLike, size: Size = None, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Counts:
        """A multinomial vector: how many of the trials end in each category.

        Parameters
        ----------
        n : int or array_like of ints
            The number of trials.
        pvals : array_like of floats
            The probability of each category, along the last axis.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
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
        Its probability is `trials!` times the product of `p[i]^x[i] / x[i]!`, where p is `probabilities` over their
        sum. Domain: any 64-bit number of trials; finite probabilities ≥ 0, one positive. Here `trials` is `n`, and
        `probabilities` is `pvals`, of which the last takes what the others leave of 1. Each id may have its own `n`
        and `pvals`. In C: `lanerng_multinomial_u64`.

        Examples
        --------
        >>> key = lanerng.Key(42)
        >>> key.multinomial(1000, [0.2, 0.3, 0.5], size=5).shape
        (5, 3)
        """
        batch = self._batch("multinomial", **options)
        return _multinomial(batch, n, pvals, size, out)

    def multivariate_hypergeometric(
        self, colors: ArrayLike, nsample: ArrayLike, size: Size = None, method: str = "marginals", out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Counts:
        """A multivariate hypergeometric vector: how many items of each colour are among `draws` that are drawn without
        replacement.

        Parameters
        ----------
        colors : array_like of ints
            The number of items of each colour, along the last axis.
        nsample : int or array_like of ints
            The number of items that are drawn.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        method : {'marginals', 'count'}, optional
            It is NumPy's, and no value depends on it.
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
        Its probability is the product of `C(colours[i], x[i])`, over `C(sum of colours, draws)`. Domain: draws ≤ the
        sum of the colours < 2^64. Here `draws` is `nsample`, and `colours` is `colors`. Each id may have its own
        `nsample` and `colors`. In C: `lanerng_multivariate_hypergeometric_u64`.

        Examples
        --------
        >>> key = lanerng.Key(42)
        >>> key.multivariate_hypergeometric([16, 8, 4], 6, size=5).shape
        (5, 3)
        """
        batch = self._batch("multivariate_hypergeometric", **options)
        return _multivariate_hypergeometric(batch, colors, nsample, size, method, out)
