  ! Generated from src/distributions/table.toml by `make generate`. Do not edit.

  subroutine each_uniform_f64(rng, x, low, high, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: low(..), high(..)
    call take(taken(1), low, as_given, standard_f64(0))
    call take(taken(2), high, as_given, standard_f64(1))
    call draw_each(rng, "each_uniform", 375292364, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_uniform_f32(rng, x, low, high, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: low(..), high(..)
    call take(taken(1), low, as_given, standard_f32(0))
    call take(taken(2), high, as_given, standard_f32(1))
    call draw_each(rng, "each_uniform", 778793863, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_normal_f64(rng, x, mean, sd, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: mean(..), sd(..)
    call take(taken(1), mean, as_given, standard_f64(0))
    call take(taken(2), sd, as_given, standard_f64(1))
    call draw_each(rng, "each_normal", 1433987329, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_normal_f32(rng, x, mean, sd, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: mean(..), sd(..)
    call take(taken(1), mean, as_given, standard_f32(0))
    call take(taken(2), sd, as_given, standard_f32(1))
    call draw_each(rng, "each_normal", 1030537414, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_normal_inverse_f64(rng, x, mean, sd, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: mean(..), sd(..)
    call take(taken(1), mean, as_given, standard_f64(0))
    call take(taken(2), sd, as_given, standard_f64(1))
    call draw_each(rng, "each_normal_inverse", 1760999046, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_normal_inverse_f32(rng, x, mean, sd, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: mean(..), sd(..)
    call take(taken(1), mean, as_given, standard_f32(0))
    call take(taken(2), sd, as_given, standard_f32(1))
    call draw_each(rng, "each_normal_inverse", 1828896581, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_lognormal_f64(rng, x, mean, sd, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: mean(..), sd(..)
    call take(taken(1), mean, as_given, standard_f64(0))
    call take(taken(2), sd, as_given, standard_f64(1))
    call draw_each(rng, "each_lognormal", 91103293, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_lognormal_f32(rng, x, mean, sd, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: mean(..), sd(..)
    call take(taken(1), mean, as_given, standard_f32(0))
    call take(taken(2), sd, as_given, standard_f32(1))
    call draw_each(rng, "each_lognormal", 1970637906, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_exponential_f64(rng, x, rate, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: rate(..)
    call take(taken(1), rate, as_given, standard_f64(1))
    call draw_each(rng, "each_exponential", 142571227, x, as_drawn, taken, 1, stat)
  end subroutine

  subroutine each_exponential_f32(rng, x, rate, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: rate(..)
    call take(taken(1), rate, as_given, standard_f32(1))
    call draw_each(rng, "each_exponential", 208894644, x, as_drawn, taken, 1, stat)
  end subroutine

  subroutine each_gamma_f64(rng, x, shape, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..)
    real(c_double), intent(in), contiguous, target, optional :: scale(..)
    call take(taken(1), shape, as_given)
    call take(taken(2), scale, as_given, standard_f64(1))
    call draw_each(rng, "each_gamma", 1066718537, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_gamma_f32(rng, x, shape, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..)
    real(c_float), intent(in), contiguous, target, optional :: scale(..)
    call take(taken(1), shape, as_given)
    call take(taken(2), scale, as_given, standard_f32(1))
    call draw_each(rng, "each_gamma", 1200100846, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_chi_squared_f64(rng, x, freedom, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: freedom(..)
    call take(taken(1), freedom, as_given)
    call draw_each(rng, "each_chi_squared", 962377028, x, as_drawn, taken, 1, stat)
  end subroutine

  subroutine each_chi_squared_f32(rng, x, freedom, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: freedom(..)
    call take(taken(1), freedom, as_given)
    call draw_each(rng, "each_chi_squared", 828943135, x, as_drawn, taken, 1, stat)
  end subroutine

  subroutine each_weibull_f64(rng, x, shape, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..)
    real(c_double), intent(in), contiguous, target, optional :: scale(..)
    call take(taken(1), shape, as_given)
    call take(taken(2), scale, as_given, standard_f64(1))
    call draw_each(rng, "each_weibull", 477197038, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_weibull_f32(rng, x, shape, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..)
    real(c_float), intent(in), contiguous, target, optional :: scale(..)
    call take(taken(1), shape, as_given)
    call take(taken(2), scale, as_given, standard_f32(1))
    call draw_each(rng, "each_weibull", 545146157, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_beta_f64(rng, x, a, b, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: a(..), b(..)
    call take(taken(1), a, as_given)
    call take(taken(2), b, as_given)
    call draw_each(rng, "each_beta", 2104541600, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_student_t_f64(rng, x, freedom, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: freedom(..)
    call take(taken(1), freedom, as_given)
    call draw_each(rng, "each_student_t", 558720420, x, as_drawn, taken, 1, stat)
  end subroutine

  subroutine each_truncated_normal_f64(rng, x, mean, sd, low, high, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), sd(..), low(..), high(..)
    call take(taken(1), mean, as_given)
    call take(taken(2), sd, as_given)
    call take(taken(3), low, as_given)
    call take(taken(4), high, as_given)
    call draw_each(rng, "each_truncated_normal", 1939311846, x, as_drawn, taken, 4, stat)
  end subroutine

  subroutine each_cauchy_f64(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: location(..), scale(..)
    call take(taken(1), location, as_given, standard_f64(0))
    call take(taken(2), scale, as_given, standard_f64(1))
    call draw_each(rng, "each_cauchy", 646100761, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_cauchy_f32(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: location(..), scale(..)
    call take(taken(1), location, as_given, standard_f32(0))
    call take(taken(2), scale, as_given, standard_f32(1))
    call draw_each(rng, "each_cauchy", 779483070, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_gumbel_f64(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: location(..), scale(..)
    call take(taken(1), location, as_given, standard_f64(0))
    call take(taken(2), scale, as_given, standard_f64(1))
    call draw_each(rng, "each_gumbel", 321943772, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_gumbel_f32(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: location(..), scale(..)
    call take(taken(1), location, as_given, standard_f32(0))
    call take(taken(2), scale, as_given, standard_f32(1))
    call draw_each(rng, "each_gumbel", 725393687, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_laplace_f64(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: location(..), scale(..)
    call take(taken(1), location, as_given, standard_f64(0))
    call take(taken(2), scale, as_given, standard_f64(1))
    call draw_each(rng, "each_laplace", 562334070, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_laplace_f32(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: location(..), scale(..)
    call take(taken(1), location, as_given, standard_f32(0))
    call take(taken(2), scale, as_given, standard_f32(1))
    call draw_each(rng, "each_laplace", 630231605, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_logistic_f64(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: location(..), scale(..)
    call take(taken(1), location, as_given, standard_f64(0))
    call take(taken(2), scale, as_given, standard_f64(1))
    call draw_each(rng, "each_logistic", 437093276, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_logistic_f32(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: location(..), scale(..)
    call take(taken(1), location, as_given, standard_f32(0))
    call take(taken(2), scale, as_given, standard_f32(1))
    call draw_each(rng, "each_logistic", 840543191, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_pareto_f64(rng, x, shape, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..)
    real(c_double), intent(in), contiguous, target, optional :: scale(..)
    call take(taken(1), shape, as_given)
    call take(taken(2), scale, as_given, standard_f64(1))
    call draw_each(rng, "each_pareto", 151008753, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_pareto_f32(rng, x, shape, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..)
    real(c_float), intent(in), contiguous, target, optional :: scale(..)
    call take(taken(1), shape, as_given)
    call take(taken(2), scale, as_given, standard_f32(1))
    call draw_each(rng, "each_pareto", 1895042486, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_rayleigh_f64(rng, x, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: scale(..)
    call take(taken(1), scale, as_given, standard_f64(1))
    call draw_each(rng, "each_rayleigh", 1201960635, x, as_drawn, taken, 1, stat)
  end subroutine

  subroutine each_rayleigh_f32(rng, x, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: scale(..)
    call take(taken(1), scale, as_given, standard_f32(1))
    call draw_each(rng, "each_rayleigh", 1268232468, x, as_drawn, taken, 1, stat)
  end subroutine

  subroutine each_triangular_f64(rng, x, low, mode, high, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: low(..), mode(..), high(..)
    call take(taken(1), low, as_given)
    call take(taken(2), mode, as_given)
    call take(taken(3), high, as_given)
    call draw_each(rng, "each_triangular", 1984782511, x, as_drawn, taken, 3, stat)
  end subroutine

  subroutine each_triangular_f32(rng, x, low, mode, high, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: low(..), mode(..), high(..)
    call take(taken(1), low, as_given)
    call take(taken(2), mode, as_given)
    call take(taken(3), high, as_given)
    call draw_each(rng, "each_triangular", 39071576, x, as_drawn, taken, 3, stat)
  end subroutine

  subroutine each_von_mises_f64(rng, x, mean, kappa, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), kappa(..)
    call take(taken(1), mean, as_given)
    call take(taken(2), kappa, as_given)
    call draw_each(rng, "each_von_mises", 1410869739, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_inverse_gaussian_f64(rng, x, mean, shape, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), shape(..)
    call take(taken(1), mean, as_given)
    call take(taken(2), shape, as_given)
    call draw_each(rng, "each_inverse_gaussian", 484444036, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_fisher_f_f64(rng, x, numerator, denominator, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: numerator(..), denominator(..)
    call take(taken(1), numerator, as_given)
    call take(taken(2), denominator, as_given)
    call draw_each(rng, "each_fisher_f", 928447366, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_noncentral_chi_squared_f64(rng, x, freedom, noncentrality, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: freedom(..), noncentrality(..)
    call take(taken(1), freedom, as_given)
    call take(taken(2), noncentrality, as_given)
    call draw_each(rng, "each_noncentral_chi_squared", 1913682721, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_noncentral_f_f64(rng, x, numerator, denominator, noncentrality, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: numerator(..), denominator(..), noncentrality(..)
    call take(taken(1), numerator, as_given)
    call take(taken(2), denominator, as_given)
    call take(taken(3), noncentrality, as_given)
    call draw_each(rng, "each_noncentral_f", 1396197251, x, as_drawn, taken, 3, stat)
  end subroutine

  subroutine each_power_f64(rng, x, shape, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..)
    call take(taken(1), shape, as_given)
    call draw_each(rng, "each_power", 1838119733, x, as_drawn, taken, 1, stat)
  end subroutine

  subroutine each_power_f32(rng, x, shape, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..)
    call take(taken(1), shape, as_given)
    call draw_each(rng, "each_power", 2107054506, x, as_drawn, taken, 1, stat)
  end subroutine

  subroutine each_below_i32(rng, x, bound, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: bound(..)
    call take(taken(1), bound, checked_i32)
    call draw_each(rng, "each_below", 1684511975, x, as_drawn, taken, 1, stat)
  end subroutine

  subroutine each_below_i64(rng, x, bound, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: bound(..)
    call take(taken(1), bound, checked_i64)
    call draw_each(rng, "each_below", 1281062060, x, as_drawn, taken, 1, stat)
  end subroutine

  subroutine each_below_i64_of_i32(rng, x, bound, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: bound(..)
    call take(taken(1), bound, checked_from_i32)
    call draw_each(rng, "each_below", 1281062060, x, as_drawn, taken, 1, stat)
  end subroutine

  subroutine each_between_i32(rng, x, low, high, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: low(..), high(..)
    call take(taken(1), low, as_given)
    call take(taken(2), high, as_given)
    call draw_each(rng, "each_between", 267685214, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_between_i64(rng, x, low, high, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: low(..), high(..)
    call take(taken(1), low, as_given)
    call take(taken(2), high, as_given)
    call draw_each(rng, "each_between", 134251321, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_between_i64_of_i32(rng, x, low, high, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: low(..), high(..)
    call take(taken(1), low, from_i32)
    call take(taken(2), high, from_i32)
    call draw_each(rng, "each_between", 134251321, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_bernoulli_logical(rng, x, p, stat)
    include "each_declarations.inc"
    logical, intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    call take(taken(1), p, as_given)
    call draw_each(rng, "each_bernoulli", 931601363, x, to_logical, taken, 1, stat)
  end subroutine

  subroutine each_bernoulli_logical_of_f32(rng, x, p, stat)
    include "each_declarations.inc"
    logical, intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    call take(taken(1), p, from_f32)
    call draw_each(rng, "each_bernoulli", 931601363, x, to_logical, taken, 1, stat)
  end subroutine

  subroutine each_poisson_i64(rng, x, mean, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..)
    call take(taken(1), mean, as_given)
    call draw_each(rng, "each_poisson", 363116854, x, counts_to_i64, taken, 1, stat)
  end subroutine

  subroutine each_poisson_i64_of_f32(rng, x, mean, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: mean(..)
    call take(taken(1), mean, from_f32)
    call draw_each(rng, "each_poisson", 363116854, x, counts_to_i64, taken, 1, stat)
  end subroutine

  subroutine each_poisson_i32(rng, x, mean, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..)
    call take(taken(1), mean, as_given)
    call draw_each(rng, "each_poisson", 363116854, x, counts_to_i32, taken, 1, stat)
  end subroutine

  subroutine each_poisson_i32_of_f32(rng, x, mean, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: mean(..)
    call take(taken(1), mean, from_f32)
    call draw_each(rng, "each_poisson", 363116854, x, counts_to_i32, taken, 1, stat)
  end subroutine

  subroutine each_binomial_i64(rng, x, trials, p, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: trials(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    call take(taken(1), trials, checked_i64)
    call take(taken(2), p, as_given)
    call draw_each(rng, "each_binomial", 1380735318, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_binomial_i64_of_f32(rng, x, trials, p, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: trials(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    call take(taken(1), trials, checked_i64)
    call take(taken(2), p, from_f32)
    call draw_each(rng, "each_binomial", 1380735318, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_binomial_i64_of_i32(rng, x, trials, p, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: trials(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    call take(taken(1), trials, checked_from_i32)
    call take(taken(2), p, as_given)
    call draw_each(rng, "each_binomial", 1380735318, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_binomial_i64_of_f32_of_i32(rng, x, trials, p, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: trials(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    call take(taken(1), trials, checked_from_i32)
    call take(taken(2), p, from_f32)
    call draw_each(rng, "each_binomial", 1380735318, x, as_drawn, taken, 2, stat)
  end subroutine

  subroutine each_binomial_i32(rng, x, trials, p, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: trials(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    call take(taken(1), trials, checked_from_i32)
    call take(taken(2), p, as_given)
    call draw_each(rng, "each_binomial", 1380735318, x, small_counts_to_i32, taken, 2, stat)
  end subroutine

  subroutine each_binomial_i32_of_f32(rng, x, trials, p, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: trials(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    call take(taken(1), trials, checked_from_i32)
    call take(taken(2), p, from_f32)
    call draw_each(rng, "each_binomial", 1380735318, x, small_counts_to_i32, taken, 2, stat)
  end subroutine

  subroutine each_geometric_i64(rng, x, p, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    call take(taken(1), p, as_given)
    call draw_each(rng, "each_geometric", 187611232, x, counts_to_i64, taken, 1, stat)
  end subroutine

  subroutine each_geometric_i64_of_f32(rng, x, p, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    call take(taken(1), p, from_f32)
    call draw_each(rng, "each_geometric", 187611232, x, counts_to_i64, taken, 1, stat)
  end subroutine

  subroutine each_geometric_i32(rng, x, p, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    call take(taken(1), p, as_given)
    call draw_each(rng, "each_geometric", 187611232, x, counts_to_i32, taken, 1, stat)
  end subroutine

  subroutine each_geometric_i32_of_f32(rng, x, p, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    call take(taken(1), p, from_f32)
    call draw_each(rng, "each_geometric", 187611232, x, counts_to_i32, taken, 1, stat)
  end subroutine

  subroutine each_negative_binomial_i64(rng, x, r, p, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: r(..), p(..)
    call take(taken(1), r, as_given)
    call take(taken(2), p, as_given)
    call draw_each(rng, "each_negative_binomial", 766602988, x, counts_to_i64, taken, 2, stat)
  end subroutine

  subroutine each_negative_binomial_i64_of_f32(rng, x, r, p, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: r(..), p(..)
    call take(taken(1), r, from_f32)
    call take(taken(2), p, from_f32)
    call draw_each(rng, "each_negative_binomial", 766602988, x, counts_to_i64, taken, 2, stat)
  end subroutine

  subroutine each_negative_binomial_i32(rng, x, r, p, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: r(..), p(..)
    call take(taken(1), r, as_given)
    call take(taken(2), p, as_given)
    call draw_each(rng, "each_negative_binomial", 766602988, x, counts_to_i32, taken, 2, stat)
  end subroutine

  subroutine each_negative_binomial_i32_of_f32(rng, x, r, p, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: r(..), p(..)
    call take(taken(1), r, from_f32)
    call take(taken(2), p, from_f32)
    call draw_each(rng, "each_negative_binomial", 766602988, x, counts_to_i32, taken, 2, stat)
  end subroutine

  subroutine each_hypergeometric_i64(rng, x, good, bad, draws, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: good(..), bad(..), draws(..)
    call take(taken(1), good, checked_i64)
    call take(taken(2), bad, checked_i64)
    call take(taken(3), draws, checked_i64)
    call draw_each(rng, "each_hypergeometric", 1618244700, x, as_drawn, taken, 3, stat)
  end subroutine

  subroutine each_hypergeometric_i64_of_i32(rng, x, good, bad, draws, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: good(..), bad(..), draws(..)
    call take(taken(1), good, checked_from_i32)
    call take(taken(2), bad, checked_from_i32)
    call take(taken(3), draws, checked_from_i32)
    call draw_each(rng, "each_hypergeometric", 1618244700, x, as_drawn, taken, 3, stat)
  end subroutine

  subroutine each_hypergeometric_i32(rng, x, good, bad, draws, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: good(..), bad(..), draws(..)
    call take(taken(1), good, checked_from_i32)
    call take(taken(2), bad, checked_from_i32)
    call take(taken(3), draws, checked_from_i32)
    call draw_each(rng, "each_hypergeometric", 1618244700, x, small_counts_to_i32, taken, 3, stat)
  end subroutine

  subroutine each_logseries_i64(rng, x, p, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    call take(taken(1), p, as_given)
    call draw_each(rng, "each_logseries", 1086852886, x, counts_to_i64, taken, 1, stat)
  end subroutine

  subroutine each_logseries_i64_of_f32(rng, x, p, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    call take(taken(1), p, from_f32)
    call draw_each(rng, "each_logseries", 1086852886, x, counts_to_i64, taken, 1, stat)
  end subroutine

  subroutine each_logseries_i32(rng, x, p, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    call take(taken(1), p, as_given)
    call draw_each(rng, "each_logseries", 1086852886, x, counts_to_i32, taken, 1, stat)
  end subroutine

  subroutine each_logseries_i32_of_f32(rng, x, p, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    call take(taken(1), p, from_f32)
    call draw_each(rng, "each_logseries", 1086852886, x, counts_to_i32, taken, 1, stat)
  end subroutine

  subroutine each_zipf_i64(rng, x, exponent, last, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: exponent(..)
    integer(c_int64_t), intent(in), contiguous, target :: last(..)
    call take(taken(1), exponent, as_given)
    call take(taken(2), last, checked_i64)
    call draw_each(rng, "each_zipf", 1903557488, x, counts_to_i64, taken, 2, stat)
  end subroutine

  subroutine each_zipf_i64_of_f32(rng, x, exponent, last, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: exponent(..)
    integer(c_int64_t), intent(in), contiguous, target :: last(..)
    call take(taken(1), exponent, from_f32)
    call take(taken(2), last, checked_i64)
    call draw_each(rng, "each_zipf", 1903557488, x, counts_to_i64, taken, 2, stat)
  end subroutine

  subroutine each_zipf_i64_of_i32(rng, x, exponent, last, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: exponent(..)
    integer(c_int32_t), intent(in), contiguous, target :: last(..)
    call take(taken(1), exponent, as_given)
    call take(taken(2), last, checked_from_i32)
    call draw_each(rng, "each_zipf", 1903557488, x, counts_to_i64, taken, 2, stat)
  end subroutine

  subroutine each_zipf_i64_of_f32_of_i32(rng, x, exponent, last, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: exponent(..)
    integer(c_int32_t), intent(in), contiguous, target :: last(..)
    call take(taken(1), exponent, from_f32)
    call take(taken(2), last, checked_from_i32)
    call draw_each(rng, "each_zipf", 1903557488, x, counts_to_i64, taken, 2, stat)
  end subroutine

  subroutine each_zipf_i32(rng, x, exponent, last, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: exponent(..)
    integer(c_int32_t), intent(in), contiguous, target :: last(..)
    call take(taken(1), exponent, as_given)
    call take(taken(2), last, checked_from_i32)
    call draw_each(rng, "each_zipf", 1903557488, x, counts_to_i32, taken, 2, stat)
  end subroutine

  subroutine each_zipf_i32_of_f32(rng, x, exponent, last, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: exponent(..)
    integer(c_int32_t), intent(in), contiguous, target :: last(..)
    call take(taken(1), exponent, from_f32)
    call take(taken(2), last, checked_from_i32)
    call draw_each(rng, "each_zipf", 1903557488, x, counts_to_i32, taken, 2, stat)
  end subroutine
