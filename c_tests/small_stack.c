// Every kind of call, on every engine and backend, on a thread with 32 KiB of stack.
#define _DEFAULT_SOURCE
#include <lanerng.h>
#include <pthread.h>

#include "check.h"
#include "repeated.h"

enum { stack_bytes = 32 << 10, long_fill = 250000, room = 300000 };

// Nothing of the test's own is on that stack.
static _Alignas(LANERNG_STATE_ALIGN) unsigned char memory[LANERNG_STATE_SIZE_MAX];
static uint8_t checkpoint[LANERNG_STATE_SIZE_MAX];
static uint64_t words[624];
static lanerng_piece pieces[1];
static void *out;
static const char *engine, *backend;

static void seed(lanerng_rng *rng) {
  size_t count;
  OK(lanerng_origin(rng, words, 624, &count));
  OK(lanerng_reset_state(rng, words, count));
  // Not every engine takes these.
  lanerng_reset_key(rng, words, 2);
  lanerng_reset_seed_as(rng, "numpy", 1);
  lanerng_reset_seed_as(rng, "python", 1);
  lanerng_reset_seed_as(rng, "r", 1);
  if (lanerng_table(rng, words, 624, &count) == LANERNG_OK) OK(lanerng_reset_table(rng, words, count, 5));
  OK(lanerng_reset_sequence(rng, "key", 3));
  OK(lanerng_reset_seed(rng, UINT64_MAX));
}

