// Generated from src/dist/table.toml by `make generate`. Do not edit.
// Include <lanerng.hpp>, not this file.
#ifndef LANERNG_VARIATES_HPP
#define LANERNG_VARIATES_HPP

#include "support.hpp"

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
// range, as `fill_normal(0, 1, vector)`. A single draw in C cannot say what was wrong, so an empty fill is asked.
template <class Memory>
class with_variates : public Memory {
 public:
  // Uniform on [low, high).
  template <class T = double>
  LANERNG_INLINE_MEMBER_ T uniform(as<T> low, as<T> high) {
    T variate;
    if (try_uniform(Memory::is_typed, this->handle(), low, high, &variate)) return variate;
    variate = by_size<T>(lanerng_uniform_f64, lanerng_uniform_f32)(this->handle(), low, high);
    if (could_be_error(variate)) check(by_size<T>(lanerng_fill_uniform_f64, lanerng_fill_uniform_f32)(this->handle(), low, high, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_uniform(as<T> low, as<T> high, Range &&out) {
    check(by_size<T>(lanerng_fill_uniform_f64, lanerng_fill_uniform_f32)(this->handle(), low, high, data_of(out), size_of(out)));
  }

  // Uniform on (0, 1).
  template <class T = double>
  T open_unit() noexcept { return by_size<T>(lanerng_open_unit_f64, lanerng_open_unit_f32)(this->handle()); }
  template <class Range, class T = element<Range>>
  void fill_open_unit(Range &&out) {
    check(by_size<T>(lanerng_fill_open_unit_f64, lanerng_fill_open_unit_f32)(this->handle(), data_of(out), size_of(out)));
  }

  // Normal, by Box-Muller.
  template <class T = double>
  LANERNG_INLINE_MEMBER_ T normal(as<T> mean, as<T> sd) {
    T variate;
    if (try_normal(Memory::is_typed, this->handle(), mean, sd, &variate)) return variate;
    variate = by_size<T>(lanerng_normal_f64, lanerng_normal_f32)(this->handle(), mean, sd);
    if (could_be_error(variate)) check(by_size<T>(lanerng_fill_normal_f64, lanerng_fill_normal_f32)(this->handle(), mean, sd, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_normal(as<T> mean, as<T> sd, Range &&out) {
    check(by_size<T>(lanerng_fill_normal_f64, lanerng_fill_normal_f32)(this->handle(), mean, sd, data_of(out), size_of(out)));
  }

  // Normal, by inversion: one word each, and monotone in it.
  template <class T = double>
  T normal_inverse(as<T> mean, as<T> sd) {
    T variate = by_size<T>(lanerng_normal_inverse_f64, lanerng_normal_inverse_f32)(this->handle(), mean, sd);
    if (could_be_error(variate)) check(by_size<T>(lanerng_fill_normal_inverse_f64, lanerng_fill_normal_inverse_f32)(this->handle(), mean, sd, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_normal_inverse(as<T> mean, as<T> sd, Range &&out) {
    check(by_size<T>(lanerng_fill_normal_inverse_f64, lanerng_fill_normal_inverse_f32)(this->handle(), mean, sd, data_of(out), size_of(out)));
  }

  // The exponential of a normal with this mean and standard deviation.
  template <class T = double>
  T lognormal(as<T> mean, as<T> sd) {
    T variate = by_size<T>(lanerng_lognormal_f64, lanerng_lognormal_f32)(this->handle(), mean, sd);
    if (could_be_error(variate)) check(by_size<T>(lanerng_fill_lognormal_f64, lanerng_fill_lognormal_f32)(this->handle(), mean, sd, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_lognormal(as<T> mean, as<T> sd, Range &&out) {
    check(by_size<T>(lanerng_fill_lognormal_f64, lanerng_fill_lognormal_f32)(this->handle(), mean, sd, data_of(out), size_of(out)));
  }

  // Exponential, by inversion.
  template <class T = double>
  LANERNG_INLINE_MEMBER_ T exponential(as<T> rate) {
    T variate;
    if (try_exponential(Memory::is_typed, this->handle(), rate, &variate)) return variate;
    variate = by_size<T>(lanerng_exponential_f64, lanerng_exponential_f32)(this->handle(), rate);
    if (could_be_error(variate)) check(by_size<T>(lanerng_fill_exponential_f64, lanerng_fill_exponential_f32)(this->handle(), rate, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_exponential(as<T> rate, Range &&out) {
    check(by_size<T>(lanerng_fill_exponential_f64, lanerng_fill_exponential_f32)(this->handle(), rate, data_of(out), size_of(out)));
  }

  // Gamma, with mean `shape * scale`.
  template <class T = double>
  T gamma(as<T> shape, as<T> scale) {
    T variate = by_size<T>(lanerng_gamma_f64, lanerng_gamma_f32)(this->handle(), shape, scale);
    if (could_be_error(variate)) check(by_size<T>(lanerng_fill_gamma_f64, lanerng_fill_gamma_f32)(this->handle(), shape, scale, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_gamma(as<T> shape, as<T> scale, Range &&out) {
    check(by_size<T>(lanerng_fill_gamma_f64, lanerng_fill_gamma_f32)(this->handle(), shape, scale, data_of(out), size_of(out)));
  }

  // Chi-squared.
  template <class T = double>
  T chi_squared(as<T> freedom) {
    T variate = by_size<T>(lanerng_chi_squared_f64, lanerng_chi_squared_f32)(this->handle(), freedom);
    if (could_be_error(variate)) check(by_size<T>(lanerng_fill_chi_squared_f64, lanerng_fill_chi_squared_f32)(this->handle(), freedom, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_chi_squared(as<T> freedom, Range &&out) {
    check(by_size<T>(lanerng_fill_chi_squared_f64, lanerng_fill_chi_squared_f32)(this->handle(), freedom, data_of(out), size_of(out)));
  }

  // Weibull, by inversion.
  template <class T = double>
  T weibull(as<T> shape, as<T> scale) {
    T variate = by_size<T>(lanerng_weibull_f64, lanerng_weibull_f32)(this->handle(), shape, scale);
    if (could_be_error(variate)) check(by_size<T>(lanerng_fill_weibull_f64, lanerng_fill_weibull_f32)(this->handle(), shape, scale, nullptr, 0));
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_weibull(as<T> shape, as<T> scale, Range &&out) {
    check(by_size<T>(lanerng_fill_weibull_f64, lanerng_fill_weibull_f32)(this->handle(), shape, scale, data_of(out), size_of(out)));
  }

  // Beta on (0, 1).
  double beta(double a, double b) {
    double variate = lanerng_beta_f64(this->handle(), a, b);
    if (could_be_error(variate)) check(lanerng_fill_beta_f64(this->handle(), a, b, nullptr, 0));
    return variate;
  }
  template <class Range>
  void fill_beta(double a, double b, Range &&out) {
    check(lanerng_fill_beta_f64(this->handle(), a, b, data_of(out), size_of(out)));
  }

  // Student's t.
  double student_t(double freedom) {
    double variate = lanerng_student_t_f64(this->handle(), freedom);
    if (could_be_error(variate)) check(lanerng_fill_student_t_f64(this->handle(), freedom, nullptr, 0));
    return variate;
  }
  template <class Range>
  void fill_student_t(double freedom, Range &&out) {
    check(lanerng_fill_student_t_f64(this->handle(), freedom, data_of(out), size_of(out)));
  }

  // Poisson, for means up to 2^63.
  uint64_t poisson(double mean) {
    uint64_t variate = lanerng_poisson_u64(this->handle(), mean);
    if (could_be_error(variate)) check(lanerng_fill_poisson_u64(this->handle(), mean, nullptr, 0));
    return variate;
  }
  template <class Range>
  void fill_poisson(double mean, Range &&out) {
    check(lanerng_fill_poisson_u64(this->handle(), mean, data_of(out), size_of(out)));
  }

  // Binomial.
  uint64_t binomial(uint64_t trials, double p) {
    uint64_t variate = lanerng_binomial_u64(this->handle(), trials, p);
    if (could_be_error(variate)) check(lanerng_fill_binomial_u64(this->handle(), trials, p, nullptr, 0));
    return variate;
  }
  template <class Range>
  void fill_binomial(uint64_t trials, double p, Range &&out) {
    check(lanerng_fill_binomial_u64(this->handle(), trials, p, data_of(out), size_of(out)));
  }

  // The number of failures before the first success.
  uint64_t geometric(double p) {
    uint64_t variate = lanerng_geometric_u64(this->handle(), p);
    if (could_be_error(variate)) check(lanerng_fill_geometric_u64(this->handle(), p, nullptr, 0));
    return variate;
  }
  template <class Range>
  void fill_geometric(double p, Range &&out) {
    check(lanerng_fill_geometric_u64(this->handle(), p, data_of(out), size_of(out)));
  }
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_VARIATES_HPP
