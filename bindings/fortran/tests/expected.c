// What the C library gives, for the Fortran tests to expect. Each value comes as 64 bits.
#include <lanerng.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void must(lanerng_status status) {
  if (status != LANERNG_OK) abort();
}

static uint64_t of_double(double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  return bits;
}

static uint64_t of_float(float value) {
  uint32_t bits;
  memcpy(&bits, &value, sizeof bits);
  return bits;
}

static uint64_t of_integer(uint64_t value) { return value; }

static uint64_t one_draw(int number, lanerng_rng *rng) {
  switch (number) {
#define CASE(n, type, draw) \
  case n:                   \
    return _Generic((type)0, double: of_double, float: of_float, default: of_integer)(draw);
#include "samples.h"
  }
  abort();
}

// 17 draws from seed 42. Then ids 0 to 3 under the key of seed 42, with a width of 1 and of 4.
void expect_sample(int number, uint64_t *out) {
  lanerng_rng *rng;
  must(lanerng_new("xoshiro256pp-x8", 42, &rng));
  for (int at = 0; at < 17; at++) *out++ = one_draw(number, rng);
  lanerng_free(rng);
  must(lanerng_new("philox4x32-10", 0, &rng));
  for (int width = 1; width <= 4; width += 3) {
    for (uint64_t id = 0; id < 4; id++) {
      must(lanerng_reset_state(rng, (uint64_t[]){42, 0, 0, 0, id, 0}, 6));
      for (int at = 0; at < width; at++) *out++ = one_draw(number, rng);
    }
  }
  lanerng_free(rng);
}

static double *put_indices(double *out, const lanerng_pick *picks, int count) {
  for (int at = 0; at < count; at++) *out++ = (double)picks[at].index + 1;
  return out;
}

static double *put_counts(double *out, const uint64_t *counts, int count, int from) {
  for (int at = 0; at < count; at++) *out++ = (double)counts[at] + from;
  return out;
}

// The draws of `arrays` in values.f90, in its order. Returns their number.
int expect_arrays(double *start) {
  const double mean[2] = {1, -1}, covariance[4] = {4, 1.2, 1.2, 1}, weights[3] = {1, 2, 5}, edges[3] = {0, 1, 10};
  const double rows[6] = {1, 2, 5, 3, 3, 1};
  const uint64_t trials[2] = {7, 900}, ids[2] = {9, UINT64_C(1) << 40};
  double factor[4], *out = start;
  uint64_t counts[6];
  lanerng_pick picks[4];
  lanerng_alias_entry table[3];
  lanerng_piece pieces[2];
  lanerng_rng *rng;
  must(lanerng_new("xoshiro256pp-x8", 42, &rng));
  must(lanerng_factor_covariance(covariance, 2, factor));
  must(lanerng_alias_build(weights, 3, table));

  must(lanerng_fill_sphere_f64(rng, 3, out, 2)), out += 6;
  must(lanerng_ball_f64(rng, 2, out)), out += 2;
  must(lanerng_rotation_f64(rng, out)), out += 4;
  must(lanerng_fill_multivariate_normal_f64(rng, mean, factor, 2, out, 2)), out += 4;
  must(lanerng_dirichlet_f64(rng, weights, 3, out)), out += 3;
  must(lanerng_fill_multinomial_u64(rng, 900, weights, 3, counts, 2)), out = put_counts(out, counts, 6, 0);
  must(lanerng_fill_multivariate_hypergeometric_u64(rng, 6, (const uint64_t[]){16, 8, 4}, 3, counts, 2));
  out = put_counts(out, counts, 6, 0);
  must(lanerng_weighted_sample(rng, weights, 3, 2, picks)), out = put_indices(out, picks, 2);
  for (int at = 0; at < 7; at++) *out++ = (double)lanerng_weighted(rng, table, 3) + 1;
  must(lanerng_piecewise_constant_build(edges, weights, 2, pieces));
  *out++ = lanerng_piecewise_f64(rng, pieces, 2);
  must(lanerng_piecewise_linear_build(edges, weights, 2, pieces));
  must(lanerng_fill_piecewise_f64(rng, pieces, 2, out, 2)), out += 2;
  must(lanerng_sample_distinct(rng, 49, counts, 6)), out = put_counts(out, counts, 6, 1);
  must(lanerng_shuffle(rng, counts, 6, 8)), out = put_counts(out, counts, 6, 1);
  *out++ = lanerng_f64(rng);
  *out++ = (int32_t)lanerng_u32(rng);
  *out++ = lanerng_normal_quantile(0.025);
  lanerng_free(rng);

  lanerng_key key = lanerng_key_child(lanerng_key_child(lanerng_key_new((uint64_t)-3), 5), UINT64_C(1) << 35);
  lanerng_batch batch = {.key = key, .width = 1, .ids = ids, .id_size = 8, .count = 2};
  must(lanerng_keyed_multivariate_normal_f64(&batch, rows, 2, factor, 0, 2, out)), out += 4;
  must(lanerng_keyed_dirichlet_f64(&batch, weights, 0, 3, out)), out += 6;
  must(lanerng_keyed_multinomial_u64(&batch, trials, 1, rows, 3, 3, counts)), out = put_counts(out, counts, 6, 0);
  must(lanerng_keyed_multivariate_hypergeometric_u64(&batch, trials, 1, (const uint64_t[]){700, 80, 400}, 0, 3, counts));
  out = put_counts(out, counts, 6, 0);
  must(lanerng_keyed_weighted_sample(&batch, rows, 3, 3, 2, picks)), out = put_indices(out, picks, 4);
  must(lanerng_keyed_piecewise_f64(&batch, pieces, 2, out)), out += 2;
  must(lanerng_keyed_normal_f64(&batch, mean, 0, rows, 3, out)), out += 2;
  batch = (lanerng_batch){.key = key, .width = 2, .first = lanerng_pair_id(3, 1), .count = 2};
  must(lanerng_keyed_sphere_f64(&batch, 2, out)), out += 8;
  return (int)(out - start);
}

// The checkpoint after the moves of `positions` in values.f90. Returns its length.
int expect_checkpoint(uint8_t *out, int capacity) {
  lanerng_rng *rng, *child, *grandchild;
  size_t written;
  must(lanerng_new("mrg32k3a", 0, &rng));
  must(lanerng_reset_seed_as(rng, "r", (uint64_t)-7));
  must(lanerng_seek(rng, 7, 2));
  must(lanerng_next_substream(rng));
  must(lanerng_spawn(rng, 3, &child));
  must(lanerng_split(child, &grandchild));
  must(lanerng_set_antithetic(grandchild, true));
  must(lanerng_skip(grandchild, 1000));
  must(lanerng_save(grandchild, out, (size_t)capacity, &written));
  lanerng_free(rng), lanerng_free(child), lanerng_free(grandchild);
  return (int)written;
}
