// Parameters as arrays that are long enough for the vector code, and not on the stack.
#ifndef REPEATED_H
#define REPEATED_H

#include <stdint.h>
#include <string.h>

#define REPEATS 150
#define REPEATED(type, value) (const type *)repeated(&(const type){value}, sizeof(type))

// An array lasts for the four parameters that a call may have.
static const void *repeated(const void *value, size_t size) {
  static uint64_t arrays[4][REPEATS];
  static unsigned turn;
  char *array = (char *)arrays[turn++ % 4];
  for (size_t at = 0; at < REPEATS; at++) memcpy(array + at * size, value, size);
  return array;
}

#endif
