// The inline draws give the library's bits and leave its position, whatever the parameters and the modes. This is
// built with several sets of flags, since the caller's compiler makes these draws.
#include <lanerng.h>

#include "check.h"
#include "handler.h"
#include "modes.h"

static lanerng_rng *RNG, *TWIN;

// Forty draws pass the end of what the library has worked out ahead.
#define INLINE(type, inlined, called)                \
  for (int at = 0; at < 40; at++) {                  \
    const type ours = inlined, theirs = called;      \
    CHECK(memcmp(&ours, &theirs, sizeof ours) == 0); \
  }
#define PLAIN(type, name) INLINE(type, lanerng_inline_##name(RNG), lanerng_##name(TWIN))
#define WITH(type, name, ...) INLINE(type, lanerng_inline_##name(RNG, __VA_ARGS__), lanerng_##name(TWIN, __VA_ARGS__))
#define SWEEP(type, suffix, probes)                      \
  for (size_t i = 0; i < COUNT(probes); i++) {           \
    WITH(type, exponential_##suffix, probes[i])          \
    for (size_t j = 0; j < COUNT(probes); j++) {         \
      WITH(type, uniform_##suffix, probes[i], probes[j]) \
      WITH(type, normal_##suffix, probes[i], probes[j])  \
    }                                                    \
  }

static void floats_at_the_extremes(void) {
  SWEEP(double, f64, doubles)
  SWEEP(float, f32, floats)
  for (size_t i = 0; i < COUNT(doubles); i++) WITH(bool, bernoulli, doubles[i])
  // In these ranges half of the sums round to `high`.
  WITH(double, uniform_f64, 1, 1 + DBL_EPSILON)
  WITH(float, uniform_f32, 1, 1 + FLT_EPSILON)
  WITH(double, normal_f64, -0.0, 0)
}

static void integers_at_the_extremes(void) {
  static const uint64_t edges[] = {0, 1, 3, INT32_MAX, 0x80000000, 0xc0000000, UINT32_MAX, INT64_MAX, 0x8000000000000000, UINT64_MAX};
  for (size_t i = 0; i < COUNT(edges); i++) {
    WITH(uint32_t, below_u32, (uint32_t)edges[i])
    WITH(uint64_t, below_u64, edges[i])
    for (size_t j = 0; j < COUNT(edges); j++) {
      WITH(uint32_t, between_u32, (uint32_t)edges[i], (uint32_t)edges[j])
      WITH(int32_t, between_i32, (int32_t)edges[i], (int32_t)edges[j])
      WITH(uint64_t, between_u64, edges[i], edges[j])
      WITH(int64_t, between_i64, (int64_t)edges[i], (int64_t)edges[j])
    }
  }
}

// Each kind of draw meets what every other has left: a spare, results worked out ahead, an odd position.
static void mixed(void) {
#define EITHER(type, name, ...)                                                                                 \
  {                                                                                                             \
    const type ours = choice & 16 ? lanerng_##name(RNG, __VA_ARGS__) : lanerng_inline_##name(RNG, __VA_ARGS__); \
    const type theirs = lanerng_##name(TWIN, __VA_ARGS__);                                                      \
    CHECK(memcmp(&ours, &theirs, sizeof ours) == 0);                                                            \
    break;                                                                                                      \
  }
  lanerng_splitmix64_state chooser;
  unsigned char ours, theirs;
  OK(lanerng_splitmix64_seed(&chooser, 1));
  for (int turn = 0; turn < 3000; turn++) {
    const uint64_t choice = lanerng_splitmix64_next(&chooser);
    for (uint64_t run = choice >> 61; run < 8; run++) {
      switch (choice % 8) {
        case 0: EITHER(double, normal_f64, 0.1, 0.7)
        case 1: EITHER(float, normal_f32, 0.1f, 0.7f)
        case 2: EITHER(double, exponential_f64, 0.7)
        case 3: EITHER(float, exponential_f32, 0.7f)
        case 4: EITHER(double, uniform_f64, 0.1, 0.7)
        case 5: EITHER(uint32_t, below_u32, 7)
        case 6: CHECK(lanerng_gamma_f64(RNG, 2.5, 1) == lanerng_gamma_f64(TWIN, 2.5, 1)); break;
        default: OK(lanerng_fill_bytes(RNG, &ours, 1)); OK(lanerng_fill_bytes(TWIN, &theirs, 1));
      }
    }
  }
}

static void compare_on(const char *engine) {
  OK(lanerng_new(engine, 1, &RNG));
  OK(lanerng_clone(RNG, &TWIN));
  PLAIN(uint32_t, u32) PLAIN(float, f32) PLAIN(uint64_t, u64) PLAIN(double, f64)
  floats_at_the_extremes();
  integers_at_the_extremes();
  mixed();
#include "samples.h"
  CHECK(lanerng_draws_alike(RNG, TWIN));
  lanerng_free(RNG), lanerng_free(TWIN);
}

int main(void) {
  // One for each rule of making a double, and one that shows its first words without a refill.
  static const char *const engines[] = {"xoshiro256pp-x8", "mt19937", "mrg32k3a", "philox4x32-10"};
  const unsigned usual = control();
  lanerng_set_error_handler(note_refusal);
  for (size_t mode = 0; mode < 2 * COUNT(roundings); mode++) {
    feclearexcept(FE_ALL_EXCEPT);
    CHECK(fesetround(roundings[mode / 2]) == 0);
    if (mode % 2) flush(), trap();
    for (size_t engine = 0; engine < COUNT(engines); engine++) compare_on(engines[engine]);
    CHECK(!fetestexcept(EXCEPTIONS));
    fesetround(FE_TONEAREST);
    set_control(usual);
  }
  return 0;
}
