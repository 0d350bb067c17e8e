// What the tests of devices share: rounds of cases for element_kernel.cl, and the comparison with the host.
#ifndef DEVICE_CHECK_H
#define DEVICE_CHECK_H

#include "library_draws.h"
// After that, which says what a refused draw does.
#include "block_draws.h"

static test_case cases[case_count];
static results expected[case_count], found[case_count];
static lanerng_uint64 found_blocks[case_count];

// The program's argument is the least number of ids. Each round has `case_count` of them, under a key of its own.
static uint64_t rounds_asked_for(int argc, char **argv) {
  const uint64_t ids = argc > 1 ? strtoull(argv[1], NULL, 10) : 1;
  CHECK(ids > 0);
  return (ids - 1) / case_count + 1;
}

// Fills `cases` and `expected`, and returns the kernel's key.
static lanerng_key start_round(uint64_t round) {
  make_cases(test_seed + round, cases);
  draw_with_library(test_seed + round, cases, expected);
  return lanerng_key_new(test_seed + round);
}

static void check_what_was_found(bool with_doubles) {
  CHECK(same_results(expected, found, with_doubles, true));
  for (int at = 0; at < case_count; at++) CHECK(found_blocks[at] == digest_of_blocks(cases[at].id, cases[at].given.wide[0]));
}

#endif
