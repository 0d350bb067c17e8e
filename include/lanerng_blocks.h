// The block functions of Threefry and Philox (Salmon, Moraes, Dror and Shaw, 2011), with the values of Random123. Like
// lanerng_element.h, which it includes, it needs no library and compiles as C, C++, OpenCL C, CUDA and HIP. No real GPU
// has run it.
//
//   const uint64_t key[2] = {particle, seed}, counter[2] = {step, 0};
//   uint64_t block[2];
//   lanerng_inline_threefry2x64_20(key, counter, block);   // Random123's threefry2x64(counter, key)
//   lanerng_inline_threefry2x64(13, key, counter, block);  // its threefry2x64_R(13, counter, key)
//
// A shape NxW has a counter and a block of N words of W bits. Threefry's key has N words too, and Philox's has N / 2.
// The block may be written over the counter or the key. With the usual numbers of rounds the names, after
// lanerng_inline_, are
//
//   threefry2x32_20  threefry4x32_20  threefry2x64_20  threefry4x64_20
//   philox2x32_10    philox4x32_10    philox2x64_10    philox4x64_10
//
// Without its last number each takes any number of rounds, which is fastest as a constant.
#ifndef LANERNG_BLOCKS_H
#define LANERNG_BLOCKS_H

#include "lanerng_element.h"

#if defined(_MSC_VER) && !defined(LANERNG_RUN_TIME_COMPILER_)
#include <intrin.h>
#endif

// Runs `statement` for each `n` from 1 to `count`. The first 18, which cover all that Random123 offers, are written
// out, because not every compiler unrolls a loop.
#define LANERNG_THRICE_(code) code code code
#define LANERNG_UNROLLED_FOR_(n, count, statement)                                          \
  unsigned n = 0;                                                                           \
  LANERNG_THRICE_(LANERNG_THRICE_(if (n++ < count) statement; if (n++ < count) statement;)) \
  while (n++ < count) statement

// ---- Threefry

#define LANERNG_PARITY_32_ 0x1bd11bdau
#define LANERNG_PARITY_64_ 0x1bd11bdaa9fc1a22u

// The distances of the rotations, which repeat after eight rounds. A round of four words has two.
#define LANERNG_DISTANCES_2x32_ {{13, 15, 26, 6}, {17, 29, 16, 24}}
#define LANERNG_DISTANCES_2x64_ {{16, 42, 12, 31}, {16, 32, 24, 21}}
#define LANERNG_DISTANCES_4x32_ {{10, 26, 11, 21, 13, 27, 23, 5}, {6, 20, 17, 11, 25, 10, 18, 20}}
#define LANERNG_DISTANCES_4x64_ {{14, 16, 52, 57, 23, 40, 5, 37}, {25, 33, 46, 12, 58, 22, 32, 32}}

