// The same seed gives the same numbers in every language: checksum.cpp, .rs, .f90 and .py print this program's line.
#include <inttypes.h>
#include <lanerng.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { COUNT = 1000 };
static uint64_t checksum;

static void must(lanerng_status status) {
  if (status == LANERNG_OK) return;
  fprintf(stderr, "%s\n", lanerng_strerror(status));
  exit(1);
}

static void add(double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  checksum = (checksum << 7 | checksum >> 57) ^ bits;
}

int main(void) {
  static double noise[COUNT], rates[COUNT];
  static uint64_t counts[COUNT];
  static float kicks[3 * COUNT];
  const float mean = 0, sd = 2;

  lanerng_rng *rng;
  must(lanerng_new("xoshiro256pp-x8", 42, &rng));
  must(lanerng_seek(rng, 7, 0));
  must(lanerng_fill_normal_f64(rng, 1, 2, noise, COUNT));
  must(lanerng_fill_gamma_f64(rng, 0.5, 30, rates, COUNT));
  for (int at = 0; at < COUNT; at++) add(noise[at]);
  for (int at = 0; at < COUNT; at++) add((double)lanerng_poisson_u64(rng, rates[at]));
  add((double)lanerng_between_i64(rng, -1000, 1000));
  lanerng_free(rng);

  lanerng_batch cells = {.key = lanerng_key_child(lanerng_key_new(42), 1), .width = 1, .count = COUNT};
  must(lanerng_keyed_poisson_u64(&cells, rates, 1, counts));
  for (int at = 0; at < COUNT; at++) add((double)counts[at]);
  lanerng_batch particles = {.key = lanerng_key_child(lanerng_key_new(42), 2), .width = 3, .count = COUNT};
  must(lanerng_keyed_normal_f32(&particles, &mean, 0, &sd, 0, kicks));
  for (int at = 0; at < 3 * COUNT; at++) add(kicks[at]);

  static double normals[3 * COUNT], paths[3 * COUNT];
  const double times[] = {0.25, 1, 3};
  lanerng_sobol *points;
  lanerng_bridge *bridge;
  must(lanerng_sobol_new(3, lanerng_key_child(lanerng_key_new(42), 3), &points));
  must(lanerng_bridge_new(times, 3, 1, &bridge));
  must(lanerng_sobol_uniform_f32(points, 5, kicks, COUNT));
  must(lanerng_sobol_normal_f64(points, 5 + COUNT, normals, COUNT));
  must(lanerng_bridge_paths_f64(bridge, normals, paths, COUNT));
  for (int at = 0; at < 3 * COUNT; at++) add(kicks[at]);
  for (int at = 0; at < 3 * COUNT; at++) add(paths[at]);
  lanerng_bridge_free(bridge);
  lanerng_sobol_free(points);
  printf("%016" PRIX64 "\n", checksum);
}
