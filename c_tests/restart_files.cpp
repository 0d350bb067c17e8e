// >> reads what the standard library's << wrote, and what ours did, and leaves the fields that follow alone.
#include <cmath>
#include <lanerng.hpp>
#include <random>
#include <sstream>

#include "check.h"

// Some of these could pass for the position of a table, or for our spare normals.
static const char *const following[] = {"", " 250 7", "\n0\n0\n", " 0 17", " 0 0.5", "\r\n5000 64 3 9"};

template <class Written, class Read>
static Read through_text(const Written &written, Read read, const std::string &after) {
  std::stringstream text;
  text << written << after;
  CHECK(text >> read);
  text.clear();
  CHECK(std::string(std::istreambuf_iterator<char>(text), {}) == after);
  return read;
}

template <class Ours, class Theirs>
static void reads_an_engine() {
  Theirs theirs(5);
  for (const char *after : following) {
    Ours ours = through_text(theirs, Ours(), after);
    for (int at = 0; at < 311; ++at) CHECK(ours() == theirs());
  }
}

template <class Ours, class Theirs>
static void reads_a_distribution(const Ours &ours, Theirs theirs) {
  std::mt19937 engine;
  for (const char *after : following) {
    CHECK(through_text(theirs, Ours(), after) == ours && through_text(ours, Ours(), after) == ours);
    // Every other text then has a saved normal, if the distribution keeps one.
    theirs(engine);
  }
}

#define BOTH(name) lanerng::name, std::name
#define READS(name, ...) reads_a_distribution(lanerng::name(__VA_ARGS__), std::name(__VA_ARGS__))

static void reads_each_class() {
  const double edges[] = {-1, 0, 2}, weights[] = {1, 3, 1};
  READS(uniform_real_distribution<>, -1, 1e20);
  READS(uniform_real_distribution<float>, 0.1f, 2);
  READS(uniform_int_distribution<>, -1, 6);
  READS(uniform_int_distribution<unsigned long long>, 0, UINT64_MAX);
  READS(bernoulli_distribution, 0.1);
  READS(binomial_distribution<short>, 100, 0.3);
  READS(negative_binomial_distribution<>, 3, 0.3);
  READS(geometric_distribution<>, 1e-5);
  READS(poisson_distribution<>, 40);
  READS(exponential_distribution<>, 2);
  READS(gamma_distribution<>, 2.5, 1);
  READS(weibull_distribution<>, 2, 3);
  READS(extreme_value_distribution<>, 2, 3);
  READS(normal_distribution<>, 1, 2);
  READS(normal_distribution<long double>, 1, 2);
  READS(lognormal_distribution<float>, 1, 2);
  READS(chi_squared_distribution<>, 3);
  READS(cauchy_distribution<>, 1, 2);
  READS(fisher_f_distribution<>, 4, 5);
  READS(student_t_distribution<>, 4);
  READS(discrete_distribution<>, weights, weights + 2);
  READS(discrete_distribution<>, weights, weights);
  READS(piecewise_constant_distribution<>, edges, edges + 3, weights);
  READS(piecewise_linear_distribution<>, edges, edges + 3, weights);
}

static void reads_wide_text() {
  std::wstringstream text;
  lanerng::normal_distribution<> normal;
  int step;
  text << std::normal_distribution<>(1, 0.25) << L" 0 0";
  CHECK(text >> normal >> step >> step && normal == lanerng::normal_distribution<>(1, 0.25) && text.eof());
}

template <class T>
static T from(const char *stored) {
  T read;
  std::istringstream text(stored);
  CHECK(text >> read && text.eof());
  return read;
}

// As users have stored them.
static void reads_our_stored_text() {
  CHECK(from<lanerng::uniform_int_distribution<>>("1 6 0 0") == lanerng::uniform_int_distribution<>(1, 6));
  CHECK(from<lanerng::gamma_distribution<>>("1.0000000000000001e-05 1e+20 0 0") == lanerng::gamma_distribution<>(1e-5, 1e20));
  lanerng::pcg64 rng(1), twin(1);
  auto counts = from<lanerng::pool<lanerng::poisson_distribution<>, 4>>("4 0 0 2 70 80");
  CHECK(counts(rng) == 70 && counts(rng) == 80 && counts(rng) == static_cast<int>(twin.poisson(4)));
}

static void reads_subnormals() {
  const double least = std::numeric_limits<double>::denorm_min();
  const lanerng::discrete_distribution<> weights{1, least, 1e-310};
  CHECK(through_text(weights, lanerng::discrete_distribution<>(), " 1").probabilities() == weights.probabilities());
  const lanerng::uniform_real_distribution<float> range(-1e-40f, 1e-45f);
  CHECK(through_text(range, lanerng::uniform_real_distribution<float>(), "") == range);
}

int main() {
  reads_an_engine<BOTH(mt19937)>();
  reads_an_engine<BOTH(mt19937_64)>();
  reads_an_engine<BOTH(minstd_rand0)>();
  reads_an_engine<BOTH(minstd_rand)>();
  reads_an_engine<BOTH(knuth_b)>();
  reads_an_engine<BOTH(ranlux24)>();
  reads_an_engine<BOTH(ranlux48)>();
  reads_each_class();
  reads_wide_text();
  reads_our_stored_text();
  reads_subnormals();
}
