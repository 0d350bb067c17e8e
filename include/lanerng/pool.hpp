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
// It gives the values of single draws, but takes their words from the engine ahead of time. It drops what is left when
// the engine has been moved or seeded again, or is another one. To restart a run, store it with << beside the engine.
template <class Distribution, std::size_t Length = LANERNG_POOL_LENGTH>
class pool {
  static_assert(Length > 0, "a pool needs room for a variate");

 public:
  using result_type = typename Distribution::result_type;

  pool() = default;
  explicit pool(const Distribution &distribution) : distribution_(distribution) {}

  template <class Engine>
  result_type operator()(Engine &rng) { return draw(detail::kind_of<Engine>(), rng); }

  const Distribution &distribution() const noexcept { return distribution_; }

  // Drops the variates that are left.
  void reset() noexcept {
    next_ = Length;
    distribution_.reset();
  }

  // The word "pool" and the ticket, the distribution, and the number of variates that are left and each of those.
  template <class Char, class CharTraits>
  friend std::basic_ostream<Char, CharTraits> &operator<<(std::basic_ostream<Char, CharTraits> &out, const pool &self) {
    detail::number_writer write;
    write(Length - self.next_);
    for (std::size_t at = self.next_; at < Length; ++at) write(self.values_[at]);
    detail::put_text(out, "pool " + std::to_string(self.ticket_) + ' ');
    detail::put_text(out << self.distribution_, ' ' + write.text.str());
    return out;
  }

  // The word and the ticket may be missing. On bad input it sets failbit and leaves the pool as it was.
  template <class Char, class CharTraits>
  friend std::basic_istream<Char, CharTraits> &operator>>(std::basic_istream<Char, CharTraits> &in, pool &self) {
    pool loaded;
    std::size_t left;
    detail::number_reader<std::basic_istream<Char, CharTraits>> read(in);
    if (detail::peek_letter(in >> std::ws) == 'p') read.takes("pool") ? read(loaded.ticket_) : read.refuse();
    in >> loaded.distribution_;
    read(left);
    if (!read || left > Length) return read.refuse(), in;
    loaded.next_ = Length - left;
    for (std::size_t at = loaded.next_; at < Length; ++at) read(loaded.values_[at]);
    if (read.saw_standard_real) read.refuse();
    if (read) self = loaded;
    return in;
  }

 private:
  template <class Engine>
  result_type draw(std::true_type /* is ours */, Engine &rng) {
    std::size_t next = next_;
    if (LANERNG_RARELY_(next == Length || ticket_ != lanerng_latest_ticket_(rng.handle()) || ticket_ == 0)) next = renew(rng.handle());
    return serve(next);
  }

  // Another library's engine cannot show that it has been seeded again, and has no fills, so nothing is drawn ahead.
  template <class Engine>
  result_type draw(std::false_type /* is ours */, Engine &rng) {
    if (next_ < Length && ticket_ == 0) return serve(next_);
    next_ = Length;
    return distribution_(rng);
  }

  result_type serve(std::size_t next) {
    next_ = next + 1;
    return Distribution::finished(distribution_.param(), values_[next]);
  }

  // Gets a ticket for the variates that are left, or else new ones. Returns the place of the next.
  std::size_t renew(lanerng_rng *rng) {
    const std::uint64_t renewed = next_ < Length ? lanerng_renew_ticket(rng, ticket_) : 0;
    if (renewed == 0) distribution_.draw_many(rng, values_, Length);
    ticket_ = renewed == 0 ? lanerng_issue_ticket(rng, ticket_) : renewed;
    return renewed == 0 ? 0 : next_;
  }

  Distribution distribution_;
  std::size_t next_ = Length;
  // What the engine gave for the values; 0 if they come from a text without a ticket.
  std::uint64_t ticket_ = 0;
  typename Distribution::drawn_type values_[Length] = {};
};

}  // namespace lanerng

#endif  // LANERNG_POOL_HPP
