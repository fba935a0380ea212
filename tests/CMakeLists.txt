include(Catch)

# Test code need not be fast, and compiles in half the time this way.
add_compile_options($<$<CONFIG:Release>:-O1>)

add_library(test_support STATIC support/test_data.cpp)
cmake_path(SET default_data NORMALIZE ${PROJECT_SOURCE_DIR}/../shared/data)
target_compile_definitions(test_support
    PRIVATE DEFAULT_DATA_FOLDER="${default_data}"
    PUBLIC COINUTILS_SAMPLES="${COINUTILS_SAMPLES}" PROGRAM_FOLDER="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
target_link_libraries(test_support PUBLIC Blockhub::core)

add_executable(engine-tests
    app/cli/cli_test.cpp
    core/bound/bound_test.cpp
    core/connectome/connectome_test.cpp
    core/geometry/geometry_test.cpp
    core/hubs/solve_test.cpp
    core/hubs/spatial_test.cpp
    core/hubs/subproblem_test.cpp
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
    support/catch_main.cpp
)
target_link_libraries(engine-tests PRIVATE
    test_support Catch2::Catch2 nlohmann_json::nlohmann_json PkgConfig::Archive PkgConfig::CoinUtils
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

if(BLOCKHUB_WINDOW)
    add_library(window_driver STATIC support/window_driver.cpp)
    target_link_libraries(window_driver PUBLIC test_support blockhub_window Qt6::Test)
    add_dependencies(window_driver blockhub)

    add_executable(window-tests
        app/bound_window_test.cpp
        app/brain_window_test.cpp
        app/download_test.cpp
        app/export_test.cpp
        app/hub_planning_test.cpp
        app/job_runner_test.cpp
        app/main_window_test.cpp
        app/network_window_test.cpp
        app/saved_work_test.cpp
        app/structure_editing_test.cpp
        app/structure_window_test.cpp
        support/window_main.cpp
    )
    target_link_libraries(window-tests PRIVATE window_driver Catch2::Catch2)
    set_source_files_properties(app/saved_work_test.cpp PROPERTIES
        COMPILE_DEFINITIONS SAVED_WORK_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/saved")
    # Two windows on one display would take the focus from each other.
    catch_discover_tests(window-tests
        PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:" RESOURCE_LOCK display)

    add_executable(window-benchmark benchmarks/window_benchmark.cpp)
    target_link_libraries(window-benchmark PRIVATE window_driver fmt::fmt)
endif()
