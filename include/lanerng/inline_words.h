// The usual cases of the draws that need no rounding. Include <lanerng.h>, not this file.
//
// Each lanerng_try_NAME_ either draws what lanerng_NAME would and returns true, or changes nothing.
#ifndef LANERNG_INLINE_WORDS_H
#define LANERNG_INLINE_WORDS_H

// The prefix and what follows it. A later library may leave the rest at zero, which means that it holds nothing.
typedef struct lanerng_head_ {
  lanerng_prefix prefix;
  // The second normal of a pair whose first has been drawn.
  double spare_f64;
  float spare_f32;
  uint16_t holds_spare_f64, holds_spare_f32;
  // The range of the tickets that it honours for pools. The latest is 0 if it honours none.
  uint64_t first_ticket, latest_ticket;
  unsigned char reserved[40];
  // Results that the library has worked out for buffered words, each at the place of its words, and a mark for each
  // four bytes that says whose they are. From where each subject was drawn last, it guesses where to work them out.
  // Only x86-64 and AArch64 are sure to have these fields.
  uint16_t latest_draws[8];
  unsigned char marks[288];
  unsigned char ahead[1024];
} lanerng_head_;

#ifdef __cplusplus
#define LANERNG_CAST_(type, value) static_cast<type>(value)
#else
#define LANERNG_CAST_(type, value) ((type)(value))
#endif
#ifdef __GNUC__
#define LANERNG_RARELY_(condition) __builtin_expect(condition, 0)
#define LANERNG_ALWAYS_INLINE_ static inline __attribute__((always_inline, unused))
#else
#define LANERNG_RARELY_(condition) (condition)
#define LANERNG_ALWAYS_INLINE_ static inline
#endif
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define LANERNG_FROM_LE_(bits, word) __builtin_bswap##bits(word)
#else
#define LANERNG_FROM_LE_(bits, word) (word)
#endif

// A C program may declare a generator's memory with any type, and copy it by that type, so the fields are touched as
// bytes, which may alias anything. A C++ engine declares its memory as a lanerng_head_ and passes `typed`, which
// lets the compiler keep the fields in registers.
#define LANERNG_BYTES_(field) (LANERNG_CAST_(unsigned char *, LANERNG_CAST_(void *, rng)) + offsetof(lanerng_head_, field))
#define LANERNG_FIELD_(field) LANERNG_CAST_(lanerng_head_ *, LANERNG_CAST_(void *, rng))->field
#define LANERNG_LOAD_(variable, field)                              \
  do {                                                              \
    if (typed) variable = LANERNG_FIELD_(field);                    \
    else memcpy(&variable, LANERNG_BYTES_(field), sizeof variable); \
  } while (0)
#define LANERNG_STORE_(field, variable)                             \
  do {                                                              \
    if (typed) LANERNG_FIELD_(field) = variable;                    \
    else memcpy(LANERNG_BYTES_(field), &variable, sizeof variable); \
  } while (0)

// Draws `size` bytes of the buffer, of which `used` have been drawn.
LANERNG_ALWAYS_INLINE_ bool lanerng_advance_(bool typed, lanerng_rng *rng, uint32_t used, uint32_t size) {
  used += size;
  LANERNG_STORE_(prefix.used, used);
  return true;
}

LANERNG_ALWAYS_INLINE_ uint64_t lanerng_latest_ticket_(lanerng_rng *rng) {
  uint64_t ticket;
  memcpy(&ticket, LANERNG_BYTES_(latest_ticket), sizeof ticket);
  return ticket;
}

// Forgets the spare normal among floats of `size` bytes.
LANERNG_ALWAYS_INLINE_ void lanerng_drop_spare_(lanerng_rng *rng, size_t size) {
  memset(size == sizeof(double) ? LANERNG_BYTES_(holds_spare_f64) : LANERNG_BYTES_(holds_spare_f32), 0, sizeof(uint16_t));
}

