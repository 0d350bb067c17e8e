// A program built with -ffast-math, which flushes subnormals from its start. Values are compared by their bits.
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

int main(void) {
  lanerng_rng *rng;
  OK(lanerng_new("xoshiro256pp-x8", 1, &rng));
  variates_stay_positive(rng);
  lanerng_free(rng);
  return 0;
}
