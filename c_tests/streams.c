// Streams, children, checkpoints and threads through the C ABI.
#include <lanerng.h>

#include "check.h"

// tests/vectors/engines.tsv has these: RngStreams's second stream and second substream.
static void rngstreams(void) {
  lanerng_rng *rng;
  OK(lanerng_new("mrg32k3a", 0, &rng));
  OK(lanerng_reset_state(rng, (const uint64_t[]){12345, 12345, 12345, 12345, 12345, 12345}, 6));
  OK(lanerng_next_substream(rng));
  CHECK(lanerng_native(rng) == 0x14537df0);
  OK(lanerng_seek(rng, 1, 0));
  CHECK(lanerng_native(rng) == 0xc273f45b && lanerng_stream(rng) == 1 && lanerng_substream(rng) == 0);
  double u = lanerng_f64(rng);
  OK(lanerng_seek(rng, 0, 0));
  OK(lanerng_skip_wide(rng, (const uint64_t[]){1, 1ull << 63}, 2));
  OK(lanerng_set_antithetic(rng, true));
  CHECK(lanerng_f64(rng) == 1 - u);
  lanerng_free(rng);
}

static void copies_agree(const char *engine) {
  static _Alignas(LANERNG_STATE_ALIGN) unsigned char memory[3][LANERNG_STATE_SIZE_MAX];
  uint8_t checkpoint[LANERNG_STATE_SIZE_MAX];
  size_t size;
  lanerng_rng *rng, *loaded, *placed, *children[2];
  OK(lanerng_new(engine, 3, &rng));
  lanerng_normal_f64(rng, 0, 1);
  OK(lanerng_save(rng, checkpoint, sizeof checkpoint, &size));
  CHECK(size == lanerng_save_size(rng));
  OK(lanerng_load(checkpoint, size, &loaded));
  OK(lanerng_load_into(checkpoint, sizeof checkpoint, memory[0], sizeof memory[0], &placed));
  // A generator in the caller's memory may be moved.
  placed = memcpy(memory[1], placed, lanerng_state_size(engine));
  double next = lanerng_normal_f64(rng, 0, 1);
  CHECK(lanerng_normal_f64(loaded, 0, 1) == next && lanerng_normal_f64(placed, 0, 1) == next);

  for (int spawn = 0; spawn < 2; spawn++) {
    OK(spawn ? lanerng_spawn(rng, 5, &children[0]) : lanerng_split(rng, &children[0]));
    OK(spawn ? lanerng_spawn_into(placed, 5, memory[2], sizeof memory[2], &children[1])
             : lanerng_split_into(placed, memory[2], sizeof memory[2], &children[1]));
    uint64_t word = lanerng_u64(children[0]);
    CHECK(word == lanerng_u64(children[1]) && word != lanerng_u64(rng) && word != lanerng_u64(placed));
    lanerng_free(children[0]);
  }
  lanerng_free(rng);
  lanerng_free(loaded);
}

// A program may write these bytes to a file, so none may be left from the memory or the stack. Valgrind sees the second.
static void every_byte_is_set(const char *engine) {
  static _Alignas(LANERNG_STATE_ALIGN) unsigned char memory[2][LANERNG_STATE_SIZE_MAX];
  for (int copy = 0; copy < 2; copy++) {
    lanerng_rng *rng;
    memset(memory[copy], 0x11 << copy, sizeof memory[copy]);
    OK(lanerng_init(engine, 3, memory[copy], sizeof memory[copy], &rng));
  }
  CHECK(memcmp(memory[0], memory[1], lanerng_state_size(engine)) == 0);
}

static void threads_fill_as_one_does(const char *engine) {
  enum { count = 200003 };
  double *serial = malloc(count * sizeof *serial), *parallel = malloc(count * sizeof *parallel), part;
  lanerng_rng *one, *many;
  OK(lanerng_new(engine, 3, &one));
  OK(lanerng_clone(one, &many));
  OK(lanerng_fill_f64(one, serial, count));
  OK(lanerng_fill_part(many, LANERNG_TYPE_F64, count - 1, &part, 1));
  OK(lanerng_fill_parallel(many, LANERNG_TYPE_F64, 5, parallel, count));
  CHECK(memcmp(serial, parallel, count * sizeof *serial) == 0 && part == serial[count - 1]);
  CHECK(lanerng_u64(one) == lanerng_u64(many));
  lanerng_free(one), lanerng_free(many), free(serial), free(parallel);
}

int main(void) {
  rngstreams();
  for (size_t engine = 0; engine < lanerng_engine_count(); engine++) {
    copies_agree(lanerng_engine_name(engine));
    every_byte_is_set(lanerng_engine_name(engine));
  }
  threads_fill_as_one_does("xoshiro256pp-x8");
  threads_fill_as_one_does("mrg32k3a");
  threads_fill_as_one_does("sfc64");
  uint64_t seeds[2];
  OK(lanerng_os_seed(&seeds[0]));
  OK(lanerng_os_seed(&seeds[1]));
  CHECK(seeds[0] != seeds[1]);
  return 0;
}
