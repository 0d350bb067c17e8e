// Every shape of lanerng_blocks.h, in code that hosts and devices compile. blocks.c holds the host to Random123's values.
#ifndef BLOCK_DRAWS_H
#define BLOCK_DRAWS_H

#include "block_shapes.h"

#define DIGEST_BLOCK(name, bits, usual)                                                                                            \
  {                                                                                                                                \
    const lanerng_uint##bits of_digest = LANERNG_AS_(lanerng_uint##bits, digest), of_seed = LANERNG_AS_(lanerng_uint##bits, seed); \
    const lanerng_uint##bits key[4] = {of_seed, ~of_digest, of_seed * 3, of_digest * 5};                                           \
    lanerng_uint##bits block[4] = {of_digest, ~of_seed, of_digest * 7, of_seed * 9};                                               \
    lanerng_inline_##name##_##usual(key, block, block);                                                                            \
    digest = (((digest * 3 + block[0]) * 3 + block[1]) * 3 + block[2]) * 3 + block[3];                                             \
  }

// One block of each shape, in a sum that a wrong word changes.
LANERNG_ANYWHERE_ lanerng_uint64 digest_of_blocks(lanerng_uint64 id, lanerng_uint64 seed) {
  lanerng_uint64 digest = id;
  BLOCK_SHAPES(DIGEST_BLOCK)
  return digest;
}

#endif
