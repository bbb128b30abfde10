# CXX="unplus build" cmake -B build && cmake --build build
cmake_minimum_required(VERSION 3.16)
project(inventory C CXX)
set(CMAKE_CXX_STANDARD 17)

add_library(items STATIC item.cpp checksum.c)
add_executable(inventory main.cpp)
target_link_libraries(inventory PRIVATE items)
