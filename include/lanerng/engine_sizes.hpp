// The bytes that a C++ engine keeps for its generator. The library never needs more under one soname.
#ifndef LANERNG_ENGINE_SIZES_HPP
#define LANERNG_ENGINE_SIZES_HPP

#include <cstddef>

namespace lanerng {
namespace detail {
namespace bytes_of {

constexpr std::size_t xoshiro256pp_x8 = 3584;
constexpr std::size_t xoshiro256ss_x8 = 3584;
constexpr std::size_t xoshiro256p_x8 = 3584;
constexpr std::size_t xoshiro256pp = 3072;
constexpr std::size_t xoshiro256ss = 3072;
constexpr std::size_t xoshiro256p = 3072;
constexpr std::size_t xoshiro128pp = 3072;
constexpr std::size_t xoroshiro128pp = 3072;
constexpr std::size_t xoroshiro128p = 3072;
constexpr std::size_t xoroshiro128p_2016 = 3072;
constexpr std::size_t mt19937 = 11008;
constexpr std::size_t mt19937_64 = 11008;
constexpr std::size_t philox4x32_10 = 3072;
constexpr std::size_t philox4x64_10 = 3072;
constexpr std::size_t threefry4x64_20 = 3072;
constexpr std::size_t chacha8 = 3072;
constexpr std::size_t chacha20 = 3072;
constexpr std::size_t mrg32k3a = 7424;
constexpr std::size_t mrg31k3p = 7424;
constexpr std::size_t lfsr113 = 3072;
constexpr std::size_t lfsr258 = 3072;
constexpr std::size_t well512a = 3072;
constexpr std::size_t well1024a = 3584;
constexpr std::size_t well19937a = 11008;
constexpr std::size_t twister = 7424;
constexpr std::size_t pcg64 = 3072;
constexpr std::size_t pcg64dxsm = 3072;
constexpr std::size_t sfc64 = 3072;
constexpr std::size_t splitmix64 = 3072;
constexpr std::size_t splitmix64_haskell = 3072;
constexpr std::size_t ars5 = 3584;
constexpr std::size_t ars7 = 3584;
constexpr std::size_t aes128_ctr = 3584;
constexpr std::size_t well19937c = 11008;
constexpr std::size_t randu = 7424;
constexpr std::size_t minstd0 = 7424;
constexpr std::size_t minstd = 7424;
constexpr std::size_t knuth_b = 11008;
constexpr std::size_t ranlux24 = 7424;
constexpr std::size_t ranlux48 = 7424;
constexpr std::size_t drand48 = 7424;
constexpr std::size_t java_random = 3072;
constexpr std::size_t ansi_rand = 7424;
constexpr std::size_t vax_69069 = 3072;
constexpr std::size_t tt800 = 3072;
constexpr std::size_t r250 = 7424;
constexpr std::size_t xorshift32 = 3072;
constexpr std::size_t wichmann_hill = 7424;
constexpr std::size_t kiss99 = 3072;
constexpr std::size_t ran_array = 7424;

}  // namespace bytes_of
}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_ENGINE_SIZES_HPP
