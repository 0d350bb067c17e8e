! lanerng for Fortran 2018: random numbers for simulation, with the values of the C library. Not for cryptography.
! Compile this one file with your program, and link liblanerng. The files that it includes must lie beside it.
!
!   type(lanerng_generator) :: rng
!   real :: noise(100, 3)
!   call rng%seed(42)
!   call rng%normal(noise, 0.0, 1.0)
module lanerng
  use, intrinsic :: iso_c_binding
  implicit none
  private

  public :: lanerng_generator, lanerng_key, lanerng_ids, lanerng_ids_from, lanerng_weights, lanerng_piecewise
  public :: lanerng_message, lanerng_pair_id, lanerng_factor_covariance, lanerng_normal_quantile

  ! The values of `stat` that only Fortran can have. The others are the library's, in lanerng.h.
  integer, parameter, public :: lanerng_not_seeded = 1001, lanerng_negative = 1002, lanerng_not_built = 1003
  integer, parameter, public :: lanerng_not_assigned = 1004, lanerng_misused_id = 1005, lanerng_pair_too_large = 1006
  integer, parameter :: null_pointer = 1, out_of_memory = 2, wrong_length = 50, mismatched_lengths = 62, does_not_fit = 71

  ! The words of a key that was never assigned, and of a child with a negative number. Functions have no `stat`, so
  ! the draw reports these. No seed gives either, and a child does with a chance of 2^-96. They begin alike,
  ! so one comparison clears nearly every key.
  integer(c_int32_t), parameter :: unassigned_words(3) = int([1851877740, 1735291493, 1701736302], c_int32_t)
  integer(c_int32_t), parameter :: negative_child_words(3) = int([1851877740, 1735291493, 1970170221], c_int32_t)
  ! The id of a pair that 63 bits cannot hold.
  integer(c_int64_t), parameter :: too_large_pair = -huge(0_c_int64_t)

  ! How a parameter reaches the library. A `checked` one must not be negative, and the last three are widened to 64 bits.
  integer, parameter :: as_given = 1, whole_table = 2, checked_i32 = 3, checked_i64 = 4
  integer, parameter :: from_f32 = 5, from_i32 = 6, checked_from_i32 = 7
  ! How the library's values reach `x`. Small counts are known to fit. Those for 64 bits come last.
  integer, parameter :: as_drawn = 0, to_logical = 1, small_counts_to_i32 = 2, counts_to_i32 = 3, indices_to_i32 = 4
  integer, parameter :: picks_to_i32 = 5, counts_to_i64 = 6, indices_to_i64 = 7, picks_to_i64 = 8
  integer, parameter :: most_parameters = 4
  ! How many values are converted at a time.
  integer(c_size_t), parameter :: piece = 256
  ! The values of absent parameters. They are variables only because the library needs their addresses.
  real(c_float), target :: standard_f32(0:1) = real([0, 1], c_float)
  real(c_double), target :: standard_f64(0:1) = real([0, 1], c_double)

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
  type, bind(c) :: c_fortran_parameter
    type(c_ptr) :: values
    integer(c_size_t) :: stride, row
  end type
  type, bind(c) :: c_fortran_request
    type(c_batch) :: batch
    type(c_fortran_parameter) :: parameters(most_parameters)
    integer(c_size_t) :: threads, components
    integer(c_int32_t) :: distribution
    logical(c_bool) :: is_of_stream
  end type

  include "c_functions.inc"

  ! A parameter of a keyed draw or of `each`: so many `rows`, each with `row` values.
  ! It has no default values, which flang would set by a slow call.
  type :: argument
    type(c_ptr) :: values
    integer(c_size_t) :: rows, row
    integer :: form
  end type

  ! A stream of random numbers and a position in it. It is a value: assignment copies it, and nothing needs freeing.
  type :: lanerng_generator
    private
    ! The library's generator, with room to move it to a multiple of 64 bytes.
    integer(c_int64_t), allocatable :: memory(:)
    ! Where in `memory` it starts.
    integer :: start = 1
  contains
    procedure, private :: seed_i32, seed_i64, seek_i32, seek_i64, skip_i32, skip_i64, spawn_i32, spawn_i64
    procedure, private :: seek_i32_i64, seek_i64_i32, sample_distinct_i64_of_i32
    generic :: seed => seed_i32, seed_i64
    generic :: seek => seek_i32, seek_i64, seek_i32_i64, seek_i64_i32
    generic :: skip => skip_i32, skip_i64
    generic :: spawn => spawn_i32, spawn_i64
    procedure :: next_substream, rewind_substream, set_antithetic, split, engine, stream, substream
    procedure :: save => save_checkpoint, load => load_checkpoint
    procedure, private :: shuffle_i32, shuffle_i64, shuffle_f32, shuffle_f64, sample_distinct_i32, sample_distinct_i64
    generic :: shuffle => shuffle_i32, shuffle_i64, shuffle_f32, shuffle_f64
    generic :: sample_distinct => sample_distinct_i32, sample_distinct_i64, sample_distinct_i64_of_i32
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
    ! Why nothing can be drawn for them, or 0.
    integer(c_int) :: status = 0
  end type
  interface lanerng_ids
    module procedure listed_i32, listed_i64
  end interface
  interface lanerng_ids_from
    module procedure counted_i32, counted_i64
  end interface
  interface lanerng_pair_id
    module procedure pair_id_i32, pair_id_i64
  end interface

  ! A table from which `weighted` draws an index in constant time.
  type :: lanerng_weights
    private
    type(c_alias_entry), allocatable :: entries(:)
  contains
    procedure, private :: build_weights, build_weights_f32
    generic :: build => build_weights, build_weights_f32
  end type

  ! A table for `piecewise`: a density that is constant or linear between edges.
  type :: lanerng_piecewise
    private
    type(c_piece), allocatable :: entries(:)
  contains
    procedure, private :: build_constant_f64, build_constant_f32, build_linear_f64, build_linear_f32
    generic :: build_constant => build_constant_f64, build_constant_f32
    generic :: build_linear => build_linear_f64, build_linear_f32
  end type

  interface given
    module procedure given_f32, given_f64
  end interface
  interface is_nan
    module procedure is_nan_f32, is_nan_f64
  end interface

contains

  include "support.inc"
  include "conversions.inc"
  include "requests.inc"
  include "generator.inc"
  include "key.inc"
  include "arrays.inc"
  include "generator_draws.inc"
  include "each_draws.inc"
  include "key_draws.inc"

end module
