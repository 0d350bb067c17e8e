// A pool serves the distribution that it has, from where its generator stands, and restarts exactly.
// `pools write FILE` stores a run, which `pools read FILE` continues.
#include <lanerng.h>

#include "check.h"

#define LENGTH LANERNG_POOL_LENGTH

static lanerng_rng *seeded(const char *engine, uint64_t seed) {
  lanerng_rng *rng;
  OK(lanerng_new(engine, seed, &rng));
  return rng;
}

static lanerng_pool_f64 gamma_pool(void) {
  lanerng_pool_f64 pool = {0};
  OK(lanerng_prepare_gamma_f64(2.5, 1, &pool.distribution));
  return pool;
}

// Whether the pool's next value is the one that a plain draw would give.
static bool starts_afresh(lanerng_rng *rng, lanerng_pool_f64 *pool) {
  lanerng_rng *twin;
  OK(lanerng_clone(rng, &twin));
  const double plain = lanerng_draw_f64(twin, &pool->distribution);
  lanerng_free(twin);
  return lanerng_pool_next_f64(rng, pool) == plain;
}

static void every_change_is_noticed(const char *engine) {
  lanerng_rng *rng = seeded(engine, 1);
  lanerng_pool_f64 first = gamma_pool(), second = gamma_pool();
  uint8_t early[LANERNG_STATE_SIZE_MAX];
  size_t size;
  // The first pool renews the generator's tickets before the second looks.
#define NOTICED(change)                                                                       \
  for (int turn = 0; turn < 2; turn++) {                                                      \
    lanerng_pool_next_f64(rng, &first), lanerng_pool_next_f64(rng, &second);                  \
    change;                                                                                   \
    CHECK(starts_afresh(rng, &first) && starts_afresh(rng, &second));                         \
  }
  NOTICED(OK(lanerng_seek(rng, 7, 0)))
  NOTICED(OK(lanerng_seek(rng, 7, 0)); first = gamma_pool())
  NOTICED(OK(lanerng_rewind_substream(rng)))
  NOTICED(OK(lanerng_next_substream(rng)))
  NOTICED(OK(lanerng_skip(rng, 1)))
  NOTICED(OK(lanerng_skip_streams(rng, 1, 0)))
  NOTICED(OK(lanerng_set_antithetic(rng, turn == 0)))
  NOTICED(OK(lanerng_reset_seed(rng, 1)))
  NOTICED(lanerng_free(rng); rng = seeded(engine, 1))
  OK(lanerng_save(rng, early, sizeof early, &size));
  for (int at = 0; at < LENGTH; at++) lanerng_pool_next_f64(rng, &first), lanerng_pool_next_f64(rng, &second);
  OK(lanerng_reset_checkpoint(rng, early, size));
  CHECK(starts_afresh(rng, &first));
  OK(lanerng_leapfrog(rng, 1, 2));
  CHECK(starts_afresh(rng, &first));
  OK(lanerng_prepare_gamma_f64(1000, 1, &first.distribution));
  CHECK(starts_afresh(rng, &first));
  OK(lanerng_prepare_weibull_f64(1000, 1, &first.distribution));
  CHECK(starts_afresh(rng, &first));

  lanerng_rng *other = seeded(engine, 2);
  for (int turn = 0; turn < 3; turn++) CHECK(starts_afresh(other, &first) && starts_afresh(rng, &first));
  lanerng_free(rng), lanerng_free(other);
}

// Other draws, another pool, a refused seek and the same distribution again leave a block as it is.
static void nothing_else_drops_a_value(void) {
  lanerng_rng *rng = seeded("xoshiro256pp-x8", 1), *twin = seeded("xoshiro256pp-x8", 1);
  lanerng_pool_f64 pool = gamma_pool(), other = gamma_pool();
  for (int at = 0; at < LENGTH; at++) {
    CHECK(lanerng_pool_next_f64(rng, &pool) == lanerng_gamma_f64(twin, 2.5, 1));
    for (int more = 0; more < 100; more++) lanerng_pool_next_f64(rng, &other), lanerng_normal_f64(rng, 0, 1);
    OK(lanerng_skip_values(rng, LANERNG_TYPE_U64, 5000));
    OK(lanerng_prepare_gamma_f64(2.5, 1, &pool.distribution));
    REFUSED(lanerng_seek(rng, 0, UINT64_MAX), NO_SUCH_SUBSTREAM);
  }
  lanerng_free(rng), lanerng_free(twin);
}

