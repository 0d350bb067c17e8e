  ! Keyed draws and `each`: from a procedure's arguments to one request to the library.

  ! A scalar, or a value for each element. `values` must be contiguous, and a target in the caller too.
  pure subroutine take(taken, values, form, default)
    type(argument), intent(out) :: taken
    type(*), intent(in), optional, target :: values(..), default
    integer, value :: form
    taken%form = form
    taken%rows = 1
    taken%row = 1
    if (present(values)) then
      taken%values = c_loc(values)
      taken%rows = size(values, kind=c_size_t)
    else
      taken%values = c_loc(default)
    end if
  end subroutine

  ! One row, or a row for each id.
  pure subroutine take_rows(taken, values, form)
    type(argument), intent(out) :: taken
    type(*), intent(in), target :: values(..)
    integer, value :: form
    taken = argument(c_loc(values), vectors_in(values), components_in(values), form)
  end subroutine

  ! Fills the places after so many `parameters`, because the library is given them all.
  pure subroutine take_no_more(taken, parameters)
    type(argument), intent(inout) :: taken(most_parameters)
    integer, value :: parameters
    integer :: at
    do at = parameters + 1, most_parameters
      taken(at)%values = c_null_ptr
      taken(at)%rows = 1
      taken(at)%row = 0
      taken(at)%form = as_given
    end do
  end subroutine

  ! `vector_rank` is 1 if the first dimension of `x` holds vectors. `status` is that of the caller's own checks.
  pure subroutine draw_keyed(key, name, distribution, x, vector_rank, storage, taken, parameters, status, ids, &
      threads, stat, id)
    class(lanerng_key), intent(in) :: key
    character(*), intent(in) :: name
    integer, value :: distribution, vector_rank, storage, parameters
    type(*), intent(inout), target :: x(..)
    type(argument), intent(inout) :: taken(most_parameters)
    integer(c_int), intent(inout) :: status
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    class(*), intent(in), optional :: id
    type(c_fortran_request) :: request
    integer(c_size_t) :: length, width, count, element(1)
    call take_no_more(taken, parameters)
    length = size(x, kind=c_size_t)
    width = 1
    count = 1
    if (length /= 1) then
      width = size_over(x, vector_rank + 1, rank_of(x) - 1)
      count = size_over(x, max(vector_rank + 1, rank_of(x)), rank_of(x))
    end if
    ! An array of assumed size has the last extent -1.
    if (count < 0) status = wrong_length
    if (key%words(1) == unassigned_words(1) .and. status == 0) status = status_of_key(key)
    ! Field by field, because a constructor's temporary is read before its stores are done, which stalls.
    request%batch%key = key%words
    request%batch%first = 0
    request%batch%ids = c_null_ptr
    request%batch%id_size = 0
    request%batch%count = count
    if (present(id)) then
      width = width * count
      call name_one_id(request%batch, id, status)
      if (present(ids)) status = lanerng_misused_id
    else if (present(ids)) then
      call name_ids(request%batch, ids, status)
    end if
    request%batch%width = int(min(width, int(huge(0_c_int32_t), c_size_t)), c_int32_t)
    request%threads = 1
    if (present(threads)) request%threads = max(threads, 1)
    request%components = 1
    if (vector_rank > 0) request%components = components_in(x)
    request%distribution = int(distribution, c_int32_t)
    request%is_of_stream = .false.
    element = -1
    if (status == 0) call carry_out(request, c_null_ptr, taken, c_loc(x), length, storage, status, element)
    call finish(status, name, stat, element(1))
  end subroutine

  subroutine draw_each(rng, name, distribution, x, storage, taken, parameters, stat)
    class(lanerng_generator), intent(inout), target :: rng
    character(*), intent(in) :: name
    integer, value :: distribution, storage, parameters
    type(*), intent(inout), target :: x(..)
    type(argument), intent(inout) :: taken(most_parameters)
    integer, intent(out), optional :: stat
    type(c_fortran_request) :: request
    type(lanerng_generator) :: before
    integer(c_size_t) :: length, element(1)
    integer(c_int) :: status
    logical :: may_overflow
    call take_no_more(taken, parameters)
    length = size(x, kind=c_size_t)
    request%batch = c_batch(0, 1, 0, c_null_ptr, 0, length)
    request%threads = 1
    request%components = 1
    request%distribution = int(distribution, c_int32_t)
    request%is_of_stream = .true.
    element = -1
    status = 0
    if (length < 0) status = wrong_length
    ! A count that does not fit must leave the generator where it was.
    may_overflow = storage == counts_to_i32 .or. storage == counts_to_i64
    if (may_overflow) call copy_generator(rng, before)
    if (status == 0) call carry_out(request, handle(rng), taken, c_loc(x), length, storage, status, element)
    if (may_overflow .and. status == does_not_fit) call undo(rng, before)
    call finish(status, name, stat, element(1))
  end subroutine

  ! Draws `length` values to `out`.
  pure subroutine carry_out(request, rng, taken, out, length, storage, status, element)
    type(c_fortran_request), intent(inout) :: request
    type(c_ptr), value :: rng, out
    type(argument), intent(in) :: taken(most_parameters)
    integer(c_size_t), value :: length
    integer, value :: storage
    integer(c_int), intent(inout) :: status
    integer(c_size_t), intent(inout) :: element(1)
    logical :: is_direct
    integer :: at
    is_direct = storage == as_drawn
    do at = 1, most_parameters
      request%parameters(at)%values = taken(at)%values
      request%parameters(at)%row = taken(at)%row
      request%parameters(at)%stride = 0
      if (taken(at)%rows /= 1 .or. taken(at)%form == whole_table) request%parameters(at)%stride = taken(at)%row
      if (taken(at)%rows /= 1 .and. taken(at)%rows /= request%batch%count) status = wrong_length
      if (taken(at)%form >= checked_i32) is_direct = .false.
    end do
    if (status /= 0) return
    if (is_direct) then
      call c_fortran_draw(rng, request, out, element, status)
    else
      call carry_out_converting(request, rng, taken, out, length, storage, status, element)
    end if
  end subroutine

  ! Its room is on the stack if it needs little, so a scalar needs no heap.
  pure subroutine carry_out_converting(request, rng, taken, out, length, storage, status, element)
    type(c_fortran_request), intent(inout) :: request
    type(c_ptr), value :: rng, out
    type(argument), intent(in) :: taken(most_parameters)
    integer(c_size_t), value :: length
    integer, value :: storage
    integer(c_int), intent(inout) :: status
    integer(c_size_t), intent(inout) :: element(1)
    integer(c_int64_t), target :: little(32)
    integer(c_int64_t), allocatable, target :: much(:)
    integer(c_int64_t), pointer, contiguous :: room(:)
    integer(c_size_t) :: words, starts(most_parameters)
    integer :: at
    words = words_to_draw(length, storage)
    do at = 1, most_parameters
      starts(at) = words
      if (taken(at)%form >= from_f32) words = words + taken(at)%rows * taken(at)%row
    end do
    room => little
    ! One word more, so that an empty parameter at the end has an address.
    if (words + 1 > size(little)) then
      allocate (much(words + 1), stat=status)
      if (status /= 0) status = out_of_memory
      if (status /= 0) return
      room => much
    end if
    do at = 1, most_parameters
      if (taken(at)%form >= checked_i32) call convert(taken(at), c_loc(room(starts(at) + 1)), status)
      if (taken(at)%form >= from_f32) request%parameters(at)%values = c_loc(room(starts(at) + 1))
    end do
    if (status /= 0) return
    if (storage == as_drawn) then
      call c_fortran_draw(rng, request, out, element, status)
    else
      call c_fortran_draw(rng, request, c_loc(room(1)), element, status)
      if (status == 0) call store(c_loc(room(1)), length, storage, out, status)
    end if
  end subroutine
