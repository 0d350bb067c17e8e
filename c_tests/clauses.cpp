// What the standard's [rand] allows works after lanerng:: replaces std::.
#include <cmath>
#include <random>
#include <sstream>

#include "throws.hpp"

template <class Real>
static void an_empty_range_gives_its_bound() {
  using uniform = lanerng::uniform_real_distribution<Real>;
  lanerng::mt19937 rng(1), twin(1);
  std::mt19937 standard(1);
  CHECK(uniform(2, 2)(rng) == 2 && uniform(0, 0)(standard) == 0);
  CHECK(uniform()(rng, typename uniform::param_type(-3, -3)) == -3);
  uniform()(twin), uniform()(twin);
  CHECK(rng == twin);
  THROWS(BAD_RANGE, uniform(2, 1));
  THROWS(BAD_RANGE, uniform(INFINITY, INFINITY));
}

// After a reset the variates depend only on the engine's words to come, as they do with the standard's engine.
template <class Distribution>
static void a_reset_forgets_the_spare() {
  lanerng::mt19937 rng(1);
  std::mt19937 standard(1);
  Distribution ours, theirs, restarted;
  for (int draws : {1, 2, 3, 0, 1}) {
    for (int at = 0; at < draws; ++at) CHECK(ours(rng) == theirs(standard));
    ours.reset(), theirs.reset();
    CHECK(ours == Distribution());
  }
  std::stringstream text;
  CHECK(text << ours && text >> restarted);
  lanerng::mt19937 copy = rng;
  const auto expected = theirs(standard);
  CHECK(ours(rng, ours.param()) == expected && restarted(copy) == expected);
}

template <class Ours, class Theirs>
static void check_same_words(Ours ours, Theirs theirs) {
  for (int at = 0; at < 300; ++at) CHECK(ours() == theirs());
}

template <class Ours, class Theirs, class OurBase, class TheirBase>
static void an_adaptor_has_its_base() {
  OurBase our_base(5);
  TheirBase their_base(5);
  our_base.discard(7), their_base.discard(7);
  Ours ours(our_base);
  Theirs theirs(their_base);
  for (int draws : {0, 1, 10, 1, 11, 1, 231, 1, 255, 1, 700}) {
    ours.discard(draws), theirs.discard(draws);
    check_same_words<OurBase, TheirBase>(ours.base(), theirs.base());
  }
  check_same_words(ours, theirs);
}

static void every_name_is_there() {
  lanerng::seed_seq sequence{1, 2};
  check_same_words(lanerng::default_random_engine(sequence), std::default_random_engine(sequence));
  check_same_words(lanerng::independent_bits_engine<lanerng::mt19937, 9, unsigned>(), std::independent_bits_engine<std::mt19937, 9, unsigned>());
  lanerng::mt19937 ours;
  std::mt19937 theirs;
  CHECK((lanerng::generate_canonical<double, 53>(ours) == std::generate_canonical<double, 53>(theirs)));
  lanerng::random_device device;
  CHECK(lanerng::uniform_int_distribution<>(3, 4)(device) / 3 == 1);
}

static void a_negative_binomial_has_a_whole_k() {
  const int k = 3;
  int variable = k;
  const lanerng::negative_binomial_distribution<> whole{variable, 0.5}, fractional(2.5, 0.5);
  static_assert(std::is_same<decltype(whole.k()), int>::value && std::is_same<decltype(whole.param().k()), int>::value, "");
  CHECK(whole.k() == k && fractional.r() == 2.5);
  THROWS(DOES_NOT_FIT, fractional.k());
}

static void tables_follow_the_standard() {
  const double edges[] = {0, 1, 3}, weights[] = {1, 3, 2}, doubled[] = {2, 6, 4};
  CHECK((lanerng::discrete_distribution<>{1, 3} == lanerng::discrete_distribution<>{2, 6}));
  CHECK((lanerng::discrete_distribution<>{1, 3} != lanerng::discrete_distribution<>{3, 1}));
  CHECK(lanerng::piecewise_linear_distribution<>(edges, edges + 3, weights) == lanerng::piecewise_linear_distribution<>(edges, edges + 3, doubled));

  // Half of these doubles are nearer to the upper edge.
  lanerng::pcg64 rng;
  lanerng::piecewise_constant_distribution<float> narrow({1, std::nextafter(1.0f, 2.0f)}, [](double) { return 1.0; });
  for (int at = 0; at < 50; ++at) CHECK(narrow(rng) == 1);

  lanerng::discrete_distribution<> moved{0, 1};
  CHECK(lanerng::discrete_distribution<>(std::move(moved))(rng) == 1 && moved(rng) == 1);
}

struct exhaustible {
  using result_type = std::uint32_t;
  static constexpr result_type(min)() { return 0; }
  static constexpr result_type(max)() { return UINT32_MAX; }
  result_type operator()() { return ++calls < 2 ? 7 : throw std::out_of_range("no more words"); }
  int calls = 0;
};

static void an_engine_may_throw() {
  exhaustible engine;
  try {
    lanerng::gamma_distribution<>(0.5)(engine);
    CHECK(false);
  } catch (const std::out_of_range &) {
    CHECK(engine.calls == 2);
  }
}

#if defined(__cpp_deduction_guides)
#define DEDUCES(name, type, ...) static_assert(std::is_same_v<decltype(lanerng::name(__VA_ARGS__)), lanerng::name<type>>)
extern const float *floats;
DEDUCES(normal_distribution, float, 0.0f, 1.0f);
DEDUCES(negative_binomial_distribution, long, 3L, 0.5);
DEDUCES(piecewise_constant_distribution, double, floats, floats, floats);
DEDUCES(piecewise_linear_distribution, float, 3, 0.0f, 1.0f, static_cast<float (*)(float)>(nullptr));
#endif

#define BOTH(name) lanerng::name, std::name

int main() {
  an_empty_range_gives_its_bound<double>();
  an_empty_range_gives_its_bound<float>();
  a_reset_forgets_the_spare<lanerng::normal_distribution<>>();
  a_reset_forgets_the_spare<lanerng::lognormal_distribution<float>>();
  an_adaptor_has_its_base<BOTH(knuth_b), BOTH(minstd_rand0)>();
  an_adaptor_has_its_base<BOTH(ranlux24), BOTH(ranlux24_base)>();
  an_adaptor_has_its_base<BOTH(ranlux48), BOTH(ranlux48_base)>();
  every_name_is_there();
  a_negative_binomial_has_a_whole_k();
  tables_follow_the_standard();
  an_engine_may_throw();
}
