// The distributions of vectors, as members of every engine. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_VECTORS_HPP
#define LANERNG_VECTORS_HPP

#include <array>
#include <cmath>
#include <vector>

#include "integers.hpp"
#include "ranges.hpp"

namespace lanerng {

// A factor of a covariance, both by rows, for multivariate_normal. See lanerng_factor_covariance.
inline std::vector<double> factor_covariance(detail::numbers covariance) {
  const auto dimension = static_cast<std::size_t>(std::sqrt(static_cast<double>(covariance.size)) + 0.5);
  detail::check_lengths(dimension * dimension == covariance.size);
  std::vector<double> factor(covariance.size);
  detail::check(lanerng_factor_covariance(covariance.data, dimension, factor.data()));
  return factor;
}

namespace detail {

// A fill writes whole vectors to a contiguous range of numbers, one after the other. With room for one, it is a single
// draw that allocates nothing. lanerng.h gives each density.
template <class Base>
class with_vectors : public Base {
 public:
  // A point on the unit sphere, as in `auto direction = rng.sphere<3>();` or `rng.sphere<2, float>()`.
  template <std::size_t Dimension, class T = double>
  std::array<T, Dimension> sphere() {
    std::array<T, Dimension> point;
    return fill_sphere(Dimension, point), point;
  }
  template <class Range>
  void fill_sphere(std::size_t dimension, Range &&out) {
    const auto fill = by_size<element<Range>>(lanerng_fill_sphere_f64, lanerng_fill_sphere_f32);
    check(fill(this->handle(), dimension, data_of(out), vectors_in(size_of(out), dimension)));
  }

  // A point in the unit ball, as in `auto point = rng.ball<3>();`.
  template <std::size_t Dimension, class T = double>
  std::array<T, Dimension> ball() {
    std::array<T, Dimension> point;
    return fill_ball(Dimension, point), point;
  }
  template <class Range>
  void fill_ball(std::size_t dimension, Range &&out) {
    const auto fill = by_size<element<Range>>(lanerng_fill_ball_f64, lanerng_fill_ball_f32);
    check(fill(this->handle(), dimension, data_of(out), vectors_in(size_of(out), dimension)));
  }

  // A rotation as a unit quaternion, as in `auto q = rng.rotation();`.
  template <class T = double>
  std::array<T, 4> rotation() { return sphere<4, T>(); }
  template <class Range>
  void fill_rotation(Range &&out) { fill_sphere(4, out); }

  // As in `auto point = rng.multivariate_normal({1, -1}, lanerng::factor_covariance({4, 1.2, 1.2, 1}));`.
  std::vector<double> multivariate_normal(numbers mean, numbers factor) {
    std::vector<double> point(mean.size);
    fill_multivariate_normal(mean, factor, point);
    return point;
  }
  void fill_multivariate_normal(numbers mean, numbers factor, output<double> out) {
    check_lengths(vectors_in(factor.size, mean.size) == mean.size);
    const std::size_t count = vectors_in(out.size, mean.size);
    check(lanerng_fill_multivariate_normal_f64(this->handle(), mean.data, factor.data, mean.size, out.data, count));
  }

  // As in `auto shares = rng.dirichlet({0.5, 2, 7});`.
  std::vector<double> dirichlet(numbers shapes) {
    std::vector<double> shares(shapes.size);
    fill_dirichlet(shapes, shares);
    return shares;
  }
  void fill_dirichlet(numbers shapes, output<double> out) {
    check(lanerng_fill_dirichlet_f64(this->handle(), shapes.data, shapes.size, out.data, vectors_in(out.size, shapes.size)));
  }

  // As in `auto counts = rng.multinomial(1000, {0.2, 0.3, 0.5});`.
  std::vector<std::uint64_t> multinomial(natural trials, numbers probabilities) {
    std::vector<std::uint64_t> counts(probabilities.size);
    fill_multinomial(trials, probabilities, counts);
    return counts;
  }
  void fill_multinomial(natural trials, numbers probabilities, output<std::uint64_t> out) {
    const std::size_t count = vectors_in(out.size, probabilities.size);
    check(lanerng_fill_multinomial_u64(this->handle(), trials, probabilities.data, probabilities.size, out.data, count));
  }

  // Different indices of the weights, as in `auto winners = rng.weighted_sample({1, 0, 6, 3}, 2);`.
  std::vector<std::size_t> weighted_sample(numbers weights, std::size_t size) {
    if (size > weights.size) fail(LANERNG_ERROR_TOO_FEW_WEIGHTS);
    std::vector<lanerng_pick> picks(size);
    fill_weighted_sample(weights, size, picks);
    std::vector<std::size_t> indices(size);
    for (std::size_t at = 0; at < size; ++at) indices[at] = picks[at].index;
    return indices;
  }
  void fill_weighted_sample(numbers weights, std::size_t size, output<lanerng_pick> out) {
    check(lanerng_fill_weighted_sample(this->handle(), weights.data, weights.size, size, out.data, vectors_in(out.size, size)));
  }
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_VECTORS_HPP
