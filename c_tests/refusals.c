// A refused single draw of an integer or bool goes to the error handler. With an argument, one goes to the default.
#include <lanerng_element.h>
#include <setjmp.h>

#include "check.h"
#include "handler.h"

#define HANDLED(draw, value, call, cause)                                                          \
  do {                                                                                             \
    refusals = 0;                                                                                  \
    CHECK((draw) == (value) && refusals == 1);                                                     \
    CHECK(strcmp(refused_call, "lanerng_" call) == 0 && refusal_cause == LANERNG_ERROR_##cause); \
  } while (0)

static void each_kind_of_draw_is_handled(lanerng_rng *rng) {
  static lanerng_pool_i32 pool;
  static const lanerng_prepared_u64 unprepared;
  lanerng_prepared_u8 coin;
  lanerng_source incomplete = {NULL, NULL, NULL, 0, {0}};
  OK(lanerng_prepare_bernoulli(0.5, &coin));
  HANDLED(lanerng_bernoulli(rng, 1.65), false, "bernoulli", BAD_PROBABILITY);
  HANDLED(lanerng_inline_bernoulli(rng, NAN), false, "bernoulli", BAD_PROBABILITY);
  HANDLED(lanerng_inline_below_u32(rng, 0), 0, "below_u32", BAD_BOUND);
  HANDLED(lanerng_below_u64(rng, 0), 0, "below_u64", BAD_BOUND);
  HANDLED(lanerng_inline_between_i32(rng, 6, 1), 6, "between_i32", BAD_RANGE);
  HANDLED(lanerng_poisson_u64(rng, -1e-17), UINT64_MAX, "poisson_u64", BAD_POISSON_MEAN);
  HANDLED(lanerng_binomial_u64(rng, 10, 1.5), UINT64_MAX, "binomial_u64", BAD_PROBABILITY);
  HANDLED(lanerng_geometric_u64(rng, 0), UINT64_MAX, "geometric_u64", BAD_GEOMETRIC_PROBABILITY);
  HANDLED(lanerng_negative_binomial_u64(rng, 0, 0.5), UINT64_MAX, "negative_binomial_u64", BAD_SUCCESSES);
  HANDLED(lanerng_hypergeometric_u64(rng, 1, 1, 3), UINT64_MAX, "hypergeometric_u64", SAMPLE_TOO_LARGE);
  HANDLED(lanerng_weighted(rng, NULL, 0), SIZE_MAX, "weighted", BAD_WEIGHTS);
  HANDLED(lanerng_draw_u64(rng, &unprepared), UINT64_MAX, "draw_u64", NOT_PREPARED);
  HANDLED(lanerng_draw_u8(NULL, &coin), UINT8_MAX, "draw_u8", NULL_POINTER);
  HANDLED(lanerng_draw_from_u8(&incomplete, &coin), UINT8_MAX, "draw_from_u8", NULL_POINTER);
  HANDLED(lanerng_pool_next_i32(rng, &pool), INT32_MAX, "pool_next_i32", NOT_PREPARED);
  HANDLED(lanerng_poisson_u64(NULL, 1), UINT64_MAX, "poisson_u64", NULL_POINTER);
  HANDLED(lanerng_u32(NULL), 0, "u32", NULL_POINTER);
  HANDLED(lanerng_u64(NULL), 0, "u64", NULL_POINTER);
  HANDLED(lanerng_native(NULL), 0, "native", NULL_POINTER);
  HANDLED(lanerng_xoshiro128pp_next(NULL), 0, "xoshiro128pp_next", NULL_POINTER);
  HANDLED(lanerng_xoshiro256pp_next(&(lanerng_xoshiro256pp_state){{0}}), 0, "xoshiro256pp_next", FORBIDDEN_STATE);
  HANDLED(lanerng_checked_below_u32(rng, 0, NULL), 0, "below_u32", BAD_BOUND);
}

static void other_results_say_it_themselves(lanerng_rng *rng) {
  lanerng_status refusal = LANERNG_OK;
  uint64_t count;
  refusals = 0;
  CHECK(isnan(lanerng_gamma_f64(rng, -1, 1)) && isnan(lanerng_f32(NULL)));
  REFUSED(lanerng_fill_poisson_u64(rng, -1, &count, 1), BAD_POISSON_MEAN);
  CHECK(lanerng_checked_poisson_u64(rng, -1, &refusal) == UINT64_MAX);
  REFUSED(refusal, BAD_POISSON_MEAN);
  CHECK(refusals == 0);
}

static jmp_buf recovery;
static void jump_out(const char *call, lanerng_status status) { (void)call, longjmp(recovery, status); }

static void a_handler_may_jump_out(lanerng_rng *rng) {
  CHECK(lanerng_set_error_handler(jump_out) == note_refusal);
  if (setjmp(recovery) == 0) {
    lanerng_poisson_u64(rng, -1);
    CHECK(false);
  }
  CHECK(lanerng_set_error_handler(NULL) == jump_out);
}

int main(int count, char **arguments) {
  lanerng_rng *rng, *before;
  OK(lanerng_new("pcg64", 1, &rng));
  if (count > 1) {
    lanerng_element element = lanerng_element_new(lanerng_inline_key_new(1), 0);
    printf("printed before");
    return strcmp(arguments[1], "element") == 0 ? lanerng_element_between_i32(&element, 0, -1) : lanerng_bernoulli(rng, 2);
  }
  lanerng_u32(rng);
  OK(lanerng_clone(rng, &before));
  CHECK(lanerng_set_error_handler(note_refusal) == NULL);
  each_kind_of_draw_is_handled(rng);
  other_results_say_it_themselves(rng);
  a_handler_may_jump_out(rng);
  CHECK(lanerng_draws_alike(rng, before));
  // This variate is the value for an error too, and the default handler is back.
  CHECK(lanerng_binomial_u64(rng, UINT64_MAX, 1) == UINT64_MAX);
  lanerng_free(rng), lanerng_free(before);
  return 0;
}
