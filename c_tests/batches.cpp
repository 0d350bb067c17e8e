// Draws for many elements in C++: the members give the values of the rule, and refuse what does not fit.
#include <lanerng_element.h>

#include <array>
#include <lanerng.hpp>
#include <string>
#include <vector>

#include "fresh_element.h"
#include "throws.hpp"

static const lanerng::key key = lanerng::key(2026).child(7);
static const std::vector<int> tags = {5, 900, 3, 77, 12, 8, 41, 6, 1000000, 2};
static lanerng::philox4x32 philox;

static void members_follow_the_rule() {
  const lanerng::batch batch = key.ids(std::vector<int>(tags)).width(2).threads(2);
  lanerng_rng *TWIN = philox.handle();
#define KEYED_MEMBER(type, member, single)                                                 \
  {                                                                                        \
    type OUT[20];                                                                          \
    batch.member;                                                                          \
    for (std::size_t at = 0; at < 20; at++) {                                              \
      if (at % 2 == 0) fresh_element(TWIN, key, static_cast<std::uint64_t>(tags[at / 2])); \
      CHECK(OUT[at] == single);                                                            \
    }                                                                                      \
  }
  const std::vector<lanerng_alias_entry> table = lanerng::alias_table(std::vector<double>{1, 2, 4});
  KEYED_MEMBER(std::size_t, weighted(table, OUT), lanerng_weighted(TWIN, table.data(), table.size()))
  KEYED_MEMBER(std::uint32_t, fill(OUT), lanerng_u32(TWIN))
  KEYED_MEMBER(unsigned long long, fill(OUT), lanerng_u64(TWIN))
  KEYED_MEMBER(float, fill(OUT), lanerng_f32(TWIN))
  KEYED_MEMBER(double, fill(OUT), lanerng_f64(TWIN))
#include "samples.h"
}

static void parameters_come_in_every_form() {
  struct particle {
    float mass, sigma;
  };
  const particle particles[3] = {{1, 0.5f}, {1, 2}, {1, 4}};
  const std::array<float, 3> means = {{-1, 0, 1}};
  std::vector<float> kicks(3);
  key.range(40, 3).normal(means, lanerng::strided(&particles[0].sigma, 2), lanerng::view(kicks.data(), 3));
  for (std::size_t at = 0; at < 3; at++) {
    lanerng_element element = lanerng_element_new(key, 40 + at);
    CHECK(kicks[at] == lanerng_element_normal_f32(&element, means[at], particles[at].sigma));
  }
  CHECK(key == lanerng_inline_key_child(lanerng_inline_key_new(2026), 7) && key != key.child(0));
  CHECK(lanerng::pair_id(9, 2) == lanerng_inline_pair_id(2, 9));
}

static void mistakes_throw() {
  std::vector<double> sds(10, 1.0), out(10);
  REFUSED(status_of([&] { key.range(0, 9).normal(0, 1, out); }), WRONG_LENGTH);
  REFUSED(status_of([&] { key.range(0, 5).width(2).normal(0, sds, out); }), WRONG_LENGTH);
  REFUSED(status_of([&] { key.range(0, 10).width(0); }), BAD_WIDTH);
  REFUSED(status_of([&] { key.range(0, 10).width(SIZE_MAX); }), BAD_WIDTH);
  REFUSED(status_of([&] { key.range(UINT64_MAX, 10).fill(out); }), IDS_WRAP);
  REFUSED(status_of([&] { key.range(0, 10).normal(out, 1, out); }), OVERLAP);
  sds[7] = -1;
  try {
    key.ids(tags).normal(0, sds, out);
    CHECK(false);
  } catch (const lanerng::element_error &error) {
    CHECK(error.element() == 7 && error.status() == LANERNG_ERROR_BAD_STANDARD_DEVIATION);
    CHECK(std::string(error.what()).find("element 7: the standard deviation") == 0);
  }
  CHECK(out == std::vector<double>(10));
}

static void streams_take_a_parameter_for_each_element() {
  lanerng::philox4x32 rng(7), twin(7);
  lanerng_rng *TWIN = twin.handle();
#define IN_TURN_MEMBER(type, member, single)       \
  {                                                \
    type OUT[20];                                  \
    rng.member;                                    \
    for (type value : OUT) CHECK(value == single); \
  }
#include "samples.h"
  std::vector<double> sds(100), out(100);
  for (std::size_t at = 0; at < 100; at++) sds[at] = static_cast<double>(at);
  rng.each_normal(1, sds, out);
  for (std::size_t at = 0; at < 100; at++) CHECK(out[at] == twin.normal(1.0, sds[at]));

  THROWS(WRONG_LENGTH, rng.each_normal(0, sds, lanerng::view(out.data(), 99)));
  THROWS(OVERLAP, rng.each_normal(0, sds, sds));
  std::uint64_t counts[3];
  THROWS(NEGATIVE, rng.each_binomial(-1, 0.5, counts));
  sds[70] = -1;
  try {
    rng.each_normal(0, sds, out);
    CHECK(false);
  } catch (const lanerng::element_error &error) {
    CHECK(error.element() == 70 && error.status() == LANERNG_ERROR_BAD_STANDARD_DEVIATION);
  }
  CHECK(rng == twin);
}

int main() {
  streams_take_a_parameter_for_each_element();
  members_follow_the_rule();
  parameters_come_in_every_form();
  mistakes_throw();
}
