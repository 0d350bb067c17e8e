// The C++ classes of Sobol' points and bridges.
#include <array>
#include <vector>

#include "throws.hpp"

int main() {
  std::array<float, 4> singles;
  lanerng::sobol points = lanerng::sobol::plain(2);
  points.uniform(1, singles);
  CHECK((singles == std::array<float, 4>{{0.5f, 0.5f, 0.75f, 0.25f}}));

  // A copy outlives its original.
  points = lanerng::sobol(2, lanerng::key(42));
  const lanerng::sobol copy = points;
  points = lanerng::sobol::plain(3);
  std::vector<double> normals(6), from_c(6), paths(6);
  copy.normal(7, normals);
  OK(lanerng_sobol_normal_f64(copy.handle(), 7, from_c.data(), 3));
  CHECK(normals == from_c && copy.dimension() == 2);

  const lanerng::bridge bridge({2.0, 4.0});
  bridge.paths(normals, paths);
  CHECK(paths[5] == 2 * normals[4] && lanerng::bridge({1.0, 2.0}, 3).dimension() == 6);
  bridge.increments({1.0f, 0.5f, 0.0f, 0.0f}, singles);
  CHECK((singles == std::array<float, 4>{{1.5f, 0.5f, 0, 0}}));

  THROWS(BAD_DIMENSION, lanerng::sobol::plain(0));
  THROWS(NEGATIVE, lanerng::sobol(-1, lanerng::key(1)));
  THROWS(NEGATIVE, copy.uniform(-1, normals));
  THROWS(MISMATCHED_LENGTHS, points.normal(0, singles));
  THROWS(PAST_LAST_POINT, copy.uniform(0xffffffff, normals));
  THROWS(BAD_TIMES, lanerng::bridge({2.0, 1.0}));
  THROWS(OVERLAP, bridge.paths(normals, normals));
  THROWS(MISMATCHED_LENGTHS, bridge.paths({1.0, 2.0}, paths));
}
