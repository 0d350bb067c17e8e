// The rule that defines every keyed value.
#ifndef FRESH_ELEMENT_H
#define FRESH_ELEMENT_H

#include <lanerng.h>

#include "check.h"

// Makes a philox4x32-10 generator into the one whose single draws are those of `id`.
static lanerng_rng *fresh_element(lanerng_rng *philox, lanerng_key key, uint64_t id) {
  const uint64_t state[6] = {key.words[0], key.words[1], 0, key.words[2], id & UINT32_MAX, id >> 32};
  OK(lanerng_reset_state(philox, state, 6));
  return philox;
}

#endif
