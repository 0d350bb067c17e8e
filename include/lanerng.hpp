// lanerng for C++17 and later: engines that meet the standard's RandomNumberEngine requirements.
//
// lanerng::mt19937 and mt19937_64 give the values of their std:: namesakes, and philox4x32 and
// philox4x64 those of C++26. All have the fills, streams and distributions of lanerng/generator.hpp.
#ifndef LANERNG_HPP
#define LANERNG_HPP

#include <array>
#include <istream>
#include <ostream>
#include <string>

#include "lanerng/generator.hpp"

namespace lanerng {
namespace detail {

// Seeding as the C API does it: all 64 bits of a number, and 256 bits of a seed sequence.
template <class Word, std::size_t Bytes>
struct plain {
  using result_type = Word;
  static constexpr std::size_t word_size = 8 * sizeof(Word), bytes = Bytes;
  static constexpr std::uint64_t default_seed = 0, seed_mask = UINT64_MAX;

  template <class Sequence>
  static void seed(lanerng_rng *rng, Sequence &sequence) {
    std::uint_least32_t words[8];
    sequence.generate(words, words + 8);
    unsigned char material[32];
    for (int at = 0; at < 32; ++at) material[at] = static_cast<unsigned char>(words[at / 4] >> at % 4 * 8);
    check(lanerng_reset_sequence(rng, material, sizeof material));
  }
};

// Seeding as the standard does it: a number modulo 2^Bits, and `Words` words of a seed sequence.
template <class Result, std::size_t Bits, std::size_t Words, std::uint64_t DefaultSeed, std::size_t Bytes>
struct standard {
  using result_type = Result;
  static constexpr std::size_t word_size = Bits, bytes = Bytes;
  static constexpr std::uint64_t default_seed = DefaultSeed, seed_mask = UINT64_MAX >> (64 - Bits);

  template <class Sequence>
  static void seed(lanerng_rng *rng, Sequence &sequence) {
    constexpr std::size_t parts = Bits / 32;
    std::uint_least32_t halves[Words * parts];
    sequence.generate(halves, halves + Words * parts);
    std::uint64_t state[Words] = {};
    for (std::size_t at = 0; at < Words * parts; ++at) {
      state[at / parts] |= std::uint64_t{halves[at] & 0xffffffffu} << at % parts * 32;
    }
    if (lanerng_reset_state(rng, state, Words) == LANERNG_OK) return;
    // The standard's remedy for a Mersenne Twister's zero state.
    state[0] = std::uint64_t{1} << (Bits - 1);
    check(lanerng_reset_state(rng, state, Words));
  }
};

template <class Sequence>
using if_seed_sequence = decltype(std::declval<Sequence &>().generate(std::declval<std::uint_least32_t *>(),
                                                                      std::declval<std::uint_least32_t *>()));

}  // namespace detail

template <class Traits>
class engine : public generator<Traits::bytes> {
 public:
  using result_type = typename Traits::result_type;
  static constexpr std::size_t word_size = Traits::word_size;
  static constexpr result_type default_seed = Traits::default_seed;
  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return static_cast<result_type>(UINT64_MAX >> (64 - word_size)); }

  engine() : engine(default_seed) {}
  explicit engine(std::uint64_t value) : engine(Traits::name, value) {}
  template <class Sequence, class = detail::if_seed_sequence<Sequence>>
  explicit engine(Sequence &sequence) : engine() { seed(sequence); }

  void seed(std::uint64_t value = default_seed) { detail::check(lanerng_reset_seed(this->handle(), value & Traits::seed_mask)); }
  template <class Sequence, class = detail::if_seed_sequence<Sequence>>
  void seed(Sequence &sequence) { Traits::seed(this->handle(), sequence); }

  result_type operator()() noexcept {
    if constexpr (word_size == 32) return this->u32(); else return this->u64();
  }

  // Takes logarithmic time.
  void discard(unsigned long long count) {
    detail::check(lanerng_skip_values(this->handle(), word_size == 32 ? LANERNG_TYPE_U32 : LANERNG_TYPE_U64, count));
  }

  // For the Philox engines, as in C++26: the most significant word comes first.
  template <class Own = Traits, class = std::enable_if_t<Own::has_counter>>
  void set_counter(const std::array<result_type, 4> &counter) {
    std::uint64_t state[6];
    std::size_t words;
    detail::check(lanerng_origin(this->handle(), state, 6, &words));
    for (std::size_t at = 0; at < 4; ++at) state[5 - at] = counter[at] & max();
    detail::check(lanerng_reset_state(this->handle(), state, 6));
  }

  // A child made from this engine's next draws.
  engine split() {
    engine child(*this);
    lanerng_rng *made;
    detail::check(lanerng_split_into(this->handle(), child.handle(), Traits::bytes, &made));
    return child;
  }

  // Child number `index`. It draws nothing.
  engine spawn(std::uint64_t index) const {
    engine child(*this);
    lanerng_rng *made;
    detail::check(lanerng_spawn_into(this->handle(), index, child.handle(), Traits::bytes, &made));
    return child;
  }

