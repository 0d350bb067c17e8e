// libstdc++, Random123, dSFMT, Boost, and scalar xoshiro256++ and MRG32k3a.
#include <Random123/aes.h>
#include <Random123/ars.h>
#include <Random123/philox.h>
#include <Random123/threefry.h>
#include <dSFMT.h>

#include <cstring>

#include "randoms.hpp"
#include "simulations.hpp"

using std::size_t, std::uint32_t, std::uint64_t;

// In 64-bit integers, with biases that keep the sums positive and no branch.
struct Mrg32k3a {
  static constexpr uint64_t m1 = 4294967087, m2 = 4294944443;
  uint64_t x0 = 12345, x1 = 12345, x2 = 12345, y0 = 12345, y1 = 12345, y2 = 12345;

  double operator()() {
    uint64_t x = (1403580 * x1 + 810728 * (m1 - x0)) % m1, y = (527612 * y2 + 1370589 * (m2 - y0)) % m2;
    x0 = x1, x1 = x2, x2 = x, y0 = y1, y1 = y2, y2 = y;
    auto z = static_cast<std::int64_t>(x - y);
    return static_cast<double>(z + ((z - 1) >> 63 & static_cast<std::int64_t>(m1))) * (1.0 / (m1 + 1));
  }
};

template <class T, class Engine>
static Case words(size_t n, Engine engine) {
  return drawing<T>(n, engine, [](Engine &e) { return e(); });
}

// Counts in the low word only, which is less than lanerng does.
template <class Cipher>
static Case blocks(size_t n) {
  using Counter = typename Cipher::ctr_type;
  typename Cipher::ukey_type key{};
  key[0] = static_cast<uint32_t>(n);
  std::pair<Counter, typename Cipher::key_type> start{Counter{}, key};
  return repeating<Counter>(n / 4, start, [](auto &state, Counter *__restrict out, size_t count) {
    for (size_t at = 0; at < count; ++at, ++state.first[0]) out[at] = Cipher()(state.first, state.second);
  });
}

template <class Engine32, class Engine64>
static Case twister(const std::string &name, size_t n) {
  if (name == "mt19937") return words<uint32_t>(n, Engine32(1));
  if (name == "mt19937-64") return words<uint64_t>(n, Engine64(1));
  return name == "ising-mt19937" ? ising(n, Engine32(1)) : option(n, Engine32(1));
}

static Case make_case(const std::string &name, size_t n) {
  if (name == "xoshiro") return words<uint64_t>(n, Xoshiro());
  if (name == "mrg32k3a") return words<double>(n, Mrg32k3a());
  if (name.rfind("boost-", 0) == 0) return twister<boost::mt19937, boost::mt19937_64>(name.substr(6), n);
  if (name.find("mt19937") != std::string::npos) return twister<std::mt19937, std::mt19937_64>(name, n);
  if (name == "philox4x32") return blocks<r123::Philox4x32>(n);
  if (name == "philox4x64") return blocks<r123::Philox4x64>(n);
  if (name == "threefry4x64") return blocks<r123::Threefry4x64>(n);
#if R123_USE_AES_NI
  if (name == "ars5") return blocks<r123::ARS4x32_R<5>>(n);
  if (name == "ars7") return blocks<r123::ARS4x32_R<7>>(n);
  if (name == "aes128") return blocks<r123::AESNI4x32>(n);
#endif
  if (name == "ising-xoshiro") return ising(n, Xoshiro());
  if (name == "option-xoshiro") return option(n, Xoshiro());
  if (name == "discard") return drawing<int>(n, boost::mt19937(1), [](auto &e) { return e.discard(0x9e3779b97f4a7c15), e(); });
  if (name == "memset") return repeating<uint64_t>(n, 0, [](int &byte, uint64_t *out, size_t count) { std::memset(out, ++byte | 1, 8 * count); });
  if (name != "dsfmt") std::abort();
  static dsfmt_t dsfmt;
  dsfmt_init_gen_rand(&dsfmt, 1);
  // Its fill has a least length.
  if (n < DSFMT_N64) return drawing<double>(n, &dsfmt, dsfmt_genrand_close_open);
  return repeating<double>(n, &dsfmt, [](dsfmt_t *state, double *out, size_t count) { dsfmt_fill_array_close_open(state, out, static_cast<int>(count)); });
}
