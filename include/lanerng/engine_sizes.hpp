// The bytes that a C++ engine keeps for its generator. The library never needs more under one soname.
#ifndef LANERNG_ENGINE_SIZES_HPP
#define LANERNG_ENGINE_SIZES_HPP

#include <cstddef>

namespace lanerng {
namespace detail {
namespace bytes_of {

constexpr std::size_t xoshiro256pp_x8 = 2304;
constexpr std::size_t xoshiro256ss_x8 = 2304;
constexpr std::size_t xoshiro256p_x8 = 2304;
constexpr std::size_t xoshiro256pp = 1792;
constexpr std::size_t xoshiro256ss = 1792;
constexpr std::size_t xoshiro256p = 1792;
constexpr std::size_t xoshiro128pp = 1792;
constexpr std::size_t xoroshiro128pp = 1792;
constexpr std::size_t xoroshiro128p = 1792;
constexpr std::size_t xoroshiro128p_2016 = 1792;
constexpr std::size_t mt19937 = 9728;
constexpr std::size_t mt19937_64 = 9728;
constexpr std::size_t philox4x32_10 = 1792;
constexpr std::size_t philox4x64_10 = 1792;
constexpr std::size_t threefry4x64_20 = 1792;
constexpr std::size_t chacha8 = 1792;
constexpr std::size_t chacha20 = 1792;
constexpr std::size_t mrg32k3a = 6144;
constexpr std::size_t mrg31k3p = 6144;
constexpr std::size_t lfsr113 = 1792;
constexpr std::size_t lfsr258 = 1792;
constexpr std::size_t well512a = 1792;
constexpr std::size_t well1024a = 2304;
constexpr std::size_t well19937a = 9728;
constexpr std::size_t twister = 6144;
constexpr std::size_t pcg64 = 1792;
constexpr std::size_t pcg64dxsm = 1792;
constexpr std::size_t sfc64 = 1792;
constexpr std::size_t splitmix64 = 1792;
constexpr std::size_t splitmix64_haskell = 1792;
constexpr std::size_t ars5 = 2304;
constexpr std::size_t ars7 = 2304;
constexpr std::size_t aes128_ctr = 2304;
constexpr std::size_t well19937c = 9728;
constexpr std::size_t randu = 6144;
constexpr std::size_t minstd0 = 6144;
constexpr std::size_t minstd = 6144;
constexpr std::size_t knuth_b = 9728;
constexpr std::size_t ranlux24 = 6144;
constexpr std::size_t ranlux48 = 6144;
constexpr std::size_t drand48 = 6144;
constexpr std::size_t java_random = 1792;
constexpr std::size_t ansi_rand = 6144;
constexpr std::size_t vax_69069 = 1792;
constexpr std::size_t tt800 = 1792;
constexpr std::size_t r250 = 6144;
constexpr std::size_t xorshift32 = 1792;
constexpr std::size_t wichmann_hill = 6144;
constexpr std::size_t kiss99 = 1792;
constexpr std::size_t ran_array = 6144;

}  // namespace bytes_of
}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_ENGINE_SIZES_HPP
