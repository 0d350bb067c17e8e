! What the test programs share.
module checks
  use, intrinsic :: iso_c_binding
  use lanerng, only: lanerng_message
  implicit none
  private
  public :: check, refused, bits_of, same

  interface bits_of
    module procedure of_f64, of_f32, of_i64, of_i32, of_logical
  end interface

contains

  subroutine check(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (holds) return
    print "(2a)", "FAILED: ", what
    error stop 2
  end subroutine

  subroutine refused(stat, cause)
    integer, intent(in) :: stat
    character(*), intent(in) :: cause
    call check(index(lanerng_message(stat), cause) > 0, "the error: "//cause//", not: "//lanerng_message(stat))
  end subroutine

  logical function same(first, second)
    real(c_double), intent(in) :: first(:), second(:)
    same = size(first) == size(second)
    if (same) same = all(bits_of(first) == bits_of(second))
  end function

  elemental integer(c_int64_t) function of_f64(x)
    real(c_double), intent(in) :: x
    of_f64 = transfer(x, of_f64)
  end function

  elemental integer(c_int64_t) function of_f32(x)
    real(c_float), intent(in) :: x
    of_f32 = iand(int(transfer(x, 0_c_int32_t), c_int64_t), maskr(32, c_int64_t))
  end function

  elemental integer(c_int64_t) function of_i64(x)
    integer(c_int64_t), intent(in) :: x
    of_i64 = x
  end function

  elemental integer(c_int64_t) function of_i32(x)
    integer(c_int32_t), intent(in) :: x
    of_i32 = x
  end function

  elemental integer(c_int64_t) function of_logical(x)
    logical, intent(in) :: x
    of_logical = merge(1, 0, x)
  end function

end module
