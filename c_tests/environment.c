// The library as shipped, under the caller's rounding modes, flushing and traps. tests/backends/environment does
// the same through Rust, on more parameters and targets.
#define _GNU_SOURCE
#include <lanerng.h>

#include "check.h"
#include "handler.h"
#include "modes.h"

// FNV-1a of all that a run has drawn.
static uint64_t digest;

static void absorb(const void *values, size_t size) {
  for (size_t at = 0; at < size; at++) digest = (digest ^ ((const unsigned char *)values)[at]) * 0x100000001b3;
}

#define N 37
#define OUT values
#define DRAW(type, single, fill)                            \
  {                                                         \
    type values[N + 9] = {0};                               \
    lanerng_status status = fill;                           \
    for (int at = N; at < N + 9; at++) values[at] = single; \
    absorb(&status, sizeof status);                         \
    absorb(values, sizeof values);                          \
  }
#define WITH(type, name, ...) DRAW(type, lanerng_##name(RNG, __VA_ARGS__), lanerng_fill_##name(RNG, __VA_ARGS__, OUT, N))
#define SWEEP(type, suffix, probes)                             \
  for (size_t i = 0; i < COUNT(probes); i++) {                  \
    WITH(type, exponential_##suffix, probes[i])                 \
    WITH(type, chi_squared_##suffix, probes[i])                 \
    WITH(type, rayleigh_##suffix, probes[i])                    \
    for (size_t j = 0; j < COUNT(probes); j++) {                \
      WITH(type, uniform_##suffix, probes[i], probes[j])        \
      WITH(type, normal_##suffix, probes[i], probes[j])         \
      WITH(type, normal_inverse_##suffix, probes[i], probes[j]) \
      WITH(type, lognormal_##suffix, probes[i], probes[j])      \
      WITH(type, gamma_##suffix, probes[i], probes[j])          \
      WITH(type, weibull_##suffix, probes[i], probes[j])        \
      WITH(type, cauchy_##suffix, probes[i], probes[j])         \
      WITH(type, gumbel_##suffix, probes[i], probes[j])         \
      WITH(type, laplace_##suffix, probes[i], probes[j])        \
      WITH(type, logistic_##suffix, probes[i], probes[j])       \
      WITH(type, pareto_##suffix, probes[i], probes[j])         \
      WITH(type, triangular_##suffix, 0, probes[i], probes[j])  \
    }                                                           \
  }

static void draw_at_the_extremes(lanerng_rng *RNG) {
  SWEEP(double, f64, doubles)
  SWEEP(float, f32, floats)
  for (size_t i = 0; i < COUNT(doubles); i++) {
    WITH(double, student_t_f64, doubles[i])
    WITH(uint8_t, bernoulli, doubles[i])
    WITH(uint64_t, poisson_u64, doubles[i])
    WITH(uint64_t, geometric_u64, doubles[i])
    WITH(uint64_t, binomial_u64, 20, doubles[i])
    WITH(uint64_t, binomial_u64, 5000, doubles[i])
    WITH(uint64_t, binomial_u64, UINT64_MAX, doubles[i])
    DRAW(double, lanerng_normal_quantile(doubles[i]), LANERNG_OK)
    for (size_t j = 0; j < COUNT(doubles); j++) {
      const double weights[] = {doubles[i], doubles[j], 3};
      lanerng_alias_entry table[3];
      if (lanerng_alias_build(weights, 3, table) == LANERNG_OK) absorb(table, sizeof table);
      WITH(double, beta_f64, doubles[i], doubles[j])
      WITH(double, truncated_normal_f64, 0, 1, doubles[i], doubles[j])
      WITH(double, truncated_normal_f64, doubles[i], doubles[j], 0, INFINITY)
      WITH(double, von_mises_f64, doubles[i], doubles[j])
      WITH(double, inverse_gaussian_f64, doubles[i], doubles[j])
      WITH(double, fisher_f_f64, doubles[i], doubles[j])
      WITH(uint64_t, negative_binomial_u64, doubles[i], doubles[j])
    }
  }
}

static void draw_as_usual(lanerng_rng *RNG) {
  DRAW(uint32_t, lanerng_inline_u32(RNG), lanerng_fill_u32(RNG, OUT, N))
  DRAW(float, lanerng_inline_f32(RNG), lanerng_fill_f32(RNG, OUT, N))
  DRAW(double, lanerng_inline_f64(RNG), lanerng_fill_f64(RNG, OUT, N))
#define VECTOR(type, dimension, name, arguments, keyed_arguments)  \
  {                                                                \
    static type vectors[10][dimension];                            \
    OK(lanerng_##name(RNG ARGUMENTS arguments, vectors[0]));       \
    OK(lanerng_fill_##name(RNG ARGUMENTS arguments, vectors[1], 9)); \
    absorb(vectors, sizeof vectors);                               \
  }
#include "vector_samples.h"
#define SAMPLE(type, single, fill) DRAW(type, single, fill)
#include "samples.h"
#undef OUT
#define OUT &prepared
#define PREPARED(type, suffix, prepare, plain)                                                               \
  {                                                                                                          \
    lanerng_prepared_##suffix prepared;                                                                      \
    OK(prepare);                                                                                             \
    DRAW(type, lanerng_draw_##suffix(RNG, &prepared), lanerng_draw_many_##suffix(RNG, &prepared, values, N)) \
  }
#include "samples.h"
}

static uint64_t digest_under(int rounding, bool flushing, bool trapping) {
  static const char *const backends[] = {"scalar", "avx2", "avx512", "neon"};
  const unsigned usual = control();
  feclearexcept(FE_ALL_EXCEPT);
  CHECK(fesetround(rounding) == 0);
  if (flushing) flush();
  if (trapping) trap();
  const unsigned modes = control();
  digest = refusals = 0;
  for (size_t backend = 0; backend < COUNT(backends); backend++) {
    for (size_t engine = 0; engine < lanerng_engine_count(); engine++) {
      lanerng_rng *rng;
      OK(lanerng_new(lanerng_engine_name(engine), 1, &rng));
      if (lanerng_set_backend(rng, backends[backend]) == LANERNG_OK) {
        draw_as_usual(rng);
        if (engine == 0) draw_at_the_extremes(rng);
      }
      lanerng_free(rng);
    }
  }
  CHECK(!fetestexcept(EXCEPTIONS) && fegetround() == rounding && control() == modes);
  fesetround(FE_TONEAREST);
  set_control(usual);
  absorb(&refusals, sizeof refusals);
  return digest;
}

// The caller's own flags are not ours to clear.
static void raised_flags_stay_raised(void) {
  lanerng_rng *rng;
  volatile double zero = 0;
  OK(lanerng_new("pcg64", 1, &rng));
  CHECK(isinf(1 / zero) && fetestexcept(EXCEPTIONS) == FE_DIVBYZERO);
  draw_as_usual(rng);
  CHECK(fetestexcept(EXCEPTIONS) == FE_DIVBYZERO);
  lanerng_free(rng);
}

int main(void) {
  lanerng_set_error_handler(note_refusal);
  const uint64_t expected = digest_under(FE_TONEAREST, false, false);
  CHECK(digest_under(FE_TONEAREST, true, false) == expected);
  CHECK(digest_under(FE_TONEAREST, false, true) == expected);
  for (size_t at = 0; at < COUNT(roundings); at++) CHECK(digest_under(roundings[at], at % 2, at < 3) == expected);
  raised_flags_stay_raised();
  return 0;
}
