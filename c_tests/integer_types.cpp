// A range may have any integer type of the right width and sign. Systems differ in which of them is uint64_t or size_t.
#include <algorithm>
#include <lanerng.hpp>
#include <vector>

#include "check.h"

using values = std::vector<std::uint64_t>;

// Makes a draw into `out`, and adds what it gave to `all`.
#define KEEP(draw) (draw, all.insert(all.end(), out.begin(), out.end()))

template <class Count>
static values counts() {
  lanerng::default_engine rng(1);
  const lanerng::batch batch = lanerng::key(1).ids(std::vector<Count>{9, 8, 7, 6});
  const std::vector<Count> trials = {10, 200, 3000, 40000}, colours = {30, 40};
  std::vector<Count> out(4);
  values all;
  KEEP(rng.fill(out));
  KEEP(rng.fill_poisson(20.0, out));
  KEEP(rng.fill_binomial(trials[1], 0.5, out));
  KEEP(rng.fill_geometric(0.1, out));
  KEEP(rng.fill_negative_binomial(3.0, 0.1, out));
  KEEP(rng.fill_hypergeometric(50, 60, 40, out));
  KEEP(rng.fill_logseries(0.9, out));
  KEEP(rng.fill_zipf(1.1, 1000, out));
  KEEP(rng.fill_poisson(20.0, lanerng::view(out.data(), 2)));
  KEEP(rng.sample_distinct(100, out));
  KEEP(rng.shuffle(out));
  KEEP(rng.fill_multinomial(100, {0.25, 0.75}, out));
  KEEP(rng.fill_multivariate_hypergeometric(20, colours, out));
  KEEP(rng.each_binomial(trials, 0.5, out));
  KEEP(rng.each_binomial(lanerng::strided(trials.data(), 1), 0.5, out));
  KEEP(batch.poisson(20.0, out));
  KEEP(batch.binomial(lanerng::strided(trials.data(), 1), 0.5, out));

  lanerng::pcg64 numpy;
  numpy.seed_as_numpy(trials, colours);
  KEEP(numpy.fill(out));
  return all;
}

template <class Index>
static values indices() {
  lanerng::default_engine rng(1);
  const auto table = lanerng::alias_table(std::vector<double>{1, 2, 3, 4});
  std::vector<Index> out(16);
  values all;
  KEEP(rng.fill_weighted(table, out));
  KEEP(lanerng::key(1).range(0, 16).weighted(table, out));
  return all;
}

template <class Integer>
static values bounded() {
  lanerng::default_engine rng(1);
  const std::vector<Integer> highs = {10, 200, 3000, 40000};
  std::vector<Integer> out(4);
  values all;
  KEEP(rng.fill_below(1000, out));
  KEEP(rng.fill_between(5, 1000, out));
  KEEP(rng.each_between(5, highs, out));
  KEEP(lanerng::key(1).range(0, 4).between(5, lanerng::strided(highs.data(), 1), out));
  return all;
}

// One of `long` and `long long`, which is not the type `Usual` if that can be helped.
template <class Usual, class Long, class LongLong>
using other_than = typename std::conditional<
    sizeof(Long) == sizeof(Usual) && !std::is_same<Long, Usual>::value, Long,
    typename std::conditional<sizeof(LongLong) == sizeof(Usual), LongLong, Usual>::type>::type;

template <class Usual>
using other_unsigned = other_than<Usual, unsigned long, unsigned long long>;

static void check_alike(const values &usual, const values &other) {
  CHECK(usual == other && *std::max_element(usual.begin(), usual.end()) > 0);
}

int main() {
  check_alike(counts<std::uint64_t>(), counts<other_unsigned<std::uint64_t>>());
  check_alike(indices<std::size_t>(), indices<other_unsigned<std::size_t>>());
  check_alike(bounded<std::uint64_t>(), bounded<other_unsigned<std::uint64_t>>());
  check_alike(bounded<std::int64_t>(), bounded<other_than<std::int64_t, long, long long>>());
  check_alike(bounded<std::uint32_t>(), bounded<char32_t>());
}