static void draw(lanerng_rng *RNG) {
#define OUT out
#define N 600
#define SAMPLE(type, single, fill)              \
  for (int turn = 0; turn < 40; turn++) single; \
  OK(fill);
#include "samples.h"
#undef OUT
#define OUT &prepared
#define PREPARED(type, suffix, prepare, plain)                                   \
  {                                                                              \
    static lanerng_prepared_##suffix prepared;                                   \
    OK(prepare);                                                                 \
    for (int turn = 0; turn < 40; turn++) lanerng_draw_##suffix(RNG, &prepared); \
    OK(lanerng_draw_many_##suffix(RNG, &prepared, out, N));                      \
  }
#include "samples.h"
  OK(lanerng_sample_distinct(RNG, 1000000, out, N));
  OK(lanerng_shuffle(RNG, out, N, 8));
#define VECTOR(type, dimension, name, arguments, keyed_arguments) \
  OK(lanerng_##name(RNG ARGUMENTS arguments, out));               \
  OK(lanerng_fill_##name(RNG ARGUMENTS arguments, out, 20));
#include "vector_samples.h"
  OK(lanerng_fill_piecewise_f64(RNG, pieces, 1, out, N));
}

static void draw_in_turn(lanerng_rng *RNG) {
#undef OUT
#define OUT out
#undef N
#define N REPEATS
#define EACH(type, value) REPEATED(type, value), 1
#define IN_TURN(type, each, single) OK(each);
#include "samples.h"
#undef EACH
}

// `batch` with no more ids than `out` has room for.
static const lanerng_batch *fitting(const lanerng_batch *batch, size_t dimension) {
  static lanerng_batch fewer;
  const size_t most = room / dimension / batch->width;
  CHECK(most > 0);
  fewer = *batch;
  if (fewer.count > most) fewer.count = most;
  return &fewer;
}

static void draw_keyed(const lanerng_batch *BATCH) {
#undef OUT
#define OUT out
#define EACH(type, value) &(const type){value}, 0
#define KEYED(type, keyed, single) OK(keyed);
#include "samples.h"
  OK(lanerng_keyed_bytes(BATCH, out));
#define VECTOR(type, dimension, name, arguments, keyed_arguments) \
  OK(lanerng_keyed_##name(fitting(BATCH, dimension) ARGUMENTS keyed_arguments, out));
#include "vector_samples.h"
  OK(lanerng_keyed_piecewise_f64(BATCH, pieces, 1, out));
}

static void draw_points(void) {
  static double normals[5000];
  lanerng_sobol *sobol;
  lanerng_bridge *bridge;
  OK(lanerng_sobol_new(2500, lanerng_key_new(1), &sobol));
  OK(lanerng_sobol_normal_f32(sobol, 0, out, 2));
  OK(lanerng_sobol_normal_f64(sobol, 0, normals, 2));
  OK(lanerng_bridge_new((const double[]){1, 2}, 2, 1250, &bridge));
  OK(lanerng_bridge_paths_f64(bridge, normals, out, 2));
  lanerng_bridge_free(bridge);
  lanerng_sobol_free(sobol);
}

static void *use_keys(void *unused) {
  const double one = 1;
  if (lanerng_keyed_set_backend(backend) != LANERNG_OK) return unused;
  draw_keyed(&(lanerng_batch){.width = 3, .count = 1000});
  draw_keyed(&(lanerng_batch){.width = 1000, .count = 3});
  draw_points();
  // Each halving of the threads takes a frame.
  const lanerng_batch many = {.width = 1, .count = 256 << 15};
  double *values = malloc(many.count * sizeof *values);
  OK(lanerng_keyed_parallel_beta_f64(&many, 256, &one, 0, &one, 0, values));
  free(values);
  OK(lanerng_factor_covariance(&one, 1, out));
  return unused;
}

static void move(lanerng_rng *rng) {
  // An engine that cannot jump refuses these.
  lanerng_skip(rng, UINT64_MAX);
  lanerng_fill_part(rng, LANERNG_TYPE_F64, UINT64_MAX, out, 300);
  OK(lanerng_fill_parallel(rng, LANERNG_TYPE_U64, 256, out, long_fill));
  lanerng_seek(rng, 0, 1);
}

static void copy(lanerng_rng *rng) {
  lanerng_rng *other;
  size_t size;
  OK(lanerng_save(rng, checkpoint, sizeof checkpoint, &size));
  OK(lanerng_reset_checkpoint(rng, checkpoint, size));
  OK(lanerng_load_into(checkpoint, size, memory, sizeof memory, &other));
  CHECK(lanerng_draws_alike(rng, other));
  OK(lanerng_clone_into(rng, memory, sizeof memory, &other));
  OK(lanerng_split_into(rng, memory, sizeof memory, &other));
  OK(lanerng_spawn_into(rng, 1, memory, sizeof memory, &other));
  OK(lanerng_load(checkpoint, size, &other));
  lanerng_free(other);
}

static void *use_engine(void *unused) {
  lanerng_rng *rng;
  OK(lanerng_new(engine, 1, &rng));
  if (lanerng_set_backend(rng, backend) == LANERNG_OK) {
    seed(rng);
    move(rng);
    // A leapfrog makes every refill deeper.
    OK(lanerng_leapfrog(rng, 1, 2));
    draw(rng);
    draw_in_turn(rng);
    copy(rng);
  }
  lanerng_free(rng);
  return unused;
}

int main(void) {
  static const char *const backends[] = {"scalar", "avx2", "avx512", "neon"};
  pthread_attr_t attributes;
  CHECK(pthread_attr_init(&attributes) == 0);
  if (pthread_attr_setstacksize(&attributes, stack_bytes) != 0) {
    puts("  this system has no threads that small");
    return SKIPPED;
  }
  OK(lanerng_piecewise_linear_build((const double[]){0, 1}, (const double[]){1, 2}, 1, pieces));
  out = malloc(room * sizeof(uint64_t));
  for (size_t at = 0; at < 4 * lanerng_engine_count(); at++) {
    pthread_t thread;
    engine = lanerng_engine_name(at / 4), backend = backends[at % 4];
    CHECK(pthread_create(&thread, &attributes, use_engine, NULL) == 0 && pthread_join(thread, NULL) == 0);
  }
  for (size_t at = 0; at < 4; at++) {
    pthread_t thread;
    backend = backends[at];
    CHECK(pthread_create(&thread, &attributes, use_keys, NULL) == 0 && pthread_join(thread, NULL) == 0);
  }
  free(out);
  return 0;
}
