// Generated from src/distributions/table.toml by `make generate`. Do not edit.
// Include <lanerng.hpp>, not this file.
#ifndef LANERNG_EACH_VARIATES_HPP
#define LANERNG_EACH_VARIATES_HPP

#include "elements.hpp"

namespace lanerng {
namespace detail {

// Single draws in turn, with a parameter for each element, as in `each_poisson(means, counts)`. The output is any
// contiguous range, whose type chooses among the overloads.
template <class Base>
class with_each : public Base {
 public:
  // Uniform on [low, high).
  void each_uniform(parameter<double> low, parameter<double> high, output<double> out) {
    draw_each(lanerng_each_uniform_f64, lanerng_each_check_uniform_f64, this->handle(), out, low.data_for(out.size), low.stride(), high.data_for(out.size), high.stride());
  }
  void each_uniform(parameter<float> low, parameter<float> high, output<float> out) {
    draw_each(lanerng_each_uniform_f32, lanerng_each_check_uniform_f32, this->handle(), out, low.data_for(out.size), low.stride(), high.data_for(out.size), high.stride());
  }

  // Normal, by Box-Muller.
  void each_normal(parameter<double> mean, parameter<double> sd, output<double> out) {
    draw_each(lanerng_each_normal_f64, lanerng_each_check_normal_f64, this->handle(), out, mean.data_for(out.size), mean.stride(), sd.data_for(out.size), sd.stride());
  }
  void each_normal(parameter<float> mean, parameter<float> sd, output<float> out) {
    draw_each(lanerng_each_normal_f32, lanerng_each_check_normal_f32, this->handle(), out, mean.data_for(out.size), mean.stride(), sd.data_for(out.size), sd.stride());
  }

  // Normal, by inversion: one word each, and monotone in it.
  void each_normal_inverse(parameter<double> mean, parameter<double> sd, output<double> out) {
    draw_each(lanerng_each_normal_inverse_f64, lanerng_each_check_normal_inverse_f64, this->handle(), out, mean.data_for(out.size), mean.stride(), sd.data_for(out.size), sd.stride());
  }
  void each_normal_inverse(parameter<float> mean, parameter<float> sd, output<float> out) {
    draw_each(lanerng_each_normal_inverse_f32, lanerng_each_check_normal_inverse_f32, this->handle(), out, mean.data_for(out.size), mean.stride(), sd.data_for(out.size), sd.stride());
  }

  // The exponential of a normal with this mean and standard deviation.
  void each_lognormal(parameter<double> mean, parameter<double> sd, output<double> out) {
    draw_each(lanerng_each_lognormal_f64, lanerng_each_check_lognormal_f64, this->handle(), out, mean.data_for(out.size), mean.stride(), sd.data_for(out.size), sd.stride());
  }
  void each_lognormal(parameter<float> mean, parameter<float> sd, output<float> out) {
    draw_each(lanerng_each_lognormal_f32, lanerng_each_check_lognormal_f32, this->handle(), out, mean.data_for(out.size), mean.stride(), sd.data_for(out.size), sd.stride());
  }

  // Exponential, by inversion.
  void each_exponential(parameter<double> rate, output<double> out) {
    draw_each(lanerng_each_exponential_f64, lanerng_each_check_exponential_f64, this->handle(), out, rate.data_for(out.size), rate.stride());
  }
  void each_exponential(parameter<float> rate, output<float> out) {
    draw_each(lanerng_each_exponential_f32, lanerng_each_check_exponential_f32, this->handle(), out, rate.data_for(out.size), rate.stride());
  }

  // Gamma, with mean `shape * scale`.
  void each_gamma(parameter<double> shape, parameter<double> scale, output<double> out) {
    draw_each(lanerng_each_gamma_f64, lanerng_each_check_gamma_f64, this->handle(), out, shape.data_for(out.size), shape.stride(), scale.data_for(out.size), scale.stride());
  }
  void each_gamma(parameter<float> shape, parameter<float> scale, output<float> out) {
    draw_each(lanerng_each_gamma_f32, lanerng_each_check_gamma_f32, this->handle(), out, shape.data_for(out.size), shape.stride(), scale.data_for(out.size), scale.stride());
  }

  // Chi-squared.
  void each_chi_squared(parameter<double> freedom, output<double> out) {
    draw_each(lanerng_each_chi_squared_f64, lanerng_each_check_chi_squared_f64, this->handle(), out, freedom.data_for(out.size), freedom.stride());
  }
  void each_chi_squared(parameter<float> freedom, output<float> out) {
    draw_each(lanerng_each_chi_squared_f32, lanerng_each_check_chi_squared_f32, this->handle(), out, freedom.data_for(out.size), freedom.stride());
  }

