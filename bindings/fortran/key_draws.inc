  ! Generated from src/distributions/table.toml by `make generate`. Do not edit.

  subroutine keyed_random_f64(key, x, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    call describe(batch, status, key, ids, x, 0)
    if (status == 0) status = c_keyed_parallel_f64(batch, thread_count(threads), c_loc(x))
    call finish(status, "random", stat)
  end subroutine

  subroutine keyed_random_f32(key, x, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    call describe(batch, status, key, ids, x, 0)
    if (status == 0) status = c_keyed_parallel_f32(batch, thread_count(threads), c_loc(x))
    call finish(status, "random", stat)
  end subroutine

  subroutine keyed_bits_i64(key, x, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    call describe(batch, status, key, ids, x, 0)
    if (status == 0) status = c_keyed_parallel_u64(batch, thread_count(threads), c_loc(x))
    call finish(status, "bits", stat)
  end subroutine

  subroutine keyed_bits_i32(key, x, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    call describe(batch, status, key, ids, x, 0)
    if (status == 0) status = c_keyed_parallel_u32(batch, thread_count(threads), c_loc(x))
    call finish(status, "bits", stat)
  end subroutine

  subroutine keyed_uniform_f64(key, x, low, high, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: low(..), high(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(low, kind=c_size_t), size(high, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_uniform_f64(batch, thread_count(threads), c_loc(low), strides(1), c_loc(high), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_uniform_f64(batch, c_loc(low), strides(1), c_loc(high), strides(2), &
          element))
    end if
    call finish(status, "uniform", stat, element(1))
  end subroutine

  subroutine keyed_uniform_f32(key, x, low, high, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: low(..), high(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(low, kind=c_size_t), size(high, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_uniform_f32(batch, thread_count(threads), c_loc(low), strides(1), c_loc(high), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_uniform_f32(batch, c_loc(low), strides(1), c_loc(high), strides(2), &
          element))
    end if
    call finish(status, "uniform", stat, element(1))
  end subroutine

  subroutine keyed_open_unit_f64(key, x, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    call describe(batch, status, key, ids, x, 0)
    if (status == 0) status = c_keyed_parallel_open_unit_f64(batch, thread_count(threads), c_loc(x))
    call finish(status, "open_unit", stat)
  end subroutine

  subroutine keyed_open_unit_f32(key, x, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    call describe(batch, status, key, ids, x, 0)
    if (status == 0) status = c_keyed_parallel_open_unit_f32(batch, thread_count(threads), c_loc(x))
    call finish(status, "open_unit", stat)
  end subroutine

  subroutine keyed_normal_f64(key, x, mean, sd, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), sd(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(mean, kind=c_size_t), size(sd, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_normal_f64(batch, thread_count(threads), c_loc(mean), strides(1), c_loc(sd), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_normal_f64(batch, c_loc(mean), strides(1), c_loc(sd), strides(2), &
          element))
    end if
    call finish(status, "normal", stat, element(1))
  end subroutine

  subroutine keyed_normal_f32(key, x, mean, sd, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: mean(..), sd(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(mean, kind=c_size_t), size(sd, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_normal_f32(batch, thread_count(threads), c_loc(mean), strides(1), c_loc(sd), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_normal_f32(batch, c_loc(mean), strides(1), c_loc(sd), strides(2), &
          element))
    end if
    call finish(status, "normal", stat, element(1))
  end subroutine

  subroutine keyed_normal_inverse_f64(key, x, mean, sd, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), sd(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(mean, kind=c_size_t), size(sd, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_normal_inverse_f64(batch, thread_count(threads), c_loc(mean), strides(1), c_loc(sd), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_normal_inverse_f64(batch, c_loc(mean), strides(1), c_loc(sd), &
          strides(2), element))
    end if
    call finish(status, "normal_inverse", stat, element(1))
  end subroutine

  subroutine keyed_normal_inverse_f32(key, x, mean, sd, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: mean(..), sd(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(mean, kind=c_size_t), size(sd, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_normal_inverse_f32(batch, thread_count(threads), c_loc(mean), strides(1), c_loc(sd), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_normal_inverse_f32(batch, c_loc(mean), strides(1), c_loc(sd), &
          strides(2), element))
    end if
    call finish(status, "normal_inverse", stat, element(1))
  end subroutine

  subroutine keyed_lognormal_f64(key, x, mean, sd, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), sd(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(mean, kind=c_size_t), size(sd, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_lognormal_f64(batch, thread_count(threads), c_loc(mean), strides(1), c_loc(sd), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_lognormal_f64(batch, c_loc(mean), strides(1), c_loc(sd), strides(2), &
          element))
    end if
    call finish(status, "lognormal", stat, element(1))
  end subroutine

  subroutine keyed_lognormal_f32(key, x, mean, sd, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: mean(..), sd(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(mean, kind=c_size_t), size(sd, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_lognormal_f32(batch, thread_count(threads), c_loc(mean), strides(1), c_loc(sd), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_lognormal_f32(batch, c_loc(mean), strides(1), c_loc(sd), strides(2), &
          element))
    end if
    call finish(status, "lognormal", stat, element(1))
  end subroutine

  subroutine keyed_exponential_f64(key, x, rate, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: rate(..)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(rate, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_exponential_f64(batch, thread_count(threads), c_loc(rate), strides(1), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_exponential_f64(batch, c_loc(rate), strides(1), element))
    end if
    call finish(status, "exponential", stat, element(1))
  end subroutine

  subroutine keyed_exponential_f32(key, x, rate, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: rate(..)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(rate, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_exponential_f32(batch, thread_count(threads), c_loc(rate), strides(1), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_exponential_f32(batch, c_loc(rate), strides(1), element))
    end if
    call finish(status, "exponential", stat, element(1))
  end subroutine

  subroutine keyed_gamma_f64(key, x, shape, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..), scale(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(shape, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_gamma_f64(batch, thread_count(threads), c_loc(shape), strides(1), c_loc(scale), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_gamma_f64(batch, c_loc(shape), strides(1), c_loc(scale), strides(2), &
          element))
    end if
    call finish(status, "gamma", stat, element(1))
  end subroutine

  subroutine keyed_gamma_f32(key, x, shape, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..), scale(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(shape, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_gamma_f32(batch, thread_count(threads), c_loc(shape), strides(1), c_loc(scale), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_gamma_f32(batch, c_loc(shape), strides(1), c_loc(scale), strides(2), &
          element))
    end if
    call finish(status, "gamma", stat, element(1))
  end subroutine

  subroutine keyed_chi_squared_f64(key, x, freedom, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: freedom(..)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(freedom, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_chi_squared_f64(batch, thread_count(threads), c_loc(freedom), strides(1), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_chi_squared_f64(batch, c_loc(freedom), strides(1), element))
    end if
    call finish(status, "chi_squared", stat, element(1))
  end subroutine

  subroutine keyed_chi_squared_f32(key, x, freedom, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: freedom(..)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(freedom, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_chi_squared_f32(batch, thread_count(threads), c_loc(freedom), strides(1), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_chi_squared_f32(batch, c_loc(freedom), strides(1), element))
    end if
    call finish(status, "chi_squared", stat, element(1))
  end subroutine

  subroutine keyed_weibull_f64(key, x, shape, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..), scale(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(shape, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_weibull_f64(batch, thread_count(threads), c_loc(shape), strides(1), c_loc(scale), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_weibull_f64(batch, c_loc(shape), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "weibull", stat, element(1))
  end subroutine

  subroutine keyed_weibull_f32(key, x, shape, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..), scale(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(shape, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_weibull_f32(batch, thread_count(threads), c_loc(shape), strides(1), c_loc(scale), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_weibull_f32(batch, c_loc(shape), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "weibull", stat, element(1))
  end subroutine

  subroutine keyed_beta_f64(key, x, a, b, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: a(..), b(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(a, kind=c_size_t), size(b, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_beta_f64(batch, thread_count(threads), c_loc(a), strides(1), c_loc(b), strides(2), &
          c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_beta_f64(batch, c_loc(a), strides(1), c_loc(b), strides(2), element))
    end if
    call finish(status, "beta", stat, element(1))
  end subroutine

  subroutine keyed_student_t_f64(key, x, freedom, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: freedom(..)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(freedom, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_student_t_f64(batch, thread_count(threads), c_loc(freedom), strides(1), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_student_t_f64(batch, c_loc(freedom), strides(1), element))
    end if
    call finish(status, "student_t", stat, element(1))
  end subroutine

  subroutine keyed_truncated_normal_f64(key, x, mean, sd, low, high, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), sd(..), low(..), high(..)
    integer(c_size_t) :: strides(4), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(mean, kind=c_size_t), size(sd, kind=c_size_t), size(low, &
        kind=c_size_t), size(high, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_truncated_normal_f64(batch, thread_count(threads), c_loc(mean), strides(1), &
          c_loc(sd), strides(2), c_loc(low), strides(3), c_loc(high), strides(4), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_truncated_normal_f64(batch, c_loc(mean), strides(1), c_loc(sd), &
          strides(2), c_loc(low), strides(3), c_loc(high), strides(4), element))
    end if
    call finish(status, "truncated_normal", stat, element(1))
  end subroutine

  subroutine keyed_cauchy_f64(key, x, location, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_cauchy_f64(batch, thread_count(threads), c_loc(location), strides(1), c_loc(scale), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_cauchy_f64(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "cauchy", stat, element(1))
  end subroutine

  subroutine keyed_cauchy_f32(key, x, location, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_cauchy_f32(batch, thread_count(threads), c_loc(location), strides(1), c_loc(scale), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_cauchy_f32(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "cauchy", stat, element(1))
  end subroutine

  subroutine keyed_gumbel_f64(key, x, location, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_gumbel_f64(batch, thread_count(threads), c_loc(location), strides(1), c_loc(scale), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_gumbel_f64(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "gumbel", stat, element(1))
  end subroutine

  subroutine keyed_gumbel_f32(key, x, location, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_gumbel_f32(batch, thread_count(threads), c_loc(location), strides(1), c_loc(scale), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_gumbel_f32(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "gumbel", stat, element(1))
  end subroutine

  subroutine keyed_laplace_f64(key, x, location, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_laplace_f64(batch, thread_count(threads), c_loc(location), strides(1), c_loc(scale), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_laplace_f64(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "laplace", stat, element(1))
  end subroutine

  subroutine keyed_laplace_f32(key, x, location, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_laplace_f32(batch, thread_count(threads), c_loc(location), strides(1), c_loc(scale), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_laplace_f32(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "laplace", stat, element(1))
  end subroutine

  subroutine keyed_logistic_f64(key, x, location, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_logistic_f64(batch, thread_count(threads), c_loc(location), strides(1), c_loc(scale), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_logistic_f64(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "logistic", stat, element(1))
  end subroutine

  subroutine keyed_logistic_f32(key, x, location, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_logistic_f32(batch, thread_count(threads), c_loc(location), strides(1), c_loc(scale), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_logistic_f32(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "logistic", stat, element(1))
  end subroutine

  subroutine keyed_pareto_f64(key, x, shape, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..), scale(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(shape, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_pareto_f64(batch, thread_count(threads), c_loc(shape), strides(1), c_loc(scale), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_pareto_f64(batch, c_loc(shape), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "pareto", stat, element(1))
  end subroutine

  subroutine keyed_pareto_f32(key, x, shape, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..), scale(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(shape, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_pareto_f32(batch, thread_count(threads), c_loc(shape), strides(1), c_loc(scale), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_pareto_f32(batch, c_loc(shape), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "pareto", stat, element(1))
  end subroutine

  subroutine keyed_rayleigh_f64(key, x, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: scale(..)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_rayleigh_f64(batch, thread_count(threads), c_loc(scale), strides(1), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_rayleigh_f64(batch, c_loc(scale), strides(1), element))
    end if
    call finish(status, "rayleigh", stat, element(1))
  end subroutine

  subroutine keyed_rayleigh_f32(key, x, scale, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: scale(..)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_rayleigh_f32(batch, thread_count(threads), c_loc(scale), strides(1), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_rayleigh_f32(batch, c_loc(scale), strides(1), element))
    end if
    call finish(status, "rayleigh", stat, element(1))
  end subroutine

  subroutine keyed_triangular_f64(key, x, low, mode, high, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: low(..), mode(..), high(..)
    integer(c_size_t) :: strides(3), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(low, kind=c_size_t), size(mode, kind=c_size_t), size(high, &
        kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_triangular_f64(batch, thread_count(threads), c_loc(low), strides(1), c_loc(mode), &
          strides(2), c_loc(high), strides(3), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_triangular_f64(batch, c_loc(low), strides(1), c_loc(mode), &
          strides(2), c_loc(high), strides(3), element))
    end if
    call finish(status, "triangular", stat, element(1))
  end subroutine

  subroutine keyed_triangular_f32(key, x, low, mode, high, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: low(..), mode(..), high(..)
    integer(c_size_t) :: strides(3), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(low, kind=c_size_t), size(mode, kind=c_size_t), size(high, &
        kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_triangular_f32(batch, thread_count(threads), c_loc(low), strides(1), c_loc(mode), &
          strides(2), c_loc(high), strides(3), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_triangular_f32(batch, c_loc(low), strides(1), c_loc(mode), &
          strides(2), c_loc(high), strides(3), element))
    end if
    call finish(status, "triangular", stat, element(1))
  end subroutine

  subroutine keyed_von_mises_f64(key, x, mean, kappa, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), kappa(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(mean, kind=c_size_t), size(kappa, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_von_mises_f64(batch, thread_count(threads), c_loc(mean), strides(1), c_loc(kappa), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_von_mises_f64(batch, c_loc(mean), strides(1), c_loc(kappa), &
          strides(2), element))
    end if
    call finish(status, "von_mises", stat, element(1))
  end subroutine

  subroutine keyed_inverse_gaussian_f64(key, x, mean, shape, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), shape(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(mean, kind=c_size_t), size(shape, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_inverse_gaussian_f64(batch, thread_count(threads), c_loc(mean), strides(1), &
          c_loc(shape), strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_inverse_gaussian_f64(batch, c_loc(mean), strides(1), c_loc(shape), &
          strides(2), element))
    end if
    call finish(status, "inverse_gaussian", stat, element(1))
  end subroutine

  subroutine keyed_fisher_f_f64(key, x, numerator, denominator, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: numerator(..), denominator(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(numerator, kind=c_size_t), size(denominator, kind=c_size_t)], &
        strides)
    if (status == 0) then
      status = c_keyed_parallel_fisher_f_f64(batch, thread_count(threads), c_loc(numerator), strides(1), &
          c_loc(denominator), strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_fisher_f_f64(batch, c_loc(numerator), strides(1), &
          c_loc(denominator), strides(2), element))
    end if
    call finish(status, "fisher_f", stat, element(1))
  end subroutine

  subroutine keyed_noncentral_chi_squared_f64(key, x, freedom, noncentrality, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: freedom(..), noncentrality(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(freedom, kind=c_size_t), size(noncentrality, kind=c_size_t)], &
        strides)
    if (status == 0) then
      status = c_keyed_parallel_noncentral_chi_squared_f64(batch, thread_count(threads), c_loc(freedom), strides(1), &
          c_loc(noncentrality), strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_noncentral_chi_squared_f64(batch, c_loc(freedom), strides(1), &
          c_loc(noncentrality), strides(2), element))
    end if
    call finish(status, "noncentral_chi_squared", stat, element(1))
  end subroutine

  subroutine keyed_noncentral_f_f64(key, x, numerator, denominator, noncentrality, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: numerator(..), denominator(..), noncentrality(..)
    integer(c_size_t) :: strides(3), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(numerator, kind=c_size_t), size(denominator, kind=c_size_t), &
        size(noncentrality, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_noncentral_f_f64(batch, thread_count(threads), c_loc(numerator), strides(1), &
          c_loc(denominator), strides(2), c_loc(noncentrality), strides(3), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_noncentral_f_f64(batch, c_loc(numerator), strides(1), &
          c_loc(denominator), strides(2), c_loc(noncentrality), strides(3), element))
    end if
    call finish(status, "noncentral_f", stat, element(1))
  end subroutine

  subroutine keyed_power_f64(key, x, shape, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(shape, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_power_f64(batch, thread_count(threads), c_loc(shape), strides(1), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_power_f64(batch, c_loc(shape), strides(1), element))
    end if
    call finish(status, "power", stat, element(1))
  end subroutine

  subroutine keyed_power_f32(key, x, shape, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(shape, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_power_f32(batch, thread_count(threads), c_loc(shape), strides(1), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_power_f32(batch, c_loc(shape), strides(1), element))
    end if
    call finish(status, "power", stat, element(1))
  end subroutine

  subroutine keyed_below_i32(key, x, bound, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: bound(..)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(bound, kind=c_size_t)], strides)
    call check_counts_i32(c_loc(bound), size(bound, kind=c_size_t), status)
    if (status == 0) then
      status = c_keyed_parallel_below_u32(batch, thread_count(threads), c_loc(bound), strides(1), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_below_u32(batch, c_loc(bound), strides(1), element))
    end if
    call finish(status, "below", stat, element(1))
  end subroutine

  subroutine keyed_below_i64(key, x, bound, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: bound(..)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(bound, kind=c_size_t)], strides)
    call check_counts_i64(c_loc(bound), size(bound, kind=c_size_t), status)
    if (status == 0) then
      status = c_keyed_parallel_below_u64(batch, thread_count(threads), c_loc(bound), strides(1), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_below_u64(batch, c_loc(bound), strides(1), element))
    end if
    call finish(status, "below", stat, element(1))
  end subroutine

  subroutine keyed_between_i32(key, x, low, high, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: low(..), high(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(low, kind=c_size_t), size(high, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_between_i32(batch, thread_count(threads), c_loc(low), strides(1), c_loc(high), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_between_i32(batch, c_loc(low), strides(1), c_loc(high), strides(2), &
          element))
    end if
    call finish(status, "between", stat, element(1))
  end subroutine

  subroutine keyed_between_i64(key, x, low, high, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: low(..), high(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(low, kind=c_size_t), size(high, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_keyed_parallel_between_i64(batch, thread_count(threads), c_loc(low), strides(1), c_loc(high), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_between_i64(batch, c_loc(low), strides(1), c_loc(high), strides(2), &
          element))
    end if
    call finish(status, "between", stat, element(1))
  end subroutine

  subroutine keyed_bernoulli_logical(key, x, p, ids, threads, stat)
    include "key_declarations.inc"
    logical, intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    integer(c_int8_t), allocatable, target :: drawn(:)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(p, kind=c_size_t)], strides)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_bernoulli(batch, thread_count(threads), c_loc(p), strides(1), &
          c_loc(drawn))
      if (status == 0) call store_truths(drawn, x)
      if (status /= 0) call ignore(c_keyed_check_bernoulli(batch, c_loc(p), strides(1), element))
    end if
    call finish(status, "bernoulli", stat, element(1))
  end subroutine

  subroutine keyed_poisson_i64(key, x, mean, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(mean, kind=c_size_t)], strides)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_poisson_u64(batch, thread_count(threads), c_loc(mean), strides(1), &
          c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int64_t)
      if (status /= 0) call ignore(c_keyed_check_poisson_u64(batch, c_loc(mean), strides(1), element))
    end if
    call finish(status, "poisson", stat, element(1))
  end subroutine

  subroutine keyed_poisson_i32(key, x, mean, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(mean, kind=c_size_t)], strides)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_poisson_u64(batch, thread_count(threads), c_loc(mean), strides(1), &
          c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status /= 0) call ignore(c_keyed_check_poisson_u64(batch, c_loc(mean), strides(1), element))
    end if
    call finish(status, "poisson", stat, element(1))
  end subroutine

  subroutine keyed_binomial_i64(key, x, trials, p, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: trials(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(trials, kind=c_size_t), size(p, kind=c_size_t)], strides)
    call check_counts_i64(c_loc(trials), size(trials, kind=c_size_t), status)
    if (status == 0) then
      status = c_keyed_parallel_binomial_u64(batch, thread_count(threads), c_loc(trials), strides(1), c_loc(p), &
          strides(2), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_binomial_u64(batch, c_loc(trials), strides(1), c_loc(p), strides(2), &
          element))
    end if
    call finish(status, "binomial", stat, element(1))
  end subroutine

  subroutine keyed_binomial_i32(key, x, trials, p, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: trials(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int64_t), allocatable, target :: wide_trials(:)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(trials, kind=c_size_t), size(p, kind=c_size_t)], strides)
    call widen_counts(c_loc(trials), size(trials, kind=c_size_t), wide_trials, status)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_binomial_u64(batch, thread_count(threads), c_loc(wide_trials), &
          strides(1), c_loc(p), strides(2), c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status /= 0) call ignore(c_keyed_check_binomial_u64(batch, c_loc(wide_trials), strides(1), c_loc(p), &
          strides(2), element))
    end if
    call finish(status, "binomial", stat, element(1))
  end subroutine

  subroutine keyed_geometric_i64(key, x, p, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(p, kind=c_size_t)], strides)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_geometric_u64(batch, thread_count(threads), c_loc(p), strides(1), &
          c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int64_t)
      if (status /= 0) call ignore(c_keyed_check_geometric_u64(batch, c_loc(p), strides(1), element))
    end if
    call finish(status, "geometric", stat, element(1))
  end subroutine

  subroutine keyed_geometric_i32(key, x, p, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(p, kind=c_size_t)], strides)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_geometric_u64(batch, thread_count(threads), c_loc(p), strides(1), &
          c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status /= 0) call ignore(c_keyed_check_geometric_u64(batch, c_loc(p), strides(1), element))
    end if
    call finish(status, "geometric", stat, element(1))
  end subroutine

  subroutine keyed_negative_binomial_i64(key, x, r, p, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: r(..), p(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(r, kind=c_size_t), size(p, kind=c_size_t)], strides)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_negative_binomial_u64(batch, thread_count(threads), c_loc(r), &
          strides(1), c_loc(p), strides(2), c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int64_t)
      if (status /= 0) call ignore(c_keyed_check_negative_binomial_u64(batch, c_loc(r), strides(1), c_loc(p), &
          strides(2), element))
    end if
    call finish(status, "negative_binomial", stat, element(1))
  end subroutine

  subroutine keyed_negative_binomial_i32(key, x, r, p, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: r(..), p(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(r, kind=c_size_t), size(p, kind=c_size_t)], strides)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_negative_binomial_u64(batch, thread_count(threads), c_loc(r), &
          strides(1), c_loc(p), strides(2), c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status /= 0) call ignore(c_keyed_check_negative_binomial_u64(batch, c_loc(r), strides(1), c_loc(p), &
          strides(2), element))
    end if
    call finish(status, "negative_binomial", stat, element(1))
  end subroutine

  subroutine keyed_hypergeometric_i64(key, x, good, bad, draws, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: good(..), bad(..), draws(..)
    integer(c_size_t) :: strides(3), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(good, kind=c_size_t), size(bad, kind=c_size_t), size(draws, &
        kind=c_size_t)], strides)
    call check_counts_i64(c_loc(good), size(good, kind=c_size_t), status)
    call check_counts_i64(c_loc(bad), size(bad, kind=c_size_t), status)
    call check_counts_i64(c_loc(draws), size(draws, kind=c_size_t), status)
    if (status == 0) then
      status = c_keyed_parallel_hypergeometric_u64(batch, thread_count(threads), c_loc(good), strides(1), c_loc(bad), &
          strides(2), c_loc(draws), strides(3), c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_hypergeometric_u64(batch, c_loc(good), strides(1), c_loc(bad), &
          strides(2), c_loc(draws), strides(3), element))
    end if
    call finish(status, "hypergeometric", stat, element(1))
  end subroutine

  subroutine keyed_hypergeometric_i32(key, x, good, bad, draws, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: good(..), bad(..), draws(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int64_t), allocatable, target :: wide_good(:), wide_bad(:), wide_draws(:)
    integer(c_size_t) :: strides(3), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(good, kind=c_size_t), size(bad, kind=c_size_t), size(draws, &
        kind=c_size_t)], strides)
    call widen_counts(c_loc(good), size(good, kind=c_size_t), wide_good, status)
    call widen_counts(c_loc(bad), size(bad, kind=c_size_t), wide_bad, status)
    call widen_counts(c_loc(draws), size(draws, kind=c_size_t), wide_draws, status)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_hypergeometric_u64(batch, thread_count(threads), c_loc(wide_good), &
          strides(1), c_loc(wide_bad), strides(2), c_loc(wide_draws), strides(3), c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status /= 0) call ignore(c_keyed_check_hypergeometric_u64(batch, c_loc(wide_good), strides(1), &
          c_loc(wide_bad), strides(2), c_loc(wide_draws), strides(3), element))
    end if
    call finish(status, "hypergeometric", stat, element(1))
  end subroutine

  subroutine keyed_logseries_i64(key, x, p, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(p, kind=c_size_t)], strides)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_logseries_u64(batch, thread_count(threads), c_loc(p), strides(1), &
          c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int64_t)
      if (status /= 0) call ignore(c_keyed_check_logseries_u64(batch, c_loc(p), strides(1), element))
    end if
    call finish(status, "logseries", stat, element(1))
  end subroutine

  subroutine keyed_logseries_i32(key, x, p, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(1), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(p, kind=c_size_t)], strides)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_logseries_u64(batch, thread_count(threads), c_loc(p), strides(1), &
          c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status /= 0) call ignore(c_keyed_check_logseries_u64(batch, c_loc(p), strides(1), element))
    end if
    call finish(status, "logseries", stat, element(1))
  end subroutine

  subroutine keyed_zipf_i64(key, x, exponent, last, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: exponent(..)
    integer(c_int64_t), intent(in), contiguous, target :: last(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(exponent, kind=c_size_t), size(last, kind=c_size_t)], strides)
    call check_counts_i64(c_loc(last), size(last, kind=c_size_t), status)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_zipf_u64(batch, thread_count(threads), c_loc(exponent), strides(1), &
          c_loc(last), strides(2), c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int64_t)
      if (status /= 0) call ignore(c_keyed_check_zipf_u64(batch, c_loc(exponent), strides(1), c_loc(last), &
          strides(2), element))
    end if
    call finish(status, "zipf", stat, element(1))
  end subroutine

  subroutine keyed_zipf_i32(key, x, exponent, last, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: exponent(..)
    integer(c_int32_t), intent(in), contiguous, target :: last(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int64_t), allocatable, target :: wide_last(:)
    integer(c_size_t) :: strides(2), element(1)
    element = -1
    call describe(batch, status, key, ids, x, 0, [size(exponent, kind=c_size_t), size(last, kind=c_size_t)], strides)
    call widen_counts(c_loc(last), size(last, kind=c_size_t), wide_last, status)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_zipf_u64(batch, thread_count(threads), c_loc(exponent), strides(1), &
          c_loc(wide_last), strides(2), c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status /= 0) call ignore(c_keyed_check_zipf_u64(batch, c_loc(exponent), strides(1), c_loc(wide_last), &
          strides(2), element))
    end if
    call finish(status, "zipf", stat, element(1))
  end subroutine

  subroutine keyed_weighted_i64(key, x, table, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    type(lanerng_weights), intent(in) :: table
    integer(c_size_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    call describe(batch, status, key, ids, x, 0)
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_weighted(batch, thread_count(threads), table%entries, &
          size(table%entries, kind=c_size_t), c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn + 1, c_int64_t)
    end if
    call finish(status, "weighted", stat)
  end subroutine

  subroutine keyed_weighted_i32(key, x, table, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    type(lanerng_weights), intent(in) :: table
    integer(c_size_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    call describe(batch, status, key, ids, x, 0)
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0) then
      if (size(table%entries, kind=c_size_t) > huge(0_c_int32_t)) status = does_not_fit
    end if
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_weighted(batch, thread_count(threads), table%entries, &
          size(table%entries, kind=c_size_t), c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn + 1, c_int32_t)
    end if
    call finish(status, "weighted", stat)
  end subroutine

  subroutine keyed_piecewise_f64(key, x, table, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    type(lanerng_piecewise), intent(in) :: table
    call describe(batch, status, key, ids, x, 0)
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0) status = c_keyed_parallel_piecewise_f64(batch, thread_count(threads), table%entries, &
        size(table%entries, kind=c_size_t), c_loc(x))
    call finish(status, "piecewise", stat)
  end subroutine

  subroutine keyed_sphere_f64(key, x, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    integer(c_size_t) :: components
    components = components_in(x)
    call describe(batch, status, key, ids, x, 1)
    if (status == 0) status = c_keyed_parallel_sphere_f64(batch, thread_count(threads), components, c_loc(x))
    call finish(status, "sphere", stat)
  end subroutine

  subroutine keyed_sphere_f32(key, x, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    integer(c_size_t) :: components
    components = components_in(x)
    call describe(batch, status, key, ids, x, 1)
    if (status == 0) status = c_keyed_parallel_sphere_f32(batch, thread_count(threads), components, c_loc(x))
    call finish(status, "sphere", stat)
  end subroutine

  subroutine keyed_ball_f64(key, x, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    integer(c_size_t) :: components
    components = components_in(x)
    call describe(batch, status, key, ids, x, 1)
    if (status == 0) status = c_keyed_parallel_ball_f64(batch, thread_count(threads), components, c_loc(x))
    call finish(status, "ball", stat)
  end subroutine

  subroutine keyed_ball_f32(key, x, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    integer(c_size_t) :: components
    components = components_in(x)
    call describe(batch, status, key, ids, x, 1)
    if (status == 0) status = c_keyed_parallel_ball_f32(batch, thread_count(threads), components, c_loc(x))
    call finish(status, "ball", stat)
  end subroutine

  subroutine keyed_rotation_f64(key, x, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    integer(c_size_t) :: components
    components = components_in(x)
    call describe(batch, status, key, ids, x, 1)
    if (components /= 4) status = mismatched_lengths
    if (status == 0) status = c_keyed_parallel_rotation_f64(batch, thread_count(threads), c_loc(x))
    call finish(status, "rotation", stat)
  end subroutine

  subroutine keyed_rotation_f32(key, x, ids, threads, stat)
    include "key_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    integer(c_size_t) :: components
    components = components_in(x)
    call describe(batch, status, key, ids, x, 1)
    if (components /= 4) status = mismatched_lengths
    if (status == 0) status = c_keyed_parallel_rotation_f32(batch, thread_count(threads), c_loc(x))
    call finish(status, "rotation", stat)
  end subroutine

  subroutine keyed_multivariate_normal_f64(key, x, mean, factor, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..)
    real(c_double), intent(in) :: factor(:, :)
    integer(c_size_t) :: components, strides(1), element(1)
    components = components_in(x)
    element = -1
    call describe(batch, status, key, ids, x, 1, [vectors_in(mean)], strides)
    if (any([components_in(mean), shape(factor, c_size_t)] /= components)) status = mismatched_lengths
    if (status == 0) then
      status = c_keyed_parallel_multivariate_normal_f64(batch, thread_count(threads), c_loc(mean), &
          strides(1) * components_in(mean), [transpose(factor)], 0_c_size_t, components, c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_multivariate_normal_f64(batch, c_loc(mean), &
          strides(1) * components_in(mean), [transpose(factor)], 0_c_size_t, components, element))
    end if
    call finish(status, "multivariate_normal", stat, element(1))
  end subroutine

  subroutine keyed_dirichlet_f64(key, x, shapes, ids, threads, stat)
    include "key_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shapes(..)
    integer(c_size_t) :: components, strides(1), element(1)
    components = components_in(x)
    element = -1
    call describe(batch, status, key, ids, x, 1, [vectors_in(shapes)], strides)
    if (components_in(shapes) /= components) status = mismatched_lengths
    if (status == 0) then
      status = c_keyed_parallel_dirichlet_f64(batch, thread_count(threads), c_loc(shapes), &
          strides(1) * components_in(shapes), components, c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_dirichlet_f64(batch, c_loc(shapes), &
          strides(1) * components_in(shapes), components, element))
    end if
    call finish(status, "dirichlet", stat, element(1))
  end subroutine

  subroutine keyed_multinomial_i64(key, x, trials, probabilities, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: trials(..)
    real(c_double), intent(in), contiguous, target :: probabilities(..)
    integer(c_size_t) :: components, strides(2), element(1)
    components = components_in(x)
    element = -1
    call describe(batch, status, key, ids, x, 1, [size(trials, kind=c_size_t), vectors_in(probabilities)], strides)
    call check_counts_i64(c_loc(trials), size(trials, kind=c_size_t), status)
    if (components_in(probabilities) /= components) status = mismatched_lengths
    if (status == 0) then
      status = c_keyed_parallel_multinomial_u64(batch, thread_count(threads), c_loc(trials), strides(1), &
          c_loc(probabilities), strides(2) * components_in(probabilities), components, c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_multinomial_u64(batch, c_loc(trials), strides(1), &
          c_loc(probabilities), strides(2) * components_in(probabilities), components, element))
    end if
    call finish(status, "multinomial", stat, element(1))
  end subroutine

  subroutine keyed_multinomial_i32(key, x, trials, probabilities, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: trials(..)
    real(c_double), intent(in), contiguous, target :: probabilities(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int64_t), allocatable, target :: wide_trials(:)
    integer(c_size_t) :: components, strides(2), element(1)
    components = components_in(x)
    element = -1
    call describe(batch, status, key, ids, x, 1, [size(trials, kind=c_size_t), vectors_in(probabilities)], strides)
    call widen_counts(c_loc(trials), size(trials, kind=c_size_t), wide_trials, status)
    if (components_in(probabilities) /= components) status = mismatched_lengths
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_multinomial_u64(batch, thread_count(threads), c_loc(wide_trials), &
          strides(1), c_loc(probabilities), strides(2) * components_in(probabilities), components, c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status /= 0) call ignore(c_keyed_check_multinomial_u64(batch, c_loc(wide_trials), strides(1), &
          c_loc(probabilities), strides(2) * components_in(probabilities), components, element))
    end if
    call finish(status, "multinomial", stat, element(1))
  end subroutine

  subroutine keyed_multivariate_hypergeometric_i64(key, x, draws, colours, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: draws(..), colours(..)
    integer(c_size_t) :: components, strides(2), element(1)
    components = components_in(x)
    element = -1
    call describe(batch, status, key, ids, x, 1, [size(draws, kind=c_size_t), vectors_in(colours)], strides)
    call check_counts_i64(c_loc(draws), size(draws, kind=c_size_t), status)
    call check_counts_i64(c_loc(colours), size(colours, kind=c_size_t), status)
    if (components_in(colours) /= components) status = mismatched_lengths
    if (status == 0) then
      status = c_keyed_parallel_multivariate_hypergeometric_u64(batch, thread_count(threads), c_loc(draws), &
          strides(1), c_loc(colours), strides(2) * components_in(colours), components, c_loc(x))
      if (status /= 0) call ignore(c_keyed_check_multivariate_hypergeometric_u64(batch, c_loc(draws), strides(1), &
          c_loc(colours), strides(2) * components_in(colours), components, element))
    end if
    call finish(status, "multivariate_hypergeometric", stat, element(1))
  end subroutine

  subroutine keyed_multivariate_hypergeometric_i32(key, x, draws, colours, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: draws(..), colours(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int64_t), allocatable, target :: wide_draws(:), wide_colours(:)
    integer(c_size_t) :: components, strides(2), element(1)
    components = components_in(x)
    element = -1
    call describe(batch, status, key, ids, x, 1, [size(draws, kind=c_size_t), vectors_in(colours)], strides)
    call widen_counts(c_loc(draws), size(draws, kind=c_size_t), wide_draws, status)
    call widen_counts(c_loc(colours), size(colours, kind=c_size_t), wide_colours, status)
    if (components_in(colours) /= components) status = mismatched_lengths
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_multivariate_hypergeometric_u64(batch, thread_count(threads), &
          c_loc(wide_draws), strides(1), c_loc(wide_colours), strides(2) * components_in(colours), components, &
          c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status /= 0) call ignore(c_keyed_check_multivariate_hypergeometric_u64(batch, c_loc(wide_draws), &
          strides(1), c_loc(wide_colours), strides(2) * components_in(colours), components, element))
    end if
    call finish(status, "multivariate_hypergeometric", stat, element(1))
  end subroutine

  subroutine keyed_weighted_sample_i64(key, x, weights, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: weights(..)
    type(c_pick), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: components, strides(1), element(1)
    components = components_in(x)
    element = -1
    call describe(batch, status, key, ids, x, 1, [vectors_in(weights)], strides)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_weighted_sample(batch, thread_count(threads), c_loc(weights), &
          strides(1) * components_in(weights), components_in(weights), components, c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn%index + 1, c_int64_t)
      if (status /= 0) call ignore(c_keyed_check_weighted_sample(batch, c_loc(weights), &
          strides(1) * components_in(weights), components_in(weights), components, element))
    end if
    call finish(status, "weighted_sample", stat, element(1))
  end subroutine

  subroutine keyed_weighted_sample_i32(key, x, weights, ids, threads, stat)
    include "key_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: weights(..)
    type(c_pick), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: components, strides(1), element(1)
    components = components_in(x)
    element = -1
    call describe(batch, status, key, ids, x, 1, [vectors_in(weights)], strides)
    if (status == 0) then
      if (components_in(weights) > huge(0_c_int32_t)) status = does_not_fit
    end if
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_keyed_parallel_weighted_sample(batch, thread_count(threads), c_loc(weights), &
          strides(1) * components_in(weights), components_in(weights), components, c_loc(drawn))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn%index + 1, c_int32_t)
      if (status /= 0) call ignore(c_keyed_check_weighted_sample(batch, c_loc(weights), &
          strides(1) * components_in(weights), components_in(weights), components, element))
    end if
    call finish(status, "weighted_sample", stat, element(1))
  end subroutine
