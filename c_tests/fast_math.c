// A program built with -ffast-math, which flushes subnormals from its start and lets the compiler rewrite the
// inline draws. Values are compared by their bits.
#include <lanerng.h>

#include "check.h"

enum { count = 20000 };
static float floats[count];
static double doubles[count];

static bool has_a_zero(const void *values, size_t size) {
  static const char zero[8];
  for (size_t at = 0; at < count; at++) {
    if (memcmp((const char *)values + at * size, zero, size) == 0) return true;
  }
  return false;
}

// About half of the last two underflow, and must become the smallest subnormal.
static void variates_stay_positive(lanerng_rng *rng) {
  OK(lanerng_fill_gamma_f32(rng, 0.1f, 1, floats, count));
  CHECK(!has_a_zero(floats, sizeof *floats));
  OK(lanerng_fill_gamma_f64(rng, 0.001, 1, doubles, count));
  CHECK(!has_a_zero(doubles, sizeof *doubles));
  OK(lanerng_fill_beta_f64(rng, 0.001, 0.001, doubles, count));
  CHECK(!has_a_zero(doubles, sizeof *doubles));
}

#define SAME(type, inlined, called)                       \
  for (int at = 0; at < 3000; at++) {                     \
    type ours = inlined, theirs = called;                 \
    CHECK(memcmp(&ours, &theirs, sizeof ours) == 0);      \
  }

static void inline_draws_keep_their_bits(lanerng_rng *rng, lanerng_rng *twin) {
  SAME(float, lanerng_inline_f32(rng), lanerng_f32(twin))
  SAME(double, lanerng_inline_f64(rng), lanerng_f64(twin))
}

int main(void) {
  lanerng_rng *rng, *twin;
  OK(lanerng_new("xoshiro256pp-x8", 1, &rng));
  variates_stay_positive(rng);
  OK(lanerng_clone(rng, &twin));
  inline_draws_keep_their_bits(rng, twin);
  lanerng_free(rng), lanerng_free(twin);
  return 0;
}
