  ! Errors, absent parameters, and the shapes of arrays.

  ! What a value of `stat` means.
  pure function lanerng_message(stat) result(message)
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
    case (lanerng_misused_id)
      message = "id must be one integer, and cannot be given together with ids"
    case (lanerng_pair_too_large)
      message = "a member of a pair is above 2147483647"
    case default
      call copy_from_c(c_strerror(int(stat, c_int)), message)
    end select
  end function

  pure subroutine copy_from_c(address, text)
    type(c_ptr), value :: address
    character(:), allocatable, intent(out) :: text
    character(kind=c_char), target :: letter
    text = ""
    do while (c_associated(address))
      call read_items(address, len(text, c_size_t), 1_c_size_t, 1, c_loc(letter))
      if (letter == c_null_char) exit
      text = text//letter
    end do
  end subroutine

  ! Ends every procedure that can fail. `element` is the place of a bad parameter, from 0.
  pure subroutine finish(status, procedure_name, stat, element)
    integer(c_int), intent(in) :: status
    character(*), intent(in) :: procedure_name
    integer, intent(out), optional :: stat
    integer(c_size_t), intent(in), optional :: element
    integer :: own
    ! The only null pointer that this module passes is the handle of a generator without a seed.
    own = merge(lanerng_not_seeded, int(status), status == null_pointer)
    if (present(stat)) then
      stat = own
    else if (own /= 0) then
      call stop_for(own, procedure_name, element)
    end if
  end subroutine

  pure subroutine stop_for(status, procedure_name, element)
    integer, intent(in) :: status
    character(*), intent(in) :: procedure_name
    integer(c_size_t), intent(in), optional :: element
    character(40) :: place
    character(:), allocatable :: message
    place = ""
    if (present(element)) then
      if (element >= 0) write (place, "(a, i0, a)") " (at index ", element + 1, ")"
    end if
    message = "lanerng: "//procedure_name//": "//lanerng_message(status)//trim(place)
    error stop message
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

  ! The floor of log2 |value|. It comes from the bits, so that a NaN cannot trap.
  pure integer function binade(value)
    real(c_double), intent(in) :: value
    binade = int(ibits(transfer(value, 0_c_int64_t), 52, 11)) - 1023
  end function
