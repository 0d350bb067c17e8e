// What the param_types of the distributions share. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_PARAMETERS_HPP
#define LANERNG_PARAMETERS_HPP

#include <algorithm>
#include <random>

#include "integers.hpp"

namespace lanerng {
namespace detail {

// The C struct and functions for a prepared distribution with variates of type T.
template <class T>
struct prepared_api;
#define LANERNG_PREPARED_API_(T, suffix)                                                                     \
  template <>                                                                                                \
  struct prepared_api<T> {                                                                                   \
    using type = lanerng_prepared_##suffix;                                                                  \
    static T draw(lanerng_rng *rng, const type &prepared) { return lanerng_draw_##suffix(rng, &prepared); }  \
    static T draw(lanerng_source *source, const type &prepared) { return lanerng_draw_from_##suffix(source, &prepared); } \
    static lanerng_status draw_many(lanerng_rng *rng, const type &prepared, T *out, std::size_t n) {         \
      return lanerng_draw_many_##suffix(rng, &prepared, out, n);                                             \
    }                                                                                                        \
  };
LANERNG_PREPARED_API_(double, f64)
LANERNG_PREPARED_API_(float, f32)
LANERNG_PREPARED_API_(std::uint64_t, u64)
LANERNG_PREPARED_API_(std::uint32_t, u32)
LANERNG_PREPARED_API_(std::int64_t, i64)
LANERNG_PREPARED_API_(std::int32_t, i32)
LANERNG_PREPARED_API_(std::uint8_t, u8)
#undef LANERNG_PREPARED_API_

template <class T>
using prepared_for = typename prepared_api<T>::type;

// The type in which the library draws a T.
template <class T>
using real_for = typename std::conditional<std::is_same<T, float>::value, float, double>::type;
template <class T>
using integer_for = typename std::conditional<
    std::is_signed<T>::value, typename std::conditional<sizeof(T) == 8, std::int64_t, std::int32_t>::type,
    typename std::conditional<sizeof(T) == 8, std::uint64_t, std::uint32_t>::type>::type;

// A type for which the standard has the same distribution, with the same text: it has none for char.
template <class T>
using widest_for = typename std::conditional<std::is_signed<T>::value, long long, unsigned long long>::type;

// A param_type has its accessors, and for the class `distribution`:
//
//   result_type, drawn_type   the type of a variate for the user, and in the library
//   prepare(out)              the status of the C function that prepares it
//   draw(rng)                 a variate from the engine's member
//   visit(self, visitor)      calls the visitor on each of the numbers
//
// It inherits the rest from this class, and hides what does not suit it.
struct parameter_defaults {
  // Whether the engine's member is faster than the prepared distribution.
  static constexpr bool is_inline = false;
  // Whether a draw may leave a spare normal.
  static constexpr bool has_spare = false;

  // Whether a variate might not fit the result_type.
  static bool may_overflow() noexcept { return false; }

  // Takes back into the support a variate that rounding to the result_type has moved out.
  template <class T>
  static T confined(T variate) noexcept { return variate; }

  // Reads what the standard library writes for the class of the same name.
  template <class Stream>
  static bool read_standard(Stream &) { return false; }
};

// The floor of log2 |number|. It comes from the bits, so that a NaN cannot trap.
inline int binade(double number) noexcept { return static_cast<int>(bits_of(number) >> 52 & 0x7ff) - 1023; }

// A parameter that the standard has as an integer, and we as any positive number. Braces narrow neither.
struct any_number {
  template <class Number, only_if<std::is_convertible<Number, double>::value> = 0>
  any_number(Number number) : value(static_cast<double>(number)) {}
  operator double() const noexcept { return value; }

  double value;
};

// Such a parameter as the standard's accessor gives it. It must be whole.
template <class T>
T whole(double number) {
  const T integer = narrowed<T>(number);
  if (static_cast<double>(integer) < number || static_cast<double>(integer) > number) fail(LANERNG_ERROR_DOES_NOT_FIT);
  return integer;
}

// The standard's uniform_real_distribution allows equal bounds. A normal by inversion without any spread gives that
// one value, and takes a word as every other range does. Bits are compared, or flush-to-zero would join subnormals.
template <class Real>
bool is_point(Real low, Real high) noexcept { return bits_of(low) == bits_of(high) || (bits_of(low) | bits_of(high)) << 1 == 0; }

template <class Real>
lanerng_status prepare_uniform_or_point(prepared_for<Real> *out, Real low, Real high) {
  if (!is_point(low, high)) return by_size<Real>(lanerng_prepare_uniform_f64, lanerng_prepare_uniform_f32)(low, high, out);
  const auto prepare = by_size<Real>(lanerng_prepare_normal_inverse_f64, lanerng_prepare_normal_inverse_f32);
  return prepare(low, 0, out) == LANERNG_OK ? LANERNG_OK : LANERNG_ERROR_BAD_RANGE;
}

template <class Engine, class Real>
LANERNG_INLINE_MEMBER_ inline Real draw_uniform_or_point(Engine &rng, Real low, Real high) {
  return LANERNG_RARELY_(is_point(low, high)) ? rng.template normal_inverse<Real>(low, 0) : rng.template uniform<Real>(low, high);
}

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_PARAMETERS_HPP
