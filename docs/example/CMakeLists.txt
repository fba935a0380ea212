cmake_minimum_required(VERSION 3.25)
project(BlockhubExample LANGUAGES CXX)

find_package(Blockhub 0.1 REQUIRED)

add_executable(example example.cpp)
target_link_libraries(example PRIVATE Blockhub::core)
