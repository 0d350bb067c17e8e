// The C API as member functions, for every engine alike. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_GENERATOR_HPP
#define LANERNG_GENERATOR_HPP

#include <iterator>
#include <vector>

#include "covariances.hpp"
#include "each_variates.hpp"
#include "integers.hpp"
#include "memory.hpp"
#include "variates.hpp"
#include "vectors.hpp"

namespace lanerng {

// A generator in `Bytes` of its own memory. It allocates nothing, and a copy continues alike.
// Most of its distributions are in variates.hpp, each_variates.hpp and vectors.hpp.
template <std::size_t Bytes>
class generator : public detail::with_vectors<detail::with_each<detail::with_variates<detail::memory<Bytes>>>> {
 public:
  using detail::memory<Bytes>::handle;
  template <class T>
  using as = detail::as<T>;
  template <class T>
  using exactly = as<detail::exact<T>>;

  const char *name() const noexcept { return lanerng_engine(handle()); }
  const char *backend() const noexcept { return lanerng_backend(handle()); }
  void set_backend(const char *backend) { detail::check(lanerng_set_backend(handle(), backend)); }

  LANERNG_INLINE_MEMBER_ std::uint32_t u32() noexcept {
    std::uint32_t value;
    return lanerng_try_u32_(is_typed, handle(), &value) ? value : lanerng_u32(handle());
  }
  LANERNG_INLINE_MEMBER_ std::uint64_t u64() noexcept {
    std::uint64_t value;
    return lanerng_try_u64_(is_typed, handle(), &value) ? value : lanerng_u64(handle());
  }
  LANERNG_INLINE_MEMBER_ float f32() noexcept {
    float value;
    return lanerng_try_f32_(is_typed, handle(), &value) ? value : lanerng_f32(handle());
  }
  LANERNG_INLINE_MEMBER_ double f64() noexcept {
    double value;
    return lanerng_try_f64_(is_typed, handle(), &value) ? value : lanerng_f64(handle());
  }

  // Uniform bytes, words or floats in [0, 1), by the type. More threads give the same values.
  template <class T>
  void fill(T *out, exactly<std::size_t> n, exactly<std::size_t> threads = 1) {
    constexpr lanerng_type type = detail::type_code<T>();
    void *memory = out;
    lanerng_rng *rng = handle();
    detail::check(threads > 1                ? lanerng_fill_parallel(rng, type, threads, out, n)
                  : type == LANERNG_TYPE_F64 ? lanerng_fill_f64(rng, static_cast<double *>(memory), n)
                  : type == LANERNG_TYPE_F32 ? lanerng_fill_f32(rng, static_cast<float *>(memory), n)
                  : type == LANERNG_TYPE_U64 ? lanerng_fill_u64(rng, static_cast<std::uint64_t *>(memory), n)
                  : type == LANERNG_TYPE_U32 ? lanerng_fill_u32(rng, static_cast<std::uint32_t *>(memory), n)
                                             : lanerng_fill_bytes(rng, out, n));
  }
  template <class Range>
  void fill(Range &&out) { fill(detail::start_of(out), detail::size_of(out)); }

  void seek(detail::natural stream, detail::natural substream = 0) { detail::check(lanerng_seek(handle(), stream, substream)); }
  void skip_streams(detail::natural streams, detail::natural substreams = 0) {
    detail::check(lanerng_skip_streams(handle(), streams, substreams));
  }
  std::uint64_t stream() const noexcept { return lanerng_stream(handle()); }
  std::uint64_t substream() const noexcept { return lanerng_substream(handle()); }
  void next_substream() { detail::check(lanerng_next_substream(handle())); }
  void rewind_substream() noexcept { lanerng_rewind_substream(handle()); }
  void rewind_stream() noexcept { lanerng_rewind_stream(handle()); }
  void set_antithetic(bool antithetic) noexcept { lanerng_set_antithetic(handle(), antithetic); }
  void leapfrog(detail::natural index, detail::natural count) { detail::check(lanerng_leapfrog(handle(), index, count)); }

