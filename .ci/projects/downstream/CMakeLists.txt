# A project that links the user's installed library, and through it lanerng.
cmake_minimum_required(VERSION 3.19)
project(downstream LANGUAGES C)

# What the library's own package would do.
find_package(lanerng 0.1 REQUIRED)
include("${CMAKE_PREFIX_PATH}/lib/cmake/model/model.cmake")

add_executable(downstream downstream.c)
target_link_libraries(downstream PRIVATE model)
