// What every class of distributions.hpp does as a RandomNumberDistribution. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_DISTRIBUTION_HPP
#define LANERNG_DISTRIBUTION_HPP

#include <istream>
#include <memory>
#include <ostream>

#include "foreign.hpp"
#include "generator.hpp"
#include "number_text.hpp"
#include "parameters.hpp"

namespace lanerng {
namespace detail {

// A variate in the user's type. A real that would overflow becomes the largest, as in the library. A count throws.
template <class Result, class Drawn, only_if<std::is_floating_point<Result>::value> = 0>
Result converted(Drawn variate) noexcept {
  using limits = std::numeric_limits<Result>;
  if (limits::digits >= std::numeric_limits<Drawn>::digits) return static_cast<Result>(variate);
  if (variate > static_cast<Drawn>((limits::max)())) return (limits::max)();
  if (variate < static_cast<Drawn>(limits::lowest())) return limits::lowest();
  return static_cast<Result>(variate);
}
template <class Result, class Drawn, only_if<std::is_same<Result, bool>::value> = 0>
Result converted(Drawn variate) noexcept { return variate != 0; }
template <class Result, class Drawn, only_if<std::is_integral<Result>::value && !std::is_same<Result, bool>::value> = 0>
Result converted(Drawn variate) { return narrowed<Result>(variate); }

// `draw()`, after which the engine is put back if the variate is no Result. Out of line, for the size of the copy.
template <class Result, std::size_t Bytes, class Draw>
LANERNG_OUT_OF_LINE_MEMBER_ auto drawn_unless_too_large(generator<Bytes> *rng, Draw draw) -> decltype(draw()) {
  const generator<Bytes> before = *rng;
  const auto variate = draw();
  if (!fits<Result>(variate)) *rng = before;
  return variate;
}
// Another library's engine may have no copies.
template <class Result, class Draw>
auto drawn_unless_too_large(const void *, Draw draw) -> decltype(draw()) { return draw(); }

// The spare normals of another library's engine, as lanerng_source has them.
struct spare_normals {
  std::uint64_t words[2];

  // Whether the library could have left these.
  bool is_possible() const noexcept {
    struct {
      std::uint64_t f64;
      std::uint32_t f32;
      std::uint16_t holds_f64, holds_f32;
    } fields;
    std::memcpy(&fields, words, sizeof fields);
    return (fields.holds_f64 == 1 || (fields.holds_f64 | fields.f64) == 0) && (fields.holds_f32 == 1 || (fields.holds_f32 | fields.f32) == 0);
  }
  bool is(std::uint64_t first, std::uint64_t second) const noexcept { return words[0] == first && words[1] == second; }
};

// `Parameters` is the param_type: see parameters.hpp.
template <class Parameters>
class distribution {
 public:
  using param_type = Parameters;
  using result_type = typename Parameters::result_type;
  using drawn_type = typename Parameters::drawn_type;

  // Bad parameters throw lanerng::error.
  explicit distribution(const param_type &parameters) : parameters_(parameters) { check(parameters_.prepare(&prepared_)); }

  const param_type &param() const noexcept { return parameters_; }
  void param(const param_type &parameters) {
    check(parameters.prepare(&prepared_));
    parameters_ = parameters;
  }

  // The next variate owes nothing to earlier draws. A lanerng engine keeps its own spare normal, and drops it then.
  void reset() noexcept {
    spares_ = {};
    is_reset_ = param_type::has_spare;
  }

  template <class Engine>
  result_type operator()(Engine &rng) {
    if (LANERNG_RARELY_(parameters_.may_overflow())) return (*this)(rng, parameters_);
    return finished(parameters_, draw(kind_of<Engine>(), rng));
  }
  template <class Engine>
  result_type operator()(Engine &rng, const param_type &parameters) {
    if (LANERNG_RARELY_(parameters.may_overflow())) return finished(parameters, draw_large(std::is_same<drawn_type, std::uint64_t>(), rng, parameters));
    return finished(parameters, draw(kind_of<Engine>(), rng, parameters));
  }

  // For pools: the next `n` variates in the library's type, and one of them in the user's.
  void draw_many(lanerng_rng *rng, drawn_type *out, std::size_t n) {
    complete_reset(rng);
    check(api::draw_many(rng, prepared_, out, n));
  }
  static result_type finished(const param_type &parameters, drawn_type variate) { return parameters.confined(converted<result_type>(variate)); }

  friend bool operator==(const distribution &left, const distribution &right) {
    return left.parameters_ == right.parameters_ && left.spares_.is(right.spares_.words[0], right.spares_.words[1]);
  }
  friend bool operator!=(const distribution &left, const distribution &right) { return !(left == right); }

