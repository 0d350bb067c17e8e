// Generated from src/dist/table.toml by `make generate`. Do not edit.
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
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_uniform_f64(&batch_, threads_, values(low), low.stride(), values(high), high.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_uniform_f64(&batch_, values(low), low.stride(), values(high), high.stride(), &element);
    check_elements(status, element);
  }
  void uniform(parameter<float> low, parameter<float> high, output<float> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_uniform_f32(&batch_, threads_, values(low), low.stride(), values(high), high.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_uniform_f32(&batch_, values(low), low.stride(), values(high), high.stride(), &element);
    check_elements(status, element);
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
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_normal_f64(&batch_, threads_, values(mean), mean.stride(), values(sd), sd.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_normal_f64(&batch_, values(mean), mean.stride(), values(sd), sd.stride(), &element);
    check_elements(status, element);
  }
  void normal(parameter<float> mean, parameter<float> sd, output<float> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_normal_f32(&batch_, threads_, values(mean), mean.stride(), values(sd), sd.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_normal_f32(&batch_, values(mean), mean.stride(), values(sd), sd.stride(), &element);
    check_elements(status, element);
  }

  // Normal, by inversion: one word each, and monotone in it.
  void normal_inverse(parameter<double> mean, parameter<double> sd, output<double> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_normal_inverse_f64(&batch_, threads_, values(mean), mean.stride(), values(sd), sd.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_normal_inverse_f64(&batch_, values(mean), mean.stride(), values(sd), sd.stride(), &element);
    check_elements(status, element);
  }
  void normal_inverse(parameter<float> mean, parameter<float> sd, output<float> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_normal_inverse_f32(&batch_, threads_, values(mean), mean.stride(), values(sd), sd.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_normal_inverse_f32(&batch_, values(mean), mean.stride(), values(sd), sd.stride(), &element);
    check_elements(status, element);
  }

  // The exponential of a normal with this mean and standard deviation.
  void lognormal(parameter<double> mean, parameter<double> sd, output<double> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_lognormal_f64(&batch_, threads_, values(mean), mean.stride(), values(sd), sd.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_lognormal_f64(&batch_, values(mean), mean.stride(), values(sd), sd.stride(), &element);
    check_elements(status, element);
  }
  void lognormal(parameter<float> mean, parameter<float> sd, output<float> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_lognormal_f32(&batch_, threads_, values(mean), mean.stride(), values(sd), sd.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_lognormal_f32(&batch_, values(mean), mean.stride(), values(sd), sd.stride(), &element);
    check_elements(status, element);
  }

  // Exponential, by inversion.
  void exponential(parameter<double> rate, output<double> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_exponential_f64(&batch_, threads_, values(rate), rate.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_exponential_f64(&batch_, values(rate), rate.stride(), &element);
    check_elements(status, element);
  }
  void exponential(parameter<float> rate, output<float> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_exponential_f32(&batch_, threads_, values(rate), rate.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_exponential_f32(&batch_, values(rate), rate.stride(), &element);
    check_elements(status, element);
  }

  // Gamma, with mean `shape * scale`.
  void gamma(parameter<double> shape, parameter<double> scale, output<double> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_gamma_f64(&batch_, threads_, values(shape), shape.stride(), values(scale), scale.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_gamma_f64(&batch_, values(shape), shape.stride(), values(scale), scale.stride(), &element);
    check_elements(status, element);
  }
  void gamma(parameter<float> shape, parameter<float> scale, output<float> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_gamma_f32(&batch_, threads_, values(shape), shape.stride(), values(scale), scale.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_gamma_f32(&batch_, values(shape), shape.stride(), values(scale), scale.stride(), &element);
    check_elements(status, element);
  }

  // Chi-squared.
  void chi_squared(parameter<double> freedom, output<double> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_chi_squared_f64(&batch_, threads_, values(freedom), freedom.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_chi_squared_f64(&batch_, values(freedom), freedom.stride(), &element);
    check_elements(status, element);
  }
  void chi_squared(parameter<float> freedom, output<float> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_chi_squared_f32(&batch_, threads_, values(freedom), freedom.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_chi_squared_f32(&batch_, values(freedom), freedom.stride(), &element);
    check_elements(status, element);
  }

  // Weibull, by inversion.
  void weibull(parameter<double> shape, parameter<double> scale, output<double> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_weibull_f64(&batch_, threads_, values(shape), shape.stride(), values(scale), scale.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_weibull_f64(&batch_, values(shape), shape.stride(), values(scale), scale.stride(), &element);
    check_elements(status, element);
  }
  void weibull(parameter<float> shape, parameter<float> scale, output<float> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_weibull_f32(&batch_, threads_, values(shape), shape.stride(), values(scale), scale.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_weibull_f32(&batch_, values(shape), shape.stride(), values(scale), scale.stride(), &element);
    check_elements(status, element);
  }

  // Beta on (0, 1).
  void beta(parameter<double> a, parameter<double> b, output<double> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_beta_f64(&batch_, threads_, values(a), a.stride(), values(b), b.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_beta_f64(&batch_, values(a), a.stride(), values(b), b.stride(), &element);
    check_elements(status, element);
  }

  // Student's t.
  void student_t(parameter<double> freedom, output<double> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_student_t_f64(&batch_, threads_, values(freedom), freedom.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_student_t_f64(&batch_, values(freedom), freedom.stride(), &element);
    check_elements(status, element);
  }

  // An unbiased integer from 0 to `bound - 1`.
  void below(parameter<uint32_t> bound, output<uint32_t> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_below_u32(&batch_, threads_, values(bound), bound.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_below_u32(&batch_, values(bound), bound.stride(), &element);
    check_elements(status, element);
  }
  void below(parameter<uint64_t> bound, output<uint64_t> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_below_u64(&batch_, threads_, values(bound), bound.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_below_u64(&batch_, values(bound), bound.stride(), &element);
    check_elements(status, element);
  }

  // An unbiased integer from `low` to `high`, both included.
  void between(parameter<uint32_t> low, parameter<uint32_t> high, output<uint32_t> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_between_u32(&batch_, threads_, values(low), low.stride(), values(high), high.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_between_u32(&batch_, values(low), low.stride(), values(high), high.stride(), &element);
    check_elements(status, element);
  }
  void between(parameter<uint64_t> low, parameter<uint64_t> high, output<uint64_t> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_between_u64(&batch_, threads_, values(low), low.stride(), values(high), high.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_between_u64(&batch_, values(low), low.stride(), values(high), high.stride(), &element);
    check_elements(status, element);
  }
  void between(parameter<int32_t> low, parameter<int32_t> high, output<int32_t> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_between_i32(&batch_, threads_, values(low), low.stride(), values(high), high.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_between_i32(&batch_, values(low), low.stride(), values(high), high.stride(), &element);
    check_elements(status, element);
  }
  void between(parameter<int64_t> low, parameter<int64_t> high, output<int64_t> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_between_i64(&batch_, threads_, values(low), low.stride(), values(high), high.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_between_i64(&batch_, values(low), low.stride(), values(high), high.stride(), &element);
    check_elements(status, element);
  }

  // True with probability `p`.
  void bernoulli(parameter<double> p, output<uint8_t> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_bernoulli(&batch_, threads_, values(p), p.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_bernoulli(&batch_, values(p), p.stride(), &element);
    check_elements(status, element);
  }

  // Poisson, for means up to 2^63.
  void poisson(parameter<double> mean, output<uint64_t> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_poisson_u64(&batch_, threads_, values(mean), mean.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_poisson_u64(&batch_, values(mean), mean.stride(), &element);
    check_elements(status, element);
  }

  // Binomial.
  void binomial(parameter<uint64_t> trials, parameter<double> p, output<uint64_t> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_binomial_u64(&batch_, threads_, values(trials), trials.stride(), values(p), p.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_binomial_u64(&batch_, values(trials), trials.stride(), values(p), p.stride(), &element);
    check_elements(status, element);
  }

  // The number of failures before the first success.
  void geometric(parameter<double> p, output<uint64_t> out) const {
    std::size_t element = element_error::none;
    const lanerng_status status = lanerng_keyed_parallel_geometric_u64(&batch_, threads_, values(p), p.stride(), places(out));
    if (status != LANERNG_OK) lanerng_keyed_check_geometric_u64(&batch_, values(p), p.stride(), &element);
    check_elements(status, element);
  }
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_KEYED_VARIATES_HPP
