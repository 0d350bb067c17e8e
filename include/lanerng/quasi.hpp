// Sobol' points and Brownian bridges. Include <lanerng.hpp>, not this file.
//
//   const lanerng::sobol points(times.size(), lanerng::key(seed).child(replicate));
//   points.normal(0, normals);
//   lanerng::bridge(times).paths(normals, paths);
#ifndef LANERNG_QUASI_HPP
#define LANERNG_QUASI_HPP

#include <memory>

#include "integers.hpp"
#include "ranges.hpp"

namespace lanerng {

// The 2^32 points of a Sobol' sequence: see lanerng_sobol. It holds no position, and its copies share one table.
class sobol {
 public:
  // Scrambled points. Blocks of one sequence are not independent: a replicate is a child of the key.
  sobol(detail::exact<std::size_t> dimension, const lanerng_key &key) {
    lanerng_sobol *made = nullptr;
    detail::check(lanerng_sobol_new(dimension, key, &made));
    table_.reset(made, lanerng_sobol_free);
  }

  // Points without a scramble. Their uniforms are SciPy's, and point 0 is all zeros.
  static sobol plain(detail::exact<std::size_t> dimension) {
    lanerng_sobol *made = nullptr;
    detail::check(lanerng_sobol_new_plain(dimension, &made));
    return sobol(made);
  }

  std::size_t dimension() const noexcept { return lanerng_sobol_dimension(handle()); }
  const lanerng_sobol *handle() const noexcept { return table_.get(); }

  // Each fills `out` with whole points, from number `first` on.
  void uniform(detail::natural first, detail::output<double> out) const { write(lanerng_sobol_uniform_f64, first, out); }
  void uniform(detail::natural first, detail::output<float> out) const { write(lanerng_sobol_uniform_f32, first, out); }
  void normal(detail::natural first, detail::output<double> out) const { write(lanerng_sobol_normal_f64, first, out); }
  void normal(detail::natural first, detail::output<float> out) const { write(lanerng_sobol_normal_f32, first, out); }

 private:
  explicit sobol(lanerng_sobol *made) : table_(made, lanerng_sobol_free) {}

  template <class Function, class Real>
  void write(Function function, std::uint64_t first, detail::output<Real> out) const {
    detail::check(function(handle(), first, out.data, detail::vectors_in(out.size, dimension())));
  }

  std::shared_ptr<const lanerng_sobol> table_;
};

// Turns rows of standard normals into Brownian motions: see lanerng_bridge. Its copies share one table.
class bridge {
 public:
  explicit bridge(detail::input<double> times, detail::exact<std::size_t> factors = 1) {
    lanerng_bridge *made = nullptr;
    detail::check(lanerng_bridge_new(times.data, times.size, factors, &made));
    table_.reset(made, lanerng_bridge_free);
  }

  // The length of a row: the number of times, times that of the factors.
  std::size_t dimension() const noexcept { return lanerng_bridge_dimension(handle()); }
  const lanerng_bridge *handle() const noexcept { return table_.get(); }

  // `normals` and `out` are different arrays, of the same whole rows.
  void paths(detail::input<double> normals, detail::output<double> out) const { transform(lanerng_bridge_paths_f64, normals, out); }
  void paths(detail::input<float> normals, detail::output<float> out) const { transform(lanerng_bridge_paths_f32, normals, out); }
  void increments(detail::input<double> normals, detail::output<double> out) const { transform(lanerng_bridge_increments_f64, normals, out); }
  void increments(detail::input<float> normals, detail::output<float> out) const { transform(lanerng_bridge_increments_f32, normals, out); }

 private:
  template <class Function, class Real>
  void transform(Function function, detail::input<Real> normals, detail::output<Real> out) const {
    detail::check_lengths(normals.size == out.size);
    detail::check(function(handle(), normals.data, out.data, detail::vectors_in(out.size, dimension())));
  }

  std::shared_ptr<const lanerng_bridge> table_;
};

}  // namespace lanerng

#endif  // LANERNG_QUASI_HPP
