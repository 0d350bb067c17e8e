# Makes the programs that link `target` leave out the kernels that they do not call. MSVC's linker does so by itself.
function(_lanerng_drop_unused target)
  if(APPLE)
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_OPTIONS "LINKER:-dead_strip")
  elseif(MINGW OR NOT WIN32)
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_OPTIONS "LINKER:--gc-sections")
  endif()
endfunction()
