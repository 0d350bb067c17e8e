// Piecewise densities: their tables, and the RandomNumberDistributions. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_PIECEWISE_HPP
#define LANERNG_PIECEWISE_HPP

#include <algorithm>
#include <cmath>
#include <memory>
#include <vector>

#include "distribution.hpp"
#include "ranges.hpp"

namespace lanerng {

template <class RealType = double>
class piecewise_constant_distribution;
template <class RealType = double>
class piecewise_linear_distribution;

namespace detail {

// A linear density has a weight for each edge, and a constant one for each interval.
inline lanerng_status build_pieces(bool is_linear, input<double> edges, input<double> weights, std::vector<lanerng_piece> &table) {
  if (edges.size < 2) return LANERNG_ERROR_BAD_EDGES;
  if (weights.size != edges.size - !is_linear) return LANERNG_ERROR_MISMATCHED_LENGTHS;
  table.resize(edges.size - 1);
  const auto build = is_linear ? lanerng_piecewise_linear_build : lanerng_piecewise_constant_build;
  return build(edges.data, weights.data, table.size(), table.data());
}

template <class RealType, bool IsLinear>
class piecewise_parameters : public parameter_defaults {
 public:
  using distribution_type = typename std::conditional<IsLinear, piecewise_linear_distribution<RealType>,
                                                      piecewise_constant_distribution<RealType>>::type;
  using result_type = RealType;
  using drawn_type = double;
  static constexpr bool is_inline = true;

  piecewise_parameters() { set({}, {}); }
  template <class EdgeIterator, class WeightIterator>
  piecewise_parameters(EdgeIterator first_edge, EdgeIterator last_edge, WeightIterator weight) {
    std::vector<double> edges(first_edge, last_edge), weights(weights_for(edges.size()));
    // An input iterator must not step past its last weight.
    for (std::size_t at = 0; at < weights.size(); ++at) weights[at] = static_cast<double>(at == 0 ? *weight : *++weight);
    set(std::move(edges), std::move(weights));
  }
  // The weights are those of `function` at the edges if it is linear, and else at the middles of the intervals.
  template <class Function>
  piecewise_parameters(std::initializer_list<RealType> edges, Function function) {
    set_by(std::vector<double>(edges.begin(), edges.end()), function);
  }
  template <class Function>
  piecewise_parameters(std::size_t count, RealType low, RealType high, Function function) {
    std::vector<double> edges((std::max)(count, std::size_t{1}) + 1, static_cast<double>(high));
    const double width = static_cast<double>(high - low) / static_cast<double>(edges.size() - 1);
    for (std::size_t at = 0; at + 1 < edges.size(); ++at) edges[at] = static_cast<double>(low) + static_cast<double>(at) * width;
    set_by(std::move(edges), function);
  }
  // Without moves, which would leave no table behind.
  piecewise_parameters(const piecewise_parameters &) = default;
  piecewise_parameters &operator=(const piecewise_parameters &) = default;

  std::vector<RealType> intervals() const { return std::vector<RealType>(table_->edges.begin(), table_->edges.end()); }
  std::vector<RealType> densities() const {
    const std::vector<double> &edges = table_->edges;
    std::vector<double> shares = table_->weights;
    // Relative to the largest, so that the sum cannot overflow.
    const double largest = *std::max_element(shares.begin(), shares.end());
    for (double &share : shares) share /= largest;
    double total = 0;
    for (std::size_t at = 0; at + 1 < edges.size(); ++at) {
      total += IsLinear ? (shares[at] + shares[at + 1]) / 2 * (edges[at + 1] - edges[at]) : shares[at];
    }
    for (std::size_t at = 0; at < shares.size(); ++at) shares[at] /= IsLinear ? total : total * (edges[at + 1] - edges[at]);
    return std::vector<RealType>(shares.begin(), shares.end());
  }
  RealType first_edge() const noexcept { return static_cast<RealType>(table_->edges.front()); }
  RealType last_edge() const noexcept { return static_cast<RealType>(table_->edges.back()); }
  // A double below the last edge may round up to it.
  RealType confined(RealType variate) const noexcept {
    return sizeof(RealType) >= sizeof(double) || variate < last_edge() ? variate : std::nextafter(last_edge(), first_edge());
  }

