# The window takes the same options, so their parser is a library.
add_library(blockhub_arguments STATIC arguments.cpp)
target_compile_definitions(blockhub_arguments PRIVATE BLOCKHUB_VERSION="${PROJECT_VERSION}")
target_link_libraries(blockhub_arguments PUBLIC Blockhub::core PRIVATE CLI11::CLI11 fmt::fmt)

add_executable(blockhub-cli
    bound_command.cpp
    brain_commands.cpp
    hubs_command.cpp
    info_command.cpp
    interrupt.cpp
    main.cpp
    report.cpp
    structure_commands.cpp
    structure_report.cpp
    study_commands.cpp
)
target_link_libraries(blockhub-cli PRIVATE blockhub_arguments fmt::fmt nlohmann_json::nlohmann_json)
add_dependencies(blockhub-cli blockhub-solver)
