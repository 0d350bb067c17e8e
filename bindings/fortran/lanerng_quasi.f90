! Sobol' points and Brownian bridges for Fortran 2018. Compile this file after lanerng.f90.
! It is a module apart because a program that has it links 400 KB of direction numbers.
!
!   call points%build(4, key)
!   call points%normal(normals, 0)
!   call bridge%build([0.25, 0.5, 0.75, 1.0])
!   call bridge%paths(motions, normals)
module lanerng_quasi
  use, intrinsic :: iso_c_binding
  use lanerng, only: lanerng_key, lanerng_message, lanerng_negative, lanerng_not_built
  implicit none
  private
  public :: lanerng_sobol, lanerng_bridge

  integer(c_int), parameter :: out_of_memory = 2, mismatched_lengths = 62
  logical(c_bool), parameter :: yes = .true., no = .false.

  ! The library's table, which holds no address. So it is a value: assignment copies it, and nothing needs freeing.
  type :: table
    integer(c_int64_t), allocatable :: memory(:)
    integer(c_size_t) :: dimension = 0
  end type

  ! The 2^32 points of a Sobol' sequence, from point 0. It holds no position.
  type :: lanerng_sobol
    private
    type(table) :: own
  contains
    procedure, private :: build_i32, build_i64, build_plain_i32, build_plain_i64
    procedure, private :: uniform_f64_i32, uniform_f64_i64, uniform_f32_i32, uniform_f32_i64
    procedure, private :: normal_f64_i32, normal_f64_i64, normal_f32_i32, normal_f32_i64
    ! build(dimension, key). On error the points stay as they were.
    generic :: build => build_i32, build_i64
    generic :: build_plain => build_plain_i32, build_plain_i64
    ! uniform(x, first) fills `x` with points from number `first` on. Its first extents multiply to the dimension.
    generic :: uniform => uniform_f64_i32, uniform_f64_i64, uniform_f32_i32, uniform_f32_i64
    generic :: normal => normal_f64_i32, normal_f64_i64, normal_f32_i32, normal_f32_i64
  end type

  ! Turns normals into standard Brownian motions, with the shape (factors, times, paths).
  type :: lanerng_bridge
    private
    type(table) :: own
  contains
    procedure, private :: build_bridge_f64, build_bridge_f32, paths_f64, paths_f32, increments_f64, increments_f32
    ! build(times, factors), with one factor by default.
    generic :: build => build_bridge_f64, build_bridge_f32
    ! paths(x, normals), for two arrays of one size.
    generic :: paths => paths_f64, paths_f32
    generic :: increments => increments_f64, increments_f32
  end type

  interface
    pure integer(c_size_t) function c_sobol_size(dimension) bind(c, name="lanerng_sobol_size")
      import
      integer(c_size_t), value :: dimension
    end function
    pure integer(c_size_t) function c_bridge_size(count) bind(c, name="lanerng_bridge_size")
      import
      integer(c_size_t), value :: count
    end function
    pure subroutine c_sobol_init(dimension, key, memory, bytes, status) bind(c, name="lanerng_fortran_sobol_init")
      import
      integer(c_size_t), value :: dimension, bytes
      type(c_ptr), value :: key
      integer(c_int64_t), intent(inout) :: memory(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine c_bridge_init(times, count, factors, memory, bytes, status) bind(c, name="lanerng_fortran_bridge_init")
      import
      real(c_double), intent(in) :: times(*)
      integer(c_size_t), value :: count, factors, bytes
      integer(c_int64_t), intent(inout) :: memory(*)
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine c_sobol(memory, are_normal, is_single, first, out, count, status) bind(c, name="lanerng_fortran_sobol")
      import
      integer(c_int64_t), intent(in) :: memory(*)
      logical(c_bool), value :: are_normal, is_single
      integer(c_int64_t), value :: first
      type(c_ptr), value :: out
      integer(c_size_t), value :: count
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine c_bridge_f64(memory, as_increments, normals, out, rows, status) bind(c, name="lanerng_fortran_bridge_f64")
      import
      integer(c_int64_t), intent(in) :: memory(*)
      logical(c_bool), value :: as_increments
      type(c_ptr), value :: normals, out
      integer(c_size_t), value :: rows
      integer(c_int), intent(out) :: status
    end subroutine
    pure subroutine c_bridge_f32(memory, as_increments, normals, out, rows, status) bind(c, name="lanerng_fortran_bridge_f32")
      import
      integer(c_int64_t), intent(in) :: memory(*)
      logical(c_bool), value :: as_increments
      type(c_ptr), value :: normals, out
      integer(c_size_t), value :: rows
      integer(c_int), intent(out) :: status
    end subroutine
  end interface

contains

  pure subroutine finish(status, procedure_name, stat)
    integer(c_int), intent(in) :: status
    character(*), intent(in) :: procedure_name
    integer, intent(out), optional :: stat
    character(:), allocatable :: message
    if (present(stat)) then
      stat = int(status)
    else if (status /= 0) then
      message = "lanerng: "//procedure_name//": "//lanerng_message(int(status))
      error stop message
    end if
  end subroutine

  pure subroutine make_room(memory, bytes, status)
    integer(c_int64_t), allocatable, intent(out) :: memory(:)
    integer(c_size_t), intent(in) :: bytes
    integer(c_int), intent(out) :: status
    allocate (memory(bytes / 8 + 1), stat=status)
    if (status /= 0) status = out_of_memory
  end subroutine

  pure subroutine build_points(own, dimension, key, stat)
    type(table), intent(inout) :: own
    integer(c_int64_t), intent(in) :: dimension
    type(lanerng_key), intent(in), optional :: key
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable :: memory(:)
    integer(c_size_t) :: asked
    integer(c_int) :: status
    integer(c_int32_t), target :: words(3)
    type(c_ptr) :: words_if_any
    integer :: key_stat
    real(c_float) :: unused
    asked = int(min(max(dimension, 0_c_int64_t), int(huge(0_c_int32_t), c_int64_t)), c_size_t)
    call make_room(memory, c_sobol_size(asked), status)
    words_if_any = c_null_ptr
    if (status == 0 .and. present(key)) then
      ! Only a draw tells of a key that was never assigned, or that is a negative child.
      call key%random(unused, stat=key_stat)
      status = int(key_stat, c_int)
      words = key%words
      words_if_any = c_loc(words)
    end if
    if (status == 0) call c_sobol_init(asked, words_if_any, memory, c_sobol_size(asked), status)
    if (status == 0) call move_alloc(memory, own%memory)
    if (status == 0) own%dimension = asked
    call finish(status, "build", stat)
  end subroutine

  ! Whether the table is built, and the first extents of an array multiply to its dimension.
  pure integer(c_int) function status_for(own, extents) result(status)
    type(table), intent(in) :: own
    integer(c_size_t), intent(in) :: extents(:)
    integer :: count
    status = mismatched_lengths
    do count = 0, size(extents)
      if (product(extents(:count)) == own%dimension) status = 0
    end do
    if (.not. allocated(own%memory)) status = lanerng_not_built
  end function

  pure subroutine write_points(own, are_normal, is_single, x, first, stat)
    type(table), intent(in) :: own
    logical(c_bool), intent(in) :: are_normal, is_single
    type(*), intent(inout), contiguous, target :: x(..)
    integer(c_int64_t), intent(in) :: first
    integer, intent(out), optional :: stat
    integer(c_int) :: status
    type(c_ptr) :: out
    status = status_for(own, shape(x, c_size_t))
    if (first < 0) status = lanerng_negative
    out = c_null_ptr
    if (size(x, kind=c_size_t) > 0) out = c_loc(x)
    if (status == 0) call c_sobol(own%memory, are_normal, is_single, first, out, size(x, kind=c_size_t) / own%dimension, status)
    call finish(status, trim(merge("normal ", "uniform", are_normal)), stat)
  end subroutine

  pure subroutine transform(own, as_increments, is_single, x, normals, stat)
    type(table), intent(in) :: own
    logical(c_bool), intent(in) :: as_increments, is_single
    type(*), intent(inout), contiguous, target :: x(..)
    type(*), intent(in), contiguous, target :: normals(..)
    integer, intent(out), optional :: stat
    integer(c_size_t) :: values
    integer(c_int) :: status
    values = size(x, kind=c_size_t)
    status = status_for(own, shape(x, c_size_t))
    if (status == 0) status = status_for(own, shape(normals, c_size_t))
    if (status == 0 .and. size(normals, kind=c_size_t) /= values) status = mismatched_lengths
    if (status == 0 .and. values > 0) then
      if (is_single) then
        call c_bridge_f32(own%memory, as_increments, c_loc(normals), c_loc(x), values / own%dimension, status)
      else
        call c_bridge_f64(own%memory, as_increments, c_loc(normals), c_loc(x), values / own%dimension, status)
      end if
    end if
    call finish(status, trim(merge("increments", "paths     ", as_increments)), stat)
  end subroutine

  pure subroutine build_bridge_f64(bridge, times, factors, stat)
    class(lanerng_bridge), intent(inout) :: bridge
    real(c_double), intent(in) :: times(:)
    integer, intent(in), optional :: factors
    integer, intent(out), optional :: stat
    integer(c_int64_t), allocatable :: memory(:)
    integer(c_size_t) :: count, asked
    integer(c_int) :: status
    count = size(times, kind=c_size_t)
    asked = 1
    if (present(factors)) asked = int(max(factors, 0), c_size_t)
    call make_room(memory, c_bridge_size(count), status)
    if (status == 0) call c_bridge_init(times, count, asked, memory, c_bridge_size(count), status)
    if (status == 0) call move_alloc(memory, bridge%own%memory)
    if (status == 0) bridge%own%dimension = count * asked
    call finish(status, "build", stat)
  end subroutine

  pure subroutine build_bridge_f32(bridge, times, factors, stat)
    class(lanerng_bridge), intent(inout) :: bridge
    real(c_float), intent(in) :: times(:)
    integer, intent(in), optional :: factors
    integer, intent(out), optional :: stat
    call build_bridge_f64(bridge, real(times, c_double), factors, stat)
  end subroutine

  include "quasi_kinds.inc"

end module
