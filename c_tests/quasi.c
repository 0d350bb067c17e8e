// Sobol' points and bridges: the heap and the caller's memory, and refusals.
#include <lanerng.h>
#include <string.h>

#include "check.h"

enum { dimension = 3, count = 100, values = dimension * count };
static const uint64_t all_points = UINT64_C(1) << 32;
static const double times[dimension] = {1, 2, 4};

static void plain_points_are_scipys(void) {
  static const double scipys[] = {0, 0, 0, 0.5, 0.5, 0.5, 0.75, 0.25, 0.25, 0.25, 0.75, 0.75, 0.375, 0.375, 0.625};
  static uint64_t memory[LANERNG_SOBOL_LEAST_SIZE(dimension) / 8 + 1];
  lanerng_sobol *sobol;
  for (int way = 0; way < 3; way++) {
    double points[15];
    if (way == 0) OK(lanerng_sobol_new_plain(dimension, &sobol));
    if (way == 1) OK(lanerng_sobol_init_plain(dimension, memory, sizeof memory, &sobol));
    if (way == 2) OK(lanerng_sobol_init_small_plain(dimension, memory, sizeof memory, &sobol));
    OK(lanerng_sobol_uniform_f64(sobol, 0, points, 5));
    CHECK(memcmp(points, scipys, sizeof points) == 0 && lanerng_sobol_dimension(sobol) == dimension);
    lanerng_sobol_free(sobol);
  }
}

static void any_memory_gives_the_same_points(const lanerng_sobol *on_heap, lanerng_key key) {
  const size_t sizes[] = {LANERNG_SOBOL_LEAST_SIZE(dimension), 3000, lanerng_sobol_size(dimension)};
  float expected[values], found[values];
  OK(lanerng_sobol_normal_f32(on_heap, 5, expected, count));
  for (int at = 0; at < 3; at++) {
    lanerng_sobol *sobol;
    void *memory = malloc(sizes[at]), *copy = malloc(sizes[at]);
    OK((at == 1 ? lanerng_sobol_init_small : lanerng_sobol_init)(dimension, key, memory, sizes[at], &sobol));
    memcpy(copy, sobol, sizes[at]);
    free(memory);
    OK(lanerng_sobol_normal_f32(copy, 5, found, count));
    CHECK(memcmp(found, expected, sizeof found) == 0);
    free(copy);
  }
}

static void points_are_refused(const lanerng_sobol *sobol, lanerng_key key) {
  static uint64_t memory[100];
  lanerng_sobol *none = NULL;
  double out[2 * dimension] = {7};
  REFUSED(lanerng_sobol_new(0, key, &none), BAD_DIMENSION);
  REFUSED(lanerng_sobol_new(LANERNG_SOBOL_MAX_DIMENSION + 1, key, &none), DIMENSION_TOO_LARGE);
  REFUSED(lanerng_sobol_new_plain(SIZE_MAX, &none), DIMENSION_TOO_LARGE);
  REFUSED(lanerng_sobol_new_plain(1, NULL), NULL_POINTER);
  REFUSED(lanerng_sobol_init_small(257, key, memory, sizeof memory, &none), DIMENSION_TOO_LARGE);
  REFUSED(lanerng_sobol_init(2, key, memory, LANERNG_SOBOL_LEAST_SIZE(2) - 1, &none), MEMORY_TOO_SMALL);
  REFUSED(lanerng_sobol_init(2, key, (char *)memory + 4, sizeof memory - 4, &none), MEMORY_MISALIGNED);
  REFUSED(lanerng_sobol_init(2, key, NULL, sizeof memory, &none), NULL_POINTER);
  CHECK(none == NULL && lanerng_sobol_size(0) == 0 && lanerng_sobol_size(SIZE_MAX) == 0 && lanerng_sobol_dimension(NULL) == 0);
  for (size_t at = 0; at < 100; at++) CHECK(memory[at] == 0);

  REFUSED(lanerng_sobol_uniform_f64(sobol, all_points - 1, out, 2), PAST_LAST_POINT);
  REFUSED(lanerng_sobol_normal_f64(sobol, UINT64_MAX, out, 1), PAST_LAST_POINT);
  REFUSED(lanerng_sobol_normal_f64(sobol, 2, out, SIZE_MAX), PAST_LAST_POINT);
  REFUSED(lanerng_sobol_uniform_f32(sobol, 0, NULL, 1), NULL_POINTER);
  REFUSED(lanerng_sobol_uniform_f64(NULL, 0, out, 1), NULL_POINTER);
  REFUSED(lanerng_sobol_uniform_f64((const lanerng_sobol *)memory, 0, out, 1), NOT_A_TABLE);
  OK(lanerng_sobol_uniform_f64(sobol, all_points, NULL, 0));
  CHECK(out[0] == 7);
  OK(lanerng_sobol_uniform_f64(sobol, all_points - 2, out, 2));
  lanerng_sobol_free(NULL);
}

static void bridges(const lanerng_sobol *sobol) {
  static uint64_t memory[LANERNG_BRIDGE_SIZE(dimension) / 8];
  lanerng_bridge *bridge, *none = NULL;
  // The end is 2 z, and a quarter of the way there the mean is a quarter of that.
  double normals[2 * dimension] = {3, 0, 0, -1, 0, 0}, out[2 * dimension];
  float singles[dimension];
  CHECK(lanerng_bridge_size(dimension) <= sizeof memory && lanerng_bridge_size(SIZE_MAX) == 0);
  OK(lanerng_bridge_init(times, dimension, 1, memory, sizeof memory, &bridge));
  OK(lanerng_bridge_increments_f32(bridge, (const float[]){3, 0, 0}, singles, 1));
  CHECK(singles[0] == 1.5f && fabsf(singles[1] - 1.5f) < 1e-6f && fabsf(singles[2] - 3) < 1e-6f);
  lanerng_bridge_free(bridge);

  OK(lanerng_bridge_new(times, dimension, 1, &bridge));
  OK(lanerng_bridge_paths_f64(bridge, normals, out, 2));
  CHECK(out[0] == 1.5 && out[2] == 6 && out[5] == -2 && lanerng_bridge_dimension(bridge) == dimension);
  REFUSED(lanerng_bridge_paths_f64(bridge, out, out, 2), OVERLAP);
  REFUSED(lanerng_bridge_increments_f64(bridge, normals, out, SIZE_MAX), BAD_ARGUMENT);
  REFUSED(lanerng_bridge_paths_f32(bridge, NULL, singles, 1), NULL_POINTER);
  REFUSED(lanerng_bridge_paths_f64((const lanerng_bridge *)sobol, normals, out, 1), NOT_A_TABLE);
  CHECK(out[0] == 1.5);
  lanerng_bridge_free(bridge);

  REFUSED(lanerng_bridge_new(NULL, 0, 1, &none), BAD_TIMES);
  REFUSED(lanerng_bridge_new(normals, 2, 1, &none), BAD_TIMES);
  REFUSED(lanerng_bridge_new(times, dimension, 0, &none), BAD_FACTORS);
  REFUSED(lanerng_bridge_init(times, dimension, 1, memory, lanerng_bridge_size(dimension) - 1, &none), MEMORY_TOO_SMALL);
  CHECK(none == NULL);
}

int main(void) {
  const lanerng_key key = lanerng_key_new(42);
  lanerng_sobol *sobol;
  OK(lanerng_sobol_new(dimension, key, &sobol));
  plain_points_are_scipys();
  any_memory_gives_the_same_points(sobol, key);
  points_are_refused(sobol, key);
  bridges(sobol);
  lanerng_sobol_free(sobol);
  return 0;
}