  // Weibull, by inversion.
  void each_weibull(parameter<double> shape, parameter<double> scale, output<double> out) {
    draw_each(lanerng_each_weibull_f64, lanerng_each_check_weibull_f64, this->handle(), out, shape.data_for(out.size), shape.stride(), scale.data_for(out.size), scale.stride());
  }
  void each_weibull(parameter<float> shape, parameter<float> scale, output<float> out) {
    draw_each(lanerng_each_weibull_f32, lanerng_each_check_weibull_f32, this->handle(), out, shape.data_for(out.size), shape.stride(), scale.data_for(out.size), scale.stride());
  }

  // Beta on (0, 1).
  void each_beta(parameter<double> a, parameter<double> b, output<double> out) {
    draw_each(lanerng_each_beta_f64, lanerng_each_check_beta_f64, this->handle(), out, a.data_for(out.size), a.stride(), b.data_for(out.size), b.stride());
  }

  // Student's t.
  void each_student_t(parameter<double> freedom, output<double> out) {
    draw_each(lanerng_each_student_t_f64, lanerng_each_check_student_t_f64, this->handle(), out, freedom.data_for(out.size), freedom.stride());
  }

  // A normal that is restricted to the interval from `low` to `high`, either of which may be infinite.
  void each_truncated_normal(parameter<double> mean, parameter<double> sd, parameter<double> low, parameter<double> high, output<double> out) {
    draw_each(lanerng_each_truncated_normal_f64, lanerng_each_check_truncated_normal_f64, this->handle(), out, mean.data_for(out.size), mean.stride(), sd.data_for(out.size), sd.stride(), low.data_for(out.size), low.stride(), high.data_for(out.size), high.stride());
  }

  // Cauchy.
  void each_cauchy(parameter<double> location, parameter<double> scale, output<double> out) {
    draw_each(lanerng_each_cauchy_f64, lanerng_each_check_cauchy_f64, this->handle(), out, location.data_for(out.size), location.stride(), scale.data_for(out.size), scale.stride());
  }
  void each_cauchy(parameter<float> location, parameter<float> scale, output<float> out) {
    draw_each(lanerng_each_cauchy_f32, lanerng_each_check_cauchy_f32, this->handle(), out, location.data_for(out.size), location.stride(), scale.data_for(out.size), scale.stride());
  }

  // Gumbel's extreme value distribution, of maxima.
  void each_gumbel(parameter<double> location, parameter<double> scale, output<double> out) {
    draw_each(lanerng_each_gumbel_f64, lanerng_each_check_gumbel_f64, this->handle(), out, location.data_for(out.size), location.stride(), scale.data_for(out.size), scale.stride());
  }
  void each_gumbel(parameter<float> location, parameter<float> scale, output<float> out) {
    draw_each(lanerng_each_gumbel_f32, lanerng_each_check_gumbel_f32, this->handle(), out, location.data_for(out.size), location.stride(), scale.data_for(out.size), scale.stride());
  }

  // Laplace, or double exponential.
  void each_laplace(parameter<double> location, parameter<double> scale, output<double> out) {
    draw_each(lanerng_each_laplace_f64, lanerng_each_check_laplace_f64, this->handle(), out, location.data_for(out.size), location.stride(), scale.data_for(out.size), scale.stride());
  }
  void each_laplace(parameter<float> location, parameter<float> scale, output<float> out) {
    draw_each(lanerng_each_laplace_f32, lanerng_each_check_laplace_f32, this->handle(), out, location.data_for(out.size), location.stride(), scale.data_for(out.size), scale.stride());
  }

  // Logistic.
  void each_logistic(parameter<double> location, parameter<double> scale, output<double> out) {
    draw_each(lanerng_each_logistic_f64, lanerng_each_check_logistic_f64, this->handle(), out, location.data_for(out.size), location.stride(), scale.data_for(out.size), scale.stride());
  }
  void each_logistic(parameter<float> location, parameter<float> scale, output<float> out) {
    draw_each(lanerng_each_logistic_f32, lanerng_each_check_logistic_f32, this->handle(), out, location.data_for(out.size), location.stride(), scale.data_for(out.size), scale.stride());
  }

