  ! Generated from src/dist/table.toml by `make generate`. Do not edit.

  subroutine fill_random_f64(rng, x, length, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_f64(handle(rng), x, length)
    call finish(status, "random", stat)
  end subroutine

  subroutine random_f64_0(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    integer :: status
    status = merge(0, lanerng_not_seeded, allocated(rng%memory))
    if (status == 0) then
      drawn = c_f64(handle(rng))
      if (status == 0) x = drawn
    end if
    call finish(status, "random", stat)
  end subroutine
  subroutine random_f64_1(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    call fill_random_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f64_2(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    integer, intent(out), optional :: stat
    call fill_random_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f64_3(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f64_4(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f64_5(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f64_6(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f64_7(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f64_8(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f64_9(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f64_10(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f64_11(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f64_12(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f64_13(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f64_14(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f64_15(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine

  subroutine fill_random_f32(rng, x, length, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_f32(handle(rng), x, length)
    call finish(status, "random", stat)
  end subroutine

  subroutine random_f32_0(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    integer :: status
    status = merge(0, lanerng_not_seeded, allocated(rng%memory))
    if (status == 0) then
      drawn = c_f32(handle(rng))
      if (status == 0) x = drawn
    end if
    call finish(status, "random", stat)
  end subroutine
  subroutine random_f32_1(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    call fill_random_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f32_2(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    integer, intent(out), optional :: stat
    call fill_random_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f32_3(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f32_4(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f32_5(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f32_6(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f32_7(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f32_8(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f32_9(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f32_10(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f32_11(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f32_12(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f32_13(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f32_14(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine random_f32_15(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_random_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine

  subroutine fill_bits_i64(rng, x, length, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int64_t), intent(inout) :: x(length)
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_u64(handle(rng), x, length)
    call finish(status, "bits", stat)
  end subroutine

  subroutine bits_i64_0(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout) :: x
    integer, intent(out), optional :: stat
    integer(c_int64_t) :: drawn
    integer :: status
    status = merge(0, lanerng_not_seeded, allocated(rng%memory))
    if (status == 0) then
      drawn = c_u64(handle(rng))
      if (status == 0) x = drawn
    end if
    call finish(status, "bits", stat)
  end subroutine
  subroutine bits_i64_1(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    call fill_bits_i64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i64_2(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i64_3(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i64_4(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i64_5(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i64_6(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i64_7(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i64_8(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i64_9(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i64_10(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i64_11(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i64_12(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i64_13(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i64_14(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i64_15(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine

  subroutine fill_bits_i32(rng, x, length, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int32_t), intent(inout) :: x(length)
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_u32(handle(rng), x, length)
    call finish(status, "bits", stat)
  end subroutine

  subroutine bits_i32_0(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout) :: x
    integer, intent(out), optional :: stat
    integer(c_int32_t) :: drawn
    integer :: status
    status = merge(0, lanerng_not_seeded, allocated(rng%memory))
    if (status == 0) then
      drawn = c_u32(handle(rng))
      if (status == 0) x = drawn
    end if
    call finish(status, "bits", stat)
  end subroutine
  subroutine bits_i32_1(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    call fill_bits_i32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i32_2(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i32_3(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i32_4(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i32_5(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i32_6(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i32_7(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i32_8(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i32_9(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i32_10(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i32_11(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i32_12(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i32_13(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i32_14(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine bits_i32_15(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_bits_i32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine

  subroutine fill_uniform_f64(rng, x, length, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_uniform_f64(handle(rng), given(low, 0.0_c_double), given(high, 1.0_c_double), x, &
        length)
    call finish(status, "uniform", stat)
  end subroutine

  subroutine uniform_f64_0(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_uniform_f64(handle(rng), given(low, 0.0_c_double), given(high, 1.0_c_double))
      if (is_nan(drawn)) status = c_fill_uniform_f64(handle(rng), given(low, 0.0_c_double), given(high, &
          1.0_c_double), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "uniform", stat)
  end subroutine
  subroutine uniform_f64_1(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f64_2(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f64_3(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f64_4(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f64_5(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f64_6(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f64_7(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f64_8(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f64_9(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f64_10(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f64_11(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f64_12(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f64_13(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f64_14(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f64_15(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: low
    real(c_double), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine

  subroutine fill_uniform_f32(rng, x, length, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_uniform_f32(handle(rng), given(low, 0.0_c_float), given(high, 1.0_c_float), x, &
        length)
    call finish(status, "uniform", stat)
  end subroutine

  subroutine uniform_f32_0(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_uniform_f32(handle(rng), given(low, 0.0_c_float), given(high, 1.0_c_float))
      if (is_nan(drawn)) status = c_fill_uniform_f32(handle(rng), given(low, 0.0_c_float), given(high, 1.0_c_float), &
          nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "uniform", stat)
  end subroutine
  subroutine uniform_f32_1(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f32_2(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f32_3(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f32_4(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f32_5(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f32_6(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f32_7(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f32_8(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f32_9(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f32_10(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f32_11(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f32_12(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f32_13(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f32_14(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine uniform_f32_15(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: low
    real(c_float), intent(in), optional :: high
    integer, intent(out), optional :: stat
    call fill_uniform_f32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine

  subroutine fill_open_unit_f64(rng, x, length, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_open_unit_f64(handle(rng), x, length)
    call finish(status, "open_unit", stat)
  end subroutine

  subroutine open_unit_f64_0(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_open_unit_f64(handle(rng))
      if (is_nan(drawn)) status = c_fill_open_unit_f64(handle(rng), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "open_unit", stat)
  end subroutine
  subroutine open_unit_f64_1(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f64_2(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f64_3(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f64_4(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f64_5(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f64_6(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f64_7(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f64_8(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f64_9(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f64_10(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f64_11(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f64_12(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f64_13(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f64_14(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f64_15(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f64(rng, x, size(x, kind=c_size_t), stat)
  end subroutine

  subroutine fill_open_unit_f32(rng, x, length, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_open_unit_f32(handle(rng), x, length)
    call finish(status, "open_unit", stat)
  end subroutine

  subroutine open_unit_f32_0(rng, x, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_open_unit_f32(handle(rng))
      if (is_nan(drawn)) status = c_fill_open_unit_f32(handle(rng), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "open_unit", stat)
  end subroutine
  subroutine open_unit_f32_1(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f32_2(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f32_3(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f32_4(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f32_5(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f32_6(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f32_7(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f32_8(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f32_9(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f32_10(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f32_11(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f32_12(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f32_13(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f32_14(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine
  subroutine open_unit_f32_15(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer, intent(out), optional :: stat
    call fill_open_unit_f32(rng, x, size(x, kind=c_size_t), stat)
  end subroutine

  subroutine fill_normal_f64(rng, x, length, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_normal_f64(handle(rng), given(mean, 0.0_c_double), given(sd, 1.0_c_double), x, &
        length)
    call finish(status, "normal", stat)
  end subroutine

  subroutine normal_f64_0(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_normal_f64(handle(rng), given(mean, 0.0_c_double), given(sd, 1.0_c_double))
      if (is_nan(drawn)) status = c_fill_normal_f64(handle(rng), given(mean, 0.0_c_double), given(sd, 1.0_c_double), &
          nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "normal", stat)
  end subroutine
  subroutine normal_f64_1(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f64_2(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f64_3(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f64_4(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f64_5(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f64_6(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f64_7(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f64_8(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f64_9(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f64_10(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f64_11(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f64_12(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f64_13(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f64_14(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f64_15(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine

  subroutine fill_normal_f32(rng, x, length, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_normal_f32(handle(rng), given(mean, 0.0_c_float), given(sd, 1.0_c_float), x, &
        length)
    call finish(status, "normal", stat)
  end subroutine

  subroutine normal_f32_0(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_normal_f32(handle(rng), given(mean, 0.0_c_float), given(sd, 1.0_c_float))
      if (is_nan(drawn)) status = c_fill_normal_f32(handle(rng), given(mean, 0.0_c_float), given(sd, 1.0_c_float), &
          nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "normal", stat)
  end subroutine
  subroutine normal_f32_1(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f32_2(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f32_3(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f32_4(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f32_5(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f32_6(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f32_7(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f32_8(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f32_9(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f32_10(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f32_11(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f32_12(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f32_13(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f32_14(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_f32_15(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine

  subroutine fill_normal_inverse_f64(rng, x, length, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_normal_inverse_f64(handle(rng), given(mean, 0.0_c_double), given(sd, &
        1.0_c_double), x, length)
    call finish(status, "normal_inverse", stat)
  end subroutine

  subroutine normal_inverse_f64_0(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_normal_inverse_f64(handle(rng), given(mean, 0.0_c_double), given(sd, 1.0_c_double))
      if (is_nan(drawn)) status = c_fill_normal_inverse_f64(handle(rng), given(mean, 0.0_c_double), given(sd, &
          1.0_c_double), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "normal_inverse", stat)
  end subroutine
  subroutine normal_inverse_f64_1(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f64_2(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f64_3(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f64_4(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f64_5(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f64_6(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f64_7(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f64_8(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f64_9(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f64_10(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f64_11(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f64_12(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f64_13(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f64_14(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f64_15(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine

  subroutine fill_normal_inverse_f32(rng, x, length, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_normal_inverse_f32(handle(rng), given(mean, 0.0_c_float), given(sd, &
        1.0_c_float), x, length)
    call finish(status, "normal_inverse", stat)
  end subroutine

  subroutine normal_inverse_f32_0(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_normal_inverse_f32(handle(rng), given(mean, 0.0_c_float), given(sd, 1.0_c_float))
      if (is_nan(drawn)) status = c_fill_normal_inverse_f32(handle(rng), given(mean, 0.0_c_float), given(sd, &
          1.0_c_float), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "normal_inverse", stat)
  end subroutine
  subroutine normal_inverse_f32_1(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f32_2(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f32_3(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f32_4(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f32_5(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f32_6(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f32_7(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f32_8(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f32_9(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f32_10(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f32_11(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f32_12(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f32_13(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f32_14(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine normal_inverse_f32_15(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_normal_inverse_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine

  subroutine fill_lognormal_f64(rng, x, length, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_lognormal_f64(handle(rng), given(mean, 0.0_c_double), given(sd, 1.0_c_double), &
        x, length)
    call finish(status, "lognormal", stat)
  end subroutine

  subroutine lognormal_f64_0(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_lognormal_f64(handle(rng), given(mean, 0.0_c_double), given(sd, 1.0_c_double))
      if (is_nan(drawn)) status = c_fill_lognormal_f64(handle(rng), given(mean, 0.0_c_double), given(sd, &
          1.0_c_double), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "lognormal", stat)
  end subroutine
  subroutine lognormal_f64_1(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f64_2(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f64_3(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f64_4(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f64_5(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f64_6(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f64_7(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f64_8(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f64_9(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f64_10(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f64_11(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f64_12(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f64_13(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f64_14(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f64_15(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: mean
    real(c_double), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f64(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine

  subroutine fill_lognormal_f32(rng, x, length, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_lognormal_f32(handle(rng), given(mean, 0.0_c_float), given(sd, 1.0_c_float), x, &
        length)
    call finish(status, "lognormal", stat)
  end subroutine

  subroutine lognormal_f32_0(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_lognormal_f32(handle(rng), given(mean, 0.0_c_float), given(sd, 1.0_c_float))
      if (is_nan(drawn)) status = c_fill_lognormal_f32(handle(rng), given(mean, 0.0_c_float), given(sd, 1.0_c_float), &
          nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "lognormal", stat)
  end subroutine
  subroutine lognormal_f32_1(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f32_2(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f32_3(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f32_4(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f32_5(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f32_6(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f32_7(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f32_8(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f32_9(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f32_10(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f32_11(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f32_12(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f32_13(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f32_14(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine
  subroutine lognormal_f32_15(rng, x, mean, sd, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: mean
    real(c_float), intent(in), optional :: sd
    integer, intent(out), optional :: stat
    call fill_lognormal_f32(rng, x, size(x, kind=c_size_t), mean, sd, stat)
  end subroutine

  subroutine fill_exponential_f64(rng, x, length, rate, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_exponential_f64(handle(rng), given(rate, 1.0_c_double), x, length)
    call finish(status, "exponential", stat)
  end subroutine

  subroutine exponential_f64_0(rng, x, rate, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_exponential_f64(handle(rng), given(rate, 1.0_c_double))
      if (is_nan(drawn)) status = c_fill_exponential_f64(handle(rng), given(rate, 1.0_c_double), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "exponential", stat)
  end subroutine
  subroutine exponential_f64_1(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f64(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f64_2(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f64(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f64_3(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f64(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f64_4(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f64(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f64_5(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f64(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f64_6(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f64(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f64_7(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f64(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f64_8(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f64(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f64_9(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f64(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f64_10(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f64(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f64_11(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f64(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f64_12(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f64(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f64_13(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f64(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f64_14(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f64(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f64_15(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f64(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine

  subroutine fill_exponential_f32(rng, x, length, rate, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_exponential_f32(handle(rng), given(rate, 1.0_c_float), x, length)
    call finish(status, "exponential", stat)
  end subroutine

  subroutine exponential_f32_0(rng, x, rate, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_exponential_f32(handle(rng), given(rate, 1.0_c_float))
      if (is_nan(drawn)) status = c_fill_exponential_f32(handle(rng), given(rate, 1.0_c_float), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "exponential", stat)
  end subroutine
  subroutine exponential_f32_1(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f32(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f32_2(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f32(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f32_3(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f32(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f32_4(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f32(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f32_5(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f32(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f32_6(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f32(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f32_7(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f32(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f32_8(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f32(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f32_9(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f32(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f32_10(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f32(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f32_11(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f32(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f32_12(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f32(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f32_13(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f32(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f32_14(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f32(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine
  subroutine exponential_f32_15(rng, x, rate, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: rate
    integer, intent(out), optional :: stat
    call fill_exponential_f32(rng, x, size(x, kind=c_size_t), rate, stat)
  end subroutine

  subroutine fill_gamma_f64(rng, x, length, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_gamma_f64(handle(rng), shape, given(scale, 1.0_c_double), x, length)
    call finish(status, "gamma", stat)
  end subroutine

  subroutine gamma_f64_0(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_gamma_f64(handle(rng), shape, given(scale, 1.0_c_double))
      if (is_nan(drawn)) status = c_fill_gamma_f64(handle(rng), shape, given(scale, 1.0_c_double), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "gamma", stat)
  end subroutine
  subroutine gamma_f64_1(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f64_2(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f64_3(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f64_4(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f64_5(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f64_6(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f64_7(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f64_8(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f64_9(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f64_10(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f64_11(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f64_12(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f64_13(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f64_14(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f64_15(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine

  subroutine fill_gamma_f32(rng, x, length, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_gamma_f32(handle(rng), shape, given(scale, 1.0_c_float), x, length)
    call finish(status, "gamma", stat)
  end subroutine

  subroutine gamma_f32_0(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_gamma_f32(handle(rng), shape, given(scale, 1.0_c_float))
      if (is_nan(drawn)) status = c_fill_gamma_f32(handle(rng), shape, given(scale, 1.0_c_float), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "gamma", stat)
  end subroutine
  subroutine gamma_f32_1(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f32_2(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f32_3(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f32_4(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f32_5(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f32_6(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f32_7(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f32_8(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f32_9(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f32_10(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f32_11(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f32_12(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f32_13(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f32_14(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine gamma_f32_15(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gamma_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine

  subroutine fill_chi_squared_f64(rng, x, length, freedom, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_chi_squared_f64(handle(rng), freedom, x, length)
    call finish(status, "chi_squared", stat)
  end subroutine

  subroutine chi_squared_f64_0(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_chi_squared_f64(handle(rng), freedom)
      if (is_nan(drawn)) status = c_fill_chi_squared_f64(handle(rng), freedom, nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "chi_squared", stat)
  end subroutine
  subroutine chi_squared_f64_1(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f64_2(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f64_3(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f64_4(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f64_5(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f64_6(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f64_7(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f64_8(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f64_9(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f64_10(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f64_11(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f64_12(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f64_13(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f64_14(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f64_15(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine

  subroutine fill_chi_squared_f32(rng, x, length, freedom, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_chi_squared_f32(handle(rng), freedom, x, length)
    call finish(status, "chi_squared", stat)
  end subroutine

  subroutine chi_squared_f32_0(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_chi_squared_f32(handle(rng), freedom)
      if (is_nan(drawn)) status = c_fill_chi_squared_f32(handle(rng), freedom, nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "chi_squared", stat)
  end subroutine
  subroutine chi_squared_f32_1(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f32(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f32_2(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f32(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f32_3(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f32(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f32_4(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f32(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f32_5(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f32(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f32_6(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f32(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f32_7(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f32(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f32_8(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f32(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f32_9(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f32(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f32_10(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f32(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f32_11(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f32(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f32_12(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f32(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f32_13(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f32(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f32_14(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f32(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine chi_squared_f32_15(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_chi_squared_f32(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine

  subroutine fill_weibull_f64(rng, x, length, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_weibull_f64(handle(rng), shape, given(scale, 1.0_c_double), x, length)
    call finish(status, "weibull", stat)
  end subroutine

  subroutine weibull_f64_0(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_weibull_f64(handle(rng), shape, given(scale, 1.0_c_double))
      if (is_nan(drawn)) status = c_fill_weibull_f64(handle(rng), shape, given(scale, 1.0_c_double), nothing, &
          0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "weibull", stat)
  end subroutine
  subroutine weibull_f64_1(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f64_2(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f64_3(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f64_4(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f64_5(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f64_6(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f64_7(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f64_8(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f64_9(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f64_10(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f64_11(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f64_12(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f64_13(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f64_14(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f64_15(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine

  subroutine fill_weibull_f32(rng, x, length, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_weibull_f32(handle(rng), shape, given(scale, 1.0_c_float), x, length)
    call finish(status, "weibull", stat)
  end subroutine

  subroutine weibull_f32_0(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_weibull_f32(handle(rng), shape, given(scale, 1.0_c_float))
      if (is_nan(drawn)) status = c_fill_weibull_f32(handle(rng), shape, given(scale, 1.0_c_float), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "weibull", stat)
  end subroutine
  subroutine weibull_f32_1(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f32_2(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f32_3(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f32_4(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f32_5(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f32_6(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f32_7(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f32_8(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f32_9(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f32_10(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f32_11(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f32_12(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f32_13(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f32_14(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine weibull_f32_15(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_weibull_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine

  subroutine fill_beta_f64(rng, x, length, a, b, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_beta_f64(handle(rng), a, b, x, length)
    call finish(status, "beta", stat)
  end subroutine

  subroutine beta_f64_0(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_beta_f64(handle(rng), a, b)
      if (is_nan(drawn)) status = c_fill_beta_f64(handle(rng), a, b, nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "beta", stat)
  end subroutine
  subroutine beta_f64_1(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    call fill_beta_f64(rng, x, size(x, kind=c_size_t), a, b, stat)
  end subroutine
  subroutine beta_f64_2(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    call fill_beta_f64(rng, x, size(x, kind=c_size_t), a, b, stat)
  end subroutine
  subroutine beta_f64_3(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    call fill_beta_f64(rng, x, size(x, kind=c_size_t), a, b, stat)
  end subroutine
  subroutine beta_f64_4(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    call fill_beta_f64(rng, x, size(x, kind=c_size_t), a, b, stat)
  end subroutine
  subroutine beta_f64_5(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    call fill_beta_f64(rng, x, size(x, kind=c_size_t), a, b, stat)
  end subroutine
  subroutine beta_f64_6(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    call fill_beta_f64(rng, x, size(x, kind=c_size_t), a, b, stat)
  end subroutine
  subroutine beta_f64_7(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    call fill_beta_f64(rng, x, size(x, kind=c_size_t), a, b, stat)
  end subroutine
  subroutine beta_f64_8(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    call fill_beta_f64(rng, x, size(x, kind=c_size_t), a, b, stat)
  end subroutine
  subroutine beta_f64_9(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    call fill_beta_f64(rng, x, size(x, kind=c_size_t), a, b, stat)
  end subroutine
  subroutine beta_f64_10(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    call fill_beta_f64(rng, x, size(x, kind=c_size_t), a, b, stat)
  end subroutine
  subroutine beta_f64_11(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    call fill_beta_f64(rng, x, size(x, kind=c_size_t), a, b, stat)
  end subroutine
  subroutine beta_f64_12(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    call fill_beta_f64(rng, x, size(x, kind=c_size_t), a, b, stat)
  end subroutine
  subroutine beta_f64_13(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    call fill_beta_f64(rng, x, size(x, kind=c_size_t), a, b, stat)
  end subroutine
  subroutine beta_f64_14(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    call fill_beta_f64(rng, x, size(x, kind=c_size_t), a, b, stat)
  end subroutine
  subroutine beta_f64_15(rng, x, a, b, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    integer, intent(out), optional :: stat
    call fill_beta_f64(rng, x, size(x, kind=c_size_t), a, b, stat)
  end subroutine

  subroutine fill_student_t_f64(rng, x, length, freedom, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_student_t_f64(handle(rng), freedom, x, length)
    call finish(status, "student_t", stat)
  end subroutine

  subroutine student_t_f64_0(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_student_t_f64(handle(rng), freedom)
      if (is_nan(drawn)) status = c_fill_student_t_f64(handle(rng), freedom, nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "student_t", stat)
  end subroutine
  subroutine student_t_f64_1(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_student_t_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine student_t_f64_2(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_student_t_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine student_t_f64_3(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_student_t_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine student_t_f64_4(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_student_t_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine student_t_f64_5(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_student_t_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine student_t_f64_6(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_student_t_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine student_t_f64_7(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_student_t_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine student_t_f64_8(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_student_t_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine student_t_f64_9(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_student_t_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine student_t_f64_10(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_student_t_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine student_t_f64_11(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_student_t_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine student_t_f64_12(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_student_t_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine student_t_f64_13(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_student_t_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine student_t_f64_14(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_student_t_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine
  subroutine student_t_f64_15(rng, x, freedom, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: freedom
    integer, intent(out), optional :: stat
    call fill_student_t_f64(rng, x, size(x, kind=c_size_t), freedom, stat)
  end subroutine

  subroutine fill_truncated_normal_f64(rng, x, length, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_truncated_normal_f64(handle(rng), mean, sd, low, high, x, length)
    call finish(status, "truncated_normal", stat)
  end subroutine

  subroutine truncated_normal_f64_0(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_truncated_normal_f64(handle(rng), mean, sd, low, high)
      if (is_nan(drawn)) status = c_fill_truncated_normal_f64(handle(rng), mean, sd, low, high, nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "truncated_normal", stat)
  end subroutine
  subroutine truncated_normal_f64_1(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_truncated_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, low, high, stat)
  end subroutine
  subroutine truncated_normal_f64_2(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_truncated_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, low, high, stat)
  end subroutine
  subroutine truncated_normal_f64_3(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_truncated_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, low, high, stat)
  end subroutine
  subroutine truncated_normal_f64_4(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_truncated_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, low, high, stat)
  end subroutine
  subroutine truncated_normal_f64_5(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_truncated_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, low, high, stat)
  end subroutine
  subroutine truncated_normal_f64_6(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_truncated_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, low, high, stat)
  end subroutine
  subroutine truncated_normal_f64_7(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_truncated_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, low, high, stat)
  end subroutine
  subroutine truncated_normal_f64_8(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_truncated_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, low, high, stat)
  end subroutine
  subroutine truncated_normal_f64_9(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_truncated_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, low, high, stat)
  end subroutine
  subroutine truncated_normal_f64_10(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_truncated_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, low, high, stat)
  end subroutine
  subroutine truncated_normal_f64_11(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_truncated_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, low, high, stat)
  end subroutine
  subroutine truncated_normal_f64_12(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_truncated_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, low, high, stat)
  end subroutine
  subroutine truncated_normal_f64_13(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_truncated_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, low, high, stat)
  end subroutine
  subroutine truncated_normal_f64_14(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_truncated_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, low, high, stat)
  end subroutine
  subroutine truncated_normal_f64_15(rng, x, mean, sd, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_truncated_normal_f64(rng, x, size(x, kind=c_size_t), mean, sd, low, high, stat)
  end subroutine

  subroutine fill_cauchy_f64(rng, x, length, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_cauchy_f64(handle(rng), given(location, 0.0_c_double), given(scale, &
        1.0_c_double), x, length)
    call finish(status, "cauchy", stat)
  end subroutine

  subroutine cauchy_f64_0(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_cauchy_f64(handle(rng), given(location, 0.0_c_double), given(scale, 1.0_c_double))
      if (is_nan(drawn)) status = c_fill_cauchy_f64(handle(rng), given(location, 0.0_c_double), given(scale, &
          1.0_c_double), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "cauchy", stat)
  end subroutine
  subroutine cauchy_f64_1(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f64_2(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f64_3(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f64_4(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f64_5(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f64_6(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f64_7(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f64_8(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f64_9(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f64_10(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f64_11(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f64_12(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f64_13(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f64_14(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f64_15(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine

  subroutine fill_cauchy_f32(rng, x, length, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_cauchy_f32(handle(rng), given(location, 0.0_c_float), given(scale, 1.0_c_float), &
        x, length)
    call finish(status, "cauchy", stat)
  end subroutine

  subroutine cauchy_f32_0(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_cauchy_f32(handle(rng), given(location, 0.0_c_float), given(scale, 1.0_c_float))
      if (is_nan(drawn)) status = c_fill_cauchy_f32(handle(rng), given(location, 0.0_c_float), given(scale, &
          1.0_c_float), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "cauchy", stat)
  end subroutine
  subroutine cauchy_f32_1(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f32_2(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f32_3(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f32_4(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f32_5(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f32_6(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f32_7(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f32_8(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f32_9(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f32_10(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f32_11(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f32_12(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f32_13(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f32_14(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine cauchy_f32_15(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_cauchy_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine

  subroutine fill_gumbel_f64(rng, x, length, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_gumbel_f64(handle(rng), given(location, 0.0_c_double), given(scale, &
        1.0_c_double), x, length)
    call finish(status, "gumbel", stat)
  end subroutine

  subroutine gumbel_f64_0(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_gumbel_f64(handle(rng), given(location, 0.0_c_double), given(scale, 1.0_c_double))
      if (is_nan(drawn)) status = c_fill_gumbel_f64(handle(rng), given(location, 0.0_c_double), given(scale, &
          1.0_c_double), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "gumbel", stat)
  end subroutine
  subroutine gumbel_f64_1(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f64_2(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f64_3(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f64_4(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f64_5(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f64_6(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f64_7(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f64_8(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f64_9(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f64_10(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f64_11(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f64_12(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f64_13(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f64_14(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f64_15(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine

  subroutine fill_gumbel_f32(rng, x, length, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_gumbel_f32(handle(rng), given(location, 0.0_c_float), given(scale, 1.0_c_float), &
        x, length)
    call finish(status, "gumbel", stat)
  end subroutine

  subroutine gumbel_f32_0(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_gumbel_f32(handle(rng), given(location, 0.0_c_float), given(scale, 1.0_c_float))
      if (is_nan(drawn)) status = c_fill_gumbel_f32(handle(rng), given(location, 0.0_c_float), given(scale, &
          1.0_c_float), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "gumbel", stat)
  end subroutine
  subroutine gumbel_f32_1(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f32_2(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f32_3(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f32_4(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f32_5(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f32_6(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f32_7(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f32_8(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f32_9(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f32_10(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f32_11(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f32_12(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f32_13(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f32_14(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine gumbel_f32_15(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_gumbel_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine

  subroutine fill_laplace_f64(rng, x, length, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_laplace_f64(handle(rng), given(location, 0.0_c_double), given(scale, &
        1.0_c_double), x, length)
    call finish(status, "laplace", stat)
  end subroutine

  subroutine laplace_f64_0(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_laplace_f64(handle(rng), given(location, 0.0_c_double), given(scale, 1.0_c_double))
      if (is_nan(drawn)) status = c_fill_laplace_f64(handle(rng), given(location, 0.0_c_double), given(scale, &
          1.0_c_double), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "laplace", stat)
  end subroutine
  subroutine laplace_f64_1(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f64_2(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f64_3(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f64_4(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f64_5(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f64_6(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f64_7(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f64_8(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f64_9(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f64_10(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f64_11(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f64_12(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f64_13(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f64_14(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f64_15(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine

  subroutine fill_laplace_f32(rng, x, length, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_laplace_f32(handle(rng), given(location, 0.0_c_float), given(scale, &
        1.0_c_float), x, length)
    call finish(status, "laplace", stat)
  end subroutine

  subroutine laplace_f32_0(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_laplace_f32(handle(rng), given(location, 0.0_c_float), given(scale, 1.0_c_float))
      if (is_nan(drawn)) status = c_fill_laplace_f32(handle(rng), given(location, 0.0_c_float), given(scale, &
          1.0_c_float), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "laplace", stat)
  end subroutine
  subroutine laplace_f32_1(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f32_2(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f32_3(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f32_4(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f32_5(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f32_6(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f32_7(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f32_8(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f32_9(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f32_10(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f32_11(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f32_12(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f32_13(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f32_14(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine laplace_f32_15(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_laplace_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine

  subroutine fill_logistic_f64(rng, x, length, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_logistic_f64(handle(rng), given(location, 0.0_c_double), given(scale, &
        1.0_c_double), x, length)
    call finish(status, "logistic", stat)
  end subroutine

  subroutine logistic_f64_0(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_logistic_f64(handle(rng), given(location, 0.0_c_double), given(scale, 1.0_c_double))
      if (is_nan(drawn)) status = c_fill_logistic_f64(handle(rng), given(location, 0.0_c_double), given(scale, &
          1.0_c_double), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "logistic", stat)
  end subroutine
  subroutine logistic_f64_1(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f64_2(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f64_3(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f64_4(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f64_5(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f64_6(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f64_7(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f64_8(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f64_9(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f64_10(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f64_11(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f64_12(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f64_13(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f64_14(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f64_15(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: location
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f64(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine

  subroutine fill_logistic_f32(rng, x, length, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_logistic_f32(handle(rng), given(location, 0.0_c_float), given(scale, &
        1.0_c_float), x, length)
    call finish(status, "logistic", stat)
  end subroutine

  subroutine logistic_f32_0(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_logistic_f32(handle(rng), given(location, 0.0_c_float), given(scale, 1.0_c_float))
      if (is_nan(drawn)) status = c_fill_logistic_f32(handle(rng), given(location, 0.0_c_float), given(scale, &
          1.0_c_float), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "logistic", stat)
  end subroutine
  subroutine logistic_f32_1(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f32_2(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f32_3(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f32_4(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f32_5(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f32_6(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f32_7(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f32_8(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f32_9(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f32_10(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f32_11(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f32_12(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f32_13(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f32_14(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine
  subroutine logistic_f32_15(rng, x, location, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: location
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_logistic_f32(rng, x, size(x, kind=c_size_t), location, scale, stat)
  end subroutine

  subroutine fill_pareto_f64(rng, x, length, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_pareto_f64(handle(rng), shape, given(scale, 1.0_c_double), x, length)
    call finish(status, "pareto", stat)
  end subroutine

  subroutine pareto_f64_0(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_pareto_f64(handle(rng), shape, given(scale, 1.0_c_double))
      if (is_nan(drawn)) status = c_fill_pareto_f64(handle(rng), shape, given(scale, 1.0_c_double), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "pareto", stat)
  end subroutine
  subroutine pareto_f64_1(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f64_2(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f64_3(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f64_4(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f64_5(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f64_6(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f64_7(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f64_8(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f64_9(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f64_10(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f64_11(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f64_12(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f64_13(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f64_14(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f64_15(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f64(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine

  subroutine fill_pareto_f32(rng, x, length, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_pareto_f32(handle(rng), shape, given(scale, 1.0_c_float), x, length)
    call finish(status, "pareto", stat)
  end subroutine

  subroutine pareto_f32_0(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_pareto_f32(handle(rng), shape, given(scale, 1.0_c_float))
      if (is_nan(drawn)) status = c_fill_pareto_f32(handle(rng), shape, given(scale, 1.0_c_float), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "pareto", stat)
  end subroutine
  subroutine pareto_f32_1(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f32_2(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f32_3(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f32_4(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f32_5(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f32_6(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f32_7(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f32_8(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f32_9(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f32_10(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f32_11(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f32_12(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f32_13(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f32_14(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine
  subroutine pareto_f32_15(rng, x, shape, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_pareto_f32(rng, x, size(x, kind=c_size_t), shape, scale, stat)
  end subroutine

  subroutine fill_rayleigh_f64(rng, x, length, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_rayleigh_f64(handle(rng), given(scale, 1.0_c_double), x, length)
    call finish(status, "rayleigh", stat)
  end subroutine

  subroutine rayleigh_f64_0(rng, x, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_rayleigh_f64(handle(rng), given(scale, 1.0_c_double))
      if (is_nan(drawn)) status = c_fill_rayleigh_f64(handle(rng), given(scale, 1.0_c_double), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "rayleigh", stat)
  end subroutine
  subroutine rayleigh_f64_1(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f64(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f64_2(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f64(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f64_3(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f64(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f64_4(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f64(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f64_5(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f64(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f64_6(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f64(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f64_7(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f64(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f64_8(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f64(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f64_9(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f64(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f64_10(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f64(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f64_11(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f64(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f64_12(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f64(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f64_13(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f64(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f64_14(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f64(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f64_15(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f64(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine

  subroutine fill_rayleigh_f32(rng, x, length, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_rayleigh_f32(handle(rng), given(scale, 1.0_c_float), x, length)
    call finish(status, "rayleigh", stat)
  end subroutine

  subroutine rayleigh_f32_0(rng, x, scale, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_rayleigh_f32(handle(rng), given(scale, 1.0_c_float))
      if (is_nan(drawn)) status = c_fill_rayleigh_f32(handle(rng), given(scale, 1.0_c_float), nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "rayleigh", stat)
  end subroutine
  subroutine rayleigh_f32_1(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f32(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f32_2(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f32(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f32_3(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f32(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f32_4(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f32(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f32_5(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f32(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f32_6(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f32(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f32_7(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f32(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f32_8(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f32(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f32_9(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f32(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f32_10(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f32(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f32_11(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f32(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f32_12(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f32(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f32_13(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f32(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f32_14(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f32(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine
  subroutine rayleigh_f32_15(rng, x, scale, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    call fill_rayleigh_f32(rng, x, size(x, kind=c_size_t), scale, stat)
  end subroutine

  subroutine fill_triangular_f64(rng, x, length, low, mode, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_triangular_f64(handle(rng), low, mode, high, x, length)
    call finish(status, "triangular", stat)
  end subroutine

  subroutine triangular_f64_0(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_triangular_f64(handle(rng), low, mode, high)
      if (is_nan(drawn)) status = c_fill_triangular_f64(handle(rng), low, mode, high, nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "triangular", stat)
  end subroutine
  subroutine triangular_f64_1(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f64(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f64_2(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f64(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f64_3(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f64(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f64_4(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f64(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f64_5(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f64(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f64_6(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f64(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f64_7(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f64(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f64_8(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f64(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f64_9(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f64(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f64_10(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f64(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f64_11(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f64(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f64_12(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f64(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f64_13(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f64(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f64_14(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f64(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f64_15(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f64(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine

  subroutine fill_triangular_f32(rng, x, length, low, mode, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_float), intent(inout) :: x(length)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_triangular_f32(handle(rng), low, mode, high, x, length)
    call finish(status, "triangular", stat)
  end subroutine

  subroutine triangular_f32_0(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_float), intent(inout) :: x
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    real(c_float) :: drawn
    real(c_float) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_triangular_f32(handle(rng), low, mode, high)
      if (is_nan(drawn)) status = c_fill_triangular_f32(handle(rng), low, mode, high, nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "triangular", stat)
  end subroutine
  subroutine triangular_f32_1(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f32(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f32_2(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f32(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f32_3(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f32(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f32_4(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f32(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f32_5(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f32(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f32_6(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f32(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f32_7(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f32(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f32_8(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f32(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f32_9(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f32(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f32_10(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f32(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f32_11(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f32(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f32_12(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f32(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f32_13(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f32(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f32_14(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f32(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine
  subroutine triangular_f32_15(rng, x, low, mode, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_triangular_f32(rng, x, size(x, kind=c_size_t), low, mode, high, stat)
  end subroutine

  subroutine fill_von_mises_f64(rng, x, length, mean, kappa, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_von_mises_f64(handle(rng), mean, kappa, x, length)
    call finish(status, "von_mises", stat)
  end subroutine

  subroutine von_mises_f64_0(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_von_mises_f64(handle(rng), mean, kappa)
      if (is_nan(drawn)) status = c_fill_von_mises_f64(handle(rng), mean, kappa, nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "von_mises", stat)
  end subroutine
  subroutine von_mises_f64_1(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    call fill_von_mises_f64(rng, x, size(x, kind=c_size_t), mean, kappa, stat)
  end subroutine
  subroutine von_mises_f64_2(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    call fill_von_mises_f64(rng, x, size(x, kind=c_size_t), mean, kappa, stat)
  end subroutine
  subroutine von_mises_f64_3(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    call fill_von_mises_f64(rng, x, size(x, kind=c_size_t), mean, kappa, stat)
  end subroutine
  subroutine von_mises_f64_4(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    call fill_von_mises_f64(rng, x, size(x, kind=c_size_t), mean, kappa, stat)
  end subroutine
  subroutine von_mises_f64_5(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    call fill_von_mises_f64(rng, x, size(x, kind=c_size_t), mean, kappa, stat)
  end subroutine
  subroutine von_mises_f64_6(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    call fill_von_mises_f64(rng, x, size(x, kind=c_size_t), mean, kappa, stat)
  end subroutine
  subroutine von_mises_f64_7(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    call fill_von_mises_f64(rng, x, size(x, kind=c_size_t), mean, kappa, stat)
  end subroutine
  subroutine von_mises_f64_8(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    call fill_von_mises_f64(rng, x, size(x, kind=c_size_t), mean, kappa, stat)
  end subroutine
  subroutine von_mises_f64_9(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    call fill_von_mises_f64(rng, x, size(x, kind=c_size_t), mean, kappa, stat)
  end subroutine
  subroutine von_mises_f64_10(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    call fill_von_mises_f64(rng, x, size(x, kind=c_size_t), mean, kappa, stat)
  end subroutine
  subroutine von_mises_f64_11(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    call fill_von_mises_f64(rng, x, size(x, kind=c_size_t), mean, kappa, stat)
  end subroutine
  subroutine von_mises_f64_12(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    call fill_von_mises_f64(rng, x, size(x, kind=c_size_t), mean, kappa, stat)
  end subroutine
  subroutine von_mises_f64_13(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    call fill_von_mises_f64(rng, x, size(x, kind=c_size_t), mean, kappa, stat)
  end subroutine
  subroutine von_mises_f64_14(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    call fill_von_mises_f64(rng, x, size(x, kind=c_size_t), mean, kappa, stat)
  end subroutine
  subroutine von_mises_f64_15(rng, x, mean, kappa, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    integer, intent(out), optional :: stat
    call fill_von_mises_f64(rng, x, size(x, kind=c_size_t), mean, kappa, stat)
  end subroutine

  subroutine fill_inverse_gaussian_f64(rng, x, length, mean, shape, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_inverse_gaussian_f64(handle(rng), mean, shape, x, length)
    call finish(status, "inverse_gaussian", stat)
  end subroutine

  subroutine inverse_gaussian_f64_0(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_inverse_gaussian_f64(handle(rng), mean, shape)
      if (is_nan(drawn)) status = c_fill_inverse_gaussian_f64(handle(rng), mean, shape, nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "inverse_gaussian", stat)
  end subroutine
  subroutine inverse_gaussian_f64_1(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    call fill_inverse_gaussian_f64(rng, x, size(x, kind=c_size_t), mean, shape, stat)
  end subroutine
  subroutine inverse_gaussian_f64_2(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    call fill_inverse_gaussian_f64(rng, x, size(x, kind=c_size_t), mean, shape, stat)
  end subroutine
  subroutine inverse_gaussian_f64_3(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    call fill_inverse_gaussian_f64(rng, x, size(x, kind=c_size_t), mean, shape, stat)
  end subroutine
  subroutine inverse_gaussian_f64_4(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    call fill_inverse_gaussian_f64(rng, x, size(x, kind=c_size_t), mean, shape, stat)
  end subroutine
  subroutine inverse_gaussian_f64_5(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    call fill_inverse_gaussian_f64(rng, x, size(x, kind=c_size_t), mean, shape, stat)
  end subroutine
  subroutine inverse_gaussian_f64_6(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    call fill_inverse_gaussian_f64(rng, x, size(x, kind=c_size_t), mean, shape, stat)
  end subroutine
  subroutine inverse_gaussian_f64_7(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    call fill_inverse_gaussian_f64(rng, x, size(x, kind=c_size_t), mean, shape, stat)
  end subroutine
  subroutine inverse_gaussian_f64_8(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    call fill_inverse_gaussian_f64(rng, x, size(x, kind=c_size_t), mean, shape, stat)
  end subroutine
  subroutine inverse_gaussian_f64_9(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    call fill_inverse_gaussian_f64(rng, x, size(x, kind=c_size_t), mean, shape, stat)
  end subroutine
  subroutine inverse_gaussian_f64_10(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    call fill_inverse_gaussian_f64(rng, x, size(x, kind=c_size_t), mean, shape, stat)
  end subroutine
  subroutine inverse_gaussian_f64_11(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    call fill_inverse_gaussian_f64(rng, x, size(x, kind=c_size_t), mean, shape, stat)
  end subroutine
  subroutine inverse_gaussian_f64_12(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    call fill_inverse_gaussian_f64(rng, x, size(x, kind=c_size_t), mean, shape, stat)
  end subroutine
  subroutine inverse_gaussian_f64_13(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    call fill_inverse_gaussian_f64(rng, x, size(x, kind=c_size_t), mean, shape, stat)
  end subroutine
  subroutine inverse_gaussian_f64_14(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    call fill_inverse_gaussian_f64(rng, x, size(x, kind=c_size_t), mean, shape, stat)
  end subroutine
  subroutine inverse_gaussian_f64_15(rng, x, mean, shape, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    integer, intent(out), optional :: stat
    call fill_inverse_gaussian_f64(rng, x, size(x, kind=c_size_t), mean, shape, stat)
  end subroutine

  subroutine fill_fisher_f_f64(rng, x, length, numerator, denominator, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_fisher_f_f64(handle(rng), numerator, denominator, x, length)
    call finish(status, "fisher_f", stat)
  end subroutine

  subroutine fisher_f_f64_0(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    real(c_double) :: nothing(1)
    integer :: status
    status = 0
    if (status == 0) then
      drawn = c_fisher_f_f64(handle(rng), numerator, denominator)
      if (is_nan(drawn)) status = c_fill_fisher_f_f64(handle(rng), numerator, denominator, nothing, 0_c_size_t)
      if (status == 0) x = drawn
    end if
    call finish(status, "fisher_f", stat)
  end subroutine
  subroutine fisher_f_f64_1(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    call fill_fisher_f_f64(rng, x, size(x, kind=c_size_t), numerator, denominator, stat)
  end subroutine
  subroutine fisher_f_f64_2(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    call fill_fisher_f_f64(rng, x, size(x, kind=c_size_t), numerator, denominator, stat)
  end subroutine
  subroutine fisher_f_f64_3(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    call fill_fisher_f_f64(rng, x, size(x, kind=c_size_t), numerator, denominator, stat)
  end subroutine
  subroutine fisher_f_f64_4(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    call fill_fisher_f_f64(rng, x, size(x, kind=c_size_t), numerator, denominator, stat)
  end subroutine
  subroutine fisher_f_f64_5(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    call fill_fisher_f_f64(rng, x, size(x, kind=c_size_t), numerator, denominator, stat)
  end subroutine
  subroutine fisher_f_f64_6(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    call fill_fisher_f_f64(rng, x, size(x, kind=c_size_t), numerator, denominator, stat)
  end subroutine
  subroutine fisher_f_f64_7(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    call fill_fisher_f_f64(rng, x, size(x, kind=c_size_t), numerator, denominator, stat)
  end subroutine
  subroutine fisher_f_f64_8(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    call fill_fisher_f_f64(rng, x, size(x, kind=c_size_t), numerator, denominator, stat)
  end subroutine
  subroutine fisher_f_f64_9(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    call fill_fisher_f_f64(rng, x, size(x, kind=c_size_t), numerator, denominator, stat)
  end subroutine
  subroutine fisher_f_f64_10(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    call fill_fisher_f_f64(rng, x, size(x, kind=c_size_t), numerator, denominator, stat)
  end subroutine
  subroutine fisher_f_f64_11(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    call fill_fisher_f_f64(rng, x, size(x, kind=c_size_t), numerator, denominator, stat)
  end subroutine
  subroutine fisher_f_f64_12(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    call fill_fisher_f_f64(rng, x, size(x, kind=c_size_t), numerator, denominator, stat)
  end subroutine
  subroutine fisher_f_f64_13(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    call fill_fisher_f_f64(rng, x, size(x, kind=c_size_t), numerator, denominator, stat)
  end subroutine
  subroutine fisher_f_f64_14(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    call fill_fisher_f_f64(rng, x, size(x, kind=c_size_t), numerator, denominator, stat)
  end subroutine
  subroutine fisher_f_f64_15(rng, x, numerator, denominator, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    integer, intent(out), optional :: stat
    call fill_fisher_f_f64(rng, x, size(x, kind=c_size_t), numerator, denominator, stat)
  end subroutine

  subroutine fill_below_i32(rng, x, length, bound, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int32_t), intent(inout) :: x(length)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (bound < 0) status = lanerng_negative
    if (status == 0) status = c_fill_below_u32(handle(rng), bound, x, length)
    call finish(status, "below", stat)
  end subroutine

  subroutine below_i32_0(rng, x, bound, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout) :: x
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    integer(c_int32_t) :: drawn
    integer(c_int) :: refusal(1)
    integer :: status
    status = 0
    if (bound < 0) status = lanerng_negative
    if (status == 0) then
      refusal = 0
      drawn = c_checked_below_u32(handle(rng), bound, refusal)
      status = refusal(1)
      if (status == 0) x = drawn
    end if
    call finish(status, "below", stat)
  end subroutine
  subroutine below_i32_1(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i32(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i32_2(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i32(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i32_3(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i32(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i32_4(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i32(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i32_5(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i32(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i32_6(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i32(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i32_7(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i32(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i32_8(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i32(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i32_9(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i32(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i32_10(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i32(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i32_11(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i32(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i32_12(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i32(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i32_13(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i32(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i32_14(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i32(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i32_15(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i32(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine

  subroutine fill_below_i64(rng, x, length, bound, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int64_t), intent(inout) :: x(length)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (bound < 0) status = lanerng_negative
    if (status == 0) status = c_fill_below_u64(handle(rng), bound, x, length)
    call finish(status, "below", stat)
  end subroutine

  subroutine below_i64_0(rng, x, bound, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout) :: x
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    integer(c_int64_t) :: drawn
    integer(c_int) :: refusal(1)
    integer :: status
    status = 0
    if (bound < 0) status = lanerng_negative
    if (status == 0) then
      refusal = 0
      drawn = c_checked_below_u64(handle(rng), bound, refusal)
      status = refusal(1)
      if (status == 0) x = drawn
    end if
    call finish(status, "below", stat)
  end subroutine
  subroutine below_i64_1(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i64(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i64_2(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i64(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i64_3(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i64(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i64_4(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i64(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i64_5(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i64(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i64_6(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i64(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i64_7(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i64(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i64_8(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i64(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i64_9(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i64(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i64_10(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i64(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i64_11(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i64(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i64_12(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i64(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i64_13(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i64(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i64_14(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i64(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine
  subroutine below_i64_15(rng, x, bound, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: bound
    integer, intent(out), optional :: stat
    call fill_below_i64(rng, x, size(x, kind=c_size_t), bound, stat)
  end subroutine

  subroutine fill_between_i32(rng, x, length, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int32_t), intent(inout) :: x(length)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_between_i32(handle(rng), low, high, x, length)
    call finish(status, "between", stat)
  end subroutine

  subroutine between_i32_0(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout) :: x
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    integer(c_int32_t) :: drawn
    integer(c_int) :: refusal(1)
    integer :: status
    status = 0
    if (status == 0) then
      refusal = 0
      drawn = c_checked_between_i32(handle(rng), low, high, refusal)
      status = refusal(1)
      if (status == 0) x = drawn
    end if
    call finish(status, "between", stat)
  end subroutine
  subroutine between_i32_1(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i32_2(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i32_3(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i32_4(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i32_5(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i32_6(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i32_7(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i32_8(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i32_9(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i32_10(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i32_11(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i32_12(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i32_13(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i32_14(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i32_15(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i32(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine

  subroutine fill_between_i64(rng, x, length, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int64_t), intent(inout) :: x(length)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_between_i64(handle(rng), low, high, x, length)
    call finish(status, "between", stat)
  end subroutine

  subroutine between_i64_0(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout) :: x
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    integer(c_int64_t) :: drawn
    integer(c_int) :: refusal(1)
    integer :: status
    status = 0
    if (status == 0) then
      refusal = 0
      drawn = c_checked_between_i64(handle(rng), low, high, refusal)
      status = refusal(1)
      if (status == 0) x = drawn
    end if
    call finish(status, "between", stat)
  end subroutine
  subroutine between_i64_1(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i64_2(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i64_3(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i64_4(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i64_5(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i64_6(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i64_7(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i64_8(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i64_9(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i64_10(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i64_11(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i64_12(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i64_13(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i64_14(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine
  subroutine between_i64_15(rng, x, low, high, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    integer, intent(out), optional :: stat
    call fill_between_i64(rng, x, size(x, kind=c_size_t), low, high, stat)
  end subroutine

  subroutine fill_bernoulli_logical(rng, x, length, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    logical, intent(inout) :: x(length)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int8_t), allocatable :: drawn(:)
    integer :: status, allocation
    status = 0
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_fill_bernoulli(handle(rng), p, drawn, length)
    if (status == 0) x = drawn /= 0
    call finish(status, "bernoulli", stat)
  end subroutine

  subroutine bernoulli_logical_0(rng, x, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    logical, intent(inout) :: x
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    logical(c_bool) :: drawn
    integer(c_int) :: refusal(1)
    integer :: status
    status = 0
    if (status == 0) then
      refusal = 0
      drawn = c_checked_bernoulli(handle(rng), p, refusal)
      status = refusal(1)
      if (status == 0) x = drawn
    end if
    call finish(status, "bernoulli", stat)
  end subroutine
  subroutine bernoulli_logical_1(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    logical, intent(inout) :: x(:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_bernoulli_logical(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine bernoulli_logical_2(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    logical, intent(inout) :: x(:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_bernoulli_logical(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine bernoulli_logical_3(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    logical, intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_bernoulli_logical(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine bernoulli_logical_4(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    logical, intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_bernoulli_logical(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine bernoulli_logical_5(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    logical, intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_bernoulli_logical(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine bernoulli_logical_6(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    logical, intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_bernoulli_logical(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine bernoulli_logical_7(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    logical, intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_bernoulli_logical(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine bernoulli_logical_8(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    logical, intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_bernoulli_logical(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine bernoulli_logical_9(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    logical, intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_bernoulli_logical(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine bernoulli_logical_10(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    logical, intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_bernoulli_logical(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine bernoulli_logical_11(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    logical, intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_bernoulli_logical(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine bernoulli_logical_12(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    logical, intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_bernoulli_logical(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine bernoulli_logical_13(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    logical, intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_bernoulli_logical(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine bernoulli_logical_14(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    logical, intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_bernoulli_logical(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine bernoulli_logical_15(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    logical, intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_bernoulli_logical(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine

  subroutine fill_poisson_i64(rng, x, length, mean, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int64_t), intent(inout) :: x(length)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable :: drawn(:)
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer :: status, allocation
    status = 0
    may_overflow = binade(mean) + 2 > digits(x)
    if (.not. may_overflow) then
      call finish(c_fill_poisson_u64(handle(rng), mean, x, length), "poisson", stat)
      return
    end if
    if (may_overflow) call copy_generator(rng, before)
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_fill_poisson_u64(handle(rng), mean, drawn, length)
    if (status == 0) status = status_of_counts(drawn, digits(x))
    if (status == 0) x = int(drawn, kind(x))
    if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    call finish(status, "poisson", stat)
  end subroutine

  subroutine poisson_i64_0(rng, x, mean, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout) :: x
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    integer(c_int64_t) :: drawn
    integer(c_int) :: refusal(1)
    integer(c_int64_t) :: one(1)
    integer :: status
    if (binade(mean) + 2 > digits(x)) then
      call fill_poisson_i64(rng, one, 1_c_size_t, mean, status)
      if (status == 0) x = one(1)
      call finish(status, "poisson", stat)
      return
    end if
    status = 0
    if (status == 0) then
      refusal = 0
      drawn = c_checked_poisson_u64(handle(rng), mean, refusal)
      status = refusal(1)
      if (status == 0) x = int(drawn, kind(x))
    end if
    call finish(status, "poisson", stat)
  end subroutine
  subroutine poisson_i64_1(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i64(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i64_2(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i64(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i64_3(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i64(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i64_4(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i64(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i64_5(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i64(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i64_6(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i64(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i64_7(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i64(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i64_8(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i64(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i64_9(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i64(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i64_10(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i64(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i64_11(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i64(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i64_12(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i64(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i64_13(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i64(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i64_14(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i64(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i64_15(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i64(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine

  subroutine fill_poisson_i32(rng, x, length, mean, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int32_t), intent(inout) :: x(length)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable :: drawn(:)
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer :: status, allocation
    status = 0
    may_overflow = binade(mean) + 2 > digits(x)
    if (may_overflow) call copy_generator(rng, before)
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_fill_poisson_u64(handle(rng), mean, drawn, length)
    if (status == 0) status = status_of_counts(drawn, digits(x))
    if (status == 0) x = int(drawn, kind(x))
    if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    call finish(status, "poisson", stat)
  end subroutine

  subroutine poisson_i32_0(rng, x, mean, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout) :: x
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    integer(c_int64_t) :: drawn
    integer(c_int) :: refusal(1)
    integer(c_int32_t) :: one(1)
    integer :: status
    if (binade(mean) + 2 > digits(x)) then
      call fill_poisson_i32(rng, one, 1_c_size_t, mean, status)
      if (status == 0) x = one(1)
      call finish(status, "poisson", stat)
      return
    end if
    status = 0
    if (status == 0) then
      refusal = 0
      drawn = c_checked_poisson_u64(handle(rng), mean, refusal)
      status = refusal(1)
      if (status == 0) x = int(drawn, kind(x))
    end if
    call finish(status, "poisson", stat)
  end subroutine
  subroutine poisson_i32_1(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i32(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i32_2(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i32(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i32_3(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i32(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i32_4(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i32(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i32_5(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i32(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i32_6(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i32(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i32_7(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i32(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i32_8(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i32(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i32_9(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i32(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i32_10(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i32(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i32_11(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i32(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i32_12(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i32(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i32_13(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i32(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i32_14(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i32(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine
  subroutine poisson_i32_15(rng, x, mean, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: mean
    integer, intent(out), optional :: stat
    call fill_poisson_i32(rng, x, size(x, kind=c_size_t), mean, stat)
  end subroutine

  subroutine fill_binomial_i64(rng, x, length, trials, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int64_t), intent(inout) :: x(length)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (trials < 0) status = lanerng_negative
    if (status == 0) status = c_fill_binomial_u64(handle(rng), trials, p, x, length)
    call finish(status, "binomial", stat)
  end subroutine

  subroutine binomial_i64_0(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout) :: x
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t) :: drawn
    integer(c_int) :: refusal(1)
    integer :: status
    status = 0
    if (trials < 0) status = lanerng_negative
    if (status == 0) then
      refusal = 0
      drawn = c_checked_binomial_u64(handle(rng), trials, p, refusal)
      status = refusal(1)
      if (status == 0) x = int(drawn, kind(x))
    end if
    call finish(status, "binomial", stat)
  end subroutine
  subroutine binomial_i64_1(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i64(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i64_2(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i64(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i64_3(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i64(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i64_4(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i64(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i64_5(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i64(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i64_6(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i64(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i64_7(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i64(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i64_8(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i64(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i64_9(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i64(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i64_10(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i64(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i64_11(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i64(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i64_12(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i64(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i64_13(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i64(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i64_14(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i64(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i64_15(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i64(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine

  subroutine fill_binomial_i32(rng, x, length, trials, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int32_t), intent(inout) :: x(length)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable :: drawn(:)
    integer :: status, allocation
    status = 0
    if (trials < 0) status = lanerng_negative
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_fill_binomial_u64(handle(rng), int(trials, c_int64_t), p, drawn, length)
    if (status == 0) x = int(drawn, kind(x))
    call finish(status, "binomial", stat)
  end subroutine

  subroutine binomial_i32_0(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout) :: x
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t) :: drawn
    integer(c_int) :: refusal(1)
    integer :: status
    status = 0
    if (trials < 0) status = lanerng_negative
    if (status == 0) then
      refusal = 0
      drawn = c_checked_binomial_u64(handle(rng), int(trials, c_int64_t), p, refusal)
      status = refusal(1)
      if (status == 0) x = int(drawn, kind(x))
    end if
    call finish(status, "binomial", stat)
  end subroutine
  subroutine binomial_i32_1(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i32(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i32_2(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i32(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i32_3(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i32(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i32_4(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i32(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i32_5(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i32(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i32_6(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i32(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i32_7(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i32(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i32_8(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i32(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i32_9(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i32(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i32_10(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i32(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i32_11(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i32(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i32_12(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i32(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i32_13(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i32(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i32_14(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i32(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine
  subroutine binomial_i32_15(rng, x, trials, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_binomial_i32(rng, x, size(x, kind=c_size_t), trials, p, stat)
  end subroutine

  subroutine fill_geometric_i64(rng, x, length, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int64_t), intent(inout) :: x(length)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable :: drawn(:)
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer :: status, allocation
    status = 0
    may_overflow = 6 - binade(p) > digits(x)
    if (.not. may_overflow) then
      call finish(c_fill_geometric_u64(handle(rng), p, x, length), "geometric", stat)
      return
    end if
    if (may_overflow) call copy_generator(rng, before)
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_fill_geometric_u64(handle(rng), p, drawn, length)
    if (status == 0) status = status_of_counts(drawn, digits(x))
    if (status == 0) x = int(drawn, kind(x))
    if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    call finish(status, "geometric", stat)
  end subroutine

  subroutine geometric_i64_0(rng, x, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout) :: x
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t) :: drawn
    integer(c_int) :: refusal(1)
    integer(c_int64_t) :: one(1)
    integer :: status
    if (6 - binade(p) > digits(x)) then
      call fill_geometric_i64(rng, one, 1_c_size_t, p, status)
      if (status == 0) x = one(1)
      call finish(status, "geometric", stat)
      return
    end if
    status = 0
    if (status == 0) then
      refusal = 0
      drawn = c_checked_geometric_u64(handle(rng), p, refusal)
      status = refusal(1)
      if (status == 0) x = int(drawn, kind(x))
    end if
    call finish(status, "geometric", stat)
  end subroutine
  subroutine geometric_i64_1(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i64(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i64_2(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i64(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i64_3(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i64(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i64_4(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i64(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i64_5(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i64(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i64_6(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i64(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i64_7(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i64(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i64_8(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i64(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i64_9(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i64(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i64_10(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i64(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i64_11(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i64(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i64_12(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i64(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i64_13(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i64(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i64_14(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i64(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i64_15(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i64(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine

  subroutine fill_geometric_i32(rng, x, length, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int32_t), intent(inout) :: x(length)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable :: drawn(:)
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer :: status, allocation
    status = 0
    may_overflow = 6 - binade(p) > digits(x)
    if (may_overflow) call copy_generator(rng, before)
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_fill_geometric_u64(handle(rng), p, drawn, length)
    if (status == 0) status = status_of_counts(drawn, digits(x))
    if (status == 0) x = int(drawn, kind(x))
    if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    call finish(status, "geometric", stat)
  end subroutine

  subroutine geometric_i32_0(rng, x, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout) :: x
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t) :: drawn
    integer(c_int) :: refusal(1)
    integer(c_int32_t) :: one(1)
    integer :: status
    if (6 - binade(p) > digits(x)) then
      call fill_geometric_i32(rng, one, 1_c_size_t, p, status)
      if (status == 0) x = one(1)
      call finish(status, "geometric", stat)
      return
    end if
    status = 0
    if (status == 0) then
      refusal = 0
      drawn = c_checked_geometric_u64(handle(rng), p, refusal)
      status = refusal(1)
      if (status == 0) x = int(drawn, kind(x))
    end if
    call finish(status, "geometric", stat)
  end subroutine
  subroutine geometric_i32_1(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i32(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i32_2(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i32(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i32_3(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i32(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i32_4(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i32(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i32_5(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i32(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i32_6(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i32(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i32_7(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i32(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i32_8(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i32(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i32_9(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i32(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i32_10(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i32(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i32_11(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i32(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i32_12(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i32(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i32_13(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i32(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i32_14(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i32(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine
  subroutine geometric_i32_15(rng, x, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_geometric_i32(rng, x, size(x, kind=c_size_t), p, stat)
  end subroutine

  subroutine fill_negative_binomial_i64(rng, x, length, r, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int64_t), intent(inout) :: x(length)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable :: drawn(:)
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer :: status, allocation
    status = 0
    may_overflow = max(binade(r), 5) + 3 - binade(p) > digits(x)
    if (.not. may_overflow) then
      call finish(c_fill_negative_binomial_u64(handle(rng), r, p, x, length), "negative_binomial", stat)
      return
    end if
    if (may_overflow) call copy_generator(rng, before)
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_fill_negative_binomial_u64(handle(rng), r, p, drawn, length)
    if (status == 0) status = status_of_counts(drawn, digits(x))
    if (status == 0) x = int(drawn, kind(x))
    if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    call finish(status, "negative_binomial", stat)
  end subroutine

  subroutine negative_binomial_i64_0(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout) :: x
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t) :: drawn
    integer(c_int) :: refusal(1)
    integer(c_int64_t) :: one(1)
    integer :: status
    if (max(binade(r), 5) + 3 - binade(p) > digits(x)) then
      call fill_negative_binomial_i64(rng, one, 1_c_size_t, r, p, status)
      if (status == 0) x = one(1)
      call finish(status, "negative_binomial", stat)
      return
    end if
    status = 0
    if (status == 0) then
      refusal = 0
      drawn = c_checked_negative_binomial_u64(handle(rng), r, p, refusal)
      status = refusal(1)
      if (status == 0) x = int(drawn, kind(x))
    end if
    call finish(status, "negative_binomial", stat)
  end subroutine
  subroutine negative_binomial_i64_1(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i64(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i64_2(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i64(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i64_3(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i64(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i64_4(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i64(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i64_5(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i64(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i64_6(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i64(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i64_7(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i64(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i64_8(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i64(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i64_9(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i64(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i64_10(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i64(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i64_11(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i64(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i64_12(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i64(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i64_13(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i64(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i64_14(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i64(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i64_15(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i64(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine

  subroutine fill_negative_binomial_i32(rng, x, length, r, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int32_t), intent(inout) :: x(length)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable :: drawn(:)
    type(lanerng_generator) :: before
    logical :: may_overflow
    integer :: status, allocation
    status = 0
    may_overflow = max(binade(r), 5) + 3 - binade(p) > digits(x)
    if (may_overflow) call copy_generator(rng, before)
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_fill_negative_binomial_u64(handle(rng), r, p, drawn, length)
    if (status == 0) status = status_of_counts(drawn, digits(x))
    if (status == 0) x = int(drawn, kind(x))
    if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    call finish(status, "negative_binomial", stat)
  end subroutine

  subroutine negative_binomial_i32_0(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout) :: x
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    integer(c_int64_t) :: drawn
    integer(c_int) :: refusal(1)
    integer(c_int32_t) :: one(1)
    integer :: status
    if (max(binade(r), 5) + 3 - binade(p) > digits(x)) then
      call fill_negative_binomial_i32(rng, one, 1_c_size_t, r, p, status)
      if (status == 0) x = one(1)
      call finish(status, "negative_binomial", stat)
      return
    end if
    status = 0
    if (status == 0) then
      refusal = 0
      drawn = c_checked_negative_binomial_u64(handle(rng), r, p, refusal)
      status = refusal(1)
      if (status == 0) x = int(drawn, kind(x))
    end if
    call finish(status, "negative_binomial", stat)
  end subroutine
  subroutine negative_binomial_i32_1(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i32(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i32_2(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i32(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i32_3(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i32(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i32_4(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i32(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i32_5(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i32(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i32_6(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i32(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i32_7(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i32(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i32_8(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i32(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i32_9(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i32(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i32_10(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i32(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i32_11(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i32(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i32_12(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i32(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i32_13(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i32(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i32_14(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i32(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine
  subroutine negative_binomial_i32_15(rng, x, r, p, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    integer, intent(out), optional :: stat
    call fill_negative_binomial_i32(rng, x, size(x, kind=c_size_t), r, p, stat)
  end subroutine

  subroutine fill_hypergeometric_i64(rng, x, length, good, bad, draws, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int64_t), intent(inout) :: x(length)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (good < 0) status = lanerng_negative
    if (bad < 0) status = lanerng_negative
    if (draws < 0) status = lanerng_negative
    if (status == 0) status = c_fill_hypergeometric_u64(handle(rng), good, bad, draws, x, length)
    call finish(status, "hypergeometric", stat)
  end subroutine

  subroutine hypergeometric_i64_0(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout) :: x
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    integer(c_int64_t) :: drawn
    integer(c_int) :: refusal(1)
    integer :: status
    status = 0
    if (good < 0) status = lanerng_negative
    if (bad < 0) status = lanerng_negative
    if (draws < 0) status = lanerng_negative
    if (status == 0) then
      refusal = 0
      drawn = c_checked_hypergeometric_u64(handle(rng), good, bad, draws, refusal)
      status = refusal(1)
      if (status == 0) x = int(drawn, kind(x))
    end if
    call finish(status, "hypergeometric", stat)
  end subroutine
  subroutine hypergeometric_i64_1(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i64(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i64_2(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i64(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i64_3(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i64(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i64_4(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i64(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i64_5(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i64(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i64_6(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i64(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i64_7(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i64(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i64_8(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i64(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i64_9(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i64(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i64_10(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i64(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i64_11(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i64(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i64_12(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i64(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i64_13(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i64(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i64_14(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i64(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i64_15(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i64(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine

  subroutine fill_hypergeometric_i32(rng, x, length, good, bad, draws, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int32_t), intent(inout) :: x(length)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable :: drawn(:)
    integer :: status, allocation
    status = 0
    if (good < 0) status = lanerng_negative
    if (bad < 0) status = lanerng_negative
    if (draws < 0) status = lanerng_negative
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_fill_hypergeometric_u64(handle(rng), int(good, c_int64_t), int(bad, c_int64_t), &
        int(draws, c_int64_t), drawn, length)
    if (status == 0) x = int(drawn, kind(x))
    call finish(status, "hypergeometric", stat)
  end subroutine

  subroutine hypergeometric_i32_0(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout) :: x
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    integer(c_int64_t) :: drawn
    integer(c_int) :: refusal(1)
    integer :: status
    status = 0
    if (good < 0) status = lanerng_negative
    if (bad < 0) status = lanerng_negative
    if (draws < 0) status = lanerng_negative
    if (status == 0) then
      refusal = 0
      drawn = c_checked_hypergeometric_u64(handle(rng), int(good, c_int64_t), int(bad, c_int64_t), int(draws, &
          c_int64_t), refusal)
      status = refusal(1)
      if (status == 0) x = int(drawn, kind(x))
    end if
    call finish(status, "hypergeometric", stat)
  end subroutine
  subroutine hypergeometric_i32_1(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i32(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i32_2(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i32(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i32_3(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i32(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i32_4(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i32(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i32_5(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i32(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i32_6(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i32(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i32_7(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i32(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i32_8(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i32(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i32_9(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i32(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i32_10(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i32(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i32_11(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i32(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i32_12(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i32(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i32_13(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i32(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i32_14(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i32(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine
  subroutine hypergeometric_i32_15(rng, x, good, bad, draws, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    integer, intent(out), optional :: stat
    call fill_hypergeometric_i32(rng, x, size(x, kind=c_size_t), good, bad, draws, stat)
  end subroutine

  subroutine fill_weighted_i64(rng, x, length, table, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int64_t), intent(inout) :: x(length)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    integer(c_size_t), allocatable :: drawn(:)
    integer :: status, allocation
    status = 0
    if (.not. allocated(table%entries)) status = lanerng_not_built
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_fill_weighted(handle(rng), table%entries, size(table%entries, kind=c_size_t), drawn, &
        length)
    if (status == 0) x = int(drawn + 1, kind(x))
    call finish(status, "weighted", stat)
  end subroutine

  subroutine weighted_i64_0(rng, x, table, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout) :: x
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    integer(c_size_t) :: drawn
    integer :: status
    status = merge(0, lanerng_not_seeded, allocated(rng%memory))
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0) then
      drawn = c_weighted(handle(rng), table%entries, size(table%entries, kind=c_size_t))
      if (status == 0) x = int(drawn + 1, kind(x))
    end if
    call finish(status, "weighted", stat)
  end subroutine
  subroutine weighted_i64_1(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i64_2(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i64_3(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i64_4(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i64_5(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i64_6(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i64_7(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i64_8(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i64_9(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i64_10(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i64_11(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i64_12(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i64_13(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i64_14(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i64_15(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine

  subroutine fill_weighted_i32(rng, x, length, table, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    integer(c_int32_t), intent(inout) :: x(length)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    integer(c_size_t), allocatable :: drawn(:)
    integer :: status, allocation
    status = 0
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0) then
      if (size(table%entries, kind=c_size_t) > huge(x)) status = does_not_fit
    end if
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_fill_weighted(handle(rng), table%entries, size(table%entries, kind=c_size_t), drawn, &
        length)
    if (status == 0) x = int(drawn + 1, kind(x))
    call finish(status, "weighted", stat)
  end subroutine

  subroutine weighted_i32_0(rng, x, table, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int32_t), intent(inout) :: x
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    integer(c_size_t) :: drawn
    integer :: status
    status = merge(0, lanerng_not_seeded, allocated(rng%memory))
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0) then
      if (size(table%entries, kind=c_size_t) > huge(x)) status = does_not_fit
    end if
    if (status == 0) then
      drawn = c_weighted(handle(rng), table%entries, size(table%entries, kind=c_size_t))
      if (status == 0) x = int(drawn + 1, kind(x))
    end if
    call finish(status, "weighted", stat)
  end subroutine
  subroutine weighted_i32_1(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i32(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i32_2(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i32(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i32_3(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i32(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i32_4(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i32(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i32_5(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i32(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i32_6(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i32(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i32_7(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i32(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i32_8(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i32(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i32_9(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i32(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i32_10(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i32(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i32_11(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i32(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i32_12(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i32(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i32_13(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i32(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i32_14(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i32(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine weighted_i32_15(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(lanerng_weights), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_weighted_i32(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine

  subroutine fill_piecewise_f64(rng, x, length, table, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(inout) :: x(length)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0) status = c_fill_piecewise_f64(handle(rng), table%entries, size(table%entries, kind=c_size_t), x, &
        length)
    call finish(status, "piecewise", stat)
  end subroutine

  subroutine piecewise_f64_0(rng, x, table, stat)
    class(lanerng_generator), intent(inout), target :: rng
    real(c_double), intent(inout) :: x
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    real(c_double) :: drawn
    integer :: status
    status = merge(0, lanerng_not_seeded, allocated(rng%memory))
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0) then
      drawn = c_piecewise_f64(handle(rng), table%entries, size(table%entries, kind=c_size_t))
      if (status == 0) x = drawn
    end if
    call finish(status, "piecewise", stat)
  end subroutine
  subroutine piecewise_f64_1(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_piecewise_f64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine piecewise_f64_2(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_piecewise_f64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine piecewise_f64_3(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_piecewise_f64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine piecewise_f64_4(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_piecewise_f64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine piecewise_f64_5(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_piecewise_f64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine piecewise_f64_6(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_piecewise_f64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine piecewise_f64_7(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_piecewise_f64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine piecewise_f64_8(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_piecewise_f64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine piecewise_f64_9(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_piecewise_f64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine piecewise_f64_10(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_piecewise_f64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine piecewise_f64_11(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_piecewise_f64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine piecewise_f64_12(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_piecewise_f64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine piecewise_f64_13(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_piecewise_f64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine piecewise_f64_14(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_piecewise_f64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine
  subroutine piecewise_f64_15(rng, x, table, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous :: x(:,:,:,:,:,:,:,:,:,:,:,:,:,:,:)
    type(lanerng_piecewise), intent(in) :: table
    integer, intent(out), optional :: stat
    call fill_piecewise_f64(rng, x, size(x, kind=c_size_t), table, stat)
  end subroutine

  subroutine fill_sphere_f64(rng, x, components, length, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: components, length
    real(c_double), intent(inout) :: x(components * length)
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_sphere_f64(handle(rng), components, x, length)
    call finish(status, "sphere", stat)
  end subroutine
  subroutine sphere_f64_1(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    call fill_sphere_f64(rng, x, size(x, 1, c_size_t), 1_c_size_t, stat)
  end subroutine
  subroutine sphere_f64_2(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    integer, intent(out), optional :: stat
    call fill_sphere_f64(rng, x, size(x, 1, c_size_t), size(x, 2, c_size_t), stat)
  end subroutine

  subroutine fill_sphere_f32(rng, x, components, length, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: components, length
    real(c_float), intent(inout) :: x(components * length)
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_sphere_f32(handle(rng), components, x, length)
    call finish(status, "sphere", stat)
  end subroutine
  subroutine sphere_f32_1(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    call fill_sphere_f32(rng, x, size(x, 1, c_size_t), 1_c_size_t, stat)
  end subroutine
  subroutine sphere_f32_2(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    integer, intent(out), optional :: stat
    call fill_sphere_f32(rng, x, size(x, 1, c_size_t), size(x, 2, c_size_t), stat)
  end subroutine

  subroutine fill_ball_f64(rng, x, components, length, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: components, length
    real(c_double), intent(inout) :: x(components * length)
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_ball_f64(handle(rng), components, x, length)
    call finish(status, "ball", stat)
  end subroutine
  subroutine ball_f64_1(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    call fill_ball_f64(rng, x, size(x, 1, c_size_t), 1_c_size_t, stat)
  end subroutine
  subroutine ball_f64_2(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    integer, intent(out), optional :: stat
    call fill_ball_f64(rng, x, size(x, 1, c_size_t), size(x, 2, c_size_t), stat)
  end subroutine

  subroutine fill_ball_f32(rng, x, components, length, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: components, length
    real(c_float), intent(inout) :: x(components * length)
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (status == 0) status = c_fill_ball_f32(handle(rng), components, x, length)
    call finish(status, "ball", stat)
  end subroutine
  subroutine ball_f32_1(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    call fill_ball_f32(rng, x, size(x, 1, c_size_t), 1_c_size_t, stat)
  end subroutine
  subroutine ball_f32_2(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    integer, intent(out), optional :: stat
    call fill_ball_f32(rng, x, size(x, 1, c_size_t), size(x, 2, c_size_t), stat)
  end subroutine

  subroutine fill_rotation_f64(rng, x, components, length, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: components, length
    real(c_double), intent(inout) :: x(components * length)
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (components /= 4) status = mismatched_lengths
    if (status == 0) status = c_fill_rotation_f64(handle(rng), x, length)
    call finish(status, "rotation", stat)
  end subroutine
  subroutine rotation_f64_1(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    call fill_rotation_f64(rng, x, size(x, 1, c_size_t), 1_c_size_t, stat)
  end subroutine
  subroutine rotation_f64_2(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    integer, intent(out), optional :: stat
    call fill_rotation_f64(rng, x, size(x, 1, c_size_t), size(x, 2, c_size_t), stat)
  end subroutine

  subroutine fill_rotation_f32(rng, x, components, length, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: components, length
    real(c_float), intent(inout) :: x(components * length)
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (components /= 4) status = mismatched_lengths
    if (status == 0) status = c_fill_rotation_f32(handle(rng), x, length)
    call finish(status, "rotation", stat)
  end subroutine
  subroutine rotation_f32_1(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:)
    integer, intent(out), optional :: stat
    call fill_rotation_f32(rng, x, size(x, 1, c_size_t), 1_c_size_t, stat)
  end subroutine
  subroutine rotation_f32_2(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout) :: x(:,:)
    integer, intent(out), optional :: stat
    call fill_rotation_f32(rng, x, size(x, 1, c_size_t), size(x, 2, c_size_t), stat)
  end subroutine

  subroutine fill_multivariate_normal_f64(rng, x, components, length, mean, factor, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: components, length
    real(c_double), intent(inout) :: x(components * length)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: factor(:,:)
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (any([size(mean, 1), shape(factor)] /= components)) status = mismatched_lengths
    if (status == 0) status = c_fill_multivariate_normal_f64(handle(rng), mean, [transpose(factor)], components, x, &
        length)
    call finish(status, "multivariate_normal", stat)
  end subroutine
  subroutine multivariate_normal_f64_1(rng, x, mean, factor, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: factor(:,:)
    integer, intent(out), optional :: stat
    call fill_multivariate_normal_f64(rng, x, size(x, 1, c_size_t), 1_c_size_t, mean, factor, stat)
  end subroutine
  subroutine multivariate_normal_f64_2(rng, x, mean, factor, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: factor(:,:)
    integer, intent(out), optional :: stat
    call fill_multivariate_normal_f64(rng, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, factor, stat)
  end subroutine

  subroutine fill_dirichlet_f64(rng, x, components, length, shapes, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: components, length
    real(c_double), intent(inout) :: x(components * length)
    real(c_double), intent(in) :: shapes(:)
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (size(shapes, 1) /= components) status = mismatched_lengths
    if (status == 0) status = c_fill_dirichlet_f64(handle(rng), shapes, components, x, length)
    call finish(status, "dirichlet", stat)
  end subroutine
  subroutine dirichlet_f64_1(rng, x, shapes, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shapes(:)
    integer, intent(out), optional :: stat
    call fill_dirichlet_f64(rng, x, size(x, 1, c_size_t), 1_c_size_t, shapes, stat)
  end subroutine
  subroutine dirichlet_f64_2(rng, x, shapes, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shapes(:)
    integer, intent(out), optional :: stat
    call fill_dirichlet_f64(rng, x, size(x, 1, c_size_t), size(x, 2, c_size_t), shapes, stat)
  end subroutine

  subroutine fill_multinomial_i64(rng, x, components, length, trials, probabilities, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: components, length
    integer(c_int64_t), intent(inout) :: x(components * length)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:)
    integer, intent(out), optional :: stat
    integer :: status
    status = 0
    if (trials < 0) status = lanerng_negative
    if (size(probabilities, 1) /= components) status = mismatched_lengths
    if (status == 0) status = c_fill_multinomial_u64(handle(rng), trials, probabilities, components, x, length)
    call finish(status, "multinomial", stat)
  end subroutine
  subroutine multinomial_i64_1(rng, x, trials, probabilities, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:)
    integer, intent(out), optional :: stat
    call fill_multinomial_i64(rng, x, size(x, 1, c_size_t), 1_c_size_t, trials, probabilities, stat)
  end subroutine
  subroutine multinomial_i64_2(rng, x, trials, probabilities, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:)
    integer, intent(out), optional :: stat
    call fill_multinomial_i64(rng, x, size(x, 1, c_size_t), size(x, 2, c_size_t), trials, probabilities, stat)
  end subroutine

  subroutine fill_multinomial_i32(rng, x, components, length, trials, probabilities, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: components, length
    integer(c_int32_t), intent(inout) :: x(components * length)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:)
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable :: drawn(:)
    integer :: status, allocation
    status = 0
    if (trials < 0) status = lanerng_negative
    if (size(probabilities, 1) /= components) status = mismatched_lengths
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_fill_multinomial_u64(handle(rng), int(trials, c_int64_t), probabilities, components, &
        drawn, length)
    if (status == 0) x = int(drawn, kind(x))
    call finish(status, "multinomial", stat)
  end subroutine
  subroutine multinomial_i32_1(rng, x, trials, probabilities, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:)
    integer, intent(out), optional :: stat
    call fill_multinomial_i32(rng, x, size(x, 1, c_size_t), 1_c_size_t, trials, probabilities, stat)
  end subroutine
  subroutine multinomial_i32_2(rng, x, trials, probabilities, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:)
    integer, intent(out), optional :: stat
    call fill_multinomial_i32(rng, x, size(x, 1, c_size_t), size(x, 2, c_size_t), trials, probabilities, stat)
  end subroutine

  subroutine fill_weighted_sample_i64(rng, x, components, length, weights, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: components, length
    integer(c_int64_t), intent(inout) :: x(components * length)
    real(c_double), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    type(c_pick), allocatable :: drawn(:)
    integer :: status, allocation
    status = 0
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_fill_weighted_sample(handle(rng), weights, size(weights, 1, c_size_t), components, &
        drawn, length)
    if (status == 0) x = int(drawn%index + 1, kind(x))
    call finish(status, "weighted_sample", stat)
  end subroutine
  subroutine weighted_sample_i64_1(rng, x, weights, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    call fill_weighted_sample_i64(rng, x, size(x, 1, c_size_t), 1_c_size_t, weights, stat)
  end subroutine
  subroutine weighted_sample_i64_2(rng, x, weights, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    call fill_weighted_sample_i64(rng, x, size(x, 1, c_size_t), size(x, 2, c_size_t), weights, stat)
  end subroutine

  subroutine fill_weighted_sample_i32(rng, x, components, length, weights, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: components, length
    integer(c_int32_t), intent(inout) :: x(components * length)
    real(c_double), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    type(c_pick), allocatable :: drawn(:)
    integer :: status, allocation
    status = 0
    if (size(weights, 1, c_size_t) > huge(x)) status = does_not_fit
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_fill_weighted_sample(handle(rng), weights, size(weights, 1, c_size_t), components, &
        drawn, length)
    if (status == 0) x = int(drawn%index + 1, kind(x))
    call finish(status, "weighted_sample", stat)
  end subroutine
  subroutine weighted_sample_i32_1(rng, x, weights, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    call fill_weighted_sample_i32(rng, x, size(x, 1, c_size_t), 1_c_size_t, weights, stat)
  end subroutine
  subroutine weighted_sample_i32_2(rng, x, weights, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    call fill_weighted_sample_i32(rng, x, size(x, 1, c_size_t), size(x, 2, c_size_t), weights, stat)
  end subroutine
