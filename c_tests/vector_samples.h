// The distributions of vectors, as samples.h has those of numbers. A test defines one of
//
//   VECTOR(type of a component, dimension, name, (arguments), (keyed arguments))
//   MEMBERS(the same five, a single draw of the C++ engine RNG, its fill of OUT, a draw of the C++ BATCH to OUT)
//
// and includes this file in a function. Each list of arguments has a comma in front, and ARGUMENTS unwraps it.
#ifndef ARGUMENTS
#define ARGUMENTS(...) __VA_ARGS__
#endif
#ifdef VECTOR
#define MEMBERS(...)
{
  static const double weights[] = {1, 2, 16, 3};
  VECTOR(lanerng_pick, 2, weighted_sample, (, weights, 4, 2), (, weights, 0, 4, 2))
}
#else
#define VECTOR(...)
#endif
// BEGIN GENERATED from src/distributions/vectors.toml by `make generate`.
VECTOR(double, 3, sphere_f64, (, 3), (, 3))
MEMBERS(double, 3, sphere_f64, (, 3), (, 3), (RNG.sphere<3, double>()), RNG.fill_sphere(3, OUT), BATCH.sphere(3, OUT))
VECTOR(double, 1, sphere_f64, (, 1), (, 1))
MEMBERS(double, 1, sphere_f64, (, 1), (, 1), (RNG.sphere<1, double>()), RNG.fill_sphere(1, OUT), BATCH.sphere(1, OUT))
VECTOR(double, 2, sphere_f64, (, 2), (, 2))
MEMBERS(double, 2, sphere_f64, (, 2), (, 2), (RNG.sphere<2, double>()), RNG.fill_sphere(2, OUT), BATCH.sphere(2, OUT))
VECTOR(double, 3, sphere_f64, (, 3), (, 3))
MEMBERS(double, 3, sphere_f64, (, 3), (, 3), (RNG.sphere<3, double>()), RNG.fill_sphere(3, OUT), BATCH.sphere(3, OUT))
VECTOR(double, 4, sphere_f64, (, 4), (, 4))
MEMBERS(double, 4, sphere_f64, (, 4), (, 4), (RNG.sphere<4, double>()), RNG.fill_sphere(4, OUT), BATCH.sphere(4, OUT))
VECTOR(double, 5, sphere_f64, (, 5), (, 5))
MEMBERS(double, 5, sphere_f64, (, 5), (, 5), (RNG.sphere<5, double>()), RNG.fill_sphere(5, OUT), BATCH.sphere(5, OUT))
VECTOR(double, 63, sphere_f64, (, 63), (, 63))
MEMBERS(double, 63, sphere_f64, (, 63), (, 63), (RNG.sphere<63, double>()), RNG.fill_sphere(63, OUT), BATCH.sphere(63, OUT))
VECTOR(float, 3, sphere_f32, (, 3), (, 3))
MEMBERS(float, 3, sphere_f32, (, 3), (, 3), (RNG.sphere<3, float>()), RNG.fill_sphere(3, OUT), BATCH.sphere(3, OUT))
VECTOR(float, 1, sphere_f32, (, 1), (, 1))
MEMBERS(float, 1, sphere_f32, (, 1), (, 1), (RNG.sphere<1, float>()), RNG.fill_sphere(1, OUT), BATCH.sphere(1, OUT))
VECTOR(float, 2, sphere_f32, (, 2), (, 2))
MEMBERS(float, 2, sphere_f32, (, 2), (, 2), (RNG.sphere<2, float>()), RNG.fill_sphere(2, OUT), BATCH.sphere(2, OUT))
VECTOR(float, 3, sphere_f32, (, 3), (, 3))
MEMBERS(float, 3, sphere_f32, (, 3), (, 3), (RNG.sphere<3, float>()), RNG.fill_sphere(3, OUT), BATCH.sphere(3, OUT))
VECTOR(float, 4, sphere_f32, (, 4), (, 4))
MEMBERS(float, 4, sphere_f32, (, 4), (, 4), (RNG.sphere<4, float>()), RNG.fill_sphere(4, OUT), BATCH.sphere(4, OUT))
VECTOR(float, 5, sphere_f32, (, 5), (, 5))
MEMBERS(float, 5, sphere_f32, (, 5), (, 5), (RNG.sphere<5, float>()), RNG.fill_sphere(5, OUT), BATCH.sphere(5, OUT))
VECTOR(float, 63, sphere_f32, (, 63), (, 63))
MEMBERS(float, 63, sphere_f32, (, 63), (, 63), (RNG.sphere<63, float>()), RNG.fill_sphere(63, OUT), BATCH.sphere(63, OUT))
VECTOR(double, 3, ball_f64, (, 3), (, 3))
MEMBERS(double, 3, ball_f64, (, 3), (, 3), (RNG.ball<3, double>()), RNG.fill_ball(3, OUT), BATCH.ball(3, OUT))
VECTOR(double, 1, ball_f64, (, 1), (, 1))
MEMBERS(double, 1, ball_f64, (, 1), (, 1), (RNG.ball<1, double>()), RNG.fill_ball(1, OUT), BATCH.ball(1, OUT))
VECTOR(double, 2, ball_f64, (, 2), (, 2))
MEMBERS(double, 2, ball_f64, (, 2), (, 2), (RNG.ball<2, double>()), RNG.fill_ball(2, OUT), BATCH.ball(2, OUT))
VECTOR(double, 3, ball_f64, (, 3), (, 3))
MEMBERS(double, 3, ball_f64, (, 3), (, 3), (RNG.ball<3, double>()), RNG.fill_ball(3, OUT), BATCH.ball(3, OUT))
VECTOR(double, 4, ball_f64, (, 4), (, 4))
MEMBERS(double, 4, ball_f64, (, 4), (, 4), (RNG.ball<4, double>()), RNG.fill_ball(4, OUT), BATCH.ball(4, OUT))
VECTOR(double, 5, ball_f64, (, 5), (, 5))
MEMBERS(double, 5, ball_f64, (, 5), (, 5), (RNG.ball<5, double>()), RNG.fill_ball(5, OUT), BATCH.ball(5, OUT))
VECTOR(double, 63, ball_f64, (, 63), (, 63))
MEMBERS(double, 63, ball_f64, (, 63), (, 63), (RNG.ball<63, double>()), RNG.fill_ball(63, OUT), BATCH.ball(63, OUT))
VECTOR(float, 3, ball_f32, (, 3), (, 3))
MEMBERS(float, 3, ball_f32, (, 3), (, 3), (RNG.ball<3, float>()), RNG.fill_ball(3, OUT), BATCH.ball(3, OUT))
VECTOR(float, 1, ball_f32, (, 1), (, 1))
MEMBERS(float, 1, ball_f32, (, 1), (, 1), (RNG.ball<1, float>()), RNG.fill_ball(1, OUT), BATCH.ball(1, OUT))
VECTOR(float, 2, ball_f32, (, 2), (, 2))
MEMBERS(float, 2, ball_f32, (, 2), (, 2), (RNG.ball<2, float>()), RNG.fill_ball(2, OUT), BATCH.ball(2, OUT))
VECTOR(float, 3, ball_f32, (, 3), (, 3))
MEMBERS(float, 3, ball_f32, (, 3), (, 3), (RNG.ball<3, float>()), RNG.fill_ball(3, OUT), BATCH.ball(3, OUT))
VECTOR(float, 4, ball_f32, (, 4), (, 4))
MEMBERS(float, 4, ball_f32, (, 4), (, 4), (RNG.ball<4, float>()), RNG.fill_ball(4, OUT), BATCH.ball(4, OUT))
VECTOR(float, 5, ball_f32, (, 5), (, 5))
MEMBERS(float, 5, ball_f32, (, 5), (, 5), (RNG.ball<5, float>()), RNG.fill_ball(5, OUT), BATCH.ball(5, OUT))
VECTOR(float, 63, ball_f32, (, 63), (, 63))
MEMBERS(float, 63, ball_f32, (, 63), (, 63), (RNG.ball<63, float>()), RNG.fill_ball(63, OUT), BATCH.ball(63, OUT))
VECTOR(double, 4, rotation_f64, (), ())
MEMBERS(double, 4, rotation_f64, (), (), (RNG.rotation<double>()), RNG.fill_rotation(OUT), BATCH.rotation(OUT))
VECTOR(float, 4, rotation_f32, (), ())
MEMBERS(float, 4, rotation_f32, (), (), (RNG.rotation<float>()), RNG.fill_rotation(OUT), BATCH.rotation(OUT))
{
  static const double sample_mean[] = {1.0, -1.0};
  static const double sample_factor[] = {2.0, 0.0, 0.6, 0.8};
  VECTOR(double, 2, multivariate_normal_f64, (, sample_mean, sample_factor, 2), (, sample_mean, 0, sample_factor, 0, 2))
  MEMBERS(double, 2, multivariate_normal_f64, (, sample_mean, sample_factor, 2), (, sample_mean, 0, sample_factor, 0, 2), (RNG.multivariate_normal(sample_mean, sample_factor)), RNG.fill_multivariate_normal(sample_mean, sample_factor, OUT), BATCH.multivariate_normal(sample_mean, sample_factor, 2, OUT))
}
{
  static double sample_mean[260];
  if (sample_mean[260 - 1] == 0) for (int at = 0; at < 260; at++) sample_mean[at] = 0 + at;
  static double sample_factor[67600];
  if (sample_factor[67600 - 1] == 0) for (int at = 0; at < 67600; at++) sample_factor[at] = 0 + at;
  VECTOR(double, 260, multivariate_normal_f64, (, sample_mean, sample_factor, 260), (, sample_mean, 0, sample_factor, 0, 260))
  MEMBERS(double, 260, multivariate_normal_f64, (, sample_mean, sample_factor, 260), (, sample_mean, 0, sample_factor, 0, 260), (RNG.multivariate_normal(sample_mean, sample_factor)), RNG.fill_multivariate_normal(sample_mean, sample_factor, OUT), BATCH.multivariate_normal(sample_mean, sample_factor, 260, OUT))
}
{
  static const double sample_shapes[] = {0.5, 2.0, 7.0};
  VECTOR(double, 3, dirichlet_f64, (, sample_shapes, 3), (, sample_shapes, 0, 3))
  MEMBERS(double, 3, dirichlet_f64, (, sample_shapes, 3), (, sample_shapes, 0, 3), (RNG.dirichlet(sample_shapes)), RNG.fill_dirichlet(sample_shapes, OUT), BATCH.dirichlet(sample_shapes, 3, OUT))
}
{
  static const double sample_shapes[] = {1.0, 2.5, 2000.0};
  VECTOR(double, 3, dirichlet_f64, (, sample_shapes, 3), (, sample_shapes, 0, 3))
  MEMBERS(double, 3, dirichlet_f64, (, sample_shapes, 3), (, sample_shapes, 0, 3), (RNG.dirichlet(sample_shapes)), RNG.fill_dirichlet(sample_shapes, OUT), BATCH.dirichlet(sample_shapes, 3, OUT))
}
{
  static double sample_shapes[99];
  if (sample_shapes[99 - 1] == 0) for (int at = 0; at < 99; at++) sample_shapes[at] = 1 + at;
  VECTOR(double, 99, dirichlet_f64, (, sample_shapes, 99), (, sample_shapes, 0, 99))
  MEMBERS(double, 99, dirichlet_f64, (, sample_shapes, 99), (, sample_shapes, 0, 99), (RNG.dirichlet(sample_shapes)), RNG.fill_dirichlet(sample_shapes, OUT), BATCH.dirichlet(sample_shapes, 99, OUT))
}
{
  static const double sample_shapes[] = {0.3, 1e-5, 4.0, 0.01, 0.9};
  VECTOR(double, 5, dirichlet_f64, (, sample_shapes, 5), (, sample_shapes, 0, 5))
  MEMBERS(double, 5, dirichlet_f64, (, sample_shapes, 5), (, sample_shapes, 0, 5), (RNG.dirichlet(sample_shapes)), RNG.fill_dirichlet(sample_shapes, OUT), BATCH.dirichlet(sample_shapes, 5, OUT))
}
{
  static const uint64_t sample_trials = 1000;
  static const double sample_probabilities[] = {0.2, 0.3, 0.5};
  VECTOR(uint64_t, 3, multinomial_u64, (, sample_trials, sample_probabilities, 3), (, &sample_trials, 0, sample_probabilities, 0, 3))
  MEMBERS(uint64_t, 3, multinomial_u64, (, sample_trials, sample_probabilities, 3), (, &sample_trials, 0, sample_probabilities, 0, 3), (RNG.multinomial(sample_trials, sample_probabilities)), RNG.fill_multinomial(sample_trials, sample_probabilities, OUT), BATCH.multinomial(sample_trials, sample_probabilities, 3, OUT))
}
{
  static const uint64_t sample_trials = 1000;
  static const double sample_probabilities[] = {1.0, 0.0, 16.0, 3.0};
  VECTOR(uint64_t, 4, multinomial_u64, (, sample_trials, sample_probabilities, 4), (, &sample_trials, 0, sample_probabilities, 0, 4))
  MEMBERS(uint64_t, 4, multinomial_u64, (, sample_trials, sample_probabilities, 4), (, &sample_trials, 0, sample_probabilities, 0, 4), (RNG.multinomial(sample_trials, sample_probabilities)), RNG.fill_multinomial(sample_trials, sample_probabilities, OUT), BATCH.multinomial(sample_trials, sample_probabilities, 4, OUT))
}
{
  static const uint64_t sample_trials = 21;
  static const double sample_probabilities[] = {1.0, 0.0, 16.0, 3.0};
  VECTOR(uint64_t, 4, multinomial_u64, (, sample_trials, sample_probabilities, 4), (, &sample_trials, 0, sample_probabilities, 0, 4))
  MEMBERS(uint64_t, 4, multinomial_u64, (, sample_trials, sample_probabilities, 4), (, &sample_trials, 0, sample_probabilities, 0, 4), (RNG.multinomial(sample_trials, sample_probabilities)), RNG.fill_multinomial(sample_trials, sample_probabilities, OUT), BATCH.multinomial(sample_trials, sample_probabilities, 4, OUT))
}
{
  static const uint64_t sample_draws = 6;
  static const uint64_t sample_colours[] = {16, 8, 4};
  VECTOR(uint64_t, 3, multivariate_hypergeometric_u64, (, sample_draws, sample_colours, 3), (, &sample_draws, 0, sample_colours, 0, 3))
  MEMBERS(uint64_t, 3, multivariate_hypergeometric_u64, (, sample_draws, sample_colours, 3), (, &sample_draws, 0, sample_colours, 0, 3), (RNG.multivariate_hypergeometric(sample_draws, sample_colours)), RNG.fill_multivariate_hypergeometric(sample_draws, sample_colours, OUT), BATCH.multivariate_hypergeometric(sample_draws, sample_colours, 3, OUT))
}
{
  static const uint64_t sample_draws = 6;
  static const uint64_t sample_colours[] = {16, 0, 8, 4};
  VECTOR(uint64_t, 4, multivariate_hypergeometric_u64, (, sample_draws, sample_colours, 4), (, &sample_draws, 0, sample_colours, 0, 4))
  MEMBERS(uint64_t, 4, multivariate_hypergeometric_u64, (, sample_draws, sample_colours, 4), (, &sample_draws, 0, sample_colours, 0, 4), (RNG.multivariate_hypergeometric(sample_draws, sample_colours)), RNG.fill_multivariate_hypergeometric(sample_draws, sample_colours, OUT), BATCH.multivariate_hypergeometric(sample_draws, sample_colours, 4, OUT))
}
{
  static const uint64_t sample_draws = 3000;
  static const uint64_t sample_colours[] = {1000, 0, 2000, 7000};
  VECTOR(uint64_t, 4, multivariate_hypergeometric_u64, (, sample_draws, sample_colours, 4), (, &sample_draws, 0, sample_colours, 0, 4))
  MEMBERS(uint64_t, 4, multivariate_hypergeometric_u64, (, sample_draws, sample_colours, 4), (, &sample_draws, 0, sample_colours, 0, 4), (RNG.multivariate_hypergeometric(sample_draws, sample_colours)), RNG.fill_multivariate_hypergeometric(sample_draws, sample_colours, OUT), BATCH.multivariate_hypergeometric(sample_draws, sample_colours, 4, OUT))
}
{
  static const uint64_t sample_draws = 900;
  static const uint64_t sample_colours[] = {100, 200, 300, 400};
  VECTOR(uint64_t, 4, multivariate_hypergeometric_u64, (, sample_draws, sample_colours, 4), (, &sample_draws, 0, sample_colours, 0, 4))
  MEMBERS(uint64_t, 4, multivariate_hypergeometric_u64, (, sample_draws, sample_colours, 4), (, &sample_draws, 0, sample_colours, 0, 4), (RNG.multivariate_hypergeometric(sample_draws, sample_colours)), RNG.fill_multivariate_hypergeometric(sample_draws, sample_colours, OUT), BATCH.multivariate_hypergeometric(sample_draws, sample_colours, 4, OUT))
}
// END GENERATED
#undef VECTOR
#undef MEMBERS
