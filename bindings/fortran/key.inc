  ! Keys and ids. Fortran has no unsigned integers, so a negative seed stands for its bits.

  pure function halves(number)
    integer(c_int64_t), intent(in) :: number
    integer(c_int32_t) :: halves(2)
    halves = int([shifta(shiftl(number, 32), 32), shifta(number, 32)], c_int32_t)
  end function

  elemental type(lanerng_key) function key_i64(seed) result(key)
    integer(c_int64_t), intent(in) :: seed
    key%words = [halves(seed), 0_c_int32_t]
  end function

  elemental type(lanerng_key) function key_i32(seed) result(key)
    integer(c_int32_t), intent(in) :: seed
    key = key_i64(int(seed, c_int64_t))
  end function

  ! Why nothing can be drawn from a key, or 0.
  pure integer(c_int) function status_of_key(key)
    class(lanerng_key), intent(in) :: key
    status_of_key = 0
    if (all(key%words == unassigned_words)) status_of_key = lanerng_not_assigned
    if (all(key%words == negative_child_words)) status_of_key = lanerng_negative
  end function

  ! The key for step, purpose or replica `number`. If that is negative, or `key` is bad, the child's draws are refused.
  elemental type(lanerng_key) function child_i64(key, number) result(child)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(in) :: number
    if (status_of_key(key) /= 0) then
      child%words = key%words
    else if (number < 0) then
      child%words = negative_child_words
    else
      call c_fortran_child(key%words, number, child%words)
    end if
  end function

  elemental type(lanerng_key) function child_i32(key, number) result(child)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(in) :: number
    child = child_i64(key, int(number, c_int64_t))
  end function

  ! One id for two particles, in either order. It is negative, and so refused by a draw, if either is out of range.
  elemental integer(c_int64_t) function pair_id_i64(a, b) result(id)
    integer(c_int64_t), intent(in) :: a, b
    id = ior(min(a, b), shiftl(max(a, b), 32))
    if (max(a, b) > huge(0_c_int32_t)) id = too_large_pair
    if (min(a, b) < 0) id = -1
  end function

  elemental integer(c_int64_t) function pair_id_i32(a, b) result(id)
    integer(c_int32_t), intent(in) :: a, b
    id = pair_id_i64(int(a, c_int64_t), int(b, c_int64_t))
  end function

  pure integer(c_int) function status_of_id(id)
    integer(c_int64_t), intent(in) :: id
    status_of_id = 0
    if (id < 0) status_of_id = lanerng_negative
    if (id == too_large_pair) status_of_id = lanerng_pair_too_large
  end function

  pure type(lanerng_ids) function listed_i32(list) result(ids)
    integer(c_int32_t), intent(in) :: list(:)
    allocate (ids%narrow(size(list, kind=c_size_t)))
    ids%narrow(:) = list
    if (iany(list) < 0) ids%status = lanerng_negative
  end function

  pure type(lanerng_ids) function listed_i64(list) result(ids)
    integer(c_int64_t), intent(in) :: list(:)
    allocate (ids%wide(size(list, kind=c_size_t)))
    ids%wide(:) = list
    if (iany(list) < 0) ids%status = status_of_id(minval(list))
  end function

  pure type(lanerng_ids) function counted_i32(first) result(ids)
    integer(c_int32_t), intent(in) :: first
    ids = counted_i64(int(first, c_int64_t))
  end function

  pure type(lanerng_ids) function counted_i64(first) result(ids)
    integer(c_int64_t), intent(in) :: first
    ids%first = first
    ids%status = status_of_id(first)
  end function

  ! The batch points into `ids`, which must be a target in the caller too.
  pure subroutine name_ids(batch, ids, status)
    type(c_batch), intent(inout) :: batch
    type(lanerng_ids), intent(in), target :: ids
    integer(c_int), intent(inout) :: status
    integer(c_size_t) :: listed
    if (ids%status /= 0) status = ids%status
    batch%first = ids%first
    listed = batch%count
    ! A list of one goes as a range, for which the library has a quick way.
    if (allocated(ids%narrow)) then
      listed = size(ids%narrow, kind=c_size_t)
      batch%id_size = 4
      if (listed == 1) batch%first = ids%narrow(1)
      if (listed > 1) batch%ids = c_loc(ids%narrow(1))
    else if (allocated(ids%wide)) then
      listed = size(ids%wide, kind=c_size_t)
      batch%id_size = 8
      if (listed == 1) batch%first = ids%wide(1)
      if (listed > 1) batch%ids = c_loc(ids%wide(1))
    end if
    if (listed /= batch%count) status = wrong_length
  end subroutine

  ! `id` may have any kind, which would otherwise take a procedure for each.
  pure subroutine name_one_id(batch, id, status)
    type(c_batch), intent(inout) :: batch
    class(*), intent(in) :: id
    integer(c_int), intent(inout) :: status
    batch%count = 1
    select type (id)
    type is (integer(c_int32_t))
      batch%first = id
    type is (integer(c_int64_t))
      batch%first = id
    type is (integer(c_int16_t))
      batch%first = id
    type is (integer(c_int8_t))
      batch%first = id
    class default
      status = lanerng_misused_id
    end select
    if (batch%first < 0) status = status_of_id(batch%first)
  end subroutine
