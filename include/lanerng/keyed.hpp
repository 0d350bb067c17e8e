// Keyed draws: values for each particle and step, whatever the order or the threads. Include <lanerng.hpp>, not this file.
//
//   const lanerng::key key = lanerng::key(seed).child(thermostat).child(step);
//   key.ids(tags).width(3).normal(0, sigma, kicks);
#ifndef LANERNG_KEYED_HPP
#define LANERNG_KEYED_HPP

#include <memory>
#include <vector>

#include "keyed_vectors.hpp"

namespace lanerng {

// Ids under a key, with a member for each distribution: see keyed_variates.hpp. Value j of id number i goes to
// out[i * width + j], and the output must have exactly that many places. A batch refers to its list of ids, and holds
// no position: every call starts from each id's first word.
class batch : public detail::keyed_vectors {
 public:
  explicit batch(const lanerng_batch &in_c, bool has_signed_ids = false) {
    batch_ = in_c;
    has_signed_ids_ = has_signed_ids;
    check_width(in_c.width);
  }

  // The same batch with `values` for each id, from 1 to LANERNG_MAX_WIDTH.
  batch width(std::size_t values) const {
    check_width(values);
    batch changed = *this;
    changed.batch_.width = static_cast<std::uint32_t>(values);
    return changed;
  }

  // The same batch on up to `count` threads. No value depends on it.
  batch threads(detail::exact<std::size_t> count) const {
    batch changed = *this;
    changed.threads_ = count;
    return changed;
  }

  // Uniform bytes, words or floats in [0, 1), by the type.
  void fill(detail::output<std::uint8_t> out) const { detail::check(lanerng_keyed_parallel_bytes(&batch_, threads_, places(out))); }
  void fill(detail::output<std::uint32_t> out) const { detail::check(lanerng_keyed_parallel_u32(&batch_, threads_, places(out))); }
  void fill(detail::output<std::uint64_t> out) const { detail::check(lanerng_keyed_parallel_u64(&batch_, threads_, places(out))); }
  void fill(detail::output<float> out) const { detail::check(lanerng_keyed_parallel_f32(&batch_, threads_, places(out))); }
  void fill(detail::output<double> out) const { detail::check(lanerng_keyed_parallel_f64(&batch_, threads_, places(out))); }

  // Indices, by one table from alias_table.
  void weighted(const std::vector<lanerng_alias_entry> &table, detail::output<std::size_t> out) const {
    detail::check(lanerng_keyed_parallel_weighted(&batch_, threads_, table.data(), table.size(), places(out)));
  }

  // `width` samples of `size` among `count` weights, which all ids share unless there is a row for each.
  void weighted_sample(detail::input<double> weights, std::size_t count, std::size_t size, detail::output<lanerng_pick> out) const {
    draw_or_trace(lanerng_keyed_parallel_weighted_sample, lanerng_keyed_check_weighted_sample, vector_places(out, size),
                  weights.data, stride(weights.size, count), count, size);
  }

  // Variates of one table from piecewise_constant_table or piecewise_linear_table.
  void piecewise(const std::vector<lanerng_piece> &table, detail::output<double> out) const {
    detail::check(lanerng_keyed_parallel_piecewise_f64(&batch_, threads_, table.data(), table.size(), places(out)));
  }

 private:
  friend struct key;

  // A list that came as a temporary.
  std::shared_ptr<const void> owned_ids_;

  static void check_width(std::size_t values) {
    if (values < 1 || values > LANERNG_MAX_WIDTH) detail::fail(LANERNG_ERROR_BAD_WIDTH);
  }
};

// 96 bits that, with an id, fix every keyed value. It is a lanerng_key, for the C functions and lanerng_element.h.
struct key : lanerng_key {
  explicit key(std::uint64_t seed) noexcept : lanerng_key(lanerng_key_new(seed)) {}
  key(const lanerng_key &in_c) noexcept : lanerng_key(in_c) {}

  // The key for step, purpose or replica number `n`.
  key child(detail::natural n) const { return lanerng_key_child(*this, n); }

  // The ids `first`, `first + 1` and so on, `count` of them.
  batch range(detail::natural first, detail::exact<std::size_t> count) const { return batch(lanerng_batch{*this, 1, first, nullptr, 0, count}); }

  // The ids in a contiguous range of 32-bit or 64-bit integers. A draw refuses a negative one.
  template <class Range>
  batch ids(const Range &list) const {
    using id = detail::value_of<const Range>;
    static_assert(std::is_integral<id>::value && (sizeof(id) == 4 || sizeof(id) == 8), "ids have 32 or 64 bits");
    return batch(lanerng_batch{*this, 1, 0, detail::data_of(list), sizeof(id), detail::size_of(list)}, std::is_signed<id>::value);
  }
  // The batch keeps a temporary vector, which would not last as long as it does.
  template <class Id, class Allocator>
  batch ids(std::vector<Id, Allocator> &&list) const {
    const auto owned = std::make_shared<const std::vector<Id, Allocator>>(std::move(list));
    batch made = ids(*owned);
    made.owned_ids_ = owned;
    return made;
  }

  friend bool operator==(const key &left, const key &right) noexcept {
    return std::memcmp(left.words, right.words, sizeof left.words) == 0;
  }
  friend bool operator!=(const key &left, const key &right) noexcept { return !(left == right); }
};

// One id for the pair of particles `a` and `b`, in either order.
inline std::uint64_t pair_id(detail::exact<std::uint32_t> a, detail::exact<std::uint32_t> b) { return lanerng_pair_id(a, b); }

}  // namespace lanerng

#endif  // LANERNG_KEYED_HPP
