// A generator that misbehaves after its first 1000 words, in a way that the seed chooses.
#include <lanerng_plugin.h>
#include <stdio.h>
#include <stdlib.h>

struct state {
  uint64_t seed, count;
};

void *lanerng_plugin_new(uint64_t seed) {
  struct state *state = calloc(1, sizeof *state);
  if (state) state->seed = seed;
  return state;
}

uint32_t lanerng_plugin_next32(void *memory) {
  volatile struct state *state = memory;
  if (++state->count == 1000) {
    if (state->seed == 1) abort();
    if (state->seed == 2) puts("=<b>giving up</b>"), exit(0);
    while (state->seed == 3) state->count++;
  }
  return (uint32_t)state->count;
}
