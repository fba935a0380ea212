add_library(blockhub_core STATIC
    bound/direct_pricing.cpp
    bound/lagrangian_bound.cpp
    bound/lagrangian_function.cpp
    bound/master.cpp
    bound/pricing.cpp
    bound/reformulation.cpp
    connectome/fiber_paths.cpp
    connectome/hub_regions.cpp
    connectome/lesion.cpp
    connectome/measures.cpp
    connectome/modules.cpp
    connectome/shortest_paths.cpp
    connectome/statistics.cpp
    geometry/convex_hull.cpp
    geometry/globe.cpp
    geometry/point.cpp
    geometry/separability.cpp
    geometry/surface.cpp
    hubs/allocation_mip.cpp
    hubs/chlp.cpp
    hubs/cost_breakdown.cpp
    hubs/heuristics.cpp
    hubs/hub_problem.cpp
    hubs/hub_run.cpp
    hubs/layout.cpp
    hubs/network.cpp
    hubs/parcellation.cpp
    hubs/phap.cpp
    hubs/proof/branch_and_bound.cpp
    hubs/proof/choices.cpp
    hubs/proof/intersection_constraints.cpp
    hubs/proof/median_dual.cpp
    hubs/proof/pair_potentials.cpp
    hubs/search/hub_state.cpp
    hubs/search/iterated_search.cpp
    hubs/search/kicks.cpp
    hubs/search/search_space.cpp
    hubs/search/separable_search.cpp
    hubs/solve_hubs.cpp
    hubs/spatial.cpp
    hubs/subproblem.cpp
    hubs/sweep.cpp
    io/allocation_file.cpp
    io/ap_reader.cpp
    io/block_file.cpp
    io/dec_reader.cpp
    io/dec_writer.cpp
    io/encoding.cpp
    io/file_content.cpp
    io/file_parts.cpp
    io/graphml_reader.cpp
    io/grid.cpp
    io/lp_reader.cpp
    io/lp_sections.cpp
    io/lp_tokens.cpp
    io/mat_reader.cpp
    io/matrix_table.cpp
    io/mps_bounds.cpp
    io/mps_columns.cpp
    io/mps_fields.cpp
    io/mps_reader.cpp
    io/mps_writer.cpp
    io/network_instance.cpp
    io/node_table.cpp
    io/npy_reader.cpp
    io/open_instance.cpp
    io/pair_table.cpp
    io/part_choice.cpp
    io/region_files.cpp
    io/row_assignment.cpp
    io/safe_names.cpp
    io/sol_writer.cpp
    io/structure_file.cpp
    io/surface_file.cpp
    io/surfaces/binary_meshes.cpp
    io/surfaces/gifti.cpp
    io/surfaces/nifti.cpp
    io/surfaces/ply.cpp
    io/surfaces/text_meshes.cpp
    io/table_reader.cpp
    io/text.cpp
    io/write_file.cpp
    io/xlsx_reader.cpp
    io/zip_reader.cpp
    mip/model.cpp
    mip/name_search.cpp
    mip/row_classes.cpp
    mip/row_types.cpp
    samples/block_model.cpp
    samples/networks.cpp
    samples/samples.cpp
    samples/separability_study.cpp
    solver/channel.cpp
    solver/messages.cpp
    solver/solver_pool.cpp
    solver/worker_process.cpp
    structure/best_step.cpp
    structure/block_graph.cpp
    structure/communities.cpp
    structure/detection.cpp
    structure/edits.cpp
    structure/history.cpp
    structure/identical_blocks.cpp
    structure/kee.cpp
    structure/merge_step.cpp
    structure/remove_step.cpp
    structure/search/annealing.cpp
    structure/search/articulation.cpp
    structure/search/auto_search.cpp
    structure/search/candidate_pool.cpp
    structure/search/class_search.cpp
    structure/search/clustering.cpp
    structure/search/growing_blocks.cpp
    structure/search/hypergraph.cpp
    structure/search/louvain.cpp
    structure/search/multilevel.cpp
    structure/search/removal_orders.cpp
    structure/search/row_moves.cpp
    structure/search/sources.cpp
    structure/step_effect.cpp
    structure/structure.cpp
    support/large_buffer.cpp
    support/parallel.cpp
    support/run_limit.cpp
    support/sparse_matrix.cpp
)
add_library(Blockhub::core ALIAS blockhub_core)
target_include_directories(blockhub_core PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/blockhub>)
target_compile_features(blockhub_core PUBLIC cxx_std_20)
target_include_directories(blockhub_core SYSTEM PRIVATE ${LEMON_INCLUDE_DIR})
target_link_libraries(blockhub_core
    PUBLIC Threads::Threads
    PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:FastFloat::fast_float>
            $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> fmt::fmt pugixml::pugixml
            PkgConfig::Archive PkgConfig::Deflate PkgConfig::Gmp PkgConfig::Matio
            PkgConfig::Qhull PkgConfig::Uchardet TBB::tbb ZLIB::ZLIB PkgConfig::Bliss)
# These let the hub search vectorise on any processor. No OpenMP library is linked.
target_compile_options(blockhub_core PRIVATE -fopenmp-simd -fno-math-errno)

# The only program that links COIN-OR. SolverPool looks for it beside the running executable.
add_executable(blockhub-solver
    solver/cbc_solve.cpp solver/clp_dive.cpp solver/clp_solve.cpp solver/worker_main.cpp)
target_link_libraries(blockhub-solver PRIVATE Blockhub::core PkgConfig::Cbc)
