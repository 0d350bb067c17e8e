// Keyed draws through the C ABI: the rule that defines them, threads, and every way to get a batch wrong.
#include <lanerng.h>
#include <math.h>
#include <string.h>

#include "check.h"
#include "fresh_element.h"

enum { count = 150, most_width = 70 };
static uint32_t narrow_ids[count];
static uint64_t wide_ids[count];
static lanerng_rng *philox;

static uint64_t id_of(const lanerng_batch *batch, size_t at) {
  return !batch->ids ? batch->first + at : batch->id_size == 4 ? narrow_ids[at] : wide_ids[at];
}

static void values_follow_the_rule(const lanerng_batch *BATCH) {
  lanerng_rng *TWIN = philox;
#define EACH(type, value) &(const type){value}, 0
#define KEYED(type, keyed, single)                                                                  \
  {                                                                                                 \
    static type OUT[count * most_width];                                                            \
    OK(keyed);                                                                                      \
    for (size_t at = 0; at < count * BATCH->width; at++) {                                          \
      if (at % BATCH->width == 0) fresh_element(TWIN, BATCH->key, id_of(BATCH, at / BATCH->width)); \
      CHECK(OUT[at] == single);                                                                     \
    }                                                                                               \
  }
  lanerng_alias_entry table[3];
  OK(lanerng_alias_build((const double[]){1, 2, 4}, 3, table));
  KEYED(size_t, lanerng_keyed_weighted(BATCH, table, 3, OUT), lanerng_weighted(TWIN, table, 3))
  KEYED(uint32_t, lanerng_keyed_u32(BATCH, OUT), lanerng_u32(TWIN))
  KEYED(uint64_t, lanerng_keyed_u64(BATCH, OUT), lanerng_u64(TWIN))
  KEYED(float, lanerng_keyed_f32(BATCH, OUT), lanerng_f32(TWIN))
  KEYED(double, lanerng_keyed_f64(BATCH, OUT), lanerng_f64(TWIN))
  uint8_t byte;
  KEYED(uint8_t, lanerng_keyed_bytes(BATCH, OUT), (lanerng_fill_bytes(TWIN, &byte, 1), byte))
#include "samples.h"
}

// A child is the last block of Philox before the low word of the counter wraps.
static void keys_follow_the_rule(void) {
  const lanerng_key key = lanerng_key_new(0x1122334455667788), parent = {{1, 2, 3}}, child = lanerng_key_child(parent, 0x500000004);
  uint32_t block[4];
  CHECK(key.words[0] == 0x55667788 && key.words[1] == 0x11223344 && key.words[2] == 0);
  OK(lanerng_philox4x32_10((const uint32_t[]){1, 2}, (const uint32_t[]){UINT32_MAX, 3, 4, 5}, block));
  CHECK(memcmp(child.words, block, sizeof child.words) == 0);
  CHECK(lanerng_pair_id(7, 3) == 0x700000003 && lanerng_pair_id(3, 7) == 0x700000003);
}

static void strides_and_threads(void) {
  enum { many = 600000 };
  static struct { double mass, mean; } cells[many];
  static uint64_t alone[many], together[many];
  const lanerng_batch batch = {.key = lanerng_key_new(5), .width = 1, .first = 10, .count = many};
  size_t element = 0;
  for (size_t at = 0; at < many; at++) cells[at].mean = (double)(at % 41);
  OK(lanerng_keyed_poisson_u64(&batch, &cells[0].mean, 2, alone));
  for (size_t at = 0; at < many; at += 997) {
    CHECK(alone[at] == lanerng_poisson_u64(fresh_element(philox, batch.key, 10 + at), cells[at].mean));
  }
  const size_t thread_counts[] = {0, 2, 3, SIZE_MAX};
  for (size_t turn = 0; turn < 4; turn++) {
    memset(together, 0, sizeof together);
    OK(lanerng_keyed_parallel_poisson_u64(&batch, thread_counts[turn], &cells[0].mean, 2, together));
    CHECK(memcmp(alone, together, sizeof alone) == 0);
  }

  // The first thread's part is good, and still must not be written.
  cells[many - 9].mean = NAN, cells[many - 1].mean = -1;
  memset(together, 0, sizeof together);
  REFUSED(lanerng_keyed_parallel_poisson_u64(&batch, 2, &cells[0].mean, 2, together), BAD_POISSON_MEAN);
  for (size_t at = 0; at < many; at++) CHECK(together[at] == 0);
  REFUSED(lanerng_keyed_check_poisson_u64(&batch, &cells[0].mean, 2, &element), BAD_POISSON_MEAN);
  CHECK(element == many - 9);
  OK(lanerng_keyed_check_poisson_u64(&batch, &cells[0].mass, 2, &element));
  CHECK(element == many - 9);
}

