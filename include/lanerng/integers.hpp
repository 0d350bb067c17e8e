// Conversions between integer types that change no value. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_INTEGERS_HPP
#define LANERNG_INTEGERS_HPP

#include "support.hpp"

namespace lanerng {
namespace detail {

// Written so that an unsigned type draws no warning.
template <class T>
constexpr bool is_negative(T number) { return !(number > 0) && number != 0; }

// Whether the integer type T holds `number`, or its whole part.
template <class T, class Number, only_if<!std::is_floating_point<Number>::value> = 0>
constexpr bool fits(Number number) {
  return static_cast<Number>(static_cast<T>(number)) == number && is_negative(static_cast<T>(number)) == is_negative(number);
}
template <class T, class Number, only_if<std::is_floating_point<Number>::value> = 0>
constexpr bool fits(Number number) {
  // Unlike the largest T, the power of two above it is exact in every float.
  return number >= static_cast<Number>(std::numeric_limits<T>::lowest()) &&
         number < 2 * static_cast<Number>((std::numeric_limits<T>::max)() / 2 + 1);
}

template <class T, class Number>
T narrowed(Number number) {
  if (LANERNG_RARELY_(!fits<T>(number))) {
    fail(std::is_unsigned<T>::value && is_negative(number) ? LANERNG_ERROR_NEGATIVE : LANERNG_ERROR_DOES_NOT_FIT);
  }
  return static_cast<T>(number);
}

// A parameter of the integer type T. It takes whatever converts to a T, but throws where that would wrap round.
template <class T>
class exact {
 public:
  exact() = default;
  template <class Number, only_if<std::is_convertible<Number, T>::value && !std::is_class<Number>::value> = 0>
  exact(Number number) : value_(narrowed<T>(+number)) {}
  // Such as std::atomic<int>, which cannot be copied.
  template <class Number, only_if<std::is_convertible<const Number &, T>::value && std::is_class<Number>::value> = 0>
  exact(const Number &number) : value_(narrowed<T>(+number)) {}

  operator T() const noexcept { return value_; }

 private:
  T value_ = 0;
};

// A count, an id, or the number of a stream or child.
using natural = exact<std::uint64_t>;

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_INTEGERS_HPP
