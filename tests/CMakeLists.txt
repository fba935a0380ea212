include(Catch)

# Test code need not be fast, and compiles in a third of the time this way.
add_compile_options($<$<CONFIG:Release>:-Og>)

add_library(test_support STATIC support/test_data.cpp)
cmake_path(SET default_data NORMALIZE ${PROJECT_SOURCE_DIR}/../shared/data)
target_compile_definitions(test_support
    PRIVATE DEFAULT_DATA_FOLDER="${default_data}"
    PUBLIC COINUTILS_SAMPLES="${COINUTILS_SAMPLES}" TEST_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}"
           PROGRAM_FOLDER="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
target_link_libraries(test_support PUBLIC Blockhub::core)

add_library(model_oracle STATIC support/awkward_models.cpp support/exact_optimum.cpp)
target_link_libraries(model_oracle PUBLIC Blockhub::core PRIVATE ${GLPK_LIBRARY})

add_library(catch_main STATIC support/catch_main.cpp)
target_link_libraries(catch_main PUBLIC Catch2::Catch2)

# A program for each folder, named like bound-tests, so that one topic builds alone.
file(GLOB topics RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS core/* app/cli)
add_library(test_libraries INTERFACE)
target_link_libraries(test_libraries INTERFACE
    test_support model_oracle catch_main fmt::fmt nlohmann_json::nlohmann_json PkgConfig::Archive
    PkgConfig::CoinUtils PkgConfig::Igraph PkgConfig::Matio ZLIB::ZLIB)
file(CONFIGURE OUTPUT test_headers.cpp CONTENT "[[gnu::weak]] int main() {}\n")
add_executable(test_headers ${CMAKE_CURRENT_BINARY_DIR}/test_headers.cpp)
target_link_libraries(test_headers PRIVATE test_libraries)
target_precompile_headers(test_headers PRIVATE ${STANDARD_HEADERS} <catch2/catch.hpp> <nlohmann/json.hpp>)
foreach(folder IN LISTS topics)
    cmake_path(GET folder FILENAME topic)
    add_executable(${topic}-tests)
    add_folder_sources(${topic}-tests ${folder})
    target_link_libraries(${topic}-tests PRIVATE test_libraries)
    add_dependencies(${topic}-tests blockhub-cli)
    target_precompile_headers(${topic}-tests REUSE_FROM test_headers)
    catch_discover_tests(${topic}-tests PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:")
endforeach()

add_executable(engine-benchmark)
add_folder_sources(engine-benchmark benchmarks EXCEPT "/window_")
target_link_libraries(engine-benchmark PRIVATE
    test_support model_oracle fmt::fmt PkgConfig::CoinUtils PkgConfig::Igraph)
add_dependencies(engine-benchmark blockhub-solver)

add_test(NAME "Package: the installed programs run, and programs build with the front door and the released headers"
    COMMAND ${CMAKE_COMMAND} -D BUILD=${PROJECT_BINARY_DIR} -D VERSION=${PROJECT_VERSION}
            -D SOURCE=${PROJECT_SOURCE_DIR} -D GENERATOR=${CMAKE_GENERATOR}
            -D COMPILER=${CMAKE_CXX_COMPILER} -D FLAGS=${CMAKE_CXX_FLAGS}
            -P ${CMAKE_CURRENT_SOURCE_DIR}/package_test.cmake)

if(BLOCKHUB_PYTHON)
    add_subdirectory(python)
endif()

# Compiled in every build, so that warnings and lint cover them.
add_library(standalone_sources OBJECT
    ../docs/example/example.cpp fuzz/reader_fuzzer.cpp)
target_include_directories(standalone_sources PRIVATE ../core/include)
target_link_libraries(standalone_sources PRIVATE Blockhub::core)

if(BLOCKHUB_WINDOW)
    add_executable(job-tests app/jobs/job_runner_test.cpp)
    target_link_libraries(job-tests PRIVATE blockhub_jobs catch_main)
    catch_discover_tests(job-tests)

    add_library(window_driver STATIC support/window_driver.cpp)
    target_link_libraries(window_driver PUBLIC test_support blockhub_window Qt6::Test)
    add_dependencies(window_driver blockhub)

    add_library(window_main OBJECT support/window_main.cpp)
    target_link_libraries(window_main PRIVATE Catch2::Catch2 Qt6::Widgets)
    add_executable(window_test_headers ${CMAKE_CURRENT_BINARY_DIR}/test_headers.cpp)
    target_link_libraries(window_test_headers PRIVATE test_support Catch2::Catch2 Qt6::Widgets Qt6::Test Qt6::Charts Qt6::Network)
    target_precompile_headers(window_test_headers PRIVATE ${STANDARD_HEADERS} ${QT_HEADERS} <catch2/catch.hpp>)

    # Likewise a program for each folder, named like hubs-window-tests.
    file(GLOB topics RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS app/*)
    list(REMOVE_ITEM topics app/cli app/jobs)
    foreach(folder IN LISTS topics)
        cmake_path(GET folder FILENAME topic)
        add_executable(${topic}-window-tests)
        add_folder_sources(${topic}-window-tests ${folder})
        target_link_libraries(${topic}-window-tests PRIVATE window_driver window_main Catch2::Catch2)
        target_precompile_headers(${topic}-window-tests REUSE_FROM window_test_headers)
        # Two windows on one display would take the focus from each other.
        catch_discover_tests(${topic}-window-tests
            PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:" RESOURCE_LOCK display)
    endforeach()

    add_executable(widget-tests)
    add_folder_sources(widget-tests widgets)
    target_precompile_headers(widget-tests PRIVATE ${STANDARD_HEADERS} ${QT_HEADERS} <catch2/catch.hpp>)
    target_link_libraries(widget-tests PRIVATE test_support blockhub_widgets window_main Catch2::Catch2 Qt6::Test)
    catch_discover_tests(widget-tests
        PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:" ENVIRONMENT QT_QPA_PLATFORM=offscreen)

    add_executable(window-benchmark benchmarks/window_benchmark.cpp)
    target_link_libraries(window-benchmark PRIVATE window_driver fmt::fmt)
endif()
