# Defines lanerng::lanerng (static) and lanerng::shared, relative to this file, so the prefix may move.
# The components `static` and `shared` are always there. `fortran`, with lanerng::fortran, needs that language enabled.
set(lanerng_static_FOUND TRUE)
set(lanerng_shared_FOUND TRUE)
set(lanerng_fortran_FOUND "${CMAKE_Fortran_COMPILER_LOADED}")
foreach(_lanerng_component IN LISTS lanerng_FIND_COMPONENTS)
  if(lanerng_FIND_REQUIRED_${_lanerng_component} AND NOT lanerng_${_lanerng_component}_FOUND)
    set(lanerng_FOUND FALSE)
    set(lanerng_NOT_FOUND_MESSAGE
      "lanerng has no component '${_lanerng_component}', only 'static', 'shared' and, where Fortran is enabled, 'fortran'")
    return()
  endif()
endforeach()

# CMake can look for threads only with a C or C++ compiler.
set(_lanerng_threads pthread)
if(CMAKE_C_COMPILER_LOADED OR CMAKE_CXX_COMPILER_LOADED)
  include(CMakeFindDependencyMacro)
  find_dependency(Threads)
  set(_lanerng_threads Threads::Threads)
endif()
get_filename_component(_lanerng_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)

if(NOT TARGET lanerng::lanerng)
  add_library(lanerng::lanerng STATIC IMPORTED)
  set_target_properties(lanerng::lanerng PROPERTIES
    IMPORTED_LOCATION "${_lanerng_prefix}/lib/liblanerng.a"
    INTERFACE_INCLUDE_DIRECTORIES "${_lanerng_prefix}/include"
    INTERFACE_LINK_LIBRARIES "${_lanerng_threads};${CMAKE_DL_LIBS}")
  include("${CMAKE_CURRENT_LIST_DIR}/lanerngLinking.cmake")
  _lanerng_drop_unused(lanerng::lanerng)

  add_library(lanerng::shared SHARED IMPORTED)
  set_target_properties(lanerng::shared PROPERTIES
    IMPORTED_LOCATION "${_lanerng_prefix}/lib/liblanerng${CMAKE_SHARED_LIBRARY_SUFFIX}"
    INTERFACE_INCLUDE_DIRECTORIES "${_lanerng_prefix}/include")
endif()

include("${CMAKE_CURRENT_LIST_DIR}/lanerngFortran.cmake")
_lanerng_add_fortran("${_lanerng_prefix}/include/lanerng-fortran")
unset(_lanerng_prefix)
unset(_lanerng_threads)
