// The C++ members for vectors give the values of the C functions, and check the lengths that C cannot.
#include <algorithm>
#include <lanerng.hpp>

#include "check.h"

using Numbers = std::vector<double>;

template <class Call>
static lanerng_status status_of(Call call) {
  try {
    call();
  } catch (const lanerng::error &error) {
    return error.status();
  }
  return LANERNG_OK;
}

static void members_of_every_row() {
  lanerng::default_engine RNG(1), twin(1);
  const lanerng::batch BATCH = lanerng::key(1).range(5, 2);
  const lanerng_batch in_c = {lanerng::key(1), 1, 5, nullptr, 0, 2};
#define MEMBERS(type, dimension, name, arguments, keyed_arguments, single, fill, keyed)     \
  {                                                                                         \
    std::vector<type> OUT(2 * dimension), expected(2 * dimension);                          \
    const auto one = single;                                                                \
    OK(lanerng_##name(twin.handle() ARGUMENTS arguments, expected.data()));                 \
    CHECK(one.size() == dimension && std::equal(one.begin(), one.end(), expected.begin())); \
    OK(lanerng_fill_##name(twin.handle() ARGUMENTS arguments, expected.data(), 2));         \
    CHECK((fill, OUT == expected));                                                         \
    OK(lanerng_keyed_##name(&in_c ARGUMENTS keyed_arguments, expected.data()));             \
    CHECK((keyed, OUT == expected));                                                        \
  }
#include "vector_samples.h"
  CHECK(RNG == twin);
}

static void members_of_an_engine() {
  lanerng::default_engine rng(1), twin(1);
  std::array<double, 3> point;
  std::array<float, 4> quaternion;
  OK(lanerng_sphere_f64(twin.handle(), 3, point.data()));
  CHECK(rng.sphere<3>() == point);
  OK(lanerng_ball_f64(twin.handle(), 3, point.data()));
  CHECK(rng.ball<3>() == point);
  OK(lanerng_rotation_f32(twin.handle(), quaternion.data()));
  CHECK(rng.rotation<float>() == quaternion);

  const Numbers pair = {1, 3}, factor = lanerng::factor_covariance({4, 2, 2, 10});
  Numbers values(2);
  CHECK(factor == Numbers({2, 0, 1, 3}));
  OK(lanerng_multivariate_normal_f64(twin.handle(), pair.data(), factor.data(), 2, values.data()));
  CHECK(rng.multivariate_normal({1, 3}, factor) == values);
  OK(lanerng_dirichlet_f64(twin.handle(), pair.data(), 2, values.data()));
  CHECK(rng.dirichlet(pair) == values);
  std::vector<std::uint64_t> counts(2);
  OK(lanerng_multinomial_u64(twin.handle(), 1000, pair.data(), 2, counts.data()));
  CHECK(rng.multinomial(1000, pair) == counts);
  lanerng_pick picks[2];
  OK(lanerng_weighted_sample(twin.handle(), factor.data(), 4, 2, picks));
  CHECK(rng.weighted_sample(factor, 2) == std::vector<std::size_t>({picks[0].index, picks[1].index}));
  CHECK(rng.weighted_sample(factor, 0).empty());

  const auto table = lanerng::piecewise_linear_table(pair, {0, 1});
  rng.fill_piecewise(table, values);
  CHECK(values[0] == twin.piecewise(table) && values[1] == twin.piecewise(table));
  values = {0.5, 0.975};
  lanerng::normal_quantiles(values);
  CHECK(values == Numbers({0, lanerng_normal_quantile(0.975)}));

  REFUSED(status_of([&] { rng.fill_sphere(3, values); }), MISMATCHED_LENGTHS);
  REFUSED(status_of([&] { rng.multivariate_normal(pair, {1, 0, 0}); }), MISMATCHED_LENGTHS);
  REFUSED(status_of([&] { rng.dirichlet(Numbers()); }), BAD_DIMENSION);
  REFUSED(status_of([&] { rng.weighted_sample(pair, SIZE_MAX); }), TOO_FEW_WEIGHTS);
  REFUSED(status_of([] { lanerng::factor_covariance({1, 2, 2, 1}); }), NOT_POSITIVE_SEMI_DEFINITE);
  REFUSED(status_of([] { lanerng::factor_covariance({1, 2, 2}); }), MISMATCHED_LENGTHS);
  REFUSED(status_of([] { lanerng::piecewise_constant_table({0, 1}, {1, 1}); }), MISMATCHED_LENGTHS);
  CHECK(rng == twin);
}

static void members_of_a_batch() {
  const lanerng::batch batch = lanerng::key(1).range(5, 2);
  const lanerng_batch in_c = {lanerng::key(1), 1, 5, nullptr, 0, 2};
  const Numbers rows = {1, 2, 3, 4}, pair = {1, 3};
  Numbers ours(4), expected(4);
#define SAME(member, call) CHECK((batch.member, call) == LANERNG_OK && ours == expected)
  SAME(sphere(2, ours), lanerng_keyed_sphere_f64(&in_c, 2, expected.data()));
  SAME(ball(2, ours), lanerng_keyed_ball_f64(&in_c, 2, expected.data()));
  SAME(dirichlet(pair, 2, ours), lanerng_keyed_dirichlet_f64(&in_c, pair.data(), 0, 2, expected.data()));
  SAME(dirichlet(rows, 2, ours), lanerng_keyed_dirichlet_f64(&in_c, rows.data(), 2, 2, expected.data()));
  SAME(multivariate_normal(rows, rows, 2, ours),
       lanerng_keyed_multivariate_normal_f64(&in_c, rows.data(), 2, rows.data(), 0, 2, expected.data()));
  const auto table = lanerng::piecewise_constant_table(rows, {1, 0, 2});
  SAME(piecewise(table, lanerng::view(ours.data(), 2)), lanerng_keyed_piecewise_f64(&in_c, table.data(), 3, expected.data()));

  std::vector<std::uint64_t> trials = {10, 2000}, counts(4);
  batch.multinomial(trials, rows, 2, counts);
  CHECK(counts[0] + counts[1] == 10 && counts[2] + counts[3] == 2000);
  lanerng_pick picks[2];
  batch.weighted_sample({0, 1, 1, 0}, 2, 1, picks);
  CHECK(picks[0].index == 1 && picks[1].index == 0);

  REFUSED(status_of([&] { batch.rotation(ours); }), MISMATCHED_LENGTHS);
  REFUSED(status_of([&] { batch.dirichlet({1, 2, 3}, 2, ours); }), MISMATCHED_LENGTHS);
  try {
    batch.dirichlet({1, 2, 3, 0}, 2, ours);
    CHECK(false);
  } catch (const lanerng::element_error &error) {
    CHECK(error.element() == 1 && error.status() == LANERNG_ERROR_BAD_SHAPE && ours == expected);
  }
}

int main() {
  members_of_every_row();
  members_of_an_engine();
  members_of_a_batch();
}
