#include <lanerng.h>

uint32_t model_first_word(void) {
  lanerng_rng *rng;
  if (lanerng_new("mt19937", 5489, &rng) != LANERNG_OK) return 0;
  const uint32_t word = lanerng_u32(rng);
  lanerng_free(rng);
  return word;
}
