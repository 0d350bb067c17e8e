# For add_subdirectory and FetchContent: builds the static library with cargo, as lanerng::lanerng.
# A project that has enabled Fortran also gets lanerng::fortran.
# It needs no TestU01. To cross-compile, set LANERNG_RUST_TARGET. To install, use `make install`.
cmake_minimum_required(VERSION 3.19)
project(lanerng LANGUAGES C)

set(LANERNG_RUST_TARGET "" CACHE STRING "Rust target triple; empty for this machine")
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
elseif(MINGW)
  list(APPEND cargo_arguments --features c-runtime,os-seed)
elseif(WIN32)
  # MSVC has no pre-link step, so std supplies the runtime and nothing is left undefined.
  list(APPEND cargo_arguments --features capi,std,os-seed)
  set(system_libraries kernel32 ntdll userenv ws2_32 dbghelp)
else()
  list(APPEND cargo_arguments --features c-runtime,os-seed)
  find_package(Threads REQUIRED)
  set(system_libraries Threads::Threads ${CMAKE_DL_LIBS})
endif()

set(file_name "${CMAKE_STATIC_LIBRARY_PREFIX}lanerng${CMAKE_STATIC_LIBRARY_SUFFIX}")
set(from_cargo "${cargo_dir}/${LANERNG_RUST_TARGET}/capi/${file_name}")
set(archive "${CMAKE_CURRENT_BINARY_DIR}/${file_name}")
if(WIN32 AND NOT MINGW)
  set(finish "${CMAKE_COMMAND}" -E copy "${from_cargo}" "${archive}")
else()
  set(finish "${CMAKE_COMMAND}" -E env "CC=${CMAKE_C_COMPILER}"
    bash "${CMAKE_CURRENT_SOURCE_DIR}/scripts/prelink.sh" "${from_cargo}" "${CMAKE_CURRENT_BINARY_DIR}")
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

add_library(lanerng INTERFACE)
add_library(lanerng::lanerng ALIAS lanerng)
add_dependencies(lanerng lanerng_build)
target_include_directories(lanerng INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}/include")
target_link_libraries(lanerng INTERFACE "${archive}" ${system_libraries})
include(packaging/lanerngLinking.cmake)
_lanerng_drop_unused(lanerng)

include(packaging/lanerngFortran.cmake)
_lanerng_add_fortran("${CMAKE_CURRENT_SOURCE_DIR}/bindings/fortran")
