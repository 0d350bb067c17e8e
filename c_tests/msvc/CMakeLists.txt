# The C tests for Windows with Microsoft's ABI, against the library as the project's CMakeLists.txt builds it.
cmake_minimum_required(VERSION 3.19)
project(msvc_tests LANGUAGES C)
set(CMAKE_C_STANDARD 11)
add_subdirectory(../.. lanerng)
enable_testing()

file(GLOB sources CONFIGURE_DEPENDS ../*.c)
# These need other libraries, POSIX threads or a GNU compiler's flags.
list(FILTER sources EXCLUDE REGEX "/(gsl[a-z_]*|opencl|testu01|small_stack|fast_math)\\.c$")
foreach(source IN LISTS sources)
  get_filename_component(test "${source}" NAME_WE)
  add_executable(${test} "${source}")
  target_compile_options(${test} PRIVATE /W4 /WX)
  target_link_libraries(${test} PRIVATE lanerng::lanerng)
  add_test(NAME ${test} COMMAND ${test} WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/..")
endforeach()
