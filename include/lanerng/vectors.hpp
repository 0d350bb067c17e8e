// Generated from src/distributions/vectors.toml by `make generate`. Do not edit.
// Include <lanerng.hpp>, not this file.
#ifndef LANERNG_VECTORS_HPP
#define LANERNG_VECTORS_HPP

#include <array>
#include <vector>

#include "integers.hpp"
#include "ranges.hpp"

namespace lanerng {
namespace detail {

// A fill writes whole vectors to a contiguous range of numbers, one after the other. With room for one, it is a single
// draw that allocates nothing. lanerng.h gives each density.
template <class Base>
class with_vectors : public Base {
 public:
  // A uniform point on the unit sphere: dimension 2 gives a circle. Example: `auto x = rng.sphere<3>();`
  template <std::size_t Dimension, class T = double>
  std::array<T, Dimension> sphere() {
    std::array<T, Dimension> variate;
    fill_sphere(Dimension, variate);
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_sphere(std::size_t dimension, Range &&out) {
    const std::size_t vectors = vectors_in(size_of(out), dimension);
    check(by_size<T>(lanerng_fill_sphere_f64, lanerng_fill_sphere_f32)(this->handle(), dimension, data_of(out), vectors));
  }

  // A uniform point in the unit ball: dimension 2 gives a disc. Example: `auto x = rng.ball<3>();`
  template <std::size_t Dimension, class T = double>
  std::array<T, Dimension> ball() {
    std::array<T, Dimension> variate;
    fill_ball(Dimension, variate);
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_ball(std::size_t dimension, Range &&out) {
    const std::size_t vectors = vectors_in(size_of(out), dimension);
    check(by_size<T>(lanerng_fill_ball_f64, lanerng_fill_ball_f32)(this->handle(), dimension, data_of(out), vectors));
  }

  // A uniform rotation of space, as the four components of a unit quaternion. Example: `auto x = rng.rotation();`
  template <class T = double>
  std::array<T, 4> rotation() {
    std::array<T, 4> variate;
    fill_rotation(variate);
    return variate;
  }
  template <class Range, class T = element<Range>>
  void fill_rotation(Range &&out) {
    const std::size_t vectors = vectors_in(size_of(out), 4);
    check(by_size<T>(lanerng_fill_rotation_f64, lanerng_fill_rotation_f32)(this->handle(), data_of(out), vectors));
  }

  // A multivariate normal vector: `mean + A z`, for the matrix A in `factor` and independent standard normals z.
  // Example: `auto x = rng.multivariate_normal({1.0, -1.0}, {2.0, 0.0, 0.6, 0.8});`
  std::vector<double> multivariate_normal(input<double> mean, input<double> factor) {
    std::vector<double> variate(mean.size);
    fill_multivariate_normal(mean, factor, variate);
    return variate;
  }
  void fill_multivariate_normal(input<double> mean, input<double> factor, output<double> out) {
    const std::size_t dimension = mean.size;
    check_lengths(vectors_in(factor.size, dimension) == dimension);
    const std::size_t vectors = vectors_in(out.size, dimension);
    check(lanerng_fill_multivariate_normal_f64(this->handle(), mean.data, factor.data, dimension, out.data, vectors));
  }

  // A Dirichlet vector: positive shares that sum to 1. Example: `auto x = rng.dirichlet({0.5, 2.0, 7.0});`
  std::vector<double> dirichlet(input<double> shapes) {
    std::vector<double> variate(shapes.size);
    fill_dirichlet(shapes, variate);
    return variate;
  }
  void fill_dirichlet(input<double> shapes, output<double> out) {
    const std::size_t dimension = shapes.size;
    const std::size_t vectors = vectors_in(out.size, dimension);
    check(lanerng_fill_dirichlet_f64(this->handle(), shapes.data, dimension, out.data, vectors));
  }

  // A multinomial vector: how many of the trials end in each category. Example:
  // `auto x = rng.multinomial(1000, {0.2, 0.3, 0.5});`
  std::vector<uint64_t> multinomial(natural trials, input<double> probabilities) {
    std::vector<uint64_t> variate(probabilities.size);
    fill_multinomial(trials, probabilities, variate);
    return variate;
  }
  void fill_multinomial(natural trials, input<double> probabilities, output<uint64_t> out) {
    const std::size_t dimension = probabilities.size;
    const std::size_t vectors = vectors_in(out.size, dimension);
    check(lanerng_fill_multinomial_u64(this->handle(), trials, probabilities.data, dimension, out.data, vectors));
  }

  // A multivariate hypergeometric vector: how many items of each colour are among `draws` that are drawn without
  // replacement. Example: `auto x = rng.multivariate_hypergeometric(6, {16, 8, 4});`
  std::vector<uint64_t> multivariate_hypergeometric(natural draws, input<uint64_t> colours) {
    std::vector<uint64_t> variate(colours.size);
    fill_multivariate_hypergeometric(draws, colours, variate);
    return variate;
  }
  void fill_multivariate_hypergeometric(natural draws, input<uint64_t> colours, output<uint64_t> out) {
    const std::size_t dimension = colours.size;
    const std::size_t vectors = vectors_in(out.size, dimension);
    check(lanerng_fill_multivariate_hypergeometric_u64(this->handle(), draws, colours.data, dimension, out.data, vectors));
  }
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_VECTORS_HPP
