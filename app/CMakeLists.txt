set(CMAKE_AUTOMOC ON)

# Apart, so that its tests build quickly with the thread sanitizer.
add_library(blockhub_jobs STATIC jobs/job_runner.cpp)
target_link_libraries(blockhub_jobs PUBLIC Blockhub::core Qt6::Core)

add_library(blockhub_window STATIC
    brain/analysis_page.cpp
    brain/brain_analyses.cpp
    brain/brain_workspace.cpp
    brain/connectome_study.cpp
    brain/display_page.cpp
    hubs/hub_panel.cpp
    hubs/hub_parameters.cpp
    hubs/network_workspace.cpp
    hubs/stage_wording.cpp
    hubs/study_page.cpp
    hubs/sweep_page.cpp
    hubs/what_if.cpp
    jobs/file_dialogs.cpp
    jobs/file_opener.cpp
    jobs/layout_dialog.cpp
    jobs/reading.cpp
    saved/saved_work.cpp
    saved/work_keeper.cpp
    start/benchmark_catalogue.cpp
    start/downloader.cpp
    start/recent_files.cpp
    start/sample_catalogue.cpp
    start/start_page.cpp
    structure/bound_page.cpp
    structure/bound_tool.cpp
    structure/candidates_page.cpp
    structure/pinned_structures.cpp
    structure/row_finder.cpp
    structure/step_wording.cpp
    structure/structure_editor.cpp
    structure/structure_exports.cpp
    structure/structure_insight.cpp
    structure/structure_panel.cpp
    structure/structure_workspace.cpp
    window/exporter.cpp
    window/help.cpp
    window/main_window.cpp
    window/screenshot.cpp
    window/window_actions.cpp
    window/workspace.cpp
    window/workspace_saving.cpp
)
target_link_libraries(blockhub_window PUBLIC blockhub_arguments blockhub_jobs blockhub_widgets Qt6::Network)
set_source_files_properties(start/sample_catalogue.cpp PROPERTIES
    COMPILE_DEFINITIONS COINUTILS_SAMPLES="${COINUTILS_SAMPLES}")
set_source_files_properties(brain/connectome_study.cpp PROPERTIES
    COMPILE_DEFINITIONS TEMPLATE_BRAIN="${TEMPLATE_BRAIN}")

add_executable(blockhub main.cpp)
target_compile_definitions(blockhub PRIVATE BLOCKHUB_VERSION="${PROJECT_VERSION}")
target_link_libraries(blockhub PRIVATE blockhub_window)
add_dependencies(blockhub blockhub-solver)
