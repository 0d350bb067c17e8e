// Sobol' points, named "LIBRARY WORK DIMENSION [BACKEND]". Each repeat makes the next `n` points.
#include <gsl/gsl_qrng.h>
#include <lanerng.hpp>
#include <mkl_service.h>
#include <mkl_vsl.h>

#include <boost/random/sobol.hpp>
#include <memory>
#include <sstream>

#include "cases.hpp"

template <class Real>
static Case of_lanerng(bool are_normal, std::size_t dimension, std::size_t n) {
  const lanerng::sobol sobol(dimension, lanerng::key(1));
  return repeating<Real>(n, std::uint32_t{0}, [=](std::uint32_t &first, Real *out, std::size_t count) {
    const auto points = lanerng::view(out, count * dimension);
    are_normal ? sobol.normal(first, points) : sobol.uniform(first, points);
    first += static_cast<std::uint32_t>(count);
  });
}

static Case of_lanerng(const std::string &work, std::size_t dimension, std::size_t n) {
  const bool are_normal = work.rfind("normal", 0) == 0;
  return work.back() == '2' ? of_lanerng<float>(are_normal, dimension, n) : of_lanerng<double>(are_normal, dimension, n);
}

// oneMKL ships 40 dimensions. Beyond them it is given direction numbers: those of our plain points.
static int open_stream(VSLStreamStatePtr *stream, unsigned dimension) {
  if (dimension <= 40) return vslNewStream(stream, VSL_BRNG_SOBOL, dimension);
  std::vector<unsigned> parameters = {dimension, VSL_USER_QRNG_INITIAL_VALUES, VSL_USER_DIRECTION_NUMBERS};
  parameters.resize(3 + 32 * dimension);
  std::vector<double> point(dimension);
  for (unsigned bit = 0; bit < 32; ++bit) {
    lanerng::sobol::plain(dimension).uniform((std::uint64_t{2} << bit) - 1, point);
    for (unsigned at = 0; at < dimension; ++at) parameters[3 + 32 * at + bit] = static_cast<unsigned>(point[at] * 0x1p32);
  }
  return vslNewStreamEx(stream, VSL_BRNG_SOBOL, static_cast<MKL_INT>(parameters.size()), parameters.data());
}

template <class Real, class Fill>
static Case of_onemkl(Fill fill, int method, std::size_t dimension, std::size_t n) {
  mkl_set_threading_layer(MKL_THREADING_SEQUENTIAL);
  VSLStreamStatePtr stream;
  if (open_stream(&stream, static_cast<unsigned>(dimension)) != VSL_STATUS_OK) return {};
  return repeating<Real>(n * dimension, stream, [=](VSLStreamStatePtr s, Real *out, std::size_t count) {
    if (fill(method, s, static_cast<MKL_INT>(count), out, 0, 1) != VSL_STATUS_OK) std::abort();
  });
}

static Case of_onemkl(const std::string &work, std::size_t dimension, std::size_t n) {
  if (work == "uniform-f64") return of_onemkl<double>(vdRngUniform, VSL_RNG_METHOD_UNIFORM_STD, dimension, n);
  if (work == "uniform-f32") return of_onemkl<float>(vsRngUniform, VSL_RNG_METHOD_UNIFORM_STD, dimension, n);
  if (work == "normal-f64") return of_onemkl<double>(vdRngGaussian, VSL_RNG_METHOD_GAUSSIAN_ICDF, dimension, n);
  return of_onemkl<float>(vsRngGaussian, VSL_RNG_METHOD_GAUSSIAN_ICDF, dimension, n);
}

static Case of_gsl(std::size_t dimension, std::size_t n) {
  if (dimension > gsl_qrng_sobol->max_dimension) return {};
  const std::shared_ptr<gsl_qrng> points(gsl_qrng_alloc(gsl_qrng_sobol, static_cast<unsigned>(dimension)), gsl_qrng_free);
  return repeating<double>(n, points, [=](const std::shared_ptr<gsl_qrng> &own, double *out, std::size_t count) {
    for (std::size_t at = 0; at < count; ++at) gsl_qrng_get(own.get(), out + at * dimension);
  });
}

static Case make_case(const std::string &name, std::size_t n) {
  std::string library, work, backend;
  std::size_t dimension;
  std::istringstream(name) >> library >> work >> dimension >> backend;
  if (library == "lanerng") return lanerng_keyed_set_backend(backend.c_str()) == LANERNG_OK ? of_lanerng(work, dimension, n) : Case();
  if (library == "onemkl") return of_onemkl(work, dimension, n);
  if (library == "gsl") return of_gsl(dimension, n);
  using Boost = boost::random::sobol_engine<std::uint32_t, 32>;
  return drawing<double>(n * dimension, std::make_shared<Boost>(dimension), [](const std::shared_ptr<Boost> &own) { return (*own)() * 0x1p-32; });
}
