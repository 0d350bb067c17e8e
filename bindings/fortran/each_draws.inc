  ! Generated from src/distributions/table.toml by `make generate`. Do not edit.

  subroutine each_uniform_f64(rng, x, low, high, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: low(..), high(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(low, kind=c_size_t), size(high, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_uniform_f64(handle(rng), c_loc(low), strides(1), c_loc(high), strides(2), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_uniform_f64(batch, c_loc(low), strides(1), c_loc(high), strides(2), &
          element))
    end if
    call finish(status, "each_uniform", stat, element(1))
  end subroutine

  subroutine each_uniform_f32(rng, x, low, high, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: low(..), high(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(low, kind=c_size_t), size(high, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_uniform_f32(handle(rng), c_loc(low), strides(1), c_loc(high), strides(2), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_uniform_f32(batch, c_loc(low), strides(1), c_loc(high), strides(2), &
          element))
    end if
    call finish(status, "each_uniform", stat, element(1))
  end subroutine

  subroutine each_normal_f64(rng, x, mean, sd, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), sd(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(mean, kind=c_size_t), size(sd, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_normal_f64(handle(rng), c_loc(mean), strides(1), c_loc(sd), strides(2), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_normal_f64(batch, c_loc(mean), strides(1), c_loc(sd), strides(2), &
          element))
    end if
    call finish(status, "each_normal", stat, element(1))
  end subroutine

  subroutine each_normal_f32(rng, x, mean, sd, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: mean(..), sd(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(mean, kind=c_size_t), size(sd, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_normal_f32(handle(rng), c_loc(mean), strides(1), c_loc(sd), strides(2), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_normal_f32(batch, c_loc(mean), strides(1), c_loc(sd), strides(2), &
          element))
    end if
    call finish(status, "each_normal", stat, element(1))
  end subroutine

  subroutine each_normal_inverse_f64(rng, x, mean, sd, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), sd(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(mean, kind=c_size_t), size(sd, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_normal_inverse_f64(handle(rng), c_loc(mean), strides(1), c_loc(sd), strides(2), c_loc(x), &
          batch%count)
      if (status /= 0) call ignore(c_keyed_check_normal_inverse_f64(batch, c_loc(mean), strides(1), c_loc(sd), &
          strides(2), element))
    end if
    call finish(status, "each_normal_inverse", stat, element(1))
  end subroutine

  subroutine each_normal_inverse_f32(rng, x, mean, sd, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: mean(..), sd(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(mean, kind=c_size_t), size(sd, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_normal_inverse_f32(handle(rng), c_loc(mean), strides(1), c_loc(sd), strides(2), c_loc(x), &
          batch%count)
      if (status /= 0) call ignore(c_keyed_check_normal_inverse_f32(batch, c_loc(mean), strides(1), c_loc(sd), &
          strides(2), element))
    end if
    call finish(status, "each_normal_inverse", stat, element(1))
  end subroutine

  subroutine each_lognormal_f64(rng, x, mean, sd, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), sd(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(mean, kind=c_size_t), size(sd, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_lognormal_f64(handle(rng), c_loc(mean), strides(1), c_loc(sd), strides(2), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_lognormal_f64(batch, c_loc(mean), strides(1), c_loc(sd), strides(2), &
          element))
    end if
    call finish(status, "each_lognormal", stat, element(1))
  end subroutine

  subroutine each_lognormal_f32(rng, x, mean, sd, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: mean(..), sd(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(mean, kind=c_size_t), size(sd, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_lognormal_f32(handle(rng), c_loc(mean), strides(1), c_loc(sd), strides(2), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_lognormal_f32(batch, c_loc(mean), strides(1), c_loc(sd), strides(2), &
          element))
    end if
    call finish(status, "each_lognormal", stat, element(1))
  end subroutine

  subroutine each_exponential_f64(rng, x, rate, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: rate(..)
    integer(c_size_t) :: strides(1)
    call describe_elements(batch, status, element, x, [size(rate, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_exponential_f64(handle(rng), c_loc(rate), strides(1), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_exponential_f64(batch, c_loc(rate), strides(1), element))
    end if
    call finish(status, "each_exponential", stat, element(1))
  end subroutine

  subroutine each_exponential_f32(rng, x, rate, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: rate(..)
    integer(c_size_t) :: strides(1)
    call describe_elements(batch, status, element, x, [size(rate, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_exponential_f32(handle(rng), c_loc(rate), strides(1), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_exponential_f32(batch, c_loc(rate), strides(1), element))
    end if
    call finish(status, "each_exponential", stat, element(1))
  end subroutine

  subroutine each_gamma_f64(rng, x, shape, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..), scale(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(shape, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_gamma_f64(handle(rng), c_loc(shape), strides(1), c_loc(scale), strides(2), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_gamma_f64(batch, c_loc(shape), strides(1), c_loc(scale), strides(2), &
          element))
    end if
    call finish(status, "each_gamma", stat, element(1))
  end subroutine

  subroutine each_gamma_f32(rng, x, shape, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..), scale(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(shape, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_gamma_f32(handle(rng), c_loc(shape), strides(1), c_loc(scale), strides(2), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_gamma_f32(batch, c_loc(shape), strides(1), c_loc(scale), strides(2), &
          element))
    end if
    call finish(status, "each_gamma", stat, element(1))
  end subroutine

  subroutine each_chi_squared_f64(rng, x, freedom, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: freedom(..)
    integer(c_size_t) :: strides(1)
    call describe_elements(batch, status, element, x, [size(freedom, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_chi_squared_f64(handle(rng), c_loc(freedom), strides(1), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_chi_squared_f64(batch, c_loc(freedom), strides(1), element))
    end if
    call finish(status, "each_chi_squared", stat, element(1))
  end subroutine

  subroutine each_chi_squared_f32(rng, x, freedom, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: freedom(..)
    integer(c_size_t) :: strides(1)
    call describe_elements(batch, status, element, x, [size(freedom, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_chi_squared_f32(handle(rng), c_loc(freedom), strides(1), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_chi_squared_f32(batch, c_loc(freedom), strides(1), element))
    end if
    call finish(status, "each_chi_squared", stat, element(1))
  end subroutine

  subroutine each_weibull_f64(rng, x, shape, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..), scale(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(shape, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_weibull_f64(handle(rng), c_loc(shape), strides(1), c_loc(scale), strides(2), c_loc(x), &
          batch%count)
      if (status /= 0) call ignore(c_keyed_check_weibull_f64(batch, c_loc(shape), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "each_weibull", stat, element(1))
  end subroutine

  subroutine each_weibull_f32(rng, x, shape, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..), scale(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(shape, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_weibull_f32(handle(rng), c_loc(shape), strides(1), c_loc(scale), strides(2), c_loc(x), &
          batch%count)
      if (status /= 0) call ignore(c_keyed_check_weibull_f32(batch, c_loc(shape), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "each_weibull", stat, element(1))
  end subroutine

  subroutine each_beta_f64(rng, x, a, b, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: a(..), b(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(a, kind=c_size_t), size(b, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_beta_f64(handle(rng), c_loc(a), strides(1), c_loc(b), strides(2), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_beta_f64(batch, c_loc(a), strides(1), c_loc(b), strides(2), element))
    end if
    call finish(status, "each_beta", stat, element(1))
  end subroutine

  subroutine each_student_t_f64(rng, x, freedom, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: freedom(..)
    integer(c_size_t) :: strides(1)
    call describe_elements(batch, status, element, x, [size(freedom, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_student_t_f64(handle(rng), c_loc(freedom), strides(1), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_student_t_f64(batch, c_loc(freedom), strides(1), element))
    end if
    call finish(status, "each_student_t", stat, element(1))
  end subroutine

  subroutine each_truncated_normal_f64(rng, x, mean, sd, low, high, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), sd(..), low(..), high(..)
    integer(c_size_t) :: strides(4)
    call describe_elements(batch, status, element, x, [size(mean, kind=c_size_t), size(sd, kind=c_size_t), size(low, &
        kind=c_size_t), size(high, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_truncated_normal_f64(handle(rng), c_loc(mean), strides(1), c_loc(sd), strides(2), c_loc(low), &
          strides(3), c_loc(high), strides(4), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_truncated_normal_f64(batch, c_loc(mean), strides(1), c_loc(sd), &
          strides(2), c_loc(low), strides(3), c_loc(high), strides(4), element))
    end if
    call finish(status, "each_truncated_normal", stat, element(1))
  end subroutine

  subroutine each_cauchy_f64(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], &
        strides)
    if (status == 0) then
      status = c_each_cauchy_f64(handle(rng), c_loc(location), strides(1), c_loc(scale), strides(2), c_loc(x), &
          batch%count)
      if (status /= 0) call ignore(c_keyed_check_cauchy_f64(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "each_cauchy", stat, element(1))
  end subroutine

  subroutine each_cauchy_f32(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], &
        strides)
    if (status == 0) then
      status = c_each_cauchy_f32(handle(rng), c_loc(location), strides(1), c_loc(scale), strides(2), c_loc(x), &
          batch%count)
      if (status /= 0) call ignore(c_keyed_check_cauchy_f32(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "each_cauchy", stat, element(1))
  end subroutine

  subroutine each_gumbel_f64(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], &
        strides)
    if (status == 0) then
      status = c_each_gumbel_f64(handle(rng), c_loc(location), strides(1), c_loc(scale), strides(2), c_loc(x), &
          batch%count)
      if (status /= 0) call ignore(c_keyed_check_gumbel_f64(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "each_gumbel", stat, element(1))
  end subroutine

  subroutine each_gumbel_f32(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], &
        strides)
    if (status == 0) then
      status = c_each_gumbel_f32(handle(rng), c_loc(location), strides(1), c_loc(scale), strides(2), c_loc(x), &
          batch%count)
      if (status /= 0) call ignore(c_keyed_check_gumbel_f32(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "each_gumbel", stat, element(1))
  end subroutine

  subroutine each_laplace_f64(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], &
        strides)
    if (status == 0) then
      status = c_each_laplace_f64(handle(rng), c_loc(location), strides(1), c_loc(scale), strides(2), c_loc(x), &
          batch%count)
      if (status /= 0) call ignore(c_keyed_check_laplace_f64(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "each_laplace", stat, element(1))
  end subroutine

  subroutine each_laplace_f32(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], &
        strides)
    if (status == 0) then
      status = c_each_laplace_f32(handle(rng), c_loc(location), strides(1), c_loc(scale), strides(2), c_loc(x), &
          batch%count)
      if (status /= 0) call ignore(c_keyed_check_laplace_f32(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "each_laplace", stat, element(1))
  end subroutine

  subroutine each_logistic_f64(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], &
        strides)
    if (status == 0) then
      status = c_each_logistic_f64(handle(rng), c_loc(location), strides(1), c_loc(scale), strides(2), c_loc(x), &
          batch%count)
      if (status /= 0) call ignore(c_keyed_check_logistic_f64(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "each_logistic", stat, element(1))
  end subroutine

  subroutine each_logistic_f32(rng, x, location, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: location(..), scale(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(location, kind=c_size_t), size(scale, kind=c_size_t)], &
        strides)
    if (status == 0) then
      status = c_each_logistic_f32(handle(rng), c_loc(location), strides(1), c_loc(scale), strides(2), c_loc(x), &
          batch%count)
      if (status /= 0) call ignore(c_keyed_check_logistic_f32(batch, c_loc(location), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "each_logistic", stat, element(1))
  end subroutine

  subroutine each_pareto_f64(rng, x, shape, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..), scale(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(shape, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_pareto_f64(handle(rng), c_loc(shape), strides(1), c_loc(scale), strides(2), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_pareto_f64(batch, c_loc(shape), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "each_pareto", stat, element(1))
  end subroutine

  subroutine each_pareto_f32(rng, x, shape, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..), scale(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(shape, kind=c_size_t), size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_pareto_f32(handle(rng), c_loc(shape), strides(1), c_loc(scale), strides(2), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_pareto_f32(batch, c_loc(shape), strides(1), c_loc(scale), &
          strides(2), element))
    end if
    call finish(status, "each_pareto", stat, element(1))
  end subroutine

  subroutine each_rayleigh_f64(rng, x, scale, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: scale(..)
    integer(c_size_t) :: strides(1)
    call describe_elements(batch, status, element, x, [size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_rayleigh_f64(handle(rng), c_loc(scale), strides(1), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_rayleigh_f64(batch, c_loc(scale), strides(1), element))
    end if
    call finish(status, "each_rayleigh", stat, element(1))
  end subroutine

  subroutine each_rayleigh_f32(rng, x, scale, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: scale(..)
    integer(c_size_t) :: strides(1)
    call describe_elements(batch, status, element, x, [size(scale, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_rayleigh_f32(handle(rng), c_loc(scale), strides(1), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_rayleigh_f32(batch, c_loc(scale), strides(1), element))
    end if
    call finish(status, "each_rayleigh", stat, element(1))
  end subroutine

  subroutine each_triangular_f64(rng, x, low, mode, high, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: low(..), mode(..), high(..)
    integer(c_size_t) :: strides(3)
    call describe_elements(batch, status, element, x, [size(low, kind=c_size_t), size(mode, kind=c_size_t), &
        size(high, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_triangular_f64(handle(rng), c_loc(low), strides(1), c_loc(mode), strides(2), c_loc(high), &
          strides(3), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_triangular_f64(batch, c_loc(low), strides(1), c_loc(mode), &
          strides(2), c_loc(high), strides(3), element))
    end if
    call finish(status, "each_triangular", stat, element(1))
  end subroutine

  subroutine each_triangular_f32(rng, x, low, mode, high, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: low(..), mode(..), high(..)
    integer(c_size_t) :: strides(3)
    call describe_elements(batch, status, element, x, [size(low, kind=c_size_t), size(mode, kind=c_size_t), &
        size(high, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_triangular_f32(handle(rng), c_loc(low), strides(1), c_loc(mode), strides(2), c_loc(high), &
          strides(3), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_triangular_f32(batch, c_loc(low), strides(1), c_loc(mode), &
          strides(2), c_loc(high), strides(3), element))
    end if
    call finish(status, "each_triangular", stat, element(1))
  end subroutine

  subroutine each_von_mises_f64(rng, x, mean, kappa, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), kappa(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(mean, kind=c_size_t), size(kappa, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_von_mises_f64(handle(rng), c_loc(mean), strides(1), c_loc(kappa), strides(2), c_loc(x), &
          batch%count)
      if (status /= 0) call ignore(c_keyed_check_von_mises_f64(batch, c_loc(mean), strides(1), c_loc(kappa), &
          strides(2), element))
    end if
    call finish(status, "each_von_mises", stat, element(1))
  end subroutine

  subroutine each_inverse_gaussian_f64(rng, x, mean, shape, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..), shape(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(mean, kind=c_size_t), size(shape, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_inverse_gaussian_f64(handle(rng), c_loc(mean), strides(1), c_loc(shape), strides(2), c_loc(x), &
          batch%count)
      if (status /= 0) call ignore(c_keyed_check_inverse_gaussian_f64(batch, c_loc(mean), strides(1), c_loc(shape), &
          strides(2), element))
    end if
    call finish(status, "each_inverse_gaussian", stat, element(1))
  end subroutine

  subroutine each_fisher_f_f64(rng, x, numerator, denominator, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: numerator(..), denominator(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(numerator, kind=c_size_t), size(denominator, &
        kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_fisher_f_f64(handle(rng), c_loc(numerator), strides(1), c_loc(denominator), strides(2), &
          c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_fisher_f_f64(batch, c_loc(numerator), strides(1), &
          c_loc(denominator), strides(2), element))
    end if
    call finish(status, "each_fisher_f", stat, element(1))
  end subroutine

  subroutine each_noncentral_chi_squared_f64(rng, x, freedom, noncentrality, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: freedom(..), noncentrality(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(freedom, kind=c_size_t), size(noncentrality, &
        kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_noncentral_chi_squared_f64(handle(rng), c_loc(freedom), strides(1), c_loc(noncentrality), &
          strides(2), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_noncentral_chi_squared_f64(batch, c_loc(freedom), strides(1), &
          c_loc(noncentrality), strides(2), element))
    end if
    call finish(status, "each_noncentral_chi_squared", stat, element(1))
  end subroutine

  subroutine each_noncentral_f_f64(rng, x, numerator, denominator, noncentrality, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: numerator(..), denominator(..), noncentrality(..)
    integer(c_size_t) :: strides(3)
    call describe_elements(batch, status, element, x, [size(numerator, kind=c_size_t), size(denominator, &
        kind=c_size_t), size(noncentrality, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_noncentral_f_f64(handle(rng), c_loc(numerator), strides(1), c_loc(denominator), strides(2), &
          c_loc(noncentrality), strides(3), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_noncentral_f_f64(batch, c_loc(numerator), strides(1), &
          c_loc(denominator), strides(2), c_loc(noncentrality), strides(3), element))
    end if
    call finish(status, "each_noncentral_f", stat, element(1))
  end subroutine

  subroutine each_power_f64(rng, x, shape, stat)
    include "each_declarations.inc"
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: shape(..)
    integer(c_size_t) :: strides(1)
    call describe_elements(batch, status, element, x, [size(shape, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_power_f64(handle(rng), c_loc(shape), strides(1), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_power_f64(batch, c_loc(shape), strides(1), element))
    end if
    call finish(status, "each_power", stat, element(1))
  end subroutine

  subroutine each_power_f32(rng, x, shape, stat)
    include "each_declarations.inc"
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: shape(..)
    integer(c_size_t) :: strides(1)
    call describe_elements(batch, status, element, x, [size(shape, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_power_f32(handle(rng), c_loc(shape), strides(1), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_power_f32(batch, c_loc(shape), strides(1), element))
    end if
    call finish(status, "each_power", stat, element(1))
  end subroutine

  subroutine each_below_i32(rng, x, bound, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: bound(..)
    integer(c_size_t) :: strides(1)
    call describe_elements(batch, status, element, x, [size(bound, kind=c_size_t)], strides)
    call check_counts_i32(c_loc(bound), size(bound, kind=c_size_t), status)
    if (status == 0) then
      status = c_each_below_u32(handle(rng), c_loc(bound), strides(1), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_below_u32(batch, c_loc(bound), strides(1), element))
    end if
    call finish(status, "each_below", stat, element(1))
  end subroutine

  subroutine each_below_i64(rng, x, bound, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: bound(..)
    integer(c_size_t) :: strides(1)
    call describe_elements(batch, status, element, x, [size(bound, kind=c_size_t)], strides)
    call check_counts_i64(c_loc(bound), size(bound, kind=c_size_t), status)
    if (status == 0) then
      status = c_each_below_u64(handle(rng), c_loc(bound), strides(1), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_below_u64(batch, c_loc(bound), strides(1), element))
    end if
    call finish(status, "each_below", stat, element(1))
  end subroutine

  subroutine each_between_i32(rng, x, low, high, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: low(..), high(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(low, kind=c_size_t), size(high, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_between_i32(handle(rng), c_loc(low), strides(1), c_loc(high), strides(2), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_between_i32(batch, c_loc(low), strides(1), c_loc(high), strides(2), &
          element))
    end if
    call finish(status, "each_between", stat, element(1))
  end subroutine

  subroutine each_between_i64(rng, x, low, high, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: low(..), high(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(low, kind=c_size_t), size(high, kind=c_size_t)], strides)
    if (status == 0) then
      status = c_each_between_i64(handle(rng), c_loc(low), strides(1), c_loc(high), strides(2), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_between_i64(batch, c_loc(low), strides(1), c_loc(high), strides(2), &
          element))
    end if
    call finish(status, "each_between", stat, element(1))
  end subroutine

  subroutine each_bernoulli_logical(rng, x, p, stat)
    include "each_declarations.inc"
    logical, intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    integer(c_int8_t), allocatable, target :: drawn(:)
    integer(c_size_t) :: strides(1)
    call describe_elements(batch, status, element, x, [size(p, kind=c_size_t)], strides)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_each_bernoulli(handle(rng), c_loc(p), strides(1), c_loc(drawn), batch%count)
      if (status == 0) call store_truths(drawn, x)
      if (status /= 0) call ignore(c_keyed_check_bernoulli(batch, c_loc(p), strides(1), element))
    end if
    call finish(status, "each_bernoulli", stat, element(1))
  end subroutine

  subroutine each_poisson_i64(rng, x, mean, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(1)
    type(lanerng_generator) :: before
    call describe_elements(batch, status, element, x, [size(mean, kind=c_size_t)], strides)
    if (status == 0) then
      call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_each_poisson_u64(handle(rng), c_loc(mean), strides(1), c_loc(drawn), batch%count)
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int64_t)
      if (status == does_not_fit) call undo(rng, before)
      if (status /= 0) call ignore(c_keyed_check_poisson_u64(batch, c_loc(mean), strides(1), element))
    end if
    call finish(status, "each_poisson", stat, element(1))
  end subroutine

  subroutine each_poisson_i32(rng, x, mean, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: mean(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(1)
    type(lanerng_generator) :: before
    call describe_elements(batch, status, element, x, [size(mean, kind=c_size_t)], strides)
    if (status == 0) then
      call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_each_poisson_u64(handle(rng), c_loc(mean), strides(1), c_loc(drawn), batch%count)
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status == does_not_fit) call undo(rng, before)
      if (status /= 0) call ignore(c_keyed_check_poisson_u64(batch, c_loc(mean), strides(1), element))
    end if
    call finish(status, "each_poisson", stat, element(1))
  end subroutine

  subroutine each_binomial_i64(rng, x, trials, p, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: trials(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(trials, kind=c_size_t), size(p, kind=c_size_t)], strides)
    call check_counts_i64(c_loc(trials), size(trials, kind=c_size_t), status)
    if (status == 0) then
      status = c_each_binomial_u64(handle(rng), c_loc(trials), strides(1), c_loc(p), strides(2), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_binomial_u64(batch, c_loc(trials), strides(1), c_loc(p), strides(2), &
          element))
    end if
    call finish(status, "each_binomial", stat, element(1))
  end subroutine

  subroutine each_binomial_i32(rng, x, trials, p, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: trials(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int64_t), allocatable, target :: wide_trials(:)
    integer(c_size_t) :: strides(2)
    call describe_elements(batch, status, element, x, [size(trials, kind=c_size_t), size(p, kind=c_size_t)], strides)
    call widen_counts(c_loc(trials), size(trials, kind=c_size_t), wide_trials, status)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_each_binomial_u64(handle(rng), c_loc(wide_trials), strides(1), c_loc(p), &
          strides(2), c_loc(drawn), batch%count)
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status /= 0) call ignore(c_keyed_check_binomial_u64(batch, c_loc(wide_trials), strides(1), c_loc(p), &
          strides(2), element))
    end if
    call finish(status, "each_binomial", stat, element(1))
  end subroutine

  subroutine each_geometric_i64(rng, x, p, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(1)
    type(lanerng_generator) :: before
    call describe_elements(batch, status, element, x, [size(p, kind=c_size_t)], strides)
    if (status == 0) then
      call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_each_geometric_u64(handle(rng), c_loc(p), strides(1), c_loc(drawn), batch%count)
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int64_t)
      if (status == does_not_fit) call undo(rng, before)
      if (status /= 0) call ignore(c_keyed_check_geometric_u64(batch, c_loc(p), strides(1), element))
    end if
    call finish(status, "each_geometric", stat, element(1))
  end subroutine

  subroutine each_geometric_i32(rng, x, p, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(1)
    type(lanerng_generator) :: before
    call describe_elements(batch, status, element, x, [size(p, kind=c_size_t)], strides)
    if (status == 0) then
      call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_each_geometric_u64(handle(rng), c_loc(p), strides(1), c_loc(drawn), batch%count)
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status == does_not_fit) call undo(rng, before)
      if (status /= 0) call ignore(c_keyed_check_geometric_u64(batch, c_loc(p), strides(1), element))
    end if
    call finish(status, "each_geometric", stat, element(1))
  end subroutine

  subroutine each_negative_binomial_i64(rng, x, r, p, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: r(..), p(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(2)
    type(lanerng_generator) :: before
    call describe_elements(batch, status, element, x, [size(r, kind=c_size_t), size(p, kind=c_size_t)], strides)
    if (status == 0) then
      call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_each_negative_binomial_u64(handle(rng), c_loc(r), strides(1), c_loc(p), strides(2), &
          c_loc(drawn), batch%count)
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int64_t)
      if (status == does_not_fit) call undo(rng, before)
      if (status /= 0) call ignore(c_keyed_check_negative_binomial_u64(batch, c_loc(r), strides(1), c_loc(p), &
          strides(2), element))
    end if
    call finish(status, "each_negative_binomial", stat, element(1))
  end subroutine

  subroutine each_negative_binomial_i32(rng, x, r, p, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: r(..), p(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(2)
    type(lanerng_generator) :: before
    call describe_elements(batch, status, element, x, [size(r, kind=c_size_t), size(p, kind=c_size_t)], strides)
    if (status == 0) then
      call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_each_negative_binomial_u64(handle(rng), c_loc(r), strides(1), c_loc(p), strides(2), &
          c_loc(drawn), batch%count)
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status == does_not_fit) call undo(rng, before)
      if (status /= 0) call ignore(c_keyed_check_negative_binomial_u64(batch, c_loc(r), strides(1), c_loc(p), &
          strides(2), element))
    end if
    call finish(status, "each_negative_binomial", stat, element(1))
  end subroutine

  subroutine each_hypergeometric_i64(rng, x, good, bad, draws, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in), contiguous, target :: good(..), bad(..), draws(..)
    integer(c_size_t) :: strides(3)
    call describe_elements(batch, status, element, x, [size(good, kind=c_size_t), size(bad, kind=c_size_t), &
        size(draws, kind=c_size_t)], strides)
    call check_counts_i64(c_loc(good), size(good, kind=c_size_t), status)
    call check_counts_i64(c_loc(bad), size(bad, kind=c_size_t), status)
    call check_counts_i64(c_loc(draws), size(draws, kind=c_size_t), status)
    if (status == 0) then
      status = c_each_hypergeometric_u64(handle(rng), c_loc(good), strides(1), c_loc(bad), strides(2), c_loc(draws), &
          strides(3), c_loc(x), batch%count)
      if (status /= 0) call ignore(c_keyed_check_hypergeometric_u64(batch, c_loc(good), strides(1), c_loc(bad), &
          strides(2), c_loc(draws), strides(3), element))
    end if
    call finish(status, "each_hypergeometric", stat, element(1))
  end subroutine

  subroutine each_hypergeometric_i32(rng, x, good, bad, draws, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in), contiguous, target :: good(..), bad(..), draws(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int64_t), allocatable, target :: wide_good(:), wide_bad(:), wide_draws(:)
    integer(c_size_t) :: strides(3)
    call describe_elements(batch, status, element, x, [size(good, kind=c_size_t), size(bad, kind=c_size_t), &
        size(draws, kind=c_size_t)], strides)
    call widen_counts(c_loc(good), size(good, kind=c_size_t), wide_good, status)
    call widen_counts(c_loc(bad), size(bad, kind=c_size_t), wide_bad, status)
    call widen_counts(c_loc(draws), size(draws, kind=c_size_t), wide_draws, status)
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_each_hypergeometric_u64(handle(rng), c_loc(wide_good), strides(1), c_loc(wide_bad), &
          strides(2), c_loc(wide_draws), strides(3), c_loc(drawn), batch%count)
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status /= 0) call ignore(c_keyed_check_hypergeometric_u64(batch, c_loc(wide_good), strides(1), &
          c_loc(wide_bad), strides(2), c_loc(wide_draws), strides(3), element))
    end if
    call finish(status, "each_hypergeometric", stat, element(1))
  end subroutine

  subroutine each_logseries_i64(rng, x, p, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(1)
    type(lanerng_generator) :: before
    call describe_elements(batch, status, element, x, [size(p, kind=c_size_t)], strides)
    if (status == 0) then
      call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_each_logseries_u64(handle(rng), c_loc(p), strides(1), c_loc(drawn), batch%count)
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int64_t)
      if (status == does_not_fit) call undo(rng, before)
      if (status /= 0) call ignore(c_keyed_check_logseries_u64(batch, c_loc(p), strides(1), element))
    end if
    call finish(status, "each_logseries", stat, element(1))
  end subroutine

  subroutine each_logseries_i32(rng, x, p, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: p(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(1)
    type(lanerng_generator) :: before
    call describe_elements(batch, status, element, x, [size(p, kind=c_size_t)], strides)
    if (status == 0) then
      call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_each_logseries_u64(handle(rng), c_loc(p), strides(1), c_loc(drawn), batch%count)
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status == does_not_fit) call undo(rng, before)
      if (status /= 0) call ignore(c_keyed_check_logseries_u64(batch, c_loc(p), strides(1), element))
    end if
    call finish(status, "each_logseries", stat, element(1))
  end subroutine

  subroutine each_zipf_i64(rng, x, exponent, last, stat)
    include "each_declarations.inc"
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: exponent(..)
    integer(c_int64_t), intent(in), contiguous, target :: last(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: strides(2)
    type(lanerng_generator) :: before
    call describe_elements(batch, status, element, x, [size(exponent, kind=c_size_t), size(last, kind=c_size_t)], &
        strides)
    call check_counts_i64(c_loc(last), size(last, kind=c_size_t), status)
    if (status == 0) then
      call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_each_zipf_u64(handle(rng), c_loc(exponent), strides(1), c_loc(last), strides(2), &
          c_loc(drawn), batch%count)
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int64_t)
      if (status == does_not_fit) call undo(rng, before)
      if (status /= 0) call ignore(c_keyed_check_zipf_u64(batch, c_loc(exponent), strides(1), c_loc(last), &
          strides(2), element))
    end if
    call finish(status, "each_zipf", stat, element(1))
  end subroutine

  subroutine each_zipf_i32(rng, x, exponent, last, stat)
    include "each_declarations.inc"
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: exponent(..)
    integer(c_int32_t), intent(in), contiguous, target :: last(..)
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int64_t), allocatable, target :: wide_last(:)
    integer(c_size_t) :: strides(2)
    type(lanerng_generator) :: before
    call describe_elements(batch, status, element, x, [size(exponent, kind=c_size_t), size(last, kind=c_size_t)], &
        strides)
    call widen_counts(c_loc(last), size(last, kind=c_size_t), wide_last, status)
    if (status == 0) then
      call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_each_zipf_u64(handle(rng), c_loc(exponent), strides(1), c_loc(wide_last), &
          strides(2), c_loc(drawn), batch%count)
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int32_t)
      if (status == does_not_fit) call undo(rng, before)
      if (status /= 0) call ignore(c_keyed_check_zipf_u64(batch, c_loc(exponent), strides(1), c_loc(wide_last), &
          strides(2), element))
    end if
    call finish(status, "each_zipf", stat, element(1))
  end subroutine
