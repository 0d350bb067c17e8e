// The engines that the standard builds on a base engine: knuth_b and the two RANLUX. Include <lanerng.hpp>, not this file.
//
// The library has each as one engine, which runs a block ahead of the draws. So `base()` steps its base back from there.
#ifndef LANERNG_ADAPTORS_HPP
#define LANERNG_ADAPTORS_HPP

#include <algorithm>
#include <random>
#include <sstream>
#include <vector>

#include "standard.hpp"

namespace lanerng {
namespace detail {

// The state words of an engine, and the number of its words that lie between there and the next draw.
struct state_ahead {
  std::vector<std::uint64_t> words;
  std::size_t buffered;

  // From a checkpoint of an engine whose state has `count` words of `size` bytes. docs/streams.md has the format.
  state_ahead(const std::vector<std::uint8_t> &checkpoint, std::size_t count, std::size_t size) : words(count) {
    const auto number = [&](std::size_t at, std::size_t bytes) {
      std::uint64_t value = 0;
      while (bytes > 0) value = value << 8 | checkpoint[at + --bytes];
      return value;
    };
    const std::size_t name_length_at = 16, flags_at = name_length_at + 1 + checkpoint[name_length_at];
    const std::size_t leapfrog_count_at = flags_at + 21, unread_at = flags_at + ((checkpoint[flags_at] & 8) != 0 ? 57 : 41);
    if (number(leapfrog_count_at, 4) != 1) fail(LANERNG_ERROR_LEAPFROGGING);
    // Each of these words gives half of its bytes to the stream.
    buffered = static_cast<std::size_t>(number(unread_at, 4)) / (size / 2);
    const std::size_t state_at = checkpoint.size() - 4 - 3 * count * size;
    for (std::size_t at = 0; at < count; ++at) words[at] = number(state_at + at * size, size);
  }
};

// The state is the table, the last word, and the state of `Base`.
template <class Base>
struct shuffled_minstd : seeded_as_minstd {
  using base_type = Base;
  using constants = table_size_is<std::size_t, 256>;
  static constexpr std::size_t state_words = 258, text_words = state_words;

  // The text begins with the base.
  static lanerng_status start_from_text(lanerng_rng *rng, std::vector<std::uint64_t> &words) {
    std::rotate(words.begin(), words.begin() + 1, words.end());
    return lanerng_reset_state(rng, words.data(), words.size());
  }

  static void start_from_base(lanerng_rng *rng, Base base) {
    std::vector<std::uint64_t> state(state_words - 1);
    for (std::uint64_t &word : state) word = base();
    state.push_back(state.back());
    check(lanerng_reset_state(rng, state.data(), state.size()));
  }

  static Base base(const std::vector<std::uint8_t> &checkpoint) {
    constexpr std::uint64_t inverse_of_multiplier = 1407677000;
    const state_ahead state(checkpoint, state_words, 4);
    std::uint64_t word = state.words.back();
    for (std::size_t step = 0; step < state.buffered; ++step) word = word * inverse_of_multiplier % Base::modulus;
    return Base(word);
  }
};

// `Base` is a std::subtract_with_carry_engine, of whose words `Used` in each `Block` are kept. The state is its words
// in a ring, the place of the oldest, the borrow, and how much of the block is used.
template <class Base, std::size_t Block, std::size_t Used>
struct ranlux : word_range<typename Base::result_type, Base::word_size> {
  using base_type = Base;
  static constexpr std::uint64_t default_seed = 19780503, seed_mask = static_cast<typename Base::result_type>(-1);
  struct LANERNG_EMPTY_BASES_ constants : block_size_is<std::size_t, Block>, used_block_is<std::size_t, Used> {};
  static constexpr std::size_t lag = Base::long_lag, oldest_at = lag, borrow_at = lag + 1, used_at = lag + 2, state_words = lag + 3;
  // The text has the words, the borrow, in libstdc++ the place of the oldest, and how much of the block is used.
  static constexpr std::size_t text_words = state_words - (std_format::native != std_format::libstdcxx);

  template <class Sequence>
  static void seed(lanerng_rng *rng, Sequence &sequence) {
    std::uint64_t state[state_words] = {};
    generate_words<Base::word_size, lag>(sequence, state);
    state[borrow_at] = state[lag - 1] == 0;
    check(lanerng_reset_state(rng, state, state_words));
  }

  static lanerng_status start_from_text(lanerng_rng *rng, std::vector<std::uint64_t> &words) {
    if (text_words < state_words) words.insert(words.end() - 1, 0);
    std::swap(words[oldest_at], words[borrow_at]);
    return lanerng_reset_state(rng, words.data(), words.size());
  }

  static void start_from_base(lanerng_rng *rng, const Base &base) {
    std::stringstream text;
    text << base << " 0";
    std::vector<std::uint64_t> words(text_words);
    for (std::uint64_t &word : words) text >> word;
    check(start_from_text(rng, words));
  }

  static Base base(const std::vector<std::uint8_t> &checkpoint) {
    state_ahead state(checkpoint, state_words, Base::word_size > 32 ? 8 : 4);
    std::vector<std::uint64_t> &words = state.words;
    std::uint64_t borrow = words[borrow_at], used = words[used_at];
    std::rotate(words.begin(), words.begin() + static_cast<std::ptrdiff_t>(words[oldest_at]), words.begin() + lag);
    words.resize(lag);
    for (std::size_t word = 0; word < state.buffered; ++word) {
      // The first word of a block comes after those that are thrown away.
      for (std::size_t steps = used == 1 ? Block - Used + 1 : 1; steps > 0; --steps) step_back(words, borrow);
      used = used == 1 ? Used : used - 1;
    }
    std::stringstream text;
    for (std::uint64_t word : words) text << word << ' ';
    // libstdc++ reads the place of the oldest too.
    text << borrow << " 0";
    Base result;
    text >> result;
    return result;
  }

 private:
  // The words are in order, the oldest first.
  static void step_back(std::vector<std::uint64_t> &words, std::uint64_t &borrow) {
    constexpr std::size_t short_lag = Base::short_lag;
    // A subtraction has borrowed if its result is above what it subtracted from. If equal, it passed the borrow on.
    std::size_t earlier = lag - 2;
    while (earlier > short_lag && words[earlier] == words[earlier - short_lag]) --earlier;
    borrow = words[earlier] > words[earlier - short_lag];
    words.back() = (words[lag - 1 - short_lag] - words.back() - borrow) & (Base::max)();
    std::rotate(words.begin(), words.end() - 1, words.end());
  }
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_ADAPTORS_HPP
