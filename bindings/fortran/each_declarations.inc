    ! What every procedure with a parameter for each element of a stream declares.
    class(lanerng_generator), intent(inout), target :: rng
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer(c_size_t) :: element(1)
    integer :: status
