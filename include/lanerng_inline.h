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
#define LANERNG_PREFIX_(rng) LANERNG_CAST_(lanerng_prefix *, LANERNG_CAST_(void *, rng))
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

// lanerng_u32, for a generator that is not null.
static inline uint32_t lanerng_inline_u32(lanerng_rng *rng) {
  lanerng_prefix *prefix = LANERNG_PREFIX_(rng);
  uint32_t used = prefix->used, word;
  if (LANERNG_RARELY_(used > sizeof prefix->buffer - sizeof word)) return lanerng_u32(rng);
  memcpy(&word, prefix->buffer + used, sizeof word);
  prefix->used = used + 4;
  return LANERNG_FROM_LE_(32, word);
}

// lanerng_u64, for a generator that is not null.
static inline uint64_t lanerng_inline_u64(lanerng_rng *rng) {
  lanerng_prefix *prefix = LANERNG_PREFIX_(rng);
  uint32_t used = prefix->used;
  uint64_t word;
  if (LANERNG_RARELY_(used > sizeof prefix->buffer - sizeof word)) return lanerng_u64(rng);
  memcpy(&word, prefix->buffer + used, sizeof word);
  prefix->used = used + 8;
  return LANERNG_FROM_LE_(64, word);
}

// lanerng_f32, for a generator that is not null.
static inline float lanerng_inline_f32(lanerng_rng *rng) {
  return LANERNG_CAST_(float, LANERNG_CAST_(int32_t, lanerng_inline_u32(rng) >> 8)) * (1.0f / 16777216.0f);
}

// lanerng_f64, for a generator that is not null.
static inline double lanerng_inline_f64(lanerng_rng *rng) {
  uint32_t rule = LANERNG_PREFIX_(rng)->float_rule;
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
#undef LANERNG_PREFIX_
#undef LANERNG_RARELY_
#undef LANERNG_FROM_LE_

#endif  // LANERNG_INLINE_H
