// lanerng for C++11 and later: engines that meet the standard's RandomNumberEngine requirements.
//
// Those with a namesake in std:: give its values. All have the fills, streams and distributions of
// lanerng/generator.hpp. The classes of lanerng/distributions.hpp stand in for the distributions of <random>.
// lanerng/keyed.hpp has the draws by key and id, and lanerng/quasi.hpp has Sobol' points and Brownian bridges.
#ifndef LANERNG_HPP
#define LANERNG_HPP

#if !defined(__cplusplus) || (__cplusplus < 201103L && !defined(_MSVC_LANG))
#error "lanerng.hpp needs C++11 or later"
#else

#include "lanerng/adaptors.hpp"
#include "lanerng/discrete.hpp"
#include "lanerng/distributions.hpp"
#include "lanerng/engine.hpp"
#include "lanerng/engine_sizes.hpp"
#include "lanerng/keyed.hpp"
#include "lanerng/piecewise.hpp"
#include "lanerng/pool.hpp"
#include "lanerng/quasi.hpp"

namespace lanerng {

// The last argument is the engine's kind, from lanerng/standard.hpp or lanerng/adaptors.hpp.
#define LANERNG_ENGINE_(type, text, size, ...)   \
  namespace detail {                             \
  struct type##_traits : __VA_ARGS__ {           \
    static constexpr const char *name = text;    \
    static constexpr std::size_t bytes = size;   \
  };                                             \
  }                                              \
  using type = engine<detail::type##_traits>;

LANERNG_ENGINE_(mt19937, "mt19937", bytes_of::mt19937,
                mersenne_twister<std::uint_fast32_t, 32, 624, 397, 31, 0x9908b0df, 11, 0xffffffff, 7, 0x9d2c5680, 15,
                                 0xefc60000, 18, 1812433253>)
LANERNG_ENGINE_(mt19937_64, "mt19937-64", bytes_of::mt19937_64,
                mersenne_twister<std::uint_fast64_t, 64, 312, 156, 31, 0xb5026f5aa96619e9, 29, 0x5555555555555555, 17,
                                 0x71d67fffeda60000, 37, 0xfff7eee000000000, 43, 6364136223846793005>)
LANERNG_ENGINE_(philox4x32, "philox4x32-10", bytes_of::philox4x32_10,
                philox<std::uint_fast32_t, 32, 4, 10, 0xCD9E8D57, 0x9E3779B9, 0xD2511F53, 0xBB67AE85>)
LANERNG_ENGINE_(philox4x64, "philox4x64-10", bytes_of::philox4x64_10,
                philox<std::uint_fast64_t, 64, 4, 10, 0xCA5A826395121157, 0x9E3779B97F4A7C15, 0xD2E7470EE14C6C93,
                       0xBB67AE8584CAA73B>)
LANERNG_ENGINE_(minstd_rand0, "minstd0", bytes_of::minstd0, minstd<16807>)
LANERNG_ENGINE_(minstd_rand, "minstd", bytes_of::minstd, minstd<48271>)
LANERNG_ENGINE_(knuth_b, "knuth-b", bytes_of::knuth_b, shuffled_minstd<minstd_rand0>)
LANERNG_ENGINE_(ranlux24, "ranlux24", bytes_of::ranlux24, ranlux<std::ranlux24_base, 223, 23>)
LANERNG_ENGINE_(ranlux48, "ranlux48", bytes_of::ranlux48, ranlux<std::ranlux48_base, 389, 11>)

LANERNG_ENGINE_(xoshiro256pp_x8, "xoshiro256pp-x8", bytes_of::xoshiro256pp_x8, plain<std::uint64_t>)
LANERNG_ENGINE_(xoshiro256ss_x8, "xoshiro256ss-x8", bytes_of::xoshiro256ss_x8, plain<std::uint64_t>)
LANERNG_ENGINE_(xoshiro256p_x8, "xoshiro256p-x8", bytes_of::xoshiro256p_x8, plain<std::uint64_t>)
LANERNG_ENGINE_(xoshiro256pp, "xoshiro256pp", bytes_of::xoshiro256pp, plain<std::uint64_t>)
LANERNG_ENGINE_(xoshiro256ss, "xoshiro256ss", bytes_of::xoshiro256ss, plain<std::uint64_t>)
LANERNG_ENGINE_(threefry4x64, "threefry4x64-20", bytes_of::threefry4x64_20, plain<std::uint64_t>)
LANERNG_ENGINE_(chacha8, "chacha8", bytes_of::chacha8, plain<std::uint32_t>)
LANERNG_ENGINE_(chacha20, "chacha20", bytes_of::chacha20, plain<std::uint32_t>)
LANERNG_ENGINE_(ars5, "ars5", bytes_of::ars5, plain<std::uint32_t>)
LANERNG_ENGINE_(ars7, "ars7", bytes_of::ars7, plain<std::uint32_t>)
LANERNG_ENGINE_(aes128_ctr, "aes128-ctr", bytes_of::aes128_ctr, plain<std::uint32_t>)
LANERNG_ENGINE_(mrg32k3a, "mrg32k3a", bytes_of::mrg32k3a, plain<std::uint32_t>)
LANERNG_ENGINE_(pcg64, "pcg64", bytes_of::pcg64, plain<std::uint64_t>)
LANERNG_ENGINE_(pcg64dxsm, "pcg64dxsm", bytes_of::pcg64dxsm, plain<std::uint64_t>)
LANERNG_ENGINE_(sfc64, "sfc64", bytes_of::sfc64, plain<std::uint64_t>)
LANERNG_ENGINE_(splitmix64, "splitmix64", bytes_of::splitmix64, plain<std::uint64_t>)

// any_engine("well19937a", 42) is any engine by name, giving 64-bit words.
LANERNG_ENGINE_(any_engine, "xoshiro256pp-x8", LANERNG_STATE_SIZE_MAX, chosen_by_name)
#undef LANERNG_ENGINE_

using default_engine = xoshiro256pp_x8;

// The engine that the program's standard library has under this name, so that the values stay.
using default_random_engine = typename std::conditional<
    std::is_same<std::default_random_engine, std::minstd_rand0>::value, minstd_rand0,
    typename std::conditional<std::is_same<std::default_random_engine, std::minstd_rand>::value, minstd_rand, mt19937>::type>::type;

// The rest of <random> is the standard library's own. It works with our engines and distributions.
using std::discard_block_engine;
using std::generate_canonical;
using std::independent_bits_engine;
using std::linear_congruential_engine;
using std::mersenne_twister_engine;
using std::random_device;
using std::ranlux24_base;
using std::ranlux48_base;
using std::seed_seq;
using std::shuffle_order_engine;
using std::subtract_with_carry_engine;
#if defined(__cpp_lib_concepts)
using std::uniform_random_bit_generator;
#endif
#if defined(__cpp_lib_philox_engine)
using std::philox_engine;
#endif

}  // namespace lanerng

#endif  // C++11
#endif  // LANERNG_HPP
