  ! Generated from src/distributions/table.toml by `make generate`. Do not edit.

  pure subroutine keyed_random_f64(key, x, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    status = 0
    call draw_keyed(key, "random", 4414187, x, 0, as_drawn, taken, 0, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_random_f32(key, x, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    status = 0
    call draw_keyed(key, "random", 70737604, x, 0, as_drawn, taken, 0, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_bits_i64(key, x, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    status = 0
    call draw_keyed(key, "bits", 2046486290, x, 0, as_drawn, taken, 0, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_bits_i32(key, x, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    status = 0
    call draw_keyed(key, "bits", 99841201, x, 0, as_drawn, taken, 0, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_uniform_f64(key, x, low, high, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: low(..), high(..)
    status = 0
    call take(taken(1), low, as_given, standard_f64(0))
    call take(taken(2), high, as_given, standard_f64(1))
    call draw_keyed(key, "uniform", 375292364, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_uniform_f32(key, x, low, high, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: low(..), high(..)
    status = 0
    call take(taken(1), low, as_given, standard_f32(0))
    call take(taken(2), high, as_given, standard_f32(1))
    call draw_keyed(key, "uniform", 778793863, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_open_unit_f64(key, x, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    status = 0
    call draw_keyed(key, "open_unit", 1864227079, x, 0, as_drawn, taken, 0, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_open_unit_f32(key, x, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    status = 0
    call draw_keyed(key, "open_unit", 1529167568, x, 0, as_drawn, taken, 0, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_normal_f64(key, x, mean, sd, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: mean(..), sd(..)
    status = 0
    call take(taken(1), mean, as_given, standard_f64(0))
    call take(taken(2), sd, as_given, standard_f64(1))
    call draw_keyed(key, "normal", 1433987329, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_normal_f32(key, x, mean, sd, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: mean(..), sd(..)
    status = 0
    call take(taken(1), mean, as_given, standard_f32(0))
    call take(taken(2), sd, as_given, standard_f32(1))
    call draw_keyed(key, "normal", 1030537414, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_normal_inverse_f64(key, x, mean, sd, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: mean(..), sd(..)
    status = 0
    call take(taken(1), mean, as_given, standard_f64(0))
    call take(taken(2), sd, as_given, standard_f64(1))
    call draw_keyed(key, "normal_inverse", 1760999046, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_normal_inverse_f32(key, x, mean, sd, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: mean(..), sd(..)
    status = 0
    call take(taken(1), mean, as_given, standard_f32(0))
    call take(taken(2), sd, as_given, standard_f32(1))
    call draw_keyed(key, "normal_inverse", 1828896581, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_lognormal_f64(key, x, mean, sd, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: mean(..), sd(..)
    status = 0
    call take(taken(1), mean, as_given, standard_f64(0))
    call take(taken(2), sd, as_given, standard_f64(1))
    call draw_keyed(key, "lognormal", 91103293, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_lognormal_f32(key, x, mean, sd, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: mean(..), sd(..)
    status = 0
    call take(taken(1), mean, as_given, standard_f32(0))
    call take(taken(2), sd, as_given, standard_f32(1))
    call draw_keyed(key, "lognormal", 1970637906, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_exponential_f64(key, x, rate, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: rate(..)
    status = 0
    call take(taken(1), rate, as_given, standard_f64(1))
    call draw_keyed(key, "exponential", 142571227, x, 0, as_drawn, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_exponential_f32(key, x, rate, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: rate(..)
    status = 0
    call take(taken(1), rate, as_given, standard_f32(1))
    call draw_keyed(key, "exponential", 208894644, x, 0, as_drawn, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_gamma_f64(key, x, shape, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..)
    real(c_double), intent(in), contiguous, target, optional :: scale(..)
    status = 0
    call take(taken(1), shape, as_given)
    call take(taken(2), scale, as_given, standard_f64(1))
    call draw_keyed(key, "gamma", 1066718537, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_gamma_f32(key, x, shape, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..)
    real(c_float), intent(in), contiguous, target, optional :: scale(..)
    status = 0
    call take(taken(1), shape, as_given)
    call take(taken(2), scale, as_given, standard_f32(1))
    call draw_keyed(key, "gamma", 1200100846, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_chi_squared_f64(key, x, freedom, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: freedom(..)
    status = 0
    call take(taken(1), freedom, as_given)
    call draw_keyed(key, "chi_squared", 962377028, x, 0, as_drawn, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_chi_squared_f32(key, x, freedom, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: freedom(..)
    status = 0
    call take(taken(1), freedom, as_given)
    call draw_keyed(key, "chi_squared", 828943135, x, 0, as_drawn, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_weibull_f64(key, x, shape, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..)
    real(c_double), intent(in), contiguous, target, optional :: scale(..)
    status = 0
    call take(taken(1), shape, as_given)
    call take(taken(2), scale, as_given, standard_f64(1))
    call draw_keyed(key, "weibull", 477197038, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_weibull_f32(key, x, shape, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..)
    real(c_float), intent(in), contiguous, target, optional :: scale(..)
    status = 0
    call take(taken(1), shape, as_given)
    call take(taken(2), scale, as_given, standard_f32(1))
    call draw_keyed(key, "weibull", 545146157, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_beta_f64(key, x, a, b, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: a(..), b(..)
    status = 0
    call take(taken(1), a, as_given)
    call take(taken(2), b, as_given)
    call draw_keyed(key, "beta", 2104541600, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_student_t_f64(key, x, freedom, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: freedom(..)
    status = 0
    call take(taken(1), freedom, as_given)
    call draw_keyed(key, "student_t", 558720420, x, 0, as_drawn, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_truncated_normal_f64(key, x, mean, sd, low, high, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), sd(..), low(..), high(..)
    status = 0
    call take(taken(1), mean, as_given)
    call take(taken(2), sd, as_given)
    call take(taken(3), low, as_given)
    call take(taken(4), high, as_given)
    call draw_keyed(key, "truncated_normal", 1939311846, x, 0, as_drawn, taken, 4, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_cauchy_f64(key, x, location, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: location(..), scale(..)
    status = 0
    call take(taken(1), location, as_given, standard_f64(0))
    call take(taken(2), scale, as_given, standard_f64(1))
    call draw_keyed(key, "cauchy", 646100761, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_cauchy_f32(key, x, location, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: location(..), scale(..)
    status = 0
    call take(taken(1), location, as_given, standard_f32(0))
    call take(taken(2), scale, as_given, standard_f32(1))
    call draw_keyed(key, "cauchy", 779483070, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_gumbel_f64(key, x, location, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: location(..), scale(..)
    status = 0
    call take(taken(1), location, as_given, standard_f64(0))
    call take(taken(2), scale, as_given, standard_f64(1))
    call draw_keyed(key, "gumbel", 321943772, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_gumbel_f32(key, x, location, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: location(..), scale(..)
    status = 0
    call take(taken(1), location, as_given, standard_f32(0))
    call take(taken(2), scale, as_given, standard_f32(1))
    call draw_keyed(key, "gumbel", 725393687, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_laplace_f64(key, x, location, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: location(..), scale(..)
    status = 0
    call take(taken(1), location, as_given, standard_f64(0))
    call take(taken(2), scale, as_given, standard_f64(1))
    call draw_keyed(key, "laplace", 562334070, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_laplace_f32(key, x, location, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: location(..), scale(..)
    status = 0
    call take(taken(1), location, as_given, standard_f32(0))
    call take(taken(2), scale, as_given, standard_f32(1))
    call draw_keyed(key, "laplace", 630231605, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_logistic_f64(key, x, location, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: location(..), scale(..)
    status = 0
    call take(taken(1), location, as_given, standard_f64(0))
    call take(taken(2), scale, as_given, standard_f64(1))
    call draw_keyed(key, "logistic", 437093276, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_logistic_f32(key, x, location, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: location(..), scale(..)
    status = 0
    call take(taken(1), location, as_given, standard_f32(0))
    call take(taken(2), scale, as_given, standard_f32(1))
    call draw_keyed(key, "logistic", 840543191, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_pareto_f64(key, x, shape, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..)
    real(c_double), intent(in), contiguous, target, optional :: scale(..)
    status = 0
    call take(taken(1), shape, as_given)
    call take(taken(2), scale, as_given, standard_f64(1))
    call draw_keyed(key, "pareto", 151008753, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_pareto_f32(key, x, shape, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..)
    real(c_float), intent(in), contiguous, target, optional :: scale(..)
    status = 0
    call take(taken(1), shape, as_given)
    call take(taken(2), scale, as_given, standard_f32(1))
    call draw_keyed(key, "pareto", 1895042486, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_rayleigh_f64(key, x, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target, optional :: scale(..)
    status = 0
    call take(taken(1), scale, as_given, standard_f64(1))
    call draw_keyed(key, "rayleigh", 1201960635, x, 0, as_drawn, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_rayleigh_f32(key, x, scale, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target, optional :: scale(..)
    status = 0
    call take(taken(1), scale, as_given, standard_f32(1))
    call draw_keyed(key, "rayleigh", 1268232468, x, 0, as_drawn, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_triangular_f64(key, x, low, mode, high, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: low(..), mode(..), high(..)
    status = 0
    call take(taken(1), low, as_given)
    call take(taken(2), mode, as_given)
    call take(taken(3), high, as_given)
    call draw_keyed(key, "triangular", 1984782511, x, 0, as_drawn, taken, 3, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_triangular_f32(key, x, low, mode, high, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: low(..), mode(..), high(..)
    status = 0
    call take(taken(1), low, as_given)
    call take(taken(2), mode, as_given)
    call take(taken(3), high, as_given)
    call draw_keyed(key, "triangular", 39071576, x, 0, as_drawn, taken, 3, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_von_mises_f64(key, x, mean, kappa, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), kappa(..)
    status = 0
    call take(taken(1), mean, as_given)
    call take(taken(2), kappa, as_given)
    call draw_keyed(key, "von_mises", 1410869739, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_inverse_gaussian_f64(key, x, mean, shape, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), shape(..)
    status = 0
    call take(taken(1), mean, as_given)
    call take(taken(2), shape, as_given)
    call draw_keyed(key, "inverse_gaussian", 484444036, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_fisher_f_f64(key, x, numerator, denominator, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: numerator(..), denominator(..)
    status = 0
    call take(taken(1), numerator, as_given)
    call take(taken(2), denominator, as_given)
    call draw_keyed(key, "fisher_f", 928447366, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_noncentral_chi_squared_f64(key, x, freedom, noncentrality, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: freedom(..), noncentrality(..)
    status = 0
    call take(taken(1), freedom, as_given)
    call take(taken(2), noncentrality, as_given)
    call draw_keyed(key, "noncentral_chi_squared", 1913682721, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_noncentral_f_f64(key, x, numerator, denominator, noncentrality, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: numerator(..), denominator(..), noncentrality(..)
    status = 0
    call take(taken(1), numerator, as_given)
    call take(taken(2), denominator, as_given)
    call take(taken(3), noncentrality, as_given)
    call draw_keyed(key, "noncentral_f", 1396197251, x, 0, as_drawn, taken, 3, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_power_f64(key, x, shape, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..)
    status = 0
    call take(taken(1), shape, as_given)
    call draw_keyed(key, "power", 1838119733, x, 0, as_drawn, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_power_f32(key, x, shape, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..)
    status = 0
    call take(taken(1), shape, as_given)
    call draw_keyed(key, "power", 2107054506, x, 0, as_drawn, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_below_i32(key, x, bound, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: bound(..)
    status = 0
    call take(taken(1), bound, checked_i32)
    call draw_keyed(key, "below", 1684511975, x, 0, as_drawn, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_below_i64(key, x, bound, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: bound(..)
    status = 0
    call take(taken(1), bound, checked_i64)
    call draw_keyed(key, "below", 1281062060, x, 0, as_drawn, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_below_i64_of_i32(key, x, bound, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: bound(..)
    status = 0
    call take(taken(1), bound, checked_from_i32)
    call draw_keyed(key, "below", 1281062060, x, 0, as_drawn, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_between_i32(key, x, low, high, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: low(..), high(..)
    status = 0
    call take(taken(1), low, as_given)
    call take(taken(2), high, as_given)
    call draw_keyed(key, "between", 267685214, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_between_i64(key, x, low, high, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: low(..), high(..)
    status = 0
    call take(taken(1), low, as_given)
    call take(taken(2), high, as_given)
    call draw_keyed(key, "between", 134251321, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_between_i64_of_i32(key, x, low, high, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: low(..), high(..)
    status = 0
    call take(taken(1), low, from_i32)
    call take(taken(2), high, from_i32)
    call draw_keyed(key, "between", 134251321, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_bernoulli_logical(key, x, p, ids, threads, stat, id)
    include "key_declarations.inc"
    logical, intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), p, as_given)
    call draw_keyed(key, "bernoulli", 931601363, x, 0, to_logical, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_bernoulli_logical_of_f32(key, x, p, ids, threads, stat, id)
    include "key_declarations.inc"
    logical, intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), p, from_f32)
    call draw_keyed(key, "bernoulli", 931601363, x, 0, to_logical, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_poisson_i64(key, x, mean, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..)
    status = 0
    call take(taken(1), mean, as_given)
    call draw_keyed(key, "poisson", 363116854, x, 0, counts_to_i64, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_poisson_i64_of_f32(key, x, mean, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: mean(..)
    status = 0
    call take(taken(1), mean, from_f32)
    call draw_keyed(key, "poisson", 363116854, x, 0, counts_to_i64, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_poisson_i32(key, x, mean, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..)
    status = 0
    call take(taken(1), mean, as_given)
    call draw_keyed(key, "poisson", 363116854, x, 0, counts_to_i32, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_poisson_i32_of_f32(key, x, mean, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: mean(..)
    status = 0
    call take(taken(1), mean, from_f32)
    call draw_keyed(key, "poisson", 363116854, x, 0, counts_to_i32, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_binomial_i64(key, x, trials, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: trials(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), trials, checked_i64)
    call take(taken(2), p, as_given)
    call draw_keyed(key, "binomial", 1380735318, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_binomial_i64_of_f32(key, x, trials, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: trials(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), trials, checked_i64)
    call take(taken(2), p, from_f32)
    call draw_keyed(key, "binomial", 1380735318, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_binomial_i64_of_i32(key, x, trials, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: trials(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), trials, checked_from_i32)
    call take(taken(2), p, as_given)
    call draw_keyed(key, "binomial", 1380735318, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_binomial_i64_of_f32_of_i32(key, x, trials, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: trials(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), trials, checked_from_i32)
    call take(taken(2), p, from_f32)
    call draw_keyed(key, "binomial", 1380735318, x, 0, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_binomial_i32(key, x, trials, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: trials(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), trials, checked_from_i32)
    call take(taken(2), p, as_given)
    call draw_keyed(key, "binomial", 1380735318, x, 0, small_counts_to_i32, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_binomial_i32_of_f32(key, x, trials, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: trials(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), trials, checked_from_i32)
    call take(taken(2), p, from_f32)
    call draw_keyed(key, "binomial", 1380735318, x, 0, small_counts_to_i32, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_geometric_i64(key, x, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), p, as_given)
    call draw_keyed(key, "geometric", 187611232, x, 0, counts_to_i64, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_geometric_i64_of_f32(key, x, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), p, from_f32)
    call draw_keyed(key, "geometric", 187611232, x, 0, counts_to_i64, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_geometric_i32(key, x, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), p, as_given)
    call draw_keyed(key, "geometric", 187611232, x, 0, counts_to_i32, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_geometric_i32_of_f32(key, x, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), p, from_f32)
    call draw_keyed(key, "geometric", 187611232, x, 0, counts_to_i32, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_negative_binomial_i64(key, x, r, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: r(..), p(..)
    status = 0
    call take(taken(1), r, as_given)
    call take(taken(2), p, as_given)
    call draw_keyed(key, "negative_binomial", 766602988, x, 0, counts_to_i64, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_negative_binomial_i64_of_f32(key, x, r, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: r(..), p(..)
    status = 0
    call take(taken(1), r, from_f32)
    call take(taken(2), p, from_f32)
    call draw_keyed(key, "negative_binomial", 766602988, x, 0, counts_to_i64, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_negative_binomial_i32(key, x, r, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: r(..), p(..)
    status = 0
    call take(taken(1), r, as_given)
    call take(taken(2), p, as_given)
    call draw_keyed(key, "negative_binomial", 766602988, x, 0, counts_to_i32, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_negative_binomial_i32_of_f32(key, x, r, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: r(..), p(..)
    status = 0
    call take(taken(1), r, from_f32)
    call take(taken(2), p, from_f32)
    call draw_keyed(key, "negative_binomial", 766602988, x, 0, counts_to_i32, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_hypergeometric_i64(key, x, good, bad, draws, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: good(..), bad(..), draws(..)
    status = 0
    call take(taken(1), good, checked_i64)
    call take(taken(2), bad, checked_i64)
    call take(taken(3), draws, checked_i64)
    call draw_keyed(key, "hypergeometric", 1618244700, x, 0, as_drawn, taken, 3, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_hypergeometric_i64_of_i32(key, x, good, bad, draws, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: good(..), bad(..), draws(..)
    status = 0
    call take(taken(1), good, checked_from_i32)
    call take(taken(2), bad, checked_from_i32)
    call take(taken(3), draws, checked_from_i32)
    call draw_keyed(key, "hypergeometric", 1618244700, x, 0, as_drawn, taken, 3, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_hypergeometric_i32(key, x, good, bad, draws, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: good(..), bad(..), draws(..)
    status = 0
    call take(taken(1), good, checked_from_i32)
    call take(taken(2), bad, checked_from_i32)
    call take(taken(3), draws, checked_from_i32)
    call draw_keyed(key, "hypergeometric", 1618244700, x, 0, small_counts_to_i32, taken, 3, status, ids, threads, &
        stat, id)
  end subroutine

  pure subroutine keyed_logseries_i64(key, x, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), p, as_given)
    call draw_keyed(key, "logseries", 1086852886, x, 0, counts_to_i64, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_logseries_i64_of_f32(key, x, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), p, from_f32)
    call draw_keyed(key, "logseries", 1086852886, x, 0, counts_to_i64, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_logseries_i32(key, x, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), p, as_given)
    call draw_keyed(key, "logseries", 1086852886, x, 0, counts_to_i32, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_logseries_i32_of_f32(key, x, p, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: p(..)
    status = 0
    call take(taken(1), p, from_f32)
    call draw_keyed(key, "logseries", 1086852886, x, 0, counts_to_i32, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_zipf_i64(key, x, exponent, last, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: exponent(..)
    integer(c_int64_t), intent(in), contiguous, target :: last(..)
    status = 0
    call take(taken(1), exponent, as_given)
    call take(taken(2), last, checked_i64)
    call draw_keyed(key, "zipf", 1903557488, x, 0, counts_to_i64, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_zipf_i64_of_f32(key, x, exponent, last, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: exponent(..)
    integer(c_int64_t), intent(in), contiguous, target :: last(..)
    status = 0
    call take(taken(1), exponent, from_f32)
    call take(taken(2), last, checked_i64)
    call draw_keyed(key, "zipf", 1903557488, x, 0, counts_to_i64, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_zipf_i64_of_i32(key, x, exponent, last, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: exponent(..)
    integer(c_int32_t), intent(in), contiguous, target :: last(..)
    status = 0
    call take(taken(1), exponent, as_given)
    call take(taken(2), last, checked_from_i32)
    call draw_keyed(key, "zipf", 1903557488, x, 0, counts_to_i64, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_zipf_i64_of_f32_of_i32(key, x, exponent, last, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: exponent(..)
    integer(c_int32_t), intent(in), contiguous, target :: last(..)
    status = 0
    call take(taken(1), exponent, from_f32)
    call take(taken(2), last, checked_from_i32)
    call draw_keyed(key, "zipf", 1903557488, x, 0, counts_to_i64, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_zipf_i32(key, x, exponent, last, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: exponent(..)
    integer(c_int32_t), intent(in), contiguous, target :: last(..)
    status = 0
    call take(taken(1), exponent, as_given)
    call take(taken(2), last, checked_from_i32)
    call draw_keyed(key, "zipf", 1903557488, x, 0, counts_to_i32, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_zipf_i32_of_f32(key, x, exponent, last, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: exponent(..)
    integer(c_int32_t), intent(in), contiguous, target :: last(..)
    status = 0
    call take(taken(1), exponent, from_f32)
    call take(taken(2), last, checked_from_i32)
    call draw_keyed(key, "zipf", 1903557488, x, 0, counts_to_i32, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_weighted_i64(key, x, table, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    type(lanerng_weights), intent(in), target :: table
    status = 0
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0) taken(1) = argument(c_loc(table%entries), 1, size(table%entries, kind=c_size_t), whole_table)
    call draw_keyed(key, "weighted", 1598932880, x, 0, indices_to_i64, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_weighted_i32(key, x, table, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    type(lanerng_weights), intent(in), target :: table
    status = 0
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0) then
      if (size(table%entries, kind=c_size_t) > huge(0_c_int32_t)) status = does_not_fit
    end if
    if (status == 0) taken(1) = argument(c_loc(table%entries), 1, size(table%entries, kind=c_size_t), whole_table)
    call draw_keyed(key, "weighted", 1598932880, x, 0, indices_to_i32, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_piecewise_f64(key, x, table, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    type(lanerng_piecewise), intent(in), target :: table
    status = 0
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0) taken(1) = argument(c_loc(table%entries), 1, size(table%entries, kind=c_size_t), whole_table)
    call draw_keyed(key, "piecewise", 1227137138, x, 0, as_drawn, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_sphere_f64(key, x, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    status = 0
    call draw_keyed(key, "sphere", 50640363, x, 1, as_drawn, taken, 0, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_sphere_f32(key, x, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    status = 0
    call draw_keyed(key, "sphere", 116963780, x, 1, as_drawn, taken, 0, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_ball_f64(key, x, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    status = 0
    call draw_keyed(key, "ball", 1555502151, x, 1, as_drawn, taken, 0, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_ball_f32(key, x, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    status = 0
    call draw_keyed(key, "ball", 1220442640, x, 1, as_drawn, taken, 0, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_rotation_f64(key, x, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    integer(c_size_t) :: components
    components = components_in(x)
    status = 0
    if (components /= 4) status = mismatched_lengths
    call draw_keyed(key, "rotation", 1955019976, x, 1, as_drawn, taken, 0, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_rotation_f32(key, x, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    integer(c_size_t) :: components
    components = components_in(x)
    status = 0
    if (components /= 4) status = mismatched_lengths
    call draw_keyed(key, "rotation", 1686085203, x, 1, as_drawn, taken, 0, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_multivariate_normal_f64(key, x, mean, factor, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..)
    real(c_double), intent(in) :: factor(:, :)
    integer(c_size_t) :: components
    real(c_double), allocatable, target :: by_rows(:, :)
    components = components_in(x)
    status = 0
    if (any([components_in(mean), shape(factor, c_size_t)] /= components)) status = mismatched_lengths
    call take_rows(taken(1), mean, as_given)
    allocate (by_rows, source=transpose(factor))
    if (status == 0) taken(2) = argument(c_loc(by_rows), 1, 1, as_given)
    call draw_keyed(key, "multivariate_normal", 1564802519, x, 1, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_dirichlet_f64(key, x, shapes, ids, threads, stat, id)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shapes(..)
    integer(c_size_t) :: components
    components = components_in(x)
    status = 0
    if (components_in(shapes) /= components) status = mismatched_lengths
    call take_rows(taken(1), shapes, as_given)
    call draw_keyed(key, "dirichlet", 405166086, x, 1, as_drawn, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_multinomial_i64(key, x, trials, probabilities, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: trials(..)
    real(c_double), intent(in), contiguous, target :: probabilities(..)
    integer(c_size_t) :: components
    components = components_in(x)
    status = 0
    if (components_in(probabilities) /= components) status = mismatched_lengths
    call take(taken(1), trials, checked_i64)
    call take_rows(taken(2), probabilities, as_given)
    call draw_keyed(key, "multinomial", 1830482452, x, 1, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_multinomial_i64_of_f32(key, x, trials, probabilities, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: trials(..)
    real(c_float), intent(in), contiguous, target :: probabilities(..)
    integer(c_size_t) :: components
    components = components_in(x)
    status = 0
    if (components_in(probabilities) /= components) status = mismatched_lengths
    call take(taken(1), trials, checked_i64)
    call take_rows(taken(2), probabilities, from_f32)
    call draw_keyed(key, "multinomial", 1830482452, x, 1, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_multinomial_i64_of_i32(key, x, trials, probabilities, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: trials(..)
    real(c_double), intent(in), contiguous, target :: probabilities(..)
    integer(c_size_t) :: components
    components = components_in(x)
    status = 0
    if (components_in(probabilities) /= components) status = mismatched_lengths
    call take(taken(1), trials, checked_from_i32)
    call take_rows(taken(2), probabilities, as_given)
    call draw_keyed(key, "multinomial", 1830482452, x, 1, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_multinomial_i64_of_f32_of_i32(key, x, trials, probabilities, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: trials(..)
    real(c_float), intent(in), contiguous, target :: probabilities(..)
    integer(c_size_t) :: components
    components = components_in(x)
    status = 0
    if (components_in(probabilities) /= components) status = mismatched_lengths
    call take(taken(1), trials, checked_from_i32)
    call take_rows(taken(2), probabilities, from_f32)
    call draw_keyed(key, "multinomial", 1830482452, x, 1, as_drawn, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_multinomial_i32(key, x, trials, probabilities, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: trials(..)
    real(c_double), intent(in), contiguous, target :: probabilities(..)
    integer(c_size_t) :: components
    components = components_in(x)
    status = 0
    if (components_in(probabilities) /= components) status = mismatched_lengths
    call take(taken(1), trials, checked_from_i32)
    call take_rows(taken(2), probabilities, as_given)
    call draw_keyed(key, "multinomial", 1830482452, x, 1, small_counts_to_i32, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_multinomial_i32_of_f32(key, x, trials, probabilities, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: trials(..)
    real(c_float), intent(in), contiguous, target :: probabilities(..)
    integer(c_size_t) :: components
    components = components_in(x)
    status = 0
    if (components_in(probabilities) /= components) status = mismatched_lengths
    call take(taken(1), trials, checked_from_i32)
    call take_rows(taken(2), probabilities, from_f32)
    call draw_keyed(key, "multinomial", 1830482452, x, 1, small_counts_to_i32, taken, 2, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_multivariate_hypergeometric_i64(key, x, draws, colours, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: draws(..), colours(..)
    integer(c_size_t) :: components
    components = components_in(x)
    status = 0
    if (components_in(colours) /= components) status = mismatched_lengths
    call take(taken(1), draws, checked_i64)
    call take_rows(taken(2), colours, checked_i64)
    call draw_keyed(key, "multivariate_hypergeometric", 2066334670, x, 1, as_drawn, taken, 2, status, ids, threads, &
        stat, id)
  end subroutine

  pure subroutine keyed_multivariate_hypergeometric_i64_of_i32(key, x, draws, colours, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: draws(..), colours(..)
    integer(c_size_t) :: components
    components = components_in(x)
    status = 0
    if (components_in(colours) /= components) status = mismatched_lengths
    call take(taken(1), draws, checked_from_i32)
    call take_rows(taken(2), colours, checked_from_i32)
    call draw_keyed(key, "multivariate_hypergeometric", 2066334670, x, 1, as_drawn, taken, 2, status, ids, threads, &
        stat, id)
  end subroutine

  pure subroutine keyed_multivariate_hypergeometric_i32(key, x, draws, colours, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: draws(..), colours(..)
    integer(c_size_t) :: components
    components = components_in(x)
    status = 0
    if (components_in(colours) /= components) status = mismatched_lengths
    call take(taken(1), draws, checked_from_i32)
    call take_rows(taken(2), colours, checked_from_i32)
    call draw_keyed(key, "multivariate_hypergeometric", 2066334670, x, 1, small_counts_to_i32, taken, 2, status, ids, &
        threads, stat, id)
  end subroutine

  pure subroutine keyed_weighted_sample_i64(key, x, weights, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: weights(..)
    status = 0
    call take_rows(taken(1), weights, as_given)
    call draw_keyed(key, "weighted_sample", 1089662303, x, 1, picks_to_i64, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_weighted_sample_i64_of_f32(key, x, weights, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: weights(..)
    status = 0
    call take_rows(taken(1), weights, from_f32)
    call draw_keyed(key, "weighted_sample", 1089662303, x, 1, picks_to_i64, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_weighted_sample_i32(key, x, weights, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: weights(..)
    status = 0
    if (status == 0) then
      if (components_in(weights) > huge(0_c_int32_t)) status = does_not_fit
    end if
    call take_rows(taken(1), weights, as_given)
    call draw_keyed(key, "weighted_sample", 1089662303, x, 1, picks_to_i32, taken, 1, status, ids, threads, stat, id)
  end subroutine

  pure subroutine keyed_weighted_sample_i32_of_f32(key, x, weights, ids, threads, stat, id)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: weights(..)
    status = 0
    if (status == 0) then
      if (components_in(weights) > huge(0_c_int32_t)) status = does_not_fit
    end if
    call take_rows(taken(1), weights, from_f32)
    call draw_keyed(key, "weighted_sample", 1089662303, x, 1, picks_to_i32, taken, 1, status, ids, threads, stat, id)
  end subroutine
