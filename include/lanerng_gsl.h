// lanerng's engines as GSL generator types. Header only.
//
//   gsl_rng *r = gsl_rng_alloc(lanerng_gsl_default());
//   gsl_rng_set(r, 42);
//   double x = gsl_ran_gaussian(r, 1.0);
//
// gsl_rng_clone and gsl_rng_memcpy work between generators whose type came from the same source file.
// To store a generator use lanerng_save on lanerng_gsl_handle(r): what gsl_rng_fwrite stores is valid
// only for this version of the library on this CPU.
#ifndef LANERNG_GSL_H
#define LANERNG_GSL_H

#include <gsl/gsl_errno.h>
#include <gsl/gsl_rng.h>

#include "lanerng.h"

// GSL aligns a state only as malloc does and copies it byte by byte, so the generator's offset in the
// state is recorded, and corrected after a copy.
typedef struct lanerng_gsl_state_ {
  size_t offset;
  size_t size;
} lanerng_gsl_state_;

static inline lanerng_rng *lanerng_gsl_aligned_(void *memory) {
  lanerng_gsl_state_ *state = (lanerng_gsl_state_ *)memory;
  unsigned char *base = (unsigned char *)(state + 1);
  size_t offset = (0 - (uintptr_t)base) % LANERNG_STATE_ALIGN;
  if (offset != state->offset) {
    memmove(base + offset, base + state->offset, state->size);
    state->offset = offset;
  }
  return (lanerng_rng *)(void *)(base + offset);
}

static inline void lanerng_gsl_set_(void *memory, const char *engine, size_t capacity, uint64_t seed) {
  lanerng_gsl_state_ *state = (lanerng_gsl_state_ *)memory;
  lanerng_rng *rng;
  lanerng_status status;
  state->offset = state->size = 0;
  status = lanerng_init(engine, seed, lanerng_gsl_aligned_(state), capacity, &rng);
  if (status != LANERNG_OK) GSL_ERROR_VOID(lanerng_strerror(status), GSL_EINVAL);
  state->size = lanerng_state_size(engine);
}

static inline unsigned long lanerng_gsl_get_(void *state) {
  return lanerng_inline_u32(lanerng_gsl_aligned_(state));
}

static inline double lanerng_gsl_get_double_(void *state) {
  return lanerng_inline_f64(lanerng_gsl_aligned_(state));
}

static inline double lanerng_gsl_get_32_bits_(void *state) {
  return (double)lanerng_gsl_get_(state) / 4294967296.0;
}

#define LANERNG_GSL_TYPE_(function, engine, capacity, seed_expression, get_double)                     \
  static inline void function##_set_(void *state, unsigned long seed) {                                \
    lanerng_gsl_set_(state, engine, capacity, seed_expression);                                        \
  }                                                                                                    \
  static inline const gsl_rng_type *function(void) {                                                   \
    static const gsl_rng_type type = {"lanerng-" engine, 0xffffffffUL,     0,                          \
                                      sizeof(lanerng_gsl_state_) + LANERNG_STATE_ALIGN + (capacity),   \
                                      function##_set_,   lanerng_gsl_get_, get_double};                \
    return &type;                                                                                      \
  }

// Defines `const gsl_rng_type *function(void)` for any engine, named by a string literal. gsl_rng_get
// is lanerng_u32, and gsl_rng_uniform is lanerng_f64.
#define LANERNG_GSL_TYPE(function, engine) \
  LANERNG_GSL_TYPE_(function, engine, LANERNG_STATE_SIZE_MAX, seed, lanerng_gsl_get_double_)

LANERNG_GSL_TYPE_(lanerng_gsl_default, "xoshiro256pp-x8", 2304, seed, lanerng_gsl_get_double_)

// The values of gsl_rng_mt19937, with GSL's seeding and its 32-bit doubles.
LANERNG_GSL_TYPE_(lanerng_gsl_mt19937, "mt19937", LANERNG_STATE_SIZE_MAX, seed ? seed & 0xffffffffUL : 4357,
                  lanerng_gsl_get_32_bits_)

// The generator inside a gsl_rng of one of these types, for fills, streams and checkpoints. Ask again
// after gsl_rng_memcpy into `r`.
static inline lanerng_rng *lanerng_gsl_handle(const gsl_rng *r) { return lanerng_gsl_aligned_(r->state); }

#endif  // LANERNG_GSL_H
