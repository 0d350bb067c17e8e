"""Generated from src/distributions/table.toml by `make generate`. Do not edit."""

# mypy: disable-error-code="overload-overlap"

from __future__ import annotations

from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from ._native import Law, State
from ._types import Booleans, Counts, Doubles, Float64, Out, Reals, Size

UNIFORM = Law("uniform")
OPEN_UNIT = Law("open_unit")
NORMAL = Law("normal")
STANDARD_NORMAL = Law("standard_normal")
NORMAL_INVERSE = Law("normal_inverse")
LOGNORMAL = Law("lognormal")
EXPONENTIAL = Law("exponential")
GAMMA = Law("gamma")
STANDARD_GAMMA = Law("standard_gamma")
CHISQUARE = Law("chisquare")
WEIBULL = Law("weibull")
BETA = Law("beta")
STANDARD_T = Law("standard_t")
TRUNCATED_NORMAL = Law("truncated_normal")
CAUCHY = Law("cauchy")
STANDARD_CAUCHY = Law("standard_cauchy")
GUMBEL = Law("gumbel")
LAPLACE = Law("laplace")
LOGISTIC = Law("logistic")
CLASSICAL_PARETO = Law("classical_pareto")
PARETO = Law("pareto")
RAYLEIGH = Law("rayleigh")
TRIANGULAR = Law("triangular")
VONMISES = Law("vonmises")
WALD = Law("wald")
F = Law("f")
NONCENTRAL_CHISQUARE = Law("noncentral_chisquare")
NONCENTRAL_F = Law("noncentral_f")
POWER = Law("power")
BERNOULLI = Law("bernoulli")
POISSON = Law("poisson")
BINOMIAL = Law("binomial")
GEOMETRIC = Law("geometric")
NEGATIVE_BINOMIAL = Law("negative_binomial")
HYPERGEOMETRIC = Law("hypergeometric")
LOGSERIES = Law("logseries")
ZIPF = Law("zipf")


