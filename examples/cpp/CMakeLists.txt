cmake_minimum_required(VERSION 3.25)
project(round-trip LANGUAGES CXX)

find_package(keyvote 1.0 REQUIRED)

add_executable(round-trip round_trip.cpp)
target_link_libraries(round-trip PRIVATE keyvote::keyvote)
