# A project that only asks for lanerng, with the arguments in REQUEST.
cmake_minimum_required(VERSION 3.19)
project(request LANGUAGES C)
separate_arguments(REQUEST)
find_package(lanerng ${REQUEST})
message(STATUS "lanerng_FOUND is ${lanerng_FOUND}")
