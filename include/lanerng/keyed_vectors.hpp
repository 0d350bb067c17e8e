// Generated from src/distributions/vectors.toml by `make generate`. Do not edit.
// Include <lanerng.hpp>, not this file.
#ifndef LANERNG_KEYED_VECTORS_HPP
#define LANERNG_KEYED_VECTORS_HPP

#include "keyed_variates.hpp"

namespace lanerng {
namespace detail {

// Each id gets `width` vectors. An array parameter has the length for one id, which all then share, or one such row
// for each id.
class keyed_vectors : public keyed_variates {
 public:
  // A uniform point on the unit sphere: dimension 2 gives a circle.
  template <class Range, class T = element<Range>>
  void sphere(std::size_t dimension, Range &&out) const {
    const auto draw = by_size<T>(lanerng_keyed_parallel_sphere_f64, lanerng_keyed_parallel_sphere_f32);
    check(draw(&batch_, threads_, dimension, vector_places<T>(out, dimension)));
  }

  // A uniform point in the unit ball: dimension 2 gives a disc.
  template <class Range, class T = element<Range>>
  void ball(std::size_t dimension, Range &&out) const {
    const auto draw = by_size<T>(lanerng_keyed_parallel_ball_f64, lanerng_keyed_parallel_ball_f32);
    check(draw(&batch_, threads_, dimension, vector_places<T>(out, dimension)));
  }

  // A uniform rotation of space, as the four components of a unit quaternion.
  template <class Range, class T = element<Range>>
  void rotation(Range &&out) const {
    const auto draw = by_size<T>(lanerng_keyed_parallel_rotation_f64, lanerng_keyed_parallel_rotation_f32);
    check(draw(&batch_, threads_, vector_places<T>(out, 4)));
  }

  // A multivariate normal vector: `mean + A z`, for the matrix A in `factor` and independent standard normals z.
  void multivariate_normal(input<double> mean, input<double> factor, std::size_t dimension, output<double> out) const {
    const std::size_t mean_stride = stride(mean.size, dimension);
    const std::size_t factor_stride = stride(vectors_in(factor.size, dimension), dimension) * dimension;
    const auto draw = lanerng_keyed_parallel_multivariate_normal_f64;
    draw_or_trace(draw, lanerng_keyed_check_multivariate_normal_f64,
                  vector_places<double>(out, dimension), mean.data, mean_stride, factor.data, factor_stride, dimension);
  }

  // A Dirichlet vector: positive shares that sum to 1.
  void dirichlet(input<double> shapes, std::size_t dimension, output<double> out) const {
    const std::size_t shapes_stride = stride(shapes.size, dimension);
    const auto draw = lanerng_keyed_parallel_dirichlet_f64;
    draw_or_trace(draw, lanerng_keyed_check_dirichlet_f64,
                  vector_places<double>(out, dimension), shapes.data, shapes_stride, dimension);
  }

  // A multinomial vector: how many of the trials end in each category.
  void multinomial(parameter<uint64_t> trials, input<double> probabilities, std::size_t dimension, output<uint64_t> out) const {
    const std::size_t probabilities_stride = stride(probabilities.size, dimension);
    const auto draw = lanerng_keyed_parallel_multinomial_u64;
    draw_or_trace(draw, lanerng_keyed_check_multinomial_u64,
                  vector_places<uint64_t>(out, dimension), trials.data_for(batch_.count), trials.stride(), probabilities.data, probabilities_stride, dimension);
  }

  // A multivariate hypergeometric vector: how many items of each colour are among `draws` that are drawn without replacement.
  void multivariate_hypergeometric(parameter<uint64_t> draws, input<uint64_t> colours, std::size_t dimension, output<uint64_t> out) const {
    const std::size_t colours_stride = stride(colours.size, dimension);
    const auto draw = lanerng_keyed_parallel_multivariate_hypergeometric_u64;
    draw_or_trace(draw, lanerng_keyed_check_multivariate_hypergeometric_u64,
                  vector_places<uint64_t>(out, dimension), draws.data_for(batch_.count), draws.stride(), colours.data, colours_stride, dimension);
  }
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_KEYED_VECTORS_HPP
