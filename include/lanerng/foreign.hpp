// Any standard engine as a source of words for the library. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_FOREIGN_HPP
#define LANERNG_FOREIGN_HPP

#include <exception>

#include "support.hpp"

namespace lanerng {
namespace detail {

template <class Engine>
auto is_ours(int) -> std::is_same<decltype(std::declval<Engine &>().handle()), lanerng_rng *>;
template <class Engine>
std::false_type is_ours(...);
template <class Engine>
using kind_of = decltype(is_ours<Engine>(0));

// std::mt19937 and its like, whose doubles are made as those of lanerng::mt19937 are.
template <class Engine>
auto is_mt19937(int) -> std::integral_constant<bool, Engine::state_size == 624 && Engine::word_size == 32>;
template <class Engine>
std::false_type is_mt19937(...);

// The largest power of two up to 16 whose range of bits fits in `span + 1` values.
constexpr unsigned bits_per_call(std::uint64_t span, unsigned bits = 16) {
  return span >= (std::uint64_t{1} << bits) - 1 ? bits : bits_per_call(span, bits / 2);
}

// Words by one rule for every standard library.
template <class Engine>
class words_of {
 public:
  explicit words_of(Engine &engine) noexcept : engine_(engine) {}

  lanerng_source source(const std::uint64_t (&spares)[2]) noexcept {
    return {this, next_u32, next_u64, decltype(is_mt19937<Engine>(0))::value, {spares[0], spares[1]}};
  }

  // Throws what the engine threw, which could not pass through the library.
  void rethrow() const {
    if (thrown_) std::rethrow_exception(thrown_);
  }

 private:
  static constexpr std::uint64_t span = std::uint64_t{(Engine::max)()} - (Engine::min)();

  // After an exception it gives zeros, on which every sampler ends.
  static std::uint64_t offset(void *context) noexcept {
    words_of &self = *static_cast<words_of *>(context);
#if LANERNG_HAS_EXCEPTIONS_
    try {
      if (!self.thrown_) return std::uint64_t{self.engine_()} - (Engine::min)();
    } catch (...) {
      self.thrown_ = std::current_exception();
    }
    return 0;
#else
    return std::uint64_t{self.engine_()} - (Engine::min)();
#endif
  }

  // The low half of a word of 64 bits, a word of 32, or else equal cells of the range, with the rest rejected.
  static std::uint32_t next_u32(void *context) noexcept {
    if (span == UINT64_MAX || span == UINT32_MAX) return static_cast<std::uint32_t>(offset(context));
    constexpr unsigned bits = bits_per_call(span);
    constexpr std::uint64_t cell = (span - ((std::uint64_t{1} << bits) - 1)) / (std::uint64_t{1} << bits) + 1;
    std::uint32_t word = 0;
    for (unsigned filled = 0; filled < 32; filled += bits) {
      std::uint64_t digit = offset(context) / cell;
      // As the samplers do, it gives up on a stuck engine.
      for (int tries = 1; digit >> bits != 0 && tries < 64; ++tries) digit = offset(context) / cell;
      word |= static_cast<std::uint32_t>(digit % (1u << bits)) << filled;
    }
    return word;
  }

  // A word of 64 bits, or two of 32, low first.
  static std::uint64_t next_u64(void *context) noexcept {
    if (span == UINT64_MAX) return offset(context);
    const std::uint64_t low = next_u32(context);
    return low | std::uint64_t{next_u32(context)} << 32;
  }

  Engine &engine_;
  std::exception_ptr thrown_;
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_FOREIGN_HPP
