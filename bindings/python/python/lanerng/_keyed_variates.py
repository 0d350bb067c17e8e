"""Generated from src/distributions/table.toml by `make generate`. Do not edit."""

from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from ._batch import Batches, BatchOptions
from ._native import Law
from ._types import Out, Size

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


class KeyedVariates(Batches):
    """The distributions of one number, for `Key`."""

    def uniform(
        self, low: ArrayLike = 0.0, high: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Any:
        """Uniform on [low, high).

        The density is `1 / (high - low)`. In C: `lanerng_uniform_f64` and `lanerng_uniform_f32`.
        """
        return self._batch("uniform", **options).draw(UNIFORM, (low, high), size, dtype, out)

    def open_unit(
        self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Any:
        """Uniform on (0, 1).

        The density is 1. In C: `lanerng_open_unit_f64` and `lanerng_open_unit_f32`.
        """
        return self._batch("open_unit", **options).draw(OPEN_UNIT, (), size, dtype, out)

    def normal(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Any:
        """Normal, by Box-Muller.

        The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where `z = (x - mean) / sd`. Here `mean` is `loc`, and `sd`
        is `scale`. In C: `lanerng_normal_f64` and `lanerng_normal_f32`.
        """
        return self._batch("normal", **options).draw(NORMAL, (loc, scale), size, dtype, out)

    def standard_normal(
        self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Any:
        """Normal, by Box-Muller.

        The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where `z = (x - mean) / sd`. Here `mean` is 0.0, and `sd` is
        1.0. In C: `lanerng_normal_f64` and `lanerng_normal_f32`.
        """
        return self._batch("standard_normal", **options).draw(STANDARD_NORMAL, (0.0, 1.0), size, dtype, out)

    def normal_inverse(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Any:
        """Normal, by inversion: one word each, and monotone in it.

        The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where `z = (x - mean) / sd`. Here `mean` is `loc`, and `sd`
        is `scale`. In C: `lanerng_normal_inverse_f64` and `lanerng_normal_inverse_f32`.
        """
        return self._batch("normal_inverse", **options).draw(NORMAL_INVERSE, (loc, scale), size, dtype, out)

    def lognormal(
        self, mean: ArrayLike = 0.0, sigma: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Any:
        """The exponential of a normal with this mean and standard deviation.

        The density is `exp(-z^2 / 2) / (x sd sqrt(2 pi))` for x > 0, where `z = (ln x - mean) / sd`. Here `sd` is
        `sigma`. In C: `lanerng_lognormal_f64` and `lanerng_lognormal_f32`.
        """
        return self._batch("lognormal", **options).draw(LOGNORMAL, (mean, sigma), size, dtype, out)

    def exponential(
        self, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Exponential, by inversion.

        The density is `rate exp(-rate x)` for x > 0. Here `rate` is `1 / scale`. In C: `lanerng_exponential_f64` and
        `lanerng_exponential_f32`.
        """
        return self._batch("exponential", **options).draw(EXPONENTIAL, (scale,), size, dtype, out)

    def gamma(
        self, shape: ArrayLike, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Gamma, with mean `shape * scale`.

        The density is `x^(shape - 1) exp(-x / scale) / (Gamma(shape) scale^shape)` for x > 0. In C:
        `lanerng_gamma_f64` and `lanerng_gamma_f32`.
        """
        return self._batch("gamma", **options).draw(GAMMA, (shape, scale), size, dtype, out)

    def standard_gamma(
        self, shape: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Gamma, with mean `shape * scale`.

        The density is `x^(shape - 1) exp(-x / scale) / (Gamma(shape) scale^shape)` for x > 0. Here `scale` is 1.0. In
        C: `lanerng_gamma_f64` and `lanerng_gamma_f32`.
        """
        return self._batch("standard_gamma", **options).draw(STANDARD_GAMMA, (shape, 1.0), size, dtype, out)

    def chisquare(
        self, df: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Chi-squared.

        The density is `x^(k - 1) exp(-x / 2) / (Gamma(k) 2^k)` for x > 0, where `k = freedom / 2`. Here `freedom` is
        `df`. In C: `lanerng_chi_squared_f64` and `lanerng_chi_squared_f32`.
        """
        return self._batch("chisquare", **options).draw(CHISQUARE, (df,), size, dtype, out)

    def weibull(
        self, a: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, *, scale: ArrayLike = 1.0,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Weibull, by inversion.

        The density is `(shape / scale) z^(shape - 1) exp(-z^shape)` for x > 0, where `z = x / scale`. Here `shape` is
        `a`. In C: `lanerng_weibull_f64` and `lanerng_weibull_f32`.
        """
        return self._batch("weibull", **options).draw(WEIBULL, (a, scale), size, dtype, out)

    def beta(
        self, a: ArrayLike, b: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Beta on (0, 1).

        The density is `x^(a - 1) (1 - x)^(b - 1) / B(a, b)`. In C: `lanerng_beta_f64`.
        """
        return self._batch("beta", **options).draw(BETA, (a, b), size, dtype, out)

    def standard_t(
        self, df: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Student's t.

        The density is `(1 + x^2 / n)^(-(n + 1) / 2) / (sqrt(n) B(1 / 2, n / 2))`, where `n = freedom`. Here `freedom`
        is `df`. In C: `lanerng_student_t_f64`.
        """
        return self._batch("standard_t", **options).draw(STANDARD_T, (df,), size, dtype, out)

    def truncated_normal(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, low: ArrayLike = -np.inf, high: ArrayLike = np.inf,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Any:
        """A normal that is restricted to the interval from `low` to `high`, either of which may be infinite.

        The density is that of `normal(mean, sd)` in the interval, over the normal's mass there. It is SciPy's
        `truncnorm((low - mean) / sd, (high - mean) / sd, mean, sd)`. Here `mean` is `loc`, and `sd` is `scale`. In C:
        `lanerng_truncated_normal_f64`.
        """
        return self._batch("truncated_normal", **options).draw(TRUNCATED_NORMAL, (loc, scale, low, high), size, dtype, out)

    def cauchy(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Any:
        """Cauchy.

        The density is `1 / (pi scale (1 + z^2))`, where `z = (x - location) / scale`. Here `location` is `loc`. In C:
        `lanerng_cauchy_f64` and `lanerng_cauchy_f32`.
        """
        return self._batch("cauchy", **options).draw(CAUCHY, (loc, scale), size, dtype, out)

    def standard_cauchy(
        self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Any:
        """Cauchy.

        The density is `1 / (pi scale (1 + z^2))`, where `z = (x - location) / scale`. Here `location` is 0.0, and
        `scale` is 1.0. In C: `lanerng_cauchy_f64` and `lanerng_cauchy_f32`.
        """
        return self._batch("standard_cauchy", **options).draw(STANDARD_CAUCHY, (0.0, 1.0), size, dtype, out)

    def gumbel(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Any:
        """Gumbel's extreme value distribution, of maxima.

        The density is `exp(-z - exp(-z)) / scale`, where `z = (x - location) / scale`. Here `location` is `loc`. In C:
        `lanerng_gumbel_f64` and `lanerng_gumbel_f32`.
        """
        return self._batch("gumbel", **options).draw(GUMBEL, (loc, scale), size, dtype, out)

    def laplace(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Any:
        """Laplace, or double exponential.

        The density is `exp(-abs(z)) / (2 scale)`, where `z = (x - location) / scale`. Here `location` is `loc`. In C:
        `lanerng_laplace_f64` and `lanerng_laplace_f32`.
        """
        return self._batch("laplace", **options).draw(LAPLACE, (loc, scale), size, dtype, out)

    def logistic(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Any:
        """Logistic.

        The density is `exp(-z) / (scale (1 + exp(-z))^2)`, where `z = (x - location) / scale`. Here `location` is
        `loc`. In C: `lanerng_logistic_f64` and `lanerng_logistic_f32`.
        """
        return self._batch("logistic", **options).draw(LOGISTIC, (loc, scale), size, dtype, out)

    def classical_pareto(
        self, a: ArrayLike, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Pareto, from `scale` up.

        The density is `shape scale^shape / x^(shape + 1)`. Here `shape` is `a`. In C: `lanerng_pareto_f64` and
        `lanerng_pareto_f32`.
        """
        return self._batch("classical_pareto", **options).draw(CLASSICAL_PARETO, (a, scale), size, dtype, out)

    def pareto(
        self, a: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Pareto, from `scale` up.

        The density is `shape scale^shape / x^(shape + 1)`. Here `shape` is `a` and `scale` is 1. As in NumPy, the
        result is that variate minus 1, and so starts at 0; above a shape of 100 it is worked out without that
        subtraction. See `classical_pareto`. In C: `lanerng_pareto_f64` and `lanerng_pareto_f32`.
        """
        return self._batch("pareto", **options).draw(PARETO, (a, 1.0), size, dtype, out)

    def rayleigh(
        self, scale: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Rayleigh: the length of a vector of two normals whose standard deviation is `scale`.

        The density is `x exp(-x^2 / (2 scale^2)) / scale^2` for x > 0. In C: `lanerng_rayleigh_f64` and
        `lanerng_rayleigh_f32`.
        """
        return self._batch("rayleigh", **options).draw(RAYLEIGH, (scale,), size, dtype, out)

    def triangular(
        self, left: ArrayLike, mode: ArrayLike, right: ArrayLike,
        size: Size = None, dtype: DTypeLike = np.float64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Any:
        """Triangular from `low` to `high`, with its peak at `mode`.

        The density is `2 / (high - low)` at the mode, and falls in a straight line to 0 at each end. Here `low` is
        `left`, and `high` is `right`. In C: `lanerng_triangular_f64` and `lanerng_triangular_f32`.
        """
        return self._batch("triangular", **options).draw(TRIANGULAR, (left, mode, right), size, dtype, out)

    def vonmises(
        self, mu: ArrayLike, kappa: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Von Mises: an angle from -pi to pi, in radians.

        The density is `exp(kappa cos(x - mean)) / (2 pi I0(kappa))`. Here `mean` is `mu`. In C:
        `lanerng_von_mises_f64`.
        """
        return self._batch("vonmises", **options).draw(VONMISES, (mu, kappa), size, dtype, out)

    def wald(
        self, mean: ArrayLike, scale: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Inverse Gaussian, or Wald, with the variance `mean^3 / shape`.

        The density is `sqrt(shape / (2 pi x^3)) exp(-shape (x - mean)^2 / (2 mean^2 x))` for x > 0. Here `shape` is
        `scale`. In C: `lanerng_inverse_gaussian_f64`.
        """
        return self._batch("wald", **options).draw(WALD, (mean, scale), size, dtype, out)

    def f(
        self, dfnum: ArrayLike, dfden: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Fisher's F, with m degrees of freedom in the `numerator` and n in the `denominator`.

        The density is `z^(m / 2) (1 + z)^(-(m + n) / 2) / (x B(m / 2, n / 2))` for x > 0, where `z = m x / n`. Here
        `numerator` is `dfnum`, and `denominator` is `dfden`. In C: `lanerng_fisher_f_f64`.
        """
        return self._batch("f", **options).draw(F, (dfnum, dfden), size, dtype, out)

    def bernoulli(
        self, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.bool, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """True with probability `p`.

        False has the probability `1 - p`. In C: `lanerng_bernoulli`.
        """
        return self._batch("bernoulli", **options).draw(BERNOULLI, (p,), size, dtype, out)

    def poisson(
        self, lam: ArrayLike = 1.0, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Poisson, for means up to 2^63.

        The probability of k is `mean^k exp(-mean) / k!`. Here `mean` is `lam`. In C: `lanerng_poisson_u64`.
        """
        return self._batch("poisson", **options).draw(POISSON, (lam,), size, dtype, out)

    def binomial(
        self, n: ArrayLike, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """Binomial.

        The probability of k is `C(trials, k) p^k (1 - p)^(trials - k)`. Here `trials` is `n`. In C:
        `lanerng_binomial_u64`.
        """
        return self._batch("binomial", **options).draw(BINOMIAL, (n, p), size, dtype, out)

    def geometric(
        self, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """The number of failures before the first success.

        The probability of k is `(1 - p)^k p`, from k = 0. As in NumPy, the result is k + 1: it counts the success too.
        In C: `lanerng_geometric_u64`.
        """
        return self._batch("geometric", **options).draw(GEOMETRIC, (p,), size, dtype, out)

    def negative_binomial(
        self, n: ArrayLike, p: ArrayLike, size: Size = None, dtype: DTypeLike = np.int64, out: Out = None,
        **options: Unpack[BatchOptions],
    ) -> Any:
        """The number of failures before success number `r`, which need not be whole.

        The probability of k is `Gamma(r + k) / (Gamma(r) k!) p^r (1 - p)^k`. Here `r` is `n`. In C:
        `lanerng_negative_binomial_u64`.
        """
        return self._batch("negative_binomial", **options).draw(NEGATIVE_BINOMIAL, (n, p), size, dtype, out)

    def hypergeometric(
        self, ngood: ArrayLike, nbad: ArrayLike, nsample: ArrayLike,
        size: Size = None, dtype: DTypeLike = np.int64, out: Out = None, **options: Unpack[BatchOptions],
    ) -> Any:
        """The number of good items among `draws` that are drawn without replacement from `good` and `bad` ones.

        The probability of k is `C(good, k) C(bad, draws - k) / C(good + bad, draws)`. Here `good` is `ngood`, and
        `bad` is `nbad`, and `draws` is `nsample`. In C: `lanerng_hypergeometric_u64`.
        """
        return self._batch("hypergeometric", **options).draw(HYPERGEOMETRIC, (ngood, nbad, nsample), size, dtype, out)
