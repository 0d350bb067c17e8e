// The usual cases of the draws that round. Include <lanerng.h>, not this file.
//
// They must give the library's bits under any compiler flags and floating-point modes. So they serve only parameters
// that are far from overflow and underflow, only while rounding is to nearest, and only where the compiler can be
// kept from fusing or reordering the operations.
#ifndef LANERNG_INLINE_FLOATS_H
#define LANERNG_INLINE_FLOATS_H

// LANERNG_ROUNDED_ is the one instruction `name` (add, sub, mul or div), so that no compiler can fuse it or put an
// approximation in its place. Being volatile, it also stays after the checks before it. `size` is "d" or "s".
#if !defined(__GNUC__) || defined(__NVCOMPILER) || !(defined(__aarch64__) || (defined(__x86_64__) && defined(__SSE2_MATH__)))
#define LANERNG_ROUNDED_(result, name, size, left, right) result = ((void)(left), right)
#define LANERNG_ROUNDS_TO_NEAREST_ false
#elif defined(__aarch64__)
#define LANERNG_ROUNDED_(result, name, size, left, right) \
  __asm__ __volatile__("f" name " %" size "0, %" size "1, %" size "2" : "=w"(result) : "w"(left), "w"(right))
#elif defined(__AVX512F__)
// These instructions carry a rounding mode of their own.
#define LANERNG_ROUNDED_(result, name, size, left, right)                                   \
  __asm__ __volatile__("v" name "s" size " {%{rn-sae%}, %2, %1, %0|%0, %1, %2, %{rn-sae%}}" \
                       : "=v"(result) : "v"(left), "v"(right))
#define LANERNG_ROUNDS_TO_NEAREST_ true
#elif defined(__AVX__)
#define LANERNG_ROUNDED_(result, name, size, left, right) \
  __asm__ __volatile__("v" name "s" size " {%2, %1, %0|%0, %1, %2}" : "=x"(result) : "x"(left), "x"(right))
#else
#define LANERNG_ROUNDED_(result, name, size, left, right) \
  __asm__ __volatile__(name "s" size " {%2, %0|%0, %2}" : "=x"(result) : "0"(left), "x"(right))
#endif

// Whether LANERNG_ROUNDED_ gives the nearest float.
LANERNG_ALWAYS_INLINE_ bool lanerng_can_round_inline_(void) {
#ifdef LANERNG_ROUNDS_TO_NEAREST_
  return LANERNG_ROUNDS_TO_NEAREST_;
#else
  // In each directed mode, one of the two results moves away from 1.
  float above, below;
  LANERNG_ROUNDED_(above, "add", "s", 1.0f, 1e-20f);
  LANERNG_ROUNDED_(below, "sub", "s", 1.0f, 1e-20f);
  return above <= below;
#endif
}

// Draws the words of one step, if the library has worked out the result of this subject for them, and copies that to
// `out`. A step has 4, 8 or 16 bytes, in floats of `size` bytes.
LANERNG_ALWAYS_INLINE_ bool lanerng_take_ahead_(bool typed, lanerng_rng *rng, uint32_t subject, uint32_t size, uint32_t step, void *out) {
  const uint32_t marks = (0x80 | subject << 3 | (size & 4)) * 0x01010101u + 0x03020100u;
  uint32_t used, found = 0;
  uint16_t latest;
  LANERNG_LOAD_(used, prefix.used);
  memcpy(&found, LANERNG_BYTES_(marks) + used / 4, step / 4);
  if (LANERNG_RARELY_(found != (marks & 0xffffffffu >> (32 - 2 * step)) || used % 4 != 0)) return false;
  memcpy(out, LANERNG_BYTES_(ahead) + used, step);
  latest = LANERNG_CAST_(uint16_t, used);
  if (typed) LANERNG_FIELD_(latest_draws)[subject] = latest;
  else memcpy(LANERNG_BYTES_(latest_draws) + subject * sizeof latest, &latest, sizeof latest);
  return lanerng_advance_(typed, rng, used, step);
}

enum { lanerng_normal_pair_ = 0, lanerng_logarithm_ = 1 };

