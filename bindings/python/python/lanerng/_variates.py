"""Generated from src/distributions/table.toml by `make generate`. Do not edit."""

# mypy: disable-error-code="overload-overlap"

from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from ._native import Law, State
from ._types import Booleans, Counts, Out, Reals, Size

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
BERNOULLI = Law("bernoulli")
POISSON = Law("poisson")
BINOMIAL = Law("binomial")
GEOMETRIC = Law("geometric")
NEGATIVE_BINOMIAL = Law("negative_binomial")
HYPERGEOMETRIC = Law("hypergeometric")


class Variates:
    """The distributions of one number, for `Generator`."""

    _state: State

    @overload
    def uniform(
        self, low: float = 0.0, high: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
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

        The density is `1 / (high - low)`. In C: `lanerng_uniform_f64` and `lanerng_uniform_f32`.
        """
        return self._state.draw(UNIFORM, (low, high), size, dtype, out)

    @overload
    def open_unit(self, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def open_unit(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def open_unit(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Uniform on (0, 1).

        The density is 1. In C: `lanerng_open_unit_f64` and `lanerng_open_unit_f32`.
        """
        return self._state.draw(OPEN_UNIT, (), size, dtype, out)

    @overload
    def normal(
        self, loc: float = 0.0, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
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

        The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where `z = (x - mean) / sd`. Here `mean` is `loc`, and `sd`
        is `scale`. In C: `lanerng_normal_f64` and `lanerng_normal_f32`.
        """
        return self._state.draw(NORMAL, (loc, scale), size, dtype, out)

    @overload
    def standard_normal(self, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def standard_normal(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def standard_normal(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Normal, by Box-Muller.

        The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where `z = (x - mean) / sd`. Here `mean` is 0.0, and `sd` is
        1.0. In C: `lanerng_normal_f64` and `lanerng_normal_f32`.
        """
        return self._state.draw(STANDARD_NORMAL, (0.0, 1.0), size, dtype, out)

    @overload
    def normal_inverse(
        self, loc: float = 0.0, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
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

        The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where `z = (x - mean) / sd`. Here `mean` is `loc`, and `sd`
        is `scale`. In C: `lanerng_normal_inverse_f64` and `lanerng_normal_inverse_f32`.
        """
        return self._state.draw(NORMAL_INVERSE, (loc, scale), size, dtype, out)

    @overload
    def lognormal(
        self, mean: float = 0.0, sigma: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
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

        The density is `exp(-z^2 / 2) / (x sd sqrt(2 pi))` for x > 0, where `z = (ln x - mean) / sd`. Here `sd` is
        `sigma`. In C: `lanerng_lognormal_f64` and `lanerng_lognormal_f32`.
        """
        return self._state.draw(LOGNORMAL, (mean, sigma), size, dtype, out)

    @overload
    def exponential(self, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def exponential(
        self, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def exponential(self, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Exponential, by inversion.

        The density is `rate exp(-rate x)` for x > 0. Here `rate` is `1 / scale`. In C: `lanerng_exponential_f64` and
        `lanerng_exponential_f32`.
        """
        return self._state.draw(EXPONENTIAL, (scale,), size, dtype, out)

    @overload
    def gamma(
        self, shape: float, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def gamma(
        self, shape: ArrayLike, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def gamma(
        self, shape: ArrayLike, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Gamma, with mean `shape * scale`.

        The density is `x^(shape - 1) exp(-x / scale) / (Gamma(shape) scale^shape)` for x > 0. In C:
        `lanerng_gamma_f64` and `lanerng_gamma_f32`.
        """
        return self._state.draw(GAMMA, (shape, scale), size, dtype, out)

    @overload
    def standard_gamma(self, shape: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def standard_gamma(self, shape: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def standard_gamma(self, shape: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Gamma, with mean `shape * scale`.

        The density is `x^(shape - 1) exp(-x / scale) / (Gamma(shape) scale^shape)` for x > 0. Here `scale` is 1.0. In
        C: `lanerng_gamma_f64` and `lanerng_gamma_f32`.
        """
        return self._state.draw(STANDARD_GAMMA, (shape, 1.0), size, dtype, out)

    @overload
    def chisquare(self, df: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def chisquare(self, df: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def chisquare(self, df: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Chi-squared.

        The density is `x^(k - 1) exp(-x / 2) / (Gamma(k) 2^k)` for x > 0, where `k = freedom / 2`. Here `freedom` is
        `df`. In C: `lanerng_chi_squared_f64` and `lanerng_chi_squared_f32`.
        """
        return self._state.draw(CHISQUARE, (df,), size, dtype, out)

    @overload
    def weibull(
        self, a: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None, *, scale: float = 1.0,
    ) -> float: ...
    @overload
    def weibull(
        self, a: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, *, scale: ArrayLike = 1.0,
    ) -> Reals: ...
    def weibull(
        self, a: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, *, scale: ArrayLike = 1.0,
    ) -> Any:
        """Weibull, by inversion.

        The density is `(shape / scale) z^(shape - 1) exp(-z^shape)` for x > 0, where `z = x / scale`. Here `shape` is
        `a`. In C: `lanerng_weibull_f64` and `lanerng_weibull_f32`.
        """
        return self._state.draw(WEIBULL, (a, scale), size, dtype, out)

    @overload
    def beta(self, a: float, b: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def beta(self, a: ArrayLike, b: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def beta(self, a: ArrayLike, b: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Beta on (0, 1).

        The density is `x^(a - 1) (1 - x)^(b - 1) / B(a, b)`. In C: `lanerng_beta_f64`.
        """
        return self._state.draw(BETA, (a, b), size, dtype, out)

    @overload
    def standard_t(self, df: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def standard_t(self, df: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def standard_t(self, df: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Student's t.

        The density is `(1 + x^2 / n)^(-(n + 1) / 2) / (sqrt(n) B(1 / 2, n / 2))`, where `n = freedom`. Here `freedom`
        is `df`. In C: `lanerng_student_t_f64`.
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
    ) -> Reals: ...
    def truncated_normal(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, low: ArrayLike = -np.inf, high: ArrayLike = np.inf,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """A normal that is restricted to the interval from `low` to `high`, either of which may be infinite.

        The density is that of `normal(mean, sd)` in the interval, over the normal's mass there. It is SciPy's
        `truncnorm((low - mean) / sd, (high - mean) / sd, mean, sd)`. Here `mean` is `loc`, and `sd` is `scale`. In C:
        `lanerng_truncated_normal_f64`.
        """
        return self._state.draw(TRUNCATED_NORMAL, (loc, scale, low, high), size, dtype, out)

    @overload
    def cauchy(
        self, loc: float = 0.0, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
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

        The density is `1 / (pi scale (1 + z^2))`, where `z = (x - location) / scale`. Here `location` is `loc`. In C:
        `lanerng_cauchy_f64` and `lanerng_cauchy_f32`.
        """
        return self._state.draw(CAUCHY, (loc, scale), size, dtype, out)

    @overload
    def standard_cauchy(self, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def standard_cauchy(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def standard_cauchy(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Cauchy.

        The density is `1 / (pi scale (1 + z^2))`, where `z = (x - location) / scale`. Here `location` is 0.0, and
        `scale` is 1.0. In C: `lanerng_cauchy_f64` and `lanerng_cauchy_f32`.
        """
        return self._state.draw(STANDARD_CAUCHY, (0.0, 1.0), size, dtype, out)

    @overload
    def gumbel(
        self, loc: float = 0.0, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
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

        The density is `exp(-z - exp(-z)) / scale`, where `z = (x - location) / scale`. Here `location` is `loc`. In C:
        `lanerng_gumbel_f64` and `lanerng_gumbel_f32`.
        """
        return self._state.draw(GUMBEL, (loc, scale), size, dtype, out)

    @overload
    def laplace(
        self, loc: float = 0.0, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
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

        The density is `exp(-abs(z)) / (2 scale)`, where `z = (x - location) / scale`. Here `location` is `loc`. In C:
        `lanerng_laplace_f64` and `lanerng_laplace_f32`.
        """
        return self._state.draw(LAPLACE, (loc, scale), size, dtype, out)

    @overload
    def logistic(
        self, loc: float = 0.0, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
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

        The density is `exp(-z) / (scale (1 + exp(-z))^2)`, where `z = (x - location) / scale`. Here `location` is
        `loc`. In C: `lanerng_logistic_f64` and `lanerng_logistic_f32`.
        """
        return self._state.draw(LOGISTIC, (loc, scale), size, dtype, out)

    @overload
    def classical_pareto(
        self, a: float, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def classical_pareto(
        self, a: ArrayLike, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def classical_pareto(
        self, a: ArrayLike, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Pareto, from `scale` up.

        The density is `shape scale^shape / x^(shape + 1)`. Here `shape` is `a`. In C: `lanerng_pareto_f64` and
        `lanerng_pareto_f32`.
        """
        return self._state.draw(CLASSICAL_PARETO, (a, scale), size, dtype, out)

    @overload
    def pareto(self, a: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def pareto(self, a: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def pareto(self, a: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Pareto, from `scale` up.

        The density is `shape scale^shape / x^(shape + 1)`. Here `shape` is `a` and `scale` is 1. As in NumPy, the
        result is that variate minus 1, and so starts at 0; above a shape of 100 it is worked out without that
        subtraction. See `classical_pareto`. In C: `lanerng_pareto_f64` and `lanerng_pareto_f32`.
        """
        return self._state.draw(PARETO, (a, 1.0), size, dtype, out)

    @overload
    def rayleigh(self, scale: float = 1.0, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def rayleigh(self, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Reals: ...
    def rayleigh(self, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Any:
        """Rayleigh: the length of a vector of two normals whose standard deviation is `scale`.

        The density is `x exp(-x^2 / (2 scale^2)) / scale^2` for x > 0. In C: `lanerng_rayleigh_f64` and
        `lanerng_rayleigh_f32`.
        """
        return self._state.draw(RAYLEIGH, (scale,), size, dtype, out)

    @overload
    def triangular(
        self, left: float, mode: float, right: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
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

        The density is `2 / (high - low)` at the mode, and falls in a straight line to 0 at each end. Here `low` is
        `left`, and `high` is `right`. In C: `lanerng_triangular_f64` and `lanerng_triangular_f32`.
        """
        return self._state.draw(TRIANGULAR, (left, mode, right), size, dtype, out)

    @overload
    def vonmises(
        self, mu: float, kappa: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None,
    ) -> float: ...
    @overload
    def vonmises(
        self, mu: ArrayLike, kappa: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def vonmises(
        self, mu: ArrayLike, kappa: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Von Mises: an angle from -pi to pi, in radians.

        The density is `exp(kappa cos(x - mean)) / (2 pi I0(kappa))`. Here `mean` is `mu`. In C:
        `lanerng_von_mises_f64`.
        """
        return self._state.draw(VONMISES, (mu, kappa), size, dtype, out)

    @overload
    def wald(self, mean: float, scale: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def wald(
        self, mean: ArrayLike, scale: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def wald(
        self, mean: ArrayLike, scale: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Inverse Gaussian, or Wald, with the variance `mean^3 / shape`.

        The density is `sqrt(shape / (2 pi x^3)) exp(-shape (x - mean)^2 / (2 mean^2 x))` for x > 0. Here `shape` is
        `scale`. In C: `lanerng_inverse_gaussian_f64`.
        """
        return self._state.draw(WALD, (mean, scale), size, dtype, out)

    @overload
    def f(self, dfnum: float, dfden: float, size: None = None, dtype: DTypeLike = np.float64, out: None = None) -> float: ...
    @overload
    def f(
        self, dfnum: ArrayLike, dfden: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Reals: ...
    def f(
        self, dfnum: ArrayLike, dfden: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
    ) -> Any:
        """Fisher's F, with m degrees of freedom in the `numerator` and n in the `denominator`.

        The density is `z^(m / 2) (1 + z)^(-(m + n) / 2) / (x B(m / 2, n / 2))` for x > 0, where `z = m x / n`. Here
        `numerator` is `dfnum`, and `denominator` is `dfden`. In C: `lanerng_fisher_f_f64`.
        """
        return self._state.draw(F, (dfnum, dfden), size, dtype, out)

    @overload
    def bernoulli(self, p: float, size: None = None, dtype: DTypeLike = np.bool, out: None = None) -> bool: ...
    @overload
    def bernoulli(self, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.bool, out: Out = None) -> Booleans: ...
    def bernoulli(self, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.bool, out: Out = None) -> Any:
        """True with probability `p`.

        False has the probability `1 - p`. In C: `lanerng_bernoulli`.
        """
        return self._state.draw(BERNOULLI, (p,), size, dtype, out)

    @overload
    def poisson(self, lam: float = 1.0, size: None = None, dtype: DTypeLike = np.int64, out: None = None) -> int: ...
    @overload
    def poisson(self, lam: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None) -> Counts: ...
    def poisson(self, lam: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None) -> Any:
        """Poisson, for means up to 2^63.

        The probability of k is `mean^k exp(-mean) / k!`. Here `mean` is `lam`. In C: `lanerng_poisson_u64`.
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

        The probability of k is `C(trials, k) p^k (1 - p)^(trials - k)`. Here `trials` is `n`. In C:
        `lanerng_binomial_u64`.
        """
        return self._state.draw(BINOMIAL, (n, p), size, dtype, out)

    @overload
    def geometric(self, p: float, size: None = None, dtype: DTypeLike = np.int64, out: None = None) -> int: ...
    @overload
    def geometric(self, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None) -> Counts: ...
    def geometric(self, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None) -> Any:
        """The number of failures before the first success.

        The probability of k is `(1 - p)^k p`, from k = 0. As in NumPy, the result is k + 1: it counts the success too.
        In C: `lanerng_geometric_u64`.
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

        The probability of k is `Gamma(r + k) / (Gamma(r) k!) p^r (1 - p)^k`. Here `r` is `n`. In C:
        `lanerng_negative_binomial_u64`.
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

        The probability of k is `C(good, k) C(bad, draws - k) / C(good + bad, draws)`. Here `good` is `ngood`, and
        `bad` is `nbad`, and `draws` is `nsample`. In C: `lanerng_hypergeometric_u64`.
        """
        return self._state.draw(HYPERGEOMETRIC, (ngood, nbad, nsample), size, dtype, out)
