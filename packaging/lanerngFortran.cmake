# Defines lanerng::fortran from the sources in a directory. A compiled module suits only the compiler that made it, so
# the user's project builds it, and only if something links it.
function(_lanerng_add_fortran sources)
  if(TARGET lanerng::fortran OR NOT CMAKE_Fortran_COMPILER_LOADED)
    return()
  endif()
  set(modules "${CMAKE_CURRENT_BINARY_DIR}/lanerng_modules")
  file(MAKE_DIRECTORY "${modules}")
  add_library(lanerng_fortran STATIC EXCLUDE_FROM_ALL "${sources}/lanerng.f90" "${sources}/lanerng_quasi.f90")
  # An imported target, so that a library that links it can be exported. Its users then build the module for themselves.
  add_library(lanerng::fortran INTERFACE IMPORTED GLOBAL)
  target_link_libraries(lanerng::fortran INTERFACE lanerng_fortran)
  set_target_properties(lanerng_fortran PROPERTIES
    Fortran_MODULE_DIRECTORY "${modules}"
    Fortran_FORMAT FREE
    POSITION_INDEPENDENT_CODE ON)
  if(CMAKE_Fortran_COMPILER_ID STREQUAL "LLVMFlang" AND CMAKE_Fortran_COMPILER_VERSION VERSION_LESS 20)
    target_compile_options(lanerng_fortran PRIVATE "SHELL:-mmlir -allow-assumed-rank")
  endif()
  target_include_directories(lanerng_fortran PRIVATE "${sources}" INTERFACE "${modules}")
  target_link_libraries(lanerng_fortran PUBLIC lanerng::lanerng)
endfunction()
