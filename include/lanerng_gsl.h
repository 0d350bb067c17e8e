// lanerng's engines as GSL generator types.
//
//   gsl_rng *r = gsl_rng_alloc(lanerng_gsl_default());
//   gsl_rng_set(r, 42);
//   double x = gsl_ran_gaussian(r, 1.0);
//
// gsl_rng_clone and gsl_rng_memcpy work as usual: an engine has one type in the whole program.
// What gsl_rng_fwrite stores resumes on every CPU with the same word size and byte order. After a
// gsl_rng_fread of what another type wrote, the next use of the generator calls GSL's error handler.
#ifndef LANERNG_GSL_H
#define LANERNG_GSL_H

#include <gsl/gsl_errno.h>
#include <gsl/gsl_rng.h>

#include "lanerng.h"

static inline const gsl_rng_type *lanerng_gsl_type_(const void *type) {
  if (!type) GSL_ERROR_NULL(lanerng_strerror(LANERNG_ERROR_UNKNOWN_ENGINE), GSL_EINVAL);
  lanerng_gsl_report_to(gsl_error);
  return (const gsl_rng_type *)type;
}

// Defines `const gsl_rng_type *function(void)` for any engine, named by a string literal. gsl_rng_get
// is lanerng_u32, and gsl_rng_uniform is lanerng_f64.
#define LANERNG_GSL_TYPE(function, engine) \
  static inline const gsl_rng_type *function(void) { return lanerng_gsl_type_(lanerng_gsl_type_of_engine(engine)); }

LANERNG_GSL_TYPE(lanerng_gsl_default, "xoshiro256pp-x8")

// The values of gsl_rng_mt19937, with GSL's seeding and its 32-bit doubles.
static inline const gsl_rng_type *lanerng_gsl_mt19937(void) { return lanerng_gsl_type_(lanerng_gsl_type_like_mt19937()); }

// The generator inside a gsl_rng, for fills, streams and checkpoints; null if `r` has none of these types.
static inline lanerng_rng *lanerng_gsl_handle(const gsl_rng *r) { return lanerng_gsl_generator(r->type, r->state); }

#endif  // LANERNG_GSL_H
