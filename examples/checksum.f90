! Prints what checksum.c prints.
program checksum
  use, intrinsic :: iso_fortran_env, only: int64, real32, real64
  use lanerng
  use lanerng_quasi
  implicit none
  integer, parameter :: length = 1000
  type(lanerng_generator) :: rng
  type(lanerng_key) :: root, key
  type(lanerng_sobol) :: points
  type(lanerng_bridge) :: bridge
  real(real64) :: noise(length), rates(length), normals(3, length), paths(3, length)
  real(real32) :: kicks(3, length)
  integer(int64) :: counts(length), offset, total = 0
  integer :: at

  call rng%seed(42)
  call rng%seek(7)
  call rng%normal(noise, 1.0_real64, 2.0_real64)
  call rng%gamma(rates, 0.5_real64, 30.0_real64)
  do at = 1, length
    call rng%poisson(counts(at), rates(at))
  end do
  call rng%between(offset, -1000_int64, 1000_int64)
  call add([noise, real(counts, real64), real(offset, real64)])

  root = lanerng_key(42)
  key = root%child(1)
  call key%poisson(counts, rates)
  key = root%child(2)
  call key%normal(kicks, 0.0_real32, 2.0_real32)
  call add([real(counts, real64), real(kicks, real64)])

  call points%build(3, root%child(3))
  call points%uniform(kicks, 5)
  call points%normal(normals, 5 + length)
  call bridge%build([0.25_real64, 1.0_real64, 3.0_real64])
  call bridge%paths(paths, normals)
  call add([real(kicks, real64), paths])
  print "(z16.16)", total

contains

  subroutine add(values)
    real(real64), intent(in) :: values(:)
    integer :: place
    do place = 1, size(values)
      total = ieor(ishftc(total, 7), transfer(values(place), total))
    end do
  end subroutine

end program
