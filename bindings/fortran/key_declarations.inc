    ! What every keyed draw declares.
    class(lanerng_key), intent(in) :: key
    type(lanerng_ids), intent(in), optional, target :: ids
    integer, intent(in), optional :: threads
    integer, intent(out), optional :: stat
    type(c_batch) :: batch
    integer :: status
