// Sobol' normals in static memory are the host's, and fit a microcontroller's flash.
#include <lanerng.h>
#include <string.h>

#include "../c_tests/check.h"
#include "expected.h"  // run.sh makes it.

int main(void) {
  static uint64_t memory[LANERNG_SOBOL_LEAST_SIZE(4) / 8];
  double values[40];
  lanerng_sobol *sobol;
  OK(lanerng_sobol_init_small(4, lanerng_key_new(42), memory, sizeof memory, &sobol));
  OK(lanerng_sobol_normal_f64(sobol, 1000, values, 10));
  CHECK(memcmp(values, sobol_normals, sizeof values) == 0);
  puts("Sobol' points: ok");
  return 0;
}
