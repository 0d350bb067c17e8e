// lanerng's side of call_peers.cpp, through the C++ members. The cases are named "WORK BACKEND".
#include <lanerng.hpp>
#include <sstream>

#include "calls.hpp"

using std::size_t, std::uint32_t, std::uint64_t;
using Engine = lanerng::default_engine;

template <class T>
struct Span {
  T *start;
  size_t length;
  T *data() const { return start; }
  size_t size() const { return length; }
};

template <class Any>
static Any on_backend(const std::string &backend) {
  Any rng(1);
  rng.set_backend(backend.c_str());
  return rng;
}

// A distribution or a pool that is made once.
template <class T, class Distribution>
static Case prepared_once(size_t n, Engine rng, Distribution distribution) {
  return drawing<T>(n, std::pair(rng, distribution), [](auto &state) { return state.second(state.first); });
}

#define FILL(text, T, ...) \
  if (work == text) return repeating<T>(n, initial, [](Engine &rng, T *start, size_t count) { Span<T> out{start, count}; __VA_ARGS__; })
#define EACH(text, T, factor, ...)                                                                                    \
  if (work == "each-" text)                                                                                           \
  return repeating<T>(n, initial, [sets = Varying(n, factor)](Engine &rng, T *start, size_t count) mutable {          \
    const Span<const double> x{sets.next_set(count), count};                                                          \
    const Span<T> out{start, count};                                                                                  \
    __VA_ARGS__;                                                                                                      \
  })
#define PREPARED(text, T, type, ...)                                                              \
  if (work == "prepared-" text) return prepared_once<T>(n, initial, lanerng::type(__VA_ARGS__)); \
  if (work == "pool-" text) return prepared_once<T>(n, initial, lanerng::pool<lanerng::type>(lanerng::type(__VA_ARGS__)))

static Case engine_call(const std::string &work, const std::string &backend, size_t n) {
  if (work == "seek-and-four") {
    return repeating<uint32_t>(n, on_backend<lanerng::philox4x32>(backend), [](auto &rng, uint32_t *__restrict out, size_t count) {
      for (size_t at = 0; at < count; ++at) {
        rng.seek(at + 1);
        for (size_t word = 0; word < 4; ++word) out[4 * at + word] = rng.u32();
      }
    });
  }
  if (work == "seek-and-one") {
    // Task numbers below a million.
    return drawing<uint64_t>(n, on_backend<Engine>(backend), [](Engine &rng) { return rng.seek((rng.stream() + 7919) % 1000000), rng(); });
  }
  // A new engine takes the CPU's widest backend, whatever the case says.
  if (work == "seed-and-one") return drawing<uint32_t>(n, uint32_t{0}, [](uint32_t &seed) { return lanerng::mt19937(++seed)(); });
  if (work == "discard") return drawing<int>(n, on_backend<lanerng::mt19937>(backend), [](auto &rng) { return rng.discard(10), 0; });
  return {};
}

static Case make_case(const std::string &name, size_t n) {
  std::string work, backend;
  std::istringstream(name) >> work >> backend;
  const Engine initial = on_backend<Engine>(backend);
  FILL("poisson-0.3", uint64_t, rng.fill_poisson(0.3, out));
  FILL("poisson-4", uint64_t, rng.fill_poisson(4, out));
  FILL("binomial-20", uint64_t, rng.fill_binomial(20, 0.3, out));
  FILL("beta", double, rng.fill_beta(2, 5, out));
  FILL("student-t", double, rng.fill_student_t(5, out));
  FILL("shuffle", uint32_t, rng.shuffle(out));
  EACH("normal", double, 1, rng.each_normal(0, x, out));
  EACH("exponential", double, 1, rng.each_exponential(x, out));
  EACH("gamma", double, 1, rng.each_gamma(x, 1, out));
  EACH("poisson", uint64_t, 1, rng.each_poisson(x, out));
  EACH("binomial", uint64_t, 1.0 / 500, rng.each_binomial(500, x, out));
  PREPARED("normal", double, normal_distribution<double>, 1, 2);
  PREPARED("exponential", double, exponential_distribution<double>, 2);
  PREPARED("gamma", double, gamma_distribution<double>, 2.5);
  PREPARED("poisson-4", uint64_t, poisson_distribution<long>, 4);
  PREPARED("poisson-50", uint64_t, poisson_distribution<long>, 50);
  if (Case found = engine_call(work, backend, n)) return found;
  Case found = call(work, n, initial);
  if (!found) std::abort();
  return found;
}