// Skips `count` words of `size` bytes.
LANERNG_ALWAYS_INLINE_ bool lanerng_try_skip_(bool typed, lanerng_rng *rng, uint64_t count, uint32_t size) {
  uint32_t used;
  LANERNG_LOAD_(used, prefix.used);
  if (count > 1024 / size || used + count * size > 1024) return false;
  return lanerng_advance_(typed, rng, used, LANERNG_CAST_(uint32_t, count) * size);
}

#define LANERNG_WORDS_(bits)                                                                                              \
  LANERNG_ALWAYS_INLINE_ uint##bits##_t lanerng_word_u##bits##_(lanerng_rng *rng, size_t position) {                      \
    uint##bits##_t word;                                                                                                  \
    memcpy(&word, LANERNG_FIELD_(prefix.buffer) + position, sizeof word);                                                 \
    return LANERNG_FROM_LE_(bits, word);                                                                                  \
  }                                                                                                                       \
                                                                                                                          \
  /* Reads the next word and its position, and draws nothing. */                                                          \
  LANERNG_ALWAYS_INLINE_ bool lanerng_peek_u##bits##_(bool typed, lanerng_rng *rng, uint##bits##_t *word, uint32_t *at) { \
    uint32_t used;                                                                                                        \
    LANERNG_LOAD_(used, prefix.used);                                                                                     \
    if (LANERNG_RARELY_(used > 1024 - sizeof *word)) return false;                                                        \
    *word = lanerng_word_u##bits##_(rng, used);                                                                           \
    *at = used;                                                                                                           \
    return true;                                                                                                          \
  }                                                                                                                       \
                                                                                                                          \
  LANERNG_ALWAYS_INLINE_ bool lanerng_try_u##bits##_(bool typed, lanerng_rng *rng, uint##bits##_t *out) {                 \
    uint32_t used;                                                                                                        \
    return lanerng_peek_u##bits##_(typed, rng, out, &used) && lanerng_advance_(typed, rng, used, sizeof *out);            \
  }

LANERNG_WORDS_(32)
LANERNG_WORDS_(64)

// The uniform value in [0, 1) of the next word. Both are exact in every floating-point mode.
LANERNG_ALWAYS_INLINE_ bool lanerng_peek_f32_(bool typed, lanerng_rng *rng, float *out, uint32_t *used) {
  uint32_t word;
  if (!lanerng_peek_u32_(typed, rng, &word, used)) return false;
  *out = LANERNG_CAST_(float, LANERNG_CAST_(int32_t, word >> 8)) * (1.0f / 16777216.0f);
  return true;
}

LANERNG_ALWAYS_INLINE_ bool lanerng_peek_f64_(bool typed, lanerng_rng *rng, double *out, uint32_t *used) {
  uint32_t rule, position;
  uint64_t word, top;
  LANERNG_LOAD_(rule, prefix.float_rule);
  LANERNG_LOAD_(position, prefix.used);
  // One test finds both the end of the buffer and another rule.
  if (LANERNG_RARELY_((position | rule << 10) > 1024 - sizeof word)) {
    if (rule != 1 || !lanerng_peek_u64_(typed, rng, &word, used)) return false;
    top = (word & 0xffffffe0u) << 21 | word >> 38;
  } else {
    top = lanerng_word_u64_(rng, position) >> 11;
    *used = position;
  }
  *out = LANERNG_CAST_(double, LANERNG_CAST_(int64_t, top)) * (1.0 / 9007199254740992.0);
  return true;
}

LANERNG_ALWAYS_INLINE_ bool lanerng_try_f32_(bool typed, lanerng_rng *rng, float *out) {
  uint32_t used;
  return lanerng_peek_f32_(typed, rng, out, &used) && lanerng_advance_(typed, rng, used, sizeof *out);
}

