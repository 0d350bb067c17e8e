    ! What every procedure with a parameter for each element of a stream declares.
    class(lanerng_generator), intent(inout), target :: rng
    integer, intent(out), optional :: stat
    type(argument) :: taken(most_parameters)
