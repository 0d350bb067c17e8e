# Defines lanerng::lanerng (static) and lanerng::shared, relative to this file, so the prefix may move.
# The component `static` is always there. `shared` is there unless another project's build installed this package.
# `fortran`, with lanerng::fortran, needs that language enabled.
get_filename_component(_lanerng_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
set(_lanerng_shared "${_lanerng_prefix}/lib/liblanerng${CMAKE_SHARED_LIBRARY_SUFFIX}")
set(lanerng_static_FOUND TRUE)
set(lanerng_shared_FOUND FALSE)
if(EXISTS "${_lanerng_shared}")
  set(lanerng_shared_FOUND TRUE)
endif()
set(lanerng_fortran_FOUND "${CMAKE_Fortran_COMPILER_LOADED}")
foreach(_lanerng_component IN LISTS lanerng_FIND_COMPONENTS)
  if(lanerng_FIND_REQUIRED_${_lanerng_component} AND NOT lanerng_${_lanerng_component}_FOUND)
    set(lanerng_FOUND FALSE)
    set(lanerng_NOT_FOUND_MESSAGE
      "lanerng has no component '${_lanerng_component}', only 'static', 'shared' where that was installed, and 'fortran' where Fortran is enabled")
    return()
  endif()
endforeach()

if(NOT TARGET lanerng::lanerng)
  add_library(lanerng::lanerng STATIC IMPORTED)
  set_target_properties(lanerng::lanerng PROPERTIES
    IMPORTED_LOCATION "${_lanerng_prefix}/lib/${CMAKE_STATIC_LIBRARY_PREFIX}lanerng${CMAKE_STATIC_LIBRARY_SUFFIX}"
    INTERFACE_INCLUDE_DIRECTORIES "${_lanerng_prefix}/include")
  include("${CMAKE_CURRENT_LIST_DIR}/lanerngLinking.cmake")
  _lanerng_link_system(lanerng::lanerng)
  _lanerng_drop_unused(lanerng::lanerng)
endif()

if(lanerng_shared_FOUND AND NOT TARGET lanerng::shared)
  add_library(lanerng::shared SHARED IMPORTED)
  set_target_properties(lanerng::shared PROPERTIES
    IMPORTED_LOCATION "${_lanerng_shared}"
    INTERFACE_INCLUDE_DIRECTORIES "${_lanerng_prefix}/include")
endif()

include("${CMAKE_CURRENT_LIST_DIR}/lanerngFortran.cmake")
_lanerng_add_fortran("${_lanerng_prefix}/include/lanerng-fortran")
unset(_lanerng_prefix)
unset(_lanerng_shared)
