// Single draws that the compiler inlines. They give the values of lanerng_u32 and its kin, and call the
// library once per kilobyte. lanerng.h includes this file.
#ifndef LANERNG_INLINE_H
#define LANERNG_INLINE_H

#include <string.h>

#include "lanerng.h"

// The start of every generator. This layout is part of the ABI: it changes only with the soname.
typedef struct lanerng_prefix {
  unsigned char reserved[64];
  // The next kilobyte of the stream, of which `used` bytes have been drawn.
  unsigned char buffer[1024];
  uint32_t used;
  // How a double is made: 0 from the top 53 bits, 1 as CPython does, otherwise only by the library.
  uint32_t float_rule;
} lanerng_prefix;

#ifdef __cplusplus
#define LANERNG_CAST_(type, value) static_cast<type>(value)
#else
#define LANERNG_CAST_(type, value) ((type)(value))
#endif
#define LANERNG_BYTES_(rng) LANERNG_CAST_(unsigned char *, LANERNG_CAST_(void *, rng))
#ifdef __GNUC__
#define LANERNG_RARELY_(condition) __builtin_expect(condition, 0)
#else
#define LANERNG_RARELY_(condition) (condition)
#endif
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define LANERNG_FROM_LE_(bits, word) __builtin_bswap##bits(word)
#else
#define LANERNG_FROM_LE_(bits, word) (word)
#endif

// The caller may have declared a generator's memory with any type, and may copy it by that type. So these
// functions touch it only as bytes, which may alias anything.
static inline uint32_t lanerng_load_field_(lanerng_rng *rng, size_t offset) {
  uint32_t value;
  memcpy(&value, LANERNG_BYTES_(rng) + offset, sizeof value);
  return value;
}

// Copies the next `size` bytes to `word`, if the buffer has them.
static inline bool lanerng_take_(lanerng_rng *rng, void *word, uint32_t size) {
  uint32_t used = lanerng_load_field_(rng, offsetof(lanerng_prefix, used));
  if (LANERNG_RARELY_(used > 1024 - size)) return false;
  memcpy(word, LANERNG_BYTES_(rng) + offsetof(lanerng_prefix, buffer) + used, size);
  used += size;
  memcpy(LANERNG_BYTES_(rng) + offsetof(lanerng_prefix, used), &used, sizeof used);
  return true;
}

// lanerng_u32, for a generator that is not null.
static inline uint32_t lanerng_inline_u32(lanerng_rng *rng) {
  uint32_t word;
  return lanerng_take_(rng, &word, sizeof word) ? LANERNG_FROM_LE_(32, word) : lanerng_u32(rng);
}

// lanerng_u64, for a generator that is not null.
static inline uint64_t lanerng_inline_u64(lanerng_rng *rng) {
  uint64_t word;
  return lanerng_take_(rng, &word, sizeof word) ? LANERNG_FROM_LE_(64, word) : lanerng_u64(rng);
}

// lanerng_f32, for a generator that is not null.
static inline float lanerng_inline_f32(lanerng_rng *rng) {
  return LANERNG_CAST_(float, LANERNG_CAST_(int32_t, lanerng_inline_u32(rng) >> 8)) * (1.0f / 16777216.0f);
}

// lanerng_f64, for a generator that is not null.
static inline double lanerng_inline_f64(lanerng_rng *rng) {
  uint32_t rule = lanerng_load_field_(rng, offsetof(lanerng_prefix, float_rule));
  uint64_t bits;
  if (LANERNG_RARELY_(rule != 0)) {
    if (rule != 1) return lanerng_f64(rng);
    bits = lanerng_inline_u64(rng);
    bits = (bits & 0xffffffe0u) << 21 | bits >> 38;
  } else {
    bits = lanerng_inline_u64(rng) >> 11;
  }
  return LANERNG_CAST_(double, LANERNG_CAST_(int64_t, bits)) * (1.0 / 9007199254740992.0);
}

#undef LANERNG_CAST_
#undef LANERNG_BYTES_
#undef LANERNG_RARELY_
#undef LANERNG_FROM_LE_

#endif  // LANERNG_INLINE_H
