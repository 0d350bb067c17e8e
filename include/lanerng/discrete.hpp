// Weighted choice as a RandomNumberDistribution. Include <lanerng.hpp>, not this file.
#ifndef LANERNG_DISCRETE_HPP
#define LANERNG_DISCRETE_HPP

#include <algorithm>
#include <memory>
#include <vector>

#include "distribution.hpp"

namespace lanerng {

template <class IntType = int>
class discrete_distribution;

namespace detail {

template <class IntType>
class discrete_parameters : public parameter_defaults {
 public:
  using distribution_type = discrete_distribution<IntType>;
  using result_type = IntType;
  using drawn_type = std::uint64_t;
  static constexpr bool is_inline = true;

  discrete_parameters() { set({}); }
  template <class Iterator>
  discrete_parameters(Iterator first, Iterator last) { set(std::vector<double>(first, last)); }
  discrete_parameters(std::initializer_list<double> weights) { set(weights); }
  // The weights are those of `function` at the middles of `count` equal parts of the range.
  template <class Function>
  discrete_parameters(std::size_t count, double low, double high, Function function) {
    std::vector<double> weights;
    for (double part = 0.5; weights.size() < count; ++part) weights.push_back(function(low + part * ((high - low) / static_cast<double>(count))));
    set(std::move(weights));
  }
  // Without moves, which would leave no table behind.
  discrete_parameters(const discrete_parameters &) = default;
  discrete_parameters &operator=(const discrete_parameters &) = default;

  std::vector<double> probabilities() const {
    std::vector<double> shares = table_->weights;
    // Relative to the largest, so that the sum cannot overflow.
    const double largest = *std::max_element(shares.begin(), shares.end());
    double sum = 0;
    for (double &share : shares) sum += share /= largest;
    for (double &share : shares) share /= sum;
    return shares;
  }
  std::size_t size() const noexcept { return table_->weights.size(); }

  friend bool operator==(const discrete_parameters &left, const discrete_parameters &right) {
    return left.table_->weights == right.table_->weights || left.probabilities() == right.probabilities();
  }
  friend bool operator!=(const discrete_parameters &left, const discrete_parameters &right) { return !(left == right); }

  lanerng_status prepare(lanerng_prepared_u64 *out) const {
    if (table_->status == LANERNG_OK) *out = table_->prepared;
    return table_->status;
  }
  template <class Engine>
  drawn_type draw(Engine &rng) const {
    check(table_->status);
    return lanerng_weighted(rng.handle(), table_->entries.data(), size());
  }

  static void visit(const discrete_parameters &self, number_writer &write) { write_list(self.table_->weights, write); }
  template <class Stream>
  static void visit(discrete_parameters &self, number_reader<Stream> &read) { self.set(read.list()); }

  template <class Stream>
  bool read_standard(Stream &in) {
    std::discrete_distribution<long long> standard;
    if (in >> standard) set(standard.probabilities());
    return !in.fail();
  }

 private:
  struct table {
    std::vector<double> weights;
    std::vector<lanerng_alias_entry> entries;
    lanerng_prepared_u64 prepared;
    lanerng_status status;
  };

  void set(std::vector<double> weights) {
    if (weights.empty()) weights.push_back(1);
    const std::shared_ptr<table> made = std::make_shared<table>();
    made->entries.resize(weights.size());
    made->status = lanerng_alias_build(weights.data(), weights.size(), made->entries.data());
    if (!fits<IntType>(weights.size() - 1)) made->status = LANERNG_ERROR_DOES_NOT_FIT;
    if (made->status == LANERNG_OK) made->status = lanerng_prepare_weighted(made->entries.data(), weights.size(), &made->prepared);
    made->weights = std::move(weights);
    table_ = made;
  }

  // Shared, because a prepared distribution points into it, and so do its copies.
  std::shared_ptr<const table> table_;
};

}  // namespace detail

// An index with a probability proportional to its weight.
template <class IntType>
class discrete_distribution : public detail::distribution<detail::discrete_parameters<IntType>> {
  using base = detail::distribution<detail::discrete_parameters<IntType>>;

 public:
  using typename base::param_type;

  discrete_distribution() : base(param_type()) {}
  template <class Iterator>
  discrete_distribution(Iterator first, Iterator last) : base(param_type(first, last)) {}
  discrete_distribution(std::initializer_list<double> weights) : base(param_type(weights)) {}
  template <class Function>
  discrete_distribution(std::size_t count, double low, double high, Function function) : base(param_type(count, low, high, function)) {}
  explicit discrete_distribution(const param_type &parameters) : base(parameters) {}

  std::vector<double> probabilities() const { return this->param().probabilities(); }
  IntType(min)() const noexcept { return 0; }
  IntType(max)() const noexcept { return static_cast<IntType>(this->param().size() - 1); }
};

}  // namespace lanerng

#endif  // LANERNG_DISCRETE_HPP
