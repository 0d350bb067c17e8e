  ! Keys and ids. Fortran has no unsigned integers, so a negative seed stands for its bits.

  pure function halves(number)
    integer(c_int64_t), intent(in) :: number
    integer(c_int32_t) :: halves(2)
    halves = int([shifta(shiftl(number, 32), 32), shifta(number, 32)], c_int32_t)
  end function

  pure type(lanerng_key) function key_i64(seed) result(key)
    integer(c_int64_t), intent(in) :: seed
    key%words = [halves(seed), 0_c_int32_t]
  end function

  pure type(lanerng_key) function key_i32(seed) result(key)
    integer(c_int32_t), intent(in) :: seed
    key = key_i64(int(seed, c_int64_t))
  end function

  ! Why nothing can be drawn from a key, or 0.
  pure integer function status_of_key(key)
    class(lanerng_key), intent(in) :: key
    status_of_key = 0
    if (all(key%words == unassigned_words)) status_of_key = lanerng_not_assigned
    if (all(key%words == negative_child_words)) status_of_key = lanerng_negative
  end function

  ! The key for step, purpose or replica `number`. If that is negative, or `key` is bad, the child's draws are refused.
  type(lanerng_key) function child_i64(key, number) result(child)
    class(lanerng_key), intent(in) :: key
    integer(c_int64_t), intent(in) :: number
    integer(c_int32_t), parameter :: last_block = -1
    integer(c_int32_t) :: words(4)
    if (status_of_key(key) /= 0) then
      child%words = key%words
    else if (number < 0) then
      child%words = negative_child_words
    else
      ! lanerng_key_child passes structs by value, which not every compiler gets right.
      call finish(c_philox4x32_10(key%words(:2), [last_block, key%words(3), halves(number)], words), "child")
      child%words = words(:3)
    end if
  end function

  type(lanerng_key) function child_i32(key, number) result(child)
    class(lanerng_key), intent(in) :: key
    integer(c_int32_t), intent(in) :: number
    child = child_i64(key, int(number, c_int64_t))
  end function

  ! One id for two particles, in either order. It is negative, and so refused by a draw, if either is.
  impure elemental integer(c_int64_t) function lanerng_pair_id(a, b)
    integer(c_int32_t), intent(in) :: a, b
    lanerng_pair_id = -1
    if (min(a, b) >= 0) lanerng_pair_id = c_pair_id(a, b)
  end function

  pure type(lanerng_ids) function listed_i32(list) result(ids)
    integer(c_int32_t), intent(in) :: list(:)
    allocate (ids%narrow(size(list, kind=c_size_t)))
    ids%narrow(:) = list
    ids%has_negative = iany(list) < 0
  end function

  pure type(lanerng_ids) function listed_i64(list) result(ids)
    integer(c_int64_t), intent(in) :: list(:)
    allocate (ids%wide(size(list, kind=c_size_t)))
    ids%wide(:) = list
    ids%has_negative = iany(list) < 0
  end function

  pure type(lanerng_ids) function counted_i32(first) result(ids)
    integer(c_int32_t), intent(in) :: first
    ids = counted_i64(int(first, c_int64_t))
  end function

  pure type(lanerng_ids) function counted_i64(first) result(ids)
    integer(c_int64_t), intent(in) :: first
    ids%first = first
    ids%has_negative = first < 0
  end function

  ! The library's batch for `x`, whose last dimension counts the ids. `vector_rank` is 1 if the first holds vectors.
  ! Each of `lengths` is the number of values or rows of a parameter. Its stride is 0 if one serves all ids, and else 1.
  ! The batch points into `ids`, which must be a target in the caller too.
  subroutine describe(batch, status, key, ids, x, vector_rank, lengths, strides)
    type(c_batch), intent(out) :: batch
    integer, intent(out) :: status
    class(lanerng_key), intent(in) :: key
    type(lanerng_ids), intent(in), optional, target :: ids
    type(*), intent(in) :: x(..)
    integer, intent(in) :: vector_rank
    integer(c_size_t), intent(in), optional :: lengths(:)
    integer(c_size_t), intent(out), optional :: strides(:)
    integer(c_size_t) :: width, count, listed
    width = min(size_over(x, vector_rank + 1, rank_of(x) - 1), int(huge(0_c_int32_t), c_size_t))
    count = size_over(x, max(vector_rank + 1, rank_of(x)), rank_of(x))
    batch = c_batch(key%words, int(width, c_int32_t), 0, c_null_ptr, 0, count)
    listed = count
    status = status_of_key(key)
    if (present(ids)) then
      if (ids%has_negative) status = lanerng_negative
      batch%first = ids%first
      if (allocated(ids%narrow)) then
        listed = size(ids%narrow, kind=c_size_t)
        batch%id_size = 4
        if (listed > 0) batch%ids = c_loc(ids%narrow(1))
      else if (allocated(ids%wide)) then
        listed = size(ids%wide, kind=c_size_t)
        batch%id_size = 8
        if (listed > 0) batch%ids = c_loc(ids%wide(1))
      end if
    end if
    ! An array of assumed size has the last extent -1.
    if (listed /= count .or. count < 0) status = wrong_length
    if (present(lengths)) call find_strides(count, lengths, strides, status)
  end subroutine

  ! The same for a stream, where each value of `x` is an element. The batch serves only to find a bad one.
  subroutine describe_elements(batch, status, element, x, lengths, strides)
    type(c_batch), intent(out) :: batch
    integer, intent(out) :: status
    integer(c_size_t), intent(out) :: element(1), strides(:)
    type(*), intent(in) :: x(..)
    integer(c_size_t), intent(in) :: lengths(:)
    batch = c_batch(0, 1, 0, c_null_ptr, 0, size_over(x, 1, rank_of(x)))
    status = 0
    element = -1
    call find_strides(batch%count, lengths, strides, status)
  end subroutine

  subroutine find_strides(count, lengths, strides, status)
    integer(c_size_t), intent(in) :: count, lengths(:)
    integer(c_size_t), intent(out) :: strides(:)
    integer, intent(inout) :: status
    if (count < 0 .or. any(lengths /= count .and. lengths /= 1)) status = wrong_length
    strides = merge(0, 1, lengths == 1)
  end subroutine

  ! These three refuse a parameter of `length` counts at `address`, if one is negative.
  subroutine check_counts_i64(address, length, status)
    type(c_ptr), intent(in) :: address
    integer(c_size_t), intent(in) :: length
    integer, intent(inout) :: status
    integer(c_int64_t), pointer, contiguous :: counts(:)
    call c_f_pointer(address, counts, [length])
    if (iany(counts) < 0) status = lanerng_negative
  end subroutine

  subroutine check_counts_i32(address, length, status)
    type(c_ptr), intent(in) :: address
    integer(c_size_t), intent(in) :: length
    integer, intent(inout) :: status
    integer(c_int32_t), pointer, contiguous :: counts(:)
    call c_f_pointer(address, counts, [length])
    if (iany(counts) < 0) status = lanerng_negative
  end subroutine

  subroutine widen_counts(address, length, wide, status)
    type(c_ptr), intent(in) :: address
    integer(c_size_t), intent(in) :: length
    integer(c_int64_t), allocatable, intent(out) :: wide(:)
    integer, intent(inout) :: status
    integer(c_int32_t), pointer, contiguous :: counts(:)
    integer :: allocation
    call check_counts_i32(address, length, status)
    call c_f_pointer(address, counts, [length])
    allocate (wide(length), stat=allocation)
    if (allocation /= 0) status = out_of_memory
    if (allocation == 0) wide(:) = counts
  end subroutine

  pure integer(c_size_t) function thread_count(threads)
    integer, intent(in), optional :: threads
    thread_count = 1
    if (present(threads)) thread_count = max(threads, 1)
  end function
