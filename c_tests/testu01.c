// Two lanerng generators inside TestU01 at once give the p-values of TestU01's own wrapper. Rabbit would
// crash on words wider than 32 bits, which SmallCrush does not notice.
#include <bbattery.h>
#include <lanerng_testu01.h>
#include <swrite.h>

#include "check.h"

static lanerng_rng *wrapped;
static unsigned int next_word(void) { return lanerng_u32(wrapped); }

static void rabbit(unif01_Gen *gen, double p[32]) {
  bbattery_Rabbit(gen, 1 << 15);
  CHECK(bbattery_NTests == 32);
  memcpy(p, bbattery_pVal, 32 * sizeof *p);
}

int main(void) {
  lanerng_rng *good, *bad;
  double ours[32], control[32], theirs[32];
  OK(lanerng_new("xoshiro256pp-x8", 1, &good));
  OK(lanerng_new("xorshift32", 1, &bad));
  OK(lanerng_clone(good, &wrapped));
  unif01_Gen first = lanerng_testu01_gen(good), second = lanerng_testu01_gen(bad);
  // swrite_Basic stays on: it makes TestU01 print the name and call Write.
  CHECK(freopen("/dev/null", "w", stdout));
  rabbit(&second, control);
  rabbit(&first, ours);
  rabbit(unif01_CreateExternGenBits("wrapper:", next_word), theirs);
  CHECK(memcmp(ours, theirs, sizeof ours) == 0);
  int failures = 0;
  for (int at = 0; at < 32; at++) failures += control[at] < 1e-10 || control[at] > 1 - 1e-10;
  CHECK(failures > 0);
  return 0;
}
