// What a shared library defines so that the lanerng command can test it. It needs no other part of lanerng.
//
//   cc -O2 -shared -fPIC mine.c -o mine.so
//   lanerng test plugin:./mine.so --seed 1 --battery smallcrush
//   lanerng test hash:plugin:./mine.so --seed 1 --battery smallcrush
#ifndef LANERNG_PLUGIN_H
#define LANERNG_PLUGIN_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// A generator defines this, and one of the two functions after it. Interleaved streams need several
// states at once. Null means failure.
void *lanerng_plugin_new(uint64_t seed);
uint32_t lanerng_plugin_next32(void *state);
uint64_t lanerng_plugin_next64(void *state);

// Optional.
void lanerng_plugin_free(void *state);

// A hash function defines one of these instead.
uint32_t lanerng_plugin_hash32(const void *bytes, size_t length);
uint64_t lanerng_plugin_hash64(const void *bytes, size_t length);

#ifdef __cplusplus
}
#endif

#endif  // LANERNG_PLUGIN_H
