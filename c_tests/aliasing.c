// A generator that lives in memory of the caller's own type, and is saved and restored by assignment, replays
// its draws. An optimiser may assume that accesses of two types never meet.
#include <lanerng.h>

#include "check.h"

#define REPLAYS(name, word, draw)                                                                        \
  typedef struct {                                                                                       \
    _Alignas(LANERNG_STATE_ALIGN) word words[LANERNG_STATE_SIZE_MAX / sizeof(word)];                     \
  } name##_storage;                                                                                      \
                                                                                                         \
  __attribute__((noinline)) bool name##_twice(lanerng_rng *rng, name##_storage *live, name##_storage *saved) { \
    *saved = *live;                                                                                      \
    double first = (double)draw;                                                                         \
    *live = *saved;                                                                                      \
    return first == (double)draw;                                                                        \
  }                                                                                                      \
                                                                                                         \
  static void name##_replays(void) {                                                                     \
    static name##_storage live, saved;                                                                   \
    lanerng_rng *rng;                                                                                    \
    OK(lanerng_init("pcg64", 1, &live, sizeof live, &rng));                                              \
    for (int turn = 0; turn < 300; turn++) CHECK(name##_twice(rng, &live, &saved));                      \
  }

REPLAYS(u32, uint64_t, lanerng_inline_u32(rng))
REPLAYS(u64, double, lanerng_inline_u64(rng))
REPLAYS(f64, uint16_t, lanerng_inline_f64(rng))

int main(void) {
  u32_replays();
  u64_replays();
  f64_replays();
  return 0;
}
