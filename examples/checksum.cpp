// Prints what checksum.c prints.
#include <cinttypes>
#include <cstdio>
#include <cstring>
#include <lanerng.hpp>
#include <vector>

static std::uint64_t checksum;

static void add(double value) {
  std::uint64_t bits;
  std::memcpy(&bits, &value, sizeof bits);
  checksum = (checksum << 7 | checksum >> 57) ^ bits;
}

int main() {
  const std::size_t count = 1000;
  std::vector<double> noise(count), rates(count);
  std::vector<std::uint64_t> counts(count);
  std::vector<float> kicks(3 * count);

  lanerng::default_engine rng(42);
  rng.seek(7, 0);
  rng.fill_normal(1, 2, noise);
  rng.fill_gamma(0.5, 30, rates);
  for (double value : noise) add(value);
  for (double rate : rates) add(rng.poisson(rate));
  add(rng.between<std::int64_t>(-1000, 1000));

  lanerng::key(42).child(1).range(0, count).poisson(rates, counts);
  for (std::uint64_t value : counts) add(value);
  lanerng::key(42).child(2).range(0, count).width(3).normal(0, 2, kicks);
  for (float value : kicks) add(value);

  std::vector<double> normals(3 * count), paths(3 * count);
  const lanerng::sobol points(3, lanerng::key(42).child(3));
  points.uniform(5, kicks);
  points.normal(5 + count, normals);
  lanerng::bridge({0.25, 1.0, 3.0}).paths(normals, paths);
  for (float value : kicks) add(value);
  for (double value : paths) add(value);
  std::printf("%016" PRIX64 "\n", checksum);
}
