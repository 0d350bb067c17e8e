// The arguments of keyed draws. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_KEYED_ARGUMENTS_HPP
#define LANERNG_KEYED_ARGUMENTS_HPP

#include "elements.hpp"

namespace lanerng {
namespace detail {

// What the members of a batch share: the C struct, and the checks of lengths and signs that C cannot make.
class batch_arguments {
 protected:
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
    if (element != element_error::none) check_at(LANERNG_ERROR_NEGATIVE, element);
  }

  // Calls the C function `draw`. If that refuses a parameter, `find_element` says whose.
  template <class Draw, class Check, class T, class... Parameters>
  void draw_or_trace(Draw draw, Check find_element, T *out, Parameters... parameters) const {
    const lanerng_status status = draw(&batch_, threads_, parameters..., out);
    std::size_t element = element_error::none;
    if (status != LANERNG_OK) find_element(&batch_, parameters..., &element);
    check_at(status, element);
  }

  lanerng_batch batch_ = lanerng_batch();
  std::size_t threads_ = 1;
  bool has_signed_ids_ = false;

 private:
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