  // The parameters, and two words for the spare normals. A 1 and a 0 stand for a reset that no draw has followed.
  template <class Char, class CharTraits>
  friend std::basic_ostream<Char, CharTraits> &operator<<(std::basic_ostream<Char, CharTraits> &out, const distribution &self) {
    number_writer write;
    param_type::visit(self.parameters_, write);
    write(self.is_reset_ ? 1 : self.spares_.words[0]);
    write(self.spares_.words[1]);
    put_text(out, write.text.str());
    return out;
  }

  // Reads what << writes, or what the program's standard library writes for the class of the same name. On bad input
  // it sets failbit and leaves the distribution as it was.
  template <class Char, class CharTraits>
  friend std::basic_istream<Char, CharTraits> &operator>>(std::basic_istream<Char, CharTraits> &in, distribution &self) {
    if (!typename std::basic_istream<Char, CharTraits>::sentry(in, true)) return in;
    rewindable_buffer<Char, CharTraits> buffer(*in.rdbuf());
    std::basic_istream<Char, CharTraits> text(&buffer);
    text.imbue(in.getloc());
    const bool is_read = self.read(text, buffer);
    in.setstate((text.rdstate() & std::ios_base::eofbit) | (is_read ? std::ios_base::goodbit : std::ios_base::failbit));
    return in;
  }

 private:
  using api = prepared_api<drawn_type>;
  using ours = std::true_type;
  using foreign = std::false_type;

  void complete_reset(lanerng_rng *rng) noexcept {
    if (!param_type::has_spare || !LANERNG_RARELY_(is_reset_)) return;
    lanerng_drop_spare_(rng, sizeof(drawn_type));
    is_reset_ = false;
  }

  template <class Engine>
  drawn_type draw(ours, Engine &rng) {
    complete_reset(rng.handle());
    return param_type::is_inline ? parameters_.draw(rng) : api::draw(rng.handle(), prepared_);
  }
  template <class Engine>
  drawn_type draw(ours, Engine &rng, const param_type &parameters) {
    complete_reset(rng.handle());
    return parameters.draw(rng);
  }

  template <class Engine>
  drawn_type draw(foreign, Engine &rng) { return draw_foreign(rng, prepared_); }
  template <class Engine>
  drawn_type draw(foreign, Engine &rng, const param_type &parameters) {
    typename api::type prepared;
    check(parameters.prepare(&prepared));
    return draw_foreign(rng, prepared);
  }

  template <class Engine>
  drawn_type draw_foreign(Engine &rng, const typename api::type &prepared) {
    words_of<Engine> words(rng);
    lanerng_source source = words.source(spares_.words);
    const drawn_type variate = api::draw(&source, prepared);
    words.rethrow();
    std::memcpy(spares_.words, source.spare_normals, sizeof spares_.words);
    is_reset_ = false;
    return variate;
  }

  template <class Engine>
  drawn_type draw_large(std::true_type /* is a count */, Engine &rng, const param_type &parameters) {
    return drawn_unless_too_large<result_type>(std::addressof(rng), [&] { return draw(kind_of<Engine>(), rng, parameters); });
  }
  template <class Engine>
  drawn_type draw_large(std::false_type /* is a count */, Engine &rng, const param_type &parameters) { return draw(kind_of<Engine>(), rng, parameters); }

  template <class Stream, class Buffer>
  bool read(Stream &text, Buffer &buffer) {
    number_reader<Stream> read(text);
    param_type parameters;
    spare_normals spares = {};
    param_type::visit(parameters, read);
    if (read.saw_short_list) return false;
    if ((read.saw_real || std::is_empty<param_type>::value) && !read.saw_standard_real) {
      for (std::uint64_t &word : spares.words) read(word);
      return read && adopt(parameters, spares);
    }
    // Integers are written alike by all, so only our two words tell our text.
    if (read && !read.saw_real && read.takes(" 0 0") && !is_in_number(peek_letter(text))) return adopt(parameters, spares);
    buffer.rewind();
    text.clear();
    return parameters.read_standard(text) && buffer.give_back() && adopt(parameters, spares);
  }

  static bool is_in_number(char letter) { return is_digit(letter) || letter == '.' || letter == 'e' || letter == 'x'; }

  bool adopt(const param_type &parameters, const spare_normals &spares) {
    const bool is_reset = param_type::has_spare && spares.is(1, 0);
    const bool is_possible = param_type::has_spare ? is_reset || spares.is_possible() : spares.is(0, 0);
    if (!is_possible || parameters.prepare(&prepared_) != LANERNG_OK) return false;
    parameters_ = parameters;
    spares_ = is_reset ? spare_normals{} : spares;
    is_reset_ = is_reset;
    return true;
  }

  param_type parameters_;
  typename api::type prepared_;
  spare_normals spares_ = {};
  bool is_reset_ = false;
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_DISTRIBUTION_HPP
