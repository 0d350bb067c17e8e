"""The methods with arrays of parameters that are not generated, for a generator or a key."""

# The native `draw` gives a number or an array, so its type is `Any`. For vectors it is always an array.
# mypy: disable-error-code="no-any-return"

from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import as_list, as_reals, as_rows, whole
from ._covariances import Check, checked_factor
from ._native import Law
from ._types import Doubles, Indices, Origin, Out, Size
from ._vector_variates import DIRICHLET, MULTIVARIATE_NORMAL

PIECEWISE_CONSTANT, PIECEWISE_LINEAR = Law("piecewise_constant"), Law("piecewise_linear")
WEIGHTED_SAMPLE = Law("weighted_sample")


def multivariate_normal(origin: Origin, mean: ArrayLike, cov: ArrayLike, check: Check, size: Size, out: Out) -> Doubles:
    means, covariance = as_rows(as_reals(mean, "mean"), "mean"), as_reals(cov, "cov")
    dimension = means.shape[-1]
    if covariance.shape != (dimension, dimension):
        raise ValueError(f"cov must have the shape {(dimension, dimension)}, to suit the mean, not {covariance.shape}")
    return origin.draw(MULTIVARIATE_NORMAL, (means, checked_factor(covariance, check)), size, None, out, dimension)


def dirichlet(origin: Origin, alpha: ArrayLike, size: Size, out: Out) -> Doubles:
    shapes = as_rows(as_reals(alpha, "alpha"), "alpha")
    if shapes.ndim > 1 or 0 < np.count_nonzero(shapes) == shapes.size:
        return origin.draw(DIRICHLET, (shapes,), size, None, out, shapes.shape[-1])
    # As in NumPy, a shape of 0 gets no share.
    (kept,) = shapes.nonzero()
    drawn_shapes = shapes[kept] if kept.size > 0 else np.ones(1)
    room = None
    if out is not None:
        if not isinstance(out, np.ndarray) or out.dtype != np.float64:
            raise TypeError("out must be a NumPy array of float64")
        if out.shape[-1:] != shapes.shape or not out.flags.writeable:
            raise ValueError(f"out must be writeable, with a last axis of length {shapes.size}")
        room = np.empty((*out.shape[:-1], drawn_shapes.size))
    shares = origin.draw(DIRICHLET, (drawn_shapes,), size, None, room, drawn_shapes.size)
    whole_vectors = np.empty((*shares.shape[:-1], shapes.size)) if out is None else out
    whole_vectors[...] = 0
    whole_vectors[..., kept] = shares[..., : kept.size]
    return whole_vectors


def weighted_sample(origin: Origin, weights: ArrayLike, k: SupportsIndex, size: Size, out: Out) -> Indices:
    rows = as_rows(as_reals(weights, "weights"), "weights")
    count = whole(k, "k", most=rows.shape[-1])
    return origin.draw(WEIGHTED_SAMPLE, (rows, count), size, None, out, count)


def piecewise_constant(origin: Origin, edges: ArrayLike, weights: ArrayLike, size: Size, out: Out) -> Any:
    return origin.draw(PIECEWISE_CONSTANT, (as_list(edges, "edges"), as_list(weights, "weights")), size, None, out)


def piecewise_linear(origin: Origin, edges: ArrayLike, densities: ArrayLike, size: Size, out: Out) -> Any:
    return origin.draw(PIECEWISE_LINEAR, (as_list(edges, "edges"), as_list(densities, "densities")), size, None, out)
