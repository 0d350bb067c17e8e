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
#define LANERNG_OUT_OF_LINE_MEMBER_ __attribute__((noinline))
#else
#define LANERNG_INLINE_MEMBER_
#define LANERNG_OUT_OF_LINE_MEMBER_
#endif

// In Microsoft's ABI, each empty base but one would take room.
#ifdef _MSC_VER
#define LANERNG_EMPTY_BASES_ __declspec(empty_bases)
#else
#define LANERNG_EMPTY_BASES_
#endif

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define LANERNG_HAS_EXCEPTIONS_ 1
#else
#define LANERNG_HAS_EXCEPTIONS_ 0
#endif

namespace lanerng {

// What a refused call throws. Nothing has been drawn or changed. Without exceptions it calls the error handler of
// lanerng_set_error_handler instead, and aborts if that returns.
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
#if LANERNG_HAS_EXCEPTIONS_
  throw error(status);
#else
  lanerng_report_error("lanerng.hpp", status);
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
auto start_of(Range &range) -> decltype(range.data()) { return range.data(); }
template <class T, std::size_t N>
T *start_of(T (&array)[N]) { return array; }
template <class T>
const T *start_of(std::initializer_list<T> list) { return list.begin(); }
template <class Range>
auto size_of(const Range &range) -> decltype(range.size()) { return range.size(); }
template <class T, std::size_t N>
std::size_t size_of(const T (&)[N]) { return N; }

template <class Range>
using element = typename std::remove_reference<decltype(*detail::start_of(std::declval<Range &>()))>::type;

// The name that the C functions have for T. Several integer types have one width, and systems differ in which of them
// is uint64_t: on macOS it is not size_t.
template <class T, std::size_t IntegerBytes = std::is_integral<T>::value ? sizeof(T) : 0>
struct c_type {
  using type = T;
};
template <class T>
struct c_type<T, 4> : std::conditional<std::is_signed<T>::value, std::int32_t, std::uint32_t> {};
template <class T>
struct c_type<T, 8> : std::conditional<std::is_signed<T>::value, std::int64_t, std::uint64_t> {};

// The pointer for a C function. Only the library may read or write through it.
template <class T>
typename c_type<T>::type *for_c(T *values) noexcept { return reinterpret_cast<typename c_type<T>::type *>(values); }
template <class T>
const typename c_type<T>::type *for_c(const T *values) noexcept { return reinterpret_cast<const typename c_type<T>::type *>(values); }

// A range's values, for a C function.
template <class Range>
auto data_of(Range &range) -> decltype(detail::for_c(detail::start_of(range))) { return detail::for_c(detail::start_of(range)); }

// The first argument for a type of 8 bytes, the second for one of 4.
template <class T, class For64, class For32>
constexpr only_if<sizeof(T) == 8, For64> by_size(For64 for_64_bits, For32) { return for_64_bits; }
template <class T, class For64, class For32>
constexpr only_if<sizeof(T) != 8, For32> by_size(For64, For32 for_32_bits) {
  static_assert(sizeof(T) == 4, "variates have 32 or 64 bits");
  return for_32_bits;
}

template <class Real>
auto bits_of(Real number) noexcept -> decltype(by_size<Real>(std::uint64_t{}, std::uint32_t{})) {
  decltype(by_size<Real>(std::uint64_t{}, std::uint32_t{})) bits;
  std::memcpy(&bits, &number, sizeof bits);
  return bits;
}

// By its bits, because -ffast-math removes the usual test.
template <class Real>
bool is_nan(Real number) noexcept { return bits_of(number) << 1 > by_size<Real>(std::uint64_t{0x7ff} << 53, std::uint32_t{0xff} << 24); }

// The result of a lanerng_checked_* function.
template <class Result, class... Parameters, class... Arguments>
Result checked(Result (*draw)(Parameters...), Arguments... arguments) {
  lanerng_status refusal = LANERNG_OK;
  const Result variate = draw(arguments..., &refusal);
  check(refusal);
  return variate;
}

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
