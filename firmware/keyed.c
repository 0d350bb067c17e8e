// A batch, the header for one element and the host's Philox all agree, on a microcontroller.
#include <lanerng.h>
#include <lanerng_element.h>

#include "../c_tests/check.h"
#include "expected.h"  // run.sh makes it.

int main(void) {
  const lanerng_batch batch = {.key = {{1, 2, 3}}, .width = 40, .first = 4, .count = 1};
  const double zero = 0, one = 1;
  double values[40];
  lanerng_element element = lanerng_element_new(batch.key, 4);
  OK(lanerng_keyed_normal_f64(&batch, &zero, 0, &one, 0, values));
  CHECK(memcmp(values, keyed_normals, sizeof values) == 0);
  for (int at = 0; at < 40; at++) CHECK(lanerng_element_normal_f64(&element, 0, 1) == values[at]);
  puts("keyed draws: ok");
  return 0;
}
