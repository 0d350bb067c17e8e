// The draws of the peers behind the names of lanerng's members, so that one program text serves both sides.
#pragma once

#include <boost/random.hpp>
#include <cstdint>
#include <random>

// xoshiro256++, written from its paper.
struct Xoshiro {
  using result_type = std::uint64_t;
  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return UINT64_MAX; }
  static result_type rotl(result_type x, int k) { return x << k | x >> (64 - k); }
  result_type a = 0x9e3779b97f4a7c15, b = 0xbf58476d1ce4e5b9, c = 0x94d049bb133111eb, d = 1;

  result_type operator()() {
    result_type word = rotl(a + d, 23) + a, shifted = b << 17;
    c ^= a, d ^= b, b ^= c, a ^= d, c ^= shifted, d = rotl(d, 45);
    return word;
  }
};

// Each draw makes its distribution from the parameters, as a program does whose parameters change. The normal and
// the gamma stay, because libstdc++ keeps a spare variate in them.
#define PEER_DRAWS(Name, library)                                                                              \
  struct Name : Xoshiro {                                                                                      \
    library::normal_distribution<double> normals;                                                              \
    library::gamma_distribution<double> gammas;                                                                \
    double f64() { return library::uniform_real_distribution<double>()(words()); }                             \
    double uniform(double low, double high) { return library::uniform_real_distribution<double>(low, high)(words()); } \
    unsigned below(unsigned bound) { return library::uniform_int_distribution<unsigned>(0, bound - 1)(words()); } \
    bool bernoulli(double p) { return coin(p)(words()); }                                                      \
    double normal(double mean, double sd) { return mean + sd * normals(words()); }                             \
    double exponential(double rate) { return library::exponential_distribution<double>(rate)(words()); }       \
    double gamma(double shape, double scale) { return gammas(words(), decltype(gammas)::param_type(shape, scale)); } \
    long poisson(double mean) { return library::poisson_distribution<long>(mean)(words()); }                   \
    long binomial(long trials, double p) { return library::binomial_distribution<long>(trials, p)(words()); }  \
    Xoshiro &words() { return *this; }                                                                         \
    using Coin = decltype(library::bernoulli_distribution(0.5));                                               \
    static Coin coin(double p) { return Coin(p); }                                                             \
  };
PEER_DRAWS(Libstdcxx, std)
PEER_DRAWS(Boost, boost::random)

// What a careful author writes: uniforms from the top bits, a gamma on Boost's normal, and the
// rest from Boost.
struct Tuned : Boost {
  double f64() { return static_cast<double>(static_cast<std::int64_t>((*this)() >> 11)) * 0x1p-53; }
  double uniform(double low, double high) { return low + (high - low) * f64(); }

  // Lemire's method.
  unsigned below(unsigned bound) {
    std::uint64_t product;
    do {
      product = ((*this)() >> 32) * bound;
    } while (static_cast<unsigned>(product) < bound && static_cast<unsigned>(product) < -bound % bound);
    return static_cast<unsigned>(product >> 32);
  }

  // Marsaglia and Tsang, for shapes from 1.
  double gamma(double shape, double scale) {
    const double d = shape - 1.0 / 3, c = 1 / std::sqrt(9 * d);
    for (;;) {
      const double x = normal(0, 1), base = 1 + c * x, v = base * base * base, u = f64();
      if (base <= 0) continue;
      if (u < 1 - 0.0331 * (x * x) * (x * x) || std::log(u) < x * x / 2 + d * (1 - v + std::log(v))) return d * v * scale;
    }
  }
};
