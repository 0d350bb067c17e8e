// Generators as text in a stream. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_TEXT_HPP
#define LANERNG_TEXT_HPP

#include <istream>
#include <ostream>
#include <string>
#include <vector>

#include "support.hpp"

namespace lanerng {

// How the standard libraries write a Mersenne Twister: its table in decimal, with single spaces.
enum class std_format {
  libstdcxx,  // GCC's, which adds the position in the table.
  libcxx,     // LLVM's, which is the standard's.
#ifdef __GLIBCXX__
  native = libstdcxx
#else
  native = libcxx
#endif
};

namespace detail {

// Reads and writes plain ASCII, whatever the stream's flags, width and locale say about numbers.
template <class Stream>
void put_text(Stream &out, const std::string &text) {
  out.width(0);
  for (char letter : text) out.put(out.widen(letter));
}

// The next character, or 0 at the end. It is not consumed.
template <class Stream>
char peek_letter(Stream &in) {
  using traits = typename Stream::traits_type;
  if (!in.good()) return 0;
  const typename traits::int_type next = in.peek();
  return traits::eq_int_type(next, traits::eof()) ? 0 : in.narrow(traits::to_char_type(next), '?');
}

inline bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

inline const char *hex_digits() { return "0123456789abcdef"; }

inline std::string to_hex(const std::vector<std::uint8_t> &bytes) {
  std::string text;
  for (std::uint8_t byte : bytes) text += {hex_digits()[byte / 16], hex_digits()[byte % 16]};
  return text;
}

// A checkpoint begins with the hex digits 6c, and the text of a standard engine with a decimal number. Nothing is consumed.
template <class Stream>
bool is_at_checkpoint(Stream &in) {
  if (peek_letter(in) != '6') return false;
  in.ignore();
  const bool found = peek_letter(in) == 'c';
  in.unget();
  return found;
}

// Reads a checkpoint in hex, and nothing after it.
template <class Stream>
bool read_checkpoint(Stream &in, std::vector<std::uint8_t> &bytes) {
  constexpr std::size_t header_bytes = 16, length_at = 12;
  bytes.assign(header_bytes, 0);
  for (std::size_t at = 0; at < 2 * bytes.size(); ++at) {
    const char *digit = std::char_traits<char>::find(hex_digits(), 16, peek_letter(in));
    if (!digit) return false;
    in.ignore();
    bytes[at / 2] = static_cast<std::uint8_t>(bytes[at / 2] * 16 + (digit - hex_digits()));
    if (at + 1 == 2 * header_bytes) bytes.resize(bytes[length_at] + std::size_t{256} * bytes[length_at + 1]);
  }
  return true;
}

// Reads `count` numbers as a standard engine does: in decimal, and by the stream's locale.
template <class Stream>
bool read_words(Stream &in, std::size_t count, std::vector<std::uint64_t> &words) {
  const std::ios_base::fmtflags flags = in.flags(std::ios_base::dec);
  for (std::uint64_t word; words.size() < count && is_digit(peek_letter(in >> std::ws)) && in >> word;) words.push_back(word);
  in.flags(flags);
  return words.size() == count;
}

constexpr std::size_t words_in_table_text(std::size_t size, std_format format) { return size + (format == std_format::libstdcxx); }

// Starts a Mersenne Twister from the numbers of a text: a table of `size` words, and perhaps a position.
inline lanerng_status start_from_table(lanerng_rng *rng, const std::vector<std::uint64_t> &words, std::size_t size) {
  const std::uint64_t position = words.size() > size ? words.back() : size;
  return position > size ? LANERNG_ERROR_BAD_TABLE_POSITION : lanerng_reset_table(rng, words.data(), size, static_cast<std::size_t>(position));
}

// Writes the table of `rng`, or nothing if it has none.
template <class Stream>
bool write_table(Stream &out, const lanerng_rng *rng, std::size_t size, std_format format) {
  std::vector<std::uint64_t> table(size);
  if (lanerng_table(rng, table.data(), size, &size) != LANERNG_OK) return false;
  table.resize(size);
  if (format == std_format::libstdcxx) table.push_back(size);
  std::string text;
  for (std::uint64_t word : table) text += (text.empty() ? "" : " ") + std::to_string(word);
  put_text(out, text);
  return true;
}

template <class Engine>
struct std_text {
  Engine &rng;
  std_format format;

  template <class Char, class CharTraits>
  friend std::basic_ostream<Char, CharTraits> &operator<<(std::basic_ostream<Char, CharTraits> &out, std_text text) {
    if (!write_table(out, text.rng.handle(), Engine::state_size, text.format)) out.setstate(std::ios_base::failbit);
    return out;
  }

  template <class Char, class CharTraits>
  friend std::basic_istream<Char, CharTraits> &operator>>(std::basic_istream<Char, CharTraits> &in, std_text text) {
    std::vector<std::uint64_t> words;
    const bool is_read = read_words(in, words_in_table_text(Engine::state_size, text.format), words) &&
                         start_from_table(text.rng.handle(), words, Engine::state_size) == LANERNG_OK;
    if (!is_read) in.setstate(std::ios_base::failbit);
    return in;
  }
};

}  // namespace detail

// `out << as_std_text(rng)` writes a Mersenne Twister so that std::mt19937 can read it and go on. The text has no
// room for a spare normal or for streams. It sets failbit if no table continues as `rng` does.
//
// `in >> as_std_text(rng, format)` reads that library's text, whichever the program is built with.
template <class Engine>
detail::std_text<Engine> as_std_text(Engine &rng, std_format format = std_format::native) {
  return {rng, format};
}

}  // namespace lanerng

#endif  // LANERNG_TEXT_HPP
