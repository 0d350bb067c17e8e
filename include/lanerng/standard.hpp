// What each kind of engine does as the C++ standard says: its range, its seeding and its constants.
// Include <lanerng.hpp>, not this file.
#ifndef LANERNG_STANDARD_HPP
#define LANERNG_STANDARD_HPP

#include <array>
#include <vector>

#include "text.hpp"

namespace lanerng {
namespace detail {

// The words of an engine: `Bits` of them in a `Result`, from `Least` to `Greatest`.
template <class Result, std::size_t Bits, std::uint64_t Least = 0, std::uint64_t Greatest = (UINT64_MAX >> (64 - Bits))>
struct word_range {
  using result_type = Result;
  static constexpr std::size_t word_size = Bits;
  static constexpr std::uint64_t least = Least, greatest = Greatest;
  static constexpr bool has_counter = false, is_any_engine = false;

  // How many numbers the program's standard library writes for the engine of this name; 0 if we cannot read them.
  static constexpr std::size_t text_words = 0;
  static lanerng_status start_from_text(lanerng_rng *rng, std::vector<std::uint64_t> &words) {
    return lanerng_reset_state(rng, words.data(), words.size());
  }
};

// `Count` words of `Bits` bits from a seed sequence. A wide word takes two of its values, the low half first.
template <std::size_t Bits, std::size_t Count, class Sequence>
void generate_words(Sequence &sequence, std::uint64_t *words) {
  constexpr std::size_t parts = (Bits + 31) / 32;
  std::uint_least32_t halves[Count * parts];
  sequence.generate(halves, halves + Count * parts);
  for (std::size_t at = 0; at < Count; ++at) {
    std::uint64_t low = halves[at * parts] & 0xffffffffu, high = parts == 2 ? halves[at * parts + parts - 1] : 0;
    words[at] = (low | high << 32) & UINT64_MAX >> (64 - Bits);
  }
}

// A class that inherits `NAME_is<T, Value>` has the constant NAME. Each kind below gathers those of its engines in
// `constants`. Before C++17 a constant needs a definition outside its class, or std::min could not take it.
#if defined(__cpp_inline_variables)
#define LANERNG_DEFINE_CONSTANT_(name)
#else
#define LANERNG_DEFINE_CONSTANT_(name) \
  template <class T, T Value>          \
  constexpr T name##_is<T, Value>::name;
#endif
#define LANERNG_CONSTANT_(name)       \
  template <class T, T Value>         \
  struct name##_is {                  \
    static constexpr T name = Value;  \
  };                                  \
  LANERNG_DEFINE_CONSTANT_(name)

LANERNG_CONSTANT_(word_size)
LANERNG_CONSTANT_(default_seed)
LANERNG_CONSTANT_(state_size)
LANERNG_CONSTANT_(shift_size)
LANERNG_CONSTANT_(mask_bits)
LANERNG_CONSTANT_(xor_mask)
LANERNG_CONSTANT_(tempering_u)
LANERNG_CONSTANT_(tempering_d)
LANERNG_CONSTANT_(tempering_s)
LANERNG_CONSTANT_(tempering_b)
LANERNG_CONSTANT_(tempering_t)
LANERNG_CONSTANT_(tempering_c)
LANERNG_CONSTANT_(tempering_l)
LANERNG_CONSTANT_(initialization_multiplier)
LANERNG_CONSTANT_(word_count)
LANERNG_CONSTANT_(round_count)
LANERNG_CONSTANT_(multiplier)
LANERNG_CONSTANT_(increment)
LANERNG_CONSTANT_(modulus)
LANERNG_CONSTANT_(table_size)
LANERNG_CONSTANT_(block_size)
LANERNG_CONSTANT_(used_block)
#undef LANERNG_CONSTANT_
#undef LANERNG_DEFINE_CONSTANT_

// An engine that the standard does not have. It takes all 64 bits of a number, and 256 bits of a seed sequence.
template <class Word>
struct plain : word_range<Word, 8 * sizeof(Word)> {
  static constexpr std::uint64_t default_seed = 0, seed_mask = UINT64_MAX;
  struct constants {};

