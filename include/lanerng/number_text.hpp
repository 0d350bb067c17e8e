// The numbers in the text of distributions and pools. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_NUMBER_TEXT_HPP
#define LANERNG_NUMBER_TEXT_HPP

#include <locale>
#include <sstream>
#include <vector>

#include "integers.hpp"
#include "text.hpp"

namespace lanerng {
namespace detail {

// Numbers as text that reads back exactly, in any locale.
struct number_writer {
  std::ostringstream text;

  number_writer() { text.imbue(std::locale::classic()); }
  template <class T>
  void operator()(const T &number) {
    if (text.tellp() > 0) text << ' ';
    text.precision(std::numeric_limits<T>::max_digits10);
    text << +number;
  }
};

// Reads them from `in`, whatever its flags and locale, and notes the signs of a standard library's text.
template <class Stream>
class number_reader {
 public:
  explicit number_reader(Stream &in) : in_(in) {}

  template <class T>
  void operator()(T &number) {
    number = 0;
    if (in_ && !parse(std::is_floating_point<T>(), take_number(), number)) refuse();
  }

  // A list as its length, which is never 0, and then its numbers.
  std::vector<double> list() {
    std::size_t count;
    (*this)(count);
    if (count == 0) refuse();
    std::vector<double> numbers;
    // It grows with the text, so a wrong count takes no memory.
    for (; in_ && numbers.size() < count; (*this)(numbers.back())) numbers.push_back(0);
    saw_short_list |= count > 0 && !in_;
    return numbers;
  }

  // Takes `text` if it comes next. If not, it may have taken the start.
  bool takes(const char *text) {
    for (; *text != 0 && peek_letter(in_) == *text; ++text) in_.ignore();
    return *text == 0;
  }

  explicit operator bool() const { return !in_.fail(); }
  void refuse() { in_.setstate(std::ios_base::failbit); }

  bool saw_real = false, saw_short_list = false;
  // libc++ writes every real in hex, and libstdc++ with an exponent and more digits than number_writer. The value of
  // one in hex is not read.
  bool saw_standard_real = false;

 private:
  bool take_one_of(const char *letters, std::string &token) {
    const char letter = peek_letter(in_);
    if (letter == 0 || !std::strchr(letters, letter)) return false;
    in_.ignore();
    token += letter;
    return true;
  }

  void take_digits(std::string &token) {
    while (take_one_of("0123456789", token)) {}
  }

  // After any white space, as much as could be a number. A stream writes an infinity as "inf", but cannot read it.
  std::string take_number() {
    std::string token;
    in_ >> std::ws;
    take_one_of("+-", token);
    if (peek_letter(in_) == 'i') return takes("inf") ? token + "inf" : "";
    take_digits(token);
    if (take_one_of("x", token)) {
      while (take_one_of("0123456789abcdef.", token)) {}
    }
    if (take_one_of(".", token)) take_digits(token);
    if (take_one_of("eEp", token)) take_one_of("+-", token), take_digits(token);
    return token;
  }

  template <class T>
  static bool extract(const std::string &token, T &number) {
    std::istringstream text(token);
    text.imbue(std::locale::classic());
    return text >> number && text.eof();
  }

  template <class T>
  bool parse(std::false_type /* is real */, const std::string &token, T &number) {
    typename std::conditional<std::is_signed<T>::value, long long, unsigned long long>::type wide = 0;
    if (token.find('x') != std::string::npos || !extract(token, wide) || !fits<T>(wide) || (std::is_unsigned<T>::value && token[0] == '-')) return false;
    number = static_cast<T>(wide);
    return true;
  }

  template <class T>
  bool parse(std::true_type /* is real */, const std::string &token, T &number) {
    if (token == "inf" || token == "+inf" || token == "-inf") {
      number = token[0] == '-' ? -std::numeric_limits<T>::infinity() : std::numeric_limits<T>::infinity();
      return saw_real = true;
    }
    if (token.find('x') != std::string::npos) return saw_real = saw_standard_real = true;
    const std::size_t mark = token.find('e');
    const bool has_exponent = mark != std::string::npos && mark > 0 && token.size() >= mark + 4 && !is_digit(token[mark + 1]);
    // libc++ stores a subnormal number, but calls it a failure.
    const bool may_be_subnormal = has_exponent && token[mark + 1] == '-' && is_digit(token[mark - 1]);
    if (!extract(token, number) && !may_be_subnormal) return false;
    if (has_exponent) {
      number_writer as_ours;
      as_ours(number);
      saw_standard_real |= as_ours.text.str() != token;
    }
    return saw_real = true;
  }

  Stream &in_;
};

inline void write_list(const std::vector<double> &list, number_writer &write) {
  write(list.size());
  for (double number : list) write(number);
}

// Reads another buffer and remembers it, so that the same text can be tried in a second format.
template <class Char, class CharTraits>
class rewindable_buffer : public std::basic_streambuf<Char, CharTraits> {
  using int_type = typename CharTraits::int_type;

 public:
  explicit rewindable_buffer(std::basic_streambuf<Char, CharTraits> &source) : source_(source) {}

  void rewind() noexcept { next_ = 0; }

  // Returns to the source what only the first try has read, and says whether the source took it.
  bool give_back() {
    for (; seen_.size() > next_; seen_.pop_back()) {
      if (is_end(source_.sputbackc(seen_.back()))) return false;
    }
    return true;
  }

 protected:
  int_type underflow() override { return next_ < seen_.size() ? CharTraits::to_int_type(seen_[next_]) : source_.sgetc(); }

  int_type uflow() override {
    if (next_ == seen_.size()) {
      const int_type letter = source_.sbumpc();
      if (is_end(letter)) return letter;
      seen_.push_back(CharTraits::to_char_type(letter));
    }
    return CharTraits::to_int_type(seen_[next_++]);
  }

  int_type pbackfail(int_type) override { return next_ == 0 ? CharTraits::eof() : CharTraits::to_int_type(seen_[--next_]); }

 private:
  static bool is_end(int_type letter) { return CharTraits::eq_int_type(letter, CharTraits::eof()); }

  std::basic_streambuf<Char, CharTraits> &source_;
  std::vector<Char> seen_;
  std::size_t next_ = 0;
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_NUMBER_TEXT_HPP
