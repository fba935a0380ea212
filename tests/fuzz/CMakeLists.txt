add_executable(fuzz-reader reader_fuzzer.cpp ../support/test_data.cpp)
target_compile_definitions(fuzz-reader PRIVATE DEFAULT_DATA_FOLDER="")
target_link_libraries(fuzz-reader PRIVATE Blockhub::core)
target_link_options(fuzz-reader PRIVATE -fsanitize=fuzzer)