static void bad_batches_are_refused(void) {
  const lanerng_batch good = {.width = 1, .count = 4};
  const double one = 1, four[4] = {1, 1, 1, 1};
  double out[8] = {0};
  lanerng_batch batch;
#define WITH(change, cause) \
  batch = good, change;     \
  REFUSED(lanerng_keyed_exponential_f64(&batch, &one, 0, out), cause)
  WITH(batch.width = 0, BAD_WIDTH);
  WITH(batch.width = LANERNG_MAX_WIDTH + 1, BAD_WIDTH);
  WITH(batch.first = UINT64_MAX - 2, IDS_WRAP);
  WITH(batch.ids = wide_ids, BAD_ID_SIZE);
  WITH((batch.ids = (const char *)wide_ids + 1, batch.id_size = 8), BAD_ARGUMENT);
  WITH((batch.ids = out + 3, batch.id_size = 8), OVERLAP);
  WITH(batch.count = SIZE_MAX / 2, BAD_ARGUMENT);
  WITH((batch.count = SIZE_MAX / 2, batch.width = 4), BAD_ARGUMENT);
  REFUSED(lanerng_keyed_exponential_f64(NULL, &one, 0, out), NULL_POINTER);
  REFUSED(lanerng_keyed_exponential_f64(&good, NULL, 0, out), NULL_POINTER);
  REFUSED(lanerng_keyed_exponential_f64(&good, &one, 0, NULL), NULL_POINTER);
  REFUSED(lanerng_keyed_exponential_f64(&good, four, SIZE_MAX / 2, out), BAD_ARGUMENT);
  REFUSED(lanerng_keyed_normal_f64(&good, out, 1, &one, 0, out), OVERLAP);
  REFUSED(lanerng_keyed_check_exponential_f64(&good, &one, 0, NULL), NULL_POINTER);
  REFUSED(lanerng_keyed_set_backend("sse9"), UNKNOWN_BACKEND);
  for (size_t at = 0; at < 8; at++) CHECK(out[at] == 0);

  // The last id, neighbouring arrays and an empty batch are all allowed.
  batch = good, batch.first = UINT64_MAX - 3;
  OK(lanerng_keyed_normal_f64(&batch, out + 4, 1, &one, 0, out));
  CHECK(out[3] == lanerng_normal_f64(fresh_element(philox, batch.key, UINT64_MAX), 0, 1));
  batch.count = 0;
  OK(lanerng_keyed_normal_f64(&batch, NULL, 1, NULL, 0, NULL));
}

int main(void) {
  static const char *const backends[] = {"scalar", "neon", "avx2", "avx512"};
  const lanerng_key key = lanerng_key_child(lanerng_key_new(2026), 7);
  OK(lanerng_new("philox4x32-10", 1, &philox));
  OK(lanerng_fill_u32(philox, narrow_ids, count));
  OK(lanerng_fill_u64(philox, wide_ids, count));
  CHECK(strcmp(lanerng_keyed_backend(), lanerng_backend(philox)) == 0);
  for (size_t at = 0; at < 4; at++) {
    if (lanerng_keyed_set_backend(backends[at]) != LANERNG_OK) {
      printf("  skipped: %s\n", backends[at]);
      continue;
    }
    CHECK(strcmp(lanerng_keyed_backend(), backends[at]) == 0);
    values_follow_the_rule(&(lanerng_batch){key, 1, UINT32_MAX - 70, NULL, 0, count});
    values_follow_the_rule(&(lanerng_batch){key, 3, 99, narrow_ids, 4, count});
    values_follow_the_rule(&(lanerng_batch){key, most_width, 0, wide_ids, 8, count});
  }
  keys_follow_the_rule();
  strides_and_threads();
  bad_batches_are_refused();
  lanerng_free(philox);
  return 0;
}
