"""What `check_valid`, `tol` and `method` mean to `multivariate_normal`."""

import warnings
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._native import factor_any_matrix

DEFAULT_TOL = 1e-8
INVALID = "the covariance is not symmetric and positive semi-definite"

CheckValid: TypeAlias = Literal["warn", "raise", "ignore"]
Method: TypeAlias = Literal["svd", "eigh", "cholesky"]
# `check_valid`, `tol` and `method`. A class would add a tenth to the time of a small draw.
Check: TypeAlias = tuple[CheckValid, float, Method]


def _passes_numpys_test(covariance: NDArray[np.float64], tol: float, method: Method) -> bool:
    """LAPACK has a say only here, in the verdict, and none in the values."""
    if method == "eigh":
        return bool(np.linalg.eigvalsh(covariance)[0] >= -tol)
    _, singular_values, right = np.linalg.svd(covariance)
    return np.allclose(right.T * singular_values @ right, covariance, rtol=tol, atol=tol)


def _is_valid(covariance: NDArray[np.float64], tol: float, method: Method, is_valid_by_default: bool) -> bool:
    if tol == DEFAULT_TOL or (tol > DEFAULT_TOL and is_valid_by_default):
        return is_valid_by_default
    return _passes_numpys_test(covariance, tol, method)


def checked_factor(covariance: NDArray[np.float64], check: Check) -> NDArray[np.float64]:
    check_valid, tol, method = check
    if check_valid not in ("warn", "raise", "ignore"):
        raise ValueError("check_valid must be 'warn', 'raise' or 'ignore'")
    if method not in ("svd", "eigh", "cholesky"):
        raise ValueError("method must be 'svd', 'eigh' or 'cholesky'")
    if method != "svd":
        covariance = np.where(np.tri(len(covariance), dtype=bool), covariance, covariance.T)
    factor, is_valid_by_default = factor_any_matrix(covariance)
    if method == "cholesky":
        if not is_valid_by_default:
            raise np.linalg.LinAlgError(INVALID)
    elif check_valid != "ignore" and not _is_valid(covariance, tol, method, is_valid_by_default):
        if check_valid == "raise":
            raise ValueError(INVALID)
        # The frames are this one, that of `_vectors`, the method's and its caller's.
        warnings.warn(INVALID, RuntimeWarning, stacklevel=4)
    return factor