  std::vector<std::uint8_t> save() const {
    std::vector<std::uint8_t> bytes(lanerng_save_size(handle()));
    std::size_t written;
    detail::check(lanerng_save(handle(), bytes.data(), bytes.size(), &written));
    return bytes;
  }
  void load(const std::vector<std::uint8_t> &bytes) {
    detail::check(lanerng_reset_checkpoint(handle(), bytes.data(), bytes.size()));
  }

  // Starts again as another program does from `seed`: "numpy", "python" or "r". See lanerng_reset_seed_as.
  void seed_as(const char *seeding, std::uint64_t seed) { detail::check(lanerng_reset_seed_as(handle(), seeding, seed)); }
  void seed_as_numpy(detail::input<std::uint64_t> entropy, detail::input<std::uint64_t> spawn_key = {}) {
    detail::check(lanerng_reset_numpy_sequence(handle(), entropy.data, entropy.size, spawn_key.data, spawn_key.size));
  }
  // Starts a Mersenne Twister again from a running table, of whose words `position` have been drawn.
  template <class Range>
  void set_table(const Range &table, std::size_t position) {
    const std::vector<std::uint64_t> words(std::begin(table), std::end(table));
    detail::check(lanerng_reset_table(handle(), words.data(), words.size(), position));
  }

  // 1 with probability `p`, else 0.
  template <class Range>
  void fill_bernoulli(double p, Range &&out) {
    detail::check(lanerng_fill_bernoulli(handle(), p, detail::data_of(out), detail::size_of(out)));
  }
  LANERNG_INLINE_MEMBER_ std::uint8_t bernoulli(double p) {
    bool outcome;
    if (lanerng_try_bernoulli_(is_typed, handle(), p, &outcome)) return outcome;
    return detail::checked(lanerng_checked_bernoulli, handle(), p);
  }

  // Indices, by a table from alias_table.
  void fill_weighted(const std::vector<lanerng_alias_entry> &table, detail::output<std::size_t> out) {
    detail::check(lanerng_fill_weighted(handle(), table.data(), table.size(), out.data, out.size));
  }
  std::size_t weighted(const std::vector<lanerng_alias_entry> &table) {
    std::size_t value[1];
    fill_weighted(table, value);
    return value[0];
  }

  // Different indices of the weights, as in `auto winners = rng.weighted_sample({1, 0, 6, 3}, 2);`.
  std::vector<std::size_t> weighted_sample(detail::input<double> weights, std::size_t size) {
    if (size > weights.size) detail::fail(LANERNG_ERROR_TOO_FEW_WEIGHTS);
    std::vector<lanerng_pick> picks(size);
    fill_weighted_sample(weights, size, picks);
    std::vector<std::size_t> indices(size);
    for (std::size_t at = 0; at < size; ++at) indices[at] = picks[at].index;
    return indices;
  }
  void fill_weighted_sample(detail::input<double> weights, std::size_t size, detail::output<lanerng_pick> out) {
    const std::size_t samples = detail::vectors_in(out.size, size);
    detail::check(lanerng_fill_weighted_sample(handle(), weights.data, weights.size, size, out.data, samples));
  }

  // Variates of a table from piecewise_constant_table or piecewise_linear_table.
  void fill_piecewise(const std::vector<lanerng_piece> &table, detail::output<double> out) {
    detail::check(lanerng_fill_piecewise_f64(handle(), table.data(), table.size(), out.data, out.size));
  }
  double piecewise(const std::vector<lanerng_piece> &table) {
    if (table.empty()) detail::fail(LANERNG_ERROR_BAD_EDGES);
    return lanerng_piecewise_f64(handle(), table.data(), table.size());
  }