  // Whether both give the same values from here on. These bytes fix the largest state.
  friend bool operator==(const engine &left, const engine &right) {
    engine a(left), b(right);
    for (int word = 0; word < 2560 / 8; ++word) {
      if (a.u64() != b.u64()) return false;
    }
    return true;
  }
  friend bool operator!=(const engine &left, const engine &right) { return !(left == right); }

  // The checkpoint as one word of hex digits. It is not the text that std:: engines write.
  template <class Char, class CharTraits>
  friend std::basic_ostream<Char, CharTraits> &operator<<(std::basic_ostream<Char, CharTraits> &out, const engine &rng) {
    out.width(0);
    for (std::uint8_t byte : rng.save()) out.put(out.widen(digits[byte / 16])).put(out.widen(digits[byte % 16]));
    return out;
  }

  // On bad input it sets failbit and leaves the engine as it was.
  template <class Char, class CharTraits>
  friend std::basic_istream<Char, CharTraits> &operator>>(std::basic_istream<Char, CharTraits> &in, engine &rng) {
    // Bytes 12 to 15 give the length, so nothing after the checkpoint is consumed.
    std::vector<std::uint8_t> bytes(16);
    in >> std::ws;
    for (std::size_t at = 0; at < 2 * bytes.size() && in; ++at) {
      Char letter{};
      in.get(letter);
      const char *digit = std::char_traits<char>::find(digits, 16, in.narrow(letter, '?'));
      if (!digit) return in.setstate(std::ios_base::failbit), in;
      bytes[at / 2] = static_cast<std::uint8_t>(bytes[at / 2] * 16 + (digit - digits));
      if (at == 31) bytes.resize(bytes[12] + std::size_t{256} * bytes[13]);
    }
    if (!in || lanerng_reset_checkpoint(rng.handle(), bytes.data(), bytes.size()) != LANERNG_OK) {
      in.setstate(std::ios_base::failbit);
    }
    return in;
  }

  // Any engine by name, if it fits this type's memory: see any_engine.
  engine(const char *name, std::uint64_t value) {
    lanerng_rng *made;
    detail::check(lanerng_init(name, value & Traits::seed_mask, this->handle(), Traits::bytes, &made));
  }

 private:
  static constexpr char digits[] = "0123456789abcdef";
};

// The sizes are part of the ABI: the library never needs more for these engines under one soname.
#define LANERNG_ENGINE_(type, text, counter, ...)     \
  namespace detail {                                  \
  struct type##_traits : __VA_ARGS__ {                \
    static constexpr const char *name = text;         \
    static constexpr bool has_counter = counter;      \
  };                                                  \
  }                                                   \
  using type = engine<detail::type##_traits>;

LANERNG_ENGINE_(mt19937, "mt19937", false, standard<std::uint_fast32_t, 32, 624, 5489, 9728>)
LANERNG_ENGINE_(mt19937_64, "mt19937-64", false, standard<std::uint_fast64_t, 64, 312, 5489, 9728>)
LANERNG_ENGINE_(philox4x32, "philox4x32-10", true, standard<std::uint_fast32_t, 32, 2, 20111115, 1792>)
LANERNG_ENGINE_(philox4x64, "philox4x64-10", true, standard<std::uint_fast64_t, 64, 2, 20111115, 1792>)
LANERNG_ENGINE_(xoshiro256pp_x8, "xoshiro256pp-x8", false, plain<std::uint64_t, 2304>)
LANERNG_ENGINE_(xoshiro256ss_x8, "xoshiro256ss-x8", false, plain<std::uint64_t, 2304>)
LANERNG_ENGINE_(xoshiro256p_x8, "xoshiro256p-x8", false, plain<std::uint64_t, 2304>)
LANERNG_ENGINE_(xoshiro256pp, "xoshiro256pp", false, plain<std::uint64_t, 1792>)
LANERNG_ENGINE_(xoshiro256ss, "xoshiro256ss", false, plain<std::uint64_t, 1792>)
LANERNG_ENGINE_(threefry4x64, "threefry4x64-20", false, plain<std::uint64_t, 1792>)
LANERNG_ENGINE_(chacha8, "chacha8", false, plain<std::uint32_t, 1792>)
LANERNG_ENGINE_(chacha20, "chacha20", false, plain<std::uint32_t, 1792>)
LANERNG_ENGINE_(mrg32k3a, "mrg32k3a", false, plain<std::uint32_t, 6144>)
LANERNG_ENGINE_(pcg64, "pcg64", false, plain<std::uint64_t, 1792>)
LANERNG_ENGINE_(pcg64dxsm, "pcg64dxsm", false, plain<std::uint64_t, 1792>)
LANERNG_ENGINE_(sfc64, "sfc64", false, plain<std::uint64_t, 1792>)
LANERNG_ENGINE_(splitmix64, "splitmix64", false, plain<std::uint64_t, 1792>)
// any_engine("well19937a", 42) is any engine by name, giving 64-bit words.
LANERNG_ENGINE_(any_engine, "xoshiro256pp-x8", false, plain<std::uint64_t, LANERNG_STATE_SIZE_MAX>)
#undef LANERNG_ENGINE_

using default_engine = xoshiro256pp_x8;

}  // namespace lanerng

#endif  // LANERNG_HPP
