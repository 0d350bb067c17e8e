// Draws with a parameter for each element through the C ABI: single draws in turn, and every way to get a call wrong.
#include <lanerng.h>
#include <stdint.h>

#include "check.h"
#include "repeated.h"

static lanerng_rng *RNG, *TWIN;

static void values_are_those_of_single_draws(void) {
#define N REPEATS
#define EACH(type, value) REPEATED(type, value), 1
#define IN_TURN(type, each, single)                             \
  {                                                             \
    type OUT[N];                                                \
    OK(each);                                                   \
    for (size_t at = 0; at < N; at++) CHECK(OUT[at] == single); \
    CHECK(lanerng_draws_alike(RNG, TWIN));                      \
  }
#include "samples.h"
}

static void strides_pick_members(void) {
  enum { count = 300 };
  struct { double mass, share; } cells[count];
  const uint64_t trials = 90;
  uint64_t out[count];
  for (size_t at = 0; at < count; at++) cells[at].share = (double)at / count;
  OK(lanerng_each_binomial_u64(RNG, &trials, 0, &cells[0].share, 2, out, count));
  for (size_t at = 0; at < count; at++) CHECK(out[at] == lanerng_binomial_u64(TWIN, trials, cells[at].share));
}

static void mistakes_draw_nothing(void) {
  const double rates[4] = {1, 2, -1, NAN};
  double out[4] = {7, 7, 7, 7};
  size_t element = 9;
  REFUSED(lanerng_each_exponential_f64(RNG, rates, 1, out, 4), BAD_RATE);
  OK(lanerng_each_check_exponential_f64(rates, 1, 2, &element));
  CHECK(element == 9);
  REFUSED(lanerng_each_check_exponential_f64(rates, 1, 4, &element), BAD_RATE);
  CHECK(element == 2);
  REFUSED(lanerng_each_exponential_f64(RNG, out + 1, 1, out, 3), OVERLAP);
  REFUSED(lanerng_each_exponential_f64(NULL, rates, 1, out, 2), NULL_POINTER);
  REFUSED(lanerng_each_exponential_f64(RNG, NULL, 1, out, 2), NULL_POINTER);
  REFUSED(lanerng_each_exponential_f64(RNG, rates, 1, NULL, 2), NULL_POINTER);
  CHECK(lanerng_each_exponential_f64(RNG, rates, SIZE_MAX / 2, out, 4) != LANERNG_OK);
  OK(lanerng_each_exponential_f64(RNG, NULL, 1, NULL, 0));
  for (size_t at = 0; at < 4; at++) CHECK(out[at] == 7);
  CHECK(lanerng_draws_alike(RNG, TWIN));
}

int main(void) {
  OK(lanerng_new("xoshiro256pp-x8", 42, &RNG));
  OK(lanerng_new("xoshiro256pp-x8", 42, &TWIN));
  values_are_those_of_single_draws();
  strides_pick_members();
  mistakes_draw_nothing();
  lanerng_free(RNG), lanerng_free(TWIN);
  return 0;
}
