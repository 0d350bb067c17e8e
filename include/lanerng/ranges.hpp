// Contiguous ranges as arguments. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_RANGES_HPP
#define LANERNG_RANGES_HPP

#include "support.hpp"

namespace lanerng {

// `size` values at `data`, for memory that is in no container.
template <class T>
class array_view {
 public:
  array_view(T *data, std::size_t size) noexcept : data_(data), size_(size) {}
  T *data() const noexcept { return data_; }
  std::size_t size() const noexcept { return size_; }

 private:
  T *data_;
  std::size_t size_;
};

template <class T>
array_view<T> view(T *data, std::size_t size) noexcept { return {data, size}; }

namespace detail {

// Whether C's type T can stand for U. Integers go by their size, so `unsigned long long` works where it is no uint64_t.
template <class T, class U>
struct stands_for
    : std::integral_constant<bool, std::is_same<T, U>::value || (std::is_integral<T>::value && std::is_integral<U>::value &&
                                                                 !std::is_same<U, bool>::value && sizeof(T) == sizeof(U) &&
                                                                 std::is_signed<T>::value == std::is_signed<U>::value)> {};

template <class Range>
using value_of = typename std::remove_const<element<Range>>::type;

// Any range that can take values of type T.
template <class T>
struct output {
  template <class Range, only_if<stands_for<T, element<Range>>::value && !std::is_const<element<Range>>::value> = 0>
  output(Range &&range) : data(static_cast<T *>(static_cast<void *>(data_of(range)))), size(size_of(range)) {}

  T *data;
  std::size_t size;
};

// Any range of values of type T, or a list in braces.
template <class T>
struct input {
  template <class Range, only_if<stands_for<T, value_of<const Range>>::value> = 0>
  input(const Range &range) : data(static_cast<const T *>(static_cast<const void *>(data_of(range)))), size(size_of(range)) {}
  input(const std::initializer_list<T> &list) : input(view(list.begin(), list.size())) {}
  input() noexcept : data(nullptr), size(0) {}

  const T *data;
  std::size_t size;
};

inline void check_lengths(bool suit) {
  if (!suit) fail(LANERNG_ERROR_MISMATCHED_LENGTHS);
}

// The number of vectors in `length` components. A dimension of 0 is left for the library to judge.
inline std::size_t vectors_in(std::size_t length, std::size_t dimension) {
  check_lengths(dimension == 0 ? length == 0 : length % dimension == 0);
  return dimension == 0 ? 0 : length / dimension;
}

}  // namespace detail

}  // namespace lanerng

#endif  // LANERNG_RANGES_HPP
