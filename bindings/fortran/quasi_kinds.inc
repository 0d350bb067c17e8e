  ! Generated from src/distributions/table.toml by `make generate`. Do not edit.

  pure subroutine build_i32(points, dimension, key, stat)
    class(lanerng_sobol), intent(inout) :: points
    integer(c_int32_t), intent(in) :: dimension
    type(lanerng_key), intent(in) :: key
    integer, intent(out), optional :: stat
    call build_points(points%own, int(dimension, c_int64_t), key, stat=stat)
  end subroutine

  pure subroutine build_plain_i32(points, dimension, stat)
    class(lanerng_sobol), intent(inout) :: points
    integer(c_int32_t), intent(in) :: dimension
    integer, intent(out), optional :: stat
    call build_points(points%own, int(dimension, c_int64_t), stat=stat)
  end subroutine

  pure subroutine build_i64(points, dimension, key, stat)
    class(lanerng_sobol), intent(inout) :: points
    integer(c_int64_t), intent(in) :: dimension
    type(lanerng_key), intent(in) :: key
    integer, intent(out), optional :: stat
    call build_points(points%own, int(dimension, c_int64_t), key, stat=stat)
  end subroutine

  pure subroutine build_plain_i64(points, dimension, stat)
    class(lanerng_sobol), intent(inout) :: points
    integer(c_int64_t), intent(in) :: dimension
    integer, intent(out), optional :: stat
    call build_points(points%own, int(dimension, c_int64_t), stat=stat)
  end subroutine

  pure subroutine uniform_f64_i32(points, x, first, stat)
    class(lanerng_sobol), intent(in) :: points
    real(c_double), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: first
    integer, intent(out), optional :: stat
    call write_points(points%own, no, no, x, int(first, c_int64_t), stat=stat)
  end subroutine

  pure subroutine uniform_f64_i64(points, x, first, stat)
    class(lanerng_sobol), intent(in) :: points
    real(c_double), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in) :: first
    integer, intent(out), optional :: stat
    call write_points(points%own, no, no, x, int(first, c_int64_t), stat=stat)
  end subroutine

  pure subroutine normal_f64_i32(points, x, first, stat)
    class(lanerng_sobol), intent(in) :: points
    real(c_double), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: first
    integer, intent(out), optional :: stat
    call write_points(points%own, yes, no, x, int(first, c_int64_t), stat=stat)
  end subroutine

  pure subroutine normal_f64_i64(points, x, first, stat)
    class(lanerng_sobol), intent(in) :: points
    real(c_double), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in) :: first
    integer, intent(out), optional :: stat
    call write_points(points%own, yes, no, x, int(first, c_int64_t), stat=stat)
  end subroutine

  pure subroutine paths_f64(bridge, x, normals, stat)
    class(lanerng_bridge), intent(in) :: bridge
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: normals(..)
    integer, intent(out), optional :: stat
    call transform(bridge%own, no, no, x, normals, stat=stat)
  end subroutine

  pure subroutine increments_f64(bridge, x, normals, stat)
    class(lanerng_bridge), intent(in) :: bridge
    real(c_double), intent(inout), contiguous, target :: x(..)
    real(c_double), intent(in), contiguous, target :: normals(..)
    integer, intent(out), optional :: stat
    call transform(bridge%own, yes, no, x, normals, stat=stat)
  end subroutine

  pure subroutine uniform_f32_i32(points, x, first, stat)
    class(lanerng_sobol), intent(in) :: points
    real(c_float), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: first
    integer, intent(out), optional :: stat
    call write_points(points%own, no, yes, x, int(first, c_int64_t), stat=stat)
  end subroutine

  pure subroutine uniform_f32_i64(points, x, first, stat)
    class(lanerng_sobol), intent(in) :: points
    real(c_float), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in) :: first
    integer, intent(out), optional :: stat
    call write_points(points%own, no, yes, x, int(first, c_int64_t), stat=stat)
  end subroutine

  pure subroutine normal_f32_i32(points, x, first, stat)
    class(lanerng_sobol), intent(in) :: points
    real(c_float), intent(inout), contiguous, target :: x(..)
    integer(c_int32_t), intent(in) :: first
    integer, intent(out), optional :: stat
    call write_points(points%own, yes, yes, x, int(first, c_int64_t), stat=stat)
  end subroutine

  pure subroutine normal_f32_i64(points, x, first, stat)
    class(lanerng_sobol), intent(in) :: points
    real(c_float), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in) :: first
    integer, intent(out), optional :: stat
    call write_points(points%own, yes, yes, x, int(first, c_int64_t), stat=stat)
  end subroutine

  pure subroutine paths_f32(bridge, x, normals, stat)
    class(lanerng_bridge), intent(in) :: bridge
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: normals(..)
    integer, intent(out), optional :: stat
    call transform(bridge%own, no, yes, x, normals, stat=stat)
  end subroutine

  pure subroutine increments_f32(bridge, x, normals, stat)
    class(lanerng_bridge), intent(in) :: bridge
    real(c_float), intent(inout), contiguous, target :: x(..)
    real(c_float), intent(in), contiguous, target :: normals(..)
    integer, intent(out), optional :: stat
    call transform(bridge%own, yes, yes, x, normals, stat=stat)
  end subroutine
