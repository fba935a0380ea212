include(Catch)

# Test code need not be fast, and compiles in half the time this way.
add_compile_options($<$<CONFIG:Release>:-O1>)

add_library(test_support STATIC support/test_data.cpp)
cmake_path(SET default_data NORMALIZE ${PROJECT_SOURCE_DIR}/../shared/data)
target_compile_definitions(test_support
    PRIVATE DEFAULT_DATA_FOLDER="${default_data}"
    PUBLIC COINUTILS_SAMPLES="${COINUTILS_SAMPLES}" TEST_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}"
           PROGRAM_FOLDER="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
target_link_libraries(test_support PUBLIC Blockhub::core)

add_library(catch_main STATIC support/catch_main.cpp)
target_link_libraries(catch_main PUBLIC Catch2::Catch2)

add_executable(engine-tests
    app/cli/cli_test.cpp
    core/bound/bound_test.cpp
    core/connectome/connectome_test.cpp
    core/geometry/geometry_test.cpp
    core/hubs/solve_test.cpp
    core/hubs/spatial_test.cpp
    core/hubs/subproblem_test.cpp
    core/io/fuzz_inputs_test.cpp
    core/io/lp_test.cpp
    core/io/mps_test.cpp
    core/io/network_layouts_test.cpp
    core/io/network_test.cpp
    core/io/structure_file_test.cpp
    core/io/surface_test.cpp
    core/solver/solver_test.cpp
    core/structure/auto_test.cpp
    core/structure/kee_test.cpp
    core/structure/structure_test.cpp
    core/structure/understanding_test.cpp
    core/support/parallel_test.cpp
)
target_link_libraries(engine-tests PRIVATE
    test_support catch_main nlohmann_json::nlohmann_json PkgConfig::Archive PkgConfig::CoinUtils
    PkgConfig::Igraph PkgConfig::Matio ZLIB::ZLIB)
add_dependencies(engine-tests blockhub-cli)
catch_discover_tests(engine-tests PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:")

add_executable(engine-benchmark
    benchmarks/bound_tables.cpp
    benchmarks/engine_benchmark.cpp
    benchmarks/hub_tables.cpp
    benchmarks/reading_tables.cpp
    benchmarks/structure_tables.cpp
)
target_link_libraries(engine-benchmark PRIVATE test_support fmt::fmt PkgConfig::CoinUtils PkgConfig::Igraph)
add_dependencies(engine-benchmark blockhub-solver)

add_test(NAME "Package: the installed programs run, and the example builds with the library"
    COMMAND ${CMAKE_COMMAND} -D BUILD=${PROJECT_BINARY_DIR} -D VERSION=${PROJECT_VERSION}
            -D EXAMPLE=${PROJECT_SOURCE_DIR}/docs/example -D GENERATOR=${CMAKE_GENERATOR}
            -D COMPILER=${CMAKE_CXX_COMPILER} -D FLAGS=${CMAKE_CXX_FLAGS}
            -P ${CMAKE_CURRENT_SOURCE_DIR}/package_test.cmake)

# Compiled in every build, so that warnings and lint cover them.
add_library(standalone_sources OBJECT ../docs/example/example.cpp fuzz/reader_fuzzer.cpp)
target_compile_definitions(standalone_sources PRIVATE FUZZED_READER="")
target_link_libraries(standalone_sources PRIVATE Blockhub::core)

if(BLOCKHUB_WINDOW)
    add_library(standalone_window_sources OBJECT fuzz/saved_work_fuzzer.cpp)
    target_link_libraries(standalone_window_sources PRIVATE blockhub_jobs)

    add_executable(job-tests app/jobs/job_runner_test.cpp)
    target_link_libraries(job-tests PRIVATE blockhub_jobs catch_main)
    catch_discover_tests(job-tests)

    add_library(window_driver STATIC support/window_driver.cpp)
    target_link_libraries(window_driver PUBLIC test_support blockhub_window Qt6::Test)
    add_dependencies(window_driver blockhub)

    add_executable(window-tests
        app/bound_window_test.cpp
        app/brain_window_test.cpp
        app/download_test.cpp
        app/export_test.cpp
        app/hub_planning_test.cpp
        app/main_window_test.cpp
        app/network_window_test.cpp
        app/saved_work_test.cpp
        app/structure_editing_test.cpp
        app/structure_window_test.cpp
        support/window_main.cpp
    )
    target_link_libraries(window-tests PRIVATE window_driver Catch2::Catch2)
    # Two windows on one display would take the focus from each other.
    catch_discover_tests(window-tests
        PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:" RESOURCE_LOCK display)

    add_executable(window-benchmark benchmarks/window_benchmark.cpp)
    target_link_libraries(window-benchmark PRIVATE window_driver fmt::fmt)
endif()