  friend bool operator==(const piecewise_parameters &left, const piecewise_parameters &right) {
    return left.table_->edges == right.table_->edges && (left.table_->weights == right.table_->weights || left.has_densities_of(right));
  }
  friend bool operator!=(const piecewise_parameters &left, const piecewise_parameters &right) { return !(left == right); }

  lanerng_status prepare(lanerng_prepared_f64 *out) const {
    if (table_->status == LANERNG_OK) *out = table_->prepared;
    return table_->status;
  }
  template <class Engine>
  drawn_type draw(Engine &rng) const {
    check(table_->status);
    return rng.piecewise(table_->pieces);
  }

  static void visit(const piecewise_parameters &self, number_writer &write) {
    write_list(self.table_->edges, write);
    write_list(self.table_->weights, write);
  }
  template <class Stream>
  static void visit(piecewise_parameters &self, number_reader<Stream> &read) {
    std::vector<double> edges = read.list();
    self.set(std::move(edges), read.list());
  }

  template <class Stream>
  bool read_standard(Stream &in) {
    std::vector<double> edges, weights;
    const bool is_read = std_format::native == std_format::libstdcxx ? read_as_libstdcxx(in, edges, weights) : read_by_library(in, edges, weights);
    if (!is_read || weights.size() != weights_for(edges.size())) return false;
    for (std::size_t at = 0; !IsLinear && at < weights.size(); ++at) weights[at] *= edges[at + 1] - edges[at];
    set(std::move(edges), std::move(weights));
    return true;
  }

 private:
  struct table {
    std::vector<double> edges, weights;
    std::vector<lanerng_piece> pieces;
    lanerng_prepared_f64 prepared;
    lanerng_status status;
  };

  // The number of intervals, the edges and the densities. That library's own >> mistakes constant ones for weights.
  template <class Stream>
  static bool read_as_libstdcxx(Stream &in, std::vector<double> &edges, std::vector<double> &densities) {
    number_reader<Stream> read(in);
    edges = read.list();
    edges.push_back(0), read(edges.back());
    densities.resize(weights_for(edges.size()));
    for (double &density : densities) read(density);
    // The text of a float is exact only as a float.
    for (double &edge : edges) edge = static_cast<double>(static_cast<RealType>(edge));
    return !in.fail();
  }

  template <class Stream>
  static bool read_by_library(Stream &in, std::vector<double> &edges, std::vector<double> &densities) {
    typename std::conditional<IsLinear, std::piecewise_linear_distribution<RealType>, std::piecewise_constant_distribution<RealType>>::type standard;
    in >> standard;
    for (auto edge : standard.intervals()) edges.push_back(static_cast<double>(edge));
    for (auto density : standard.densities()) densities.push_back(static_cast<double>(density));
    return !in.fail();
  }

  bool has_densities_of(const piecewise_parameters &other) const {
    return table_->status == LANERNG_OK && other.table_->status == LANERNG_OK && densities() == other.densities();
  }

  static std::size_t weights_for(std::size_t edges) { return edges < 2 ? 0 : edges - !IsLinear; }

  template <class Function>
  void set_by(std::vector<double> edges, Function &function) {
    std::vector<double> weights(weights_for(edges.size()));
    for (std::size_t at = 0; at < weights.size(); ++at) {
      weights[at] = static_cast<double>(function(IsLinear ? edges[at] : edges[at] / 2 + edges[at + 1] / 2));
    }
    set(std::move(edges), std::move(weights));
  }

