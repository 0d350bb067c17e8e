// oneMKL's cases, named "WORK METHOD", on its fastest generator, SFMT19937.
#include <mkl_service.h>
#include <mkl_vsl.h>

#include <cstdlib>

#include "cases.hpp"

#define FILL(text, T, function, method, ...)                                          \
  if (name == text) {                                                                 \
    return repeating<T>(n, stream, [](VSLStreamStatePtr s, T *out, std::size_t count) { \
      if (function(method, s, static_cast<MKL_INT>(count), out, __VA_ARGS__) != VSL_STATUS_OK) std::abort(); \
    });                                                                               \
  }

static Case make_case(const std::string &name, std::size_t n) {
  mkl_set_threading_layer(MKL_THREADING_SEQUENTIAL);
  VSLStreamStatePtr stream;
  vslNewStream(&stream, name == "mrg32k3a" ? VSL_BRNG_MRG32K3A : VSL_BRNG_SFMT19937, 1);
  FILL("mrg32k3a", double, vdRngUniform, VSL_RNG_METHOD_UNIFORM_STD, 0, 1)
  FILL("f64", double, vdRngUniform, VSL_RNG_METHOD_UNIFORM_STD, 0, 1)
  FILL("normal inverse", double, vdRngGaussian, VSL_RNG_METHOD_GAUSSIAN_ICDF, 0, 1)
  FILL("normal pairs", double, vdRngGaussian, VSL_RNG_METHOD_GAUSSIAN_BOXMULLER2, 0, 1)
  FILL("normal-f32 inverse", float, vsRngGaussian, VSL_RNG_METHOD_GAUSSIAN_ICDF, 0, 1)
  FILL("normal-f32 pairs", float, vsRngGaussian, VSL_RNG_METHOD_GAUSSIAN_BOXMULLER2, 0, 1)
  FILL("exponential", double, vdRngExponential, VSL_RNG_METHOD_EXPONENTIAL_ICDF, 0, 1)
  FILL("gamma", double, vdRngGamma, VSL_RNG_METHOD_GAMMA_GNORM, 2.5, 0, 1)
  FILL("below", int, viRngUniform, VSL_RNG_METHOD_UNIFORM_STD, 0, 1000)
  FILL("poisson rejection", int, viRngPoisson, VSL_RNG_METHOD_POISSON_PTPE, 50)
  FILL("poisson approximate", int, viRngPoisson, VSL_RNG_METHOD_POISSON_POISNORM, 50)
  FILL("binomial", int, viRngBinomial, VSL_RNG_METHOD_BINOMIAL_BTPE, 1000, 0.3)
  std::abort();
}
