// The distribution classes meet RandomNumberDistribution, and give the values of the engines' members.
#include <cmath>
#include <functional>
#include <iomanip>
#include <lanerng.hpp>
#include <random>
#include <sstream>

#include "throws.hpp"

struct decimal_comma : std::numpunct<char> {
  char do_decimal_point() const override { return ','; }
  char do_thousands_sep() const override { return '.'; }
  std::string do_grouping() const override { return "\3"; }
};

// Through a stream whose settings would spoil plain numbers.
template <class T>
static T through_text(const T &original) {
  std::stringstream text;
  text.imbue(std::locale(text.getloc(), new decimal_comma));
  text << std::hex << std::setprecision(2) << original;
  T copy;
  CHECK(text >> copy);
  CHECK(text.flags() & std::ios_base::hex);
  return copy;
}

// `member` draws the same distribution from an engine.
template <class Distribution>
static void check_class(Distribution distribution, typename Distribution::result_type (*member)(lanerng::mt19937 &)) {
  static_assert(std::is_same<typename Distribution::param_type::distribution_type, Distribution>::value, "");
  const typename Distribution::param_type parameters = distribution.param();
  Distribution other;
  lanerng::mt19937 ours(1), twin(1);
  for (int at = 0; at < 100; ++at) {
    const auto value = distribution(ours);
    CHECK(value == member(twin) && (distribution.min)() <= value && value <= (distribution.max)());
    CHECK(other(ours, parameters) == member(twin));
  }
  CHECK(other == Distribution() && Distribution(parameters) == distribution);

  // An odd number of draws leaves a spare normal, which the text must keep.
  std::mt19937 standard(2);
  twin.seed(2);
  for (int at = 0; at < 101; ++at) CHECK(distribution(standard) == member(twin));
  Distribution restarted = through_text(distribution);
  CHECK(restarted == distribution);
  for (int at = 0; at < 9; ++at) CHECK(restarted(standard, parameters) == member(twin));
  other.param(parameters), restarted.reset();
  CHECK(other == restarted && !(other != restarted));
}

static void every_class() {
#define CLASS(distribution, member) \
  check_class(distribution, [](lanerng::mt19937 &rng) -> decltype(distribution)::result_type { return rng.member; });
#include "samples.h"
}

static void names_and_defaults_are_the_standard_ones() {
#define SAME_DEFAULT(name, accessor) CHECK(lanerng::name().accessor() == std::name().accessor())
  SAME_DEFAULT(uniform_real_distribution<>, a); SAME_DEFAULT(uniform_real_distribution<>, b);
  SAME_DEFAULT(uniform_int_distribution<>, a); SAME_DEFAULT(uniform_int_distribution<>, b);
  SAME_DEFAULT(normal_distribution<>, mean); SAME_DEFAULT(normal_distribution<>, stddev);
  SAME_DEFAULT(lognormal_distribution<>, m); SAME_DEFAULT(lognormal_distribution<>, s);
  SAME_DEFAULT(exponential_distribution<>, lambda);
  SAME_DEFAULT(gamma_distribution<>, alpha); SAME_DEFAULT(gamma_distribution<>, beta);
  SAME_DEFAULT(chi_squared_distribution<>, n);
  SAME_DEFAULT(weibull_distribution<>, a); SAME_DEFAULT(weibull_distribution<>, b);
  SAME_DEFAULT(student_t_distribution<>, n);
  SAME_DEFAULT(bernoulli_distribution, p);
  SAME_DEFAULT(poisson_distribution<>, mean);
  SAME_DEFAULT(binomial_distribution<>, t); SAME_DEFAULT(binomial_distribution<>, p);
  SAME_DEFAULT(geometric_distribution<>, p);
  SAME_DEFAULT(discrete_distribution<>, probabilities);
  SAME_DEFAULT(cauchy_distribution<>, a); SAME_DEFAULT(cauchy_distribution<>, b);
  SAME_DEFAULT(extreme_value_distribution<>, a); SAME_DEFAULT(extreme_value_distribution<>, b);
  SAME_DEFAULT(fisher_f_distribution<>, m); SAME_DEFAULT(fisher_f_distribution<>, n);
  SAME_DEFAULT(negative_binomial_distribution<>, k); SAME_DEFAULT(negative_binomial_distribution<>, p);
  SAME_DEFAULT(piecewise_constant_distribution<>, intervals); SAME_DEFAULT(piecewise_constant_distribution<>, densities);
  SAME_DEFAULT(piecewise_linear_distribution<>, intervals); SAME_DEFAULT(piecewise_linear_distribution<>, densities);
}

static void other_types_and_engines() {
  lanerng::default_engine rng(1);
  CHECK(lanerng::uniform_int_distribution<short>(-3, -3)(rng) == -3);
  CHECK(lanerng::normal_distribution<long double>(2, 0)(rng) == 2);

  std::mt19937_64 standard(1);
  lanerng::mt19937_64 ours(1);
  lanerng::gamma_distribution<> gamma(2.5);
  for (int at = 0; at < 100; ++at) CHECK(gamma(standard) == ours.gamma(2.5, 1.0));

  // The words of this engine do not fill 32 bits. Each bit of ours must still be fair: 5 standard deviations are 250.
  std::minstd_rand narrow(1);
  auto word = std::bind(lanerng::uniform_int_distribution<std::uint64_t>(), std::ref(narrow));
  int ones[64] = {};
  for (int at = 0; at < 10000; ++at) {
    const std::uint64_t bits = word();
    for (int bit = 0; bit < 64; ++bit) ones[bit] += bits >> bit & 1;
  }
  for (int count : ones) CHECK(std::abs(count - 5000) < 250);
}

