//! Generated from src/distributions/table.toml by `make generate`. Do not edit.

use super::discrete::integer::Integer;
use crate::sampling::distribution::{Precision, distribution};

/// `Beta::new(a, b)`: Beta on (0, 1). The density is `x^(a - 1) (1 - x)^(b - 1) / B(a, b)`. In NumPy:
/// `beta(a, b)`. In C++: none.
///
/// ```
/// use lanerng::{Rng, dist::Beta};
///
/// let x: f64 = <Rng>::new(42).sample(&Beta::new(2.0, 5.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::beta::Beta;
distribution!(Beta => f64);

/// `Exponential::new(rate)`: Exponential, by inversion. The density is `rate exp(-rate x)` for x > 0. In NumPy:
/// `exponential(scale=1 / rate)`. In C++: `exponential_distribution(rate)`.
///
/// ```
/// use lanerng::{Rng, dist::Exponential};
///
/// let x: f64 = <Rng>::new(42).sample(&Exponential::new(2.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::exponential::Exponential;
distribution!(Exponential<T: Precision> for f64, f32);

/// `FisherF::new(numerator, denominator)`: Fisher's F, with m degrees of freedom in the `numerator` and n in the
/// `denominator`. The density is `z^(m / 2) (1 + z)^(-(m + n) / 2) / (x B(m / 2, n / 2))` for x > 0, where
/// `z = m x / n`. In NumPy: `f(dfnum=m, dfden=n)`. In C++: `fisher_f_distribution(m, n)`.
///
/// ```
/// use lanerng::{Rng, dist::FisherF};
///
/// let x: f64 = <Rng>::new(42).sample(&FisherF::new(4.0, 10.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::fisher_f::FisherF;
distribution!(FisherF => f64);

/// `Gamma::new(shape, scale)`: Gamma, with mean `shape * scale`. The density is
/// `x^(shape - 1) exp(-x / scale) / (Gamma(shape) scale^shape)` for x > 0. In NumPy: `gamma(shape, scale)`. In
/// C++: `gamma_distribution(shape, scale)`.
///
/// ```
/// use lanerng::{Rng, dist::Gamma};
///
/// let x: f64 = <Rng>::new(42).sample(&Gamma::new(2.5, 1.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
/// `Gamma::chi_squared(freedom)`: Chi-squared. The density is `x^(k - 1) exp(-x / 2) / (Gamma(k) 2^k)` for x > 0,
/// where `k = freedom / 2`. In NumPy: `chisquare(df=freedom)`. In C++: `chi_squared_distribution(freedom)`.
///
/// ```
/// use lanerng::{Rng, dist::Gamma};
///
/// let x: f64 = <Rng>::new(42).sample(&Gamma::chi_squared(3.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::gamma::Gamma;
distribution!(Gamma<T: Precision> for f64, f32);

/// `InverseGaussian::new(mean, shape)`: Inverse Gaussian, or Wald, with the variance `mean^3 / shape`. The density
/// is `sqrt(shape / (2 pi x^3)) exp(-shape (x - mean)^2 / (2 mean^2 x))` for x > 0. In NumPy:
/// `wald(mean, scale=shape)`. In C++: none.
///
/// ```
/// use lanerng::{Rng, dist::InverseGaussian};
///
/// let x: f64 = <Rng>::new(42).sample(&InverseGaussian::new(1.0, 3.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::inverse_gaussian::InverseGaussian;
distribution!(InverseGaussian => f64);

/// `Cauchy::new(location, scale)`: Cauchy. The density is `1 / (pi scale (1 + z^2))`, where
/// `z = (x - location) / scale`. In NumPy: `location + scale * standard_cauchy()`. In C++:
/// `cauchy_distribution(location, scale)`.
///
/// ```
/// use lanerng::{Rng, dist::Cauchy};
///
/// let x: f64 = <Rng>::new(42).sample(&Cauchy::new(0.0, 2.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::location_scale::Cauchy;
distribution!(Cauchy<T: Precision> for f64, f32);

/// `Gumbel::new(location, scale)`: Gumbel's extreme value distribution, of maxima. The density is
/// `exp(-z - exp(-z)) / scale`, where `z = (x - location) / scale`. In NumPy: `gumbel(loc=location, scale)`. In
/// C++: `extreme_value_distribution(location, scale)`.
///
/// ```
/// use lanerng::{Rng, dist::Gumbel};
///
/// let x: f64 = <Rng>::new(42).sample(&Gumbel::new(0.0, 2.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::location_scale::Gumbel;
distribution!(Gumbel<T: Precision> for f64, f32);

