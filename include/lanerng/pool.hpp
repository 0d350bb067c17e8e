// Single draws at the speed of fills. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_POOL_HPP
#define LANERNG_POOL_HPP

#include "distribution.hpp"

namespace lanerng {

// One of lanerng's distributions, served singly from a block that a fill renews:
//
//   lanerng::pool<lanerng::gamma_distribution<>> gammas(lanerng::gamma_distribution<>(2.5));
//   double x = gammas(rng);
//
// It gives the values of single draws, but takes their words from the engine ahead of time. To restart a run, store
// the pool with << beside the engine.
template <class Distribution, std::size_t Length = LANERNG_POOL_LENGTH>
class pool {
  static_assert(Length > 0, "a pool needs room for a variate");

 public:
  using result_type = typename Distribution::result_type;

  pool() = default;
  explicit pool(const Distribution &distribution) : distribution_(distribution) {}

  template <class Engine>
  result_type operator()(Engine &rng) {
    std::size_t next = next_;
    if (LANERNG_RARELY_(next == Length)) {
      distribution_.draw_many(rng, values_, Length);
      next = 0;
    }
    next_ = next + 1;
    return detail::converted<result_type>(values_[next]);
  }

  const Distribution &distribution() const noexcept { return distribution_; }

  // Drops the variates that are left, as after a seek.
  void reset() noexcept {
    next_ = Length;
    distribution_.reset();
  }

  template <class Char, class CharTraits>
  friend std::basic_ostream<Char, CharTraits> &operator<<(std::basic_ostream<Char, CharTraits> &out, const pool &self) {
    detail::number_writer write;
    write(Length - self.next_);
    for (std::size_t at = self.next_; at < Length; ++at) write(self.values_[at]);
    detail::put_text(out << self.distribution_, ' ' + write.text.str());
    return out;
  }

  // On bad input it sets failbit and leaves the pool as it was.
  template <class Char, class CharTraits>
  friend std::basic_istream<Char, CharTraits> &operator>>(std::basic_istream<Char, CharTraits> &in, pool &self) {
    pool loaded;
    std::size_t left;
    detail::number_reader<std::basic_istream<Char, CharTraits>> read(in >> loaded.distribution_);
    read(left);
    if (!read || left > Length) return read.refuse(), in;
    loaded.next_ = Length - left;
    for (std::size_t at = loaded.next_; at < Length; ++at) read(loaded.values_[at]);
    if (read) self = loaded;
    return in;
  }

 private:
  Distribution distribution_;
  std::size_t next_ = Length;
  typename Distribution::drawn_type values_[Length] = {};
};

}  // namespace lanerng

#endif  // LANERNG_POOL_HPP
