// Prepared distributions, pools, and engines of the caller's give the values of the plain draws.
#include <lanerng.h>
#include <math.h>

#include "check.h"

static uint32_t next_u32(void *rng) { return lanerng_u32(rng); }
static uint64_t next_u64(void *rng) { return lanerng_u64(rng); }

static void every_distribution(const char *engine, uint32_t float_rule) {
  lanerng_rng *rng, *TWIN;
#define OUT &pool.distribution
#define PREPARED(type, suffix, prepare, plain)                                                                   \
  {                                                                                                              \
    lanerng_pool_##suffix pool = {0};                                                                            \
    type values[50];                                                                                             \
    OK(lanerng_new(engine, 1, &rng));                                                                            \
    OK(lanerng_clone(rng, &TWIN));                                                                               \
    OK(prepare);                                                                                                 \
    const lanerng_prepared_##suffix copy = pool.distribution;                                                    \
    for (int at = 0; at < 300; at++) CHECK(lanerng_draw_##suffix(rng, &copy) == plain);                          \
    OK(lanerng_draw_many_##suffix(rng, &copy, values, 50));                                                      \
    for (int at = 0; at < 50; at++) CHECK(values[at] == plain);                                                  \
    for (int at = 0; at < 2 * LANERNG_POOL_LENGTH; at++) CHECK(lanerng_pool_next_##suffix(rng, &pool) == plain); \
    CHECK(pool.left == 0 && lanerng_draws_alike(rng, TWIN));                                                     \
    lanerng_source source = {rng, next_u32, next_u64, float_rule, {0}};                                          \
    for (int at = 0; at < 300; at++) CHECK(lanerng_draw_from_##suffix(&source, &copy) == plain);                 \
    lanerng_free(rng), lanerng_free(TWIN);                                                                       \
  }
#include "samples.h"
}

static void weighted(lanerng_rng *rng) {
  lanerng_alias_entry table[3];
  lanerng_prepared_u64 prepared;
  lanerng_rng *twin;
  OK(lanerng_clone(rng, &twin));
  OK(lanerng_alias_build((const double[]){1, 0, 3}, 3, table));
  OK(lanerng_prepare_weighted(table, 3, &prepared));
  for (int at = 0; at < 100; at++) CHECK(lanerng_draw_u64(rng, &prepared) == lanerng_weighted(twin, table, 3));
  lanerng_free(twin);
}

static void misuse_draws_nothing(lanerng_rng *rng) {
  static lanerng_pool_f64 pool;
  lanerng_prepared_f64 *const prepared = &pool.distribution;
  lanerng_source incomplete = {rng, next_u32, NULL, 0, {0}}, complete = {rng, next_u32, next_u64, 0, {0}};
  lanerng_rng *before;
  double value = 7;
  OK(lanerng_clone(rng, &before));

  REFUSED(lanerng_prepare_gamma_f64(-1, 1, prepared), BAD_SHAPE);
  REFUSED(lanerng_prepare_gamma_f64(1, 1, NULL), NULL_POINTER);
  REFUSED(lanerng_draw_many_f64(rng, prepared, &value, 1), NOT_PREPARED);
  REFUSED(lanerng_draw_many_f64(rng, NULL, &value, 1), NULL_POINTER);
  CHECK(isnan(lanerng_draw_f64(rng, prepared)) && isnan(lanerng_draw_f64(rng, NULL)));
  CHECK(isnan(lanerng_draw_from_f64(&complete, prepared)));
  CHECK(isnan(lanerng_pool_next_f64(rng, &pool)) && pool.left == 0);

  OK(lanerng_prepare_gamma_f64(1, 1, prepared));
  REFUSED(lanerng_draw_many_f64(NULL, prepared, &value, 1), NULL_POINTER);
  REFUSED(lanerng_draw_many_f64(rng, prepared, NULL, 1), NULL_POINTER);
  CHECK(isnan(lanerng_draw_f64(NULL, prepared)));
  CHECK(isnan(lanerng_draw_from_f64(NULL, prepared)) && isnan(lanerng_draw_from_f64(&incomplete, prepared)));
  CHECK(value == 7 && lanerng_draws_alike(rng, before));

  // A refused preparation keeps the last one, and a pool with a wild count starts afresh.
  REFUSED(lanerng_prepare_normal_f64(0, -1, prepared), BAD_STANDARD_DEVIATION);
  pool.left = LANERNG_POOL_LENGTH + 1;
  CHECK(lanerng_pool_next_f64(rng, &pool) == lanerng_gamma_f64(before, 1, 1));
  lanerng_free(before);
}

int main(void) {
  lanerng_rng *rng;
  every_distribution("xoshiro256pp-x8", 0);
  every_distribution("mt19937", 1);
  OK(lanerng_new("pcg64", 1, &rng));
  weighted(rng);
  misuse_draws_nothing(rng);
  lanerng_free(rng);
  return 0;
}
