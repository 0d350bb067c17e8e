# Defines lanerng::lanerng (static) and lanerng::shared, relative to this file, so the prefix may move.
# The components are `static` and `shared`. Both are always there.
foreach(_lanerng_component IN LISTS lanerng_FIND_COMPONENTS)
  if(_lanerng_component MATCHES "^(static|shared)$")
    set(lanerng_${_lanerng_component}_FOUND TRUE)
  elseif(lanerng_FIND_REQUIRED_${_lanerng_component})
    set(lanerng_FOUND FALSE)
    set(lanerng_NOT_FOUND_MESSAGE "lanerng has no component '${_lanerng_component}', only 'static' and 'shared'")
    return()
  endif()
endforeach()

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