/// `Laplace::new(location, scale)`: Laplace, or double exponential. The density is `exp(-abs(z)) / (2 scale)`,
/// where `z = (x - location) / scale`. In NumPy: `laplace(loc=location, scale)`. In C++: none.
///
/// ```
/// use lanerng::{Rng, dist::Laplace};
///
/// let x: f64 = <Rng>::new(42).sample(&Laplace::new(0.0, 2.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::location_scale::Laplace;
distribution!(Laplace<T: Precision> for f64, f32);

/// `Logistic::new(location, scale)`: Logistic. The density is `exp(-z) / (scale (1 + exp(-z))^2)`, where
/// `z = (x - location) / scale`. In NumPy: `logistic(loc=location, scale)`. In C++: none.
///
/// ```
/// use lanerng::{Rng, dist::Logistic};
///
/// let x: f64 = <Rng>::new(42).sample(&Logistic::new(0.0, 2.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::location_scale::Logistic;
distribution!(Logistic<T: Precision> for f64, f32);

/// `LogNormal::new(mean, sd)`: The exponential of a normal with this mean and standard deviation. The density is
/// `exp(-z^2 / 2) / (x sd sqrt(2 pi))` for x > 0, where `z = (ln x - mean) / sd`. In NumPy:
/// `lognormal(mean, sigma=sd)`. In C++: `lognormal_distribution(mean, sd)`.
///
/// ```
/// use lanerng::{Rng, dist::LogNormal};
///
/// let x: f64 = <Rng>::new(42).sample(&LogNormal::new(0.0, 0.25)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::lognormal::LogNormal;
distribution!(LogNormal<T: Precision> for f64, f32);

/// `NoncentralChiSquared::new(freedom, noncentrality)`: Noncentral chi-squared: the sum of `freedom` squared
/// normals, whose squared means sum to `noncentrality`. It is a chi-squared with `freedom + 2 N` degrees of
/// freedom, where N is Poisson with the mean `noncentrality / 2`. In NumPy:
/// `noncentral_chisquare(df=freedom, nonc=noncentrality)`. In C++: none.
///
/// ```
/// use lanerng::{Rng, dist::NoncentralChiSquared};
///
/// let x: f64 = <Rng>::new(42).sample(&NoncentralChiSquared::new(3.0, 2.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::noncentral_chi_squared::NoncentralChiSquared;
distribution!(NoncentralChiSquared => f64);

/// `NoncentralF::new(numerator, denominator, noncentrality)`: Noncentral F, with m degrees of freedom in the
/// `numerator` and n in the `denominator`. It is `(X / m) / (Y / n)`, for a `noncentral-chi-squared` X with this
/// `noncentrality`, and an independent chi-squared Y. In NumPy:
/// `noncentral_f(dfnum=m, dfden=n, nonc=noncentrality)`. In C++: none.
///
/// ```
/// use lanerng::{Rng, dist::NoncentralF};
///
/// let x: f64 = <Rng>::new(42).sample(&NoncentralF::new(4.0, 10.0, 2.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::noncentral_f::NoncentralF;
distribution!(NoncentralF => f64);

/// `Normal::new(mean, sd)`: Normal, by Box-Muller. The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where
/// `z = (x - mean) / sd`. In NumPy: `normal(loc=mean, scale=sd)`. In C++: `normal_distribution(mean, sd)`.
///
/// ```
/// use lanerng::{Rng, dist::Normal};
///
/// let x: f64 = <Rng>::new(42).sample(&Normal::new(0.0, 1.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::normal::Normal;
distribution!(Normal<T: Precision> for f64, f32);

/// `NormalInverse::new(mean, sd)`: Normal, by inversion: one word each, and monotone in it. The density is
/// `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where `z = (x - mean) / sd`. In NumPy: `normal(loc=mean, scale=sd)`. In C++:
/// `normal_distribution(mean, sd)`.
///
/// ```
/// use lanerng::{Rng, dist::NormalInverse};
///
/// let x: f64 = <Rng>::new(42).sample(&NormalInverse::new(0.0, 1.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::normal_inverse::NormalInverse;
distribution!(NormalInverse<T: Precision> for f64, f32);

/// `OpenUnit::new()`: Uniform on (0, 1). The density is 1. In NumPy: `random()`, which may give 0. In C++:
/// `uniform_real_distribution(0, 1)`, which may give 0.
///
/// ```
/// use lanerng::{Rng, dist::OpenUnit};
///
/// let x: f64 = <Rng>::new(42).sample(&OpenUnit::new());
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::open_unit::OpenUnit;
distribution!(OpenUnit<T: Precision> for f64, f32);

/// `Pareto::new(shape, scale)`: Pareto, from `scale` up. The density is `shape scale^shape / x^(shape + 1)`. In
/// NumPy: `scale * (1 + pareto(a=shape))`. In C++: none.
///
/// ```
/// use lanerng::{Rng, dist::Pareto};
///
/// let x: f64 = <Rng>::new(42).sample(&Pareto::new(3.0, 1.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::pareto::Pareto;
distribution!(Pareto<T: Precision> for f64, f32);