  // As in the standard, fewer than two edges mean the uniform density on [0, 1).
  void set(std::vector<double> edges, std::vector<double> weights) {
    if (edges.size() < 2) edges = {0, 1}, weights.assign(weights_for(2), 1);
    const std::shared_ptr<table> made = std::make_shared<table>();
    made->status = build_pieces(IsLinear, edges, weights, made->pieces);
    if (made->status == LANERNG_OK) made->status = lanerng_prepare_piecewise_f64(made->pieces.data(), made->pieces.size(), &made->prepared);
    made->edges = std::move(edges), made->weights = std::move(weights);
    table_ = made;
  }

  // Shared, because a prepared distribution points into it, and so do its copies.
  std::shared_ptr<const table> table_;
};

template <class RealType, bool IsLinear>
class piecewise_distribution : public distribution<piecewise_parameters<RealType, IsLinear>> {
  using base = distribution<piecewise_parameters<RealType, IsLinear>>;

 public:
  using typename base::param_type;

  piecewise_distribution() : base(param_type()) {}
  template <class EdgeIterator, class WeightIterator>
  piecewise_distribution(EdgeIterator first_edge, EdgeIterator last_edge, WeightIterator first_weight)
      : base(param_type(first_edge, last_edge, first_weight)) {}
  template <class Function>
  piecewise_distribution(std::initializer_list<RealType> edges, Function function) : base(param_type(edges, function)) {}
  template <class Function>
  piecewise_distribution(std::size_t count, RealType low, RealType high, Function function)
      : base(param_type(count, low, high, function)) {}
  explicit piecewise_distribution(const param_type &parameters) : base(parameters) {}

  std::vector<RealType> intervals() const { return this->param().intervals(); }
  std::vector<RealType> densities() const { return this->param().densities(); }
  RealType(min)() const noexcept { return this->param().first_edge(); }
  RealType(max)() const noexcept { return this->param().last_edge(); }
};

}  // namespace detail

// The tables for the members `piecewise` and `fill_piecewise`. See lanerng_piecewise_constant_build and
// lanerng_piecewise_linear_build.
inline std::vector<lanerng_piece> piecewise_constant_table(detail::input<double> edges, detail::input<double> weights) {
  std::vector<lanerng_piece> table;
  detail::check(detail::build_pieces(false, edges, weights, table));
  return table;
}
inline std::vector<lanerng_piece> piecewise_linear_table(detail::input<double> edges, detail::input<double> densities) {
  std::vector<lanerng_piece> table;
  detail::check(detail::build_pieces(true, edges, densities, table));
  return table;
}

// A density that is constant between edges. Each interval has a probability in proportion to its weight.
template <class RealType>
class piecewise_constant_distribution : public detail::piecewise_distribution<RealType, false> {
 public:
  using detail::piecewise_distribution<RealType, false>::piecewise_distribution;
};

// A density that is in proportion to the weight at each edge, and linear between them.
template <class RealType>
class piecewise_linear_distribution : public detail::piecewise_distribution<RealType, true> {
 public:
  using detail::piecewise_distribution<RealType, true>::piecewise_distribution;
};

// Inherited constructors deduce nothing.
#if defined(__cpp_deduction_guides)
#define LANERNG_PIECEWISE_GUIDES_(name)                                     \
  template <class EdgeIterator, class WeightIterator>                       \
  name(EdgeIterator, EdgeIterator, WeightIterator) -> name<>;               \
  template <class RealType, class Function>                                 \
  name(std::initializer_list<RealType>, Function) -> name<RealType>;        \
  template <class RealType, class Function>                                 \
  name(std::size_t, RealType, RealType, Function) -> name<RealType>;
LANERNG_PIECEWISE_GUIDES_(piecewise_constant_distribution)
LANERNG_PIECEWISE_GUIDES_(piecewise_linear_distribution)
#undef LANERNG_PIECEWISE_GUIDES_
#endif

}  // namespace lanerng

#endif  // LANERNG_PIECEWISE_HPP
