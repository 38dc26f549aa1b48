cmake_minimum_required(VERSION 3.25)
project(in-process LANGUAGES CXX)

find_package(keyvote REQUIRED COMPONENTS builder)

add_executable(in-process in_process.cpp)
target_link_libraries(in-process PRIVATE keyvote::builder)
