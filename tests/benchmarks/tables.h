#pragma once

#include <functional>
#include <string_view>

// Each prints tables of docs/benchmarks.md.
namespace blockhub::test {

void print_detection_table();
void print_large_model_table();
void print_scaling_table();
void print_bound_table();
void print_thesis_bound_table();
void print_spatial_table();
void print_search_table();
void print_proof_table();
void print_study_table();
void print_connectome_table();
void print_reading_table();

/// A heading such as "Model | Seconds", with all but the first column aligned right.
void print_heading(std::string_view columns);

/// The most megabytes that this process holds while `work` runs.
double peak_megabytes(const std::function<void()>& work);

}  // namespace blockhub::test
