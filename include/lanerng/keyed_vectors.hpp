// The distributions of vectors, as members of a batch. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_KEYED_VECTORS_HPP
#define LANERNG_KEYED_VECTORS_HPP

#include "keyed_variates.hpp"

namespace lanerng {
namespace detail {

// Each id gets `width` vectors. An array parameter has the length for one id, which all then share, or one such row
// for each id.
class keyed_vectors : public keyed_variates {
 public:
  template <class Range, class T = element<Range>>
  void sphere(std::size_t dimension, Range &&out) const {
    const auto draw = by_size<T>(lanerng_keyed_parallel_sphere_f64, lanerng_keyed_parallel_sphere_f32);
    check(draw(&batch_, threads_, dimension, vector_places<T>(out, dimension)));
  }
  template <class Range, class T = element<Range>>
  void ball(std::size_t dimension, Range &&out) const {
    const auto draw = by_size<T>(lanerng_keyed_parallel_ball_f64, lanerng_keyed_parallel_ball_f32);
    check(draw(&batch_, threads_, dimension, vector_places<T>(out, dimension)));
  }
  template <class Range>
  void rotation(Range &&out) const { sphere(4, out); }

  void multivariate_normal(numbers mean, numbers factor, std::size_t dimension, output<double> out) const {
    const std::size_t mean_stride = stride(mean.size, dimension);
    const std::size_t factor_stride = stride(vectors_in(factor.size, dimension), dimension) * dimension;
    draw_or_trace(lanerng_keyed_parallel_multivariate_normal_f64, lanerng_keyed_check_multivariate_normal_f64,
                  vector_places(out, dimension), mean.data, mean_stride, factor.data, factor_stride, dimension);
  }

  void dirichlet(numbers shapes, std::size_t dimension, output<double> out) const {
    draw_or_trace(lanerng_keyed_parallel_dirichlet_f64, lanerng_keyed_check_dirichlet_f64, vector_places(out, dimension),
                  shapes.data, stride(shapes.size, dimension), dimension);
  }

  void multinomial(parameter<std::uint64_t> trials, numbers probabilities, std::size_t dimension, output<std::uint64_t> out) const {
    draw_or_trace(lanerng_keyed_parallel_multinomial_u64, lanerng_keyed_check_multinomial_u64, vector_places(out, dimension),
                  values(trials), trials.stride(), probabilities.data, stride(probabilities.size, dimension), dimension);
  }

  // Samples of `size` among `count` weights.
  void weighted_sample(numbers weights, std::size_t count, std::size_t size, output<lanerng_pick> out) const {
    draw_or_trace(lanerng_keyed_parallel_weighted_sample, lanerng_keyed_check_weighted_sample, vector_places(out, size),
                  weights.data, stride(weights.size, count), count, size);
  }

 private:
  // The stride of an array of `length` numbers, of which each id takes `row`.
  std::size_t stride(std::size_t length, std::size_t row) const {
    check_lengths(length == row || vectors_in(length, row) == batch_.count);
    return length == row ? 0 : row;
  }

  template <class T>
  T *vector_places(output<T> out, std::size_t dimension) const {
    const std::size_t vectors = vectors_in(out.size, dimension);
    check_lengths(dimension == 0 || vectors_in(vectors, batch_.width) == batch_.count);
    check_ids();
    return out.data;
  }
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_KEYED_VECTORS_HPP
