// The peers for the calls of calls.hpp and their like, named "LIBRARY WORK". Both run on an inlined xoshiro256++.
#include <Random123/philox.h>

#include <algorithm>
#include <sstream>

#include "calls.hpp"
#include "randoms.hpp"

using std::size_t, std::uint32_t, std::uint64_t;

// A distribution that is made once.
template <class T, class Distribution>
static Case prepared_once(size_t n, Distribution distribution) {
  return drawing<T>(n, std::pair(Xoshiro(), distribution), [](auto &state) { return state.second(state.first); });
}

// The standard has no beta, so its users divide two gammas.
struct BetaFromGammas {
  std::gamma_distribution<double> a, b;
  double operator()(Xoshiro &words) {
    const double x = a(words);
    return x / (x + b(words));
  }
};

#define PREPARED(text, T, type, ...)                                                                      \
  if (work == text) return library == "boost" ? prepared_once<T>(n, boost::random::type(__VA_ARGS__)) \
                                              : prepared_once<T>(n, std::type(__VA_ARGS__))

template <class Engine32, class Engine64>
static Case engine_call(const std::string &work, size_t n) {
  if (work == "seek-and-four") {
    using Philox = r123::Philox4x32;
    return repeating<Philox::ctr_type>(n, uint32_t{0}, [](uint32_t &stream, Philox::ctr_type *__restrict out, size_t count) {
      for (size_t at = 0; at < count; ++at) out[at] = Philox()({{0, 0, 0, ++stream}}, {{static_cast<uint32_t>(count), 0}});
    });
  }
  if (work == "seek-and-one") return drawing<uint64_t>(n, uint64_t{0}, [](uint64_t &seed) { return Engine64(++seed)(); });
  if (work == "seed-and-one") return drawing<uint32_t>(n, uint32_t{0}, [](uint32_t &seed) { return Engine32(++seed)(); });
  if (work == "discard") return drawing<int>(n, Engine32(1), [](Engine32 &rng) { return rng.discard(10), 0; });
  return {};
}

static Case make_case(const std::string &name, size_t n) {
  std::string library, work;
  std::istringstream(name) >> library >> work;
  PREPARED("normal", double, normal_distribution<double>, 1, 2);
  PREPARED("normal-f32", float, normal_distribution<float>, 1, 2);
  PREPARED("exponential", double, exponential_distribution<double>, 2);
  PREPARED("gamma", double, gamma_distribution<double>, 2.5);
  PREPARED("poisson-0.3", uint64_t, poisson_distribution<long>, 0.3);
  PREPARED("poisson-4", uint64_t, poisson_distribution<long>, 4);
  PREPARED("poisson-50", uint64_t, poisson_distribution<long>, 50);
  PREPARED("binomial-20", uint64_t, binomial_distribution<long>, 20, 0.3);
  PREPARED("binomial-1000", uint64_t, binomial_distribution<long>, 1000, 0.3);
  PREPARED("student-t", double, student_t_distribution<double>, 5);
  if (work == "beta" && library == "boost") return prepared_once<double>(n, boost::random::beta_distribution<double>(2, 5));
  if (work == "beta") return prepared_once<double>(n, BetaFromGammas{std::gamma_distribution<double>(2), std::gamma_distribution<double>(5)});
  if (work == "shuffle") {
    return repeating<uint32_t>(n, Xoshiro(), [](Xoshiro &words, uint32_t *items, size_t count) { std::shuffle(items, items + count, words); });
  }
  const auto engine_case = library == "boost" ? engine_call<boost::mt19937, boost::mt19937_64> : engine_call<std::mt19937, std::mt19937_64>;
  if (Case found = engine_case(work, n)) return found;
  Case found = library == "boost" ? call(work, n, Boost()) : library == "std" ? call(work, n, Libstdcxx()) : call(work, n, Tuned());
  if (!found) std::abort();
  return found;
}
