// What both sides of the benchmarks of models.py share: the parameters, and a probit Gibbs sampler.
#pragma once

#include <cmath>
#include <limits>
#include <numeric>
#include <vector>

#include "calls.hpp"

constexpr double infinity = std::numeric_limits<double>::infinity();

// The value of `x` in a case whose parameters are constant. The compiler must not know it.
static inline double steady_x() {
  static volatile double opaque = 4;
  return opaque;
}

// The parameters of each case in terms of `x`, which is 4 or else varies from 0.05 to 200. models.py has them too.
static inline double tail_start(double x) { return std::sqrt(x) / 2; }
static inline double peak(double x) { return x / 200; }
static inline double chance_for_mean(double r, double mean) { return r / (r + mean); }
static inline unsigned more(unsigned least, double x) { return least + static_cast<unsigned>(x); }

// 1, 2, ... times `unit`.
static inline std::vector<double> rising(std::size_t count, double unit = 1) {
  std::vector<double> values(count);
  for (std::size_t at = 0; at < count; ++at) values[at] = static_cast<double>(at + 1) * unit;
  return values;
}

// The correlations of a chain in which each neighbour has 1/2, by rows.
static inline std::vector<double> chain_covariance(std::size_t dimension) {
  std::vector<double> entries;
  for (std::size_t at = 0; at < dimension * dimension; ++at) {
    entries.push_back(std::pow(0.5, std::abs(static_cast<double>(at / dimension) - static_cast<double>(at % dimension))));
  }
  return entries;
}

static inline std::vector<double> uniform_probabilities(std::size_t count) {
  std::mt19937_64 words(1);
  std::vector<double> values(count);
  for (double &value : values) value = (static_cast<double>(words() >> 12) + 0.5) * 0x1p-52;
  return values;
}

// Splits "sphere/3" into the work and its size, which is 0 if there is none.
static inline std::size_t take_size(std::string &work) {
  const std::size_t slash = work.find('/');
  const std::size_t size = slash == std::string::npos ? 0 : std::stoul(work.substr(slash + 1));
  work = work.substr(0, slash);
  return size;
}

// Albert and Chib's sampler for a probit regression with a flat prior. One observation and sweep a value.
class Probit {
 public:
  static constexpr std::size_t covariates = 4, partial_sums = 16;
  // The latent normal of observation i has the mean `means[i]`, and lies from `lows[i]` to `highs[i]`.
  std::vector<double> means, lows, highs, latent;
  std::uint64_t sweeps = 0;

  // The covariates are orthonormal, so the coefficients are independent with variance 1, given the latent normals.
  explicit Probit(std::size_t n) : means(n), lows(n), highs(n), latent(n) {
    std::mt19937_64 words(1);
    std::normal_distribution<double> normal;
    for (std::size_t column = 0; column < covariates; ++column) {
      std::vector<double> &x = design[column];
      for (std::size_t at = 0; at < n; ++at) x.push_back(normal(words));
      for (std::size_t earlier = 0; earlier < column; ++earlier) {
        const double overlap = dot(x, design[earlier]);
        for (std::size_t at = 0; at < n; ++at) x[at] -= overlap * design[earlier][at];
      }
      const double length = std::sqrt(dot(x, x));
      for (double &value : x) value /= length;
      coefficients[column] = 0.5 * std::sqrt(static_cast<double>(n));
    }
    predict();
    for (std::size_t at = 0; at < n; ++at) {
      const bool outcome = means[at] + normal(words) > 0;
      lows[at] = outcome ? 0 : -infinity, highs[at] = outcome ? infinity : 0;
    }
  }

  // `draw_latent` fills `latent`, and `normal` gives a standard normal.
  template <class DrawLatent, class Normal>
  double sweep(DrawLatent draw_latent, Normal normal) {
    draw_latent();
    for (std::size_t column = 0; column < covariates; ++column) coefficients[column] = dot(design[column], latent) + normal();
    predict();
    ++sweeps;
    return coefficients[0];
  }

 private:
  // In partial sums, so that it vectorises. The length is a multiple of their number.
  static double dot(const std::vector<double> &left, const std::vector<double> &right) {
    double sums[partial_sums] = {};
    for (std::size_t at = 0; at < left.size(); at += partial_sums) {
      for (std::size_t lane = 0; lane < partial_sums; ++lane) sums[lane] += left[at + lane] * right[at + lane];
    }
    return std::accumulate(sums, sums + partial_sums, 0.0);
  }

  void predict() {
    double *__restrict out = means.data();
    for (std::size_t at = 0; at < means.size(); ++at) {
      double mean = 0;
      for (std::size_t column = 0; column < covariates; ++column) mean += design[column][at] * coefficients[column];
      out[at] = mean;
    }
  }

  std::vector<double> design[covariates];
  double coefficients[covariates];
};
