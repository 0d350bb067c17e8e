// lanerng_element.h and lanerng_mrg31k3p.h give the library's bits, under any flags and in any floating-point mode.
#include "library_draws.h"
#include "modes.h"

static test_case cases[case_count];
static results expected[case_count], found[case_count];

__attribute__((noinline)) static void draw_with_headers(void) {
  for (int at = 0; at < case_count; at++) {
    draw_element(lanerng_inline_key_new(test_seed), cases[at].id, &cases[at].given, &found[at]);
    draw_stream(cases[at].stream, &cases[at].given, &found[at]);
  }
}

static void in_every_mode(void) {
  const unsigned usual_modes = control();
  for (size_t rounding = 0; rounding < COUNT(roundings); rounding++) {
    for (int harsh = 0; harsh < 2; harsh++) {
      memset(found, 0, sizeof found);
      element_refusals = 0;
      feclearexcept(FE_ALL_EXCEPT);
      fesetround(roundings[rounding]);
      if (harsh) flush(), trap();
      const unsigned modes = control();
      draw_with_headers();
      const bool is_undisturbed = control() == modes && fegetround() == roundings[rounding] && !fetestexcept(EXCEPTIONS);
      fesetround(FE_TONEAREST);
      set_control(usual_modes);
      CHECK(is_undisturbed && element_refusals == refusals && refusals > 0);
      CHECK(same_results(expected, found, true, rounding == 0));
    }
  }
}

// The first words of TestU01's MRG31k3p from this state.
static void the_default_stream_is_lecuyers(void) {
  const uint32_t published[] = {0x5e1f1c97, 0x4e9e5972, 0x0e1709b4, 0x530b0832};
  const uint64_t too_large[6] = {1, 1, 1, 2147462579, 1, 1}, zeros[6] = {0, 0, 0, 1, 1, 1};
  lanerng_mrg31k3p stream;
  CHECK(lanerng_mrg31k3p_make_streams(NULL, &stream, 1));
  CHECK(!lanerng_mrg31k3p_make_streams(too_large, &stream, 1) && !lanerng_mrg31k3p_make_streams(zeros, &stream, 1));
  for (size_t at = 0; at < COUNT(published); at++) CHECK(lanerng_mrg31k3p_native(&stream) == published[at]);
}

int main(void) {
  (void)doubles, (void)floats;
  make_cases(test_seed, cases);
  draw_with_library(test_seed, cases, expected);
  in_every_mode();
  the_default_stream_is_lecuyers();
  return 0;
}
