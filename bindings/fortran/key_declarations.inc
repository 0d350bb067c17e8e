    ! What every keyed draw declares.
    class(lanerng_key), intent(in) :: key
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    class(*), intent(in), optional :: id
    type(argument) :: taken(most_parameters)
    integer(c_int) :: status
