  ! A generator's memory, seeds, streams, children and checkpoints.

  ! The first place in the generator's memory whose address is a multiple of 64.
  integer function aligned_start(rng)
    class(lanerng_generator), intent(in), target :: rng
    aligned_start = 1 + int(iand(-transfer(c_loc(rng%memory(1)), 0_c_intptr_t), 63_c_intptr_t)) / 8
  end function

  ! The `lanerng_rng *`, or null without a seed. It is valid while the caller's `rng`, which must be a target, is.
  ! An assignment puts the memory at any address, so the generator may move within it, to where it is fastest.
  type(c_ptr) function handle(rng)
    class(lanerng_generator), intent(inout), target :: rng
    handle = c_null_ptr
    if (.not. allocated(rng%memory)) return
    if (rng%start /= aligned_start(rng)) call realign(rng)
    handle = c_loc(rng%memory(rng%start))
  end function

  pure integer(c_int) function status_of_generator(rng)
    class(lanerng_generator), intent(in) :: rng
    status_of_generator = 0
    if (.not. allocated(rng%memory)) status_of_generator = lanerng_not_seeded
  end function

  subroutine realign(rng)
    class(lanerng_generator), intent(inout), target :: rng
    integer :: start, last
    start = aligned_start(rng)
    last = size(rng%memory) - 8
    rng%memory(start:start + last) = rng%memory(rng%start:rng%start + last)
    rng%start = start
  end subroutine

  ! Gives a new generator room for `bytes`, at which its handle then points.
  subroutine make_room(rng, bytes, status)
    type(lanerng_generator), intent(out), target :: rng
    integer(c_size_t), intent(in) :: bytes
    integer(c_int), intent(out) :: status
    allocate (rng%memory(max((bytes + 7) / 8, 1_c_size_t) + 7), source=0_c_int64_t, stat=status)
    if (status /= 0) status = out_of_memory
    if (status == 0) rng%start = aligned_start(rng)
  end subroutine

  integer(c_size_t) function room(rng)
    type(lanerng_generator), intent(in) :: rng
    room = 8 * (size(rng%memory, kind=c_size_t) - 7)
  end function

  ! Ends a procedure that has made a generator: only if all went well does it replace `rng`.
  subroutine adopt(rng, made, status, procedure_name, stat)
    class(lanerng_generator), intent(inout) :: rng
    type(lanerng_generator), intent(inout) :: made
    integer(c_int), intent(in) :: status
    character(*), intent(in) :: procedure_name
    integer, intent(out), optional :: stat
    if (status == 0) then
      rng%start = made%start
      call move_alloc(made%memory, rng%memory)
    end if
    call finish(status, procedure_name, stat)
  end subroutine

  ! For a procedure that may not change `rng`, and so cannot move it.
  subroutine copy_generator(rng, copy)
    class(lanerng_generator), intent(in) :: rng
    type(lanerng_generator), intent(out) :: copy
    if (allocated(rng%memory)) allocate (copy%memory, source=rng%memory)
    copy%start = rng%start
  end subroutine

  ! Takes back the draws since `before` was copied.
  subroutine undo(rng, before)
    class(lanerng_generator), intent(inout) :: rng
    type(lanerng_generator), intent(in) :: before
    rng%memory(:) = before%memory
    rng%start = before%start
  end subroutine

  ! Starts `engine`, or the default one, as C's lanerng_new does. A negative seed is 2^64 less than C's.
  ! `seeding` is "numpy", "python" or "r", to start as that program does from this seed.
  subroutine seed_i64(rng, seed, engine, seeding, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(in) :: seed
    character(*), intent(in), optional :: engine, seeding
    integer, intent(out), optional :: stat
    type(lanerng_generator), target :: made
    character(:), allocatable :: name
    type(c_ptr) :: ignored
    integer(c_int) :: status
    name = "xoshiro256pp-x8"//c_null_char
    if (present(engine)) name = trim(engine)//c_null_char
    call make_room(made, c_state_size(name), status)
    if (status == 0) status = c_init(name, seed, handle(made), room(made), ignored)
    if (status == 0 .and. present(seeding)) status = c_reset_seed_as(handle(made), trim(seeding)//c_null_char, seed)
    call adopt(rng, made, status, "seed", stat)
  end subroutine

  subroutine seed_i32(rng, seed, engine, seeding, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(in) :: seed
    character(*), intent(in), optional :: engine, seeding
    integer, intent(out), optional :: stat
    call seed_i64(rng, int(seed, c_int64_t), engine, seeding, stat)
  end subroutine

  ! Goes to the start of a stream and substream. Number streams by the task, not by the thread or rank.
  subroutine seek_i64(rng, stream, substream, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(in) :: stream
    integer(c_int64_t), intent(in), optional :: substream
    integer, intent(out), optional :: stat
    integer(c_int64_t) :: within
    integer(c_int) :: status
    within = 0
    if (present(substream)) within = substream
    status = lanerng_negative
    if (stream >= 0 .and. within >= 0) status = c_seek(handle(rng), stream, within)
    call finish(status, "seek", stat)
  end subroutine

  subroutine seek_i32(rng, stream, substream, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(in) :: stream
    integer(c_int32_t), intent(in), optional :: substream
    integer, intent(out), optional :: stat
    integer(c_int64_t) :: within
    within = 0
    if (present(substream)) within = substream
    call seek_i64(rng, int(stream, c_int64_t), within, stat)
  end subroutine

  subroutine seek_i32_i64(rng, stream, substream, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(in) :: stream
    integer(c_int64_t), intent(in) :: substream
    integer, intent(out), optional :: stat
    call seek_i64(rng, int(stream, c_int64_t), substream, stat)
  end subroutine

  subroutine seek_i64_i32(rng, stream, substream, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int64_t), intent(in) :: stream
    integer(c_int32_t), intent(in) :: substream
    integer, intent(out), optional :: stat
    call seek_i64(rng, stream, int(substream, c_int64_t), stat)
  end subroutine

  ! Skips the engine's native words.
  subroutine skip_i64(rng, words, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_int64_t), intent(in) :: words
    integer, intent(out), optional :: stat
    integer(c_int) :: status
    status = lanerng_negative
    if (words >= 0) status = c_skip(handle(rng), words)
    call finish(status, "skip", stat)
  end subroutine

  subroutine skip_i32(rng, words, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int32_t), intent(in) :: words
    integer, intent(out), optional :: stat
    call skip_i64(rng, int(words, c_int64_t), stat)
  end subroutine

  subroutine next_substream(rng, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer, intent(out), optional :: stat
    call finish(c_next_substream(handle(rng)), "next_substream", stat)
  end subroutine

  subroutine rewind_substream(rng, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer, intent(out), optional :: stat
    call finish(c_rewind_substream(handle(rng)), "rewind_substream", stat)
  end subroutine

  ! Mirrors each uniform u to 1 - u, or stops doing so.
  subroutine set_antithetic(rng, antithetic, stat)
    class(lanerng_generator), intent(inout), target :: rng
    logical, intent(in) :: antithetic
    integer, intent(out), optional :: stat
    call finish(c_set_antithetic(handle(rng), logical(antithetic, c_bool)), "set_antithetic", stat)
  end subroutine

  ! The engine's name; empty without a seed.
  function engine(rng)
    class(lanerng_generator), intent(in) :: rng
    character(:), allocatable :: engine
    type(lanerng_generator), target :: copy
    call copy_generator(rng, copy)
    call copy_from_c(c_engine(handle(copy)), engine)
  end function

  integer(c_int64_t) function stream(rng)
    class(lanerng_generator), intent(in) :: rng
    type(lanerng_generator), target :: copy
    call copy_generator(rng, copy)
    stream = c_stream(handle(copy))
  end function

  integer(c_int64_t) function substream(rng)
    class(lanerng_generator), intent(in) :: rng
    type(lanerng_generator), target :: copy
    call copy_generator(rng, copy)
    substream = c_substream(handle(copy))
  end function

  ! Makes child `number` of the current substream. It draws nothing, so threads may spawn from one parent at once.
  subroutine spawn_i64(rng, number, child, stat)
    class(lanerng_generator), intent(in) :: rng
    integer(c_int64_t), intent(in) :: number
    class(lanerng_generator), intent(inout) :: child
    integer, intent(out), optional :: stat
    type(lanerng_generator), target :: parent, made
    type(c_ptr) :: ignored
    integer(c_int) :: status
    call copy_generator(rng, parent)
    status = status_of_generator(parent)
    if (number < 0) status = lanerng_negative
    if (status == 0) call make_room(made, room(parent), status)
    if (status == 0) status = c_spawn_into(handle(parent), number, handle(made), room(made), ignored)
    call adopt(child, made, status, "spawn", stat)
  end subroutine

  subroutine spawn_i32(rng, number, child, stat)
    class(lanerng_generator), intent(in) :: rng
    integer(c_int32_t), intent(in) :: number
    class(lanerng_generator), intent(inout) :: child
    integer, intent(out), optional :: stat
    call spawn_i64(rng, int(number, c_int64_t), child, stat)
  end subroutine

  ! Makes a child from the next draws.
  subroutine split(rng, child, stat)
    class(lanerng_generator), intent(inout), target :: rng
    class(lanerng_generator), intent(inout) :: child
    integer, intent(out), optional :: stat
    type(lanerng_generator), target :: made
    type(c_ptr) :: ignored
    integer(c_int) :: status
    status = lanerng_not_seeded
    if (allocated(rng%memory)) call make_room(made, room(rng), status)
    if (status == 0) status = c_split_into(handle(rng), handle(made), room(made), ignored)
    call adopt(child, made, status, "split", stat)
  end subroutine

  ! All that later draws depend on. It loads in every language, on every platform and in every later release.
  subroutine save_checkpoint(rng, checkpoint, stat)
    class(lanerng_generator), intent(in) :: rng
    integer(c_int8_t), allocatable, intent(inout) :: checkpoint(:)
    integer, intent(out), optional :: stat
    type(lanerng_generator), target :: copy
    integer(c_int8_t), allocatable :: bytes(:)
    integer(c_size_t) :: written(1)
    integer(c_int) :: status
    call copy_generator(rng, copy)
    allocate (bytes(c_save_size(handle(copy))))
    status = c_save(handle(copy), bytes, size(bytes, kind=c_size_t), written)
    if (status == 0) checkpoint = bytes(:written(1))
    call finish(status, "save", stat)
  end subroutine

  ! Goes on from a checkpoint, with the engine that it names. Bytes after its end are ignored.
  subroutine load_checkpoint(rng, checkpoint, stat)
    class(lanerng_generator), intent(inout) :: rng
    integer(c_int8_t), intent(in) :: checkpoint(:)
    integer, intent(out), optional :: stat
    type(lanerng_generator), target :: made
    type(c_ptr) :: loaded, ignored
    character(:), allocatable :: name
    integer(c_int) :: status
    ! Only the library can tell the engine, and so how much room it needs.
    status = c_load(checkpoint, size(checkpoint, kind=c_size_t), loaded)
    if (status == 0) then
      call copy_from_c(c_engine(loaded), name)
      call make_room(made, c_state_size(name//c_null_char), status)
      if (status == 0) status = c_clone_into(loaded, handle(made), room(made), ignored)
      call c_free(loaded)
    end if
    call adopt(rng, made, status, "load", stat)
  end subroutine