LANERNG_ALWAYS_INLINE_ bool lanerng_try_f64_(bool typed, lanerng_rng *rng, double *out) {
  uint32_t used;
  return lanerng_peek_f64_(typed, rng, out, &used) && lanerng_advance_(typed, rng, used, sizeof *out);
}

// The high half of a word times the bound. A low half below the bound might be rejected, which the library decides.
// A bound of 0 wraps, and so goes there too.
#define LANERNG_BELOW_(bits, double_width)                                                                     \
  LANERNG_ALWAYS_INLINE_ bool lanerng_try_below_u##bits##_(bool typed, lanerng_rng *rng, uint##bits##_t bound, \
                                                           uint##bits##_t *out) {                              \
    uint32_t used;                                                                                             \
    uint##bits##_t word;                                                                                       \
    double_width product;                                                                                      \
    if (!lanerng_peek_u##bits##_(typed, rng, &word, &used)) return false;                                      \
    product = LANERNG_CAST_(double_width, word) * bound;                                                       \
    if (LANERNG_RARELY_(LANERNG_CAST_(uint##bits##_t, product) <= bound - 1)) return false;                    \
    *out = LANERNG_CAST_(uint##bits##_t, product >> bits);                                                     \
    return lanerng_advance_(typed, rng, used, sizeof word);                                                    \
  }

LANERNG_BELOW_(32, uint64_t)
#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 lanerng_u128_;
LANERNG_BELOW_(64, lanerng_u128_)
#else
LANERNG_ALWAYS_INLINE_ bool lanerng_try_below_u64_(bool typed, lanerng_rng *rng, uint64_t bound, uint64_t *out) {
  return (void)typed, (void)rng, (void)bound, (void)out, false;
}
#endif

#define LANERNG_BETWEEN_(type, suffix, bits)                                                                                  \
  LANERNG_ALWAYS_INLINE_ bool lanerng_try_between_##suffix##_(bool typed, lanerng_rng *rng, type low, type high, type *out) { \
    const uint##bits##_t first = LANERNG_CAST_(uint##bits##_t, low), last = LANERNG_CAST_(uint##bits##_t, high);              \
    uint##bits##_t offset;                                                                                                    \
    if (LANERNG_RARELY_(low > high) || !lanerng_try_below_u##bits##_(typed, rng, last - first + 1, &offset)) return false;    \
    *out = LANERNG_CAST_(type, first + offset);                                                                               \
    return true;                                                                                                              \
  }

LANERNG_BETWEEN_(uint32_t, u32, 32)
LANERNG_BETWEEN_(uint64_t, u64, 64)
LANERNG_BETWEEN_(int32_t, i32, 32)
LANERNG_BETWEEN_(int64_t, i64, 64)

// Whether the word is below p 2^64, on the bits of p. Its significand at the top of a word is that threshold for p
// in [1/2, 1), and each binade below halves it.
LANERNG_ALWAYS_INLINE_ bool lanerng_try_bernoulli_(bool typed, lanerng_rng *rng, double p, bool *out) {
  const uint64_t one = 0x3ff0000000000000, top_bit = 0x8000000000000000;
  uint64_t bits, halvings, threshold, word;
  memcpy(&bits, &p, sizeof bits);
  halvings = 1022 - (bits >> 52);
  // Before any branch, so that the compiler lifts it out of a loop with one p.
  threshold = (bits << 11 | top_bit) >> halvings % 64;
  if (LANERNG_RARELY_(halvings > 63)) {
    if (bits > one || !lanerng_try_u64_(typed, rng, &word)) return false;
    *out = bits == one;
    return true;
  }
  if (!lanerng_try_u64_(typed, rng, &word)) return false;
  *out = word < threshold;
  return true;
}

#undef LANERNG_FROM_LE_
#undef LANERNG_WORDS_
#undef LANERNG_BELOW_
#undef LANERNG_BETWEEN_

#endif  // LANERNG_INLINE_WORDS_H