/// `Power::new(shape)`: The power function on (0, 1], by inversion. The density is `shape x^(shape - 1)`. In
/// NumPy: `power(a=shape)`. In C++: none.
///
/// ```
/// use lanerng::{Rng, dist::Power};
///
/// let x: f64 = <Rng>::new(42).sample(&Power::new(5.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::power::Power;
distribution!(Power<T: Precision> for f64, f32);

/// `Rayleigh::new(scale)`: Rayleigh: the length of a vector of two normals whose standard deviation is `scale`.
/// The density is `x exp(-x^2 / (2 scale^2)) / scale^2` for x > 0. In NumPy: `rayleigh(scale)`. In C++: none.
///
/// ```
/// use lanerng::{Rng, dist::Rayleigh};
///
/// let x: f64 = <Rng>::new(42).sample(&Rayleigh::new(2.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::rayleigh::Rayleigh;
distribution!(Rayleigh<T: Precision> for f64, f32);

/// `StudentT::new(freedom)`: Student's t. The density is
/// `(1 + x^2 / n)^(-(n + 1) / 2) / (sqrt(n) B(1 / 2, n / 2))`, where `n = freedom`. In NumPy:
/// `standard_t(df=freedom)`. In C++: `student_t_distribution(freedom)`.
///
/// ```
/// use lanerng::{Rng, dist::StudentT};
///
/// let x: f64 = <Rng>::new(42).sample(&StudentT::new(5.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::student_t::StudentT;
distribution!(StudentT => f64);

/// `Triangular::new(low, mode, high)`: Triangular from `low` to `high`, with its peak at `mode`. The density is
/// `2 / (high - low)` at the mode, and falls in a straight line to 0 at each end. In NumPy:
/// `triangular(left=low, mode, right=high)`. In C++: none.
///
/// ```
/// use lanerng::{Rng, dist::Triangular};
///
/// let x: f64 = <Rng>::new(42).sample(&Triangular::new(0.0, 1.0, 4.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::triangular::Triangular;
distribution!(Triangular<T: Precision> for f64, f32);

/// `TruncatedNormal::new(mean, sd, low, high)`: A normal that is restricted to the interval from `low` to `high`,
/// either of which may be infinite. The density is that of `normal(mean, sd)` in the interval, over the normal's
/// mass there. It is SciPy's `truncnorm((low - mean) / sd, (high - mean) / sd, mean, sd)`. In NumPy: none. In C++:
/// none.
///
/// ```
/// use lanerng::{Rng, dist::TruncatedNormal};
///
/// let x: f64 = <Rng>::new(42).sample(&TruncatedNormal::new(-1.5, 1.0, 0.0, f64::INFINITY)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::truncated_normal::TruncatedNormal;
distribution!(TruncatedNormal => f64);

/// `Uniform::new(low, high)`: Uniform on [low, high). The density is `1 / (high - low)`. In NumPy:
/// `uniform(low, high)`. In C++: `uniform_real_distribution(low, high)`.
///
/// ```
/// use lanerng::{Rng, dist::Uniform};
///
/// let x: f64 = <Rng>::new(42).sample(&Uniform::new(-1.0, 1.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::uniform::Uniform;
distribution!(Uniform<T: Precision> for f64, f32);

/// `VonMises::new(mean, kappa)`: Von Mises: an angle from -pi to pi, in radians. The density is
/// `exp(kappa cos(x - mean)) / (2 pi I0(kappa))`. In NumPy: `vonmises(mu=mean, kappa)`. In C++: none.
///
/// ```
/// use lanerng::{Rng, dist::VonMises};
///
/// let x: f64 = <Rng>::new(42).sample(&VonMises::new(0.0, 4.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::von_mises::VonMises;
distribution!(VonMises => f64);

/// `Weibull::new(shape, scale)`: Weibull, by inversion. The density is
/// `(shape / scale) z^(shape - 1) exp(-z^shape)` for x > 0, where `z = x / scale`. In NumPy:
/// `scale * weibull(a=shape)`. In C++: `weibull_distribution(shape, scale)`.
///
/// ```
/// use lanerng::{Rng, dist::Weibull};
///
/// let x: f64 = <Rng>::new(42).sample(&Weibull::new(1.5, 2.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::continuous::weibull::Weibull;
distribution!(Weibull<T: Precision> for f64, f32);

/// `Bernoulli::new(p)`: True with probability `p`. False has the probability `1 - p`. In NumPy: `random() < p`. In
/// C++: `bernoulli_distribution(p)`.
///
/// ```
/// use lanerng::{Rng, dist::Bernoulli};
///
/// let x: bool = <Rng>::new(42).sample(&Bernoulli::new(0.3)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::discrete::bernoulli::Bernoulli;
distribution!(Bernoulli => bool);

