# Makes the programs that link `target` leave out the kernels that they do not call. MSVC's linker does so by itself.
function(_lanerng_drop_unused target)
  set(for_linker "LINKER:")
  # CMake 3.25 does not know how flang passes a flag on.
  if(CMAKE_Fortran_COMPILER_ID STREQUAL "LLVMFlang")
    set(for_linker "-Wl,")
  endif()
  if(APPLE)
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_OPTIONS "${for_linker}-dead_strip")
  elseif(MINGW OR NOT WIN32)
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_OPTIONS "${for_linker}--gc-sections")
  endif()
endfunction()
