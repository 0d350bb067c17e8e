// The arguments and errors of keyed draws. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_KEYED_ARGUMENTS_HPP
#define LANERNG_KEYED_ARGUMENTS_HPP

#include <string>

#include "integers.hpp"
#include "ranges.hpp"

namespace lanerng {

// What a batch throws for a bad parameter or a negative id. It has written nothing.
class element_error : public error {
 public:
  static constexpr std::size_t none = static_cast<std::size_t>(-1);

  element_error(lanerng_status status, std::size_t element)
      : error(status, "element " + std::to_string(element) + ": "), element_(element) {}
  // The first place in the batch that has one. It is an index, not an id.
  std::size_t element() const noexcept { return element_; }

 private:
  std::size_t element_;
};

// A parameter of a batch: a number, a contiguous range with a value for each id, or strided(...).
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

  const T *data() const noexcept { return kind_ == kind::constant ? &constant_ : first_; }
  std::size_t stride() const noexcept { return stride_; }
  bool suits(std::size_t count) const noexcept { return kind_ != kind::range || size_ == count; }

 private:
  enum class kind { constant, range, pointer };
  T constant_ = T();
  const T *first_ = nullptr;
  std::size_t stride_ = 0, size_ = 0;
  kind kind_ = kind::constant;
};

// Id number i takes `first[i * stride]`, such as one member of each struct in an array.
template <class T>
parameter<T> strided(const T *first, std::size_t stride) noexcept { return {first, stride}; }

namespace detail {

// What the members of a batch share: the C struct, and the checks of lengths and signs that C cannot make.
class batch_arguments {
 protected:
  template <class T>
  const T *values(const parameter<T> &given) const {
    if (!given.suits(batch_.count)) fail(LANERNG_ERROR_WRONG_LENGTH);
    return given.data();
  }

  template <class T>
  T *places(output<T> out) const {
    if (out.size % batch_.width != 0 || out.size / batch_.width != batch_.count) fail(LANERNG_ERROR_WRONG_LENGTH);
    check_ids();
    return out.data;
  }

  // The stride of an array of `length` numbers, of which each id takes `row`.
  std::size_t stride(std::size_t length, std::size_t row) const {
    check_lengths(length == row || vectors_in(length, row) == batch_.count);
    return length == row ? 0 : row;
  }

  template <class T>
  T *vector_places(output<T> out, std::size_t dimension) const {
    const std::size_t vectors = vectors_in(out.size, dimension);
    check_lengths(dimension == 0 || vectors_in(vectors, batch_.width) == batch_.count);
    check_ids();
    return out.data;
  }

  // At each draw, because the list may have changed since the batch was made.
  void check_ids() const {
    if (!has_signed_ids_) return;
    const std::size_t element = batch_.id_size == 4 ? first_negative_id<std::int32_t>() : first_negative_id<std::int64_t>();
    if (element != element_error::none) fail_at(LANERNG_ERROR_NEGATIVE, element);
  }

  // Calls the C function `draw`. If that refuses a parameter, `find_element` says whose.
  template <class Draw, class Check, class T, class... Parameters>
  void draw_or_trace(Draw draw, Check find_element, T *out, Parameters... parameters) const {
    const lanerng_status status = draw(&batch_, threads_, parameters..., out);
    std::size_t element = element_error::none;
    if (status != LANERNG_OK) find_element(&batch_, parameters..., &element);
    if (element != element_error::none) fail_at(status, element);
    check(status);
  }

  lanerng_batch batch_ = lanerng_batch();
  std::size_t threads_ = 1;
  bool has_signed_ids_ = false;

 private:
  [[noreturn]] static void fail_at(lanerng_status status, std::size_t element) {
#if LANERNG_HAS_EXCEPTIONS_
    throw element_error(status, element);
#else
    (void)element;
    fail(status);
#endif
  }

  // As bytes, since the list may have another type of this size.
  template <class Id>
  Id id_at(std::size_t element) const noexcept {
    Id id;
    std::memcpy(&id, static_cast<const unsigned char *>(batch_.ids) + element * sizeof id, sizeof id);
    return id;
  }

  template <class Id>
  std::size_t first_negative_id() const noexcept {
    // Groups of a fixed length and without a branch, which compilers vectorise at -O2 too.
    constexpr std::size_t group = 64;
    std::size_t element = 0;
    for (; element + group <= batch_.count; element += group) {
      Id signs = 0;
      for (std::size_t at = 0; at < group; ++at) signs |= id_at<Id>(element + at);
      if (signs < 0) break;
    }
    for (; element < batch_.count; ++element) {
      if (id_at<Id>(element) < 0) return element;
    }
    return element_error::none;
  }
};

}  // namespace detail
}  // namespace lanerng

#endif  // LANERNG_KEYED_ARGUMENTS_HPP
