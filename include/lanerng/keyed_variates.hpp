// Generated from src/distributions/table.toml by `make generate`. Do not edit.
// Include <lanerng.hpp>, not this file.
#ifndef LANERNG_KEYED_VARIATES_HPP
#define LANERNG_KEYED_VARIATES_HPP

#include "keyed_arguments.hpp"

namespace lanerng {
namespace detail {

// The output is any contiguous range, whose type chooses among the overloads.
class keyed_variates : public batch_arguments {
 public:
  // Uniform on [low, high).
  void uniform(parameter<double> low, parameter<double> high, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_uniform_f64, lanerng_keyed_check_uniform_f64, places(out), low.data_for(batch_.count), low.stride(), high.data_for(batch_.count), high.stride());
  }
  void uniform(parameter<float> low, parameter<float> high, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_uniform_f32, lanerng_keyed_check_uniform_f32, places(out), low.data_for(batch_.count), low.stride(), high.data_for(batch_.count), high.stride());
  }

  // Uniform on (0, 1).
  void open_unit(output<double> out) const {
    check(lanerng_keyed_parallel_open_unit_f64(&batch_, threads_, places(out)));
  }
  void open_unit(output<float> out) const {
    check(lanerng_keyed_parallel_open_unit_f32(&batch_, threads_, places(out)));
  }

