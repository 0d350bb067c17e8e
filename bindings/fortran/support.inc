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
