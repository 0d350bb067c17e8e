// The factor of a covariance. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_COVARIANCES_HPP
#define LANERNG_COVARIANCES_HPP

#include <cmath>
#include <vector>

#include "ranges.hpp"

namespace lanerng {

// A factor of a covariance, both by rows, for multivariate_normal. See lanerng_factor_covariance.
inline std::vector<double> factor_covariance(detail::input<double> covariance) {
  const auto dimension = static_cast<std::size_t>(std::sqrt(static_cast<double>(covariance.size)) + 0.5);
  detail::check_lengths(dimension * dimension == covariance.size);
  std::vector<double> factor(covariance.size);
  detail::check(lanerng_factor_covariance(covariance.data, dimension, factor.data()));
  return factor;
}

}  // namespace lanerng

#endif  // LANERNG_COVARIANCES_HPP
