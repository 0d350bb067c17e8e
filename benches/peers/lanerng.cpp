// lanerng's cases, named "ENGINE WORK BACKEND", with "unaligned" after it for a buffer one value past a cache line.
#include <lanerng.hpp>
#include <sstream>

#include "models.hpp"
#include "simulations.hpp"

using std::size_t, std::uint32_t, std::uint64_t;

#define FILL(text, T, ...) \
  if (work == text) return repeating<T>(n, rng, [](lanerng_rng *r, T *out, size_t count) { __VA_ARGS__; }, layout.empty() ? 0 : sizeof(T))
#define DRAW(text, T, ...) \
  if (work == text) return drawing<T>(n, rng, [](lanerng_rng *r) { return __VA_ARGS__; })

template <class Engine>
static Case simulation(const std::string &work, const std::string &backend, size_t n) {
  Engine engine(1);
  engine.set_backend(backend.c_str());
  return work == "ising" ? ising(n, engine) : work == "option" ? option(n, engine) : drawing<uint64_t>(n, engine, [](Engine &e) { return e(); });
}

static Case of_vectors(std::string work, size_t n, lanerng_rng *rng) {
  const size_t size = take_size(work);
  const std::vector<double> values = rising(size), factor = lanerng::factor_covariance(chain_covariance(size));
  if (work == "multinomial") {
    return repeating<uint64_t>(n, rng, [=](lanerng_rng *r, uint64_t *out, size_t count) { lanerng_fill_multinomial_u64(r, 1000, values.data(), size, out, count); });
  }
  return repeating<double>(n, rng, [=](lanerng_rng *r, double *out, size_t count) {
    lanerng_fill_multivariate_normal_f64(r, values.data(), factor.data(), size, out, count);
  });
}

static Case make_case(const std::string &name, size_t n) {
  std::string engine, work, backend, layout;
  std::istringstream(name) >> engine >> work >> backend >> layout;
  lanerng_rng *rng;
  if (lanerng_new(engine.c_str(), 1, &rng) != LANERNG_OK) std::abort();
  if (lanerng_set_backend(rng, backend.c_str()) != LANERNG_OK) return {};

  if (work == "ising" || work == "option" || work == "inline") {
    return engine == "mt19937" ? simulation<lanerng::mt19937>(work, backend, n) : simulation<lanerng::default_engine>(work, backend, n);
  }
  if (work.find('/') != std::string::npos) return of_vectors(work, n, rng);
  FILL("u32", uint32_t, lanerng_fill_u32(r, out, count));
  FILL("u64", uint64_t, lanerng_fill_u64(r, out, count));
  FILL("f64", double, lanerng_fill_f64(r, out, count));
  FILL("f32", float, lanerng_fill_f32(r, out, count));
  FILL("below", uint32_t, lanerng_fill_below_u32(r, 1000, out, count));
  FILL("bernoulli", std::uint8_t, lanerng_fill_bernoulli(r, 0.3, out, count));
  FILL("normal", double, lanerng_fill_normal_f64(r, 0, 1, out, count));
  FILL("normal-f32", float, lanerng_fill_normal_f32(r, 0, 1, out, count));
  FILL("normal-inverse", double, lanerng_fill_normal_inverse_f64(r, 0, 1, out, count));
  FILL("normal-inverse-f32", float, lanerng_fill_normal_inverse_f32(r, 0, 1, out, count));
  FILL("exponential", double, lanerng_fill_exponential_f64(r, 1, out, count));
  FILL("exponential-f32", float, lanerng_fill_exponential_f32(r, 1, out, count));
  FILL("lognormal", double, lanerng_fill_lognormal_f64(r, 0, 1, out, count));
  FILL("gamma", double, lanerng_fill_gamma_f64(r, 2.5, 1, out, count));
  FILL("gamma-small", double, lanerng_fill_gamma_f64(r, 0.5, 1, out, count));
  FILL("gamma-f32", float, lanerng_fill_gamma_f32(r, 2.5, 1, out, count));
  FILL("chi-squared", double, lanerng_fill_chi_squared_f64(r, 5, out, count));
  FILL("beta", double, lanerng_fill_beta_f64(r, 2, 5, out, count));
  FILL("weibull", double, lanerng_fill_weibull_f64(r, 1.5, 1, out, count));
  FILL("cauchy", double, lanerng_fill_cauchy_f64(r, 0, 1, out, count));
  FILL("gumbel", double, lanerng_fill_gumbel_f64(r, 0, 1, out, count));
  FILL("laplace", double, lanerng_fill_laplace_f64(r, 0, 1, out, count));
  FILL("rayleigh", double, lanerng_fill_rayleigh_f64(r, 1, out, count));
  FILL("geometric", uint64_t, lanerng_fill_geometric_u64(r, 0.1, out, count));
  FILL("poisson-4", uint64_t, lanerng_fill_poisson_u64(r, 4, out, count));
  FILL("poisson-20", uint64_t, lanerng_fill_poisson_u64(r, 20, out, count));
  FILL("poisson-50", uint64_t, lanerng_fill_poisson_u64(r, 50, out, count));
  FILL("binomial-20", uint64_t, lanerng_fill_binomial_u64(r, 20, 0.3, out, count));
  FILL("binomial-1000", uint64_t, lanerng_fill_binomial_u64(r, 1000, 0.3, out, count));
  FILL("negative-binomial", uint64_t, lanerng_fill_negative_binomial_u64(r, 5, 0.05, out, count));
  FILL("hypergeometric", uint64_t, lanerng_fill_hypergeometric_u64(r, 100, 400, 60, out, count));
  DRAW("single-normal", double, lanerng_normal_f64(r, 0, 1));
  DRAW("single-exponential", double, lanerng_exponential_f64(r, 1));
  DRAW("single-gamma", double, lanerng_gamma_f64(r, 2.5, 1));
  DRAW("single-poisson-50", uint64_t, lanerng_poisson_u64(r, 50));
  DRAW("skip", int, lanerng_skip(r, 0x9e3779b97f4a7c15));
  DRAW("seed", int, lanerng_reset_seed(r, 1));
  DRAW("seek", uint64_t, lanerng_seek(r, 10000, 0) == LANERNG_OK ? lanerng_u64(r) : (std::abort(), 0));
  std::abort();
}
