cmake_minimum_required(VERSION 3.25)

# VTK's package configuration needs the C language.
project(Blockhub VERSION 0.2.0 LANGUAGES C CXX)

option(BLOCKHUB_WINDOW "Build the window, which needs Qt and VTK" ON)
option(BLOCKHUB_PYTHON "Build the Python module, which needs pybind11" ON)
option(BLOCKHUB_TESTS "Build the tests and benchmarks" ON)
option(BLOCKHUB_FUZZERS "Build the libFuzzer programs, which needs Clang" OFF)
option(BLOCKHUB_JOIN_FOLDERS "Compile the sources of each folder as one unit" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(cmake/FastBuild.cmake)

# Options structs are filled with designated initialisers that name only some of the fields.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                    -Wno-missing-field-initializers)

include(GNUInstallDirs)
include(cmake/Dependencies.cmake)

add_subdirectory(core)
add_subdirectory(app/cli)
if(BLOCKHUB_PYTHON)
    add_subdirectory(app/python)
endif()
if(BLOCKHUB_WINDOW)
    add_subdirectory(widgets)
    add_subdirectory(app)
endif()
if(BLOCKHUB_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(BLOCKHUB_FUZZERS)
    add_subdirectory(tests/fuzz)
endif()
include(cmake/Install.cmake)
