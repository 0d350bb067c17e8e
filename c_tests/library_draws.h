// Cases for element_draws.h, and what the library's own generators draw for each.
#ifndef LIBRARY_DRAWS_H
#define LIBRARY_DRAWS_H

#include <lanerng.h>

// A device cannot reach the host's variables, so there a refusal only goes on.
#if defined(__CUDACC__) || defined(__HIP__)
#define LANERNG_ELEMENT_ERROR(call, cause) (void)0
#else
static unsigned element_refusals;
#define LANERNG_ELEMENT_ERROR(call, cause) element_refusals++
#endif

#include "check.h"
#include "element_draws.h"
#include "fresh_element.h"
#include "handler.h"

enum { case_count = 20000, test_seed = 2026 };

// Zeros, subnormals, both sides of "ordinary", the largest, infinities and NaNs.
static const uint64_t odd_doubles[] = {0, 1, 0x0010000000000000, 0x3360000000000000, 0x3370000000000000,
    0x3ff0000000000000, 0x4c70000000000000, 0x7f90000000000000, 0x7fefffffffffffff, 0x7ff0000000000000, 0x7ff0000000000001};
static const uint32_t odd_floats[] = {0, 1, 0x00800000, 0x2b000000, 0x2b800000,
    0x3f800000, 0x53800000, 0x7c800000, 0x7f7fffff, 0x7f800000, 0x7f800001};
static const uint64_t odd_integers[] = {0, 1, 1000, 0x8000000080000001, 0x8000000080000000, 0x7fffffff7fffffff, UINT64_MAX};

// Every other case has such parameters.
static void make_cases(uint64_t seed, test_case *cases) {
  static lanerng_mrg31k3p streams[case_count];
  lanerng_rng *rng;
  uint64_t origin[6];
  size_t words;
  OK(lanerng_new("mrg31k3p", seed, &rng));
  OK(lanerng_origin(rng, origin, 6, &words));
  CHECK(lanerng_mrg31k3p_make_streams(origin, streams, case_count));
  for (uint32_t at = 0; at < case_count; at++) {
    parameters *given = &cases[at].given;
    cases[at].id = lanerng_u64(rng) >> at % 64;
    cases[at].stream = streams[at];
    for (int which = 0; which < 2; which++) {
      const uint32_t odd = lanerng_below_u32(rng, 11), sign = lanerng_below_u32(rng, 3) / 2;
      const double usual = lanerng_uniform_f64(rng, -5 + 4 * which, 5);
      given->doubles[which] = at % 2 ? odd_doubles[odd] | LANERNG_WIDE_(sign) << 63 : lanerng_to_bits_f64_(usual);
      given->floats[which] = at % 2 ? lanerng_from_bits_f32_(odd_floats[odd] | sign << 31) : LANERNG_AS_(float, usual);
      given->wide[which] = at % 2 ? odd_integers[odd % 7] : lanerng_u64(rng);
      given->narrow[which] = LANERNG_LOW_(given->wide[which]);
    }
  }
  lanerng_free(rng);
}

static void draw_with_library(uint64_t seed, const test_case *cases, results *all) {
  lanerng_rng *philox, *mrg, *rng;
  lanerng_set_error_handler(note_refusal);
  OK(lanerng_new("philox4x32-10", 0, &philox));
  OK(lanerng_new("mrg31k3p", seed, &mrg));
#define RAW(name) lanerng_##name(rng)
#define ONE(name, a) lanerng_##name(rng, a)
#define TWO(name, a, b) lanerng_##name(rng, a, b)
#define NEXT_STREAM OK(lanerng_seek(rng, at + 1, 0))
  for (uint32_t at = 0; at < case_count; at++) {
    const parameters *given = &cases[at].given;
    const uint64_t id = cases[at].id;
    results *out = &all[at];
    rng = fresh_element(philox, lanerng_key_child(lanerng_key_new(seed), lanerng_pair_id(1000, LANERNG_LOW_(id))), id);
    ELEMENT_DRAWS
    rng = mrg;
    OK(lanerng_seek(rng, at, 0));
    STREAM_DRAWS
  }
#undef RAW
#undef ONE
#undef TWO
#undef NEXT_STREAM
  lanerng_free(philox);
  lanerng_free(mrg);
}

// The same bits, or two NaNs.
static bool same_bits(uint64_t left, uint64_t right, uint64_t infinity) {
  const uint64_t magnitude = infinity | (infinity - 1);
  return left == right || ((left & magnitude) > infinity && (right & magnitude) > infinity);
}

// Prints the first difference. `callers_sum` is whether the sum that the caller made counts too.
static bool same_results(const results *expected, const results *found, bool with_doubles, bool callers_sum) {
  for (int at = 0; at < case_count; at++) {
    for (int draw = 0; draw < 17; draw++) {
      const results *a = &expected[at], *b = &found[at];
      const char *kind = NULL;
      if (a->integers[draw] != b->integers[draw]) kind = "integer";
      if (draw < 8 && with_doubles && !same_bits(a->doubles[draw], b->doubles[draw], 0x7ff0000000000000)) kind = "double";
      if (draw < 8 && (callers_sum || draw != 6) &&
          !same_bits(lanerng_to_bits_f32_(a->floats[draw]), lanerng_to_bits_f32_(b->floats[draw]), 0x7f800000)) {
        kind = "float";
      }
      if (kind) {
        fprintf(stderr, "case %d differs in %s %d\n", at, kind, draw);
        return false;
      }
    }
  }
  return true;
}

#endif