// `word` is the integer of the float's width. A value is ordinary from 2^-range to 2^range.
#define LANERNG_FLOATS_(real, suffix, size, word, fraction_bits, bias, range)                                                 \
  LANERNG_ALWAYS_INLINE_ word lanerng_bits_##suffix##_(real value) {                                                          \
    word bits;                                                                                                                \
    memcpy(&bits, &value, sizeof bits);                                                                                       \
    return bits;                                                                                                              \
  }                                                                                                                           \
                                                                                                                              \
  LANERNG_ALWAYS_INLINE_ bool lanerng_is_ordinary_##suffix##_(real value) {                                                   \
    return (lanerng_bits_##suffix##_(value) >> fraction_bits) - (bias - range) < 2 * range;                                   \
  }                                                                                                                           \
                                                                                                                              \
  /* Of either sign. */                                                                                                       \
  LANERNG_ALWAYS_INLINE_ bool lanerng_is_ordinary_or_zero_##suffix##_(real value) {                                           \
    const word unsigned_bits = lanerng_bits_##suffix##_(value) << 1;                                                          \
    return (unsigned_bits >> (fraction_bits + 1)) - (bias - range) < 2 * range || unsigned_bits == 0;                         \
  }                                                                                                                           \
                                                                                                                              \
  /* `offset + factor * x`, rounded twice. */                                                                                 \
  LANERNG_ALWAYS_INLINE_ real lanerng_stretch_##suffix##_(real offset, real factor, real x) {                                 \
    real product, sum;                                                                                                        \
    LANERNG_ROUNDED_(product, "mul", size, factor, x);                                                                        \
    LANERNG_ROUNDED_(sum, "add", size, offset, product);                                                                      \
    return sum;                                                                                                               \
  }                                                                                                                           \
                                                                                                                              \
  LANERNG_ALWAYS_INLINE_ bool lanerng_try_uniform_##suffix##_(bool typed, lanerng_rng *rng, real low, real high, real *out) { \
    const bool ordinary = lanerng_is_ordinary_or_zero_##suffix##_(low) && lanerng_is_ordinary_or_zero_##suffix##_(high);      \
    uint32_t used;                                                                                                            \
    real u, width;                                                                                                            \
    if (LANERNG_RARELY_(!ordinary || !lanerng_can_round_inline_())) return false;                                             \
    if (!lanerng_peek_##suffix##_(typed, rng, &u, &used)) return false;                                                       \
    LANERNG_ROUNDED_(width, "sub", size, high, low);                                                                          \
    *out = lanerng_stretch_##suffix##_(low, width, u);                                                                        \
    /* An empty range fails this too. */                                                                                      \
    if (LANERNG_RARELY_(*out >= high)) return false;                                                                          \
    return lanerng_advance_(typed, rng, used, sizeof u);                                                                      \
  }                                                                                                                           \
                                                                                                                              \
  LANERNG_ALWAYS_INLINE_ bool lanerng_try_normal_##suffix##_(bool typed, lanerng_rng *rng, real mean, real sd, real *out) {   \
    const bool ordinary = lanerng_is_ordinary_or_zero_##suffix##_(mean) && lanerng_is_ordinary_##suffix##_(sd);               \
    uint16_t holds_spare;                                                                                                     \
    real pair[2];                                                                                                             \
    if (LANERNG_RARELY_(!ordinary || !lanerng_can_round_inline_())) return false;                                             \
    LANERNG_LOAD_(holds_spare, holds_spare_##suffix);                                                                         \
    if (holds_spare) {                                                                                                        \
      LANERNG_LOAD_(pair[0], spare_##suffix);                                                                                 \
      holds_spare = 0;                                                                                                        \
    } else {                                                                                                                  \
      if (!lanerng_take_ahead_(typed, rng, lanerng_normal_pair_, sizeof(real), sizeof pair, pair)) return false;              \
      LANERNG_STORE_(spare_##suffix, pair[1]);                                                                                \
      holds_spare = 1;                                                                                                        \
    }                                                                                                                         \
    LANERNG_STORE_(holds_spare_##suffix, holds_spare);                                                                        \
    *out = lanerng_stretch_##suffix##_(mean, sd, pair[0]);                                                                    \
    return true;                                                                                                              \
  }                                                                                                                           \
                                                                                                                              \
  LANERNG_ALWAYS_INLINE_ bool lanerng_try_exponential_##suffix##_(bool typed, lanerng_rng *rng, real rate, real *out) {       \
    real logarithm, factor, product;                                                                                          \
    if (LANERNG_RARELY_(!lanerng_is_ordinary_##suffix##_(rate) || !lanerng_can_round_inline_())) return false;                \
    if (!lanerng_take_ahead_(typed, rng, lanerng_logarithm_, sizeof(real), sizeof(real), &logarithm)) return false;           \
    LANERNG_ROUNDED_(factor, "div", size, LANERNG_CAST_(real, -1), rate);                                                     \
    LANERNG_ROUNDED_(product, "mul", size, factor, logarithm);                                                                \
    *out = product;                                                                                                           \
    return true;                                                                                                              \
  }

LANERNG_FLOATS_(double, f64, "d", uint64_t, 52, 1023, 200)
LANERNG_FLOATS_(float, f32, "s", uint32_t, 23, 127, 40)

#undef LANERNG_FLOATS_
#undef LANERNG_ROUNDED_
#undef LANERNG_ROUNDS_TO_NEAREST_
#undef LANERNG_BYTES_
#undef LANERNG_FIELD_
#undef LANERNG_LOAD_
#undef LANERNG_STORE_
#undef LANERNG_CAST_

#endif  // LANERNG_INLINE_FLOATS_H
