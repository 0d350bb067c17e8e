  ! Generated from src/dist/table.toml by `make generate`. Do not edit.

  subroutine keyed_random_f64(key, x, width, length, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer :: status
    call describe(batch, key, width, length, [length], ids, status)
    if (status == 0) status = c_keyed_parallel_f64(batch, thread_count(threads), x)
    call finish(status, "random", stat)
  end subroutine
  subroutine keyed_random_f64_1_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_random_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), ids, threads, stat)
  end subroutine
  subroutine keyed_random_f64_2_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_random_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), ids, threads, stat)
  end subroutine

  subroutine keyed_random_f32(key, x, width, length, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer :: status
    call describe(batch, key, width, length, [length], ids, status)
    if (status == 0) status = c_keyed_parallel_f32(batch, thread_count(threads), x)
    call finish(status, "random", stat)
  end subroutine
  subroutine keyed_random_f32_1_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_random_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), ids, threads, stat)
  end subroutine
  subroutine keyed_random_f32_2_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_random_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), ids, threads, stat)
  end subroutine

  subroutine keyed_bits_i64(key, x, width, length, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int64_t), intent(inout) :: x(width * length)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer :: status
    call describe(batch, key, width, length, [length], ids, status)
    if (status == 0) status = c_keyed_parallel_u64(batch, thread_count(threads), x)
    call finish(status, "bits", stat)
  end subroutine
  subroutine keyed_bits_i64_1_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_bits_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), ids, threads, stat)
  end subroutine
  subroutine keyed_bits_i64_2_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_bits_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), ids, threads, stat)
  end subroutine

  subroutine keyed_bits_i32(key, x, width, length, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int32_t), intent(inout) :: x(width * length)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer :: status
    call describe(batch, key, width, length, [length], ids, status)
    if (status == 0) status = c_keyed_parallel_u32(batch, thread_count(threads), x)
    call finish(status, "bits", stat)
  end subroutine
  subroutine keyed_bits_i32_1_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_bits_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), ids, threads, stat)
  end subroutine
  subroutine keyed_bits_i32_2_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_bits_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), ids, threads, stat)
  end subroutine

  subroutine keyed_uniform_f64(key, x, width, length, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(low, 1, c_size_t), size(high, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_uniform_f64(batch, thread_count(threads), low, stride(size(low, 1, &
        c_size_t), 1_c_size_t), high, stride(size(high, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_uniform_f64(batch, low, stride(size(low, 1, c_size_t), 1_c_size_t), high, stride(size(high, &
          1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "uniform", stat, element(1))
  end subroutine
  subroutine keyed_uniform_f64_1_0(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], [high], ids, threads, stat)
  end subroutine
  subroutine keyed_uniform_f64_2_0(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], [high], ids, threads, stat)
  end subroutine
  subroutine keyed_uniform_f64_1_1(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), low, [high], ids, threads, stat)
  end subroutine
  subroutine keyed_uniform_f64_2_1(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, [high], ids, threads, stat)
  end subroutine
  subroutine keyed_uniform_f64_1_2(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], high, ids, threads, stat)
  end subroutine
  subroutine keyed_uniform_f64_2_2(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], high, ids, threads, stat)
  end subroutine
  subroutine keyed_uniform_f64_1_3(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), low, high, ids, threads, stat)
  end subroutine
  subroutine keyed_uniform_f64_2_3(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, high, ids, threads, stat)
  end subroutine

  subroutine keyed_uniform_f32(key, x, width, length, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    real(c_float), intent(in) :: low(:)
    real(c_float), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(low, 1, c_size_t), size(high, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_uniform_f32(batch, thread_count(threads), low, stride(size(low, 1, &
        c_size_t), 1_c_size_t), high, stride(size(high, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_uniform_f32(batch, low, stride(size(low, 1, c_size_t), 1_c_size_t), high, stride(size(high, &
          1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "uniform", stat, element(1))
  end subroutine
  subroutine keyed_uniform_f32_1_0(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], [high], ids, threads, stat)
  end subroutine
  subroutine keyed_uniform_f32_2_0(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], [high], ids, threads, stat)
  end subroutine
  subroutine keyed_uniform_f32_1_1(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: low(:)
    real(c_float), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), low, [high], ids, threads, stat)
  end subroutine
  subroutine keyed_uniform_f32_2_1(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: low(:)
    real(c_float), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, [high], ids, threads, stat)
  end subroutine
  subroutine keyed_uniform_f32_1_2(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], high, ids, threads, stat)
  end subroutine
  subroutine keyed_uniform_f32_2_2(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], high, ids, threads, stat)
  end subroutine
  subroutine keyed_uniform_f32_1_3(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: low(:)
    real(c_float), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), low, high, ids, threads, stat)
  end subroutine
  subroutine keyed_uniform_f32_2_3(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: low(:)
    real(c_float), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_uniform_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, high, ids, threads, stat)
  end subroutine

  subroutine keyed_open_unit_f64(key, x, width, length, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer :: status
    call describe(batch, key, width, length, [length], ids, status)
    if (status == 0) status = c_keyed_parallel_open_unit_f64(batch, thread_count(threads), x)
    call finish(status, "open_unit", stat)
  end subroutine
  subroutine keyed_open_unit_f64_1_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_open_unit_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), ids, threads, stat)
  end subroutine
  subroutine keyed_open_unit_f64_2_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_open_unit_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), ids, threads, stat)
  end subroutine

  subroutine keyed_open_unit_f32(key, x, width, length, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer :: status
    call describe(batch, key, width, length, [length], ids, status)
    if (status == 0) status = c_keyed_parallel_open_unit_f32(batch, thread_count(threads), x)
    call finish(status, "open_unit", stat)
  end subroutine
  subroutine keyed_open_unit_f32_1_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_open_unit_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), ids, threads, stat)
  end subroutine
  subroutine keyed_open_unit_f32_2_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_open_unit_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), ids, threads, stat)
  end subroutine

  subroutine keyed_normal_f64(key, x, width, length, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(mean, 1, c_size_t), size(sd, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_normal_f64(batch, thread_count(threads), mean, stride(size(mean, 1, &
        c_size_t), 1_c_size_t), sd, stride(size(sd, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_normal_f64(batch, mean, stride(size(mean, 1, c_size_t), 1_c_size_t), sd, stride(size(sd, 1, &
          c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "normal", stat, element(1))
  end subroutine
  subroutine keyed_normal_f64_1_0(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_f64_2_0(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_f64_1_1(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_f64_2_1(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_f64_1_2(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], sd, ids, threads, stat)
  end subroutine
  subroutine keyed_normal_f64_2_2(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], sd, ids, threads, stat)
  end subroutine
  subroutine keyed_normal_f64_1_3(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, sd, ids, threads, stat)
  end subroutine
  subroutine keyed_normal_f64_2_3(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, sd, ids, threads, stat)
  end subroutine

  subroutine keyed_normal_f32(key, x, width, length, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    real(c_float), intent(in) :: mean(:)
    real(c_float), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(mean, 1, c_size_t), size(sd, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_normal_f32(batch, thread_count(threads), mean, stride(size(mean, 1, &
        c_size_t), 1_c_size_t), sd, stride(size(sd, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_normal_f32(batch, mean, stride(size(mean, 1, c_size_t), 1_c_size_t), sd, stride(size(sd, 1, &
          c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "normal", stat, element(1))
  end subroutine
  subroutine keyed_normal_f32_1_0(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: mean
    real(c_float), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_f32_2_0(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: mean
    real(c_float), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_f32_1_1(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: mean(:)
    real(c_float), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_f32_2_1(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: mean(:)
    real(c_float), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_f32_1_2(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: mean
    real(c_float), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], sd, ids, threads, stat)
  end subroutine
  subroutine keyed_normal_f32_2_2(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: mean
    real(c_float), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], sd, ids, threads, stat)
  end subroutine
  subroutine keyed_normal_f32_1_3(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: mean(:)
    real(c_float), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, sd, ids, threads, stat)
  end subroutine
  subroutine keyed_normal_f32_2_3(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: mean(:)
    real(c_float), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, sd, ids, threads, stat)
  end subroutine

  subroutine keyed_normal_inverse_f64(key, x, width, length, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(mean, 1, c_size_t), size(sd, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_normal_inverse_f64(batch, thread_count(threads), mean, &
        stride(size(mean, 1, c_size_t), 1_c_size_t), sd, stride(size(sd, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_normal_inverse_f64(batch, mean, stride(size(mean, 1, c_size_t), 1_c_size_t), sd, &
          stride(size(sd, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "normal_inverse", stat, element(1))
  end subroutine
  subroutine keyed_normal_inverse_f64_1_0(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_inverse_f64_2_0(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_inverse_f64_1_1(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_inverse_f64_2_1(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_inverse_f64_1_2(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], sd, ids, threads, stat)
  end subroutine
  subroutine keyed_normal_inverse_f64_2_2(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], sd, ids, threads, stat)
  end subroutine
  subroutine keyed_normal_inverse_f64_1_3(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, sd, ids, threads, stat)
  end subroutine
  subroutine keyed_normal_inverse_f64_2_3(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, sd, ids, threads, stat)
  end subroutine

  subroutine keyed_normal_inverse_f32(key, x, width, length, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    real(c_float), intent(in) :: mean(:)
    real(c_float), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(mean, 1, c_size_t), size(sd, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_normal_inverse_f32(batch, thread_count(threads), mean, &
        stride(size(mean, 1, c_size_t), 1_c_size_t), sd, stride(size(sd, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_normal_inverse_f32(batch, mean, stride(size(mean, 1, c_size_t), 1_c_size_t), sd, &
          stride(size(sd, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "normal_inverse", stat, element(1))
  end subroutine
  subroutine keyed_normal_inverse_f32_1_0(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: mean
    real(c_float), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_inverse_f32_2_0(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: mean
    real(c_float), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_inverse_f32_1_1(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: mean(:)
    real(c_float), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_inverse_f32_2_1(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: mean(:)
    real(c_float), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_normal_inverse_f32_1_2(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: mean
    real(c_float), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], sd, ids, threads, stat)
  end subroutine
  subroutine keyed_normal_inverse_f32_2_2(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: mean
    real(c_float), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], sd, ids, threads, stat)
  end subroutine
  subroutine keyed_normal_inverse_f32_1_3(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: mean(:)
    real(c_float), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, sd, ids, threads, stat)
  end subroutine
  subroutine keyed_normal_inverse_f32_2_3(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: mean(:)
    real(c_float), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_normal_inverse_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, sd, ids, threads, stat)
  end subroutine

  subroutine keyed_lognormal_f64(key, x, width, length, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(mean, 1, c_size_t), size(sd, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_lognormal_f64(batch, thread_count(threads), mean, stride(size(mean, 1, &
        c_size_t), 1_c_size_t), sd, stride(size(sd, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_lognormal_f64(batch, mean, stride(size(mean, 1, c_size_t), 1_c_size_t), sd, stride(size(sd, &
          1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "lognormal", stat, element(1))
  end subroutine
  subroutine keyed_lognormal_f64_1_0(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_lognormal_f64_2_0(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_lognormal_f64_1_1(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_lognormal_f64_2_1(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_lognormal_f64_1_2(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], sd, ids, threads, stat)
  end subroutine
  subroutine keyed_lognormal_f64_2_2(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], sd, ids, threads, stat)
  end subroutine
  subroutine keyed_lognormal_f64_1_3(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, sd, ids, threads, stat)
  end subroutine
  subroutine keyed_lognormal_f64_2_3(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, sd, ids, threads, stat)
  end subroutine

  subroutine keyed_lognormal_f32(key, x, width, length, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    real(c_float), intent(in) :: mean(:)
    real(c_float), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(mean, 1, c_size_t), size(sd, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_lognormal_f32(batch, thread_count(threads), mean, stride(size(mean, 1, &
        c_size_t), 1_c_size_t), sd, stride(size(sd, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_lognormal_f32(batch, mean, stride(size(mean, 1, c_size_t), 1_c_size_t), sd, stride(size(sd, &
          1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "lognormal", stat, element(1))
  end subroutine
  subroutine keyed_lognormal_f32_1_0(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: mean
    real(c_float), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_lognormal_f32_2_0(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: mean
    real(c_float), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_lognormal_f32_1_1(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: mean(:)
    real(c_float), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_lognormal_f32_2_1(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: mean(:)
    real(c_float), intent(in) :: sd
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, [sd], ids, threads, stat)
  end subroutine
  subroutine keyed_lognormal_f32_1_2(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: mean
    real(c_float), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], sd, ids, threads, stat)
  end subroutine
  subroutine keyed_lognormal_f32_2_2(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: mean
    real(c_float), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], sd, ids, threads, stat)
  end subroutine
  subroutine keyed_lognormal_f32_1_3(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: mean(:)
    real(c_float), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, sd, ids, threads, stat)
  end subroutine
  subroutine keyed_lognormal_f32_2_3(key, x, mean, sd, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: mean(:)
    real(c_float), intent(in) :: sd(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_lognormal_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, sd, ids, threads, stat)
  end subroutine

  subroutine keyed_exponential_f64(key, x, width, length, rate, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: rate(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(rate, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_exponential_f64(batch, thread_count(threads), rate, stride(size(rate, &
        1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_exponential_f64(batch, rate, stride(size(rate, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "exponential", stat, element(1))
  end subroutine
  subroutine keyed_exponential_f64_1_0(key, x, rate, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: rate
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_exponential_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [rate], ids, threads, stat)
  end subroutine
  subroutine keyed_exponential_f64_2_0(key, x, rate, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: rate
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_exponential_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [rate], ids, threads, stat)
  end subroutine
  subroutine keyed_exponential_f64_1_1(key, x, rate, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: rate(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_exponential_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), rate, ids, threads, stat)
  end subroutine
  subroutine keyed_exponential_f64_2_1(key, x, rate, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: rate(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_exponential_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), rate, ids, threads, stat)
  end subroutine

  subroutine keyed_exponential_f32(key, x, width, length, rate, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    real(c_float), intent(in) :: rate(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(rate, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_exponential_f32(batch, thread_count(threads), rate, stride(size(rate, &
        1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_exponential_f32(batch, rate, stride(size(rate, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "exponential", stat, element(1))
  end subroutine
  subroutine keyed_exponential_f32_1_0(key, x, rate, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: rate
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_exponential_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [rate], ids, threads, stat)
  end subroutine
  subroutine keyed_exponential_f32_2_0(key, x, rate, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: rate
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_exponential_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [rate], ids, threads, stat)
  end subroutine
  subroutine keyed_exponential_f32_1_1(key, x, rate, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: rate(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_exponential_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), rate, ids, threads, stat)
  end subroutine
  subroutine keyed_exponential_f32_2_1(key, x, rate, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: rate(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_exponential_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), rate, ids, threads, stat)
  end subroutine

  subroutine keyed_gamma_f64(key, x, width, length, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: shape(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(shape, 1, c_size_t), size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_gamma_f64(batch, thread_count(threads), shape, stride(size(shape, 1, &
        c_size_t), 1_c_size_t), scale, stride(size(scale, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_gamma_f64(batch, shape, stride(size(shape, 1, c_size_t), 1_c_size_t), scale, &
          stride(size(scale, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "gamma", stat, element(1))
  end subroutine
  subroutine keyed_gamma_f64_1_0(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [shape], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gamma_f64_2_0(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [shape], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gamma_f64_1_1(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shape(:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), shape, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gamma_f64_2_1(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shape(:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), shape, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gamma_f64_1_2(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [shape], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_gamma_f64_2_2(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [shape], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_gamma_f64_1_3(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shape(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), shape, scale, ids, threads, stat)
  end subroutine
  subroutine keyed_gamma_f64_2_3(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shape(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), shape, scale, ids, threads, stat)
  end subroutine

  subroutine keyed_gamma_f32(key, x, width, length, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    real(c_float), intent(in) :: shape(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(shape, 1, c_size_t), size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_gamma_f32(batch, thread_count(threads), shape, stride(size(shape, 1, &
        c_size_t), 1_c_size_t), scale, stride(size(scale, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_gamma_f32(batch, shape, stride(size(shape, 1, c_size_t), 1_c_size_t), scale, &
          stride(size(scale, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "gamma", stat, element(1))
  end subroutine
  subroutine keyed_gamma_f32_1_0(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [shape], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gamma_f32_2_0(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [shape], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gamma_f32_1_1(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: shape(:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), shape, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gamma_f32_2_1(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: shape(:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), shape, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gamma_f32_1_2(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [shape], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_gamma_f32_2_2(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [shape], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_gamma_f32_1_3(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: shape(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), shape, scale, ids, threads, stat)
  end subroutine
  subroutine keyed_gamma_f32_2_3(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: shape(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gamma_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), shape, scale, ids, threads, stat)
  end subroutine

  subroutine keyed_chi_squared_f64(key, x, width, length, freedom, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: freedom(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(freedom, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_chi_squared_f64(batch, thread_count(threads), freedom, &
        stride(size(freedom, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_chi_squared_f64(batch, freedom, stride(size(freedom, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "chi_squared", stat, element(1))
  end subroutine
  subroutine keyed_chi_squared_f64_1_0(key, x, freedom, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: freedom
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_chi_squared_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [freedom], ids, threads, stat)
  end subroutine
  subroutine keyed_chi_squared_f64_2_0(key, x, freedom, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: freedom
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_chi_squared_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [freedom], ids, threads, stat)
  end subroutine
  subroutine keyed_chi_squared_f64_1_1(key, x, freedom, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: freedom(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_chi_squared_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), freedom, ids, threads, stat)
  end subroutine
  subroutine keyed_chi_squared_f64_2_1(key, x, freedom, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: freedom(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_chi_squared_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), freedom, ids, threads, stat)
  end subroutine

  subroutine keyed_chi_squared_f32(key, x, width, length, freedom, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    real(c_float), intent(in) :: freedom(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(freedom, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_chi_squared_f32(batch, thread_count(threads), freedom, &
        stride(size(freedom, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_chi_squared_f32(batch, freedom, stride(size(freedom, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "chi_squared", stat, element(1))
  end subroutine
  subroutine keyed_chi_squared_f32_1_0(key, x, freedom, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: freedom
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_chi_squared_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [freedom], ids, threads, stat)
  end subroutine
  subroutine keyed_chi_squared_f32_2_0(key, x, freedom, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: freedom
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_chi_squared_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [freedom], ids, threads, stat)
  end subroutine
  subroutine keyed_chi_squared_f32_1_1(key, x, freedom, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: freedom(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_chi_squared_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), freedom, ids, threads, stat)
  end subroutine
  subroutine keyed_chi_squared_f32_2_1(key, x, freedom, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: freedom(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_chi_squared_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), freedom, ids, threads, stat)
  end subroutine

  subroutine keyed_weibull_f64(key, x, width, length, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: shape(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(shape, 1, c_size_t), size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_weibull_f64(batch, thread_count(threads), shape, stride(size(shape, 1, &
        c_size_t), 1_c_size_t), scale, stride(size(scale, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_weibull_f64(batch, shape, stride(size(shape, 1, c_size_t), 1_c_size_t), scale, &
          stride(size(scale, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "weibull", stat, element(1))
  end subroutine
  subroutine keyed_weibull_f64_1_0(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [shape], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_weibull_f64_2_0(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [shape], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_weibull_f64_1_1(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shape(:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), shape, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_weibull_f64_2_1(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shape(:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), shape, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_weibull_f64_1_2(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [shape], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_weibull_f64_2_2(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [shape], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_weibull_f64_1_3(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shape(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), shape, scale, ids, threads, stat)
  end subroutine
  subroutine keyed_weibull_f64_2_3(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shape(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), shape, scale, ids, threads, stat)
  end subroutine

  subroutine keyed_weibull_f32(key, x, width, length, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    real(c_float), intent(in) :: shape(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(shape, 1, c_size_t), size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_weibull_f32(batch, thread_count(threads), shape, stride(size(shape, 1, &
        c_size_t), 1_c_size_t), scale, stride(size(scale, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_weibull_f32(batch, shape, stride(size(shape, 1, c_size_t), 1_c_size_t), scale, &
          stride(size(scale, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "weibull", stat, element(1))
  end subroutine
  subroutine keyed_weibull_f32_1_0(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [shape], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_weibull_f32_2_0(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [shape], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_weibull_f32_1_1(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: shape(:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), shape, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_weibull_f32_2_1(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: shape(:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), shape, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_weibull_f32_1_2(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [shape], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_weibull_f32_2_2(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [shape], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_weibull_f32_1_3(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: shape(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), shape, scale, ids, threads, stat)
  end subroutine
  subroutine keyed_weibull_f32_2_3(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: shape(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weibull_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), shape, scale, ids, threads, stat)
  end subroutine

  subroutine keyed_beta_f64(key, x, width, length, a, b, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: a(:)
    real(c_double), intent(in) :: b(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(a, 1, c_size_t), size(b, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_beta_f64(batch, thread_count(threads), a, stride(size(a, 1, c_size_t), &
        1_c_size_t), b, stride(size(b, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_beta_f64(batch, a, stride(size(a, 1, c_size_t), 1_c_size_t), b, stride(size(b, 1, c_size_t), &
          1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "beta", stat, element(1))
  end subroutine
  subroutine keyed_beta_f64_1_0(key, x, a, b, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_beta_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [a], [b], ids, threads, stat)
  end subroutine
  subroutine keyed_beta_f64_2_0(key, x, a, b, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_beta_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [a], [b], ids, threads, stat)
  end subroutine
  subroutine keyed_beta_f64_1_1(key, x, a, b, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: a(:)
    real(c_double), intent(in) :: b
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_beta_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), a, [b], ids, threads, stat)
  end subroutine
  subroutine keyed_beta_f64_2_1(key, x, a, b, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: a(:)
    real(c_double), intent(in) :: b
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_beta_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), a, [b], ids, threads, stat)
  end subroutine
  subroutine keyed_beta_f64_1_2(key, x, a, b, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_beta_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [a], b, ids, threads, stat)
  end subroutine
  subroutine keyed_beta_f64_2_2(key, x, a, b, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: a
    real(c_double), intent(in) :: b(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_beta_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [a], b, ids, threads, stat)
  end subroutine
  subroutine keyed_beta_f64_1_3(key, x, a, b, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: a(:)
    real(c_double), intent(in) :: b(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_beta_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), a, b, ids, threads, stat)
  end subroutine
  subroutine keyed_beta_f64_2_3(key, x, a, b, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: a(:)
    real(c_double), intent(in) :: b(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_beta_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), a, b, ids, threads, stat)
  end subroutine

  subroutine keyed_student_t_f64(key, x, width, length, freedom, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: freedom(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(freedom, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_student_t_f64(batch, thread_count(threads), freedom, &
        stride(size(freedom, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_student_t_f64(batch, freedom, stride(size(freedom, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "student_t", stat, element(1))
  end subroutine
  subroutine keyed_student_t_f64_1_0(key, x, freedom, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: freedom
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_student_t_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [freedom], ids, threads, stat)
  end subroutine
  subroutine keyed_student_t_f64_2_0(key, x, freedom, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: freedom
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_student_t_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [freedom], ids, threads, stat)
  end subroutine
  subroutine keyed_student_t_f64_1_1(key, x, freedom, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: freedom(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_student_t_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), freedom, ids, threads, stat)
  end subroutine
  subroutine keyed_student_t_f64_2_1(key, x, freedom, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: freedom(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_student_t_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), freedom, ids, threads, stat)
  end subroutine

  subroutine keyed_truncated_normal_f64(key, x, width, length, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(mean, 1, c_size_t), size(sd, 1, c_size_t), size(low, 1, c_size_t), &
        size(high, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_truncated_normal_f64(batch, thread_count(threads), mean, &
        stride(size(mean, 1, c_size_t), 1_c_size_t), sd, stride(size(sd, 1, c_size_t), 1_c_size_t), low, &
        stride(size(low, 1, c_size_t), 1_c_size_t), high, stride(size(high, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_truncated_normal_f64(batch, mean, stride(size(mean, 1, c_size_t), 1_c_size_t), sd, &
          stride(size(sd, 1, c_size_t), 1_c_size_t), low, stride(size(low, 1, c_size_t), 1_c_size_t), high, &
          stride(size(high, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "truncated_normal", stat, element(1))
  end subroutine
  subroutine keyed_truncated_normal_f64_1_0(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], [sd], [low], [high], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_0(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], [sd], [low], [high], &
        ids, threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_1_1(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, [sd], [low], [high], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_1(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, [sd], [low], [high], &
        ids, threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_1_2(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], sd, [low], [high], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_2(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], sd, [low], [high], &
        ids, threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_1_3(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, sd, [low], [high], ids, threads, &
        stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_3(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, sd, [low], [high], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_1_4(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], [sd], low, [high], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_4(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], [sd], low, [high], &
        ids, threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_1_5(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, [sd], low, [high], ids, threads, &
        stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_5(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, [sd], low, [high], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_1_6(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], sd, low, [high], ids, threads, &
        stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_6(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], sd, low, [high], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_1_7(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, sd, low, [high], ids, threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_7(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, sd, low, [high], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_1_8(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], [sd], [low], high, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_8(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], [sd], [low], high, &
        ids, threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_1_9(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, [sd], [low], high, ids, threads, &
        stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_9(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, [sd], [low], high, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_1_10(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], sd, [low], high, ids, threads, &
        stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_10(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], sd, [low], high, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_1_11(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, sd, [low], high, ids, threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_11(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, sd, [low], high, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_1_12(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], [sd], low, high, ids, threads, &
        stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_12(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], [sd], low, high, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_1_13(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, [sd], low, high, ids, threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_13(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, [sd], low, high, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_1_14(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], sd, low, high, ids, threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_14(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], sd, low, high, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_1_15(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, sd, low, high, ids, threads, stat)
  end subroutine
  subroutine keyed_truncated_normal_f64_2_15(key, x, mean, sd, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: sd(:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_truncated_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, sd, low, high, ids, &
        threads, stat)
  end subroutine

  subroutine keyed_cauchy_f64(key, x, width, length, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(location, 1, c_size_t), size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_cauchy_f64(batch, thread_count(threads), location, &
        stride(size(location, 1, c_size_t), 1_c_size_t), scale, stride(size(scale, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_cauchy_f64(batch, location, stride(size(location, 1, c_size_t), 1_c_size_t), scale, &
          stride(size(scale, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "cauchy", stat, element(1))
  end subroutine
  subroutine keyed_cauchy_f64_1_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_cauchy_f64_2_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_cauchy_f64_1_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_cauchy_f64_2_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_cauchy_f64_1_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_cauchy_f64_2_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_cauchy_f64_1_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), location, scale, ids, threads, stat)
  end subroutine
  subroutine keyed_cauchy_f64_2_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, scale, ids, threads, stat)
  end subroutine

  subroutine keyed_cauchy_f32(key, x, width, length, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(location, 1, c_size_t), size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_cauchy_f32(batch, thread_count(threads), location, &
        stride(size(location, 1, c_size_t), 1_c_size_t), scale, stride(size(scale, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_cauchy_f32(batch, location, stride(size(location, 1, c_size_t), 1_c_size_t), scale, &
          stride(size(scale, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "cauchy", stat, element(1))
  end subroutine
  subroutine keyed_cauchy_f32_1_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_cauchy_f32_2_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_cauchy_f32_1_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_cauchy_f32_2_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_cauchy_f32_1_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_cauchy_f32_2_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_cauchy_f32_1_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), location, scale, ids, threads, stat)
  end subroutine
  subroutine keyed_cauchy_f32_2_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_cauchy_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, scale, ids, threads, stat)
  end subroutine

  subroutine keyed_gumbel_f64(key, x, width, length, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(location, 1, c_size_t), size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_gumbel_f64(batch, thread_count(threads), location, &
        stride(size(location, 1, c_size_t), 1_c_size_t), scale, stride(size(scale, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_gumbel_f64(batch, location, stride(size(location, 1, c_size_t), 1_c_size_t), scale, &
          stride(size(scale, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "gumbel", stat, element(1))
  end subroutine
  subroutine keyed_gumbel_f64_1_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gumbel_f64_2_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gumbel_f64_1_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gumbel_f64_2_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gumbel_f64_1_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_gumbel_f64_2_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_gumbel_f64_1_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), location, scale, ids, threads, stat)
  end subroutine
  subroutine keyed_gumbel_f64_2_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, scale, ids, threads, stat)
  end subroutine

  subroutine keyed_gumbel_f32(key, x, width, length, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(location, 1, c_size_t), size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_gumbel_f32(batch, thread_count(threads), location, &
        stride(size(location, 1, c_size_t), 1_c_size_t), scale, stride(size(scale, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_gumbel_f32(batch, location, stride(size(location, 1, c_size_t), 1_c_size_t), scale, &
          stride(size(scale, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "gumbel", stat, element(1))
  end subroutine
  subroutine keyed_gumbel_f32_1_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gumbel_f32_2_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gumbel_f32_1_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gumbel_f32_2_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_gumbel_f32_1_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_gumbel_f32_2_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_gumbel_f32_1_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), location, scale, ids, threads, stat)
  end subroutine
  subroutine keyed_gumbel_f32_2_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_gumbel_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, scale, ids, threads, stat)
  end subroutine

  subroutine keyed_laplace_f64(key, x, width, length, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(location, 1, c_size_t), size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_laplace_f64(batch, thread_count(threads), location, &
        stride(size(location, 1, c_size_t), 1_c_size_t), scale, stride(size(scale, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_laplace_f64(batch, location, stride(size(location, 1, c_size_t), 1_c_size_t), scale, &
          stride(size(scale, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "laplace", stat, element(1))
  end subroutine
  subroutine keyed_laplace_f64_1_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_laplace_f64_2_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_laplace_f64_1_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_laplace_f64_2_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_laplace_f64_1_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_laplace_f64_2_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_laplace_f64_1_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), location, scale, ids, threads, stat)
  end subroutine
  subroutine keyed_laplace_f64_2_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, scale, ids, threads, stat)
  end subroutine

  subroutine keyed_laplace_f32(key, x, width, length, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(location, 1, c_size_t), size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_laplace_f32(batch, thread_count(threads), location, &
        stride(size(location, 1, c_size_t), 1_c_size_t), scale, stride(size(scale, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_laplace_f32(batch, location, stride(size(location, 1, c_size_t), 1_c_size_t), scale, &
          stride(size(scale, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "laplace", stat, element(1))
  end subroutine
  subroutine keyed_laplace_f32_1_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_laplace_f32_2_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_laplace_f32_1_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_laplace_f32_2_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_laplace_f32_1_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_laplace_f32_2_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_laplace_f32_1_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), location, scale, ids, threads, stat)
  end subroutine
  subroutine keyed_laplace_f32_2_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_laplace_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, scale, ids, threads, stat)
  end subroutine

  subroutine keyed_logistic_f64(key, x, width, length, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(location, 1, c_size_t), size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_logistic_f64(batch, thread_count(threads), location, &
        stride(size(location, 1, c_size_t), 1_c_size_t), scale, stride(size(scale, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_logistic_f64(batch, location, stride(size(location, 1, c_size_t), 1_c_size_t), scale, &
          stride(size(scale, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "logistic", stat, element(1))
  end subroutine
  subroutine keyed_logistic_f64_1_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_logistic_f64_2_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_logistic_f64_1_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_logistic_f64_2_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_logistic_f64_1_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_logistic_f64_2_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_logistic_f64_1_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), location, scale, ids, threads, stat)
  end subroutine
  subroutine keyed_logistic_f64_2_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: location(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, scale, ids, threads, stat)
  end subroutine

  subroutine keyed_logistic_f32(key, x, width, length, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(location, 1, c_size_t), size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_logistic_f32(batch, thread_count(threads), location, &
        stride(size(location, 1, c_size_t), 1_c_size_t), scale, stride(size(scale, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_logistic_f32(batch, location, stride(size(location, 1, c_size_t), 1_c_size_t), scale, &
          stride(size(scale, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "logistic", stat, element(1))
  end subroutine
  subroutine keyed_logistic_f32_1_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_logistic_f32_2_0(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_logistic_f32_1_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_logistic_f32_2_1(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_logistic_f32_1_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_logistic_f32_2_2(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [location], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_logistic_f32_1_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), location, scale, ids, threads, stat)
  end subroutine
  subroutine keyed_logistic_f32_2_3(key, x, location, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: location(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_logistic_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), location, scale, ids, threads, stat)
  end subroutine

  subroutine keyed_pareto_f64(key, x, width, length, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: shape(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(shape, 1, c_size_t), size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_pareto_f64(batch, thread_count(threads), shape, stride(size(shape, 1, &
        c_size_t), 1_c_size_t), scale, stride(size(scale, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_pareto_f64(batch, shape, stride(size(shape, 1, c_size_t), 1_c_size_t), scale, &
          stride(size(scale, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "pareto", stat, element(1))
  end subroutine
  subroutine keyed_pareto_f64_1_0(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [shape], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_pareto_f64_2_0(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [shape], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_pareto_f64_1_1(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shape(:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), shape, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_pareto_f64_2_1(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shape(:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), shape, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_pareto_f64_1_2(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [shape], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_pareto_f64_2_2(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shape
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [shape], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_pareto_f64_1_3(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: shape(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), shape, scale, ids, threads, stat)
  end subroutine
  subroutine keyed_pareto_f64_2_3(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shape(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), shape, scale, ids, threads, stat)
  end subroutine

  subroutine keyed_pareto_f32(key, x, width, length, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    real(c_float), intent(in) :: shape(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(shape, 1, c_size_t), size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_pareto_f32(batch, thread_count(threads), shape, stride(size(shape, 1, &
        c_size_t), 1_c_size_t), scale, stride(size(scale, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_pareto_f32(batch, shape, stride(size(shape, 1, c_size_t), 1_c_size_t), scale, &
          stride(size(scale, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "pareto", stat, element(1))
  end subroutine
  subroutine keyed_pareto_f32_1_0(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [shape], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_pareto_f32_2_0(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [shape], [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_pareto_f32_1_1(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: shape(:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), shape, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_pareto_f32_2_1(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: shape(:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), shape, [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_pareto_f32_1_2(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [shape], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_pareto_f32_2_2(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: shape
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [shape], scale, ids, threads, stat)
  end subroutine
  subroutine keyed_pareto_f32_1_3(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: shape(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), shape, scale, ids, threads, stat)
  end subroutine
  subroutine keyed_pareto_f32_2_3(key, x, shape, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: shape(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_pareto_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), shape, scale, ids, threads, stat)
  end subroutine

  subroutine keyed_rayleigh_f64(key, x, width, length, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_rayleigh_f64(batch, thread_count(threads), scale, stride(size(scale, &
        1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_rayleigh_f64(batch, scale, stride(size(scale, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "rayleigh", stat, element(1))
  end subroutine
  subroutine keyed_rayleigh_f64_1_0(key, x, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_rayleigh_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_rayleigh_f64_2_0(key, x, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_rayleigh_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_rayleigh_f64_1_1(key, x, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_rayleigh_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), scale, ids, threads, stat)
  end subroutine
  subroutine keyed_rayleigh_f64_2_1(key, x, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_rayleigh_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), scale, ids, threads, stat)
  end subroutine

  subroutine keyed_rayleigh_f32(key, x, width, length, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(scale, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_rayleigh_f32(batch, thread_count(threads), scale, stride(size(scale, &
        1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_rayleigh_f32(batch, scale, stride(size(scale, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "rayleigh", stat, element(1))
  end subroutine
  subroutine keyed_rayleigh_f32_1_0(key, x, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_rayleigh_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_rayleigh_f32_2_0(key, x, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: scale
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_rayleigh_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [scale], ids, threads, stat)
  end subroutine
  subroutine keyed_rayleigh_f32_1_1(key, x, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_rayleigh_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), scale, ids, threads, stat)
  end subroutine
  subroutine keyed_rayleigh_f32_2_1(key, x, scale, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: scale(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_rayleigh_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), scale, ids, threads, stat)
  end subroutine

  subroutine keyed_triangular_f64(key, x, width, length, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: mode(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(low, 1, c_size_t), size(mode, 1, c_size_t), size(high, 1, &
        c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_triangular_f64(batch, thread_count(threads), low, stride(size(low, 1, &
        c_size_t), 1_c_size_t), mode, stride(size(mode, 1, c_size_t), 1_c_size_t), high, stride(size(high, 1, &
        c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_triangular_f64(batch, low, stride(size(low, 1, c_size_t), 1_c_size_t), mode, &
          stride(size(mode, 1, c_size_t), 1_c_size_t), high, stride(size(high, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "triangular", stat, element(1))
  end subroutine
  subroutine keyed_triangular_f64_1_0(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], [mode], [high], ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f64_2_0(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], [mode], [high], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_triangular_f64_1_1(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), low, [mode], [high], ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f64_2_1(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, [mode], [high], ids, threads, &
        stat)
  end subroutine
  subroutine keyed_triangular_f64_1_2(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode(:)
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], mode, [high], ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f64_2_2(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode(:)
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], mode, [high], ids, threads, &
        stat)
  end subroutine
  subroutine keyed_triangular_f64_1_3(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: mode(:)
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), low, mode, [high], ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f64_2_3(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: mode(:)
    real(c_double), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, mode, [high], ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f64_1_4(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], [mode], high, ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f64_2_4(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], [mode], high, ids, threads, &
        stat)
  end subroutine
  subroutine keyed_triangular_f64_1_5(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), low, [mode], high, ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f64_2_5(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: mode
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, [mode], high, ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f64_1_6(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], mode, high, ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f64_2_6(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: low
    real(c_double), intent(in) :: mode(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], mode, high, ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f64_1_7(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: mode(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), low, mode, high, ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f64_2_7(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: low(:)
    real(c_double), intent(in) :: mode(:)
    real(c_double), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, mode, high, ids, threads, stat)
  end subroutine

  subroutine keyed_triangular_f32(key, x, width, length, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_float), intent(inout) :: x(width * length)
    real(c_float), intent(in) :: low(:)
    real(c_float), intent(in) :: mode(:)
    real(c_float), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(low, 1, c_size_t), size(mode, 1, c_size_t), size(high, 1, &
        c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_triangular_f32(batch, thread_count(threads), low, stride(size(low, 1, &
        c_size_t), 1_c_size_t), mode, stride(size(mode, 1, c_size_t), 1_c_size_t), high, stride(size(high, 1, &
        c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_triangular_f32(batch, low, stride(size(low, 1, c_size_t), 1_c_size_t), mode, &
          stride(size(mode, 1, c_size_t), 1_c_size_t), high, stride(size(high, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "triangular", stat, element(1))
  end subroutine
  subroutine keyed_triangular_f32_1_0(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], [mode], [high], ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f32_2_0(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], [mode], [high], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_triangular_f32_1_1(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: low(:)
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), low, [mode], [high], ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f32_2_1(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: low(:)
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, [mode], [high], ids, threads, &
        stat)
  end subroutine
  subroutine keyed_triangular_f32_1_2(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode(:)
    real(c_float), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], mode, [high], ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f32_2_2(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode(:)
    real(c_float), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], mode, [high], ids, threads, &
        stat)
  end subroutine
  subroutine keyed_triangular_f32_1_3(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: low(:)
    real(c_float), intent(in) :: mode(:)
    real(c_float), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), low, mode, [high], ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f32_2_3(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: low(:)
    real(c_float), intent(in) :: mode(:)
    real(c_float), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, mode, [high], ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f32_1_4(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], [mode], high, ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f32_2_4(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], [mode], high, ids, threads, &
        stat)
  end subroutine
  subroutine keyed_triangular_f32_1_5(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: low(:)
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), low, [mode], high, ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f32_2_5(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: low(:)
    real(c_float), intent(in) :: mode
    real(c_float), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, [mode], high, ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f32_1_6(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode(:)
    real(c_float), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], mode, high, ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f32_2_6(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: low
    real(c_float), intent(in) :: mode(:)
    real(c_float), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], mode, high, ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f32_1_7(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:)
    real(c_float), intent(in) :: low(:)
    real(c_float), intent(in) :: mode(:)
    real(c_float), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, 1_c_size_t, size(x, 1, c_size_t), low, mode, high, ids, threads, stat)
  end subroutine
  subroutine keyed_triangular_f32_2_7(key, x, low, mode, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    real(c_float), intent(in) :: low(:)
    real(c_float), intent(in) :: mode(:)
    real(c_float), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_triangular_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, mode, high, ids, threads, stat)
  end subroutine

  subroutine keyed_von_mises_f64(key, x, width, length, mean, kappa, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: kappa(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(mean, 1, c_size_t), size(kappa, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_von_mises_f64(batch, thread_count(threads), mean, stride(size(mean, 1, &
        c_size_t), 1_c_size_t), kappa, stride(size(kappa, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_von_mises_f64(batch, mean, stride(size(mean, 1, c_size_t), 1_c_size_t), kappa, &
          stride(size(kappa, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "von_mises", stat, element(1))
  end subroutine
  subroutine keyed_von_mises_f64_1_0(key, x, mean, kappa, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_von_mises_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], [kappa], ids, threads, stat)
  end subroutine
  subroutine keyed_von_mises_f64_2_0(key, x, mean, kappa, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_von_mises_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], [kappa], ids, threads, stat)
  end subroutine
  subroutine keyed_von_mises_f64_1_1(key, x, mean, kappa, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: kappa
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_von_mises_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, [kappa], ids, threads, stat)
  end subroutine
  subroutine keyed_von_mises_f64_2_1(key, x, mean, kappa, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: kappa
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_von_mises_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, [kappa], ids, threads, stat)
  end subroutine
  subroutine keyed_von_mises_f64_1_2(key, x, mean, kappa, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_von_mises_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], kappa, ids, threads, stat)
  end subroutine
  subroutine keyed_von_mises_f64_2_2(key, x, mean, kappa, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: kappa(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_von_mises_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], kappa, ids, threads, stat)
  end subroutine
  subroutine keyed_von_mises_f64_1_3(key, x, mean, kappa, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: kappa(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_von_mises_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, kappa, ids, threads, stat)
  end subroutine
  subroutine keyed_von_mises_f64_2_3(key, x, mean, kappa, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: kappa(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_von_mises_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, kappa, ids, threads, stat)
  end subroutine

  subroutine keyed_inverse_gaussian_f64(key, x, width, length, mean, shape, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: shape(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(mean, 1, c_size_t), size(shape, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_inverse_gaussian_f64(batch, thread_count(threads), mean, &
        stride(size(mean, 1, c_size_t), 1_c_size_t), shape, stride(size(shape, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_inverse_gaussian_f64(batch, mean, stride(size(mean, 1, c_size_t), 1_c_size_t), shape, &
          stride(size(shape, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "inverse_gaussian", stat, element(1))
  end subroutine
  subroutine keyed_inverse_gaussian_f64_1_0(key, x, mean, shape, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_inverse_gaussian_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], [shape], ids, threads, stat)
  end subroutine
  subroutine keyed_inverse_gaussian_f64_2_0(key, x, mean, shape, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_inverse_gaussian_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], [shape], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_inverse_gaussian_f64_1_1(key, x, mean, shape, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: shape
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_inverse_gaussian_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, [shape], ids, threads, stat)
  end subroutine
  subroutine keyed_inverse_gaussian_f64_2_1(key, x, mean, shape, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: shape
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_inverse_gaussian_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, [shape], ids, threads, &
        stat)
  end subroutine
  subroutine keyed_inverse_gaussian_f64_1_2(key, x, mean, shape, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_inverse_gaussian_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], shape, ids, threads, stat)
  end subroutine
  subroutine keyed_inverse_gaussian_f64_2_2(key, x, mean, shape, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    real(c_double), intent(in) :: shape(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_inverse_gaussian_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], shape, ids, threads, &
        stat)
  end subroutine
  subroutine keyed_inverse_gaussian_f64_1_3(key, x, mean, shape, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: shape(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_inverse_gaussian_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, shape, ids, threads, stat)
  end subroutine
  subroutine keyed_inverse_gaussian_f64_2_3(key, x, mean, shape, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: shape(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_inverse_gaussian_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, shape, ids, threads, stat)
  end subroutine

  subroutine keyed_fisher_f_f64(key, x, width, length, numerator, denominator, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: numerator(:)
    real(c_double), intent(in) :: denominator(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(numerator, 1, c_size_t), size(denominator, 1, c_size_t)], ids, &
        status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_fisher_f_f64(batch, thread_count(threads), numerator, &
        stride(size(numerator, 1, c_size_t), 1_c_size_t), denominator, stride(size(denominator, 1, c_size_t), &
        1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_fisher_f_f64(batch, numerator, stride(size(numerator, 1, c_size_t), 1_c_size_t), denominator, &
          stride(size(denominator, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "fisher_f", stat, element(1))
  end subroutine
  subroutine keyed_fisher_f_f64_1_0(key, x, numerator, denominator, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_fisher_f_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [numerator], [denominator], ids, threads, stat)
  end subroutine
  subroutine keyed_fisher_f_f64_2_0(key, x, numerator, denominator, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_fisher_f_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [numerator], [denominator], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_fisher_f_f64_1_1(key, x, numerator, denominator, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: numerator(:)
    real(c_double), intent(in) :: denominator
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_fisher_f_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), numerator, [denominator], ids, threads, stat)
  end subroutine
  subroutine keyed_fisher_f_f64_2_1(key, x, numerator, denominator, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: numerator(:)
    real(c_double), intent(in) :: denominator
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_fisher_f_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), numerator, [denominator], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_fisher_f_f64_1_2(key, x, numerator, denominator, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_fisher_f_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), [numerator], denominator, ids, threads, stat)
  end subroutine
  subroutine keyed_fisher_f_f64_2_2(key, x, numerator, denominator, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: numerator
    real(c_double), intent(in) :: denominator(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_fisher_f_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [numerator], denominator, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_fisher_f_f64_1_3(key, x, numerator, denominator, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    real(c_double), intent(in) :: numerator(:)
    real(c_double), intent(in) :: denominator(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_fisher_f_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), numerator, denominator, ids, threads, stat)
  end subroutine
  subroutine keyed_fisher_f_f64_2_3(key, x, numerator, denominator, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: numerator(:)
    real(c_double), intent(in) :: denominator(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_fisher_f_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), numerator, denominator, ids, threads, &
        stat)
  end subroutine

  subroutine keyed_below_i32(key, x, width, length, bound, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int32_t), intent(inout) :: x(width * length)
    integer(c_int32_t), intent(in) :: bound(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(bound, 1, c_size_t)], ids, status)
    if (any(bound < 0)) status = lanerng_negative
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_below_u32(batch, thread_count(threads), bound, stride(size(bound, 1, &
        c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_below_u32(batch, bound, stride(size(bound, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "below", stat, element(1))
  end subroutine
  subroutine keyed_below_i32_1_0(key, x, bound, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: bound
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_below_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), [bound], ids, threads, stat)
  end subroutine
  subroutine keyed_below_i32_2_0(key, x, bound, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: bound
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_below_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [bound], ids, threads, stat)
  end subroutine
  subroutine keyed_below_i32_1_1(key, x, bound, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: bound(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_below_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), bound, ids, threads, stat)
  end subroutine
  subroutine keyed_below_i32_2_1(key, x, bound, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: bound(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_below_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), bound, ids, threads, stat)
  end subroutine

  subroutine keyed_below_i64(key, x, width, length, bound, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int64_t), intent(inout) :: x(width * length)
    integer(c_int64_t), intent(in) :: bound(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(bound, 1, c_size_t)], ids, status)
    if (any(bound < 0)) status = lanerng_negative
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_below_u64(batch, thread_count(threads), bound, stride(size(bound, 1, &
        c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_below_u64(batch, bound, stride(size(bound, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "below", stat, element(1))
  end subroutine
  subroutine keyed_below_i64_1_0(key, x, bound, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: bound
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_below_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), [bound], ids, threads, stat)
  end subroutine
  subroutine keyed_below_i64_2_0(key, x, bound, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: bound
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_below_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [bound], ids, threads, stat)
  end subroutine
  subroutine keyed_below_i64_1_1(key, x, bound, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: bound(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_below_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), bound, ids, threads, stat)
  end subroutine
  subroutine keyed_below_i64_2_1(key, x, bound, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: bound(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_below_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), bound, ids, threads, stat)
  end subroutine

  subroutine keyed_between_i32(key, x, width, length, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int32_t), intent(inout) :: x(width * length)
    integer(c_int32_t), intent(in) :: low(:)
    integer(c_int32_t), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(low, 1, c_size_t), size(high, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_between_i32(batch, thread_count(threads), low, stride(size(low, 1, &
        c_size_t), 1_c_size_t), high, stride(size(high, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_between_i32(batch, low, stride(size(low, 1, c_size_t), 1_c_size_t), high, stride(size(high, &
          1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "between", stat, element(1))
  end subroutine
  subroutine keyed_between_i32_1_0(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], [high], ids, threads, stat)
  end subroutine
  subroutine keyed_between_i32_2_0(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], [high], ids, threads, stat)
  end subroutine
  subroutine keyed_between_i32_1_1(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: low(:)
    integer(c_int32_t), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), low, [high], ids, threads, stat)
  end subroutine
  subroutine keyed_between_i32_2_1(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: low(:)
    integer(c_int32_t), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, [high], ids, threads, stat)
  end subroutine
  subroutine keyed_between_i32_1_2(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], high, ids, threads, stat)
  end subroutine
  subroutine keyed_between_i32_2_2(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: low
    integer(c_int32_t), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], high, ids, threads, stat)
  end subroutine
  subroutine keyed_between_i32_1_3(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: low(:)
    integer(c_int32_t), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), low, high, ids, threads, stat)
  end subroutine
  subroutine keyed_between_i32_2_3(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: low(:)
    integer(c_int32_t), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, high, ids, threads, stat)
  end subroutine

  subroutine keyed_between_i64(key, x, width, length, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int64_t), intent(inout) :: x(width * length)
    integer(c_int64_t), intent(in) :: low(:)
    integer(c_int64_t), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(low, 1, c_size_t), size(high, 1, c_size_t)], ids, status)
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_between_i64(batch, thread_count(threads), low, stride(size(low, 1, &
        c_size_t), 1_c_size_t), high, stride(size(high, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_between_i64(batch, low, stride(size(low, 1, c_size_t), 1_c_size_t), high, stride(size(high, &
          1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "between", stat, element(1))
  end subroutine
  subroutine keyed_between_i64_1_0(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], [high], ids, threads, stat)
  end subroutine
  subroutine keyed_between_i64_2_0(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], [high], ids, threads, stat)
  end subroutine
  subroutine keyed_between_i64_1_1(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: low(:)
    integer(c_int64_t), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), low, [high], ids, threads, stat)
  end subroutine
  subroutine keyed_between_i64_2_1(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: low(:)
    integer(c_int64_t), intent(in) :: high
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, [high], ids, threads, stat)
  end subroutine
  subroutine keyed_between_i64_1_2(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), [low], high, ids, threads, stat)
  end subroutine
  subroutine keyed_between_i64_2_2(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: low
    integer(c_int64_t), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [low], high, ids, threads, stat)
  end subroutine
  subroutine keyed_between_i64_1_3(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: low(:)
    integer(c_int64_t), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), low, high, ids, threads, stat)
  end subroutine
  subroutine keyed_between_i64_2_3(key, x, low, high, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: low(:)
    integer(c_int64_t), intent(in) :: high(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_between_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), low, high, ids, threads, stat)
  end subroutine

  subroutine keyed_bernoulli_logical(key, x, width, length, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    logical, intent(inout) :: x(width * length)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer(c_int8_t), allocatable :: drawn(:)
    integer :: status, allocation
    call describe(batch, key, width, length, [size(p, 1, c_size_t)], ids, status)
    is_whole = status == 0
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_keyed_parallel_bernoulli(batch, thread_count(threads), p, stride(size(p, 1, &
        c_size_t), 1_c_size_t), drawn)
    if (status == 0) x = drawn /= 0
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_bernoulli(batch, p, stride(size(p, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "bernoulli", stat, element(1))
  end subroutine
  subroutine keyed_bernoulli_logical_1_0(key, x, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    logical, intent(inout) :: x(:)
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_bernoulli_logical(key, x, 1_c_size_t, size(x, 1, c_size_t), [p], ids, threads, stat)
  end subroutine
  subroutine keyed_bernoulli_logical_2_0(key, x, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    logical, intent(inout) :: x(:,:)
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_bernoulli_logical(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [p], ids, threads, stat)
  end subroutine
  subroutine keyed_bernoulli_logical_1_1(key, x, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    logical, intent(inout) :: x(:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_bernoulli_logical(key, x, 1_c_size_t, size(x, 1, c_size_t), p, ids, threads, stat)
  end subroutine
  subroutine keyed_bernoulli_logical_2_1(key, x, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    logical, intent(inout) :: x(:,:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_bernoulli_logical(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), p, ids, threads, stat)
  end subroutine

  subroutine keyed_poisson_i64(key, x, width, length, mean, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int64_t), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: mean(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer(c_int64_t), allocatable :: drawn(:)
    integer :: status, allocation
    call describe(batch, key, width, length, [size(mean, 1, c_size_t)], ids, status)
    is_whole = status == 0
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_keyed_parallel_poisson_u64(batch, thread_count(threads), mean, stride(size(mean, 1, &
        c_size_t), 1_c_size_t), drawn)
    if (status == 0) status = status_of_counts(drawn, digits(x))
    if (status == 0) x = int(drawn, kind(x))
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_poisson_u64(batch, mean, stride(size(mean, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "poisson", stat, element(1))
  end subroutine
  subroutine keyed_poisson_i64_1_0(key, x, mean, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_poisson_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], ids, threads, stat)
  end subroutine
  subroutine keyed_poisson_i64_2_0(key, x, mean, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_poisson_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], ids, threads, stat)
  end subroutine
  subroutine keyed_poisson_i64_1_1(key, x, mean, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_poisson_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, ids, threads, stat)
  end subroutine
  subroutine keyed_poisson_i64_2_1(key, x, mean, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_poisson_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, ids, threads, stat)
  end subroutine

  subroutine keyed_poisson_i32(key, x, width, length, mean, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int32_t), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: mean(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer(c_int64_t), allocatable :: drawn(:)
    integer :: status, allocation
    call describe(batch, key, width, length, [size(mean, 1, c_size_t)], ids, status)
    is_whole = status == 0
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_keyed_parallel_poisson_u64(batch, thread_count(threads), mean, stride(size(mean, 1, &
        c_size_t), 1_c_size_t), drawn)
    if (status == 0) status = status_of_counts(drawn, digits(x))
    if (status == 0) x = int(drawn, kind(x))
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_poisson_u64(batch, mean, stride(size(mean, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "poisson", stat, element(1))
  end subroutine
  subroutine keyed_poisson_i32_1_0(key, x, mean, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_poisson_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), [mean], ids, threads, stat)
  end subroutine
  subroutine keyed_poisson_i32_2_0(key, x, mean, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_poisson_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [mean], ids, threads, stat)
  end subroutine
  subroutine keyed_poisson_i32_1_1(key, x, mean, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: mean(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_poisson_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), mean, ids, threads, stat)
  end subroutine
  subroutine keyed_poisson_i32_2_1(key, x, mean, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_poisson_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), mean, ids, threads, stat)
  end subroutine

  subroutine keyed_binomial_i64(key, x, width, length, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int64_t), intent(inout) :: x(width * length)
    integer(c_int64_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(trials, 1, c_size_t), size(p, 1, c_size_t)], ids, status)
    if (any(trials < 0)) status = lanerng_negative
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_binomial_u64(batch, thread_count(threads), trials, stride(size(trials, &
        1, c_size_t), 1_c_size_t), p, stride(size(p, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_binomial_u64(batch, trials, stride(size(trials, 1, c_size_t), 1_c_size_t), p, stride(size(p, &
          1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "binomial", stat, element(1))
  end subroutine
  subroutine keyed_binomial_i64_1_0(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), [trials], [p], ids, threads, stat)
  end subroutine
  subroutine keyed_binomial_i64_2_0(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [trials], [p], ids, threads, stat)
  end subroutine
  subroutine keyed_binomial_i64_1_1(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), trials, [p], ids, threads, stat)
  end subroutine
  subroutine keyed_binomial_i64_2_1(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), trials, [p], ids, threads, stat)
  end subroutine
  subroutine keyed_binomial_i64_1_2(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), [trials], p, ids, threads, stat)
  end subroutine
  subroutine keyed_binomial_i64_2_2(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [trials], p, ids, threads, stat)
  end subroutine
  subroutine keyed_binomial_i64_1_3(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), trials, p, ids, threads, stat)
  end subroutine
  subroutine keyed_binomial_i64_2_3(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), trials, p, ids, threads, stat)
  end subroutine

  subroutine keyed_binomial_i32(key, x, width, length, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int32_t), intent(inout) :: x(width * length)
    integer(c_int32_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer(c_int64_t), allocatable :: drawn(:)
    integer :: status, allocation
    call describe(batch, key, width, length, [size(trials, 1, c_size_t), size(p, 1, c_size_t)], ids, status)
    if (any(trials < 0)) status = lanerng_negative
    is_whole = status == 0
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_keyed_parallel_binomial_u64(batch, thread_count(threads), int(trials, c_int64_t), &
        stride(size(trials, 1, c_size_t), 1_c_size_t), p, stride(size(p, 1, c_size_t), 1_c_size_t), drawn)
    if (status == 0) x = int(drawn, kind(x))
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_binomial_u64(batch, int(trials, c_int64_t), stride(size(trials, 1, c_size_t), 1_c_size_t), p, &
          stride(size(p, 1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "binomial", stat, element(1))
  end subroutine
  subroutine keyed_binomial_i32_1_0(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), [trials], [p], ids, threads, stat)
  end subroutine
  subroutine keyed_binomial_i32_2_0(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [trials], [p], ids, threads, stat)
  end subroutine
  subroutine keyed_binomial_i32_1_1(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), trials, [p], ids, threads, stat)
  end subroutine
  subroutine keyed_binomial_i32_2_1(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), trials, [p], ids, threads, stat)
  end subroutine
  subroutine keyed_binomial_i32_1_2(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), [trials], p, ids, threads, stat)
  end subroutine
  subroutine keyed_binomial_i32_2_2(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [trials], p, ids, threads, stat)
  end subroutine
  subroutine keyed_binomial_i32_1_3(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), trials, p, ids, threads, stat)
  end subroutine
  subroutine keyed_binomial_i32_2_3(key, x, trials, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_binomial_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), trials, p, ids, threads, stat)
  end subroutine

  subroutine keyed_geometric_i64(key, x, width, length, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int64_t), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer(c_int64_t), allocatable :: drawn(:)
    integer :: status, allocation
    call describe(batch, key, width, length, [size(p, 1, c_size_t)], ids, status)
    is_whole = status == 0
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_keyed_parallel_geometric_u64(batch, thread_count(threads), p, stride(size(p, 1, &
        c_size_t), 1_c_size_t), drawn)
    if (status == 0) status = status_of_counts(drawn, digits(x))
    if (status == 0) x = int(drawn, kind(x))
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_geometric_u64(batch, p, stride(size(p, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "geometric", stat, element(1))
  end subroutine
  subroutine keyed_geometric_i64_1_0(key, x, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_geometric_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), [p], ids, threads, stat)
  end subroutine
  subroutine keyed_geometric_i64_2_0(key, x, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_geometric_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [p], ids, threads, stat)
  end subroutine
  subroutine keyed_geometric_i64_1_1(key, x, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_geometric_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), p, ids, threads, stat)
  end subroutine
  subroutine keyed_geometric_i64_2_1(key, x, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_geometric_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), p, ids, threads, stat)
  end subroutine

  subroutine keyed_geometric_i32(key, x, width, length, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int32_t), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer(c_int64_t), allocatable :: drawn(:)
    integer :: status, allocation
    call describe(batch, key, width, length, [size(p, 1, c_size_t)], ids, status)
    is_whole = status == 0
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_keyed_parallel_geometric_u64(batch, thread_count(threads), p, stride(size(p, 1, &
        c_size_t), 1_c_size_t), drawn)
    if (status == 0) status = status_of_counts(drawn, digits(x))
    if (status == 0) x = int(drawn, kind(x))
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_geometric_u64(batch, p, stride(size(p, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "geometric", stat, element(1))
  end subroutine
  subroutine keyed_geometric_i32_1_0(key, x, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_geometric_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), [p], ids, threads, stat)
  end subroutine
  subroutine keyed_geometric_i32_2_0(key, x, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_geometric_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [p], ids, threads, stat)
  end subroutine
  subroutine keyed_geometric_i32_1_1(key, x, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_geometric_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), p, ids, threads, stat)
  end subroutine
  subroutine keyed_geometric_i32_2_1(key, x, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_geometric_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), p, ids, threads, stat)
  end subroutine

  subroutine keyed_negative_binomial_i64(key, x, width, length, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int64_t), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer(c_int64_t), allocatable :: drawn(:)
    integer :: status, allocation
    call describe(batch, key, width, length, [size(r, 1, c_size_t), size(p, 1, c_size_t)], ids, status)
    is_whole = status == 0
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_keyed_parallel_negative_binomial_u64(batch, thread_count(threads), r, stride(size(r, &
        1, c_size_t), 1_c_size_t), p, stride(size(p, 1, c_size_t), 1_c_size_t), drawn)
    if (status == 0) status = status_of_counts(drawn, digits(x))
    if (status == 0) x = int(drawn, kind(x))
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_negative_binomial_u64(batch, r, stride(size(r, 1, c_size_t), 1_c_size_t), p, stride(size(p, &
          1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "negative_binomial", stat, element(1))
  end subroutine
  subroutine keyed_negative_binomial_i64_1_0(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), [r], [p], ids, threads, stat)
  end subroutine
  subroutine keyed_negative_binomial_i64_2_0(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [r], [p], ids, threads, stat)
  end subroutine
  subroutine keyed_negative_binomial_i64_1_1(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), r, [p], ids, threads, stat)
  end subroutine
  subroutine keyed_negative_binomial_i64_2_1(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), r, [p], ids, threads, stat)
  end subroutine
  subroutine keyed_negative_binomial_i64_1_2(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), [r], p, ids, threads, stat)
  end subroutine
  subroutine keyed_negative_binomial_i64_2_2(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [r], p, ids, threads, stat)
  end subroutine
  subroutine keyed_negative_binomial_i64_1_3(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), r, p, ids, threads, stat)
  end subroutine
  subroutine keyed_negative_binomial_i64_2_3(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), r, p, ids, threads, stat)
  end subroutine

  subroutine keyed_negative_binomial_i32(key, x, width, length, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int32_t), intent(inout) :: x(width * length)
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer(c_int64_t), allocatable :: drawn(:)
    integer :: status, allocation
    call describe(batch, key, width, length, [size(r, 1, c_size_t), size(p, 1, c_size_t)], ids, status)
    is_whole = status == 0
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_keyed_parallel_negative_binomial_u64(batch, thread_count(threads), r, stride(size(r, &
        1, c_size_t), 1_c_size_t), p, stride(size(p, 1, c_size_t), 1_c_size_t), drawn)
    if (status == 0) status = status_of_counts(drawn, digits(x))
    if (status == 0) x = int(drawn, kind(x))
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_negative_binomial_u64(batch, r, stride(size(r, 1, c_size_t), 1_c_size_t), p, stride(size(p, &
          1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "negative_binomial", stat, element(1))
  end subroutine
  subroutine keyed_negative_binomial_i32_1_0(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), [r], [p], ids, threads, stat)
  end subroutine
  subroutine keyed_negative_binomial_i32_2_0(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [r], [p], ids, threads, stat)
  end subroutine
  subroutine keyed_negative_binomial_i32_1_1(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), r, [p], ids, threads, stat)
  end subroutine
  subroutine keyed_negative_binomial_i32_2_1(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: p
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), r, [p], ids, threads, stat)
  end subroutine
  subroutine keyed_negative_binomial_i32_1_2(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), [r], p, ids, threads, stat)
  end subroutine
  subroutine keyed_negative_binomial_i32_2_2(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: r
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [r], p, ids, threads, stat)
  end subroutine
  subroutine keyed_negative_binomial_i32_1_3(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), r, p, ids, threads, stat)
  end subroutine
  subroutine keyed_negative_binomial_i32_2_3(key, x, r, p, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: r(:)
    real(c_double), intent(in) :: p(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_negative_binomial_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), r, p, ids, threads, stat)
  end subroutine

  subroutine keyed_hypergeometric_i64(key, x, width, length, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int64_t), intent(inout) :: x(width * length)
    integer(c_int64_t), intent(in) :: good(:)
    integer(c_int64_t), intent(in) :: bad(:)
    integer(c_int64_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(good, 1, c_size_t), size(bad, 1, c_size_t), size(draws, 1, &
        c_size_t)], ids, status)
    if (any(good < 0)) status = lanerng_negative
    if (any(bad < 0)) status = lanerng_negative
    if (any(draws < 0)) status = lanerng_negative
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_hypergeometric_u64(batch, thread_count(threads), good, &
        stride(size(good, 1, c_size_t), 1_c_size_t), bad, stride(size(bad, 1, c_size_t), 1_c_size_t), draws, &
        stride(size(draws, 1, c_size_t), 1_c_size_t), x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_hypergeometric_u64(batch, good, stride(size(good, 1, c_size_t), 1_c_size_t), bad, &
          stride(size(bad, 1, c_size_t), 1_c_size_t), draws, stride(size(draws, 1, c_size_t), 1_c_size_t), &
          element) /= status) element = -1
    end if
    call finish(status, "hypergeometric", stat, element(1))
  end subroutine
  subroutine keyed_hypergeometric_i64_1_0(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), [good], [bad], [draws], ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i64_2_0(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [good], [bad], [draws], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i64_1_1(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: good(:)
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), good, [bad], [draws], ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i64_2_1(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: good(:)
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), good, [bad], [draws], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i64_1_2(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad(:)
    integer(c_int64_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), [good], bad, [draws], ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i64_2_2(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad(:)
    integer(c_int64_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [good], bad, [draws], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i64_1_3(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: good(:)
    integer(c_int64_t), intent(in) :: bad(:)
    integer(c_int64_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), good, bad, [draws], ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i64_2_3(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: good(:)
    integer(c_int64_t), intent(in) :: bad(:)
    integer(c_int64_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), good, bad, [draws], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i64_1_4(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), [good], [bad], draws, ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i64_2_4(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [good], [bad], draws, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i64_1_5(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: good(:)
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), good, [bad], draws, ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i64_2_5(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: good(:)
    integer(c_int64_t), intent(in) :: bad
    integer(c_int64_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), good, [bad], draws, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i64_1_6(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad(:)
    integer(c_int64_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), [good], bad, draws, ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i64_2_6(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: good
    integer(c_int64_t), intent(in) :: bad(:)
    integer(c_int64_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [good], bad, draws, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i64_1_7(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: good(:)
    integer(c_int64_t), intent(in) :: bad(:)
    integer(c_int64_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), good, bad, draws, ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i64_2_7(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: good(:)
    integer(c_int64_t), intent(in) :: bad(:)
    integer(c_int64_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), good, bad, draws, ids, threads, &
        stat)
  end subroutine

  subroutine keyed_hypergeometric_i32(key, x, width, length, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int32_t), intent(inout) :: x(width * length)
    integer(c_int32_t), intent(in) :: good(:)
    integer(c_int32_t), intent(in) :: bad(:)
    integer(c_int32_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer(c_int64_t), allocatable :: drawn(:)
    integer :: status, allocation
    call describe(batch, key, width, length, [size(good, 1, c_size_t), size(bad, 1, c_size_t), size(draws, 1, &
        c_size_t)], ids, status)
    if (any(good < 0)) status = lanerng_negative
    if (any(bad < 0)) status = lanerng_negative
    if (any(draws < 0)) status = lanerng_negative
    is_whole = status == 0
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_keyed_parallel_hypergeometric_u64(batch, thread_count(threads), int(good, c_int64_t), &
        stride(size(good, 1, c_size_t), 1_c_size_t), int(bad, c_int64_t), stride(size(bad, 1, c_size_t), 1_c_size_t), &
        int(draws, c_int64_t), stride(size(draws, 1, c_size_t), 1_c_size_t), drawn)
    if (status == 0) x = int(drawn, kind(x))
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_hypergeometric_u64(batch, int(good, c_int64_t), stride(size(good, 1, c_size_t), 1_c_size_t), &
          int(bad, c_int64_t), stride(size(bad, 1, c_size_t), 1_c_size_t), int(draws, c_int64_t), stride(size(draws, &
          1, c_size_t), 1_c_size_t), element) /= status) element = -1
    end if
    call finish(status, "hypergeometric", stat, element(1))
  end subroutine
  subroutine keyed_hypergeometric_i32_1_0(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), [good], [bad], [draws], ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i32_2_0(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [good], [bad], [draws], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i32_1_1(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: good(:)
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), good, [bad], [draws], ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i32_2_1(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: good(:)
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), good, [bad], [draws], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i32_1_2(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad(:)
    integer(c_int32_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), [good], bad, [draws], ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i32_2_2(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad(:)
    integer(c_int32_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [good], bad, [draws], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i32_1_3(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: good(:)
    integer(c_int32_t), intent(in) :: bad(:)
    integer(c_int32_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), good, bad, [draws], ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i32_2_3(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: good(:)
    integer(c_int32_t), intent(in) :: bad(:)
    integer(c_int32_t), intent(in) :: draws
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), good, bad, [draws], ids, &
        threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i32_1_4(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), [good], [bad], draws, ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i32_2_4(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [good], [bad], draws, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i32_1_5(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: good(:)
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), good, [bad], draws, ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i32_2_5(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: good(:)
    integer(c_int32_t), intent(in) :: bad
    integer(c_int32_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), good, [bad], draws, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i32_1_6(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad(:)
    integer(c_int32_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), [good], bad, draws, ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i32_2_6(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: good
    integer(c_int32_t), intent(in) :: bad(:)
    integer(c_int32_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), [good], bad, draws, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i32_1_7(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: good(:)
    integer(c_int32_t), intent(in) :: bad(:)
    integer(c_int32_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), good, bad, draws, ids, threads, stat)
  end subroutine
  subroutine keyed_hypergeometric_i32_2_7(key, x, good, bad, draws, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: good(:)
    integer(c_int32_t), intent(in) :: bad(:)
    integer(c_int32_t), intent(in) :: draws(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_hypergeometric_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), good, bad, draws, ids, threads, &
        stat)
  end subroutine

  subroutine keyed_weighted_i64(key, x, width, length, table, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int64_t), intent(inout) :: x(width * length)
    type(lanerng_weights), intent(in) :: table
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t), allocatable :: drawn(:)
    integer :: status, allocation
    call describe(batch, key, width, length, [length], ids, status)
    if (.not. allocated(table%entries)) status = lanerng_not_built
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_keyed_parallel_weighted(batch, thread_count(threads), table%entries, &
        size(table%entries, kind=c_size_t), drawn)
    if (status == 0) x = int(drawn + 1, kind(x))
    call finish(status, "weighted", stat)
  end subroutine
  subroutine keyed_weighted_i64_1_0(key, x, table, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:)
    type(lanerng_weights), intent(in) :: table
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weighted_i64(key, x, 1_c_size_t, size(x, 1, c_size_t), table, ids, threads, stat)
  end subroutine
  subroutine keyed_weighted_i64_2_0(key, x, table, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    type(lanerng_weights), intent(in) :: table
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weighted_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), table, ids, threads, stat)
  end subroutine

  subroutine keyed_weighted_i32(key, x, width, length, table, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    integer(c_int32_t), intent(inout) :: x(width * length)
    type(lanerng_weights), intent(in) :: table
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t), allocatable :: drawn(:)
    integer :: status, allocation
    call describe(batch, key, width, length, [length], ids, status)
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0) then
      if (size(table%entries, kind=c_size_t) > huge(x)) status = does_not_fit
    end if
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_keyed_parallel_weighted(batch, thread_count(threads), table%entries, &
        size(table%entries, kind=c_size_t), drawn)
    if (status == 0) x = int(drawn + 1, kind(x))
    call finish(status, "weighted", stat)
  end subroutine
  subroutine keyed_weighted_i32_1_0(key, x, table, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:)
    type(lanerng_weights), intent(in) :: table
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weighted_i32(key, x, 1_c_size_t, size(x, 1, c_size_t), table, ids, threads, stat)
  end subroutine
  subroutine keyed_weighted_i32_2_0(key, x, table, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    type(lanerng_weights), intent(in) :: table
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weighted_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), table, ids, threads, stat)
  end subroutine

  subroutine keyed_piecewise_f64(key, x, width, length, table, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: width, length
    real(c_double), intent(inout) :: x(width * length)
    type(lanerng_piecewise), intent(in) :: table
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer :: status
    call describe(batch, key, width, length, [length], ids, status)
    if (.not. allocated(table%entries)) status = lanerng_not_built
    if (status == 0) status = c_keyed_parallel_piecewise_f64(batch, thread_count(threads), table%entries, &
        size(table%entries, kind=c_size_t), x)
    call finish(status, "piecewise", stat)
  end subroutine
  subroutine keyed_piecewise_f64_1_0(key, x, table, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:)
    type(lanerng_piecewise), intent(in) :: table
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_piecewise_f64(key, x, 1_c_size_t, size(x, 1, c_size_t), table, ids, threads, stat)
  end subroutine
  subroutine keyed_piecewise_f64_2_0(key, x, table, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    type(lanerng_piecewise), intent(in) :: table
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_piecewise_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), table, ids, threads, stat)
  end subroutine

  subroutine keyed_sphere_f64(key, x, components, width, length, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: components, width, length
    real(c_double), intent(inout) :: x(components * width * length)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer :: status
    call describe(batch, key, width, length, [length], ids, status)
    if (status == 0) status = c_keyed_parallel_sphere_f64(batch, thread_count(threads), components, x)
    call finish(status, "sphere", stat)
  end subroutine
  subroutine keyed_sphere_f64_2_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_sphere_f64(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), ids, threads, stat)
  end subroutine
  subroutine keyed_sphere_f64_3_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_sphere_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), ids, threads, stat)
  end subroutine

  subroutine keyed_sphere_f32(key, x, components, width, length, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: components, width, length
    real(c_float), intent(inout) :: x(components * width * length)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer :: status
    call describe(batch, key, width, length, [length], ids, status)
    if (status == 0) status = c_keyed_parallel_sphere_f32(batch, thread_count(threads), components, x)
    call finish(status, "sphere", stat)
  end subroutine
  subroutine keyed_sphere_f32_2_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_sphere_f32(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), ids, threads, stat)
  end subroutine
  subroutine keyed_sphere_f32_3_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_sphere_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), ids, threads, stat)
  end subroutine

  subroutine keyed_ball_f64(key, x, components, width, length, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: components, width, length
    real(c_double), intent(inout) :: x(components * width * length)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer :: status
    call describe(batch, key, width, length, [length], ids, status)
    if (status == 0) status = c_keyed_parallel_ball_f64(batch, thread_count(threads), components, x)
    call finish(status, "ball", stat)
  end subroutine
  subroutine keyed_ball_f64_2_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_ball_f64(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), ids, threads, stat)
  end subroutine
  subroutine keyed_ball_f64_3_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_ball_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), ids, threads, stat)
  end subroutine

  subroutine keyed_ball_f32(key, x, components, width, length, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: components, width, length
    real(c_float), intent(inout) :: x(components * width * length)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer :: status
    call describe(batch, key, width, length, [length], ids, status)
    if (status == 0) status = c_keyed_parallel_ball_f32(batch, thread_count(threads), components, x)
    call finish(status, "ball", stat)
  end subroutine
  subroutine keyed_ball_f32_2_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_ball_f32(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), ids, threads, stat)
  end subroutine
  subroutine keyed_ball_f32_3_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_ball_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), ids, threads, stat)
  end subroutine

  subroutine keyed_rotation_f64(key, x, components, width, length, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: components, width, length
    real(c_double), intent(inout) :: x(components * width * length)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer :: status
    call describe(batch, key, width, length, [length], ids, status)
    if (components /= 4) status = mismatched_lengths
    if (status == 0) status = c_keyed_parallel_rotation_f64(batch, thread_count(threads), x)
    call finish(status, "rotation", stat)
  end subroutine
  subroutine keyed_rotation_f64_2_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_rotation_f64(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), ids, threads, stat)
  end subroutine
  subroutine keyed_rotation_f64_3_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_rotation_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), ids, threads, &
        stat)
  end subroutine

  subroutine keyed_rotation_f32(key, x, components, width, length, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: components, width, length
    real(c_float), intent(inout) :: x(components * width * length)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer :: status
    call describe(batch, key, width, length, [length], ids, status)
    if (components /= 4) status = mismatched_lengths
    if (status == 0) status = c_keyed_parallel_rotation_f32(batch, thread_count(threads), x)
    call finish(status, "rotation", stat)
  end subroutine
  subroutine keyed_rotation_f32_2_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout) :: x(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_rotation_f32(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), ids, threads, stat)
  end subroutine
  subroutine keyed_rotation_f32_3_0(key, x, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_float), intent(inout), contiguous :: x(:,:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_rotation_f32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), ids, threads, &
        stat)
  end subroutine

  subroutine keyed_multivariate_normal_f64(key, x, components, width, length, mean, factor, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: components, width, length
    real(c_double), intent(inout) :: x(components * width * length)
    real(c_double), intent(in) :: mean(:,:)
    real(c_double), intent(in) :: factor(:,:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(mean, 2, c_size_t)], ids, status)
    if (any([size(mean, 1), shape(factor)] /= components)) status = mismatched_lengths
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_multivariate_normal_f64(batch, thread_count(threads), mean, &
        stride(size(mean, 2, c_size_t), size(mean, 1, c_size_t)), [transpose(factor)], 0_c_size_t, components, x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_multivariate_normal_f64(batch, mean, stride(size(mean, 2, c_size_t), size(mean, 1, &
          c_size_t)), [transpose(factor)], 0_c_size_t, components, element) /= status) element = -1
    end if
    call finish(status, "multivariate_normal", stat, element(1))
  end subroutine
  subroutine keyed_multivariate_normal_f64_2_0(key, x, mean, factor, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: factor(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multivariate_normal_f64(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), reshape(mean, &
        [size(mean), 1]), factor, ids, threads, stat)
  end subroutine
  subroutine keyed_multivariate_normal_f64_3_0(key, x, mean, factor, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: mean(:)
    real(c_double), intent(in) :: factor(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multivariate_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), &
        reshape(mean, [size(mean), 1]), factor, ids, threads, stat)
  end subroutine
  subroutine keyed_multivariate_normal_f64_2_1(key, x, mean, factor, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: mean(:,:)
    real(c_double), intent(in) :: factor(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multivariate_normal_f64(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), mean, factor, &
        ids, threads, stat)
  end subroutine
  subroutine keyed_multivariate_normal_f64_3_1(key, x, mean, factor, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: mean(:,:)
    real(c_double), intent(in) :: factor(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multivariate_normal_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), &
        mean, factor, ids, threads, stat)
  end subroutine

  subroutine keyed_dirichlet_f64(key, x, components, width, length, shapes, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: components, width, length
    real(c_double), intent(inout) :: x(components * width * length)
    real(c_double), intent(in) :: shapes(:,:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(shapes, 2, c_size_t)], ids, status)
    if (size(shapes, 1) /= components) status = mismatched_lengths
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_dirichlet_f64(batch, thread_count(threads), shapes, &
        stride(size(shapes, 2, c_size_t), size(shapes, 1, c_size_t)), components, x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_dirichlet_f64(batch, shapes, stride(size(shapes, 2, c_size_t), size(shapes, 1, c_size_t)), &
          components, element) /= status) element = -1
    end if
    call finish(status, "dirichlet", stat, element(1))
  end subroutine
  subroutine keyed_dirichlet_f64_2_0(key, x, shapes, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shapes(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_dirichlet_f64(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), reshape(shapes, &
        [size(shapes), 1]), ids, threads, stat)
  end subroutine
  subroutine keyed_dirichlet_f64_3_0(key, x, shapes, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: shapes(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_dirichlet_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), &
        reshape(shapes, [size(shapes), 1]), ids, threads, stat)
  end subroutine
  subroutine keyed_dirichlet_f64_2_1(key, x, shapes, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: shapes(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_dirichlet_f64(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), shapes, ids, threads, stat)
  end subroutine
  subroutine keyed_dirichlet_f64_3_1(key, x, shapes, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    real(c_double), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: shapes(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_dirichlet_f64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), shapes, ids, &
        threads, stat)
  end subroutine

  subroutine keyed_multinomial_i64(key, x, components, width, length, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: components, width, length
    integer(c_int64_t), intent(inout) :: x(components * width * length)
    integer(c_int64_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: probabilities(:,:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer :: status
    call describe(batch, key, width, length, [size(trials, 1, c_size_t), size(probabilities, 2, c_size_t)], ids, status)
    if (any(trials < 0)) status = lanerng_negative
    if (size(probabilities, 1) /= components) status = mismatched_lengths
    is_whole = status == 0
    if (status == 0) status = c_keyed_parallel_multinomial_u64(batch, thread_count(threads), trials, &
        stride(size(trials, 1, c_size_t), 1_c_size_t), probabilities, stride(size(probabilities, 2, c_size_t), &
        size(probabilities, 1, c_size_t)), components, x)
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_multinomial_u64(batch, trials, stride(size(trials, 1, c_size_t), 1_c_size_t), probabilities, &
          stride(size(probabilities, 2, c_size_t), size(probabilities, 1, c_size_t)), components, &
          element) /= status) element = -1
    end if
    call finish(status, "multinomial", stat, element(1))
  end subroutine
  subroutine keyed_multinomial_i64_2_0(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i64(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), [trials], &
        reshape(probabilities, [size(probabilities), 1]), ids, threads, stat)
  end subroutine
  subroutine keyed_multinomial_i64_3_0(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), [trials], &
        reshape(probabilities, [size(probabilities), 1]), ids, threads, stat)
  end subroutine
  subroutine keyed_multinomial_i64_2_1(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: probabilities(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i64(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), trials, &
        reshape(probabilities, [size(probabilities), 1]), ids, threads, stat)
  end subroutine
  subroutine keyed_multinomial_i64_3_1(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int64_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: probabilities(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), trials, &
        reshape(probabilities, [size(probabilities), 1]), ids, threads, stat)
  end subroutine
  subroutine keyed_multinomial_i64_2_2(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i64(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), [trials], &
        probabilities, ids, threads, stat)
  end subroutine
  subroutine keyed_multinomial_i64_3_2(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int64_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), [trials], &
        probabilities, ids, threads, stat)
  end subroutine
  subroutine keyed_multinomial_i64_2_3(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    integer(c_int64_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: probabilities(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i64(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), trials, probabilities, &
        ids, threads, stat)
  end subroutine
  subroutine keyed_multinomial_i64_3_3(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int64_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: probabilities(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), trials, &
        probabilities, ids, threads, stat)
  end subroutine

  subroutine keyed_multinomial_i32(key, x, components, width, length, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: components, width, length
    integer(c_int32_t), intent(inout) :: x(components * width * length)
    integer(c_int32_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: probabilities(:,:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    integer(c_int64_t), allocatable :: drawn(:)
    integer :: status, allocation
    call describe(batch, key, width, length, [size(trials, 1, c_size_t), size(probabilities, 2, c_size_t)], ids, status)
    if (any(trials < 0)) status = lanerng_negative
    if (size(probabilities, 1) /= components) status = mismatched_lengths
    is_whole = status == 0
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_keyed_parallel_multinomial_u64(batch, thread_count(threads), int(trials, c_int64_t), &
        stride(size(trials, 1, c_size_t), 1_c_size_t), probabilities, stride(size(probabilities, 2, c_size_t), &
        size(probabilities, 1, c_size_t)), components, drawn)
    if (status == 0) x = int(drawn, kind(x))
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_multinomial_u64(batch, int(trials, c_int64_t), stride(size(trials, 1, c_size_t), 1_c_size_t), &
          probabilities, stride(size(probabilities, 2, c_size_t), size(probabilities, 1, c_size_t)), components, &
          element) /= status) element = -1
    end if
    call finish(status, "multinomial", stat, element(1))
  end subroutine
  subroutine keyed_multinomial_i32_2_0(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i32(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), [trials], &
        reshape(probabilities, [size(probabilities), 1]), ids, threads, stat)
  end subroutine
  subroutine keyed_multinomial_i32_3_0(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), [trials], &
        reshape(probabilities, [size(probabilities), 1]), ids, threads, stat)
  end subroutine
  subroutine keyed_multinomial_i32_2_1(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: probabilities(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i32(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), trials, &
        reshape(probabilities, [size(probabilities), 1]), ids, threads, stat)
  end subroutine
  subroutine keyed_multinomial_i32_3_1(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int32_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: probabilities(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), trials, &
        reshape(probabilities, [size(probabilities), 1]), ids, threads, stat)
  end subroutine
  subroutine keyed_multinomial_i32_2_2(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i32(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), [trials], &
        probabilities, ids, threads, stat)
  end subroutine
  subroutine keyed_multinomial_i32_3_2(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int32_t), intent(in) :: trials
    real(c_double), intent(in) :: probabilities(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), [trials], &
        probabilities, ids, threads, stat)
  end subroutine
  subroutine keyed_multinomial_i32_2_3(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    integer(c_int32_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: probabilities(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i32(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), trials, probabilities, &
        ids, threads, stat)
  end subroutine
  subroutine keyed_multinomial_i32_3_3(key, x, trials, probabilities, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:)
    integer(c_int32_t), intent(in) :: trials(:)
    real(c_double), intent(in) :: probabilities(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_multinomial_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), trials, &
        probabilities, ids, threads, stat)
  end subroutine

  subroutine keyed_weighted_sample_i64(key, x, components, width, length, weights, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: components, width, length
    integer(c_int64_t), intent(inout) :: x(components * width * length)
    real(c_double), intent(in) :: weights(:,:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    type(c_pick), allocatable :: drawn(:)
    integer :: status, allocation
    call describe(batch, key, width, length, [size(weights, 2, c_size_t)], ids, status)
    is_whole = status == 0
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_keyed_parallel_weighted_sample(batch, thread_count(threads), weights, &
        stride(size(weights, 2, c_size_t), size(weights, 1, c_size_t)), size(weights, 1, c_size_t), components, drawn)
    if (status == 0) x = int(drawn%index + 1, kind(x))
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_weighted_sample(batch, weights, stride(size(weights, 2, c_size_t), size(weights, 1, &
          c_size_t)), size(weights, 1, c_size_t), components, element) /= status) element = -1
    end if
    call finish(status, "weighted_sample", stat, element(1))
  end subroutine
  subroutine keyed_weighted_sample_i64_2_0(key, x, weights, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: weights(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weighted_sample_i64(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), reshape(weights, &
        [size(weights), 1]), ids, threads, stat)
  end subroutine
  subroutine keyed_weighted_sample_i64_3_0(key, x, weights, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: weights(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weighted_sample_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), &
        reshape(weights, [size(weights), 1]), ids, threads, stat)
  end subroutine
  subroutine keyed_weighted_sample_i64_2_1(key, x, weights, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: weights(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weighted_sample_i64(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), weights, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_weighted_sample_i64_3_1(key, x, weights, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: weights(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weighted_sample_i64(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), weights, &
        ids, threads, stat)
  end subroutine

  subroutine keyed_weighted_sample_i32(key, x, components, width, length, weights, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: components, width, length
    integer(c_int32_t), intent(inout) :: x(components * width * length)
    real(c_double), intent(in) :: weights(:,:)
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    logical :: is_whole
    type(c_pick), allocatable :: drawn(:)
    integer :: status, allocation
    call describe(batch, key, width, length, [size(weights, 2, c_size_t)], ids, status)
    if (size(weights, 1, c_size_t) > huge(x)) status = does_not_fit
    is_whole = status == 0
    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (status == 0) status = c_keyed_parallel_weighted_sample(batch, thread_count(threads), weights, &
        stride(size(weights, 2, c_size_t), size(weights, 1, c_size_t)), size(weights, 1, c_size_t), components, drawn)
    if (status == 0) x = int(drawn%index + 1, kind(x))
    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_weighted_sample(batch, weights, stride(size(weights, 2, c_size_t), size(weights, 1, &
          c_size_t)), size(weights, 1, c_size_t), components, element) /= status) element = -1
    end if
    call finish(status, "weighted_sample", stat, element(1))
  end subroutine
  subroutine keyed_weighted_sample_i32_2_0(key, x, weights, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: weights(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weighted_sample_i32(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), reshape(weights, &
        [size(weights), 1]), ids, threads, stat)
  end subroutine
  subroutine keyed_weighted_sample_i32_3_0(key, x, weights, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: weights(:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weighted_sample_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), &
        reshape(weights, [size(weights), 1]), ids, threads, stat)
  end subroutine
  subroutine keyed_weighted_sample_i32_2_1(key, x, weights, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout) :: x(:,:)
    real(c_double), intent(in) :: weights(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weighted_sample_i32(key, x, size(x, 1, c_size_t), 1_c_size_t, size(x, 2, c_size_t), weights, ids, &
        threads, stat)
  end subroutine
  subroutine keyed_weighted_sample_i32_3_1(key, x, weights, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(inout), contiguous :: x(:,:,:)
    real(c_double), intent(in) :: weights(:,:)
    type(lanerng_ids), intent(in), optional :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    call keyed_weighted_sample_i32(key, x, size(x, 1, c_size_t), size(x, 2, c_size_t), size(x, 3, c_size_t), weights, &
        ids, threads, stat)
  end subroutine
