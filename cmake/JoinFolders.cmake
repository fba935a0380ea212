# clang-tidy spends most of its time in library headers. Joining the sources of each folder into one
# unit has it read those once a folder. So names must be unique within a folder, private ones too.
function(join_folders directory)
    get_directory_property(targets DIRECTORY ${directory} BUILDSYSTEM_TARGETS)
    foreach(target IN LISTS targets)
        get_target_property(sources ${target} SOURCES)
        set_target_properties(${target} PROPERTIES
            UNITY_BUILD ON UNITY_BUILD_MODE GROUP AUTOMOC OFF AUTORCC OFF)
        foreach(source IN LISTS sources)
            cmake_path(GET source PARENT_PATH folder)
            string(MAKE_C_IDENTIFIER "in_${folder}" group)
            set_source_files_properties(${directory}/${source}
                TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${group})
        endforeach()
    endforeach()
    get_directory_property(children DIRECTORY ${directory} SUBDIRECTORIES)
    foreach(child IN LISTS children)
        join_folders(${child})
    endforeach()
endfunction()

join_folders(${PROJECT_SOURCE_DIR})
