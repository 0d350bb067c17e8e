// Turns a generator into a TestU01 unif01_Gen. Header only: liblanerng itself never links TestU01.
//
//   unif01_Gen gen = lanerng_testu01_gen(rng);
//   bbattery_BigCrush(&gen);
//
// Link with -llanerng -ltestu01 -ltestu01probdist -ltestu01mylib -lm (upstream's names for the last two
// libraries are probdist and mylib). Any number of these may exist at once, but TestU01 is not thread
// safe, and it ends the process when it meets an error.
#ifndef LANERNG_TESTU01_H
#define LANERNG_TESTU01_H

#include "lanerng.h"

#ifdef __cplusplus
extern "C" {
#endif
#include <unif01.h>
#ifdef __cplusplus
}
#endif

// TestU01 needs exactly 32 bits, and a double that is below 1.
static inline unsigned long lanerng_testu01_bits_(void *param, void *state) {
  (void)param;
  return lanerng_inline_u32((lanerng_rng *)state);
}

static inline double lanerng_testu01_u01_(void *param, void *state) {
  return (double)lanerng_testu01_bits_(param, state) / 4294967296.0;
}

// TestU01 calls this without checking for null.
static inline void lanerng_testu01_write_(void *state) { (void)state; }

// A unif01_Gen that reads lanerng_u32(rng), so both halves of a 64-bit word, the low one first. It
// borrows `rng`, which must not be null, and needs no freeing.
static inline unif01_Gen lanerng_testu01_gen(lanerng_rng *rng) {
  // TestU01 reads past the end of a name that has no colon.
  static char name[] = "lanerng:";
  unif01_Gen gen;
  gen.state = rng;
  gen.param = NULL;
  gen.name = name;
  gen.GetU01 = lanerng_testu01_u01_;
  gen.GetBits = lanerng_testu01_bits_;
  gen.Write = lanerng_testu01_write_;
  return gen;
}

#endif  // LANERNG_TESTU01_H
