// Generated from src/distributions/table.toml by `make generate`. Do not edit.
// Include <lanerng.hpp>, not this file.
#ifndef LANERNG_VARIATES_HPP
#define LANERNG_VARIATES_HPP

#include "integers.hpp"

namespace lanerng {
namespace detail {

LANERNG_ALWAYS_INLINE_ bool try_uniform(bool typed, lanerng_rng *rng, double low, double high, double *out) {
  return lanerng_try_uniform_f64_(typed, rng, low, high, out);
}
LANERNG_ALWAYS_INLINE_ bool try_uniform(bool typed, lanerng_rng *rng, float low, float high, float *out) {
  return lanerng_try_uniform_f32_(typed, rng, low, high, out);
}
LANERNG_ALWAYS_INLINE_ bool try_normal(bool typed, lanerng_rng *rng, double mean, double sd, double *out) {
  return lanerng_try_normal_f64_(typed, rng, mean, sd, out);
}
LANERNG_ALWAYS_INLINE_ bool try_normal(bool typed, lanerng_rng *rng, float mean, float sd, float *out) {
  return lanerng_try_normal_f32_(typed, rng, mean, sd, out);
}
LANERNG_ALWAYS_INLINE_ bool try_exponential(bool typed, lanerng_rng *rng, double rate, double *out) {
  return lanerng_try_exponential_f64_(typed, rng, rate, out);
}
LANERNG_ALWAYS_INLINE_ bool try_exponential(bool typed, lanerng_rng *rng, float rate, float *out) {
  return lanerng_try_exponential_f32_(typed, rng, rate, out);
}

// Each distribution draws one variate, as `normal(0, 1)` or `normal<float>(0, 1)`, or fills any contiguous
// range, as `fill_normal(0, 1, vector)`. A NaN from C cannot say what was wrong, so an empty fill is asked.
template <class Memory>
class with_variates : public Memory {
 public:
  // Uniform on [low, high). The density is `1 / (high - low)`. In NumPy: `uniform(low, high)`. In C++:
  // `uniform_real_distribution(low, high)`. Example: `auto x = rng.uniform(-1.0, 1.0);`
  template <class T = double>
  LANERNG_INLINE_MEMBER_ T uniform(as<T> low, as<T> high) {
    T variate;
    if (try_uniform(Memory::is_typed, this->handle(), low, high, &variate)) return variate;
    variate = by_size<T>(lanerng_uniform_f64, lanerng_uniform_f32)(this->handle(), low, high);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_uniform_f64, lanerng_fill_uniform_f32)(this->handle(), low, high, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_uniform(as<T> low, as<T> high, Range &&out) {
    check(by_size<T>(lanerng_fill_uniform_f64, lanerng_fill_uniform_f32)(this->handle(), low, high, data_of(out), size_of(out)));
  }

  // Uniform on (0, 1). The density is 1. In NumPy: `random()`, which may give 0. In C++:
  // `uniform_real_distribution(0, 1)`, which may give 0. Example: `auto x = rng.open_unit();`
  template <class T = double>
  T open_unit() noexcept { return by_size<T>(lanerng_open_unit_f64, lanerng_open_unit_f32)(this->handle()); }
  template <class Range, class T = element<Range>>
  void fill_open_unit(Range &&out) {
    check(by_size<T>(lanerng_fill_open_unit_f64, lanerng_fill_open_unit_f32)(this->handle(), data_of(out), size_of(out)));
  }

  // Normal, by Box-Muller. The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where `z = (x - mean) / sd`. In NumPy:
  // `normal(loc=mean, scale=sd)`. In C++: `normal_distribution(mean, sd)`. Example:
  // `auto x = rng.normal(0.0, 1.0);`
  template <class T = double>
  LANERNG_INLINE_MEMBER_ T normal(as<T> mean, as<T> sd) {
    T variate;
    if (try_normal(Memory::is_typed, this->handle(), mean, sd, &variate)) return variate;
    variate = by_size<T>(lanerng_normal_f64, lanerng_normal_f32)(this->handle(), mean, sd);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_normal_f64, lanerng_fill_normal_f32)(this->handle(), mean, sd, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_normal(as<T> mean, as<T> sd, Range &&out) {
    check(by_size<T>(lanerng_fill_normal_f64, lanerng_fill_normal_f32)(this->handle(), mean, sd, data_of(out), size_of(out)));
  }

  // Normal, by inversion: one word each, and monotone in it. The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`,
  // where `z = (x - mean) / sd`. In NumPy: `normal(loc=mean, scale=sd)`. In C++: `normal_distribution(mean, sd)`.
  // Example: `auto x = rng.normal_inverse(0.0, 1.0);`
  template <class T = double>
  T normal_inverse(as<T> mean, as<T> sd) {
    T variate = by_size<T>(lanerng_normal_inverse_f64, lanerng_normal_inverse_f32)(this->handle(), mean, sd);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_normal_inverse_f64, lanerng_fill_normal_inverse_f32)(this->handle(), mean, sd, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_normal_inverse(as<T> mean, as<T> sd, Range &&out) {
    check(by_size<T>(lanerng_fill_normal_inverse_f64, lanerng_fill_normal_inverse_f32)(this->handle(), mean, sd, data_of(out), size_of(out)));
  }

  // The exponential of a normal with this mean and standard deviation. The density is
  // `exp(-z^2 / 2) / (x sd sqrt(2 pi))` for x > 0, where `z = (ln x - mean) / sd`. In NumPy:
  // `lognormal(mean, sigma=sd)`. In C++: `lognormal_distribution(mean, sd)`. Example:
  // `auto x = rng.lognormal(0.0, 0.25);`
  template <class T = double>
  T lognormal(as<T> mean, as<T> sd) {
    T variate = by_size<T>(lanerng_lognormal_f64, lanerng_lognormal_f32)(this->handle(), mean, sd);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_lognormal_f64, lanerng_fill_lognormal_f32)(this->handle(), mean, sd, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_lognormal(as<T> mean, as<T> sd, Range &&out) {
    check(by_size<T>(lanerng_fill_lognormal_f64, lanerng_fill_lognormal_f32)(this->handle(), mean, sd, data_of(out), size_of(out)));
  }

  // Exponential, by inversion. The density is `rate exp(-rate x)` for x > 0. In NumPy:
  // `exponential(scale=1 / rate)`. In C++: `exponential_distribution(rate)`. Example:
  // `auto x = rng.exponential(2.0);`
  template <class T = double>
  LANERNG_INLINE_MEMBER_ T exponential(as<T> rate) {
    T variate;
    if (try_exponential(Memory::is_typed, this->handle(), rate, &variate)) return variate;
    variate = by_size<T>(lanerng_exponential_f64, lanerng_exponential_f32)(this->handle(), rate);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_exponential_f64, lanerng_fill_exponential_f32)(this->handle(), rate, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_exponential(as<T> rate, Range &&out) {
    check(by_size<T>(lanerng_fill_exponential_f64, lanerng_fill_exponential_f32)(this->handle(), rate, data_of(out), size_of(out)));
  }

  // Gamma, with mean `shape * scale`. The density is `x^(shape - 1) exp(-x / scale) / (Gamma(shape) scale^shape)`
  // for x > 0. In NumPy: `gamma(shape, scale)`. In C++: `gamma_distribution(shape, scale)`. Example:
  // `auto x = rng.gamma(2.5, 1.0);`
  template <class T = double>
  T gamma(as<T> shape, as<T> scale) {
    T variate = by_size<T>(lanerng_gamma_f64, lanerng_gamma_f32)(this->handle(), shape, scale);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_gamma_f64, lanerng_fill_gamma_f32)(this->handle(), shape, scale, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_gamma(as<T> shape, as<T> scale, Range &&out) {
    check(by_size<T>(lanerng_fill_gamma_f64, lanerng_fill_gamma_f32)(this->handle(), shape, scale, data_of(out), size_of(out)));
  }

  // Chi-squared. The density is `x^(k - 1) exp(-x / 2) / (Gamma(k) 2^k)` for x > 0, where `k = freedom / 2`. In
  // NumPy: `chisquare(df=freedom)`. In C++: `chi_squared_distribution(freedom)`. Example:
  // `auto x = rng.chi_squared(3.0);`
  template <class T = double>
  T chi_squared(as<T> freedom) {
    T variate = by_size<T>(lanerng_chi_squared_f64, lanerng_chi_squared_f32)(this->handle(), freedom);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_chi_squared_f64, lanerng_fill_chi_squared_f32)(this->handle(), freedom, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_chi_squared(as<T> freedom, Range &&out) {
    check(by_size<T>(lanerng_fill_chi_squared_f64, lanerng_fill_chi_squared_f32)(this->handle(), freedom, data_of(out), size_of(out)));
  }

  // Weibull, by inversion. The density is `(shape / scale) z^(shape - 1) exp(-z^shape)` for x > 0, where
  // `z = x / scale`. In NumPy: `scale * weibull(a=shape)`. In C++: `weibull_distribution(shape, scale)`. Example:
  // `auto x = rng.weibull(1.5, 2.0);`
  template <class T = double>
  T weibull(as<T> shape, as<T> scale) {
    T variate = by_size<T>(lanerng_weibull_f64, lanerng_weibull_f32)(this->handle(), shape, scale);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_weibull_f64, lanerng_fill_weibull_f32)(this->handle(), shape, scale, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_weibull(as<T> shape, as<T> scale, Range &&out) {
    check(by_size<T>(lanerng_fill_weibull_f64, lanerng_fill_weibull_f32)(this->handle(), shape, scale, data_of(out), size_of(out)));
  }

  // Beta on (0, 1). The density is `x^(a - 1) (1 - x)^(b - 1) / B(a, b)`. In NumPy: `beta(a, b)`. In C++: none.
  // Example: `auto x = rng.beta(2.0, 5.0);`
  double beta(double a, double b) {
    double variate = lanerng_beta_f64(this->handle(), a, b);
    if (is_nan(variate)) check(lanerng_fill_beta_f64(this->handle(), a, b, nullptr, 0));
    return variate;
  }
  template <class Range>
  void fill_beta(double a, double b, Range &&out) {
    check(lanerng_fill_beta_f64(this->handle(), a, b, data_of(out), size_of(out)));
  }

  // Student's t. The density is `(1 + x^2 / n)^(-(n + 1) / 2) / (sqrt(n) B(1 / 2, n / 2))`, where `n = freedom`. In
  // NumPy: `standard_t(df=freedom)`. In C++: `student_t_distribution(freedom)`. Example:
  // `auto x = rng.student_t(5.0);`
  double student_t(double freedom) {
    double variate = lanerng_student_t_f64(this->handle(), freedom);
    if (is_nan(variate)) check(lanerng_fill_student_t_f64(this->handle(), freedom, nullptr, 0));
    return variate;
  }
  template <class Range>
  void fill_student_t(double freedom, Range &&out) {
    check(lanerng_fill_student_t_f64(this->handle(), freedom, data_of(out), size_of(out)));
  }

  // A normal that is restricted to the interval from `low` to `high`, either of which may be infinite. The density
  // is that of `normal(mean, sd)` in the interval, over the normal's mass there. It is SciPy's
  // `truncnorm((low - mean) / sd, (high - mean) / sd, mean, sd)`. In NumPy: none. In C++: none. Example:
  // `auto x = rng.truncated_normal(-1.5, 1.0, 0.0, INFINITY);`
  double truncated_normal(double mean, double sd, double low, double high) {
    double variate = lanerng_truncated_normal_f64(this->handle(), mean, sd, low, high);
    if (is_nan(variate)) check(lanerng_fill_truncated_normal_f64(this->handle(), mean, sd, low, high, nullptr, 0));
    return variate;
  }
  template <class Range>
  void fill_truncated_normal(double mean, double sd, double low, double high, Range &&out) {
    check(lanerng_fill_truncated_normal_f64(this->handle(), mean, sd, low, high, data_of(out), size_of(out)));
  }

  // Cauchy. The density is `1 / (pi scale (1 + z^2))`, where `z = (x - location) / scale`. In NumPy:
  // `location + scale * standard_cauchy()`. In C++: `cauchy_distribution(location, scale)`. Example:
  // `auto x = rng.cauchy(0.0, 2.0);`
  template <class T = double>
  T cauchy(as<T> location, as<T> scale) {
    T variate = by_size<T>(lanerng_cauchy_f64, lanerng_cauchy_f32)(this->handle(), location, scale);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_cauchy_f64, lanerng_fill_cauchy_f32)(this->handle(), location, scale, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_cauchy(as<T> location, as<T> scale, Range &&out) {
    check(by_size<T>(lanerng_fill_cauchy_f64, lanerng_fill_cauchy_f32)(this->handle(), location, scale, data_of(out), size_of(out)));
  }

  // Gumbel's extreme value distribution, of maxima. The density is `exp(-z - exp(-z)) / scale`, where
  // `z = (x - location) / scale`. In NumPy: `gumbel(loc=location, scale)`. In C++:
  // `extreme_value_distribution(location, scale)`. Example: `auto x = rng.gumbel(0.0, 2.0);`
  template <class T = double>
  T gumbel(as<T> location, as<T> scale) {
    T variate = by_size<T>(lanerng_gumbel_f64, lanerng_gumbel_f32)(this->handle(), location, scale);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_gumbel_f64, lanerng_fill_gumbel_f32)(this->handle(), location, scale, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_gumbel(as<T> location, as<T> scale, Range &&out) {
    check(by_size<T>(lanerng_fill_gumbel_f64, lanerng_fill_gumbel_f32)(this->handle(), location, scale, data_of(out), size_of(out)));
  }

  // Laplace, or double exponential. The density is `exp(-abs(z)) / (2 scale)`, where `z = (x - location) / scale`.
  // In NumPy: `laplace(loc=location, scale)`. In C++: none. Example: `auto x = rng.laplace(0.0, 2.0);`
  template <class T = double>
  T laplace(as<T> location, as<T> scale) {
    T variate = by_size<T>(lanerng_laplace_f64, lanerng_laplace_f32)(this->handle(), location, scale);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_laplace_f64, lanerng_fill_laplace_f32)(this->handle(), location, scale, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_laplace(as<T> location, as<T> scale, Range &&out) {
    check(by_size<T>(lanerng_fill_laplace_f64, lanerng_fill_laplace_f32)(this->handle(), location, scale, data_of(out), size_of(out)));
  }

  // Logistic. The density is `exp(-z) / (scale (1 + exp(-z))^2)`, where `z = (x - location) / scale`. In NumPy:
  // `logistic(loc=location, scale)`. In C++: none. Example: `auto x = rng.logistic(0.0, 2.0);`
  template <class T = double>
  T logistic(as<T> location, as<T> scale) {
    T variate = by_size<T>(lanerng_logistic_f64, lanerng_logistic_f32)(this->handle(), location, scale);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_logistic_f64, lanerng_fill_logistic_f32)(this->handle(), location, scale, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_logistic(as<T> location, as<T> scale, Range &&out) {
    check(by_size<T>(lanerng_fill_logistic_f64, lanerng_fill_logistic_f32)(this->handle(), location, scale, data_of(out), size_of(out)));
  }

  // Pareto, from `scale` up. The density is `shape scale^shape / x^(shape + 1)`. In NumPy:
  // `scale * (1 + pareto(a=shape))`. In C++: none. Example: `auto x = rng.pareto(3.0, 1.0);`
  template <class T = double>
  T pareto(as<T> shape, as<T> scale) {
    T variate = by_size<T>(lanerng_pareto_f64, lanerng_pareto_f32)(this->handle(), shape, scale);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_pareto_f64, lanerng_fill_pareto_f32)(this->handle(), shape, scale, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_pareto(as<T> shape, as<T> scale, Range &&out) {
    check(by_size<T>(lanerng_fill_pareto_f64, lanerng_fill_pareto_f32)(this->handle(), shape, scale, data_of(out), size_of(out)));
  }

  // Rayleigh: the length of a vector of two normals whose standard deviation is `scale`. The density is
  // `x exp(-x^2 / (2 scale^2)) / scale^2` for x > 0. In NumPy: `rayleigh(scale)`. In C++: none. Example:
  // `auto x = rng.rayleigh(2.0);`
  template <class T = double>
  T rayleigh(as<T> scale) {
    T variate = by_size<T>(lanerng_rayleigh_f64, lanerng_rayleigh_f32)(this->handle(), scale);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_rayleigh_f64, lanerng_fill_rayleigh_f32)(this->handle(), scale, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_rayleigh(as<T> scale, Range &&out) {
    check(by_size<T>(lanerng_fill_rayleigh_f64, lanerng_fill_rayleigh_f32)(this->handle(), scale, data_of(out), size_of(out)));
  }

  // Triangular from `low` to `high`, with its peak at `mode`. The density is `2 / (high - low)` at the mode, and
  // falls in a straight line to 0 at each end. In NumPy: `triangular(left=low, mode, right=high)`. In C++: none.
  // Example: `auto x = rng.triangular(0.0, 1.0, 4.0);`
  template <class T = double>
  T triangular(as<T> low, as<T> mode, as<T> high) {
    T variate = by_size<T>(lanerng_triangular_f64, lanerng_triangular_f32)(this->handle(), low, mode, high);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_triangular_f64, lanerng_fill_triangular_f32)(this->handle(), low, mode, high, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_triangular(as<T> low, as<T> mode, as<T> high, Range &&out) {
    check(by_size<T>(lanerng_fill_triangular_f64, lanerng_fill_triangular_f32)(this->handle(), low, mode, high, data_of(out), size_of(out)));
  }

  // Von Mises: an angle from -pi to pi, in radians. The density is `exp(kappa cos(x - mean)) / (2 pi I0(kappa))`.
  // In NumPy: `vonmises(mu=mean, kappa)`. In C++: none. Example: `auto x = rng.von_mises(0.0, 4.0);`
  double von_mises(double mean, double kappa) {
    double variate = lanerng_von_mises_f64(this->handle(), mean, kappa);
    if (is_nan(variate)) check(lanerng_fill_von_mises_f64(this->handle(), mean, kappa, nullptr, 0));
    return variate;
  }
  template <class Range>
  void fill_von_mises(double mean, double kappa, Range &&out) {
    check(lanerng_fill_von_mises_f64(this->handle(), mean, kappa, data_of(out), size_of(out)));
  }

  // Inverse Gaussian, or Wald, with the variance `mean^3 / shape`. The density is
  // `sqrt(shape / (2 pi x^3)) exp(-shape (x - mean)^2 / (2 mean^2 x))` for x > 0. In NumPy:
  // `wald(mean, scale=shape)`. In C++: none. Example: `auto x = rng.inverse_gaussian(1.0, 3.0);`
  double inverse_gaussian(double mean, double shape) {
    double variate = lanerng_inverse_gaussian_f64(this->handle(), mean, shape);
    if (is_nan(variate)) check(lanerng_fill_inverse_gaussian_f64(this->handle(), mean, shape, nullptr, 0));
    return variate;
  }
  template <class Range>
  void fill_inverse_gaussian(double mean, double shape, Range &&out) {
    check(lanerng_fill_inverse_gaussian_f64(this->handle(), mean, shape, data_of(out), size_of(out)));
  }

  // Fisher's F, with m degrees of freedom in the `numerator` and n in the `denominator`. The density is
  // `z^(m / 2) (1 + z)^(-(m + n) / 2) / (x B(m / 2, n / 2))` for x > 0, where `z = m x / n`. In NumPy:
  // `f(dfnum=m, dfden=n)`. In C++: `fisher_f_distribution(m, n)`. Example: `auto x = rng.fisher_f(4.0, 10.0);`
  double fisher_f(double numerator, double denominator) {
    double variate = lanerng_fisher_f_f64(this->handle(), numerator, denominator);
    if (is_nan(variate)) check(lanerng_fill_fisher_f_f64(this->handle(), numerator, denominator, nullptr, 0));
    return variate;
  }
  template <class Range>
  void fill_fisher_f(double numerator, double denominator, Range &&out) {
    check(lanerng_fill_fisher_f_f64(this->handle(), numerator, denominator, data_of(out), size_of(out)));
  }

  // Noncentral chi-squared: the sum of `freedom` squared normals, whose squared means sum to `noncentrality`. It is
  // a chi-squared with `freedom + 2 N` degrees of freedom, where N is Poisson with the mean `noncentrality / 2`. In
  // NumPy: `noncentral_chisquare(df=freedom, nonc=noncentrality)`. In C++: none. Example:
  // `auto x = rng.noncentral_chi_squared(3.0, 2.0);`
  double noncentral_chi_squared(double freedom, double noncentrality) {
    double variate = lanerng_noncentral_chi_squared_f64(this->handle(), freedom, noncentrality);
    if (is_nan(variate)) check(lanerng_fill_noncentral_chi_squared_f64(this->handle(), freedom, noncentrality, nullptr, 0));
    return variate;
  }
  template <class Range>
  void fill_noncentral_chi_squared(double freedom, double noncentrality, Range &&out) {
    check(lanerng_fill_noncentral_chi_squared_f64(this->handle(), freedom, noncentrality, data_of(out), size_of(out)));
  }

  // Noncentral F, with m degrees of freedom in the `numerator` and n in the `denominator`. It is
  // `(X / m) / (Y / n)`, for a `noncentral-chi-squared` X with this `noncentrality`, and an independent chi-squared
  // Y. In NumPy: `noncentral_f(dfnum=m, dfden=n, nonc=noncentrality)`. In C++: none. Example:
  // `auto x = rng.noncentral_f(4.0, 10.0, 2.0);`
  double noncentral_f(double numerator, double denominator, double noncentrality) {
    double variate = lanerng_noncentral_f_f64(this->handle(), numerator, denominator, noncentrality);
    if (is_nan(variate)) check(lanerng_fill_noncentral_f_f64(this->handle(), numerator, denominator, noncentrality, nullptr, 0));
    return variate;
  }
  template <class Range>
  void fill_noncentral_f(double numerator, double denominator, double noncentrality, Range &&out) {
    check(lanerng_fill_noncentral_f_f64(this->handle(), numerator, denominator, noncentrality, data_of(out), size_of(out)));
  }

  // The power function on (0, 1], by inversion. The density is `shape x^(shape - 1)`. In NumPy: `power(a=shape)`.
  // In C++: none. Example: `auto x = rng.power(5.0);`
  template <class T = double>
  T power(as<T> shape) {
    T variate = by_size<T>(lanerng_power_f64, lanerng_power_f32)(this->handle(), shape);
    if (is_nan(variate)) check(by_size<T>(lanerng_fill_power_f64, lanerng_fill_power_f32)(this->handle(), shape, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_power(as<T> shape, Range &&out) {
    check(by_size<T>(lanerng_fill_power_f64, lanerng_fill_power_f32)(this->handle(), shape, data_of(out), size_of(out)));
  }

  // Poisson, for means up to 2^63. The probability of k is `mean^k exp(-mean) / k!`. In NumPy: `poisson(lam=mean)`.
  // In C++: `poisson_distribution(mean)`. Example: `auto x = rng.poisson(4.0);`
  uint64_t poisson(double mean) { return checked(lanerng_checked_poisson_u64, this->handle(), mean); }
  template <class Range>
  void fill_poisson(double mean, Range &&out) {
    check(lanerng_fill_poisson_u64(this->handle(), mean, data_of(out), size_of(out)));
  }

  // Binomial. The probability of k is `C(trials, k) p^k (1 - p)^(trials - k)`. In NumPy: `binomial(n=trials, p)`.
  // In C++: `binomial_distribution(trials, p)`. Example: `auto x = rng.binomial(20, 0.3);`
  uint64_t binomial(natural trials, double p) { return checked(lanerng_checked_binomial_u64, this->handle(), trials, p); }
  template <class Range>
  void fill_binomial(natural trials, double p, Range &&out) {
    check(lanerng_fill_binomial_u64(this->handle(), trials, p, data_of(out), size_of(out)));
  }

  // The number of failures before the first success. The probability of k is `(1 - p)^k p`, from k = 0. In NumPy:
  // `geometric(p) - 1`. In C++: `geometric_distribution(p)`. Example: `auto x = rng.geometric(0.1);`
  uint64_t geometric(double p) { return checked(lanerng_checked_geometric_u64, this->handle(), p); }
  template <class Range>
  void fill_geometric(double p, Range &&out) {
    check(lanerng_fill_geometric_u64(this->handle(), p, data_of(out), size_of(out)));
  }

  // The number of failures before success number `r`, which need not be whole. The probability of k is
  // `Gamma(r + k) / (Gamma(r) k!) p^r (1 - p)^k`. In NumPy: `negative_binomial(n=r, p)`. In C++:
  // `negative_binomial_distribution(r, p)`, for a whole r. Example: `auto x = rng.negative_binomial(2.5, 0.3);`
  uint64_t negative_binomial(double r, double p) { return checked(lanerng_checked_negative_binomial_u64, this->handle(), r, p); }
  template <class Range>
  void fill_negative_binomial(double r, double p, Range &&out) {
    check(lanerng_fill_negative_binomial_u64(this->handle(), r, p, data_of(out), size_of(out)));
  }

  // The number of good items among `draws` that are drawn without replacement from `good` and `bad` ones. The
  // probability of k is `C(good, k) C(bad, draws - k) / C(good + bad, draws)`. In NumPy:
  // `hypergeometric(ngood=good, nbad=bad, nsample=draws)`. In C++: none. Example:
  // `auto x = rng.hypergeometric(6, 43, 6);`
  uint64_t hypergeometric(natural good, natural bad, natural draws) { return checked(lanerng_checked_hypergeometric_u64, this->handle(), good, bad, draws); }
  template <class Range>
  void fill_hypergeometric(natural good, natural bad, natural draws, Range &&out) {
    check(lanerng_fill_hypergeometric_u64(this->handle(), good, bad, draws, data_of(out), size_of(out)));
  }

  // The logarithmic series, from 1 up. The probability of k is `-p^k / (k ln(1 - p))`. In NumPy: `logseries(p)`. In
  // C++: none. Example: `auto x = rng.logseries(0.6);`
  uint64_t logseries(double p) { return checked(lanerng_checked_logseries_u64, this->handle(), p); }
  template <class Range>
  void fill_logseries(double p, Range &&out) {
    check(lanerng_fill_logseries_u64(this->handle(), p, data_of(out), size_of(out)));
  }

  // Zipf, from 1 to `last`. A `last` of 0 means none. The probability of k is in proportion to `k^-exponent`.
  // Without a last value, the law ends at 9.2e18, as NumPy's does. In NumPy: `zipf(a=exponent)`, without a last
  // value. In C++: none. Example: `auto x = rng.zipf(1.5, 1000);`
  uint64_t zipf(double exponent, natural last) { return checked(lanerng_checked_zipf_u64, this->handle(), exponent, last); }
  template <class Range>
  void fill_zipf(double exponent, natural last, Range &&out) {
    check(lanerng_fill_zipf_u64(this->handle(), exponent, last, data_of(out), size_of(out)));
  }
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_VARIATES_HPP
