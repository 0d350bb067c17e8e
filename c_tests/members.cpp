// The member functions of lanerng.hpp are the C API.
#include <array>
#include <cmath>
#include <lanerng.hpp>

#include "check.h"

template <class Call>
static void assert_refused(lanerng_status cause, Call call) {
  lanerng::default_engine rng(1);
  rng.u32();
  const lanerng::default_engine before = rng;
  try {
    call(rng);
    CHECK(false);
  } catch (const lanerng::error &error) {
    CHECK(error.status() == cause && rng == before);
  }
}
#define THROWS(call, cause) assert_refused(LANERNG_ERROR_##cause, [](lanerng::default_engine &rng) { rng.call; })

static void every_distribution() {
  lanerng::default_engine rng(1), twin(1);
  lanerng_rng *TWIN = twin.handle();
#define OUT values
#define MEMBER(type, single, fill, in_c)                        \
  {                                                             \
    std::vector<type> values(40);                               \
    rng.fill;                                                   \
    for (type value : values) CHECK(value == in_c);             \
    for (int at = 0; at < 300; ++at) CHECK(rng.single == in_c); \
  }
#include "samples.h"
}

static void bad_parameters_throw() {
  THROWS(normal(0, -1), BAD_STANDARD_DEVIATION);
  THROWS(normal<float>(NAN, 1), BAD_MEAN);
  THROWS(uniform(1, 1), BAD_RANGE);
  THROWS(exponential(0), BAD_RATE);
  THROWS(beta(1, -1), BAD_SHAPE);
  THROWS(poisson(-1), BAD_POISSON_MEAN);
  THROWS(binomial(5, 2), BAD_PROBABILITY);
  THROWS(bernoulli(1.5), BAD_PROBABILITY);
  THROWS(below(0), BAD_BOUND);
  THROWS(below(-3L), BAD_BOUND);
  THROWS(between(3, 2), BAD_RANGE);
  THROWS(seed_as("r", 1), SEEDING_LACKS_ENGINE);
  // This variate looks like C's value for an error.
  CHECK(lanerng::default_engine().binomial(UINT64_MAX, 1) == UINT64_MAX);
}

static void fills_streams_and_checkpoints() {
  lanerng::default_engine rng(1);
  lanerng::any_engine twin("xoshiro256pp-x8", 1);
  lanerng_rng *c = twin.handle();
  std::vector<double> doubles(3);
  float floats[3];
  std::array<unsigned long long, 3> words;
  rng.seek(1, 1), rng.skip_streams(1, 2), twin.seek(2, 3);
  CHECK(rng.stream() == 2 && rng.substream() == 3);
  rng.fill(words), rng.fill_normal(1, 2, doubles), rng.fill_gamma(2, 3, floats);
  for (auto word : words) CHECK(word == lanerng_u64(c));
  for (double value : doubles) CHECK(value == lanerng_normal_f64(c, 1, 2));
  for (float value : floats) CHECK(value == lanerng_gamma_f32(c, 2, 3));
  CHECK(rng.normal(0, 1) == lanerng_normal_f64(c, 0, 1) && rng.between(-3, 3) == lanerng_between_i32(c, -3, 3));
  CHECK(rng.below(std::size_t{9}) == lanerng_below_u64(c, 9) && rng.below(9) == int(lanerng_below_u32(c, 9)));
  rng.fill_below(77, words);
  for (auto word : words) CHECK(word == lanerng_below_u64(c, 77));
  CHECK(rng.weighted(lanerng::alias_table(std::vector<double>{0, 1})) == 1);
  const auto saved = rng.save();
  rng.shuffle(doubles);
  CHECK(rng.save() != saved);
  rng.load(saved);
  CHECK(rng.save() == saved);
}

static void other_programs_seeds() {
  lanerng::mt19937 python, imported;
  python.seed_as("python", 42);
  std::uint64_t table[624];
  std::size_t length;
  OK(lanerng_table(python.handle(), table, 624, &length));
  imported.set_table(table, length);
  CHECK(python.f64() == 0.6394267984578837 && imported.f64() == 0.6394267984578837);
  lanerng::pcg64 numpy;
  numpy.seed_as_numpy({42});
  CHECK(numpy.f64() == 0.7739560485559633);  // default_rng(42).random()
}

int main() {
  every_distribution();
  bad_parameters_throw();
  fills_streams_and_checkpoints();
  other_programs_seeds();
}
