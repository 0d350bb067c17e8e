# A user's project: it finds an installed lanerng or, given LANERNG_GIT, fetches it.
cmake_minimum_required(VERSION 3.19)
project(user LANGUAGES C CXX)
set(CMAKE_CXX_STANDARD 17)
add_compile_options(-Wall -Wextra -Werror)

if(LANERNG_GIT)
  include(FetchContent)
  FetchContent_Declare(lanerng GIT_REPOSITORY "${LANERNG_GIT}" GIT_TAG "${LANERNG_COMMIT}")
  FetchContent_MakeAvailable(lanerng)
else()
  find_package(lanerng 0.1 REQUIRED)
  add_executable(user_shared user.c)
  target_link_libraries(user_shared PRIVATE lanerng::shared)
endif()

add_executable(user_c user.c)
add_executable(user_cpp user.cpp)
target_link_libraries(user_c PRIVATE lanerng::lanerng)
target_link_libraries(user_cpp PRIVATE lanerng::lanerng)

# A static library that links lanerng, and is installed for the project in `downstream`.
add_library(model STATIC model.c)
target_link_libraries(model PRIVATE lanerng::lanerng)
install(TARGETS model EXPORT model)
install(EXPORT model DESTINATION lib/cmake/model)