static void discrete() {
  check_class(lanerng::discrete_distribution<>{1, 0, 3}, [](lanerng::mt19937 &rng) {
    return static_cast<int>(rng.weighted(lanerng::alias_table(std::vector<double>{1, 0, 3})));
  });
  const auto rising = [](double x) { return x; };
  const std::vector<double> ours = lanerng::discrete_distribution<>(4, 1, 9, rising).probabilities();
  const std::vector<double> standard = std::discrete_distribution<>(4, 1, 9, rising).probabilities();
  for (std::size_t at = 0; at < 4; ++at) CHECK(std::abs(ours.at(at) - standard[at]) < 1e-15);
}

template <class Ours, class Standard>
static void check_same_density(const Ours &ours, const Standard &standard) {
  CHECK(ours.intervals() == standard.intervals() && ours.densities().size() == standard.densities().size());
  for (std::size_t at = 0; at < ours.densities().size(); ++at) CHECK(std::abs(ours.densities()[at] - standard.densities()[at]) < 1e-15);
}

template <class Ours, class Standard>
static void piecewise(double (*member)(lanerng::mt19937 &)) {
  const double edges[] = {-1, 0, 4}, weights[] = {1, 3, 2};
  const auto square = [](double x) { return x * x; };
  check_class(Ours(edges, edges + 3, weights), member);
  check_same_density(Ours(edges, edges + 3, weights), Standard(edges, edges + 3, weights));
  check_same_density(Ours({-1, 0, 4}, square), Standard({-1, 0, 4}, square));
  check_same_density(Ours(4, 1, 9, [](double) { return 1.0; }), Standard(4, 1, 9, [](double) { return 1.0; }));
  check_same_density(Ours(edges, edges + 1, weights), Standard());
}

static void pools() {
  lanerng::default_engine rng(1), twin(1);
  lanerng::pool<lanerng::poisson_distribution<>, 10> counts(lanerng::poisson_distribution<>(4));
  for (int at = 0; at < 25; ++at) CHECK(counts(rng) == int(twin.poisson(4)));
  auto restarted = through_text(counts);
  for (int at = 0; at < 26; ++at) CHECK(restarted(rng) == int(twin.poisson(4)));
  restarted.reset(), twin = rng;
  CHECK(restarted(rng) == int(twin.poisson(4)));

  lanerng::pool<lanerng::gamma_distribution<>> gammas;
  for (int turn = 0; turn < 2; ++turn) {
    rng.seek(1, 0), twin.seek(1, 0);
    CHECK(gammas(rng) == twin.gamma(1, 1));
    rng = twin = lanerng::default_engine(5);
    CHECK((gammas = through_text(gammas))(rng) == twin.gamma(1, 1));
    lanerng::default_engine copy = through_text(rng);
    CHECK(through_text(gammas)(copy) == twin.gamma(1, 1));
  }

  std::mt19937 standard(1);
  lanerng::mt19937 ours(1);
  lanerng::pool<lanerng::normal_distribution<>, 7> normals;
  for (int at = 0; at < 30; ++at) CHECK((normals = through_text(normals))(standard) == ours.normal(0, 1));
  standard.seed(2), ours.seed(2);
  CHECK(normals(standard) == ours.normal(0, 1));
}

template <class T>
static bool refuses(const char *text, T target) {
  std::ostringstream before, after;
  std::istringstream in(text);
  before << target;
  in >> target;
  after << target;
  return in.fail() && before.str() == after.str();
}

static void bad_input_is_refused() {
  THROWS(BAD_STANDARD_DEVIATION, lanerng::normal_distribution<>(0, -1));
  THROWS(BAD_RANGE, lanerng::uniform_int_distribution<>(2, 1));
  THROWS(BAD_WEIGHTS, lanerng::discrete_distribution<>({1, -1}));
  for (const char *text : {"", "1", "1 -2 0 0", "1 2 0", "1 x 0 0", "1 2 5000 64"}) CHECK(refuses(text, lanerng::gamma_distribution<>(3)));
  for (const char *text : {"-1 0.5 0 0", "70000 0.5 0 0"}) CHECK(refuses(text, lanerng::binomial_distribution<short>()));
  for (const char *text : {"0 1 5000 64", "0 1e999 0 0"}) CHECK(refuses(text, lanerng::normal_distribution<>()));
  for (const char *text : {"0 1 -in 1 0 0", "0 1 inf inf 0 0", "0 1 --1 2 0 0"}) CHECK(refuses(text, lanerng::truncated_normal_distribution<>()));
  for (const char *text : {"2 0 1 2 1 1 0 0", "2 1 0 1 1 0 0"}) CHECK(refuses(text, lanerng::piecewise_constant_distribution<>()));
  for (const char *text : {"99999999999999 1 2", "2 0 0 0 0"}) CHECK(refuses(text, lanerng::discrete_distribution<>{1, 2}));
  for (const char *text : {"1 0 0 3 1 1 1", "1 0 0 2 1"}) CHECK(refuses(text, lanerng::pool<lanerng::poisson_distribution<>, 2>()));
}

int main() {
  every_class();
  names_and_defaults_are_the_standard_ones();
  other_types_and_engines();
  discrete();
  piecewise<lanerng::piecewise_constant_distribution<>, std::piecewise_constant_distribution<>>(
      [](lanerng::mt19937 &rng) { return rng.piecewise(lanerng::piecewise_constant_table({-1, 0, 4}, {1, 3})); });
  piecewise<lanerng::piecewise_linear_distribution<>, std::piecewise_linear_distribution<>>(
      [](lanerng::mt19937 &rng) { return rng.piecewise(lanerng::piecewise_linear_table({-1, 0, 4}, {1, 3, 2})); });
  pools();
  bad_input_is_refused();
}
