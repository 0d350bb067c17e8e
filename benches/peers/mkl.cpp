// oneMKL's cases, named "WORK METHOD", on its fastest generator, SFMT19937, unless the work is an engine.
#include <mkl_service.h>
#include <mkl_vsl.h>

#include <cstdlib>
#include <map>

#include "models.hpp"

static void require(int status) {
  if (status != VSL_STATUS_OK) std::abort();
}

#define FILL(text, T, function, method, ...)                                                        \
  if (name == text) {                                                                               \
    return repeating<T>(n, stream, [](VSLStreamStatePtr s, T *out, std::size_t count) {             \
      require(function(VSL_RNG_METHOD_##method, s, static_cast<MKL_INT>(count), out, __VA_ARGS__)); \
    });                                                                                             \
  }

static Case of_vectors(std::string name, std::size_t n, VSLStreamStatePtr stream) {
  const bool in_pairs = name.find("pairs") != std::string::npos;
  const std::size_t size = take_size(name);
  std::vector<double> values = rising(size), factor(size * size);
  if (name == "multinomial") {
    for (double &value : values) value /= static_cast<double>(size * (size + 1) / 2);
    return repeating<int>(n, stream, [=](VSLStreamStatePtr s, int *out, std::size_t count) {
      require(viRngMultinomial(VSL_RNG_METHOD_MULTINOMIAL_MULTPOISSON, s, static_cast<MKL_INT>(count), out, 1000, static_cast<int>(size), values.data()));
    });
  }
  // Cholesky's factor of chain_covariance.
  for (std::size_t row = 0; row < size; ++row) {
    for (std::size_t column = 0; column <= row; ++column) factor[row * size + column] = std::pow(0.5, row - column) * (column ? std::sqrt(0.75) : 1);
  }
  const int method = in_pairs ? VSL_RNG_METHOD_GAUSSIANMV_BOXMULLER2 : VSL_RNG_METHOD_GAUSSIANMV_ICDF;
  return repeating<double>(n, stream, [=](VSLStreamStatePtr s, double *out, std::size_t count) {
    require(vdRngGaussianMV(method, s, static_cast<MKL_INT>(count), out, static_cast<MKL_INT>(size), VSL_MATRIX_STORAGE_FULL, values.data(), factor.data()));
  });
}

static Case make_case(const std::string &name, std::size_t n) {
  static const std::map<std::string, int> engines = {{"sfmt19937", VSL_BRNG_SFMT19937}, {"mt19937", VSL_BRNG_MT19937}, {"ars5", VSL_BRNG_ARS5},
                                                     {"philox4x32-10", VSL_BRNG_PHILOX4X32X10}, {"mrg32k3a", VSL_BRNG_MRG32K3A}};
  mkl_set_threading_layer(MKL_THREADING_SEQUENTIAL);
  VSLStreamStatePtr stream;
  if (vslNewStream(&stream, engines.count(name) ? engines.at(name) : VSL_BRNG_SFMT19937, 1) != VSL_STATUS_OK) return {};
  if (name.find('/') != std::string::npos) return of_vectors(name, n, stream);
  FILL("mrg32k3a", double, vdRngUniform, UNIFORM_STD, 0, 1)
  if (engines.count(name)) {
    return repeating<unsigned>(n, stream, [](VSLStreamStatePtr s, unsigned *out, std::size_t count) {
      require(viRngUniformBits32(VSL_RNG_METHOD_UNIFORMBITS32_STD, s, static_cast<MKL_INT>(count), out));
    });
  }
  FILL("f64", double, vdRngUniform, UNIFORM_STD, 0, 1)
  FILL("f32", float, vsRngUniform, UNIFORM_STD, 0, 1)
  FILL("below", int, viRngUniform, UNIFORM_STD, 0, 1000)
  FILL("bernoulli", int, viRngBernoulli, BERNOULLI_ICDF, 0.3)
  FILL("normal inverse", double, vdRngGaussian, GAUSSIAN_ICDF, 0, 1)
  FILL("normal pairs", double, vdRngGaussian, GAUSSIAN_BOXMULLER2, 0, 1)
  FILL("normal-f32 inverse", float, vsRngGaussian, GAUSSIAN_ICDF, 0, 1)
  FILL("normal-f32 pairs", float, vsRngGaussian, GAUSSIAN_BOXMULLER2, 0, 1)
  FILL("exponential", double, vdRngExponential, EXPONENTIAL_ICDF, 0, 1)
  FILL("exponential-f32", float, vsRngExponential, EXPONENTIAL_ICDF, 0, 1)
  FILL("lognormal inverse", double, vdRngLognormal, LOGNORMAL_ICDF, 0, 1, 0, 1)
  FILL("lognormal pairs", double, vdRngLognormal, LOGNORMAL_BOXMULLER2, 0, 1, 0, 1)
  FILL("gamma", double, vdRngGamma, GAMMA_GNORM, 2.5, 0, 1)
  FILL("gamma-small", double, vdRngGamma, GAMMA_GNORM, 0.5, 0, 1)
  FILL("gamma-f32", float, vsRngGamma, GAMMA_GNORM, 2.5, 0, 1)
  FILL("chi-squared", double, vdRngChiSquare, CHISQUARE_CHI2GAMMA, 5)
  FILL("beta", double, vdRngBeta, BETA_CJA, 2, 5, 0, 1)
  FILL("weibull", double, vdRngWeibull, WEIBULL_ICDF, 1.5, 0, 1)
  FILL("cauchy", double, vdRngCauchy, CAUCHY_ICDF, 0, 1)
  FILL("gumbel", double, vdRngGumbel, GUMBEL_ICDF, 0, 1)
  FILL("laplace", double, vdRngLaplace, LAPLACE_ICDF, 0, 1)
  FILL("rayleigh", double, vdRngRayleigh, RAYLEIGH_ICDF, 0, 1)
  FILL("geometric", int, viRngGeometric, GEOMETRIC_ICDF, 0.1)
  FILL("poisson-4", int, viRngPoisson, POISSON_PTPE, 4)
  FILL("poisson-20", int, viRngPoisson, POISSON_PTPE, 20)
  FILL("poisson-50", int, viRngPoisson, POISSON_PTPE, 50)
  FILL("poisson-approximate", int, viRngPoisson, POISSON_POISNORM, 50)
  FILL("binomial-20", int, viRngBinomial, BINOMIAL_BTPE, 20, 0.3)
  FILL("binomial-1000", int, viRngBinomial, BINOMIAL_BTPE, 1000, 0.3)
  FILL("negative-binomial", int, viRngNegbinomial, NEGBINOMIAL_NBAR, 5, 0.05)
  FILL("hypergeometric", int, viRngHypergeometric, HYPERGEOMETRIC_H2PE, 500, 60, 100)
  std::abort();
}
