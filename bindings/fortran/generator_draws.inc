  ! Generated from src/distributions/table.toml by `make generate`. Do not edit.

  subroutine random_f64(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = status_of_generator(rng)
    if (status == 0 .and. rank(x) == 0) then
      single = c_f64(handle(rng))
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_f64(handle(rng), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "random", stat)
  end subroutine

  subroutine random_f32(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = status_of_generator(rng)
    if (status == 0 .and. rank(x) == 0) then
      single = c_f32(handle(rng))
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_f32(handle(rng), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "random", stat)
  end subroutine

  subroutine bits_i64(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    integer(c_int64_t), pointer :: scalar
    integer(c_int64_t) :: single
    integer(c_int) :: status
    status = status_of_generator(rng)
    if (status == 0 .and. rank(x) == 0) then
      single = c_u64(handle(rng))
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_u64(handle(rng), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "bits", stat)
  end subroutine

  subroutine bits_i32(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    integer(c_int32_t), pointer :: scalar
    integer(c_int32_t) :: single
    integer(c_int) :: status
    status = status_of_generator(rng)
    if (status == 0 .and. rank(x) == 0) then
      single = c_u32(handle(rng))
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_u32(handle(rng), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "bits", stat)
  end subroutine

  subroutine uniform_f64(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), optional :: low, high
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_uniform_f64(handle(rng), given(low, 0.0_c_double), given(high, 1.0_c_double))
      if (is_nan(single)) status = c_fill_uniform_f64(handle(rng), given(low, 0.0_c_double), given(high, &
          1.0_c_double), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_uniform_f64(handle(rng), given(low, 0.0_c_double), given(high, 1.0_c_double), c_loc(x), size(x, &
          kind=c_size_t))
    end if
    call finish(status, "uniform", stat)
  end subroutine

  subroutine uniform_f32(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), optional :: low, high
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_uniform_f32(handle(rng), given(low, 0.0_c_float), given(high, 1.0_c_float))
      if (is_nan(single)) status = c_fill_uniform_f32(handle(rng), given(low, 0.0_c_float), given(high, 1.0_c_float), &
          c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_uniform_f32(handle(rng), given(low, 0.0_c_float), given(high, 1.0_c_float), c_loc(x), size(x, &
          kind=c_size_t))
    end if
    call finish(status, "uniform", stat)
  end subroutine

  subroutine open_unit_f64(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_open_unit_f64(handle(rng))
      if (is_nan(single)) status = c_fill_open_unit_f64(handle(rng), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_open_unit_f64(handle(rng), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "open_unit", stat)
  end subroutine

  subroutine open_unit_f32(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_open_unit_f32(handle(rng))
      if (is_nan(single)) status = c_fill_open_unit_f32(handle(rng), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_open_unit_f32(handle(rng), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "open_unit", stat)
  end subroutine

  subroutine normal_f64(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), optional :: mean, sd
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_normal_f64(handle(rng), given(mean, 0.0_c_double), given(sd, 1.0_c_double))
      if (is_nan(single)) status = c_fill_normal_f64(handle(rng), given(mean, 0.0_c_double), given(sd, 1.0_c_double), &
          c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_normal_f64(handle(rng), given(mean, 0.0_c_double), given(sd, 1.0_c_double), c_loc(x), size(x, &
          kind=c_size_t))
    end if
    call finish(status, "normal", stat)
  end subroutine

  subroutine normal_f32(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), optional :: mean, sd
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_normal_f32(handle(rng), given(mean, 0.0_c_float), given(sd, 1.0_c_float))
      if (is_nan(single)) status = c_fill_normal_f32(handle(rng), given(mean, 0.0_c_float), given(sd, 1.0_c_float), &
          c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_normal_f32(handle(rng), given(mean, 0.0_c_float), given(sd, 1.0_c_float), c_loc(x), size(x, &
          kind=c_size_t))
    end if
    call finish(status, "normal", stat)
  end subroutine

  subroutine normal_inverse_f64(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), optional :: mean, sd
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_normal_inverse_f64(handle(rng), given(mean, 0.0_c_double), given(sd, 1.0_c_double))
      if (is_nan(single)) status = c_fill_normal_inverse_f64(handle(rng), given(mean, 0.0_c_double), given(sd, &
          1.0_c_double), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_normal_inverse_f64(handle(rng), given(mean, 0.0_c_double), given(sd, 1.0_c_double), c_loc(x), &
          size(x, kind=c_size_t))
    end if
    call finish(status, "normal_inverse", stat)
  end subroutine

  subroutine normal_inverse_f32(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), optional :: mean, sd
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_normal_inverse_f32(handle(rng), given(mean, 0.0_c_float), given(sd, 1.0_c_float))
      if (is_nan(single)) status = c_fill_normal_inverse_f32(handle(rng), given(mean, 0.0_c_float), given(sd, &
          1.0_c_float), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_normal_inverse_f32(handle(rng), given(mean, 0.0_c_float), given(sd, 1.0_c_float), c_loc(x), &
          size(x, kind=c_size_t))
    end if
    call finish(status, "normal_inverse", stat)
  end subroutine

  subroutine lognormal_f64(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), optional :: mean, sd
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_lognormal_f64(handle(rng), given(mean, 0.0_c_double), given(sd, 1.0_c_double))
      if (is_nan(single)) status = c_fill_lognormal_f64(handle(rng), given(mean, 0.0_c_double), given(sd, &
          1.0_c_double), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_lognormal_f64(handle(rng), given(mean, 0.0_c_double), given(sd, 1.0_c_double), c_loc(x), &
          size(x, kind=c_size_t))
    end if
    call finish(status, "lognormal", stat)
  end subroutine

  subroutine lognormal_f32(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), optional :: mean, sd
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_lognormal_f32(handle(rng), given(mean, 0.0_c_float), given(sd, 1.0_c_float))
      if (is_nan(single)) status = c_fill_lognormal_f32(handle(rng), given(mean, 0.0_c_float), given(sd, &
          1.0_c_float), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_lognormal_f32(handle(rng), given(mean, 0.0_c_float), given(sd, 1.0_c_float), c_loc(x), size(x, &
          kind=c_size_t))
    end if
    call finish(status, "lognormal", stat)
  end subroutine

  subroutine exponential_f64(rng, x, rate, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_exponential_f64(handle(rng), given(rate, 1.0_c_double))
      if (is_nan(single)) status = c_fill_exponential_f64(handle(rng), given(rate, 1.0_c_double), c_null_ptr, &
          0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_exponential_f64(handle(rng), given(rate, 1.0_c_double), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "exponential", stat)
  end subroutine

  subroutine exponential_f32(rng, x, rate, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_exponential_f32(handle(rng), given(rate, 1.0_c_float))
      if (is_nan(single)) status = c_fill_exponential_f32(handle(rng), given(rate, 1.0_c_float), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_exponential_f32(handle(rng), given(rate, 1.0_c_float), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "exponential", stat)
  end subroutine

  subroutine gamma_f64(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_gamma_f64(handle(rng), shape, given(scale, 1.0_c_double))
      if (is_nan(single)) status = c_fill_gamma_f64(handle(rng), shape, given(scale, 1.0_c_double), c_null_ptr, &
          0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_gamma_f64(handle(rng), shape, given(scale, 1.0_c_double), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "gamma", stat)
  end subroutine

  subroutine gamma_f32(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_gamma_f32(handle(rng), shape, given(scale, 1.0_c_float))
      if (is_nan(single)) status = c_fill_gamma_f32(handle(rng), shape, given(scale, 1.0_c_float), c_null_ptr, &
          0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_gamma_f32(handle(rng), shape, given(scale, 1.0_c_float), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "gamma", stat)
  end subroutine

  subroutine chi_squared_f64(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_chi_squared_f64(handle(rng), freedom)
      if (is_nan(single)) status = c_fill_chi_squared_f64(handle(rng), freedom, c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_chi_squared_f64(handle(rng), freedom, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "chi_squared", stat)
  end subroutine

  subroutine chi_squared_f32(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_chi_squared_f32(handle(rng), freedom)
      if (is_nan(single)) status = c_fill_chi_squared_f32(handle(rng), freedom, c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_chi_squared_f32(handle(rng), freedom, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "chi_squared", stat)
  end subroutine

  subroutine weibull_f64(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_weibull_f64(handle(rng), shape, given(scale, 1.0_c_double))
      if (is_nan(single)) status = c_fill_weibull_f64(handle(rng), shape, given(scale, 1.0_c_double), c_null_ptr, &
          0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_weibull_f64(handle(rng), shape, given(scale, 1.0_c_double), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "weibull", stat)
  end subroutine

  subroutine weibull_f32(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_weibull_f32(handle(rng), shape, given(scale, 1.0_c_float))
      if (is_nan(single)) status = c_fill_weibull_f32(handle(rng), shape, given(scale, 1.0_c_float), c_null_ptr, &
          0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_weibull_f32(handle(rng), shape, given(scale, 1.0_c_float), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "weibull", stat)
  end subroutine

  subroutine beta_f64(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: a, b
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_beta_f64(handle(rng), a, b)
      if (is_nan(single)) status = c_fill_beta_f64(handle(rng), a, b, c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_beta_f64(handle(rng), a, b, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "beta", stat)
  end subroutine

  subroutine student_t_f64(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_student_t_f64(handle(rng), freedom)
      if (is_nan(single)) status = c_fill_student_t_f64(handle(rng), freedom, c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_student_t_f64(handle(rng), freedom, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "student_t", stat)
  end subroutine

  subroutine truncated_normal_f64(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: mean, sd, low, high
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_truncated_normal_f64(handle(rng), mean, sd, low, high)
      if (is_nan(single)) status = c_fill_truncated_normal_f64(handle(rng), mean, sd, low, high, c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_truncated_normal_f64(handle(rng), mean, sd, low, high, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "truncated_normal", stat)
  end subroutine

  subroutine cauchy_f64(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), optional :: location, scale
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_cauchy_f64(handle(rng), given(location, 0.0_c_double), given(scale, 1.0_c_double))
      if (is_nan(single)) status = c_fill_cauchy_f64(handle(rng), given(location, 0.0_c_double), given(scale, &
          1.0_c_double), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_cauchy_f64(handle(rng), given(location, 0.0_c_double), given(scale, 1.0_c_double), c_loc(x), &
          size(x, kind=c_size_t))
    end if
    call finish(status, "cauchy", stat)
  end subroutine

  subroutine cauchy_f32(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), optional :: location, scale
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_cauchy_f32(handle(rng), given(location, 0.0_c_float), given(scale, 1.0_c_float))
      if (is_nan(single)) status = c_fill_cauchy_f32(handle(rng), given(location, 0.0_c_float), given(scale, &
          1.0_c_float), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_cauchy_f32(handle(rng), given(location, 0.0_c_float), given(scale, 1.0_c_float), c_loc(x), &
          size(x, kind=c_size_t))
    end if
    call finish(status, "cauchy", stat)
  end subroutine

  subroutine gumbel_f64(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), optional :: location, scale
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_gumbel_f64(handle(rng), given(location, 0.0_c_double), given(scale, 1.0_c_double))
      if (is_nan(single)) status = c_fill_gumbel_f64(handle(rng), given(location, 0.0_c_double), given(scale, &
          1.0_c_double), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_gumbel_f64(handle(rng), given(location, 0.0_c_double), given(scale, 1.0_c_double), c_loc(x), &
          size(x, kind=c_size_t))
    end if
    call finish(status, "gumbel", stat)
  end subroutine

  subroutine gumbel_f32(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), optional :: location, scale
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_gumbel_f32(handle(rng), given(location, 0.0_c_float), given(scale, 1.0_c_float))
      if (is_nan(single)) status = c_fill_gumbel_f32(handle(rng), given(location, 0.0_c_float), given(scale, &
          1.0_c_float), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_gumbel_f32(handle(rng), given(location, 0.0_c_float), given(scale, 1.0_c_float), c_loc(x), &
          size(x, kind=c_size_t))
    end if
    call finish(status, "gumbel", stat)
  end subroutine

  subroutine laplace_f64(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), optional :: location, scale
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_laplace_f64(handle(rng), given(location, 0.0_c_double), given(scale, 1.0_c_double))
      if (is_nan(single)) status = c_fill_laplace_f64(handle(rng), given(location, 0.0_c_double), given(scale, &
          1.0_c_double), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_laplace_f64(handle(rng), given(location, 0.0_c_double), given(scale, 1.0_c_double), c_loc(x), &
          size(x, kind=c_size_t))
    end if
    call finish(status, "laplace", stat)
  end subroutine

  subroutine laplace_f32(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), optional :: location, scale
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_laplace_f32(handle(rng), given(location, 0.0_c_float), given(scale, 1.0_c_float))
      if (is_nan(single)) status = c_fill_laplace_f32(handle(rng), given(location, 0.0_c_float), given(scale, &
          1.0_c_float), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_laplace_f32(handle(rng), given(location, 0.0_c_float), given(scale, 1.0_c_float), c_loc(x), &
          size(x, kind=c_size_t))
    end if
    call finish(status, "laplace", stat)
  end subroutine

  subroutine logistic_f64(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), optional :: location, scale
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_logistic_f64(handle(rng), given(location, 0.0_c_double), given(scale, 1.0_c_double))
      if (is_nan(single)) status = c_fill_logistic_f64(handle(rng), given(location, 0.0_c_double), given(scale, &
          1.0_c_double), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_logistic_f64(handle(rng), given(location, 0.0_c_double), given(scale, 1.0_c_double), c_loc(x), &
          size(x, kind=c_size_t))
    end if
    call finish(status, "logistic", stat)
  end subroutine

  subroutine logistic_f32(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), optional :: location, scale
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_logistic_f32(handle(rng), given(location, 0.0_c_float), given(scale, 1.0_c_float))
      if (is_nan(single)) status = c_fill_logistic_f32(handle(rng), given(location, 0.0_c_float), given(scale, &
          1.0_c_float), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_logistic_f32(handle(rng), given(location, 0.0_c_float), given(scale, 1.0_c_float), c_loc(x), &
          size(x, kind=c_size_t))
    end if
    call finish(status, "logistic", stat)
  end subroutine

  subroutine pareto_f64(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_pareto_f64(handle(rng), shape, given(scale, 1.0_c_double))
      if (is_nan(single)) status = c_fill_pareto_f64(handle(rng), shape, given(scale, 1.0_c_double), c_null_ptr, &
          0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_pareto_f64(handle(rng), shape, given(scale, 1.0_c_double), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "pareto", stat)
  end subroutine

  subroutine pareto_f32(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_pareto_f32(handle(rng), shape, given(scale, 1.0_c_float))
      if (is_nan(single)) status = c_fill_pareto_f32(handle(rng), shape, given(scale, 1.0_c_float), c_null_ptr, &
          0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_pareto_f32(handle(rng), shape, given(scale, 1.0_c_float), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "pareto", stat)
  end subroutine

  subroutine rayleigh_f64(rng, x, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_rayleigh_f64(handle(rng), given(scale, 1.0_c_double))
      if (is_nan(single)) status = c_fill_rayleigh_f64(handle(rng), given(scale, 1.0_c_double), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_rayleigh_f64(handle(rng), given(scale, 1.0_c_double), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "rayleigh", stat)
  end subroutine

  subroutine rayleigh_f32(rng, x, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_rayleigh_f32(handle(rng), given(scale, 1.0_c_float))
      if (is_nan(single)) status = c_fill_rayleigh_f32(handle(rng), given(scale, 1.0_c_float), c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_rayleigh_f32(handle(rng), given(scale, 1.0_c_float), c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "rayleigh", stat)
  end subroutine

  subroutine triangular_f64(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: low, mode, high
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_triangular_f64(handle(rng), low, mode, high)
      if (is_nan(single)) status = c_fill_triangular_f64(handle(rng), low, mode, high, c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_triangular_f64(handle(rng), low, mode, high, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "triangular", stat)
  end subroutine

  subroutine triangular_f32(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: low, mode, high
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_triangular_f32(handle(rng), low, mode, high)
      if (is_nan(single)) status = c_fill_triangular_f32(handle(rng), low, mode, high, c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_triangular_f32(handle(rng), low, mode, high, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "triangular", stat)
  end subroutine

  subroutine von_mises_f64(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: mean, kappa
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_von_mises_f64(handle(rng), mean, kappa)
      if (is_nan(single)) status = c_fill_von_mises_f64(handle(rng), mean, kappa, c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_von_mises_f64(handle(rng), mean, kappa, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "von_mises", stat)
  end subroutine

  subroutine inverse_gaussian_f64(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: mean, shape
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_inverse_gaussian_f64(handle(rng), mean, shape)
      if (is_nan(single)) status = c_fill_inverse_gaussian_f64(handle(rng), mean, shape, c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_inverse_gaussian_f64(handle(rng), mean, shape, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "inverse_gaussian", stat)
  end subroutine

  subroutine fisher_f_f64(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: numerator, denominator
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_fisher_f_f64(handle(rng), numerator, denominator)
      if (is_nan(single)) status = c_fill_fisher_f_f64(handle(rng), numerator, denominator, c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_fisher_f_f64(handle(rng), numerator, denominator, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "fisher_f", stat)
  end subroutine

  subroutine noncentral_chi_squared_f64(rng, x, freedom, noncentrality, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: freedom, noncentrality
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_noncentral_chi_squared_f64(handle(rng), freedom, noncentrality)
      if (is_nan(single)) status = c_fill_noncentral_chi_squared_f64(handle(rng), freedom, noncentrality, c_null_ptr, &
          0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_noncentral_chi_squared_f64(handle(rng), freedom, noncentrality, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "noncentral_chi_squared", stat)
  end subroutine

  subroutine noncentral_f_f64(rng, x, numerator, denominator, noncentrality, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: numerator, denominator, noncentrality
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_noncentral_f_f64(handle(rng), numerator, denominator, noncentrality)
      if (is_nan(single)) status = c_fill_noncentral_f_f64(handle(rng), numerator, denominator, noncentrality, &
          c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_noncentral_f_f64(handle(rng), numerator, denominator, noncentrality, c_loc(x), size(x, &
          kind=c_size_t))
    end if
    call finish(status, "noncentral_f", stat)
  end subroutine

  subroutine power_f64(rng, x, shape, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_power_f64(handle(rng), shape)
      if (is_nan(single)) status = c_fill_power_f64(handle(rng), shape, c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_power_f64(handle(rng), shape, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "power", stat)
  end subroutine

  subroutine power_f32(rng, x, shape, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: shape
    integer, intent(out), optional :: stat
    real(c_float), pointer :: scalar
    real(c_float) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_power_f32(handle(rng), shape)
      if (is_nan(single)) status = c_fill_power_f32(handle(rng), shape, c_null_ptr, 0_c_size_t)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_power_f32(handle(rng), shape, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "power", stat)
  end subroutine

  subroutine below_i32(rng, x, bound, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    integer(c_int32_t), pointer :: scalar
    integer(c_int32_t) :: single
    integer(c_int) :: status
    status = 0
    if (bound < 0) status = lanerng_negative
    if (status == 0 .and. rank(x) == 0) then
      single = c_checked_below_u32(handle(rng), bound, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_below_u32(handle(rng), bound, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "below", stat)
  end subroutine

  subroutine below_i64(rng, x, bound, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    integer(c_int64_t), pointer :: scalar
    integer(c_int64_t) :: single
    integer(c_int) :: status
    status = 0
    if (bound < 0) status = lanerng_negative
    if (status == 0 .and. rank(x) == 0) then
      single = c_checked_below_u64(handle(rng), bound, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_below_u64(handle(rng), bound, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "below", stat)
  end subroutine

  subroutine below_i64_of_i32(rng, x, bound, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call below_i64(rng, x, int(bound, c_int64_t), stat)
  end subroutine

  subroutine between_i32(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: low, high
    integer, intent(out), optional :: stat
    integer(c_int32_t), pointer :: scalar
    integer(c_int32_t) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_checked_between_i32(handle(rng), low, high, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_between_i32(handle(rng), low, high, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "between", stat)
  end subroutine

  subroutine between_i64(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in) :: low, high
    integer, intent(out), optional :: stat
    integer(c_int64_t), pointer :: scalar
    integer(c_int64_t) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_checked_between_i64(handle(rng), low, high, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_between_i64(handle(rng), low, high, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "between", stat)
  end subroutine

  subroutine between_i64_of_i32(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: low, high
    integer, intent(out), optional :: stat
    call between_i64(rng, x, int(low, c_int64_t), int(high, c_int64_t), stat)
  end subroutine

  subroutine bernoulli_logical(rng, x, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    logical, intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int8_t), allocatable, target :: drawn(:)
    logical(c_bool) :: single
    integer(c_int) :: status
    status = 0
    if (status == 0 .and. rank(x) == 0) then
      single = c_checked_bernoulli(handle(rng), p, status)
      if (status == 0) call store_truth(logical(single), address_of(x))
    else if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_bernoulli(handle(rng), p, c_loc(drawn), size(x, kind=c_size_t))
      if (status == 0) call store_truths(c_loc(drawn), size(x, kind=c_size_t), address_of(x))
    end if
    call finish(status, "bernoulli", stat)
  end subroutine

  subroutine bernoulli_logical_of_f32(rng, x, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    logical, intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: p
    integer, intent(out), optional :: stat
    call bernoulli_logical(rng, x, widened(p), stat)
  end subroutine

  subroutine poisson_i64(rng, x, mean, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_int64_t), pointer :: scalar
    integer(c_int64_t) :: single
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer(c_int) :: status
    may_overflow = binade(mean) + 2 > digits(scalar)
    status = 0
    if (status == 0 .and. rank(x) == 0 .and. .not. may_overflow) then
      single = c_checked_poisson_u64(handle(rng), mean, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single, c_int64_t)
    else if (status == 0 .and. .not. may_overflow) then
      status = c_fill_poisson_u64(handle(rng), mean, c_loc(x), size(x, kind=c_size_t))
    else if (status == 0) then
      if (may_overflow) call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_poisson_u64(handle(rng), mean, c_loc(drawn), size(x, kind=c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int64_t)
      if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    end if
    call finish(status, "poisson", stat)
  end subroutine

  subroutine poisson_i64_of_f32(rng, x, mean, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: mean
    integer, intent(out), optional :: stat
    call poisson_i64(rng, x, widened(mean), stat)
  end subroutine

  subroutine poisson_i32(rng, x, mean, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int32_t), pointer :: scalar
    integer(c_int64_t) :: single
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer(c_int) :: status
    may_overflow = binade(mean) + 2 > digits(scalar)
    status = 0
    if (status == 0 .and. rank(x) == 0 .and. .not. may_overflow) then
      single = c_checked_poisson_u64(handle(rng), mean, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single, c_int32_t)
    else if (status == 0) then
      if (may_overflow) call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_poisson_u64(handle(rng), mean, c_loc(drawn), size(x, kind=c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int32_t)
      if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    end if
    call finish(status, "poisson", stat)
  end subroutine

  subroutine poisson_i32_of_f32(rng, x, mean, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: mean
    integer, intent(out), optional :: stat
    call poisson_i32(rng, x, widened(mean), stat)
  end subroutine

  subroutine binomial_i64(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t), pointer :: scalar
    integer(c_int64_t) :: single
    integer(c_int) :: status
    status = 0
    if (trials < 0) status = lanerng_negative
    if (status == 0 .and. rank(x) == 0) then
      single = c_checked_binomial_u64(handle(rng), trials, p, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single, c_int64_t)
    else if (status == 0) then
      status = c_fill_binomial_u64(handle(rng), trials, p, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "binomial", stat)
  end subroutine

  subroutine binomial_i64_of_f32(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in) :: trials
    real(c_float), intent(in) :: p
    integer, intent(out), optional :: stat
    call binomial_i64(rng, x, trials, widened(p), stat)
  end subroutine

  subroutine binomial_i64_of_i32(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call binomial_i64(rng, x, int(trials, c_int64_t), p, stat)
  end subroutine

  subroutine binomial_i64_of_f32_of_i32(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: trials
    real(c_float), intent(in) :: p
    integer, intent(out), optional :: stat
    call binomial_i64(rng, x, int(trials, c_int64_t), widened(p), stat)
  end subroutine

  subroutine binomial_i32(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int32_t), pointer :: scalar
    integer(c_int64_t) :: single
    integer(c_int) :: status
    status = 0
    if (trials < 0) status = lanerng_negative
    if (status == 0 .and. rank(x) == 0) then
      single = c_checked_binomial_u64(handle(rng), int(trials, c_int64_t), p, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single, c_int32_t)
    else if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_binomial_u64(handle(rng), int(trials, c_int64_t), p, c_loc(drawn), size(x, &
          kind=c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn, c_int32_t)
    end if
    call finish(status, "binomial", stat)
  end subroutine

  subroutine binomial_i32_of_f32(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: trials
    real(c_float), intent(in) :: p
    integer, intent(out), optional :: stat
    call binomial_i32(rng, x, trials, widened(p), stat)
  end subroutine

  subroutine geometric_i64(rng, x, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_int64_t), pointer :: scalar
    integer(c_int64_t) :: single
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer(c_int) :: status
    may_overflow = 6 - binade(p) > digits(scalar)
    status = 0
    if (status == 0 .and. rank(x) == 0 .and. .not. may_overflow) then
      single = c_checked_geometric_u64(handle(rng), p, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single, c_int64_t)
    else if (status == 0 .and. .not. may_overflow) then
      status = c_fill_geometric_u64(handle(rng), p, c_loc(x), size(x, kind=c_size_t))
    else if (status == 0) then
      if (may_overflow) call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_geometric_u64(handle(rng), p, c_loc(drawn), size(x, kind=c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int64_t)
      if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    end if
    call finish(status, "geometric", stat)
  end subroutine

  subroutine geometric_i64_of_f32(rng, x, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: p
    integer, intent(out), optional :: stat
    call geometric_i64(rng, x, widened(p), stat)
  end subroutine

  subroutine geometric_i32(rng, x, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int32_t), pointer :: scalar
    integer(c_int64_t) :: single
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer(c_int) :: status
    may_overflow = 6 - binade(p) > digits(scalar)
    status = 0
    if (status == 0 .and. rank(x) == 0 .and. .not. may_overflow) then
      single = c_checked_geometric_u64(handle(rng), p, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single, c_int32_t)
    else if (status == 0) then
      if (may_overflow) call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_geometric_u64(handle(rng), p, c_loc(drawn), size(x, kind=c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int32_t)
      if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    end if
    call finish(status, "geometric", stat)
  end subroutine

  subroutine geometric_i32_of_f32(rng, x, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: p
    integer, intent(out), optional :: stat
    call geometric_i32(rng, x, widened(p), stat)
  end subroutine

  subroutine negative_binomial_i64(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: r, p
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_int64_t), pointer :: scalar
    integer(c_int64_t) :: single
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer(c_int) :: status
    may_overflow = max(binade(r), 5) + 3 - binade(p) > digits(scalar)
    status = 0
    if (status == 0 .and. rank(x) == 0 .and. .not. may_overflow) then
      single = c_checked_negative_binomial_u64(handle(rng), r, p, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single, c_int64_t)
    else if (status == 0 .and. .not. may_overflow) then
      status = c_fill_negative_binomial_u64(handle(rng), r, p, c_loc(x), size(x, kind=c_size_t))
    else if (status == 0) then
      if (may_overflow) call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_negative_binomial_u64(handle(rng), r, p, c_loc(drawn), size(x, kind=c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int64_t)
      if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    end if
    call finish(status, "negative_binomial", stat)
  end subroutine

  subroutine negative_binomial_i64_of_f32(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: r, p
    integer, intent(out), optional :: stat
    call negative_binomial_i64(rng, x, widened(r), widened(p), stat)
  end subroutine

  subroutine negative_binomial_i32(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: r, p
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int32_t), pointer :: scalar
    integer(c_int64_t) :: single
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer(c_int) :: status
    may_overflow = max(binade(r), 5) + 3 - binade(p) > digits(scalar)
    status = 0
    if (status == 0 .and. rank(x) == 0 .and. .not. may_overflow) then
      single = c_checked_negative_binomial_u64(handle(rng), r, p, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single, c_int32_t)
    else if (status == 0) then
      if (may_overflow) call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_negative_binomial_u64(handle(rng), r, p, c_loc(drawn), size(x, kind=c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int32_t)
      if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    end if
    call finish(status, "negative_binomial", stat)
  end subroutine

  subroutine negative_binomial_i32_of_f32(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: r, p
    integer, intent(out), optional :: stat
    call negative_binomial_i32(rng, x, widened(r), widened(p), stat)
  end subroutine

  subroutine hypergeometric_i64(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in) :: good, bad, draws
    integer, intent(out), optional :: stat
    integer(c_int64_t), pointer :: scalar
    integer(c_int64_t) :: single
    integer(c_int) :: status
    status = 0
    if (good < 0) status = lanerng_negative
    if (bad < 0) status = lanerng_negative
    if (draws < 0) status = lanerng_negative
    if (status == 0 .and. rank(x) == 0) then
      single = c_checked_hypergeometric_u64(handle(rng), good, bad, draws, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single, c_int64_t)
    else if (status == 0) then
      status = c_fill_hypergeometric_u64(handle(rng), good, bad, draws, c_loc(x), size(x, kind=c_size_t))
    end if
    call finish(status, "hypergeometric", stat)
  end subroutine

  subroutine hypergeometric_i64_of_i32(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: good, bad, draws
    integer, intent(out), optional :: stat
    call hypergeometric_i64(rng, x, int(good, c_int64_t), int(bad, c_int64_t), int(draws, c_int64_t), stat)
  end subroutine

  subroutine hypergeometric_i32(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: good, bad, draws
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int32_t), pointer :: scalar
    integer(c_int64_t) :: single
    integer(c_int) :: status
    status = 0
    if (good < 0) status = lanerng_negative
    if (bad < 0) status = lanerng_negative
    if (draws < 0) status = lanerng_negative
    if (status == 0 .and. rank(x) == 0) then
      single = c_checked_hypergeometric_u64(handle(rng), int(good, c_int64_t), int(bad, c_int64_t), int(draws, &
          c_int64_t), status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single, c_int32_t)
    else if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_hypergeometric_u64(handle(rng), int(good, c_int64_t), int(bad, c_int64_t), &
          int(draws, c_int64_t), c_loc(drawn), size(x, kind=c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn, c_int32_t)
    end if
    call finish(status, "hypergeometric", stat)
  end subroutine

  subroutine logseries_i64(rng, x, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_int64_t), pointer :: scalar
    integer(c_int64_t) :: single
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer(c_int) :: status
    may_overflow = 7 - binade(1 - p) > digits(scalar)
    status = 0
    if (status == 0 .and. rank(x) == 0 .and. .not. may_overflow) then
      single = c_checked_logseries_u64(handle(rng), p, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single, c_int64_t)
    else if (status == 0 .and. .not. may_overflow) then
      status = c_fill_logseries_u64(handle(rng), p, c_loc(x), size(x, kind=c_size_t))
    else if (status == 0) then
      if (may_overflow) call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_logseries_u64(handle(rng), p, c_loc(drawn), size(x, kind=c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int64_t)
      if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    end if
    call finish(status, "logseries", stat)
  end subroutine

  subroutine logseries_i64_of_f32(rng, x, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: p
    integer, intent(out), optional :: stat
    call logseries_i64(rng, x, widened(p), stat)
  end subroutine

  subroutine logseries_i32(rng, x, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int32_t), pointer :: scalar
    integer(c_int64_t) :: single
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer(c_int) :: status
    may_overflow = 7 - binade(1 - p) > digits(scalar)
    status = 0
    if (status == 0 .and. rank(x) == 0 .and. .not. may_overflow) then
      single = c_checked_logseries_u64(handle(rng), p, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single, c_int32_t)
    else if (status == 0) then
      if (may_overflow) call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_logseries_u64(handle(rng), p, c_loc(drawn), size(x, kind=c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int32_t)
      if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    end if
    call finish(status, "logseries", stat)
  end subroutine

  subroutine logseries_i32_of_f32(rng, x, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: p
    integer, intent(out), optional :: stat
    call logseries_i32(rng, x, widened(p), stat)
  end subroutine

  subroutine zipf_i64(rng, x, exponent, last, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: exponent
    integer(c_int64_t), intent(in) :: last
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_int64_t), pointer :: scalar
    integer(c_int64_t) :: single
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer(c_int) :: status
    may_overflow = 63 > digits(scalar)
    status = 0
    if (last < 0) status = lanerng_negative
    if (status == 0 .and. rank(x) == 0 .and. .not. may_overflow) then
      single = c_checked_zipf_u64(handle(rng), exponent, last, status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single, c_int64_t)
    else if (status == 0 .and. .not. may_overflow) then
      status = c_fill_zipf_u64(handle(rng), exponent, last, c_loc(x), size(x, kind=c_size_t))
    else if (status == 0) then
      if (may_overflow) call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_zipf_u64(handle(rng), exponent, last, c_loc(drawn), size(x, kind=c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int64_t)
      if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    end if
    call finish(status, "zipf", stat)
  end subroutine

  subroutine zipf_i64_of_f32(rng, x, exponent, last, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: exponent
    integer(c_int64_t), intent(in) :: last
    integer, intent(out), optional :: stat
    call zipf_i64(rng, x, widened(exponent), last, stat)
  end subroutine

  subroutine zipf_i64_of_i32(rng, x, exponent, last, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: exponent
    integer(c_int32_t), intent(in) :: last
    integer, intent(out), optional :: stat
    call zipf_i64(rng, x, exponent, int(last, c_int64_t), stat)
  end subroutine

  subroutine zipf_i64_of_f32_of_i32(rng, x, exponent, last, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: exponent
    integer(c_int32_t), intent(in) :: last
    integer, intent(out), optional :: stat
    call zipf_i64(rng, x, widened(exponent), int(last, c_int64_t), stat)
  end subroutine

  subroutine zipf_i32(rng, x, exponent, last, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: exponent
    integer(c_int32_t), intent(in) :: last
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int32_t), pointer :: scalar
    integer(c_int64_t) :: single
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer(c_int) :: status
    may_overflow = 63 > digits(scalar)
    status = 0
    if (last < 0) status = lanerng_negative
    if (status == 0 .and. rank(x) == 0 .and. .not. may_overflow) then
      single = c_checked_zipf_u64(handle(rng), exponent, int(last, c_int64_t), status)
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single, c_int32_t)
    else if (status == 0) then
      if (may_overflow) call copy_generator(rng, before)
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_zipf_u64(handle(rng), exponent, int(last, c_int64_t), c_loc(drawn), size(x, &
          kind=c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) status = status_of_counts(drawn, digits(flat))
      if (status == 0) flat = int(drawn, c_int32_t)
      if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    end if
    call finish(status, "zipf", stat)
  end subroutine

  subroutine zipf_i32_of_f32(rng, x, exponent, last, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: exponent
    integer(c_int32_t), intent(in) :: last
    integer, intent(out), optional :: stat
    call zipf_i32(rng, x, widened(exponent), last, stat)
  end subroutine

  subroutine weighted_i64(rng, x, table, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    integer(c_size_t), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_int64_t), pointer :: scalar
    integer(c_size_t) :: single
    integer(c_int) :: status
    status = status_of_generator(rng)
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0 .and. rank(x) == 0) then
      single = c_weighted(handle(rng), table%entries, size(table%entries, kind=c_size_t))
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single + 1, c_int64_t)
    else if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_weighted(handle(rng), table%entries, size(table%entries, kind=c_size_t), &
          c_loc(drawn), size(x, kind=c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn + 1, c_int64_t)
    end if
    call finish(status, "weighted", stat)
  end subroutine

  subroutine weighted_i32(rng, x, table, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    integer(c_size_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_int32_t), pointer :: scalar
    integer(c_size_t) :: single
    integer(c_int) :: status
    status = status_of_generator(rng)
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0) then
      if (size(table%entries, kind=c_size_t) > huge(0_c_int32_t)) status = does_not_fit
    end if
    if (status == 0 .and. rank(x) == 0) then
      single = c_weighted(handle(rng), table%entries, size(table%entries, kind=c_size_t))
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = int(single + 1, c_int32_t)
    else if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_weighted(handle(rng), table%entries, size(table%entries, kind=c_size_t), &
          c_loc(drawn), size(x, kind=c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn + 1, c_int32_t)
    end if
    call finish(status, "weighted", stat)
  end subroutine

  subroutine piecewise_f64(rng, x, table, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    real(c_double), pointer :: scalar
    real(c_double) :: single
    integer(c_int) :: status
    status = status_of_generator(rng)
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0 .and. rank(x) == 0) then
      single = c_piecewise_f64(handle(rng), table%entries, size(table%entries, kind=c_size_t))
      call c_f_pointer(c_loc(x), scalar)
      if (status == 0) scalar = single
    else if (status == 0) then
      status = c_fill_piecewise_f64(handle(rng), table%entries, size(table%entries, kind=c_size_t), c_loc(x), size(x, &
          kind=c_size_t))
    end if
    call finish(status, "piecewise", stat)
  end subroutine

  subroutine sphere_f64(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    integer(c_size_t) :: components
    integer(c_int) :: status
    components = components_in(x)
    status = 0
    if (status == 0) status = c_fill_sphere_f64(handle(rng), components, c_loc(x), size(x, &
        kind=c_size_t) / max(components, 1_c_size_t))
    call finish(status, "sphere", stat)
  end subroutine

  subroutine sphere_f32(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    integer(c_size_t) :: components
    integer(c_int) :: status
    components = components_in(x)
    status = 0
    if (status == 0) status = c_fill_sphere_f32(handle(rng), components, c_loc(x), size(x, &
        kind=c_size_t) / max(components, 1_c_size_t))
    call finish(status, "sphere", stat)
  end subroutine

  subroutine ball_f64(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    integer(c_size_t) :: components
    integer(c_int) :: status
    components = components_in(x)
    status = 0
    if (status == 0) status = c_fill_ball_f64(handle(rng), components, c_loc(x), size(x, &
        kind=c_size_t) / max(components, 1_c_size_t))
    call finish(status, "ball", stat)
  end subroutine

  subroutine ball_f32(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    integer(c_size_t) :: components
    integer(c_int) :: status
    components = components_in(x)
    status = 0
    if (status == 0) status = c_fill_ball_f32(handle(rng), components, c_loc(x), size(x, &
        kind=c_size_t) / max(components, 1_c_size_t))
    call finish(status, "ball", stat)
  end subroutine

  subroutine rotation_f64(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    integer(c_size_t) :: components
    integer(c_int) :: status
    components = components_in(x)
    status = 0
    if (components /= 4) status = mismatched_lengths
    if (status == 0) status = c_fill_rotation_f64(handle(rng), c_loc(x), size(x, kind=c_size_t) / max(components, &
        1_c_size_t))
    call finish(status, "rotation", stat)
  end subroutine

  subroutine rotation_f32(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout), contiguous, target :: x(..)
    integer, intent(out), optional :: stat
    integer(c_size_t) :: components
    integer(c_int) :: status
    components = components_in(x)
    status = 0
    if (components /= 4) status = mismatched_lengths
    if (status == 0) status = c_fill_rotation_f32(handle(rng), c_loc(x), size(x, kind=c_size_t) / max(components, &
        1_c_size_t))
    call finish(status, "rotation", stat)
  end subroutine

  subroutine multivariate_normal_f64(rng, x, mean, factor, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: mean(:), factor(:, :)
    integer, intent(out), optional :: stat
    integer(c_size_t) :: components
    integer(c_int) :: status
    components = components_in(x)
    status = 0
    if (any([components_in(mean), shape(factor, c_size_t)] /= components)) status = mismatched_lengths
    if (status == 0) status = c_fill_multivariate_normal_f64(handle(rng), mean, [transpose(factor)], components, &
        c_loc(x), size(x, kind=c_size_t) / max(components, 1_c_size_t))
    call finish(status, "multivariate_normal", stat)
  end subroutine

  subroutine dirichlet_f64(rng, x, shapes, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: shapes(:)
    integer, intent(out), optional :: stat
    integer(c_size_t) :: components
    integer(c_int) :: status
    components = components_in(x)
    status = 0
    if (components_in(shapes) /= components) status = mismatched_lengths
    if (status == 0) status = c_fill_dirichlet_f64(handle(rng), shapes, components, c_loc(x), size(x, &
        kind=c_size_t) / max(components, 1_c_size_t))
    call finish(status, "dirichlet", stat)
  end subroutine

  subroutine multinomial_i64(rng, x, trials, probabilities, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:)
    integer, intent(out), optional :: stat
    integer(c_size_t) :: components
    integer(c_int) :: status
    components = components_in(x)
    status = 0
    if (trials < 0) status = lanerng_negative
    if (components_in(probabilities) /= components) status = mismatched_lengths
    if (status == 0) status = c_fill_multinomial_u64(handle(rng), trials, probabilities, components, c_loc(x), &
        size(x, kind=c_size_t) / max(components, 1_c_size_t))
    call finish(status, "multinomial", stat)
  end subroutine

  subroutine multinomial_i64_of_f32(rng, x, trials, probabilities, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in) :: trials
    real(c_float), intent(in) :: probabilities(:)
    integer, intent(out), optional :: stat
    call multinomial_i64(rng, x, trials, widened(probabilities), stat)
  end subroutine

  subroutine multinomial_i64_of_i32(rng, x, trials, probabilities, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:)
    integer, intent(out), optional :: stat
    call multinomial_i64(rng, x, int(trials, c_int64_t), probabilities, stat)
  end subroutine

  subroutine multinomial_i64_of_f32_of_i32(rng, x, trials, probabilities, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: trials
    real(c_float), intent(in) :: probabilities(:)
    integer, intent(out), optional :: stat
    call multinomial_i64(rng, x, int(trials, c_int64_t), widened(probabilities), stat)
  end subroutine

  subroutine multinomial_i32(rng, x, trials, probabilities, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:)
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: components
    integer(c_int) :: status
    components = components_in(x)
    status = 0
    if (trials < 0) status = lanerng_negative
    if (components_in(probabilities) /= components) status = mismatched_lengths
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_multinomial_u64(handle(rng), int(trials, c_int64_t), probabilities, &
          components, c_loc(drawn), size(x, kind=c_size_t) / max(components, 1_c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn, c_int32_t)
    end if
    call finish(status, "multinomial", stat)
  end subroutine

  subroutine multinomial_i32_of_f32(rng, x, trials, probabilities, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: trials
    real(c_float), intent(in) :: probabilities(:)
    integer, intent(out), optional :: stat
    call multinomial_i32(rng, x, trials, widened(probabilities), stat)
  end subroutine

  subroutine multivariate_hypergeometric_i64(rng, x, draws, colours, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in) :: draws, colours(:)
    integer, intent(out), optional :: stat
    integer(c_size_t) :: components
    integer(c_int) :: status
    components = components_in(x)
    status = 0
    if (draws < 0) status = lanerng_negative
    if (any(colours < 0)) status = lanerng_negative
    if (components_in(colours) /= components) status = mismatched_lengths
    if (status == 0) status = c_fill_multivariate_hypergeometric_u64(handle(rng), draws, colours, components, &
        c_loc(x), size(x, kind=c_size_t) / max(components, 1_c_size_t))
    call finish(status, "multivariate_hypergeometric", stat)
  end subroutine

  subroutine multivariate_hypergeometric_i64_of_i32(rng, x, draws, colours, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: draws, colours(:)
    integer, intent(out), optional :: stat
    call multivariate_hypergeometric_i64(rng, x, int(draws, c_int64_t), int(colours, c_int64_t), stat)
  end subroutine

  subroutine multivariate_hypergeometric_i32(rng, x, draws, colours, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: draws, colours(:)
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: components
    integer(c_int) :: status
    components = components_in(x)
    status = 0
    if (draws < 0) status = lanerng_negative
    if (any(colours < 0)) status = lanerng_negative
    if (components_in(colours) /= components) status = mismatched_lengths
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_multivariate_hypergeometric_u64(handle(rng), int(draws, c_int64_t), &
          int(colours, c_int64_t), components, c_loc(drawn), size(x, kind=c_size_t) / max(components, 1_c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn, c_int32_t)
    end if
    call finish(status, "multivariate_hypergeometric", stat)
  end subroutine

  subroutine weighted_sample_i64(rng, x, weights, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    type(c_pick), allocatable, target :: drawn(:)
    integer(c_int64_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: components
    integer(c_int) :: status
    components = components_in(x)
    status = 0
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_weighted_sample(handle(rng), weights, components_in(weights), components, &
          c_loc(drawn), size(x, kind=c_size_t) / max(components, 1_c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn%index + 1, c_int64_t)
    end if
    call finish(status, "weighted_sample", stat)
  end subroutine

  subroutine weighted_sample_i64_of_f32(rng, x, weights, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    call weighted_sample_i64(rng, x, widened(weights), stat)
  end subroutine

  subroutine weighted_sample_i32(rng, x, weights, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    type(c_pick), allocatable, target :: drawn(:)
    integer(c_int32_t), pointer, contiguous :: flat(:)
    integer(c_size_t) :: components
    integer(c_int) :: status
    components = components_in(x)
    status = 0
    if (status == 0) then
      if (components_in(weights) > huge(0_c_int32_t)) status = does_not_fit
    end if
    if (status == 0) then
      allocate (drawn(size(x, kind=c_size_t)), stat=status)
      if (status /= 0) status = out_of_memory
      if (status == 0) status = c_fill_weighted_sample(handle(rng), weights, components_in(weights), components, &
          c_loc(drawn), size(x, kind=c_size_t) / max(components, 1_c_size_t))
      call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])
      if (status == 0) flat = int(drawn%index + 1, c_int32_t)
    end if
    call finish(status, "weighted_sample", stat)
  end subroutine

  subroutine weighted_sample_i32_of_f32(rng, x, weights, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    call weighted_sample_i32(rng, x, widened(weights), stat)
  end subroutine
