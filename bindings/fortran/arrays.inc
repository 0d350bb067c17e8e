  ! Tables, shuffles, samples and the functions that need no generator.

  ! The weights must be finite, with none negative and one positive. On error the table stays as it was.
  subroutine build_weights(table, weights, stat)
    class(lanerng_weights), intent(inout) :: table
    real(c_double), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    type(c_alias_entry), allocatable :: entries(:)
    integer(c_int) :: status
    allocate (entries(size(weights, kind=c_size_t)), stat=status)
    if (status /= 0) status = out_of_memory
    if (status == 0) status = c_alias_build(weights, size(weights, kind=c_size_t), entries)
    if (status == 0) call move_alloc(entries, table%entries)
    call finish(status, "build", stat)
  end subroutine

  subroutine build_weights_f32(table, weights, stat)
    class(lanerng_weights), intent(inout) :: table
    real(c_float), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    call build_weights(table, widened(weights), stat)
  end subroutine

  ! Uniform in one of the intervals between increasing `edges`, which is chosen by its weight.
  subroutine build_constant_f64(table, edges, weights, stat)
    class(lanerng_piecewise), intent(inout) :: table
    real(c_double), intent(in) :: edges(:), weights(:)
    integer, intent(out), optional :: stat
    call build_pieces(table, c_piecewise_constant_build, edges, weights, size(weights) + 1, "build_constant", stat)
  end subroutine

  ! A density in proportion to the straight lines through the `densities` at increasing `edges`.
  subroutine build_linear_f64(table, edges, densities, stat)
    class(lanerng_piecewise), intent(inout) :: table
    real(c_double), intent(in) :: edges(:), densities(:)
    integer, intent(out), optional :: stat
    call build_pieces(table, c_piecewise_linear_build, edges, densities, size(densities), "build_linear", stat)
  end subroutine

  subroutine build_constant_f32(table, edges, weights, stat)
    class(lanerng_piecewise), intent(inout) :: table
    real(c_float), intent(in) :: edges(:), weights(:)
    integer, intent(out), optional :: stat
    call build_constant_f64(table, widened(edges), widened(weights), stat)
  end subroutine

  subroutine build_linear_f32(table, edges, densities, stat)
    class(lanerng_piecewise), intent(inout) :: table
    real(c_float), intent(in) :: edges(:), densities(:)
    integer, intent(out), optional :: stat
    call build_linear_f64(table, widened(edges), widened(densities), stat)
  end subroutine

  subroutine build_pieces(table, build, edges, heights, edges_needed, procedure_name, stat)
    class(lanerng_piecewise), intent(inout) :: table
    procedure(c_piecewise_linear_build) :: build
    real(c_double), intent(in) :: edges(:), heights(:)
    integer, intent(in) :: edges_needed
    character(*), intent(in) :: procedure_name
    integer, intent(out), optional :: stat
    type(c_piece), allocatable :: entries(:)
    integer(c_int) :: status
    allocate (entries(size(edges) - 1), stat=status)
    if (status /= 0) status = out_of_memory
    if (size(edges) /= edges_needed .or. size(edges) == 0) status = mismatched_lengths
    if (status == 0) status = build(edges, heights, size(entries, kind=c_size_t), entries)
    if (status == 0) call move_alloc(entries, table%entries)
    call finish(status, procedure_name, stat)
  end subroutine

  ! The `factor` that `multivariate_normal` takes: matmul(factor, transpose(factor)) is the covariance.
  subroutine lanerng_factor_covariance(covariance, factor, stat)
    real(c_double), intent(in) :: covariance(:, :)
    real(c_double), intent(inout) :: factor(:, :)
    integer, intent(out), optional :: stat
    real(c_double), allocatable :: by_rows(:, :), factor_by_rows(:, :)
    integer(c_int) :: status
    status = mismatched_lengths
    if (all([shape(covariance), shape(factor)] == size(factor, 1))) then
      allocate (by_rows, factor_by_rows, mold=covariance, stat=status)
      if (status /= 0) status = out_of_memory
    end if
    if (status == 0) then
      by_rows(:, :) = transpose(covariance)
      status = c_factor_covariance(by_rows, size(factor, 1, c_size_t), factor_by_rows)
      if (status == 0) factor = transpose(factor_by_rows)
    end if
    call finish(status, "lanerng_factor_covariance", stat)
  end subroutine

  ! The standard normal quantile; NaN unless 0 < p < 1.
  elemental real(c_double) function lanerng_normal_quantile(p)
    real(c_double), intent(in) :: p
    lanerng_normal_quantile = c_normal_quantile(p)
  end function

  ! Puts `length` items of `bytes` each in a uniformly random order.
  subroutine shuffle_bytes(rng, items, length, bytes, stat)
    class(lanerng_generator), intent(inout), target :: rng
    type(c_ptr), intent(in) :: items
    integer(c_size_t), intent(in) :: length, bytes
    integer, intent(out), optional :: stat
    call finish(c_shuffle(handle(rng), items, length, bytes), "shuffle", stat)
  end subroutine

  subroutine shuffle_i32(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout), contiguous, target :: x(:)
    integer, intent(out), optional :: stat
    type(c_ptr) :: items
    items = c_null_ptr
    if (size(x, kind=c_size_t) > 0) items = c_loc(x)
    call shuffle_bytes(rng, items, size(x, kind=c_size_t), 4_c_size_t, stat)
  end subroutine

  subroutine shuffle_i64(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout), contiguous, target :: x(:)
    integer, intent(out), optional :: stat
    type(c_ptr) :: items
    items = c_null_ptr
    if (size(x, kind=c_size_t) > 0) items = c_loc(x)
    call shuffle_bytes(rng, items, size(x, kind=c_size_t), 8_c_size_t, stat)
  end subroutine

  subroutine shuffle_f32(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_float), intent(inout), contiguous, target :: x(:)
    integer, intent(out), optional :: stat
    type(c_ptr) :: items
    items = c_null_ptr
    if (size(x, kind=c_size_t) > 0) items = c_loc(x)
    call shuffle_bytes(rng, items, size(x, kind=c_size_t), 4_c_size_t, stat)
  end subroutine

  subroutine shuffle_f64(rng, x, stat)
    class(lanerng_generator), intent(inout) :: rng
    real(c_double), intent(inout), contiguous, target :: x(:)
    integer, intent(out), optional :: stat
    type(c_ptr) :: items
    items = c_null_ptr
    if (size(x, kind=c_size_t) > 0) items = c_loc(x)
    call shuffle_bytes(rng, items, size(x, kind=c_size_t), 8_c_size_t, stat)
  end subroutine

  ! Different integers from 1 to `population`, every selection and order equally likely.
  subroutine sample_distinct_i64(rng, x, population, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int64_t), intent(in) :: population
    integer, intent(out), optional :: stat
    integer(c_int) :: status
    status = lanerng_negative
    if (population >= 0) status = c_sample_distinct(handle(rng), population, x, size(x, kind=c_size_t))
    if (status == 0) x = x + 1
    call finish(status, "sample_distinct", stat)
  end subroutine

  subroutine sample_distinct_i32(rng, x, population, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: population
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable :: drawn(:)
    integer(c_int) :: status
    integer :: of_wide
    allocate (drawn(size(x, kind=c_size_t)), stat=status)
    if (status /= 0) status = out_of_memory
    if (status == 0) then
      call sample_distinct_i64(rng, drawn, int(population, c_int64_t), of_wide)
      status = int(of_wide, c_int)
    end if
    if (status == 0) x = int(drawn, c_int32_t)
    call finish(status, "sample_distinct", stat)
  end subroutine

  subroutine sample_distinct_i64_of_i32(rng, x, population, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(inout) :: x(:)
    integer(c_int32_t), intent(in) :: population
    integer, intent(out), optional :: stat
    call sample_distinct_i64(rng, x, int(population, c_int64_t), stat)
  end subroutine