// Rounds come in groups of four, and a whole group ends by adding the keys. The last group has the rounds left over.
#define LANERNG_THREEFRY_(word, bits)                                                                                    \
  LANERNG_ANYWHERE_ void lanerng_mix_u##bits##_(word *sum, word *rotated, int distance) {                                \
    *sum += *rotated;                                                                                                    \
    *rotated = (*rotated << distance | *rotated >> (bits - distance)) ^ *sum;                                            \
  }                                                                                                                      \
                                                                                                                         \
  LANERNG_ANYWHERE_ void lanerng_threefry2x##bits##_group_(word x[2], const word keys[3], unsigned rounds, unsigned n) { \
    const int distances[2][4] = LANERNG_DISTANCES_2x##bits##_;                                                           \
    const unsigned rounds_left = rounds - 4 * n;                                                                         \
    lanerng_mix_u##bits##_(&x[0], &x[1], distances[n % 2][0]);                                                           \
    if (rounds_left < 2) return;                                                                                         \
    lanerng_mix_u##bits##_(&x[0], &x[1], distances[n % 2][1]);                                                           \
    if (rounds_left < 3) return;                                                                                         \
    lanerng_mix_u##bits##_(&x[0], &x[1], distances[n % 2][2]);                                                           \
    if (rounds_left < 4) return;                                                                                         \
    lanerng_mix_u##bits##_(&x[0], &x[1], distances[n % 2][3]);                                                           \
    x[0] += keys[(n + 1) % 3];                                                                                           \
    x[1] += keys[(n + 2) % 3];                                                                                           \
    x[1] += n + 1;                                                                                                       \
  }                                                                                                                      \
                                                                                                                         \
  LANERNG_ANYWHERE_ void lanerng_threefry4x##bits##_group_(word x[4], const word keys[5], unsigned rounds, unsigned n) { \
    const int distances[2][8] = LANERNG_DISTANCES_4x##bits##_;                                                           \
    const unsigned rounds_left = rounds - 4 * n;                                                                         \
    lanerng_mix_u##bits##_(&x[0], &x[1], distances[n % 2][0]);                                                           \
    lanerng_mix_u##bits##_(&x[2], &x[3], distances[n % 2][1]);                                                           \
    if (rounds_left < 2) return;                                                                                         \
    lanerng_mix_u##bits##_(&x[0], &x[3], distances[n % 2][2]);                                                           \
    lanerng_mix_u##bits##_(&x[2], &x[1], distances[n % 2][3]);                                                           \
    if (rounds_left < 3) return;                                                                                         \
    lanerng_mix_u##bits##_(&x[0], &x[1], distances[n % 2][4]);                                                           \
    lanerng_mix_u##bits##_(&x[2], &x[3], distances[n % 2][5]);                                                           \
    if (rounds_left < 4) return;                                                                                         \
    lanerng_mix_u##bits##_(&x[0], &x[3], distances[n % 2][6]);                                                           \
    lanerng_mix_u##bits##_(&x[2], &x[1], distances[n % 2][7]);                                                           \
    x[0] += keys[(n + 1) % 5];                                                                                           \
    x[1] += keys[(n + 2) % 5];                                                                                           \
    x[2] += keys[(n + 3) % 5];                                                                                           \
    x[3] += keys[(n + 4) % 5];                                                                                           \
    x[3] += n + 1;                                                                                                       \
  }                                                                                                                      \
                                                                                                                         \
  LANERNG_ANYWHERE_ void lanerng_inline_threefry2x##bits(unsigned rounds, const word key[2], const word counter[2],      \
                                                         word block[2]) {                                                \
    const word keys[3] = {key[0], key[1], LANERNG_PARITY_##bits##_ ^ key[0] ^ key[1]};                                   \
    word x[2] = {counter[0] + key[0], counter[1] + key[1]};                                                              \
    const unsigned groups = rounds / 4 + (rounds % 4 != 0);                                                              \
    LANERNG_UNROLLED_FOR_(nth, groups, lanerng_threefry2x##bits##_group_(x, keys, rounds, nth - 1));                     \
    block[0] = x[0], block[1] = x[1];                                                                                    \
  }                                                                                                                      \
                                                                                                                         \
  LANERNG_ANYWHERE_ void lanerng_inline_threefry4x##bits(unsigned rounds, const word key[4], const word counter[4],      \
                                                         word block[4]) {                                                \
    const word keys[5] = {key[0], key[1], key[2], key[3], LANERNG_PARITY_##bits##_ ^ key[0] ^ key[1] ^ key[2] ^ key[3]}; \
    word x[4] = {counter[0] + key[0], counter[1] + key[1], counter[2] + key[2], counter[3] + key[3]};                    \
    const unsigned groups = rounds / 4 + (rounds % 4 != 0);                                                              \
    LANERNG_UNROLLED_FOR_(nth, groups, lanerng_threefry4x##bits##_group_(x, keys, rounds, nth - 1));                     \
    block[0] = x[0], block[1] = x[1], block[2] = x[2], block[3] = x[3];                                                  \
  }

LANERNG_THREEFRY_(lanerng_uint32, 32)
LANERNG_THREEFRY_(lanerng_uint64, 64)

// ---- Philox

// The high half of a product. Its low half goes to `low`.
LANERNG_ANYWHERE_ lanerng_uint32 lanerng_product_u32_(lanerng_uint32 a, lanerng_uint32 b, lanerng_uint32 *low) {
  const lanerng_uint64 product = LANERNG_WIDE_(a) * b;
  *low = LANERNG_LOW_(product);
  return LANERNG_HIGH_(product);
}

LANERNG_ANYWHERE_ lanerng_uint64 lanerng_product_u64_(lanerng_uint64 a, lanerng_uint64 b, lanerng_uint64 *low) {
#if defined(LANERNG_OPENCL_)
  *low = a * b;
  return mul_hi(a, b);
#elif defined(__CUDA_ARCH__)
  *low = a * b;
  return __umul64hi(a, b);
#elif defined(__SIZEOF_INT128__)
  const __uint128_t product = LANERNG_AS_(__uint128_t, a) * b;
  *low = LANERNG_WIDE_(product);
  return LANERNG_WIDE_(product >> 64);
#elif defined(_MSC_VER) && (defined(_M_X64) || defined(_M_ARM64))
  *low = a * b;
  return __umulh(a, b);
#else
  *low = a * b;
  return lanerng_high_product_u64_(a, b);
#endif
}

// `single` is the multiplier for two words, and `first` and `second` are those for four. In each round the words of the
// key grow by `golden` and `root`, the first bits of the golden ratio's fraction and of sqrt(3) - 1.
#define LANERNG_PHILOX_(word, bits, single, first, second, golden, root)                                          \
  LANERNG_ANYWHERE_ void lanerng_philox2x##bits##_round_(word x[2], const word key[1], unsigned n) {              \
    word low;                                                                                                     \
    x[0] = lanerng_product_u##bits##_(x[0], single, &low) ^ (key[0] + n * golden) ^ x[1];                         \
    x[1] = low;                                                                                                   \
  }                                                                                                               \
                                                                                                                  \
  LANERNG_ANYWHERE_ void lanerng_philox4x##bits##_round_(word x[4], const word key[2], unsigned n) {              \
    word first_low, second_low;                                                                                   \
    const word first_high = lanerng_product_u##bits##_(x[0], first, &first_low);                                  \
    const word second_high = lanerng_product_u##bits##_(x[2], second, &second_low);                               \
    x[0] = second_high ^ x[1] ^ (key[0] + n * golden);                                                            \
    x[1] = second_low;                                                                                            \
    x[2] = first_high ^ x[3] ^ (key[1] + n * root);                                                               \
    x[3] = first_low;                                                                                             \
  }                                                                                                               \
                                                                                                                  \
  LANERNG_ANYWHERE_ void lanerng_inline_philox2x##bits(unsigned rounds, const word key[1], const word counter[2], \
                                                       word block[2]) {                                           \
    word x[2] = {counter[0], counter[1]};                                                                         \
    LANERNG_UNROLLED_FOR_(nth, rounds, lanerng_philox2x##bits##_round_(x, key, nth - 1));                         \
    block[0] = x[0], block[1] = x[1];                                                                             \
  }                                                                                                               \
                                                                                                                  \
  LANERNG_ANYWHERE_ void lanerng_inline_philox4x##bits(unsigned rounds, const word key[2], const word counter[4], \
                                                       word block[4]) {                                           \
    word x[4] = {counter[0], counter[1], counter[2], counter[3]};                                                 \
    LANERNG_UNROLLED_FOR_(nth, rounds, lanerng_philox4x##bits##_round_(x, key, nth - 1));                         \
    block[0] = x[0], block[1] = x[1], block[2] = x[2], block[3] = x[3];                                           \
  }

LANERNG_PHILOX_(lanerng_uint32, 32, 0xd256d193u, 0xd2511f53u, 0xcd9e8d57u, 0x9e3779b9u, 0xbb67ae85u)
LANERNG_PHILOX_(lanerng_uint64, 64, 0xd2b74407b1ce6e93u, 0xd2e7470ee14c6c93u, 0xca5a826395121157u, 0x9e3779b97f4a7c15u,
                0xbb67ae8584caa73bu)

// ---- The usual numbers of rounds

#define LANERNG_USUAL_(family, words, bits, key_words, rounds)                                                             \
  LANERNG_ANYWHERE_ void lanerng_inline_##family##words##x##bits##_##rounds(                                               \
      const lanerng_uint##bits key[key_words], const lanerng_uint##bits counter[words], lanerng_uint##bits block[words]) { \
    lanerng_inline_##family##words##x##bits(rounds, key, counter, block);                                                  \
  }

LANERNG_USUAL_(threefry, 2, 32, 2, 20)
LANERNG_USUAL_(threefry, 4, 32, 4, 20)
LANERNG_USUAL_(threefry, 2, 64, 2, 20)
LANERNG_USUAL_(threefry, 4, 64, 4, 20)
LANERNG_USUAL_(philox, 2, 32, 1, 10)
LANERNG_USUAL_(philox, 4, 32, 2, 10)
LANERNG_USUAL_(philox, 2, 64, 1, 10)
LANERNG_USUAL_(philox, 4, 64, 2, 10)

#endif  // LANERNG_BLOCKS_H