class Variates:
    """The distributions of one number, for `Generator`."""

    _state: State

    @overload
    def uniform(
        self, low: float = 0.0, high: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def uniform(
        self, low: ArrayLike = 0.0, high: ArrayLike = 1.0, size: Size = None, dtype: Float64 = np.float64, out: Out = None,
    ) -> Doubles: ...
    @overload
    def uniform(
        self, low: ArrayLike = 0.0, high: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def uniform(
        self, low: ArrayLike = 0.0, high: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Uniform on [low, high).

        Parameters
        ----------
        low : float or array_like of floats, default 0.0
            The lower bound.
        high : float or array_like of floats, default 1.0
            The upper bound.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `1 / (high - low)`. Domain: finite low < high. In C: `lanerng_uniform_f64` and
        `lanerng_uniform_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.uniform(-1.0, 1.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(UNIFORM, (low, high), size, dtype, out)

    @overload
    def open_unit(self, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def open_unit(self, size: Size = None, dtype: Float64 = np.float64, out: Out = None) -> Doubles: ...
    @overload
    def open_unit(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def open_unit(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Uniform on (0, 1).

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
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is 1. In C: `lanerng_open_unit_f64` and `lanerng_open_unit_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.open_unit(size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(OPEN_UNIT, (), size, dtype, out)

    @overload
    def normal(
        self, loc: float = 0.0, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def normal(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: Float64 = np.float64, out: Out = None,
    ) -> Doubles: ...
    @overload
    def normal(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def normal(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Normal, by Box-Muller.

        Parameters
        ----------
        loc : float or array_like of floats, default 0.0
            The mean.
        scale : float or array_like of floats, default 1.0
            The standard deviation.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where `z = (x - mean) / sd`. Domain: sd ≥ 0. Here `mean` is
        `loc`, and `sd` is `scale`. In C: `lanerng_normal_f64` and `lanerng_normal_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.normal(0.0, 1.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(NORMAL, (loc, scale), size, dtype, out)

    @overload
    def standard_normal(self, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def standard_normal(self, size: Size = None, dtype: Float64 = np.float64, out: Out = None) -> Doubles: ...
    @overload
    def standard_normal(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def standard_normal(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Normal, by Box-Muller.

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
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where `z = (x - mean) / sd`. Domain: sd ≥ 0. Here `mean` is
        0.0, and `sd` is 1.0. In C: `lanerng_normal_f64` and `lanerng_normal_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.standard_normal(size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(STANDARD_NORMAL, (0.0, 1.0), size, dtype, out)

    @overload
    def normal_inverse(
        self, loc: float = 0.0, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def normal_inverse(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: Float64 = np.float64, out: Out = None,
    ) -> Doubles: ...
    @overload
    def normal_inverse(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def normal_inverse(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Normal, by inversion: one word each, and monotone in it.

        Parameters
        ----------
        loc : float or array_like of floats, default 0.0
            The mean.
        scale : float or array_like of floats, default 1.0
            The standard deviation.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where `z = (x - mean) / sd`. Domain: sd ≥ 0. Here `mean` is
        `loc`, and `sd` is `scale`. In C: `lanerng_normal_inverse_f64` and `lanerng_normal_inverse_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.normal_inverse(0.0, 1.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(NORMAL_INVERSE, (loc, scale), size, dtype, out)

    @overload
    def lognormal(
        self, mean: float = 0.0, sigma: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def lognormal(
        self, mean: ArrayLike = 0.0, sigma: ArrayLike = 1.0,
        size: Size = None, dtype: Float64 = np.float64, out: Out = None,
    ) -> Doubles: ...
    @overload
    def lognormal(
        self, mean: ArrayLike = 0.0, sigma: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def lognormal(
        self, mean: ArrayLike = 0.0, sigma: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """The exponential of a normal with this mean and standard deviation.

        Parameters
        ----------
        mean : float or array_like of floats, default 0.0
            The mean of the logarithm.
        sigma : float or array_like of floats, default 1.0
            The standard deviation of the logarithm.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `exp(-z^2 / 2) / (x sd sqrt(2 pi))` for x > 0, where `z = (ln x - mean) / sd`. Domain: the mean
        and sd of the logarithm. Here `sd` is `sigma`. In C: `lanerng_lognormal_f64` and `lanerng_lognormal_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.lognormal(0.0, 0.25, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(LOGNORMAL, (mean, sigma), size, dtype, out)

    @overload
    def exponential(self, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def exponential(
        self, scale: ArrayLike = 1.0, size: Size = None, dtype: Float64 = np.float64, out: Out = None,
    ) -> Doubles: ...
    @overload
    def exponential(
        self, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def exponential(self, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Exponential, by inversion.

        Parameters
        ----------
        scale : float or array_like of floats, default 1.0
            The mean, which is 1 over the rate.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `rate exp(-rate x)` for x > 0. Domain: rate > 0. Here `rate` is `1 / scale`. In C:
        `lanerng_exponential_f64` and `lanerng_exponential_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.exponential(2.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(EXPONENTIAL, (scale,), size, dtype, out)

    @overload
    def gamma(
        self, shape: float, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def gamma(
        self, shape: ArrayLike, scale: ArrayLike = 1.0, size: Size = None, dtype: Float64 = np.float64, out: Out = None,
    ) -> Doubles: ...
    @overload
    def gamma(
        self, shape: ArrayLike, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def gamma(
        self, shape: ArrayLike, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Gamma, with mean `shape * scale`.

        Parameters
        ----------
        shape : float or array_like of floats
            The shape.
        scale : float or array_like of floats, default 1.0
            The scale.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `x^(shape - 1) exp(-x / scale) / (Gamma(shape) scale^shape)` for x > 0. Domain: shape, scale >
        0. In C: `lanerng_gamma_f64` and `lanerng_gamma_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.gamma(2.5, 1.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(GAMMA, (shape, scale), size, dtype, out)

    @overload
    def standard_gamma(self, shape: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def standard_gamma(self, shape: ArrayLike, size: Size = None, dtype: Float64 = np.float64, out: Out = None) -> Doubles: ...
    @overload
    def standard_gamma(self, shape: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def standard_gamma(self, shape: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Gamma, with mean `shape * scale`.

        Parameters
        ----------
        shape : float or array_like of floats
            The shape.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `x^(shape - 1) exp(-x / scale) / (Gamma(shape) scale^shape)` for x > 0. Domain: shape, scale >
        0. Here `scale` is 1.0. In C: `lanerng_gamma_f64` and `lanerng_gamma_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.standard_gamma(2.5, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(STANDARD_GAMMA, (shape, 1.0), size, dtype, out)

    @overload
    def chisquare(self, df: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def chisquare(self, df: ArrayLike, size: Size = None, dtype: Float64 = np.float64, out: Out = None) -> Doubles: ...
    @overload
    def chisquare(self, df: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def chisquare(self, df: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Chi-squared.

        Parameters
        ----------
        df : float or array_like of floats
            The degrees of freedom.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `x^(k - 1) exp(-x / 2) / (Gamma(k) 2^k)` for x > 0, where `k = freedom / 2`. Domain: degrees of
        freedom > 0. Here `freedom` is `df`. In C: `lanerng_chi_squared_f64` and `lanerng_chi_squared_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.chisquare(3.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(CHISQUARE, (df,), size, dtype, out)

    @overload
    def weibull(
        self, a: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None, *, scale: float = 1.0,
    ) -> float: ...
    @overload
    def weibull(
        self, a: ArrayLike, size: Size = None, dtype: Float64 = np.float64, out: Out = None, *, scale: ArrayLike = 1.0,
    ) -> Doubles: ...
    @overload
    def weibull(
        self, a: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, *, scale: ArrayLike = 1.0,
    ) -> Reals: ...
    def weibull(
        self, a: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, *, scale: ArrayLike = 1.0,
    ) -> Any:
        """Weibull, by inversion.

        Parameters
        ----------
        a : float or array_like of floats
            The shape.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.
        scale : float or array_like of floats, default 1.0
            The scale.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `(shape / scale) z^(shape - 1) exp(-z^shape)` for x > 0, where `z = x / scale`. Domain: shape,
        scale > 0. Here `shape` is `a`. In C: `lanerng_weibull_f64` and `lanerng_weibull_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.weibull(1.5, scale=2.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(WEIBULL, (a, scale), size, dtype, out)

    @overload
    def beta(self, a: float, b: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def beta(
        self, a: ArrayLike, b: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Doubles: ...
    def beta(self, a: ArrayLike, b: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Beta on (0, 1).

        Parameters
        ----------
        a : float or array_like of floats
            The first shape.
        b : float or array_like of floats
            The second shape.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `x^(a - 1) (1 - x)^(b - 1) / B(a, b)`. Domain: a, b > 0. In C: `lanerng_beta_f64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.beta(2.0, 5.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(BETA, (a, b), size, dtype, out)

    @overload
    def standard_t(self, df: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def standard_t(self, df: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Doubles: ...
    def standard_t(self, df: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Student's t.

        Parameters
        ----------
        df : float or array_like of floats
            The degrees of freedom.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `(1 + x^2 / n)^(-(n + 1) / 2) / (sqrt(n) B(1 / 2, n / 2))`, where `n = freedom`. Domain: degrees
        of freedom > 0. Here `freedom` is `df`. In C: `lanerng_student_t_f64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.standard_t(5.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(STANDARD_T, (df,), size, dtype, out)

    @overload
    def truncated_normal(
        self, loc: float = 0.0, scale: float = 1.0, low: float = -np.inf, high: float = np.inf,
        size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def truncated_normal(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, low: ArrayLike = -np.inf, high: ArrayLike = np.inf,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Doubles: ...
    def truncated_normal(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, low: ArrayLike = -np.inf, high: ArrayLike = np.inf,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """A normal that is restricted to the interval from `low` to `high`, either of which may be infinite.

        Parameters
        ----------
        loc : float or array_like of floats, default 0.0
            The mean before truncation.
        scale : float or array_like of floats, default 1.0
            The standard deviation before truncation.
        low : float or array_like of floats, default -np.inf
            The lower bound.
        high : float or array_like of floats, default np.inf
            The upper bound.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is that of `normal(mean, sd)` in the interval, over the normal's mass there. It is SciPy's
        `truncnorm((low - mean) / sd, (high - mean) / sd, mean, sd)`. Domain: sd > 0; low < high. Here `mean` is `loc`,
        and `sd` is `scale`. In C: `lanerng_truncated_normal_f64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.truncated_normal(-1.5, 1.0, 0.0, np.inf, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(TRUNCATED_NORMAL, (loc, scale, low, high), size, dtype, out)

    @overload
    def cauchy(
        self, loc: float = 0.0, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def cauchy(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: Float64 = np.float64, out: Out = None,
    ) -> Doubles: ...
    @overload
    def cauchy(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def cauchy(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Cauchy.

        Parameters
        ----------
        loc : float or array_like of floats, default 0.0
            The location.
        scale : float or array_like of floats, default 1.0
            The scale.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `1 / (pi scale (1 + z^2))`, where `z = (x - location) / scale`. Domain: scale > 0. Here
        `location` is `loc`. In C: `lanerng_cauchy_f64` and `lanerng_cauchy_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.cauchy(0.0, 2.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(CAUCHY, (loc, scale), size, dtype, out)

    @overload
    def standard_cauchy(self, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def standard_cauchy(self, size: Size = None, dtype: Float64 = np.float64, out: Out = None) -> Doubles: ...
    @overload
    def standard_cauchy(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def standard_cauchy(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Cauchy.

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
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `1 / (pi scale (1 + z^2))`, where `z = (x - location) / scale`. Domain: scale > 0. Here
        `location` is 0.0, and `scale` is 1.0. In C: `lanerng_cauchy_f64` and `lanerng_cauchy_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.standard_cauchy(size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(STANDARD_CAUCHY, (0.0, 1.0), size, dtype, out)

    @overload
    def gumbel(
        self, loc: float = 0.0, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def gumbel(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: Float64 = np.float64, out: Out = None,
    ) -> Doubles: ...
    @overload
    def gumbel(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def gumbel(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Gumbel's extreme value distribution, of maxima.

        Parameters
        ----------
        loc : float or array_like of floats, default 0.0
            The location.
        scale : float or array_like of floats, default 1.0
            The scale.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `exp(-z - exp(-z)) / scale`, where `z = (x - location) / scale`. Domain: scale > 0. Here
        `location` is `loc`. In C: `lanerng_gumbel_f64` and `lanerng_gumbel_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.gumbel(0.0, 2.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(GUMBEL, (loc, scale), size, dtype, out)

    @overload
    def laplace(
        self, loc: float = 0.0, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def laplace(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: Float64 = np.float64, out: Out = None,
    ) -> Doubles: ...
    @overload
    def laplace(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def laplace(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Laplace, or double exponential.

        Parameters
        ----------
        loc : float or array_like of floats, default 0.0
            The location.
        scale : float or array_like of floats, default 1.0
            The scale.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `exp(-abs(z)) / (2 scale)`, where `z = (x - location) / scale`. Domain: scale > 0. Here
        `location` is `loc`. In C: `lanerng_laplace_f64` and `lanerng_laplace_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.laplace(0.0, 2.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(LAPLACE, (loc, scale), size, dtype, out)

    @overload
    def logistic(
        self, loc: float = 0.0, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def logistic(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: Float64 = np.float64, out: Out = None,
    ) -> Doubles: ...
    @overload
    def logistic(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def logistic(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Logistic.

        Parameters
        ----------
        loc : float or array_like of floats, default 0.0
            The location.
        scale : float or array_like of floats, default 1.0
            The scale.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `exp(-z) / (scale (1 + exp(-z))^2)`, where `z = (x - location) / scale`. Domain: scale > 0. Here
        `location` is `loc`. In C: `lanerng_logistic_f64` and `lanerng_logistic_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.logistic(0.0, 2.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(LOGISTIC, (loc, scale), size, dtype, out)

    @overload
    def classical_pareto(
        self, a: float, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def classical_pareto(
        self, a: ArrayLike, scale: ArrayLike = 1.0, size: Size = None, dtype: Float64 = np.float64, out: Out = None,
    ) -> Doubles: ...
    @overload
    def classical_pareto(
        self, a: ArrayLike, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def classical_pareto(
        self, a: ArrayLike, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Pareto, from `scale` up.

        Parameters
        ----------
        a : float or array_like of floats
            The shape.
        scale : float or array_like of floats, default 1.0
            The scale.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `shape scale^shape / x^(shape + 1)`. Domain: shape, scale > 0. Here `shape` is `a`. In C:
        `lanerng_pareto_f64` and `lanerng_pareto_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.classical_pareto(3.0, 1.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(CLASSICAL_PARETO, (a, scale), size, dtype, out)

    @overload
    def pareto(self, a: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def pareto(self, a: ArrayLike, size: Size = None, dtype: Float64 = np.float64, out: Out = None) -> Doubles: ...
    @overload
    def pareto(self, a: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def pareto(self, a: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Pareto, from `scale` up.

        Parameters
        ----------
        a : float or array_like of floats
            The shape.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `shape scale^shape / x^(shape + 1)`. Domain: shape, scale > 0. Here `shape` is `a` and `scale`
        is 1. As in NumPy, the result is that variate minus 1, and so starts at 0; above a shape of 100 it is worked
        out without that subtraction. See `classical_pareto`. In C: `lanerng_pareto_f64` and `lanerng_pareto_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.pareto(3.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(PARETO, (a, 1.0), size, dtype, out)

    @overload
    def rayleigh(self, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def rayleigh(self, scale: ArrayLike = 1.0, size: Size = None, dtype: Float64 = np.float64, out: Out = None) -> Doubles: ...
    @overload
    def rayleigh(self, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def rayleigh(self, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Rayleigh: the length of a vector of two normals whose standard deviation is `scale`.

        Parameters
        ----------
        scale : float or array_like of floats, default 1.0
            The scale.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `x exp(-x^2 / (2 scale^2)) / scale^2` for x > 0. Domain: scale > 0. In C: `lanerng_rayleigh_f64`
        and `lanerng_rayleigh_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.rayleigh(2.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(RAYLEIGH, (scale,), size, dtype, out)

    @overload
    def triangular(
        self, left: float, mode: float, right: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def triangular(
        self, left: ArrayLike, mode: ArrayLike, right: ArrayLike,
        size: Size = None, dtype: Float64 = np.float64, out: Out = None,
    ) -> Doubles: ...
    @overload
    def triangular(
        self, left: ArrayLike, mode: ArrayLike, right: ArrayLike,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def triangular(
        self, left: ArrayLike, mode: ArrayLike, right: ArrayLike,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Triangular from `low` to `high`, with its peak at `mode`.

        Parameters
        ----------
        left : float or array_like of floats
            The lower bound.
        mode : float or array_like of floats
            The peak of the density.
        right : float or array_like of floats
            The upper bound.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `2 / (high - low)` at the mode, and falls in a straight line to 0 at each end. Domain: low ≤
        mode ≤ high; low < high. Here `low` is `left`, and `high` is `right`. In C: `lanerng_triangular_f64` and
        `lanerng_triangular_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.triangular(0.0, 1.0, 4.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(TRIANGULAR, (left, mode, right), size, dtype, out)

    @overload
    def vonmises(
        self, mu: float, kappa: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def vonmises(
        self, mu: ArrayLike, kappa: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Doubles: ...
    def vonmises(
        self, mu: ArrayLike, kappa: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Von Mises: an angle from -pi to pi, in radians.

        Parameters
        ----------
        mu : float or array_like of floats
            The mean direction, in radians.
        kappa : float or array_like of floats
            The concentration.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `exp(kappa cos(x - mean)) / (2 pi I0(kappa))`. Domain: kappa ≥ 0. Here `mean` is `mu`. In C:
        `lanerng_von_mises_f64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.vonmises(0.0, 4.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(VONMISES, (mu, kappa), size, dtype, out)

    @overload
    def wald(self, mean: float, scale: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def wald(
        self, mean: ArrayLike, scale: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Doubles: ...
    def wald(
        self, mean: ArrayLike, scale: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Inverse Gaussian, or Wald, with the variance `mean^3 / shape`.

        Parameters
        ----------
        mean : float or array_like of floats
            The mean.
        scale : float or array_like of floats
            The shape.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `sqrt(shape / (2 pi x^3)) exp(-shape (x - mean)^2 / (2 mean^2 x))` for x > 0. Domain: mean,
        shape > 0. Here `shape` is `scale`. In C: `lanerng_inverse_gaussian_f64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.wald(1.0, 3.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(WALD, (mean, scale), size, dtype, out)

    @overload
    def f(self, dfnum: float, dfden: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def f(
        self, dfnum: ArrayLike, dfden: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Doubles: ...
    def f(
        self, dfnum: ArrayLike, dfden: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Fisher's F, with m degrees of freedom in the `numerator` and n in the `denominator`.

        Parameters
        ----------
        dfnum : float or array_like of floats
            The degrees of freedom in the numerator.
        dfden : float or array_like of floats
            The degrees of freedom in the denominator.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `z^(m / 2) (1 + z)^(-(m + n) / 2) / (x B(m / 2, n / 2))` for x > 0, where `z = m x / n`. Domain:
        m, n > 0. Here `numerator` is `dfnum`, and `denominator` is `dfden`. In C: `lanerng_fisher_f_f64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.f(4.0, 10.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(F, (dfnum, dfden), size, dtype, out)

    @overload
    def noncentral_chisquare(
        self, df: float, nonc: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def noncentral_chisquare(
        self, df: ArrayLike, nonc: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Doubles: ...
    def noncentral_chisquare(
        self, df: ArrayLike, nonc: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Noncentral chi-squared: the sum of `freedom` squared normals, whose squared means sum to `noncentrality`.

        Parameters
        ----------
        df : float or array_like of floats
            The degrees of freedom.
        nonc : float or array_like of floats
            The noncentrality.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        It is a chi-squared with `freedom + 2 N` degrees of freedom, where N is Poisson with the mean
        `noncentrality / 2`. Domain: freedom > 0; noncentrality ≥ 0. Here `freedom` is `df`, and `noncentrality` is
        `nonc`. In C: `lanerng_noncentral_chi_squared_f64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.noncentral_chisquare(3.0, 2.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(NONCENTRAL_CHISQUARE, (df, nonc), size, dtype, out)

    @overload
    def noncentral_f(
        self, dfnum: float, dfden: float, nonc: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def noncentral_f(
        self, dfnum: ArrayLike, dfden: ArrayLike, nonc: ArrayLike,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Doubles: ...
    def noncentral_f(
        self, dfnum: ArrayLike, dfden: ArrayLike, nonc: ArrayLike,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Noncentral F, with m degrees of freedom in the `numerator` and n in the `denominator`.

        Parameters
        ----------
        dfnum : float or array_like of floats
            The degrees of freedom in the numerator.
        dfden : float or array_like of floats
            The degrees of freedom in the denominator.
        nonc : float or array_like of floats
            The noncentrality.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        It is `(X / m) / (Y / n)`, for a `noncentral-chi-squared` X with this `noncentrality`, and an independent
        chi-squared Y. Domain: m, n > 0; noncentrality ≥ 0. Here `numerator` is `dfnum`, and `denominator` is
        `dfden`, and `noncentrality` is `nonc`. In C: `lanerng_noncentral_f_f64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.noncentral_f(4.0, 10.0, 2.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(NONCENTRAL_F, (dfnum, dfden, nonc), size, dtype, out)

    @overload
    def power(self, a: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def power(self, a: ArrayLike, size: Size = None, dtype: Float64 = np.float64, out: Out = None) -> Doubles: ...
    @overload
    def power(self, a: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def power(self, a: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """The power function on (0, 1], by inversion.

        Parameters
        ----------
        a : float or array_like of floats
            The shape.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: float64 or float32.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        float or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The density is `shape x^(shape - 1)`. Domain: shape > 0. Here `shape` is `a`. In C: `lanerng_power_f64` and
        `lanerng_power_f32`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.power(5.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(POWER, (a,), size, dtype, out)

    @overload
    def bernoulli(self, p: float, size: None = None, dtype: DTypeLike = np.bool, out: None = None) -> bool: ...
    @overload
    def bernoulli(self, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.bool, out: Out = None) -> Booleans: ...
    def bernoulli(self, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.bool, out: Out = None) -> Any:
        """True with probability `p`.

        Parameters
        ----------
        p : float or array_like of floats
            The probability of a success.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: bool.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        bool or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        False has the probability `1 - p`. Domain: 0 ≤ p ≤ 1. In C: `lanerng_bernoulli`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.bernoulli(0.3, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(BERNOULLI, (p,), size, dtype, out)

    @overload
    def poisson(self, lam: float = 1.0, size: None = None, dtype: DTypeLike = np.int64, out: None = None) -> int: ...
    @overload
    def poisson(self, lam: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None) -> Counts: ...
    def poisson(self, lam: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None) -> Any:
        """Poisson, for means up to 2^63.

        Parameters
        ----------
        lam : float or array_like of floats, default 1.0
            The mean.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: int64.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        int or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The probability of k is `mean^k exp(-mean) / k!`. Domain: 0 ≤ mean ≤ 2^63. Here `mean` is `lam`. In C:
        `lanerng_poisson_u64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.poisson(4.0, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(POISSON, (lam,), size, dtype, out)

    @overload
    def binomial(self, n: float, p: float, size: None = None, dtype: DTypeLike = np.int64, out: None = None) -> int: ...
    @overload
    def binomial(
        self, n: ArrayLike, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None,
    ) -> Counts: ...
    def binomial(self, n: ArrayLike, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None) -> Any:
        """Binomial.

        Parameters
        ----------
        n : int or array_like of ints
            The number of trials.
        p : float or array_like of floats
            The probability of a success.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: int64.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        int or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The probability of k is `C(trials, k) p^k (1 - p)^(trials - k)`. Domain: any 64-bit n; 0 ≤ p ≤ 1. Here
        `trials` is `n`. In C: `lanerng_binomial_u64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.binomial(20, 0.3, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(BINOMIAL, (n, p), size, dtype, out)

    @overload
    def geometric(self, p: float, size: None = None, dtype: DTypeLike = np.int64, out: None = None) -> int: ...
    @overload
    def geometric(self, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None) -> Counts: ...
    def geometric(self, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None) -> Any:
        """The number of failures before the first success.

        Parameters
        ----------
        p : float or array_like of floats
            The probability of a success.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: int64.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        int or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The probability of k is `(1 - p)^k p`, from k = 0. Domain: 2^-58 ≤ p ≤ 1. As in NumPy, the result is k + 1:
        it counts the success too. In C: `lanerng_geometric_u64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.geometric(0.1, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(GEOMETRIC, (p,), size, dtype, out)

    @overload
    def negative_binomial(
        self, n: float, p: float, size: None = None, dtype: DTypeLike = np.int64, out: None = None,
    ) -> int: ...
    @overload
    def negative_binomial(
        self, n: ArrayLike, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None,
    ) -> Counts: ...
    def negative_binomial(
        self, n: ArrayLike, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None,
    ) -> Any:
        """The number of failures before success number `r`, which need not be whole.

        Parameters
        ----------
        n : float or array_like of floats
            The number of successes.
        p : float or array_like of floats
            The probability of a success.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: int64.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        int or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The probability of k is `Gamma(r + k) / (Gamma(r) k!) p^r (1 - p)^k`. Domain: r > 0; 0 < p ≤ 1. Here `r` is
        `n`. In C: `lanerng_negative_binomial_u64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.negative_binomial(2.5, 0.3, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(NEGATIVE_BINOMIAL, (n, p), size, dtype, out)

    @overload
    def hypergeometric(
        self, ngood: float, nbad: float, nsample: float, size: None = None, dtype: DTypeLike = np.int64, out: None = None,
    ) -> int: ...
    @overload
    def hypergeometric(
        self, ngood: ArrayLike, nbad: ArrayLike, nsample: ArrayLike,
        size: Size = None, dtype: DTypeLike = np.int64, out: Out = None,
    ) -> Counts: ...
    def hypergeometric(
        self, ngood: ArrayLike, nbad: ArrayLike, nsample: ArrayLike,
        size: Size = None, dtype: DTypeLike = np.int64, out: Out = None,
    ) -> Any:
        """The number of good items among `draws` that are drawn without replacement from `good` and `bad` ones.

        Parameters
        ----------
        ngood : int or array_like of ints
            The number of good items.
        nbad : int or array_like of ints
            The number of bad items.
        nsample : int or array_like of ints
            The number of items that are drawn.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: int64.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        int or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The probability of k is `C(good, k) C(bad, draws - k) / C(good + bad, draws)`. Domain: draws ≤ good + bad <
        2^64. Here `good` is `ngood`, and `bad` is `nbad`, and `draws` is `nsample`. In C:
        `lanerng_hypergeometric_u64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.hypergeometric(6, 43, 6, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(HYPERGEOMETRIC, (ngood, nbad, nsample), size, dtype, out)

    @overload
    def logseries(self, p: float, size: None = None, dtype: DTypeLike = np.int64, out: None = None) -> int: ...
    @overload
    def logseries(self, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None) -> Counts: ...
    def logseries(self, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None) -> Any:
        """The logarithmic series, from 1 up.

        Parameters
        ----------
        p : float or array_like of floats
            The ratio of the series.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: int64.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.

        Returns
        -------
        int or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The probability of k is `-p^k / (k ln(1 - p))`. Domain: 0 ≤ p < 1. In C: `lanerng_logseries_u64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.logseries(0.6, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(LOGSERIES, (p,), size, dtype, out)

    @overload
    def zipf(self, a: float, size: None = None, dtype: DTypeLike = np.int64, out: None = None, *, last: float = 0) -> int: ...
    @overload
    def zipf(
        self, a: ArrayLike, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None, *, last: ArrayLike = 0,
    ) -> Counts: ...
    def zipf(
        self, a: ArrayLike, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None, *, last: ArrayLike = 0,
    ) -> Any:
        """Zipf, from 1 to `last`. A `last` of 0 means none.

        Parameters
        ----------
        a : float or array_like of floats
            The exponent.
        size : int or tuple of ints, optional
            The shape of the draws. By default it is that of the broadcast parameters.
        dtype : dtype, optional
            The type of the result: int64.
        out : ndarray, optional
            A contiguous array to fill, in place of a new one.
        last : int or array_like of ints, default 0
            The largest value, or 0 for none.

        Returns
        -------
        int or ndarray
            A number, if there is no `size` and no array.

        Notes
        -----
        The probability of k is in proportion to `k^-exponent`. Without a last value, the law ends at 9.2e18, as
        NumPy's does. Domain: exponent > 1; with a last value up to 9.2e18, exponent > 0. Here `exponent` is `a`. In C:
        `lanerng_zipf_u64`.

        Examples
        --------
        >>> rng = lanerng.default_rng(42)
        >>> rng.zipf(1.5, last=1000, size=(2, 3)).shape
        (2, 3)
        """
        return self._state.draw(ZIPF, (a, last), size, dtype, out)
