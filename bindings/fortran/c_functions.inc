  ! Generated from src/distributions/table.toml by `make generate`. Do not edit.

  interface
    subroutine c_free(rng) bind(c, name="lanerng_free")
      import
      type(c_ptr), value :: rng
    end subroutine
    integer(c_int) function c_load(checkpoint, len, out) bind(c, name="lanerng_load")
      import
      integer(c_int8_t), intent(in) :: checkpoint(*)
      integer(c_size_t), value :: len
      type(c_ptr), intent(out) :: out
    end function
    integer(c_size_t) function c_state_size(engine) bind(c, name="lanerng_state_size")
      import
      character(kind=c_char), intent(in) :: engine(*)
    end function
    integer(c_int) function c_init(engine, seed, memory, size, out) bind(c, name="lanerng_init")
      import
      character(kind=c_char), intent(in) :: engine(*)
      integer(c_int64_t), value :: seed
      integer(c_size_t), value :: size
      type(c_ptr), intent(out) :: out
      type(c_ptr), value :: memory
    end function
    integer(c_int) function c_clone_into(rng, memory, size, out) bind(c, name="lanerng_clone_into")
      import
      integer(c_size_t), value :: size
      type(c_ptr), intent(out) :: out
      type(c_ptr), value :: rng, memory
    end function
    integer(c_int) function c_split_into(rng, memory, size, out) bind(c, name="lanerng_split_into")
      import
      integer(c_size_t), value :: size
      type(c_ptr), intent(out) :: out
      type(c_ptr), value :: rng, memory
    end function
    integer(c_int) function c_spawn_into(rng, index, memory, size, out) bind(c, name="lanerng_spawn_into")
      import
      integer(c_int64_t), value :: index
      integer(c_size_t), value :: size
      type(c_ptr), intent(out) :: out
      type(c_ptr), value :: rng, memory
    end function
    integer(c_size_t) function c_save_size(rng) bind(c, name="lanerng_save_size")
      import
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_save(rng, out, capacity, written) bind(c, name="lanerng_save")
      import
      integer(c_int8_t), intent(inout) :: out(*)
      integer(c_size_t), intent(inout) :: written(*)
      integer(c_size_t), value :: capacity
      type(c_ptr), value :: rng
    end function
    pure type(c_ptr) function c_strerror(status) bind(c, name="lanerng_strerror")
      import
      integer(c_int), value :: status
    end function
    type(c_ptr) function c_engine(rng) bind(c, name="lanerng_engine")
      import
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_reset_seed_as(rng, seeding, seed) bind(c, name="lanerng_reset_seed_as")
      import
      character(kind=c_char), intent(in) :: seeding(*)
      integer(c_int64_t), value :: seed
      type(c_ptr), value :: rng
    end function
    integer(c_int32_t) function c_u32(rng) bind(c, name="lanerng_u32")
      import
      type(c_ptr), value :: rng
    end function
    integer(c_int64_t) function c_u64(rng) bind(c, name="lanerng_u64")
      import
      type(c_ptr), value :: rng
    end function
    real(c_float) function c_f32(rng) bind(c, name="lanerng_f32")
      import
      type(c_ptr), value :: rng
    end function
    real(c_double) function c_f64(rng) bind(c, name="lanerng_f64")
      import
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_u32(rng, out, n) bind(c, name="lanerng_fill_u32")
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_fill_u64(rng, out, n) bind(c, name="lanerng_fill_u64")
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_fill_f32(rng, out, n) bind(c, name="lanerng_fill_f32")
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_fill_f64(rng, out, n) bind(c, name="lanerng_fill_f64")
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_skip(rng, words) bind(c, name="lanerng_skip")
      import
      integer(c_int64_t), value :: words
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_seek(rng, stream, substream) bind(c, name="lanerng_seek")
      import
      integer(c_int64_t), value :: stream, substream
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_next_substream(rng) bind(c, name="lanerng_next_substream")
      import
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_rewind_substream(rng) bind(c, name="lanerng_rewind_substream")
      import
      type(c_ptr), value :: rng
    end function
    integer(c_int64_t) function c_stream(rng) bind(c, name="lanerng_stream")
      import
      type(c_ptr), value :: rng
    end function
    integer(c_int64_t) function c_substream(rng) bind(c, name="lanerng_substream")
      import
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_set_antithetic(rng, antithetic) bind(c, name="lanerng_set_antithetic")
      import
      logical(c_bool), value :: antithetic
      type(c_ptr), value :: rng
    end function
    pure real(c_double) function c_normal_quantile(p) bind(c, name="lanerng_normal_quantile")
      import
      real(c_double), value :: p
    end function
    real(c_double) function c_uniform_f64(rng, low, high) bind(c, name="lanerng_uniform_f64")
      import
      real(c_double), value :: low, high
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_uniform_f64(rng, low, high, out, n) bind(c, name="lanerng_fill_uniform_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: low, high
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_uniform_f32(rng, low, high) bind(c, name="lanerng_uniform_f32")
      import
      real(c_float), value :: low, high
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_uniform_f32(rng, low, high, out, n) bind(c, name="lanerng_fill_uniform_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: low, high
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_open_unit_f64(rng) bind(c, name="lanerng_open_unit_f64")
      import
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_open_unit_f64(rng, out, n) bind(c, name="lanerng_fill_open_unit_f64")
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_open_unit_f32(rng) bind(c, name="lanerng_open_unit_f32")
      import
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_open_unit_f32(rng, out, n) bind(c, name="lanerng_fill_open_unit_f32")
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_normal_f64(rng, mean, sd) bind(c, name="lanerng_normal_f64")
      import
      real(c_double), value :: mean, sd
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_normal_f64(rng, mean, sd, out, n) bind(c, name="lanerng_fill_normal_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: mean, sd
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_normal_f32(rng, mean, sd) bind(c, name="lanerng_normal_f32")
      import
      real(c_float), value :: mean, sd
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_normal_f32(rng, mean, sd, out, n) bind(c, name="lanerng_fill_normal_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: mean, sd
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_normal_inverse_f64(rng, mean, sd) bind(c, name="lanerng_normal_inverse_f64")
      import
      real(c_double), value :: mean, sd
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_normal_inverse_f64(rng, mean, sd, out, n) bind(c, &
        name="lanerng_fill_normal_inverse_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: mean, sd
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_normal_inverse_f32(rng, mean, sd) bind(c, name="lanerng_normal_inverse_f32")
      import
      real(c_float), value :: mean, sd
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_normal_inverse_f32(rng, mean, sd, out, n) bind(c, &
        name="lanerng_fill_normal_inverse_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: mean, sd
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_lognormal_f64(rng, mean, sd) bind(c, name="lanerng_lognormal_f64")
      import
      real(c_double), value :: mean, sd
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_lognormal_f64(rng, mean, sd, out, n) bind(c, name="lanerng_fill_lognormal_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: mean, sd
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_lognormal_f32(rng, mean, sd) bind(c, name="lanerng_lognormal_f32")
      import
      real(c_float), value :: mean, sd
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_lognormal_f32(rng, mean, sd, out, n) bind(c, name="lanerng_fill_lognormal_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: mean, sd
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_exponential_f64(rng, rate) bind(c, name="lanerng_exponential_f64")
      import
      real(c_double), value :: rate
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_exponential_f64(rng, rate, out, n) bind(c, name="lanerng_fill_exponential_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: rate
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_exponential_f32(rng, rate) bind(c, name="lanerng_exponential_f32")
      import
      real(c_float), value :: rate
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_exponential_f32(rng, rate, out, n) bind(c, name="lanerng_fill_exponential_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: rate
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_gamma_f64(rng, shape, scale) bind(c, name="lanerng_gamma_f64")
      import
      real(c_double), value :: shape, scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_gamma_f64(rng, shape, scale, out, n) bind(c, name="lanerng_fill_gamma_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: shape, scale
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_gamma_f32(rng, shape, scale) bind(c, name="lanerng_gamma_f32")
      import
      real(c_float), value :: shape, scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_gamma_f32(rng, shape, scale, out, n) bind(c, name="lanerng_fill_gamma_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: shape, scale
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_chi_squared_f64(rng, freedom) bind(c, name="lanerng_chi_squared_f64")
      import
      real(c_double), value :: freedom
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_chi_squared_f64(rng, freedom, out, n) bind(c, name="lanerng_fill_chi_squared_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: freedom
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_chi_squared_f32(rng, freedom) bind(c, name="lanerng_chi_squared_f32")
      import
      real(c_float), value :: freedom
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_chi_squared_f32(rng, freedom, out, n) bind(c, name="lanerng_fill_chi_squared_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: freedom
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_weibull_f64(rng, shape, scale) bind(c, name="lanerng_weibull_f64")
      import
      real(c_double), value :: shape, scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_weibull_f64(rng, shape, scale, out, n) bind(c, name="lanerng_fill_weibull_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: shape, scale
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_weibull_f32(rng, shape, scale) bind(c, name="lanerng_weibull_f32")
      import
      real(c_float), value :: shape, scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_weibull_f32(rng, shape, scale, out, n) bind(c, name="lanerng_fill_weibull_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: shape, scale
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_beta_f64(rng, a, b) bind(c, name="lanerng_beta_f64")
      import
      real(c_double), value :: a, b
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_beta_f64(rng, a, b, out, n) bind(c, name="lanerng_fill_beta_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: a, b
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_student_t_f64(rng, freedom) bind(c, name="lanerng_student_t_f64")
      import
      real(c_double), value :: freedom
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_student_t_f64(rng, freedom, out, n) bind(c, name="lanerng_fill_student_t_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: freedom
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_truncated_normal_f64(rng, mean, sd, low, high) bind(c, &
        name="lanerng_truncated_normal_f64")
      import
      real(c_double), value :: mean, sd, low, high
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_truncated_normal_f64(rng, mean, sd, low, high, out, n) bind(c, &
        name="lanerng_fill_truncated_normal_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: mean, sd, low, high
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_cauchy_f64(rng, location, scale) bind(c, name="lanerng_cauchy_f64")
      import
      real(c_double), value :: location, scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_cauchy_f64(rng, location, scale, out, n) bind(c, name="lanerng_fill_cauchy_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: location, scale
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_cauchy_f32(rng, location, scale) bind(c, name="lanerng_cauchy_f32")
      import
      real(c_float), value :: location, scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_cauchy_f32(rng, location, scale, out, n) bind(c, name="lanerng_fill_cauchy_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: location, scale
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_gumbel_f64(rng, location, scale) bind(c, name="lanerng_gumbel_f64")
      import
      real(c_double), value :: location, scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_gumbel_f64(rng, location, scale, out, n) bind(c, name="lanerng_fill_gumbel_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: location, scale
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_gumbel_f32(rng, location, scale) bind(c, name="lanerng_gumbel_f32")
      import
      real(c_float), value :: location, scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_gumbel_f32(rng, location, scale, out, n) bind(c, name="lanerng_fill_gumbel_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: location, scale
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_laplace_f64(rng, location, scale) bind(c, name="lanerng_laplace_f64")
      import
      real(c_double), value :: location, scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_laplace_f64(rng, location, scale, out, n) bind(c, name="lanerng_fill_laplace_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: location, scale
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_laplace_f32(rng, location, scale) bind(c, name="lanerng_laplace_f32")
      import
      real(c_float), value :: location, scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_laplace_f32(rng, location, scale, out, n) bind(c, name="lanerng_fill_laplace_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: location, scale
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_logistic_f64(rng, location, scale) bind(c, name="lanerng_logistic_f64")
      import
      real(c_double), value :: location, scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_logistic_f64(rng, location, scale, out, n) bind(c, name="lanerng_fill_logistic_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: location, scale
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_logistic_f32(rng, location, scale) bind(c, name="lanerng_logistic_f32")
      import
      real(c_float), value :: location, scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_logistic_f32(rng, location, scale, out, n) bind(c, name="lanerng_fill_logistic_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: location, scale
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_pareto_f64(rng, shape, scale) bind(c, name="lanerng_pareto_f64")
      import
      real(c_double), value :: shape, scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_pareto_f64(rng, shape, scale, out, n) bind(c, name="lanerng_fill_pareto_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: shape, scale
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_pareto_f32(rng, shape, scale) bind(c, name="lanerng_pareto_f32")
      import
      real(c_float), value :: shape, scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_pareto_f32(rng, shape, scale, out, n) bind(c, name="lanerng_fill_pareto_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: shape, scale
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_rayleigh_f64(rng, scale) bind(c, name="lanerng_rayleigh_f64")
      import
      real(c_double), value :: scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_rayleigh_f64(rng, scale, out, n) bind(c, name="lanerng_fill_rayleigh_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: scale
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_rayleigh_f32(rng, scale) bind(c, name="lanerng_rayleigh_f32")
      import
      real(c_float), value :: scale
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_rayleigh_f32(rng, scale, out, n) bind(c, name="lanerng_fill_rayleigh_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: scale
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_triangular_f64(rng, low, mode, high) bind(c, name="lanerng_triangular_f64")
      import
      real(c_double), value :: low, mode, high
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_triangular_f64(rng, low, mode, high, out, n) bind(c, &
        name="lanerng_fill_triangular_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: low, mode, high
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_triangular_f32(rng, low, mode, high) bind(c, name="lanerng_triangular_f32")
      import
      real(c_float), value :: low, mode, high
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_triangular_f32(rng, low, mode, high, out, n) bind(c, &
        name="lanerng_fill_triangular_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: low, mode, high
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_von_mises_f64(rng, mean, kappa) bind(c, name="lanerng_von_mises_f64")
      import
      real(c_double), value :: mean, kappa
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_von_mises_f64(rng, mean, kappa, out, n) bind(c, name="lanerng_fill_von_mises_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: mean, kappa
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_inverse_gaussian_f64(rng, mean, shape) bind(c, name="lanerng_inverse_gaussian_f64")
      import
      real(c_double), value :: mean, shape
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_inverse_gaussian_f64(rng, mean, shape, out, n) bind(c, &
        name="lanerng_fill_inverse_gaussian_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: mean, shape
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_fisher_f_f64(rng, numerator, denominator) bind(c, name="lanerng_fisher_f_f64")
      import
      real(c_double), value :: numerator, denominator
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_fisher_f_f64(rng, numerator, denominator, out, n) bind(c, &
        name="lanerng_fill_fisher_f_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: numerator, denominator
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_noncentral_chi_squared_f64(rng, freedom, noncentrality) bind(c, &
        name="lanerng_noncentral_chi_squared_f64")
      import
      real(c_double), value :: freedom, noncentrality
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_noncentral_chi_squared_f64(rng, freedom, noncentrality, out, n) bind(c, &
        name="lanerng_fill_noncentral_chi_squared_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: freedom, noncentrality
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_noncentral_f_f64(rng, numerator, denominator, noncentrality) bind(c, &
        name="lanerng_noncentral_f_f64")
      import
      real(c_double), value :: numerator, denominator, noncentrality
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_noncentral_f_f64(rng, numerator, denominator, noncentrality, out, n) bind(c, &
        name="lanerng_fill_noncentral_f_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: numerator, denominator, noncentrality
      type(c_ptr), value :: rng, out
    end function
    real(c_double) function c_power_f64(rng, shape) bind(c, name="lanerng_power_f64")
      import
      real(c_double), value :: shape
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_power_f64(rng, shape, out, n) bind(c, name="lanerng_fill_power_f64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: shape
      type(c_ptr), value :: rng, out
    end function
    real(c_float) function c_power_f32(rng, shape) bind(c, name="lanerng_power_f32")
      import
      real(c_float), value :: shape
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_power_f32(rng, shape, out, n) bind(c, name="lanerng_fill_power_f32")
      import
      integer(c_size_t), value :: n
      real(c_float), value :: shape
      type(c_ptr), value :: rng, out
    end function
    integer(c_int32_t) function c_checked_below_u32(rng, bound, refusal) bind(c, name="lanerng_checked_below_u32")
      import
      integer(c_int), intent(inout) :: refusal
      integer(c_int32_t), value :: bound
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_below_u32(rng, bound, out, n) bind(c, name="lanerng_fill_below_u32")
      import
      integer(c_int32_t), value :: bound
      integer(c_size_t), value :: n
      type(c_ptr), value :: rng, out
    end function
    integer(c_int64_t) function c_checked_below_u64(rng, bound, refusal) bind(c, name="lanerng_checked_below_u64")
      import
      integer(c_int), intent(inout) :: refusal
      integer(c_int64_t), value :: bound
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_below_u64(rng, bound, out, n) bind(c, name="lanerng_fill_below_u64")
      import
      integer(c_int64_t), value :: bound
      integer(c_size_t), value :: n
      type(c_ptr), value :: rng, out
    end function
    integer(c_int32_t) function c_checked_between_i32(rng, low, high, refusal) bind(c, &
        name="lanerng_checked_between_i32")
      import
      integer(c_int), intent(inout) :: refusal
      integer(c_int32_t), value :: low, high
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_between_i32(rng, low, high, out, n) bind(c, name="lanerng_fill_between_i32")
      import
      integer(c_int32_t), value :: low, high
      integer(c_size_t), value :: n
      type(c_ptr), value :: rng, out
    end function
    integer(c_int64_t) function c_checked_between_i64(rng, low, high, refusal) bind(c, &
        name="lanerng_checked_between_i64")
      import
      integer(c_int), intent(inout) :: refusal
      integer(c_int64_t), value :: low, high
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_between_i64(rng, low, high, out, n) bind(c, name="lanerng_fill_between_i64")
      import
      integer(c_int64_t), value :: low, high
      integer(c_size_t), value :: n
      type(c_ptr), value :: rng, out
    end function
    logical(c_bool) function c_checked_bernoulli(rng, p, refusal) bind(c, name="lanerng_checked_bernoulli")
      import
      integer(c_int), intent(inout) :: refusal
      real(c_double), value :: p
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_bernoulli(rng, p, out, n) bind(c, name="lanerng_fill_bernoulli")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: p
      type(c_ptr), value :: rng, out
    end function
    integer(c_int64_t) function c_checked_poisson_u64(rng, mean, refusal) bind(c, name="lanerng_checked_poisson_u64")
      import
      integer(c_int), intent(inout) :: refusal
      real(c_double), value :: mean
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_poisson_u64(rng, mean, out, n) bind(c, name="lanerng_fill_poisson_u64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: mean
      type(c_ptr), value :: rng, out
    end function
    integer(c_int64_t) function c_checked_binomial_u64(rng, trials, p, refusal) bind(c, &
        name="lanerng_checked_binomial_u64")
      import
      integer(c_int), intent(inout) :: refusal
      integer(c_int64_t), value :: trials
      real(c_double), value :: p
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_binomial_u64(rng, trials, p, out, n) bind(c, name="lanerng_fill_binomial_u64")
      import
      integer(c_int64_t), value :: trials
      integer(c_size_t), value :: n
      real(c_double), value :: p
      type(c_ptr), value :: rng, out
    end function
    integer(c_int64_t) function c_checked_geometric_u64(rng, p, refusal) bind(c, name="lanerng_checked_geometric_u64")
      import
      integer(c_int), intent(inout) :: refusal
      real(c_double), value :: p
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_geometric_u64(rng, p, out, n) bind(c, name="lanerng_fill_geometric_u64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: p
      type(c_ptr), value :: rng, out
    end function
    integer(c_int64_t) function c_checked_negative_binomial_u64(rng, r, p, refusal) bind(c, &
        name="lanerng_checked_negative_binomial_u64")
      import
      integer(c_int), intent(inout) :: refusal
      real(c_double), value :: r, p
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_negative_binomial_u64(rng, r, p, out, n) bind(c, &
        name="lanerng_fill_negative_binomial_u64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: r, p
      type(c_ptr), value :: rng, out
    end function
    integer(c_int64_t) function c_checked_hypergeometric_u64(rng, good, bad, draws, refusal) bind(c, &
        name="lanerng_checked_hypergeometric_u64")
      import
      integer(c_int), intent(inout) :: refusal
      integer(c_int64_t), value :: good, bad, draws
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_hypergeometric_u64(rng, good, bad, draws, out, n) bind(c, &
        name="lanerng_fill_hypergeometric_u64")
      import
      integer(c_int64_t), value :: good, bad, draws
      integer(c_size_t), value :: n
      type(c_ptr), value :: rng, out
    end function
    integer(c_int64_t) function c_checked_logseries_u64(rng, p, refusal) bind(c, name="lanerng_checked_logseries_u64")
      import
      integer(c_int), intent(inout) :: refusal
      real(c_double), value :: p
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_logseries_u64(rng, p, out, n) bind(c, name="lanerng_fill_logseries_u64")
      import
      integer(c_size_t), value :: n
      real(c_double), value :: p
      type(c_ptr), value :: rng, out
    end function
    integer(c_int64_t) function c_checked_zipf_u64(rng, exponent, last, refusal) bind(c, &
        name="lanerng_checked_zipf_u64")
      import
      integer(c_int), intent(inout) :: refusal
      integer(c_int64_t), value :: last
      real(c_double), value :: exponent
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_zipf_u64(rng, exponent, last, out, n) bind(c, name="lanerng_fill_zipf_u64")
      import
      integer(c_int64_t), value :: last
      integer(c_size_t), value :: n
      real(c_double), value :: exponent
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_alias_build(weights, count, table) bind(c, name="lanerng_alias_build")
      import
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: weights(*)
      type(c_alias_entry), intent(inout) :: table(*)
    end function
    integer(c_size_t) function c_weighted(rng, table, count) bind(c, name="lanerng_weighted")
      import
      integer(c_size_t), value :: count
      type(c_alias_entry), intent(in) :: table(*)
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_weighted(rng, table, count, out, n) bind(c, name="lanerng_fill_weighted")
      import
      integer(c_size_t), value :: count, n
      type(c_alias_entry), intent(in) :: table(*)
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_shuffle(rng, items, n, size) bind(c, name="lanerng_shuffle")
      import
      integer(c_size_t), value :: n, size
      type(c_ptr), value :: rng, items
    end function
    integer(c_int) function c_sample_distinct(rng, population, out, n) bind(c, name="lanerng_sample_distinct")
      import
      integer(c_int64_t), intent(inout) :: out(*)
      integer(c_int64_t), value :: population
      integer(c_size_t), value :: n
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_factor_covariance(covariance, dimension, factor) bind(c, name="lanerng_factor_covariance")
      import
      integer(c_size_t), value :: dimension
      real(c_double), intent(in) :: covariance(*)
      real(c_double), intent(inout) :: factor(*)
    end function
    integer(c_int) function c_fill_sphere_f64(rng, dimension, out, n) bind(c, name="lanerng_fill_sphere_f64")
      import
      integer(c_size_t), value :: dimension, n
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_fill_sphere_f32(rng, dimension, out, n) bind(c, name="lanerng_fill_sphere_f32")
      import
      integer(c_size_t), value :: dimension, n
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_fill_ball_f64(rng, dimension, out, n) bind(c, name="lanerng_fill_ball_f64")
      import
      integer(c_size_t), value :: dimension, n
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_fill_ball_f32(rng, dimension, out, n) bind(c, name="lanerng_fill_ball_f32")
      import
      integer(c_size_t), value :: dimension, n
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_fill_rotation_f64(rng, out, n) bind(c, name="lanerng_fill_rotation_f64")
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_fill_rotation_f32(rng, out, n) bind(c, name="lanerng_fill_rotation_f32")
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_fill_multivariate_normal_f64(rng, mean, factor, dimension, out, n) bind(c, &
        name="lanerng_fill_multivariate_normal_f64")
      import
      integer(c_size_t), value :: dimension, n
      real(c_double), intent(in) :: mean(*), factor(*)
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_fill_dirichlet_f64(rng, shapes, dimension, out, n) bind(c, &
        name="lanerng_fill_dirichlet_f64")
      import
      integer(c_size_t), value :: dimension, n
      real(c_double), intent(in) :: shapes(*)
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_fill_multinomial_u64(rng, trials, probabilities, dimension, out, n) bind(c, &
        name="lanerng_fill_multinomial_u64")
      import
      integer(c_int64_t), value :: trials
      integer(c_size_t), value :: dimension, n
      real(c_double), intent(in) :: probabilities(*)
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_fill_multivariate_hypergeometric_u64(rng, draws, colours, dimension, out, n) bind(c, &
        name="lanerng_fill_multivariate_hypergeometric_u64")
      import
      integer(c_int64_t), intent(in) :: colours(*)
      integer(c_int64_t), value :: draws
      integer(c_size_t), value :: dimension, n
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_fill_weighted_sample(rng, weights, count, size, out, n) bind(c, &
        name="lanerng_fill_weighted_sample")
      import
      integer(c_size_t), value :: count, size, n
      real(c_double), intent(in) :: weights(*)
      type(c_ptr), value :: rng, out
    end function
    integer(c_int) function c_piecewise_constant_build(edges, weights, count, table) bind(c, &
        name="lanerng_piecewise_constant_build")
      import
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: edges(*), weights(*)
      type(c_piece), intent(inout) :: table(*)
    end function
    integer(c_int) function c_piecewise_linear_build(edges, densities, count, table) bind(c, &
        name="lanerng_piecewise_linear_build")
      import
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: edges(*), densities(*)
      type(c_piece), intent(inout) :: table(*)
    end function
    real(c_double) function c_piecewise_f64(rng, table, count) bind(c, name="lanerng_piecewise_f64")
      import
      integer(c_size_t), value :: count
      type(c_piece), intent(in) :: table(*)
      type(c_ptr), value :: rng
    end function
    integer(c_int) function c_fill_piecewise_f64(rng, table, count, out, n) bind(c, name="lanerng_fill_piecewise_f64")
      import
      integer(c_size_t), value :: count, n
      type(c_piece), intent(in) :: table(*)
      type(c_ptr), value :: rng, out
    end function
    pure subroutine c_fortran_draw(rng, request, out, element, outcome) bind(c, name="lanerng_fortran_draw")
      import
      integer(c_int), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: element(*)
      type(c_fortran_request), intent(in) :: request
      type(c_ptr), value :: rng, out
    end subroutine
    pure subroutine c_fortran_child(key, n, out) bind(c, name="lanerng_fortran_child")
      import
      integer(c_int32_t), intent(in) :: key(*)
      integer(c_int32_t), intent(inout) :: out(*)
      integer(c_int64_t), value :: n
    end subroutine
    pure subroutine c_fortran_copy(from, from_offset, to, to_offset, n) bind(c, name="lanerng_fortran_copy")
      import
      integer(c_size_t), value :: from_offset, to_offset, n
      type(c_ptr), value :: from, to
    end subroutine
  end interface
