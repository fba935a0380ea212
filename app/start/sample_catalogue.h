#pragma once

#include <QString>
#include <filesystem>
#include <vector>

namespace blockhub {

struct Sample {
    /// "structure", "hubs" or "brain".
    QString workspace;
    QString title;
    QString description;
    std::filesystem::path path;
    /// Made by one of our generators, and not real data.
    bool synthetic = false;
};

/// The entries of datasets/samples.json, less the CoinUtils models that are not installed.
std::vector<Sample> available_samples();

}  // namespace blockhub
