# Defines lanerng::lanerng (static) and lanerng::shared, relative to this file, so the prefix may move.
if(TARGET lanerng::lanerng)
  return()
endif()
include(CMakeFindDependencyMacro)
find_dependency(Threads)
get_filename_component(_lanerng_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)

add_library(lanerng::lanerng STATIC IMPORTED)
set_target_properties(lanerng::lanerng PROPERTIES
  IMPORTED_LOCATION "${_lanerng_prefix}/lib/liblanerng.a"
  INTERFACE_INCLUDE_DIRECTORIES "${_lanerng_prefix}/include"
  INTERFACE_LINK_LIBRARIES "Threads::Threads;${CMAKE_DL_LIBS}")

add_library(lanerng::shared SHARED IMPORTED)
set_target_properties(lanerng::shared PROPERTIES
  IMPORTED_LOCATION "${_lanerng_prefix}/lib/liblanerng${CMAKE_SHARED_LIBRARY_SUFFIX}"
  INTERFACE_INCLUDE_DIRECTORIES "${_lanerng_prefix}/include")
unset(_lanerng_prefix)
