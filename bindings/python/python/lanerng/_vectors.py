"""The distributions of vectors, and those with an array of parameters, for a generator or a key."""

# The native `draw` gives a number or an array, so its type is `Any`. For vectors it is always an array.
# mypy: disable-error-code="no-any-return"

from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from ._arguments import as_list, as_reals, whole
from ._covariances import Check, checked_factor
from ._native import Law
from ._types import Counts, Indices, Origin, Out, Reals, Size

SPHERE, BALL, ROTATION = Law("sphere"), Law("ball"), Law("rotation")
MULTIVARIATE_NORMAL, DIRICHLET, MULTINOMIAL = Law("multivariate_normal"), Law("dirichlet"), Law("multinomial")
PIECEWISE_CONSTANT, PIECEWISE_LINEAR = Law("piecewise_constant"), Law("piecewise_linear")
WEIGHTED_SAMPLE = Law("weighted_sample")

LARGEST_LENGTH = int(np.iinfo(np.intp).max)


def _rows(value: ArrayLike, name: str) -> Any:
    """An array whose last axis holds the parameters of one vector."""
    array = as_reals(value, name)
    if array.ndim == 0:
        raise ValueError(f"{name} must be an array, not a single number")
    return array


def spherical(origin: Origin, law: Law, dimension: SupportsIndex, size: Size, dtype: DTypeLike, out: Out) -> Reals:
    components = whole(dimension, "dimension", 1, LARGEST_LENGTH)
    return origin.draw(law, (components,), size, dtype, out, components)


def rotation(origin: Origin, size: Size, dtype: DTypeLike, out: Out) -> Reals:
    return origin.draw(ROTATION, (), size, dtype, out, 4)


def multivariate_normal(origin: Origin, mean: ArrayLike, cov: ArrayLike, check: Check, size: Size, out: Out) -> Reals:
    means, covariance = _rows(mean, "mean"), as_reals(cov, "cov")
    dimension = means.shape[-1]
    if covariance.shape != (dimension, dimension):
        raise ValueError(f"cov must have the shape {(dimension, dimension)}, to suit the mean, not {covariance.shape}")
    return origin.draw(MULTIVARIATE_NORMAL, (means, checked_factor(covariance, check)), size, None, out, dimension)


def dirichlet(origin: Origin, alpha: ArrayLike, size: Size, out: Out) -> Reals:
    shapes = _rows(alpha, "alpha")
    if shapes.ndim > 1 or np.count_nonzero(shapes) in (0, shapes.size):
        return origin.draw(DIRICHLET, (shapes,), size, None, out, shapes.shape[-1])
    # As in NumPy, a shape of 0 gets no share.
    (kept,) = shapes.nonzero()
    room = None
    if out is not None:
        if not isinstance(out, np.ndarray) or out.dtype != np.float64:
            raise TypeError("out must be a NumPy array of float64")
        if out.shape[-1:] != shapes.shape or not out.flags.writeable:
            raise ValueError(f"out must be writeable, with a last axis of length {shapes.size}")
        room = np.empty((*out.shape[:-1], kept.size))
    shares = origin.draw(DIRICHLET, (shapes[kept],), size, None, room, kept.size)
    whole_vectors = np.empty((*shares.shape[:-1], shapes.size)) if out is None else out
    whole_vectors[...] = 0
    whole_vectors[..., kept] = shares
    return whole_vectors


def multinomial(origin: Origin, n: ArrayLike, pvals: ArrayLike, size: Size, out: Out) -> Counts:
    probabilities = _rows(pvals, "pvals")
    return origin.draw(MULTINOMIAL, (n, probabilities), size, None, out, probabilities.shape[-1])


def weighted_sample(origin: Origin, weights: ArrayLike, k: SupportsIndex, size: Size, out: Out) -> Indices:
    rows = _rows(weights, "weights")
    count = whole(k, "k", most=rows.shape[-1])
    return origin.draw(WEIGHTED_SAMPLE, (rows, count), size, None, out, count)


def piecewise_constant(origin: Origin, edges: ArrayLike, weights: ArrayLike, size: Size, out: Out) -> Any:
    return origin.draw(PIECEWISE_CONSTANT, (as_list(edges, "edges"), as_list(weights, "weights")), size, None, out)


def piecewise_linear(origin: Origin, edges: ArrayLike, densities: ArrayLike, size: Size, out: Out) -> Any:
    return origin.draw(PIECEWISE_LINEAR, (as_list(edges, "edges"), as_list(densities, "densities")), size, None, out)