  // Integers from `low` to `high`, both included, of any type of 32 or 64 bits.
  template <class Range, class T = detail::element<Range>>
  void fill_between(exactly<T> low, exactly<T> high, Range &&out) {
    static_assert(std::is_integral<T>::value, "between and below take integers");
    detail::check(fill_integers<T>(std::is_signed<T>(), low, high, detail::start_of(out), detail::size_of(out)));
  }
  template <class T>
  LANERNG_INLINE_MEMBER_ T between(T low, exactly<T> last) {
    static_assert(std::is_integral<T>::value, "between takes integers");
    const T high = last;
    if (low > high) detail::fail(LANERNG_ERROR_BAD_RANGE);
    const word_for<T> first = static_cast<word_for<T>>(low);
    return static_cast<T>(first + up_to(static_cast<word_for<T>>(high) - first));
  }
  template <class Range, class T = detail::element<Range>>
  void fill_below(exactly<T> bound, Range &&out) {
    if (bound < 1) detail::fail(LANERNG_ERROR_BAD_BOUND);
    fill_between(T{0}, bound - 1, out);
  }
  template <class T>
  LANERNG_INLINE_MEMBER_ T below(T bound) {
    static_assert(std::is_integral<T>::value, "below takes an integer");
    word_for<T> drawn;
    const word_for<T> count = static_cast<word_for<T>>(bound);
    if ((std::is_unsigned<T>::value || bound > 0) && try_below(count, &drawn)) return static_cast<T>(drawn);
    if (bound < 1) detail::fail(LANERNG_ERROR_BAD_BOUND);
    return static_cast<T>(up_to_in_library(count - 1));
  }

  // lanerng_shuffle, which unlike std::shuffle gives the same order with every standard library.
  template <class Range>
  void shuffle(Range &&items) {
    static_assert(std::is_trivially_copyable<detail::element<Range>>::value, "use std::shuffle for this type");
    detail::check(lanerng_shuffle(handle(), detail::data_of(items), detail::size_of(items), sizeof(detail::element<Range>)));
  }
  template <class Range>
  void sample_distinct(detail::natural population, Range &&out) {
    detail::check(lanerng_sample_distinct(handle(), population, detail::data_of(out), detail::size_of(out)));
  }

 protected:
  using detail::memory<Bytes>::is_typed;

  generator() noexcept {}

 private:
  template <class T>
  using word_for = decltype(detail::by_size<T>(std::uint64_t{}, std::uint32_t{}));

  bool try_below(std::uint32_t bound, std::uint32_t *out) noexcept { return lanerng_try_below_u32_(is_typed, handle(), bound, out); }
  bool try_below(std::uint64_t bound, std::uint64_t *out) noexcept { return lanerng_try_below_u64_(is_typed, handle(), bound, out); }
  std::uint32_t up_to_in_library(std::uint32_t last) noexcept { return lanerng_between_u32(handle(), 0, last); }
  std::uint64_t up_to_in_library(std::uint64_t last) noexcept { return lanerng_between_u64(handle(), 0, last); }
  template <class Word>
  LANERNG_INLINE_MEMBER_ Word up_to(Word last) noexcept {
    Word drawn;
    return try_below(last + 1, &drawn) ? drawn : up_to_in_library(last);
  }

  // The library takes an integer type by its size, whatever its name.
  template <class T>
  lanerng_status fill_integers(std::true_type /* is signed */, T low, T high, T *out, std::size_t n) {
    return detail::by_size<T>(lanerng_fill_between_i64, lanerng_fill_between_i32)(handle(), low, high, detail::for_c(out), n);
  }
  template <class T>
  lanerng_status fill_integers(std::false_type /* is signed */, T low, T high, T *out, std::size_t n) {
    return detail::by_size<T>(lanerng_fill_between_u64, lanerng_fill_between_u32)(handle(), low, high, detail::for_c(out), n);
  }
};

// The table for `weighted` and `fill_weighted`.
template <class Range>
std::vector<lanerng_alias_entry> alias_table(const Range &weights) {
  std::vector<lanerng_alias_entry> table(detail::size_of(weights));
  detail::check(lanerng_alias_build(detail::data_of(weights), table.size(), table.data()));
  return table;
}

// Replaces each probability with its standard normal quantile.
inline void normal_quantiles(detail::output<double> values) {
  detail::check(lanerng_normal_quantiles(values.data, values.data, values.size));
}

}  // namespace lanerng

#endif  // LANERNG_GENERATOR_HPP