  // Pareto, from `scale` up.
  void each_pareto(parameter<double> shape, parameter<double> scale, output<double> out) {
    draw_each(lanerng_each_pareto_f64, lanerng_each_check_pareto_f64, this->handle(), out, shape.data_for(out.size), shape.stride(), scale.data_for(out.size), scale.stride());
  }
  void each_pareto(parameter<float> shape, parameter<float> scale, output<float> out) {
    draw_each(lanerng_each_pareto_f32, lanerng_each_check_pareto_f32, this->handle(), out, shape.data_for(out.size), shape.stride(), scale.data_for(out.size), scale.stride());
  }

  // Rayleigh: the length of a vector of two normals whose standard deviation is `scale`.
  void each_rayleigh(parameter<double> scale, output<double> out) {
    draw_each(lanerng_each_rayleigh_f64, lanerng_each_check_rayleigh_f64, this->handle(), out, scale.data_for(out.size), scale.stride());
  }
  void each_rayleigh(parameter<float> scale, output<float> out) {
    draw_each(lanerng_each_rayleigh_f32, lanerng_each_check_rayleigh_f32, this->handle(), out, scale.data_for(out.size), scale.stride());
  }

  // Triangular from `low` to `high`, with its peak at `mode`.
  void each_triangular(parameter<double> low, parameter<double> mode, parameter<double> high, output<double> out) {
    draw_each(lanerng_each_triangular_f64, lanerng_each_check_triangular_f64, this->handle(), out, low.data_for(out.size), low.stride(), mode.data_for(out.size), mode.stride(), high.data_for(out.size), high.stride());
  }
  void each_triangular(parameter<float> low, parameter<float> mode, parameter<float> high, output<float> out) {
    draw_each(lanerng_each_triangular_f32, lanerng_each_check_triangular_f32, this->handle(), out, low.data_for(out.size), low.stride(), mode.data_for(out.size), mode.stride(), high.data_for(out.size), high.stride());
  }

  // Von Mises: an angle from -pi to pi, in radians.
  void each_von_mises(parameter<double> mean, parameter<double> kappa, output<double> out) {
    draw_each(lanerng_each_von_mises_f64, lanerng_each_check_von_mises_f64, this->handle(), out, mean.data_for(out.size), mean.stride(), kappa.data_for(out.size), kappa.stride());
  }

  // Inverse Gaussian, or Wald, with the variance `mean^3 / shape`.
  void each_inverse_gaussian(parameter<double> mean, parameter<double> shape, output<double> out) {
    draw_each(lanerng_each_inverse_gaussian_f64, lanerng_each_check_inverse_gaussian_f64, this->handle(), out, mean.data_for(out.size), mean.stride(), shape.data_for(out.size), shape.stride());
  }

  // Fisher's F, with m degrees of freedom in the `numerator` and n in the `denominator`.
  void each_fisher_f(parameter<double> numerator, parameter<double> denominator, output<double> out) {
    draw_each(lanerng_each_fisher_f_f64, lanerng_each_check_fisher_f_f64, this->handle(), out, numerator.data_for(out.size), numerator.stride(), denominator.data_for(out.size), denominator.stride());
  }

  // Noncentral chi-squared: the sum of `freedom` squared normals, whose squared means sum to `noncentrality`.
  void each_noncentral_chi_squared(parameter<double> freedom, parameter<double> noncentrality, output<double> out) {
    draw_each(lanerng_each_noncentral_chi_squared_f64, lanerng_each_check_noncentral_chi_squared_f64, this->handle(), out, freedom.data_for(out.size), freedom.stride(), noncentrality.data_for(out.size), noncentrality.stride());
  }

  // Noncentral F, with m degrees of freedom in the `numerator` and n in the `denominator`.
  void each_noncentral_f(parameter<double> numerator, parameter<double> denominator, parameter<double> noncentrality, output<double> out) {
    draw_each(lanerng_each_noncentral_f_f64, lanerng_each_check_noncentral_f_f64, this->handle(), out, numerator.data_for(out.size), numerator.stride(), denominator.data_for(out.size), denominator.stride(), noncentrality.data_for(out.size), noncentrality.stride());
  }

  // The power function on (0, 1], by inversion.
  void each_power(parameter<double> shape, output<double> out) {
    draw_each(lanerng_each_power_f64, lanerng_each_check_power_f64, this->handle(), out, shape.data_for(out.size), shape.stride());
  }
  void each_power(parameter<float> shape, output<float> out) {
    draw_each(lanerng_each_power_f32, lanerng_each_check_power_f32, this->handle(), out, shape.data_for(out.size), shape.stride());
  }

