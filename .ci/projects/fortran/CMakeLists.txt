# A user's project in Fortran alone: it finds an installed lanerng or, given LANERNG_SOURCE, builds it.
cmake_minimum_required(VERSION 3.19)
project(user LANGUAGES Fortran)

if(LANERNG_SOURCE)
  include(FetchContent)
  FetchContent_Declare(lanerng SOURCE_DIR "${LANERNG_SOURCE}")
  FetchContent_MakeAvailable(lanerng)
else()
  find_package(lanerng 0.1 REQUIRED COMPONENTS fortran)
endif()

add_executable(user user.f90)
target_link_libraries(user PRIVATE lanerng::fortran)

# CMake refuses to export a library whose dependencies it could not name.
add_library(model STATIC EXCLUDE_FROM_ALL user.f90)
target_link_libraries(model PRIVATE lanerng::fortran)
install(TARGETS model EXPORT model)
install(EXPORT model DESTINATION lib/cmake/model)
