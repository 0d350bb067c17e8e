// The arguments and errors of draws with a parameter for each element. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_ELEMENTS_HPP
#define LANERNG_ELEMENTS_HPP

#include <string>

#include "integers.hpp"
#include "ranges.hpp"

namespace lanerng {

// What a draw throws for a bad parameter or a negative id of one element. It has drawn and written nothing.
class element_error : public error {
 public:
  static constexpr std::size_t none = static_cast<std::size_t>(-1);

  element_error(lanerng_status status, std::size_t element)
      : error(status, "element " + std::to_string(element) + ": "), element_(element) {}
  // The first element that has one. It is an index, not an id.
  std::size_t element() const noexcept { return element_; }

 private:
  std::size_t element_;
};

// A number, a contiguous range with a value for each element, or strided(...).
template <class T>
class parameter {
 public:
  parameter(T constant) noexcept : constant_(constant) {}
  // An integer of another type must not wrap round.
  template <class Number, detail::only_if<std::is_integral<T>::value && std::is_convertible<Number, T>::value && !std::is_class<Number>::value> = 0>
  parameter(Number constant) : constant_(detail::exact<T>(constant)) {}

  template <class Range, detail::only_if<detail::stands_for<T, detail::value_of<const Range>>::value> = 0>
  parameter(const Range &each)
      : first_(static_cast<const T *>(static_cast<const void *>(detail::data_of(each)))),
        stride_(1),
        size_(detail::size_of(each)),
        kind_(kind::range) {}

  parameter(const T *first, std::size_t stride) noexcept : first_(first), stride_(stride), kind_(kind::pointer) {}

  // It throws unless it has the values of `count` elements.
  const T *data_for(std::size_t count) const {
    if (kind_ == kind::range && size_ != count) detail::fail(LANERNG_ERROR_WRONG_LENGTH);
    return kind_ == kind::constant ? &constant_ : first_;
  }
  std::size_t stride() const noexcept { return stride_; }

 private:
  enum class kind { constant, range, pointer };
  T constant_ = T();
  const T *first_ = nullptr;
  std::size_t stride_ = 0, size_ = 0;
  kind kind_ = kind::constant;
};

// Element number i takes `first[i * stride]`, such as one member of each struct in an array.
template <class T>
parameter<typename detail::c_type<T>::type> strided(const T *first, std::size_t stride) noexcept {
  return {detail::for_c(first), stride};
}

namespace detail {

// `check`, for a status that may be the fault of one element.
inline void check_at(lanerng_status status, std::size_t element) {
#if LANERNG_HAS_EXCEPTIONS_
  if (element != element_error::none) throw element_error(status, element);
#else
  (void)element;
#endif
  check(status);
}

// Calls the C function `draw`. If that refuses a parameter, `find_element` says whose.
template <class Draw, class Check, class T, class... Parameters>
void draw_each(Draw draw, Check find_element, lanerng_rng *rng, output<T> out, Parameters... parameters) {
  const lanerng_status status = draw(rng, parameters..., out.data, out.size);
  std::size_t element = element_error::none;
  if (status != LANERNG_OK) find_element(parameters..., out.size, &element);
  check_at(status, element);
}

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_ELEMENTS_HPP
