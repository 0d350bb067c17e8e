// The classic TestU01 harness: bigcrush [ENGINE [SEED [small|crush|big]]]. BigCrush takes hours.
//
//   cc -O2 examples/bigcrush.c -Itarget/dist/include -Itarget/testu01/include target/dist/lib/liblanerng.a
//      -Ltarget/testu01/lib -ltestu01 -ltestu01probdist -ltestu01mylib -lm -pthread -ldl -Wl,--gc-sections
#include <bbattery.h>
#include <lanerng_testu01.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  const char *battery = argc > 3 ? argv[3] : "big";
  void (*run)(unif01_Gen *) = !strcmp(battery, "small")   ? bbattery_SmallCrush
                              : !strcmp(battery, "crush") ? bbattery_Crush
                              : !strcmp(battery, "big")   ? bbattery_BigCrush
                                                          : NULL;
  char *end = "";
  uint64_t seed = argc > 2 ? strtoull(argv[2], &end, 0) : 42;
  if (!run || *end) {
    fprintf(stderr, "usage: %s [ENGINE [SEED [small|crush|big]]]\n", argv[0]);
    return 2;
  }
  lanerng_rng *rng;
  lanerng_status status = lanerng_new(argc > 1 ? argv[1] : "xoshiro256pp-x8", seed, &rng);
  if (status != LANERNG_OK) {
    fprintf(stderr, "%s\n", lanerng_strerror(status));
    return 2;
  }
  unif01_Gen gen = lanerng_testu01_gen(rng);
  run(&gen);
  lanerng_free(rng);
  return 0;
}
