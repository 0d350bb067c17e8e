// A generator and a hash function of one's own, for the lanerng command to test.
//
//   cc -O2 -shared -fPIC -Iinclude examples/plugin.c -o mine.so
//   lanerng test plugin:./mine.so --seed 1 --battery smallcrush
#include <lanerng_plugin.h>
#include <stdlib.h>

void *lanerng_plugin_new(uint64_t seed) {
  uint64_t *state = malloc(sizeof *state);
  if (state) *state = seed;
  return state;
}

// SplitMix64.
uint64_t lanerng_plugin_next64(void *state) {
  uint64_t z = *(uint64_t *)state += 0x9e3779b97f4a7c15;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
  z = (z ^ z >> 27) * 0x94d049bb133111eb;
  return z ^ z >> 31;
}

void lanerng_plugin_free(void *state) { free(state); }

// FNV-1a.
uint64_t lanerng_plugin_hash64(const void *bytes, size_t length) {
  uint64_t hash = 0xcbf29ce484222325;
  for (size_t at = 0; at < length; at++) hash = (hash ^ ((const unsigned char *)bytes)[at]) * 0x100000001b3;
  return hash;
}
