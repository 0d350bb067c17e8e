// Errors, and what C++11 lacks. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_SUPPORT_HPP
#define LANERNG_SUPPORT_HPP

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <initializer_list>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

#include "../lanerng.h"

// For the members whose usual case is a few instructions. A compiler would count their rare cases against them.
#ifdef __GNUC__
#define LANERNG_INLINE_MEMBER_ __attribute__((always_inline))
#else
#define LANERNG_INLINE_MEMBER_
#endif

namespace lanerng {

// What a refused call throws. Nothing has been drawn or changed. Without exceptions it aborts instead.
class error : public std::runtime_error {
 public:
  explicit error(lanerng_status status) : std::runtime_error(lanerng_strerror(status)), status_(status) {}
  lanerng_status status() const noexcept { return status_; }

 protected:
  error(lanerng_status status, const std::string &where) : std::runtime_error(where + lanerng_strerror(status)), status_(status) {}

 private:
  lanerng_status status_;
};

namespace detail {

[[noreturn]] inline void fail(lanerng_status status) {
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
  throw error(status);
#else
  (void)status;
  std::abort();
#endif
}

inline void check(lanerng_status status) {
  if (status != LANERNG_OK) fail(status);
}

template <bool Condition, class T = int>
using only_if = typename std::enable_if<Condition, T>::type;

// Keeps a parameter from deciding the type.
template <class T>
using as = typename std::common_type<T>::type;

// std::data and std::size.
template <class Range>
auto data_of(Range &range) -> decltype(range.data()) { return range.data(); }
template <class T, std::size_t N>
T *data_of(T (&array)[N]) { return array; }
template <class T>
const T *data_of(std::initializer_list<T> list) { return list.begin(); }
template <class Range>
auto size_of(const Range &range) -> decltype(range.size()) { return range.size(); }
template <class T, std::size_t N>
std::size_t size_of(const T (&)[N]) { return N; }

template <class Range>
using element = typename std::remove_reference<decltype(*detail::data_of(std::declval<Range &>()))>::type;

// The first argument for a type of 8 bytes, the second for one of 4.
template <class T, class For64, class For32>
constexpr only_if<sizeof(T) == 8, For64> by_size(For64 for_64_bits, For32) { return for_64_bits; }
template <class T, class For64, class For32>
constexpr only_if<sizeof(T) != 8, For32> by_size(For64, For32 for_32_bits) {
  static_assert(sizeof(T) == 4, "variates have 32 or 64 bits");
  return for_32_bits;
}

// Whether a single draw in C returned what it returns on error. A NaN is told by its bits, because
// -ffast-math removes the usual test.
template <class T, only_if<std::is_floating_point<T>::value> = 0>
bool could_be_error(T variate) noexcept {
  decltype(by_size<T>(std::uint64_t{}, std::uint32_t{})) bits;
  std::memcpy(&bits, &variate, sizeof bits);
  return bits << 1 > by_size<T>(std::uint64_t{0x7ff} << 53, std::uint32_t{0xff} << 24);
}
template <class T, only_if<std::is_integral<T>::value> = 0>
bool could_be_error(T variate) noexcept { return variate == (std::numeric_limits<T>::max)(); }

template <class T>
struct is_std_byte : std::false_type {};
#ifdef __cpp_lib_byte
template <>
struct is_std_byte<std::byte> : std::true_type {};
#endif

// The lanerng_type of T. Integers go by their size, so `unsigned long long` works where it is no uint64_t.
template <class T>
constexpr lanerng_type type_code() {
  static_assert(std::is_same<T, float>::value || std::is_same<T, double>::value || is_std_byte<T>::value ||
                    (std::is_unsigned<T>::value && !std::is_same<T, bool>::value && sizeof(T) != 2 && sizeof(T) <= 8),
                "fill takes float, double, bytes, or unsigned integers of 32 or 64 bits");
  return std::is_floating_point<T>::value ? (sizeof(T) == 4 ? LANERNG_TYPE_F32 : LANERNG_TYPE_F64)
         : sizeof(T) == 1                 ? LANERNG_TYPE_BYTES
         : sizeof(T) == 4                 ? LANERNG_TYPE_U32
                                          : LANERNG_TYPE_U64;
}

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_SUPPORT_HPP