  template <class Sequence>
  static void seed(lanerng_rng *rng, Sequence &sequence) {
    std::uint64_t words[8];
    generate_words<32, 8>(sequence, words);
    unsigned char material[32];
    for (int at = 0; at < 32; ++at) material[at] = static_cast<unsigned char>(words[at / 4] >> at % 4 * 8);
    check(lanerng_reset_sequence(rng, material, sizeof material));
  }
};

struct chosen_by_name : plain<std::uint64_t> {
  static constexpr bool is_any_engine = true;
};

// The parameters are those of std::mersenne_twister_engine.
template <class T, std::size_t w, std::size_t n, std::size_t m, std::size_t r, T a, std::size_t u, T d, std::size_t s,
          T b, std::size_t t, T c, std::size_t l, T f>
struct mersenne_twister : word_range<T, w> {
  static constexpr std::uint64_t default_seed = 5489, seed_mask = UINT64_MAX >> (64 - w);
  static constexpr std::size_t text_words = words_in_table_text(n, std_format::native);
  struct LANERNG_EMPTY_BASES_ constants
      : state_size_is<std::size_t, n>, shift_size_is<std::size_t, m>, mask_bits_is<std::size_t, r>,
        xor_mask_is<T, a>, tempering_u_is<std::size_t, u>, tempering_d_is<T, d>,
        tempering_s_is<std::size_t, s>, tempering_b_is<T, b>, tempering_t_is<std::size_t, t>,
        tempering_c_is<T, c>, tempering_l_is<std::size_t, l>, initialization_multiplier_is<T, f> {};

  static lanerng_status start_from_text(lanerng_rng *rng, std::vector<std::uint64_t> &words) { return start_from_table(rng, words, n); }

  template <class Sequence>
  static void seed(lanerng_rng *rng, Sequence &sequence) {
    std::uint64_t state[n];
    generate_words<w, n>(sequence, state);
    if (lanerng_reset_state(rng, state, n) == LANERNG_OK) return;
    // The standard's remedy for a state of zeros.
    state[0] = std::uint64_t{1} << (w - 1);
    check(lanerng_reset_state(rng, state, n));
  }
};

template <class T, T Multiplier0, T Round0, T Multiplier1, T Round1>
struct philox_arrays {
  static constexpr std::array<T, 2> multipliers = {{Multiplier0, Multiplier1}};
  static constexpr std::array<T, 2> round_consts = {{Round0, Round1}};
};
#if !defined(__cpp_inline_variables)
template <class T, T Multiplier0, T Round0, T Multiplier1, T Round1>
constexpr std::array<T, 2> philox_arrays<T, Multiplier0, Round0, Multiplier1, Round1>::multipliers;
template <class T, T Multiplier0, T Round0, T Multiplier1, T Round1>
constexpr std::array<T, 2> philox_arrays<T, Multiplier0, Round0, Multiplier1, Round1>::round_consts;
#endif

// The parameters are those of std::philox_engine.
template <class T, std::size_t w, std::size_t n, std::size_t r, T... consts>
struct philox : word_range<T, w> {
  static constexpr std::uint64_t default_seed = 20111115, seed_mask = UINT64_MAX >> (64 - w);
  static constexpr bool has_counter = true;
  struct LANERNG_EMPTY_BASES_ constants
      : word_count_is<std::size_t, n>, round_count_is<std::size_t, r>, philox_arrays<T, consts...> {};

  template <class Sequence>
  static void seed(lanerng_rng *rng, Sequence &sequence) {
    std::uint64_t key[n / 2];
    generate_words<w, n / 2>(sequence, key);
    check(lanerng_reset_state(rng, key, n / 2));
  }
};

// A congruential engine modulo 2^31 - 1, or a shuffle of one.
struct seeded_as_minstd : word_range<std::uint_fast32_t, 31, 1, 2147483646> {
  static constexpr std::uint64_t default_seed = 1, seed_mask = UINT_FAST32_MAX;

  template <class Sequence>
  static void seed(lanerng_rng *rng, Sequence &sequence) {
    std::uint64_t words[4];
    generate_words<32, 4>(sequence, words);
    check(lanerng_reset_seed(rng, words[3]));
  }
};

template <std::uint_fast32_t Multiplier>
struct minstd : seeded_as_minstd {
  static constexpr std::size_t text_words = 1;
  struct LANERNG_EMPTY_BASES_ constants
      : multiplier_is<result_type, Multiplier>, increment_is<result_type, 0>,
        modulus_is<result_type, 2147483647> {};
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_STANDARD_HPP
