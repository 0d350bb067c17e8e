// Single draws that the compiler inlines. Each lanerng_inline_NAME gives the value of lanerng_NAME, for a generator
// that is not null. It serves the usual case from the generator's buffers, and calls the library for the rest.
// lanerng.h includes this file.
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

// Names that end in an underscore are not for users.
#include "lanerng/inline_words.h"
#include "lanerng/inline_floats.h"
#include "lanerng/pool.h"

#define LANERNG_LIST_(...) __VA_ARGS__
#define LANERNG_INLINE_(type, name, parameters, arguments)                                           \
  LANERNG_ALWAYS_INLINE_ type lanerng_inline_##name parameters {                                     \
    type value;                                                                                      \
    return lanerng_try_##name##_(false, LANERNG_LIST_ arguments, &value) ? value : lanerng_##name arguments; \
  }

LANERNG_INLINE_(uint32_t, u32, (lanerng_rng *rng), (rng))
LANERNG_INLINE_(uint64_t, u64, (lanerng_rng *rng), (rng))
LANERNG_INLINE_(float, f32, (lanerng_rng *rng), (rng))
LANERNG_INLINE_(double, f64, (lanerng_rng *rng), (rng))
LANERNG_INLINE_(uint32_t, below_u32, (lanerng_rng *rng, uint32_t bound), (rng, bound))
LANERNG_INLINE_(uint64_t, below_u64, (lanerng_rng *rng, uint64_t bound), (rng, bound))
LANERNG_INLINE_(uint32_t, between_u32, (lanerng_rng *rng, uint32_t low, uint32_t high), (rng, low, high))
LANERNG_INLINE_(uint64_t, between_u64, (lanerng_rng *rng, uint64_t low, uint64_t high), (rng, low, high))
LANERNG_INLINE_(int32_t, between_i32, (lanerng_rng *rng, int32_t low, int32_t high), (rng, low, high))
LANERNG_INLINE_(int64_t, between_i64, (lanerng_rng *rng, int64_t low, int64_t high), (rng, low, high))
LANERNG_INLINE_(bool, bernoulli, (lanerng_rng *rng, double p), (rng, p))
LANERNG_INLINE_(float, uniform_f32, (lanerng_rng *rng, float low, float high), (rng, low, high))
LANERNG_INLINE_(double, uniform_f64, (lanerng_rng *rng, double low, double high), (rng, low, high))
LANERNG_INLINE_(float, normal_f32, (lanerng_rng *rng, float mean, float sd), (rng, mean, sd))
LANERNG_INLINE_(double, normal_f64, (lanerng_rng *rng, double mean, double sd), (rng, mean, sd))
LANERNG_INLINE_(float, exponential_f32, (lanerng_rng *rng, float rate), (rng, rate))
LANERNG_INLINE_(double, exponential_f64, (lanerng_rng *rng, double rate), (rng, rate))

#undef LANERNG_LIST_
#undef LANERNG_INLINE_

#endif  // LANERNG_INLINE_H