// A program may store only what is left, and put that into a new pool.
static void values_put_back_are_served(void) {
  lanerng_rng *rng = seeded("pcg64", 1);
  lanerng_pool_f64 pool = gamma_pool();
  pool.left = 2, pool.values[LENGTH - 2] = 7, pool.values[LENGTH - 1] = 8;
  CHECK(lanerng_pool_next_f64(rng, &pool) == 7 && lanerng_pool_next_f64(rng, &pool) == 8 && starts_afresh(rng, &pool));
  lanerng_free(rng);
}

typedef struct model {
  lanerng_pool_f64 waits;
  lanerng_pool_u64 choices;
  lanerng_prepared_u64 arrivals;
} model;

static void prepare_choices(model *run) {
  static lanerng_alias_entry table[3];
  OK(lanerng_alias_build((const double[]){1, 2, 5}, 3, table));
  OK(lanerng_prepare_weighted(table, 3, &run->choices.distribution));
}

static double advance(lanerng_rng *rng, model *run, int steps) {
  double sum = 0;
  for (int step = 0; step < steps; step++) {
    sum += lanerng_pool_next_f64(rng, &run->waits);
    sum += (double)lanerng_pool_next_u64(rng, &run->choices);
    sum += (double)lanerng_draw_u64(rng, &run->arrivals);
  }
  return sum;
}

static lanerng_rng *first_part(model *run) {
  lanerng_rng *rng = seeded("xoshiro256pp-x8", 1);
  run->waits = gamma_pool();
  prepare_choices(run);
  OK(lanerng_prepare_poisson_u64(50, &run->arrivals));
  advance(rng, run, 700);
  return rng;
}

static void write_run(const char *path) {
  static model run;
  uint8_t checkpoint[LANERNG_STATE_SIZE_MAX];
  size_t size;
  lanerng_rng *rng = first_part(&run);
  FILE *file = fopen(path, "wb");
  OK(lanerng_save(rng, checkpoint, sizeof checkpoint, &size));
  CHECK(file && fwrite(&run, sizeof run, 1, file) == 1 && fwrite(checkpoint, size, 1, file) == 1 && fclose(file) == 0);
  lanerng_free(rng);
}

static void read_run(const char *path) {
  static model unbroken, stored;
  uint8_t checkpoint[LANERNG_STATE_SIZE_MAX];
  lanerng_rng *restarted, *rng = first_part(&unbroken);
  FILE *file = fopen(path, "rb");
  CHECK(file && fread(&stored, sizeof stored, 1, file) == 1);
  OK(lanerng_load(checkpoint, fread(checkpoint, 1, sizeof checkpoint, file), &restarted));
  fclose(file);
  REFUSED(lanerng_draw_many_u64(restarted, &stored.choices.distribution, NULL, 0), TABLE_OF_ANOTHER_PROCESS);
  prepare_choices(&stored);
  CHECK(advance(restarted, &stored, 2000) == advance(rng, &unbroken, 2000));
  lanerng_free(rng), lanerng_free(restarted);
}

int main(int count, char **arguments) {
  if (count == 3) return (strcmp(arguments[1], "write") == 0 ? write_run : read_run)(arguments[2]), 0;
  every_change_is_noticed("xoshiro256pp-x8");
  every_change_is_noticed("philox4x32-10");
  every_change_is_noticed("mrg32k3a");
  nothing_else_drops_a_value();
  values_put_back_are_served();
  return 0;
}
