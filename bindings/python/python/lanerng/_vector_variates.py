"""Generated from src/distributions/vectors.toml by `make generate`. Do not edit."""

# The native `draw` gives a number or an array, so its type is `Any`. For vectors it is always an array.
# mypy: disable-error-code="no-any-return"

from typing import SupportsIndex, Unpack

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from ._arguments import LARGEST_LENGTH, as_reals, as_rows, whole
from ._batch import Batches, BatchOptions
from ._native import Law, State
from ._types import Counts, Origin, Out, Reals, Size

SPHERE = Law("sphere")
BALL = Law("ball")
ROTATION = Law("rotation")
MULTIVARIATE_NORMAL = Law("multivariate_normal")
DIRICHLET = Law("dirichlet")
MULTINOMIAL = Law("multinomial")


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


class VectorVariates:
    """The distributions of vectors, for `Generator`."""

    _state: State

    def sphere(self, dimension: SupportsIndex, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals:
        """A uniform point on the unit sphere: dimension 2 gives a circle.

        The components lie along the last axis. Its density is 1 over the area. In C: `lanerng_sphere_f64` and
        `lanerng_sphere_f32`.
        """
        return _sphere(self._state, dimension, size, dtype, out)

    def ball(self, dimension: SupportsIndex, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals:
        """A uniform point in the unit ball: dimension 2 gives a disc.

        The components lie along the last axis. Its density is 1 over the volume. In C: `lanerng_ball_f64` and
        `lanerng_ball_f32`.
        """
        return _ball(self._state, dimension, size, dtype, out)

    def rotation(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals:
        """A uniform rotation of space, as the four components of a unit quaternion.

        The components lie along the last axis. It is a point on the sphere of dimension 4. In C:
        `lanerng_rotation_f64` and `lanerng_rotation_f32`.
        """
        return _rotation(self._state, size, dtype, out)

    def multinomial(self, n: ArrayLike, pvals: ArrayLike, size: Size = None, out: Out = None) -> Counts:
        """A multinomial vector: how many of the trials end in each category.

        The components lie along the last axis. Its probability is `trials!` times the product of `p[i]^x[i] / x[i]!`,
        where p is `probabilities` over their sum. Here `trials` is `n`, and `probabilities` is `pvals`, of which the
        last takes what the others leave of 1. In C: `lanerng_multinomial_u64`.
        """
        return _multinomial(self._state, n, pvals, size, out)


class KeyedVectorVariates(Batches):
    """The distributions of vectors, for `Key`."""

    def sphere(
        self, dimension: SupportsIndex, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Reals:
        """A uniform point on the unit sphere: dimension 2 gives a circle.

        The components lie along the last axis. Its density is 1 over the area. In C: `lanerng_sphere_f64` and
        `lanerng_sphere_f32`.
        """
        batch = self._batch("sphere", **options)
        return _sphere(batch, dimension, size, dtype, out)

    def ball(
        self, dimension: SupportsIndex, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Reals:
        """A uniform point in the unit ball: dimension 2 gives a disc.

        The components lie along the last axis. Its density is 1 over the volume. In C: `lanerng_ball_f64` and
        `lanerng_ball_f32`.
        """
        batch = self._batch("ball", **options)
        return _ball(batch, dimension, size, dtype, out)

    def rotation(
        self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Reals:
        """A uniform rotation of space, as the four components of a unit quaternion.

        The components lie along the last axis. It is a point on the sphere of dimension 4. In C:
        `lanerng_rotation_f64` and `lanerng_rotation_f32`.
        """
        batch = self._batch("rotation", **options)
        return _rotation(batch, size, dtype, out)

    def multinomial(
        self, n: ArrayLike, pvals: ArrayLike, size: Size = None, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Counts:
        """A multinomial vector: how many of the trials end in each category.

        The components lie along the last axis. Its probability is `trials!` times the product of `p[i]^x[i] / x[i]!`,
        where p is `probabilities` over their sum. Here `trials` is `n`, and `probabilities` is `pvals`, of which the
        last takes what the others leave of 1. Each id may have its own `n` and `pvals`. In C:
        `lanerng_multinomial_u64`.
        """
        batch = self._batch("multinomial", **options)
        return _multinomial(batch, n, pvals, size, out)
