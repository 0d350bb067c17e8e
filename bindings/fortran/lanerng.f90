! lanerng for Fortran 2018: random numbers for simulation, with the values of the C library. Not for cryptography.
! Compile this one file with your program, and link liblanerng. The files that it includes must lie beside it.
!
!   type(lanerng_generator) :: rng
!   real :: noise(100, 3)
!   call rng%seed(42)
!   call rng%normal(noise, 0.0, 1.0)
module lanerng
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  private

  public :: lanerng_generator, lanerng_key, lanerng_ids, lanerng_ids_from, lanerng_weights, lanerng_piecewise
  public :: lanerng_message, lanerng_pair_id, lanerng_factor_covariance, lanerng_normal_quantile

  ! The values of `stat` that only Fortran can have. The others are the library's, in lanerng.h.
  integer, parameter, public :: lanerng_not_seeded = 1001, lanerng_negative = 1002, lanerng_not_built = 1003
  integer, parameter, public :: lanerng_not_assigned = 1004
  integer, parameter :: null_pointer = 1, out_of_memory = 2, wrong_length = 50, mismatched_lengths = 62, does_not_fit = 71

  ! The words of a key that was never assigned, and of a child with a negative number. Functions have no `stat`, so
  ! the draw reports these. No seed gives either, and a child does with a chance of 2^-96.
  integer(c_int32_t), parameter :: unassigned_words(3) = [1851877740, 1735291493, 1701736302]
  integer(c_int32_t), parameter :: negative_child_words(3) = [1851877740, 1735291493, 1970170221]

  ! The structs of lanerng.h.
  type, bind(c) :: c_batch
    integer(c_int32_t) :: key(3), width
    integer(c_int64_t) :: first
    type(c_ptr) :: ids
    integer(c_size_t) :: id_size, count
  end type
  type, bind(c) :: c_alias_entry
    integer(c_int64_t) :: private_fields(2)
  end type
  type, bind(c) :: c_piece
    integer(c_int64_t) :: private_fields(7)
  end type
  type, bind(c) :: c_pick
    integer(c_size_t) :: index
    real(c_double) :: score
  end type

  include "c_functions.inc"
  interface
    type(c_ptr) function memcpy(to, from, length) bind(c)
      import
      type(c_ptr), value :: to, from
      integer(c_size_t), value :: length
    end function
  end interface

  ! A stream of random numbers and a position in it. It is a value: assignment copies it, and nothing needs freeing.
  type :: lanerng_generator
    private
    ! The library's generator, with room to move it to a multiple of 64 bytes.
    integer(c_int64_t), allocatable :: memory(:)
    ! Where in `memory` it starts.
    integer :: start = 1
  contains
    procedure, private :: seed_i32, seed_i64, seek_i32, seek_i64, skip_i32, skip_i64, spawn_i32, spawn_i64
    generic :: seed => seed_i32, seed_i64
    generic :: seek => seek_i32, seek_i64
    generic :: skip => skip_i32, skip_i64
    generic :: spawn => spawn_i32, spawn_i64
    procedure :: next_substream, rewind_substream, set_antithetic, split, engine, stream, substream
    procedure :: save => save_checkpoint, load => load_checkpoint
    procedure, private :: shuffle_i32, shuffle_i64, shuffle_f32, shuffle_f64, sample_distinct_i32, sample_distinct_i64
    generic :: shuffle => shuffle_i32, shuffle_i64, shuffle_f32, shuffle_f64
    generic :: sample_distinct => sample_distinct_i32, sample_distinct_i64
    include "generator_bindings.inc"
  end type

  ! 96 bits that, with an id, fix every keyed value. `lanerng_key(seed)` makes one.
  type :: lanerng_key
    integer(c_int32_t) :: words(3) = unassigned_words
  contains
    procedure, private :: child_i32, child_i64
    generic :: child => child_i32, child_i64
    include "key_bindings.inc"
  end type
  interface lanerng_key
    module procedure key_i32, key_i64
  end interface

  ! The ids of a keyed draw: `lanerng_ids(list)` or `lanerng_ids_from(first)`. It holds a copy of the list.
  type :: lanerng_ids
    private
    integer(c_int64_t) :: first = 0
    integer(c_int32_t), allocatable :: narrow(:)
    integer(c_int64_t), allocatable :: wide(:)
    logical :: has_negative = .false.
  end type
  interface lanerng_ids
    module procedure listed_i32, listed_i64
  end interface
  interface lanerng_ids_from
    module procedure counted_i32, counted_i64
  end interface

  ! A table from which `weighted` draws an index in constant time.
  type :: lanerng_weights
    private
    type(c_alias_entry), allocatable :: entries(:)
  contains
    procedure :: build => build_weights
  end type

  ! A table for `piecewise`: a density that is constant or linear between edges.
  type :: lanerng_piecewise
    private
    type(c_piece), allocatable :: entries(:)
  contains
    procedure :: build_constant, build_linear
  end type

  interface given
    module procedure given_f32, given_f64
  end interface
  interface is_nan
    module procedure is_nan_f32, is_nan_f64
  end interface

contains

  include "support.inc"
  include "generator.inc"
  include "key.inc"
  include "arrays.inc"
  include "generator_draws.inc"
  include "each_draws.inc"
  include "key_draws.inc"

end module
