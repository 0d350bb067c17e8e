# For add_subdirectory and FetchContent: builds the static library with cargo, as lanerng::lanerng.
# A project that has enabled Fortran also gets lanerng::fortran.
# It needs no TestU01. To cross-compile, set LANERNG_RUST_TARGET.
# The project's install takes the static library, its headers and its CMake package along, unless LANERNG_INSTALL is off.
cmake_minimum_required(VERSION 3.19)
project(lanerng LANGUAGES C)

set(LANERNG_RUST_TARGET "" CACHE STRING "Rust target triple; empty for this machine")
option(LANERNG_INSTALL "Install lanerng with the project that builds it" ON)
find_program(LANERNG_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" REQUIRED)
if(CMAKE_CROSSCOMPILING AND NOT LANERNG_RUST_TARGET)
  message(FATAL_ERROR "lanerng: set LANERNG_RUST_TARGET to the Rust triple of the target")
endif()

set(cargo_dir "${CMAKE_CURRENT_BINARY_DIR}/cargo")
set(cargo_arguments --locked --lib --profile capi --crate-type staticlib --target-dir "${cargo_dir}")
if(LANERNG_RUST_TARGET)
  list(APPEND cargo_arguments --target "${LANERNG_RUST_TARGET}")
endif()
if(LANERNG_RUST_TARGET MATCHES "-none")
  list(APPEND cargo_arguments --features c-runtime)
elseif(WIN32 AND NOT MINGW)
  # MSVC has no pre-link step, so std supplies the runtime and nothing is left undefined.
  list(APPEND cargo_arguments --features capi,std,os-seed)
else()
  list(APPEND cargo_arguments --features c-runtime,os-seed)
endif()

# The C compiler with all that tells it the target, as a list.
function(_lanerng_c_compiler result)
  separate_arguments(flags NATIVE_COMMAND "${CMAKE_C_COMPILER_ARG1} ${CMAKE_C_FLAGS}")
  # An option such as "-target " ends in a space if its value is a word of its own.
  macro(_lanerng_add_flag option value)
    if(${option} AND ${value})
      string(REPLACE " " ";" words "${${option}}")
      list(APPEND flags "${words}${${value}}")
    endif()
  endmacro()
  _lanerng_add_flag(CMAKE_C_COMPILE_OPTIONS_TARGET CMAKE_C_COMPILER_TARGET)
  _lanerng_add_flag(CMAKE_C_COMPILE_OPTIONS_EXTERNAL_TOOLCHAIN CMAKE_C_COMPILER_EXTERNAL_TOOLCHAIN)
  _lanerng_add_flag(CMAKE_C_COMPILE_OPTIONS_SYSROOT CMAKE_SYSROOT)
  _lanerng_add_flag(CMAKE_C_OSX_DEPLOYMENT_TARGET_FLAG CMAKE_OSX_DEPLOYMENT_TARGET)
  set(${result} "${CMAKE_C_COMPILER}" ${flags} PARENT_SCOPE)
endfunction()

set(file_name "${CMAKE_STATIC_LIBRARY_PREFIX}lanerng${CMAKE_STATIC_LIBRARY_SUFFIX}")
set(from_cargo "${cargo_dir}/${LANERNG_RUST_TARGET}/capi/${file_name}")
set(archive "${CMAKE_CURRENT_BINARY_DIR}/${file_name}")
if(WIN32 AND NOT MINGW)
  set(finish "${CMAKE_COMMAND}" -E copy "${from_cargo}" "${archive}")
else()
  _lanerng_c_compiler(compiler)
  set(finish bash "${CMAKE_CURRENT_SOURCE_DIR}/scripts/prelink.sh" "${from_cargo}" "${CMAKE_CURRENT_BINARY_DIR}" -- ${compiler})
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.rs)
add_custom_command(OUTPUT "${archive}"
  COMMAND "${LANERNG_CARGO}" rustc ${cargo_arguments}
  COMMAND ${finish}
  DEPENDS ${sources} Cargo.toml Cargo.lock scripts/prelink.sh
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  COMMENT "Building lanerng with cargo"
  VERBATIM)
add_custom_target(lanerng_build ALL DEPENDS "${archive}")

# An imported target, as in the installed package, so that a library that links it can be exported.
add_library(lanerng::lanerng INTERFACE IMPORTED GLOBAL)
add_library(lanerng ALIAS lanerng::lanerng)
add_dependencies(lanerng::lanerng lanerng_build)
target_include_directories(lanerng::lanerng INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}/include")
target_link_libraries(lanerng::lanerng INTERFACE "${archive}")
include(packaging/lanerngLinking.cmake)
_lanerng_link_system(lanerng::lanerng)
_lanerng_drop_unused(lanerng::lanerng)

include(packaging/lanerngFortran.cmake)
_lanerng_add_fortran("${CMAKE_CURRENT_SOURCE_DIR}/bindings/fortran")

if(LANERNG_INSTALL)
  file(STRINGS Cargo.toml version_line REGEX "^version = \"" LIMIT_COUNT 1)
  string(REGEX MATCH "[0-9][^\"]*" VERSION "${version_line}")
  configure_file(packaging/lanerngConfigVersion.cmake.in lanerngConfigVersion.cmake @ONLY)
  file(GLOB package_files packaging/*.cmake)
  file(GLOB fortran_sources bindings/fortran/*.f90 bindings/fortran/*.inc)
  file(GLOB licences LICENSE-*)
  install(FILES "${archive}" DESTINATION lib)
  install(FILES ${licences} DESTINATION share/licenses/lanerng)
  install(FILES ${package_files} "${CMAKE_CURRENT_BINARY_DIR}/lanerngConfigVersion.cmake" DESTINATION lib/cmake/lanerng)
  install(DIRECTORY include/ DESTINATION include)
  install(FILES ${fortran_sources} DESTINATION include/lanerng-fortran)
endif()
