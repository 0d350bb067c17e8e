// A generator with the interface of the standard's RandomNumberEngine. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_ENGINE_HPP
#define LANERNG_ENGINE_HPP

#include "generator.hpp"
#include "standard.hpp"
#include "text.hpp"

namespace lanerng {
namespace detail {

// A seed sequence has `generate`. As the standard demands, a type that converts to a number is none.
template <class Sequence, class Result>
using if_seed_sequence =
    only_if<!std::is_convertible<Sequence &, Result>::value,
            decltype(std::declval<Sequence &>().generate(std::declval<std::uint_least32_t *>(),
                                                         std::declval<std::uint_least32_t *>()))>;

}  // namespace detail

template <class Traits>
class LANERNG_EMPTY_BASES_ engine
    : public generator<Traits::bytes>,
      public Traits::constants,
      public detail::word_size_is<std::size_t, Traits::word_size>,
      public detail::default_seed_is<typename Traits::result_type, Traits::default_seed> {
 public:
  using result_type = typename Traits::result_type;
  static constexpr result_type(min)() { return Traits::least; }
  static constexpr result_type(max)() { return Traits::greatest; }

  engine() : engine(std::uint64_t{Traits::default_seed}) {}
  explicit engine(std::uint64_t value) { start(Traits::name, value); }
  template <class Sequence, class = detail::if_seed_sequence<Sequence, result_type>>
  explicit engine(Sequence &sequence) : engine() { seed(sequence); }

  // For the standard's adaptors, knuth_b and the two RANLUX.
  template <class Own = Traits>
  explicit engine(const typename Own::base_type &base) : engine() { Own::start_from_base(this->handle(), base); }
  // A copy, and not a reference as in the standard, since the library keeps no base engine apart.
  template <class Own = Traits>
  typename Own::base_type base() const { return Own::base(this->save()); }

  // For any_engine: the engine with this name.
  template <class Own = Traits, detail::only_if<Own::is_any_engine> = 0>
  engine(const char *name, std::uint64_t value) { start(name, value); }

  void seed(std::uint64_t value = Traits::default_seed) {
    detail::check(lanerng_reset_seed(this->handle(), value & Traits::seed_mask));
  }
  template <class Sequence, class = detail::if_seed_sequence<Sequence, result_type>>
  void seed(Sequence &sequence) { Traits::seed(this->handle(), sequence); }

  result_type operator()() noexcept {
    if (Traits::word_size == 32) return static_cast<result_type>(this->u32());
    if (Traits::word_size == 64) return static_cast<result_type>(this->u64());
    return static_cast<result_type>(lanerng_native(this->handle()));
  }

  // Takes logarithmic time, if the engine can jump.
  void discard(unsigned long long count) {
    if (Traits::word_size % 32 != 0) return discard_narrow_words(count);
    if (lanerng_try_skip_(this->is_typed, this->handle(), count, Traits::word_size / 8)) return;
    const lanerng_type word = Traits::word_size == 32 ? LANERNG_TYPE_U32 : LANERNG_TYPE_U64;
    detail::check(lanerng_skip_values(this->handle(), word, count));
  }

  // For the Philox engines, as in C++26: the most significant word comes first.
  template <class Own = Traits, detail::only_if<Own::has_counter> = 0>
  void set_counter(const std::array<result_type, 4> &counter) {
    std::uint64_t state[6];
    std::size_t words;
    detail::check(lanerng_origin(this->handle(), state, 6, &words));
    for (std::size_t at = 0; at < 4; ++at) state[5 - at] = counter[at] & (max)();
    detail::check(lanerng_reset_state(this->handle(), state, 6));
  }

  // Continues from what `save` gave. An any_engine becomes the engine of the checkpoint.
  void load(const std::vector<std::uint8_t> &bytes) { detail::check(load_checkpoint(bytes)); }

  // A child made from this engine's next draws.
  engine split() {
    engine child(*this);
    lanerng_rng *made;
    detail::check(lanerng_split_into(this->handle(), child.handle(), Traits::bytes, &made));
    return child;
  }

  // Child number `index`. It draws nothing.
  engine spawn(detail::natural index) const {
    engine child(*this);
    lanerng_rng *made;
    detail::check(lanerng_spawn_into(this->handle(), index, child.handle(), Traits::bytes, &made));
    return child;
  }

  // Whether both give the same values from here on, spare normals included.
  friend bool operator==(const engine &left, const engine &right) { return lanerng_draws_alike(left.handle(), right.handle()); }
  friend bool operator!=(const engine &left, const engine &right) { return !(left == right); }

  // The checkpoint as one word of hex digits. For the text of std::mt19937, see as_std_text.
  template <class Char, class CharTraits>
  friend std::basic_ostream<Char, CharTraits> &operator<<(std::basic_ostream<Char, CharTraits> &out, const engine &rng) {
    detail::put_text(out, detail::to_hex(rng.save()));
    return out;
  }

  // Reads what << writes, or what the program's standard library writes for the engine of the same name, if that is
  // not a Philox. On bad input it sets failbit and leaves the engine as it was.
  template <class Char, class CharTraits>
  friend std::basic_istream<Char, CharTraits> &operator>>(std::basic_istream<Char, CharTraits> &in, engine &rng) {
    if (!rng.read(in >> std::ws)) in.setstate(std::ios_base::failbit);
    return in;
  }

 private:
  void start(const char *name, std::uint64_t value) {
    lanerng_rng *made;
    detail::check(lanerng_init(name, value & Traits::seed_mask, this->handle(), Traits::bytes, &made));
  }

  // A word of fewer than 32 or 64 bits yields half as many to the stream of bytes.
  void discard_narrow_words(unsigned long long count) {
    constexpr std::uint64_t stream_bytes = Traits::word_size < 32 ? 2 : 4;
    if (count == 0) return;
    (*this)();  // This also drops what earlier draws left of a word.
    // The library refuses a long walk of an engine that cannot jump, so that gets shorter ones.
    std::uint64_t stride = UINT64_MAX / stream_bytes;
    for (--count; count > 0;) {
      const std::uint64_t words = count < stride ? count : stride;
      if (lanerng_skip_values(this->handle(), LANERNG_TYPE_BYTES, words * stream_bytes) == LANERNG_OK) {
        count -= words;
      } else {
        stride = words / 2;
      }
    }
  }

  template <class Stream>
  bool read(Stream &in) {
    if (Traits::text_words > 0 && !detail::is_at_checkpoint(in)) {
      std::vector<std::uint64_t> words;
      return detail::read_words(in, Traits::text_words, words) && Traits::start_from_text(this->handle(), words) == LANERNG_OK;
    }
    std::vector<std::uint8_t> bytes;
    return detail::read_checkpoint(in, bytes) && load_checkpoint(bytes) == LANERNG_OK;
  }

  lanerng_status load_checkpoint(const std::vector<std::uint8_t> &bytes) {
    if (!Traits::is_any_engine) return lanerng_reset_checkpoint(this->handle(), bytes.data(), bytes.size());
    const char *backend = this->backend();
    lanerng_rng *made;
    const lanerng_status status = lanerng_load_into(bytes.data(), bytes.size(), this->handle(), Traits::bytes, &made);
    return status == LANERNG_OK ? lanerng_set_backend(made, backend) : status;
  }
};

}  // namespace lanerng

#endif  // LANERNG_ENGINE_HPP
