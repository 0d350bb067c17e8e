// The GSL adapter, under real GSL distributions.
#include <gsl/gsl_randist.h>
#include <lanerng_gsl.h>
#include <math.h>

#include "check.h"

LANERNG_GSL_TYPE(philox, "philox4x32-10")

static void mt19937_is_gsls(unsigned long seed) {
  gsl_rng *ours = gsl_rng_alloc(lanerng_gsl_mt19937()), *theirs = gsl_rng_alloc(gsl_rng_mt19937);
  gsl_rng_set(ours, seed);
  gsl_rng_set(theirs, seed);
  for (int turn = 0; turn < 2000; turn++) {
    CHECK(gsl_ran_gaussian_ziggurat(ours, 1) == gsl_ran_gaussian_ziggurat(theirs, 1));
    CHECK(gsl_ran_gamma(ours, 0.7, 2) == gsl_ran_gamma(theirs, 0.7, 2));
    CHECK(gsl_ran_poisson(ours, 40) == gsl_ran_poisson(theirs, 40));
    CHECK(gsl_rng_uniform_int(ours, 1000) == gsl_rng_uniform_int(theirs, 1000));
  }
  gsl_rng_free(ours), gsl_rng_free(theirs);
}

static void works_and_clones(const gsl_rng_type *type, const char *engine) {
  gsl_rng *r = gsl_rng_alloc(type), *clones[8];
  lanerng_rng *direct;
  gsl_rng_set(r, 42);
  OK(lanerng_new(engine, 42, &direct));
  CHECK(gsl_rng_uniform(r) == lanerng_f64(direct) && gsl_rng_get(r) == lanerng_u32(direct));
  // malloc puts the clones at several alignments.
  for (int at = 0; at < 8; at++) clones[at] = gsl_rng_clone(r);
  uint64_t next = lanerng_u64(direct);
  for (int at = 0; at < 8; at++) {
    CHECK(lanerng_u64(lanerng_gsl_handle(clones[at])) == next);
    gsl_rng_free(clones[at]);
  }
  double sum = 0;
  for (int turn = 0; turn < 40000; turn++) sum += gsl_ran_chisq(r, 8);
  CHECK(fabs(sum / 40000 - 8) < 5 * 4 / 200.0);
  gsl_rng_free(r), lanerng_free(direct);
}

// In gsl_other_file.c.
gsl_rng *allocate_elsewhere(int which);

static void copies_between_files(const gsl_rng_type *type, int which) {
  gsl_rng *here = gsl_rng_alloc(type), *elsewhere = allocate_elsewhere(which);
  gsl_rng_set(here, 9);
  gsl_rng_get(here);
  CHECK(gsl_rng_memcpy(elsewhere, here) == GSL_SUCCESS && gsl_rng_get(elsewhere) == gsl_rng_get(here));
  gsl_rng_free(here), gsl_rng_free(elsewhere);
}

LANERNG_GSL_TYPE(misspelt, "philox")

int main(void) {
  copies_between_files(lanerng_gsl_default(), 0);
  copies_between_files(lanerng_gsl_mt19937(), 1);
  copies_between_files(philox(), 2);
  CHECK(strcmp(philox()->name, "lanerng-philox4x32-10") == 0);
  gsl_set_error_handler_off();
  CHECK(!misspelt());
  mt19937_is_gsls(0);
  mt19937_is_gsls(12345);
  works_and_clones(lanerng_gsl_default(), "xoshiro256pp-x8");
  works_and_clones(philox(), "philox4x32-10");
  return 0;
}
