  ! Between the kinds of a program's arrays and those of the library. No pure procedure may make a pointer from an
  ! address, so arrays of any rank are copied, a piece at a time.

  ! By its bits, so that it cannot trap and no mode can flush it to zero.
  elemental real(c_double) function widened(value)
    real(c_float), intent(in) :: value
    integer(c_int64_t) :: bits, exponent, fraction
    integer :: shift
    bits = transfer(value, 0_c_int32_t)
    exponent = ibits(bits, 23, 8)
    fraction = ibits(bits, 0, 23)
    if (exponent == 255) then
      exponent = 2047
    else if (exponent > 0) then
      exponent = exponent + (1023 - 127)
    else if (fraction > 0) then
      shift = leadz(fraction) - (63 - 23)
      exponent = (1023 - 126) - shift
      fraction = ibclr(shiftl(fraction, shift), 23)
    end if
    widened = transfer(ior(shiftl(ibits(bits, 31, 1), 63), ior(shiftl(exponent, 52), shiftl(fraction, 29))), widened)
  end function

  ! Refuses a negative count. If the parameter is to be widened, it goes to `room`.
  pure subroutine convert(taken, room, status)
    type(argument), intent(in) :: taken
    type(c_ptr), value :: room
    integer(c_int), intent(inout) :: status
    real(c_float), target :: singles(piece)
    real(c_double), target :: doubles(piece)
    integer(c_int32_t), target :: narrow(piece)
    integer(c_int64_t), target :: wide(piece)
    integer(c_size_t) :: done, part, at
    do done = 0, taken%rows * taken%row - 1, piece
      part = min(piece, taken%rows * taken%row - done)
      select case (taken%form)
      case (from_f32)
        call read_items(taken%values, done, part, 4, c_loc(singles))
        do at = 1, part
          doubles(at) = widened(singles(at))
        end do
        call write_items(room, done, part, 8, c_loc(doubles))
      case (checked_i64)
        call read_items(taken%values, done, part, 8, c_loc(wide))
        if (any(wide(:part) < 0)) status = lanerng_negative
      case default
        call read_items(taken%values, done, part, 4, c_loc(narrow))
        if (taken%form /= from_i32 .and. any(narrow(:part) < 0)) status = lanerng_negative
        if (taken%form == checked_i32) cycle
        wide(:part) = narrow(:part)
        call write_items(room, done, part, 8, c_loc(wide))
      end select
    end do
  end subroutine

  ! The room, in words of 64 bits, that the library's values need before they are stored.
  pure integer(c_size_t) function words_to_draw(length, storage) result(words)
    integer(c_size_t), intent(in) :: length
    integer, intent(in) :: storage
    words = length
    if (storage == as_drawn) words = 0
    if (storage == to_logical) words = (length + 7) / 8
    if (storage == picks_to_i32 .or. storage == picks_to_i64) words = 2 * length
  end function

  ! Writes the library's values to `out`, unless one does not fit.
  pure subroutine store(drawn, length, storage, out, status)
    type(c_ptr), value :: drawn, out
    integer(c_size_t), value :: length
    integer, value :: storage
    integer(c_int), intent(inout) :: status
    integer(c_int64_t), target :: wide(piece)
    integer(c_int32_t), target :: narrow(piece)
    integer(c_size_t), target :: indices(piece)
    type(c_pick), target :: picks(piece)
    integer(c_size_t) :: done, part
    if (storage == to_logical) then
      call store_truths(drawn, length, out)
      return
    else if (storage == counts_to_i32 .or. storage == counts_to_i64) then
      do done = 0, length - 1, piece
        part = min(piece, length - done)
        call read_items(drawn, done, part, 8, c_loc(wide))
        status = status_of_counts(wide(:part), merge(31, 63, storage == counts_to_i32))
        if (status /= 0) return
      end do
    end if
    do done = 0, length - 1, piece
      part = min(piece, length - done)
      select case (storage)
      case (indices_to_i32, indices_to_i64)
        call read_items(drawn, done, part, storage_size(indices) / 8, c_loc(indices))
        wide(:part) = indices(:part) + 1
      case (picks_to_i32, picks_to_i64)
        call read_items(drawn, done, part, storage_size(picks) / 8, c_loc(picks))
        wide(:part) = picks(:part)%index + 1
      case default
        call read_items(drawn, done, part, 8, c_loc(wide))
      end select
      if (storage >= counts_to_i64) then
        call write_items(out, done, part, 8, c_loc(wide))
      else
        narrow(:part) = int(wide(:part), c_int32_t)
        call write_items(out, done, part, 4, c_loc(narrow))
      end if
    end do
  end subroutine

  ! A default logical is no type of C's, so even an impure procedure may make no pointer to one from an address.
  pure subroutine store_truths(drawn, length, out)
    type(c_ptr), value :: drawn, out
    integer(c_size_t), value :: length
    integer(c_int8_t), target :: bytes(piece)
    logical, target :: truths(piece)
    integer(c_size_t) :: done, part
    do done = 0, length - 1, piece
      part = min(piece, length - done)
      call read_items(drawn, done, part, 1, c_loc(bytes))
      truths(:part) = bytes(:part) /= 0
      call write_items(out, done, part, storage_size(truths) / 8, address_of(truths))
    end do
  end subroutine

  pure subroutine store_truth(truth, out)
    logical, intent(in), target :: truth
    type(c_ptr), value :: out
    call write_items(out, 0_c_size_t, 1_c_size_t, storage_size(truth) / 8, address_of(truth))
  end subroutine

  pure type(c_ptr) function address_of(anything)
    type(*), intent(in), target :: anything(..)
    address_of = c_loc(anything)
  end function

  ! These two copy `count` items of so many `bytes`, which follow the first `skipped` of `array`.
  pure subroutine read_items(array, skipped, count, bytes, to)
    type(c_ptr), value :: array, to
    integer(c_size_t), value :: skipped, count
    integer, value :: bytes
    call c_fortran_copy(array, skipped * int(bytes, c_size_t), to, 0_c_size_t, count * int(bytes, c_size_t))
  end subroutine

  pure subroutine write_items(array, skipped, count, bytes, from)
    type(c_ptr), value :: array, from
    integer(c_size_t), value :: skipped, count
    integer, value :: bytes
    call c_fortran_copy(from, 0_c_size_t, array, skipped * int(bytes, c_size_t), count * int(bytes, c_size_t))
  end subroutine

  ! The status of unsigned counts from the library, for a kind of integer with so many `bits` besides its sign.
  pure integer(c_int) function status_of_counts(counts, bits)
    integer(c_int64_t), intent(in) :: counts(:)
    integer, intent(in) :: bits
    status_of_counts = 0
    if (shiftr(iany(counts), bits) /= 0) status_of_counts = does_not_fit
  end function