/// `Binomial::new(trials, p)`: Binomial. The probability of k is `C(trials, k) p^k (1 - p)^(trials - k)`. In
/// NumPy: `binomial(n=trials, p)`. In C++: `binomial_distribution(trials, p)`.
///
/// ```
/// use lanerng::{Rng, dist::Binomial};
///
/// let x: u64 = <Rng>::new(42).sample(&Binomial::new(20, 0.3)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::discrete::binomial::Binomial;
distribution!(Binomial => u64);

/// `Geometric::new(p)`: The number of failures before the first success. The probability of k is `(1 - p)^k p`,
/// from k = 0. In NumPy: `geometric(p) - 1`. In C++: `geometric_distribution(p)`.
///
/// ```
/// use lanerng::{Rng, dist::Geometric};
///
/// let x: u64 = <Rng>::new(42).sample(&Geometric::new(0.1)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::discrete::geometric::Geometric;
distribution!(Geometric => u64);

/// `Hypergeometric::new(good, bad, draws)`: The number of good items among `draws` that are drawn without
/// replacement from `good` and `bad` ones. The probability of k is
/// `C(good, k) C(bad, draws - k) / C(good + bad, draws)`. In NumPy:
/// `hypergeometric(ngood=good, nbad=bad, nsample=draws)`. In C++: none.
///
/// ```
/// use lanerng::{Rng, dist::Hypergeometric};
///
/// let x: u64 = <Rng>::new(42).sample(&Hypergeometric::new(6, 43, 6)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::discrete::hypergeometric::Hypergeometric;
distribution!(Hypergeometric => u64);

/// `Integers::below(bound)`: An unbiased integer from 0 to `bound - 1`. Each has the probability `1 / bound`. In
/// NumPy: `integers(bound)`. In C++: `uniform_int_distribution(0, bound - 1)`.
///
/// ```
/// use lanerng::{Rng, dist::Integers};
///
/// let x: u32 = <Rng>::new(42).sample(&Integers::below(6)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
/// `Integers::between(low, high)`: An unbiased integer from `low` to `high`, both included. Each has the
/// probability `1 / (high - low + 1)`. In NumPy: `integers(low, high, endpoint=True)`. In C++:
/// `uniform_int_distribution(low, high)`.
///
/// ```
/// use lanerng::{Rng, dist::Integers};
///
/// let x: u32 = <Rng>::new(42).sample(&Integers::between(1, 6)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::discrete::integer::Integers;
distribution!(Integers<T: Integer> for u32, u64, i32, i64);

/// `Logseries::new(p)`: The logarithmic series, from 1 up. The probability of k is `-p^k / (k ln(1 - p))`. In
/// NumPy: `logseries(p)`. In C++: none.
///
/// ```
/// use lanerng::{Rng, dist::Logseries};
///
/// let x: u64 = <Rng>::new(42).sample(&Logseries::new(0.6)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::discrete::logseries::Logseries;
distribution!(Logseries => u64);

/// `NegativeBinomial::new(r, p)`: The number of failures before success number `r`, which need not be whole. The
/// probability of k is `Gamma(r + k) / (Gamma(r) k!) p^r (1 - p)^k`. In NumPy: `negative_binomial(n=r, p)`. In
/// C++: `negative_binomial_distribution(r, p)`, for a whole r.
///
/// ```
/// use lanerng::{Rng, dist::NegativeBinomial};
///
/// let x: u64 = <Rng>::new(42).sample(&NegativeBinomial::new(2.5, 0.3)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::discrete::negative_binomial::NegativeBinomial;
distribution!(NegativeBinomial => u64);

/// `Poisson::new(mean)`: Poisson, for means up to 2^63. The probability of k is `mean^k exp(-mean) / k!`. In
/// NumPy: `poisson(lam=mean)`. In C++: `poisson_distribution(mean)`.
///
/// ```
/// use lanerng::{Rng, dist::Poisson};
///
/// let x: u64 = <Rng>::new(42).sample(&Poisson::new(4.0)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::discrete::poisson::Poisson;
distribution!(Poisson => u64);

/// `Zipf::new(exponent, last)`: Zipf, from 1 to `last`. A `last` of 0 means none. The probability of k is in
/// proportion to `k^-exponent`. Without a last value, the law ends at 9.2e18, as NumPy's does. In NumPy:
/// `zipf(a=exponent)`, without a last value. In C++: none.
///
/// ```
/// use lanerng::{Rng, dist::Zipf};
///
/// let x: u64 = <Rng>::new(42).sample(&Zipf::new(1.5, 1000)?);
/// # Ok::<(), lanerng::Error>(())
/// ```
///
pub use super::discrete::zipf::Zipf;
distribution!(Zipf => u64);
