// The GSL adapter, under real GSL distributions. `gsl write FILE` stores states, which `gsl read FILE` continues.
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

static int gsl_errors;
static void count_gsl_error(const char *reason, const char *file, int line, int code) {
  (void)file, (void)line;
  gsl_errors += code == GSL_EFAILED && strstr(reason, "gsl_rng_fread");
}

// A restart file has more fields after the generator, so the read itself succeeds.
static void a_file_of_another_type_is_an_error(const gsl_rng_type *writer, const gsl_rng_type *reader) {
  static const double fields[2000] = {300};
  gsl_rng *before = gsl_rng_alloc(writer), *after = gsl_rng_alloc(reader);
  FILE *file = tmpfile();
  CHECK(file && gsl_rng_fwrite(file, before) == GSL_SUCCESS && fwrite(fields, sizeof fields, 1, file) == 1);
  gsl_set_error_handler(count_gsl_error);
  for (int use = 0; use < 3; use++) {
    rewind(file);
    gsl_errors = 0;
    CHECK(gsl_rng_fread(file, after) == GSL_SUCCESS);
    if (use == 0) gsl_rng_get(after);
    if (use == 1) gsl_rng_uniform(after);
    if (use == 2) lanerng_gsl_handle(after);
    CHECK(gsl_errors == 1 && isfinite(gsl_ran_gaussian(after, 1)) && gsl_errors == 1);
  }
  gsl_set_error_handler(NULL);
  fclose(file), gsl_rng_free(before), gsl_rng_free(after);
}

// The states of several types after seed 42 and one word: written to `path`, or read from it and continued.
static void exchange_states(const char *path, bool is_writing) {
  FILE *file = fopen(path, is_writing ? "wb" : "rb");
  CHECK(file);
  for (size_t row = 0; row <= lanerng_engine_count() && (is_writing || ungetc(getc(file), file) != EOF); row++) {
    const gsl_rng_type *type = row == 0 ? lanerng_gsl_mt19937() : lanerng_gsl_type_of_engine(lanerng_engine_name(row - 1));
    gsl_rng *unbroken = gsl_rng_alloc(type), *restarted = gsl_rng_alloc(type);
    lanerng_rng *handle = lanerng_gsl_handle(restarted);
    gsl_rng_set(unbroken, 42), gsl_rng_get(unbroken);
    CHECK((is_writing ? gsl_rng_fwrite(file, unbroken) : gsl_rng_fread(file, restarted)) == GSL_SUCCESS);
    for (int at = 0; at < 400 && !is_writing; at++) {
      CHECK(lanerng_normal_f64(handle, 0, 1) == lanerng_normal_f64(lanerng_gsl_handle(unbroken), 0, 1));
      CHECK(gsl_rng_uniform(restarted) == gsl_rng_uniform(unbroken));
    }
    gsl_rng_free(unbroken), gsl_rng_free(restarted);
  }
  CHECK(ftell(file) > 0 && fclose(file) == 0);
}

static void another_layout_is_an_error(const char *path) {
  gsl_rng *rng = gsl_rng_alloc(lanerng_gsl_mt19937());
  FILE *file = fopen(path, "rb");
  gsl_set_error_handler(count_gsl_error);
  CHECK(file && gsl_rng_fread(file, rng) == GSL_SUCCESS);
  gsl_rng_get(rng);
  CHECK(gsl_errors == 1);
  fclose(file), gsl_rng_free(rng);
}

LANERNG_GSL_TYPE(misspelt, "philox")

int main(int count, char **arguments) {
  if (count == 3) return exchange_states(arguments[2], strcmp(arguments[1], "write") == 0), 0;
  another_layout_is_an_error("../tests/fixtures/gsl-states.v1");
  a_file_of_another_type_is_an_error(gsl_rng_mt19937, lanerng_gsl_mt19937());
  a_file_of_another_type_is_an_error(lanerng_gsl_mt19937(), philox());
  gsl_rng *not_ours = gsl_rng_alloc(gsl_rng_taus);
  CHECK(!lanerng_gsl_handle(not_ours));
  gsl_rng_free(not_ours);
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
