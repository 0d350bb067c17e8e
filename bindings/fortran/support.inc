  ! Errors, and the conversions between Fortran's types and C's.

  ! What a value of `stat` means.
  function lanerng_message(stat) result(message)
    integer, intent(in) :: stat
    character(:), allocatable :: message
    select case (stat)
    case (lanerng_not_seeded)
      message = "the generator has not been seeded"
    case (lanerng_negative)
      message = "a count, a bound, a distance, an id or the number of a stream or child is negative"
    case (lanerng_not_built)
      message = "the table has not been built"
    case (lanerng_not_assigned)
      message = "the key has not been assigned"
    case default
      call copy_from_c(c_strerror(int(stat, c_int)), message)
    end select
  end function

  subroutine copy_from_c(address, text)
    type(c_ptr), intent(in) :: address
    character(:), allocatable, intent(out) :: text
    ! Longer than any name or message. Nothing past the end is read.
    integer, parameter :: longest = 1024
    character(kind=c_char), pointer :: letters(:)
    integer :: at
    text = ""
    if (.not. c_associated(address)) return
    call c_f_pointer(address, letters, [longest])
    do at = 1, longest
      if (letters(at) == c_null_char) exit
      text = text//letters(at)
    end do
  end subroutine

  ! Ends every procedure that can fail. `element` is the place of a bad parameter, from 0.
  subroutine finish(status, procedure_name, stat, element)
    integer, intent(in) :: status
    character(*), intent(in) :: procedure_name
    integer, intent(out), optional :: stat
    integer(c_size_t), intent(in), optional :: element
    integer :: own
    ! The only null pointer that this module passes is the handle of a generator without a seed.
    own = merge(lanerng_not_seeded, status, status == null_pointer)
    if (present(stat)) then
      stat = own
    else if (own /= 0) then
      call stop_for(own, procedure_name, element)
    end if
  end subroutine

  subroutine stop_for(status, procedure_name, element)
    integer, intent(in) :: status
    character(*), intent(in) :: procedure_name
    integer(c_size_t), intent(in), optional :: element
    character(40) :: place
    place = ""
    if (present(element)) then
      if (element >= 0) write (place, "(a, i0, a)") " (at index ", element + 1, ")"
    end if
    write (error_unit, "(a)") "lanerng: "//procedure_name//": "//lanerng_message(status)//trim(place)
    flush (error_unit)
    error stop 1
  end subroutine

  pure real(c_float) function given_f32(value, default)
    real(c_float), intent(in), optional :: value
    real(c_float), intent(in) :: default
    given_f32 = default
    if (present(value)) given_f32 = value
  end function

  pure real(c_double) function given_f64(value, default)
    real(c_double), intent(in), optional :: value
    real(c_double), intent(in) :: default
    given_f64 = default
    if (present(value)) given_f64 = value
  end function

  ! By its bits, so that it cannot trap and fast math cannot remove it.
  pure logical function is_nan_f32(value)
    real(c_float), intent(in) :: value
    is_nan_f32 = ibits(transfer(value, 0_c_int32_t), 22, 9) == 511
  end function

  pure logical function is_nan_f64(value)
    real(c_double), intent(in) :: value
    is_nan_f64 = ibits(transfer(value, 0_c_int64_t), 51, 12) == 4095
  end function

  ! For a call that is made only for what it writes.
  subroutine ignore(status)
    integer(c_int), intent(in) :: status
    if (status /= 0) return
  end subroutine

  ! flang 19 takes `rank` for 1. Where that only chooses between a single draw and a fill, it does no harm.
  pure integer function rank_of(array)
    type(*), intent(in) :: array(..)
    rank_of = size(shape(array))
  end function

  ! The product of an array's extents from dimension `first` to `last`.
  pure integer(c_size_t) function size_over(array, first, last)
    type(*), intent(in) :: array(..)
    integer, intent(in) :: first, last
    integer :: dimension
    size_over = 1
    do dimension = first, last
      size_over = size_over * size(array, dimension, c_size_t)
    end do
  end function

  ! Vectors lie along the first dimension. A scalar has no components, which the library refuses.
  pure integer(c_size_t) function components_in(array)
    type(*), intent(in) :: array(..)
    components_in = 0
    if (rank_of(array) > 0) components_in = size_over(array, 1, 1)
  end function

  pure integer(c_size_t) function vectors_in(array)
    type(*), intent(in) :: array(..)
    vectors_in = size_over(array, 2, rank_of(array))
  end function

  ! A default logical is no type of C's, so no pointer to one may be made from an address. These two copy its bytes.
  subroutine store_truth(truth, x)
    logical, intent(in), target :: truth
    type(*), intent(inout), target :: x(..)
    call copy_bytes(c_loc(x), address_of(truth), storage_size(truth, c_size_t) / 8)
  end subroutine

  subroutine store_truths(bytes, x)
    integer(c_int8_t), intent(in) :: bytes(:)
    type(*), intent(inout), target :: x(..)
    integer(c_size_t), parameter :: piece = 256, size_of_one = storage_size(.true.) / 8
    logical, target :: truths(piece)
    integer(c_int8_t), pointer, contiguous :: room(:)
    integer(c_size_t) :: done, length
    call c_f_pointer(c_loc(x), room, [size(bytes, kind=c_size_t) * size_of_one])
    do done = 0, size(bytes, kind=c_size_t) - 1, piece
      length = min(piece, size(bytes, kind=c_size_t) - done)
      truths(:length) = bytes(done + 1:done + length) /= 0
      call copy_bytes(c_loc(room(done * size_of_one + 1)), address_of(truths), length * size_of_one)
    end do
  end subroutine

  type(c_ptr) function address_of(anything)
    type(*), intent(in), target :: anything(..)
    address_of = c_loc(anything)
  end function

  subroutine copy_bytes(to, from, length)
    type(c_ptr), intent(in) :: to, from
    integer(c_size_t), intent(in) :: length
    if (c_associated(memcpy(to, from, length))) return
  end subroutine

  ! The floor of log2 |value|. It comes from the bits, so that a NaN cannot trap.
  pure integer function binade(value)
    real(c_double), intent(in) :: value
    binade = int(ibits(transfer(value, 0_c_int64_t), 52, 11)) - 1023
  end function

  ! The status of unsigned counts from the library, for a kind of integer with so many `bits` besides its sign.
  pure integer function status_of_counts(counts, bits)
    integer(c_int64_t), intent(in) :: counts(:)
    integer, intent(in) :: bits
    status_of_counts = merge(0, does_not_fit, shiftr(iany(counts), bits) == 0)
  end function
