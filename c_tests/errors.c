// Every misuse that the C ABI can see gets its status, and nothing is written or drawn.
#include <lanerng.h>
#include <math.h>

#include "check.h"

static void construction(void) {
  lanerng_rng *const untouched = (lanerng_rng *)&untouched, *rng = untouched;
  static _Alignas(LANERNG_STATE_ALIGN) unsigned char memory[LANERNG_STATE_SIZE_MAX + 8];
  const size_t size = lanerng_state_size("mt19937");
  REFUSED(lanerng_new("mt", 1, &rng), UNKNOWN_ENGINE);
  REFUSED(lanerng_new("\xff", 1, &rng), UNKNOWN_ENGINE);
  REFUSED(lanerng_new(NULL, 1, &rng), NULL_POINTER);
  REFUSED(lanerng_new("mt19937", 1, NULL), NULL_POINTER);
  REFUSED(lanerng_init("mt19937", 1, NULL, size, &rng), NULL_POINTER);
  REFUSED(lanerng_init("mt19937", 1, memory, size - 1, &rng), MEMORY_TOO_SMALL);
  REFUSED(lanerng_init("mt19937", 1, memory + 4, size, &rng), MEMORY_MISALIGNED);
  REFUSED(lanerng_load((const uint8_t *)"not one", 7, &rng), NOT_A_CHECKPOINT);
  REFUSED(lanerng_load_into((const uint8_t *)"lanerng", 8, memory, size, &rng), CHECKPOINT_TRUNCATED);
  REFUSED(lanerng_clone(NULL, &rng), NULL_POINTER);
  CHECK(rng == untouched && lanerng_state_size("mt") == 0 && lanerng_state_size(NULL) == 0);
  for (size_t at = 0; at < sizeof memory; at++) CHECK(memory[at] == 0);

  OK(lanerng_init("mt19937", 5489, memory, size, &rng));
  lanerng_free(rng);  // Ignored: the memory is ours.
  lanerng_free(NULL);
  CHECK(lanerng_u32(rng) == 3499211612u);
}

static void null_handles(void) {
  double value = 7;
  CHECK(isnan(lanerng_f64(NULL)) && isnan(lanerng_normal_f64(NULL, 0, 1)));
  CHECK(!lanerng_engine(NULL) && !lanerng_backend(NULL) && !lanerng_engine_name(lanerng_engine_count()));
  REFUSED(lanerng_fill_f64(NULL, &value, 1), NULL_POINTER);
  REFUSED(lanerng_fill_gamma_f64(NULL, 1, 1, &value, 1), NULL_POINTER);
  REFUSED(lanerng_seek(NULL, 0, 0), NULL_POINTER);
  REFUSED(lanerng_xoshiro128pp_jump(NULL), NULL_POINTER);
  REFUSED(lanerng_os_seed(NULL), NULL_POINTER);
  CHECK(value == 7);
}

static void refusals_leave_the_generator_alone(void) {
  lanerng_rng *rng, *child;
  uint8_t before[LANERNG_STATE_SIZE_MAX], after[LANERNG_STATE_SIZE_MAX];
  size_t size, written = 7;
  double values[2] = {7, 7};
  uint64_t counts[2] = {7, 7};
  OK(lanerng_new("xoshiro128pp", 1, &rng));
  lanerng_u32(rng);
  OK(lanerng_save(rng, before, sizeof before, &size));

  REFUSED(lanerng_fill_f64(rng, NULL, 1), NULL_POINTER);
  REFUSED(lanerng_fill_f64(rng, (double *)((char *)values + 1), 1), BAD_ARGUMENT);
  REFUSED(lanerng_fill_f64(rng, values, SIZE_MAX), BAD_ARGUMENT);
  REFUSED(lanerng_fill_parallel(rng, 99, 2, values, 2), BAD_ARGUMENT);
  REFUSED(lanerng_shuffle(rng, values, SIZE_MAX, 8), BAD_ARGUMENT);
  REFUSED(lanerng_fill_normal_f64(rng, 0, -1, values, 2), BAD_STANDARD_DEVIATION);
  REFUSED(lanerng_fill_exponential_f64(rng, 0, values, 2), BAD_RATE);
  REFUSED(lanerng_fill_gamma_f64(rng, NAN, 1, values, 2), BAD_SHAPE);
  REFUSED(lanerng_fill_below_u64(rng, 0, counts, 2), BAD_BOUND);
  REFUSED(lanerng_fill_poisson_u64(rng, 1e300, counts, 2), BAD_POISSON_MEAN);
  REFUSED(lanerng_sample_distinct(rng, 1, counts, 2), SAMPLE_TOO_LARGE);
  CHECK(isnan(lanerng_normal_f64(rng, 0, -1)));
  REFUSED(lanerng_reset_state(rng, (const uint64_t[4]){0}, 4), FORBIDDEN_STATE);
  REFUSED(lanerng_reset_state(rng, counts, 2), STATE_LENGTH);
  REFUSED(lanerng_reset_checkpoint(rng, before, size - 1), CHECKPOINT_TRUNCATED);
  REFUSED(lanerng_seek(rng, 1ull << 32, 0), NO_SUCH_STREAM);
  REFUSED(lanerng_skip_wide(rng, (const uint64_t[]){1, 0, 0, 0, 1}, 5), DISTANCE_TOO_LARGE);
  REFUSED(lanerng_reset_seed_as(rng, "matlab", 1), UNKNOWN_SEEDING);
  REFUSED(lanerng_reset_seed_as(rng, "numpy", 1), SEEDING_LACKS_ENGINE);
  REFUSED(lanerng_reset_seed_as(rng, "r", 1u << 31), BAD_R_SEED);
  REFUSED(lanerng_reset_numpy_sequence(rng, counts, 2, NULL, 1), NULL_POINTER);
  REFUSED(lanerng_reset_table(rng, counts, 2, 0), NOT_A_MERSENNE_TWISTER);
  REFUSED(lanerng_table(rng, counts, 2, &written), NOT_A_MERSENNE_TWISTER);
  CHECK(!lanerng_draws_alike(rng, NULL));
  REFUSED(lanerng_leapfrog(rng, 2, 2), BAD_LEAPFROG);
  REFUSED(lanerng_split_into(rng, values, sizeof values, &child), MEMORY_TOO_SMALL);
  REFUSED(lanerng_split(rng, NULL), NULL_POINTER);
  REFUSED(lanerng_set_backend(rng, "sse"), UNKNOWN_BACKEND);
  REFUSED(lanerng_set_backend(rng, strcmp(lanerng_backend(rng), "neon") ? "neon" : "avx2"), BACKEND_UNAVAILABLE);
  REFUSED(lanerng_save(rng, after, size - 1, &written), MEMORY_TOO_SMALL);
  OK(lanerng_fill_f64(rng, NULL, 0));

  CHECK(values[0] == 7 && values[1] == 7 && counts[0] == 7 && written == 7);
  OK(lanerng_save(rng, after, sizeof after, &written));
  CHECK(written == size && memcmp(before, after, size) == 0);
  lanerng_free(rng);
}

#define LAST_ERROR LANERNG_ERROR_NOT_A_TABLE

int main(void) {
  construction();
  null_handles();
  refusals_leave_the_generator_alone();
  for (int status = 0; status <= LAST_ERROR; status++) CHECK(strcmp(lanerng_strerror(status), lanerng_strerror(-1)) != 0);
  CHECK(strcmp(lanerng_strerror(LAST_ERROR + 1), "unknown status") == 0 && strchr(lanerng_version(), '.'));
  return 0;
}
