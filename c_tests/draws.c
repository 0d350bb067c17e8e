// Draws through the C ABI: known answers, every engine and backend, and the inline paths.
#include <lanerng.h>
#include <math.h>

#include "check.h"

static void known_answers(void) {
  lanerng_rng *rng;
  // The C++ standard's check: the 10000th word of std::mt19937.
  OK(lanerng_new("mt19937", 5489, &rng));
  OK(lanerng_skip(rng, 9999));
  CHECK(lanerng_u32(rng) == 4123659995u);
  // CPython: random.seed(42); random.random()
  OK(lanerng_reset_key(rng, (const uint64_t[]){42}, 1));
  CHECK(lanerng_f64(rng) == 0.6394267984578837);
  OK(lanerng_reset_seed_as(rng, "python", 42));
  CHECK(lanerng_f64(rng) == 0.6394267984578837);
  // These two are in tests/vectors/seedings.tsv.
  OK(lanerng_reset_seed_as(rng, "r", (uint64_t)-1));
  CHECK(lanerng_u32(rng) == 0x7c963865);
  OK(lanerng_reset_numpy_sequence(rng, (const uint64_t[]){42}, 1, (const uint64_t[]){3, 1}, 2));
  CHECK(lanerng_u32(rng) == 0xc00ed5f1);
  lanerng_free(rng);

  uint32_t block[4];
  OK(lanerng_philox4x32_10((const uint32_t[2]){0}, (const uint32_t[4]){0}, block));
  CHECK(block[0] == 0x6627e8d5 && block[3] == 0x9b00dbd8);
  CHECK(fabs(lanerng_normal_quantile(0.975) - 1.959963984540054) < 4e-15);
}

// Each buffer comes from malloc with no room to spare, so that a checker sees any overrun.
#define SAME(type, single, fill, ...)                                        \
  do {                                                                       \
    type *values = malloc(n * sizeof *values + !n);                          \
    OK(fill(bulk, __VA_ARGS__ values, n));                                   \
    for (size_t at = 0; at < n; at++) CHECK(values[at] == single);           \
    free(values);                                                            \
  } while (0)
#define WITH(...) __VA_ARGS__,

static void fills_equal_single_draws(lanerng_rng *bulk, lanerng_rng *one, size_t n) {
  SAME(uint32_t, (at % 2 ? lanerng_u32(one) : lanerng_inline_u32(one)), lanerng_fill_u32, );
  SAME(uint64_t, (at % 2 ? lanerng_u64(one) : lanerng_inline_u64(one)), lanerng_fill_u64, );
  SAME(float, (at % 2 ? lanerng_f32(one) : lanerng_inline_f32(one)), lanerng_fill_f32, );
  SAME(double, (at % 2 ? lanerng_f64(one) : lanerng_inline_f64(one)), lanerng_fill_f64, );
  unsigned char stray[2];
  OK(lanerng_fill_bytes(bulk, &stray[0], 1));
  OK(lanerng_fill_bytes(one, &stray[1], 1));
  CHECK(stray[0] == stray[1]);
}

static void variate_fills_equal_single_draws(lanerng_rng *bulk, lanerng_rng *one, size_t n) {
#define OUT values
#define N n
#define SAMPLE(type, single, fill)                                 \
  {                                                                \
    type *values = malloc(n * sizeof *values + !n);                \
    lanerng_rng *RNG = bulk;                                       \
    OK(fill);                                                      \
    RNG = one;                                                     \
    for (size_t at = 0; at < n; at++) CHECK(values[at] == single); \
    free(values);                                                  \
  }
#include "samples.h"
  lanerng_alias_entry table[3];
  OK(lanerng_alias_build((const double[]){1, 0, 3}, 3, table));
  SAME(size_t, lanerng_weighted(one, table, 3), lanerng_fill_weighted, WITH(table, 3));
}

static void on_backend(const char *backend) {
  static const size_t lengths[] = {0, 1, 2, 7, 8, 9, 33, 129, 1031};
  for (size_t engine = 0; engine < lanerng_engine_count(); engine++) {
    lanerng_rng *bulk, *one;
    OK(lanerng_new(lanerng_engine_name(engine), 7, &bulk));
    if (lanerng_set_backend(bulk, backend) == LANERNG_ERROR_BACKEND_UNAVAILABLE) {
      printf("  %s: skipped, not on this CPU\n", backend);
      lanerng_free(bulk);
      return;
    }
    OK(lanerng_clone(bulk, &one));
    OK(lanerng_set_backend(one, "scalar"));
    CHECK(strcmp(lanerng_backend(bulk), backend) == 0 && strcmp(lanerng_engine(one), lanerng_engine_name(engine)) == 0);
    for (size_t at = 0; at < sizeof lengths / sizeof *lengths; at++) {
      fills_equal_single_draws(bulk, one, lengths[at]);
      if (engine == 0) variate_fills_equal_single_draws(bulk, one, lengths[at]);
    }
    lanerng_free(bulk);
    lanerng_free(one);
  }
}

static void shuffles_move_whole_items(void) {
  lanerng_rng *rng;
  uint32_t order[50];
  unsigned char triples[50][3];
  for (unsigned char at = 0; at < 50; at++) order[at] = triples[at][0] = triples[at][2] = at, triples[at][1] = 0;
  OK(lanerng_new("pcg64", 1, &rng));
  OK(lanerng_shuffle(rng, order, 50, sizeof *order));
  OK(lanerng_rewind_stream(rng));
  OK(lanerng_shuffle(rng, triples, 50, sizeof *triples));
  int moved = 0;
  for (uint32_t at = 0; at < 50; at++) {
    CHECK(triples[at][0] == order[at] && triples[at][2] == order[at]);
    moved += order[at] != at;
  }
  CHECK(moved > 40);
  lanerng_free(rng);
}

// The plain struct gives the words of the named engine, after the statements that follow the name.
#define SMALL_ENGINE(name, ...)                                                                 \
  do {                                                                                          \
    lanerng_##name##_state state;                                                               \
    lanerng_rng *rng;                                                                           \
    OK(lanerng_new(#name, 99, &rng));                                                           \
    OK(lanerng_##name##_seed(&state, 99));                                                      \
    __VA_ARGS__;                                                                                \
    for (int at = 0; at < 9; at++) CHECK(lanerng_##name##_next(&state) == lanerng_native(rng)); \
    lanerng_free(rng);                                                                          \
  } while (0)
#define JUMPING_ENGINE(name) \
  SMALL_ENGINE(name, OK(lanerng_##name##_jump(&state)); OK(lanerng_##name##_long_jump(&state)); OK(lanerng_seek(rng, 1, 1)))

int main(void) {
  known_answers();
  on_backend("scalar");
  on_backend("avx2");
  on_backend("avx512");
  on_backend("neon");
  shuffles_move_whole_items();
  JUMPING_ENGINE(xoshiro128pp);
  JUMPING_ENGINE(xoroshiro128pp);
  JUMPING_ENGINE(xoshiro256pp);
  SMALL_ENGINE(splitmix64, );
  SMALL_ENGINE(sfc64, );
  SMALL_ENGINE(pcg64dxsm, );
  SMALL_ENGINE(lfsr113, );
  return 0;
}