  // An unbiased integer from 0 to `bound - 1`.
  void each_below(parameter<uint32_t> bound, output<uint32_t> out) {
    draw_each(lanerng_each_below_u32, lanerng_each_check_below_u32, this->handle(), out, bound.data_for(out.size), bound.stride());
  }
  void each_below(parameter<uint64_t> bound, output<uint64_t> out) {
    draw_each(lanerng_each_below_u64, lanerng_each_check_below_u64, this->handle(), out, bound.data_for(out.size), bound.stride());
  }

  // An unbiased integer from `low` to `high`, both included.
  void each_between(parameter<uint32_t> low, parameter<uint32_t> high, output<uint32_t> out) {
    draw_each(lanerng_each_between_u32, lanerng_each_check_between_u32, this->handle(), out, low.data_for(out.size), low.stride(), high.data_for(out.size), high.stride());
  }
  void each_between(parameter<uint64_t> low, parameter<uint64_t> high, output<uint64_t> out) {
    draw_each(lanerng_each_between_u64, lanerng_each_check_between_u64, this->handle(), out, low.data_for(out.size), low.stride(), high.data_for(out.size), high.stride());
  }
  void each_between(parameter<int32_t> low, parameter<int32_t> high, output<int32_t> out) {
    draw_each(lanerng_each_between_i32, lanerng_each_check_between_i32, this->handle(), out, low.data_for(out.size), low.stride(), high.data_for(out.size), high.stride());
  }
  void each_between(parameter<int64_t> low, parameter<int64_t> high, output<int64_t> out) {
    draw_each(lanerng_each_between_i64, lanerng_each_check_between_i64, this->handle(), out, low.data_for(out.size), low.stride(), high.data_for(out.size), high.stride());
  }

  // True with probability `p`.
  void each_bernoulli(parameter<double> p, output<uint8_t> out) {
    draw_each(lanerng_each_bernoulli, lanerng_each_check_bernoulli, this->handle(), out, p.data_for(out.size), p.stride());
  }

  // Poisson, for means up to 2^63.
  void each_poisson(parameter<double> mean, output<uint64_t> out) {
    draw_each(lanerng_each_poisson_u64, lanerng_each_check_poisson_u64, this->handle(), out, mean.data_for(out.size), mean.stride());
  }

  // Binomial.
  void each_binomial(parameter<uint64_t> trials, parameter<double> p, output<uint64_t> out) {
    draw_each(lanerng_each_binomial_u64, lanerng_each_check_binomial_u64, this->handle(), out, trials.data_for(out.size), trials.stride(), p.data_for(out.size), p.stride());
  }

  // The number of failures before the first success.
  void each_geometric(parameter<double> p, output<uint64_t> out) {
    draw_each(lanerng_each_geometric_u64, lanerng_each_check_geometric_u64, this->handle(), out, p.data_for(out.size), p.stride());
  }

  // The number of failures before success number `r`, which need not be whole.
  void each_negative_binomial(parameter<double> r, parameter<double> p, output<uint64_t> out) {
    draw_each(lanerng_each_negative_binomial_u64, lanerng_each_check_negative_binomial_u64, this->handle(), out, r.data_for(out.size), r.stride(), p.data_for(out.size), p.stride());
  }

  // The number of good items among `draws` that are drawn without replacement from `good` and `bad` ones.
  void each_hypergeometric(parameter<uint64_t> good, parameter<uint64_t> bad, parameter<uint64_t> draws, output<uint64_t> out) {
    draw_each(lanerng_each_hypergeometric_u64, lanerng_each_check_hypergeometric_u64, this->handle(), out, good.data_for(out.size), good.stride(), bad.data_for(out.size), bad.stride(), draws.data_for(out.size), draws.stride());
  }

  // The logarithmic series, from 1 up.
  void each_logseries(parameter<double> p, output<uint64_t> out) {
    draw_each(lanerng_each_logseries_u64, lanerng_each_check_logseries_u64, this->handle(), out, p.data_for(out.size), p.stride());
  }

  // Zipf, from 1 to `last`. A `last` of 0 means none.
  void each_zipf(parameter<double> exponent, parameter<uint64_t> last, output<uint64_t> out) {
    draw_each(lanerng_each_zipf_u64, lanerng_each_check_zipf_u64, this->handle(), out, exponent.data_for(out.size), exponent.stride(), last.data_for(out.size), last.stride());
  }
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_EACH_VARIATES_HPP
