// A generator that misbehaves in a way that the seed chooses. Up to seed 4 it counts, and misbehaves at its
// 1000th word. From seed 5 it is SplitMix64, and misbehaves at its 5000th.
#include <lanerng_plugin.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct state {
  uint64_t seed, count;
};

void *lanerng_plugin_new(uint64_t seed) {
  struct state *state = calloc(1, sizeof *state);
  if (state) state->seed = seed;
  return state;
}

uint32_t lanerng_plugin_next32(void *memory) {
  struct state *state = memory;
  if (++state->count == 1000) {
    if (state->seed == 1) abort();
    if (state->seed == 2) puts("=<b>giving up</b>"), exit(0);
    while (state->seed == 3) pause();
  }
  if (state->seed < 5) return (uint32_t)state->count;
  if (state->count == 5000) {
    if (state->seed == 5 && remove("crash-once") == 0) abort();
    while (state->seed == 6) pause();
  }
  uint64_t z = state->seed + state->count * 0x9e3779b97f4a7c15;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
  z = (z ^ z >> 27) * 0x94d049bb133111eb;
  return (uint32_t)(z ^ z >> 31);
}
