! Built with -ffpe-trap, as most Fortran debug builds are. Drawing gamma variates must not stop the program.
program fortran_traps
  use iso_c_binding
  implicit none
  interface
    integer(c_int) function lanerng_new(engine, seed, rng) bind(c)
      import
      character(kind=c_char) :: engine(*)
      integer(c_int64_t), value :: seed
      type(c_ptr) :: rng
    end function
    real(c_double) function lanerng_gamma_f64(rng, shape, scale) bind(c)
      import
      type(c_ptr), value :: rng
      real(c_double), value :: shape, scale
    end function
    subroutine lanerng_free(rng) bind(c)
      import
      type(c_ptr), value :: rng
    end subroutine
  end interface
  integer, parameter :: draws = 10000
  type(c_ptr) :: rng
  real(c_double) :: total = 0
  integer :: i

  if (lanerng_new("xoshiro256pp-x8"//c_null_char, 1_c_int64_t, rng) /= 0) error stop
  do i = 1, draws
    total = total + lanerng_gamma_f64(rng, 2.5d0, 1d0)
  end do
  call lanerng_free(rng)
  ! Five standard deviations of the mean.
  if (abs(total / draws - 2.5d0) > 5 * sqrt(2.5d0 / draws)) error stop
end program