  // Normal, by Box-Muller.
  void normal(parameter<double> mean, parameter<double> sd, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_normal_f64, lanerng_keyed_check_normal_f64, places(out), mean.data_for(batch_.count), mean.stride(), sd.data_for(batch_.count), sd.stride());
  }
  void normal(parameter<float> mean, parameter<float> sd, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_normal_f32, lanerng_keyed_check_normal_f32, places(out), mean.data_for(batch_.count), mean.stride(), sd.data_for(batch_.count), sd.stride());
  }

  // Normal, by inversion: one word each, and monotone in it.
  void normal_inverse(parameter<double> mean, parameter<double> sd, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_normal_inverse_f64, lanerng_keyed_check_normal_inverse_f64, places(out), mean.data_for(batch_.count), mean.stride(), sd.data_for(batch_.count), sd.stride());
  }
  void normal_inverse(parameter<float> mean, parameter<float> sd, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_normal_inverse_f32, lanerng_keyed_check_normal_inverse_f32, places(out), mean.data_for(batch_.count), mean.stride(), sd.data_for(batch_.count), sd.stride());
  }

  // The exponential of a normal with this mean and standard deviation.
  void lognormal(parameter<double> mean, parameter<double> sd, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_lognormal_f64, lanerng_keyed_check_lognormal_f64, places(out), mean.data_for(batch_.count), mean.stride(), sd.data_for(batch_.count), sd.stride());
  }
  void lognormal(parameter<float> mean, parameter<float> sd, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_lognormal_f32, lanerng_keyed_check_lognormal_f32, places(out), mean.data_for(batch_.count), mean.stride(), sd.data_for(batch_.count), sd.stride());
  }

  // Exponential, by inversion.
  void exponential(parameter<double> rate, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_exponential_f64, lanerng_keyed_check_exponential_f64, places(out), rate.data_for(batch_.count), rate.stride());
  }
  void exponential(parameter<float> rate, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_exponential_f32, lanerng_keyed_check_exponential_f32, places(out), rate.data_for(batch_.count), rate.stride());
  }

  // Gamma, with mean `shape * scale`.
  void gamma(parameter<double> shape, parameter<double> scale, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_gamma_f64, lanerng_keyed_check_gamma_f64, places(out), shape.data_for(batch_.count), shape.stride(), scale.data_for(batch_.count), scale.stride());
  }
  void gamma(parameter<float> shape, parameter<float> scale, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_gamma_f32, lanerng_keyed_check_gamma_f32, places(out), shape.data_for(batch_.count), shape.stride(), scale.data_for(batch_.count), scale.stride());
  }

  // Chi-squared.
  void chi_squared(parameter<double> freedom, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_chi_squared_f64, lanerng_keyed_check_chi_squared_f64, places(out), freedom.data_for(batch_.count), freedom.stride());
  }
  void chi_squared(parameter<float> freedom, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_chi_squared_f32, lanerng_keyed_check_chi_squared_f32, places(out), freedom.data_for(batch_.count), freedom.stride());
  }

  // Weibull, by inversion.
  void weibull(parameter<double> shape, parameter<double> scale, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_weibull_f64, lanerng_keyed_check_weibull_f64, places(out), shape.data_for(batch_.count), shape.stride(), scale.data_for(batch_.count), scale.stride());
  }
  void weibull(parameter<float> shape, parameter<float> scale, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_weibull_f32, lanerng_keyed_check_weibull_f32, places(out), shape.data_for(batch_.count), shape.stride(), scale.data_for(batch_.count), scale.stride());
  }

  // Beta on (0, 1).
  void beta(parameter<double> a, parameter<double> b, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_beta_f64, lanerng_keyed_check_beta_f64, places(out), a.data_for(batch_.count), a.stride(), b.data_for(batch_.count), b.stride());
  }

  // Student's t.
  void student_t(parameter<double> freedom, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_student_t_f64, lanerng_keyed_check_student_t_f64, places(out), freedom.data_for(batch_.count), freedom.stride());
  }

  // A normal that is restricted to the interval from `low` to `high`, either of which may be infinite.
  void truncated_normal(parameter<double> mean, parameter<double> sd, parameter<double> low, parameter<double> high, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_truncated_normal_f64, lanerng_keyed_check_truncated_normal_f64, places(out), mean.data_for(batch_.count), mean.stride(), sd.data_for(batch_.count), sd.stride(), low.data_for(batch_.count), low.stride(), high.data_for(batch_.count), high.stride());
  }

  // Cauchy.
  void cauchy(parameter<double> location, parameter<double> scale, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_cauchy_f64, lanerng_keyed_check_cauchy_f64, places(out), location.data_for(batch_.count), location.stride(), scale.data_for(batch_.count), scale.stride());
  }
  void cauchy(parameter<float> location, parameter<float> scale, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_cauchy_f32, lanerng_keyed_check_cauchy_f32, places(out), location.data_for(batch_.count), location.stride(), scale.data_for(batch_.count), scale.stride());
  }

  // Gumbel's extreme value distribution, of maxima.
  void gumbel(parameter<double> location, parameter<double> scale, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_gumbel_f64, lanerng_keyed_check_gumbel_f64, places(out), location.data_for(batch_.count), location.stride(), scale.data_for(batch_.count), scale.stride());
  }
  void gumbel(parameter<float> location, parameter<float> scale, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_gumbel_f32, lanerng_keyed_check_gumbel_f32, places(out), location.data_for(batch_.count), location.stride(), scale.data_for(batch_.count), scale.stride());
  }

  // Laplace, or double exponential.
  void laplace(parameter<double> location, parameter<double> scale, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_laplace_f64, lanerng_keyed_check_laplace_f64, places(out), location.data_for(batch_.count), location.stride(), scale.data_for(batch_.count), scale.stride());
  }
  void laplace(parameter<float> location, parameter<float> scale, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_laplace_f32, lanerng_keyed_check_laplace_f32, places(out), location.data_for(batch_.count), location.stride(), scale.data_for(batch_.count), scale.stride());
  }

  // Logistic.
  void logistic(parameter<double> location, parameter<double> scale, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_logistic_f64, lanerng_keyed_check_logistic_f64, places(out), location.data_for(batch_.count), location.stride(), scale.data_for(batch_.count), scale.stride());
  }
  void logistic(parameter<float> location, parameter<float> scale, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_logistic_f32, lanerng_keyed_check_logistic_f32, places(out), location.data_for(batch_.count), location.stride(), scale.data_for(batch_.count), scale.stride());
  }

  // Pareto, from `scale` up.
  void pareto(parameter<double> shape, parameter<double> scale, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_pareto_f64, lanerng_keyed_check_pareto_f64, places(out), shape.data_for(batch_.count), shape.stride(), scale.data_for(batch_.count), scale.stride());
  }
  void pareto(parameter<float> shape, parameter<float> scale, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_pareto_f32, lanerng_keyed_check_pareto_f32, places(out), shape.data_for(batch_.count), shape.stride(), scale.data_for(batch_.count), scale.stride());
  }

  // Rayleigh: the length of a vector of two normals whose standard deviation is `scale`.
  void rayleigh(parameter<double> scale, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_rayleigh_f64, lanerng_keyed_check_rayleigh_f64, places(out), scale.data_for(batch_.count), scale.stride());
  }
  void rayleigh(parameter<float> scale, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_rayleigh_f32, lanerng_keyed_check_rayleigh_f32, places(out), scale.data_for(batch_.count), scale.stride());
  }

  // Triangular from `low` to `high`, with its peak at `mode`.
  void triangular(parameter<double> low, parameter<double> mode, parameter<double> high, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_triangular_f64, lanerng_keyed_check_triangular_f64, places(out), low.data_for(batch_.count), low.stride(), mode.data_for(batch_.count), mode.stride(), high.data_for(batch_.count), high.stride());
  }
  void triangular(parameter<float> low, parameter<float> mode, parameter<float> high, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_triangular_f32, lanerng_keyed_check_triangular_f32, places(out), low.data_for(batch_.count), low.stride(), mode.data_for(batch_.count), mode.stride(), high.data_for(batch_.count), high.stride());
  }

  // Von Mises: an angle from -pi to pi, in radians.
  void von_mises(parameter<double> mean, parameter<double> kappa, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_von_mises_f64, lanerng_keyed_check_von_mises_f64, places(out), mean.data_for(batch_.count), mean.stride(), kappa.data_for(batch_.count), kappa.stride());
  }

  // Inverse Gaussian, or Wald, with the variance `mean^3 / shape`.
  void inverse_gaussian(parameter<double> mean, parameter<double> shape, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_inverse_gaussian_f64, lanerng_keyed_check_inverse_gaussian_f64, places(out), mean.data_for(batch_.count), mean.stride(), shape.data_for(batch_.count), shape.stride());
  }

  // Fisher's F, with m degrees of freedom in the `numerator` and n in the `denominator`.
  void fisher_f(parameter<double> numerator, parameter<double> denominator, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_fisher_f_f64, lanerng_keyed_check_fisher_f_f64, places(out), numerator.data_for(batch_.count), numerator.stride(), denominator.data_for(batch_.count), denominator.stride());
  }

  // Noncentral chi-squared: the sum of `freedom` squared normals, whose squared means sum to `noncentrality`.
  void noncentral_chi_squared(parameter<double> freedom, parameter<double> noncentrality, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_noncentral_chi_squared_f64, lanerng_keyed_check_noncentral_chi_squared_f64, places(out), freedom.data_for(batch_.count), freedom.stride(), noncentrality.data_for(batch_.count), noncentrality.stride());
  }

  // Noncentral F, with m degrees of freedom in the `numerator` and n in the `denominator`.
  void noncentral_f(parameter<double> numerator, parameter<double> denominator, parameter<double> noncentrality, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_noncentral_f_f64, lanerng_keyed_check_noncentral_f_f64, places(out), numerator.data_for(batch_.count), numerator.stride(), denominator.data_for(batch_.count), denominator.stride(), noncentrality.data_for(batch_.count), noncentrality.stride());
  }

  // The power function on (0, 1], by inversion.
  void power(parameter<double> shape, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_power_f64, lanerng_keyed_check_power_f64, places(out), shape.data_for(batch_.count), shape.stride());
  }
  void power(parameter<float> shape, output<float> out) const {
    draw_or_trace(lanerng_keyed_parallel_power_f32, lanerng_keyed_check_power_f32, places(out), shape.data_for(batch_.count), shape.stride());
  }

  // An unbiased integer from 0 to `bound - 1`.
  void below(parameter<uint32_t> bound, output<uint32_t> out) const {
    draw_or_trace(lanerng_keyed_parallel_below_u32, lanerng_keyed_check_below_u32, places(out), bound.data_for(batch_.count), bound.stride());
  }
  void below(parameter<uint64_t> bound, output<uint64_t> out) const {
    draw_or_trace(lanerng_keyed_parallel_below_u64, lanerng_keyed_check_below_u64, places(out), bound.data_for(batch_.count), bound.stride());
  }

  // An unbiased integer from `low` to `high`, both included.
  void between(parameter<uint32_t> low, parameter<uint32_t> high, output<uint32_t> out) const {
    draw_or_trace(lanerng_keyed_parallel_between_u32, lanerng_keyed_check_between_u32, places(out), low.data_for(batch_.count), low.stride(), high.data_for(batch_.count), high.stride());
  }
  void between(parameter<uint64_t> low, parameter<uint64_t> high, output<uint64_t> out) const {
    draw_or_trace(lanerng_keyed_parallel_between_u64, lanerng_keyed_check_between_u64, places(out), low.data_for(batch_.count), low.stride(), high.data_for(batch_.count), high.stride());
  }
  void between(parameter<int32_t> low, parameter<int32_t> high, output<int32_t> out) const {
    draw_or_trace(lanerng_keyed_parallel_between_i32, lanerng_keyed_check_between_i32, places(out), low.data_for(batch_.count), low.stride(), high.data_for(batch_.count), high.stride());
  }
  void between(parameter<int64_t> low, parameter<int64_t> high, output<int64_t> out) const {
    draw_or_trace(lanerng_keyed_parallel_between_i64, lanerng_keyed_check_between_i64, places(out), low.data_for(batch_.count), low.stride(), high.data_for(batch_.count), high.stride());
  }

  // True with probability `p`.
  void bernoulli(parameter<double> p, output<uint8_t> out) const {
    draw_or_trace(lanerng_keyed_parallel_bernoulli, lanerng_keyed_check_bernoulli, places(out), p.data_for(batch_.count), p.stride());
  }

  // Poisson, for means up to 2^63.
  void poisson(parameter<double> mean, output<uint64_t> out) const {
    draw_or_trace(lanerng_keyed_parallel_poisson_u64, lanerng_keyed_check_poisson_u64, places(out), mean.data_for(batch_.count), mean.stride());
  }

  // Binomial.
  void binomial(parameter<uint64_t> trials, parameter<double> p, output<uint64_t> out) const {
    draw_or_trace(lanerng_keyed_parallel_binomial_u64, lanerng_keyed_check_binomial_u64, places(out), trials.data_for(batch_.count), trials.stride(), p.data_for(batch_.count), p.stride());
  }

  // The number of failures before the first success.
  void geometric(parameter<double> p, output<uint64_t> out) const {
    draw_or_trace(lanerng_keyed_parallel_geometric_u64, lanerng_keyed_check_geometric_u64, places(out), p.data_for(batch_.count), p.stride());
  }

  // The number of failures before success number `r`, which need not be whole.
  void negative_binomial(parameter<double> r, parameter<double> p, output<uint64_t> out) const {
    draw_or_trace(lanerng_keyed_parallel_negative_binomial_u64, lanerng_keyed_check_negative_binomial_u64, places(out), r.data_for(batch_.count), r.stride(), p.data_for(batch_.count), p.stride());
  }

  // The number of good items among `draws` that are drawn without replacement from `good` and `bad` ones.
  void hypergeometric(parameter<uint64_t> good, parameter<uint64_t> bad, parameter<uint64_t> draws, output<uint64_t> out) const {
    draw_or_trace(lanerng_keyed_parallel_hypergeometric_u64, lanerng_keyed_check_hypergeometric_u64, places(out), good.data_for(batch_.count), good.stride(), bad.data_for(batch_.count), bad.stride(), draws.data_for(batch_.count), draws.stride());
  }

  // The logarithmic series, from 1 up.
  void logseries(parameter<double> p, output<uint64_t> out) const {
    draw_or_trace(lanerng_keyed_parallel_logseries_u64, lanerng_keyed_check_logseries_u64, places(out), p.data_for(batch_.count), p.stride());
  }

  // Zipf, from 1 to `last`. A `last` of 0 means none.
  void zipf(parameter<double> exponent, parameter<uint64_t> last, output<uint64_t> out) const {
    draw_or_trace(lanerng_keyed_parallel_zipf_u64, lanerng_keyed_check_zipf_u64, places(out), exponent.data_for(batch_.count), exponent.stride(), last.data_for(batch_.count), last.stride());
  }
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_KEYED_VARIATES_HPP
