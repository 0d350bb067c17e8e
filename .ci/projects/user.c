#include <lanerng.h>

#ifdef BESIDE_RUST
size_t neighbour_digits(uint64_t value);
#endif

int main(void) {
  lanerng_rng *rng;
  if (lanerng_new("mt19937", 5489, &rng) != LANERNG_OK) return 1;
  uint32_t word = lanerng_inline_u32(rng);
  lanerng_free(rng);
#ifdef BESIDE_RUST
  if (neighbour_digits(word) != 10) return 1;
#endif
  return word != 3499211612u;
}
