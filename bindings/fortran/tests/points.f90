! Sobol' points and bridges, in the default kinds. The checksum example compares their values with C's.
program points_and_bridges
  use, intrinsic :: iso_c_binding
  use checks
  use lanerng
  use lanerng_quasi
  implicit none
  type(lanerng_sobol) :: points, copy, unbuilt
  type(lanerng_bridge) :: bridge
  type(lanerng_key) :: unassigned
  real(c_double) :: whole(2, 64), singly(2, 64), spaced(2, 128), three(3), scalar
  real :: x(2, 4), normals(4, 2), motions(2, 2, 2)
  integer :: at, stat

  call points%build_plain(2)
  call points%uniform(x, 0)
  call check(all(nint(4 * x) == reshape([0, 0, 2, 2, 3, 1, 1, 3], [2, 4])), "plain points are SciPy's")
  call points%build_plain(1_c_int64_t)
  call points%uniform(scalar, 2_c_int32_t)
  call check(nint(4 * scalar) == 3, "a scalar is a point of one dimension")

  call points%build(2, lanerng_key(42))
  copy = points
  call points%normal(whole, 4294967232_c_int64_t)
  do concurrent (at = 1:64)
    call copy%normal(singly(:, at), 4294967231_c_int64_t + at)
  end do
  call check(same([whole], [singly]), "a copy gives the same points, one at a time and in a pure context")
  call points%normal(spaced(:, ::2), 4294967232_c_int64_t)
  call check(same([whole], [spaced(:, ::2)]), "a section gets the same points")
  call points%normal(whole(:, :0), 0)

  call bridge%build([2.0, 4.0], 2)
  normals = reshape([1.0, -1.0, 0.5, 0.0, 2.0, 0.0, 0.0, 1.0], [4, 2])
  call bridge%paths(motions, normals)
  call check(all(nint(2 * [motions]) == [3, -2, 4, -4, 4, 2, 8, 0]), "paths of two factors")
  call bridge%increments(motions, normals)
  call check(all(nint(2 * [motions]) == [3, -2, 1, -2, 4, 2, 4, -2]), "their increments")

  call points%build(0, lanerng_key(1), stat)
  call refused(stat, "at least 1")
  call points%build_plain(huge(0_c_int64_t), stat)
  call refused(stat, "at most 21201")
  call points%build(3, unassigned, stat)
  call refused(stat, "not been assigned")
  call unbuilt%uniform(whole, 0, stat)
  call refused(stat, "not been built")
  call points%uniform(whole, -1, stat)
  call refused(stat, "negative")
  call points%uniform(whole, 4294967233_c_int64_t, stat)
  call refused(stat, "ends after")
  call points%uniform(three, 0, stat)
  call refused(stat, "does not suit")
  call check(same([whole], [singly]), "a refusal writes nothing")
  call points%normal(singly, 4294967232_c_int64_t)
  call check(same([whole], [singly]), "a refused build leaves the points")
  call bridge%build([2.0, 1.0], stat=stat)
  call refused(stat, "increasing")
  call bridge%build([1.0], -1, stat)
  call refused(stat, "one factor")
  call bridge%paths(motions, normals(:, 1), stat)
  call refused(stat, "does not suit")
  call bridge%paths(motions, x, stat)
  call refused(stat, "does not suit")
end program
