// No count or id wraps round in C++, on its way into the library or out of it.
#include <atomic>
#include <random>

#include "throws.hpp"

static void negative_arguments_are_refused() {
  lanerng::default_engine rng(1);
  const lanerng::default_engine before = rng;
  std::vector<std::uint64_t> counts(2);
  std::vector<std::uint32_t> words(2);
  THROWS(NEGATIVE, rng.binomial(-1, 0.5));
  THROWS(NEGATIVE, rng.binomial(-1.0, 0.5));
  THROWS(NEGATIVE, rng.fill_binomial(-1L, 0.5, counts));
  THROWS(NEGATIVE, rng.hypergeometric(5, -1, 2));
  THROWS(NEGATIVE, rng.multinomial(-3, {0.5, 0.5}));
  THROWS(NEGATIVE, rng.sample_distinct(-1, counts));
  THROWS(NEGATIVE, rng.fill_below(-1, words));
  THROWS(NEGATIVE, rng.between(0u, -1));
  THROWS(NEGATIVE, rng.seek(-1));
  THROWS(NEGATIVE, rng.skip_streams(0, -1));
  THROWS(NEGATIVE, rng.spawn(-1));
  THROWS(NEGATIVE, lanerng::binomial_distribution<>(-1, 0.5));
  THROWS(NEGATIVE, lanerng::binomial_distribution<>()(rng, lanerng::binomial_distribution<>::param_type(-1, 0.5)));
  THROWS(DOES_NOT_FIT, rng.binomial(1e20, 0.5));
  THROWS(DOES_NOT_FIT, rng.fill_below(5000000000, words));
  THROWS(DOES_NOT_FIT, rng.between(0, 5000000000));
  CHECK(rng == before);
}

static void negative_ids_are_refused() {
  const lanerng::key key(1);
  std::vector<std::uint64_t> counts(200);
  std::vector<double> points(600);
  std::vector<int> ids(200);
  THROWS(NEGATIVE, key.child(-1));
  THROWS(NEGATIVE, key.range(-1, 1));
  THROWS(NEGATIVE, key.range(0, 200).binomial(-1, 0.5, counts));
  THROWS(NEGATIVE, key.range(0, 100).multinomial(-1, {0.5, 0.5}, 2, counts));
  THROWS(NEGATIVE, lanerng::pair_id(-1, 2));
  THROWS(DOES_NOT_FIT, lanerng::pair_id(1, 5000000000));
  const lanerng::batch batch = key.ids(ids);
  for (std::size_t at : {0, 70, 199}) {
    ids[at] = -1;
    THROWS(NEGATIVE, batch.sphere(3, points));
    THROWS(NEGATIVE, key.ids(std::vector<long long>(ids.begin(), ids.end())).fill(counts));
    try {
      batch.poisson(4, counts);
      CHECK(false);
    } catch (const lanerng::element_error &error) {
      CHECK(error.element() == at);
    }
    ids[at] = 0;
  }
  CHECK(counts == std::vector<std::uint64_t>(200));
}

// It has no definition, so it must not be bound to a reference.
struct settings {
  static const int trials = 20;
};

static void whatever_fits_is_taken() {
  enum { twenty = 20 };
  const std::atomic<int> shared(20);
  lanerng::pcg64 rng(1), twin(1);
  const auto plain = [&] { return lanerng_binomial_u64(twin.handle(), 20, 0.5); };
  CHECK(rng.binomial(twenty, 0.5) == plain() && rng.binomial(shared, 0.5) == plain());
  CHECK(rng.binomial(20.0, 0.5) == plain() && rng.binomial(settings::trials, 0.5) == plain());
  CHECK(lanerng::key(-1).child(UINT64_MAX) == lanerng_key_child(lanerng_key_new(UINT64_MAX), UINT64_MAX));
}

// Each draw gives the count that 64 bits would, or else throws and leaves the engine where it was.
template <class Distribution, class Wide>
static void check_counts(Distribution narrow, Wide wide) {
  lanerng::pcg64 rng(1), twin(1);
  int refused = 0;
  for (int at = 0; at < 300; ++at) {
    const lanerng::pcg64 before = rng;
    const std::uint64_t count = wide(twin);
    if (count <= static_cast<std::uint64_t>((narrow.max)())) {
      CHECK(static_cast<std::uint64_t>(narrow(rng)) == count);
    } else {
      THROWS(DOES_NOT_FIT, narrow(rng));
      CHECK(rng == before);
      rng = twin, ++refused;
    }
  }
  CHECK(refused > 0 && refused < 300);
}

static void variates_that_do_not_fit_are_refused() {
  using wide = std::uint64_t;
  check_counts(lanerng::poisson_distribution<>(2147483647.0), lanerng::poisson_distribution<wide>(2147483647.0));
  check_counts(lanerng::poisson_distribution<short>(32767), lanerng::poisson_distribution<wide>(32767));
  check_counts(lanerng::poisson_distribution<long long>(9223372036854775807.0), lanerng::poisson_distribution<wide>(9223372036854775807.0));
  check_counts(lanerng::geometric_distribution<>(1e-9), lanerng::geometric_distribution<wide>(1e-9));
  check_counts(lanerng::negative_binomial_distribution<>(2, 1e-9), lanerng::negative_binomial_distribution<wide>(2, 1e-9));
  std::mt19937 standard;
  lanerng::pcg64 rng;
  THROWS(DOES_NOT_FIT, lanerng::poisson_distribution<>(3e9)(standard));
  THROWS(DOES_NOT_FIT, lanerng::pool<lanerng::poisson_distribution<>>(lanerng::poisson_distribution<>(3e9))(rng));
  THROWS(DOES_NOT_FIT, lanerng::discrete_distribution<short>(40000, 0, 1, [](double) { return 1.0; }));
}

int main() {
  negative_arguments_are_refused();
  negative_ids_are_refused();
  whatever_fits_is_taken();
  variates_that_do_not_fit_are_refused();
}
