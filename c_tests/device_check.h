// What the tests of devices share: rounds of cases for element_kernel.cl, and the comparison with the host.
#ifndef DEVICE_CHECK_H
#define DEVICE_CHECK_H

#include "library_draws.h"
// After that, which says what a refused draw does.
#include "block_draws.h"

static test_case cases[case_count];
static results expected[case_count], found[case_count];
static lanerng_uint64 found_blocks[case_count];

// Each round has `case_count` ids, under a key of its own.
static uint64_t rounds = 1, first_seed = test_seed;

// The arguments are the least number of ids, and the number of this process among those that share the work.
static void read_arguments(int argc, char **argv) {
  if (argc > 1) rounds = (strtoull(argv[1], NULL, 10) + case_count - 1) / case_count;
  if (argc > 2) first_seed += strtoull(argv[2], NULL, 10) << 32;
  CHECK(rounds > 0);
}

// Fills `cases` and `expected`, and returns the kernel's key.
static lanerng_key start_round(uint64_t round) {
  make_cases(first_seed + round, cases);
  draw_with_library(first_seed + round, cases, expected);
  return lanerng_key_new(first_seed + round);
}

static void check_what_was_found(bool with_doubles) {
  CHECK(same_results(expected, found, with_doubles, true));
  for (int at = 0; at < case_count; at++) CHECK(found_blocks[at] == digest_of_blocks(cases[at].id, cases[at].given.wide[0]));
}

#endif
