add_library(blockhub_core STATIC
    geometry/convex_hull.cpp
    geometry/point.cpp
    geometry/separability.cpp
    hubs/allocation_mip.cpp
    hubs/chlp.cpp
    hubs/heuristics.cpp
    hubs/hub_problem.cpp
    hubs/hub_run.cpp
    hubs/network.cpp
    hubs/parcellation.cpp
    hubs/phap.cpp
    hubs/spatial.cpp
    hubs/subproblem.cpp
    io/ap_reader.cpp
    io/block_file.cpp
    io/cell_reader.cpp
    io/dec_reader.cpp
    io/dec_writer.cpp
    io/encoding.cpp
    io/file_content.cpp
    io/lp_reader.cpp
    io/lp_sections.cpp
    io/lp_tokens.cpp
    io/mat_file.cpp
    io/mat_reader.cpp
    io/mps_bounds.cpp
    io/mps_fields.cpp
    io/mps_reader.cpp
    io/mps_writer.cpp
    io/network_instance.cpp
    io/open_instance.cpp
    io/row_assignment.cpp
    io/safe_names.cpp
    io/structure_file.cpp
    io/table_reader.cpp
    io/text.cpp
    io/tvb_reader.cpp
    io/write_file.cpp
    mip/model.cpp
    mip/name_search.cpp
    mip/row_classes.cpp
    mip/row_types.cpp
    samples/block_model.cpp
    samples/networks.cpp
    samples/samples.cpp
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
    structure/search/row_moves.cpp
    structure/search/sources.cpp
    structure/step_effect.cpp
    structure/structure.cpp
    support/parallel.cpp
    support/run_limit.cpp
    support/sparse_matrix.cpp
)
add_library(Blockhub::core ALIAS blockhub_core)
target_include_directories(blockhub_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(blockhub_core SYSTEM PRIVATE ${LEMON_INCLUDE_DIR})
target_link_libraries(blockhub_core
    PUBLIC Threads::Threads
    PRIVATE FastFloat::fast_float fmt::fmt PkgConfig::Archive PkgConfig::Gmp PkgConfig::Matio
            PkgConfig::Qhull TBB::tbb ZLIB::ZLIB PkgConfig::Bliss)

# The only program that links COIN-OR. SolverPool looks for it beside the running executable.
add_executable(blockhub-solver solver/cbc_solve.cpp solver/worker_main.cpp)
target_link_libraries(blockhub-solver PRIVATE Blockhub::core PkgConfig::Cbc)
